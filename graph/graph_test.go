package graph_test

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"
	"time"

	"pgregory.net/rapid"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

func day(n int) time.Time { return time.Date(2031, 1, n, 0, 0, 0, 0, time.UTC) }

func node(id string, kind ontology.Kind) *graph.Node {
	return &graph.Node{ID: id, Kind: kind, Name: id}
}

func link(source, relation, target string, period graph.Period) *graph.Link {
	return &graph.Link{ID: source + ">" + target, Source: source, Relation: relation, Target: target, Period: period}
}

// Graphs branch off earlier ones at random. Each must keep agreeing with plain maps of its own facts.
func TestGraphsShareNothingThatChanges(t *testing.T) {
	type version struct {
		graph   *graph.Graph
		records map[string]*graph.Record
		links   map[string]*graph.Link
	}
	patients := []string{"p", "P", "q"}
	rapid.Check(t, func(t *rapid.T) {
		base, err := new(graph.Graph).With(node("h", "Institution"), node("p", "Patient"), node("P", "Patient"), node("q", "Patient"))
		if err != nil {
			t.Fatal(err)
		}
		versions := []version{{base, map[string]*graph.Record{}, map[string]*graph.Link{}}}
		for range rapid.IntRange(1, 8).Draw(t, "changes") {
			from := versions[rapid.IntRange(0, len(versions)-1).Draw(t, "branch")]
			next := version{records: maps.Clone(from.records), links: maps.Clone(from.links)}
			var facts []graph.Fact
			first, patient := rapid.IntRange(0, 600).Draw(t, "first"), rapid.SampledFrom(patients).Draw(t, "patient")
			for i := range rapid.SampledFrom([]int{1, 3, 300}).Draw(t, "size") {
				id := fmt.Sprint(first + i)
				next.records[id] = &graph.Record{ID: id, Patient: patient, Holder: "h"}
				next.links[id] = &graph.Link{ID: id, Source: patient, Relation: "inNetwork", Target: "h"}
				facts = append(facts, next.records[id], next.links[id])
			}
			if next.graph, err = from.graph.With(facts...); err != nil {
				t.Fatal(err)
			}
			versions = append(versions, next)
		}
		for _, v := range versions {
			records, links := map[string]*graph.Record{}, map[string]*graph.Link{}
			for _, id := range patients {
				patient := v.graph.Vertex(id)
				for _, record := range patient.Records {
					if record.Patient != id || v.graph.Record(record.ID) != record || !slices.Contains(v.graph.Vertex("h").Charts, patient.Ref) {
						t.Fatalf("record %s is misfiled", record.ID)
					}
					records[record.ID] = record
				}
				for _, edge := range patient.Out("inNetwork") {
					links[edge.ID] = edge.Link
				}
			}
			if !maps.Equal(records, v.records) || !maps.Equal(links, v.links) || len(v.graph.Vertex("h").In("inNetwork")) != len(links) ||
				len(slices.Collect(v.graph.Records())) != len(records) || v.graph.Record("none") != nil {
				t.Fatal("the graph differs from its facts")
			}
		}
	})
}

func TestPeriodIsHalfOpen(t *testing.T) {
	p := graph.Period{From: day(2), Until: day(4)}
	for at, want := range map[time.Time]bool{day(2).Add(-1): false, day(2): true, day(4).Add(-1): true, day(4): false} {
		if p.Holds(at) != want {
			t.Errorf("Holds(%v) = %v", at, !want)
		}
	}
	if !p.EndedAt(day(1)).Empty() || p.EndedAt(day(9)) != p || !(graph.Period{}).Covers(p) || p.Covers(graph.Period{From: day(3)}) {
		t.Error("ending or covering a period is wrong")
	}
}

