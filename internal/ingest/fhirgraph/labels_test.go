package fhirgraph_test

import (
	"bytes"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/codes"
)

const (
	actCode = "http://terminology.hl7.org/CodeSystem/v3-ActCode"
	ofP     = "subject:@Patient/p"
)

func labelled(system, code string) string {
	return fmt.Sprintf(`meta:{security:[{system:%q,code:%q}]}`, system, code)
}

var veryRestricted = labelled("http://terminology.hl7.org/CodeSystem/v3-Confidentiality", "V")

func bundle(kind, fields string, resources ...string) string {
	return strings.Replace(res("Bundle/b", `type:"`+kind+`"`, fields, "entry:[]"), "[]}", `[{"resource":`+strings.Join(resources, `},{"resource":`)+"}]}", 1)
}

func (f *fixture) expectLevels(want map[string]int) {
	f.Helper()
	got := map[string]int{}
	for id := range want {
		got[id] = f.record(id).Sensitivity
	}
	f.equal("sensitivities", got, want)
}

func (f *fixture) useLabels(rows string) {
	path := filepath.Join(f.TempDir(), "labels.csv")
	f.must(os.WriteFile(path, []byte(rows), 0o600))
	var err error
	f.options.Labels, err = codes.LoadLabels(path)
	f.must(err)
}

func TestALabelRestrictsWhereverItStands(t *testing.T) {
	for name, fields := range map[string]string{
		"meta":               labelled("urn:example", "SECRET"),
		"without a code":     `meta:{security:[{display:"Secret"}]}`,
		"a local N":          labelled("urn:example", "N"),
		"a tag":              fmt.Sprintf(`meta:{tag:[{system:%q,code:"HIV"}]}`, actCode),
		"securityLabel":      `securityLabel:[x#SECRET]`,
		"text only":          `securityLabel:[{text:"Secret"}]`,
		"confidentiality":    `confidentiality:"R"`,
		"contained":          `contained:[{resourceType:"Observation",id:"in",` + labelled(actCode, "HIV") + `}]`,
		"on an element":      `note:[{extension:[{url:"http://hl7.org/fhir/uv/security-label-ds4p/StructureDefinition/extension-inline-sec-label",valueCoding:{code:"PSY"}}]}]`,
		"on its file":        `content:[{attachment:{url:"Binary/file"}}]`,
		"a modifier":         `content:[{modifierExtension:[{url:"urn:example:negated"}]}]`,
		"with unknown rules": `implicitRules:"urn:example:rules"`,
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.load(hospital(res("DocumentReference/d", ofP, fields), res("Binary/file", labelled(actCode, "ETH")))...)
			f.expectLevels(map[string]int{"DocumentReference/d": 4, "Observation/lab": 3})
		})
	}
}

func TestALabelCoversItsPartsInAnyOrderOfImports(t *testing.T) {
	const number = `identifier:{system:"urn:example:visits",value:"7"}`
	parts := []string{
		res("Encounter/stay", ofP, veryRestricted, `identifier:[{system:"urn:example:visits",value:"7"}]`),
		res("Encounter/part", ofP, "partOf:@Encounter/stay"),
		res("DiagnosticReport/report", ofP, "encounter:@Encounter/part", "result:[@Observation/panel]"),
		res("Observation/panel", ofP, "hasMember:[@Observation/member]") + "\n" + res("Observation/member", ofP),
		res("Condition/byNumber", ofP, "encounter:{"+number+"}"),
	}
	for turn := range 2 * len(parts) {
		f := newFixture(t)
		f.load(hospital()...)
		order := slices.Concat(parts[turn/2:], parts[:turn/2])
		if turn%2 == 1 {
			slices.Reverse(order)
		}
		for _, part := range order {
			f.load(part)
		}
		f.expectLevels(map[string]int{
			"Encounter/stay": 5, "Encounter/part": 5, "DiagnosticReport/report": 5, "Observation/panel": 5, "Observation/member": 5,
			"Condition/byNumber": 5, "Observation/lab": 3,
		})
	}
}

