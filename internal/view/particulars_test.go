package view

import (
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

func TestATitleHasTheDayOfItsHolderAndNothingHidden(t *testing.T) {
	g, err := new(graph.Graph).With(&graph.Node{ID: "A", Kind: ontology.Institution, Name: "A", TimeZone: "America/Los_Angeles"})
	if err != nil {
		t.Fatal(err)
	}
	v := &Viewer{World: access.World{Graph: g, Ontology: ontology.Shipped()}}
	record := func(hour int) *graph.Record {
		return &graph.Record{ID: "r", Name: "Blood Pressure", Holder: "A", Segment: "imaging", Date: time.Date(2019, time.May, 3, hour, 0, 0, 0, time.UTC)}
	}
	masked := v.recordUnder(&graph.Grant{ID: "g", Salt: "salt"}, record(0))
	for want, n := range map[string]*Node{
		"Blood Pressure, 3 May 2019": v.titled(record(0)),
		"Blood Pressure, 2 May 2019": v.titled(record(3)),
		"Undated":                    v.titled(&graph.Record{Name: "Undated"}),
		"Imaging, 3 May 2019":        v.untitled(record(0)),
		masked.Name:                  masked,
	} {
		if got := n.Title(); got != want {
			t.Errorf("the title is %q, want %q", got, want)
		}
	}
}
