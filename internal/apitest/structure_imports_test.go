package apitest

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
)

func TestABirthInTheFutureIsRefusedOnEveryPath(t *testing.T) {
	s := hospitals(t)
	const future = "is in the future"
	s.as("admin").changeMap(`nodes:[{kind:PATIENT,name:"Not Yet",born:"2999-01-01"}]`).refused("INVALID", "nodes[0]", future)
	s.as("admin").changeMap(`nodes:[{id:"paula",kind:PATIENT,name:"Paula Name",born:"2031-03-05"}]`).refused("INVALID", future)
	s.as("admin").changeMap(`nodes:[{kind:PATIENT,name:"Just Born",born:"2031-03-03"}]`).refused("")
	s.op.upload("preview", "institution", "A", "export.ndjson", annWith(`"birthDate":"2999-01-01",`)).mentions("Patient/ann", future)
	s.as("admin").upload("preview", "stays.csv", "patient id,name,born,ward,admitted\n9,Not Yet,2032-01-01,Ward Name,2031-03-01\n").mentions("stays.csv", future)
	s.op.upload("preview", "graph.ttl", s.withBirth("2999-01-01")).mentions(future)
}

func TestAnArchiveBringsNoBirthInTheFuture(t *testing.T) {
	s, archive := hospitals(t), newStandIn(t)
	archive.has("1.1 new-1 New^Nora 29990101")
	s.sync(s.connect(archive.base, ""), "1 1 0 1 0")
	_, nora := s.filed("1.1")
	s.op.do(`{node(id:%q){... on Person{born}}}`, nora).is(".born", "null")
}

// withBirth is a graph file that gives Paula a date of birth.
func (s *server) withBirth(day string) string {
	s.op.changeMap(`nodes:[{id:"paula",kind:PATIENT,name:"Paula Name",born:"1970-02-03"}]`).refused("")
	return strings.Replace(s.op.download("/export/graph").hasStatus(200).body, "1970-02-03", day, 1)
}

func TestAStoredBirthInTheFutureStillOpensAndCanBeCorrected(t *testing.T) {
	s := hospitals(t)
	_, err := s.site.Update(s.Context(), func(state site.State) (*graph.Change, error) {
		node := *state.Graph.Vertex("paula").Node
		node.Born = time.Date(2999, 1, 1, 0, 0, 0, 0, time.UTC)
		return &graph.Change{Actor: graph.Actor{Operator: true}, Facts: []graph.Fact{&node}}, nil
	})
	s.ok(err)
	s.restart()
	s.as("paula").change(`setDefaultMode(patient:"paula",mode:LOCAL){id}`)
	s.as("admin").changeMap(`nodes:[{id:"paula",kind:PATIENT,name:"Paula Right",born:"2999-01-01"}]`).refused("")
	s.as("admin").changeMap(`nodes:[{id:"paula",kind:PATIENT,name:"Paula Right",born:"1999-01-01"}]`).refused("", "1 January 1999")
}

func TestARosterFindsStaffByTheNumberGivenOnScreen(t *testing.T) {
	s := hospitals(t)
	admin := s.as("admin")
	nell := admin.changeMap(`nodes:[{kind:STAFF,name:"Wrongly Typed",numbers:[{value:"E-17"}]}]`).refused("").get(".nodes.id")
	roster := []string{"roster.csv", "id,name,role,ward\nE-17,Nell Newcomer,Nurse,Ward Name\n"}
	admin.upload("preview", roster...).mentions("belongs to Wrongly Typed")
	admin.changeMap(`nodes:[{id:%q,kind:STAFF,name:"Nell Newcomer"}]`, nell).refused("")
	admin.imports(roster...)
	s.op.do(`{search(text:"newcomer"){nodes{id}}}`).is(".nodes.id", nell)
	s.reads(nell, "xray lab address")
}

func TestAnImportGoesThroughOnceThePatientIsCorrected(t *testing.T) {
	s := hospitals(t)
	s.uploadFHIR(`{"resourceType":"Patient","id":"ann","birthDate":"1950-01-01","name":[{"text":"Wrongly Typed"}]}`)
	ann := annWith(`"birthDate":"1980-05-06",`)
	s.op.upload("preview", "export.ndjson", ann).mentions("Correct details")
	s.op.changeMap(`nodes:[{id:"Patient/ann",kind:PATIENT,name:"Ann Example",born:"1980-05-06"}]`).refused("")
	s.uploadFHIR(ann)
}

func TestAnImportKeepsALastDayAndAShiftAndStillEndsThePost(t *testing.T) {
	s := hospitals(t)
	load := func(period string) {
		s.uploadFHIR(`{"resourceType":"Organization","id":"o","name":"Imported Hospital"}`,
			`{"resourceType":"Practitioner","id":"p","name":[{"text":"Ida Imported"}]}`,
			fmt.Sprintf(`{"resourceType":"PractitionerRole","id":"r",%s"practitioner":{"reference":"Practitioner/p"},"organization":{"reference":"Organization/o"},`+
				`"code":[{"coding":[{"system":"http://terminology.hl7.org/CodeSystem/practitioner-role","code":"nurse"}]}]}`, period))
	}
	const posts = `{links(node:"Practitioner/p"){nodes{until shift{start}}}}`
	load("")
	s.op.changeMap(`editLinks:[{id:%q,lastDay:"2031-04-30",%s}]`, s.linkOf("Practitioner/p", "memberOf"), nightShift).refused("")
	load("")
	s.op.do(posts).is(".nodes.until", "2031-05-01T00:00:00Z").is(".nodes.shift.start", "22:00")
	load(`"period":{"end":"2031-04-10T12:00:00Z"},`)
	s.op.do(posts).mentions("2031-04-10T12:00").is(".nodes.shift.start", "22:00")
	s.op.changeMap(`removeNodes:["Practitioner/p"]`).refused("CONFLICT", "came from another system")
}

func TestAPostThatAwaitsConfirmationIsListedAndCannotBeEdited(t *testing.T) {
	s := hospitals(t)
	ehr := s.service("ehr", "A", "REGISTER")
	asked := ehr.draw("nurse memberOf other AccessAdmin")
	s.as("admin").do(`{links(node:"other"){nodes{id}}}`).mentions(asked)
	ehr.changeMap(`editLinks:[{id:%q,lastDay:""}]`, asked).refused("CONFLICT", "waits for confirmation")
	post := s.linkOf("officer", "memberOf")
	ehr.changeMap(`editLinks:[{id:%q,lastDay:"2031-04-01"}]`, post).refused("")
	ehr.changeMap(`editLinks:[{id:%q,lastDay:""}]`, post).refused("FORBIDDEN", "Only a person")
	ehr.changeMap(`editLinks:[{id:%q,role:"AccessAdmin"}]`, s.linkOf("tech", "memberOf")).refused("", "once a person has confirmed it")
	s.pass(8 * day)
	s.as("admin").do(`{links(node:"other"){nodes{id}}}`).omits(asked)
}

func TestAGraphFileKeepsANodeRemoved(t *testing.T) {
	s := hospitals(t)
	s.add(`WARD oops; oops partOf A`)
	s.pass(time.Hour)
	s.op.changeMap(`removeNodes:["oops"]`).refused("")
	file := s.withBirth("1970-02-03")
	t.Run("at another site", func(t *testing.T) {
		other := newServer(t)
		other.pass(time.Hour)
		other.op.imports("graph.ttl", file)
		other.op.do(`{search(text:"oops"){totalCount}}`).is(".totalCount", "0")
		other.op.do(`{node(id:"oops"){name}}`).is(".name", "Oops Name")
	})
}
