package apitest

import (
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
)

func TestAGranteeReadsAnImportedResult(t *testing.T) {
	s, pia := withPia(t)
	pia.shared("ACTIVE", "bruno", "Observation/k", day)
	s.restart()
	got := s.as("bruno").read("Observation/k").is(".hasContent", "true").is(".content.notices", "")
	got.mentions(`"value":"5.9 mmol/L"`, `"abnormal":true`)
	for _, part := range []string{"5.9 mmol/L", "3.5", "5.1", "igh"} {
		if !strings.Contains(got.get(".text"), part) {
			t.Errorf("the text lacks %q: %s", part, got.get(".text"))
		}
	}
	s.logged("bruno", "read").is(".nodes.records.id", "Observation/k")
	for _, c := range []*client{s.op, s.as("officer")} {
		c.do(`{accessibleRecords(person:"bruno",patient:"Patient/pia"){nodes{id text hasContent contentVersion content{notices}}}}`).is(".nodes.id", "Observation/k").
			is(".nodes.text", "null").is(".nodes.content", "null").is(".nodes.contentVersion", "null").is(".nodes.hasContent", "false")
	}
}

func TestAReportShowsOnlyTheResultsThatItsReaderMayRead(t *testing.T) {
	s, pia := withPia(t)
	pia.read("DiagnosticReport/r").mentions("5.9 mmol/L", "reactive", "Repeat in a week.").is(".content.attachments.title", "Printed report")
	s.logged("Patient/pia", "read").is(".nodes.records.id", "DiagnosticReport/r Observation/hiv Observation/k")
	printed := pia.read("DiagnosticReport/r").get(".content.attachments.url")

	pia.shared("ACTIVE", "bruno", "DiagnosticReport/r Observation/k", day)
	bruno := s.as("bruno")
	hidden := bruno.read("DiagnosticReport/r").mentions("5.9 mmol/L", "not shown").omits("HIV", "reactive", "Observation/hiv")
	bruno.download(printed).fails("NOT_FOUND") // The printed form repeats the hidden result.
	s.logged("bruno", "read").is(".nodes.records.id", "DiagnosticReport/r Observation/k")

	same := func(when string) {
		t.Helper()
		if got := bruno.read("DiagnosticReport/r"); got.body != hidden.body {
			t.Errorf("%s the report is\n%s\nand not\n%s", when, got.body, hidden.body)
		}
	}
	pia.shared("ACTIVE", "bruno", "Observation/hiv", day, "form:DEIDENTIFIED")
	same("with a de-identified grant on the result")
	pia.shared("ACTIVE", "bruno", "Observation/hiv", time.Hour)
	bruno.read("DiagnosticReport/r").mentions("reactive").omits("not shown")
	bruno.download(printed).hasStatus(200)
	s.pass(time.Hour)
	same("after the grant on the result has expired")
	pia.shared("ACTIVE", "bruno", "Observation/hiv", time.Hour)
	s.op.change(`retractRecord(id:"Observation/hiv")`)
	same("after the result was retracted")
}

func TestContentShowsNothingOfAnotherPatient(t *testing.T) {
	s, _ := withPia(t)
	s.importContent("", `{"resourceType":"Patient","id":"ole","name":[{"text":"Ole Other"}]}`,
		resourceOf("ole", "Observation", "his", "Sodium", `"status":"final","valueString":"ole-is-fine"`),
		resourceOf("pia", "DiagnosticReport", "mixed", "Mixed up", `"status":"final","result":[{"reference":"Observation/his"}],"performer":[{"reference":"Patient/ole"}]`))
	s.add(`amara treats Patient/pia; amara treats Patient/ole`)
	s.as("amara").read("Observation/his").mentions("ole-is-fine")
	s.as("amara").read("DiagnosticReport/mixed").mentions("not shown").omits("Sodium", "ole-is-fine", "Ole")
}

func TestATitleThatContentShowsIsInTheTrail(t *testing.T) {
	s, pia := withPia(t)
	s.importContent("", resourceOf("pia", "ServiceRequest", "ask", "Referral", `"status":"active","reasonReference":[{"reference":"Condition/why"}]`))
	pia.shared("ACTIVE", "bruno", "ServiceRequest/ask Condition/why", day)
	s.as("bruno").read("ServiceRequest/ask").mentions("Tiredness")
	s.logged("bruno", "read").is(".nodes.records.id", "ServiceRequest/ask")
	s.logged("bruno", "see").mentions("Condition/why")
}

func TestADeidentifiedReaderGetsNoContent(t *testing.T) {
	s, pia := withPia(t)
	const preview = `{previewGrant(input:{grantee:%q,records:["DiagnosticReport/r"],until:%q}){deidentified records{record{hasContent}}}}`
	pia.do(preview, "bruno", s.in(day)).is(".deidentified", "false").is(".records.record.hasContent", "true")
	pia.do(preview, "researcher", s.in(day)).is(".deidentified", "true")

	s.importContent("", documentOf("pia", "d", attached("Letter", "application/pdf", smallPDF)))
	url, researcher := pia.read("DocumentReference/d").get(".content.attachments.url"), s.as("researcher")
	pseudonym := researcher.hiddenPseudonyms(pia.shared("ACTIVE", "researcher", "DocumentReference/d", day), hiddenIDs{})["record"]
	researcher.read(pseudonym).is(".text", "null").is(".content", "null").is(".hasContent", "false").is(".contentVersion", "null")
	researcher.download(url).fails("NOT_FOUND")
	researcher.download(strings.Replace(url, "DocumentReference%2Fd", pseudonym, 1)).fails("NOT_FOUND")
	s.logged("researcher", "read").is(".nodes.refused", "true true true")
}

