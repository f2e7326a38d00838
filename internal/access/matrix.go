package access

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

func (m *moment) holdersRow(record *graph.Record, role *ontology.Role) *ontology.Row {
	if holder := m.Graph.Vertex(record.Holder); holder != nil {
		return holder.Rules.Row(role)
	}
	return &ontology.Row{}
}

func (s *subject) ownRow() *ontology.Row { return s.Institution.Rules.Row(s.Role) }

// rowGives reports whether both the subject's own institution and the holder give the role the action.
func (s *subject) rowGives(action string, record *graph.Record) bool {
	return !s.Role.NoRow && s.ownRow().Gives(action, record.Segment) &&
		(!s.isOutsider(record) || s.holdersRow(record, s.Role).Gives(action, record.Segment))
}

func (s *subject) isOpen() bool {
	return s.Institution != nil && s.Institution.Rules != nil && s.Institution.Rules.Open
}

func (s *subject) withinCeiling(record *graph.Record) bool {
	row := s.ownRow()
	if s.isOutsider(record) {
		return record.Sensitivity <= min(row.Ceiling, s.holdersRow(record, s.Role).Ceiling)
	}
	return record.Sensitivity <= row.Ceiling || record.Sensitivity <= row.OwnWardCeiling &&
		slices.ContainsFunc(s.memberships, func(ms membership) bool {
			return ms.Position == s.Position && ms.unit.ID == record.ProducedIn
		})
}
