package sheetgraph

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/ontology"
)

// forerunners returns the stored links whose access a spell's new link would give again, if they
// have all ended. Earlier are those with the same tie.
func (p *planner) forerunners(s *spell, earlier []*graph.Link) []*graph.Link {
	if s.relation == ontology.AdmittedTo {
		// An admission that starts after the last discharge is a new stay.
		return slices.DeleteFunc(slices.Clone(earlier), func(stay *graph.Link) bool { return !s.From.IsZero() && stay.Over(s.From) })
	}
	if posts := p.linksAt(s.source, s.relation, s.institution.ID); !slices.ContainsFunc(posts, p.isLive) {
		return posts
	}
	return earlier
}

// addLink adds a spell's link. It is reported as a return if it follows links that have all ended,
// since an older copy of a sheet looks just like a newer one.
func (p *planner) addLink(s *spell, link graph.Link, text string, forerunners []*graph.Link) *graph.Link {
	if len(forerunners) == 0 || !p.isLive(&link) || slices.ContainsFunc(forerunners, p.isLive) {
		return p.putLink(Adds, s.row.at, link, text)
	}
	last := slices.MaxFunc(forerunners, func(a, b *graph.Link) int { return a.Until.Compare(b.Until) })
	added := p.putLink(Adds, s.row.at, link, text+" This gives back access that ended on "+lastDay(last.Until, s.institution)+".")
	p.lastChange().Returns = true
	return added
}

// lastDay words the day in which a period ends.
func lastDay(until time.Time, institution *graph.Node) string {
	return until.Add(-time.Nanosecond).In(schedule.Zone(institution.TimeZone)).Format("2 Jan 2006")
}
