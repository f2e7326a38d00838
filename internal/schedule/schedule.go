// Package schedule says when a shift or a recurring grant is on.
//
// An RRULE (RFC 5545) picks the days, and two wall-clock times give the hours. A night from 22:00 to
// 06:00 therefore lasts seven or nine hours when the clocks change, as it does on a ward.
package schedule

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/teambition/rrule-go"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/words"
)

const (
	clockLayout = "15:04"
	maxYears    = 100
	day         = 24 * time.Hour
)

// Only the parts that choose days, with numbers small enough to expand quickly.
var rulePart = regexp.MustCompile(`^(FREQ=(DAILY|WEEKLY|MONTHLY|YEARLY)|INTERVAL=[1-9]\d{0,2}|COUNT=[1-9]\d{0,4}|UNTIL=\d{8}(T\d{6}Z?)?|WKST=[A-Z]{2}|` +
	`BYDAY=([+-]?[1-5])?[A-Z]{2}(,([+-]?[1-5])?[A-Z]{2}){0,34}|BY(MONTH|MONTHDAY|SETPOS)=-?\d{1,2}(,-?\d{1,2}){0,30})$`)

// days are the dates of one rule, expanded as far as anyone has asked.
type days struct {
	sync.Mutex
	// known counts days from 1970.
	known []int32
	next  rrule.Next
	// years is how far ahead of the real dates next runs.
	years int
	until until
}

func dayNumber(date time.Time) int32 { return int32(date.Unix() / int64(day/time.Second)) } //nolint:gosec // Years end at 9999.

func expand(s *graph.Schedule) (*days, error) {
	since, err := time.Parse(time.DateOnly, s.Since)
	if err != nil || since.Year() < 1900 || since.Year() > 9000 {
		return nil, fmt.Errorf("the first day %q is not a date like 2031-03-03", s.Since)
	}
	var keys []string
	for part := range strings.SplitSeq(s.Rule, ";") {
		key, _, _ := strings.Cut(part, "=")
		if !rulePart.MatchString(part) || slices.Contains(keys, key) {
			return nil, fmt.Errorf("the rule's part %q is repeated or not understood: a rule picks days, as in FREQ=WEEKLY;BYDAY=MO,TU", part)
		}
		keys = append(keys, key)
	}
	options, err := rrule.StrToROption(s.Rule)
	if err != nil {
		return nil, fmt.Errorf("the rule is wrong: %w", err)
	}
	// The dates may run a day past UNTIL, since only the hours and the zone tell which is the last.
	end := untilOf(s.Rule)
	if options.Until = since.AddDate(maxYears, 0, 0); end.set && end.at.Before(options.Until) {
		options.Until = end.at.Add(day)
	}
	// The library looks for a day until the year 9999, whatever the end. The calendar repeats every
	// 400 years, so running close to there makes a rule that picks no day quick to find out.
	years := (9899 - since.Year()) / 400 * 400
	options.Dtstart, options.Until = since.AddDate(years, 0, 0), options.Until.AddDate(years, 0, 0)
	rule, err := rrule.NewRRule(*options)
	if err != nil {
		return nil, fmt.Errorf("the rule is wrong: %w", err)
	}
	return &days{next: rule.Iterator(), years: years, until: end}, nil
}

// from returns the first date, as a midnight in UTC, that is not before the given one.
func (d *days) from(date time.Time) (time.Time, bool) {
	d.Lock()
	defer d.Unlock()
	wanted := dayNumber(date)
	for d.next != nil && (len(d.known) == 0 || d.known[len(d.known)-1] < wanted) {
		if next, more := d.next(); more {
			d.known = append(d.known, dayNumber(next.AddDate(-d.years, 0, 0)))
			cachedBytes.Add(4)
		} else {
			d.next = nil
		}
	}
	if i, _ := slices.BinarySearch(d.known, wanted); i < len(d.known) {
		return time.Unix(0, 0).UTC().AddDate(0, 0, int(d.known[i])), true
	}
	return time.Time{}, false
}

func sinceMidnight(clock string) (time.Duration, error) {
	at, err := time.Parse(clockLayout, clock)
	return at.Sub(at.Truncate(day)), err
}

