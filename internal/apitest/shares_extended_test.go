package apitest

import "testing"

func TestTheTrailTellsWhatWasGivenFromWhatWasOnlyAsked(t *testing.T) {
	s := radiology(t)
	amara, paula := s.as("amara"), s.as("paula")
	paula.setMode("CONTROL", "xray")
	const toRob, until = "Rob Name (physician at A Name)", " until 5 March 2031, 09:00 UTC"
	const xray, note = "“Title of xray”", "“Title of note”"
	first := amara.shared("ACTIVE", "rob", "xray note", day)
	paula.answer(first, true).refused("")
	paula.lastTold(`acts:["createGrant"]`, byAmara+"made a grant to "+toRob+" on "+note+", and asked to share "+xray+".")

	paula.answer(amara.extend(first, 2*day).get(".id"), false).refused("")
	paula.lastTold(`acts:["extendGrant"]`, byAmara+"extended a grant to "+toRob+" on "+note+until+", and asked to extend it on "+xray+".")
	paula.lastTold(`topic:SHARING`, "Paula Name declined a request to extend a grant to "+toRob+" on "+xray+until+".")
	s.as("officer").do(`{auditTrail(filter:{topic:SHARING}){nodes{summary}}}`).mentions("asked to extend it on", "declined a request to extend")
	amara.notices().mentions("declined your request to extend the share with")
	s.reads("rob", "note xray")
}

func TestAnOfficerWhoIsShownNoRecordIsNotToldWhetherThePatientWasAsked(t *testing.T) {
	s := radiology(t)
	s.as("amara").shared("ACTIVE", "bruno", "xray", 3*day, "delegable:true")
	bruno := s.as("bruno")
	bruno.extend(bruno.shared("ACTIVE", "cardio", "xray", day), 2*day).refused("")
	s.as("officerB").do(`{auditTrail(filter:{topic:SHARING}){nodes{summary}}}`).mentions("extended or asked to extend", "shared or asked to share")
}

func TestAnApprovalConfirmsWhatThatAnswerOpened(t *testing.T) {
	for _, answer := range []string{`,records:["xray"],decline:["lab"]`, `,records:["xray"]`, ``} {
		t.Run(answer, func(t *testing.T) {
			s := radiology(t)
			s.as("paula").setMode("CONTROL", "xray lab")
			id := s.as("amara").shared("ACTIVE", "rob", "xray lab note pills", day)
			opened, all := "1 record", "3"
			if answer == "" {
				opened, all = "2 records", "4"
			}
			s.as("paula").change(`answerConsentRequest(id:%q,approve:true%s){reach{summary records}}`, id, answer).
				is(".reach.summary", "Access starts now for "+opened+".").is(".reach.records", all)
		})
	}
}

func TestTheNoticeOfAnExtensionGivesItsEnd(t *testing.T) {
	s := radiology(t)
	amara, paula := s.as("amara"), s.as("paula")
	paula.setMode("CONTROL", "xray")
	paula.setMode("PERMISSIVE_INFORMED", "note")
	first := amara.shared("ACTIVE", "rob", "xray note", day)
	paula.answer(first, true).refused("")
	amara.extend(first, 2*day).refused("")
	amara.extend(first, 3*day).refused("")
	paula.notices().mentions("for 24 hours", "as an extension until 5 March 2031, 09:00 UTC", "as an extension until 6 March 2031, 09:00 UTC").omits("longer")
	amara.do(`{grant(id:%q){share{records{record{id} awaitedUntil}}}}`, first).
		is(".share.records.record.id", "xray note").is(".share.records.awaitedUntil", s.in(3*day)+" null")
}

func TestARevocationCountsOnlyWhatTheShareHadOpened(t *testing.T) {
	s := radiology(t)
	amara, paula := s.as("amara"), s.as("paula")
	const summary, revoked = ".share.remainingAccess.summary", "The share was revoked. "
	amara.revoke(amara.shared("ACTIVE", "radiology", "xray note", day, `role:"Technician"`)).
		is(summary, revoked+"Those whom it reached in Radiology Name can no longer read “Title of xray”.")
	paula.setMode("CONTROL", "xray lab")
	id := amara.shared("ACTIVE", "rob", "xray lab note pills", day)
	paula.change(`answerConsentRequest(id:%q,approve:false,records:["lab"]){id}`, id)
	amara.revoke(id).is(summary, revoked+"Rob Name can no longer read the 2 records that it had opened.")
	amara.revoke(amara.shared("AWAITING_PATIENT", "rob", "xray", day)).is(summary, revoked+"It had opened no record.")
}

func TestStaffWhoExtendThePatientsShareEndOnlyTheirExtension(t *testing.T) {
	for _, maker := range []string{"paula", "rita"} {
		t.Run(maker, func(t *testing.T) {
			s := radiology(t)
			chief, paula := s.as("chief"), s.as("paula")
			paula.draw(`rita actsFor paula`)
			first := s.as(maker).shared("ACTIVE", "rob", "xray", day)
			chief.extend(first, 2*day).refused("")
			const onlyOwn = `{grant(id:%q){share{revokesOnlyOwn}}}`
			chief.do(onlyOwn, first).is(".share.revokesOnlyOwn", "true")
			s.as(maker).do(onlyOwn, first).is(".share.revokesOnlyOwn", "false")
			chief.revoke(first).is(".share.state", "ACTIVE").is(".share.revocable", "false").is(".share.remainingAccess.summary",
				"Only your own extension was revoked. The share that the patient or their agent made goes on for 1 record, and it ends in 24 hours.")
			paula.do(`{auditTrail(first:1,filter:{topic:SHARING}){nodes{summary}}}`).mentions("revoked an extension of a grant")
			s.reads("rob", "xray")
			s.pass(day)
			s.reads("rob", "")
		})
	}
}
