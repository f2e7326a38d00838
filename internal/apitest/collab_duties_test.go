package apitest

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

// A duty is met by the act, and a step says truly what was done and when it ended.

// stepWith starts one step for a radiologist and a physician, which the radiologist has joined.
func (s *server) stepWith(permissions, constraints string) run {
	s.Helper()
	r := s.started("radiologist1:Radiologist physician:Physician", `steps:[{key:"a",team:["radiologist1","physician"],permissions:[`+permissions+`],constraints:{`+constraints+`}}]`)
	r.each("radiologist1", "join", "a")
	return r
}

func (r run) usedBy(want string) {
	r.Helper()
	r.show("chief", "steps{permissions{usedBy{id}}}").is(".steps.permissions.usedBy.id", want)
}

func (r run) revision() uint64 {
	state, err := r.site.Current(r.Context())
	r.ok(err)
	return state.Revision()
}

const readImaging = `{key:"x",action:"read",segment:"imaging",required:true}`

func TestAPermissionsRecordsAreFilteredAndPaged(t *testing.T) {
	s := emergencyRoom(t)
	var world strings.Builder
	for i := range 300 {
		fmt.Fprintf(&world, "RECORD lab%03d smith A labs; ", i)
	}
	s.add(world.String() + "RECORD xray1 smith A imaging; RECORD xray2 smith A imaging; RECORD xray3 jones A imaging")
	r := s.stepWith(`{action:"read"}`+readImaging, "")
	page := func(who, more string) answer {
		return s.as(who).do(`{stepRecords(collaboration:%q,step:"a",permission:"x",first:1%s){totalCount nodes{id} pageInfo{endCursor}}}`, r.id, more)
	}
	first := page("radiologist1", "").is(".totalCount", "2").is(".nodes.id", "xray1")
	page("radiologist1", fmt.Sprintf(",after:%q", first.get(".pageInfo.endCursor"))).is(".nodes.id", "xray2")
	for _, outside := range []string{"physician", "chief", "smith", "nurse"} {
		page(outside, "").is(".totalCount", "0")
	}
	r.usedBy("")
}

func TestADutyToReadIsMetByOpeningARecord(t *testing.T) {
	s := emergencyRoom(t)
	s.add("RECORD xray smith A imaging; RECORD other jones A imaging; radiologist1 treats jones")
	r := s.stepWith(readImaging+`{key:"y",action:"read",segment:"allergies"}`, "")
	r.try("radiologist1", "act", "a", `permission:"x"`).refused("CONFLICT", "once you open a record")
	r.try("radiologist1", "act", "a", `permission:"x",waive:true`).refused("CONFLICT", "opens no record to you")
	s.as("radiologist1").do(`{node(id:"xray"){name ...on Record{hasContent}}}`)
	s.opens("radiologist1", "other")
	s.opens("chief", "xray")
	r.usedBy("")

	s.opens("radiologist1", "xray")
	r.show("chief", "steps{permissions{usedBy{id}}}").mentions(`[{"usedBy":[{"id":"radiologist1"}]},{"usedBy":[]}]`)
	before := r.revision()
	s.opens("radiologist1", "xray")
	r.acts("radiologist1", "a", "x") // A program that reads and then says so works as it did.
	if r.revision() != before {
		t.Error("a second read was a change")
	}
	r.each("physician", "join", "a")
	r.try("physician", "act", "a", `permission:"x"`).refused("CONFLICT")
	r.each("radiologist1", "sign", "a")
	r.stands("COMPLETED COMPLETED")
}

// readingAlone has Cardio at work in a step that Amara started, with a duty to read one record.
func (s *server) readingAlone(patient, record string) (met func(want string)) {
	r := run{s, s.as("amara").change(`startCollaboration(input:{patient:%q,members:[{seat:"reader",person:"cardio"}],workflow:{name:"Review",seats:[{key:"reader",role:"Physician"}],
		steps:[{key:"a",team:["reader"],permissions:[{action:"read",record:%q,required:true}]}]}}){id}`, patient, record).get(".id")}
	s.client(graph.Actor{Person: patient}).answer(r.id, true).refused("")
	r.each("cardio", "join", "a")
	return func(want string) {
		s.Helper()
		r.show("amara", "steps{duties{met}}").is(".steps.duties.met", want+" false")
	}
}

