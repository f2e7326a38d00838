package apitest

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/internal/notify"
)

func (s *server) writeReminders() {
	s.Helper()
	s.ok((&notify.Reminders{Site: s.site}).Write(s.Context()))
}

// called returns whom the newest change calls by mail or webhook.
func (s *server) called() (people []string) {
	s.Helper()
	state, err := s.site.Current(s.Context())
	s.ok(err)
	changes, err := s.site.Store.Changes(s.Context(), state.Revision()-1, state.Revision())
	s.ok(err)
	calls, err := notify.Calls(s.Context(), s.site.Store, state.World, changes[0])
	s.ok(err)
	for _, call := range calls {
		people = append(people, call.Person)
	}
	return people
}

func TestAShareWithAWardTellsThoseWhomItReaches(t *testing.T) {
	s := hospitals(t)
	s.add(`STAFF techB clerkB blockedB; techB memberOf wardB Technician; clerkB memberOf wardB Clerk; blockedB memberOf wardB Nurse
		RECORD pills paula A medications date:"2019-05-03T10:00:00Z"`)
	paula := s.as("paula")
	paula.change(`createBlock(input:{patient:"paula",blocked:"blockedB"}){id}`)
	for _, member := range []string{"bruno", "nurseB", "techB", "clerkB", "blockedB", "adminB"} {
		s.as(member)
	}
	grant := s.as("amara").shared("AWAITING_PATIENT", "wardB", "xray pills", day)
	s.as("bruno").notices().is(".totalCount", "0")

	paula.answer(grant, true).refused("")
	if got := fmt.Sprint(s.called()); got != "[amara bruno nurseB techB]" && got != "[bruno nurseB techB amara]" {
		t.Errorf("the approval calls %s", got)
	}
	s.as("bruno").notices().is(".nodes.read", "false").mentions("records of Paula Name with WardB Name", "Title of xray", "Title of pills, 3 May 2019", "for 24 hours")
	s.as("techB").notices().is(".totalCount", "1").mentions("Title of xray").omits("pills")
	for _, unreached := range []string{"clerkB", "blockedB", "adminB"} {
		s.as(unreached).notices().is(".totalCount", "0")
	}
	s.as("bruno").change(`markNoticesRead`).is(".", "1")
	s.as("nurseB").do(`{me{unreadNotices}}`).is(".unreadNotices", "1")

	paula.change(`revokeGrant(id:%q){id}`, grant)
	s.as("bruno").notices().is(".totalCount", "0")
	paula.shared("ACTIVE", "wardB", "xray", day, `role:"Nurse"`)
	s.as("bruno").notices().is(".totalCount", "0")
	s.as("nurseB").notices().is(".totalCount", "1")
}

func TestAShareWithALargeGroupIsOneNoticeAndCallsNobody(t *testing.T) {
	s := hospitals(t)
	var staff strings.Builder
	for i := range 60 {
		fmt.Fprintf(&staff, "STAFF n%d; n%[1]d memberOf wardB Nurse\n", i)
	}
	s.add(staff.String())
	s.as("paula").shared("ACTIVE", "B", "xray", day)
	if called := s.called(); len(called) > 0 {
		t.Errorf("a share with a whole institution calls %v", called)
	}
	stored, err := s.site.Store.Documents(t.Context(), "notices", "B")
	if s.ok(err); len(stored) != 1 {
		t.Errorf("it stored %d notices", len(stored))
	}
	s.as("n59").notices().mentions("Title of xray")
}

func TestNoReminderSaysThatAccessEndsWhenAnExtensionCarriesOn(t *testing.T) {
	s := hospitals(t)
	paula, bruno := s.as("paula"), s.as("bruno")
	grant := paula.shared("ACTIVE", "bruno", "xray", day)
	s.pass(23 * time.Hour)
	s.writeReminders()
	bruno.notices().mentions("ends in 1 hour")
	paula.change(`extendGrant(id:%q,until:%q){id}`, grant, s.in(2*day))
	bruno.notices().omits("ends in")
	paula.notices().omits("ends in")
	s.pass(47 * time.Hour)
	s.writeReminders()
	bruno.notices().mentions("ends in 1 hour")
}

