package sharing

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
	"github.com/wardmesh/wardmesh/ontology"
)

// LinkEdit draws a link.
type LinkEdit struct {
	Source, Relation, Target, Role string
	// Institution is the operator's choice of whom it is drawn for.
	Institution string
	graph.Period
	// FirstDay and LastDay stand for the Period, as dates in the zone of the link's institution.
	FirstDay, LastDay time.Time
	Shift             *graph.Schedule
	// Indirect and Ceiling are for actsFor.
	Indirect bool
	Ceiling  int
}

const defaultTreatment = 365 * 24 * time.Hour

// drawLinks drafts links in any order, and returns their ids.
func (d *draft) drawLinks(edits []LinkEdit, place func(i int) string) ([]string, error) {
	// Whose a link is depends on the structure around it, which may be drawn in this same change.
	links := make([]*graph.Link, len(edits))
	structure := make([]graph.Fact, len(edits))
	for i, edit := range edits {
		link, err := d.newLink(edit)
		if err != nil {
			return nil, fault.At(place(i), err)
		}
		links[i], structure[i] = link, link
	}
	sketch := d.after()
	var err error
	if sketch.Graph, err = d.next.With(structure...); err != nil {
		return nil, invalid(err)
	}
	ids, drawn := make([]string, len(links)), map[[2]string][]*graph.Link{}
	for i, edit := range edits {
		sketched, err := d.onItsDays(sketch, links[i], edit)
		if err != nil {
			return nil, fault.At(place(i), err)
		}
		link, ends := *sketched, [2]string{sketched.Source, sketched.Target}
		link.Institution = cmp.Or(link.Institution, institutionFor(sketch.At(later(d.Now, link.From)), &link))
		if link.Shift != nil {
			if link.Shift, err = completeSchedule(link.Shift, link.From, zoneOf(d.next, link.Institution)); err != nil {
				return nil, fault.At(place(i)+".shift", err)
			}
		}
		chosen := d.alreadyDrawn(&link, edit, drawn[ends])
		if chosen == nil {
			chosen, drawn[ends] = d.holdBack(&link), append(drawn[ends], &link)
			d.tellOfLink(chosen)
			d.chartFor(edit.Source, chosen)
			d.chartFor(edit.Target, chosen)
		}
		d.put(place(i), chosen)
		ids[i] = chosen.ID
	}
	return ids, d.apply()
}

// onItsDays makes a link again for the days that its edit names, now that its zone is known.
func (d *draft) onItsDays(sketch access.World, sketched *graph.Link, edit LinkEdit) (*graph.Link, error) {
	if edit.FirstDay.IsZero() && edit.LastDay.IsZero() {
		return sketched, nil
	}
	link := *sketched
	link.Institution = cmp.Or(link.Institution, institutionFor(sketch, &link))
	zone := view.ZoneOfLink(sketch, &link)
	if !edit.FirstDay.IsZero() {
		edit.From = d.startOf(edit.FirstDay, zone)
	}
	if !edit.LastDay.IsZero() {
		if edit.Until = endOfDay(edit.LastDay, zone); edit.Over(later(d.Now, edit.From)) {
			return nil, errLastDay
		}
	}
	return d.newLink(edit)
}

func (d *draft) newLink(edit LinkEdit) (*graph.Link, error) {
	edit.Source, edit.Target = d.after().Resolve(edit.Source), d.wardFor(d.after().Resolve(edit.Target))
	for _, end := range [][2]string{{"source", edit.Source}, {"target", edit.Target}} {
		if _, err := d.node(end[0], end[1]); err != nil && !d.mayName(edit.Relation, d.Graph.Vertex(end[1])) {
			return nil, err
		}
	}
	link := &graph.Link{ID: site.NewID(), Source: edit.Source, Relation: edit.Relation, Target: edit.Target, Role: edit.Role, Period: edit.Period, Shift: edit.Shift}
	link.From = cmp.Or(link.From, d.Now)
	if link.Relation == ontology.Treats && link.Until.IsZero() {
		link.Until = later(d.Now, link.From).Add(defaultTreatment)
	}
	if link.Empty() {
		return nil, fault.New(fault.Invalid, "A link must end after it starts. To draw one in the past, give both from and until.")
	}
	link.Institution = d.Actor.Institution
	if edit.Institution != "" && edit.Institution != link.Institution {
		if !d.Actor.Operator {
			return nil, forbidden("Only the operator can draw a link for another institution.")
		}
		if _, err := d.node("institution", edit.Institution); err != nil {
			return nil, err
		}
		link.Institution = edit.Institution
	}
	patient := view.PatientOf(d.next, link)
	if link.Relation == ontology.ActsFor {
		var err error
		if link.Agency, err = d.newAgency(link, edit); err != nil {
			return nil, err
		}
	} else if edit.Indirect || edit.Ceiling != 0 {
		return nil, fault.New(fault.Invalid, "Only actsFor takes indirect or a ceiling.")
	}
	if patient != nil {
		d.patient = patient.ID
		if agency := d.Agency(d.Actor.Person, patient, false); agency != nil {
			link.Proxy = &graph.Proxy{Agent: d.Actor.Person, Ceiling: agency.Agency.Ceiling}
		}
	}
	return link, nil
}

