package apitest

import (
	"strings"
	"testing"
	"time"
)

// waiting returns the id of the one case of a kind that waits for the caller, or "".
func (c *client) waiting(kind string) string {
	c.Helper()
	return c.do(`{cases(kinds:[%s],forMe:true){nodes{id}}}`, kind).get(".nodes.id")
}

func (c *client) settle(id string, accept bool) answer {
	c.Helper()
	return c.attempt(`settleCase(id:%q,accept:%v){state outcome}`, id, accept)
}

func TestARequestForAccess(t *testing.T) {
	s := hospitals(t)
	bruno := s.as("bruno")
	const request, view = `requestAccess(patient:%q,reason:"Referred to me")`, `{cases(open:false){totalCount} notices{totalCount}}`
	unknown, before := bruno.change(request, "no-nobody"), bruno.do(view)
	for range 2 {
		if known := bruno.change(request, "no-paula"); known.body != unknown.body || bruno.do(view).body != before.body {
			t.Error("a request tells whether the patient exists")
		}
	}
	id := s.as("paula").waiting("ACCESS_REQUEST")
	if s.as("amara").waiting("ACCESS_REQUEST") != id || s.as("nurse").waiting("ACCESS_REQUEST") != "" || strings.Contains(id, " ") {
		t.Fatalf("the one request %q should wait for the patient and her physicians", id)
	}
	s.as("amara").settle(id, true).refused("INVALID", "grantAccessRequest")
	const grant = `grantAccessRequest(id:%q,segments:["imaging"],until:%q){id state}`
	s.as("amara").attempt(grant, id, s.in(30*day)).refused("POLICY_REFUSED")
	made := s.as("amara").change(grant, id, s.in(day)).is(".state", "AWAITING_PATIENT").get(".id")
	s.as("paula").attempt(grant, id, s.in(day)).refused("CONFLICT")
	s.as("paula").answer(made, true)
	s.reads("bruno", "xray")

	s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"nurseB"}){id}`)
	s.as("nurseB").change(request, "no-paula")
	s.as("paula").do(`{cases{totalCount}}`).is(".totalCount", "0")
}

const recordConsent = `recordConsent(grant:%q,incapacity:%v,witness:%q,reason:"Sedated"){id}`

func TestIncapacityStandsInForThreeDays(t *testing.T) {
	s := hospitals(t)
	amara := s.as("amara")
	transfer := amara.shared("AWAITING_PATIENT", "wardB", "xray", 7*day)
	for _, unfit := range []string{"amara", "clerk", "bruno", "paula"} {
		amara.attempt(recordConsent, transfer, true, unfit).refused("FORBIDDEN")
	}
	id := amara.change(recordConsent, transfer, true, "nurse2").get(".id")
	s.reads("bruno", "")
	amara.settle(id, true).refused("FORBIDDEN")
	s.as("nurse2").do(`{case(id:%q){summary}}`, id).mentions("Paula Name cannot be asked")
	s.as("nurse2").settle(id, true).is(".state", "ACCEPTED")
	s.reads("bruno", "xray")
	s.as("bruno").do(`{check(input:{record:"xray"}){validUntil}}`).is(".validUntil", s.in(3*day))
	s.as("paula").notices().mentions("cannot be asked")
	s.as("officer").settle(s.as("officer").waiting("CONSENT_REVIEW"), true).mentions("found this justified")

	s.pass(3 * day)
	s.reads("bruno", "")
	s.as("paula").answer(transfer, true).is(".state", "ACTIVE")
}

func TestAWitnessNeverOverridesThePatient(t *testing.T) {
	s := hospitals(t)
	amara := s.as("amara")
	witnessed := func(grantee string) string {
		t.Helper()
		grant := amara.shared("AWAITING_PATIENT", grantee, "xray", day)
		s.as("nurse").settle(amara.change(recordConsent, grant, false, "nurse").get(".id"), true).refused("")
		return grant
	}
	first := witnessed("bruno")
	s.reads("bruno", "xray")
	s.as("paula").answer(first, false).is(".state", "DECLINED")
	s.reads("bruno", "")

	amara.attempt(recordConsent, amara.shared("AWAITING_PATIENT", "bruno", "xray", day), false, "nurse").refused("FORBIDDEN", "has declined")
	witnessed("wardB")
	s.reads("bruno", "")
	s.reads("nurseB", "xray")
	s.as("paula").setMode("LOCAL", "xray")
	s.reads("nurseB", "")
}

func TestAnEmergencyIsReviewed(t *testing.T) {
	s := hospitals(t)
	s.as("paula").change(`sealRecords(records:["hiv"],sealed:true){sealed}`).is(".sealed", "true")
	s.add(`officer2 memberOf other Nurse`)
	s.as("officer2/Nurse").change(`breakGlass(patient:"paula",reason:"Collapsed"){patient{id}}`).is(".patient.id", "paula")
	s.reads("officer2/Nurse", "address lab xray")
	s.pass(100 * day)
	id := s.as("officer").waiting("EMERGENCY_REVIEW")
	s.as("officer2/PrivacyOfficer").settle(id, true).refused("NOT_FOUND")
	s.as("officerB").settle(id, true).refused("NOT_FOUND")
	s.as("officer").settle(id, false).is(".state", "REJECTED")
	s.as("paula").notices().mentions("found this unjustified")
}

func TestATemporaryIdentityIsMergedAndUnmerged(t *testing.T) {
	s := hospitals(t)
	temporary := s.as("cardio").change(`breakGlassUnidentified(reason:"Found unconscious"){patient{id name}}`).mentions("Unidentified TEMP-").get(".patient.id")
	s.as("tech").attempt(`breakGlassUnidentified(reason:"x"){id}`).refused("POLICY_REFUSED")
	s.as("clerk").draw(temporary + " admittedTo other")
	s.add("RECORD ecg " + temporary + " A procedures")
	s.as("officer").change(`createBlock(input:{patient:%q,blocked:"tech"}){id}`, temporary)
	s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"nurse2"}){id}`)
	s.as("paula").setMode("LOCAL", "lab")
	s.reads("nurse2", "ecg")
	s.pass(time.Hour)

	const propose = `proposeMerge(duplicate:%q,into:"paula",reason:"Her passport was found"){id}`
	s.as("cardio").attempt(propose, temporary).refused("FORBIDDEN")
	merge := s.as("admin").change(propose, temporary).get(".id")
	s.as("admin").settle(merge, true).refused("FORBIDDEN")
	s.reads("paula", "address bill diary hiv lab xray")
	s.as("officer").settle(merge, true).refused("")
	s.restart()
	s.reads("paula", "address bill diary ecg hiv lab xray")
	s.reads("cardio", "address ecg hiv lab xray")
	s.reads("nurse2", "")
	s.reads("tech", "")
	s.as("paula").do(`{node(id:"lab"){... on Record{mode}} notices{nodes{text}} auditTrail(filter:{acts:["breakGlass"]}){nodes{detail}}}`).
		mentions("LOCAL", "merge the chart", "The reason given: “Found unconscious")
	s.as("clerk").edit(temporary + " admittedTo ward").refused("NOT_FOUND")
	s.as("bruno").change(`breakGlass(patient:%q,reason:"Old wristband"){patient{id}}`, temporary).is(".patient.id", "paula")

	undo := s.as("officer").change(`proposeUnmerge(merge:%q,reason:"Her twin"){id}`, merge).get(".id")
	s.as("admin").settle(undo, true).refused("")
	s.reads("paula", "address bill diary hiv lab xray")
	s.reads("cardio", "ecg")
	s.reads("tech", "address lab xray")
	s.as("officer").attempt(`proposeUnmerge(merge:%q,reason:"Again"){id}`, merge).refused("CONFLICT")
}

