package codes

import (
	"bytes"
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest/codetable"
)

//go:embed labels.csv
var shippedLabels []byte

// Label is what a security label asks for. The zero value is harmless.
type Label struct {
	// Level is the least sensitivity of a record with this label: 0, 4 or 5.
	Level int
	// Withholds keeps the record from the patient and their agents.
	Withholds bool
}

// Labels holds the shipped labels and a site's own.
type Labels struct{ own, shipped *codetable.Table[Label] }

var (
	labelFormat = codetable.Format[Label]{
		Columns:      []string{"system", "code", "meaning", "note"},
		Meaning:      labelOf,
		Spell:        anyCase,
		RefusesBlank: true,
	}
	meanings = map[string]Label{
		"harmless":            {},
		"restricted":          {Level: restricted},
		"personal":            {Level: personal},
		"withheld":            {Withholds: true},
		"restricted withheld": {Level: restricted, Withholds: true},
		"personal withheld":   {Level: personal, Withholds: true},
	}
	joiners = strings.NewReplacer(" and ", " ", "+", " ", ",", " ", ";", " ", "|", " ")
)

// LoadLabels returns the shipped table, overlaid with the file at path unless that is empty.
func LoadLabels(path string) (*Labels, error) {
	shipped, err := labelFormat.Read("the shipped labels", bytes.NewReader(shippedLabels))
	if err != nil {
		return nil, err
	}
	own, err := labelFormat.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return &Labels{own, shipped}, nil
}

// Lookup prefers the site's rows to the shipped ones. It reports false for a label that neither
// knows, which the caller must not take for harmless.
func (l *Labels) Lookup(system, code string) (Label, bool) {
	in := codetable.SystemOf(system)
	for _, rows := range [...]*codetable.Table[Label]{l.own, l.shipped} {
		if label, known := rows.Lookup(in, code); known {
			return label, true
		}
		if label, known := rows.Lookup(anySystem, code); known {
			return label, true
		}
	}
	// Sources copy HL7's R and V into systems of their own. Other letters may mean anything there.
	code = anyCase(in, code)
	if (code == "R" || code == "V") && (in == "" || strings.Contains(string(in), "confidentiality")) {
		return l.shipped.Lookup(codetable.Confidentiality, code)
	}
	return Label{}, false
}

func labelOf(row codetable.Row) (Label, error) {
	words := strings.Fields(joiners.Replace(strings.ToLower(row["meaning"])))
	slices.Sort(words)
	label, known := meanings[strings.Join(words, " ")]
	if !known {
		return label, fmt.Errorf("unknown meaning %q: choose one of %s", row["meaning"], strings.Join(slices.Sorted(maps.Keys(meanings)), ", "))
	}
	if label == (Label{}) && codetable.SystemOf(row["system"]) == anySystem {
		return label, errors.New("a code is harmless only in its own system: name that in place of *")
	}
	// A comma between two meanings pushes the second into the note, or into a fourth cell.
	next := cmp.Or(row["note"], row["4"])
	if second := meanings[strings.ToLower(next)]; second != (Label{}) && second.Withholds != label.Withholds {
		return label, fmt.Errorf("%q stands outside the meaning: put both in one cell, as in \"restricted withheld\"", next)
	}
	return label, nil
}
