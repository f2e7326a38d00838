package apitest

import (
	"strings"
	"testing"
	"time"
)

const statusHeader = "id,name,ward,role,status\n"

func TestARowMarkedLeftEndsAccessWhateverItsWardAndTitle(t *testing.T) {
	for _, rest := range []string{"ward,Nurse,left", ",Nurse,left", "ward,Clerk,inactive", "ward,Ward Sister,Left", "Wrad,Nurse,terminated", ",,no"} {
		t.Run(rest, func(t *testing.T) {
			s := hospitals(t)
			s.add("nurse memberOf team Nurse; team treats paula; nurse memberOf wardB Nurse")
			s.pass(time.Hour)
			s.as("admin").imports("staff.csv", statusHeader+"no-nurse,Nurse Name,"+rest).is("changes.effect", "end end").is("tallies.added", "0 0").
				mentions("Nurse Name no longer works as nurse in Ward Name at A Name.", "nurse in Team Name").omits("still works")
			s.reads("nurse", "")
			s.op.do(`{node(id:"nurse"){... on Person{positions{institution{id}}}}}`).is(".positions.institution.id", "B")
		})
	}
}

func TestALeaversRowCreatesNothingAndSaysWhyItEndsNothing(t *testing.T) {
	s := hospitals(t)
	for row, warning := range map[string]string{
		"n99,Ada Model,A,Wrad,Nurse,left,2020-01-01,2021-01-01": "row whose id is unknown",
		"n99,Ada Model,A,Wrad,Nurse,active,,2021-01-01":         "row whose id is unknown",
		"n99,Nurse Name,A,ward,Nurse,left":                      "Ended nothing for Nurse Name, who is still at A Name",
		"nurse,Nurse Name,Aa,ward,Nurse,left":                   "no institution is called that",
		"nurse,Nurse Name,B,,Nurse,left":                        "has had no post at B Name",
		"nurse,Nurse Name,A,Wrad,Nurse,yes,2020-01-01,20210101": "Nurse Name still works as nurse in Ward Name",
		"nurse,Nurse Name,A,,Nurse,yes,,2021-01-01":             "Nurse Name still works as nurse in Ward Name",
	} {
		s.op.imports("staff.csv", "id,name,institution,ward,role,status,from,until\n"+row).is("changes.message", "").mentions(warning)
	}
	s.reads("nurse", onTheWard)
	s.as("admin").imports("staff.csv", statusHeader+"admin,Admin Name,,,left").is("changes.message", "").mentions("Kept your own post")
}

func TestOnlyTheNamedPostEndsForSomeoneWhoStays(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	s.add("nurse memberOf other Nurse")
	admin.imports("staff.csv", statusHeader+"nurse,Nurse Name,other,Nurse,inactive").is("changes.effect", "end").mentions("still works as nurse in Ward Name")
	s.reads("nurse", onTheWard)

	admin.imports("staff.csv", statusHeader+"tech,Tech Name,other,Technician,active").is("changes.effect", "add").mentions("still works as technician in Ward Name")
	admin.imports("staff.csv", statusHeader+"tech,Tech Name,,Technician,left\ntech,Tech Name,other,Technician,active").
		is("changes.message", "Tech Name no longer works as technician in Ward Name at A Name.").mentions("another row gives them a post")
	s.reads("tech", "")
}

func TestAnOlderRosterIsShownToBringALeaverBack(t *testing.T) {
	s := hospitals(t)
	for _, c := range []struct{ ward, effects, day string }{{"ward", "add add add", "3"}, {"dept", "add", "4"}} {
		s.pass(time.Hour)
		s.as("admin").imports("staff.csv", statusHeader+"nurse,Nurse Name,,,left")
		s.pass(day)
		s.as("admin").imports("staff.csv", rosterHeader+"nurse,Nurse Name,"+c.ward+",Nurse,2020-01-01\nn7,Noor Parable,ward,Nurse").
			is("changes.returns", "true").is("changes.effect", c.effects).mentions("with no end. This gives back access that ended on " + c.day + " Mar 2031.")
		s.reads("nurse", onTheWard)
	}
}

func TestAnOlderRosterIsShownToTakeALastDayAway(t *testing.T) {
	admin := hospitals(t).as("admin")
	const row = rosterHeader + "nurse,Nurse Name,ward,Nurse,,"
	admin.imports("staff.csv", row+"2031-03-31").is("changes.effect", "end")
	admin.imports("staff.csv", row+"2031-04-30").is("changes.effect", "update").is("changes.returns", "")
	admin.imports("staff.csv", row).is("changes.effect", "update").is("changes.returns", "true")
}

