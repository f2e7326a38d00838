package sharing

import (
	"context"
	"fmt"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

func (d *draft) removeNodes(ids []string) error {
	for i, id := range ids {
		place := fmt.Sprintf("removeNodes[%d]", i)
		if err := d.removeNode(id, place); err != nil {
			return fault.At(place, err)
		}
	}
	return nil
}

// removeNode takes back a node that was made by mistake, and ends the links that gave it its place.
func (d *draft) removeNode(id, place string) error {
	seen := d.Vertex(id)
	if seen == nil {
		return fault.Missing("node")
	}
	v := d.next.Vertex(seen.ID)
	if v.Kind == ontology.Patient {
		d.patient = v.ID
	}
	// Without identifiers it is matched by no import, archive or emergency. Its earlier version keeps them.
	node := *v.Node
	node.Removed, node.Identifiers, node.Born = true, nil, time.Time{}
	// Only someone who may remove it learns whether it is in use.
	if err := d.vetExternal(&node); err != nil {
		return err
	}
	if err := d.vetNode(seen, &node); err != nil {
		return err
	}
	if v.Kind == ontology.Institution && !d.Actor.Operator {
		return forbidden("Only the operator can remove an institution.")
	}
	var own []*graph.Link
	for edge := range v.AllEdges() {
		switch placed := edge.Source == v.ID || edge.Relation == ontology.Treats; {
		case edge.Origin != "":
			return inUse(v)
		case (edge.Over(d.Now) || edge.Empty()) && !d.Shown(edge.Link).AwaitsConfirmation():
		case d.Link(edge.ID) == nil || IsPermission(d.Ontology.Relations.Get(edge.Relation)) && edge.Source != v.ID:
			return inUse(v)
		case !placed:
			return fault.New(fault.Conflict, "Others are linked to %s. Move them, or end those links first.", v.Name)
		default:
			own = append(own, new(*edge.Link))
		}
	}
	if d.hasPast(v) {
		return inUse(v)
	}
	for _, link := range own {
		d.end(link)
	}
	d.put(place, &node)
	return d.apply()
}

// inUse has the same words for every cause, since an administrator may not learn of records or blocks.
func inUse(v *graph.Vertex) error {
	advice := "End its links instead."
	if v.Kind == ontology.Patient {
		advice = "If this is someone's second chart, merge the two under Confirmations."
	} else if v.Kind.IsPerson() {
		advice = "End their links instead."
	}
	return fault.New(fault.Conflict, "%s is in use or came from another system, and cannot be removed. %s", v.Name, advice)
}

// hasPast reports whether anything but links hangs on a node. A block that names it does not count:
// it stays in force, and a refusal would give it away.
func (d *draft) hasPast(v *graph.Vertex) bool {
	g := d.next
	onFile := len(v.Records) + len(v.Grants) + len(v.Blocks) + len(v.Emergencies) + len(v.Collaborations) + len(v.Passes) + len(v.Received) + len(v.Given)
	if onFile > 0 || v.MergedInto != "" || len(g.Merged(v)) > 0 || v.Kind.IsPerson() && len(v.Charts) > 0 {
		return true
	}
	for other := range g.OwnVertices() {
		if other.Registrar == v.ID {
			return true
		}
	}
	for record := range g.Records() {
		if record.Author == v.ID || record.ProducedIn == v.ID || record.Holder == v.ID {
			return true
		}
	}
	for c := range g.Cases() {
		// A case about one of its links lapses as that link ends.
		waits := c.Settlement == nil && !c.Over(d.Now) && g.Link(c.Object) == nil
		if c.Opener.Person == v.ID || c.Witness == v.ID || waits && (c.Person == v.ID || c.Object == v.ID) {
			return true
		}
	}
	return false
}

// refuseRemovingUsers keeps everyone who has set up an account. Accounts are not in the graph, so a preview cannot tell.
func (s *Service) refuseRemovingUsers(ctx context.Context, d *draft, ids []string) error {
	for i, id := range ids {
		person := d.Vertex(id)
		account, err := site.AccountKeys.Get(ctx, s.site.Store, site.PersonKey(person.ID))
		if err != nil {
			return err
		}
		if account != nil {
			return fault.New(fault.Conflict, "removeNodes[%d]: %s has an account, and cannot be removed. End their links and disable the account instead.", i, person.Name)
		}
	}
	return nil
}

// refuseRemoved keeps anything new from hanging on a node that was removed.
func (d *draft) refuseRemoved(fact graph.Fact) error {
	var named []string
	switch f := fact.(type) {
	case *graph.Node:
		if !f.Removed {
			named = []string{f.Registrar, f.MergedInto}
		}
	case *graph.Record:
		named = []string{f.Patient, f.Holder, f.Author, f.ProducedIn}
	case *graph.Link:
		if !f.Over(d.Now) && !f.Empty() {
			named = []string{f.Source, f.Target, f.Institution}
		}
	case *graph.Grant:
		named = []string{f.Patient, f.Grantee}
	case *graph.Block:
		named = []string{f.Patient}
	case *graph.Emergency:
		named = []string{f.Patient}
	case *graph.Case:
		// A request must look the same whether or not it found a patient.
		if f.Kind != graph.AccessRequest {
			named = []string{f.Person, f.Object}
		}
	}
	for _, id := range named {
		if v := d.next.Vertex(id); v != nil && v.Removed {
			return fault.New(fault.Conflict, "%q was removed as a mistake.", id)
		}
	}
	return nil
}
