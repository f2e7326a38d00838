package schedule_test

import (
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/schedule"
)

// In 2031 Berlin's clocks go forward on 30 March and back on 26 October; New York's on 9 March and 2 November.
func TestWindow(t *testing.T) {
	for _, c := range []struct{ name, rule, hours, zone, at, want string }{
		{"after midnight is still Friday's shift", "FREQ=WEEKLY;BYDAY=FR", "22:00-06:00", "Europe/Berlin", "03-08 04:59", "03-07 21:00 03-08 05:00"},
		{"the end is outside", "FREQ=WEEKLY;BYDAY=FR", "22:00-06:00", "Europe/Berlin", "03-08 05:00", "03-14 21:00 03-15 05:00"},
		{"a night of seven hours", "FREQ=DAILY", "22:00-06:00", "Europe/Berlin", "03-30 00:00", "03-29 21:00 03-30 04:00"},
		{"a night of nine hours", "FREQ=DAILY", "22:00-06:00", "Europe/Berlin", "10-26 04:30", "10-25 20:00 10-26 05:00"},
		{"a skipped start", "FREQ=DAILY", "02:30-08:00", "Europe/Berlin", "03-30 00:00", "03-30 01:30 03-30 06:00"},
		{"a skipped start in the west", "FREQ=DAILY", "02:30-08:00", "America/New_York", "03-09 00:00", "03-09 07:30 03-09 12:00"},
		{"a repeated start", "FREQ=DAILY", "02:30-08:00", "Europe/Berlin", "10-26 00:00", "10-26 00:30 10-26 07:00"},
		{"a repeated start in the west", "FREQ=DAILY", "01:30-08:00", "America/New_York", "11-02 00:00", "11-02 05:30 11-02 13:00"},
		{"the local day, not UTC's", "FREQ=WEEKLY;BYDAY=MO", "07:00-07:00", "Pacific/Auckland", "03-09 00:00", "03-09 18:00 03-10 18:00"},
		{"every other week from the first day", "FREQ=WEEKLY;INTERVAL=2", "08:00-16:00", "", "03-04 00:00", "03-17 08:00 03-17 16:00"},
		{"the last Friday", "FREQ=MONTHLY;BYDAY=-1FR", "08:00-16:00", "", "03-04 00:00", "03-28 08:00 03-28 16:00"},
		{"a count runs out", "FREQ=DAILY;COUNT=2", "08:00-16:00", "", "03-04 16:00", ""},
		{"until takes in its day", "FREQ=DAILY;UNTIL=20310305", "08:00-16:00", "", "03-05 00:00", "03-05 08:00 03-05 16:00"},
	} {
		s := &graph.Schedule{Rule: c.rule, Since: "2031-03-03", Start: c.hours[:5], End: c.hours[6:]}
		at, err := time.Parse("2006-01-02 15:04", "2031-"+c.at)
		if err != nil || schedule.Validate(s) != nil {
			t.Fatal(c.name, err, schedule.Validate(s))
		}
		got := ""
		if window, found := schedule.Window(s, schedule.Zone(c.zone), at); found {
			got = window.From.Format("01-02 15:04 ") + window.Until.Format("01-02 15:04")
		}
		if got != c.want {
			t.Errorf("%s: got %q, want %q (UTC)", c.name, got, c.want)
		}
	}
}

