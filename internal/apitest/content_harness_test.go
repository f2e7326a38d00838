package apitest

import (
	"encoding/base64"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/importer"
)

const (
	piasResource = `{"resourceType":"Patient","id":"pia","name":[{"text":"Pia Example"}]}`
	wholeContent = `content{savedText notices sections{heading text rows{label value range flag abnormal}} attachments{title mediaType viewable size url}}`
	smallPDF     = "%PDF-1.4\n%%EOF"
)

// importContent imports resources for hospital A, with "keep", "none" or "" for --content.
func (s *server) importContent(content string, resources ...string) {
	s.Helper()
	path := filepath.Join(s.TempDir(), "export.ndjson")
	s.ok(os.WriteFile(path, []byte(strings.Join(resources, "\n")), 0o600))
	input, err := importer.Find([]string{path})
	s.ok(err)
	_, err = importer.Run(s.Context(), s.site, graph.Actor{Operator: true}, input, importer.Options{Institution: "A", Content: content})
	s.ok(err)
}

// resourceOf writes a resource about a patient, given further members as JSON.
func resourceOf(patient, kind, id, title, members string) string {
	return fmt.Sprintf(`{"resourceType":%q,"id":%q,"subject":{"reference":"Patient/%s"},"code":{"text":%q},%s}`, kind, id, patient, title, members)
}

func potassium(status, value string) string {
	return resourceOf("pia", "Observation", "k", "Potassium", fmt.Sprintf(`"status":%q,"valueQuantity":{"value":%s,"unit":"mmol/L"},`, status, value)+
		`"referenceRange":[{"low":{"value":3.5},"high":{"value":5.1}}],`+
		`"interpretation":[{"coding":[{"system":"http://terminology.hl7.org/CodeSystem/v3-ObservationInterpretation","code":"H"}]}]`)
}

func attached(title, mediaType, data string) string {
	return fmt.Sprintf(`{"title":%q,"contentType":%q,"data":%q}`, title, mediaType, base64.StdEncoding.EncodeToString([]byte(data)))
}

func documentOf(patient, id, attachment string) string {
	return resourceOf(patient, "DocumentReference", id, "Letter", `"status":"current","content":[{"attachment":`+attachment+`}]`)
}

// withPia returns the hospitals with Pia's report, which has two results and a printed form.
func withPia(t *testing.T) (*server, *client) {
	s := hospitals(t)
	s.importPia()
	return s, s.asImported("pia")
}

func (s *server) importPia() {
	s.Helper()
	s.importContent("", piasResource, potassium("final", "5.9"),
		resourceOf("pia", "Observation", "hiv", "HIV antibodies", `"status":"final","valueString":"reactive"`),
		resourceOf("pia", "Condition", "why", "Tiredness", `"recordedDate":"2031-01-02"`),
		resourceOf("pia", "DiagnosticReport", "r", "Blood tests", `"status":"final","conclusion":"Repeat in a week.",`+
			`"result":[{"reference":"Observation/k"},{"reference":"Observation/hiv","display":"HIV antibodies"}],`+
			`"presentedForm":[`+attached("Printed report", "application/pdf", smallPDF)+`]`))
}

func (c *client) read(record string) answer {
	c.Helper()
	return c.do(`{node(id:%q){...on Record{text hasContent contentVersion %s}}}`, record, wholeContent)
}

// logged returns the entries of one act that a person has in the trail, newest first.
func (s *server) logged(person, act string) answer {
	s.Helper()
	return s.op.do(`{auditTrail(filter:{person:%q,acts:[%q]}){nodes{refused records{id}}}}`, person, act)
}

// headersOf returns the headers with which a download is answered.
func (c *client) headersOf(path string) http.Header {
	c.Helper()
	response := c.send("GET", path, "", "Authorization", "Bearer "+c.token)
	c.ok(response.Body.Close())
	return response.Header
}

// asImported returns the client of an imported patient, given the id of their resource.
func (s *server) asImported(patient string) *client {
	s.Helper()
	return s.client(graph.Actor{Person: "Patient/" + patient})
}