func TestADutyToReadAStudyIsMetByItsImages(t *testing.T) {
	s, _, _ := withStandIn(t)
	record, _ := s.filed("1.1")
	met := s.readingAlone("paula", record)
	s.opens("cardio", record)
	s.as("cardio").fetch(paulasInstance + "/metadata").has(200)
	s.as("cardio").fetch("/studies/1.1/thumbnail").has(200)
	met("false")
	s.as("cardio").fetch(paulasInstance + "/rendered").has(200)
	met("true")
}

func TestADutyToReadIsMetByAnAttachment(t *testing.T) {
	s, pia := withPia(t)
	s.importContent("", documentOf("pia", "d", attached("Letter", "application/pdf", smallPDF)))
	url := pia.read("DocumentReference/d").get(".content.attachments.url")
	s.add("amara treats Patient/pia")
	met := s.readingAlone("Patient/pia", "DocumentReference/d")
	met("false")
	s.as("cardio").download(url).mentions(smallPDF)
	met("true")
}

func TestOpeningARecordNeverClosesItUnderItsReader(t *testing.T) {
	s := emergencyRoom(t)
	s.add("RECORD xray smith A imaging")
	for _, last := range [][]string{{"sign", ""}, {"leave", ""}, {"act", `permission:"x"`}} {
		r := s.stepWith(readImaging, "")
		r.each("radiologist1", "sign", "a")
		s.opens("radiologist1", "xray")
		s.pass(time.Minute)
		r.advance()
		s.reads("radiologist1", "xray")
		r.show("radiologist1", "steps{me{reading} duties{summary}}").is(".steps.me.reading", "true").mentions("Radiologist1 Name to sign off after reading")
		r.try("radiologist1", last[0], "a", last[1]).is(".state", "COMPLETED")
	}
}

func TestAReadTakesNoMoreLimitedRoomThanItNeeds(t *testing.T) {
	s := emergencyRoom(t)
	s.add("RECORD xray smith A imaging")
	r := s.stepWith(`{action:"read",segment:"imaging"} {action:"read"} {key:"ask",action:"request"}`, "maxPermissions:2")
	s.opens("radiologist1", "xray xray")
	r.acts("radiologist1", "a", "ask")
	s.reads("radiologist1", "xray")
}

func TestAWithheldRecordCountsOnlyForADuty(t *testing.T) {
	s := emergencyRoom(t)
	s.as("smith").change(`setDefaultMode(patient:"smith",mode:PERMISSIVE){id}`)
	s.importLab("biopsy", "smith", true)
	seats, members := seats("physician:Physician")
	r := run{s, s.as("chief").change(`startCollaboration(input:{patient:"smith",members:%s,workflow:{name:"Review",seats:%s,
		steps:[{key:"a",team:["physician"],permissions:[{action:"read",segment:"labs"},{action:"read",segment:"labs",required:true}]}]}}){id}`, members, seats).get(".id")}
	r.each("physician", "join", "a")
	s.opens("physician", "biopsy")
	r.show("smith", "steps{permissions{usedBy{id}}}").mentions(`[{"usedBy":[]},{"usedBy":[{"id":"physician"}]}]`)
}

func TestAPolicyAgainstAnActKeepsItFromCountingButClosesNoRecord(t *testing.T) {
	s := emergencyRoom(t)
	s.add("RECORD xray smith A imaging")
	r := s.stepWith(readImaging, "")
	s.as("admin").change(`savePolicies(input:{institution:"A",source:%q}){version}`,
		`@id("no") @sentence("No.") forbid (principal, action == Action::"collaborate", resource) when { resource.act == "read" };`)
	s.opens("radiologist1", "xray")
	r.usedBy("")
	r.try("radiologist1", "act", "a", `permission:"x"`).refused("POLICY_REFUSED")
}

