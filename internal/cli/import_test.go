package cli_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/internal/cli"
)

func TestImportCommand(t *testing.T) {
	t.Chdir(t.TempDir())
	const patient = `{"resourceType":"Patient","id":"1"}` + "\n"
	for name, content := range map[string]string{
		"export/a.ndjson": patient + `{"resourceType":"Patient","id":"2"}` + "\n" +
			`{"resourceType":"PractitionerRole","id":"1","practitioner":{"reference":"Practitioner/1"},"code":[{"coding":[{"system":"jobs","code":"7"}]}]}`,
		"export/notes.json": `{"hello":"world"}`,
		"broken.ndjson":     patient + `{"resourceType":"Patient","id":`,
		"roles.csv":         "jobs,7,Nurse\n",
	} {
		if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	for _, step := range []struct {
		args           string
		exit           int
		stdout, stderr string
	}{
		{"export broken.ndjson", 1, `^$`, `nothing was imported.*broken.ndjson:2: `},
		{"export/notes.json", 1, `holds no FHIR`, `found no FHIR resources`},
		{"absent", 1, `^$`, `absent`},
		{"--source a/b export", 1, `^$`, `the source "a/b"`},
		{"--follow-up soon export", 2, `^$`, `write 30d or 48h`},
		{"--follow-up 9999d export", 1, `^$`, `10 years`},
		{"--dry-run export", 0, `2 patients.*Records +2 +0 +0.*notes.json.*--institution.*2 times, first at export.a.ndjson:1.*jobs\|7.*dry run`, `^$`},
		{"--institution main --follow-up 14 export", 0, `Nodes +4 +0 +0.*Records +2 +0 +0.*Links +0 `, `^$`},
		{"--institution main --roles roles.csv export", 0, `Records +0 +0 +2.*Links +1 `, `^$`},
		{"--institution Patient/1 export", 1, `^$`, `not Institution`},
		{"--source south/ --follow-up 48h export", 0, `Records +2 +0 +0`, `^$`},
	} {
		var stdout, stderr strings.Builder
		exit := cli.Run(t.Context(), strings.Fields("import --data site "+step.args), &stdout, &stderr)
		if exit != step.exit || !regexp.MustCompile("(?s)"+step.stdout).MatchString(stdout.String()) ||
			!regexp.MustCompile("(?s)"+step.stderr).MatchString(stderr.String()) {
			t.Errorf("import %s: exit %d\n%s\n%s", step.args, exit, &stdout, &stderr)
		}
	}
}
