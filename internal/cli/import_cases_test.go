package cli_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/cli"
	"github.com/wardmesh/wardmesh/internal/shareddata"
	"github.com/wardmesh/wardmesh/internal/site"
)

// caseRun is one row of the shared cases, on a site of its own.
type caseRun struct {
	*testing.T
	data string
	// exit and report are those of the last import. The report has no file names.
	exit   int
	report string
}

func (c *caseRun) command(name string, args ...string) (exit int, stdout, stderr string) {
	var out, errs strings.Builder
	exit = cli.Run(c.Context(), slices.Concat([]string{name, "--data", c.data}, args), &out, &errs)
	return exit, out.String(), errs.String()
}

func (c *caseRun) output(name string, args ...string) string {
	exit, stdout, stderr := c.command(name, args...)
	if exit != 0 {
		c.Fatalf("%s %v: exit %d: %s", name, args, exit, stderr)
	}
	return stdout
}

// allows fails for an unknown id, so that a record which was never imported does not pass for a denial.
func (c *caseRun) allows(person, record string) bool {
	_, stdout, stderr := c.command("check", "--json", person, record)
	var answer struct{ Allowed bool }
	if err := json.Unmarshal([]byte(stdout), &answer); err != nil {
		c.Fatalf("check %s %s: %s", person, record, stderr)
	}
	return answer.Allowed
}

func (c *caseRun) nameOf(id string) string {
	store, err := sqlite.Open(c.Context(), filepath.Join(c.data, "wardmesh.db"))
	if err != nil {
		c.Fatal(err)
	}
	defer func() { _ = store.Close() }()
	s, err := site.Load(c.Context(), store, time.Now)
	if err != nil {
		c.Fatal(err)
	}
	state, err := s.Current(c.Context())
	if err != nil {
		c.Fatal(err)
	}
	if record := state.Graph.Record(id); record != nil {
		return record.Name
	}
	return state.Graph.Vertex(id).Name
}

func (c *caseRun) holds(result string) bool {
	kind, rest, _ := strings.Cut(result, " ")
	first, second, _ := strings.Cut(rest, " ")
	switch kind {
	case "allow", "deny":
		return c.allows(first, second) == (kind == "allow")
	case "accepted", "refused":
		return (c.exit == 0) == (kind == "accepted")
	case "says":
		return slices.Contains(strings.FieldsFunc(strings.ToLower(c.report), func(r rune) bool { return r < 'a' || r > 'z' }), rest)
	case "named":
		return strings.Contains(c.nameOf(first), second)
	case "not-listed":
		return !strings.Contains(c.output("who-can", first), second)
	case "exports", "not-exported":
		return strings.Contains(c.output("export"), rest) == (kind == "exports")
	}
	c.Fatalf("unknown result %q", result)
	return false
}

func TestUntidyExports(t *testing.T) {
	folder := shareddata.Path(t, "cases")
	table, err := os.ReadFile(filepath.Join(folder, "expected.tsv"))
	if err != nil {
		t.Fatal(err)
	}
	rows := strings.Split(strings.TrimSpace(string(table)), "\n")[1:]
	if len(rows) == 0 {
		t.Fatal("there are no cases")
	}
	for _, row := range rows {
		imports, results, _ := strings.Cut(row, "\t")
		t.Run(imports, func(t *testing.T) {
			t.Parallel()
			c := &caseRun{T: t, data: t.TempDir()}
			for step := range strings.SplitSeq(imports, "; ") {
				if c.exit != 0 {
					t.Fatalf("an import before the last was refused: %s", c.report)
				}
				args := strings.Fields(step)
				file := filepath.Join(folder, args[len(args)-1])
				exit, stdout, stderr := c.command("import", append(args[:len(args)-1], file)...)
				c.exit, c.report = exit, strings.ReplaceAll(stdout+stderr, file, "")
			}
			if c.exit != 0 && results != "refused" {
				t.Fatalf("refused: %s", c.report)
			}
			for result := range strings.SplitSeq(results, "; ") {
				if !c.holds(result) {
					t.Errorf("this does not hold: %s\n%s", result, c.report)
				}
			}
		})
	}
}
