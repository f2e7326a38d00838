package apitest

import (
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
)

// twins adds two patients of A, each with a lab result, in Amara's care.
func twins(t *testing.T) *server {
	s := hospitals(t)
	s.add(`PATIENT dora sara tess
		RECORD doraLab dora A labs text:"Low"; RECORD saraLab sara A labs text:"High"; RECORD tessLab tess A labs
		amara treats dora; amara treats sara`)
	return s
}

// confirmed has two members of staff carry out a proposal, at an instant of its own, and returns its case.
func (s *server) confirmed(format string, args ...any) string {
	s.Helper()
	s.pass(time.Second)
	id := s.as("admin").change(format, args...).get(".id")
	s.as("officer").settle(id, true).refused("")
	s.pass(time.Second)
	return id
}

func (s *server) mergeCharts(duplicate, into string) string {
	s.Helper()
	return s.confirmed(`proposeMerge(duplicate:%q,into:%q,reason:"One person"){id}`, duplicate, into)
}

func (s *server) unmerge(merge string) {
	s.Helper()
	s.confirmed(`proposeUnmerge(merge:%q,reason:"Two people"){id}`, merge)
}

func (c *client) blockFrom(patient, blocked string) string {
	c.Helper()
	return c.change(`createBlock(input:{patient:%q,blocked:%q}){id}`, patient, blocked).get(".id")
}

func (c *client) readText(record string) {
	c.Helper()
	c.do(`{node(id:%q){... on Record{text}}}`, record)
}

func (c *client) logged(filter string) answer {
	c.Helper()
	return c.do(`{auditTrail(filter:{%s}){nodes{act summary detail actor{id} patient{id name} records{id name}}}}`, filter)
}

func TestABlockFollowsTheBlockedPersonThroughMerges(t *testing.T) {
	s := twins(t)
	paula := s.as("paula")
	s.add(`dora actsFor paula`)
	s.as("officer").settle(s.as("officer").waiting("NEW_AGENT"), true).refused("")
	block := paula.blockFrom("paula", "dora")
	first := s.mergeCharts("dora", "sara")
	s.reads("sara", "doraLab saraLab")
	second := s.mergeCharts("sara", "tess")
	s.reads("tess", "doraLab saraLab tessLab")
	s.as("tess").do(`{links(node:"paula"){totalCount}}`).is(".totalCount", "0")
	paula.do(`{blocks(patient:"paula"){nodes{summary}}}`).mentions("Tess Name cannot see")

	paula.change(`liftBlock(id:%q){id}`, block)
	s.reads("tess", "address bill doraLab lab saraLab tessLab xray")
	// Nobody knows which of the people under one name a block was meant for.
	paula.blockFrom("paula", "tess")
	s.unmerge(second)
	s.reads("sara", "doraLab saraLab")
	s.unmerge(first)
	s.reads("dora", "doraLab")
}

func TestABlockOnTheSurvivorHoldsAgainstTheDuplicatesAccount(t *testing.T) {
	s := twins(t)
	paula := s.as("paula")
	s.add(`dora actsFor paula; sara actsFor paula`) // Unconfirmed, so they only make the two known to her.
	paula.shared("ACTIVE", "dora", "xray", day)
	paula.blockFrom("paula", "sara")
	merge := s.mergeCharts("dora", "sara")
	s.reads("dora", "")
	s.unmerge(merge)
	s.reads("dora", "doraLab xray")
}

func TestWhatAnAgentConferredMovesWithTheirChart(t *testing.T) {
	s := twins(t)
	s.add(`dora actsFor paula`)
	s.as("officer").settle(s.as("officer").waiting("NEW_AGENT"), true).refused("")
	s.as("dora").shared("ACTIVE", "bruno", "xray", day)
	s.as("dora").draw(`paula trusts nurseB`)
	conferred := func() {
		t.Helper()
		s.reads("bruno", "xray")
		s.reads("nurseB", "address lab xray")
	}
	merge := s.mergeCharts("dora", "sara")
	conferred()
	s.unmerge(merge)
	conferred()
	s.mergeCharts("dora", "sara")
	s.as("paula").blockFrom("paula", "sara")
	s.reads("bruno", "")
	s.reads("nurseB", "")
}

