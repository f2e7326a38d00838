package apitest

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/pquerna/otp/totp"

	"github.com/wardmesh/wardmesh/ontology"
)

func (c *client) write(id, segment, more string) answer {
	c.Helper()
	if id != "" {
		more += fmt.Sprintf(",id:%q", id)
	}
	return c.attempt(`changeGraph(input:{records:[{name:"Written",patient:"paula",holder:"A",segment:%q,%s}]}){records{id sensitivity mode}}`, segment, more)
}

func (c *client) text(id string) string {
	c.Helper()
	return c.do(`{node(id:%q){... on Record{text}}}`, id).get(".text")
}

func TestAPatientKeepsTheirOwnChartUpToDate(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	s.reads("paula", "address bill diary hiv lab xray")
	paula.write("address", "demographics", `text:"2 New Street\nPorto"`).refused("")
	if got := s.as("nurse").text("address"); got != "2 New Street\nPorto" {
		t.Errorf("the nurse reads %q", got)
	}
	if got := s.op.text("address"); got != "null" {
		t.Errorf("the operator reads %q", got)
	}
	note := paula.write("", "notes", `text:"Slept badly"`).is(".records.sensitivity", "PERSONAL_CARE").get(".records.id")
	paula.write(note, "notes", `text:"Slept well"`).refused("")

	crud := func(code string) {
		t.Helper()
		paula.write("", "allergies", `text:"Cats"`).refused(code)
		paula.write("lab", "labs", `text:"Mine"`).refused(code)
		paula.attempt(`retractRecord(id:"xray")`).refused(code)
	}
	crud("FORBIDDEN")
	var cells []string
	for _, segment := range s.ontology.Segments.Names() {
		cells = append(cells, fmt.Sprintf(`{segment:%q,permitted:["create","read","update","delete"]}`, segment))
	}
	s.as("admin").change(`setRules(input:{institution:"A",rows:[{role:"Patient",cells:%v}]}){version}`, cells)
	crud("")
	s.as("amara").do(`{node(id:"xray"){id}}`).is(".", "null")
	s.as("quinn").attempt(`retractRecord(id:"scan")`).refused("FORBIDDEN") // B has not widened its row.
}

// authenticator sets one up, and returns a function that gives its next code.
func (c *client) authenticator() func() string {
	c.Helper()
	secret := c.change(`beginSecondFactor{secret qrCode}`).mentions("data:image/png").get(".secret")
	code := func() string {
		code, err := totp.GenerateCode(secret, c.now())
		c.ok(err)
		return code
	}
	c.change(`confirmSecondFactor(code:%q)`, code())
	return code
}

func (s *server) redeem(code, name string) answer {
	s.Helper()
	return s.call("POST", "/auth/pass", fmt.Sprintf(`{"code":%q,"name":%q}`, code, name))
}

const issuePass = `issueVisitPass(records:%s,secondFactor:%q){code pass{id state}}`

