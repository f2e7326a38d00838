package apitest

import (
	"fmt"
	"strings"
	"testing"
)

func (c *client) impact(format string, args ...any) answer {
	c.Helper()
	return c.do(`{previewChange(input:{%s}){refusal warnings at acts{action summary forbidden}
		people{nodes{summary person{id} gains{powers hours allPatients} loses{powers hours exceptPatients}}}}}`, fmt.Sprintf(format, args...)).is(".refusal", "null")
}

func (s *server) firstPostOf(person string) string {
	s.Helper()
	return s.op.do(`{links(node:%q){nodes{id}}}`, person).all(".nodes.id")[0]
}

func TestAPreviewNamesPowersAndWarnsOfTheLastHolder(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	admin.impact(`graph:{links:[{source:"clerk",relation:"memberOf",target:"A",role:"PrivacyOfficer"}]}`).
		is(".people.nodes.gains.powers", "PrivacyOfficer").mentions("gains the powers of a privacy officer").is(".warnings", "")
	admin.impact(`endLinks:[%q]`, s.firstPostOf("officer")).is(".people.nodes.loses.powers", "PrivacyOfficer").is(".warnings", "")
	admin.impact(`endLinks:[%q,%q]`, s.firstPostOf("officer"), s.firstPostOf("officer2")).mentions("A Name would have no privacy officer.")

	own := s.firstPostOf("admin")
	admin.impact(`endLinks:[%q]`, own).mentions("loses the powers of an administrator", "A Name would have no access administrator.")
	admin.impact(`endLinks:[%q],graph:{links:[{source:"clerk",relation:"memberOf",target:"A",role:"AccessAdmin"}]}`, own).is(".warnings", "")
	s.add("admin memberOf other AccessAdmin")
	admin.impact(`endLinks:[%q]`, own).is(".people.nodes.summary", "").is(".warnings", "")
}

func TestAPreviewOfPoliciesNamesTheActsThatTheyBearOn(t *testing.T) {
	s := hospitals(t)
	const (
		forA  = `policies:{institution:"A",source:%q}`
		glass = `@id("x") @sentence("Ask first.") forbid (principal, action == Action::"breakGlass", resource)`
		all   = `@id("x") @sentence("No.") forbid (principal, action, resource);`
	)
	admin := s.as("admin")
	admin.impact(forA, glass+";").is(".acts.action", "breakGlass").is(".acts.forbidden", "true").
		is(".warnings", "Nobody on the staff of A Name could take emergency access any more.")
	admin.impact(forA, glass+` when { principal.roles.contains("Cardiologist") };`).
		is(".acts.summary", "Taking emergency access could be refused under “Ask first.”").is(".warnings", "At A Name, cardiologists could no longer take emergency access.")
	admin.impact(forA, dayLimit).is(".acts.action", "createGrant").is(".warnings", "")
	admin.impact(forA, all).mentions("Adding a record would always be refused.", "except for declining").omits("revokeGrant", "createBlock", "Pass")
	everything := s.op.impact(`policies:{source:%q}`, all).mentions("revokeGrant", "staff of A Name", "staff of B Name")
	for i, action := range everything.all(".acts.action") {
		if strings.HasPrefix(everything.all(".acts.summary")[i], action) {
			t.Errorf("%s has no words", action)
		}
	}

	admin.change(`savePolicies(input:{institution:"A",source:%q}){version}`, glass+";")
	s.as("cardio").attempt(`breakGlass(patient:"paula",reason:"Unconscious"){id}`).refused("POLICY_REFUSED", "Ask first.")
	admin.impact(forA, "").is(".acts.summary", "Taking emergency access would no longer be refused under “Ask first.”").is(".warnings", "")
}

func TestOpeningAndClosingLeaveOutThePatientsInCare(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	admin.impact(`rules:{institution:"A",open:true}`).mentions("Nurse Name (nurse at A Name) gains the institution's patients who are not in their care.").omits("every patient")
	admin.change(`setRules(input:{institution:"A",open:true}){version}`)
	admin.impact(`endLinks:[%q]`, s.firstPostOf("nurse")).mentions("loses every patient of the institution").is(".people.nodes.loses.exceptPatients", "0")
	admin.impact(`rules:{institution:"A",open:false}`).omits("every patient").mentions(
		"Nurse Name (nurse at A Name) loses the institution's patients who are not in their care, and keeps the 1 patient in their care.",
		"Nurse2 Name (nurse at A Name) loses the institution's patients who are not in their care.")
	admin.change(`setRules(input:{institution:"A",open:false}){version}`)
	s.reads("nurse", onTheWard)
	s.reads("nurse2", "")
}

func TestAPreviewShowsALaterEndAndOtherHours(t *testing.T) {
	s := hospitals(t)
	admin, nurse := s.as("admin"), s.firstPostOf("nurse")
	const edit, nights = `graph:{editLinks:[{id:%q,%s}]}`, `shift:{rrule:"FREQ=DAILY",start:"22:00",end:"06:00"}`
	admin.impact(edit, nurse, `lastDay:"2031-03-09"`).is(".at", "2031-03-10T00:00:00Z").mentions("loses the patient Paula Name")
	admin.impact(edit, s.firstPostOf("admin"), `lastDay:"2031-03-09"`).mentions("no access administrator from 10 March 2031")
	admin.impact(edit, nurse, nights).is(".at", "null").is(".people.nodes.summary", "Nurse Name (nurse at A Name) loses access at some hours.")
	admin.change(`changeGraph(input:{editLinks:[{id:%q,%s}]}){changes}`, nurse, nights)
	admin.impact(edit, nurse, strings.Replace(nights, "22", "20", 1)).mentions("has access at other hours")
	admin.impact(edit, nurse, "allHours:true").is(".people.nodes.gains.hours", "true").is(".people.nodes.loses.hours", "false")
}

func TestAPreviewCountsAShareWithItsExtensionsOnce(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	paula.extend(paula.shared("ACTIVE", "nurse2", "lab", day), 5*day).refused("")
	s.as("admin").do(`{previewChange(input:{endLinks:[%q]}){grants{nodes{stops summary}}}}`, s.firstPostOf("nurse2")).
		is(".grants.nodes.stops", "true").mentions("5 days left")
}
