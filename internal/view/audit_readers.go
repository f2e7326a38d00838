package view

import (
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
)

// AuditedCharts returns the patients whom the viewer's part of the trail is about, of all or of
// one, with those who were merged into them. The chart "" is the whole trail.
func (v *Viewer) AuditedCharts(patient string) (charts []string, err error) {
	patient = v.Resolve(patient)
	patients := v.Represented()
	if v.Actor.Operator || v.hasRole(access.PrivacyOfficer) {
		if patient == "" {
			return []string{""}, nil
		}
		if vertex := v.Vertex(patient); vertex != nil {
			patients = []*graph.Vertex{vertex}
		}
	} else if len(patients) == 0 {
		return nil, fault.New(fault.Forbidden, "The audit trail is for patients, their agents, privacy officers and the operator.")
	}
	patients = slices.DeleteFunc(patients, func(p *graph.Vertex) bool { return patient != "" && p.ID != patient })
	for _, patient := range patients {
		charts = append(charts, v.Charts(patient)...)
	}
	return charts, nil
}

// Charts returns a patient's id and the ids of all who were merged into them.
func (v *Viewer) Charts(patient *graph.Vertex) []string {
	charts := []string{patient.ID}
	for _, c := range patient.Cases {
		if duplicate := v.Graph.Vertex(c.Object); c.Kind == graph.Merge && duplicate.MergedInto == patient.ID && !slices.Contains(charts, duplicate.ID) {
			charts = append(charts, v.Charts(duplicate)...)
		}
	}
	return charts
}

// AuditEntry returns an entry as the viewer may read it in the trail of some charts, or nil.
//
// A patient reads what concerns them, an agent what concerns records within their own reach, and a
// privacy officer what concerns their institution's records, patients or staff. An entry that was
// filed under another patient shows only its part about these charts, and nothing of that patient.
func (v *Viewer) AuditEntry(number uint64, stored graph.AuditEntry, charts []string) *AuditEntry {
	filedUnder := v.Graph.Vertex(v.Survivor(stored.Patient))
	patient, filedHere := filedUnder, slices.Contains(charts, "") || slices.Contains(charts, stored.Patient)
	if !filedHere {
		if patient = v.alsoConcerned(stored, charts); patient == nil {
			return nil
		}
	}
	own := patient != nil && patient.ID == v.Actor.Person
	e := &AuditEntry{
		Number: number, At: stored.At, Act: stored.Act, Action: stored.Action, Refused: stored.Refused, Operator: stored.Actor.Operator,
		viewer: v, stored: stored, filedHere: filedHere,
	}
	for _, id := range stored.Records {
		record := v.Graph.Record(id)
		if record == nil {
			continue
		}
		inChart := patient != nil && record.Patient == patient.ID || slices.Contains(charts, record.Patient)
		if n := v.Remembered(record); n != nil && (inChart || filedHere && v.oversees(record)) {
			e.Records = append(e.Records, n)
		} else if own && filedHere && !inChart && v.KnewOf(id) {
			if e.departed++; slices.Contains(stored.Awaited, id) {
				e.departedAwaited++
			}
		}
	}
	overActor := v.Actor.Operator || v.ActsAs(access.PrivacyOfficer, stored.Actor.Institution)
	if !v.follows(patient, stored, e) {
		if !overActor && !v.isAtOwnInstitution(stored) {
			return nil
		}
		// A refusal over a hidden record must look like one over an unknown id, or trying ids would tell whose record each is.
		if stored.Refused && len(stored.Records) > 0 && len(e.Records) == 0 {
			if patient = nil; !slices.Contains(charts, "") {
				return nil
			}
		}
	}
	if stored.Act == "import" && !overActor && !v.hasRole(access.PrivacyOfficer) {
		e.Action = "" // It is the kind of a case that the import opened for the staff.
	}
	if name, isService := strings.CutPrefix(stored.Actor.Person, graph.ServicePrefix); isService {
		e.Service = name
	}
	if patient != nil {
		e.Patient = v.Node(patient.ID)
	}
	e.Actor, e.Subject, e.Position = v.Node(stored.Actor.Person), v.Node(stored.Subject), v.Position(stored.Actor)
	e.findObjects()
	// The detail is free text, which may name any of the entry's records and the patient whom it was filed under.
	if overActor || v.hasRole(access.PrivacyOfficer) && (filedHere || v.ActsOver(access.PrivacyOfficer, filedUnder)) ||
		own && filedHere && len(e.Records) == len(stored.Records) {
		e.Detail = stored.Detail
	}
	// Older entries of a merge hold the reason of an emergency that it moved.
	if e.matter != nil || e.Act == "settleCase" && !e.Refused {
		e.Detail = e.caseText()
	}
	return e
}

