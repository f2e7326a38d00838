package model

import (
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/schedule"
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

type Record struct{ node }

func NewRecord(n *view.Node) *Record { return wrap(n, Record{node{n}}) }

func (r *Record) Sensitivity() string { return SensitivityName(r.Node.Sensitivity()) }
func (r *Record) Mode() string        { return string(r.Node.Mode()) }
func (r *Record) Patient() *Person    { return NewPerson(r.Node.Patient()) }
func (r *Record) Holder() *Unit       { return NewUnit(r.Node.Holder()) }
func (r *Record) Date() *time.Time    { return Optional(r.Node.Date()) }
func (r *Record) Access() *Decision   { return NewDecision(r.Node.Access()) }
func (r *Record) Author() Node        { return NewNode(r.Node.Author()) }

func (r *Record) StudyUID() *string { return Optional(r.Node.StudyUID()) }

func (r *Record) ContentVersion() *string { return Optional(r.Node.ContentVersion()) }

func (r *Record) WithheldSince() *time.Time { return Optional(r.Node.WithheldSince()) }

func (r *Record) Sealed() *bool {
	if sealed, told := r.Node.Sealed(); told {
		return &sealed
	}
	return nil
}

type Link struct{ *view.Link }

func NewLink(l *view.Link) *Link { return wrap(l, Link{l}) }

func (l *Link) From() *time.Time  { return Optional(l.Link.From) }
func (l *Link) Until() *time.Time { return Optional(l.Link.Until) }
func (l *Link) Role() *string     { return Optional(l.Link.Role) }
func (l *Link) SourceNode() Node  { return NewNode(l.Link.SourceNode()) }
func (l *Link) TargetNode() Node  { return NewNode(l.Link.TargetNode()) }
func (l *Link) Shift() *Schedule  { return newSchedule(l.Link.Shift) }
func (l *Link) Agency() *Agency   { return wrap(l.Link.Agency, Agency{l.Link.Agency}) }

type Agency struct{ *graph.Agency }

func (a *Agency) Ceiling() string { return SensitivityName(a.Agency.Ceiling) }
func (a *Agency) Confirmed() bool { return !a.Unconfirmed }

type Schedule struct{ *graph.Schedule }

func newSchedule(s *graph.Schedule) *Schedule { return wrap(s, Schedule{s}) }

func (s *Schedule) Rrule() string   { return s.Rule }
func (s *Schedule) Summary() string { return schedule.Describe(s.Schedule) }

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
