package fhirgraph_test

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/shareddata"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

type expectedNode struct {
	Name       string
	ResolvesTo string `json:"resolves_to"`
}

type expectedPatient struct {
	ID, Name      string
	Resources     map[string]int `json:"resources_per_type"`
	Practitioners []expectedNode `json:"encounter_practitioners"`
	Organizations []expectedNode `json:"encounter_organizations"`
}

type expectedExport struct {
	Resources map[string]int `json:"distinct_resources_per_type"`
	Total     int            `json:"distinct_patients"`
	Patients  []expectedPatient
}

func TestPublicExportsGiveTheirExpectedCounts(t *testing.T) {
	// The HL7 examples have one Consent whose patient is absent.
	for folder, orphans := range map[string]int{"synthea-bundles": 0, "bulk-ndjson": 0, "hl7-r4-examples": 1} {
		t.Run(folder, func(t *testing.T) {
			f, path := newFixture(t), shareddata.Path(t, "fhir", folder)
			var want expectedExport
			data, err := os.ReadFile(filepath.Join(path, "expected.json"))
			f.must(err)
			f.must(json.Unmarshal(data, &want))
			f.importPaths(path)

			got, patients := maps.Clone(f.report.Unused), 0
			for record := range f.state().Graph.Records() {
				got[typeIn(record.ID)]++
			}
			for v := range f.state().Graph.Vertices() {
				if v.Kind == ontology.Patient {
					patients++
				} else if !v.Placeholder && v.Kind != ontology.Team && v.Kind != ontology.Relative {
					got[typeIn(v.ID)]++
				}
			}
			if orphans > 0 {
				got["Consent"] += orphans
			}
			named := slices.DeleteFunc(slices.Clone(f.report.Warnings), func(w ingest.Warning) bool { return !strings.HasPrefix(w.Message, "Consent/") })
			if consents := want.Resources["Consent"]; len(named) != consents || f.report.Reviews != consents-orphans {
				t.Errorf("of %d Consents, %d were named and %d are reviewed", consents, len(named), f.report.Reviews)
			}
			delete(want.Resources, "PractitionerRole")
			f.equal("resources by type", got, want.Resources)
			f.equal("patients", patients, want.Total)
			for _, patient := range want.Patients {
				f.expectChart(patient)
			}
			for link := range f.state().Graph.Links() {
				if link.Origin == "" || link.Institution == "" || strings.Contains(link.ID, "/") {
					t.Fatalf("link %+v", link)
				}
			}
		})
	}
}

func typeIn(id string) string {
	resourceType, _, _ := strings.Cut(id, "/")
	return resourceType
}

func (f *fixture) expectChart(want expectedPatient) {
	patient := f.node("Patient/" + want.ID)
	f.equal("name", patient.Name, want.Name)
	counts, demographics := map[string]int{}, 0
	practitioners, organizations := map[expectedNode]bool{}, map[expectedNode]bool{}
	for _, record := range patient.Records {
		if record.Segment == access.Demographics {
			demographics++
			continue
		}
		counts[typeIn(record.ID)]++
		if typeIn(record.ID) == "Encounter" {
			f.noteNode(practitioners, record.Author)
			f.noteNode(organizations, record.Holder)
		}
	}
	f.equal("demographics records", demographics, 1)
	f.equal("records of "+want.Name, counts, want.Resources)
	f.equal("practitioners of "+want.Name, practitioners, setOf(want.Practitioners))
	if len(want.Organizations) == 0 {
		want.Organizations = []expectedNode{{f.node(patient.Registrar).Name, patient.Registrar}}
	}
	f.equal("organisations of "+want.Name, organizations, setOf(want.Organizations))
	for _, edge := range patient.In(ontology.Treats) {
		if typeIn(edge.Origin) == "Encounter" {
			f.equal("who treats in "+edge.Origin, edge.Source, f.record(edge.Origin).Author)
		}
	}
}

func (f *fixture) noteNode(set map[expectedNode]bool, id string) {
	switch {
	case id == "":
	case f.node(id).Placeholder:
		set[expectedNode{Name: f.node(id).Name}] = true
	default:
		set[expectedNode{f.node(id).Name, id}] = true
	}
}

func setOf(nodes []expectedNode) map[expectedNode]bool {
	set := map[expectedNode]bool{}
	for _, node := range nodes {
		set[node] = true
	}
	return set
}

