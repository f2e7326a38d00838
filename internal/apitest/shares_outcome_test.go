package apitest

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

// promises previews a share and makes it, and checks that the confirmation has the preview's counts.
func (c *client) promises(length time.Duration, terms string) (preview, made answer) {
	c.Helper()
	input := fmt.Sprintf("input:{%s,until:%q}", terms, c.in(length))
	const reach = `reach{summary ` + reachFields + ` leftOut{reason records{id}}}`
	preview = c.do(`{previewGrant(%s){summary %s}}`, input, reach)
	made = c.change(`createGrant(%s){id %s}`, input, reach)
	for field := range strings.FieldsSeq(reachFields) {
		made.is(".reach."+field, preview.get(".reach."+field))
	}
	return preview, made
}

// radiology adds a ward that has no way to Paula, whose records Amara can share without asking.
func radiology(t *testing.T) *server {
	s := hospitals(t)
	s.add(`WARD radiology; STAFF ray rob; radiology partOf A; ray memberOf radiology Technician; rob memberOf radiology Physician
		RECORD note paula A notes; RECORD pills paula A medications`)
	s.as("paula").setMode("PERMISSIVE", "xray lab address note pills")
	return s
}

func TestAShareNarrowedToARoleCountsWhatThatRoleReads(t *testing.T) {
	s := radiology(t)
	preview, made := s.as("amara").promises(day, `grantee:"radiology",role:"Technician",records:["xray","note","pills"]`)
	const said = "Access starts now for 1 record. It reaches 1 person. It does not open 2 of the records to them."
	preview.is(".summary", said).is(".reach.leftOut.records.id", "note pills").is(".reach.leftOut.reason", "Their role may not read this kind of record.")
	made.is(".reach.summary", said).is(".reach.people", "1").is(".reach.records", "1")
	s.reads("ray", "xray")
	s.as("ray").do(`{check(input:{record:"xray"}){explanation}}`).mentions("gave the technicians of Radiology Name, where Ray Name works, access")

	preview, _ = s.as("amara").promises(day, `grantee:"radiology",records:["xray","note","pills"]`)
	preview.is(".summary", "Access starts now for 3 records. It reaches 2 people, who each get between 1 and 3 of the records.")
	preview, _ = s.as("amara").promises(day, `grantee:"radiology",role:"Technician",records:["xray"],actions:["read","update"]`)
	preview.mentions("Their role may not update any of it.")
	s.as("paula").setMode("CONTROL", "lab pills")
	preview, _ = s.as("amara").promises(day, `grantee:"radiology",role:"Technician",records:["xray","lab","pills"]`)
	preview.mentions("asked about 2 other records, of which a yes would open 1.")
	preview, _ = s.as("paula").promises(day, `grantee:"radiology",records:["xray","hiv"]`)
	preview.is(".reach.leftOut.records.id", "hiv").mentions("too sensitive for their role")
}

func TestAShareWithARoleThatTheWardLacksPromisesNothing(t *testing.T) {
	s := radiology(t)
	preview, made := s.as("amara").promises(day, `grantee:"radiology",role:"Nurse",records:["xray"]`)
	preview.is(".summary", "Nobody gets access for now, since Radiology Name has no nurse.").is(".reach.people", "0")
	made.omits("Access starts")
}

func TestAShareStartsWithItsHoursAndItsReadersShifts(t *testing.T) {
	s := radiology(t)
	s.add(`STAFF owl; owl memberOf radiology Nurse shift:{rrule:"FREQ=DAILY",start:"22:00",end:"06:00"}`)
	s.pass(5 * day)
	const weekdays = `grantee:"ray",records:["xray"],schedule:{rrule:"FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR",start:"08:00",end:"17:00"}`
	amara := s.as("amara")
	preview, _ := amara.promises(day, weekdays)
	preview.mentions("Nobody gets access.", "ends before they can use the hours").is(".reach.records", "0")
	preview, _ = amara.promises(3*day, weekdays)
	preview.mentions("Access starts in 47 hours.").is(".reach.startsAt", s.in(47*time.Hour))
	preview, _ = amara.promises(day, `grantee:"radiology",role:"Nurse",records:["note"]`)
	preview.is(".reach.startsAt", s.in(13*time.Hour))
	preview, _ = amara.promises(time.Hour, `grantee:"radiology",role:"Nurse",records:["note"]`)
	preview.mentions("before their next shift")
	preview, _ = amara.promises(day, fmt.Sprintf(`grantee:"rob",records:["hiv"],from:%q`, s.in(2*time.Hour)))
	preview.is(".summary", "Paula Name will be asked. Access starts in 2 hours if they approve in time.")
}

