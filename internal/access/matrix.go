package access

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// row returns a role's row in an institution's matrix.
func (m *moment) row(_ string, role *ontology.Role) *ontology.Row { return &role.Row }

// rowGives reports whether both the subject's own institution and the holder give the role the action.
func (s *subject) rowGives(action string, record *graph.Record) bool {
	return !s.Role.AlwaysDeidentified &&
		s.row(s.Institution.ID, s.Role).Gives(action, record.Segment) &&
		(!s.isOutsider(record) || s.row(record.Holder, s.Role).Gives(action, record.Segment))
}

func (s *subject) withinCeiling(record *graph.Record) bool {
	row := s.row(record.Holder, s.Role)
	if s.isOutsider(record) {
		return record.Sensitivity <= min(row.Ceiling, s.row(s.Institution.ID, s.Role).Ceiling)
	}
	return record.Sensitivity <= row.Ceiling || record.Sensitivity <= row.OwnWardCeiling &&
		slices.ContainsFunc(s.memberships, func(ms membership) bool {
			return ms.Position == s.Position && ms.unit.ID == record.ProducedIn
		})
}
