package view

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/names"
)

// sought is the text of one search.
type sought struct {
	text  string
	terms []term
	// name is where each name in turn is folded, and scratch where its fits are kept.
	name    []byte
	scratch []fit
}

// term is one word of a search, with the part of a date that it could be.
type term struct {
	word  []byte
	month time.Month
	day   int
	// dated is the start of a date as YYYY-MM-DD, such as "2019" or "2019-05".
	dated bool
}

// fit is how well a term is found in a name. A higher one is better.
type fit int

const (
	absent fit = iota
	insideWord
	atWordStart
)

func newSought(text string) *sought {
	s := &sought{text: strings.TrimSpace(text)}
	for word := range strings.FieldsSeq(Fold(text)) {
		// A title may be pasted as it is shown: "Blood Pressure, 3 May 2019".
		if bare := strings.TrimSuffix(word, ","); bare != "" {
			word = bare
		}
		s.terms = append(s.terms, newTerm(word))
	}
	return s
}

func newTerm(word string) term {
	const shortest = 3 // Less would match a year or a month by chance.
	t := term{word: []byte(word)}
	if len(word) < shortest {
		t.day, _ = strconv.Atoi(word) // It stays 0 for a word, and no day is 0.
		return t
	}
	t.dated = strings.Trim(word, "0123456789-") == ""
	for month := time.January; month <= time.December; month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), word) {
			t.month = month
		}
	}
	return t
}

func (t term) mayBeDate() bool { return t.dated || t.month != 0 || t.day != 0 }

func (t term) isOf(day time.Time) bool {
	if t.dated {
		var written [len(time.DateOnly)]byte
		return bytes.HasPrefix(day.AppendFormat(written[:0], time.DateOnly), t.word)
	}
	return t.month == day.Month() || t.day == day.Day()
}

// fits appends the fit of each term in a name.
func (s *sought) fits(to []fit, name string) []fit {
	s.name = appendFolded(append(s.name[:0], ' '), name)
	for _, t := range s.terms {
		switch {
		case !bytes.Contains(s.name, t.word):
			to = append(to, absent)
		case startsWord(s.name, t.word):
			to = append(to, atWordStart)
		default:
			to = append(to, insideWord)
		}
	}
	return to
}

// fitsOfChart finds each term in a patient's name, or as one of their numbers.
func (s *sought) fitsOfChart(g *graph.Graph, patient *graph.Vertex) []fit {
	fits, bearers := s.fits(nil, patient.Name), append(g.Merged(patient), patient)
	for i, t := range s.terms {
		if slices.ContainsFunc(bearers, func(one *graph.Vertex) bool { return likenessOf(one.Node, string(t.word)) != unlike }) {
			fits[i] = atWordStart
		}
	}
	return fits
}

// fitOfRecord gives the worst fit of any term in a record's title, date or patient. A patient alone
// finds no records, or their whole chart would bury them. Nor does a month alone, which may begin a name.
func (s *sought) fitOfRecord(record *Node, ofPatient []fit) fit {
	s.scratch = s.fits(s.scratch[:0], record.Name)
	worst, byTitleOrYear, byDate, byPatient := atWordStart, false, false, false
	for i, t := range s.terms {
		f := max(s.scratch[i], ofPatient[i])
		byTitleOrYear, byPatient = byTitleOrYear || s.scratch[i] != absent && s.scratch[i] == f, byPatient || ofPatient[i] != absent
		if f != atWordStart && t.mayBeDate() {
			if day := record.Day(); !day.IsZero() && t.isOf(day) {
				f, byDate, byTitleOrYear = atWordStart, true, byTitleOrYear || t.dated
			}
		}
		if worst = min(worst, f); worst == absent {
			return absent
		}
	}
	wholeTitle := slices.Min(s.scratch)
	if byTitleOrYear || byDate && (byPatient || len(s.terms) > 1) {
		return worst
	}
	return wholeTitle
}

func startsWord(name, term []byte) bool {
	for i, c := range name {
		if c == ' ' && bytes.HasPrefix(name[i+1:], term) {
			return true
		}
	}
	return false
}

// appendFolded is Fold without an allocation for plain letters.
func appendFolded(to []byte, text string) []byte {
	start := len(to)
	to = append(to, text...)
	for i, c := range to[start:] {
		if c > unicode.MaxASCII {
			return append(to[:start], Fold(text)...)
		} else if 'A' <= c && c <= 'Z' {
			to[start+i] += 'a' - 'A'
		}
	}
	return to
}

// Fold removes case and accents.
func Fold(text string) string { return names.Fold(text) }