func TestANoticeOfAShareSaysWhenThatHasEnded(t *testing.T) {
	s := hospitals(t)
	amara, paula := s.as("amara"), s.as("paula")
	paula.setMode("PERMISSIVE_INFORMED", "xray")
	grant := amara.shared("ACTIVE", "nurse", "xray", day)
	amara.change(`extendGrant(id:%q,until:%q){id}`, grant, s.in(2*day))
	s.pass(day)
	paula.notices().mentions("lets Nurse Name").omits("has since ended")
	s.as("nurse").notices().mentions("lets you").omits("has since ended")
	s.pass(day)
	paula.notices().mentions("This share has since ended.")
	s.as("nurse").notices().mentions("This share has since ended.")
}

const askForAccess = `requestAccess(patient:%q,reason:"Referred to me")`

// ownRequests is all that an asker can learn, with their number made anonymous.
func (c *client) ownRequests(number string) string {
	c.Helper()
	seen := c.do(`{sentRequests{nodes{number purpose from until state partner patient{id}}} notices{nodes{at text read}} cases(open:false){totalCount}}`)
	return strings.ReplaceAll(seen.body, number, "NUMBER")
}

func TestAnAskerCannotTellAQuietNoFromAWrongNumber(t *testing.T) {
	s := hospitals(t)
	s.add(`STAFF guesser ignored refused blocked halfway
		guesser memberOf wardB Nurse; ignored memberOf wardB Nurse; refused memberOf wardB Nurse; blocked memberOf wardB Nurse; halfway memberOf wardB Nurse`)
	paula := s.as("paula")
	paula.change(`createBlock(input:{patient:"paula",blocked:"blocked"}){id}`)
	askers := []string{"ignored", "refused", "blocked", "halfway"}
	alike := func(mentions string) {
		t.Helper()
		s.writeReminders()
		want := s.as("guesser").ownRequests("no-nobody")
		if !strings.Contains(want, mentions) {
			t.Errorf("%q is missing from %s", mentions, want)
		}
		for _, asker := range askers {
			if got := s.as(asker).ownRequests("no-paula"); got != want {
				t.Errorf("%s can tell that the patient exists\n got: %s\nwant: %s", asker, got, want)
			}
		}
	}

	s.as("refused").change(askForAccess, "no-paula")
	paula.settle(paula.waiting("ACCESS_REQUEST"), false).refused("")
	s.as("halfway").change(askForAccess, "no-paula")
	grant := s.as("amara").change(`grantAccessRequest(id:%q,segments:["imaging"],until:%q){id}`, paula.waiting("ACCESS_REQUEST"), s.in(5*day)).get(".id")
	s.as("ignored").change(askForAccess, "no-paula")
	s.as("blocked").change(askForAccess, "no-paula")
	s.as("guesser").change(askForAccess, "no-nobody")
	alike("WAITING")

	s.pass(day)
	paula.answer(grant, false).refused("")
	s.as("guesser").change(askForAccess, "no-nobody")
	for _, asker := range askers {
		s.as(asker).change(askForAccess, "no-paula")
	}
	s.as("guesser").do(`{sentRequests{totalCount}}`).is(".totalCount", "1")
	alike("WAITING")

	s.pass(6 * day)
	alike("NOT_GRANTED")
	alike("has ended without giving you access")
	s.as("refused").notices().is(".totalCount", "1")

	s.pass(7 * day)
	alike(`"sentRequests":{"nodes":[]},"notices":{"nodes":[]}`)
}

func TestAnAskerIsToldOfAGrantAndOfAnOpenNo(t *testing.T) {
	s := hospitals(t)
	paula, bruno, nurseB := s.as("paula"), s.as("bruno"), s.as("nurseB")
	const own, openly = `{sentRequests{nodes{number state patient{id}}}}`, `settleCase(id:%q,accept:false,note:"Not yours",tellOpener:true){state}`
	bruno.change(askForAccess, "no-paula")
	events := bruno.hiddenAsker("bruno", nil).subscribe(s)
	s.pass(time.Second)
	s.as("amara").change(openly, paula.waiting("ACCESS_REQUEST")).is(".state", "REJECTED")
	events.firesNow()
	bruno.do(own).is(".nodes.state", "TURNED_DOWN").is(".nodes.patient", "null")
	bruno.notices().mentions("“no-paula” was turned down").omits("Paula Name", "Amara", "Not yours")

	nurseB.change(askForAccess, "no-paula")
	paula.change(`grantAccessRequest(id:%q,segments:["imaging"],until:%q){id}`, paula.waiting("ACCESS_REQUEST"), s.in(day))
	nurseB.do(own).is(".nodes.state", "GRANTED").is(".nodes.patient.id", "paula")

	s.pass(7 * day)
	s.writeReminders()
	bruno.notices().is(".totalCount", "1")
	nurseB.notices().omits("without giving")
	nurseB.do(own).is(".nodes.state", "GRANTED").is(".nodes.patient", "null")

	contact := s.as("admin").change(`proposeContact(patient:"paula",email:"new@example.org",reason:"x"){id}`).get(".id")
	s.as("officer").attempt(openly, contact).refused("INVALID", "request for access")
}