func TestOrderPackagingAndClockDoNotMatter(t *testing.T) {
	for _, folder := range []string{"synthea-bundles", "hl7-r4-examples"} {
		f, path := newFixture(t), shareddata.Path(t, "fhir", folder)
		f.importPaths(path)

		names, err := filepath.Glob(filepath.Join(path, "*.json"))
		f.must(err)
		var backwards []string
		for _, name := range slices.Backward(names) {
			data, err := os.ReadFile(name)
			f.must(err)
			if filepath.Base(name) != "expected.json" {
				backwards = append(backwards, strings.NewReplacer("\n", "", "\r", "").Replace(string(data)))
			}
		}
		other := newFixture(t)
		other.now = date("2040-01-01")
		other.load(backwards...)
		f.equal(folder, other.facts(), f.facts())
	}
}

func TestSyntheaInSeveralRuns(t *testing.T) {
	folder := shareddata.Path(t, "fhir", "synthea-bundles")
	whole := newFixture(t)
	whole.importPaths(folder)
	glob := func(pattern string) []string {
		names, err := filepath.Glob(filepath.Join(folder, pattern))
		whole.must(err)
		return names
	}
	hospitals, staff, patients := glob("0-h*"), glob("0-p*"), glob("[1-9c]*")

	forwards, backwards := newFixture(t), newFixture(t)
	for _, run := range [][]string{hospitals, staff, patients} {
		forwards.importPaths(run...)
	}
	whole.equal("directory first", forwards.facts(), whole.facts())

	for _, run := range [][]string{patients, staff, hospitals} {
		backwards.importPaths(run...)
	}
	whole.equal("patients first", backwards.outline(), whole.outline())
	backwards.importPaths(folder)
	whole.equal("misfiled", len(backwards.report.Misfiled), 0)
	whole.equal("patients first, then all again", backwards.outline(), whole.outline())
}

// outline gives the nodes, and each record's holder and readers, by name rather than by id.
func (f *fixture) outline() (lines []string) {
	world := f.state().World
	for v := range world.Graph.Vertices() {
		lines = append(lines, string(v.Kind)+" "+v.Name)
		for _, record := range v.Records {
			lines = append(lines, record.ID+" held by "+world.Graph.Vertex(record.Holder).Name)
			for _, at := range []time.Time{record.Date, f.now} {
				if world.At(at).Decide(graph.Actor{Person: record.Author}, access.Read, record).Allowed() {
					lines = append(lines, record.ID+" read by "+world.Graph.Vertex(record.Author).Name)
				}
			}
		}
	}
	slices.Sort(lines)
	return lines
}

func TestASyntheaPatientGrantsToASyntheaPractitioner(t *testing.T) {
	f := newFixture(t)
	f.importPaths(shareddata.Path(t, "fhir", "synthea-bundles"))
	for v := range f.state().Graph.Vertices() {
		if v.Kind == ontology.Staff && len(f.state().Positions(graph.Actor{Person: v.ID})) != 1 {
			t.Errorf("%s has not exactly one position", v.Name)
		}
	}
	xray, stranger := f.record("ImagingStudy/cb52fb05-1125-24a9-1a98-e80642f7677b"), graph.Actor{Person: "Practitioner/ffb3f581-4467-35fb-94c5-e5b0ff9ac59e"}
	f.equal("X-ray", []string{xray.Name, xray.Segment, xray.Pointer, f.node(xray.Holder).Name, xray.Date.Format(time.RFC3339)},
		[]string{"Knee X-ray", "imaging", "urn:oid:1.2.840.99999999.99811940.1342539430847", "FALMOUTH HOSPITAL", "2012-07-17T15:37:10Z"})
	f.equal("before the grant", f.state().Decide(stranger, access.Read, xray).Allowed(), false)
	_, err := f.service.CreateGrant(t.Context(), graph.Actor{Person: xray.Patient}, sharing.Proposal{
		Grantee: stranger.Person, Records: []string{xray.ID}, Actions: []string{access.Read}, Purpose: "TREAT",
		Period: graph.Period{Until: f.now.Add(time.Hour)},
	})
	f.must(err)
	f.equal("after the grant", f.state().Decide(stranger, access.Read, xray).Reason, access.Granted)
}