// Validate says what is wrong with a schedule.
func Validate(s *graph.Schedule) error {
	for _, clock := range []string{s.Start, s.End} {
		if _, err := sinceMidnight(clock); err != nil {
			return fmt.Errorf("%q is not a time of day like 06:00 or 22:30", clock)
		}
	}
	d, err := expand(s)
	if err != nil {
		return err
	}
	first, some := d.from(time.Time{})
	if !some {
		return errors.New("the rule picks no day at all")
	}
	// A shift has no zone of its own, so it gets the one in which it would start earliest.
	zone := Zone(cmp.Or(s.Zone, "Etc/GMT-14"))
	if start, _ := sinceMidnight(s.Start); !d.until.admits(first.Add(start), zone) {
		return errors.New("the rule picks no day at all: its UNTIL lies before the first start")
	}
	return nil
}

// Many links share a rule, so expansions are kept, until they take up about maxCachedBytes.
var (
	expansions, zones sync.Map
	cachedBytes       atomic.Int64
)

const maxCachedBytes, iteratorBytes = 64 << 20, 8 << 10

func cachedDays(s *graph.Schedule) *days {
	key := [2]string{s.Rule, s.Since}
	if d, found := expansions.Load(key); found {
		return d.(*days)
	}
	d, err := expand(s)
	if err != nil {
		d = &days{} // A damaged schedule is never on.
	}
	if cachedBytes.Add(iteratorBytes) > maxCachedBytes {
		expansions.Clear()
		cachedBytes.Store(0)
	}
	expansions.Store(key, d)
	return d
}

// Zone returns an IANA time zone. An empty or unknown name is UTC.
func Zone(name string) *time.Location {
	if zone, found := zones.Load(name); found {
		return zone.(*time.Location)
	}
	zone, err := time.LoadLocation(name)
	if err != nil {
		zone = time.UTC
	}
	zones.Store(name, zone)
	return zone
}

// Window returns the occurrence that holds at an instant, or else the next one.
func Window(s *graph.Schedule, zone *time.Location, at time.Time) (window graph.Period, found bool) {
	start, startErr := sinceMidnight(s.Start)
	end, endErr := sinceMidnight(s.End)
	if startErr != nil || endErr != nil {
		return window, false
	}
	if end <= start {
		end += day
	}
	d := cachedDays(s)
	for date, more := d.from(at.UTC().Truncate(day).Add(-3 * day)); more && d.until.admits(date.Add(start), zone); date, more = d.from(date.Add(day)) {
		window = graph.Period{From: Instant(date.Add(start), zone), Until: Instant(date.Add(end), zone)}
		if !window.Over(at) && !window.Empty() {
			return window, true
		}
	}
	return graph.Period{}, false
}

// Instant returns when a zone's clocks show a wall time, given as if in UTC. As RFC 5545 has it, a
// time that comes twice is the first, and one that is skipped takes the offset from before the gap.
// time.Date promises neither.
func Instant(wall time.Time, zone *time.Location) time.Time {
	offsetAt := func(t time.Time) time.Duration {
		_, seconds := t.In(zone).Zone()
		return time.Duration(seconds) * time.Second
	}
	before, after := offsetAt(wall.Add(-day)), offsetAt(wall.Add(day))
	if offsetAt(wall.Add(-before)) != before && offsetAt(wall.Add(-after)) == after {
		return wall.Add(-after)
	}
	return wall.Add(-before)
}

var weekdays = map[string]string{
	"MO": "Mondays", "TU": "Tuesdays", "WE": "Wednesdays", "TH": "Thursdays", "FR": "Fridays", "SA": "Saturdays", "SU": "Sundays",
}

// Describe puts a schedule into words, as far as its rule is a plain one.
func Describe(s *graph.Schedule) string {
	when, rule := "on set days", strings.Trim(untilPart.ReplaceAllString(s.Rule, ""), ";")
	if list, weekly := strings.CutPrefix(rule, "FREQ=WEEKLY;BYDAY="); weekly {
		names := strings.Split(list, ",")
		for i, code := range names {
			names[i] = weekdays[code]
		}
		if !slices.Contains(names, "") {
			when = "on " + words.List(names)
		}
	} else if rule == "FREQ=DAILY" {
		when = "daily"
	}
	return fmt.Sprintf("%s from %s to %s%s", when, s.Start, s.End, untilOf(s.Rule).describe(s))
}

// IgnoresFirstDay reports whether a rule picks the same days whichever day it is counted from.
func IgnoresFirstDay(rule string) bool {
	anchored := strings.Contains(rule, "INTERVAL=") || strings.Contains(rule, "COUNT=") || strings.Contains(rule, "BYSETPOS=")
	return !anchored && (strings.Contains(rule, "FREQ=DAILY") || strings.Contains(rule, "BYDAY="))
}
