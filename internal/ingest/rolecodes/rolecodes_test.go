package rolecodes_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/internal/ingest/rolecodes"
	"github.com/wardmesh/wardmesh/ontology"
)

const nucc = "http://nucc.org/provider-taxonomy"

func load(t *testing.T, additions string) (*rolecodes.Table, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "roles.csv")
	if err := os.WriteFile(path, []byte(additions), 0o600); err != nil {
		t.Fatal(err)
	}
	return rolecodes.Load(ontology.Shipped(), path)
}

func expectRole(t *testing.T, table *rolecodes.Table, system, code, want string) {
	t.Helper()
	got := ""
	if meaning, _ := table.Lookup(system, code); meaning.Role != nil {
		got = meaning.Role.Name
	}
	if got != want {
		t.Errorf("%s|%s gives %q, want %q", system, code, got, want)
	}
}

func TestShippedCodes(t *testing.T) {
	table, err := rolecodes.Load(ontology.Shipped(), "")
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range [][3]string{
		{nucc, "208D00000X", "PrimaryCarePhysician"},
		{nucc, "207RC0000X", "Cardiologist"},
		{nucc, "207RC0200X", "Physician"},
		{nucc, "207SG0205X", ""},
		{nucc, "183500000X", ""},
		{"urn:oid:2.16.840.1.113883.6.101", "163WE0003X", "EmergencyNurse"},
		{"http://snomed.info/sct", "106328005", "SocialWorker"},
		{"http://terminology.hl7.org/CodeSystem/practitioner-role", "doctor", "Physician"},
		{"http://example.org/jobs", "doctor", ""},
		{"", "208D00000X", ""},
	} {
		expectRole(t, table, row[0], row[1], row[2])
	}
}

func TestASiteAddsAndOverridesCodes(t *testing.T) {
	const rows = "# Ours, from HR\nsystem,code,role\nurn:jobs, 7 ,Clerk\n\n,,\n" + nucc + ",208*,none\n"
	for name, text := range map[string]string{
		"commas":     rows,
		"semicolons": "\uFEFF" + strings.NewReplacer(",", ";", "\n", "\r\n").Replace(rows),
		"by header":  "Role,Note,Code,System\nClerk,ours,7,urn:jobs\nnone,,208*," + nucc,
		"tabs":       strings.ReplaceAll(rows, ",", "\t"),
	} {
		table, err := load(t, text)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		expectRole(t, table, "urn:jobs", "7", "Clerk")
		expectRole(t, table, nucc, "208D00000X", "")
		expectRole(t, table, nucc, "163W00000X", "Nurse")
	}
}

func TestMistakesAreNamedByLine(t *testing.T) {
	_, err := load(t, "s,1,Wizard\ns,2\ns,3,Patient\ns,4,Nurse\ns,4,Clerk\n")
	for _, want := range []string{`csv:1: unknown role "Wizard"`, "csv:2: a row needs", `csv:3: unknown role "Patient"`, "csv:5: an earlier row"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q in: %v", want, err)
		}
	}
}
