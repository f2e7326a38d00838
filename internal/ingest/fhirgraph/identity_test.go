package fhirgraph_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/ontology"
)

// person takes a name, a date of birth and numbers, each of which may be empty.
func person(id, name, born string, numbers ...string) string {
	fields := []string{fmt.Sprintf(`name:[{text:%q}],birthDate:%q`, name, born)}
	for i, number := range numbers {
		system, value, _ := strings.Cut(number, "|")
		numbers[i] = fmt.Sprintf(`{system:%q,value:%q}`, system, value)
	}
	return res("Patient/"+id, append(fields, "identifier:["+strings.Join(numbers, ",")+"]")...)
}

func request(method, field, search, resource string) string {
	return fmt.Sprintf(`{"resourceType":"Bundle","type":"transaction","entry":[{"request":{"method":%q,%q:%q},"resource":%s}]}`, method, field, search, resource)
}

func (f *fixture) cases(kind graph.CaseKind) (found []string) {
	for c := range f.state().Graph.Cases() {
		if c.Kind == kind && c.Settlement == nil {
			found = append(found, c.Object+" into "+c.Person)
		}
	}
	return found
}

func TestOneIDForTwoPeopleIsRefusedAcrossImports(t *testing.T) {
	for name, c := range map[string]struct {
		first, second string
		refused       bool
	}{
		"twins":                       {person("1", "Ina Quill", "2020-02-03", "mrn|1"), person("1", "Otto Quill", "2020-02-03", "mrn|2"), true},
		"twins without numbers":       {person("1", "Ina Quill", "2020-02-03"), person("1", "Otto Quill", "2020-02-03"), true},
		"twins who share an insurer":  {person("1", "Ina Quill", "2020-02-03", "mrn|1", "ins|9"), person("1", "Otto Quill", "2020-02-03", "mrn|2", "ins|9"), true},
		"namesakes":                   {person("1", "Ina Quill", "2020-02-03", "mrn|1"), person("1", "Ina Quill", "1950-02-03", "mrn|2"), true},
		"strangers with no birthdays": {person("1", "Ina Quill", ""), person("1", "Otto Marsh", ""), true},
		"one number for a stranger":   {person("1", "Sam Same", "1970-01-01", "mrn|1"), person("1", "Karla Other", "1999-01-01", "mrn|1"), true},
		"newborn twins":               {twin("1", 1), twin("1", 2), true},
		"someone is identified":       {person("1", "John Doe", "1900-01-01", "mrn|1"), person("1", "Karl Other", "1999-01-01", "mrn|1"), false},
		"a marriage":                  {person("1", "Ina Quill", "1990-02-03"), person("1", "Ina Marsh", "1990-02-03"), false},
		"a baby gets a name":          {person("1", "Baby Quill", "2020-02-03", "mrn|1"), person("1", "Ina Quill", "2020-02-03", "mrn|1"), false},
		"a corrected birthday":        {person("1", "Ina Quill", "1990-02-03", "mrn|1"), person("1", "Ina Quill", "1990-03-02", "mrn|1"), false},
		"a new number":                {person("1", "Ina Quill", "1990-02-03", "mrn|1"), person("1", "Ina Quill", "1990-02-03", "mrn|2"), false},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.load(c.first)
			_, err := fhirgraph.Import(t.Context(), f.service, f.read(f.write(c.second)), f.options)
			f.equal("refused", err != nil, c.refused)
		})
	}
}

func TestReferencesInABundleFollowTheFullURL(t *testing.T) {
	f := newFixture(t)
	f.load(person("2", "Otto Marsh", "1955-06-07"))
	entry := func(url, resource string) string {
		return fmt.Sprintf(`{"fullUrl":"https://ehr.example/%s","resource":%s}`, url, resource)
	}
	f.load(`{"resourceType":"Bundle","entry":[` + strings.Join([]string{
		entry("Patient/2", person("1", "Ina Quill", "1970-02-03")),
		entry("Condition/relative", res("Condition/relative", "subject:@Patient/2")),
		entry("Condition/byID", res("Condition/byID", "subject:@Patient/1")),
	}, ",") + "]}")
	f.equal("patient", f.record("Condition/relative").Patient, "Patient/1")
	f.equal("skipped", f.state().Graph.Record("Condition/byID") == nil, true)
	f.expectWarning("patient was not found")
}

func TestAConditionalRequestActsOnWhatItMatches(t *testing.T) {
	number := func(value string) string { return `identifier:[{system:"urn:x",value:"` + value + `"}]` }
	before := hospital(
		encounter("e", goesOn, onWard, number("stay")), res("Condition/c", ofP, `code:{text:"Asthma"}`, number("c")),
		res("Practitioner/second", number("staff")), role("second", "second", "hl7#nurse", atH, "location:[@Location/w]", number("post")))
	for name, c := range map[string]struct{ update, readers, title string }{
		"practitioner": {request("PUT", "url", "Practitioner?identifier=urn:x|staff", res("Practitioner/new", "active:false", number("staff"))), "nurse", "Asthma"},
		"post":         {request("PUT", "url", "PractitionerRole?identifier=urn%3Ax%7Cpost", role("new", "second", "hl7#nurse", atH, "active:false", number("post"))), "nurse", "Asthma"},
		"encounter":    {request("PUT", "url", "Encounter?identifier=stay", encounter("new", `status:"cancelled"`, number("stay"))), "", "Asthma"},
		"deletion":     {request("DELETE", "url", "Encounter?identifier=urn:x|stay", "null"), "", "Asthma"},
		"record":       {request("PUT", "url", "Condition?identifier=urn:x|c", res("Condition/new", ofP, `code:{text:"Eczema"}`, number("c"))), "nurse second", "Eczema"},
		"only if new":  {request("POST", "ifNoneExist", "identifier=urn:x|c", res("Condition/new", ofP, `code:{text:"Eczema"}`, number("c"))), "nurse second", "Asthma"},
	} {
		t.Run(name, func(t *testing.T) {
			f, together := newFixture(t), newFixture(t)
			f.load(before...)
			f.load(c.update)
			f.equal("title", f.record("Condition/c").Name, c.title)
			f.equal("added", f.report.Nodes.Added+f.report.Records.Added, 0)
			together.load(append([]string{c.update}, before...)...)
			for _, site := range []*fixture{f, together} {
				site.expectReaders(site.now, c.readers)
			}
		})
	}
}

