package sheetgraph

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

// tie is a link without its time.
type tie struct{ source, relation, target, role string }

// spell is a time for which rows want a link. Its From is zero if they give none.
type spell struct {
	tie
	graph.Period
	row         row
	institution *graph.Node
	// sentence says what the link means, without its time.
	sentence string
	// saysEnd is false for a sheet with no column for the end, which leaves a stored one alone.
	saysEnd bool
	// parts are the rows' own spells.
	parts []*spell
	// links are those that stand for it once it is settled.
	links []*graph.Link
}

func overlap(a, b graph.Period) bool { return !a.Intersect(b).Empty() }

// settle brings the stored links in line with the rows, and returns the spells that these add up to.
func (p *planner) settle(rows []*spell) (settled []*spell) {
	byTie := map[tie][]*spell{}
	for _, s := range rows {
		byTie[s.tie] = append(byTie[s.tie], s)
	}
	for _, s := range rows {
		spells := p.join(byTie[s.tie])
		delete(byTie, s.tie)
		// The present spell has the first pick of the stored links.
		if i := slices.IndexFunc(spells, func(s *spell) bool { return s.Holds(p.Now) }); i > 0 {
			spells = slices.Concat(spells[i:i+1], spells[:i], spells[i+1:])
		}
		for _, joined := range spells {
			p.settleSpell(joined)
		}
		settled = append(settled, spells...)
	}
	return settled
}

// join makes one spell of those that overlap. With two links, ending one would not end access.
func (p *planner) join(rows []*spell) (spells []*spell) {
	slices.SortStableFunc(rows, func(a, b *spell) int { return p.reach(a).From.Compare(p.reach(b).From) })
	for _, s := range rows {
		if len(spells) == 0 || !overlap(p.reach(spells[len(spells)-1]), p.reach(s)) {
			spells = append(spells, new(*s))
		}
		last := spells[len(spells)-1]
		if last.From.Equal(s.From) && !last.Until.Equal(s.Until) && last.saysEnd && s.saysEnd {
			p.problems.Add(s.row.at, "the row says the same as %s, but with another end: remove one of them", last.row.at)
		}
		if s.saysEnd && (!last.saysEnd || !last.Until.IsZero() && !s.Over(last.Until)) {
			last.Until, last.saysEnd = s.Until, true
		}
		last.parts = append(last.parts, s)
	}
	return spells
}

// reach is a spell's period, where one without a start begins now or, if it is over, just before its end.
func (p *planner) reach(s *spell) graph.Period {
	switch {
	case !s.From.IsZero():
		return s.Period
	case s.Over(p.Now):
		return graph.Period{From: s.Until.Add(-time.Nanosecond), Until: s.Until}
	}
	return graph.Period{From: p.Now, Until: s.Until}
}

// storedLinks returns the links of a tie that the actor may see, oldest first.
func (p *planner) storedLinks(t tie, institution string) []*graph.Link {
	links := slices.DeleteFunc(p.linksAt(t.source, t.relation, institution), func(link *graph.Link) bool { return link.Target != t.target || link.Role != t.role })
	slices.SortStableFunc(links, func(a, b *graph.Link) int { return a.From.Compare(b.From) })
	return links
}

func (p *planner) settleSpell(s *spell) {
	stored := p.storedLinks(s.tie, s.institution.ID)
	var endedByHand, running bool
	for _, link := range stored {
		switch undated := s.From.IsZero(); {
		case link.EndedBy != nil && *link.EndedBy != bySheet, link.PeriodChosen && link.Over(p.Now):
			endedByHand = endedByHand || undated || overlap(link.Period, s.Period) || s.Holds(link.Until) && link.Empty()
		case !p.claimed[link.ID] && !link.Empty() && (overlap(link.Period, p.reach(s)) || undated && s.Over(p.Now) && !link.Over(p.Now)):
			p.claimed[link.ID] = true
			s.links, running = append(s.links, link), running || !link.Over(p.Now)
		}
	}
	p.refit(s)
	switch over := s.Over(p.Now); {
	case running || over && (len(s.links) > 0 || s.From.IsZero() || endedByHand):
	case endedByHand:
		p.warnings.Add("Did not bring back a link that someone ended; a row that starts after that end would", s.row.at, s.sentence)
	case len(s.links) > 0 && s.relation == ontology.AdmittedTo && s.Until.IsZero():
		p.warnings.Add("Did not reopen a stay that is over; a later discharge date or a new admission would", s.row.at, s.sentence)
	default:
		p.draw(s, stored)
	}
}