func TestALabelOnABundleCoversWhatIsInside(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(
		bundle("collection", veryRestricted, bundle("searchset", `total:1`, res("Observation/nested", ofP))),
		bundle("document", `language:"en"`,
			res("Composition/letter", ofP, `confidentiality:"V"`, "encounter:@Encounter/e", "section:[{section:[{entry:[@Condition/later,@Encounter/e]}]}]"),
			res("Observation/unlisted", ofP), res("Encounter/e", ofP)),
		res("Observation/ofTheStay", ofP, "encounter:@Encounter/e"))...)
	f.load(res("Condition/later", ofP))
	f.expectLevels(map[string]int{
		"Observation/nested": 5, "Observation/unlisted": 5, "Condition/later": 5, "Encounter/e": 5,
		"Observation/ofTheStay": 3, "Patient/p/demographics": 1,
	})
}

func TestAnUnknownLabelRestrictsUntilTheSiteSaysWhatItMeans(t *testing.T) {
	f := newFixture(t)
	stay := res("Encounter/e", ofP, labelled("urn:example", "MIGRATED"))
	f.load(hospital(stay, res("Claim/bill", "patient:@Patient/p", "item:[{encounter:[@Encounter/e]}]"),
		res("Observation/hiv", ofP, "encounter:@Encounter/e", labelled(actCode, "HIV")))...)
	f.expectWarning("urn:example|MIGRATED")
	f.load(res("Encounter/e", ofP))
	f.expectLevels(map[string]int{"Encounter/e": 4, "Claim/bill": 4, "Observation/hiv": 4})

	f.useLabels("urn:example,MIGRATED,harmless")
	f.load(stay)
	f.expectLevels(map[string]int{"Encounter/e": 3, "Claim/bill": 1, "Observation/hiv": 4})

	f.useLabels("urn:example,MIGRATED,personal")
	f.load(stay)
	f.useLabels("urn:example,MIGRATED,harmless")
	f.load(stay)
	f.expectLevels(map[string]int{"Encounter/e": 5, "Claim/bill": 5, "Observation/hiv": 5})
}

func TestThePatientsOwnSensitivityOutlastsALabelFromAbove(t *testing.T) {
	f := newFixture(t)
	f.load(hospital()...)
	_, err := f.service.SetSensitivity(t.Context(), graph.Actor{Person: "Patient/p"}, []string{"Observation/lab"}, 2)
	f.must(err)
	f.load(res("DiagnosticReport/r", ofP, veryRestricted, "result:[@Observation/lab]"))
	f.expectLevels(map[string]int{"Observation/lab": 2, "DiagnosticReport/r": 5})
}

func TestSensitiveCodesRestrictOnlyWhereSwitchedOn(t *testing.T) {
	const hiv = `{coding:[{system:"http://hl7.org/fhir/sid/icd-10",code:"B20.1",display:"HIV disease"}]}`
	export := hospital(res("Condition/c", ofP, "code:"+hiv), res("Encounter/e", ofP, "reasonCode:["+hiv+"]"), res("Observation/pulse", ofP, "encounter:@Encounter/e"))
	f := newFixture(t)
	f.load(export...)
	f.expectLevels(map[string]int{"Condition/c": 3, "Encounter/e": 3})

	var err error
	f.options.Sensitive, err = codes.LoadSensitive("shipped", bytes.NewReader(codes.ShippedSensitive()))
	f.must(err)
	f.load(export...)
	f.expectLevels(map[string]int{"Condition/c": 4, "Encounter/e": 4, "Observation/pulse": 3})
	f.equal("topics", f.report.Topics, map[string][]string{"HIV": {"HIV disease", "Encounter"}})
}

