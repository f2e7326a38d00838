package apitest

import (
	"fmt"
	"slices"
	"testing"
	"time"
)

const (
	withdrawCase = `withdrawCase(id:%q){state withdrawn withdrawable outcome}`
	endEmergency = `endEmergency(id:%q){until}`
	mergeCharts  = `proposeMerge(duplicate:%q,into:%q,reason:"One person"){id}`
	undoMerge    = `proposeUnmerge(merge:%q,reason:"Two people"){id summary}`
)

func TestTheOpenerWithdrawsAProposal(t *testing.T) {
	s := hospitals(t)
	s.add(`PATIENT twin; RECORD ecg twin A procedures`)
	admin, officer, amara := s.as("admin"), s.as("officer"), s.as("amara")
	admin.change(`changeGraph(input:{links:[{source:%q,relation:"actsFor",target:"paula"}]}){links{id}}`,
		admin.change(`changeGraph(input:{nodes:[{kind:RELATIVE,name:"Son"}]}){nodes{id}}`).get(".nodes.id"))
	for _, id := range []string{
		admin.change(mergeCharts, "twin", "paula").get(".id"),
		admin.change(`proposeContact(patient:"paula",email:"new@example.org",reason:"x"){id}`).get(".id"),
		admin.change(`proposeInvitation(person:"paula",reason:"x"){id}`).get(".id"),
		officer.waiting("NEW_AGENT"),
	} {
		officer.attempt(withdrawCase, id).refused("FORBIDDEN")
		s.as("adminB").attempt(withdrawCase, id).refused("NOT_FOUND")
		admin.do(`{case(id:%q){withdrawable}}`, id).is(".withdrawable", "true")
		admin.change(withdrawCase, id).is(".state", "LAPSED").is(".withdrawn", "true").is(".withdrawable", "false").mentions("withdrew this")
		admin.attempt(withdrawCase, id).refused("CONFLICT")
		officer.settle(id, true).refused("CONFLICT")
	}
	s.as("paula").do(`{links(node:"paula"){nodes{relation}}}`).omits("actsFor")

	asked := amara.change(recordConsent, amara.shared("AWAITING_PATIENT", "bruno", "xray", day), false, "nurse").get(".id")
	amara.change(withdrawCase, asked)
	s.as("nurse").do(`{cases(forMe:true){totalCount}}`).is(".totalCount", "0")

	s.as("cardio").change(`breakGlass(patient:"paula",reason:"Collapsed"){id}`)
	s.as("cardio").attempt(withdrawCase, officer.waiting("EMERGENCY_REVIEW")).refused("NOT_FOUND")

	again := admin.change(mergeCharts, "twin", "paula").get(".id")
	admin.change(mergeCharts, "twin", "paula").is(".id", again)
	officer.settle(again, true).is(".state", "ACCEPTED")
}

func TestAnUndoIsProposedOnceAndNamesTheDuplicate(t *testing.T) {
	s := hospitals(t)
	s.add(`PATIENT twin; RECORD ecg twin A procedures`)
	admin, officer := s.as("admin"), s.as("officer")
	merge := admin.change(mergeCharts, "twin", "paula").get(".id")
	officer.settle(merge, true).refused("")
	undo := admin.change(undoMerge, merge).mentions("the merge of the chart of Twin Name", "into that of Paula Name").get(".id")
	officer.do(`{case(id:%q){undoProposed}}`, merge).is(".undoProposed", "true")
	officer.attempt(undoMerge, merge).refused("CONFLICT", "proposed already")
	admin.change(withdrawCase, undo)
	officer.do(`{case(id:%q){undoProposed}}`, merge).is(".undoProposed", "false")
	admin.settle(officer.change(undoMerge, merge).get(".id"), true).is(".state", "ACCEPTED")
}

func TestAMergeOfPatientsOfNoHospitalFindsItsSecondPerson(t *testing.T) {
	s := hospitals(t)
	s.add(`PATIENT ann anne bob bobby cy; bob admittedTo wardB`)
	waitsFor := func(id string, want ...string) {
		t.Helper()
		for _, who := range []string{"admin", "officer", "adminB", "officerB", "amara", "clerk"} {
			seen := s.as(who).do(`{case(id:%q){settleable}}`, id).get(".settleable") == "true"
			if seen != slices.Contains(want, who) {
				t.Errorf("whether it waits for %s is %v", who, seen)
			}
		}
	}
	loose := s.op.change(mergeCharts, "anne", "ann").get(".id")
	waitsFor(loose, "admin", "officer", "adminB", "officerB")
	waitsFor(s.op.change(mergeCharts, "bobby", "bob").get(".id"), "adminB", "officerB")
	waitsFor(s.op.change(mergeCharts, "paula", "cy").get(".id"), "admin", "officer")
	waitsFor(s.op.change(mergeCharts, "cy", "quinn").get(".id"), "adminB", "officerB")

	s.op.settle(loose, true).refused("FORBIDDEN")
	s.as("officer").do(`{case(id:%q){summary}}`, loose).mentions("Anne Name (number ending anne)", "Ann Name")
	s.as("officer").settle(loose, true).is(".state", "ACCEPTED")
	s.as("adminB").do(`{case(id:%q){id}}`, loose).is(".", "null")
	s.as("admin").settle(s.op.change(undoMerge, loose).get(".id"), true).is(".state", "ACCEPTED")
}

