package apitest

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/auth"
)

// lastTold asserts the summary of the newest entry that a filter selects for a reader.
func (c *client) lastTold(filter, want string) {
	c.Helper()
	c.do(`{auditTrail(first:1,filter:{%s}){nodes{summary}}}`, filter).is(".nodes.summary", want)
}

// actsOfMutations has the mutations whose entries go by another name. Two write none.
var actsOfMutations = map[string]string{
	"markNoticesRead": "", "testOutbox": "",
	"answerConsentRequest": "approveGrant declineGrant", "setAccountDisabled": "disableAccount enableAccount",
	"addPersonalNote": "changeGraph", "attachStudy": "reviewStudy", "dismissStudy": "reviewStudy", "breakGlassUnidentified": "breakGlass",
	"confirmSecondFactor": "secondFactor", "disconnectSingleSignOn": "unbindSingleSignOn",
	"issueVisitPass": "issuePass", "revokeVisitPass": "revokePass", "signOffStep": "signOff", "settleRefilings": "settleCase",
	"saveWorkflowTemplate": "saveTemplate", "deleteWorkflowTemplate": "deleteTemplate",
}

// An entry with nothing but its act is the least that an older release wrote, or that a reader may know.
func TestEveryMutationHasAWordingOfItsOwn(t *testing.T) {
	s := newServer(t)
	var acts []string
	for _, name := range s.op.do(`{__schema{mutationType{fields(includeDeprecated:true){name}}}}`).all(".mutationType.fields.name") {
		if others, renamed := actsOfMutations[name]; renamed {
			name = others
		}
		acts = append(acts, strings.Fields(name)...)
	}
	slices.Sort(acts)
	if acts = slices.Compact(acts); len(acts) < 60 {
		t.Fatalf("the schema has only the acts %v", acts)
	}
	for _, act := range acts {
		entry := graph.AuditEntry{Actor: graph.Actor{Person: "gone"}, Act: act}
		refusal := entry
		refusal.Refused = true
		s.ok(s.site.Record(t.Context(), entry, refusal))
	}
	trail := s.op.do(`{auditTrail(first:%d){nodes{act summary}}}`, 2*len(acts))
	owners := map[string]string{}
	for i, summary := range trail.all(".nodes.summary") {
		act := trail.all(".nodes.act")[i]
		if strings.ContainsAny(summary, "{}[]|“") {
			t.Errorf("%s needs a wording among the deeds: %s", act, summary)
		}
		if other, taken := owners[summary]; taken {
			t.Errorf("%s and %s both read: %s", act, other, summary)
		}
		owners[summary] = act
	}
	s.op.do(`{auditTrail(filter:{topic:QUESTIONS}){nodes{act}}}`).is(".nodes.act", "auditTrail")
}

const (
	byAmara   = "Amara Name (physician at A Name) "
	byOfficer = "Officer Name (privacy officer at A Name) "
	toBruno   = "Bruno Name (neurologist at B Name)"
)

func TestAGrantsEntriesNameItsGrantee(t *testing.T) {
	s := hospitals(t)
	s.add(`RECORD ecg paula A labs date:"2019-05-03T00:00:00Z"`)
	const ecg = "“Title of ecg, 3 May 2019”"
	amara, paula := s.as("amara"), s.as("paula")
	grant := amara.share("bruno", "ecg", day).refused("").get(".id")
	paula.lastTold(`person:"bruno",topic:SHARING`, byAmara+"asked to share "+ecg+" with "+toBruno+".")
	paula.answer(grant, true).refused("")
	paula.lastTold(`topic:SHARING`, "Paula Name approved a request to share "+ecg+" with "+toBruno+".")
	amara.change(`extendGrant(id:%q,until:%q){id}`, grant, s.in(2*day))
	paula.lastTold(`topic:SHARING`, byAmara+"asked to extend a grant to "+toBruno+" on "+ecg+" until 5 March 2031, 09:00 UTC.")
	paula.change(`revokeGrant(id:%q){id}`, grant)
	s.as("officer").lastTold(`topic:SHARING`, "Paula Name revoked a grant to "+toBruno+" on “Lab results, 3 May 2019”.")
	amara.share("wardB", "ecg", day, `role:"Nurse"`).refused("")
	paula.lastTold(`topic:SHARING`, byAmara+"asked to share "+ecg+" with the nurses of WardB Name at B Name.")
	paula.setMode("LOCAL", "ecg")
	amara.share("bruno", "ecg", day).mentions("errors")
	paula.lastTold(`topic:SHARING`, byAmara+"tried to make a grant to Bruno Name, and was refused.")
}

