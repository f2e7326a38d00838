package fhirgraph

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

// addPatient refuses to hand a stored chart to someone else who has the same id in another system.
func (p *planner) addPatient(r *fhir.Resource) {
	node := p.addNode(r, ontology.Patient)
	node.Born, node.BirthOrder, node.FormerNames = r.Date, r.BirthOrder, r.FormerNames
	stored := p.Graph.Vertex(node.ID)
	if stored == nil {
		return
	}
	known := personOf(stored.Node)
	if known.Identifiers = slices.DeleteFunc(slices.Clone(known.Identifiers), isAlias); r.Person().IsNot(known) {
		p.problems.Add(r.Place, "%s is already someone else, by name, date of birth or identifier: import each system with a --source of its own, "+
			"or, if it is the same person, select them in the workspace and choose Correct details first", node.ID)
	}
	if r.Name == "" && len(known.Names) > 0 {
		node.Name = stored.Name
	}
	node.Death = stored.Death
	node.FormerNames = slices.Concat(node.FormerNames, known.Names)
}

func personOf(node *graph.Node) fhir.Person {
	person := fhir.Person{Born: node.Born, BirthOrder: node.BirthOrder, Identifiers: node.Identifiers}
	if !strings.HasPrefix(node.Name, unnamed) {
		person.Names = append([]string{node.Name}, node.FormerNames...)
	}
	return person
}

func (p *planner) registerPatients() {
	var lastSeen map[string]time.Time
	for r := range p.each(fhir.Patient) {
		node := p.nodes[p.idOf(r)]
		node.Registrar = p.statedInstitution(r)
		node.FormerNames = sortedSet(slices.DeleteFunc(slices.Clone(node.FormerNames), func(name string) bool { return name == node.Name }))
		p.linkPatient(r)
		// A copy that is silent about a death may be older, or from a system that never heard of it.
		if r.Died == nil {
			continue
		}
		died, undated := r.DiedAt, r.DiedAt.IsZero()
		if *r.Died && undated {
			undated = node.Death == nil || node.Death.Undated
			if lastSeen == nil {
				lastSeen = p.lastDates()
			}
			died = p.undatedDeath(r, node, lastSeen[node.ID])
		}
		if node.Death = nil; *r.Died {
			node.Death = &graph.Death{At: died, Undated: undated, CareEnds: died.Add(p.options.FollowUp)}
		}
	}
}

// undatedDeath returns the day that counts for a death without a date. Someone who was alive at an
// earlier import has died just now. Anyone else may have died at any time after the last thing in their chart.
func (p *planner) undatedDeath(r *fhir.Resource, node *graph.Node, lastSeen time.Time) time.Time {
	if node.Death != nil {
		return node.Death.At
	}
	p.warn(deathUndated, r, nil)
	if details := p.Graph.Record(p.recordID(r)); details != nil && details.Source != nil {
		return access.Earliest(r.Updated, p.Now)
	}
	return cmp.Or(lastSeen, never)
}

// lastDates returns the latest date, up to now, of each patient's resources in the input.
func (p *planner) lastDates() map[string]time.Time {
	last := map[string]time.Time{}
	for _, r := range p.resources {
		patient, _ := p.patientOf(r)
		for _, date := range []time.Time{r.Date, r.Period.Until} {
			if patient != "" && date.After(last[patient]) && !date.After(p.Now) {
				last[patient] = date
			}
		}
	}
	return last
}

// linkPatient asks for a merge wherever the source says that two Patients are one person.
func (p *planner) linkPatient(r *fhir.Resource) {
	for i := range r.Links {
		link := &r.Links[i]
		other, result := p.find(r, &link.Reference, fhir.Patient)
		pair := sharing.SamePerson{Duplicate: p.idOf(r), Into: other.id}
		switch {
		case result == mistyped: // A patient may also be someone's RelatedPerson.
			continue
		case result != found:
			p.warn(linkedPatientMissing, r, &link.Reference)
			continue
		case link.Status == "replaces", link.Status != "replaced-by" && link.Status != "refer" && pair.Duplicate < pair.Into:
			pair.Duplicate, pair.Into = pair.Into, pair.Duplicate
		}
		p.batch.SamePeople = append(p.batch.SamePeople, pair)
	}
}
