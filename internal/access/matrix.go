package access

import (
	"cmp"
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
// While a record's segment is in doubt, they must give it in both segments.
func (s *subject) rowGives(action string, record *graph.Record) bool {
	gives := func(segment string) bool {
		return s.ownRow().Gives(action, segment) && (!s.isOutsider(record) || s.holdersRow(record, s.Role).Gives(action, segment))
	}
	return !s.Role.NoRow && gives(record.Segment) && (record.Doubt == nil || gives(otherSegment(record)))
}

// otherSegment returns the segment that a record's source calls for, which is mostly its own.
func otherSegment(record *graph.Record) string {
	if record.Doubt == nil {
		return record.Segment
	}
	return cmp.Or(record.Doubt.Filing.Segment, record.Segment)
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
			return ms.Position == s.Position && (ms.unit.ID == record.ProducedIn || ms.unit == s.WardOf(s.Graph.Vertex(record.ProducedIn))) &&
				(record.Doubt == nil || record.Doubt.Filing.ProducedIn == "")
		})
}