func TestAnUndoneMergeHidesNoReadAndNoEmergency(t *testing.T) {
	s := twins(t)
	const breakGlass, acts = `breakGlass(patient:"sara",reason:"Sara Name collapsed"){id}`, `acts:["read","breakGlass"]`
	s.as("nurse2").change(breakGlass)
	s.pass(2 * time.Hour)
	merge := s.mergeCharts("dora", "sara")
	s.as("amara").do(`{a:node(id:"doraLab"){... on Record{text}} b:node(id:"saraLab"){... on Record{text}}}`)
	s.as("cardio").change(breakGlass)
	s.as("cardio").readText("doraLab")
	s.as("sara").readText("doraLab")
	s.unmerge(merge)
	s.as("nurse").change(breakGlass)
	s.as("nurse").readText("saraLab")
	s.restart()

	s.as("dora").logged(acts).is(".nodes.act", "read read breakGlass read")
	s.as("dora").logged(`acts:["breakGlass"]`).is(".nodes.actor.id", "cardio").is(".nodes.patient.id", "dora")
	s.as("dora").logged(`acts:["read"]`).is(".nodes.records.id", "doraLab doraLab doraLab")
	s.as("dora").logged("").omits("sara", "Sara")
	s.as("sara").logged(`acts:["breakGlass"]`).is(".nodes.actor.id", "nurse cardio nurse2")
	s.as("sara").logged(`acts:["read"],person:"cardio"`).mentions("read a record that has since left this chart")
	s.as("sara").logged("").omits("dora", "Dora")
	s.as("officer").logged(`patient:"dora",person:"cardio",`+acts).is(".nodes.act", "read breakGlass")
	s.as("officer").logged(`patient:"dora",`+acts).omits("saraLab", "nurse")
	s.as("officerB").logged(`patient:"dora"`).is(".nodes.act", "")
}

func TestACorrectedRecordKeepsItsReads(t *testing.T) {
	s := twins(t)
	s.as("amara").readText("saraLab")
	s.as("amara").readText("doraLab")
	note := s.as("amara").change(`changeGraph(input:{records:[{name:"Hunch",patient:"sara",holder:"A",segment:"notes",private:true,text:"Perhaps"}]}){records{id}}`).get(".records.id")
	s.as("amara").readText(note)
	for _, move := range [][2]string{{"saraLab", "dora"}, {"saraLab", "tess"}, {note, "tess"}} {
		s.as("officer").change(`correctRecord(input:{record:%q,patient:%q})`, move[0], move[1])
	}
	s.as("tess").logged(`acts:["read"]`).is(".nodes.records.id", "saraLab").is(".nodes.patient.id", "tess")
	s.as("tess").logged("").omits("Sara Name", "Dora Name", "doraLab", note)
	s.as("sara").logged(`acts:["read"]`).is(".nodes.actor.id", "amara").is(".nodes.records.id", "")
	s.as("sara").logged("").omits("saraLab", "Tess", note)
	s.as("sara").logged(`acts:["correctRecord"]`).is(".nodes.act", "correctRecord")
	s.as("dora").logged(`acts:["read"]`).is(".nodes.records.id", "doraLab")
	s.as("officer").logged(`patient:"tess",acts:["read"]`).is(".nodes.records.id", note+" saraLab")
}

func TestAnUndoTakesBackWhatTheOtherPatientOpened(t *testing.T) {
	s := twins(t)
	dora, sara := s.as("dora"), s.as("sara")
	s.add(`RECORD secret dora A notes sensitivity:PERSONAL_CARE; RECORD sealed dora A labs; RECORD asked dora A labs; RELATIVE rob`)
	block := dora.blockFrom("dora", "nurse2")
	agency := dora.draw(`rob actsFor dora`)
	dora.setMode("LOCAL", "doraLab")
	dora.change(`sealRecords(records:["sealed"],sealed:true){id}`)
	request := s.as("amara").shared("AWAITING_PATIENT", "bruno", "asked", day)

	merge := s.mergeCharts("dora", "sara")
	sara.change(`liftBlock(id:%q){id}`, block)
	sara.setMode("PERMISSIVE", "doraLab asked")
	sara.change(`sealRecords(records:["sealed"],sealed:false){id}`)
	sara.change(`setSensitivity(records:["secret"],sensitivity:CLINICAL_CARE){id}`)
	sara.change(`setAgentCeiling(link:%q,ceiling:PERSONAL_CARE){id}`, agency)
	sara.answer(request, true).is(".state", "ACTIVE")
	sara.shared("ACTIVE", "nurseB", "doraLab secret", day)
	s.restart()
	s.unmerge(merge)

	dora = s.as("dora")
	dora.do(`{accessibleRecords{nodes{id mode sealed sensitivity}}}`).is(".nodes.id", "asked doraLab sealed secret").
		is(".nodes.mode", "CONTROL LOCAL CONTROL CONTROL").is(".nodes.sealed", "false false true false").
		is(".nodes.sensitivity", "CLINICAL_CARE CLINICAL_CARE CLINICAL_CARE PERSONAL_CARE")
	s.reads("bruno", "")
	s.reads("nurseB", "")
	s.reads("rob", "asked doraLab sealed")
	s.as("nurse2").change(`breakGlass(patient:"dora",reason:"Collapsed"){id}`)
	s.reads("nurse2", "")
	dora.notices().mentions("your own chart again").omits("Sara")
	dora.answer(request, true).is(".state", "ACTIVE")
}

