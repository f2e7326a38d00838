package words_test

import (
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/internal/words"
)

func TestPhrases(t *testing.T) {
	for _, c := range [][2]string{
		{words.Span(48*time.Hour - 40*time.Millisecond), "2 days"},
		{words.Span(24 * time.Hour), "24 hours"},
		{words.Span(73 * time.Hour), "3 days and 1 hour"},
		{words.Span(90 * time.Minute), "1 hour and 30 minutes"},
		{words.Span(time.Second), "less than a minute"},
		{words.Titles([]string{"a"}), "“a”"},
		{words.Titles([]string{"a", "b", "c", "d"}), "“a”, “b”, “c” and “d”"},
		{words.Titles([]string{"a", "b", "c", "d", "e"}), "“a”, “b”, “c” and 2 more records"},
		{words.Lower("Ärztin") + words.Lower("EKG technician") + words.Lower("X-ray") + words.Lower(""), "ärztinEKG technicianX-ray"},
		{words.Sentence("écrit."), "Écrit."},
		{words.Instant(time.Date(2031, 7, 1, 12, 0, 0, 0, time.UTC), "Europe/Berlin"), "1 July 2031, 14:00 CEST"},
	} {
		if c[0] != c[1] {
			t.Errorf("got %q, want %q", c[0], c[1])
		}
	}
}
