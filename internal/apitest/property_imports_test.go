package apitest

import (
	"cmp"
	"fmt"
	"slices"
	"testing"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
)

// Steps in which a source labels and refiles records, and people deal with that.

func (h *propHistory) importBatch(what string, batch sharing.Batch) {
	h.ref.noteTouched(h.now())
	h.log = append(h.log, propTime(h.now())+" the source says: "+what)
	h.importFacts(batch)
}

// reimport does nothing while a merge stands, since the reference does not follow what arrives for a duplicate.
func (h *propHistory) reimport(r *refRecord, said refFiling, label int, withholds bool) bool {
	if h.ref.merged != nil || r.author != "" || r.retracted {
		return false
	}
	h.importBatch(fmt.Sprintf("%s is at %v, level %d, withheld %v", r.id, said, label, withholds), sharing.Batch{Records: []graph.Record{{
		ID: r.id, Name: "Title", Patient: said.patient, Holder: said.holder, Segment: said.segment, ProducedIn: said.ward,
		Sensitivity: max(label, refDefaultSensitivity(said.segment)), Source: &graph.Source{Level: label, Withholds: withholds},
	}}})
	h.ref.reimport(r, said, label, withholds, h.now())
	return true
}

func (h *propHistory) anyRecord(fits func(*refRecord) bool) *refRecord {
	return propPick(h, refFilter(h.liveRecords(), fits))
}

// anyRecordReadBy picks one that somebody reads by one of some rules, so that a change to it shows.
func (h *propHistory) anyRecordReadBy(rules ...string) *refRecord {
	return h.anyRecord(func(r *refRecord) bool {
		return slices.ContainsFunc(h.people(), func(person string) bool {
			return slices.Contains(rules, h.ref.decideInAnyRole(person, "read", r, h.now()).rule)
		})
	})
}

func (h *propHistory) withhold() bool {
	r := propPick(h, h.liveRecords())
	if r.withheld || !h.reimport(r, r.said, propPick(h, []int{0, 0, 5}), true) {
		return false
	}
	if a := propPick(h, h.positions("Physician")); a.institution == r.holder {
		h.treatAs(a, r.patient)
	}
	return true
}

// withholdWhatAnAgentGave has an agent open a record to a professional first, by a grant or a link.
func (h *propHistory) withholdWhatAnAgentGave() bool {
	l, a := h.anyAgency(), propPick(h, h.positions("Physician", "Nurse"))
	r := h.anyRecord(func(r *refRecord) bool {
		return r.patient == l.target && !r.withheld && h.ref.decideInAnyRole(a.person, "read", r, h.now()).form == refDenied
	})
	if l.refSpan, l.indirect = (refSpan{}), false; r == nil || a.role == "" {
		return false
	}
	h.draw(refActor{person: l.target}, l)
	agent := refActor{person: l.source}
	if h.oneIn(2) {
		h.draw(agent, &refLink{source: r.patient, relation: "trusts", target: a.person, drawingAgent: agent.person, drawingAgentCeiling: h.ref.agentCeiling(agent.person, r.patient, h.now())})
	} else {
		g := &refGrant{refSpan: refSpan{h.now(), h.now().Add(5 * day)}, grantor: agent, patient: r.patient, grantee: a, actions: []string{"read"}, form: refFull}
		h.createGrant(g, []*refRecord{r}, propFields("records", []string{r.id}))
	}
	return h.ref.reads(a.person, r, h.now()) && h.reimport(r, r.said, 0, true)
}

// release is tried by all who are in a position, those who may not going first.
func (h *propHistory) release() bool {
	r := h.anyRecord(func(r *refRecord) bool { return r.withheld })
	if r == nil {
		return false
	}
	may := func(a refActor) bool { return h.ref.mayRelease(a, r, h.now()) }
	if a := propPick(h, h.positions("Physician")); a.role != "" && h.oneIn(2) {
		h.draw(refActor{person: r.patient}, &refLink{refSpan: refSpan{until: h.later(day)}, source: r.patient, relation: "trusts", target: a.person})
	}
	for _, a := range append(slices.DeleteFunc(h.positions(), may), propOfficer(r.holder), h.anyVoice(r.patient)) {
		if _, ok := h.mutate(a, `releaseRecords(records:[%q]){id}`, r.id); ok {
			h.Fatalf("%s released %s", a, r.id)
		}
	}
	a := propPick(h, refFilter(h.positions(), may))
	if a.role == "" {
		h.treatAs(propPick(h, h.positions("Physician")), r.patient)
		return false
	}
	if _, ok := h.mutate(a, `releaseRecords(records:[%q]){id}`, r.id); !ok {
		h.Fatalf("%s could not release %s", a, r.id)
	}
	r.withheld, r.released = false, true
	h.reimport(r, r.said, 0, true) // The same label does not withhold it again.
	return true
}

