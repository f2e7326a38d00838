package fhirgraph_test

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/codes"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/internal/ingest/rolecodes"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

var operator = graph.Actor{Operator: true}

// fixture is an empty site on 1 June 2024.
type fixture struct {
	*testing.T
	// failer is the test, or the property that is being checked in it.
	failer interface{ Fatalf(string, ...any) }

	site    *site.Site
	service *sharing.Service
	now     time.Time
	options fhirgraph.Options
	report  fhirgraph.Report
}

func newFixture(t *testing.T) *fixture {
	t.Helper()
	f := &fixture{T: t, failer: t, now: date("2024-06-01")}
	store, err := sqlite.Open(t.Context(), filepath.Join(t.TempDir(), "site.db"))
	f.must(err)
	t.Cleanup(func() { f.must(store.Close()) })
	f.site, err = site.Load(t.Context(), store, func() time.Time { return f.now })
	f.must(err)
	f.service, f.options.FollowUp = sharing.New(f.site), 30*24*time.Hour
	f.options.Roles, err = rolecodes.Load(ontology.Shipped(), "")
	f.must(err)
	f.options.Labels, err = codes.LoadLabels("")
	f.must(err)
	f.options.KeepContent, f.options.Store = true, store
	return f
}

func date(text string) time.Time {
	at, _ := time.Parse(time.DateOnly, text)
	return at
}

func (f *fixture) must(err error) {
	f.Helper()
	if err != nil {
		f.failer.Fatalf("%v", err)
	}
}

