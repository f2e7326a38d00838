package apitest

import (
	"fmt"
	"testing"
	"time"
)

func init() {
	hiddenParts = append(hiddenParts, hiddenPart{
		calls: `
			changeGraph(input:{editLinks:[{id:$link,lastDay:"2031-04-01"}]})
			changeGraph(input:{nodes:[{kind:PATIENT,name:"New",institution:$institution}]})
			previewChange(input:{graph:{editLinks:[{id:$link,lastDay:"2031-04-01"}]}})
			previewChange(input:{graph:{removeNodes:[$patient]}})
			previewChange(input:{graph:{nodes:[{kind:PATIENT,name:"New",institution:$institution}]}})
			changeGraph(input:{removeNodes:[$patient]})`,
		plainText: "firstDay lastDay value replaces",
	})
}

func (c *client) changeMap(format string, args ...any) answer {
	c.Helper()
	return c.attempt(`changeGraph(input:{%s}){changes nodes{id} links{id from until} editedLinks{id role from until shift{start}}}`, fmt.Sprintf(format, args...))
}

func (s *server) linkOf(node, relation string) string {
	s.Helper()
	return s.op.do(`{links(node:%q,relation:%q){nodes{id}}}`, node, relation).get(".nodes.id")
}

const nightShift = `shift:{rrule:"FREQ=DAILY",start:"22:00",end:"06:00"}`

func TestALastDayEndsThePostInItsInstitutionsZone(t *testing.T) {
	s := hospitals(t)
	s.op.changeMap(`nodes:[{id:"A",kind:INSTITUTION,name:"A Name",timeZone:"America/Los_Angeles"}]`).refused("", "has the time zone America/Los_Angeles")
	admin, post := s.as("admin"), s.linkOf("nurse", "memberOf")
	admin.changeMap(`editLinks:[{id:%q,lastDay:"2031-03-04"}]`, post).refused("").
		is(".editedLinks.id", post).is(".editedLinks.until", "2031-03-05T08:00:00Z").
		is(".changes", "Nurse Name works as nurse in Ward Name, until the end of 4 March 2031.")
	admin.changeMap(`editLinks:[{id:%q,lastDay:"2031-03-04"}]`, post).refused("").is(".changes", "")
	admin.changeMap(`editLinks:[{id:%q,lastDay:"2031-03-01"}]`, post).refused("INVALID", "editLinks[0]", "in the past")
	admin.changeMap(`editLinks:[{id:%q,lastDay:"soon"}]`, post).refused("INVALID", "editLinks[0]", "not a last day")
	admin.changeMap(`editLinks:[{id:%q,firstDay:"2031-03-04"}]`, post).refused("CONFLICT", "has begun")

	// A new link counts its days there too, even where the same change gives its ward a place.
	s.op.changeMap(`nodes:[{key:"w",kind:WARD,name:"Annex"}],links:[{source:"w",relation:"partOf",target:"A"},
		{source:"tech",relation:"memberOf",target:"w",role:"Nurse",firstDay:"2031-03-08",lastDay:"2031-03-09"}]`).
		refused("", "2031-03-08T08:00:00Z", "2031-03-10T07:00:00Z", "from 8 March 2031, until the end of 9 March 2031")

	s.pass(time.Date(2031, 3, 5, 7, 59, 0, 0, time.UTC).Sub(s.now()))
	s.reads("nurse", "xray lab address")
	s.pass(time.Minute)
	s.reads("nurse", "")
	s.as("admin").changeMap(`editLinks:[{id:%q,lastDay:""}]`, post).refused("CONFLICT", "is over")
}