func TestAnOfficerEndsAnUnjustifiedEmergency(t *testing.T) {
	s := hospitals(t)
	cardio, officer := s.as("cardio"), s.as("officer")
	const breakGlass = `breakGlass(patient:"paula",reason:"Collapsed"){id}`
	first := cardio.change(breakGlass).get(".id")
	review := officer.waiting("EMERGENCY_REVIEW")
	s.pass(10 * time.Minute)
	second := cardio.change(breakGlass).get(".id")
	s.as("nurse2").change(breakGlass)
	s.pass(10 * time.Minute)
	for _, stranger := range []*client{s.as("officerB"), s.as("admin"), s.as("nurse2"), s.op} {
		stranger.attempt(endEmergency, first).refused("NOT_FOUND")
	}

	officer.change(`settleCase(id:%q,accept:false){runningEmergency{id until}}`, review).
		is(".runningEmergency.id", second).is(".runningEmergency.until", s.in(50*time.Minute))
	officer.change(endEmergency, first).is(".until", s.in(0))
	s.restart()
	s.reads("cardio", "")
	s.reads("nurse2", "address hiv lab xray")
	s.as("cardio").do(`{me{emergencies{id}}}`).is(".emergencies.id", "")
	s.as("cardio").notices().is(".totalCount", "1").mentions("A privacy officer ended the emergency access that you took on 3 March 2031, 09:00")
	s.as("paula").notices().mentions("The emergency access of Cardio Name", "was ended early")
	s.as("paula").do(`{auditTrail(filter:{acts:["endEmergency"]}){nodes{actor{id} refused}}}`).is(".nodes.actor.id", "officer").is(".nodes.refused", "false")
	s.as("officer").do(`{case(id:%q){runningEmergency{id}}}`, review).is(".runningEmergency", "null")
	s.as("officer").attempt(endEmergency, second).refused("CONFLICT")
	s.op.do(`{check(input:{person:"cardio",record:"xray",asOf:%q}){allowed}}`, s.in(-time.Minute)).is(".allowed", "true")
}

func TestAClinicianEndsTheirOwnEmergencyWhateverThePolicies(t *testing.T) {
	s := hospitals(t)
	cardio := s.as("cardio")
	id := cardio.change(`breakGlass(patient:"paula",reason:"Wrong number"){id}`).get(".id")
	s.as("admin").change(`savePolicies(input:{institution:"A",source:%q}){version}`, `@id("no") @sentence("No.") forbid (principal, action == Action::"breakGlass", resource);`)
	cardio.change(endEmergency, id)
	s.reads("cardio", "")
	cardio.notices().is(".totalCount", "0")
	if s.as("officer").waiting("EMERGENCY_REVIEW") == "" {
		t.Error("ending an emergency has ended its review")
	}
}

// endEmergency is the model's step. The reference ends all of that person's emergencies on that patient.
func (h *propHistory) endEmergency() bool {
	chosen := propPick(h, refFilter(h.ref.emergencies, func(e *refEmergency) bool { return e.holds(h.now()) }))
	if chosen == nil || !h.hasToken(chosen.opener) {
		return false
	}
	running := h.clientOf(chosen.opener).do(`{me{emergencies{id patient{id}}}}`)
	ids, patients := running.all(".emergencies.id"), running.all(".emergencies.patient.id")
	i := slices.Index(patients, chosen.patient)
	if i < 0 {
		return false
	}
	_, ok := h.mutate(chosen.opener, endEmergency, ids[i])
	for _, e := range h.ref.emergencies {
		if ok && e.opener.person == chosen.opener.person && e.patient == chosen.patient {
			e.end(h.now())
		}
	}
	return ok
}

func init() {
	hiddenParts = append(hiddenParts, hiddenPart{
		calls: `
			sentRequests
			withdrawCase(id:$proposal)
			settleRefilings(cases:[$case],accept:false)
			endEmergency(id:$emergency)`,
		secret: func(s *server, secrets hiddenSecrets) {
			for variable, id := range map[string]string{
				"proposal":  s.as("admin").change(`proposeInvitation(person:"zelda",reason:"Zelda phoned"){id}`).get(".id"),
				"emergency": s.as("nurse").do(`{me{emergencies{id}}}`).all(".emergencies.id")[0],
			} {
				secrets.own[variable], secrets.byVariable[variable] = id, []string{id}
			}
		},
	})
	escParts = append(escParts, escPart{
		calls: map[string]func(*escAttempt) string{
			"withdrawCase":    escCall(`(id:%q){id}`, "case"),
			"settleRefilings": escCall(`(cases:[%q],accept:true){id}`, "case"),
			"endEmergency": func(e *escAttempt) string {
				own := e.as(escPerson).do(`{me{emergencies{id}}}`).all(".emergencies.id")
				return fmt.Sprintf(`(id:%q){id}`, append(own, "none")[0])
			},
		},
	})
}
