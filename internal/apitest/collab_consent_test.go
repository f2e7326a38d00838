package apitest

import (
	"testing"

	"github.com/vektah/gqlparser/v2/ast"
)

func (r run) witness(who string) answer {
	r.Helper()
	return r.as("chief").attempt(`recordConsent(grant:%q,incapacity:true,witness:%q,reason:"Unconscious"){id}`, r.id, who)
}

func (r run) replace(seat, person string) (grant string) {
	r.Helper()
	seated := r.as("chief").change(`replaceMember(collaboration:%q,member:{seat:%q,person:%q}){members{grant{id}}}`, r.id, seat, person)
	return seated.all(".members.grant.id")[0]
}

func TestAReplacementCannotWitnessTheConsentThatTheyNeed(t *testing.T) {
	s := emergencyRoom(t)
	r := run{s, s.as("chief").tryStart(pair, oneStep).refused("").get(".id")}
	pending := r.witness("nurse2").refused("").get(".id")
	s.as("nurse2").do(`{cases{nodes{summary}}}`).mentions("in the collaboration")
	r.replace("nurse", "nurse2")
	s.as("nurse2").settle(pending, true).refused("FORBIDDEN", "The witness cannot be")
	r.witness("nurse2").refused("FORBIDDEN", "The witness cannot be")
}

func TestANoToTheWorkIsNotUndoneByStartingAgainWithAWitness(t *testing.T) {
	s := emergencyRoom(t)
	r := run{s, s.as("chief").tryStart(pair, oneStep).refused("").get(".id")}
	s.as("smith").change(`answerConsentRequest(id:%q,approve:false,records:[%q]){id}`, r.id, r.ownRecord())
	r = run{s, s.as("chief").tryStart(pair, oneStep).refused("").get(".id")}
	s.as("nurse2").settle(r.witness("nurse2").refused("").get(".id"), true).refused("")
	r.each("nurse", "join", "a")
	s.as("nurse").do(`{accessibleRecords{nodes{name}}}`).is(".nodes.name", "Collaboration: Review")
}

func TestAWiderRowAddsNothingToWhatThePatientAgreedTo(t *testing.T) {
	s := emergencyRoom(t)
	row := func(permitted string) {
		s.op.setRules("B", `rows:[{role:"Radiologist",cells:[{segment:"allergies",permitted:`+list(permitted)+`}]}]`).refused("")
	}
	row("read")
	r := s.started("radiologist1:Radiologist", `steps:[{key:"a",team:["radiologist1"],permissions:[{action:"read",segment:"allergies"},{action:"update",segment:"allergies"}]}],constraints:{lifetimeMinutes:60}`)
	grant := r.replace("radiologist1", "radiologist2")
	s.as("smith").do(`{consentRequests{nodes{summary}}}`).omits("update")
	s.as("smith").answer(grant, true).refused("")
	r.each("radiologist2", "join", "a")
	row("read update")
	s.holds("radiologist2", "read:allergy")
}

func TestAMemberCannotRefileARecordIntoAStepThatTheyJoinLater(t *testing.T) {
	s := emergencyRoom(t)
	s.add("nurse memberOf A PrivacyOfficer")
	s.started(pair, `steps:[{key:"a",team:["nurse","radiologist2"],permissions:[{action:"read",seats:["radiologist2"]},{action:"read",segment:"labs"}]}]`)
	const refile = `correctRecord(input:{record:"allergy",segment:"labs"})`
	s.as("nurse/PrivacyOfficer").attempt(refile).refused("FORBIDDEN", "widens their own access")
	s.as("officer").change(refile)
}

func TestAMemberLearnsNothingOfTheRecordsThatAreForOthers(t *testing.T) {
	s := emergencyRoom(t)
	r := s.started(pair, `steps:[{key:"a",team:["nurse","radiologist2"],permissions:[{action:"read",seats:["radiologist2"]},{action:"read",segment:"allergies"}]}]`)
	r.each("nurse", "join", "a")
	r.show("nurse", "grant{records{record{id}}}").is(".grant.records.record.id", "null allergy")
	s.as("smith").change(`createBlock(input:{patient:"smith",blocked:"nurse",record:"allergy"}){id}`)
	r.show("nurse", "grant{records{record{id}}}").is(".grant.records.record.id", "null")
}

func TestAMemberOutsideAnActiveStepMeetsNothingThatIdentifies(t *testing.T) {
	s, documents := hospitals(t), hiddenDocuments(t)
	own := hiddenPatientWithAgent(s)
	id := s.as("amara").change(`startCollaboration(input:{patient:"zelda",members:[{seat:"a",person:"bruno"},{seat:"b",person:"nurseB"},{seat:"c",person:"cardio"}],
		workflow:{name:"Review",seats:[{key:"a",role:"Physician"},{key:"b",role:"Nurse"},{key:"c",role:"Physician"}],steps:[
			{key:"first",team:["a"],permissions:[{action:"read",record:"zeldasLab",required:true}]},
			{key:"read",after:["first"],team:["b","c"],permissions:[{action:"read",record:"zeldasLab"}]}]}}){id}`).get(".id")
	r := run{s, id}
	s.as("zeldasSon").answer(id, true).refused("")
	r.each("bruno", "join", "first")
	s.opens("bruno", "zeldasLab")
	r.each("bruno", "sign", "first")
	s.as("zelda").change(`createBlock(input:{patient:"zelda",blocked:"cardio"}){id}`)
	r.each("cardio", "join", "read")

	// The first is done, the second has yet to join, and the third is blocked.
	own = own.with("collaboration", id, "grant", id, "patient", "quinn", "record", "scan", "relative", "rita")
	for _, name := range []string{"bruno", "nurseB", "cardio"} {
		r.show(name, "name").is(".name", "Review")
		for _, d := range documents {
			if d.operation == ast.Query {
				hiddenOmitsZelda(t, name+", "+d.call, s.as(name).hiddenAsker(name, own).ask(s, d, own))
			}
		}
	}
}