func TestAnAmendedResultShowsAsAmended(t *testing.T) {
	s, pia := withPia(t)
	first := pia.read("Observation/k")
	s.pass(time.Hour)
	s.importPia()
	// Another export may order the members differently.
	s.importContent("", strings.Replace(potassium("final", "5.9"), `"value":5.9,"unit":"mmol/L"`, `"unit":"mmol/L", "value":5.9`, 1))
	pia.read("Observation/k").is(".text", first.get(".text"))
	s.importContent("", potassium("final", "5.9"))

	s.pass(time.Hour)
	events := pia.subscribe()
	s.importContent("", potassium("amended", "5.4"))
	events.firesNow()
	amended := pia.read("Observation/k").mentions("5.4 mmol/L", "was amended", "2031-03-03 at 11:00").omits("5.9")
	if amended.get(".contentVersion") == first.get(".contentVersion") {
		t.Error("the content's version has not changed")
	}
	pia.read("DiagnosticReport/r").mentions("5.4 mmol/L", "amended")

	s.pass(time.Hour)
	revision := s.revision()
	s.importContent("", potassium("amended", "5.4"))
	if pia.read("Observation/k").is(".text", amended.get(".text")); s.revision() != revision {
		t.Error("a repeat of the import was committed")
	}
}

func TestAReadThatAnImportOvertakesGivesNothing(t *testing.T) {
	s, _ := withPia(t)
	service, pia := sharing.New(s.site), graph.Actor{Person: "Patient/pia"}
	seen, err := service.FindToRead(t.Context(), pia, "Observation/k")
	s.ok(err)
	s.importContent("", potassium("amended", "5.4"))
	if reading, err := service.Read(t.Context(), pia, seen); reading != nil || !fault.Is(err, fault.Conflict) {
		t.Errorf("got %v and %v", reading, err)
	}
}

func TestSavedTextReadsBackAsItWasSaved(t *testing.T) {
	s, pia := withPia(t)
	const save = `changeGraph(input:{records:[{id:"Patient/pia/demographics",name:"Details",patient:"Patient/pia",holder:"A",segment:"demographics",text:%q}]}){records{id}}`
	pia.change(save, "I have moved.")
	s.importPia()
	pia.read("Patient/pia/demographics").is(".text", "I have moved.").is(".content.savedText", "I have moved.").mentions("Pia Example")
	pia.change(save, "")
	if got := pia.read("Patient/pia/demographics").get(".text"); !strings.Contains(got, "Pia Example") {
		t.Errorf("without saved text, the text is %q", got)
	}
}

func TestReadingIsLoggedEvenWithNothingToRead(t *testing.T) {
	s := hospitals(t)
	s.add(`RECORD blank paula A labs text:""; RECORD written paula A labs text:"Fine"`)
	amara := s.as("amara")
	for record, want := range map[string]string{"lab": "false", "blank": "false", "written": "true"} {
		amara.do(`{node(id:%q){...on Record{hasContent contentVersion}}}`, record).is(".hasContent", want)
	}
	amara.do(`{accessibleRecords{nodes{name hasContent contentVersion}}}`)
	s.logged("amara", "read").is(".nodes", "")
	amara.read("lab").is(".text", "null").is(".content.savedText", "null").is(".content.sections", "")
	s.logged("amara", "read").is(".nodes.records.id", "lab")
	amara.read("blank").mentions(`"text":""`)
}

func TestASiteRemembersWhetherItKeepsContent(t *testing.T) {
	s := hospitals(t)
	s.importContent("none", piasResource, potassium("final", "5.9"))
	s.restart()
	s.importPia()
	pia := s.asImported("pia")
	pia.read("Observation/hiv").is(".text", "null").is(".hasContent", "false")
	s.logged("Patient/pia", "read").is(".nodes.records.id", "Observation/hiv")
	pia.do(`{previewGrant(input:{grantee:"bruno",records:["Observation/k"],until:%q}){records{record{hasContent}}}}`, s.in(day)).is(".records.record.hasContent", "false")

	s.importContent("keep", potassium("final", "5.9"))
	s.importPia()
	pia.read("Observation/hiv").mentions("reactive").is(".content.notices", "")

	s.importContent("none", potassium("amended", "5.4"))
	pia.read("Observation/k").is(".text", "null")
	if kept, err := s.site.Store.Documents(t.Context(), "contents", "Observation/k"); err != nil || len(kept) > 0 {
		t.Errorf("the store still has %d documents: %v", len(kept), err)
	}
}

func TestASiteWithoutTheSettingKeepsNothingUntilTold(t *testing.T) {
	s := hospitals(t)
	_, err := s.site.Update(t.Context(), func(site.State) (*graph.Change, error) {
		return &graph.Change{Documents: []graph.Document{site.Switches.Delete(site.KeepsContent)}}, nil
	})
	s.ok(err)
	s.restart()
	s.importPia()
	s.asImported("pia").read("Observation/k").is(".text", "null")
	s.importContent("keep", potassium("final", "5.9"))
	s.asImported("pia").read("Observation/k").mentions("5.9 mmol/L")
}

func TestAPartnersStaffReadContentUnderTheirOwnAccess(t *testing.T) {
	holder, home := partnered(t)
	holder.importPia()
	holder.asImported("pia").shared("ACTIVE", bruno, "DiagnosticReport/r Observation/k", day)
	home.as("bruno").do(`{partnerRecordText(partner:"north",record:"DiagnosticReport/r"){text}}`).mentions("5.9 mmol/L", "not shown").omits("HIV", "reactive")
	holder.logged(bruno, "read").is(".nodes.records.id", "DiagnosticReport/r Observation/k")
}
