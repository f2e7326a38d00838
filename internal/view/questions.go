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

// Check answers a question. Anyone may ask about themselves; asking about others takes the right
// to ask who reaches the record.
func (v *Viewer) Check(q Question) (*Decision, error) {
	if err := Known("action", q.Action, v.Ontology.Actions.Names()); err != nil {
		return nil, err
	}
	if err := Known("role", q.Role, v.Ontology.Roles.Names()); err != nil && q.Role != "" {
		return nil, err
	}
	world := v.World
	if !q.At.IsZero() {
		world = world.At(q.At)
	}
	who, record := graph.Actor{Person: q.Person, Role: q.Role}, v.Graph.Record(q.Record)
	if !v.isSelf(q.Person) {
		seen := v.Identified(record)
		if seen == nil && !v.Actor.Operator {
			return nil, fault.Missing("record")
		}
		return v.decision(world, who, q.Action, record, seen), nil
	}
	if who.Person = v.Actor.Person; q.Role == "" || q.Role == v.Actor.Role {
		who = v.Actor
	}
	seen := v.Record(q.Record)
	if seen != nil {
		record = seen.record
	}
	return v.decision(world, who, q.Action, record, seen), nil
}

// AccessibleRecords returns the records that a person can act on, of all patients or of one.
func (v *Viewer) AccessibleRecords(person, patient, action string) ([]*Node, error) {
	if err := Known("action", action, v.Ontology.Actions.Names()); err != nil {
		return nil, err
	}
	who := v.Actor
	if !v.isSelf(person) {
		who = graph.Actor{Person: person}
		if patient == "" && !v.Actor.Operator && !v.hasRole(access.PrivacyOfficer) && len(v.Represented()) == 0 {
			return nil, fault.New(fault.Forbidden, "Only a privacy officer or the operator can list what someone else reaches. Name a patient of yours.")
		}
	}
	var patients []*graph.Vertex
	var under *graph.Grant
	if patient == "" {
		patients = v.PatientsNear(who)
	} else if n := v.Node(patient); n != nil && n.Kind == ontology.Patient {
		patients, under = []*graph.Vertex{n.vertex}, n.under
	}
	var nodes []*Node
	for record, d := range v.Reach(who, action, patients...) {
		var n *Node
		switch {
		case who != v.Actor:
			if under == nil {
				n = v.Identified(record)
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
	seen := v.Record(id)
	if seen == nil {
		return nil, fault.Missing("record")
	}
	if seen.under != nil {
		return nil, fault.New(fault.Forbidden, "De-identified access does not show who else reaches a record.")
	}
	var people []Access
	for _, d := range v.Reachers(action, seen.record) {
		people = append(people, Access{v.Named(d.Person), &Decision{
			verdict: d, viewer: v, world: v.World, who: graph.Actor{Person: d.Person.ID}, action: action, record: seen.record, seen: seen,
		}})
	}
	return people, nil
}