// wardFor returns the ward that a bed or room counts as. Any other id stays as it is.
func (d *draft) wardFor(id string) string {
	if ward := d.WardOf(d.Graph.Vertex(id)); ward != nil {
		return ward.ID
	}
	return id
}

func zoneOf(g *graph.Graph, institution string) string {
	if v := g.Vertex(institution); v != nil {
		return v.TimeZone
	}
	return ""
}

// completeSchedule tidies a schedule and, unless it names a first day, starts it on the day before
// an instant if its rule allows, so that a night already under way counts.
func completeSchedule(given *graph.Schedule, from time.Time, zone string) (*graph.Schedule, error) {
	s := *given
	s.Rule = strings.TrimPrefix(strings.ToUpper(strings.TrimSpace(s.Rule)), "RRULE:")
	if s.Since == "" {
		first := from.In(schedule.Zone(zone))
		if schedule.IgnoresFirstDay(s.Rule) {
			first = first.AddDate(0, 0, -1)
		}
		s.Since = first.Format(time.DateOnly)
	}
	return &s, invalid(schedule.Validate(&s))
}

// mayName lets a link name someone by exact id whom its author could not look up.
func (d *draft) mayName(relation string, v *graph.Vertex) bool {
	switch {
	case v == nil || v.MergedInto != "":
		return false
	case v.Kind == ontology.Patient:
		return d.MayLink(relation, v)
	}
	// A relative whom the operator made, and who is nobody's yet, tells nothing about any patient.
	self := d.Graph.Vertex(d.Actor.Person)
	return relation == ontology.ActsFor && self != nil && self.Kind == ontology.Patient && unclaimed(v)
}

// unclaimed holds for a node that the operator made and has left untouched.
func unclaimed(v *graph.Vertex) bool {
	for range v.AllEdges() {
		return false
	}
	return v.Registrar == ""
}

func later(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}

// institutionFor says whom the operator draws a link for: the institution of its unit, or the only
// one that its member of staff works at. A patient's own links belong to none.
func institutionFor(w access.World, link *graph.Link) string {
	if relation := w.Ontology.Relations.Get(link.Relation); relation == nil || slices.Contains(relation.DrawnBy, string(ontology.Patient)) {
		return ""
	}
	for _, id := range []string{link.Target, link.Source} {
		if institution := w.InstitutionOf(w.Graph.Vertex(id)); institution != nil {
			return institution.ID
		}
	}
	positions := w.Positions(graph.Actor{Person: link.Source})
	if len(positions) == 0 || slices.ContainsFunc(positions, func(p access.Position) bool { return p.Institution != positions[0].Institution }) {
		return ""
	}
	return positions[0].Institution.ID
}

// alreadyDrawn finds a link that makes the new one needless. With two, ending one would not end access.
func (d *draft) alreadyDrawn(link *graph.Link, edit LinkEdit, drafted []*graph.Link) *graph.Link {
	if source := d.Graph.Vertex(link.Source); source != nil {
		for _, edge := range source.Out(link.Relation) {
			if edge.Target == link.Target && edge.Origin == "" && d.Link(edge.ID) != nil && d.next.Link(edge.ID).EndedBy == nil {
				drafted = append(slices.Clip(drafted), edge.Link)
			}
		}
	}
	wanted := link.Period
	if edit.Until.IsZero() && edit.LastDay.IsZero() && link.Relation == ontology.Treats {
		// The default year starts anew with every call, so a repeated call would never be covered.
		wanted.Until = wanted.Until.Add(-24 * time.Hour)
	}
	for _, other := range drafted {
		twin := *other
		twin.ID, twin.Period, twin.PeriodChosen = link.ID, link.Period, false
		if other.Covers(wanted) && same(&twin, link) {
			return other
		}
	}
	return nil
}

func (d *draft) tellOfLink(link *graph.Link) {
	patient := view.PatientOf(d.next, link)
	if link.Agency != nil && link.Agency.Unconfirmed {
		d.open(&graph.Case{Kind: graph.NewAgent, Person: link.Target, Object: link.ID})
	} else if patient != nil && patient.ID != d.Actor.Person && link.Relation != ontology.AdmittedTo && link.Relation != ontology.RelatedTo {
		d.tell(patient.ID, notify.Linked, link.ID)
	}
}

// EndLink ends a link now. One that is over already stays as it is.
func (s *Service) EndLink(ctx context.Context, actor graph.Actor, id string) (*view.Link, error) {
	v, err := s.change(ctx, actor, "endLink", func(d *draft) error { return d.endLink(id) })
	if err != nil {
		return nil, err
	}
	return v.Shown(v.Graph.Link(id)), nil
}

