package sharing

import (
	"cmp"
	"maps"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// seat is one person's time in one role at an institution.
type seat struct {
	person *graph.Vertex
	role   *ontology.Role
	graph.Period
}

// vetStaffing holds exclusive roles and head counts, from now on, at each institution whose
// memberships, structure or rules the draft touches.
func (d *draft) vetStaffing() error {
	var institutions []*graph.Vertex
	for _, e := range d.entries {
		var institution *graph.Vertex
		switch f := e.fact.(type) {
		case *graph.Rules:
			institution = d.next.Vertex(f.Institution)
		case *graph.Link:
			if (f.Relation == ontology.MemberOf || f.Relation == ontology.PartOf) && f.EndedBy == nil {
				institution = cmp.Or(d.next.Vertex(f.Institution), d.after().At(later(d.Now, f.From)).InstitutionOf(d.next.Vertex(f.Target)))
			}
		}
		if institution != nil && institution.Rules != nil && !slices.Contains(institutions, institution) {
			institutions = append(institutions, institution)
		}
	}
	for _, institution := range institutions {
		seats := d.seats(institution, institution.ID, graph.Period{From: d.Now})
		if err := cmp.Or(d.exclusionsHold(institution, seats), d.headCountsHold(institution, seats)); err != nil {
			return err
		}
	}
	return nil
}

// seats returns the memberships in and below a unit, for as long as they lead to the institution.
func (d *draft) seats(unit *graph.Vertex, institution string, during graph.Period) (seats []seat) {
	for _, edge := range unit.In(ontology.MemberOf) {
		if period := during.Intersect(edge.Period); !period.Empty() && (edge.Institution == "" || edge.Institution == institution) {
			seats = append(seats, seat{d.next.At(edge.Far), d.Ontology.Roles.Get(edge.Role), period})
		}
	}
	for _, edge := range unit.In(ontology.PartOf) {
		if period := during.Intersect(edge.Period); !period.Empty() {
			seats = append(seats, d.seats(d.next.At(edge.Far), institution, period)...)
		}
	}
	return seats
}

func (d *draft) exclusionsHold(institution *graph.Vertex, seats []seat) error {
	held := map[*graph.Vertex][]seat{}
	for _, s := range seats {
		for _, other := range held[s.person] {
			for _, roles := range institution.Rules.Exclusive {
				first, second := slices.IndexFunc(roles, other.role.IsA), slices.IndexFunc(roles, s.role.IsA)
				if first >= 0 && second >= 0 && first != second && !s.Intersect(other.Period).Empty() {
					return fault.New(fault.Conflict, "At %s nobody can be both %s and %s, but %s would be.",
						institution.Name, words.Lower(other.role.Label), words.Lower(s.role.Label), s.person.Name)
				}
			}
		}
		held[s.person] = append(held[s.person], s)
	}
	return nil
}

func (d *draft) headCountsHold(institution *graph.Vertex, seats []seat) error {
	type event struct {
		at     time.Time
		step   int
		person *graph.Vertex
	}
	for _, role := range slices.Sorted(maps.Keys(institution.Rules.HeadCounts)) {
		var events []event
		for _, s := range seats {
			if !s.role.IsA(role) {
				continue
			}
			if events = append(events, event{s.From, 1, s.person}); !s.Until.IsZero() {
				events = append(events, event{s.Until, -1, s.person})
			}
		}
		// A seat that is left at an instant can be taken at that instant.
		slices.SortFunc(events, func(a, b event) int { return cmp.Or(a.at.Compare(b.at), a.step-b.step) })
		limit, seated := institution.Rules.HeadCounts[role], map[*graph.Vertex]int{}
		for _, e := range events {
			if seated[e.person] += e.step; seated[e.person] == 0 {
				delete(seated, e.person)
			}
			if len(seated) > limit {
				return fault.New(fault.Conflict, "%s has room for %d in the role %s, and this would make it %d.",
					institution.Name, limit, words.Lower(d.Ontology.Roles.Get(role).Label), len(seated))
			}
		}
	}
	return nil
}
