package apitest

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/codes"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/internal/sharing"
)

func (c *client) download(path string) answer {
	c.Helper()
	return c.call("GET", path, "", "Authorization", "Bearer "+c.token)
}

// consent returns the Consent of one grant or block in the caller's export.
func (c *client) consent(id string) answer {
	c.Helper()
	a := c.download("/export/consents").hasStatus(200)
	a.is("resourceType", "Bundle")
	for line := range strings.Lines(a.body) {
		if strings.Contains(line, `"value":"`+id+`"`) {
			a.body = strings.TrimSuffix(line, ",\n")
			return a
		}
	}
	c.Fatalf("no Consent for %s in %s", id, a.body)
	return a
}

const (
	provisions = "resource.provision.provision."
	provided   = provisions + "data.reference.identifier.value"
)

func (s *server) justBefore(d time.Duration) string { return s.in(d - time.Millisecond) }

func TestAConsentPermitsOnlyWhatItsGrantGives(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	grant := s.as("amara").shared("AWAITING_PATIENT", "bruno", "xray lab address", day)
	paula.consent(grant).is("resource.status", "proposed").is(provisions+"type", "deny").is("resource.provision.type", "")

	paula.change(`answerConsentRequest(id:%q,approve:true,records:["xray"]){state}`, grant)
	paula.change(`answerConsentRequest(id:%q,approve:false,records:["lab"]){state}`, grant)
	paula.consent(grant).is("resource.status", "active").is(provisions+"type", "permit deny deny").is(provided, "xray address lab").
		is(provisions+"extension.valueCode", "ACTIVE AWAITING_PATIENT DECLINED").is(provisions+"period.end", s.justBefore(day)).
		is(provisions+"action.coding.code", "access access access").is("resource.performer.identifier.value", "amara").is("resource.organization.identifier.value", "A")

	block := paula.change(`createBlock(input:{patient:"paula",blocked:"wardB",role:"Physician",segment:"imaging"}){id}`).get(".id")
	paula.consent(grant).omits(`"permit"`).mentions("SUSPENDED")
	paula.consent(block).is("resource.status", "active").is(provisions+"type", "deny").is(provisions+"class.code", "imaging").
		is(provisions+"actor.reference.identifier.value", "Physician@wardB")
	s.pass(time.Hour)
	paula.change(`liftBlock(id:%q){id}`, block)
	paula.consent(block).is("resource.status", "inactive")
	paula.consent(grant).mentions(`"permit"`)
	s.pass(day)
	paula.consent(grant).is("resource.status", "inactive").omits(`"permit"`)

	declined := s.as("amara").shared("AWAITING_PATIENT", "nurseB", "xray", day)
	paula.answer(declined, false)
	paula.consent(declined).is("resource.status", "rejected").omits(`"permit"`)
}

func TestAConsentSaysLessWhereFHIRHasNoWords(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	evenings := paula.shared("SCHEDULED", "bruno", "lab", 7*day, `delegable:true,schedule:{rrule:"FREQ=DAILY",start:"18:00",end:"20:00"}`)
	paula.consent(evenings).is(provisions+"period.start", s.in(9*time.Hour)).is(provisions+"period.end", s.justBefore(11*time.Hour))

	research := paula.shared("ACTIVE", "researcher", "lab", day, `purpose:"HRESCH",form:DEIDENTIFIED`)
	paula.consent(research).is(provisions+"securityLabel.code", "DEID").is(provisions+"purpose.code", "HRESCH")

	// With no data, a permit would cover the whole chart.
	standing := paula.change(`createGrant(input:{grantee:"B",patient:"paula",segments:["allergies"],futureUpTo:CLINICAL_CARE,until:%q}){id}`, s.in(day)).get(".id")
	paula.consent(standing).omits(`"provision"`)

	transfer := s.as("amara").shared("AWAITING_PATIENT", "wardB", "xray", 7*day)
	s.as("nurse2").settle(s.as("amara").change(recordConsent, transfer, true, "nurse2").get(".id"), true)
	paula.consent(transfer).is(provisions+"extension.valueCode", "WITNESSED").is(provisions+"period.end", s.justBefore(3*day))

	s.pass(9 * time.Hour)
	paula.setMode("PERMISSIVE", "lab")
	passedOn := s.as("bruno").shared("ACTIVE", "cardio", "lab", day)
	paula.consent(passedOn).is(provisions+"period.end", s.justBefore(2*time.Hour))
}

