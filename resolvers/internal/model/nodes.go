package model

import (
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

type Node interface{ isNode() }

type node struct{ *view.Node }

func (node) isNode() {}

func (n node) Kind() string { return KindName(n.Node.Kind) }

func (n node) Partner() *string {
	partner, _ := graph.PartnerOf(n.ID)
	return Optional(partner)
}

func NewNode(n *view.Node) Node {
	switch {
	case n == nil:
		return nil
	case n.Kind == ontology.Record:
		return NewRecord(n)
	case n.Kind.IsUnit():
		return NewUnit(n)
	}
	return NewPerson(n)
}

// wrap keeps nil nil.
func wrap[From, To any](from *From, to To) *To {
	if from == nil {
		return nil
	}
	return &to
}

type Unit struct{ node }

func NewUnit(n *view.Node) *Unit { return wrap(n, Unit{node{n}}) }

func (u *Unit) Institution() *Unit { return NewUnit(u.Node.Institution()) }

func (u *Unit) TimeZone() *string { return Optional(u.Node.TimeZone()) }

type Person struct{ node }

func NewPerson(n *view.Node) *Person { return wrap(n, Person{node{n}}) }

func (p *Person) Positions() []*Position { return Each(p.Node.Positions(), NewPosition) }

func (p *Person) DefaultMode() *string { return Optional(string(p.Node.DefaultMode())) }

func (p *Person) Number() *string { return Optional(p.Node.Number()) }

func (p *Person) Born() *string { return optionalDay(p.Node.Born()) }

func optionalDay(day time.Time) *string {
	if day.IsZero() {
		return nil
	}
	return new(day.Format(time.DateOnly))
}

func (p *Person) Deceased() bool {
	died, _ := p.Death()
	return died
}

func (p *Person) Died() *time.Time {
	_, at := p.Death()
	return Optional(at)
}

type Position struct {
	Role        *ontology.Term
	Institution *Unit
}

func NewPosition(p *view.Position) *Position {
	if p == nil {
		return nil
	}
	return &Position{Role: &p.Role.Term, Institution: NewUnit(p.Institution)}
}

type Neighbourhood struct{ focus *view.Node }

func NewNeighbourhood(n *view.Node) *Neighbourhood { return wrap(n, Neighbourhood{n}) }

func (n *Neighbourhood) Focus() Node { return NewNode(n.focus) }

func (n *Neighbourhood) Groups(key *string) (groups []*NeighbourGroup) {
	for _, group := range n.focus.Neighbours() {
		if key == nil || *key == group.Key {
			groups = append(groups, &NeighbourGroup{
				Key: group.Key, Label: group.Label, Kind: KindName(group.Kind), Segment: Optional(group.Segment), All: group.Members,
			})
		}
	}
	return groups
}

type NeighbourGroup struct {
	Key, Label, Kind string
	Segment          *string
	All              []view.Neighbour
}