func TestAShiftRestrictsThePostThatSomeoneHas(t *testing.T) {
	s := hospitals(t)
	admin, post := s.as("admin"), s.linkOf("nurse", "memberOf")
	admin.changeMap(`editLinks:[{id:%q,%s}]`, post, nightShift).refused("").is(".changes", "Nurse Name works as nurse in Ward Name, daily from 22:00 to 06:00.")
	if got := s.linkOf("nurse", "memberOf"); got != post {
		t.Errorf("the posts are %s, want only %s", got, post)
	}
	s.reads("nurse", "")
	s.pass(2 * day)
	admin = s.as("admin")
	admin.changeMap(`editLinks:[{id:%q,%s}]`, post, nightShift).refused("").is(".changes", "")
	admin.changeMap(`editLinks:[{id:%q,allHours:true}]`, post).refused("", "at all hours")
	s.reads("nurse", "xray lab address")

	// Drawing a link still only adds, and now tells when it added nothing.
	admin.changeMap(`links:[{source:"nurse",relation:"memberOf",target:"ward",role:"Nurse",lastDay:"2031-04-01"}]`).refused("").is(".links.id", post).is(".changes", "")
	s.add(`nurse memberOf dept Nurse`)
	admin.changeMap(`editLinks:[{id:%q,%s}]`, post, nightShift).refused("", "They keep that role through another post, in Dept Name.")
}

func TestARoleChangesInOneStepOrNotAtAll(t *testing.T) {
	s := hospitals(t)
	admin, post := s.as("admin"), s.linkOf("nurse", "memberOf")
	admin.changeMap(`editLinks:[{id:%q,lastDay:"2031-04-01"}]`, post).refused("")
	admin.changeMap(`editLinks:[{id:%q,role:"Wizard"}]`, post).refused("INVALID", "editLinks[0]")
	s.reads("nurse", "xray lab address")
	admin.change(`setRules(input:{institution:"A",exclusiveRoles:[["Nurse","Clerk"]]}){version}`)
	s.pass(time.Hour)
	admin.changeMap(`editLinks:[{id:%q,role:"Clerk"}]`, post).refused("").is(".editedLinks.until", "2031-04-02T00:00:00Z").is(".changes",
		"Nurse Name no longer works as nurse in Ward Name. Nurse Name works as clerk in Ward Name, until the end of 1 April 2031.")
	s.reads("nurse", "address bill")
}

