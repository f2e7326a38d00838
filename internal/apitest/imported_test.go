package apitest

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

// uploadFHIR uploads resources as the operator.
func (s *server) uploadFHIR(resources ...string) answer {
	s.Helper()
	return s.op.imports("export.ndjson", strings.Join(resources, "\n"))
}

// annOnTheWard adds to the hospitals an imported patient, who lies on A's ward in Amara's care, and
// whose agent is Rita. It returns the patient and the agent.
func annOnTheWard(t *testing.T, more ...string) (s *server, ann, rita *client) {
	s = hospitals(t)
	s.op.imports("institution", "A", "export.ndjson", strings.Join(append(more, annWith(""),
		`{"resourceType":"Patient","id":"bob","name":[{"text":"Bob Example"}]}`), "\n"))
	s.add("Patient/ann admittedTo ward; amara treats Patient/ann")
	ann = s.client(graph.Actor{Person: "Patient/ann"})
	s.as("officer").change(`settleCase(id:%q,accept:true){id}`, func() string {
		s.add("rita actsFor Patient/ann")
		return s.as("officer").do(`{cases(kinds:[NEW_AGENT]){nodes{id}}}`).get(".nodes.id")
	}())
	return s, ann, s.as("rita")
}

func annWith(fields string) string {
	return `{"resourceType":"Patient","id":"ann",` + fields + `"name":[{"text":"Ann Example"}]}`
}

// resultOf is an Observation with a category and a label, each of which may be empty.
func resultOf(patient, id, category, label string) string {
	text := fmt.Sprintf(`{"resourceType":"Observation","id":%q,"status":"final","code":{"text":"Title of %[1]s"},"subject":{"reference":"Patient/%s"}`, id, patient)
	if category != "" {
		text += fmt.Sprintf(`,"category":[{"coding":[{"code":%q}]}]`, category)
	}
	if label != "" {
		text += fmt.Sprintf(`,"meta":{"security":[{"code":%q}]}`, label)
	}
	return text + "}"
}

func (c *client) mayRead(record string, want bool) {
	c.Helper()
	c.do(`{check(input:{record:%q}){allowed}}`, record).is(".allowed", fmt.Sprint(want))
}

// everything is all that a patient's portal lists.
func (c *client) everything() answer {
	c.Helper()
	return c.do(`{accessibleRecords{totalCount nodes{id name}} undecidedRecords{totalCount} search(text:"biopsy"){totalCount}
		grants{totalCount nodes{records{record{id}}}} consentRequests{totalCount} cases(open:false){totalCount} withheldRecords{totalCount}
		notices{totalCount nodes{text}} auditTrail{nodes{summary detail records{id}}}}`)
}

func TestAWithheldRecordIsNowhereForThePatientUntilItsRelease(t *testing.T) {
	const biopsy = "Observation/biopsy"
	s, ann, rita := annOnTheWard(t, resultOf("ann", "biopsy", "laboratory", "NOPAT"), resultOf("ann", "taboo", "laboratory", "TBOO"))
	amara, since := s.as("amara"), s.now()
	s.pass(time.Hour)
	amara.do(`{node(id:%q){... on Record{text releasable withheldSince}}}`, biopsy).is(".releasable", "true").mentions(since.Format("2006-01-02T15:04"))
	amara.do(`{previewGrant(input:{grantee:"cardio",records:[%q],until:%q}){summary}}`, biopsy, s.in(day)).mentions("cannot be asked").omits("will be asked")
	grant := amara.shared("AWAITING_PATIENT", "cardio", biopsy, day)
	amara.change(`recordConsent(grant:%q,incapacity:true,witness:"nurse",reason:"For the biopsy"){id}`, grant)
	s.as("nurse").attempt(`releaseRecords(records:[%q]){id}`, biopsy).refused("FORBIDDEN")
	for _, reader := range []*client{ann, rita} {
		reader.mayRead(biopsy, false)
		reader.everything().omits("iopsy", "taboo").is("data.grants.totalCount", "0").is("data.consentRequests.totalCount", "0").
			is("data.withheldRecords.totalCount", "0").is("data.cases.totalCount", "1")
		reader.attempt(`releaseRecords(records:[%q]){id}`, biopsy).refused("NOT_FOUND")
	}

	// Someone whom the patient trusts reads it, but does not decide when she is told.
	ann.draw("Patient/ann trusts bruno")
	s.as("bruno").attempt(`releaseRecords(records:[%q]){id}`, biopsy).refused("FORBIDDEN")
	const listed = `{withheldRecords{nodes{id name releasable}}}`
	s.as("officer").do(listed).is(".nodes.id", biopsy+" Observation/taboo").omits("Title of", "true")
	for _, other := range []string{"officerB", "nurse", "cardio", "admin"} {
		s.as(other).do(listed).is(".nodes.id", "")
	}
	amara.do(listed).is(".nodes.releasable", "true true").omits("Title of taboo")

	amara.change(`releaseRecords(records:[%q,"Observation/taboo"]){name withheldSince}`, biopsy).is(".withheldSince", "null null").omits("Title of taboo")
	s.uploadFHIR(resultOf("ann", "biopsy", "laboratory", "NOPAT"))
	ann.everything().mentions("has released", "Amara Name (physician at A Name) read").is("data.consentRequests.totalCount", "1")
	rita.mayRead(biopsy, true)
	rita.notices().mentions("Title of biopsy").omits("taboo")
}

