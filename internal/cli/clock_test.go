package cli_test

import (
	"errors"
	"log/slog"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/cli"
	"github.com/wardmesh/wardmesh/internal/demo"
	"github.com/wardmesh/wardmesh/internal/site"
)

// says runs a command on the site in the working folder, and looks in all that it prints and logs.
func says(t *testing.T, args string, wantExit int, want string) {
	t.Helper()
	var said strings.Builder
	defer slog.SetDefault(slog.Default())
	slog.SetDefault(slog.New(slog.NewTextHandler(&said, nil)))
	if exit := cli.Run(t.Context(), strings.Fields(args+" --data ."), &said, &said); exit != wantExit || !strings.Contains(said.String(), want) {
		t.Errorf("%s: got exit %d, want %d and %q in\n%s", args, exit, wantExit, want, &said)
	}
}

func TestCommandsKeepToTheSitesTime(t *testing.T) {
	t.Chdir(t.TempDir())
	ctx, end := t.Context(), time.Now().Add(time.Hour).UTC().Format(time.RFC3339)
	if err := os.WriteFile("visit.ndjson", []byte(`{"resourceType":"Patient","id":"p"}
{"resourceType":"PractitionerRole","id":"r","practitioner":{"reference":"Practitioner/d"},"period":{"end":"`+end+`"},"code":[{"coding":[{"system":"http://terminology.hl7.org/CodeSystem/practitioner-role","code":"doctor"}]}]}
{"resourceType":"CareTeam","id":"t","subject":{"reference":"Patient/p"},"participant":[{"member":{"reference":"PractitionerRole/r"}}]}`), 0o600); err != nil {
		t.Fatal(err)
	}
	const check = "check Practitioner/d Patient/p/demographics"
	says(t, "import --institution main visit.ndjson", 0, "")
	says(t, check, 0, "")
	says(t, "clock", 0, "as on this machine's clock")

	// Another command asks one question, by a clock that is two hours further.
	store, err := sqlite.Open(ctx, "wardmesh.db")
	if err != nil {
		t.Fatal(err)
	}
	s, err := site.Load(ctx, store, func() time.Time { return time.Now().Add(2 * time.Hour) })
	if err == nil {
		_, err = s.Current(ctx)
	}
	if err := errors.Join(err, store.Close()); err != nil {
		t.Fatal(err)
	}
	says(t, check, 3, "the clock is behind")
	says(t, "clock", 1, "--accept")
	says(t, "clock --accept", 0, "Set the site's time back")
	says(t, check, 0, "")
	says(t, "audit verify", 0, "")
}

func TestACommandKeepsToADemosClock(t *testing.T) {
	t.Chdir(t.TempDir())
	store, err := sqlite.Open(t.Context(), "wardmesh.db")
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = store.Close() }()
	d, err := demo.Open(t.Context(), store, false, "")
	if err == nil {
		err = d.Advance(t.Context(), (3 * 365 * 24 * time.Hour).Seconds())
	}
	if err == nil {
		_, err = d.Site.Current(t.Context())
	}
	if err != nil {
		t.Fatal(err)
	}
	says(t, "clock", 0, "as on this machine's clock")
	if found, err := store.Locate(t.Context(), 0); err != nil || found.Mark.Era != 0 {
		t.Errorf("the demo's time was set back: %+v, %v", found, err)
	}
}
