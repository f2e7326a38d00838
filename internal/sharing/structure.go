package sharing

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
	"github.com/wardmesh/wardmesh/ontology"
)

// GraphEdit creates or updates nodes and records and draws links. A zero field keeps its value.
type GraphEdit struct {
	// EndLinks are ended first, so that a move is one change.
	EndLinks []string
	Nodes    []NodeEdit
	Records  []RecordEdit
	Links    []LinkEdit
}

// NodeEdit creates a node, or updates the one with that ID.
type NodeEdit struct {
	ID, Name, Class, TimeZone string
	Kind                      ontology.Kind
	Identifiers               []string
	Born                      time.Time
}

// Edited holds what a GraphEdit made, in its order.
type Edited struct {
	Nodes, Records []*view.Node
	Links          []*view.Link
}

// ChangeGraph makes all of an edit or none of it.
func (s *Service) ChangeGraph(ctx context.Context, actor graph.Actor, edit GraphEdit) (*Edited, error) {
	var nodes, records, links []string
	v, err := s.change(ctx, actor, "changeGraph", func(d *draft) (err error) {
		nodes, records, links, err = d.editGraph(edit)
		return err
	})
	if err != nil {
		return nil, err
	}
	var edited Edited
	for _, id := range nodes {
		edited.Nodes = append(edited.Nodes, v.Named(v.Graph.Vertex(v.Resolve(id))))
	}
	for _, id := range records {
		edited.Records = append(edited.Records, v.Written(v.Graph.Record(id)))
	}
	for _, id := range links {
		edited.Links = append(edited.Links, v.Shown(v.Graph.Link(id)))
	}
	return &edited, nil
}

func (d *draft) editGraph(edit GraphEdit) (nodes, records, links []string, err error) {
	for i, id := range edit.EndLinks {
		if err := d.endLink(id); err != nil {
			return nil, nil, nil, fault.At(fmt.Sprintf("endLinks[%d]", i), err)
		}
	}
	if nodes, err = draftEach(d, "nodes", edit.Nodes, d.editNode); err == nil {
		err = d.joinByHand(nodes, edit)
	}
	if err == nil {
		links, err = d.drawLinks(edit.Links)
	}
	if err == nil {
		records, err = draftEach(d, "records", edit.Records, d.fileRecord)
	}
	return nodes, records, links, err
}

// joinByHand holds the patients of an edit against the charts that its author may see.
func (d *draft) joinByHand(nodes []string, edit GraphEdit) error {
	ties := map[string][]string{}
	tie := func(patient, unit string) {
		if institution := d.InstitutionOf(d.next.Vertex(unit)); institution != nil {
			ties[patient] = append(ties[patient], institution.ID)
		}
	}
	for _, link := range edit.Links {
		tie(link.Source, link.Target)
	}
	for _, record := range edit.Records {
		tie(record.Patient, record.Holder)
	}
	arrivals := make([]arrival, len(nodes))
	for i, id := range nodes {
		arrivals[i] = arrival{id, ties[id]}
	}
	return (&joining{draft: d, byHand: true}).join(arrivals)
}

// fileRecord is editRecord for an edit that may name its patient by an alias, and its ward by a room.
func (d *draft) fileRecord(edit RecordEdit) (graph.Fact, error) {
	given := edit.Patient
	edit.Patient, edit.ProducedIn = d.after().Resolve(given), d.wardFor(edit.ProducedIn)
	record, err := d.editRecord(edit)
	if err == nil {
		d.chartFor(given, record)
	}
	return record, err
}

// draftEach drafts one list of the input and returns the ids of its facts.
func draftEach[E any](d *draft, list string, edits []E, factOf func(E) (graph.Fact, error)) ([]string, error) {
	ids := make([]string, len(edits))
	for i, edit := range edits {
		place := fmt.Sprintf("%s[%d]", list, i)
		fact, err := factOf(edit)
		if err == nil && d.has(fact) {
			err = fault.New(fault.Invalid, "The id %q is given twice.", fact.Key())
		}
		if err != nil {
			return nil, fault.At(place, err)
		}
		d.put(place, fact)
		ids[i] = fact.Key()
	}
	return ids, d.apply()
}

