package fhirgraph_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestSegmentsAndSensitivity(t *testing.T) {
	label := func(code string) string {
		return `meta:{security:[{system:"http://terminology.hl7.org/CodeSystem/v3-Confidentiality",code:"` + code + `"}]}`
	}
	cases := []struct{ resourceType, fields, want string }{
		{"Observation", "category:[category#laboratory]", "labs 3"},
		{"Observation", "category:[category#survey,category#social-history]", "social 3"},
		{"Observation", "category:[category#laboratory,category#survey]", "notes 3"},
		{"DiagnosticReport", "category:[x#LAB,service#RAD]", "imaging 3"},
		{"AllergyIntolerance", `category:["food"]`, "allergies 3"},
		{"Claim", label("N"), "billing 1"},
		{"Claim", label("R"), "billing 4"},
		{"Condition", label("U"), "diagnoses 3"},
		{"Condition", label("V"), "diagnoses 5"},
		{"Condition", `meta:{security:[{system:"urn:other",code:"V"}]}`, "diagnoses 4"},
		{"MedicationRequest", `meta:{security:[{code:"HIV"}]}`, "medications 4"},
		{"DocumentReference", "securityLabel:[x#PSY]", "notes 4"},
		{"Composition", `confidentiality:"V"`, "notes 5"},
		{"FutureType", `status:"final"`, "notes 3"},
		{"Observation", "category:[x#laboratory]", "notes 3"},
		{"Observation", `status:"final"`, "notes 3"},
	}
	f, export := newFixture(t), hospital()
	for i, c := range cases {
		export = append(export, res(fmt.Sprint(c.resourceType, "/", i), "subject:@Patient/p", c.fields))
	}
	f.load(export...)
	for i, c := range cases {
		record := f.record(fmt.Sprint(c.resourceType, "/", i))
		f.equal(c.resourceType+" "+c.fields, fmt.Sprint(record.Segment, " ", record.Sensitivity), c.want)
	}
	f.load(res("Condition/8", "subject:@Patient/p"))
	f.equal("without its label", f.record("Condition/8").Sensitivity, 5)
}

func TestTitlesAuthorsAndRetractions(t *testing.T) {
	f := newFixture(t)
	const subject = "subject:@Patient/p"
	f.load(hospital(
		res("Medication/m", `code:{coding:[{display:"Aspirin"}]}`),
		res("MedicationRequest/a", subject, "medicationReference:@Medication/m", "requester:@PractitionerRole/doc"),
		res("Condition/a", subject, `code:{text:"Sore\n\u0007throat"}`, "recorder:@Patient/p", "verificationStatus:x#entered-in-error"),
		res("Procedure/a", subject, `code:{text:"`+strings.Repeat("x", 2000)+`"}`, "performer:[{actor:@Practitioner/nurse}]"),
		res("NutritionOrder/a", "patient:@Patient/p"),
		res("Coverage/a", "beneficiary:@Patient/p", `type:{text:"Dental"}`),
		res("Provenance/a", "patient:@Patient/p"),
	)...)
	for id, want := range map[string][]any{
		"MedicationRequest/a":    {"Aspirin", "Practitioner/doc", false},
		"Condition/a":            {"Sore throat", "", true},
		"Procedure/a":            {strings.Repeat("x", 199) + "…", "Practitioner/nurse", false},
		"NutritionOrder/a":       {"Nutrition order", "", false},
		"Coverage/a":             {"Coverage: Dental", "", false},
		"Patient/p/demographics": {"Personal details", "", false},
	} {
		record := f.record(id)
		f.equal(id, []any{record.Name, record.Author, record.Retracted}, want)
	}
	f.equal("unused", f.report.Unused, map[string]int{"Medication": 1, "Provenance": 1})
}

func visit(id, provider, start string) string {
	return res("Encounter/"+id, "subject:@Patient/q", `status:"finished"`, "serviceProvider:@Organization/"+provider, `period:{start:"`+start+`"}`)
}

func TestHolders(t *testing.T) {
	export := hospital(res("Patient/q"), visit("old", "a", "2020"), visit("new", "b", "2023"),
		res("Encounter/away", "subject:@Patient/p", `status:"finished"`, "serviceProvider:@Organization/a"),
		res("Claim/away", "patient:@Patient/p", "item:[{encounter:[@Encounter/away]}]"),
		res("Flag/mixed-up", "subject:@Patient/p", "encounter:@Encounter/new"),
		res("AllergyIntolerance/q", "patient:@Patient/q"), res("Flag/q", "subject:@Patient/q"))
	for institution, fallbacks := range map[string][2]string{"": {"Organization/b", "unknown-institution"}, "St Mary": {"St Mary", "St Mary"}} {
		f := newFixture(t)
		f.options.Institution = institution
		f.load(export...)
		for id, want := range map[string]string{
			"Claim/away": "Organization/a", "Observation/lab": "Organization/h", "Flag/mixed-up": "Organization/h",
			"Patient/q/demographics": fallbacks[0], "AllergyIntolerance/q": fallbacks[0], "Flag/q": fallbacks[1],
		} {
			f.equal(id, f.record(id).Holder, want)
		}
		f.expectWarning("another patient's")

		f.load(res("Patient/q"), visit("newer", "c", "2024"), res("Flag/late", "subject:@Patient/q", "encounter:@Encounter/old"))
		f.equal("by a stored encounter", f.record("Flag/late").Holder, "Organization/a")
		f.equal("misfiled", len(f.report.Misfiled), 0)

		f.load(visit("old", "b", "2020"))
		f.equal("after a change of provider", f.record("Encounter/old").Holder, "Organization/a")
		f.expectWarning("privacy officer")
	}
}

func TestARecordIsProducedWhereThePatientWasThen(t *testing.T) {
	f := newFixture(t)
	note := func(id, fields string) string {
		return res("DocumentReference/"+id, "subject:@Patient/p", "context:{encounter:[@Encounter/e]}", fields)
	}
	f.load(hospital(note("early", `date:"2024-01-02"`), note("late", `date:"2024-02-02"`), note("undated", `status:"current"`),
		res("Encounter/e", "subject:@Patient/p", `status:"in-progress"`, "serviceProvider:@Organization/h",
			`location:[{location:@Location/w,period:{end:"2024-01"}},{location:@Location/icu,period:{start:"2024-02"}}]`))...)
	for id, want := range map[string]string{"early": "Location/w", "late": "Location/icu", "undated": ""} {
		f.equal(id, f.record("DocumentReference/"+id).ProducedIn, want)
	}
}

func TestAnUnknownHolderIsSettledLaterAndARetractionStays(t *testing.T) {
	f := newFixture(t)
	input := []string{res("Patient/p"), res("Device/d", "patient:@Patient/p")}
	f.load(input...)
	f.equal("holder", f.record("Device/d").Holder, "unknown-institution")
	f.load(deletion("Device/d"))
	for _, f.options.Institution = range []string{"first", "second"} {
		f.load(input...)
		f.equal("holder", f.record("Patient/p/demographics").Holder, "first")
	}
	f.equal("retracted", f.record("Device/d").Retracted, true)
}