func TestAPreviewNamesTheRecordsThatAWholeChartLeavesOut(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	paula.setMode("LOCAL", "lab")
	paula.setMode("PERMISSIVE", "xray")
	preview, made := s.as("amara").promises(day, `grantee:"bruno",patient:"paula"`)
	preview.is(".reach.leftOut.records.id", "lab").mentions("Keep where it is", "1 record cannot be shared with them.").omits("diary", "bill")
	preview.mentions("Access starts now for 1 record. Paula Name will be asked about 2 other records.").is(".reach.recordsIfApproved", "3")
	made.mentions("Paula Name has been asked about 2 other records.")
}

func TestAPreviewTellsOfNoBlockAndNoWithheldRecord(t *testing.T) {
	s := radiology(t)
	paula := s.as("paula")
	paula.change(`createBlock(input:{patient:"paula",blocked:"ray"}){id}`)
	preview, made := s.as("amara").promises(day, `grantee:"radiology",role:"Technician",records:["xray"]`)
	preview.is(".reach.people", "0").omits("lock", "rivacy", "Ray Name")
	s.as("chief").do(`{grant(id:%q){reach{people}}}`, made.get(".id")).is(".reach", "null")

	const future = `{previewGrant(input:{grantee:"rob",patient:"paula",futureUpTo:PERSONAL_CARE,until:%q}){summary records{record{id}} reach{records}}}`
	before := paula.do(future, s.in(day)).body
	s.importLab("biopsy", "paula", true)
	if after := paula.do(future, s.in(day)).body; after != before {
		t.Errorf("a withheld record turns %s into %s", before, after)
	}
}

func (c *client) extend(id string, length time.Duration) answer {
	c.Helper()
	return c.attempt(`extendGrant(id:%q,until:%q){id from state reach{summary}}`, id, c.in(length))
}

// seesOneShare asserts that the list has one entry, and how it stands.
func (c *client) seesOneShare(state, until, awaited string) {
	c.Helper()
	c.do(`{grants(patient:"paula",onePerShare:true){totalCount nodes{share{state until awaitedUntil}}}}`).
		is(".totalCount", "1").is(".nodes.share.state", state).is(".nodes.share.until", until).is(".nodes.share.awaitedUntil", awaited)
}

func (c *client) revoke(id string) answer {
	c.Helper()
	return c.change(`revokeGrant(id:%q){share{state revocable remainingAccess{summary people records}}}`, id)
}

func TestExtendingTwiceMovesTheOneEndOfAShare(t *testing.T) {
	s := radiology(t)
	amara := s.as("amara")
	first := amara.shared("ACTIVE", "rob", "xray", day)
	amara.extend(first, 2*day).is(".reach.summary", "Access goes on without a gap.")
	amara.extend(first, 2*day).refused("INVALID", "lasts that long already")
	amara.extend(first, 3*day).is(".from", s.in(2*day))
	end := s.in(3 * day)
	amara.do(`{grants(patient:"paula"){totalCount}}`).is(".totalCount", "3")
	for range 3 {
		for _, who := range []string{"amara", "rob", "paula", "chief"} {
			s.as(who).seesOneShare("ACTIVE", end, "null")
		}
		s.as("rob").do(`{check(input:{record:"xray"}){validUntil}}`).is(".validUntil", end)
		s.pass(23 * time.Hour)
	}
	amara.extend(first, day).refused("").is(".from", end)
}

func TestRevokingAnyGrantOfAShareEndsAllOfIt(t *testing.T) {
	for part := range 3 {
		t.Run(fmt.Sprint(part), func(t *testing.T) {
			s := radiology(t)
			amara := s.as("amara")
			first := amara.shared("ACTIVE", "rob", "xray", day)
			parts := []string{first, amara.extend(first, 2*day).get(".id"), s.as("paula").extend(first, 3*day).get(".id")}
			s.as([]string{"amara", "amara", "rob"}[part]).revoke(parts[part]).is(".share.state", "REVOKED").is(".share.revocable", "false")
			for range 3 {
				s.reads("rob", "")
				s.pass(day)
			}
		})
	}
}

