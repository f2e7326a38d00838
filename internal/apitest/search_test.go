package apitest

import (
	"fmt"
	"testing"
	"time"
)

func init() {
	// The chart only orders what is found, which the tests below look at.
	hiddenParts = append(hiddenParts, hiddenPart{calls: `search(text:$record,chart:$patient)`, idle: "search.chart"})
}

// measured gives Amara a second patient, and both a few records of the same titles.
func measured(t *testing.T) *server {
	s := hospitals(t)
	s.add(`PATIENT otto; otto admittedTo ward; amara treats otto`)
	s.op.change(`changeGraph(input:{nodes:[{id:"A",kind:INSTITUTION,name:"A Name",timeZone:"America/Los_Angeles"}]}){nodes{id}}`)
	var records []string
	for _, r := range [][4]string{
		{"bp2016", "paula", "Blood Pressure", "2016-05-03T00:00:00Z"},
		{"bp2019", "paula", "Blood Pressure", "2019-05-03T00:00:00Z"},
		{"bpEve", "paula", "Blood Pressure", "2019-01-01T03:00:00Z"}, // New Year's Eve at its holder.
		{"bpOtto", "otto", "Blood Pressure", "2019-09-20T18:00:00Z"},
		{"chest", "paula", "Chest X-ray", "2020-03-09T18:00:00Z"},
		{"chestOtto", "otto", "Chest X-ray", "2021-03-09T18:00:00Z"},
	} {
		records = append(records, fmt.Sprintf(`{id:%q,patient:%q,name:%q,date:%q,holder:"A",segment:"labs"}`, r[0], r[1], r[2], r[3]))
	}
	s.op.change(`changeGraph(input:{records:%v}){records{id}}`, records)
	return s
}

func (c *client) searches(text, ids string, more ...any) {
	c.Helper()
	c.do(`{search(text:%q,%s){nodes{id}}}`, text, fmt.Sprint(more...)).is(".nodes.id", ids)
}

func (s *server) number(patient, number string) {
	s.Helper()
	s.op.change(`changeGraph(input:{nodes:[{id:%q,kind:PATIENT,name:"Patient %[1]s",identifiers:[%q]}]}){nodes{id}}`, patient, number)
}

func TestSearchTakesWordsFromPatientTitleAndDate(t *testing.T) {
	s := measured(t)
	for _, c := range []*client{s.as("amara"), s.op} {
		for text, ids := range map[string]string{
			"blood pressure":             "bpOtto bp2019 bpEve bp2016",
			"Paula x-ray":                "chest",
			"x-ray NO-OTTO":              "chestOtto",
			"blood pressure 2019":        "bpOtto bp2019",
			"pressure 2018":              "bpEve",
			"2019 paula":                 "bp2019",
			"Blood Pressure, 3 May 2019": "bp2019",
			"pressure 2019-09":           "bpOtto",
			"otto sept":                  "bpOtto",
			"2016":                       "bp2016",
			"pressure 2 may":             "",
			"paula name":                 "paula",
			"sep":                        "",
			"quinn x-ray":                "",
		} {
			c.searches(text, ids)
		}
	}
	s.as("bruno").searches("paula x-ray", "")
	s.as("officer").searches("paula 2019", "")
}

