package apitest

import (
	"testing"
	"time"
)

func TestConsultation(t *testing.T) {
	for name, between := range map[string]func(*server){"one run": func(*server) {}, "a restart after each step": (*server).restart} {
		t.Run(name, func(t *testing.T) {
			s := hospitals(t)
			until := s.in(2 * day)
			id := s.as("amara").shared("AWAITING_PATIENT", "bruno", "xray", 2*day)
			between(s)
			s.reads("bruno", "")
			s.as("bruno").do(`{grants{totalCount} notices{totalCount} node(id:"paula"){id} grant(id:%q){patient{id} records{record{id}}}}`, id).
				is("data.grants.totalCount", "0").is("data.notices.totalCount", "0").omits("paula", "xray")
			s.as("paula").do(`{consentRequests{nodes{id summary}}}`).is(".nodes.id", id).is(".nodes.summary",
				"Amara Name (physician at A Name) asks that Bruno Name (neurologist at B Name) may read “Title of xray” from A Name, for treatment, for 2 days.")

			s.as("paula").answer(id, true).is(".state", "ACTIVE")
			between(s)
			s.reads("bruno", "xray")
			s.as("bruno").do(`{check(input:{record:"xray"}){form explanation validUntil path{source relation target}}}`).
				is(".form", "FULL").is(".validUntil", until).is(".path.source", "bruno").is(".path.target", "xray").
				is(".explanation", "Amara Name gave Bruno Name access for treatment, with the patient’s approval.")
			s.as("bruno").do(`{check(input:{record:"xray",action:"update"}){allowed}}`).is(".allowed", "false")
			s.as("amara").notices().mentions("Paula Name approved")

			s.pass(2*day - time.Millisecond)
			s.reads("bruno", "xray")
			s.pass(time.Millisecond)
			between(s)
			s.reads("bruno", "")
			s.as("paula").grantIs(id, "EXPIRED")
		})
	}
}

func TestEachModeAsPreviewedAndAsMade(t *testing.T) {
	for _, c := range []struct{ mode, grantee, outcome, state, notices string }{
		{"LOCAL", "nurse2", "STARTS", "ACTIVE", "1"},
		{"LOCAL", "bruno", "REFUSED", "", "1"},
		{"LOCAL", "wardB", "REFUSED", "", "1"},
		{"PERMISSIVE", "bruno", "STARTS", "ACTIVE", "1"},
		{"PERMISSIVE_INFORMED", "bruno", "STARTS_AND_TELLS_PATIENT", "ACTIVE", "2"},
		{"CONTROL", "nurse2", "ASKS_PATIENT", "AWAITING_PATIENT", "1"},
	} {
		t.Run(c.mode+" to "+c.grantee, func(t *testing.T) {
			s := hospitals(t) // Paula has been told that Amara treats her.
			s.as("paula").setMode(c.mode, "xray")
			s.as("amara").do(`{previewGrant(input:{grantee:%q,records:["xray"],until:%q}){outcome}}`, c.grantee, s.in(day)).is(".outcome", c.outcome)
			s.as("paula").do(`{grants{totalCount}}`).is(".totalCount", "0")
			if c.state == "" {
				s.as("amara").share(c.grantee, "xray", day).refused("FORBIDDEN", "never leaves")
			} else {
				s.as("amara").shared(c.state, c.grantee, "xray", day)
				s.reads(c.grantee, map[string]string{"ACTIVE": "xray"}[c.state])
			}
			s.as("paula").notices().is(".totalCount", c.notices)
		})
	}
}

func TestTheModeIsReadAtEachDecision(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	paula.setMode("PERMISSIVE", "xray")
	id := s.as("amara").shared("ACTIVE", "bruno", "xray", day)

	paula.setMode("LOCAL", "xray")
	s.reads("bruno", "")
	paula.grantIs(id, "SUSPENDED")
	paula.setMode("PERMISSIVE", "xray")
	s.reads("bruno", "xray")

	paula.setMode("CONTROL", "xray")
	paula.grantIs(id, "SUSPENDED")
	paula.setMode("PERMISSIVE", "xray")
	s.reads("bruno", "")
	paula.do(`{consentRequests{nodes{id}}}`).is(".nodes.id", id)

	paula.answer(id, false).is(".state", "DECLINED")
	paula.setMode("PERMISSIVE_INFORMED", "xray")
	s.reads("bruno", "")
	paula.answer(id, true).refused("CONFLICT")

	s.as("amara").attempt(`setPrivacyMode(records:["lab"],mode:PERMISSIVE){id}`).refused("FORBIDDEN")
	s.op.attempt(`setPrivacyMode(records:["lab"],mode:PERMISSIVE){id}`).refused("FORBIDDEN")
}

