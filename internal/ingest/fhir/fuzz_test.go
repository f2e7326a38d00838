package fhir

import (
	"bufio"
	"bytes"
	"testing"

	"github.com/wardmesh/wardmesh/internal/ingest"
)

// Any text gives resources with sound keys, or problems with a line that the text has.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		`{"resourceType":"Patient","id":"p","birthDate":"1961-04","name":[{"family":"A","given":["B"]}],"identifier":[{"system":"s","value":"1"}],"meta":{"versionId":"2"}}` + "\n" +
			`{"resourceType":"Encounter","subject":{"reference":"Patient?identifier=s|1"},"period":{"start":"2031-03-03T14:00:00+02:00"},"participant":[{"individual":{"reference":"#a"}}],"contained":[{"resourceType":"Practitioner","id":"a"}]}`,
		`{"resourceType":"Bundle","type":"document","entry":[` + "\n" + `{"fullUrl":"urn:uuid:1","resource":{"resourceType":"Consent","patient":{"reference":"http://h/Patient/p/_history/1"},"provision":{"type":"deny"}}},{"request":{"method":"DELETE","url":"Condition/c"}}]}`,
		`[{"resourceType":"DocumentReference","id":"d","subject":{"identifier":{"value":"1"}},"content":[{"attachment":{"url":"u"}}],"date":"2031"}]`,
	} {
		f.Add([]byte(seed), false)
	}
	f.Fuzz(func(t *testing.T, text []byte, namedNDJSON bool) {
		r := reader{warnings: &ingest.Warnings{}, copies: map[string][]*Resource{}}
		if err := r.readLines(t.Context(), bufio.NewReader(bytes.NewReader(text)), namedNDJSON); err != nil {
			t.Fatal(err)
		}
		for _, resource := range r.newest() {
			if !isType(resource.Type) || !isID(resource.ID) {
				t.Fatalf("kept %q", resource.Key())
			}
		}
		for _, problem := range r.problems.List() {
			if problem.At.Line < 1 || problem.At.Line > 1+bytes.Count(text, []byte("\n")) {
				t.Fatalf("no such line: %v", problem)
			}
		}
	})
}
