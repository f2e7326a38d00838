// Package rolecodes maps the codes that other systems use for professions to the site's roles.
package rolecodes

import (
	"bytes"
	_ "embed"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/ontology"
)

//go:embed shipped.csv
var shipped []byte

// Meaning is what a code says. The zero value gives no role.
type Meaning struct {
	Role *ontology.Role
	// SpecialtyOnly marks a field of work, such as cardiology, that people of many professions share.
	SpecialtyOnly bool
}

// Table holds the shipped codes and a site's own.
type Table struct {
	// layers are searched in order.
	layers []layer
}

type layer map[key]Meaning

// key has a code that may end in "*".
type key struct{ system, code string }

// Load returns the shipped table, overlaid with the file at path unless that is empty.
func Load(o *ontology.Ontology, path string) (*Table, error) {
	base, err := parse(o, "the shipped role codes", bytes.NewReader(shipped))
	if err != nil || path == "" {
		return &Table{[]layer{base}}, err
	}
	file, err := os.Open(path) //nolint:gosec // The operator names the file.
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	own, err := parse(o, path, file)
	return &Table{[]layer{own, base}}, err
}

// Lookup prefers the site's rows to the shipped ones, and then the longest match.
func (t *Table) Lookup(system, code string) (meaning Meaning, known bool) {
	system = canonical(system)
	for _, rows := range t.layers {
		meaning, known = rows[key{system, code}]
		for length := len(code); !known && length >= 0; length-- {
			meaning, known = rows[key{system, code[:length] + "*"}]
		}
		if known {
			break
		}
	}
	return meaning, known
}

var (
	systemAliases = map[string]string{
		"urn:oid:2.16.840.1.113883.6.101":                   "http://nucc.org/provider-taxonomy",
		"urn:oid:2.16.840.1.113883.6.96":                    "http://snomed.info/sct",
		"http://hl7.org/fhir/practitioner-role":             "http://terminology.hl7.org/CodeSystem/practitioner-role",
		"http://terminology.hl7.org/CodeSystem/v2-0360/2.7": "http://terminology.hl7.org/CodeSystem/v2-0360",
	}
	// firstSeparator finds what follows the first cell of the first row that is no comment.
	firstSeparator = regexp.MustCompile(`(?m)^(?:[^#,;\t\r\n][^,;\t\r\n]*)?([,;\t])`)
)

func canonical(system string) string {
	if usual, found := systemAliases[system]; found {
		return usual
	}
	return system
}

func parse(o *ontology.Ontology, name string, file io.Reader) (layer, error) {
	rows, err := openCSV(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	var problems ingest.Problems
	parsed, columns := layer{}, []string{"system", "code", "role", "use"}
	for {
		cells, err := rows.Read()
		if errors.Is(err, io.EOF) {
			return parsed, problems.Err()
		} else if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		if header := asHeader(cells); header != nil {
			columns = header
		} else if err := parsed.add(o, byColumn(columns, cells)); err != nil {
			line, _ := rows.FieldPos(0)
			problems.Add(ingest.Place{File: name, Line: line}, "%v", err)
		}
	}
}

func openCSV(file io.Reader) (*csv.Reader, error) {
	text, err := ingest.Decode(file)
	if err != nil {
		return nil, err
	}
	data, err := io.ReadAll(text)
	if err != nil {
		return nil, err
	}
	data = []byte(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data)))
	rows := csv.NewReader(bytes.NewReader(data))
	rows.Comment, rows.FieldsPerRecord = '#', -1
	if match := firstSeparator.FindSubmatch(data); match != nil {
		rows.Comma = rune(match[1][0])
	}
	rows.TrimLeadingSpace = rows.Comma != '\t'
	return rows, nil
}

// asHeader returns the names in a header row, or nil for any other row.
func asHeader(cells []string) (names []string) {
	for _, cell := range cells {
		names = append(names, strings.ToLower(strings.TrimSpace(cell)))
	}
	if !slices.Contains(names, "system") || !slices.Contains(names, "code") {
		return nil
	}
	return names
}

func byColumn(columns, cells []string) map[string]string {
	row := map[string]string{}
	for i := range min(len(columns), len(cells)) {
		row[columns[i]] = strings.TrimSpace(cells[i])
	}
	return row
}

func (l layer) add(o *ontology.Ontology, row map[string]string) error {
	system, code, role, use := row["system"], row["code"], row["role"], row["use"]
	meaning := Meaning{Role: o.Roles.Get(role), SpecialtyOnly: use == "specialty"}
	at := key{canonical(system), code}
	earlier, repeated := l[at]
	switch {
	case system+code+role == "" || system == "sep=":
		return nil
	case code == "" || role == "":
		return errors.New("a row needs a system, a code and a role")
	case role != "none" && meaning.Role == nil || role == string(ontology.Patient):
		staffRoles := slices.DeleteFunc(slices.Clone(o.Roles.Names()), func(name string) bool { return name == string(ontology.Patient) })
		return fmt.Errorf("unknown role %q: choose none or one of %s", role, strings.Join(staffRoles, ", "))
	case use != "" && !meaning.SpecialtyOnly:
		return fmt.Errorf("the use is empty or \"specialty\", not %q", use)
	case repeated && earlier != meaning:
		return fmt.Errorf("an earlier row gives the code %q another meaning", code)
	}
	l[at] = meaning
	return nil
}
