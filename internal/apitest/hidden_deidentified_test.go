package apitest

import (
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2/ast"
)

// hiddenTraces are Zelda's name, ids, titles, texts, address and dates, in lower case.
var hiddenTraces = []string{"zelda name", `"zelda"`, "zeldaslab", "title of zeldaslab", "zelda-has-gout", "zelda@", "2029-07-14", "november 1961"}

func TestADeidentifiedGranteeMeetsNothingThatIdentifies(t *testing.T) {
	s, documents := hospitals(t), hiddenDocuments(t)
	own := hiddenPatientWithAgent(s)
	zelda, amara := s.as("zelda"), s.as("amara")
	both, masked := "zeldasLab zeldasHome", "form:DEIDENTIFIED"

	approved := amara.shared("AWAITING_PATIENT", "researcher", both, 2*day, `purpose:"HRESCH"`, masked)
	zelda.answer(approved, true).refused("")
	delegable := zelda.shared("ACTIVE", "bruno", both, 5*day, masked, "delegable:true")
	passedOn := s.as("bruno").shared("AWAITING_PATIENT", "adminB", s.as("bruno").hiddenPseudonyms(delegable, own)["record"], day, masked)
	zelda.answer(passedOn, true).refused("")
	standing := zelda.change(`createGrant(input:{grantee:"cardio",patient:"zelda",futureUpTo:PERSONAL_CARE,until:%q,%s}){id}`, s.in(day), masked).get(".id")
	byAgent := s.as("zeldasSon").shared("ACTIVE", "wardB", both, day, masked, `role:"Nurse"`)

	var seenByZelda strings.Builder
	for _, d := range documents {
		if d.operation == ast.Query {
			seenByZelda.WriteString(strings.ToLower(zelda.hiddenAsker("zelda", own).ask(s, d, own)))
		}
	}
	for _, trace := range hiddenTraces {
		if !strings.Contains(seenByZelda.String(), trace) {
			t.Errorf("the walk does not show %q even to the patient", trace)
		}
	}

	// Each revokes their grant near the end, so the delegate goes before the one who delegated.
	for _, pair := range [][2]string{{"researcher", approved}, {"adminB", passedOn}, {"bruno", delegable}, {"cardio", standing}, {"nurseB", byAgent}} {
		c := s.as(pair[0])
		grantee := c.hiddenAsker(pair[0], c.hiddenPseudonyms(pair[1], own.with("relative", "rita", "staff", "nurseB", "institution", "B")))
		if !strings.HasPrefix(grantee.own["record"], "pseudonym:") {
			t.Fatalf("%s has no pseudonym to start from: %v", grantee.name, grantee.own)
		}
		for _, d := range documents {
			if d.operation != ast.Subscription {
				hiddenOmitsZelda(t, grantee.name+", "+d.call, grantee.ask(s, d, grantee.own))
			}
		}
	}
}

// hiddenPatientWithAgent adds Zelda with an agent, and returns her ids.
func hiddenPatientWithAgent(s *server) hiddenIDs {
	hiddenPatient(s)
	return hiddenIDs{
		"patient": "zelda", "record": "zeldasLab", "staff": "nurse", "relative": "zeldasSon", "institution": "A", "ward": "ward",
		"link": s.as("zelda").draw("zeldasSon actsFor zelda"), "grant": "none", "case": "none", "block": "none", "pass": "none",
	}
}

func hiddenOmitsZelda(t *testing.T, asked, body string, more ...string) {
	t.Helper()
	body = strings.ToLower(body)
	for _, trace := range append(more, "zelda", "2029-07", "july 2029", "1961-11", "november 1961") {
		if at := strings.Index(body, trace); at >= 0 {
			t.Errorf("%s shows %q: …%.300s", asked, trace, body[max(0, at-150):])
		}
	}
}

func TestAPseudonymDoesNotLeadToAPatientWhomTheGranteeKnowsByName(t *testing.T) {
	s, documents := hospitals(t), hiddenDocuments(t)
	own := hiddenPatientWithAgent(s)
	zelda := s.as("zelda")
	inFull := zelda.shared("ACTIVE", "bruno", "zeldasLab", day)
	for _, name := range []string{"bruno", "chief"} {
		c, grant := s.as(name), zelda.shared("ACTIVE", name, "zeldasLab", day, "form:DEIDENTIFIED")
		grantee := c.hiddenAsker(name, c.hiddenPseudonyms(grant, own))
		for _, d := range documents {
			aboutPseudonym := strings.Contains(d.call, "$patient") || strings.Contains(d.call, "$record") || strings.Contains(d.call, "$grant")
			if d.operation == ast.Query && aboutPseudonym {
				hiddenOmitsZelda(t, name+", "+d.call, grantee.ask(s, d, grantee.own), inFull)
			}
		}
	}

	// Nor can they try out the patients whom they know.
	chief := s.as("chief")
	pseudonym := chief.hiddenPseudonyms(zelda.shared("ACTIVE", "chief", "zeldasHome", day, "form:DEIDENTIFIED"), own)["record"]
	shareWith := func(patient string) string {
		body := chief.try(`{previewGrant(input:{grantee:%q,records:[%q],until:%q}){summary}}`, patient, pseudonym, s.in(day)).body
		return strings.ReplaceAll(strings.ToLower(body), patient, "")
	}
	if right, wrong := shareWith("zelda"), shareWith("paula"); right != wrong {
		t.Errorf("the right guess gives %s, and a wrong one %s", right, wrong)
	}
}