func TestARecordHasOneDayWhichIsThatOfItsHolder(t *testing.T) {
	s := hospitals(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"A",kind:INSTITUTION,name:"A Name",timeZone:"America/Los_Angeles"}]}){changes}`)
	s.add(`RECORD timed paula A labs date:"2019-05-03T01:00:00Z"; RECORD untimed paula A labs date:"2019-05-03T00:00:00Z"`)
	for id, want := range map[string]string{"timed": "2019-05-02", "untimed": "2019-05-03"} {
		s.as("paula").do(`{node(id:%q){...on Record{day}}}`, id).is(".day", want)
		s.as("paula").searches(want, id)
	}
}

func TestSearchPutsTheOpenChartFirstAndPagesInThatOrder(t *testing.T) {
	s := measured(t)
	s.add(`STAFF chester`)
	amara := s.as("amara")
	amara.searches("ches", "chester chestOtto chest")
	amara.searches("ches", "chester chest chestOtto", `chart:"paula"`)
	amara.searches("ches", "chester chestOtto chest", `chart:"ward"`)
	page := amara.do(`{search(text:"pressure",chart:"paula",first:2){nodes{id} pageInfo{endCursor}}}`).is(".nodes.id", "bp2019 bpEve")
	amara.searches("pressure", "bp2016 bpOtto", fmt.Sprintf(`chart:"paula",after:%q`, page.get(".pageInfo.endCursor")))
}

func TestSearchKnowsADeidentifiedRecordOnlyByItsPseudonyms(t *testing.T) {
	s := measured(t)
	paula, bruno := s.as("paula"), s.as("bruno")
	paula.shared("ACTIVE", "bruno", "bp2016", time.Hour, "form:DEIDENTIFIED")
	masked := bruno.do(`{accessibleRecords{nodes{id name ...on Record{patient{name}}}}}`)
	id, name := masked.get(".nodes.id"), masked.get(".nodes.name")
	bruno.searches(masked.get(".nodes.patient.name")+" "+name, id)
	for _, word := range []string{"paula", "no-paula", "2016-05", "may", "pressure"} {
		bruno.searches(name+" "+word, "")
	}

	// Once he knows her by name, opening her chart must not move the masked record.
	s.add(`bruno treats quinn; RECORD quinnLab quinn B labs`)
	s.op.change(`changeGraph(input:{records:[{id:"quinnLab",patient:"quinn",holder:"B",segment:"labs",name:%q,date:"2020-01-01T00:00:00Z"}]}){records{id}}`, name)
	paula.shared("ACTIVE", "bruno", "chest", time.Hour)
	bruno.searches(name, "quinnLab "+id, `chart:"paula"`)
}

func TestSearchFindsANumberInAnyCase(t *testing.T) {
	s := measured(t)
	s.number("paula", "urn:mrn|DEMO-0001")
	amara := s.as("amara")
	for _, text := range []string{"DEMO-0001", " demo-0001 ", "URN:MRN|Demo-0001"} {
		amara.searches(text, "paula")
	}
	s.as("bruno").searches("demo-0001", "")

	s.number("quinn", "demo-0001")
	amara.searches("demo-0001", "paula") // Quinn is hidden, and changes nothing.
	s.op.searches("demo-0001", "quinn paula")
	s.op.searches("DEMO-0001", "paula quinn")
}

func TestParticularsAreToldOnlyToThoseWhoTreatOrEdit(t *testing.T) {
	s := measured(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"paula",kind:PATIENT,name:"Paula Name",born:"1970-01-02",
		identifiers:["ssn|4711","urn:wardmesh:institution:A|A-123456"]}]}){nodes{id}}`)
	const ask = `{node(id:%q){description ...on Person{identifiers number born}}}`
	for _, who := range []string{"amara", "nurse", "admin"} {
		s.as(who).do(ask, "paula").is(".number", "A-123456").is(".born", "1970-01-02").mentions("ssn|4711").
			is(".description", "Born 2 January 1970, number ending 3456")
	}
	s.op.do(ask, "paula").is(".number", "4711")
	s.as("paula").do(ask, "paula").is(".number", "4711").is(".born", "1970-01-02")
	s.as("officer").do(ask, "paula").is(".born", "1970-01-02").omits("A-123456", "4711")

	// A share gives neither, and one who is not told cannot tell that there is anything to tell.
	const untold = `"identifiers":[],"number":null,"born":null`
	s.as("paula").shared("ACTIVE", "bruno", "chest", time.Hour)
	s.as("bruno").do(ask, "paula").mentions(untold).omits("1970", "3456")
	s.as("paula").shared("ACTIVE", "nurseB", "address", time.Hour, "form:DEIDENTIFIED")
	s.as("nurseB").do(`{nodes(kind:PATIENT){nodes{description ...on Person{identifiers number born}}}}`).mentions(untold).omits("1970", "3456")

	for who, number := range map[string]string{"amara": "no-amara", "admin": "no-amara", "adminB": "null", "nurse": "null", "paula": "null"} {
		s.as(who).do(ask, "amara").is(".number", number)
	}
}

func TestNamesakesInTheDirectoryDiffer(t *testing.T) {
	s := hospitals(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"A",kind:INSTITUTION,name:"St Mary",timeZone:"Europe/Dublin"},{id:"B",kind:INSTITUTION,name:"ST MARY"},
		{id:"nurse",kind:STAFF,name:"Sam Same"},{id:"nurse2",kind:STAFF,name:"Sam Same"}]}){nodes{id}}`)
	const ask = `{search(text:%q){nodes{description}}}`
	s.as("amara").do(ask, "mary").mentions("Europe/Dublin, Dept Name, Other Name and others, number ending no-A", "· WardB Name, number ending no-B")
	s.as("amara").do(ask, "sam same").mentions(`"Nurse, St Mary · Ward Name"`, `"Nurse, St Mary · Other Name"`)
	s.as("admin").do(ask, "sam same").mentions("Other Name, number ending rse2")
	s.as("amara").do(ask, "cardio").is(".nodes.description", "Cardiologist, St Mary")
}

func TestAnEmergencyAndARequestTakeANumberInAnyCase(t *testing.T) {
	s := hospitals(t)
	s.number("paula", "DEMO-00a1")
	const open = `breakGlass(patient:%q,reason:"Collapsed"){patient{id}}`
	s.as("bruno").change(`requestAccess(patient:"demo-00A1",reason:"Referral")`)
	s.as("paula").do(`{cases{nodes{kind}}}`).is(".nodes.kind", "ACCESS_REQUEST")
	cardio := s.as("cardio")
	cardio.change(open, " demo-00a1 ").is(".patient.id", "paula")

	// The spelling decides between two numbers, and nobody guesses where it does not.
	s.add(`PATIENT otto; RECORD ottoLab otto A labs`)
	s.number("otto", "DEMO-00A1")
	cardio.change(open, "DEMO-00A1").is(".patient.id", "otto")
	cardio.attempt(open, "demo-00a1").refused("INVALID", "Several patients")
}

func TestAHiddenNumberDoesNotStandBetweenAnAgentAndTheirPatient(t *testing.T) {
	s := hospitals(t)
	s.number("paula", "DEMO-1")
	s.number("quinn", "demo-1")
	s.as("paula").draw(`rita actsFor paula indirect:true`)
	s.as("rita").change(`breakGlass(patient:"demo-1",reason:"Collapsed"){patient{id}}`).is(".patient.id", "paula")
}