func (p *planner) draw(s *spell, earlier []*graph.Link) {
	link := graph.Link{ID: site.NewID(), Source: s.source, Relation: s.relation, Target: s.target, Role: s.role, Period: s.Period, Institution: s.institution.ID}
	if link.From.IsZero() || len(s.links) > 0 {
		link.From = p.Now
	}
	text := s.sentence + " " + p.during(link.Period, s.institution)
	// A sheet has no shifts, and a renewal must not turn one into the whole day.
	if len(earlier) > 0 && earlier[len(earlier)-1].Shift != nil {
		link.Shift, text = earlier[len(earlier)-1].Shift, text+", on the same shift as before"
	}
	s.links = append(s.links, p.addLink(s, link, text+".", p.forerunners(s, earlier)))
}

// refit gives the spell's links its end and, if they have not begun, its start.
func (p *planner) refit(s *spell) {
	if len(s.links) == 0 {
		return
	}
	last := slices.MaxFunc(s.links, func(a, b *graph.Link) int { return compareEnds(a.Until, b.Until) }).Until
	first := s.links[0].From
	for i, link := range s.links {
		period := link.Period
		if period.From.After(p.Now) && period.From.Equal(first) && !s.Over(p.Now) {
			period.From = cmp.Or(s.From, period.From)
		}
		if s.saysEnd && !link.Over(p.Now) && link.Until.Equal(last) && compareEnds(s.Until, link.Until) > 0 {
			period.Until = s.Until
		} else if !s.Until.IsZero() {
			period = period.EndedAt(s.Until)
		}
		s.links[i] = p.retime(s, link, period)
	}
}

func (p *planner) retime(s *spell, link *graph.Link, period graph.Period) *graph.Link {
	if link.PeriodChosen && !link.Covers(period) {
		period = link.Intersect(period)
		p.warnings.Add("Kept days that someone set by hand, which a row can only shorten", s.row.at, s.sentence+" "+p.during(period, s.institution))
	}
	if period.From.Equal(link.From) && period.Until.Equal(link.Until) {
		p.report.Links.Unchanged++
		return link
	}
	changed, was, will := *link, link.Period, period
	if changed.Period = period; was.From.Equal(will.From) {
		was.From, will.From = time.Time{}, time.Time{}
	}
	text := s.sentence + " " + p.during(will, s.institution) + " (before: " + p.during(was, s.institution) + ")"
	if !p.isLive(link) || compareEnds(period.Until, link.Until) >= 0 {
		updated := p.putLink(Updates, s.row.at, changed, text+".")
		// An older copy of a sheet does not know yet that someone is about to leave.
		p.lastChange().Returns = period.Until.IsZero() && !link.Until.IsZero()
		return updated
	}
	if link.Relation == ontology.MemberOf && !p.isLive(&changed) {
		if text = p.noLonger(link); period.Until.Before(p.Now) && !period.Empty() {
			text += " (last day: " + lastDay(period.Until, s.institution) + ")"
		}
	}
	return p.putLink(Ends, s.row.at, changed, text+".")
}

// compareEnds puts the zero time, which is no end, last.
func compareEnds(a, b time.Time) int {
	if a.IsZero() || b.IsZero() {
		return b.Compare(a)
	}
	return a.Compare(b)
}