func TestChoicesSayWhatWasChosenToThoseWhoChoose(t *testing.T) {
	s := hospitals(t)
	paula, officer := s.as("paula"), s.as("officer")
	told := func(c *client, text string) {
		t.Helper()
		c.do(`{auditTrail(first:1,filter:{topic:CHOICES}){nodes{summary}}}`).mentions(text)
	}
	paula.setMode("LOCAL", "lab")
	told(paula, "chose “Keep where it is” for “Title of lab")
	paula.change(`sealRecords(records:["lab"],sealed:true){id}`)
	paula.change(`sealRecords(records:["lab"],sealed:false){id}`)
	paula.logged(`acts:["sealRecords"]`).mentions("Paula Name closed “Title of lab", "Paula Name opened “Title of lab")
	officer.logged(`topic:CHOICES`).omits("Keep where", "closed", "opened")

	block := paula.blockFrom("paula", "bruno")
	paula.change(`liftBlock(id:%q){id}`, block)
	officer.logged(`person:"bruno",topic:CHOICES`).is(".nodes.act", "liftBlock createBlock").mentions("made the block “Bruno Name cannot see any records”")
	paula.blockFrom("paula", "officer")
	officer.lastTold(`topic:CHOICES`, "Paula Name blocked someone.")
	officer.logged(`person:"officer",topic:CHOICES`).is(".nodes.act", "")
}

func TestCasesReadAsWhatTheyWere(t *testing.T) {
	s := twins(t)
	officer := s.as("officer")
	s.as("cardio").change(`breakGlass(patient:"dora",reason:"Fainted"){id}`)
	officer.change(`settleCase(id:%q,accept:false,note:"She was awake"){id}`, officer.waiting("EMERGENCY_REVIEW"))
	s.as("dora").lastTold(`topic:EMERGENCIES`, byOfficer+"found the emergency access of Cardio Name not justified.")
	officer.logged(`person:"cardio",topic:EMERGENCIES`).is(".nodes.detail", "She was awake Fainted")

	const charts = "the chart of Dora Name (number ending dora) into that of Sara Name (number ending sara)."
	officer.settle(s.as("admin").change(`proposeMerge(duplicate:"dora",into:"sara",reason:"Alike"){id}`).get(".id"), false).refused("")
	officer.lastTold(`topic:CASES`, byOfficer+"turned down the merge of "+charts)
	merge := s.mergeCharts("dora", "sara")
	since := `acts:["settleCase"],from:"` + s.in(-time.Second) + `"`
	officer.logged(since).is(".nodes.summary", byOfficer+"merged "+charts+" "+byOfficer+"merged "+charts).omits("Fainted")
	s.unmerge(merge)
	officer.lastTold(`patient:"sara",topic:CASES`, byOfficer+"undid the merge of "+charts)
	s.as("dora").lastTold(`topic:CASES`, byOfficer+"undid the merge of two charts.")
	s.as("dora").logged("").omits("Sara")
	s.as("sara").logged("").omits("Dora")
}

func TestAPatientIsNotToldOfHerAgentsMerge(t *testing.T) {
	s := twins(t)
	s.add(`dora actsFor paula`)
	s.as("officer").settle(s.as("officer").waiting("NEW_AGENT"), true).refused("")
	s.as("paula").lastTold(`topic:CASES`, byOfficer+"confirmed Dora Name as an agent of Paula Name.")
	s.mergeCharts("dora", "sara")
	s.as("paula").lastTold(`topic:CASES`, byOfficer+"settled a case.")
}

