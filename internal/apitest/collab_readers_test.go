package apitest

import "testing"

func TestADutyToChangeWhatNobodyReadsIsRefused(t *testing.T) {
	s := emergencyRoom(t)
	s.as("admin").setRules("A", `rows:[{role:"Physician",cells:[{segment:"notes",permitted:["read","create","update","delete"]}]}]`).refused("")
	const update, read = `{action:"update",segment:"notes",required:true}`, `{action:"read",segment:"notes"}`
	step := func(key, after, permissions string) string {
		return `{key:"` + key + `",after:` + list(after) + `,team:["pcp"],permissions:[` + permissions + `]}`
	}
	s.add("pcp memberOf er Physician")
	const members = `members:[{seat:"pcp",person:"pcp",institution:"A"}]`
	try := func(steps, cause string) {
		t.Helper()
		input := `(input:{patient:"smith",` + members + `,workflow:{name:"Review",seats:[{key:"pcp",role:"Physician"}],steps:[` + steps + `]}})`
		if cause == "" {
			s.as("chief").change(`startCollaboration%s{id}`, input)
			return
		}
		s.as("chief").try(`{previewCollaboration%s{summary}}`, input).mentions(cause)
		s.as("chief").attempt(`startCollaboration%s{id}`, input).refused("INVALID", cause)
	}
	const cause = "the duty to update notes can never be met, since nobody who has it may read what it is about. Add a permission to read notes."
	try(step("a", "", `{action:"read",segment:"labs",required:true}`+update), cause)
	try(step("a", "", read)+step("b", "a", update), cause)
	try(step("a", "", update)+step("b", "a", read), cause)
	try(step("a", "", `{action:"delete",record:"chart",required:true}`), "Add a permission to read “Title of chart")

	try(step("a", "", read+update), "")
	try(step("a", "", read)+step("b", "", update), "")
	try(step("a", "", `{action:"update",record:"chart",required:true}`), "")
	try(step("a", "", `{action:"update",segment:"notes"}`), "")

	// A member who reads notes anyway needs no permission for that, and a block on them is not given away.
	s.add("pcp treats smith")
	try(step("a", "", update), "")
	s.as("smith").change(`createBlock(input:{patient:"smith",blocked:"pcp",segment:"notes"}){id}`)
	try(step("a", "", update), "")
}

func TestThePatientIsToldWhatATeamMayDoWithEachRecord(t *testing.T) {
	s := emergencyRoom(t)
	const steps = `steps:[{key:"a",team:["physician"],permissions:[{action:"read",segment:"allergies"},{action:"update",record:"chart"}]}]`
	told := func(a answer) {
		a.mentions("and read “Title of allergy", "and update “Title of chart").omits("read and update")
	}
	s.as("chief").tryStart("physician:Physician", steps).refused("")
	told(s.as("smith").do(`{consentRequests{nodes{summary}}}`))
	s.as("smith").change(`setPrivacyMode(records:["chart","allergy"],mode:PERMISSIVE_INFORMED){id}`)
	s.as("chief").tryStart("physician:Physician", steps).refused("")
	told(s.as("smith").do(`{notices{nodes{text}}}`))
}
