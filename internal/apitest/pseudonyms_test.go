package apitest

import "testing"

// pseudonym returns the name under which a grant shows the caller its first record.
func (c *client) pseudonym(grant string) string {
	c.Helper()
	return c.do(`{grant(id:%q){records{record{id}}}}`, grant).all(".records.record.id")[0]
}

func TestAPseudonymDrawsOnItsOwnGrantAlone(t *testing.T) {
	s := hospitals(t)
	chief, paula := s.as("chief"), s.as("paula")
	full := paula.shared("ACTIVE", "chief", "xray", 9*day, "delegable:true")
	masked := paula.shared("ACTIVE", "chief", "xray diary", day, "form:DEIDENTIFIED")
	xray := chief.pseudonym(masked)
	chief.do(`{check(input:{record:%q}){form validUntil explanation path{id}}}`, xray).is(".form", "DEIDENTIFIED").is(".validUntil", s.in(day)).omits(full, "aula")
	chief.do(`{node(id:%q){... on Record{shareable}}}`, xray).is(".shareable", "false")

	const preview = `{previewGrant(input:{grantee:%q,records:[%q],until:%q,form:DEIDENTIFIED}){outcome summary records{record{id}}}}`
	chief.do(preview, "cardio", xray, s.in(day)).is(".outcome", "REFUSED").omits("aula", "xray")

	delegable := chief.pseudonym(paula.shared("ACTIVE", "chief", "lab", day, "form:DEIDENTIFIED,delegable:true"))
	chief.do(preview, "cardio", delegable, s.in(day)).is(".outcome", "ASKS_PATIENT").is(".records.record.id", delegable).omits("aula")
	s.add(`quinn admittedTo ward`)
	if own, other := chief.do(preview, "paula", delegable, s.in(day)), chief.do(preview, "quinn", delegable, s.in(day)); own.body != other.body {
		t.Errorf("a preview tells whose record it is: %s", own.body)
	}
	passed := chief.shared("AWAITING_PATIENT", "cardio", delegable, day, "form:DEIDENTIFIED")
	chief.attempt(recordConsent, passed, false, "nurse2").refused("FORBIDDEN", "pseudonym")
}
