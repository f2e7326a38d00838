package view

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
)

// Reach is what one grant gives from now on, by the decision function.
type Reach struct {
	// Given needs no further answer from the patient. IfApproved also has what waits for one.
	Given, IfApproved Extent
	// LeftOut has the records that it opens to nobody.
	LeftOut []*LeftOut
	// Previewed is set for a grant that has not been made, and TellsPatient if the patient would hear of it.
	Previewed, TellsPatient bool

	grant *Grant
	// action is the one that is counted: reading, if the grant gives that.
	action string
	// items are the records that are counted, and addressees the people.
	items      []Item
	addressees []*graph.Vertex
	// unusable are the grant's other actions that it gives to nobody.
	unusable []string
	// passedOver counts the records of LeftOut that are not in the grant at all.
	passedOver int
	// answered is the reach of the records that were just approved, where the grant has others too.
	answered *Reach
	// partial is set on such a reach.
	partial bool
}

// Extent counts the people who get at least one record, and the records that at least one person gets.
type Extent struct {
	People, Records int
	// First is when the first of them gets one. It is zero if nobody does.
	First time.Time

	// fewest and most are how many records one person gets.
	fewest, most int
	// staggered is set if some get a record only after First.
	staggered bool
}

// LeftOut is some records that a grant does not open, and the one reason why.
type LeftOut struct {
	Reason  string
	Records []*Node
}

// Reach returns what the grant gives, or nil for a viewer who neither made it nor decides on its
// records. The grant must be in the viewer's graph. A collaboration's grant gives nothing by itself.
func (g *Grant) Reach() (*Reach, error) {
	v := g.viewer
	gave := g.fact.Grantor.Person == v.Actor.Person
	r := &Reach{grant: g, action: access.Read, addressees: v.Addressees(g.fact)}
	r.items = slices.DeleteFunc(slices.Clone(g.Items), func(item Item) bool {
		return item.Record == nil || item.State.Over() || !gave && !v.RevokesRecord(item.fact)
	})
	if g.ForTeam() || len(r.items) == 0 && (!gave || g.Standing == nil || g.State().Over()) {
		return nil, nil
	}
	if !slices.Contains(g.Actions, access.Read) {
		r.action = g.Actions[0]
	}
	world, err := r.onceApproved()
	if err != nil {
		return nil, err
	}
	approved := slices.DeleteFunc(slices.Clone(r.items), func(item Item) bool { return !slices.Contains(g.JustApproved, item.Record.ID) })
	if len(approved) > 0 && len(approved) < len(r.items) {
		r.answered = &Reach{grant: g, action: r.action, addressees: r.addressees, items: approved, partial: true}
		r.answered.count(world)
	}
	r.count(world)
	return r, nil
}

// waits holds for a record that gives nothing before the patient answers.
func (item Item) waits() bool { return item.Open && item.WitnessedUntil.IsZero() }

// onceApproved returns a world that allows only what the grant gives once the patient has said yes to all of it.
func (r *Reach) onceApproved() (access.World, error) {
	world, fact := r.grant.viewer.World, r.grant.fact
	if !slices.ContainsFunc(r.items, Item.waits) {
		return world.Through(fact), nil
	}
	approved := *fact
	approved.Items = slices.Clone(fact.Items)
	for _, item := range r.items {
		if stored := approved.Item(item.fact.ID); item.waits() {
			stored.Consent, stored.Sensitivity = graph.Approved, item.fact.Sensitivity
		}
	}
	var err error
	world.Graph, err = world.Graph.With(&approved)
	return world.Through(&approved), err
}

func (r *Reach) count(world access.World) {
	records := make([]*graph.Record, len(r.items))
	for i, item := range r.items {
		records[i] = item.fact
	}
	opened, offHours := make([]bool, len(records)), make([]bool, len(records))
	for _, person := range r.addressees {
		var given, ifApproved []time.Time
		for i, opening := range world.Openings(graph.Actor{Person: person.ID}, r.action, records, r.grant.Period) {
			if offHours[i] = offHours[i] || opening.OffHours; opening.At.IsZero() {
				continue
			}
			if opened[i], ifApproved = true, append(ifApproved, opening.At); !r.items[i].waits() {
				given = append(given, opening.At)
			}
		}
		r.Given.add(given)
		r.IfApproved.add(ifApproved)
	}
	for i, item := range r.items {
		if !opened[i] {
			r.leaveOut(item.Record, r.whyClosed(item.fact, offHours[i]))
		} else if r.IfApproved.Records++; !item.waits() {
			r.Given.Records++
		}
	}
	for _, action := range r.grant.Actions {
		if action != r.action && !slices.ContainsFunc(records, func(record *graph.Record) bool { return r.beyondEveryRole(action, record) == access.NoWay }) {
			r.unusable = append(r.unusable, action)
		}
	}
}

// add counts one person, given the instants at which their records open.
func (e *Extent) add(openings []time.Time) {
	if len(openings) == 0 {
		return
	}
	if e.People++; e.People == 1 {
		e.fewest, e.First = len(openings), openings[0]
	}
	e.fewest, e.most = min(e.fewest, len(openings)), max(e.most, len(openings))
	for _, at := range openings {
		e.staggered, e.First = e.staggered || !at.Equal(e.First), access.Earliest(e.First, at)
	}
}

// beyondEveryRole says what keeps each role in the group from a record, or NoWay if some role may have it.
func (r *Reach) beyondEveryRole(action string, record *graph.Record) (reason access.Reason) {
	world := r.grant.viewer.At(latest(r.grant.viewer.Now, r.grant.From))
	for _, person := range r.addressees {
		beyond := world.BeyondRole(r.grant.fact, graph.Actor{Person: person.ID}, action, record)
		if beyond == access.NoWay {
			return beyond
		}
		reason = max(reason, beyond)
	}
	return reason
}

// whyClosed draws only on the directory, the matrix and the grant's own terms. It never tells of a block.
func (r *Reach) whyClosed(record *graph.Record, offHours bool) string {
	switch beyond := r.beyondEveryRole(r.action, record); {
	case len(r.addressees) == 0:
		return "There is nobody to give it to."
	case beyond == access.OutsideRow:
		return "Their role may not " + r.grant.viewer.ActionLabel(r.action) + " this kind of record."
	case beyond == access.AboveCeiling:
		return "It is too sensitive for their role."
	case offHours && r.grant.Schedule != nil:
		return "The share ends before they can use the hours chosen."
	case offHours:
		return "The share ends before their next shift."
	}
	return "The share does not open it to them."
}

// PassOver notes a record that was asked for, and could not go into the grant.
func (r *Reach) PassOver(record *Node, reason string) {
	r.passedOver++
	r.leaveOut(record, reason)
}

func (r *Reach) leaveOut(record *Node, reason string) {
	i := slices.IndexFunc(r.LeftOut, func(group *LeftOut) bool { return group.Reason == reason })
	if i < 0 {
		i, r.LeftOut = len(r.LeftOut), append(r.LeftOut, &LeftOut{Reason: reason})
	}
	r.LeftOut[i].Records = append(r.LeftOut[i].Records, record)
}

// StartsAt returns when the first person gets a record without a further answer. It is zero if that is now, or never.
func (r *Reach) StartsAt() time.Time {
	if r.Given.First.After(r.grant.viewer.Now) {
		return r.Given.First
	}
	return time.Time{}
}
