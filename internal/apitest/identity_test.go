package apitest

import (
	"fmt"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// register takes the fields of one patient.
func (c *client) register(fields string) answer {
	c.Helper()
	return c.attempt(`changeGraph(input:{nodes:[{kind:PATIENT,%s}]}){nodes{id name}}`, fields)
}

// withAlias is hospitals where A's own system knows Paula as "his/1".
func withAlias(t *testing.T) (*server, *client) {
	s := hospitals(t)
	his := s.service("his", "A", "REGISTER CHECK LIST")
	his.register(`id:"his/1",name:"NAME, Paula",born:"1970-01-02",identifiers:["mrn|no-paula","ssn|4711"]`).refused("").is(".nodes.id", "paula").is(".nodes.name", "Paula Name")
	return s, his
}

// duplicates asserts the pairs that someone is shown, each as the names of its charts and whether it has a case.
func (s *server) duplicates(actor graph.Actor, want ...string) []view.Duplicate {
	s.Helper()
	state, err := s.site.Current(s.Context())
	s.ok(err)
	pairs := view.For(state.World, actor).Duplicates()
	var got []string
	for _, pair := range pairs {
		got = append(got, fmt.Sprintf("%s > %s: %v", pair.Patient.Name, pair.Into.Name, pair.Case != nil))
	}
	if strings.Join(got, "; ") != strings.Join(want, "; ") {
		s.Fatalf("the duplicates are %q, want %q", got, want)
	}
	return pairs
}

// state has the operator import facts as a graph file states them.
func (s *server) state(facts ...graph.Fact) sharing.GraphImported {
	s.Helper()
	imported, err := sharing.New(s.site).ImportGraph(s.Context(), false, func(access.World) (stated []sharing.Stated, _ error) {
		for _, fact := range facts {
			stated = append(stated, sharing.Stated{Fact: fact, Place: fact.Key()})
		}
		return stated, nil
	})
	s.ok(err)
	return imported
}

func (c *client) finds(text, ids string) {
	c.Helper()
	c.do(`{search(text:%q){nodes{id}}}`, text).is(".nodes.id", ids)
}

func TestAnAliasNamesItsChart(t *testing.T) {
	s, his := withAlias(t)
	his.edit(`RECORD ecg his/1 A procedures; his/1 admittedTo other`).refused("")
	s.restart()
	his = &client{s, his.token}
	s.op.do(`{nodes(kind:PATIENT){nodes{id}}}`).is(".nodes.id", "paula quinn")
	s.reads("paula", "address bill diary ecg hiv lab xray")
	s.reads("nurse2", "address ecg lab xray")
	s.as("amara").do(`{node(id:"his/1"){id}}`).is(".id", "paula")
	s.as("admin").do(`{node(id:"his/1"){description}}`).mentions("2 January 1970")
	s.as("nurse").do(`{accessibleRecords(patient:"his/1"){totalCount}}`).is(".totalCount", "4")
	for _, asker := range []*client{s.op, his, s.as("paula")} {
		asker.do(`{check(input:{person:"his/1",record:"diary"}){allowed}}`).is(".allowed", "true")
	}
	his.authZEN("evaluation", `%s,%s,"action":{"name":"read"}`, user("his/1"), resource("lab")).is("decision", "true")
	for _, text := range []string{"his/1", "4711", "ssn|4711", "no-paula"} {
		s.as("amara").finds(text, "paula")
		s.as("bruno").finds(text, "")
	}
	s.as("bruno").do(`{node(id:"his/1"){id}}`).is(".", "null")
	for _, text := range []string{"his/1", "4711", "no-paula"} {
		s.as("bruno").change(`breakGlass(patient:%q,reason:"Collapsed"){patient{id}}`, text).is(".patient.id", "paula")
	}

	his.register(`id:"his/1",name:"Paula Marsh"`).refused("").is(".nodes.id", "paula").is(".nodes.name", "Paula Marsh")
	s.as("amara").finds("Paula Name", "")
}

func TestAJoinIsUndoneLikeAnyMerge(t *testing.T) {
	s, his := withAlias(t)
	his.edit(`RECORD ecg his/1 A procedures; his/1 admittedTo other`).refused("")
	join := s.op.do(`{cases(open:false){nodes{id state}}}`).is(".nodes.state", "ACCEPTED").get(".nodes.id")
	undo := s.as("officer").change(`proposeUnmerge(merge:%q,reason:"Her twin"){id}`, join).get(".id")
	s.as("admin").settle(undo, true).refused("")
	s.reads("paula", "address bill diary hiv lab xray")
	s.reads("nurse2", "ecg")
	s.op.do(`{node(id:"his/1"){id}}`).is(".id", "his/1")
	his.register(`id:"his/1",name:"Paula Name",identifiers:["mrn|no-paula"]`).refused("").is(".nodes.id", "his/1")
	s.duplicates(graph.Actor{Operator: true})
}

func TestRegisteringAKnownPatientByHand(t *testing.T) {
	s, _ := withAlias(t)
	admin := s.as("admin")
	admin.register(`name:"Paula Name",identifiers:["ssn|4711"]`).refused("").is(".nodes.id", "paula")
	admin.register(`name:"Otto Name",identifiers:["ssn|4711"]`).refused("CONFLICT", "nodes[0]", "Paula Name", "another name")
	admin.register(`name:"Paula Name",born:"1971-01-02",identifiers:["ssn|4711"]`).refused("CONFLICT", "another date of birth")
	s.as("nurse").register(`name:"Otto Name",identifiers:["ssn|4711"]`).refused("POLICY_REFUSED")

	second := admin.register(`name:"P. Name"`).refused("").get(".nodes.id")
	admin.register(fmt.Sprintf(`id:%q,name:"Otto Name",identifiers:["ssn|4711"]`, second)).refused("CONFLICT", "another name")
	admin.register(fmt.Sprintf(`id:%q,name:"P. Name",identifiers:["ssn|4711"]`, second)).refused("").is(".nodes.id", second)
	s.duplicates(graph.Actor{Person: "nurse"})
	s.duplicates(graph.Actor{Person: "adminB"})
	merge := s.duplicates(graph.Actor{Person: "officer"}, "P. Name > Paula Name: true")[0].Case.ID
	admin.settle(merge, true).refused("NOT_FOUND")
	s.pass(30 * day)
	s.as("officer").settle(merge, false).refused("")
	s.duplicates(graph.Actor{Person: "officer"})
}

func TestAHiddenPatientsIdentifierAnswersLikeAnUnknownOne(t *testing.T) {
	s, _ := withAlias(t)
	for _, fields := range []string{`name:"Paula Name",identifiers:["ssn|4711"]`, `name:"Otto Name",identifiers:["mrn|no-paula"]`} {
		id := s.as("adminB").register(fields).refused("").omits(`"paula"`).get(".nodes.id")
		s.as("adminB").do(`{node(id:%q){description}}`, id).omits("1970")
	}
	s.as("officerB").do(`{cases(open:false){totalCount}}`).is(".totalCount", "0")
	s.duplicates(graph.Actor{Person: "officerB"})
	state, err := s.site.Current(s.Context())
	s.ok(err)
	if pairs := view.For(state.World, graph.Actor{Operator: true}).Duplicates(); len(pairs) != 2 || pairs[0].Into.ID != "paula" || pairs[1].Into.ID != "paula" {
		t.Errorf("the operator's duplicates are %+v, want both new charts beside Paula's", pairs)
	}
}

func TestAStudyFindsTheChartFromASpreadsheetButNotACopiedIdentifier(t *testing.T) {
	s, archive := hospitals(t), newStandIn(t)
	s.op.imports("stays.csv", "patient id,name,institution,ward\n5001,Ina Quill,A,ward\n")
	decoy := s.as("adminB").register(`name:"Eva Reed",identifiers:["mrn|5002"]`).refused("").get(".nodes.id")
	archive.has("1.1 5001 Quill^Ina 19800102\n1.2 5002 Reed^Eva -")
	id := s.connect(archive.base, `issuer:"mrn"`)
	s.sync(id, "2 2 0 1 0")
	s.filedUnder("1.1", "5001")
	if _, patient := s.filed("1.2"); patient == decoy {
		t.Error("another institution attracted a study by copying its identifier")
	}
	s.duplicates(graph.Actor{Operator: true}, "Eva Reed > Eva Reed: true")
	archive.has("1.1 5001 Quill^Ina 19800102\n1.2 5002 Reed^Eva -\n1.3 5001 Quill^Ina -")
	s.sync(id, "3 1 0 0 0")
	s.filedUnder("1.3", "5001")
	s.op.imports("stays.csv", "patient id,name,institution,ward\n5001,I. Quill,A,other\n")
	s.as("nurse2").finds("mrn|5001", "5001")
}

func TestAGraphFileJoinsItsPatientsToTheChartsHere(t *testing.T) {
	s := hospitals(t)
	patient := func(id, name, identifier string, former ...string) *graph.Node {
		return &graph.Node{ID: id, Kind: ontology.Patient, Name: name, Identifiers: []string{identifier}, FormerNames: former}
	}
	file := []graph.Fact{
		patient("p1", "Paula Name", "mrn|no-paula", "Paula Maiden"), patient("e1", "Eva Reed", "ssn|1"), patient("e2", "Eva Reed", "ssn|1"),
		&graph.Record{ID: "ecg", Name: "ECG", Patient: "p1", Holder: "A", Segment: "procedures"},
		&graph.Block{ID: "no-nurse", Patient: "p1", Blocked: "nurse"},
	}
	if remarks := s.state(file...).Remarks; len(remarks) != 1 {
		t.Errorf("the remarks are %+v, want one for the join", remarks)
	}
	s.reads("paula", "address bill diary ecg hiv lab xray")
	s.reads("nurse", "")
	s.duplicates(graph.Actor{Operator: true}, "Eva Reed > Eva Reed: false")
	revision := s.revision()
	if s.state(file...); s.revision() != revision {
		t.Error("a repeat of the import was committed")
	}

	s.as("amara").do(`{search(text:"maiden"){nodes{id name description}}}`).is(".nodes.id", "paula").omits("Maiden")
	s.as("paula").shared("ACTIVE", "researcher", "lab", day, `purpose:"HRESCH"`)
	s.as("researcher").finds("maiden", "")
}

func TestARoomCountsAsItsWard(t *testing.T) {
	s := hospitals(t)
	s.state(&graph.Node{ID: "room", Kind: ontology.Ward, Name: "Room 4", Room: true}, &graph.Node{ID: "bed", Kind: ontology.Ward, Name: "Bed 2", Room: true},
		&graph.Link{ID: "l1", Source: "room", Relation: ontology.PartOf, Target: "other"}, &graph.Link{ID: "l2", Source: "bed", Relation: ontology.PartOf, Target: "room"})
	s.op.do(`{nodes(kind:WARD){nodes{id}}}`).is(".nodes.id", "dept other ward wardB")
	s.op.finds("Bed 2", "")
	s.op.do(`{neighbourhood(focus:"other"){groups{members{nodes{node{id}}}}}}`).mentions("nurse2").omits("room")
	s.op.change(`changeGraph(input:{links:[{source:"quinn",relation:"admittedTo",target:"bed"}]}){links{target}}`).is(".links.target", "other")
	s.op.imports("stays.csv", "patient id,name,institution,ward\n1,Ina Quill,A,Bed 2\n2,Eva Reed,A,room\n3,Otto Reed,A,Other Name > Room 4 > Bed 2\n")
	for _, patient := range []string{"1", "2", "3"} {
		s.op.do(`{links(node:%q){nodes{target}}}`, patient).is(".nodes.target", "other")
	}
}

func TestASpreadsheetsPunctuationMakesNoNewUnit(t *testing.T) {
	s := newServer(t)
	s.op.imports("staff.csv", "id,name,institution,ward,role\n1,Sam Ash,St. Elm,Cardiology,Nurse\n2,Kim Ash,St. Elm,Ward 1.1,Nurse\n3,Lou Ash,St. Elm,A+,Nurse\n")
	s.op.imports("stays.csv", "patient id,name,institution,ward\n"+
		"11,Ina Quill,St Elm,Cardiology.\n12,Eva Reed,ST. ELM.,Ｃａｒｄｉｏｌｏｇｙ\n13,Otto Reed,St. Elm,Ward 11\n14,Ada Reed,St. Elm,A-\n")
	s.op.do(`{nodes(kind:INSTITUTION){nodes{name}}}`).is(".nodes.name", "St. Elm")
	s.op.do(`{nodes(kind:WARD){nodes{name}}}`).is(".nodes.name", "A+ A- Cardiology Ward 1.1 Ward 11")
	s.as("1").do(`{nodes(kind:PATIENT){nodes{id}}}`).is(".nodes.id", "12 11")
}
