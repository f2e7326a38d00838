package codes

import (
	"bytes"
	_ "embed"
	"sync"

	"github.com/wardmesh/wardmesh/internal/ingest/codetable"
)

//go:embed segments.csv
var shippedSegments []byte

var segments = sync.OnceValue(func() *codetable.Table[string] {
	rows, err := codetable.Format[string]{
		Columns: []string{"system", "code", "segment", "note"},
		Meaning: func(row codetable.Row) (string, error) { return row["segment"], nil },
		Spell:   anyCase,
	}.Read("the shipped categories", bytes.NewReader(shippedSegments))
	if err != nil {
		panic(err) // The file is part of the program, and the tests read it.
	}
	return rows
})

// Segment returns the segment that a category of results belongs to.
func Segment(system, code string) (segment string, known bool) {
	return segments().Lookup(codetable.SystemOf(system), code)
}
