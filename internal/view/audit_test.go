package view

import (
	"os"
	"regexp"
	"testing"

	"github.com/wardmesh/wardmesh/graph"
)

func TestEveryKindOfCaseHasAWording(t *testing.T) {
	source, err := os.ReadFile("../../graph/cases.go")
	kinds := regexp.MustCompile(`CaseKind = "(\w+)"`).FindAllSubmatch(source, -1)
	if err != nil || len(kinds) != len(caseWordings) {
		t.Errorf("there are %d kinds of case and %d wordings: %v", len(kinds), len(caseWordings), err)
	}
	for _, kind := range kinds {
		if caseWordings[graph.CaseKind(kind[1])].noun == "" {
			t.Errorf("%s has no wording", kind[1])
		}
	}
}
