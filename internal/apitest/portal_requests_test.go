package apitest

import (
	"testing"
	"time"
)

// offered asserts which records the patient is asked about.
func (c *client) offered(records string) answer {
	c.Helper()
	return c.do(`{consentRequests{nodes{summary records{id} approvable refusal}}}`).is(".nodes.records.id", records)
}

func (c *client) forbid(condition string) {
	c.Helper()
	c.change(`savePolicies(input:{institution:"A",source:%q}){version}`, `@id("no") @sentence("Not any more.") forbid (principal, `+condition+`;`)
}

func TestARequestThatCannotBeApprovedIsNotOnOffer(t *testing.T) {
	for cause, c := range map[string]struct {
		happen func(s *server, post string)
		left   string
	}{
		"a block":          {func(s *server, _ string) { s.as("paula").blockPaulas(`blocked:"B"`) }, ""},
		"a narrow block":   {func(s *server, _ string) { s.as("paula").blockPaulas(`blocked:"visitor",segment:"labs"`) }, "xray"},
		"a local record":   {func(s *server, _ string) { s.as("paula").setMode("LOCAL", "xray") }, "lab"},
		"a post is ended":  {func(s *server, post string) { s.op.change(`endLink(id:%q){id}`, post) }, ""},
		"a post runs out":  {func(s *server, _ string) { s.pass(2 * time.Hour) }, ""},
		"a deleted record": {func(s *server, _ string) { s.op.change(`retractRecord(id:"lab")`) }, "xray"},
		"a policy on grants": {func(s *server, _ string) {
			s.as("admin").forbid(`action == Action::"createGrant", resource) when { resource.record.segment == "imaging" }`)
		}, "lab"},
		"a policy on answers": {func(s *server, _ string) { s.as("admin").forbid(`action == Action::"answerGrant", resource)`) }, ""},
	} {
		t.Run(cause, func(t *testing.T) {
			s := hospitals(t)
			paula := s.as("paula")
			post := s.add(`STAFF visitor; visitor memberOf wardB Physician until:"` + s.in(time.Hour) + `"`)[0]
			id := s.as("amara").shared("AWAITING_PATIENT", "visitor", "lab xray", day)
			paula.offered("lab xray")
			c.happen(s, post)
			paula.offered(c.left).is(".nodes.approvable", c.left)
			for _, record := range []string{"lab", "xray"} {
				reply := paula.attempt(`answerConsentRequest(id:%q,approve:true,records:[%q]){id}`, id, record)
				if approved := reply.get("errors") == ""; approved != (record == c.left) {
					t.Errorf("the offer and the answer disagree on %s: %s", record, reply.body)
				}
			}
		})
	}
}

func TestARequestComesBackOnceItCanBeApproved(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	id := s.as("amara").shared("AWAITING_PATIENT", "bruno", "lab xray", day)
	block := paula.blockPaulas(`blocked:"bruno",record:"lab"`)
	paula.offered("xray").omits("Title of lab")
	s.as("amara").grantIs(id, "AWAITING_PATIENT")
	paula.lift(block)
	paula.offered("lab xray")
}

func TestWhatAWitnessOpenedCanAlwaysBeDeclined(t *testing.T) {
	s := hospitals(t)
	paula, amara := s.as("paula"), s.as("amara")
	id := amara.shared("AWAITING_PATIENT", "bruno", "xray", day)
	s.as("nurse").change(`settleCase(id:%q,accept:true){id}`, amara.change(`recordConsent(grant:%q,witness:"nurse",reason:"Said so"){id}`, id).get(".id"))
	s.as("admin").forbid(`action == Action::"createGrant", resource)`)
	s.reads("bruno", "xray")
	paula.offered("xray").is(".nodes.approvable", "").is(".nodes.refusal", "Not any more.")
	paula.answer(id, false).refused("")
	s.reads("bruno", "")
}

func TestARequestForAccessThatCannotBeGrantedIsNotOnOffer(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	post := s.add(`STAFF visitor; visitor memberOf wardB Physician`)[0]
	s.as("visitor").change(`requestAccess(patient:"paula",reason:"Referred")`)
	s.as("researcher").change(`requestAccess(patient:"paula",reason:"A trial",purpose:"HRESCH")`)
	offered := func(count string) {
		t.Helper()
		for _, c := range []*client{paula, s.as("amara")} {
			c.do(`{cases(kinds:[ACCESS_REQUEST],forMe:true){totalCount}}`).is(".totalCount", count)
		}
	}
	offered("2")
	block := paula.blockPaulas(`blocked:"visitor"`)
	offered("1")
	s.as("visitor").do(`{sentRequests{nodes{state}}}`).is(".nodes.state", "WAITING")
	paula.lift(block)
	offered("2")
	s.op.change(`endLink(id:%q){id}`, post)
	offered("1")
	paula.setMode("LOCAL", "address bill diary hiv lab xray")
	offered("0")
}

func TestApprovingSomeIsOneChange(t *testing.T) {
	s := hospitals(t)
	paula, amara := s.as("paula"), s.as("amara")
	id := amara.shared("AWAITING_PATIENT", "bruno", "address lab xray", day)
	const some = `answerConsentRequest(id:%q,approve:true,records:%s,decline:%s){records{state}}`
	paula.attempt(some, id, list("xray"), list("lab bill")).refused("INVALID", "decline: ", "still waiting on")
	paula.attempt(some, id, list("xray"), list("lab xray")).refused("INVALID", "both approved and declined")
	paula.attempt(`answerConsentRequest(id:%q,approve:true,decline:["lab"]){id}`, id).refused("INVALID")
	block := paula.blockPaulas(`blocked:"bruno",record:"xray"`)
	paula.attempt(some, id, list("xray"), list("lab")).refused("FORBIDDEN")
	paula.lift(block)
	paula.offered("address lab xray")
	s.reads("bruno", "")
	amara.notices().omits("approved", "declined")

	before, err := s.site.Current(t.Context())
	s.ok(err)
	paula.change(some, id, list("xray"), list("lab")).is(".records.state", "AWAITING_PATIENT DECLINED ACTIVE")
	after, err := s.site.Current(t.Context())
	if s.ok(err); after.Revision() != before.Revision()+1 {
		t.Errorf("the answer took %d changes", after.Revision()-before.Revision())
	}
	s.reads("bruno", "xray")
	amara.notices().mentions("approved", "declined")
	log := paula.do(`{auditTrail(filter:{acts:["approveGrant","declineGrant"]}){nodes{act refused records{id}}}}`)
	log.is(".nodes.refused", "false false true true true").mentions(
		`{"act":"declineGrant","refused":false,"records":[{"id":"lab"}]}`, `{"act":"approveGrant","refused":false,"records":[{"id":"xray"}]}`)
}
