package apitest

import (
	"fmt"
	"strings"
	"testing"
)

func TestAStepTellsNoParticularsToSomeoneBlockedFromThem(t *testing.T) {
	s := emergencyRoom(t)
	s.op.changeMap(`nodes:[{id:"smith",kind:PATIENT,name:"Smith Name",born:"1970-01-02"}]`).refused("")
	r := s.started("nurse:Nurse", `steps:[{key:"look",name:"Look",team:["nurse"],permissions:[{key:"read",action:"read",segment:"allergies"}]}]`)
	r.each("nurse", "join", "look")
	const ask = `{node(id:"smith"){description ...on Person{identifiers number born}}}`
	s.as("nurse").do(ask).is(".number", "no-smith").is(".born", "1970-01-02")

	s.as("smith").change(`createBlock(input:{patient:"smith",blocked:"nurse",segment:"demographics"}){id}`)
	s.as("nurse").do(ask).mentions(`"identifiers":[],"number":null,"born":null`).omits("1970", "mith\"")
}

func TestRemovingSomeoneStopsTheirInvitationAndTokens(t *testing.T) {
	s := hospitals(t)
	code, tech := s.invitation("tech"), s.as("tech")
	s.as("admin").changeMap(`removeNodes:["tech"]`).refused("")
	s.accept(code, "tech", password).hasStatus(404)
	tech.try(`{search(text:"amara"){totalCount}}`).hasStatus(401)
}

func TestAGraphFileCarriesAnImportedTreatmentWithAFarLastDay(t *testing.T) {
	s := hospitals(t)
	s.uploadFHIR(`{"resourceType":"Organization","id":"o","name":"Imported Hospital"}`,
		`{"resourceType":"Practitioner","id":"p","name":[{"text":"Ida Imported"}]}`,
		`{"resourceType":"PractitionerRole","id":"r","practitioner":{"reference":"Practitioner/p"},"organization":{"reference":"Organization/o"},`+
			`"code":[{"coding":[{"system":"http://terminology.hl7.org/CodeSystem/practitioner-role","code":"doctor"}]}]}`,
		`{"resourceType":"Patient","id":"x","name":[{"text":"Xena Imported"}],"managingOrganization":{"reference":"Organization/o"},"active":true}`,
		`{"resourceType":"CareTeam","id":"t","subject":{"reference":"Patient/x"},"participant":[{"member":{"reference":"PractitionerRole/r"}}]}`)
	link := s.linkOf("Patient/x", "treats")
	s.op.changeMap(`editLinks:[{id:%q,lastDay:"2033-04-30"}]`, link).refused("")
	s.op.changeMap(`editLinks:[{id:%q,lastDay:"2033-05-30"}]`, link).refused("POLICY_REFUSED", "at most a year")
	file := s.withBirth("1970-02-03")
	t.Run("at another site", func(t *testing.T) {
		other := newServer(t)
		other.op.imports("graph.ttl", file)
		other.op.do(`{links(node:"Patient/x",relation:"treats"){nodes{until}}}`).is(".nodes.until", "2033-05-01T00:00:00Z")
	})
}

func TestAServiceAccountIsToldNoWholeNumber(t *testing.T) {
	s := hospitals(t)
	ehr := s.service("ehr", "A", "REGISTER")
	const ask = `{nodes(kind:%s){nodes{description ...on Person{identifiers number}}}}`
	ehr.do(ask, "PATIENT").is(".nodes.description", "Number ending aula").omits("no-paula")
	ehr.do(ask, "STAFF").mentions("Physician").omits("no-amara")
}

func TestOneRequestCannotAskForHundredsOfOutcomes(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	id := paula.shared("ACTIVE", "B", "xray", day)
	for _, field := range []string{
		fmt.Sprintf(`grant(id:%q){reach{people}}`, id),
		fmt.Sprintf(`grant(id:%q){share{remainingAccess{people}}}`, id),
		`previewChoice(input:{records:["xray"],mode:LOCAL}){refusal}`,
	} {
		var fields strings.Builder
		for i := range 210 {
			fmt.Fprintf(&fields, "a%d:%s ", i, field)
		}
		paula.do("{%s}", field)
		if answer := paula.try("{%s}", fields.String()); !strings.Contains(answer.body, "costs more than") {
			t.Errorf("210 times %s is answered", field)
		}
	}
}
