package neo4j_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/neo4j"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/cypher"
	"github.com/wardmesh/wardmesh/internal/neo4jtest"
	"github.com/wardmesh/wardmesh/ontology"
)

// The site's own path goes up the tree and down again, and so may use a link twice.
var siteOntology = ontology.File{Turtle: []byte(`
	@prefix : <https://wardmesh.example/ontology#> . @prefix owl: <http://www.w3.org/2002/07/owl#> .
	<cousins> a :CarePath ; owl:propertyChainAxiom (:memberOf :partOf :hasPart :hosts) .`)}

func hour(n int) time.Time { return time.Date(2031, 3, 3, n, 0, 0, 0, time.UTC) }

const lastHour = 6

type builder struct {
	*rand.Rand
	facts []graph.Fact
	ids   map[ontology.Kind][]string
}

func (b *builder) of(choices ...string) string { return choices[b.IntN(len(choices))] }

func (b *builder) any(kinds ...ontology.Kind) string {
	return b.of(b.ids[kinds[b.IntN(len(kinds))]]...)
}

func (b *builder) period() (p graph.Period) {
	if b.IntN(4) == 0 {
		p.From = hour(b.IntN(lastHour / 2))
	}
	if b.IntN(4) == 0 {
		p.Until = hour(lastHour/2 + b.IntN(lastHour/2))
	}
	return p
}

func (b *builder) link(source, relation, target, role string, period graph.Period) {
	link := &graph.Link{ID: fmt.Sprint("l", len(b.facts)), Source: source, Relation: relation, Target: target, Role: role, Period: period}
	if relation != "trusts" && b.IntN(3) == 0 {
		link.Institution = b.any("Institution")
	}
	b.facts = append(b.facts, link)
}

func randomWorld(seed uint64) *builder {
	b := &builder{Rand: rand.New(rand.NewPCG(seed, 0)), ids: map[ontology.Kind][]string{}}
	for i, kind := range []ontology.Kind{"Institution", "Ward", "Team", "Staff", "Patient", "Relative"} {
		for n := range []int{2, 6, 3, 10, 3, 1}[i] {
			id := fmt.Sprintf("%s'`%d", kind, n)
			// Each unit moves once, under one made before it.
			for _, period := range []graph.Period{{Until: hour(3)}, {From: hour(3 + b.IntN(2))}} {
				if kind == "Ward" || kind == "Team" {
					b.link(id, "partOf", b.of(append(b.ids["Ward"], b.ids["Institution"]...)...), "", period)
				}
			}
			b.facts, b.ids[kind] = append(b.facts, &graph.Node{ID: id, Kind: kind, Name: id}), append(b.ids[kind], id)
		}
	}
	role := func() string { return b.of("Physician", "Surgeon", "Nurse") }
	for range 22 {
		b.link(b.any("Staff"), "memberOf", b.any("Ward", "Ward", "Team", "Institution"), role(), b.period())
	}
	for i, team := range b.ids["Team"][1:] {
		b.link(team, "innerTeamOf", b.ids["Team"][i], "", b.period())
	}
	for range 4 {
		b.link(b.any("Patient"), "admittedTo", b.any("Ward"), "", b.period())
		b.link(b.any("Staff", "Team"), "treats", b.any("Patient"), "", b.period())
		b.link(b.any("Patient"), "trusts", b.any("Staff"), "", b.period())
	}
	for _, patient := range b.ids["Patient"] {
		record := &graph.Record{ID: "of " + patient, Patient: patient, Holder: b.any("Institution"), Segment: b.of("labs", "notes"), Sensitivity: 2 + b.IntN(3)}
		b.facts = append(b.facts, record)
		for range 10 {
			b.grant(record, role())
		}
	}
	return b
}

