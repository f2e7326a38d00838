package sheetgraph

import (
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/names"
	"github.com/wardmesh/wardmesh/ontology"
)

func (p *planner) planAdmissions(rows []row) {
	var stays []*spell
	attending := map[*spell]*graph.Node{}
	over := map[*graph.Node][]entry{}
	for _, e := range p.readEntries(rows) {
		r, institution := e.row, e.institution
		born, _ := p.date(r, bornColumn, p.Now.Year())
		m := mention{ontology.Patient, r.id(idColumn), r.name(), born.wall.Truncate(24 * time.Hour)}
		patient := p.person(e, m)
		ward := p.unitOf(e, patient, ontology.AdmittedTo)
		if ward != nil && ward.Kind != ontology.Ward {
			p.problems.Add(r.at, "the row names no ward to admit the patient to")
			ward = nil
		}
		staff := p.attending(r, institution)
		if patient != nil && e.period.Over(p.Now) {
			over[patient] = append(over[patient], e)
		}
		if ward == nil || patient == nil || !e.periodOK {
			continue
		}
		m.name = patient.Name
		stay := &spell{
			tie: tie{patient.ID, ontology.AdmittedTo, ward.ID, ""}, Period: e.period, row: r, institution: institution,
			sentence: fmt.Sprintf("%s is admitted to %s at %s", m, ward.Name, institution.Name), saysEnd: r.has(untilColumn),
		}
		stays, attending[stay] = append(stays, stay), staff
	}
	settled := p.settle(stays)
	for _, stay := range settled {
		p.planCare(stay, attending)
		p.warnOfOtherStays(stay)
	}
	for patient, entries := range over {
		p.warnOfMissedDischarges(patient, entries)
	}
}

// warnOfMissedDischarges names the stays that go on although all of a patient's rows are over.
func (p *planner) warnOfMissedDischarges(patient *graph.Node, entries []entry) {
	for _, e := range entries {
		if p.current[presence{patient.ID, e.institution.ID}] {
			continue
		}
		for _, stay := range p.remaining(patient, ontology.AdmittedTo, e.institution) {
			p.warnings.Add(fmt.Sprintf("%s is still admitted to %s, because no row has the ward and dates of that stay", patient.Name, p.Graph.Vertex(stay.Target).Name), e.at, "")
		}
	}
}

// attending finds a member of the institution's staff by id or name. It returns nil if the row names
// none, or once it has noted a problem.
func (p *planner) attending(r row, institution *graph.Node) *graph.Node {
	text := r.id(attendingColumn)
	if text == "" || institution == nil {
		return nil
	}
	found := p.candidates(mention{kind: ontology.Staff, id: text}, institution.ID)
	if len(found) == 0 {
		found = slices.DeleteFunc(slices.Clone(p.staffByName[names.Key(text)]), func(staff *graph.Node) bool { return !p.knownAt(staff, institution.ID) })
	}
	switch len(found) {
	case 0:
		p.problems.Add(r.at, "nobody on the staff of %s has the id or name %q", institution.Name, text)
	case 1:
		return p.keepNode(found[0])
	default:
		p.problems.Add(r.at, "several of the staff answer to %q: write one of the ids %s", text, idsOf(found))
	}
	return nil
}

// warnOfOtherStays catches a transfer whose first ward would keep its access.
func (p *planner) warnOfOtherStays(stay *spell) {
	if stay.Over(p.Now) {
		return
	}
	patient := p.nodes[stay.source]
	for _, other := range p.remaining(patient, ontology.AdmittedTo, stay.institution) {
		if other.Until.IsZero() {
			p.warnings.Add("A patient also stays admitted to a ward that no row discharges them from", stay.row.at, patient.Name+", "+p.Graph.Vertex(other.Target).Name)
		}
	}
}