// labelSharedRecord raises a record that somebody reads only by a share which the patient has approved.
func (h *propHistory) labelSharedRecord() bool {
	r := h.anyRecordReadBy("11 approved")
	if r == nil || r.sensitivity > 3 || r.sensitivityChosen {
		h.approve()
		return false
	}
	return h.reimport(r, r.said, propPick(h, []int{4, 4, 4, 5}), false)
}

func (h *propHistory) moveAtSource() bool {
	r := propPick(h, h.liveRecords())
	said := r.said
	said.patient = h.anyPatient()
	return said.patient != r.patient && h.reimport(r, said, 0, false)
}

// changeSegmentAtSource mostly has a reader of the record lack the new segment, by their row or by a block.
func (h *propHistory) changeSegmentAtSource() bool {
	a := propPick(h, h.positions())
	r := propPick(h, h.readBy(a, h.anyPatient()))
	if r == nil {
		return false
	}
	said := r.said
	if said.segment = "billing"; h.oneIn(2) {
		said.segment = propPick(h, refSegments)
		h.createBlock(refActor{person: r.patient}, &refBlock{refSpan: refSpan{from: h.now()}, patient: r.patient, blocked: a.person, segment: said.segment})
	}
	return h.reimport(r, said, 0, false)
}

// changeSegmentInAnEmergency takes a record that an indirect agent reads out of the vital segments.
func (h *propHistory) changeSegmentInAnEmergency() bool {
	l := h.anyAgency()
	l.refSpan, l.indirect = refSpan{}, true
	if !h.draw(refActor{person: l.target}, l) || !h.breakGlassAs(refActor{person: l.source}, l.target) ||
		!h.addRecord(propOperator, &refRecord{patient: l.target, holder: "A", segment: "diagnoses"}) {
		return false
	}
	r := h.ref.records[len(h.ref.records)-1]
	said := r.said
	said.segment = "notes"
	return h.reimport(r, said, 0, false)
}

func (h *propHistory) changeWardAtSource() bool {
	r := h.anyRecordReadBy("10 own-ward ceiling")
	if r == nil {
		h.registerPrivilegedRecord()
		return false
	}
	said := r.said
	said.ward = propPick(h, h.unitsOf(said.holder, "WARD"))
	return said.ward != r.producedIn && h.reimport(r, said, 0, false)
}

func refInDoubt(r *refRecord) bool { return r.doubt != refFiling{} }

func (h *propHistory) takeBackAtSource() bool {
	r := h.anyRecord(refInDoubt)
	return r != nil && r.holder == r.said.holder && h.reimport(r, r.filing(), 0, false)
}

// settleRefiling also requires that exactly the records in doubt wait in a case.
func (h *propHistory) settleRefiling() bool {
	open := h.op.do(`{cases(kinds:[MISFILED]){nodes{id refilings{nodes{record}}}}}`)
	waiting, want := open.all(".nodes.refilings.nodes.record"), propIDs(refFilter(h.liveRecords(), refInDoubt))
	if !slices.Equal(slices.Sorted(slices.Values(waiting)), slices.Sorted(slices.Values(want))) {
		h.Fatalf("%v wait in a case, but the reference says %v", waiting, want)
	}
	r := cmp.Or(h.anyRecord(func(r *refRecord) bool { return r.doubt.patient != "" }), h.anyRecord(refInDoubt))
	if r == nil || h.ref.merged != nil {
		return false
	}
	accept, name := h.oneIn(2), map[bool]string{true: "move", false: "refiling"}[r.doubt.patient != ""]
	_, ok := h.mutate(propOfficer(r.holder), `settleCase(id:%q,accept:%v){id}`, open.all(".nodes.id")[slices.Index(waiting, r.id)], accept)
	if ok {
		h.ref.settleDoubt(r, accept, h.now())
		h.tally.add(fmt.Sprint(name, " accepted: ", accept))
		h.reimport(r, r.said, 0, false) // A repeat changes nothing.
	}
	return ok
}

