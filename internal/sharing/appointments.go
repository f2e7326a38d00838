package sharing

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
)

// oversees holds for the roles that no service account can give anyone by itself.
func oversees(role *ontology.Role) bool {
	return role != nil && (role.IsA(access.AccessAdmin) || role.IsA(access.PrivacyOfficer))
}

// holdBack makes a service account's link wait for a person, if it would appoint an administrator or
// a privacy officer. Such a link holds at no time, and its case has the end that was asked for.
// It returns the link to store, which is an earlier one if the same is waiting already.
func (d *draft) holdBack(link *graph.Link) *graph.Link {
	if !d.IsService() || link.Relation != ontology.MemberOf || !oversees(d.Ontology.Roles.Get(link.Role)) {
		return link
	}
	until, _ := link.Until.MarshalText() // A time that was read from text can be written.
	link.Until = link.From
	for _, c := range d.next.Vertex(link.Source).Cases {
		if c.Kind != graph.Appointment || c.Settlement != nil || c.Over(d.Now) || c.Value != string(until) {
			continue
		}
		earlier := d.Graph.Link(c.Object)
		twin := *earlier
		if twin.ID, twin.Period = link.ID, link.Period; same(&twin, link) && later(earlier.From, d.Now).Equal(later(link.From, d.Now)) {
			return earlier
		}
	}
	d.open(&graph.Case{Kind: graph.Appointment, Person: link.Source, Object: link.ID, Value: string(until)})
	return link
}

// appoint starts a post that has been confirmed, from now at the earliest.
func (d *draft) appoint(c *graph.Case) error {
	link := *d.Graph.Link(c.Object)
	var until time.Time
	if err := until.UnmarshalText([]byte(c.Value)); err != nil {
		return err
	}
	if link.Period = (graph.Period{From: later(link.From, d.Now), Until: until}); link.Empty() {
		return fault.New(fault.Conflict, "This post was to end before now, so there is nothing left to confirm.")
	}
	d.putUnder(c, &link)
	return nil
}

// refuseAppointments keeps a service account from bringing such posts back to life with their ward or team.
func (d *draft) refuseAppointments() error {
	if !d.IsService() {
		return nil
	}
	for _, e := range d.entries {
		link, isLink := e.fact.(*graph.Link)
		if !isLink || link.Relation != ontology.PartOf || d.Graph.Link(link.ID) != nil {
			continue
		}
		for _, s := range d.seats(d.next.Vertex(link.Source), link.Institution, link.Intersect(graph.Period{From: d.Now})) {
			held := d.At(s.From).Positions(graph.Actor{Person: s.person.ID, Role: s.role.Name, Institution: link.Institution})
			if oversees(s.role) && (len(held) == 0 || d.prolongs(link, s)) {
				return forbidden("This would make %s an administrator or a privacy officer, so a person must do it.", s.person.Name)
			}
		}
	}
	return nil
}

// prolongs reports whether a unit's new place keeps a post alive after its old place was to end.
func (d *draft) prolongs(link *graph.Link, s seat) bool {
	unit := d.Graph.Vertex(link.Source)
	return unit != nil && !slices.ContainsFunc(unit.Out(ontology.PartOf), func(edge graph.Edge) bool { return edge.Covers(s.Period) })
}
