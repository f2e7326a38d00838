package apitest

import (
	"fmt"
	"slices"
)

// Steps that make, move and merge records.

func (h *propHistory) addRecord(by refActor, r *refRecord) bool {
	if by == propOperator {
		r.id = fmt.Sprint("record", len(h.ref.records))
	}
	reply, ok := h.mutate(by, `changeGraph(input:{records:[{name:"Title",%s}]}){records{id}}`, propFields(
		"id", r.id, "patient", r.patient, "holder", r.holder, "segment", r.segment,
		"sensitivity", propLevels[r.sensitivity], "producedIn", r.producedIn, "private", r.private))
	if ok {
		r.id, r.author = reply.get(".records.id"), by.person
		h.ref.addRecord(r)
	}
	return ok
}

func (h *propHistory) registerRecordOf(patient string) bool {
	r := &refRecord{patient: patient, holder: h.anyInstitution(), segment: propPick(h, slices.Concat(refSegments, refVital)), sensitivity: propPick(h, []int{0, 0, 0, 0, 2, 4, 4, 5})}
	if r.sensitivity == 4 || h.oneIn(2) {
		r.producedIn = propPick(h, h.unitsOf(r.holder, "WARD"))
	}
	return h.addRecord(propOperator, r)
}

func (h *propHistory) registerRecord() bool { return h.registerRecordOf(h.anyPatient()) }

// registerPrivilegedRecord picks the ward of a physician who treats the patient, so that the ward decides.
func (h *propHistory) registerPrivilegedRecord() bool {
	a, patient := propPick(h, h.positions("Physician")), h.anyPatient()
	m := propPick(h, h.ref.memberships(a, h.now()))
	if m == nil || h.ref.kinds[m.target] != "WARD" {
		return false
	}
	h.treatAs(a, patient)
	return h.addRecord(propOperator, &refRecord{patient: patient, holder: a.institution, segment: "labs", sensitivity: 4, producedIn: m.target})
}

func (h *propHistory) writePersonalNote() bool {
	patient := h.anyPatient()
	return h.addRecord(refActor{person: patient}, &refRecord{patient: patient, holder: h.anyInstitution(), segment: "notes", sensitivity: 3 + h.dice.IntN(3)})
}

func (h *propHistory) writePrivateNote() bool {
	author := propPick(h, h.positions("Physician", "Nurse"))
	return author.role != "" && h.addRecord(author, &refRecord{patient: h.anyPatient(), holder: author.institution, segment: "notes", private: true})
}

// retract widens the Patient row first, since no shipped row deletes.
func (h *propHistory) retract() bool {
	r := propPick(h, refFilter(h.liveRecords(), func(r *refRecord) bool { return !r.private }))
	permitted := []string{"read", "update", "delete"}
	if h.setRules(r.holder, fmt.Sprintf(`rows:[{role:"Patient",cells:[{%s}]}]`, propFields("segment", r.segment, "permitted", permitted))) {
		h.ref.institutions[r.holder].editRow("Patient", r.segment, permitted, 0, 0)
	}
	_, r.retracted = h.mutate(h.anyVoice(r.patient), `retractRecord(id:%q)`, r.id)
	return r.retracted
}

func (h *propHistory) correct() bool {
	r := propPick(h, h.liveRecords())
	field, value := h.word("patient holder segment producedIn"), ""
	var apply func()
	switch field {
	case "patient":
		value, apply = h.anyPatient(), func() { h.ref.moveRecord(r, value) }
	case "holder":
		value, apply = h.anyInstitution(), func() { r.holder, r.producedIn = value, "" }
	case "segment":
		value, apply = propPick(h, refSegments), func() { r.moveToSegment(value) }
	default:
		value, apply = propPick(h, h.unitsOf(r.holder, "WARD")), func() { r.producedIn = value }
	}
	if value == r.patient || value == r.holder {
		return false
	}
	_, ok := h.mutate(propOfficer(r.holder), `correctRecord(input:{record:%q,%s:%q})`, r.id, field, value)
	if ok {
		was := r.sensitivity
		apply()
		r.dropSettledDoubts()
		h.ref.askAgain(r, was, h.now())
	}
	return ok
}

// mergeAndUndo merges two charts, or takes back the merge that stands.
func (h *propHistory) mergeAndUndo() bool {
	officer := propOfficer(h.anyInstitution())
	if h.ref.merged != nil {
		reply, ok := h.mutate(propOperator, `proposeUnmerge(merge:%q,reason:"Two people"){id}`, h.mergeCase)
		return ok && h.settle(&propCase{reply.get(".id"), officer, "merge undone", func() { h.ref.unmerge(h.now()) }}, true)
	}
	return h.mergeCharts(officer, h.anyPatient(), h.anyPatient())
}

func (h *propHistory) mergeCharts(officer refActor, duplicate, into string) bool {
	reply, ok := h.mutate(propOperator, `proposeMerge(duplicate:%q,into:%q,reason:"One person"){id}`, duplicate, into)
	return ok && h.settle(&propCase{reply.get(".id"), officer, "merge confirmed", func() {
		h.ref.merge(duplicate, into, h.now())
		h.mergeCase = reply.get(".id")
	}}, true)
}