func TestAWitnessIsToldWhichRecordsAndHowLong(t *testing.T) {
	s := hospitals(t)
	s.add(`RECORD pills paula A medications date:"2019-05-03T10:00:00Z"`)
	amara := s.as("amara")
	grant := amara.shared("AWAITING_PATIENT", "bruno", "pills hiv", 5*day)
	const card = `{cases(forMe:true){nodes{summary}}}`
	amara.change(recordConsent, grant, false, "nurse")
	s.as("nurse").do(card).mentions("“Title of pills, 3 May 2019” and 1 record that you cannot read", "until 8 March 2031, 09:00 UTC").omits("hiv")
	amara.change(recordConsent, grant, true, "nurse2")
	s.as("nurse2").do(card).mentions("2 records that you cannot read", "until 3 days after you confirm").omits("Title of")
}

func TestAWitnessHasOneCardAndOnlyWhileItMatters(t *testing.T) {
	s := hospitals(t)
	amara, nurse := s.as("amara"), s.as("nurse")
	cards := func(c *client, want string) {
		t.Helper()
		c.do(`{cases(forMe:true){nodes{kind}}}`).is(".nodes.kind", want)
	}
	grant := amara.shared("AWAITING_PATIENT", "bruno", "xray", day)
	first := amara.change(recordConsent, grant, false, "nurse").get(".id")
	amara.change(recordConsent, grant, false, "nurse").is(".id", first)
	cards(nurse, "SPOKEN_CONSENT")
	second := amara.change(recordConsent, grant, true, "nurse").get(".id")
	cards(nurse, "INCAPACITY")
	s.as("paula").answer(grant, false).refused("")
	cards(nurse, "")
	nurse.settle(second, true).refused("CONFLICT")

	approved := amara.shared("AWAITING_PATIENT", "nurseB", "xray", day)
	amara.change(recordConsent, approved, false, "nurse")
	s.as("paula").answer(approved, true).refused("")
	cards(nurse, "")

	witnessed := amara.shared("AWAITING_PATIENT", "nurseB", "lab", day)
	amara.change(recordConsent, witnessed, false, "nurse")
	s.as("nurse2").settle(amara.change(recordConsent, witnessed, false, "nurse2").get(".id"), true).refused("")
	cards(nurse, "")
}

func TestAnInvitationNeverResetsAnAccountUnannounced(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	son := paula.change(`changeGraph(input:{nodes:[{kind:RELATIVE,name:"Son"}]}){nodes{id}}`).get(".nodes.id")
	paula.draw(son + " actsFor paula")
	const invite, account = `invite(person:%q,reset:%v){path resets}`, `{node(id:%q){... on Person{account{exists invitable}}}}`
	paula.do(account, son).is(".account.exists", "false").is(".account.invitable", "true")
	link := paula.change(invite, son, false).is(".resets", "false").get(".path")
	s.accept(strings.TrimPrefix(link, "/#/welcome/"), "son", password).hasStatus(200)

	paula.do(account, son).is(".account.exists", "true").is(".account.invitable", "false")
	paula.attempt(invite, son, true).refused("FORBIDDEN", "has an account already")
	s.op.attempt(invite, son, false).refused("CONFLICT", "has an account already")
	s.as(son).notices().omits("new password")
	s.op.change(`invite(person:%q){resets}`, son).is(".resets", "true")
	s.as(son).notices().mentions("new password for the account of Son", "removes the authenticator app")
	s.signIn("son", password).hasStatus(200)
}
