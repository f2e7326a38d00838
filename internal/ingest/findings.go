// Package ingest holds what every importer needs: finding files, opening them however they were
// saved, and telling the operator what was found in them. Its sub-packages know the formats.
package ingest

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/words"
)

// Place is a line of a file. Line 0 stands for the whole file.
type Place struct {
	File string
	Line int
}

func (p Place) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d", p.File, p.Line)
}

func (p Place) compare(other Place) int {
	return cmp.Or(cmp.Compare(p.File, other.File), cmp.Compare(p.Line, other.Line))
}

// Warning is one sort of thing that an import went on in spite of.
type Warning struct {
	Message string
	Count   int
	// First is the earliest place where it arose, and Example what stands there.
	First   Place
	Example string
}

// Warnings groups warnings by their message. The zero value is empty.
type Warnings struct{ byMessage map[string]Warning }

// Add notes one occurrence.
func (w *Warnings) Add(message string, at Place, example string) {
	if w.byMessage == nil {
		w.byMessage = map[string]Warning{}
	}
	warning := w.byMessage[message]
	if warning.Count == 0 || at.compare(warning.First) < 0 {
		warning.Message, warning.First, warning.Example = message, at, Tidy(example)
	}
	warning.Count++
	w.byMessage[message] = warning
}

// List returns the warnings in the order of their messages.
func (w *Warnings) List() []Warning {
	return slices.SortedFunc(maps.Values(w.byMessage), func(a, b Warning) int { return cmp.Compare(a.Message, b.Message) })
}

// Problems is the error for input that must be mended before any of it is imported.
// The zero value is empty.
type Problems struct {
	lines []string
	count int
}

// maxListed keeps a file that is wrong throughout from flooding the terminal.
const maxListed = 100

// Add notes a problem.
func (p *Problems) Add(at Place, format string, args ...any) {
	if p.count++; p.count <= maxListed {
		p.lines = append(p.lines, fmt.Sprintf("%s: %s", at, fmt.Sprintf(format, args...)))
	}
}

// Err returns the problems as an error, or nil if there are none.
func (p *Problems) Err() error {
	if p.count == 0 {
		return nil
	}
	return p
}

func (p *Problems) Error() string {
	text := fmt.Sprintf("nothing was imported, because of %s:\n  %s", words.Count(p.count, "problem"), strings.Join(p.lines, "\n  "))
	if p.count > maxListed {
		text += fmt.Sprintf("\n  and %d more", p.count-maxListed)
	}
	return text
}