func TestValidate(t *testing.T) {
	var always graph.Period
	base, err := new(graph.Graph).With(
		node("h", "Institution"), node("a", "Ward"), node("b", "Ward"), node("c", "Ward"), node("s", "Staff"), node("p", "Patient"),
		link("b", "partOf", "a", always), link("c", "partOf", "b", graph.Period{Until: day(5)}),
	)
	if err != nil {
		t.Fatal(err)
	}
	record := func(id, patient, segment string) *graph.Record {
		return &graph.Record{ID: id, Name: "r", Patient: patient, Holder: "h", Segment: segment, Sensitivity: 3, Mode: graph.Control}
	}
	for _, c := range []struct {
		fact graph.Fact
		want string
	}{
		{link("a", "partOf", "h", always), ""},
		{link("a", "partOf", "c", always), "cycle"},
		{link("a", "partOf", "c", graph.Period{From: day(5)}), ""},
		{link("a", "partOf", "a", always), "to itself"},
		{link("c", "partOf", "h", graph.Period{From: day(4)}), "another partOf"},
		{link("c", "partOf", "h", graph.Period{From: day(5)}), ""},
		{link("p", "treats", "s", always), "must start at Staff or Team"},
		{link("p", "admittedTo", "h", always), "must end at Ward"},
		{link("s", "memberOf", "a", always), "needs a role"},
		{link("s", "hasRecord", "p", always), "unknown link"},
		{link("s", "treats", "p", graph.Period{From: day(2), Until: day(1)}), "before it starts"},
		{link("s", "treats", "nobody", always), `no node "nobody"`},
		{record("r", "p", "labs"), ""},
		{record("r", "s", "labs"), "not Patient"},
		{record("r", "p", "Labs"), "unknown segment"},
		{record("a", "p", "labs"), "belongs to a node"},
		{record("pseudonym:1", "p", "labs"), "cannot start with"},
		{node(" ", "Ward"), "id is empty"},
		{node("a\nb", "Ward"), "line break"},
		{node("r", "Record"), "under records"},
		{&graph.Node{ID: "i", Kind: "Institution", Name: "i", TimeZone: "Mars/Olympus"}, "unknown time zone"},
	} {
		g, err := base.With(c.fact)
		if err == nil {
			err = g.Validate(ontology.Shipped(), c.fact)
		}
		if (err == nil) != (c.want == "") || err != nil && !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: got %v, want %q", c.fact, err, c.want)
		}
	}
}

// A vertex keeps all its edges in one list, in which a site's own relations share a place.
func TestEdgesAgreeWithTheLinks(t *testing.T) {
	ids, relations := []string{"a", "b", "c"}, []string{"memberOf", "treats", "inNetwork", "advises", "mentors", "zoneOf"}
	rapid.Check(t, func(t *rapid.T) {
		g, _ := new(graph.Graph).With(node("a", "Staff"), node("b", "Staff"), node("c", "Staff"))
		links := map[string]*graph.Link{}
		for range rapid.SampledFrom([]int{3, 20, 120}).Draw(t, "changes") {
			l := &graph.Link{
				ID: fmt.Sprint(rapid.IntRange(0, 60).Draw(t, "id")), Relation: rapid.SampledFrom(relations).Draw(t, "relation"),
				Source: rapid.SampledFrom(ids).Draw(t, "source"), Target: rapid.SampledFrom(ids).Draw(t, "target"),
			}
			g, _ = g.With(l)
			links[l.ID] = l
		}
		for _, id := range ids {
			for _, relation := range append(relations, "partOf", "unknown") {
				for _, incoming := range []bool{false, true} {
					want, got := map[*graph.Link]string{}, map[*graph.Link]string{}
					for _, l := range links {
						if ends := map[bool][2]string{false: {l.Source, l.Target}, true: {l.Target, l.Source}}[incoming]; l.Relation == relation && ends[0] == id {
							want[l] = ends[1]
						}
					}
					edges := g.Vertex(id).Edges(relation, incoming)
					for _, edge := range edges {
						got[edge.Link] = g.At(edge.Far).ID
					}
					if len(edges) != len(want) || !maps.Equal(got, want) {
						t.Fatalf("%s has the %s edges %v, want %v", id, relation, got, want)
					}
				}
			}
		}
	})
}

// With this many ids, some share all 32 bits of their hash.
func TestMeetAgreesWithLookingUp(t *testing.T) {
	const count = 200_000
	facts := []graph.Fact{node("h", "Institution")}
	for i := range count {
		facts = append(facts, node(fmt.Sprint("p", i), "Patient"), &graph.Record{ID: fmt.Sprint("r", i), Patient: fmt.Sprint("p", i), Holder: "h"})
	}
	g, err := new(graph.Graph).With(facts...)
	if err == nil {
		g, err = g.With(&graph.Record{ID: "r1", Patient: "p2", Holder: "h"})
	}
	if err != nil {
		t.Fatal(err)
	}
	for i := range 2 * count {
		person, record := fmt.Sprint("p", (i+7)%(count+9)), fmt.Sprint("r", i)
		v, r, patient := g.NodeAndRecord(person, record)
		if v != g.Vertex(person) || r != g.Record(record) || (r == nil) != (patient == nil) || r != nil && patient != g.Vertex(r.Patient) {
			t.Fatalf("Meet(%s, %s) = %v, %v, %v", person, record, v, r, patient)
		}
	}
	if v, r, patient := new(graph.Graph).NodeAndRecord("p", "r"); v != nil || r != nil || patient != nil {
		t.Error("the empty graph has something")
	}
}