func TestEntriesOfTheReleaseReadAsWellAsTheirDataAllows(t *testing.T) {
	s := hospitals(t)
	post := s.add(`nurse2 memberOf ward Nurse`)[0]
	s.pass(time.Hour)
	s.op.change(`endLink(id:%q){id}`, post)
	operator := graph.Actor{Operator: true}
	s.ok(s.site.Record(t.Context(),
		graph.AuditEntry{Actor: operator, Act: "import", Objects: []string{"nurse2", post}},
		graph.AuditEntry{Actor: operator, Act: "addServiceAccount", Detail: "ehr"}))
	s.as("officer").lastTold(`person:"nurse2"`, "The operator ran an import that ended the post of Nurse2 Name as nurse in Ward Name and added or changed Nurse2 Name.")
	s.op.lastTold(`topic:RULES`, "The operator added the service account “ehr”.")
	_, err := audit.Verify(t.Context(), s.site.Store)
	s.ok(err)
}

func TestTheOfficerSeesWhatTheOperatorDoesAtHerInstitution(t *testing.T) {
	s := hospitals(t)
	officer, officerB := s.as("officer"), s.as("officerB")
	s.pass(time.Hour)
	since := `othersOnly:true,from:"` + s.in(0) + `"`
	code := strings.TrimPrefix(s.op.change(`invite(person:"nurse"){path}`).get(".path"), "/#/welcome/")
	officer.lastTold(since, "The operator made an invitation for Nurse Name.")
	_, err := s.accounts.Accept(t.Context(), code, auth.Proof{Username: "nurse", Password: "a long and unusual phrase"})
	s.ok(err)
	officer.logged(since).mentions("set a password")
	for _, step := range [][2]string{
		{`invite(person:"nurse"){path}`, "made a link that resets the account of Nurse Name"},
		{`setAccountDisabled(person:"nurse",disabled:true){id}`, "disabled the account of Nurse Name"},
		{`addServiceAccount(name:"ehr",institution:"A",scopes:[CHECK]){token}`, "added the service account “ehr” of A Name"},
		{`removeServiceAccount(name:"ehr")`, "removed the service account “ehr” of A Name"},
		{`setRules(input:{institution:"A",rows:[{role:"Nurse",ceiling:CLINICAL_CARE,cells:[]}]}){version}`, "changed the rules of A Name, with the access of nurses"},
		{`savePolicies(input:{institution:"A",source:"// None"}){version}`, "saved the policies of A Name"},
		{`changeGraph(input:{links:[{source:"tech",relation:"memberOf",target:"other",role:"Technician"}]}){links{id}}`, "added the post of Tech Name as technician in Other Name"},
	} {
		s.op.change("%s", step[0])
		officer.lastTold(since, "The operator "+step[1]+".")
	}
	officerB.logged(since).is(".nodes.summary", "")
	s.op.change(`savePolicies(input:{source:"// None"}){version}`)
	officerB.logged(since).is(".nodes.summary", "The operator saved the policies of the whole site.")
}

func TestRefusedReadsAreInThePatientsLog(t *testing.T) {
	s := hospitals(t)
	s.add(`RECORD away paula B labs date:"2019-05-03T00:00:00Z"; RECORD here paula A labs date:"2019-05-03T00:00:00Z"`)
	paula, officer := s.as("paula"), s.as("officer")
	s.as("bruno").readText("here")
	paula.lastTold(`topic:READING,othersOnly:true`, toBruno+" tried to read “Title of here, 3 May 2019”, and was refused.")
	s.as("bruno").do(`{neighbourhood(focus:"paula"){focus{id}}}`)
	paula.lastTold(`topic:READING,othersOnly:true`, toBruno+" tried to see the chart of Paula Name, and was refused.")
	s.as("officerB").logged(`topic:READING,person:"bruno"`).is(".nodes.act", "see read").omits("here")

	// An officer reads her own refusals, and must not learn from them which ids are records, or whose.
	tried := func(id string) string {
		s.pass(time.Second)
		officer.readText(id)
		const trail = `auditTrail(filter:{from:%[1]q,topic:READING,%[2]s}){nodes{act summary detail subject{id} patient{id} records{id}}}`
		return officer.do(`{`+trail+`}`, s.in(0), "").mentions("was refused").body + officer.do(`{`+trail+`}`, s.in(0), `patient:"paula"`).body
	}
	unknown := tried("nothing")
	for _, id := range []string{"away", "scan", "quinn"} {
		if hidden := tried(id); hidden != unknown {
			t.Errorf("%s can be told from an unknown id\n%s\n%s", id, hidden, unknown)
		}
	}

	note := s.as("amara").change(`changeGraph(input:{records:[{name:"Hunch",patient:"paula",holder:"A",segment:"notes",private:true}]}){records{id}}`).get(".records.id")
	s.as("nurseB").readText(note)
	paula.logged(`person:"nurseB"`).is(".nodes.act", "")
}