func TestNeitherPartyToAMergeMayGainByIt(t *testing.T) {
	s := hospitals(t)
	s.add(`PATIENT decoy; admin memberOf other Physician; decoy admittedTo other; RECORD bait decoy A labs`)
	merge := s.as("admin/AccessAdmin").change(`proposeMerge(duplicate:"decoy",into:"paula",reason:"Same"){id}`).get(".id")
	s.as("officer").settle(merge, true).refused("FORBIDDEN", "widens")
}

func TestHandingOverAnAccountTakesTwo(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	const propose, invite = `proposeInvitation(person:%q,reason:"At the desk"){id}`, `invite(person:"paula"){path}`
	admin.attempt(propose, "bruno").refused("FORBIDDEN")
	id := admin.change(propose, "paula").get(".id")
	admin.attempt(invite).refused("FORBIDDEN", "second person")
	s.as("adminB").settle(id, true).refused("NOT_FOUND")
	s.as("officer").settle(id, true).refused("")
	code := strings.TrimPrefix(admin.change(invite).get(".path"), "/#/welcome/")
	admin.attempt(invite).refused("FORBIDDEN")
	cookie := s.accept(code, "paula", password).cookie()
	s.as("paula").notices().mentions("Officer Name (privacy officer at A Name) confirmed")

	admin.change(`setAccountDisabled(person:"paula",disabled:true){id}`)
	admin.do(`{node(id:"paula"){... on Person{account{username disabled}}}}`).is(".account.username", "paula").is(".account.disabled", "true")
	s.as("amara").do(`{node(id:"paula"){... on Person{account{username}}}}`).is(".account", "null")
	s.browse(cookie).hasStatus(401)
	s.signIn("paula", password).hasStatus(403)
	admin.change(`setAccountDisabled(person:"paula",disabled:false){id}`)
	s.signIn("paula", password).hasStatus(200)
}

