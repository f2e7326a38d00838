package fhir_test

import (
	"bytes"
	"compress/gzip"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/unicode"

	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
)

const (
	zoe = `{"resourceType":"Patient","id":"1","name":[{"given":["Zoë"],"family":"Ng"}]}`
	lab = `{"resourceType":"Observation","id":"2","subject":{"reference":"Patient/1"},"code":{"text":"Sodium"}}`
)

func read(t *testing.T, name, content string) ([]*fhir.Resource, []ingest.Warning, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	var warnings ingest.Warnings
	resources, err := fhir.Read(t.Context(), []ingest.File{{Path: path}}, io.Discard, &warnings)
	return resources, warnings.List(), err
}

func readOne(t *testing.T, content string) *fhir.Resource {
	t.Helper()
	resources, _, err := read(t, "a.json", content)
	if err != nil || len(resources) != 1 {
		t.Fatalf("%d resources, %v", len(resources), err)
	}
	return resources[0]
}

func bundle(resources ...string) string {
	return `{"resourceType":"Bundle","type":"searchset","entry":[{"resource":` + strings.Join(resources, `},{"resource":`) + `}]}`
}

func gzipped(text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return packed.String()
}

func utf16(order unicode.Endianness, mark unicode.BOMPolicy, text string) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
	return encoded
}

func TestEveryPackagingReadsAlike(t *testing.T) {
	const lines = zoe + "\n" + lab + "\n"
	for name, content := range map[string]string{
		"plain.ndjson":       lines,
		"lines.JSON":         lab + "\n" + zoe,
		"windows.ndjson":     "\uFEFF\r\n" + zoe + "\r\n\r\n  \r\n" + lab + "\r\n\x1a",
		"joined.ndjson":      "\uFEFF" + zoe + "\n\uFEFF" + lab,
		"mac.ndjson":         zoe + "\r" + lab + "\r",
		"little.json":        utf16(unicode.LittleEndian, unicode.UseBOM, lines),
		"big.json":           utf16(unicode.BigEndian, unicode.IgnoreBOM, lines),
		"packed.json":        gzipped(utf16(unicode.LittleEndian, unicode.UseBOM, lines)),
		"unpacked.ndjson.gz": lines,
		"array.json":         "[\n" + zoe + ",\n" + lab + "\n]",
		"pretty.ndjson":      strings.ReplaceAll(lines, "{", "{\n  "),
		"bundles.ndjson":     bundle(zoe) + "\n" + bundle(lab, zoe),
		"nested.json":        bundle(bundle(bundle(zoe)), lab),
	} {
		resources, warnings, err := read(t, name, content)
		var got []string
		for _, r := range resources {
			got = append(got, r.Key()+" "+r.Name)
		}
		if err != nil || len(warnings) > 0 || !slices.Equal(got, []string{"Observation/2 Sodium", "Patient/1 Zoë Ng"}) {
			t.Errorf("%s: %q, %v, %v", name, got, warnings, err)
		}
	}
}

func TestEveryProblemIsNamedByFileAndLine(t *testing.T) {
	for name, c := range map[string]struct {
		content string
		want    []string
	}{
		"a.ndjson": {strings.Join([]string{
			`{"resourceType":"Patient",`, zoe, "", `{"id":"3"}`,
			`{"resourceType":"Patient","id":"a/b"}`,
			`{"resourceType":"Encounter","id":"e","subject":"Patient/1"}`,
			`{"resourceType":"PractitionerRole","id":"r","period":{"end":"31/01/2020"}}`,
			`{"resourceType":"Practitioner","id":"d","active":"false"}`,
			`{"resourceType":"Patient","id":"4","name":[{"text":"Zo` + "\xeb" + `"}]}`,
			`{"resourceType":"Patient","id":"5","meta":{"security":"R"}}`,
		}, "\n"), []string{
			"8 problems", ":1: the JSON ends too early", ":4: this is not a resource", ":5: Patient/a/b: id", ":6: Encounter/e: subject",
			`:7: PractitionerRole/r: period: "31/01/2020"`, ":8: Practitioner/d: active", ":9: this is not UTF-8", ":10: Patient/5: meta.security",
		}},
		"b.json": {"{\n\"resourceType\": \"Bundle\",\n\"entry\": [\n{\"resource\":\n" + zoe + "},\n{\"resource\": {\"id\": \"2\"}},\n7]}", []string{"b.json:6: the resourceType", "b.json:7: Bundle: entry"}},
		"c.json": {"\n{\n\"resourceType\": \"Patient\",\n\"id\": \"1\",,\n}", []string{"c.json:4: this is not valid JSON"}},
		"d.json": {`<Patient xmlns="http://hl7.org/fhir"/>`, []string{"d.json:1: this is XML"}},
		"e.gz":   {gzipped(zoe)[:40], []string{"e.gz: cannot be read"}},
		"f.json": {`{"resourceType":"Patient","id":"1","birthDate":"1950","name":[{"text":"A"}]}` + "\n" +
			`{"resourceType":"Patient","id":"1","birthDate":"1990","name":[{"text":"B"}]}`, []string{"--source"}},
		"case.json": {`{"resourceType":"Practitionerrole","id":"1"}`, []string{"letter case"}},
		"g.json": {`{"resourceType":"Bundle","entry":[{"fullUrl":"https://a.example/Patient/1","resource":` + zoe +
			`},{"fullUrl":"https://b.example/Patient/1","resource":{"resourceType":"Patient","id":"1"}}]}`, []string{"--source"}},
	} {
		_, _, err := read(t, name, c.content)
		for _, want := range c.want {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s: want %q in: %v", name, want, err)
			}
		}
	}
}