// follows reports whether the viewer reads an entry by their standing with its patient or its records.
func (v *Viewer) follows(patient *graph.Vertex, stored graph.AuditEntry, e *AuditEntry) bool {
	own := patient != nil && patient.ID == v.Actor.Person
	switch {
	case len(stored.Records) > 0:
		return e.departed > 0 || slices.ContainsFunc(e.Records, func(n *Node) bool { return own || v.oversees(n.record) || v.Governs(n.record) })
	case own && len(stored.Objects) > 0 && !slices.ContainsFunc(stored.Objects, func(id string) bool { return !v.isHiddenSuggestion(id) }):
		return false
	case own:
		return len(stored.Unshown) == 0 || slices.ContainsFunc(stored.Unshown, v.KnewOf)
	}
	return patient != nil && (v.ActsOver(access.PrivacyOfficer, patient) || v.SpeaksFor(patient) && deeds[stored.Act].topic == TopicEmergencies)
}

// isAtOwnInstitution reports whether an entry that is about no patient concerns an institution whose
// privacy officer the viewer is, although its actor held no role there.
func (v *Viewer) isAtOwnInstitution(stored graph.AuditEntry) bool {
	switch {
	case stored.Patient != "" || stored.Actor.Institution != "" || !v.hasRole(access.PrivacyOfficer):
		return false
	case !stored.Actor.Operator:
		// People sign in and look after their account in no role.
		return deeds[stored.Act].topic == TopicAccounts && v.isOfOwnInstitution(stored.Actor.Person, stored.At)
	case stored.Refused || deeds[stored.Act].topic == TopicQuestions:
		return false
	case stored.Act == "setOntology" || slices.Contains(stored.Objects, (&graph.PolicySet{}).Key()):
		return true // These hold for every institution.
	}
	return v.isOfOwnInstitution(stored.Subject, stored.At) || slices.ContainsFunc(stored.Objects, func(id string) bool {
		if link := v.Link(id); link != nil {
			return v.ActsAs(access.PrivacyOfficer, link.Institution) || v.isOfOwnInstitution(link.Target, stored.At)
		}
		if c := v.Graph.Case(id); c != nil {
			id = c.Person
		}
		return v.isOfOwnInstitution(strings.TrimPrefix(id, (&graph.PolicySet{}).Key()), stored.At)
	})
}

// isOfOwnInstitution reports whether a node belongs to an institution whose privacy officer the viewer is.
// Staff and the relatives of its patients belong to it by any link that had not ended before an instant.
func (v *Viewer) isOfOwnInstitution(id string, at time.Time) bool {
	node := v.Vertex(id)
	if node == nil {
		return false
	}
	own := func(unit *graph.Vertex) bool {
		institution := v.InstitutionOf(unit)
		return institution != nil && v.ActsAs(access.PrivacyOfficer, institution.ID)
	}
	if node.Kind.IsUnit() {
		return own(node)
	}
	for _, edge := range slices.Concat(node.Out(ontology.MemberOf), node.Out(ontology.ActsFor)) {
		far := v.Graph.At(edge.Far)
		if !edge.Over(at.Add(-time.Nanosecond)) && (far.Kind.IsUnit() && own(far) || far.Kind == ontology.Patient && v.ActsOver(access.PrivacyOfficer, far)) {
			return true
		}
	}
	return false
}

// isHiddenSuggestion reports whether an id is that of a merge which the data suggests, and of which the viewer is not told.
func (v *Viewer) isHiddenSuggestion(id string) bool {
	fact := v.Graph.Case(id)
	return fact != nil && (&Case{Kind: fact.Kind, fact: fact}).isSuggestedMerge() && v.Case(id) == nil
}

// KnewOf reports whether the viewer could read a record if it were in their own chart.
func (v *Viewer) KnewOf(id string) bool {
	record := v.Graph.Record(id)
	if record == nil {
		return false
	}
	asOwn := *record
	asOwn.Patient, asOwn.Retracted, asOwn.Doubt = v.Actor.Person, false, nil
	return v.Governs(&asOwn)
}

// alsoConcerned returns whose chart an entry that was filed under someone else is about, or nil:
// the chart that now has one of its records, or one that its emergency opened through a merge.
func (v *Viewer) alsoConcerned(stored graph.AuditEntry, charts []string) *graph.Vertex {
	// A case says something about its patient, such as that they could not be asked.
	if stored.Act == "settleCase" || stored.Act == "recordConsent" {
		return nil
	}
	for _, id := range stored.Records {
		if record := v.Graph.Record(id); record != nil && slices.Contains(charts, record.Patient) {
			return v.Graph.Vertex(record.Patient)
		}
	}
	for _, id := range stored.Objects {
		emergency := v.Graph.Emergency(id)
		if emergency == nil || stored.Act != "breakGlass" {
			continue
		}
		holds := func(patient, other string) bool {
			return slices.Contains(v.ChartsDuring(v.Graph.Vertex(patient), emergency.From, emergency.Until), other)
		}
		for _, chart := range charts {
			if patient := v.Graph.Vertex(chart); patient.MergedInto == "" && (holds(stored.Patient, chart) || holds(chart, stored.Patient)) {
				return patient
			}
		}
	}
	return nil
}
