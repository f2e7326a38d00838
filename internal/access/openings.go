package access

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

// Opening says when a person can first act on a record within some period.
type Opening struct {
	// At is zero if they never can.
	At time.Time
	// OffHours is set if at some time only a shift, or the hours of a grant, kept them from it.
	OffHours bool
}

// Openings puts a person and each of the records to the decision function, at every instant of the
// period at which its answer could change. What is past of the period is left out.
func (w World) Openings(who graph.Actor, action string, records []*graph.Record, period graph.Period) []Opening {
	// Hours that never meet go on changing for the whole period. This many changes take months.
	const maxChanges = 1000
	openings, closed := make([]Opening, len(records)), make([]int, len(records))
	for i := range closed {
		closed[i] = i
	}
	if period.From.After(w.Now) {
		w.Now = period.From
	}
	for changes := 0; changes < maxChanges && len(closed) > 0 && !w.Now.IsZero() && !period.Over(w.Now); changes++ {
		exact, anyHour := moment{World: w}, moment{World: w, anyHour: true}
		subjects, alwaysOnShift, waitsForHours := exact.subjects(who), anyHour.subjects(who), false
		closed = slices.DeleteFunc(closed, func(i int) bool {
			if exact.decide(subjects, action, records[i]).Allowed() {
				openings[i].At = w.Now
				return true
			}
			if anyHour.decide(alwaysOnShift, action, records[i]).Allowed() {
				openings[i].OffHours, waitsForHours = true, true
			}
			return false
		})
		// Where hours are not what keeps a record closed, the changes of shift can be skipped.
		if w.Now = anyHour.horizon; waitsForHours {
			w.Now = exact.horizon
		}
	}
	return openings
}

// BeyondRole says what in a member's role keeps a group's grant from giving them a record: OutsideRow
// or AboveCeiling. It returns NoWay if nothing in their role does.
func (w World) BeyondRole(grant *graph.Grant, who graph.Actor, action string, record *graph.Record) Reason {
	reason := NoWay
	for _, s := range (&moment{World: w}).subjects(who) {
		switch {
		case s.groupMembership(grant, false) == nil:
		case !s.rowGives(action, record):
			reason = max(reason, OutsideRow)
		case !s.withinCeiling(record):
			reason = AboveCeiling
		default:
			return NoWay
		}
	}
	return reason
}

// Addressees returns the people whom a grant names, or who belong to its group and role, when it starts or else now.
func (w World) Addressees(grant *graph.Grant) (people []*graph.Vertex) {
	if grant.From.After(w.Now) {
		w.Now = grant.From
	}
	for _, id := range w.Grantees(grant) {
		grantee := w.Graph.Vertex(id)
		for _, person := range w.PeopleOf(grantee) {
			if !slices.Contains(people, person) && (person == grantee || w.IsGrantee(grant, graph.Actor{Person: person.ID})) {
				people = append(people, person)
			}
		}
	}
	return people
}