func TestJSONThatIsNotFHIRIsSkippedWithANotice(t *testing.T) {
	for _, content := range []string{`{"name":"x"}`, "[1, 2]", "", "null", "{\"event\":1}\n{\"event\":2}"} {
		if resources, warnings, err := read(t, "a.json", content); err != nil || len(resources) != 0 || len(warnings) != 1 {
			t.Errorf("%q: %v, %v, %v", content, resources, warnings, err)
		}
	}
}

func TestPeriodsIncludeTheWholeOfTheirEnd(t *testing.T) {
	for date, want := range map[string][2]string{
		"2020":                           {"2020-01-01T00:00:00Z", "2021-01-01T00:00:00Z"},
		"2020-02":                        {"2020-02-01T00:00:00Z", "2020-03-01T00:00:00Z"},
		"2020-02-29":                     {"2020-02-29T00:00:00Z", "2020-03-01T00:00:00Z"},
		"2020-02-29T01:00:00.1239+02:00": {"2020-02-28T23:00:00.123Z", "2020-02-28T23:00:00.123Z"},
		"2020-02-29 01:00:00+0200":       {"2020-02-28T23:00:00Z", "2020-02-28T23:00:00Z"},
		"0001-01-01T00:00:00Z":           {"1000-01-01T00:00:00Z", "1000-01-01T00:00:00Z"},
		"9999-12-31":                     {"9000-01-01T00:00:00Z", "0001-01-01T00:00:00Z"},
	} {
		r := readOne(t, `{"resourceType":"PractitionerRole","id":"1","period":{"start":"`+date+`","end":"`+date+`"}}`)
		if got := [2]string{r.Period.From.Format(time.RFC3339Nano), r.Period.Until.Format(time.RFC3339Nano)}; got != want {
			t.Errorf("%s: %v, want %v", date, got, want)
		}
	}
}

func TestReferencesInEveryForm(t *testing.T) {
	for text, want := range map[string]fhir.Reference{
		`"reference":"Patient/1/_history/2"`:                       {Type: "Patient", ID: "1"},
		`"reference":"https://EHR.example/R4/Patient/1"`:           {Type: "Patient", ID: "1", Server: "ehr.example/r4"},
		`"reference":"urn:uuid:AB-12"`:                             {URN: "urn:uuid:ab-12"},
		`"reference":"Patient?identifier=http%3A%2F%2Fa%2Fb%7C7"`:  {Type: "Patient", Identifier: "http://a/b|7", Searched: true},
		`"reference":"Patient?identifier=7"`:                       {Type: "Patient", Searched: true},
		`"reference":"Patient?identifier=s|7&active=true"`:         {Type: "Patient", Searched: true},
		`"type":"Patient","identifier":{"system":"s","value":"7"}`: {Type: "Patient", Identifier: "s|7"},
		`"identifier":{"value":"s|7"}`:                             {},
		`"reference":"#p"`:                                         {Type: "Patient", Identifier: "s|8"},
	} {
		r := readOne(t, `{"resourceType":"Flag","id":"1","subject":{`+text+`},
			"contained":[{"resourceType":"Patient","id":"p","identifier":[{"system":"s","value":"8"}]}]}`)
		if diff := cmp.Diff([]fhir.Reference{want}, r.Subjects); diff != "" {
			t.Errorf("%s: %s", text, diff)
		}
	}
}

func TestTheNewestCopyWinsInEitherOrder(t *testing.T) {
	flag := func(status, meta string) string {
		return `{"resourceType":"Flag","id":"1","subject":{"reference":"Patient/1"},"status":"` + status + `","meta":{` + meta + `}}`
	}
	const deletion = `{"resourceType":"Bundle","type":"history","entry":[{"request":{"method":"DELETE","url":"Flag/1"},"response":{"etag":"W/\"2\""}}]}`
	for _, c := range []struct{ older, newer, want string }{
		{flag("entered-in-error", `"lastUpdated":"2020-01-01T12:00:00+05:00"`), flag("active", `"lastUpdated":"2020-01-01T08:00:00Z"`), "active"},
		{flag("inactive", `"versionId":"9"`), flag("active", `"versionId":"10"`), "active"},
		{flag("active", ""), flag("entered-in-error", ""), "entered-in-error"},
		{flag("active", `"versionId":"1"`), deletion, ""},
		{deletion, flag("active", `"versionId":"3"`), "active"},
	} {
		for _, content := range []string{c.older + "\n" + c.newer, c.newer + "\n" + c.older} {
			if r := readOne(t, content); r.Status != c.want || r.Deleted != (c.want == "") {
				t.Errorf("%s: got %+v", content, r)
			}
		}
	}
}

func TestAResourceWithoutAnIDGetsAStableOne(t *testing.T) {
	if r := readOne(t, `{"resourceType":"Bundle","entry":[{"fullUrl":"urn:uuid:ab","resource":{"resourceType":"Patient"}}]}`); r.ID != "ab" {
		t.Errorf("id %q", r.ID)
	}
	first, second := readOne(t, `{"resourceType":"Patient","gender":"male"}`), readOne(t, "{\n\"gender\": \"male\", \"resourceType\": \"Patient\"}")
	if other := readOne(t, `{"resourceType":"Patient","gender":"other"}`); first.ID != second.ID || first.ID == other.ID {
		t.Errorf("ids %q, %q and %q", first.ID, second.ID, other.ID)
	}
}
