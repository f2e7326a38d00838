package fhir

import (
	"fmt"
	"regexp"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

// Exporters write year 1 and year 9999 for "unknown" and "never". Kept as they are, the first
// would read as an open end and the second overflow when a follow-up is added.
var (
	earliest = time.Date(1000, time.January, 1, 0, 0, 0, 0, time.UTC)
	latest   = time.Date(9000, time.January, 1, 0, 0, 0, 0, time.UTC)
)

var dateForms = []struct {
	layout              string
	years, months, days int
}{
	{layout: time.RFC3339},
	{layout: "2006-01-02T15:04:05Z0700"},
	{layout: "2006-01-02T15:04Z07:00"},
	{layout: time.DateOnly, days: 1},
	{layout: "2006-01", months: 1},
	{layout: "2006", years: 1},
}

var (
	leapSecond = regexp.MustCompile(`(T\d\d:\d\d:)60`)
	timeOfDay  = regexp.MustCompile(`[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?$`)
)

// parseBirthDate takes the day as it is written. With a time and a zone, it may be another day in UTC.
func parseBirthDate(text string) (time.Time, error) {
	born, err := parseDate(timeOfDay.ReplaceAllString(strings.TrimSpace(text), ""))
	return born.From, err
}

// parseDate returns the span that a dateTime stands for: a whole year, month or day in UTC, or an
// instant. Empty text gives the zero span.
func parseDate(text string) (graph.Period, error) {
	if text = strings.TrimSpace(text); text == "" {
		return graph.Period{}, nil
	}
	// Go knows no leap second, so the second before it stands in.
	usual := leapSecond.ReplaceAllString(strings.Replace(text, " ", "T", 1), "${1}59")
	for _, form := range dateForms {
		if from, err := time.Parse(form.layout, usual); err == nil {
			return graph.Period{From: settle(from), Until: settle(from.AddDate(form.years, form.months, form.days))}, nil
		}
	}
	return graph.Period{}, fmt.Errorf("%.40q is not a FHIR date: write 2024-05-31, or 2024-05-31T14:30:00+02:00 with the time zone", text)
}

func settle(at time.Time) time.Time {
	switch {
	case at.Before(earliest):
		return earliest
	case at.After(latest):
		return latest
	}
	return at.UTC().Truncate(time.Millisecond)
}

type periodJSON struct{ Start, End string }

func (p periodJSON) parse() (graph.Period, error) {
	start, err := parseDate(p.Start)
	if err != nil {
		return graph.Period{}, err
	}
	end, err := parseDate(p.End)
	if end.Until.Equal(latest) {
		end = graph.Period{}
	}
	return graph.Period{From: start.From, Until: end.Until}, err
}
