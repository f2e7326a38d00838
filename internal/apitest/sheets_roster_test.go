package apitest

import (
	"testing"
	"time"
)

const (
	rosterHeader = "id,name,ward,role,from,until,email\n"
	// onTheWard is what a nurse of Paula's ward reads.
	onTheWard = "address lab xray"
)

func TestARosterHoldsForItsDaysInTheInstitutionsTimeZone(t *testing.T) {
	s := hospitals(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"A",kind:INSTITUTION,name:"A Name",timeZone:"Asia/Tokyo"}]}){nodes{id}}`)
	s.op.imports("institution", "a name", "staff.csv", rosterHeader+"n7,Noor Parable,ward name,nurse,2031-03-04,2031-03-05,noor@example.org").
		mentions("Noor Parable (n7) works as nurse in Ward Name at A Name from 4 Mar 2031 until 5 Mar 2031.")
	if got := s.address("n7"); got != `"noor@example.org"` {
		t.Errorf("the address is %s", got)
	}
	s.pass(6*time.Hour - time.Second)
	s.reads("n7", "")
	s.pass(time.Second)
	s.reads("n7", onTheWard)
	s.pass(2*day - time.Second)
	s.reads("n7", onTheWard)
	s.pass(time.Second)
	s.reads("n7", "")
}

func TestARosterMovesTheEndOfAMembershipThatWasDrawnByHand(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	s.add("nurse memberOf team Nurse; team treats paula")
	admin.imports("staff.csv", rosterHeader+"no-nurse,Nurse Name,ward,Nurse,2020-01-01").is("changes.message", "")
	admin.imports("staff.csv", rosterHeader+"nurse,Nurse Name,ward,Nurse,,2031-03-03").is("changes.effect", "end end").mentions("Team Name")
	admin.imports("staff.csv", "id,name,ward,role\nnurse,Nurse Name,ward,Nurse").is("changes.message", "")
	s.pass(day)
	s.reads("nurse", "")
	admin.imports("staff.csv", rosterHeader+"nurse,Nurse Name,ward,Nurse,2020-01-01,9999-12-31").is("changes.effect", "add")
	s.reads("nurse", onTheWard)
	admin.imports("staff.csv", "id,name,ward,role,status\nnurse,Nurse Name,ward,Nurse,Inactive")
	s.reads("nurse", "")
}

func TestARosterDoesNotUndoWhatSomeoneEnded(t *testing.T) {
	s := hospitals(t)
	s.add("STAFF temp")
	post := s.op.draw("temp memberOf ward Nurse")
	s.pass(time.Hour)
	s.as("admin").change(`endLink(id:%q){id}`, post)
	for _, from := range []string{"", "2031-03-01"} {
		s.as("admin").imports("staff.csv", rosterHeader+"temp,Temp Name,ward,Nurse,"+from).mentions("Did not bring back")
	}
	s.reads("temp", "")
	s.as("admin").imports("staff.csv", rosterHeader+"temp,Temp Name,ward,Nurse,2031-03-04")
	s.pass(day)
	s.reads("temp", onTheWard)
}

func TestOnePersonOnSeveralRows(t *testing.T) {
	s := hospitals(t)
	s.op.imports("institution", "A", "staff.csv", rosterHeader+`n7,Noor Parable,ward,Nurse,2031-03-10,2031-03-12
