package sharing

import (
	"context"
	"reflect"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// PartnerChange is a change to how this site works with others.
type PartnerChange struct {
	// Partner is the id of the one that it is about, if any.
	Partner   string
	Documents []graph.Document
	// Directory, if set, replaces what the graph holds of that partner.
	Directory *Directory
	// Unpair takes all of that out of use, and ends whatever was given to it.
	Unpair bool
}

// Directory is a partner's units and staff under their external ids. Its links need no id and no period.
type Directory struct {
	Nodes []graph.Node
	Links []graph.Link
}

// ErrOperatorsPartners is the refusal for anyone else. A partner's word puts people into the graph, and makes the server call an address.
var ErrOperatorsPartners = forbidden("Only the operator manages partner sites.")

// ChangePartners commits what plan makes of the current world, which may run more than once.
func (s *Service) ChangePartners(ctx context.Context, actor graph.Actor, act string, plan func(*view.Viewer) (PartnerChange, error)) error {
	_, err := s.change(ctx, actor, act, func(d *draft) error {
		if !actor.Operator {
			return ErrOperatorsPartners
		}
		change, err := plan(d.Viewer)
		if err != nil {
			return err
		}
		d.partner, d.detail, d.documents = change.Partner, change.Partner, change.Documents
		if change.Unpair {
			d.unpair()
		} else if change.Directory != nil {
			d.mirror(*change.Directory, func(fact graph.Fact) { d.put(fact.Sort()+" "+fact.Key(), fact) })
		}
		return nil
	})
	return err
}

func (d *draft) isOfPartner(id string) bool {
	partner, _ := graph.PartnerOf(id)
	return partner == d.partner && partner != ""
}

// mirror leaves a node that is no longer published in the graph, inactive, since history names it.
func (d *draft) mirror(directory Directory, put func(graph.Fact)) {
	published, wanted := map[string]bool{}, map[string][]graph.Link{}
	for _, node := range directory.Nodes {
		if published[node.ID] = true; !same(stored(d.Graph, &node), &node) {
			put(&node)
		}
	}
	for _, link := range directory.Links {
		wanted[link.Source] = append(wanted[link.Source], link)
	}
	for v := range d.Graph.Vertices() {
		if !d.isOfPartner(v.ID) {
			continue
		}
		if gone := *v.Node; !published[v.ID] && !gone.Inactive {
			gone.Inactive = true
			put(&gone)
		}
		for _, edge := range slices.Concat(v.Out(ontology.PartOf), v.Out(ontology.MemberOf)) {
			bare := *edge.Link
			bare.ID, bare.Period = "", graph.Period{}
			i := slices.IndexFunc(wanted[v.ID], func(link graph.Link) bool { return reflect.DeepEqual(link, bare) })
			if edge.Until.IsZero() && i >= 0 {
				wanted[v.ID] = slices.Delete(wanted[v.ID], i, i+1)
			} else if edge.Until.IsZero() {
				put(d.ended(edge.Link))
			}
		}
	}
	for _, node := range directory.Nodes {
		for _, link := range wanted[node.ID] {
			link.ID, link.From = site.NewID(), d.Now
			put(&link)
		}
	}
}

func (d *draft) ended(old *graph.Link) *graph.Link {
	link := *old
	link.Period, link.EndedBy = link.EndedAt(d.Now), &d.Actor
	return &link
}

// unpair is beyond any policy. It leaves nothing that pairing again could bring back, but for blocks.
func (d *draft) unpair() {
	d.mirror(Directory{}, d.putDerived)
	for v := range d.Graph.Vertices() {
		if !d.isOfPartner(v.ID) {
			continue
		}
		for _, grant := range v.Received {
			if grant.Revoked.IsZero() && !grant.Over(d.Now) {
				revoked := copyOf(grant)
				revoked.Revoked = d.Now
				d.putDerived(revoked)
			}
		}
		for edge := range v.AllEdges() {
			if !edge.Over(d.Now) && !d.has(edge.Link) {
				d.putDerived(d.ended(edge.Link))
			}
		}
	}
	for c := range d.Graph.Cases() {
		if lapsed := *c; d.isOfPartner(c.Opener.Person) && c.Settlement == nil && !c.Over(d.Now) {
			lapsed.Period = c.EndedAt(d.Now)
			d.putDerived(&lapsed)
		}
	}
}

var errPartnersOwn = forbidden("This belongs to a partner site, and only that site can change it or have a part in it here. Its people can be given access, trusted and blocked.")

// vetExternal is the rule that only a partner speaks for its nodes, and for nothing else.
func (d *draft) vetExternal(fact graph.Fact) error {
	allowed := true
	switch f := fact.(type) {
	case *graph.Node:
		// A graph file brings them along inactive, for the blocks that name them.
		allowed = d.isOfPartner(f.ID) || d.partner == "" && (!graph.AnyExternal(f.ID) || d.bringsBlocks && f.Inactive && d.Graph.Vertex(f.ID) == nil)
	case *graph.Link:
		switch {
		case d.partner != "":
			allowed = d.isOfPartner(f.Source) && d.isOfPartner(f.Target) && d.isOfPartner(f.Institution)
		case graph.AnyExternal(f.Source, f.Target, f.Institution):
			allowed = IsPermission(d.Ontology.Relations.Get(f.Relation)) && !graph.AnyExternal(f.Institution)
			if allowed && d.Graph.Link(f.ID) == nil {
				return stillPublished(d.next.Vertex(f.Source), d.next.Vertex(f.Target))
			}
		}
	case *graph.Rules:
		allowed = !graph.AnyExternal(f.Institution)
	case *graph.Collaboration:
		allowed = !slices.ContainsFunc(f.Members, func(member graph.Member) bool { return graph.AnyExternal(member.Person) })
	}
	if !allowed {
		return errPartnersOwn
	}
	return nil
}

func stillPublished(vertices ...*graph.Vertex) error {
	for _, v := range vertices {
		if view.IsWithdrawn(v) {
			return fault.New(fault.Invalid, "%s is no longer in the directory of a partner site.", v.Name)
		}
	}
	return nil
}

// mayCrossSites keeps a grant to a partner within what its people can do here.
func mayCrossSites(grant *graph.Grant, grantee *graph.Vertex) error {
	if graph.AnyExternal(grantee.ID) && (grant.Delegable || !slices.Equal(grant.Actions, []string{access.Read})) {
		return forbidden("People at a partner site can only be allowed to read a record, and cannot pass it on.")
	}
	return stillPublished(grantee)
}
