package upgradetest_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/importer"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/upgradetest"
	"github.com/wardmesh/wardmesh/internal/view"
)

func reimport(t *testing.T, s *site.Site, content string) (importer.Report, site.State) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "export.ndjson")
	if err := os.WriteFile(path, upgradetest.File(t, "export.ndjson"), 0o600); err != nil {
		t.Fatal(err)
	}
	input, err := importer.Find([]string{path})
	if err != nil {
		t.Fatal(err)
	}
	report, err := importer.Run(t.Context(), s, graph.Actor{Operator: true}, input, importer.Options{FollowUp: importer.FollowUp(30 * 24 * time.Hour), Content: content})
	if err != nil {
		t.Fatal(err)
	}
	state, err := s.Current(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return report, state
}

func TestImportingTheSameExportAgainClosesWhatWasTooOpen(t *testing.T) {
	s := upgradetest.Load(t, upgradetest.Store(t, upgradetest.Folder(t)))
	before := upgradetest.Readers(t, s)
	report, state := reimport(t, s, "")
	for _, tally := range report.Tallies {
		if tally.Added > 0 && (tally.Label == "Nodes" || tally.Label == "Records") {
			t.Errorf("it added %d %s", tally.Added, tally.Label)
		}
	}
	after := upgradetest.Readers(t, s)
	for record, reader := range map[string]string{
		"Observation/psychotherapy": "Practitioner/nurse", "Observation/not-for-patient": "Patient/inpatient",
		"Condition/in-secret-visit": "Practitioner/nurse", "Observation/of-open-visit": "Practitioner/visit-doctor",
		"Observation/of-dead": "Practitioner/stay-doctor", "Observation/no-category": "technician",
	} {
		if !slices.Contains(before[record], reader) || slices.Contains(after[record], reader) {
			t.Errorf("%s should lose %s, which had the readers %v and has %v", reader, record, before[record], after[record])
		}
	}
	if diff := cmp.Diff(before["Observation/plain"], after["Observation/plain"]); diff != "" {
		t.Errorf("the readers of an ordinary record changed:\n%s", diff)
	}

	officer := view.For(state.World, graph.Actor{Person: "officer"})
	var listed []string
	for _, c := range officer.Cases(true) {
		for _, refiling := range c.Refilings() {
			listed = append(listed, refiling.Record+": "+strings.Join(refiling.Changes, ", "))
		}
	}
	if !slices.ContainsFunc(listed, func(line string) bool { return strings.HasPrefix(line, "Observation/no-category: filed under Notes") }) {
		t.Errorf("the privacy officer is not asked about the result without a category: %q", listed)
	}
	if !slices.Contains(after["Observation/in-bed-restricted"], "Practitioner/physician") {
		t.Error("what was produced in a bed should count as produced in its ward")
	}
	if doubt := state.Graph.Record("Observation/of-part").Doubt; doubt == nil || doubt.Filing.Holder != "Organization/general" {
		t.Errorf("the part of a stay should be proposed for the stay's holder: %+v", doubt)
	}
	if pairs := view.For(state.World, graph.Actor{Operator: true}).Duplicates(); len(pairs) != 1 || pairs[0].Case == nil {
		t.Errorf("the patient who has two charts should be listed once, with a case: %+v", pairs)
	}
	if _, again := reimport(t, s, ""); again.Revision() != state.Revision() {
		t.Error("a repeat changed something")
	}
}

func TestASiteOfTheReleaseKeepsNoContentUntilTold(t *testing.T) {
	s := upgradetest.Load(t, upgradetest.Store(t, upgradetest.Folder(t)))
	for _, step := range []struct {
		flag string
		kept bool
	}{{"", false}, {importer.KeepContent, true}, {"", true}, {importer.NoContent, false}, {"", false}} {
		_, state := reimport(t, s, step.flag)
		patient := graph.Actor{Person: "Patient/inpatient"}
		reading, err := sharing.New(s).Read(t.Context(), patient, view.For(state.World, patient).Record("Observation/plain"))
		if err != nil {
			t.Fatal(err)
		}
		if text := reading.Text(); (text != nil) != step.kept || step.kept && !strings.Contains(*text, "4.1 mmol/L") {
			t.Fatalf("after --content %q the text is %v", step.flag, text)
		}
	}
}
