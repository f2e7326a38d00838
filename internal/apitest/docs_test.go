package apitest

import (
	"os"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/vektah/gqlparser/v2"

	"github.com/wardmesh/wardmesh/meta"
	"github.com/wardmesh/wardmesh/ontology"
)

// fenced returns the code blocks of one language in the manual.
func fenced(t *testing.T, language string) (blocks []string) {
	pages, _ := filepath.Glob("../../docs/*.md")
	for _, page := range pages {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllSubmatch(text, -1) {
			blocks = append(blocks, string(match[1]))
		}
	}
	if len(blocks) == 0 {
		t.Fatalf("the manual has no %s", language)
	}
	return blocks
}

func TestTheManualsExamplesAreValid(t *testing.T) {
	for _, document := range fenced(t, "graphql") {
		if _, problems := gqlparser.LoadQueryWithRules(loadSchema(t, schemaFile), document, nil); problems != nil {
			t.Error(problems)
		}
	}
	for _, source := range fenced(t, "cedar") {
		if _, err := meta.Parse(source); err != nil {
			t.Error(err)
		}
	}
	for _, turtle := range fenced(t, "turtle") {
		if _, err := ontology.Compile(ontology.File{Turtle: []byte(turtle)}); err != nil {
			t.Error(err)
		}
	}
}
