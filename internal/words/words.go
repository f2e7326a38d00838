// Package words puts counts, lists and spans of time into plain English.
package words

import (
	"fmt"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

// Count gives "1 record" or "3 records".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// List gives "a, b and c".
func List(items []string) string {
	if len(items) < 2 {
		return strings.Join(items, "")
	}
	return strings.Join(items[:len(items)-1], ", ") + " and " + items[len(items)-1]
}

// Titles quotes the first few titles and counts the rest.
func Titles(titles []string) string {
	const shown = 3
	var parts []string
	for i, title := range titles {
		if i == shown && len(titles) > shown+1 {
			parts = append(parts, Count(len(titles)-shown, "more record"))
			break
		}
		parts = append(parts, "“"+title+"”")
	}
	return List(parts)
}

// Span gives a duration in its two largest units, to the nearest minute: "2 days", "1 hour and 30 minutes".
func Span(d time.Duration) string {
	if d < time.Minute {
		return "less than a minute"
	}
	const day = 24 * time.Hour
	large, small, units := time.Hour, time.Minute, [2]string{"hour", "minute"}
	if d.Round(time.Minute) >= 2*day {
		large, small, units = day, time.Hour, [2]string{"day", "hour"}
	}
	d = d.Round(small)
	var parts []string
	for i, n := range []time.Duration{d / large, d % large / small} {
		if n > 0 {
			parts = append(parts, Count(int(n), units[i]))
		}
	}
	return List(parts)
}

// Day gives the day that a time has in its own location: "3 May 2019".
func Day(at time.Time) string { return at.Format("2 January 2006") }

// Instant gives a time in an IANA zone, which it names.
func Instant(at time.Time, zone string) string {
	location, err := time.LoadLocation(zone)
	if err != nil {
		location = time.UTC
	}
	return at.In(location).Format("2 January 2006, 15:04 MST")
}

// Lower fits a label into the middle of a sentence. It leaves "EKG technician" and "X-ray" alone.
func Lower(label string) string {
	first, size := utf8.DecodeRuneInString(label)
	if second, _ := utf8.DecodeRuneInString(label[size:]); !unicode.IsLower(second) {
		return label
	}
	return string(unicode.ToLower(first)) + label[size:]
}

// Sentence gives text a capital and a full stop.
func Sentence(text string) string {
	if text == "" {
		return ""
	}
	first, size := utf8.DecodeRuneInString(text)
	return string(unicode.ToUpper(first)) + strings.TrimSuffix(text[size:], ".") + "."
}