func (f *fixture) equal(what string, got, want any) {
	f.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		f.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func (f *fixture) state() site.State {
	state, err := f.site.Current(f.Context())
	f.must(err)
	return state
}

func (f *fixture) read(paths ...string) []*fhir.Resource {
	f.Helper()
	var warnings ingest.Warnings
	files, err := ingest.Find(paths, fhir.Extensions(), &warnings)
	f.must(err)
	resources, err := fhir.Read(f.Context(), files, io.Discard, &warnings)
	f.must(err)
	return resources
}

// importPaths also checks that importing the same again, later, changes nothing.
func (f *fixture) importPaths(paths ...string) {
	f.Helper()
	resources := f.read(paths...)
	var err error
	f.report, err = fhirgraph.Import(f.Context(), f.service, resources, f.options)
	f.must(err)
	revision := f.state().Revision()
	f.now = f.now.Add(time.Second)
	again, err := fhirgraph.Import(f.Context(), f.service, resources, f.options)
	f.must(err)
	if f.state().Revision() != revision || len(again.Misfiled) != len(f.report.Misfiled) {
		f.failer.Fatalf("a second import changed something: %+v", again.Imported)
	}
}

func (f *fixture) write(lines ...string) string {
	path := filepath.Join(f.TempDir(), "export.ndjson")
	f.must(os.WriteFile(path, []byte(strings.Join(lines, "\n")), 0o600))
	return path
}

func (f *fixture) load(lines ...string) {
	f.Helper()
	f.importPaths(f.write(lines...))
}

var (
	shortReference = regexp.MustCompile(`@([^\s,}\]]+)`)
	shortCode      = regexp.MustCompile(`(\w+)#([\w-]+)`)
	bareName       = regexp.MustCompile(`([{,]\s*)(\w+):`)
	systems        = map[string]string{
		"hl7": "http://terminology.hl7.org/CodeSystem/practitioner-role", "sct": "http://snomed.info/sct",
		"nucc": "http://nucc.org/provider-taxonomy", "x": "urn:example",
		"category": "http://terminology.hl7.org/CodeSystem/observation-category", "service": "http://terminology.hl7.org/CodeSystem/v2-0074",
	}
)

// res writes a resource from fields in which names need no quotes, @X is a reference to X and
// system#code is a concept.
func res(key string, fields ...string) string {
	resourceType, id, _ := strings.Cut(key, "/")
	text := "{" + strings.Join(append([]string{fmt.Sprintf("resourceType:%q,id:%q", resourceType, id)}, fields...), ",") + "}"
	text = shortReference.ReplaceAllString(text, `{reference:"$1"}`)
	text = shortCode.ReplaceAllStringFunc(text, func(short string) string {
		system, code, _ := strings.Cut(short, "#")
		return fmt.Sprintf("{coding:[{system:%q,code:%q}]}", systems[system], code)
	})
	return bareName.ReplaceAllString(text, `$1"$2":`)
}

func role(id, practitioner, code string, fields ...string) string {
	return res("PractitionerRole/"+id, append(fields, "practitioner:@Practitioner/"+practitioner, "code:["+code+"]")...)
}

const atH = "organization:@Organization/h"

// hospital has a doctor without a ward, a nurse on a ward, and a patient with one lab result.
func hospital(more ...string) []string {
	return append([]string{
		res("Organization/h", `name:"General"`),
		res("Location/w", `name:"Ward 1"`, "managingOrganization:@Organization/h"),
		res("Practitioner/doc"), role("doc", "doc", "hl7#doctor", atH),
		res("Practitioner/nurse"), role("nurse", "nurse", "hl7#nurse", atH, "location:[@Location/w]"),
		res("Patient/p", "managingOrganization:@Organization/h", `identifier:[{system:"mrn",value:"1"}]`),
		res("Observation/lab", "subject:@Patient/p"),
	}, more...)
}

// admission has the hospital's doctor treat its patient on its ward.
func admission(status, period string) string {
	return res("Encounter/e", "subject:@Patient/p", "serviceProvider:@Organization/h", `status:"`+status+`"`, "period:{"+period+"}",
		"participant:[{individual:@Practitioner/doc}]", "location:[{location:@Location/w}]")
}

// expectReaders checks which staff read the hospital's lab result at an instant.
func (f *fixture) expectReaders(at time.Time, want string) {
	f.Helper()
	world := f.state().At(at)
	var readers []string
	for v := range world.Graph.Vertices() {
		if v.Kind != ontology.Patient && world.Decide(graph.Actor{Person: v.ID}, access.Read, f.record("Observation/lab")).Allowed() {
			readers = append(readers, strings.TrimPrefix(v.ID, "Practitioner/"))
		}
	}
	slices.Sort(readers)
	f.equal("readers at "+at.String(), strings.Join(readers, " "), want)
}

func (f *fixture) record(id string) *graph.Record {
	f.Helper()
	record := f.state().Graph.Record(id)
	if record == nil {
		f.Fatalf("there is no record %q", id)
	}
	return record
}

func (f *fixture) node(id string) *graph.Vertex {
	f.Helper()
	v := f.state().Graph.Vertex(id)
	if v == nil {
		f.Fatalf("there is no node %q", id)
	}
	return v
}

// expectLinks checks the targets, with their roles, of a node's links that hold now.
func (f *fixture) expectLinks(source, relation string, want ...string) {
	f.Helper()
	var got []string
	for _, edge := range f.node(source).Out(relation) {
		if edge.Holds(f.now) {
			got = append(got, strings.TrimSpace(edge.Target+" "+edge.Role))
		}
	}
	slices.Sort(got)
	f.equal(source+" "+relation, got, want)
}

func (f *fixture) expectWarning(part string) {
	f.Helper()
	if !slices.ContainsFunc(f.report.Warnings, func(w ingest.Warning) bool { return strings.Contains(w.Message, part) }) {
		f.Errorf("no warning says %q: %+v", part, f.report.Warnings)
	}
}

// facts returns the whole graph in a form that can be compared.
func (f *fixture) facts() (lines []string) {
	facts, err := f.site.Store.Load(f.Context(), f.state().Revision())
	f.must(err)
	for _, fact := range facts {
		if c, ok := fact.(*graph.Case); ok {
			// A case says when, and from which file, it was opened.
			if c.From = (time.Time{}); c.Settlement != nil {
				c.Settlement.At = time.Time{}
			}
			c.Value, _, _ = strings.Cut(c.Value, "file ")
		}
		line, err := json.Marshal(fact)
		f.must(err)
		lines = append(lines, string(line))
	}
	slices.Sort(lines)
	return lines
}