func TestLinkedPatientsGetOneMergeCase(t *testing.T) {
	linked := func(id, other, kind string) string {
		return res("Patient/"+id, `link:[{other:@Patient/`+other+`,type:"`+kind+`"}]`)
	}
	f := newFixture(t)
	f.load(linked("old", "new", "replaced-by"), linked("new", "old", "replaces"), linked("lone", "gone", "seealso"))
	f.equal("cases", f.cases(graph.Merge), []string{"Patient/old into Patient/new"})
	f.equal("merged", f.node("Patient/old").MergedInto, "")
	f.expectWarning("links to another who was not found")
}

func TestTwoSourcesFillOneChart(t *testing.T) {
	f := newFixture(t)
	f.load(person("a", "Ina Quill", "1970-02-03", "national|1"))
	f.options.Source = "lab"
	f.load(person("b", "QUILL, Ina", "1970-02-03", "national|1"), person("c", "Otto Marsh", "1955-06-07", "other|1"),
		res("Encounter/e", "subject:@Patient/b", goesOn, "serviceProvider:@Organization/l", byDoc), res("Observation/o", "subject:@Patient/b"))
	f.load(res("Observation/later", "subject:@Patient/b", "encounter:@Encounter/e"))
	f.equal("charts", []string{f.record("lab/Observation/o").Patient, f.record("lab/Observation/later").Patient}, []string{"Patient/a", "Patient/a"})
	f.equal("holder", f.record("lab/Observation/later").Holder, "lab/Organization/l")
	f.expectLinks("lab/Practitioner/doc", ontology.Treats, "Patient/a")

	f.load(person("b", "Ina Quill", "", "national|1"), person("again", "Ina Quill", "", "national|1"))
	f.load(res("Observation/byNumber", "subject:@Patient?identifier=national|1"))
	f.equal("by a number that two of its ids have", f.record("lab/Observation/byNumber").Patient, "Patient/a")

	f.load(person("d", "Eva Reed", "1980-01-01", "national|1"))
	f.equal("cases", f.cases(graph.Merge), []string{"lab/Patient/d into Patient/a"})
}

func TestTitlesSayWhatIsNotSo(t *testing.T) {
	want := map[string]string{
		res("Condition/r", ofP, `code:{text:"Dengue"}`, "verificationStatus:x#refuted"):                    "Dengue (refuted)",
		res("Immunization/r", ofP, `vaccineCode:{text:"Tetanus"}`, `status:"not-done"`):                    "Tetanus (not given)",
		res("MedicationRequest/r", ofP, `medicationCodeableConcept:{text:"Aspirin"}`, "doNotPerform:true"): "Aspirin (not to be carried out)",
		res("Observation/r", ofP, `code:{text:"Sodium"}`, `status:"amended"`):                              "Sodium (amended)",
		res("FamilyMemberHistory/r", ofP, `name:"Aunt Eva"`, `condition:[{code:{text:"Stroke"}}]`):         "Family history: Stroke",
		res("Procedure/r", ofP, `code:{text:"`+strings.Repeat("x", 300)+`"}`, `status:"not-done"`):         strings.Repeat("x", 199) + "… (not done)",
	}
	for resource, title := range want {
		f := newFixture(t)
		f.load(hospital(resource)...)
		f.equal("title", f.record(f.read(f.write(resource))[0].Key()).Name, title)
	}
}

func twin(id string, order int) string {
	return strings.Replace(person(id, "Baby Voss", "2024-05-01", "family|1"), "{", fmt.Sprintf(`{"multipleBirthInteger":%d,`, order), 1)
}

func TestNewbornTwinsWithOneNumberKeepTwoCharts(t *testing.T) {
	f := newFixture(t)
	f.load(twin("a", 1), twin("b", 2))
	f.equal("cases", f.cases(graph.Merge), []string{"Patient/b into Patient/a"})
}

func TestAResultThatIsTakenOffItsPatientCloses(t *testing.T) {
	for subject, closes := range map[string]bool{
		`subject:{display:"Unknown male"}`: true, "subject:@Group/control": true, `status:"final"`: true, "subject:@Patient/nobody": true, ofP: false,
	} {
		f := newFixture(t)
		f.load(hospital(admission("in-progress", ""))...)
		f.load(res("Observation/lab", subject))
		f.expectReaders(f.now, map[bool]string{false: "doc nurse"}[closes])
	}
}