func (b *builder) grant(record *graph.Record, role string) {
	grant := &graph.Grant{
		ID: fmt.Sprint("g", len(b.facts)), Patient: record.Patient, Grantor: graph.Actor{Person: b.any("Staff")}, Period: b.period(),
		Grantee: b.any("Staff", "Staff", "Ward", "Team", "Institution", "Relative"), Role: role, Institution: b.any("Institution"),
	}
	switch {
	case strings.HasPrefix(grant.Grantee, "Relative"):
		grant.Role, grant.Institution = "", ""
	case !strings.HasPrefix(grant.Grantee, "Staff") && b.IntN(2) == 0:
		grant.Role = ""
	case grant.Grantee == grant.Grantor.Person:
		grant.Grantor.Person = record.Patient
	}
	switch b.IntN(6) {
	case 0:
		grant.Standing = &graph.Standing{Ceiling: 3}
	case 1:
		grant.Standing = &graph.Standing{Ceiling: 4, Segments: []string{"labs"}}
	case 2:
		grant.Revoked = hour(0)
		fallthrough
	default:
		grant.Items = []graph.Item{{Record: record.ID}}
	}
	// Some have had a part revoked.
	grant.Made = hour(-1000)
	switch part := len(b.facts) % 5; {
	case part == 0:
		grant.Items = []graph.Item{{Record: record.ID, Ended: hour(0)}}
	case part == 1 && grant.Standing != nil:
		grant.Standing.EndedUpTo, grant.Standing.Spared = 3, []string{record.ID}
	case part == 2 && grant.Standing != nil:
		grant.Standing.EndedHolders = []string{record.Holder}
	}
	b.facts = append(b.facts, grant)
}

func TestNeo4jAndTheEngineFindTheSamePaths(t *testing.T) {
	o, err := ontology.Compile(siteOntology)
	if err != nil {
		t.Fatal(err)
	}
	found := map[string]int{}
	for seed := range uint64(8) {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			server, b := neo4jtest.Empty(t), randomWorld(seed)
			store, err := neo4j.Open(t.Context(), server.Config)
			if err != nil {
				t.Fatal(err)
			}
			g, err := new(graph.Graph).With(b.facts...)
			if err := errors.Join(err, store.Commit(t.Context(), &graph.Change{Revision: 1, ID: "c", At: hour(0), Facts: b.facts}), store.Close()); err != nil {
				t.Fatal(err)
			}
			for at := range lastHour {
				for _, patient := range b.ids["Patient"] {
					compare(t, server, access.World{Graph: g, Ontology: o, Now: hour(at)}, g.Vertex(patient), found)
				}
			}
		})
	}
	if t.Log(found); neo4jtest.Wanted() && len(found) != len(o.CarePaths)+1 {
		t.Errorf("not every sort of path occurred: %v", found)
	}
}

func compare(t *testing.T, server *neo4jtest.Server, w access.World, patient *graph.Vertex, found map[string]int) {
	record := patient.Records[0]
	parameters := map[string]any{"patient": patient.ID, "record": record.ID, "at": w.Now}
	care, careErr := server.Run(t.Context(), cypher.CarePaths(w.Ontology), parameters)
	grants, err := server.Run(t.Context(), cypher.GrantPaths(w.Ontology), parameters)
	if err := errors.Join(careErr, err); err != nil {
		t.Fatal(err)
	}
	// Neo4j gives every path of a sort, and the engine the first that it finds.
	got, want, traces := map[string]bool{}, map[string]bool{}, map[string]bool{}
	for _, row := range append(care, grants...) {
		key := strings.ReplaceAll(fmt.Sprint(row[:4]), "<nil>", "")
		got[key], traces[key+fmt.Sprint(row[4])] = true, true
	}
	for person := range w.Graph.Vertices() {
		positions := w.Positions(graph.Actor{Person: person.ID})
		if person.Kind == "Relative" {
			positions = []access.Position{{}}
		}
		for _, position := range positions {
			who := position.Actor(person.ID)
			keyOf := func(way string) string { return fmt.Sprint([]any{who.Person, who.Role, who.Institution, way}) }
			for name, links := range w.CarePaths(who, patient) {
				var ids []any
				for _, link := range links {
					ids = append(ids, link.ID)
				}
				if want[keyOf(name)], found[name] = true, found[name]+1; !traces[keyOf(name)+fmt.Sprint(ids)] {
					t.Errorf("at %v Neo4j lacks the engine's path %s %v", w.Now, keyOf(name), ids)
				}
			}
			for _, grant := range patient.Grants {
				if item, covered := grant.ItemFor(record); covered && (item.Ended.IsZero() || w.Now.Before(item.Ended)) && grant.Revoked.IsZero() && grant.Holds(w.Now) && w.IsGrantee(grant, who) {
					want[keyOf(grant.ID)], found["grant"] = true, found["grant"]+1
				}
			}
		}
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%s at %v (-engine +Neo4j):\n%s", patient.ID, w.Now, diff)
	}
}
