package content_test

import (
	"bytes"
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/internal/content"
	"github.com/wardmesh/wardmesh/internal/shareddata"
)

// sampleFile returns the resources of one file by their addresses.
func sampleFile(t *testing.T, path string) map[string]json.RawMessage {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	found := map[string]json.RawMessage{}
	for decoder := json.NewDecoder(bytes.NewReader(data)); decoder.More(); {
		var raw json.RawMessage
		var head struct {
			ResourceType, ID string
			Entry            []struct {
				FullURL  string
				Resource json.RawMessage
			}
		}
		if err := decoder.Decode(&raw); err != nil {
			t.Fatal(err)
		}
		if err := json.Unmarshal(raw, &head); err != nil {
			t.Fatal(err)
		}
		for _, entry := range head.Entry {
			found[entry.FullURL] = entry.Resource
		}
		if head.ResourceType != "" && head.ResourceType != "Bundle" {
			found[head.ResourceType+"/"+head.ID] = raw
		}
	}
	return found
}

func TestEveryPublicSampleReads(t *testing.T) {
	paths, err := filepath.Glob(shareddata.Path(t, "fhir", "*", "*json"))
	if err != nil {
		t.Fatal(err)
	}
	pages, pressures := 0, 0
	for _, path := range paths {
		if filepath.Base(path) == "expected.json" {
			continue
		}
		resources := sampleFile(t, path)
		targets, included := map[string]string{}, map[string]json.RawMessage{}
		for address, raw := range resources {
			var head struct{ ResourceType string }
			if json.Unmarshal(raw, &head) == nil && head.ResourceType == "Medication" {
				included[address] = raw
			} else {
				targets[address] = address
			}
		}
		keep := func(id string) *content.Kept {
			return &content.Kept{Resource: resources[id], Targets: targets, Included: included}
		}
		lookup := func(id string) *content.Target {
			return &content.Target{Name: "Title", Content: func() (*content.Kept, error) { return keep(id), nil }}
		}
		for address := range targets {
			page, err := content.Render(keep(address), lookup)
			if err != nil {
				t.Fatalf("%s in %s: %v", address, path, err)
			}
			text := page.Text()
			if len(page.Sections) == 0 || strings.Contains(text, "cannot be read") || strings.Contains(text, "urn:uuid:") {
				t.Errorf("%s in %s reads:\n%s", address, path, text)
			}
			pages++
			pressures += strings.Count(text, "Blood Pressure: 124/81 mmHg")
		}
	}
	if pages < 7000 || pressures == 0 {
		t.Errorf("got %d pages and %d readings of 124/81", pages, pressures)
	}
}
