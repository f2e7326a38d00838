package codes

import (
	"bytes"
	_ "embed"
	"fmt"
	"io"
	"strconv"
	"strings"
	"sync"

	"github.com/wardmesh/wardmesh/internal/ingest/codetable"
)

//go:embed sensitive.csv
var shippedSensitive []byte

// ShippedSensitive returns the shipped table of sensitive codes as CSV, for a site to copy and edit.
func ShippedSensitive() []byte { return bytes.Clone(shippedSensitive) }

// Sensitive is a table of the clinical codes that make a record sensitive.
type Sensitive struct {
	rows *codetable.Table[concern]
	// searches remembers what searchOrder found, since an export names few systems very often.
	searches sync.Map
}

// concern is the meaning of a row. The zero value exempts a code from a wider row.
type concern struct {
	topic string
	level int
}

var sensitiveFormat = codetable.Format[concern]{
	Columns: []string{"system", "code", "topic", "level", "note"},
	Meaning: concernOf,
	Spell:   spellClinical,
}

// LoadSensitive reads a whole table: the shipped rows count only if the text has them. The name is
// for errors.
func LoadSensitive(name string, text io.Reader) (*Sensitive, error) {
	rows, err := sensitiveFormat.Read(name, text)
	if err != nil {
		return nil, err
	}
	if rows.Empty() {
		return nil, fmt.Errorf("%s: the table has no codes, so it would protect nothing", name)
	}
	return &Sensitive{rows: rows}, nil
}

// Lookup returns the topic of a sensitive code, and the least sensitivity of a record that has it.
func (s *Sensitive) Lookup(system, code string) (topic string, level int, found bool) {
	for _, in := range s.searchOrder(system) {
		if row, known := s.rows.Lookup(in, code); known {
			return row.topic, row.level, row != concern{}
		}
	}
	return "", 0, false
}

// searchOrder returns the systems whose rows hold for a coding's system, the most specific first.
func (s *Sensitive) searchOrder(system string) []codetable.System {
	if order, found := s.searches.Load(system); found {
		return order.([]codetable.System)
	}
	order := []codetable.System{codetable.SystemOf(system)}
	if family := familyOf(order[0]); family != "" && family != order[0] {
		order = append(order, family)
	}
	order = append(order, anySystem)
	s.searches.Store(strings.Clone(system), order)
	return order
}

func concernOf(row codetable.Row) (concern, error) {
	system := codetable.SystemOf(row["system"])
	if system != anySystem && !strings.ContainsAny(row["system"], ":./") {
		return concern{}, fmt.Errorf("%q names no system: give its URL or OID as your export has it, or * for any", row["system"])
	}
	if err := checkClinical(system, row["code"]); err != nil {
		return concern{}, err
	}
	meaning := concern{row["topic"], restricted}
	// Programs that export a column with gaps write 4 as 4.0.
	switch level, _ := strconv.ParseFloat(strings.Replace(row["level"], ",", ".", 1), 64); {
	case level == restricted || level == personal:
		meaning.level = int(level)
	case row["level"] == "":
		// A level under another heading must not be read as no level.
		if _, hasColumn := row["level"]; !hasColumn {
			for column, cell := range row {
				if cell == "5" && column != "code" {
					return meaning, fmt.Errorf("the column %q has a 5: if it holds levels, name it \"level\", and else add such a column", column)
				}
			}
		}
	default:
		return meaning, fmt.Errorf("the level is empty, 4 or 5, not %q", row["level"])
	}
	if strings.EqualFold(meaning.topic, "none") {
		return concern{}, nil
	}
	return meaning, nil
}
