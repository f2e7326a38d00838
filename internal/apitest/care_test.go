package apitest

import (
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/ontology"
)

func TestShippedRolesOnCarePaths(t *testing.T) {
	s := hospitals(t)
	s.add(`STAFF social wardClerk member; social memberOf ward SocialWorker; wardClerk memberOf ward Clerk; member memberOf A Physician`)
	for who, records := range map[string]string{
		"paula": "address bill diary hiv lab xray", "quinn": "scan",
		"amara": "address hiv lab xray", "chief": "address lab xray", "nurse": "address lab xray", "tech": "address lab xray",
		"social": "address", "wardClerk": "address bill",
		"member": "", "cardio": "", "admin": "", "officer": "", "bruno": "", "rita": "",
	} {
		s.reads(who, records)
	}
	s.op.do(`{check(input:{person:"chief",record:"xray"}){explanation path{source relation target}}}`).
		is(".path.relation", "memberOf partOf admittedTo hasRecord").mentions("Chief Name works in Dept Name")
	s.op.do(`{check(input:{person:"nurse",record:"xray",action:"update"}){allowed explanation}}`).is(".allowed", "false").mentions("may not update")
}

func TestCarePathsEnd(t *testing.T) {
	s := hospitals(t)
	links := s.add(`cardio memberOf team Cardiologist; team treats paula until:"` + s.in(day) + `"; quinn admittedTo other; RECORD q quinn A labs`)
	s.reads("cardio", "address hiv lab xray q")
	s.pass(day)
	s.reads("cardio", "q")
	s.as("admin").change(`endLink(id:%q){until}`, links[2]).is(".until", s.in(0))
	s.reads("cardio", "")
	s.pass(365 * day)
	s.reads("amara", "")
}

func TestTreatingOutsiders(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	paula.setMode("PERMISSIVE", "xray")
	paula.setMode("PERMISSIVE_INFORMED", "lab")
	paula.setMode("LOCAL", "address")
	s.op.draw(`bruno treats paula`)
	s.reads("bruno", "")
	network := paula.draw(`paula inNetwork B`)
	s.reads("bruno", "lab xray")
	paula.change(`endLink(id:%q){id}`, network)
	paula.draw(`paula trusts bruno`)
	s.reads("bruno", "diary hiv lab xray")
}

func TestRightsOfTwoPositionsAreNeverCombined(t *testing.T) {
	s := hospitals(t)
	s.add(`cardio memberOf ward Clerk; bruno memberOf other Neurologist; RECORD atB paula B labs`)
	s.reads("cardio/Cardiologist", "")
	s.reads("cardio/Clerk", "address bill")
	s.as("cardio").share("nurse2", "address", day).refused("POLICY_REFUSED", "who-may-share")

	s.as("adminB").draw(`bruno treats paula`)
	s.reads("bruno/Neurologist/B", "atB")
	s.reads("bruno/Neurologist/A", "")
}

func TestBlocks(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	paula.setMode("PERMISSIVE", "xray")
	s.as("amara").shared("ACTIVE", "bruno", "xray", day)
	s.add(`amara memberOf team Nurse`)
	for block, want := range map[string][3]string{
		`blocked:"amara"`:                   {"", "address lab xray", ""},
		`blocked:"team",record:"lab"`:       {"address hiv xray", "address lab xray", "xray"},
		`blocked:"dept"`:                    {"address hiv lab xray", "", "xray"},
		`role:"Nurse",segment:"labs"`:       {"address xray", "address xray", "xray"},
		`blocked:"B",role:"Physician"`:      {"address hiv lab xray", "address lab xray", ""},
		`blocked:"other",role:"Technician"`: {"address hiv lab xray", "address lab xray", "xray"},
	} {
		id := paula.change(`createBlock(input:{patient:"paula",%s}){id}`, block).get(".id")
		s.reads("amara/Physician", want[0])
		s.reads("nurse", want[1])
		s.reads("bruno", want[2])
		s.as("officer").attempt(`liftBlock(id:%q){id}`, id).refused("FORBIDDEN")
		paula.change(`liftBlock(id:%q){id}`, id)
	}
	s.as("amara").attempt(`createBlock(input:{patient:"paula",blocked:"nurse"}){id}`).refused("FORBIDDEN")
	paula.attempt(`createBlock(input:{patient:"paula"}){id}`).refused("INVALID")
	s.as("officer").change(`createBlock(input:{patient:"paula",blocked:"cardio"}){id}`)
	s.as("chief").share("cardio", "xray", day).refused("FORBIDDEN").omits("block")
}

func TestBreakingTheGlass(t *testing.T) {
	s := hospitals(t)
	const breakGlass = `breakGlass(patient:%q,reason:%q){id until}`
	s.as("cardio").attempt(breakGlass, "paula", " ").refused("INVALID")
	s.as("cardio").attempt(breakGlass, "Paula Name", "Collapsed").refused("NOT_FOUND")
	if known, unknown := s.as("clerk").attempt(breakGlass, "paula", "x").refused("POLICY_REFUSED"), s.as("clerk").attempt(breakGlass, "nobody", "x"); known.body != unknown.body {
		t.Errorf("a clerk can tell who exists:\n%s\n%s", known.body, unknown.body)
	}
	s.as("paula").setMode("LOCAL", "lab")
	for _, who := range []string{"cardio", "bruno"} {
		s.as(who).change(breakGlass, "no-paula", "Collapsed").is(".until", s.in(time.Hour))
	}
	s.reads("cardio", "address hiv lab xray")
	s.reads("bruno", "address hiv xray")
	s.as("cardio").share("nurse2", "xray", time.Minute).refused("FORBIDDEN", "Emergency access")
	s.as("paula").notices().mentions("Cardio Name (cardiologist at A Name) took emergency access", "Collapsed")
	s.pass(time.Hour)
	s.reads("cardio", "")
}

func TestASiteAddsACarePathWithoutGo(t *testing.T) {
	s := hospitals(t, ontology.File{Name: "site.ttl", Turtle: []byte(`
		@prefix : <https://wardmesh.example/ontology#> . @prefix s: <https://site.example/> .
		@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
		s:Theatre a owl:Class ; rdfs:subClassOf :Ward .
		s:bookedIn a :Link ; rdfs:domain :Patient ; rdfs:range s:Theatre ; :drawnBy :AccessAdmin .
		s:theatreCare a :CarePath ; owl:propertyChainAxiom (:memberOf [ owl:inverseOf s:bookedIn ]) ;
			:sentence "{patient} is booked into {via}" .`)})
	s.op.change(`changeGraph(input:{nodes:[{id:"t1",kind:WARD,class:"Theatre",name:"Theatre 1"}]}){nodes{id}}`)
	s.add(`t1 partOf A; nurse2 memberOf t1 Nurse`)
	s.as("admin").edit(`paula bookedIn other`).refused("INVALID", "must end at Theatre")
	s.as("admin").draw(`paula bookedIn t1`)
	s.reads("nurse2", "address lab xray")
	s.as("nurse2").do(`{check(input:{record:"lab"}){explanation}}`).is(".explanation", "Paula Name is booked into Theatre 1.")
}