func TestUntilIsHeldAgainstTheStartInItsZone(t *testing.T) {
	for _, c := range []struct{ until, hours, zone, last string }{
		{"20270106T045959Z", "08:00-16:00", "America/New_York", "01-05"},
		{"20270106T045959Z", "22:00-06:00", "America/New_York", "01-05"},
		{"20270106T025959Z", "22:00-06:00", "America/New_York", "01-04"},
		{"20270106T130000Z", "08:00-16:00", "America/New_York", "01-06"},
		{"20270106T125959Z", "08:00-16:00", "America/New_York", "01-05"},
		{"20270105T180000Z", "07:00-15:00", "Pacific/Auckland", "01-06"},
		{"20270105T175959Z", "07:00-15:00", "Pacific/Auckland", "01-05"},
		{"20270105T100000Z", "00:00-08:00", "Pacific/Kiritimati", "01-06"},
		{"20270106T000000Z", "08:00-16:00", "", "01-05"},
		{"20270314T115959Z", "08:00-16:00", "America/New_York", "03-13"},
		{"20270314T120000Z", "08:00-16:00", "America/New_York", "03-14"}, // The clocks have gone forward.
		{"20270106T080000", "08:00-16:00", "America/New_York", "01-06"},
		{"20270106T075959", "08:00-16:00", "America/New_York", "01-05"},
		{"20270106T075959", "08:00-16:00", "Pacific/Auckland", "01-05"},
		{"20270106", "23:59-06:00", "America/New_York", "01-06"},
		{"20270106", "00:00-06:00", "Pacific/Auckland", "01-06"},
	} {
		s, zone := &graph.Schedule{Rule: "FREQ=DAILY;UNTIL=" + c.until, Since: "2027-01-01", Start: c.hours[:5], End: c.hours[6:]}, schedule.Zone(c.zone)
		var last graph.Period
		for next, found := schedule.Window(s, zone, time.Time{}); found; next, found = schedule.Window(s, zone, next.Until) {
			last = next
		}
		if got := last.From.In(zone).Format("01-02 15:04-") + last.Until.In(zone).Format("15:04"); got != c.last+" "+c.hours {
			t.Errorf("%+v: the last is %s", c, got)
		}
	}
}

func TestDescribe(t *testing.T) {
	for _, c := range []struct{ rule, zone, want string }{
		{"FREQ=DAILY", "", "daily from 08:00 to 16:00"},
		{"FREQ=DAILY;UNTIL=20270106", "", "daily from 08:00 to 16:00, through 6 January 2027"},
		{"UNTIL=20270106T075959;FREQ=DAILY", "", "daily from 08:00 to 16:00, through 5 January 2027"},
		{"FREQ=WEEKLY;UNTIL=20270106T045959Z;BYDAY=TU", "America/New_York", "on Tuesdays from 08:00 to 16:00, through 5 January 2027"},
		{"FREQ=MONTHLY;UNTIL=20270105T190000Z", "Pacific/Auckland", "on set days from 08:00 to 16:00, through 6 January 2027"},
		{"FREQ=DAILY;UNTIL=20270106T045959Z", "", "daily from 08:00 to 16:00, starting no later than 6 January 2027, 04:59 UTC"},
	} {
		if got := schedule.Describe(&graph.Schedule{Rule: c.rule, Start: "08:00", End: "16:00", Zone: c.zone}); got != c.want {
			t.Errorf("%s: got %q, want %q", c.rule, got, c.want)
		}
	}
}

func TestValidate(t *testing.T) {
	for rule, want := range map[string]string{
		"FREQ=SECONDLY":                       "not understood",
		"FREQ=DAILY;BYHOUR=3":                 "not understood",
		"FREQ=MONTHLY;BYDAY=53MO":             "not understood",
		"FREQ=DAILY;FREQ=WEEKLY":              "repeated",
		"BYDAY=MO":                            "FREQ is required",
		"FREQ=WEEKLY;BYDAY=XX":                "XX",
		"FREQ=DAILY;UNTIL=20310303T075959":    "before the first start",
		"FREQ=DAILY;UNTIL=20310302T120000Z":   "before the first start",
		"FREQ=DAILY;UNTIL=00010101":           "no day at all",
		"FREQ=DAILY;UNTIL=20311301":           "out of range",
		"FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30": "no day at all",
	} {
		if err := schedule.Validate(&graph.Schedule{Rule: rule, Since: "2031-03-03", Start: "08:00", End: "16:00"}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", rule, err, want)
		}
	}
}

func FuzzAValidRuleCanBeEvaluated(f *testing.F) {
	for _, rule := range []string{"FREQ=YEARLY;BYMONTH=12;BYDAY=5MO", "FREQ=MONTHLY;BYDAY=-5SU,5SA", "FREQ=WEEKLY;BYDAY=MO,FR;BYSETPOS=-1"} {
		f.Add(rule)
	}
	f.Fuzz(func(t *testing.T, rule string) {
		s, at := &graph.Schedule{Rule: rule, Since: "2031-03-03", Start: "22:00", End: "06:00"}, time.Date(2060, 1, 1, 0, 0, 0, 0, time.UTC)
		if schedule.Validate(s) != nil {
			return
		}
		if window, found := schedule.Window(s, time.UTC, at); found && (window.Over(at) || window.Until.Sub(window.From) != 8*time.Hour) {
			t.Errorf("got %v", window)
		}
	})
}
