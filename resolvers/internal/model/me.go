package model

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/internal/view"
)

type Me struct{ Viewer *view.Viewer }

func (m *Me) Operator() bool  { return m.Viewer.Actor.Operator }
func (m *Me) Person() *Person { return NewPerson(m.Viewer.Node(m.Viewer.Actor.Person)) }
func (m *Me) CanShare() bool  { return m.Viewer.CanShare() }
func (m *Me) Now() time.Time  { return m.Viewer.Now }

func (m *Me) Position() *Position {
	if positions := m.Viewer.Positions(m.Viewer.Actor); len(positions) == 1 {
		return NewPosition(m.Viewer.Position(positions[0].Actor("")))
	}
	return nil
}

func (m *Me) CanBreakGlass() bool       { return m.Viewer.CanBreakGlass() }
func (m *Me) Emergencies() []*Emergency { return Each(m.Viewer.Emergencies(), NewEmergency) }
func (m *Me) Represents() []*Person {
	return Each(Each(m.Viewer.Represented(), m.Viewer.Named), NewPerson)
}

func (m *Me) Roles() (roles []string) {
	for _, position := range m.Viewer.Positions(m.Viewer.Actor) {
		roles = append(roles, position.Role.Lineage...)
	}
	return slices.Compact(slices.Sorted(slices.Values(roles)))
}

func (m *Me) VisitPass() *VisitPass {
	return NewVisitPass(m.Viewer.Pass(Value(m.Viewer.PassOf(m.Viewer.Actor.Person)).ID))
}

func (m *Me) MergedAway() *string { return Optional(m.Viewer.MergedAway()) }