func TestEditingALinkGetsRoundNoRule(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	s.as("adminB").changeMap(`editLinks:[{id:%q,lastDay:"2031-04-01"}]`, s.linkOf("nurse", "memberOf")).refused("POLICY_REFUSED")
	admin.changeMap(`editLinks:[{id:%q,lastDay:""}]`, s.linkOf("amara", "treats")).refused("POLICY_REFUSED", "at most a year")

	own := s.add(`admin memberOf ward Nurse lastDay:"2031-04-01"`)[0]
	for _, terms := range []string{`lastDay:"2031-04-02"`, `role:"Physician"`} {
		s.as("admin/AccessAdmin").changeMap(`editLinks:[{id:%q,%s}]`, own, terms).refused("FORBIDDEN", "widens their own access")
	}
	s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"ward"}){id}`)
	s.as("admin/AccessAdmin").changeMap(`editLinks:[{id:%q,lastDay:"2031-03-04"}]`, own).refused("FORBIDDEN", "widens their own access")

	agent := s.add(`rita actsFor paula lastDay:"2031-04-01"`)[0]
	s.op.changeMap(`editLinks:[{id:%q,lastDay:"2031-05-01"}]`, agent).refused("INVALID", "end sooner")
	s.op.changeMap(`editLinks:[{id:%q,lastDay:"2031-03-20"}]`, agent).refused("", "20 March 2031")
}

func TestAddingIsOneChange(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	const add = `nodes:[{key:"new",kind:STAFF,name:"Nell Newcomer",numbers:[{value:"E-17"}]}],links:[{source:"new",relation:"memberOf",target:%q,role:"Nurse"}]`
	admin.changeMap(add, "wardB").refused("POLICY_REFUSED")
	s.op.do(`{search(text:"newcomer"){totalCount}}`).is(".totalCount", "0")
	nell := admin.changeMap(add, "ward").refused("").
		is(".changes", "Nell Newcomer is a new member of staff of A Name. Nell Newcomer works as nurse in Ward Name.").get(".nodes.id")
	s.reads(nell, "xray lab address")
	admin.changeMap(add, "ward").refused("CONFLICT", "Nell Newcomer has the number")
	admin.changeMap(`nodes:[{key:"k",kind:WARD,name:"One"},{key:"k",kind:WARD,name:"Two"}]`).refused("INVALID", "nodes[1]", "given twice")
}

func TestAddingAKnownPatientSaysSo(t *testing.T) {
	s := hospitals(t)
	const add = `nodes:[{kind:PATIENT,name:"Pat Latecomer",born:"1980-01-02",numbers:[{value:"H-17"}],institution:"A"}]`
	pat := s.op.changeMap(add).refused("").is(".changes", "Pat Latecomer is a new patient of A Name.").get(".nodes.id")
	s.as("admin").changeMap(add).refused("").is(".nodes.id", pat).is(".changes", "Pat Latecomer has a chart with that number already, so no new chart is made.")
	s.as("adminB").changeMap(add).refused("FORBIDDEN", "Only the operator")

	// A number that was entered without a system is the same number.
	old := s.as("admin").changeMap(`nodes:[{kind:PATIENT,name:"Olga Older",identifiers:["H-18"]}]`).refused("").get(".nodes.id")
	s.op.changeMap(`nodes:[{kind:PATIENT,name:"Olga Older",numbers:[{value:"H-18"}],institution:"A"}]`).refused("").is(".nodes.id", old)
}

func TestPatientsWhoAreGivenAHospitalCanBeMergedThere(t *testing.T) {
	s := hospitals(t)
	s.add(`PATIENT one two`)
	s.as("admin").changeMap(`nodes:[{id:"paula",kind:PATIENT,name:"Paula Name",institution:"A"}]`).refused("FORBIDDEN")
	merge := s.op.change(`proposeMerge(duplicate:"two",into:"one",reason:"Entered twice"){id}`).get(".id")
	s.op.changeMap(`nodes:[{id:"one",kind:PATIENT,name:"One Name",institution:"A"},{id:"two",kind:PATIENT,name:"Two Name",institution:"A"}]`).
		refused("").is(".changes", "One Name is registered at A Name. Two Name is registered at A Name.")
	const registrar = `{node(id:"one"){... on Person{registrar{id}}}}`
	s.as("admin").do(registrar).is(".registrar.id", "A")
	s.as("one").do(registrar).is(".registrar", "null")
	s.as("officer").change(`settleCase(id:%q,accept:true){state}`, merge).is(".state", "ACCEPTED")
}

func TestCorrectingANumberLeavesTheOthers(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	const correct = `nodes:[{id:"paula",kind:PATIENT,name:"Paula Right",%s}]`
	admin.changeMap(correct, `born:"1970-02-03",numbers:[{value:"7"}]`).refused("").is(".changes",
		"Paula Name is now called Paula Right. Paula Right has the date of birth 3 February 1970. Paula Right has the number 7.")
	admin.changeMap(correct, `born:"",numbers:[{replaces:"mrn|no-paula",value:"no-8"}]`).refused("", "no date of birth", "no longer has the number no-paula")
	admin.do(`{node(id:"paula"){... on Person{identifiers born}}}`).is(".identifiers", "mrn|no-8 urn:wardmesh:institution:A|7").is(".born", "null")
	admin.changeMap(correct, `numbers:[{replaces:"mrn|no-paula",value:""}]`).refused("CONFLICT", "does not have the number")
	admin.changeMap(correct, ``).refused("").is(".changes", "")
}

func TestRemovingAMistake(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	made := admin.changeMap(`nodes:[{key:"w",kind:WARD,name:"Oops Ward"},{key:"p",kind:PATIENT,name:"Oops Patient",numbers:[{value:"X-1"}]}],
		links:[{source:"w",relation:"partOf",target:"A"},{source:"p",relation:"admittedTo",target:"w"}]`).refused("").all(".nodes.id")
	ward, patient := made[0], made[1]
	s.pass(time.Minute)
	admin.changeMap(`removeNodes:[%q]`, ward).refused("CONFLICT", "Others are linked to Oops Ward")
	s.as("adminB").changeMap(`removeNodes:[%q]`, ward).refused("POLICY_REFUSED")
	admin.changeMap(`removeNodes:[%q,%q]`, patient, ward).refused("").is(".changes",
		"Oops Patient is no longer admitted to Oops Ward. Oops Patient is removed. Oops Ward is no longer part of A Name. Oops Ward is removed.")
	admin.changeMap(`removeNodes:[%q]`, ward).refused("").is(".changes", "")

	s.restart()
	s.op.do(`{search(text:"oops"){totalCount}}`).is(".totalCount", "0")
	s.op.do(`{node(id:%q){name}}`, ward).is(".name", "Oops Ward")
	s.op.do(`{auditTrail(filter:{acts:["removeNode"]}){nodes{actor{id}}}}`).mentions(`"admin"`)
	s.op.edit("nurse memberOf "+ward+" Nurse").refused("CONFLICT", "was removed")
	s.op.edit("RECORD late "+patient+" A labs").refused("CONFLICT", "was removed")
	admin = s.as("admin")
	admin.changeMap(`nodes:[{kind:PATIENT,name:"Someone Else",numbers:[{value:"X-1"}]}]`).refused("", "is a new patient")
	admin.changeMap(`nodes:[{id:%q,kind:WARD,name:"Oops Ward"}]`, ward).refused("").is(".changes", "Oops Ward is back.")
}

func TestWhatIsInUseIsNotRemoved(t *testing.T) {
	s := hospitals(t)
	s.add(`WARD lab1; STAFF trusted blocked; lab1 partOf A; trusted memberOf other Nurse; blocked memberOf other Nurse; RECORD made paula A labs producedIn:"lab1"`)
	paula := s.as("paula")
	paula.draw("paula trusts trusted")
	paula.shared("ACTIVE", "nurse2", "xray", time.Hour)
	paula.change(`createBlock(input:{patient:"paula",blocked:"blocked"}){id}`)
	for _, id := range []string{"paula", "lab1", "trusted", "nurse2"} {
		s.as("admin").changeMap(`removeNodes:[%q]`, id).refused("CONFLICT", "is in use")
	}
	s.op.changeMap(`removeNodes:["B"]`).refused("CONFLICT")
	s.as("admin").changeMap(`removeNodes:["quinn"]`).refused("NOT_FOUND")
	s.as("admin").changeMap(`removeNodes:["blocked"]`).refused("") // A refusal would give the block away.
}

func TestSomeoneWithAnAccountIsNotRemoved(t *testing.T) {
	s := hospitals(t)
	s.accept(s.invitation("tech"), "tech", "long enough to pass").hasStatus(200)
	s.as("admin").changeMap(`removeNodes:["tech"]`).refused("CONFLICT", "has an account")
	s.reads("tech", "xray lab address")
}

func TestAPreviewTellsOfAgentsAndOfShiftsThatMove(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	const paula = `nodes:[{id:"paula",kind:PATIENT,name:"Paula Name",born:%q}]`
	admin.changeMap(paula, "2020-01-01").refused("")
	agent := s.op.draw("rita actsFor paula")
	s.as("officer").settle(s.as("officer").do(`{cases(kinds:[NEW_AGENT]){nodes{id}}}`).get(".nodes.id"), true).refused("")
	s.add(`nurse2 memberOf ward Nurse ` + nightShift)
	for change, effect := range map[string]string{
		fmt.Sprintf(paula, "2000-01-01"):                                   "Rita Name loses the patient Paula Name.",
		fmt.Sprintf(paula, "2019-01-01"):                                   "",
		fmt.Sprintf(`endLinks:[%q]`, agent):                                "Rita Name loses the patient Paula Name.",
		`nodes:[{id:"A",kind:INSTITUTION,name:"A",timeZone:"Asia/Tokyo"}]`: "Nurse2 Name (nurse at A) has access at other hours.",
	} {
		admin.do(`{previewChange(input:{graph:{%s}}){people{nodes{summary}}}}`, change).is(".people.nodes.summary", effect)
	}
}
