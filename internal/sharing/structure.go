package sharing

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// GraphEdit changes nodes, records and links. A zero field keeps its value.
type GraphEdit struct {
	// EndLinks are ended first, so that a move is one change.
	EndLinks    []string
	Nodes       []NodeEdit
	Records     []RecordEdit
	Links       []LinkEdit
	EditLinks   []LinkTerms
	RemoveNodes []string
}

// Edited holds what a GraphEdit made, in its order.
type Edited struct {
	Nodes, Records     []*view.Node
	Links, EditedLinks []*view.Link
	// Changes has a sentence for each node or link that is not as it was.
	Changes []string
}

// ChangeGraph makes all of an edit or none of it.
func (s *Service) ChangeGraph(ctx context.Context, actor graph.Actor, edit GraphEdit) (*Edited, error) {
	act := "changeGraph"
	if len(edit.RemoveNodes) > 0 && len(edit.EndLinks)+len(edit.Nodes)+len(edit.Records)+len(edit.Links)+len(edit.EditLinks) == 0 {
		act = "removeNode"
	}
	var nodes, records, links []string
	var made *draft
	v, err := s.change(ctx, actor, act, func(d *draft) (err error) {
		made = d
		if nodes, records, links, err = d.editGraph(edit); err != nil {
			return err
		}
		return s.refuseRemovingUsers(ctx, d, edit.RemoveNodes)
	})
	if err != nil {
		return nil, err
	}
	edited := Edited{Changes: made.changes()}
	for _, id := range nodes {
		edited.Nodes = append(edited.Nodes, v.Named(v.Graph.Vertex(v.Resolve(id))))
	}
	for _, id := range records {
		edited.Records = append(edited.Records, v.Written(v.Graph.Record(id)))
	}
	for _, id := range links {
		edited.Links = append(edited.Links, v.Shown(v.Graph.Link(id)))
	}
	edited.Links, edited.EditedLinks = edited.Links[:len(edit.Links)], edited.Links[len(edit.Links):]
	return &edited, nil
}

// editGraph returns the ids of what it drafted. The links that it drew come before those that it edited.
func (d *draft) editGraph(edit GraphEdit) (nodes, records, links []string, err error) {
	for i, id := range edit.EndLinks {
		if err := d.endLink(id); err != nil {
			return nil, nil, nil, fault.At(fmt.Sprintf("endLinks[%d]", i), err)
		}
	}
	if nodes, err = draftEach(d, "nodes", edit.Nodes, d.editNode); err == nil {
		edit, err = edit.withIDs(nodes)
	}
	if err == nil {
		err = d.joinByHand(nodes, edit)
	}
	var edited []string
	if err == nil {
		edited, err = d.editLinks(edit.EditLinks)
	}
	if err == nil {
		links, err = d.drawLinks(edit.Links, func(i int) string { return fmt.Sprintf("links[%d]", i) })
	}
	if err == nil {
		records, err = draftEach(d, "records", edit.Records, d.fileRecord)
	}
	if err == nil {
		err = d.removeNodes(edit.RemoveNodes)
	}
	return nodes, records, append(links, edited...), err
}

// withIDs returns the edit with the id of each of its nodes wherever that node's key stands.
func (edit GraphEdit) withIDs(nodes []string) (GraphEdit, error) {
	ids := map[string]string{}
	for i, node := range edit.Nodes {
		if node.Key == "" {
			continue
		}
		if ids[node.Key] != "" {
			return edit, fault.New(fault.Invalid, "nodes[%d]: The key %q is given twice.", i, node.Key)
		}
		ids[node.Key] = nodes[i]
	}
	resolve := func(names ...*string) {
		for _, name := range names {
			*name = cmp.Or(ids[*name], *name)
		}
	}
	// A change may be drafted more than once, so its input stays as it is.
	edit.Links, edit.Records = slices.Clone(edit.Links), slices.Clone(edit.Records)
	for i := range edit.Links {
		resolve(&edit.Links[i].Source, &edit.Links[i].Target)
	}
	for i := range edit.Records {
		resolve(&edit.Records[i].Patient, &edit.Records[i].Holder, &edit.Records[i].ProducedIn)
	}
	return edit, nil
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
		tie(id, edit.Nodes[i].Institution)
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