func TestATravellerHandsOverAVisitPass(t *testing.T) {
	s := hospitals(t)
	s.add(`RECORD diabetes paula A diagnoses text:"Type 2"; RECORD penicillin paula A allergies`)
	paula, both := s.as("paula"), list("diabetes penicillin")
	paula.setMode("LOCAL", "diabetes")
	paula.attempt(issuePass, both, "123456").refused("FORBIDDEN", "authenticator app first")
	otp := paula.authenticator()
	paula.attempt(issuePass, both, "wrong").refused("FORBIDDEN")
	code := paula.change(issuePass, both, otp()).is(".pass.state", "SCHEDULED").get(".code")
	paula.attempt(issuePass, both, otp()).refused("FORBIDDEN", "used already")

	s.pass(10 * time.Minute)
	s.redeem(code, " ").hasStatus(400)
	cookie := s.redeem(strings.ToLower(strings.ReplaceAll(code, "-", " ")), "Dr. Faro").cookie()
	s.redeem(code, "Dr. Second").hasStatus(401)
	ask := func(format string, args ...any) answer {
		t.Helper()
		return s.call("POST", "/graphql", queryBody(format, args...), "Cookie", cookie)
	}
	ask(`{accessibleRecords{totalCount nodes{id text access{validUntil}}}}`).is(".totalCount", "2").is(".nodes.id", "diabetes penicillin").
		is(".nodes.text", "Type 2 null").mentions(s.in(time.Hour))
	ask(`{search(text:"e"){nodes{id}}}`).is(".nodes.id", "paula diabetes penicillin")
	if hidden, unknown := ask(`{node(id:"xray"){id} check(input:{record:"xray"}){explanation}}`), ask(`{node(id:"none"){id} check(input:{record:"none"}){explanation}}`); hidden.body != unknown.body {
		t.Errorf("the bearer can tell that a record exists: %s", hidden.body)
	}
	ask(`{check(input:{record:"diabetes",action:"update"}){allowed}}`).is(".allowed", "false")
	ask(`mutation{changeGraph(input:{records:[{id:"diabetes",name:"x",patient:"paula",holder:"A",segment:"diagnoses"}]}){records{id}}}`).refused("FORBIDDEN")
	ask(`mutation{breakGlass(patient:"paula",reason:"Curious"){id}}`).refused("FORBIDDEN")
	ask(`{whoCanAccess(record:"diabetes"){totalCount}}`).refused("FORBIDDEN")

	paula.do(`{whoCanAccess(record:"diabetes"){nodes{person{name}}}}`).mentions("Dr. Faro")
	paula.notices().mentions("Dr. Faro")
	paula.do(`{auditTrail(filter:{acts:["signIn","read"]}){nodes{act actor{name}}}}`).is(".nodes.act", "read read signIn").is(".nodes.actor.name", "Dr. Faro Dr. Faro Dr. Faro")

	s.pass(time.Hour - time.Millisecond)
	ask(`{accessibleRecords{totalCount}}`).is(".totalCount", "2")
	s.pass(time.Millisecond)
	ask(`{accessibleRecords{totalCount}}`).refused("UNAUTHENTICATED")
	paula.do(`{whoCanAccess(record:"diabetes"){nodes{person{name}}} visitPasses{nodes{state}}}`).omits("Dr. Faro").mentions("EXPIRED")
}

func TestASecondOpinionFromOutsideTheNetwork(t *testing.T) {
	s := hospitals(t)
	s.add(`INSTITUTION C; STAFF white; white memberOf C Neurologist; RECORD mri paula A imaging text:"Paula's scan",date:"2031-01-02T03:04:05Z"`)
	paula, neurologist, colleague := s.as("paula"), s.as("bruno"), s.as("white")
	paula.draw(`paula inNetwork B`)
	paula.setMode("PERMISSIVE", "mri lab")
	s.as("amara").shared("ACTIVE", "bruno", "lab", 5*day)
	neurologist.share("white", "lab", day, "form:DEIDENTIFIED").refused("FORBIDDEN", "without the right to pass this on")

	parent := s.as("amara").shared("ACTIVE", "bruno", "mri", 5*day, "delegable:true")
	neurologist.share("white", "mri", day).refused("POLICY_REFUSED", "distant-delegation-is-deidentified")
	neurologist.share("white", "mri", 6*day, "form:DEIDENTIFIED").refused("FORBIDDEN", "nor for longer")
	child := neurologist.shared("ACTIVE", "white", "mri", day, "form:DEIDENTIFIED")

	const everything = `{accessibleRecords{nodes{id name text date holder{id} patient{id name} access{form explanation path{id source target}}}}}`
	pseudonym := colleague.do(everything).is(".nodes.access.form", "DEIDENTIFIED").omits("aula", "mri", "2031-01", `"A"`).get(".nodes.id")
	colleague.do(`{node(id:%q){id}}`, pseudonym).is(".id", pseudonym)

	s.as("amara").change(`revokeGrant(id:%q){id}`, parent)
	colleague.do(everything).is(".nodes.id", "")
	colleague.do(`{node(id:%q){id}}`, pseudonym).is(".", "null")
	paula.grantIs(child, "REVOKED")
}