func TestAScreenThatRefreshesItselfIsNotLoggedAsAnAttempt(t *testing.T) {
	s := hospitals(t)
	for _, query := range []string{`{neighbourhood(focus:"paula"){focus{id}}}`, `{node(id:"xray"){id}}`, `{node(id:"xray"){...on Record{text}}}`} {
		body := fmt.Sprintf(`{"query":%q,"extensions":{"askedBefore":true}}`, query)
		s.call("POST", "/graphql", body, "Authorization", "Bearer "+s.as("bruno").token).refused("")
	}
	s.as("paula").logged(`topic:READING,person:"bruno"`).is(".nodes.act", "read")
}

func TestAPatientsCSVHasTitlesAndNamesBesideIDs(t *testing.T) {
	s := hospitals(t)
	s.op.change(`changeGraph(input:{records:[{id:"a",name:"=SUM(1)",patient:"paula",holder:"A",segment:"labs",date:"2019-05-03T00:00:00Z"},
		{id:"b",name:"+Zoë {records}",patient:"paula",holder:"A",segment:"labs",date:"2020-01-01T00:00:00Z"}]}){records{id}}`)
	s.as("paula").shared("ACTIVE", "bruno", "a b", day)
	rows, err := csv.NewReader(strings.NewReader(s.as("paula").download("/audit/export?topic=SHARING").hasStatus(200).body)).ReadAll()
	s.ok(err)
	want := []string{"a\nb", "", "Paula Name made a grant to " + toBruno + " on “+Zoë {records}, 1 January 2020” and “=SUM(1), 3 May 2019”.",
		"Bruno Name", "'=SUM(1), 3 May 2019\n'+Zoë {records}, 1 January 2020", ""}
	if len(rows) != 2 || strings.Join(rows[0][12:], " ") != "record_ids detail summary subject records changes" || !slices.Equal(rows[1][12:], want) {
		t.Errorf("got %q", rows)
	}
	s.as("paula").download("/audit/export?topic=gossip").hasStatus(400)
}

func TestHistoryOffersAMergedChartsRecords(t *testing.T) {
	s := twins(t)
	s.add(`RECORD doraOld dora A labs`)
	s.pass(time.Hour)
	before := s.in(0)
	merge := s.mergeCharts("dora", "sara")
	s.op.change(`retractRecord(id:"doraOld")`)
	s.add(`RECORD later sara A labs`)
	during := s.in(0)
	offers := func(patient, asOf, want string) {
		t.Helper()
		for _, query := range []string{`{overseenRecords(patient:%q,asOf:%q){nodes{id}}}`, `{accessibleRecords(person:"amara",patient:%q,asOf:%q){nodes{id}}}`} {
			got := s.as("officer").do(query, patient, asOf).all(".nodes.id")
			if slices.Sort(got); strings.Join(got, " ") != want {
				t.Errorf("%s gives %v for %s, want %s", query, got, patient, want)
			}
		}
	}
	offers("sara", before, "doraLab doraOld saraLab")
	s.as("officer").do(`{whoCanAccess(record:"doraOld",asOf:%q){nodes{person{id}}}}`, before).is(".nodes.person.id", "amara dora")
	s.unmerge(merge)
	offers("sara", before, "saraLab")
	offers("dora", during, "doraLab")
	s.as("officerB").do(`{overseenRecords(patient:"sara",asOf:%q){totalCount}}`, before).is(".totalCount", "0")
	s.as("amara").try(`{overseenRecords(patient:"sara",asOf:%q){totalCount}}`, before).refused("FORBIDDEN")
}