func TestEachRecordOfAGrantHasItsOwnState(t *testing.T) {
	s := hospitals(t)
	s.as("paula").setMode("PERMISSIVE", "address")
	id := s.as("amara").share("bruno", "xray address lab", day).is(".state", "ACTIVE").
		is(".records.state", "AWAITING_PATIENT ACTIVE AWAITING_PATIENT").get(".id")
	for _, other := range []string{"amara", "bruno"} {
		s.as(other).answer(id, true).refused("FORBIDDEN")
	}
	s.as("quinn").answer(id, true).refused("NOT_FOUND")
	s.as("paula").change(`answerConsentRequest(id:%q,approve:true,records:["lab"]){records{state}}`, id).is(".records.state", "AWAITING_PATIENT ACTIVE ACTIVE")
	s.reads("bruno", "address lab")

	s.pass(day)
	s.as("paula").do(`{consentRequests{totalCount}}`).is(".totalCount", "0")
	s.as("paula").answer(id, true).refused("CONFLICT")
}

func TestApprovalIsVettedAgain(t *testing.T) {
	s := hospitals(t)
	id := s.as("amara").shared("AWAITING_PATIENT", "bruno", "xray", day)
	s.op.edit(`RECORD xray paula A imaging sensitivity:PERSONAL_CARE`).refused("")
	s.as("paula").answer(id, true).refused("POLICY_REFUSED", "personal-care-is-the-patients")
	s.reads("bruno", "")
}

func TestGrantsThatAreRefused(t *testing.T) {
	s := hospitals(t)
	amara := s.as("amara")
	amara.share("cardio", "xray", 60*day).refused("POLICY_REFUSED").
		is("errors.extensions.policies.sentence", "Access given by staff can last at most 30 days.")
	amara.share("cardio", "xray", 30*day).refused("")
	amara.share("bruno", "xray", 7*day+time.Millisecond).refused("POLICY_REFUSED", "outsider-grant-length")
	amara.share("bruno", "xray", day, `actions:["read","update"]`).refused("POLICY_REFUSED", "outsiders-only-read")
	amara.share("bruno", "xray", day, `purpose:"HRESCH"`).refused("POLICY_REFUSED", "research-is-deidentified")
	s.as("nurse").share("cardio", "xray", day).refused("POLICY_REFUSED", "who-may-share")

	amara.share("cardio", "xray", day, `actions:["delete"]`).refused("FORBIDDEN", "than you have yourself")
	amara.share("amara", "xray", day).refused("FORBIDDEN")
	s.op.share("cardio", "xray", day).refused("FORBIDDEN")
	amara.share("cardio", "xray bill", day).refused("NOT_FOUND", "records[1]")
	amara.share("quinn", "xray", day).refused("NOT_FOUND")

	amara.share("cardio", "xray", 0).refused("INVALID", "in the future")
	amara.share("cardio", "", day).refused("INVALID")
	amara.share("cardio", "xray", day, `actions:[]`).refused("INVALID")
	amara.share("cardio", "xray", day, `purpose:"FUN"`).refused("INVALID", "TREAT")
	amara.share("cardio", "xray", day, `role:"Nurse"`).refused("INVALID", "no such role")
	amara.attempt(`createGrant(input:{grantee:"cardio",records:["xray"],until:"0001-01-01T00:00:00Z"}){id}`).refused("INVALID")
}

func TestWhoRevokes(t *testing.T) {
	s := hospitals(t)
	s.as("paula").setMode("PERMISSIVE", "xray")
	for who, code := range map[string]string{
		"amara": "", "bruno": "", "paula": "", "officer": "", "nurse": "FORBIDDEN", "officerB": "NOT_FOUND", "admin": "NOT_FOUND",
	} {
		id := s.as("amara").shared("ACTIVE", "bruno", "xray", day)
		s.as(who).attempt(`revokeGrant(id:%q){state}`, id).refused(code)
		s.reads("bruno", map[bool]string{true: "xray"}[code != ""])
		s.as("paula").change(`revokeGrant(id:%q){state}`, id).is(".state", "REVOKED")
	}
}