func TestADenialByTheCeilingSaysSo(t *testing.T) {
	s := hospitals(t)
	const why = `{check(input:{person:%q,record:%q}){explanation}}`
	s.op.do(why, "nurse", "hiv").mentions("sensitivity 4").omits("kind of record")
	s.op.do(why, "nurse", "bill").mentions("kind of record")
}

func TestAResultThatTheSourceMovesWaitsForThePrivacyOfficer(t *testing.T) {
	const moved = "Observation/moved"
	for _, accept := range []bool{true, false} {
		t.Run(fmt.Sprint(accept), func(t *testing.T) {
			s, ann, _ := annOnTheWard(t, resultOf("ann", "moved", "laboratory", ""))
			bob, officer := s.client(graph.Actor{Person: "Patient/bob"}), s.as("officer")
			ann.shared("ACTIVE", "bruno", moved, day)
			s.uploadFHIR(resultOf("nobody", "moved", "laboratory", ""))
			const open = `{cases(kinds:[MISFILED]){nodes{id summary refilings{nodes{record changes}}}}}`
			officer.attempt(`settleCase(id:%q,accept:true){id}`, officer.do(open).get(".nodes.id")).refused("CONFLICT", "not known here")

			s.uploadFHIR(resultOf("bob", "moved", "laboratory", ""))
			for _, reader := range []*client{ann, bob, s.as("nurse"), s.as("bruno"), s.as("officerB"), s.as("admin")} {
				reader.mayRead(moved, false)
				reader.do(open).is(".nodes.id", "")
			}
			waiting := officer.do(open).is(".nodes.refilings.nodes.record", moved).mentions("Bob Example").omits("Title of")
			officer.change(`settleCase(id:%q,accept:%v){id}`, waiting.get(".nodes.id"), accept)

			s.uploadFHIR(resultOf("bob", "moved", "laboratory", ""))
			officer.do(open).is(".nodes.id", "")
			bob.mayRead(moved, accept)
			ann.mayRead(moved, !accept)
			s.as("bruno").mayRead(moved, !accept)
			ann.everything().omits("Bob")
		})
	}
}

func TestAMovedResultOpensAgainWhenTheTwoChartsAreMerged(t *testing.T) {
	s, ann, _ := annOnTheWard(t, resultOf("bob", "moved", "laboratory", ""))
	s.uploadFHIR(resultOf("ann", "moved", "laboratory", ""), annWith(`"link":[{"type":"replaces","other":{"reference":"Patient/bob"}}],`))
	ann.do(`{cases{totalCount}}`).is(".totalCount", "0")
	officer := s.as("officer")
	officer.change(`settleCase(id:%q,accept:true){id}`, officer.do(`{cases(kinds:[MERGE]){nodes{id summary}}}`).mentions("links them").get(".nodes.id"))
	ann.mayRead("Observation/moved", true)
	officer.do(`{cases{totalCount}}`).is(".totalCount", "0")
}

func TestWhileASegmentIsInDoubtBothApply(t *testing.T) {
	const survey = "Observation/survey"
	s, ann, _ := annOnTheWard(t, resultOf("ann", "survey", "laboratory", ""))
	ann.change(`createBlock(input:{patient:"Patient/ann",blocked:"amara",segment:"notes"}){id}`)
	readers := func(tech, amara bool) {
		t.Helper()
		s.as("nurse").mayRead(survey, true)
		s.as("tech").mayRead(survey, tech)
		s.as("amara").mayRead(survey, amara)
	}
	s.uploadFHIR(resultOf("ann", "survey", "", ""))
	readers(false, false)
	s.uploadFHIR(resultOf("ann", "survey", "laboratory", ""))
	readers(true, true)
	s.as("officer").do(`{cases(kinds:[MISFILED],open:false){nodes{state}}}`).is(".nodes.state", "LAPSED")

	// What the privacy officer has corrected is not put in doubt by the same export.
	s.as("officer").change(`correctRecord(input:{record:%q,segment:"notes"})`, survey)
	s.uploadFHIR(resultOf("ann", "survey", "laboratory", ""))
	s.as("officer").do(`{cases{totalCount}}`).is(".totalCount", "0")
}