func TestATeenClinic(t *testing.T) {
	example := func(name string) []byte {
		content, err := os.ReadFile("../../examples/teen-clinic/" + name)
		if err != nil {
			t.Fatal(err)
		}
		return content
	}
	s := newServer(t, ontology.File{Name: "clinic.ttl", Turtle: example("clinic.ttl")})
	s.op.do("%s", example("setup.graphql"))
	tasks := s.op.do(`{rules(institution:"clinic"){tasks{category roles}}}`)
	distinct := func(values []string) int { return len(slices.Compact(slices.Sorted(slices.Values(values)))) }
	if roles, categories := distinct(tasks.all(".tasks.roles")), distinct(tasks.all(".tasks.category")); roles != 14 || categories != 4 {
		t.Errorf("the example has %d roles in %d categories", roles, categories)
	}
	s.op.do(`{deriveMatrix(institution:"clinic"){overlaps{roles{name} tasks}}}`).
		mentions(`{"roles":[{"name":"MedicalAssistant"},{"name":"Nurse"}],"tasks":["Collect samples","Look up a visit"]}`)

	s.op.change(`changeGraph(input:{nodes:[{id:"teen",kind:PATIENT,name:"Teen",born:"2015-06-01"}]}){nodes{id}}`)
	s.add(`WARD lab; lab partOf clinic; STAFF doctor second biller officer; PATIENT other; RELATIVE parent
		doctor memberOf lab Physician; second memberOf lab Physician; biller memberOf clinic BillingClerk; officer memberOf clinic PrivacyOfficer
		doctor treats teen; biller treats teen; second treats other; parent actsFor teen
		RECORD shots teen clinic procedures; RECORD bill teen clinic billing; RECORD cough other clinic diagnoses`)
	s.reads("parent", "")
	s.as("officer").settle(s.as("officer").waiting("NEW_AGENT"), true).refused("")

	const parentsView = `{accessibleRecords{totalCount} search(text:"hiv"){totalCount} node(id:"hiv"){id} check(input:{record:"hiv"}){allowed explanation}
		neighbourhood(focus:"teen"){groups{key members{totalCount}}} grants(patient:"teen",current:false){totalCount} consentRequests{totalCount}
		undecidedRecords{totalCount} notices{totalCount} blocks(patient:"teen"){totalCount} auditTrail(filter:{othersOnly:true}){nodes{summary}}}`
	before := s.as("parent").do(parentsView)
	s.add(`RECORD hiv teen clinic labs sensitivity:PRIVILEGED_CARE,producedIn:"lab",text:"Negative"`)
	s.as("doctor").shared("AWAITING_PATIENT", "second", "hiv", day)
	s.as("teen").change(`createBlock(input:{patient:"teen",blocked:"biller",record:"hiv"}){id}`)
	if text := s.as("doctor").text("hiv"); text != "Negative" {
		t.Errorf("the physician reads %q", text)
	}
	if after := s.as("parent").do(parentsView); after.body != before.body {
		t.Errorf("the parent can tell that something was added:\n%s\n%s", before.body, after.body)
	}
	s.reads("doctor", "hiv shots")
	s.reads("second", "cough")
	s.reads("biller", "bill")
	s.reads("parent", "bill shots")

	eighteen := time.Date(2033, 6, 1, 5, 0, 0, 0, time.UTC) // midnight in Houston
	s.pass(eighteen.Sub(s.now()) - time.Millisecond)
	s.reads("parent", "bill shots")
	s.pass(time.Millisecond)
	s.reads("parent", "")
}
