// Package rolecodes maps the codes that other systems use for professions to the site's roles.
package rolecodes

import (
	"bytes"
	_ "embed"
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest/codetable"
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
type Table struct{ own, shipped *codetable.Table[Meaning] }

// Load returns the shipped table, overlaid with the file at path unless that is empty.
func Load(o *ontology.Ontology, path string) (*Table, error) {
	format := codetable.Format[Meaning]{
		Columns: []string{"system", "code", "role", "use"},
		Meaning: func(row codetable.Row) (Meaning, error) { return meaningOf(o, row["role"], row["use"]) },
	}
	base, err := format.Read("the shipped role codes", bytes.NewReader(shipped))
	if err != nil {
		return nil, err
	}
	own, err := format.ReadFile(path)
	return &Table{own, base}, err
}

// Lookup prefers the site's rows to the shipped ones, and then the longest match.
func (t *Table) Lookup(system, code string) (meaning Meaning, known bool) {
	in := codetable.SystemOf(system)
	if meaning, known = t.own.Lookup(in, code); known {
		return meaning, true
	}
	return t.shipped.Lookup(in, code)
}

func meaningOf(o *ontology.Ontology, role, use string) (Meaning, error) {
	meaning := Meaning{Role: o.Roles.Get(role), SpecialtyOnly: use == "specialty"}
	switch {
	case role != "none" && meaning.Role == nil || role == string(ontology.Patient):
		staffRoles := slices.DeleteFunc(slices.Clone(o.Roles.Names()), func(name string) bool { return name == string(ontology.Patient) })
		return meaning, fmt.Errorf("unknown role %q: choose none or one of %s", role, strings.Join(staffRoles, ", "))
	case use != "" && !meaning.SpecialtyOnly:
		return meaning, fmt.Errorf("the use is empty or \"specialty\", not %q", use)
	}
	return meaning, nil
}
