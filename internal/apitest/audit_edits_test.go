package apitest

import "testing"

func init() {
	hiddenParts = append(hiddenParts, hiddenPart{calls: `
		search(text:$patient,includeRemoved:true)
		search(text:"zelda",includeRemoved:true)`})
}

func TestAnEditOfAPostNamesItsShiftAndLastDayAsTheyWereThen(t *testing.T) {
	s := hospitals(t)
	s.op.changeMap(`nodes:[{id:"A",kind:INSTITUTION,name:"A Name",timeZone:"America/Los_Angeles"}]`).refused("")
	const post = " the post of Nurse Name as nurse in Ward Name "
	var told []string
	for _, step := range [][2]string{
		{`lastDay:"2031-04-15",` + nightShift, "changed" + post + "(until the end of 15 April 2031, daily from 22:00 to 06:00)."},
		{`lastDay:"2031-04-10"`, "set an end to" + post + "(until the end of 10 April 2031, daily from 22:00 to 06:00)."},
		{`lastDay:"",allHours:true`, "changed" + post + "(with no last day, at all hours)."},
	} {
		s.op.changeMap(`editLinks:[{id:%q,%s}]`, s.linkOf("nurse", "memberOf"), step[0]).refused("")
		told = append(told, step[1])
		s.as("officer").logged(`person:"nurse"`).mentions(told...)
	}
	s.op.changeMap(`links:[{source:"tech",relation:"memberOf",target:"other",role:"Nurse",firstDay:"2031-03-08"}]`).refused("")
	s.as("officer").lastTold(`person:"tech"`, "The operator added the post of Tech Name as nurse in Other Name (from 8 March 2031).")
}

func TestARenameKeepsTheOldNameOfStaffButNotOfAPatient(t *testing.T) {
	s := hospitals(t)
	s.op.changeMap(`nodes:[{id:"nurse",kind:STAFF,name:"Tessa"},{id:"paula",kind:PATIENT,name:"Pia"}]`).refused("")
	s.as("officer").lastTold(`person:"nurse"`, "The operator changed the details of Tessa (renamed from “Nurse Name” to “Tessa”).")
	s.as("officer").lastTold(`patient:"paula",topic:STRUCTURE`, "The operator changed the details of Pia.")
}

func TestANewRecordReadsAsAddedAndAnOldOneAsChanged(t *testing.T) {
	s := hospitals(t)
	record := func(id, name string) string {
		return `{id:"` + id + `",name:"` + name + `",patient:"paula",holder:"A",segment:"labs",date:"2019-05-03T00:00:00Z"}`
	}
	for _, step := range [][2]string{
		{record("a", "One"), "operator added “One, 3 May 2019”."},
		{record("a", "Two"), "operator changed “Two, 3 May 2019”."},
		{record("a", "Three") + record("b", "Four"), "operator added or changed “Three, 3 May 2019” and “Four"},
	} {
		s.op.changeMap(`records:[%s]`, step[0]).refused("")
		s.as("paula").logged(`record:"a",topic:STRUCTURE`).mentions(step[1])
	}
}

func TestWhatAScreenAsksByItselfReadsAsAnAnswer(t *testing.T) {
	s := hospitals(t)
	for query, want := range map[string]string{
		`{check(input:{record:"xray"}){allowed}}`:         "was told that they may read “Title of xray”.",
		`{whoCanAccess(record:"xray"){totalCount}}`:       "was shown who can reach “Title of xray”.",
		`{accessibleRecords(patient:"paula"){nodes{id}}}`: "was shown what they may read, including ",
	} {
		s.as("amara").do("%s", query)
		s.as("paula").logged(`person:"amara",topic:QUESTIONS`).mentions(want).omits("asked")
	}
}

func TestOnlyTheReadersOfTheWholeTrailFindSomeoneRemoved(t *testing.T) {
	s := hospitals(t)
	s.add(`STAFF typo; typo memberOf other Nurse`)
	s.op.changeMap(`nodes:[{id:"twice",kind:PATIENT,name:"Typo Patient",institution:"A"}]`).refused("")
	s.op.changeMap(`removeNodes:["typo","twice"]`).refused("")
	const search = `{search(text:"typo",kinds:[%s],includeRemoved:%t){nodes{id description}}}`
	s.as("officer").do(search, "STAFF", true).is(".nodes.id", "typo").mentions("Removed")
	s.op.do(search, "STAFF", true).is(".nodes.id", "typo")
	s.as("officer").do(search, "PATIENT", true).is(".nodes.id", "twice")
	s.as("officerB").do(search, "PATIENT", true).is(".nodes.id", "")
	s.as("officer").do(search, "STAFF,PATIENT", false).is(".nodes.id", "")
	for _, other := range []string{"admin", "amara", "paula"} {
		s.as(other).do(search, "STAFF,PATIENT", true).is(".nodes.id", "")
	}
}
