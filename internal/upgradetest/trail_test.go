package upgradetest

import (
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/view"
)

func TestTheTrailOfTheReleaseSaysWhoDidWhatToWhom(t *testing.T) {
	store := Store(t, Folder(t))
	state, err := Load(t, store).Current(t.Context())
	must(t, err)
	var told string
	for entry, err := range audit.Search(t.Context(), store, view.For(state.World, graph.Actor{Operator: true}), audit.Filter{OldestFirst: true}) {
		must(t, err)
		told += entry.Summary() + "\n"
	}
	for _, want := range []string{
		"Paula Placeholder revoked a grant to Cleo Legend (physician at Fable Clinic) on “Potassium”.",
		"merged the chart of P. Placeholder into that of Paula Placeholder",
		"ran an import that added or changed the post of Cleo Legend as physician in Fable Clinic",
		"The operator made an invitation for Noor Parable.",
	} {
		if !strings.Contains(told, want) {
			t.Errorf("%q is missing from\n%s", want, told)
		}
	}
}
