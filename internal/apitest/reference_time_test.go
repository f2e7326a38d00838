package apitest

import (
	"math/rand/v2"
	"slices"
	"strings"
	"time"
)

// refSchedule is some hours of every nth day, or of some weekdays.
type refSchedule struct {
	zone       *time.Location
	since      time.Time // a date, as midnight UTC
	everyNth   int
	weekdays   []time.Weekday
	start, end time.Duration
	// until is the rule's UNTIL as it is written, or empty.
	until string
}

// outlives reports whether the hours of a date start after the rule's UNTIL. It writes the start in
// the form that UNTIL has, and compares the two texts.
func (s *refSchedule) outlives(date time.Time) bool {
	start := date.Add(s.start)
	if strings.HasSuffix(s.until, "Z") {
		start = refInstant(start, s.zone)
	}
	return start.Format(refUntilLayout)[:len(s.until)] > s.until
}

// The three forms of UNTIL are the first 8, 15 and 16 characters of this one.
const refUntilLayout = "20060102T150405Z"

// anyUntil gives a third of the schedules an end, a few days on and close to a start. It has dice of
// its own, so that it does not change the rest of a history.
func (h *propHistory) anyUntil(s *refSchedule) string {
	dice := rand.New(rand.NewPCG(uint64(h.now().Unix()), uint64(s.start+s.end)))
	if dice.IntN(3) > 0 {
		return ""
	}
	days := 4 + dice.IntN(3)
	if s.weekdays != nil {
		days += 3 // It takes a week to be sure of one of them.
	}
	at, length := s.since.AddDate(0, 0, days).Add(s.start), []int{8, 15, 16}[dice.IntN(3)]
	if length == 16 {
		at = refInstant(at, s.zone)
	}
	return at.Add([]time.Duration{-time.Second, 0, time.Hour}[dice.IntN(3)]).Format(refUntilLayout)[:length]
}

// refInstant is when a zone's clocks show a time, given as UTC. A time that comes twice is the
// first, and one that is skipped moves forward. time.Date promises neither.
func refInstant(clock time.Time, zone *time.Location) time.Time {
	offset := func(t time.Time) time.Duration {
		_, seconds := t.In(zone).Zone()
		return time.Duration(seconds) * time.Second
	}
	earlier, later := offset(clock.Add(-day)), offset(clock.Add(day))
	if offset(clock.Add(-earlier)) != earlier && offset(clock.Add(-later)) == later {
		return clock.Add(-later)
	}
	return clock.Add(-earlier)
}

func refDate(t time.Time, zone *time.Location) time.Time {
	year, month, date := t.In(zone).Date()
	return time.Date(year, month, date, 0, 0, 0, 0, time.UTC)
}

// spans has every occurrence that can touch [from, until].
func (s *refSchedule) spans(from, until time.Time) (spans []refSpan) {
	if s == nil {
		return nil
	}
	for date := refDate(from, s.zone).Add(-day); !date.After(refDate(until, s.zone)); date = date.Add(day) {
		if date.Before(s.since) || s.outlives(date) || int(date.Sub(s.since)/day)%s.everyNth != 0 || s.weekdays != nil && !slices.Contains(s.weekdays, date.Weekday()) {
			continue
		}
		end := s.end
		if end <= s.start {
			end += day
		}
		spans = append(spans, refSpan{refInstant(date.Add(s.start), s.zone), refInstant(date.Add(end), s.zone)})
	}
	return spans
}

// covers is always true without a schedule.
func (s *refSchedule) covers(t time.Time) bool {
	return s == nil || slices.ContainsFunc(s.spans(t, t), func(span refSpan) bool { return span.holds(t) })
}

// boundaries are the instants in (after, until] at which anything starts or ends, in order.
func (w *refWorld) boundaries(after, until time.Time) (instants []time.Time) {
	add := func(spans ...refSpan) {
		for _, span := range spans {
			instants = append(instants, span.from, span.until)
		}
	}
	for _, l := range w.links {
		if !l.over(after) {
			add(append(l.shift.spans(after, until), l.refSpan)...)
		}
		if l.guardian {
			instants = append(instants, w.majority(l))
		}
	}
	for _, g := range w.grants {
		if !g.over(after) {
			add(append(g.schedule.spans(after, until), g.refSpan)...)
			for _, item := range g.items {
				add(item.witnessed)
			}
		}
	}
	for _, c := range w.teams {
		for _, s := range c.steps {
			if !c.closed && !s.completed {
				add(refSpan{s.from, c.deadline(s)})
			}
		}
	}
	for _, death := range w.deaths {
		instants = append(instants, death.careEnds)
	}
	for _, e := range w.emergencies {
		add(e.refSpan)
	}
	for _, p := range w.passes {
		add(p.refSpan)
	}
	instants = refFilter(instants, func(t time.Time) bool { return t.After(after) && !t.After(until) })
	slices.SortFunc(instants, time.Time.Compare)
	return slices.CompactFunc(instants, time.Time.Equal)
}
