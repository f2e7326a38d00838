package sharing

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/meta"
	"github.com/wardmesh/wardmesh/ontology"
)

// vet holds every drafted fact against the ontology, the fixed rules and the meta-policies.
func (d *draft) vet() error {
	if err := d.apply(); err != nil {
		return err
	}
	for _, e := range d.entries {
		if err := invalid(d.next.Validate(d.Ontology, e.fact)); err != nil {
			return fault.At(e.place, err)
		}
		if e.derived {
			continue
		}
		if err := cmp.Or(d.vetExternal(e.fact), d.refuseRemoved(e.fact)); err != nil {
			return fault.At(e.place, err)
		}
	}
	for _, e := range d.entries {
		if e.under != nil || e.derived {
			continue
		}
		if err := d.vetFact(e.fact); err != nil {
			return fault.At(e.place, err)
		}
	}
	if err := cmp.Or(d.vetStaffing(), d.refuseAppointments()); err != nil {
		return err
	}
	return d.refuseSelfWidening()
}

func (d *draft) vetFact(fact graph.Fact) error {
	switch f := fact.(type) {
	case *graph.Node:
		return d.vetNode(d.Graph.Vertex(f.ID), f)
	case *graph.Record:
		return d.vetRecord(d.Graph.Record(f.ID), f)
	case *graph.Link:
		return d.vetLink(d.Graph.Link(f.ID), f)
	case *graph.Grant:
		return d.vetGrant(d.Graph.Grant(f.ID), f)
	case *graph.Block:
		return d.vetBlock(d.Graph.Block(f.ID), f)
	case *graph.Emergency:
		return d.vetEmergency(f)
	case *graph.Pass:
		return d.vetPass(d.Graph.Pass(f.ID), f)
	case *graph.Case:
		return d.vetCase(d.Graph.Case(f.ID), f)
	case *graph.Collaboration:
		return d.vetCollaboration(d.Graph.Collaboration(f.ID), f)
	case *graph.Rules:
		return d.vetRules(f)
	case *graph.PolicySet:
		return d.vetPolicies(f)
	case *graph.Vocabulary:
		return d.vetVocabulary(f)
	}
	return fmt.Errorf("no rule vets a %s", fact.Sort())
}

// matter is what an act is about, as the meta-policies need it.
type matter struct {
	action, entity string
	attributes     meta.Attributes
	// patient and institution are whose matter it is. Either may be missing.
	patient     *graph.Vertex
	institution string
	// protective acts narrow access, or are the patient's own choice. No institution's policy can stop them.
	protective bool
}

// consult puts an act of the draft's actor to the meta-policies.
func (d *draft) consult(m matter) error { return d.consultFor(d.Actor, m) }

func (d *draft) consultFor(actor graph.Actor, m matter) error {
	request := meta.Request{Action: m.action, Actor: d.describeActor(actor, m), Type: m.entity, Resource: m.attributes}
	institution := m.institution
	if m.protective {
		institution = ""
	}
	sets, err := policiesFor(d.Graph, institution)
	if err != nil {
		return err
	}
	refusals, err := d.verdicts.vet(request, sets)
	if err != nil || len(refusals) == 0 {
		return err
	}
	refusal := &fault.Error{Code: fault.PolicyRefused}
	var sentences []string
	for _, policy := range refusals {
		refusal.Policies = append(refusal.Policies, fault.Policy(policy))
		sentences = append(sentences, policy.Sentence)
	}
	refusal.Message = strings.Join(sentences, " ")
	return refusal
}

func (d *draft) describeActor(actor graph.Actor, m matter) meta.Attributes {
	kind, role, standing := "Operator", &ontology.Role{}, []string{"Operator", access.AccessAdmin}
	mayBreakGlass := false
	if !actor.Operator {
		kind, standing = "Bearer", nil
		if v := d.Graph.Vertex(actor.Person); v != nil {
			kind = string(v.Kind)
		}
		// A grantor's role is that of the moment of the grant, even if they have left it since.
		if held := d.Ontology.Roles.Get(actor.Role); held != nil && (actor != d.Actor || len(d.Positions(actor)) > 0) {
			role, mayBreakGlass = held, held.BreaksGlass
			if m.institution != "" && m.institution == actor.Institution {
				standing = held.Lineage
			}
		}
	}
	if actor == d.Actor && d.IsService() {
		if kind = "Service"; d.Registers(m.institution) {
			standing = []string{access.AccessAdmin}
		}
	}
	if m.patient != nil {
		mayBreakGlass = mayBreakGlass || d.Agency(actor.Person, m.patient, true) != nil
		if m.patient.ID == actor.Person {
			role, standing = d.Ontology.Roles.Get(string(ontology.Patient)), []string{"Patient"}
		} else if d.Agency(actor.Person, m.patient, false) != nil {
			role, standing = d.Ontology.Roles.Get(string(ontology.Patient)), []string{"Agent"}
		}
	}
	return meta.Attributes{
		"kind": kind, "roles": role.Lineage, "institution": actor.Institution, "standing": standing,
		"mayShare": role.Shares, "mayBreakGlass": mayBreakGlass,
	}
}

func (d *draft) lineage(role string) []string {
	if r := d.Ontology.Roles.Get(role); r != nil {
		return r.Lineage
	}
	return nil
}

// after returns the world as it would be with the entries that have been applied.
func (d *draft) after() access.World {
	return access.World{Graph: d.next, Ontology: d.Ontology, Now: d.Now}
}
