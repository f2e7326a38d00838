package sharing

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// LinkTerms changes a stored link. A zero field keeps its value.
type LinkTerms struct {
	ID, Role string
	// FirstDay and LastDay are dates in the zone of the link's institution. The zero time means now, or no end.
	FirstDay, LastDay *time.Time
	Shift             *graph.Schedule
	// AllHours takes the shift away.
	AllHours bool
}

var errLastDay = fault.New(fault.Invalid, "The last day cannot be in the past, or before the first day.")

// startOf returns when a link with that first day begins. It gives nothing for the hours before it was drawn.
func (d *draft) startOf(day time.Time, zone string) time.Time {
	return later(d.Now, schedule.Instant(day, schedule.Zone(zone)).UTC())
}

// endOfDay returns the first instant after a day.
func endOfDay(day time.Time, zone string) time.Time {
	return schedule.Instant(day.AddDate(0, 0, 1), schedule.Zone(zone)).UTC()
}

// editLinks returns the id that each link has afterwards.
func (d *draft) editLinks(edits []LinkTerms) ([]string, error) {
	ids := make([]string, len(edits))
	for i, terms := range edits {
		place := fmt.Sprintf("editLinks[%d]", i)
		link, err := d.withTerms(terms)
		if err != nil {
			return nil, fault.At(place, err)
		}
		if old := d.Graph.Link(link.ID); link.Role != old.Role {
			ids[i], err = d.changeRole(link, place)
		} else {
			ids[i], err = link.ID, fault.At(place, d.amendLink(old, link, place))
		}
		if err != nil {
			return nil, err
		}
	}
	return ids, d.apply()
}

// withTerms returns a copy of a link as the edit wants it.
func (d *draft) withTerms(terms LinkTerms) (*graph.Link, error) {
	link, err := d.linkToEdit(terms.ID)
	switch {
	case err != nil:
		return nil, err
	case d.has(link):
		return nil, fault.New(fault.Invalid, "This change has ended or edited that link already.")
	case d.Shown(link).AwaitsConfirmation():
		return nil, fault.New(fault.Conflict, "This post waits for confirmation, and can be changed only after that.")
	case link.EndedBy != nil || link.Empty() || d.Shown(link).Over(d.Now):
		return nil, fault.New(fault.Conflict, "This link is over. Draw a new one.")
	}
	zone := view.ZoneOfLink(d.World, link)
	if terms.FirstDay != nil {
		if start := d.startOf(*terms.FirstDay, zone); link.From.After(d.Now) {
			link.From = start
		} else if start.After(d.Now) {
			return nil, fault.New(fault.Conflict, "This link has begun, so its first day stays. End it, and draw one that starts later.")
		}
	}
	if terms.LastDay != nil {
		if link.Until = (time.Time{}); !terms.LastDay.IsZero() {
			link.Until = endOfDay(*terms.LastDay, zone)
		}
	}
	if link.Over(later(d.Now, link.From)) {
		return nil, errLastDay
	}
	link.Role = cmp.Or(terms.Role, link.Role)
	if terms.AllHours {
		link.Shift = nil
	} else if terms.Shift != nil {
		link.Shift, err = d.nextShift(link, terms.Shift, zone)
	}
	return link, err
}

// nextShift keeps the link's own shift if the given one says the same.
func (d *draft) nextShift(link *graph.Link, given *graph.Schedule, zone string) (*graph.Schedule, error) {
	shift, err := completeSchedule(given, later(d.Now, link.From), zone)
	if err != nil || link.Shift == nil {
		return shift, err
	}
	twin := *shift
	if twin.Since = cmp.Or(given.Since, link.Shift.Since); twin == *link.Shift {
		return link.Shift, nil
	}
	return shift, nil
}

// changeRole ends a post and draws another, so that each says for which time its role was held.
func (d *draft) changeRole(link *graph.Link, place string) (id string, err error) {
	if err := cmp.Or(d.endLink(link.ID), d.apply()); err != nil {
		return "", fault.At(place, err)
	}
	ids, err := d.drawLinks([]LinkEdit{{
		Source: link.Source, Relation: link.Relation, Target: link.Target, Role: link.Role, Institution: link.Institution,
		Period: link.Intersect(graph.Period{From: d.Now}), Shift: link.Shift,
	}}, func(int) string { return place })
	if err != nil {
		return "", err
	}
	return ids[0], nil
}

// amendLink changes a link in its place, so that the import which made it can still end it.
func (d *draft) amendLink(old, link *graph.Link, place string) error {
	link.PeriodChosen = old.PeriodChosen || !link.From.Equal(old.From) || !link.Until.Equal(old.Until)
	if !shortens(old, link) && !same(old, link) {
		if err := d.mayGoOn(link); err != nil {
			return err
		}
		d.tellOfLink(link)
	}
	d.put(place, link)
	if link.Relation == ontology.MemberOf && !link.Until.IsZero() && !link.Until.Equal(old.Until) {
		for _, seat := range d.seatsHeldBy(link) {
			seat.Period, seat.PeriodChosen = seat.EndedAt(link.Until), true
			d.put(place, seat)
		}
	}
	return nil
}

// mayGoOn guards every edit but an earlier end. None may get round the checks that a new link would meet.
func (d *draft) mayGoOn(link *graph.Link) error {
	switch {
	case !slices.Contains([]string{ontology.MemberOf, ontology.Treats, ontology.InnerTeamOf}, link.Relation):
		return fault.New(fault.Invalid, "Such a link can only be made to end sooner. For anything else, end it and draw another.")
	case d.IsService() && oversees(d.Ontology.Roles.Get(link.Role)):
		return forbidden("Only a person can prolong the post of an administrator or a privacy officer, or change its hours.")
	case link.Institution == "" && link.Relation == ontology.Treats && !d.Actor.Operator:
		return forbidden("This link counts at every institution, so only the operator can prolong it.")
	}
	return nil
}
