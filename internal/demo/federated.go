package demo

import (
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/federation"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Hospitals are the two sites of the federated demo. The tour starts at the first.
var Hospitals = [2]string{northgate, lakeside}

var federatedTours = map[string][]part{
	northgate: slices.Concat(tour[:2], tour[5:6], []part{
		{operator, "Operator", "Runs Northgate's site", "", "Pairs with Lakeside, chooses what it is shown and maps its roles."},
	}),
	lakeside: {
		{"specialist", "Dr. Bruno Legend", "Lung specialist, Lakeside Example Clinic", "STAFF", "Finds Paula's X-ray under “Shared with me” once she approves. It stays at Northgate."},
		{"heart-1", "Dr. Yusuf Chronicle", "Cardiologist, Lakeside Example Clinic", "STAFF", "Request access to Northgate's patient DEMO-0001."},
		{"lakeside-admin", "Dana Makebelieve", "Access administrator, Lakeside Example Clinic", "STAFF", "End Dr. Legend's post, and his access at Northgate ends with it."},
		{operator, "Operator", "Runs Lakeside's site", "", "Sees in the audit trail what was read at Northgate."},
	},
}

// Place is one site of the federated demo.
type Place struct {
	Name    string `json:"name"`
	Address string `json:"address"`
}

// twin is the other site, whose clock skips ahead together with this one's.
type twin struct {
	*Demo
	places []Place
}

// Places returns this site and then the other, or nil outside the federated demo.
func (d *Demo) Places() []Place {
	if other := d.twin.Load(); other != nil {
		return other.places
	}
	return nil
}

// Side is a site of the federated demo that listens at an address.
type Side struct {
	*Demo
	Partners *federation.Service
	Address  string
}

// Pair does what the two operators would. A demo that is resumed keeps its terms, at its new addresses.
func Pair(ctx context.Context, sides [2]Side) error {
	by := graph.Actor{Operator: true}
	var places [2]Place
	var cards [2]*federation.Card
	for i, side := range sides {
		state, err := side.Site.Current(ctx)
		if err == nil {
			err = side.Partners.SetAddress(ctx, by, side.Address)
		}
		if err == nil {
			cards[i], err = side.Partners.Card(ctx, by)
		}
		if err != nil {
			return err
		}
		places[i] = Place{state.Graph.Vertex(side.Only).Name, side.Address}
	}
	for i, side := range sides {
		other := sides[1-i]
		side.twin.Store(&twin{other.Demo, []Place{places[i], places[1-i]}})
		if err := side.pairWith(ctx, other.Only, places[1-i].Name, *cards[1-i]); err != nil {
			return err
		}
	}
	return nil
}

func (s Side) pairWith(ctx context.Context, id, name string, card federation.Card) error {
	by := graph.Actor{Operator: true}
	state, err := s.Site.Current(ctx)
	if err != nil {
		return err
	}
	known, err := s.Partners.Partners(ctx, view.For(state.World, by))
	if err != nil || len(known) == 0 && state.Graph.Vertex(graph.ExternalID(id, id)) != nil {
		return err // It stays unpaired if a visitor has left it so.
	}
	if err := s.Partners.Pair(ctx, by, id, name, card, false); err != nil || len(known) > 0 {
		return err
	}
	terms := federation.Terms{Published: []string{s.Only}, PublishedRoles: []string{"Physician", "Researcher"}, Roles: map[string]string{}}
	for _, member := range staff {
		if slices.ContainsFunc(terms.PublishedRoles, state.Ontology.Roles.Get(member.role).IsA) {
			terms.Roles[member.role] = member.role
		}
	}
	return s.Partners.SetTerms(ctx, by, id, terms)
}