func TestWhatFollowsFromADeath(t *testing.T) {
	const result = "Observation/last"
	s, ann, rita := annOnTheWard(t, resultOf("ann", "last", "laboratory", ""))
	amara, officer := s.as("amara"), s.as("officer")
	waiting := amara.shared("AWAITING_PATIENT", "cardio", result, 5*day)
	rita.shared("ACTIVE", "bruno", result, 5*day)
	s.uploadFHIR(annWith(`"deceasedDateTime":"` + s.now().Format(time.RFC3339) + `",`))

	ann.try(`{me{now}}`).refused("UNAUTHENTICATED")
	if _, err := s.accounts.IssueToken(t.Context(), graph.Actor{Person: "Patient/ann"}, day); err == nil {
		t.Error("a dead patient got a token")
	}
	rita.mayRead(result, false)
	s.as("bruno").mayRead(result, false)
	amara.grantIs(waiting, "REVOKED")
	amara.notices().mentions("has died")
	amara.share("cardio", result, day).refused("FORBIDDEN", "has died")
	amara.do(`{node(id:"Patient/ann"){... on Person{deceased}}}`).is(".deceased", "true")

	const overseen = `{overseenRecords(patient:"Patient/ann"){nodes{id name}}}`
	officer.do(overseen).mentions(result).omits("Title of")
	amara.do(overseen).is(".nodes.id", "")

	s.pass(10 * day)
	officer.change(`settleCase(id:%q,accept:true){id}`, officer.do(`{cases{nodes{id summary}}}`).mentions("has died").get(".nodes.id"))
	rita.answer(amara.shared("AWAITING_PATIENT", "cardio", result, day), true).is(".state", "ACTIVE")

	s.pass(20*day - time.Second)
	s.as("nurse").mayRead(result, true)
	s.pass(time.Second)
	s.as("nurse").mayRead(result, false)
	amara.mayRead(result, false)
	rita.mayRead(result, true)
	s.op.do(`{links(node:"Patient/ann"){nodes{relation}}}`).is(".nodes.relation", "actsFor")
}

func TestABlockOnATeamMatchesTheTeamsWithinIt(t *testing.T) {
	s := hospitals(t)
	s.add("TEAM inner; inner partOf A; nurse2 memberOf inner Nurse; inner innerTeamOf team; team treats paula")
	s.as("nurse2").mayRead("lab", true)
	s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"team"}){id}`)
	s.as("nurse2").mayRead("lab", false)
}

func TestNobodyAttractsAChartByRenumberingAnImportedPatient(t *testing.T) {
	s := hospitals(t)
	const numbered = `"identifier":[{"system":"national","value":"77"}],`
	s.op.imports("institution", "B", "source", "b", "export.ndjson", annWith(`"managingOrganization":{"identifier":{"system":"mrn","value":"no-B"}},`))
	s.as("adminB").change(`changeGraph(input:{nodes:[{id:"b/Patient/ann",kind:PATIENT,name:"Ann Example",identifiers:["national|77"]}]}){nodes{id}}`)
	s.op.imports("institution", "A", "export.ndjson", annWith(numbered))
	s.op.do(`{node(id:"Patient/ann"){id}}`).is(".id", "Patient/ann")
	s.op.do(`{duplicatePatients{totalCount}}`).is(".totalCount", "1")
}

func TestAWithheldRecordFollowsThePatientsDefault(t *testing.T) {
	const biopsy, choose = "Observation/biopsy", `setDefaultMode(patient:"Patient/ann",mode:%s,applyToUndecided:true){id}`
	s, ann, _ := annOnTheWard(t, resultOf("ann", "biopsy", "laboratory", "NOPAT"))
	amara := s.as("amara")
	ann.change(choose, "PERMISSIVE_INFORMED")
	amara.shared("ACTIVE", "bruno", biopsy, day)
	amara.shared("ACTIVE", "cardio", biopsy, day)
	ann.change(choose, "LOCAL")
	s.as("bruno").mayRead(biopsy, false)
	ann.change(choose, "PERMISSIVE_INFORMED")
	ann.everything().omits("iopsy", "Cardio")
	ann.do(`{auditTrail(filter:{acts:["setDefaultMode"]}){nodes{act}}}`).is(".nodes.act", "setDefaultMode setDefaultMode setDefaultMode")

	amara.change(`releaseRecords(records:[%q]){id}`, biopsy)
	ann.notices().mentions("lets Cardio Name")
	ann.do(`{undecidedRecords{nodes{id}}}`).is(".nodes.id", biopsy)
}
