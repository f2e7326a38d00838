package apitest

import (
	"encoding/csv"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

func (s *server) storedActs(patient string) (acts []string) {
	s.Helper()
	entries, err := s.site.Store.Audit(s.Context(), graph.AuditQuery{Patient: patient, Limit: 1000})
	s.ok(err)
	for _, entry := range entries {
		acts = append(acts, answer{t: s.T, body: string(entry.Body)}.get("act"))
	}
	return acts
}

func TestAPatientSeesWhoLooked(t *testing.T) {
	s := hospitals(t)
	s.op.write("lab", "labs", `text:"Fine"`).refused("")
	s.as("paula")
	s.pass(time.Hour)
	s.as("nurse").text("lab")
	if acts := s.storedActs("paula"); !slices.Contains(acts, "read") {
		t.Errorf("a read was answered before it was durable: %v", acts)
	}
	s.as("bruno").do(`{check(input:{record:"xray"}){allowed}}`)
	s.as("tech").do(`{search(text:"xray"){nodes{name}}}`)
	s.as("amara").do(`{whoCanAccess(record:"hiv"){totalCount}}`)
	s.restart()

	const trail = `{auditTrail(filter:{patient:"paula",from:%q,othersOnly:true}){nodes{summary}}}`
	want := []string{
		"Amara Name (physician at A Name) was shown who can reach “Title of hiv”.",
		"Tech Name (technician at A Name) was shown “Title of xray”.",
		"Bruno Name (neurologist at B Name) was told that they may not read “Title of xray”.",
		"Nurse Name (nurse at A Name) was shown “Written”.",
		"Nurse Name (nurse at A Name) read “Written”.",
	}
	s.as("paula").do(trail, s.in(0)).is(".nodes.summary", strings.Join(want, " "))
	s.as("officer").do(trail, s.in(0)).mentions("read “Lab results”").omits("Title", "Written")
	s.as("quinn").do(trail, s.in(0)).is(".nodes.summary", "")
	s.as("officerB").do(`{auditTrail(filter:{person:"bruno",acts:["check"]}){nodes{refused patient{id} records{id}}}}`).is(".nodes.refused", "true").omits("paula", "xray")
	s.as("admin").try(trail, s.in(0)).refused("FORBIDDEN")
	s.op.do(`{auditTrail(filter:{person:"admin",acts:["auditTrail"]}){nodes{refused}}}`).is(".nodes.refused", "true")
}

func TestTheTrailPages(t *testing.T) {
	s := hospitals(t)
	for range 5 {
		s.as("nurse").do(`{check(input:{record:"xray"}){allowed}}`)
	}
	const page = `{auditTrail(filter:{acts:["check"]},first:%d,after:%q){nodes{id} pageInfo{hasNextPage endCursor}}}`
	all := s.as("paula").do(page, 5, "").is(".pageInfo.hasNextPage", "false").all(".nodes.id")
	first := s.as("paula").do(page, 3, "").is(".pageInfo.hasNextPage", "true").is(".nodes.id", strings.Join(all[:3], " "))
	s.as("paula").do(page, 3, first.get(".pageInfo.endCursor")).is(".nodes.id", strings.Join(all[3:5], " "))
}

func TestExports(t *testing.T) {
	s := hospitals(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"cardio",kind:STAFF,name:"=HYPERLINK(\"x\")"}]}){nodes{id}}`)
	s.as("cardio").change(`breakGlass(patient:"paula",reason:"@now, \"Zoë\";+1\n -2"){id}`)
	export := func(who, query string) answer {
		t.Helper()
		return s.call("GET", "/audit/export?act=breakGlass&"+query, "", "Authorization", "Bearer "+s.as(who).token)
	}
	rows, err := csv.NewReader(strings.NewReader(export("officer", "format=csv").hasStatus(200).body)).ReadAll()
	s.ok(err)
	if len(rows) != 2 || rows[1][5] != `'=HYPERLINK("x")` || rows[1][13] != "'@now, \"Zoë\";'+1\n' -2" || !strings.HasPrefix(rows[1][14], "'=") {
		t.Errorf("got %q", rows)
	}
	export("paula", "format=fhir").is("resourceType", "AuditEvent").is("type.code", "110113").is("subtype.code", "breakGlass 110127").
		is("outcome", "0").is("recorded", s.in(0)).is("agent.requestor", "true false").is("entity.what.identifier.value", "paula")
	export("nurse", "").hasStatus(403)
	export("officerB", "patient=paula").hasStatus(404)
	export("officer", "format=pdf").hasStatus(400)
}

func TestHistory(t *testing.T) {
	s := hospitals(t)
	s.as("paula").setMode("PERMISSIVE", "xray")
	s.pass(time.Hour)
	grant := s.as("amara").shared("ACTIVE", "bruno", "xray", 3*day)
	s.pass(4 * time.Hour)
	then := s.in(0) // 14:00 on 3 March
	s.pass(time.Millisecond)
	s.as("paula").change(`revokeGrant(id:%q){id}`, grant)
	s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"dept"}){id}`)
	s.op.change(`retractRecord(id:"lab")`)
	s.add(`RECORD later paula A labs; cardio treats paula from:"2031-01-01T00:00:00Z"`)
	s.pass(day)
	s.restart()

	const readers = `{whoCanAccess(record:"xray",asOf:%q){nodes{person{id} decision{explanation}}}}`
	for _, who := range []string{"paula", "officer"} {
		s.as(who).do(readers, then).is(".nodes.person.id", "amara bruno chief nurse paula tech").mentions("Amara Name gave Bruno Name access")
	}
	s.op.do(readers, s.in(0)).is(".nodes.person.id", "amara cardio paula")
	s.op.do(`{accessibleRecords(person:"nurse",asOf:%q){nodes{id}}}`, then).is(".nodes.id", "address lab xray")
	for asOf, want := range map[string]string{then: "true", start.Format(time.RFC3339): "false", "2020-01-01T00:00:00Z": "false"} {
		s.op.do(`{check(input:{person:"bruno",record:"xray",asOf:%q}){allowed}}`, asOf).is(".allowed", want)
	}
	s.as("amara").try(readers, then).refused("FORBIDDEN")
	s.as("officerB").try(readers, then).refused("NOT_FOUND")
	s.op.try(readers, s.in(time.Second)).refused("INVALID")
}

func TestTheLogOmitsWhatIsOnlyAboutRecordsThatThePatientMayNotKnow(t *testing.T) {
	s := hospitals(t)
	amara, paula := s.as("amara"), s.as("paula")
	note := amara.change(`changeGraph(input:{records:[{name:"Hunch",patient:"paula",holder:"A",segment:"notes",private:true}]}){records{id}}`).get(".records.id")
	amara.share("bruno", note, day).refused("FORBIDDEN")
	s.as("officer").change(`createBlock(input:{patient:"paula",blocked:"bruno",record:%q}){id}`, note)
	const acts = `acts:["createGrant","createBlock"]`
	paula.logged(acts).is(".nodes.act", "")
	s.as("officer").logged(acts).is(".nodes.act", "createBlock createGrant")
	amara.share("bruno", "xray "+note, day).refused("FORBIDDEN")
	paula.logged(acts).is(".nodes.act", "createGrant").omits("Hunch", note)

	s.ok(s.site.Record(t.Context(), graph.AuditEntry{Act: "import", Patient: "paula", Records: []string{note, "xray"}, Detail: "Hunch"}))
	paula.logged(`acts:["import"]`).is(".nodes.records.id", "xray").omits("Hunch")
}