func TestWhatHasAnUnknownModifierGivesNoAccess(t *testing.T) {
	const modifier = `modifierExtension:[{url:"urn:example:excluded"}]`
	stay := func(own, participant, location string) string {
		return res("Encounter/e", ofP, `status:"in-progress"`, "serviceProvider:@Organization/h", own+`period:{start:"2024-05-01"}`,
			"participant:[{"+participant+"individual:@Practitioner/doc}]", "location:[{"+location+"location:@Location/w}]")
	}
	for name, c := range map[string]struct{ update, readers string }{
		"encounter":    {stay(modifier+",", "", ""), ""},
		"participant":  {stay("", modifier+",", ""), "nurse"},
		"location":     {stay("", "", modifier+","), "doc"},
		"post":         {role("nurse", "nurse", "hl7#nurse", atH, "location:[@Location/w]", modifier), "doc"},
		"practitioner": {res("Practitioner/doc", modifier), "nurse"},
		"ward":         {res("Location/w", "managingOrganization:@Organization/h", modifier) + "\n" + stay("", "", ""), "doc"},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			export := hospital(stay("", "", ""))
			f.load(export...)
			f.load(c.update)
			f.expectReaders(f.now, c.readers)
			f.expectWarning("modifierExtension|urn:example:excluded")

			f.useLabels("modifierExtension,urn:example:excluded,harmless")
			f.load(export...)
			f.load(c.update)
			f.expectReaders(f.now, "doc nurse")
			f.expectLevels(map[string]int{"Encounter/e": 3})
		})
	}
}

func TestASubsettedCopyOverwritesNothing(t *testing.T) {
	const subsetted = `meta:{lastUpdated:"2030-01-01T00:00:00Z",tag:[{code:"SUBSETTED"}]}`
	full := hospital(admission("finished", `start:"2020-01-01",end:"2020-01-02"`), res("Condition/c", ofP, `code:{text:"Asthma"}`))
	partial := []string{
		strings.Replace(admission("in-progress", ""), "{", `{"meta":{"tag":[{"code":"SUBSETTED"}]},`, 1),
		res("Condition/c", ofP, subsetted), res("Patient/p", subsetted), res("Location/w", subsetted),
	}
	together, apart, whole := newFixture(t), newFixture(t), newFixture(t)
	whole.load(full...)
	together.load(slices.Concat(full, partial)...)
	apart.load(full...)
	apart.load(partial...)
	apart.expectWarning("SUBSETTED")
	whole.equal("in one import", together.facts(), whole.facts())
	whole.equal("in two", apart.facts(), whole.facts())

	f := newFixture(t)
	f.load(hospital(partial[:2]...)...)
	f.expectReaders(f.now, "")
	f.expectLevels(map[string]int{"Condition/c": 4})
	f.load(full...)
	f.expectLevels(map[string]int{"Condition/c": 3})
}

func TestADrugOrFileReachesItsRecordsInAnyOrderOfImports(t *testing.T) {
	order := res("ServiceRequest/order", ofP, veryRestricted)
	inEveryOrder(t, []string{
		res("Medication/m", `code:{text:"Fictavir"}`, labelled(actCode, "HIV")), res("Binary/file", labelled(actCode, "ETH")), order,
		res("MedicationRequest/r", ofP, "medicationReference:@Medication/m") + "\n" + res("DocumentReference/d", ofP, `content:[{attachment:{url:"Binary/file"}}]`),
		res("Observation/answer", ofP, "basedOn:[@ServiceRequest/order]"),
	}, func(f *fixture) {
		f.expectLevels(map[string]int{"MedicationRequest/r": 4, "DocumentReference/d": 4, "Observation/answer": 5})
		f.load(res("MedicationRequest/r", ofP, "medicationReference:@Medication/m"))
		f.equal("title", f.record("MedicationRequest/r").Name, "Fictavir")
		f.load(deletion("Binary/file"))
		f.equal("content", f.record("DocumentReference/d").Content, "")
	})
}

func TestAFileFollowsItsSecurityContext(t *testing.T) {
	report := func(id, file string) string {
		return res("DiagnosticReport/"+id, ofP, `presentedForm:[{url:"Binary/`+file+`"}]`)
	}
	f := newFixture(t)
	f.load(hospital(res("Patient/other"), res("DocumentReference/d", ofP, veryRestricted),
		res("Binary/own", "securityContext:@DocumentReference/d"), report("own", "own"),
		res("Binary/foreign", "securityContext:@Patient/other"), report("foreign", "foreign"))...)
	f.expectLevels(map[string]int{"DiagnosticReport/own": 5})
	f.expectWarning("security context is another patient")
}

func TestAnOpenReportOfAWithheldResultIsReported(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(res("Observation/biopsy", ofP, labelled(actCode, "NOPAT")), res("DiagnosticReport/r", ofP, "result:[@Observation/biopsy]"))...)
	f.expectWarning("label the report too")
}
