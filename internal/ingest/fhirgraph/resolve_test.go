package fhirgraph_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/ontology"
)

func entry(fullURL, resource string) string {
	return `{"resourceType":"Bundle","entry":[{"fullUrl":"` + fullURL + `","resource":` + resource + `}]}`
}

func TestSubjectsResolveInOneRunOrTwo(t *testing.T) {
	patients := []string{
		res("Patient/p", `birthDate:"1970"`, `identifier:[{system:"mrn",value:"1"},{system:"family",value:"9"},{value:"bare"}]`),
		res("Patient/q", `birthDate:"1990"`, `identifier:[{system:"family",value:"9"}]`),
	}
	for subject, found := range map[string]bool{
		"@Patient/p":                              true,
		"@https://ehr.example/Patient/p":          true,
		"@urn:uuid:p":                             true,
		"@Patient?identifier=mrn|1":               true,
		`{identifier:{system:"mrn",value:"1"}}`:   true,
		"@Patient/P":                              false,
		"@Patient?identifier=family|9":            false,
		"@Patient?identifier=1":                   false,
		"@Group/p":                                false,
		`{identifier:{value:"bare"}}`:             false,
		`{identifier:{system:"other",value:"1"}}`: false,
		"[@Patient/p,@Patient/q]":                 false,
	} {
		flag := res("Flag/f", "subject:"+subject)
		together, apart := newFixture(t), newFixture(t)
		together.load(append(patients, flag)...)
		apart.load(patients...)
		apart.load(flag)
		for _, f := range []*fixture{together, apart} {
			record := f.state().Graph.Record("Flag/f")
			f.equal(subject, record != nil && record.Patient == "Patient/p", found)
			f.equal(subject+" is a record", record != nil, found)
		}
	}
}

func TestAnotherServersResourceIsNotTheLocalOne(t *testing.T) {
	f := newFixture(t)
	var export []string
	for _, resource := range hospital() {
		export = append(export, entry("https://here.example/fhir/Basic/any", resource))
	}
	f.load(append(export,
		res("Flag/here", "subject:@http://HERE.example/fhir/Patient/p"),
		res("Flag/there", "subject:@https://there.example/Patient/p"),
		entry("https://there.example/Flag/relative", res("Flag/relative", "subject:@Patient/p")),
		res("Encounter/e", "subject:@Patient/p", `status:"in-progress"`, "participant:[{individual:@https://third.example/Practitioner/doc}]"),
	)...)
	f.record("Flag/here")
	f.equal("records", len(f.node("Patient/p").Records), 4)
	f.expectReaders(f.now, "")
}

func TestAURNMeansWhatItsOwnBundleSays(t *testing.T) {
	f := newFixture(t)
	bundle := func(id string) string {
		return `{"resourceType":"Bundle","entry":[{"fullUrl":"urn:uuid:1","resource":` + res("Patient/"+id) +
			`},{"resource":` + res("Flag/"+id, "subject:@urn:uuid:1") + `}]}`
	}
	f.load(bundle("a"), bundle("b"), res("Flag/c", "subject:@urn:uuid:1"))
	f.equal("patients", []string{f.record("Flag/a").Patient, f.record("Flag/b").Patient}, []string{"Patient/a", "Patient/b"})
	f.expectWarning("patient was not found")
}

func TestTheRealResourceTakesOverItsPlaceholder(t *testing.T) {
	for _, reference := range []string{`reference:"Practitioner/d"`, `reference:"Practitioner?identifier=npi|7"`, `reference:"urn:uuid:u",type:"Practitioner"`,
		`identifier:{system:"npi",value:"7"}`, `reference:"urn:uuid:u"`} {
		f := newFixture(t)
		f.load(hospital(res("Encounter/e", "subject:@Patient/p", `status:"in-progress"`, `participant:[{individual:{display:"Dr D",`+reference+`}}]`))...)
		f.expectWarning("placeholder for a missing Practitioner")
		id := f.record("Encounter/e").Author
		f.equal("placeholder", []any{f.node(id).Name, f.node(id).Placeholder}, []any{"Dr D", true})
		f.expectReaders(f.now, "")

		f.load(entry("urn:uuid:u", res("Practitioner/d", `name:[{text:"Dana"}]`, `identifier:[{system:"npi",value:"7"}]`)))
		f.equal("nodes", f.report.Nodes.Added, 0)
		f.equal("real", []any{f.node(id).Name, f.node(id).Placeholder}, []any{"Dana", false})
		f.load(role("d", "d", "hl7#doctor", atH))
		f.expectReaders(f.now, strings.TrimPrefix(id, "Practitioner/"))
	}
}

func TestNobodyTakesOverAPlaceholderThatTwoCouldClaim(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(res("Encounter/e", "subject:@Patient/p", `status:"in-progress"`, "participant:[{individual:@Practitioner?identifier=npi|7}]"))...)
	const identifier = `identifier:[{system:"npi",value:"7"}]`
	f.load(res("Practitioner/a", identifier), role("a", "a", "hl7#doctor", atH), res("Practitioner/b", identifier))
	f.expectReaders(f.now, "")
	f.load(res("Practitioner/a", identifier))
	f.expectReaders(f.now, "")
}

func TestSourcesStayApart(t *testing.T) {
	f := newFixture(t)
	f.options.Source = "north"
	f.load(hospital()...)
	f.equal("holder", f.record("north/Observation/lab").Holder, "north/Organization/h")
	f.expectLinks("north/Practitioner/doc", ontology.MemberOf, "north/Organization/h Physician")
	for _, source := range []string{"south", ""} {
		f.options.Source = source
		f.load(res("Flag/a", "subject:@Patient/p"), res("Flag/b", "subject:@Patient?identifier=mrn|1"))
		f.equal("records", f.report.Records.Added, 0)
	}
}

func TestAChartIsNotHandedToSomeoneWithTheSameID(t *testing.T) {
	f := newFixture(t)
	f.load(res("Patient/1", `name:[{text:"Ann"}]`, `birthDate:"1950-01-01"`))
	before := f.facts()
	_, err := fhirgraph.Import(t.Context(), f.service, f.read(f.write(res("Patient/1", `name:[{text:"Bob"}]`, `birthDate:"1990-01-01"`))), f.options)
	if err == nil || !strings.Contains(err.Error(), "--source") || !slices.Equal(before, f.facts()) {
		t.Errorf("got %v", err)
	}
}
