package apitest

import (
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

func TestASubscriberHearsOfWhatAnImportChangesForThem(t *testing.T) {
	s := hospitals(t)
	hears := func(who string, act func()) {
		t.Helper()
		events := s.as(who).subscribe()
		s.pass(time.Second)
		act()
		events.firesNow()
	}
	s.importLab("swab", "paula", false)
	hears("nurse", func() { s.importLab("swab", "paula", true) })
	hears("officer", func() { s.as("amara").change(`releaseRecords(records:["swab"]){id}`) })

	// Amara cannot read this one, but may release it.
	diary := graph.Record{ID: "diary", Name: "Title of diary", Patient: "paula", Holder: "A", Segment: "notes", Source: &graph.Source{Withholds: true}}
	hears("amara", func() { s.importFacts(sharing.Batch{Records: []graph.Record{diary}}) })

	xray := graph.Record{ID: "xray", Name: "Title of xray", Patient: "paula", Holder: "A", Segment: "imaging", ProducedIn: "ward"}
	lab := graph.Record{ID: "lab", Name: "Title of lab", Patient: "paula", Holder: "A", Segment: "labs", ProducedIn: "ward"}
	s.importFacts(sharing.Batch{Records: []graph.Record{xray, lab}})
	hears("officer", func() { s.as("officer2").change(`correctRecord(input:{record:"lab",producedIn:"ward"})`) })

	dead := graph.Node{ID: "paula", Kind: ontology.Patient, Name: "Paula Name", Death: &graph.Death{At: s.now(), CareEnds: s.now().Add(day)}}
	hears("nurse", func() { s.importFacts(sharing.Batch{Nodes: []graph.Node{dead}}) })
}
