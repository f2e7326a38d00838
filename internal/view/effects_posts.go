package view

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
)

// powerWords says what the roles can do whose powers no matrix gives.
var powerWords = map[string]string{
	access.AccessAdmin:    "the powers of an administrator over staff, wards, rules and policies",
	access.PrivacyOfficer: "the powers of a privacy officer over the audit trail, emergencies and cases",
}

// footing is all that one position gives someone in one world.
type footing struct {
	access.Standing
	// shifts has an entry for each post in the position. It is nil for a post at any hour.
	shifts []*graph.Schedule
	// powers names those of the position's powers that the person has, from any role at its institution.
	powers []string
}

func footingOf(w access.World, actor graph.Actor) footing {
	f, person := footing{Standing: w.StandingOf(actor)}, w.Graph.Vertex(actor.Person)
	if person == nil {
		return f
	}
	for _, post := range w.Posts(person) {
		if len(post.Units) == 0 || post.Units[len(post.Units)-1].ID != actor.Institution {
			continue
		}
		if post.Link.Role == actor.Role {
			f.shifts = append(f.shifts, post.Link.Shift)
		}
		for _, power := range []string{access.AccessAdmin, access.PrivacyOfficer} {
			if w.Ontology.Roles.Get(actor.Role).IsA(power) && w.Ontology.Roles.Get(post.Link.Role).IsA(power) && !slices.Contains(f.powers, power) {
				f.powers = append(f.powers, power)
			}
		}
	}
	return f
}

// hasHoursBeyond reports whether a position that is held in both worlds has a shift here that it lacks in the other.
func (f footing) hasHoursBeyond(other footing) bool {
	return len(other.shifts) > 0 && slices.ContainsFunc(f.shifts, func(shift *graph.Schedule) bool {
		return !slices.ContainsFunc(other.shifts, func(o *graph.Schedule) bool {
			return o == nil || shift != nil && *shift == *o
		})
	})
}

// mayDoAnything is false for a row that gives no action at all.
func (f footing) mayDoAnything() bool {
	for _, actions := range f.Row.Actions {
		if len(actions) > 0 {
			return true
		}
	}
	return false
}
