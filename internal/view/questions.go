package view

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
)

// Question asks whether a person may act on a record. Person, Role and At are optional.
type Question struct {
	Person, Role, Action, Record string
	At                           time.Time
}

// Known refuses a name that is not among the ontology's terms.
func Known(noun, name string, names []string) error {
	if slices.Contains(names, name) {
		return nil
	}
	return fault.New(fault.Invalid, "Unknown %s %q: choose from %s.", noun, name, strings.Join(names, ", "))
}

func (v *Viewer) isSelf(person string) bool { return person == "" || person == v.Actor.Person }

// personAsked takes an alias for its chart, unless that would tell the viewer that two ids are one person's.
func (v *Viewer) personAsked(id string) string {
	if chart := v.Resolve(id); chart != id && (v.IsService() || v.Vertex(chart) != nil) {
		return chart
	}
	return id
}

// LookingBack returns a viewer whose questions are about an earlier world. What they may be told
// is still judged today.
func (v *Viewer) LookingBack(past access.World) *Viewer {
	back := *v
	back.past = &past
	return &back
}

// MayLookBack holds for those who are owed the history of a record: its patient, a privacy officer
// and the operator.
func (v *Viewer) MayLookBack() bool {
	self := v.Graph.Vertex(v.Actor.Person)
	return v.Actor.Operator || v.hasRole(access.PrivacyOfficer) || self != nil && self.Kind == ontology.Patient
}

// asked returns the world that questions are about.
func (v *Viewer) asked() access.World {
	if v.past != nil {
		return *v.past
	}
	return v.World
}

// subjectMatter returns a record of the asked world if the viewer may ask who reaches it there.
func (v *Viewer) subjectMatter(record *graph.Record) *Node {
	if v.past == nil || record == nil {
		return v.askable(record)
	}
	today := v.Graph.Record(record.ID)
	if today == nil {
		return nil
	}
	// A record that was misfiled then, or has moved since, would tell of another patient's care.
	own := today.Patient == v.Actor.Person && v.Survivor(record.Patient) == today.Patient
	if !own && (!v.oversees(record) || !v.oversees(today)) {
		return nil
	}
	return v.Remembered(today)
}

// chartsAsked returns the patients of the asked world under whom a chart's records may be filed.
// Before a merge those are its parts, and during a merge that was undone since it is the other chart.
func (v *Viewer) chartsAsked(patient *graph.Vertex) (charts []*graph.Vertex) {
	if v.past == nil {
		return []*graph.Vertex{patient}
	}
	then := For(*v.past, v.Actor)
	for _, id := range v.Charts(patient) {
		if chart := then.Graph.Vertex(then.Survivor(id)); chart != nil && !slices.Contains(charts, chart) {
			charts = append(charts, chart)
		}
	}
	return charts
}

// isOfChart reports whether a record of the asked world was in a chart or in a part of it, or is there today.
func (v *Viewer) isOfChart(record *graph.Record, patient *graph.Vertex) bool {
	today := v.Graph.Record(record.ID)
	return record.Patient == patient.ID || v.Survivor(record.Patient) == patient.ID || today != nil && today.Patient == patient.ID
}

// Survivor returns the patient who now has someone's chart, which is themselves unless they were merged.
func (v *Viewer) Survivor(id string) string {
	for vertex := v.Graph.Vertex(id); vertex != nil && vertex.MergedInto != ""; vertex = v.Graph.Vertex(id) {
		id = vertex.MergedInto
	}
	return id
}