func TestAContactAddressIsChangedByThePatientOrByTwo(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	paula.attempt(`setContact(email:"a@example.org\r\nBcc: b@example.org"){id}`).refused("INVALID")
	paula.change(`setContact(email:"paula@example.org"){contact}`).is(".contact", "paula@example.org")
	s.as("amara").do(`{node(id:"paula"){... on Person{contact}}}`).is(".contact", "null")

	id := s.as("admin").change(`proposeContact(patient:"paula",email:"new@example.org",reason:"She phoned"){id}`).get(".id")
	paula.do(`{me{person{contact}} cases{nodes{summary}}}`).mentions(`"contact":"paula@example.org"`, "to new@example.org")
	s.as("clerk").settle(id, true).refused("")
	paula.do(`{me{person{contact}}}`).is(".person.contact", "new@example.org")

	late := s.as("admin").change(`proposeContact(patient:"paula",email:"late@example.org",reason:"x"){id}`).get(".id")
	s.pass(7 * day)
	s.as("officer").settle(late, true).refused("CONFLICT")
}

func TestAPrivacyOfficerCorrectsAMisfiledRecord(t *testing.T) {
	s := hospitals(t)
	s.add(`quinn admittedTo other`)
	s.as("paula").setMode("PERMISSIVE", "xray")
	s.as("amara").shared("ACTIVE", "bruno", "xray", day)
	const correct = `correctRecord(input:{record:"xray",patient:"quinn"})`
	s.op.attempt(correct).refused("FORBIDDEN")
	s.as("amara").attempt(correct).refused("FORBIDDEN")
	s.as("officer").change(correct)
	s.reads("bruno", "")
	s.reads("paula", "address bill diary hiv lab")
	s.as("paula").do(`{notices{nodes{text}} auditTrail{nodes{act}}}`).mentions("out of your chart", "correctRecord")
	s.as("quinn").do(`{node(id:"xray"){... on Record{mode}}}`).is(".mode", "CONTROL")
}

func TestOneAccountIsOneHuman(t *testing.T) {
	s := hospitals(t)
	s.add(`quinn admittedTo other`)
	for _, person := range []string{"officer", "quinn", "admin"} {
		s.accept(s.invitation(person), "same", password).hasStatus(200)
	}
	s.as("officer").attempt(`correctRecord(input:{record:"hiv",patient:"quinn"})`).refused("FORBIDDEN", "widens")
	id := s.as("admin").change(`proposeInvitation(person:"paula",reason:"x"){id}`).get(".id")
	s.as("officer").settle(id, true).refused("FORBIDDEN")
	s.as("officer2").settle(id, true).refused("")
}

func TestAnotherInstitutionsNumberDoesNotShutTheGlass(t *testing.T) {
	s := hospitals(t)
	s.as("adminB").change(`changeGraph(input:{nodes:[{kind:PATIENT,name:"Other",identifiers:["mrn|no-paula"]}]}){nodes{id}}`)
	s.as("cardio").change(`breakGlass(patient:"no-paula",reason:"Collapsed"){patient{id}}`).is(".patient.id", "paula")
}
