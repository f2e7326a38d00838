package ontology_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/wardmesh/wardmesh/ontology"
)

const prefixes = `@prefix : <https://wardmesh.example/ontology#> . @prefix s: <https://site.example/> . ` +
	`@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .` + "\n"

func compile(turtle string) (*ontology.Ontology, error) {
	return ontology.Compile(ontology.File{Name: "site.ttl", Turtle: []byte(prefixes + turtle)})
}

func TestShippedCarePaths(t *testing.T) {
	member, hosts := ontology.Step{Relation: "memberOf"}, ontology.Step{Relation: "admittedTo", Inverse: true}
	want := map[string][]ontology.Step{
		"treats":         {{Relation: "treats"}},
		"teamCare":       {member, {Relation: "treats"}},
		"innerTeamCare":  {member, {Relation: "innerTeamOf", Repeats: true}, {Relation: "treats"}},
		"wardCare":       {member, hosts},
		"departmentCare": {member, {Relation: "partOf", Inverse: true, Repeats: true}, hosts},
		"trustedBy":      {{Relation: "trusts", Inverse: true}},
	}
	got := map[string][]ontology.Step{}
	for _, path := range ontology.Shipped().CarePaths {
		got[path.Name] = path.Steps
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestShippedRows(t *testing.T) {
	o := ontology.Shipped()
	const allButBilling = "demographics social allergies medications diagnoses labs imaging procedures notes"
	for _, want := range []struct {
		role                 string
		ceiling              int
		read, create, update string
		shares, breaksGlass  bool
	}{
		{"Physician", 3, allButBilling, allButBilling, allButBilling, true, true},
		{"Cardiologist", 3, allButBilling, allButBilling, allButBilling, true, true},
		{"Nurse", 3, allButBilling, "notes", "notes", false, true},
		{"Technician", 3, "demographics labs imaging", "labs imaging", "", false, false},
		{"SocialWorker", 3, "demographics social", "social", "social", false, false},
		{"Clerk", 1, "demographics billing", "demographics billing", "demographics billing", false, false},
		{"Researcher", 0, "", "", "", false, false},
		{"AccessAdmin", 0, "", "", "", false, false},
		{"PrivacyOfficer", 0, "", "", "", false, false},
		{"Patient", 5, strings.Join(o.Segments.Names(), " "), "", "demographics", true, false},
	} {
		role := o.Roles.Get(want.role)
		segments := func(action string) string {
			return strings.Join(slices.DeleteFunc(slices.Clone(o.Segments.Names()), func(segment string) bool {
				return !role.Row.Gives(action, segment)
			}), " ")
		}
		got := want
		got.ceiling, got.shares, got.breaksGlass = role.Row.Ceiling, role.Shares, role.BreaksGlass
		got.read, got.create, got.update = segments("read"), segments("create"), segments("update")
		if got != want {
			t.Errorf("got  %+v\nwant %+v", got, want)
		}
	}
}

func TestSiteAdditions(t *testing.T) {
	o, err := compile(`
		s:Theatre a owl:Class ; rdfs:subClassOf :Ward .
		s:genetics a :Segment, :Clinical ; :sensitivity 4 .
		:labs rdfs:label "Laborwerte" .
		s:bookedIn a :Link ; rdfs:domain :Patient ; rdfs:range s:Theatre ; :drawnBy :Clerk .
		s:theatreCare a :CarePath ; owl:propertyChainAxiom (:memberOf [ owl:inverseOf s:bookedIn ]) .`)
	if err != nil {
		t.Fatal(err)
	}
	if kind := o.Classes.Get("Theatre").Kind; kind != ontology.Ward {
		t.Errorf("a theatre is a %s", kind)
	}
	if !o.Roles.Get("Surgeon").Row.Gives("read", "genetics") || o.Roles.Get("Clerk").Row.Gives("read", "genetics") {
		t.Error("a new clinical segment should reach physicians and not clerks")
	}
	if label := o.Segments.Get("labs").Label; label != "Laborwerte" {
		t.Errorf("label is %q", label)
	}
	want := []ontology.Step{{Relation: "memberOf"}, {Relation: "bookedIn", Inverse: true}}
	if diff := cmp.Diff(want, o.CarePaths[len(o.CarePaths)-1].Steps); diff != "" {
		t.Error(diff)
	}
}

func TestMistakesAreNamedWithTheirPlace(t *testing.T) {
	for turtle, want := range map[string]string{
		`s:a s:b`:             "",
		`s:Bed a owl:Class .`: "Bed must be an rdfs:subClassOf",
		`s:A a :Role ; rdfs:subClassOf s:B . s:B a :Role ; rdfs:subClassOf s:A .`: "specializes itself",
		`s:A a :Role ; rdfs:subClassOf :Patient .`:                                "no specialties",
		`s:A a :Role ; :cieling 3 .`:                                              "unknown property :cieling",
		`s:A a :Role ; :ceiling 6 .`:                                              "from 1 to 5",
		`:Nurse :ceiling 5 .`:                                                     "already has a ceiling",
		`s:Nurse a :Role .`:                                                       "name Nurse is taken",
		`s:a-b a :Segment .`:                                                      "no usable name",
		`s:A a :Role ; :may [ :do :raed ; :on :labs ] .`:                          "raed is not declared as an :Action",
		`s:l a :Link ; rdfs:domain :Staff ; :drawnBy :Clerk .`:                    "needs an rdfs:range",
		`s:l a :Link ; rdfs:domain :Staff ; rdfs:range :Ward .`:                   "needs :drawnBy",
		`s:p a :CarePath ; owl:propertyChainAxiom (:memberOf :partOf) .`:          "must end at a Patient",
		`s:p a :CarePath ; owl:propertyChainAxiom (:memberOf :admittedTo) .`:      "starts at [Patient]",
		`s:p a :CarePath ; owl:propertyChainAxiom :treats .`:                      "expected a list",
		`s:p a :CarePath .`:                                                       "neither a :Link",
	} {
		_, err := compile(turtle)
		if err == nil || !strings.Contains(err.Error(), want) || !strings.HasPrefix(err.Error(), "site.ttl: line 2, column ") {
			t.Errorf("%s\ngot %v, want the place and %q", turtle, err, want)
		}
	}
}