n7,"Parable, Noor",ward,Nurse,2031-03-01,2031-03-03
n7,Noor Parable,ward,Nurse,2031-03-02,2031-03-04
n7,Noor Parable,other,Clerk`).is("tallies.added", "1 3")
	for _, allowed := range []string{"true", "false", "false", "false", "true", "false"} {
		s.op.do(`{check(input:{person:"n7",record:"xray"}){allowed}}`).is(".allowed", allowed)
		s.pass(2 * day)
	}
}

func TestACompleteRosterEndsLeaversOnlyAsPreviewed(t *testing.T) {
	s := hospitals(t)
	s.add("nurse memberOf team Nurse; chief memberOf team Physician")
	admin, form := s.as("admin"), []string{"complete", "true", "staff.csv", rosterHeader + "chief,Chief Name,dept,Physician"}
	preview := admin.upload("preview", form...).fails("", "Nurse Name no longer works as nurse in Ward Name at A Name.", "nurse in Team Name", "Kept your own post").
		omits("Bruno", "Chief Name no longer", "Admin Name")
	admin.upload("apply", form...).fails("INVALID", "/import/preview")
	s.add("STAFF late; late memberOf ward Nurse")
	admin.upload("apply", append(form, "confirm", preview.get("confirmation"))...).fails("CONFLICT")
	s.reads("nurse", onTheWard)

	preview = admin.upload("preview", form...).mentions("Late Name no longer")
	s.pass(time.Hour)
	admin.upload("apply", append(form, "confirm", preview.get("confirmation"))...).fails("")
	s.reads("nurse", "")
	s.reads("late", "")
	s.reads("chief", onTheWard)
	admin.imports("staff.csv", rosterHeader+"nurse,Nurse Name,ward,Nurse")
	s.reads("nurse", onTheWard)
	admin.upload("preview", "complete", "true", "staff.csv", rosterHeader).fails("INVALID", "at least one row")
}

func TestALeaverStaysGoneThroughFHIRAndComesBackThroughARoster(t *testing.T) {
	s := hospitals(t)
	fhir := []string{"institution", "A", "roles", "jobs,1,Nurse", "staff.ndjson", `{"resourceType":"Practitioner","id":"1","name":[{"text":"Ada Model"}]}
{"resourceType":"PractitionerRole","id":"1","practitioner":{"reference":"Practitioner/1"},"code":[{"coding":[{"system":"jobs","code":"1"}]}]}`}
	holds := func(roles string) {
		t.Helper()
		s.op.do(`{node(id:"Practitioner/1"){... on Person{positions{role{name}}}}}`).is(".positions.role.name", roles)
	}
	s.op.imports(fhir...)
	holds("Nurse")
	s.as("admin").imports("complete", "true", "staff.csv", rosterHeader+"chief,Chief Name,dept,Physician")
	s.op.imports(fhir...)
	holds("")
	s.as("admin").imports("staff.csv", rosterHeader+"Practitioner/1,Ada Model,,Nurse,2020-01-01")
	holds("Nurse")
}

func TestEveryBadRowIsNamedAndNothingIsImported(t *testing.T) {
	s := hospitals(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"twin",kind:WARD,name:"Ward Name"}],links:[{source:"twin",relation:"partOf",target:"other"}]}){nodes{id}}`)
	before := s.revision()
	s.op.upload("apply", "confirm", "any", "institution", "A", "good.csv", rosterHeader+"n1,Ada Model,other,Nurse", "staff.csv", rosterHeader+`n2,Bo Model,other,Wizard
n3,Cy Model,other,Nurse,03/04/2031
n4,Di Model,Ward Name,Nurse
n5,Ed Model,other,Nurse,2031-02-30
n6,Flo Model,other,Nurse,2031-05-02,2031-05-01
n7,Gus Model,other,Nurse,,,gus at example.org
n1,Hal Other,other,Nurse
1.23457E+17,Ida Model,other,Nurse
nurse,Jo Stranger,ward,Nurse
bruno,Kim Stranger,ward,Nurse
n8,Lu Model,wardB,Nurse
n9,Model, Mo,other,Nurse,,,mo@example.org
n10,Ned Model,#N/A,Nurse
Total: 13
n11,Oz Model,other,Nurse,46450`).
		fails("INVALID", "unknown role", "3 April or 4 March", "Dept Name \\u003e Ward Name", "no date", "no later than", "e-mail address",
			"but Ada Model at good.csv:2", "format the column as text", "belongs to Nurse Name", "not part of A Name", "quotation marks", "#N/A", "totals", "count of days").
		is("error.problems.row", "2 3 4 5 6 7 8 9 10 11 12 13 14 15 16").is("error.problems.option", "date-order source").omits("wardmesh-upload")
	if s.revision() != before {
		t.Error("something was imported")
	}
	s.op.imports("institution", "A", "date-order", "mdy", "source", "hr", "roles", "roster,Ward Sister,Nurse", "staff.csv",
		rosterHeader+"bruno,Kim Stranger,Dept Name > Ward Name,Ward Sister,03/01/2031")
	s.op.do(`{check(input:{person:"hr/bruno",record:"xray"}){allowed}}`).is(".allowed", "true")
}

func TestAnIdThatLostItsZerosFindsItsPerson(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	admin.imports("staff.csv", rosterHeader+"007,Noor Parable,ward,Nurse")
	admin.imports("staff.csv", rosterHeader+"7,Noor Parable,ward,Nurse\n7.0,Noor Parable,ward,Nurse").is("changes.message", "")
	admin.imports("staff.csv", rosterHeader+"007,Noor Legend,ward,Nurse").is("changes.message", "Noor Parable is now called Noor Legend (007).")
	s.op.do(`{node(id:"007"){id}}`).is(".", "null")
}

func TestAnAdministratorsRosterIsVettedAsTheirs(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	s.as("nurse").upload("preview", "staff.csv", rosterHeader).fails("FORBIDDEN")
	admin.upload("preview", "p.json", `{"resourceType":"Patient","id":"1"}`).fails("FORBIDDEN", "Only the operator")
	admin.upload("preview", "p.ttl", ``).fails("FORBIDDEN", "Only the operator")
	admin.upload("preview", "staff.csv", "id,name,institution,role\nn1,Ada Model,B,Nurse\nn2,Bo Model,Nowhere,Nurse").
		fails("INVALID", "not your institution").is("error.problems.row", "2 3")
	admin.upload("preview", "staff.csv", rosterHeader+"n1,Ada Model,ward,Nurse\nadmin,Admin Name,ward,Physician\nadmin,Admin Name,other,Nurse").
		fails("FORBIDDEN", "widens their own access").is("error.problems.row", "3 4")
	admin.imports("staff.csv", rosterHeader+"admin,Admin Name,,Access administrator,2020-01-01,2031-12-31").is("changes.effect", "end")

	admin.imports("staff.csv", rosterHeader+"bruno,Bruno Renamed Name,other,Surgeon,,,x@example.org\npaula,Paula Name,other,Nurse,,,x@example.org").
		mentions("Kept the name", "Did not set the e-mail address", "New member of staff: Paula Name")
	s.op.do(`{node(id:"bruno"){name}}`).is(".name", "Bruno Name")
	s.op.imports("institution", "A", "staff.csv", rosterHeader+"quinn,Quinn Name,other,Nurse,,,x@example.org")
	if got := s.address("bruno") + s.address("paula") + s.address("quinn"); got != "" {
		t.Errorf("a roster set the address %s", got)
	}
}
