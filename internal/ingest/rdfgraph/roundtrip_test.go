package rdfgraph_test

import (
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/graph/formats/rdf"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/demo"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/codes"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/internal/ingest/rolecodes"
	"github.com/wardmesh/wardmesh/internal/shareddata"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

// roundTrip sends the site through each format into an empty one, and returns the last of those.
func (f *fixture) roundTrip(vocabulary ...ontology.File) (copied *fixture) {
	f.Helper()
	ttl, nt := f.export(false)
	if !f.isomorphic(ttl, nt) {
		f.Error("the two formats differ")
	}
	for line := range strings.Lines(nt) {
		f.must(rdf.ParseNQuad(strings.TrimSpace(line)))
	}
	for _, file := range []string{nt, ttl} {
		copied = newFixture(f.T)
		if copied.now = f.state().Now; vocabulary != nil {
			f.must(nil, copied.service.SetOntology(f.Context(), vocabulary))
		}
		copied.load(file)
		if again, _ := copied.export(false); !f.isomorphic(ttl, again) {
			f.Fatalf("exported\n%s\nand then\n%s", ttl, again)
		}
	}
	revision := f.state().Revision()
	if f.load(ttl); f.state().Revision() != revision {
		f.Error("a site's own export changed it")
	}
	f.warned()
	return copied
}

func demoFixture(t *testing.T) *fixture {
	f := &fixture{T: t}
	d, err := demo.Open(t.Context(), newStore(t), false, "")
	f.must(nil, err)
	f.site, f.service = d.Site, sharing.New(d.Site)
	f.must(f.service.CreateBlock(t.Context(), graph.Actor{Person: "patient-2"}, sharing.BlockEdit{Patient: "patient-2", Role: "Nurse", Segment: "notes"}))
	return f
}

func TestTheDemoGoesRoundAndGivesNobodyMore(t *testing.T) {
	f := demoFixture(t)
	copied, allowed := f.roundTrip(), 0
	for person := range f.state().Graph.Vertices() {
		for record := range copied.state().Graph.Records() {
			if !copied.reads(person.ID, record.ID) {
				continue
			}
			if allowed++; !f.reads(person.ID, record.ID) {
				t.Errorf("%s reads %s only in the copy", person.ID, record.ID)
			}
		}
	}
	if allowed == 0 {
		t.Error("nobody reads anything in the copy")
	}
}

func TestPermissionsAreWrittenOnRequestAndNeverApplied(t *testing.T) {
	f, copied := demoFixture(t), newFixture(t)
	plain, _ := f.export(false)
	full, _ := f.export(true)
	for _, permission := range []string{"wm:Grant", "wm:actsFor", "wm:PERMISSIVE", "wm:state"} {
		if strings.Contains(plain, permission) || !strings.Contains(full, permission) {
			t.Errorf("%s must be in the full export alone", permission)
		}
	}
	copied.now = f.state().Now
	copied.load(full)
	copied.warned("Did not apply a grant", "only the patient can give", "LOCAL", "meta-policies")
	if again, _ := copied.export(false); !f.isomorphic(plain, again) || f.isomorphic(plain, full) {
		t.Error("the copy is not the site without its permissions")
	}
	if again, _ := copied.export(true); strings.Contains(again, "wm:Grant") || strings.Contains(again, "wm:actsFor") || strings.Contains(again, "wm:PERMISSIVE") {
		t.Errorf("a permission was applied:\n%s", again)
	}

	declared := ""
	for _, name := range []string{"wardmesh.ttl", "exchange.ttl"} {
		content, err := os.ReadFile("../../../ontology/" + name)
		f.must(nil, err)
		for _, statement := range f.statements(string(content)) {
			declared += statement.String()
		}
	}
	for _, statement := range f.statements(full) {
		if iri := statement.Predicate.Value; strings.Contains(iri, "wardmesh") && !strings.Contains(declared, iri) {
			t.Fatalf("ontology/ does not declare %s", iri)
		}
	}
}

func TestAwkwardIDsAndNamesGoRound(t *testing.T) {
	f := newFixture(t)
	f.roundTrip()
	texts := []string{
		".", "..", "a/../b", "a/b", "a%2Fb", "100%", "x#y", "a b", " a", "A", "a", "a.", "-1", "<x>", `"q"`, `back\slash`, `\u0041`, "{|}^`", "?q=1&r", "é", "e\u0301",
		"张伟", "🙂", "\u2028x", "\ufffd", "urn:uuid:1", "https://x.example/a", "_:b1", `"""`, "true", `1"^^<x>`, "# no comment", strings.Repeat("é", 500),
	}
	batch := sharing.Batch{Nodes: []graph.Node{{ID: "north", Kind: ontology.Institution, Name: "N"}, {ID: "doc", Kind: ontology.Staff, Name: "D"}}}
	for _, text := range texts {
		batch.Nodes = append(batch.Nodes, graph.Node{ID: text, Kind: ontology.Patient, Name: text, Identifiers: []string{text}})
		batch.Records = append(batch.Records, graph.Record{ID: text + "/r", Name: text, Patient: text, Holder: "north", Segment: "labs", Pointer: text + "\n"})
		batch.Links = append(batch.Links, graph.Link{ID: text, Source: "doc", Relation: "treats", Target: text, Origin: text})
	}
	f.must(f.service.Import(t.Context(), false, func(access.World) (sharing.Batch, error) { return batch, nil }))
	g := f.roundTrip().state().Graph
	for _, text := range texts {
		if v := g.Vertex(text); v == nil || v.Name != text || g.Record(text+"/r").Pointer != text+"\n" || g.Link(text).Target != text {
			t.Errorf("%q was changed", text)
		}
	}
}

func TestRulesRestrictionsAndOwnTermsGoRound(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	own := ontology.File{Name: "site.ttl", Turtle: []byte(head + `:Theatre a <http://www.w3.org/2002/07/owl#Class> ; rdfs:subClassOf wm:Ward .
		:bookedIn a wm:Link ; rdfs:domain wm:Patient ; rdfs:range :Theatre ; wm:drawnBy wm:AccessAdmin . :genetics a wm:Segment . :Porter a wm:Role .`)}
	f.must(nil, f.service.SetOntology(ctx, []ontology.File{own}))
	f.load(head + clinic + `:t1 a :Theatre ; rdfs:label "T" ; wm:partOf :north . :paula :bookedIn :t1 .
		:dna a wm:Record ; rdfs:label "DNA" ; wm:patient :paula ; wm:holder :north ; wm:segment :genetics .
		:twin a wm:Patient ; rdfs:label "Paula" ; wm:mergedInto :paula .
		:nils wm:memberOf [ wm:to :t1 ; wm:role :Porter ; wm:shift [ wm:rule "FREQ=WEEKLY;BYDAY=MO" ; wm:start "22:00" ; wm:end "06:00" ] ] .`)
	f.must(f.service.SetRules(ctx, operator, sharing.RulesEdit{
		Institution: "north", Open: new(true), AgeOfMajority: new(16), HeadCounts: map[string]int{"Surgeon": 0}, Exclusive: [][]string{{"Nurse", "Clerk"}},
		Rows:  []sharing.RowEdit{{Role: "Nurse", Permitted: map[string][]string{"imaging": {}}}},
		Tasks: []graph.Task{{Name: "Z", Roles: []string{"Nurse"}, Inputs: []string{"notes", "labs"}}, {Name: "A", Category: "c", Roles: []string{"Clerk"}}},
	}))
	f.must(f.service.SetPrivacyMode(ctx, paula, []string{"dna"}, graph.Local))
	f.must(f.service.SetDefaultMode(ctx, paula, "paula", graph.Local, sharing.UndecidedStay))
	f.must(f.service.SealRecords(ctx, paula, []string{"scan"}, true))
	f.must(f.service.EndLink(ctx, operator, f.state().Graph.Vertex("amara").Out("treats")[0].ID))
	block, err := f.service.CreateBlock(ctx, graph.Actor{Person: "olga"}, sharing.BlockEdit{Patient: "paula", Blocked: "amara", Record: "scan"})
	f.must(nil, err)

	copied := f.roundTrip(own)
	g := copied.state().Graph
	if copied.reads("nils", "scan") || copied.reads("amara", "scan") || g.Record("dna").Mode != graph.Local || g.Record("scan").Mode != graph.Control ||
		!g.Record("scan").Sealed || g.Vertex("paula").DefaultMode != graph.Local || !g.Vertex("north").Rules.Open || g.Vertex("t1").Class != "Theatre" {
		t.Error("a rule or a restriction was lost")
	}
	if _, err := copied.service.LiftBlock(ctx, paula, block.ID); err == nil {
		t.Error("the patient lifted a privacy officer's block")
	}
	f.must(copied.service.LiftBlock(ctx, graph.Actor{Person: "olga"}, block.ID))
	if !copied.reads("amara", "scan") {
		t.Error("it was not the block that kept her out")
	}
}

func TestHL7sExamplesGoRound(t *testing.T) {
	f := newFixture(t)
	files, err := ingest.Find([]string{shareddata.Path(t, "fhir/hl7-r4-examples")}, fhir.Extensions(), &f.warnings)
	f.must(nil, err)
	files = slices.DeleteFunc(files, func(file ingest.File) bool { return strings.Contains(strings.ToLower(file.Path), "bundle") })
	resources, err := fhir.Read(t.Context(), files, io.Discard, &f.warnings)
	f.must(nil, err)
	roles, err := rolecodes.Load(ontology.Shipped(), "")
	f.must(nil, err)
	labels, err := codes.LoadLabels("")
	f.must(nil, err)
	f.must(fhirgraph.Import(t.Context(), f.service, resources, fhirgraph.Options{Roles: roles, Labels: labels, Store: f.site.Store, FollowUp: time.Hour}))
	f.roundTrip()
}