// Check answers a question. Anyone may ask about themselves; asking about others takes the right
// to ask who reaches the record.
func (v *Viewer) Check(q Question) (*Decision, error) {
	if err := Known("action", q.Action, v.Ontology.Actions.Names()); err != nil {
		return nil, err
	}
	if err := Known("role", q.Role, v.Ontology.Roles.Names()); err != nil && q.Role != "" {
		return nil, err
	}
	world := v.asked()
	q.Person = v.personAsked(q.Person)
	if !q.At.IsZero() {
		world = world.At(q.At)
	}
	who := graph.Actor{Person: cmp.Or(q.Person, v.Actor.Person), Role: q.Role}
	if v.isSelf(q.Person) && (q.Role == "" || q.Role == v.Actor.Role) {
		who = v.Actor
	}
	if v.isSelf(q.Person) && v.past == nil {
		seen, record := v.Record(q.Record), world.Graph.Record(q.Record)
		if seen != nil {
			record = seen.record
		} else if world.Now.Before(v.Now) && !v.Decide(v.Actor, q.Action, record).Allowed() {
			record = nil // Care that is over must not confirm the id of a record made since.
		}
		return v.decision(world, who, q.Action, record, seen), nil
	}
	verdict, record := world.Check(who, q.Action, q.Record)
	seen := v.subjectMatter(record)
	if seen == nil && v.IsService() {
		verdict, record = access.Decision{}, nil
	} else if seen == nil && !v.Actor.Operator {
		return nil, fault.Missing("record")
	}
	return &Decision{verdict: verdict, viewer: v, world: world, who: who, action: q.Action, record: record, seen: seen}, nil
}

// AccessibleRecords returns the records that a person can act on, of all patients or of one.
func (v *Viewer) AccessibleRecords(person, patient, action string) ([]*Node, error) {
	if err := Known("action", action, v.Ontology.Actions.Names()); err != nil {
		return nil, err
	}
	who, world := v.Actor, v.asked()
	person = v.personAsked(person)
	if !v.isSelf(person) {
		who = graph.Actor{Person: person}
		if v.IsBearer() || patient == "" && !v.MayLookBack() && !v.IsService() && len(v.Represented()) == 0 {
			return nil, fault.New(fault.Forbidden, "Only a privacy officer or the operator can list what someone else reaches. Name a patient of yours.")
		}
	}
	var patients []*graph.Vertex
	var chart *graph.Vertex
	var under *graph.Grant
	if patient == "" {
		patients = world.PatientsNear(who)
	} else if n := v.Node(patient); n != nil && n.Kind == ontology.Patient {
		chart, patients, under = n.vertex, v.chartsAsked(n.vertex), n.under
	}
	var nodes []*Node
	for record, d := range world.Reach(who, action, patients...) {
		var n *Node
		switch {
		case chart != nil && !v.isOfChart(record, chart):
		case who != v.Actor || v.past != nil:
			if under == nil {
				n = v.subjectMatter(record)
			}
		case under != nil:
			if v.Gives(under, who, action, record) {
				n = v.recordUnder(under, record)
			}
		case d.Deidentified && patient != "":
			// Listing it under the patient's real id would undo the pseudonym.
		case action == access.Read || d.Deidentified:
			n = v.asDecided(record, d)
		default:
			n = cmp.Or(v.Identified(record), v.untitled(record))
		}
		if n != nil {
			nodes = append(nodes, n)
		}
	}
	return nodes, nil
}

// Access is one person who can act on a record.
type Access struct {
	Person   *Node
	Decision *Decision
}

// WhoCanAccess returns the people who can act on a record.
func (v *Viewer) WhoCanAccess(id, action string) ([]Access, error) {
	if err := Known("action", action, v.Ontology.Actions.Names()); err != nil {
		return nil, err
	}
	world := v.asked()
	record := world.Graph.Record(id)
	seen := v.subjectMatter(record)
	if seen == nil && v.past == nil && v.Record(id) != nil {
		return nil, fault.New(fault.Forbidden, "A visit pass or de-identified access does not show who else reaches a record.")
	} else if seen == nil {
		return nil, fault.Missing("record")
	}
	var people []Access
	for _, d := range world.Reachers(action, record) {
		people = append(people, Access{v.Named(cmp.Or(v.Graph.Vertex(d.Person.ID), d.Person)), &Decision{
			verdict: d, viewer: v, world: world, who: graph.Actor{Person: d.Person.ID}, action: action, record: record, seen: seen,
		}})
	}
	return people, nil
}
