package apitest

import (
	"fmt"
	"testing"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/sharing"
)

func (c *client) setSensitivity(level, records string) {
	c.Helper()
	c.change(`setSensitivity(records:%s,sensitivity:%s){id}`, list(records), level)
}

func (c *client) isAsked(count int) {
	c.Helper()
	c.do(`{consentRequests{totalCount}}`).is(".totalCount", fmt.Sprint(count))
}

func TestAShareByStaffIsSuspendedWhoeverMakesTheRecordMoreSensitive(t *testing.T) {
	const edit = `changeGraph(input:{records:[{id:"xray",name:"X",patient:"paula",holder:"A",segment:"imaging",sensitivity:PRIVILEGED_CARE}]}){records{id}}`
	for name, raise := range map[string]func(*server){
		"patient":  func(s *server) { s.as("paula").setSensitivity("PERSONAL_CARE", "xray") },
		"agent":    func(s *server) { s.as("rita").setSensitivity("PRIVILEGED_CARE", "xray") },
		"staff":    func(s *server) { s.as("chief").change(edit) },
		"operator": func(s *server) { s.op.change(edit) },
		"import": func(s *server) {
			record := graph.Record{ID: "xray", Name: "X", Patient: "paula", Holder: "A", Segment: "imaging", Sensitivity: 5}
			_, err := sharing.New(s.site).Import(s.Context(), false, func(access.World) (sharing.Batch, error) {
				return sharing.Batch{Records: []graph.Record{record}}, nil
			})
			s.ok(err)
		},
	} {
		t.Run(name, func(t *testing.T) {
			s := hospitals(t)
			paula, amara := s.as("paula"), s.as("amara")
			paula.draw(`rita actsFor paula`)
			approved := amara.shared("AWAITING_PATIENT", "bruno", "xray lab", day)
			paula.answer(approved, true).refused("")
			paula.setMode("PERMISSIVE", "xray")
			unasked := amara.shared("ACTIVE", "cardio", "xray", day)
			paula.shared("ACTIVE", "nurseB", "xray", day)
			raise(s)
			s.reads("bruno", "lab")
			s.reads("cardio", "")
			s.reads("nurseB", "xray")
			paula.isAsked(2)
			paula.notices().mentions("more sensitive")
			s.as("rita").isAsked(0)
			s.as("rita").notices().omits("more sensitive")
			paula.answer(approved, true).is(".state", "ACTIVE")
			paula.answer(unasked, false).is(".state", "DECLINED")
			s.reads("bruno", "lab xray")
			s.reads("cardio", "")
			paula.isAsked(0)
		})
	}
}

func TestAShareGoesOnWhileItsGrantorCouldStillMakeIt(t *testing.T) {
	s := hospitals(t)
	paula, amara := s.as("paula"), s.as("amara")
	paula.setMode("PERMISSIVE", "xray lab hiv")
	paula.draw(`paula trusts amara`)
	trusted := amara.shared("ACTIVE", "bruno", "xray", day, "delegable:true")
	passedOn := s.as("bruno").shared("ACTIVE", "cardio", "xray", day)
	extension := amara.change(`extendGrant(id:%q,until:%q){id}`, trusted, s.in(2*day)).get(".id")
	paula.setSensitivity("PRIVILEGED_CARE", "xray")
	s.reads("cardio", "xray")
	paula.isAsked(0)

	paula.setSensitivity("PERSONAL_CARE", "xray")
	paula.isAsked(3)
	amara.attempt(recordConsent, trusted, true, "nurse").refused("POLICY_REFUSED")
	paula.change(`setAgentCeiling(link:%q,ceiling:PERSONAL_CARE){id}`, paula.draw(`rita actsFor paula`))
	s.as("rita").answer(trusted, true).refused("POLICY_REFUSED", "Only the patient")
	paula.answer(trusted, true).is(".state", "ACTIVE")
	s.reads("cardio", "")
	paula.answer(passedOn, true).is(".state", "ACTIVE")
	s.reads("cardio", "xray")
	s.pass(day)
	s.reads("bruno", "")
	paula.answer(extension, true).is(".state", "ACTIVE")
}

func TestAShareThatWasStoredWithoutItsSensitivityIsSuspendedToo(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	s.store(&graph.Grant{
		ID: "old", Patient: "paula", Grantor: graph.Actor{Person: "amara", Role: "Physician", Institution: "A"},
		Grantee: "bruno", Role: "Neurologist", Institution: "B", Actions: []string{"read"}, Purpose: "TREAT",
		Period: graph.Period{From: s.now(), Until: s.now().Add(day)}, Made: s.now(),
		Items: []graph.Item{{Record: "xray", Consent: graph.Approved}, {Record: "hiv", Consent: graph.Approved}, {Record: "diary", Consent: graph.Approved}},
	})
	s.reads("bruno", "hiv xray")
	paula.isAsked(1)
	paula.answer("old", true).refused("")
	s.reads("bruno", "diary hiv xray")
}