func TestADutyToUpdateIsMetByAChange(t *testing.T) {
	s := emergencyRoom(t)
	s.add("RECORD xray smith A imaging; RECORD hidden jones A imaging")
	const permissions = `{action:"read"} {key:"u",action:"update",segment:"imaging",required:true}`
	updated := func(r run, want string) {
		t.Helper()
		r.show("chief", "steps{duties{met}}").is(".steps.duties.met", want+" false")
	}
	r := s.stepWith(permissions, "")
	update := func(more string) answer { return r.try("radiologist1", "act", "a", `permission:"u"`, more) }
	update("").refused("CONFLICT", "once you change a record")
	update(`text:"Clear"`).refused("INVALID", "Give the record")
	update(`record:"xray"`).refused("INVALID", "new text")
	update(`record:"xray",text:" "`).refused("INVALID", "nothing would be updated")
	update(`record:"allergy",text:"Clear"`).refused("FORBIDDEN")
	if hidden, unknown := update(`record:"hidden",text:"Clear"`).refused("NOT_FOUND"), update(`record:"nohere",text:"Clear"`); hidden.body != unknown.body {
		t.Errorf("a hidden record gives %s, and an unknown one %s", hidden.body, unknown.body)
	}
	updated(r, "false")
	update(`record:"xray",text:"Clear"`).refused("")
	updated(r, "true")
	s.as("smith").do(`{node(id:"xray"){...on Record{text}}}`).is(".text", "Clear")
	r.each("radiologist1", "sign", "a")

	r = s.stepWith(permissions, "")
	edit := func(text string) {
		s.as("radiologist1").change(`changeGraph(input:{records:[{id:"xray",name:"Title of xray",patient:"smith",holder:"A",segment:"imaging",text:%q}]}){__typename}`, text)
	}
	edit("Clear")
	updated(r, "false")
	edit("A shadow")
	updated(r, "true")
	update("").refused("")
}

func TestADutyToDeleteIsMetByRetracting(t *testing.T) {
	s := emergencyRoom(t)
	s.add("RECORD xray smith A imaging")
	const cells = `cells:[{segment:"imaging",permitted:["read","delete"]}]`
	s.as("admin").setRules("A", `rows:[{role:"Physician",`+cells+`},{role:"Radiologist",`+cells+`}]`).refused("")
	r := s.stepWith(`{action:"read"} {key:"d",action:"delete",segment:"imaging",required:true}`, "")
	r.try("radiologist1", "act", "a", `permission:"d"`).refused("CONFLICT", "once you retract")
	s.as("radiologist1").change(`retractRecord(id:"xray")`)
	r.try("radiologist1", "sign", "a").is(".state", "COMPLETED")
}

func TestAPermissionWithoutARecordIsNoDeadEnd(t *testing.T) {
	s := emergencyRoom(t)
	r := s.stepWith(readImaging+`{key:"up",action:"create",segment:"imaging"}`, "")
	waive := func(who string) answer { return r.try(who, "act", "a", `permission:"x",waive:true`) }
	r.show("radiologist1", "steps{permissions{usable waivable}}").is(".steps.permissions.usable", "false true").is(".steps.permissions.waivable", "true false")
	r.try("radiologist1", "act", "a", `permission:"x"`).refused("FORBIDDEN")
	r.try("radiologist1", "act", "a", `permission:"up",waive:true`).refused("CONFLICT")
	waive("physician").refused("CONFLICT")
	waive("radiologist1").refused("")
	r.usedBy("")
	r.show("smith", "steps{duties{summary}} playback{nodes{summary}}").
		mentions("Radiologist1 Name to read imaging: waived, since no record was open to them", "had no record on which to do this: read imaging.")

	// A record that turns up is owed after all.
	xray := r.upload("radiologist1", "a", "up", "Chest film")
	r.try("radiologist1", "sign", "a").is(".state", "RUNNING")
	s.as("chief").change(`cancelCollaboration(id:%q){id}`, r.id)

	// So is one that a colleague who signs off could have read.
	r = s.stepWith(readImaging, "")
	s.as("smith").change(`createBlock(input:{patient:"smith",blocked:"radiologist1",record:%q}){id}`, xray)
	r.each("physician", "join", "a")
	waive("radiologist1").refused("")
	r.try("physician", "sign", "a").is(".state", "RUNNING")

	for permission, constraints := range map[string]string{`required:true`: "", `required:false`: "minPermissions:1"} {
		r = s.stepWith(`{key:"x",action:"read",segment:"labs",`+permission+`}`, constraints)
		waive("radiologist1").refused("")
		r.try("radiologist1", "sign", "a").is(".state", "COMPLETED")
	}
}