func TestAnImportIsFoundByEachPersonWhosePostItBeganOrEnded(t *testing.T) {
	s := hospitals(t)
	s.pass(time.Hour)
	s.as("admin").imports("staff.csv", "id,name,ward,role,status\nn1,Una,ward,Nurse,active\nn2,Duo,ward,Nurse,active\nn3,Tria,ward,Nurse,active\nnurse,Nurse Name,ward,Nurse,left")
	const ran, ended = "ran an import that ", "ended the post of Nurse Name as nurse in Ward Name"
	officer := s.as("officer")
	officer.logged(`person:"nurse",acts:["import"]`).mentions(ran+ended+", ", "more changes")
	tria := officer.do(`{search(text:"Tria"){nodes{id}}}`).get(".nodes.id")
	officer.logged(`person:"` + tria + `",acts:["import"]`).mentions(ran + "added the post of Tria as nurse in Ward Name, added Tria, " + ended)
	officer.logged(`person:"tech",acts:["import"]`).is(".nodes.act", "")
	officer.download("/audit/export?act=import").mentions("added the post of Una", "added the post of Duo", "added the post of Tria")

	s.pass(time.Hour)
	s.op.imports("institution", "A", "staff.csv", rosterHeader+"tech,Tech Name,ward,Technician,,2031-03-09")
	officer.logged(`person:"tech",acts:["import"]`).mentions("The operator " + ran + "set an end to the post of Tech Name")
}

func TestACollaborationsEntriesNameTheTeamAndTheStep(t *testing.T) {
	s := emergencyRoom(t)
	r := s.started("nurse:EmergencyNurse ekgTech:EKGTechnician", `steps:[{key:"a",name:"Triage",team:["ekgTech"]},{key:"b",name:"Watch",team:["nurse"]}]`)
	r.try("nurse", "join", "b").refused("")
	s.as("chief").change(`replaceMember(collaboration:%q,member:{seat:"nurse",person:"nurse2"}){id}`, r.id)
	s.as("smith").logged(`person:"nurse",topic:SHARING`).mentions(
		"started a collaboration with Nurse Name and EkgTech Name on", "joined the step “Watch” of", "replaced Nurse Name with Nurse2 Name in")
}

func TestARemovalNamesWhatWasRemoved(t *testing.T) {
	s := hospitals(t)
	s.add(`STAFF typo; typo memberOf other Nurse`)
	s.op.change(`changeGraph(input:{removeNodes:["typo"]}){__typename}`)
	s.as("officer").lastTold(`person:"typo"`, "The operator removed Typo Name as a mistake and ended the post of Typo Name as nurse in Other Name.")
}

func TestALongEntryNamesTheSoughtRecordAndThenTheNewest(t *testing.T) {
	s := hospitals(t)
	var lines string
	for year := 2001; year <= 2006; year++ {
		lines += fmt.Sprintf("RECORD r%d paula A labs date:\"%[1]d-05-03T00:00:00Z\"\n", year)
	}
	s.add(lines)
	s.as("officer").lastTold(`record:"r2002"`,
		"The operator added “Lab results, 3 May 2002”, “Lab results, 3 May 2006”, “Lab results, 3 May 2005” and 3 more records.")
}

func TestEndingAnEmergencyAndWithdrawingACaseSayWhich(t *testing.T) {
	s := twins(t)
	officer, admin := s.as("officer"), s.as("admin")
	officer.change(`endEmergency(id:%q){id}`, s.as("cardio").change(`breakGlass(patient:"dora",reason:"Fainted"){id}`).get(".id"))
	s.as("dora").lastTold(`person:"cardio",topic:EMERGENCIES`, byOfficer+"ended the emergency access of Cardio Name to the chart of Dora Name early.")
	admin.change(`withdrawCase(id:%q){id}`, admin.change(`proposeInvitation(person:"nurse",reason:"New"){id}`).get(".id"))
	officer.logged(`person:"nurse",topic:CASES`).mentions("proposed an invitation for Nurse Name.", "withdrew the case about an invitation for Nurse Name.")
}

func TestARefilingReadsAsOneInBothCharts(t *testing.T) {
	s := hospitals(t)
	s.add("quinn admittedTo ward")
	s.importLab("swab", "paula", false)
	s.importLab("swab", "quinn", false)
	s.as("officer").settle(s.as("officer").waiting("MISFILED"), true).refused("")
	s.as("quinn").logged(`topic:CASES`).mentions(byOfficer + "refiled “").omits("Paula")
	s.as("paula").logged(`topic:CASES`).mentions("out of the chart of Paula Name").omits("Quinn", "settled a case")
}