func TestAGroupGrantFollowsMembership(t *testing.T) {
	s := hospitals(t)
	id := s.as("amara").shared("AWAITING_PATIENT", "B", "xray hiv", day, `role:"Physician"`)
	s.as("paula").do(`{consentRequests{nodes{summary}}}`).mentions("the one physician of B Name (and any who join later)")
	s.as("paula").answer(id, true).refused("")
	s.reads("bruno", "xray") // The other record is above his ceiling.
	s.reads("nurseB", "")
	s.as("bruno").do(`{check(input:{record:"xray"}){path{relation}}}`).is(".path.relation", "memberOf partOf grantedAccess")
	s.as("bruno").attempt(`revokeGrant(id:%q){id}`, id).refused("FORBIDDEN")

	joined := s.add(`STAFF new; new memberOf wardB Surgeon`)
	s.reads("new", "xray")
	s.op.change(`endLink(id:%q){id}`, joined[0])
	s.reads("new", "")
}

func TestAGroupGrantNeverReachesItsGrantor(t *testing.T) {
	s := hospitals(t)
	s.as("paula").setMode("PERMISSIVE", "xray")
	s.op.draw(`cardio treats paula until:"` + s.in(day) + `"`)
	s.as("cardio").shared("ACTIVE", "other", "xray", 5*day)
	s.pass(day)
	s.reads("cardio", "")
	s.reads("nurse2", "xray")
}

func TestAPersonalGrantIsBoundToOnePosition(t *testing.T) {
	s := hospitals(t)
	s.as("paula").setMode("PERMISSIVE", "xray")
	second := s.op.draw(`bruno memberOf A Clerk`)
	s.as("amara").share("bruno", "xray", day).refused("INVALID", "Say which role")
	id := s.as("amara").shared("ACTIVE", "bruno", "xray", day, `role:"Clerk"`)
	s.reads("bruno/Clerk", "xray")
	s.reads("bruno/Neurologist", "")
	s.op.change(`endLink(id:%q){id}`, second)
	s.reads("bruno", "")
	s.as("paula").grantIs(id, "SUSPENDED")
}

func TestAWholePatientIsWhatTheGrantorCanShareNow(t *testing.T) {
	s := hospitals(t)
	s.as("paula").setMode("LOCAL", "lab")
	id := s.as("amara").change(`createGrant(input:{grantee:"bruno",patient:"paula",until:%q}){id records{record{id}}}`, s.in(day)).
		is(".records.record.id", "xray address hiv").get(".id")
	s.as("paula").answer(id, true)
	s.add(`RECORD later paula A labs`)
	s.reads("bruno", "address hiv xray")
}

func TestAPatientsOwnGrantNeedsNoApprovalAndMayBeScheduled(t *testing.T) {
	s := hospitals(t)
	s.as("paula").shared("SCHEDULED", "bruno", "diary", 90*day, `from:"`+s.in(day)+`"`)
	s.reads("bruno", "")
	s.as("bruno").do(`{check(input:{record:"diary",at:%q}){allowed explanation path{id}}}`, s.in(day)).is(".allowed", "true").omits("Paula")
	s.pass(day)
	s.reads("bruno", "diary")
	s.as("bruno").share("nurseB", "diary", day).refused("POLICY_REFUSED")
}

func TestValidUntilFollowsOneWayIntoTheNext(t *testing.T) {
	s := hospitals(t)
	for _, window := range [][2]time.Duration{{0, day}, {day, 2 * day}, {3 * day, 4 * day}} {
		s.as("paula").share("bruno", "xray", window[1], `from:"`+s.in(window[0])+`"`).refused("")
	}
	s.as("bruno").do(`{check(input:{record:"xray"}){validUntil}}`).is(".validUntil", s.in(2*day))
	s.as("paula").do(`{check(input:{record:"xray"}){validUntil}}`).is(".validUntil", "null")
}