func TestARosterKeepsALastDayThatWasSetByHand(t *testing.T) {
	s := hospitals(t)
	s.as("admin").change(`changeGraph(input:{editLinks:[{id:%q,lastDay:"2031-03-04"}]}){changes}`, s.firstPostOf("nurse"))
	const row = rosterHeader + "nurse,Nurse Name,ward,Nurse,,"
	s.as("admin").imports("staff.csv", row).is("changes.message", "").mentions("Kept days that someone set by hand")
	s.as("admin").imports("staff.csv", row+"2031-03-03").is("changes.effect", "end")
	s.pass(day)
	s.as("admin").imports("staff.csv", row).is("changes.message", "").mentions("Did not bring back")
	s.reads("nurse", "")
}

func TestARosterWarnsWhenTheLastOfficerLeaves(t *testing.T) {
	admin := hospitals(t).as("admin")
	admin.imports("staff.csv", statusHeader+"officer,Officer Name,,,left").is("warnings.message", "")
	admin.upload("preview", "staff.csv", statusHeader+"officer2,Officer2 Name,,,left").is("warnings.message", "A Name is left with no privacy officer")
	admin.imports("staff.csv", statusHeader+"officer2,Officer2 Name,,,left\nn7,Noor Parable,,Privacy officer,active").is("warnings.message", "")
}

func TestARosterNeitherDoublesNorJoinsANamesakeInSilence(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	noor := admin.change(`changeGraph(input:{nodes:[{kind:STAFF,name:"Dr Noor Parable"}]}){nodes{id}}`).get(".nodes.id")
	const row = rosterHeader + `n7,"Parable, Noor Alia",ward,Nurse`
	admin.upload("preview", "staff.csv", row).mentions("New member of staff", "a second person beside Dr Noor Parable, who is on the staff without a number")
	admin.upload("preview", "staff.csv", rosterHeader+"n8,Nurse Name,ward,Nurse").mentions("under another number")
	admin.upload("preview", "staff.csv", rosterHeader+"n8,Nurse Name,ward,Nurse\nnurse,Nurse Name,ward,Nurse\nn9,Bruno Name,ward,Nurse").is("warnings.message", "")

	admin.change(`changeGraph(input:{nodes:[{id:%q,kind:STAFF,name:"Noor Alia Parable",identifiers:["n7"]}]}){nodes{id}}`, noor)
	admin.imports("staff.csv", row).is("warnings.message", "").omits("New member of staff")
	s.reads(noor, onTheWard)
}

func TestDischargesAndLostRightsAreEndingsOrSayWhyNot(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	s.pass(2 * time.Hour)
	for row, warning := range map[string]string{
		"paula,,Wrad,2031-03-02,2031-03-03 10:00": "Paula Name is still admitted to Ward Name",
		"paula,,other,,2031-03-03 10:00":          "Paula Name is still admitted to Ward Name",
		"p99,Paula Name,ward,,2031-03-03 10:00":   "Ended nothing for Paula Name, who is still at A Name",
	} {
		admin.imports("in.csv", admissionsHeader+row).is("changes.message", "").mentions(warning)
	}
	admin.upload("preview", "in.csv", admissionsHeader+"p99,Quinn Name,ward,,2031-03-02").omits("who is still")

	admin.imports("in.csv", admissionsHeader+"paula,,ward,,,cardio")
	s.pass(time.Hour)
	admin.imports("in.csv", admissionsHeader+"paula,,ward,,,chief").is("changes.effect", "end add").is("changes.returns", "")
	s.pass(time.Hour)
	admin.imports("in.csv", admissionsHeader+"paula,,ward,,,cardio").is("changes.effect", "end add").is("changes.returns", "true")
	s.pass(time.Hour)
	admin.imports("in.csv", admissionsHeader+"paula,,ward,,2031-03-03 13:30,cardio").is("changes.effect", "end end")
	s.reads("nurse", "")
	admin.upload("preview", "in.csv", admissionsHeader+"paula,,ward,2031-03-04").is("changes.effect", "add").is("changes.returns", "")
	admin.imports("in.csv", admissionsHeader+"paula,,ward").is("changes.returns", "true")
	s.reads("nurse", onTheWard)

	admin.imports("m.csv", "role,labs,billing,ceiling\nNurse,,read,2").is("changes.effect", "update end").mentions("A Name: gains read on billing.", "A Name: loses read")
}

func TestAnImportWithAKeyIsMadeOnceAndAnsweredAgain(t *testing.T) {
	s := hospitals(t)
	admin, form := s.as("admin"), []string{"staff.csv", statusHeader + "nurse,Nurse Name,,,left"}
	form = append(form, "confirm", admin.upload("preview", form...).get("confirmation"))
	key := []string{"Idempotency-Key", "first"}
	first := admin.uploadWith(key, "apply", form...).fails("", "no longer works")
	s.add("nurse memberOf ward Nurse")
	if again := admin.uploadWith(key, "apply", form...); again.body != first.body {
		t.Errorf("the first answer was %s and the second %s", first.body, again.body)
	}
	s.reads("nurse", onTheWard)
	form[1] = strings.Replace(form[1], "left", "retired", 1)
	admin.uploadWith(key, "apply", form...).fails("INVALID", "another request")
}
