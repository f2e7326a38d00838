package fhirgraph_test

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

func TestASubOrganizationIsAWardOfTheHolder(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(res("Organization/a-unit", "partOf:@Organization/dept"), res("Organization/dept", "partOf:@Organization/h"),
		role("head", "head", "hl7#doctor", "organization:@Organization/dept"),
		res("Encounter/e", "subject:@Patient/p", `status:"in-progress"`, "serviceProvider:@Organization/a-unit"))...)
	encounter := f.record("Encounter/e")
	f.equal("holder and ward", []string{encounter.Holder, encounter.ProducedIn}, []string{"Organization/h", "Organization/a-unit"})
	f.expectReaders(f.now, "head")
}

func TestFlawedHierarchiesAreReportedAndSkipped(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(
		res("Organization/self", "partOf:@Organization/self"),
		res("Organization/a", "partOf:@Organization/b"), res("Organization/b", "partOf:@Organization/a"),
		res("Organization/below", "partOf:@Organization/a"),
		res("Organization/odd", "partOf:@Patient/p"),
		res("Location/x", "partOf:@Location/y", "managingOrganization:@Organization/h"), res("Location/y", "partOf:@Location/x"),
		res("Location/rented", "partOf:@Location/w", "managingOrganization:@Organization/odd"),
		res("Location/room", "partOf:@Location/w"),
		role("visitor", "visitor", "hl7#nurse", "organization:@Organization/odd", "location:[@Location/w]"),
	)...)
	for _, id := range []string{"self", "a", "b", "odd"} {
		f.equal(id, f.node("Organization/"+id).Kind, ontology.Institution)
	}
	for unit, parent := range map[string]string{
		"Organization/below": "Organization/a", "Location/x": "Organization/h", "Location/rented": "Organization/odd", "Location/room": "Location/w",
	} {
		f.expectLinks(unit, ontology.PartOf, parent)
	}
	f.expectLinks("Practitioner/visitor", ontology.MemberOf, "Organization/odd Nurse")
	for _, warning := range []string{"cycle", "second parent", "wrong type", "another institution"} {
		f.expectWarning(warning)
	}
}

func TestWardsMoveBetweenImports(t *testing.T) {
	f := newFixture(t)
	const managed = "managingOrganization:@Organization/h"
	f.load(res("Organization/h"), res("Location/a", managed), res("Location/b", "partOf:@Location/a"))

	f.load(res("Location/a", "partOf:@Location/b"))
	f.expectWarning("cycle")

	for range 2 {
		f.load(res("Location/a", "partOf:@Location/b"), res("Location/b", managed))
		f.expectLinks("Location/a", ontology.PartOf, "Location/b")
		f.expectLinks("Location/b", ontology.PartOf, "Organization/h")
		f.load(res("Location/a", managed), res("Location/b", "partOf:@Location/a"))
		f.expectLinks("Location/a", ontology.PartOf, "Organization/h")
		f.expectLinks("Location/b", ontology.PartOf, "Location/a")
	}

	f.load(res("Organization/h", "partOf:@Organization/group"))
	f.equal("kind", f.node("Organization/h").Kind, ontology.Institution)
	f.expectWarning("cannot become a ward")
}

func TestACycleWithStoredLinksLeavesTheWardWhereItWas(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(res("Location/room", "partOf:@Location/w"), admission("in-progress", ""))...)
	f.load(res("Location/w", "partOf:@Location/room"))
	f.expectWarning("cycle")
	f.expectReaders(f.now, "doc nurse")
}

func TestWhatTheOperatorBuiltIsRespected(t *testing.T) {
	f := newFixture(t)
	_, err := f.service.ChangeGraph(t.Context(), operator, sharing.GraphEdit{
		Nodes: []sharing.NodeEdit{
			{ID: "main", Kind: ontology.Institution, Name: "Main", Identifiers: []string{"org|1"}},
			{ID: "Location/w", Kind: ontology.Ward, Name: "Ward"},
			{ID: "Patient/odd", Kind: ontology.Ward, Name: "Not a patient"},
		},
		Links: []sharing.LinkEdit{{Source: "Location/w", Relation: ontology.PartOf, Target: "main"}},
	})
	f.must(err)
	f.load(res("Location/w", "managingOrganization:@Organization/h"), res("Patient/odd"), res("Flag/f", "subject:@Patient/odd"),
		res("Patient/p", "managingOrganization:@Organization?identifier=org|1"))
	f.expectLinks("Location/w", ontology.PartOf, "main")
	f.equal("registrar", f.node("Patient/p").Registrar, "main")
	f.equal("records", f.report.Records.Added, 1)
	f.expectWarning("second parent")
	f.expectWarning("another kind")
}

// Whatever refers to whatever, over several runs, an import passes and a repeat changes nothing.
func TestTangledInputNeverFailsAnImport(t *testing.T) {
	rapid.Check(t, func(random *rapid.T) {
		ref := func(resourceType string) string {
			forms := []string{"@%s/%d", "@%s/%d", "@%s?identifier=s|%d", `{type:"%s",display:"%d"}`, "@Basic/%s%d"}
			return fmt.Sprintf(rapid.SampledFrom(forms).Draw(random, "form"), resourceType, rapid.IntRange(0, 2).Draw(random, "target"))
		}
		optional := func(fields ...string) (chosen []string) {
			for _, field := range fields {
				if rapid.IntRange(0, 3).Draw(random, field) > 0 {
					chosen = append(chosen, field)
				}
			}
			return chosen
		}
		f := newFixture(t)
		f.failer = random
		for range 3 {
			var export []string
			for id := range 3 {
				add := func(resourceType string, fields ...string) {
					fields = optional(append(fields, fmt.Sprintf(`identifier:[{system:"s",value:"%d"}]`, id))...)
					export = append(export, optional(res(fmt.Sprint(resourceType, "/", id), fields...))...)
				}
				add("Organization", "partOf:"+ref("Organization"))
				add("Location", "partOf:"+ref("Location"), "managingOrganization:"+ref("Organization"))
				add("Practitioner", fmt.Sprint("active:", rapid.Bool().Draw(random, "active")))
				add("PractitionerRole", "practitioner:"+ref("Practitioner"), "organization:"+ref("Organization"), "location:"+ref("Location"), "code:hl7#nurse")
				add("Patient", "managingOrganization:"+ref("Organization"))
				add("Encounter", "subject:"+ref("Patient"), `status:"in-progress"`, "serviceProvider:"+ref("Organization"),
					"location:{location:"+ref("Location")+"}", "participant:{individual:"+ref("PractitionerRole")+"}")
				add("CareTeam", "subject:"+ref("Patient"), "managingOrganization:"+ref("Organization"), "participant:{role:hl7#nurse,member:"+ref("Practitioner")+"}")
				add("Observation", "subject:"+ref("Patient"), "encounter:"+ref("Encounter"))
			}
			f.load(export...)
		}
	})
}