// linkToEdit returns a copy of a link that the actor may see.
func (d *draft) linkToEdit(id string) (*graph.Link, error) {
	old := d.Link(id)
	if old == nil {
		return nil, fault.Missing("link")
	}
	if patient := view.PatientOf(d.Graph, old); patient != nil {
		d.patient = patient.ID
	}
	return new(*old), nil
}

func (d *draft) endLink(id string) error {
	link, err := d.linkToEdit(id)
	if err != nil {
		return err
	}
	d.end(link)
	if link.Relation == ontology.MemberOf {
		for _, seat := range d.seatsHeldBy(link) {
			d.end(seat)
		}
	}
	return nil
}

func (d *draft) end(link *graph.Link) {
	link.Period, link.EndedBy = link.EndedAt(d.Now), cmp.Or(link.EndedBy, &d.Actor)
	d.put("", link)
}

// seatsHeldBy returns copies of the seats in teams that an import gave someone, and that must end with a
// post because no other such post outlasts it. A seat is a membership too, and would keep their role alive unnoticed.
func (d *draft) seatsHeldBy(post *graph.Link) (seats []*graph.Link) {
	if d.Graph.Vertex(post.Target).Kind == ontology.Team {
		return nil
	}
	for _, other := range d.outlasting(post) {
		if d.Graph.Vertex(other.Target).Kind != ontology.Team {
			return nil
		}
		if other.Origin != "" {
			seats = append(seats, new(*other))
		}
	}
	return seats
}

// outlasting returns someone's other memberships in the role of a post that go on once that is over, as they are drafted.
func (d *draft) outlasting(post *graph.Link) (others []*graph.Link) {
	end := later(d.Now, post.Until)
	if post.EndedBy != nil {
		end = d.Now
	}
	for _, edge := range d.Graph.Vertex(post.Source).Out(ontology.MemberOf) {
		other := edge.Link
		if i, drafted := d.index[factKey{other.Sort(), other.ID}]; drafted {
			other = d.entries[i].fact.(*graph.Link)
		}
		if other.ID != post.ID && other.Role == post.Role && other.Institution == post.Institution && !other.Over(end) && !other.Empty() {
			others = append(others, other)
		}
	}
	return others
}

func (d *draft) vetLink(old, link *graph.Link) error {
	m := matter{action: "drawLink", entity: "Link", patient: view.PatientOf(d.next, link), institution: d.linkOwner(link)}
	m.attributes = meta.Attributes{
		"relation": link.Relation, "roles": d.lineage(link.Role), "drawnBy": d.Ontology.Relations.Get(link.Relation).DrawnBy,
		"imported": link.Origin != "" && !widenedByHand(old, link) && !strings.HasPrefix(link.Origin, StayOrigin),
	}
	if !link.Until.IsZero() {
		m.attributes["length"] = link.Until.Sub(later(d.Now, link.From))
	}
	if old != nil && link.Agency != nil && *link.Agency != *old.Agency {
		return d.vetAgency(m)
	}
	if old != nil && (link.EndedBy != nil || shortens(old, link)) {
		m.action, m.protective = "endLink", m.patient != nil && d.SpeaksFor(m.patient)
	}
	if err := d.consult(m); err != nil {
		return err
	}
	// Such a link may open nothing today, and everything once a patient arrives.
	if m.action == "drawLink" && link.Source == d.Actor.Person && (m.patient == nil || m.patient.ID != d.Actor.Person) {
		return errSelfWidening
	}
	return nil
}

// widenedByHand holds where an edit gives a link more days or other hours. A last day that was
// chosen earlier does not count, or no file could carry that link again.
func widenedByHand(old, link *graph.Link) bool {
	return old != nil && (link.PeriodChosen && !old.Covers(link.Period) || old.Shift != link.Shift)
}

// shortens reports whether a link differs from its stored version by an earlier end alone.
func shortens(old, link *graph.Link) bool {
	twin := *old
	twin.Until, twin.PeriodChosen = link.Until, link.PeriodChosen
	return !link.Covers(old.Period) && same(&twin, link)
}

// linkOwner returns the institution to which the link and all of its wards and teams belong, or "".
func (d *draft) linkOwner(link *graph.Link) string {
	owner := link.Institution
	if d.CountsAt(link, d.Actor.Institution) {
		owner = d.Actor.Institution
	}
	for _, id := range []string{link.Target, link.Source} {
		unit := d.Graph.Vertex(id)
		if unit == nil || !unit.Kind.IsUnit() {
			continue
		}
		adopted := id == link.Source && link.Relation == ontology.PartOf && unclaimed(unit)
		if owner = cmp.Or(owner, d.Owner(unit)); owner != d.Owner(unit) && !adopted {
			return ""
		}
	}
	return owner
}
