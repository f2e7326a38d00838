package apitest

import (
	"testing"
)

func init() {
	hiddenParts = append(hiddenParts, hiddenPart{
		calls: `
			previewChoice(input:{records:[$record],mode:LOCAL})
			previewChoice(input:{defaultOf:$patient,mode:LOCAL})
			previewChoice(input:{block:{patient:$patient,blocked:$staff,record:$record}})
			previewChoice(input:{liftBlock:$block})
			addPersonalNote(name:"New",text:"New",holder:$institution)`,
	})
	escParts = append(escParts, escPart{
		calls: map[string]func(*escAttempt) string{"addPersonalNote": escCall(`(name:"New",text:"New",holder:%q){id}`, "unit")},
	})
}

func (c *client) previewChoice(input string) answer {
	c.Helper()
	return c.do(`{previewChoice(input:{%s}){refusal people{nodes{summary}} grants{totalCount}}}`, input)
}

func TestUndecidedRecordsFollowEachNewDefault(t *testing.T) {
	s := hospitals(t)
	paula, amara := s.as("paula"), s.as("amara")
	const follow = `setDefaultMode(patient:"paula",mode:%s,undecidedFollow:true){undecidedModes{mode count}}`
	paula.setMode("PERMISSIVE", "lab")
	paula.change(follow, "PERMISSIVE").is(".undecidedModes.mode", "PERMISSIVE").is(".undecidedModes.count", "5")
	amara.shared("ACTIVE", "bruno", "xray", day)

	paula.previewChoice(`defaultOf:"paula",mode:CONTROL`).is(".people.nodes.summary", "Bruno Name loses 1 record.").is(".grants.totalCount", "1")
	s.reads("bruno", "xray")
	paula.change(follow, "CONTROL").is(".undecidedModes.mode", "CONTROL").is(".undecidedModes.count", "5")
	s.reads("bruno", "")
	amara.shared("AWAITING_PATIENT", "cardio", "xray", day)
	amara.shared("ACTIVE", "cardio", "lab", day)

	// A default that changes without them does not hide the mode that they keep.
	paula.change(`setDefaultMode(patient:"paula",mode:LOCAL){id}`)
	s.add(`RECORD new paula A labs`)
	const modes = `{node(id:"paula"){...on Person{undecidedModes{mode count}}}}`
	paula.do(modes).is(".undecidedModes.mode", "CONTROL LOCAL").is(".undecidedModes.count", "5 1")
	amara.do(modes).is(".undecidedModes", "")
	paula.draw(`rita actsFor paula`)
	s.as("rita").change(follow, "PERMISSIVE").is(".undecidedModes.count", "4")
	paula.do(modes).is(".undecidedModes.mode", "PERMISSIVE CONTROL").is(".undecidedModes.count", "4 2")
}

func TestAChoiceIsPreviewedAsItTurnsOut(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	s.as("nurse2").change(`breakGlass(patient:"paula",reason:"Collapsed"){id}`)
	paula.previewChoice(`records:["xray"],sealed:true`).is(".people.nodes.summary", "Nurse2 Name loses 1 record.")
	paula.previewChoice(`records:["xray"],mode:LOCAL`).is(".refusal", "null").is(".people.nodes", "")
	paula.previewChoice(`records:["xray"],sensitivity:PERSONAL_CARE`).mentions("Amara Name loses 1 record", "Tech Name loses 1 record")
	paula.previewChoice(`block:{patient:"paula",blocked:"tech"}`).is(".people.nodes.summary", "Tech Name loses 3 records.")
	s.reads("tech", "address lab xray")
	block := paula.change(`createBlock(input:{patient:"paula",blocked:"tech"}){id}`).get(".id")
	s.reads("tech", "")
	paula.previewChoice(`liftBlock:"`+block+`"`).is(".people.nodes.summary", "Tech Name gains 3 records.")

	paula.draw(`rita actsFor paula`)
	s.as("rita").previewChoice(`records:["xray"],sensitivity:CARE_MANAGEMENT`).mentions("Only the patient can make a record less sensitive")
	s.as("rita").previewChoice(`records:["hiv"],mode:LOCAL`).mentions("no such record")
	s.as("officer").previewChoice(`block:{patient:"paula",blocked:"nurse"}`).mentions("Only the patient, or someone")
	paula.previewChoice(`mode:LOCAL`).mentions("Give records together with")
	paula.previewChoice(`defaultOf:"paula"`).mentions("With defaultOf, give a mode")
}

func TestALinkTellsWhatItsPersonStillReads(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	const end = `endLink(id:%q){readableRecords}`
	paula.change(end, paula.draw(`paula trusts amara`)).is(".readableRecords", "4")
	paula.change(end, paula.draw(`paula trusts bruno`)).is(".readableRecords", "0")
	paula.change(end, paula.draw(`paula inNetwork B`)).is(".readableRecords", "null")
	paula.draw(`rita actsFor paula`)
	const treating = `{links(node:"paula",relation:"treats"){nodes{readableRecords}}}`
	s.as("rita").do(treating).is(".nodes.readableRecords", "3")
	s.as("admin").do(treating).is(".nodes.readableRecords", "null")
}

func TestAPersonalNoteIsSavedWholeAndDeletedByItsAuthorAlone(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	const write = `addPersonalNote(name:"Questions",text:"Can I fly?",holder:%q){id mode sensitivity date actions}`
	paula.change(`setDefaultMode(patient:"paula",mode:PERMISSIVE,applyToUndecided:true){id}`)
	paula.attempt(write, "B").refused("FORBIDDEN", "own institutions")
	s.as("amara").attempt(write, "A").refused("FORBIDDEN", "Only a patient")
	note := paula.change(write, "A").is(".mode", "CONTROL").is(".sensitivity", "PERSONAL_CARE").is(".date", s.in(0)).mentions(`"delete"`).get(".id")
	paula.do(`{undecidedRecords{totalCount}}`).is(".totalCount", "0")
	paula.do(`{auditTrail(filter:{record:%q,acts:["changeGraph","setPrivacyMode"]}){nodes{act}}}`, note).is(".nodes.act", "changeGraph")
	paula.do(`{node(id:%q){...on Record{text}}}`, note).is(".text", "Can I fly?")

	paula.draw(`rita actsFor paula ceiling:PERSONAL_CARE`)
	paula.draw(`paula trusts amara`)
	share := paula.shared("ACTIVE", "bruno", note, day)
	for _, who := range []string{"rita", "amara", "bruno"} {
		s.as(who).attempt(`retractRecord(id:%q)`, note).refused("FORBIDDEN")
	}
	paula.attempt(`retractRecord(id:"diary")`).refused("FORBIDDEN") // A note about her that she did not write.
	paula.change(`retractRecord(id:%q)`, note)
	s.reads("bruno", "")
	s.as("bruno").grantIs(share, "REVOKED")
	paula.do(`{node(id:%q){id}}`, note).is(".", "null")
	paula.do(`{auditTrail(filter:{acts:["retractRecord"]}){nodes{summary}}}`).mentions("Paula Name deleted")
}