func TestAnUndoTakesBackWhatTheDuplicatesAgentOpened(t *testing.T) {
	s := twins(t)
	s.as("dora").draw(`rita actsFor dora`)
	s.add(`RECORD own sara A labs`)
	request := s.as("amara").shared("AWAITING_PATIENT", "bruno", "saraLab", day)
	merge := s.mergeCharts("dora", "sara")
	rita := s.as("rita")
	rita.answer(request, true).is(".state", "ACTIVE")
	rita.setMode("PERMISSIVE", "saraLab")
	rita.change(`setDefaultMode(patient:"sara",mode:PERMISSIVE,applyToUndecided:false){id}`)
	s.as("sara").setMode("PERMISSIVE", "own")
	s.unmerge(merge)
	s.reads("bruno", "")
	s.as("sara").do(`{accessibleRecords{nodes{mode}}}`).is(".nodes.mode", "PERMISSIVE CONTROL")
	s.as("sara").do(`{node(id:"sara"){... on Person{defaultMode}}}`).is(".defaultMode", "CONTROL")
}

func TestAWitnessOfTheOtherPatientCountsForNothingAfterAnUndo(t *testing.T) {
	s := twins(t)
	amara := s.as("amara")
	confirmed, late := amara.shared("AWAITING_PATIENT", "bruno", "doraLab", day), amara.shared("AWAITING_PATIENT", "nurseB", "doraLab", day)
	merge := s.mergeCharts("dora", "sara")
	s.as("nurse").settle(amara.change(recordConsent, confirmed, false, "nurse").get(".id"), true).refused("")
	open := amara.change(recordConsent, late, false, "nurse").get(".id")
	s.reads("bruno", "doraLab")
	s.unmerge(merge)
	s.reads("bruno", "")
	s.as("nurse").settle(open, true).refused("CONFLICT")
}

func TestTheDuplicatesAccountIsToldAndGainsNothing(t *testing.T) {
	s := twins(t)
	s.invitation("dora")
	merge := s.mergeCharts("dora", "sara")
	s.reads("dora", "")
	s.as("dora").notices().mentions("was merged", "privacy officer").omits("Sara")
	s.as("sara").notices().omits("This account")
	s.unmerge(merge)
	s.as("dora").notices().omits("This account")
}

// store puts facts into the site past every check, as another release or an importer might have left them.
func (s *server) store(facts ...graph.Fact) {
	s.Helper()
	_, err := s.site.Update(s.Context(), func(site.State) (*graph.Change, error) { return &graph.Change{Facts: facts}, nil })
	s.ok(err)
}

func (s *server) storedNode(id string) graph.Node {
	s.Helper()
	state, err := s.site.Current(s.Context())
	s.ok(err)
	return *state.Graph.Vertex(id).Node
}

func TestAMergeCarriesADeathAndItsUndoingTakesItBack(t *testing.T) {
	s := twins(t)
	for _, id := range []string{"dora", "tess"} {
		node := s.storedNode(id)
		node.Death = &graph.Death{At: s.now(), CareEnds: s.now().Add(day)}
		s.store(&node)
	}
	merge := s.mergeCharts("dora", "sara")
	if s.storedNode("sara").Death == nil {
		t.Error("the merged chart does not know of the death")
	}
	alias := s.storedNode("dora")
	alias.Alias = true
	s.store(&alias)
	s.unmerge(merge)
	if dora := s.storedNode("dora"); s.storedNode("sara").Death != nil || dora.Death == nil || dora.Alias {
		t.Errorf("after the undo, the patients are %+v and %+v", dora, s.storedNode("sara"))
	}
	s.unmerge(s.mergeCharts("dora", "tess"))
	if s.storedNode("tess").Death == nil {
		t.Error("the undo took back the survivor's own death")
	}
}
