package schedule

import (
	"regexp"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/words"
)

// until is a rule's UNTIL: the latest that an occurrence may start. One that has started runs to its end.
type until struct {
	set bool
	// at is an instant if utc is set, and else a wall time, given as if in UTC.
	at  time.Time
	utc bool
}

var untilPart = regexp.MustCompile(`(?:^|;)UNTIL=(\d{8})(T\d{6})?(Z?)`)

// untilOf reads the three forms of RFC 5545: a time in UTC, a local time, and a date, which takes in its whole day.
func untilOf(rule string) until {
	part := untilPart.FindStringSubmatch(rule)
	if part == nil {
		return until{}
	} else if part[2] == "" {
		part[2] = "T235959"
	}
	at, _ := time.Parse("20060102T150405", part[1]+part[2]) // One that is no date admits nothing.
	return until{set: true, at: at, utc: part[3] != ""}
}

// admits reports whether an occurrence may start at a wall time, given as if in UTC.
func (u until) admits(start time.Time, zone *time.Location) bool {
	if u.utc {
		start = Instant(start, zone)
	}
	return !u.set || !start.After(u.at)
}

// describe names the last day on which the hours may start. Without a zone, a time in UTC gives no such day.
func (u until) describe(s *graph.Schedule) string {
	if !u.set {
		return ""
	} else if u.utc && s.Zone == "" {
		return ", starting no later than " + words.Instant(u.at, "UTC")
	}
	start, _ := sinceMidnight(s.Start)
	last := u.at.Truncate(day).Add(day)
	for !u.admits(last.Add(start), Zone(s.Zone)) {
		last = last.Add(-day)
	}
	return last.Format(", through 2 January 2006")
}
