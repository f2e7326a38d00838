package apitest

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/vektah/gqlparser/v2"
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/wardmesh/wardmesh/internal/shareddata"
)

func TestWhoSeesPatients(t *testing.T) {
	s := hospitals(t)
	for who, want := range map[string]string{"amara": "paula", "admin": "paula", "adminB": "quinn", "clerk": "", "cardio": "", "quinn": "quinn"} {
		s.as(who).do(`{nodes(kind:PATIENT){nodes{id}}}`).is(".nodes.id", want)
		s.as(who).do(`{search(text:"name",kinds:[PATIENT]){nodes{id}}}`).is(".nodes.id", want)
	}
	s.as("admin").do(`{nodes(kind:RECORD){totalCount}}`).is(".totalCount", "0")
	s.as("cardio").do(`{neighbourhood(focus:"ward"){groups{label}}}`).is(".groups.label", "Part of Staff")

	s.as("paula").shared("ACTIVE", "bruno", "xray", day)
	s.as("bruno").do(`{neighbourhood(focus:"paula"){groups{label members{totalCount}}}}`).is(".groups.label", "Imaging")
}

func TestWhoAsksAboutOthers(t *testing.T) {
	s := hospitals(t)
	s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"nurse"}){id}`)
	const check = `{check(input:{person:"nurse",record:"xray"}){allowed explanation}}`
	for _, who := range []string{"paula", "officer"} {
		s.as(who).do(check).mentions("is blocked")
	}
	for _, who := range []string{"amara", "nurse"} {
		s.as(who).do(check).is(".explanation", "Nothing allows this access.")
	}
	for _, who := range []string{"cardio", "officerB", "admin"} {
		s.as(who).try(check).refused("NOT_FOUND")
	}
	s.as("amara").try(`{accessibleRecords(person:"chief"){totalCount}}`).refused("FORBIDDEN")
	s.as("chief").do(`{accessibleRecords(person:"amara",patient:"paula"){nodes{id}}}`).is(".nodes.id", "address lab xray")
	s.as("officer").do(`{accessibleRecords(person:"amara"){totalCount nodes{name}}}`).is(".totalCount", "4").omits("Title")
	s.as("amara").try(`{check(input:{person:"",record:"xray"}){allowed}}`).refused("INVALID")
}

func TestSearchIgnoresCaseAndAccents(t *testing.T) {
	s := newServer(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"1",kind:STAFF,name:"Søren Müller-Weiß"},{id:"2",kind:STAFF,name:"Ann Ren"},
		{id:"3",kind:PATIENT,name:"<img src=x>",identifiers:["mrn|77"]}]}){nodes{id}}`)
	for text, want := range map[string]string{"MULLER soren": "1", "weiss": "1", "ren": "2 1", "77": "3", "7": "", "<IMG": "3", " ": ""} {
		s.op.do(`{search(text:%q){nodes{id}}}`, text).is(".nodes.id", want)
	}
}

func TestPagesNeitherSkipNorRepeat(t *testing.T) {
	s := hospitals(t)
	var got []string
	for after, more := "null", true; more; {
		page := s.as("paula").do(`{accessibleRecords(first:2,after:%s){nodes{id} pageInfo{hasNextPage endCursor}}}`, after)
		got = append(got, page.all(".nodes.id")...)
		after, more = fmt.Sprintf("%q", page.get(".pageInfo.endCursor")), page.get(".pageInfo.hasNextPage") == "true"
		s.add(fmt.Sprintf("RECORD a%d paula A labs", len(got)))
	}
	if want := "address bill diary hiv lab xray"; strings.Join(got, " ") != want {
		t.Errorf("got %v, want %s", got, want)
	}
	s.op.try(`{nodes(kind:WARD,after:"x"){totalCount}}`).refused("INVALID")
	s.op.try(`{nodes(kind:WARD,first:-1){totalCount}}`).refused("INVALID")
	s.op.try(`{nodes(kind:WARD,first:10001){totalCount}}`).refused("LIMIT_EXCEEDED")
	s.op.try(`{node(id:"ward"){%s id %s}}`, strings.Repeat("... on Unit{institution{", 25), strings.Repeat("}}", 25)).refused("LIMIT_EXCEEDED")
}

func loadSchema(t *testing.T, path string) *ast.Schema {
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return gqlparser.MustLoadSchema(&ast.Source{Input: string(text)})
}

const schemaFile = "../../schema.graphqls"

func TestEveryFieldIsDescribed(t *testing.T) {
	for _, definition := range loadSchema(t, schemaFile).Types {
		for _, field := range definition.Fields {
			if field.Description == "" && !definition.BuiltIn && !strings.HasPrefix(field.Name, "__") {
				t.Errorf("%s.%s has no description", definition.Name, field.Name)
			}
		}
	}
}

func TestTheSchemaContainsItsCore(t *testing.T) {
	ours := loadSchema(t, schemaFile)
	for name, core := range loadSchema(t, shareddata.Path(t, "..", "design", "core.graphqls")).Types {
		definition := ours.Types[name]
		if definition == nil || definition.Kind != core.Kind {
			t.Fatalf("%s is missing", name)
		}
		for _, value := range core.EnumValues {
			if definition.EnumValues.ForName(value.Name) == nil {
				t.Errorf("%s.%s is missing", name, value.Name)
			}
		}
		for _, want := range core.Fields {
			got := definition.Fields.ForName(want.Name)
			if got == nil || got.Type.String() != want.Type.String() || got.DefaultValue.String() != want.DefaultValue.String() ||
				slices.ContainsFunc(want.Arguments, func(a *ast.ArgumentDefinition) bool {
					b := got.Arguments.ForName(a.Name)
					return b == nil || a.Type.String() != b.Type.String() || a.DefaultValue.String() != b.DefaultValue.String()
				}) {
				t.Errorf("%s.%s differs", name, want.Name)
			}
		}
	}
}

func TestALargeWardIsGroupedByRole(t *testing.T) {
	s := hospitals(t)
	for i := range 7 {
		s.add(fmt.Sprintf("STAFF n%d; n%[1]d memberOf ward Nurse", i))
	}
	s.as("bruno").do(`{neighbourhood(focus:"ward"){groups{label members{totalCount}}}}`).
		is(".groups.label", "Part of Nurses Technicians").is(".groups.members.totalCount", "1 8 1")
}
