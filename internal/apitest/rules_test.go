package apitest

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

func (c *client) setRules(institution, input string) answer {
	c.Helper()
	return c.attempt(`setRules(input:{institution:%q,%s}){version}`, institution, input)
}

func TestAnInstitutionEditsItsMatrix(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	s.as("adminB").setRules("A", "open:true").refused("FORBIDDEN")
	admin.setRules("A", `rows:[{role:"AccessAdmin",ceiling:CLINICAL_CARE}]`).refused("INVALID", "no institution can change")
	admin.setRules("A", `rows:[{role:"Patient",cells:[{segment:"labs",permitted:[]}]}]`).refused("INVALID")
	admin.setRules("A", `rows:[{role:"Nurse",cells:[{segment:"labs",permitted:["raed"]}]}]`).refused("INVALID", "Nurse", "raed")

	admin.setRules("A", `open:true,rows:[{role:"Physician",cells:[{segment:"labs",restricted:["read"]}]}]`).refused("")
	s.reads("cardio", "address xray")
	s.reads("clerk", "address bill")
	s.reads("admin", "")
	s.reads("bruno", "")
	admin.setRules("A", `basedOn:0,open:false`).refused("CONFLICT")
	admin.setRules("A", `basedOn:1,open:false,resetRows:["Physician"],rows:[{role:"Nurse",ceiling:PRIVILEGED_CARE}]`).refused("")
	s.reads("cardio", "")
	s.reads("nurse", "address hiv lab xray")
}

func TestAnOutsiderHasWhatBothMatricesGive(t *testing.T) {
	s := hospitals(t)
	s.as("paula").shared("ACTIVE", "wardB", "address hiv lab xray", day)
	s.op.setRules("A", `rows:[{role:"Nurse",cells:[{segment:"labs",permitted:[]}]}]`).refused("")
	s.op.setRules("B", `rows:[{role:"Nurse",ceiling:PERSONAL_CARE,cells:[{segment:"imaging",permitted:[]}]}]`).refused("")
	s.reads("nurseB", "address")
}

func TestAnAdministratorCannotWidenTheirOtherRole(t *testing.T) {
	s := hospitals(t)
	s.add(`admin memberOf other Nurse`)
	s.as("admin").setRules("A", "open:true").refused("FORBIDDEN", "widens")
}

func TestStaffingRules(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	admin.setRules("A", `headCounts:[{role:"Physician",limit:2}]`).refused("CONFLICT", "room for 2")
	admin.setRules("A", `exclusiveRoles:[["Physician","Surgeon"]]`).refused("INVALID")
	admin.setRules("A", `headCounts:[{role:"Physician",limit:4}],exclusiveRoles:[["Physician","PrivacyOfficer"]]`).refused("")

	admin.edit(`officer memberOf ward Surgeon`).refused("CONFLICT", "Officer Name would be")
	admin.draw(`amara memberOf ward Surgeon`) // She is counted once.
	admin.draw(`bruno memberOf ward Neurologist from:"` + s.in(day) + `",until:"` + s.in(2*day) + `"`)
	admin.edit(`nurse memberOf ward Physician`).refused("CONFLICT", "room for 4")
	admin.draw(`nurse memberOf ward Physician from:"` + s.in(2*day) + `"`)
	s.add(`WARD loose; nurse2 memberOf loose Physician`)
	s.op.edit(`loose partOf A`).refused("CONFLICT")
}