func TestAFailureIsDatedWhenItHappened(t *testing.T) {
	s := emergencyRoom(t)
	r := s.started("nurse:Nurse", `steps:[{key:"a",team:["nurse"],constraints:{minutesToComplete:30}},{key:"b",after:["a"],team:["nurse"]}]`)
	r.each("nurse", "join", "a")
	r.show("chief", "ended steps{ended}").is(".ended", "null").is(".steps.ended", "null null")
	due := s.in(30 * time.Minute)
	s.pass(time.Hour)
	for range 2 {
		r.show("chief", "ended steps{ended}").is(".ended", due).is(".steps.ended", due+" "+due)
		r.advance()
	}
	if times := r.show("chief", "playback{nodes{at}}").all(".playback.nodes.at"); times[len(times)-1] != due {
		t.Errorf("the playback runs through %v", times)
	}
}

func TestThePreviewSaysWhenTheWorkCanBegin(t *testing.T) {
	s := emergencyRoom(t)
	s.as("smith").change(`setDefaultMode(patient:"smith",mode:PERMISSIVE,applyToUndecided:true){id}`)
	seats, members := seats("nurse:Nurse")
	later := fmt.Sprintf(`constraints:{from:%q}`, s.in(2*day))
	for workflow, want := range map[string]string{
		`steps:[{key:"a",team:["nurse"]}]`:               "can begin at once.",
		`steps:[{key:"a",team:["nurse"],` + later + `}]`: "can begin in 2 days.",
		`steps:[{key:"a",team:["nurse"]}],` + later:      "can begin in 2 days.",
	} {
		s.as("chief").do(`{previewCollaboration(input:{patient:"smith",members:%s,workflow:{name:"Review",seats:%s,%s}}){summary}}`, members, seats, workflow).mentions(want)
	}
}

func TestTwoEditorsOfATemplateDoNotOverwriteEachOther(t *testing.T) {
	s := emergencyRoom(t)
	save := func(who, name, more string) answer {
		return s.as(who).attempt(`saveWorkflowTemplate(%s workflow:{name:%q,seats:[{key:"n",role:"Nurse"}],steps:[{key:"a",team:["n"]}]}){id version}`, more, name)
	}
	id := fmt.Sprintf("id:%q", save("chief", "First", "").is(".version", "1").get(".id"))
	save("chief", "Mine", id+",basedOn:1").is(".version", "2")
	save("admin", "Theirs", id+",basedOn:1").refused("CONFLICT", "version 2")
	save("admin", "Theirs", "basedOn:1").refused("INVALID")
	s.as("admin").do(`{workflowTemplates{nodes{version workflow{name}}}}`).is(".nodes.workflow.name", "Mine").is(".nodes.version", "2")
	save("admin", "Theirs", id).is(".version", "3")
}

func TestAReplacedMemberIsToldAndLeavesTheCard(t *testing.T) {
	s := emergencyRoom(t)
	r := s.stepWith(`{action:"read"}`, "")
	s.add("radiologist2 memberOf imaging Radiologist")
	s.as("chief").change(`replaceMember(collaboration:%q,member:{seat:"radiologist1",person:"radiologist2",institution:"A"}){id}`, r.id)
	s.as("radiologist1").notices().mentions("Your seat in “Review” was given to someone else.").omits("Smith", "Radiologist2")
	for _, who := range []string{"smith", "chief"} {
		r.show(who, "members{name} grant{audience}").mentions("Physician Name").omits("Radiologist1")
	}
	r.show("chief", "steps{team{replaced member{person{id}}}}").mentions(`{"replaced":true,"member":{"person":{"id":"radiologist1"}}}`)
}

func TestAStepTellsNamesakesAndRecordsApart(t *testing.T) {
	s := emergencyRoom(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"physician",kind:STAFF,name:"Radiologist1 Name"}],
		records:[{id:"xray",name:"Chest film",patient:"smith",holder:"A",segment:"imaging",date:"2019-05-03T00:00:00Z"}]}){__typename}`)
	r := s.stepWith(`{action:"read",record:"xray",required:true}`, "")
	r.show("radiologist1", "steps{duties{summary}}").
		mentions("Radiologist1 Name (radiologist1) or Radiologist1 Name (physician) to read “Chest film, 3 May 2019”")
	r.show("physician", "steps{duties{summary}}").mentions("to read one record").omits("2019")
}
