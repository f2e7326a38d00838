package view

import (
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/internal/words"
)

// LinkTerms words the days and hours that a change at an instant gave a link, and the limits that it
// took away. The old version is nil for a new link.
func LinkTerms(old, link *graph.Link, at time.Time, zone string) (terms []string) {
	if link.From.After(at) {
		terms = append(terms, "from "+boundary(link.From, zone, false))
	} else if old != nil && old.From.After(at) {
		terms = append(terms, "from now on")
	}
	if !link.Until.IsZero() {
		terms = append(terms, "until "+boundary(link.Until, zone, true))
	} else if old != nil && !old.Until.IsZero() {
		terms = append(terms, "with no last day")
	}
	if link.Shift != nil {
		terms = append(terms, schedule.Describe(link.Shift))
	} else if old != nil && old.Shift != nil {
		terms = append(terms, "at all hours")
	}
	return terms
}

// boundary words the start or the end of a link, as a day if it falls between two days of the zone.
func boundary(at time.Time, zone string, isEnd bool) string {
	local := at.In(schedule.Zone(zone))
	switch before := local.Add(-time.Nanosecond); {
	case before.Day() == local.Day():
		return words.Instant(at, zone)
	case isEnd:
		return "the end of " + words.Day(before)
	}
	return words.Day(local)
}