func TestACollaborationLosesARecordThatOutgrowsWhoeverStartedIt(t *testing.T) {
	s := emergencyRoom(t)
	s.add(`RECORD film smith A imaging producedIn:"imaging"`)
	r := s.started("radiologist1:Radiologist", `steps:[{key:"a",name:"A",team:["radiologist1"],permissions:[{key:"r",action:"read",segment:"imaging"}]}]`)
	r.each("radiologist1", "join", "a")
	s.holds("radiologist1", "read:film")
	s.as("smith").setSensitivity("PRIVILEGED_CARE", "film")
	s.holds("radiologist1", "")
	s.as("smith").answer(r.id, true).refused("")
	s.holds("radiologist1", "read:film")
}

// revocation returns all that a person can find out about a grant once they have revoked it.
func (c *client) revocation(id string) string {
	c.Helper()
	const shown = `{state revocable records{state record{id}}}`
	seen := c.change(`revokeGrant(id:%q)%s`, id, shown).is(".state", "REVOKED").is(".revocable", "false").body
	seen += c.change(`revokeGrant(id:%q)%s`, id, shown).body + c.do(`{grants(patient:"paula"){totalCount}}`).is(".totalCount", "0").body
	return seen + c.logged(`acts:["revokeGrant"]`).body + c.attempt(`extendGrant(id:%q,until:%q){id}`, id, c.in(9*day)).body
}

func TestAnAgentRevokesOnlyThePartThatTheySee(t *testing.T) {
	s := hospitals(t)
	paula, rita := s.as("paula"), s.as("rita")
	paula.draw(`rita actsFor paula`)
	id := paula.shared("ACTIVE", "bruno", "xray diary", day, "delegable:true")
	paula.change(`extendGrant(id:%q,until:%q){id}`, id, s.in(2*day))
	paula.setMode("PERMISSIVE", "xray")
	s.as("bruno").shared("ACTIVE", "cardio", "xray", day)
	rita.revocation(id)
	s.restart()
	s.reads("bruno", "diary")
	s.reads("cardio", "")
	s.as("paula").grantIs(id, "ACTIVE")
	s.as("paula").logged(`acts:["revokeGrant"]`).is(".nodes.records.id", "xray")
	exported := s.call("GET", "/export/consents?patient=paula", "", "Authorization", "Bearer "+paula.token)
	exported.mentions("Permitted: “Title of diary”", "as it was revoked: “Title of xray”")
	s.call("GET", "/export/consents?patient=paula", "", "Authorization", "Bearer "+rita.token).omits("diary", "Permitted:")
	s.pass(day)
	s.reads("bruno", "diary")
}

func TestAnAgentCannotTellWhetherARevokedGrantGoesOn(t *testing.T) {
	s := hospitals(t)
	s.as("paula").draw(`rita actsFor paula`)
	whole := s.as("rita").revocation(s.as("paula").shared("ACTIVE", "bruno", "xray", day))
	t.Run("with a hidden part", func(t *testing.T) {
		s := hospitals(t)
		s.as("paula").draw(`rita actsFor paula`)
		if part := s.as("rita").revocation(s.as("paula").shared("ACTIVE", "bruno", "xray diary", day)); part != whole {
			t.Errorf("the agent is shown\n%s\nwhere a grant with no hidden part shows\n%s", part, whole)
		}
	})
}

func TestAnOfficerRevokesOnlyWhatTheirInstitutionHolds(t *testing.T) {
	s := hospitals(t)
	s.add(`RECORD mri paula B imaging`)
	id := s.as("paula").shared("ACTIVE", "cardio", "xray mri", day)
	s.as("officerB").revocation(id)
	s.reads("cardio", "xray")
	s.as("officer").revocation(id)
	s.reads("cardio", "")
	s.as("paula").grantIs(id, "REVOKED")
}

func TestAPartOfAStandingGrantStaysRevokedForNewRecords(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	paula.draw(`rita actsFor paula`)
	paula.change(`createBlock(input:{patient:"paula",blocked:"rita",record:"lab"}){id}`)
	id := paula.change(`createGrant(input:{grantee:"bruno",patient:"paula",futureUpTo:PERSONAL_CARE,until:%q}){id}`, s.in(day)).get(".id")
	s.as("rita").revocation(id)
	s.add(`RECORD new paula A labs; RECORD newDiary paula B notes sensitivity:PERSONAL_CARE`)
	paula.setSensitivity("PERSONAL_CARE", "xray")
	s.reads("bruno", "diary hiv lab newDiary")
	s.as("rita").grantIs(id, "REVOKED")

	s.as("officer").revocation(id)
	s.add(`RECORD newer paula A notes sensitivity:PERSONAL_CARE`)
	s.reads("bruno", "newDiary")
	s.as("officerB").revocation(id)
	// It would still cover a record of a third holder, so the patient must be able to find and end it.
	paula.do(`{grants(patient:"paula"){nodes{state revocable}}}`).is(".nodes.state", "ACTIVE").is(".nodes.revocable", "true")
	paula.change(`extendGrant(id:%q,until:%q){id}`, id, s.in(2*day))
	s.pass(day)
	s.reads("bruno", "")
}