// newID answers an id that is not the actor's to choose like any id that they cannot see.
func (d *draft) newID(noun, wanted string) (string, error) {
	if d.IsService() && (d.Graph.Vertex(wanted) != nil || d.Graph.Record(wanted) != nil) {
		return "", fault.New(fault.Conflict, "That id is taken. Put a prefix of your own before your ids.")
	}
	if wanted != "" && !d.Actor.Operator && !d.IsService() {
		return "", fault.New(fault.NotFound, "There is no such %s. Leave the id out to create one: only the operator and service accounts choose ids.", noun)
	}
	return cmp.Or(wanted, site.NewID()), nil
}

func (d *draft) editNode(edit NodeEdit) (graph.Fact, error) {
	node := graph.Node{Kind: edit.Kind, Registrar: cmp.Or(d.Actor.Institution, d.Actor.Person)}
	if d.Vertex(edit.ID) != nil {
		node = *d.Graph.Vertex(edit.ID).Node // An alias is edited as itself, and passes on what changes.
	} else {
		var err error
		if node.ID, err = d.newID("node", edit.ID); err != nil {
			return nil, err
		}
	}
	node.Kind, node.Name, node.Placeholder = edit.Kind, edit.Name, false
	node.Class, node.TimeZone = cmp.Or(edit.Class, node.Class), cmp.Or(edit.TimeZone, node.TimeZone)
	node.Born = cmp.Or(edit.Born, node.Born)
	if edit.Identifiers != nil {
		if node.Kind == ontology.Patient && d.Graph.Vertex(node.ID) != nil && !slices.Equal(node.Identifiers, edit.Identifiers) {
			node.NumberedBy = d.Actor.Institution
		}
		node.Identifiers = edit.Identifiers
	}
	return &node, nil
}

func (d *draft) vetNode(old *graph.Vertex, node *graph.Node) error {
	m := matter{action: "editNode", entity: "Node", attributes: meta.Attributes{"kind": string(node.Kind), "isNew": old == nil}}
	if registrar := d.Graph.Vertex(node.Registrar); registrar != nil && registrar.Kind == ontology.Patient {
		m.patient = registrar
	}
	switch {
	case old != nil && (old.DefaultMode != node.DefaultMode || old.DefaultModeCeiling != node.DefaultModeCeiling):
		return d.vetDefaultMode(old, m)
	case old == nil && d.unidentified == node.ID:
		return nil // Its emergency is vetted.
	case old != nil && (old.Kind != node.Kind || old.Class != node.Class && len(slices.Collect(old.AllEdges())) > 0):
		return fault.New(fault.Invalid, "The kind of %q cannot change, nor can its class once it has links.", node.ID)
	case old == nil && node.Kind == ontology.Institution && !d.Actor.Operator:
		return forbidden("Only the operator can add an institution.")
	case old == nil:
		m.institution = node.Registrar
	case old.Kind == ontology.Patient && view.Keeps(d.Graph.Vertex(d.Resolve(old.ID)), d.Actor.Institution):
		m.institution = d.Actor.Institution
	default:
		m.institution = d.owner(old)
	}
	return d.consult(m)
}

// owner returns the institution whose administrators look after a unit or a member of staff, or "".
func (d *draft) owner(v *graph.Vertex) string {
	if institution := d.InstitutionOf(v); institution != nil {
		return institution.ID
	}
	if parents := v.Out(ontology.PartOf); len(parents) > 0 {
		return slices.MaxFunc(parents, func(a, b graph.Edge) int { return a.From.Compare(b.From) }).Institution
	}
	// Whoever first took a person on keeps them: anyone can add a membership later.
	if memberships := v.Out(ontology.MemberOf); v.Registrar == "" && len(memberships) > 0 {
		return slices.MinFunc(memberships, func(a, b graph.Edge) int { return a.From.Compare(b.From) }).Institution
	}
	return v.Registrar
}