func TestExportsShowEachCallerTheirOwnPartAndAreAudited(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	paula.draw("rita actsFor paula")
	grant := paula.shared("ACTIVE", "bruno", "xray diary", day)
	block := paula.change(`createBlock(input:{patient:"paula",blocked:"rita",segment:"labs"}){id}`).get(".id")
	s.as("quinn").shared("ACTIVE", "amara", "scan", day)

	paula.download("/export/consents?patient=paula").mentions("Title of diary", block).omits("quinn")
	s.as("rita").download("/export/consents?patient=paula").mentions("Title of xray").omits("diary", block)
	s.as("officer").download("/export/consents").mentions(grant, block).omits("Title of", "quinn")
	s.op.download("/export/consents").mentions("paula", "quinn")
	for _, who := range []string{"amara", "bruno", "admin"} {
		s.as(who).download("/export/consents?patient=paula").hasStatus(403)
		s.as(who).download("/export/consents").hasStatus(403)
	}
	for _, who := range []string{"officerB", "quinn", "nurseB"} {
		if hidden := s.as(who).download("/export/consents?patient=paula").hasStatus(404); hidden.body != s.as(who).download("/export/consents?patient=nobody").body {
			t.Errorf("%s can tell a hidden patient from an unknown one", who)
		}
	}
	paula.do(`{auditTrail(filter:{acts:["exportConsents"]}){nodes{actor{id} summary}}}`).
		is(".nodes.actor.id", "null officer rita paula").mentions("The operator exported grants and blocks")

	s.op.download("/export/graph").hasStatus(200).mentions(":paula a wm:Patient").omits("wm:Grant")
	s.op.download("/export/graph?format=ntriples&permissions=true").mentions("ontology#Grant> .").omits("@prefix")
	s.op.download("/export/graph?format=xml").hasStatus(400)
	for _, who := range []string{"admin", "officer", "paula"} {
		s.as(who).download("/export/graph").hasStatus(403)
	}
	s.call("GET", "/export/graph", "").hasStatus(401)
	s.op.do(`{auditTrail(filter:{acts:["exportGraph"]}){nodes{refused}}}`).is(".nodes.refused", "true true true false false")
}

func (s *server) importFHIR(lines ...string) fhirgraph.Report {
	s.Helper()
	file := ingest.File{Path: filepath.Join(s.TempDir(), "export.ndjson")}
	s.ok(os.WriteFile(file.Path, []byte(strings.Join(lines, "\n")), 0o600))
	resources, err := fhir.Read(s.Context(), []ingest.File{file}, io.Discard, &ingest.Warnings{})
	s.ok(err)
	labels, err := codes.LoadLabels("")
	s.ok(err)
	report, err := fhirgraph.Import(s.Context(), sharing.New(s.site), resources, fhirgraph.Options{Institution: "A", Labels: labels, Store: s.site.Store})
	s.ok(err)
	return report
}

func TestAnImportedConsentWaitsForTheHoldersOfficer(t *testing.T) {
	s := hospitals(t)
	consent := func(status, more string) string {
		return `{"resourceType":"Consent","id":"c","status":"` + status + `","patient":{"reference":"Patient/p"},"dateTime":"2030-05-06",` +
			`"identifier":[{"system":"forms","value":"F-17"}],"provision":{"type":"permit","actor":[{"reference":{"reference":"bruno"}}]}` + more + `}`
	}
	if report := s.importFHIR(consent("active", "")); report.Reviews != 0 || !strings.HasPrefix(report.Warnings[0].Message, "Consent/c is not applied: its patient was not found") {
		t.Errorf("%+v", report)
	}
	s.importFHIR(`{"resourceType":"Patient","id":"p","name":[{"text":"Pia"}]}`, consent("active", ""))
	s.add("RECORD atB Patient/p B labs")
	s.reads("bruno", "")
	officer := s.as("officer")
	id := officer.waiting("IMPORTED_CONSENT")
	officer.do(`{case(id:%q){summary}}`, id).mentions("“Consent/c” about Pia (identifier forms|F-17, status active, dated 2030-05-06, file export.ndjson:2)")
	for _, who := range []string{"officerB", "admin", "paula"} {
		s.as(who).do(`{cases(open:false){totalCount}}`).is(".totalCount", "0")
		s.as(who).settle(id, true).refused("NOT_FOUND")
	}
	s.op.settle(id, true).refused("FORBIDDEN")
	s.pass(400 * day)
	officer.settle(id, true).mentions("dealt with this")
	s.reads("bruno", "")

	const states = `{cases(open:false){nodes{state}}}`
	s.importFHIR(consent("active", `,"meta":{"versionId":"2"}`))
	officer.do(states).is(".nodes.state", "ACCEPTED")
	s.importFHIR(consent("inactive", ""))
	officer.do(states).is(".nodes.state", "OPEN ACCEPTED")
	s.importFHIR(consent("entered-in-error", ""))
	officer.do(states).is(".nodes.state", "LAPSED ACCEPTED")
}