func TestANightShiftAcrossTheChangeOfClocks(t *testing.T) {
	s := hospitals(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"A",kind:INSTITUTION,name:"A",timeZone:"Europe/Berlin"}]}){nodes{id}}`)
	s.add(`STAFF night; night memberOf ward Physician shift:{rrule:"RRULE:FREQ=WEEKLY;BYDAY=SA",start:"22:00",end:"06:00"}`)
	s.op.edit(`night memberOf other Nurse shift:{rrule:"FREQ=HOURLY",start:"22:00",end:"06:00"}`).refused("INVALID", "links[0].shift")
	s.as("paula").setMode("PERMISSIVE", "xray")

	s.pass(time.Date(2031, 3, 29, 21, 0, 0, 0, time.UTC).Sub(s.now()) - time.Millisecond)
	s.reads("night", "")
	s.pass(time.Millisecond)
	s.reads("night", "address lab xray")
	s.as("night").do(`{check(input:{record:"xray"}){validUntil}}`).is(".validUntil", s.in(7*time.Hour))
	s.as("night").shared("ACTIVE", "bruno", "xray", day)
	s.pass(7 * time.Hour)
	s.reads("night", "")
	s.reads("bruno", "xray")
}

func TestARecurringGrant(t *testing.T) {
	s := hospitals(t)
	id := s.as("amara").shared("AWAITING_PATIENT", "cardio", "xray", 20*day, `schedule:{rrule:"FREQ=WEEKLY;BYDAY=TU,TH",start:"09:00",end:"12:00"}`)
	s.as("paula").do(`{consentRequests{nodes{summary}}}`).mentions("only on Tuesdays and Thursdays from 09:00 to 12:00")
	s.as("paula").answer(id, true).is(".state", "SCHEDULED")
	for _, want := range []string{"", "xray", "", "xray"} {
		s.reads("cardio", want)
		s.pass(day)
	}
}

func TestAnExtensionLeavesNoGap(t *testing.T) {
	s := hospitals(t)
	amara, paula := s.as("amara"), s.as("paula")
	first := amara.shared("AWAITING_PATIENT", "bruno", "xray", 5*day)
	paula.answer(first, true)
	const extend = `extendGrant(id:%q,until:%q){id state extends{id}}`
	amara.attempt(extend, first, s.in(8*day)).refused("POLICY_REFUSED", "outsider-grant-length")
	s.as("bruno").attempt(extend, first, s.in(6*day)).refused("FORBIDDEN")

	s.pass(4 * day)
	amara.do(`{previewExtension(id:%q,until:%q){outcome}}`, first, s.in(7*day)).is(".outcome", "ASKS_PATIENT")
	second := amara.change(extend, first, s.in(7*day)).is(".state", "AWAITING_PATIENT").is(".extends.id", first).get(".id")
	paula.answer(second, true).is(".state", "SCHEDULED")
	s.as("bruno").do(`{check(input:{record:"xray"}){validUntil}}`).is(".validUntil", s.in(7*day))
	paula.change(`revokeGrant(id:%q){id}`, first)
	s.pass(2 * day)
	s.reads("bruno", "")
}

const dayLimit = `@id("one-day") @sentence("One day at most.") forbid (principal, action == Action::"createGrant", resource) when { resource.length > duration("1d") };`

func TestPoliciesAreEditedAtRunTime(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	s.as("paula").setMode("PERMISSIVE", "xray")
	s.as("amara").shared("ACTIVE", "bruno", "xray", 2*day)
	const save, preview = `savePolicies(input:{institution:"A",source:%q}){version}`, `{previewChange(input:{policies:{institution:"A",source:%q}}){refusal problems{line} grants{nodes{summary stops policies{id}}}}}`

	admin.do(preview, "\n\nforbid (principal").is(".problems.line", "3")
	admin.attempt(save, strings.Replace(dayLimit, "length", "span", 1)).refused("INVALID", "line 1", "span")
	s.as("adminB").attempt(save, dayLimit).refused("FORBIDDEN")
	admin.attempt(`savePolicies(input:{source:""}){version}`).refused("FORBIDDEN")
	admin.do(preview, dayLimit).is(".grants.nodes.policies.id", "one-day").is(".grants.nodes.stops", "false").omits("aula", "xray")
	admin.change(save, dayLimit).is(".version", "1")
	s.restart()
	s.as("amara").share("cardio", "xray", 2*day).refused("POLICY_REFUSED", "One day at most.")
	s.as("quinn").shared("ACTIVE", "cardio", "scan", 2*day)
	s.reads("bruno", "xray")

	// Even a policy that forbids everything leaves the patient their say, and can be taken back.
	s.as("admin").change(save, `@id("none") @sentence("No.") forbid (principal, action, resource);`)
	s.as("paula").setMode("LOCAL", "xray")
	s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"B"}){id}`)
	s.as("admin").change(save, "")
	s.as("nurse").do(`{policyVersions(institution:"A"){nodes{version policies{id}}}}`).is(".nodes.version", "3 2 1").is(".nodes.policies.id", "none one-day")

	s.op.change(`savePolicies(input:{source:%q}){version}`, strings.NewReplacer("one-day", "staff-grant-length", `"1d"`, `"90d"`).Replace(dayLimit))
	s.as("amara").shared("ACTIVE", "cardio", "xray", 60*day)
	s.as("nurse").share("cardio", "xray", day).refused("POLICY_REFUSED", "who-may-share")
}

func TestAPreviewShowsWhoGainsAndLoses(t *testing.T) {
	s := hospitals(t)
	s.as("paula").shared("ACTIVE", "nurse2", "lab", day)
	membership := s.op.do(`{links(node:"nurse2"){nodes{id}}}`).get(".nodes.id")
	preview := func(who, plan string) answer {
		t.Helper()
		return s.as(who).do(`{previewChange(input:{%s}){refusal people{nodes{summary person{id}}} grants{nodes{stops summary}}}}`, plan)
	}
	const admit = `graph:{links:[{source:"paula",relation:"admittedTo",target:"other"}]}`
	unblocked := preview("admin", admit).is(".people.nodes.person.id", "cardio nurse2").mentions("gains the patient Paula Name")
	s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"cardio"}){id}`)
	if blocked := preview("admin", admit); blocked.body != unblocked.body {
		t.Errorf("a preview betrays a block: %s", blocked.body)
	}
	preview("admin", `rules:{institution:"A",rows:[{role:"Technician",cells:[{segment:"labs",permitted:["create","upload","done"]}]}]}`).
		is(".people.nodes.summary", "Tech Name (technician at A Name) loses the right to read lab results.")
	preview("admin", fmt.Sprintf(`endLinks:[%q]`, membership)).is(".grants.nodes.stops", "true").omits("Paula")
	preview("nurse", admit).mentions("not yours to draw").is(".people.nodes.summary", "")
	preview("paula", `graph:{links:[{source:"paula",relation:"trusts",target:"bruno"}]}`).is(".people.nodes.summary", "Bruno Name gains 5 records.")
	s.reads("bruno", "")
}