func TestAnExtensionThatWaitsForThePatientIsShownAsSuch(t *testing.T) {
	s := hospitals(t)
	amara, paula := s.as("amara"), s.as("paula")
	first := amara.shared("AWAITING_PATIENT", "bruno", "xray lab", day)
	paula.answer(first, true)
	amara.extend(first, 2*day).mentions("has been asked", "if they approve in time")
	amara.seesOneShare("ACTIVE", s.in(day), s.in(2*day))
	s.as("chief").seesOneShare("ACTIVE", s.in(day), "null")

	longer := amara.extend(first, 3*day).is(".from", s.in(day)).get(".id")
	amara.seesOneShare("ACTIVE", s.in(day), s.in(3*day))
	amara.do(`{grant(id:%q){share{waiting{id}}}}`, first).is(".share.waiting.id", longer)
	paula.isAsked(1)
	paula.change(`answerConsentRequest(id:%q,approve:true,records:["xray"]){id}`, longer)
	paula.answer(longer, false)
	paula.seesOneShare("ACTIVE", s.in(3*day), "null")
	paula.do(`{grant(id:%q){share{records{record{id} until}}}}`, first).is(".share.records.record.id", "xray lab").is(".share.records.until", s.in(3*day)+" "+s.in(day))
	s.pass(day)
	s.reads("bruno", "xray")
}

func TestWhoeverExtendsAnothersShareRevokesOnlyWhatTheyGave(t *testing.T) {
	s := radiology(t)
	chief, paula := s.as("chief"), s.as("paula")
	first := s.as("amara").shared("ACTIVE", "rob", "xray", day)
	chief.attempt(`revokeGrant(id:%q){id}`, first).refused("FORBIDDEN")
	chief.extend(first, 2*day).refused("")
	chief.revoke(first).mentions("for the records that you have a say over")
	s.reads("rob", "")

	paula.setMode("CONTROL", "lab")
	second := s.as("amara").shared("AWAITING_PATIENT", "ray", "lab", day)
	paula.answer(second, true)
	chief.revoke(chief.extend(second, 2*day).is(".state", "AWAITING_PATIENT").get(".id")).mentions("The share goes on for 1 record")
	s.reads("ray", "lab")
	paula.isAsked(0)
}

func TestARevocationSaysWhetherThereIsAnotherWayIn(t *testing.T) {
	s := radiology(t)
	amara := s.as("amara")
	amara.revoke(amara.shared("ACTIVE", "rob", "xray", day)).is(".share.remainingAccess.summary", "The share was revoked. Rob Name can no longer read “Title of xray”.")
	amara.revoke(amara.shared("ACTIVE", "tech", "xray note", day)).is(".share.remainingAccess.records", "1").
		mentions("but Tech Name can still read 1 of its records by another way", "Ward Name")
	amara.shared("SCHEDULED", "rob", "xray", 2*day, fmt.Sprintf("from:%q", s.in(time.Hour)))
	amara.revoke(amara.shared("ACTIVE", "radiology", "xray", day)).mentions("in 1 hour 1 person of Radiology Name can read")

	// The answer must not tie a pseudonym to a record that its grantee reads by name.
	masked := s.as("paula").shared("ACTIVE", "chief", "xray", day, "form:DEIDENTIFIED")
	s.as("chief").revoke(masked).is(".share.remainingAccess.summary", "The share was revoked.").is(".share.remainingAccess.people", "0")
}

func TestWhatIsPassedOnIsToldWhereTheExtensionBegins(t *testing.T) {
	s := radiology(t)
	first := s.as("amara").shared("ACTIVE", "rob", "xray", day, "delegable:true")
	s.as("amara").extend(first, 3*day).refused("")
	s.as("rob").share("cardio", "xray", 2*day).refused("FORBIDDEN", "only for the 24 hours until your extension begins")
	s.pass(day)
	s.as("rob").shared("ACTIVE", "cardio", "xray", 2*day)
}