// mergeForAWhile joins two charts between which the source has moved a record, or any two, and parts them again.
func (h *propHistory) mergeForAWhile() bool {
	r := h.anyRecord(func(r *refRecord) bool { return r.doubt.patient != "" })
	if r == nil {
		h.moveAtSource()
		return false
	}
	pair := []string{r.patient, r.doubt.patient}
	if h.oneIn(2) {
		slices.Reverse(pair)
	}
	if h.ref.merged == nil && !h.mergeCharts(propOfficer(r.holder), pair[0], pair[1]) {
		return false
	}
	h.ref.noteTouched(h.now())
	h.compareAfterStep()
	for range 8 {
		if h.mergeAndUndo() {
			break
		}
	}
	return true
}

// compareWithheld asks somebody what they know to be withheld.
func (h *propHistory) compareWithheld() {
	a := propPick(h, append(h.positions(), propOfficer("A"), propOfficer("B")))
	want := refFilter(h.liveRecords(), func(r *refRecord) bool {
		return r.withheld && a == propOfficer(r.holder) || h.ref.mayRelease(a, r, h.now())
	})
	got := h.clientOf(a).do(`{withheldRecords{nodes{id}}}`).all(".nodes.id")
	if slices.Sort(got); !slices.Equal(got, slices.Sorted(slices.Values(propIDs(want)))) {
		h.Fatalf("at %s %s lists %v as withheld, but the reference says %v", propTime(h.now()), a, got, propIDs(want))
	}
}

// propImportSteps has most steps in imports and their consequences, and one of each kind that bears on them.
var propImportSteps = append([]propStep{
	{"withhold", 3, (*propHistory).withhold},
	{"withhold what an agent gave", 3, (*propHistory).withholdWhatAnAgentGave},
	{"release", 4, (*propHistory).release},
	{"label shared record", 2, (*propHistory).labelSharedRecord},
	{"move at source", 3, (*propHistory).moveAtSource},
	{"change segment at source", 4, (*propHistory).changeSegmentAtSource},
	{"change segment in an emergency", 1, (*propHistory).changeSegmentInAnEmergency},
	{"change ward at source", 2, (*propHistory).changeWardAtSource},
	{"take back at source", 2, (*propHistory).takeBackAtSource},
	{"settle refiling", 8, (*propHistory).settleRefiling},
	{"merge for a while", 1, (*propHistory).mergeForAWhile},
	{"die", 2, (*propHistory).die},
	{"take death back", 1, (*propHistory).takeDeathBack},
	{"confirm agent again", 2, (*propHistory).confirmAgentAgain},
	{"ask the dead", 2, (*propHistory).askTheDead},
	{"nest teams", 3, (*propHistory).nestTeams},
	{"block outer team", 1, (*propHistory).blockOuterTeam},
	{"reach boundary", 7, (*propHistory).reachBoundary},
	{"collaborate", 3, (*propHistory).collaborate},
}, propOnceEach("admit", "trust", "refer", "name agent", "end link", "open or close", "edit row", "correct", "set mode", "set default mode", "set sensitivity",
	"lift block", "break glass", "visit", "share as patient", "share as staff", "share future records", "delegate", "approve", "record consent", "wait")...)

func TestRandomImportsAgreeWithTheReference(t *testing.T) {
	var tally propTally
	complete := propSeeds(t, 3, &tally, func(h *propHistory) {
		h.build()
		h.addUnit("A-team2")
		h.addUnit("A-team3")
		var past []propQuestion
		h.live(propImportSteps, 1000, func(taken int) {
			h.compareAfterStep()
			if h.compareWithheld(); taken == 40 {
				past = h.remember()
			}
		})
		h.compareEverything("read")
		h.ask(h.credentials(propOperator), past...)
	})
	if !complete {
		return
	}
	tally.require(t, refImportRules...)
	names := []string{"move accepted: true", "move accepted: false", "refiling accepted: true", "refiling accepted: false", "no one to ask", "merge undone"}
	for _, step := range propImportSteps {
		names = append(names, step.name)
	}
	tally.require(t, names...)
}
