package apitest

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/internal/sharing"
)

// emergencyRoom has the papers' people. Smith is in the care of the ER's chief and of its physician,
// who are the only ones to know him. The second of each kind of specialist is at B, as is the
// primary care physician.
func emergencyRoom(t *testing.T) *server {
	s := newServer(t)
	s.add(`
		INSTITUTION A B
		WARD er imaging clinic
		STAFF chief physician nurse nurse2 ekgTech xrayTech radiologist1 radiologist2 cardiologist1 cardiologist2 pcp admin officer
		PATIENT smith jones
		RELATIVE son
		er partOf A; imaging partOf A; clinic partOf B
		chief memberOf er Physician; physician memberOf er EmergencyPhysician; nurse memberOf er EmergencyNurse; nurse2 memberOf er EmergencyNurse
		ekgTech memberOf imaging EKGTechnician; xrayTech memberOf imaging XRayTechnician
		radiologist1 memberOf imaging Radiologist; radiologist2 memberOf clinic Radiologist
		cardiologist1 memberOf imaging Cardiologist; cardiologist2 memberOf clinic Cardiologist; pcp memberOf clinic PrimaryCarePhysician
		admin memberOf A AccessAdmin; officer memberOf A PrivacyOfficer
		chief treats smith; chief treats jones
		RECORD chart smith A notes
		RECORD allergy smith A allergies`)
	return s
}

// seats writes "person:Role" words as seats named after their people, and as the members for them.
func seats(words string) (seats, members string) {
	for word := range strings.FieldsSeq(words) {
		person, role, _ := strings.Cut(word, ":")
		seats, members = seats+fmt.Sprintf("{key:%q,role:%q}", person, role), members+fmt.Sprintf("{seat:%q,person:%[1]q}", person)
	}
	return "[" + seats + "]", "[" + members + "]"
}

// tryStart takes the fields of a workflow but for its name and seats.
func (c *client) tryStart(team, workflow string) answer {
	c.Helper()
	seats, members := seats(team)
	return c.attempt(`startCollaboration(input:{patient:"smith",members:%s,workflow:{name:"Review",seats:%s,%s}}){id state until}`, members, seats, workflow)
}

// run is a collaboration under test.
type run struct {
	*server
	id string
}

// started has the chief start one, and Smith approve it.
func (s *server) started(team, workflow string) run {
	s.Helper()
	id := s.as("chief").tryStart(team, workflow).refused("").is(".state", "AWAITING_PATIENT").get(".id")
	s.as("smith").answer(id, true).refused("")
	return run{s, id}
}

// try sends joinStep, leaveStep, signOffStep or actInStep.
func (r run) try(who, verb, step string, more ...string) answer {
	r.Helper()
	name := map[string]string{"join": "joinStep", "leave": "leaveStep", "sign": "signOffStep", "act": "actInStep"}[verb]
	return r.as(who).attempt(`%s(collaboration:%q,step:%q,%s){state}`, name, r.id, step, strings.Join(more, ","))
}

func (r run) each(people, verb, step string) {
	r.Helper()
	for who := range strings.FieldsSeq(people) {
		r.try(who, verb, step).refused("")
	}
}

func (r run) acts(who, step, permissions string) {
	r.Helper()
	for key := range strings.FieldsSeq(permissions) {
		r.try(who, "act", step, fmt.Sprintf("permission:%q", key)).refused("")
	}
}

// opens reads the text of each record.
func (s *server) opens(who, records string) {
	s.Helper()
	for id := range strings.FieldsSeq(records) {
		s.as(who).do(`{node(id:%q){id ...on Record{text}}}`, id).is(".id", id)
	}
}

// upload returns the new record's id.
func (r run) upload(who, step, permission, name string) string {
	r.Helper()
	r.try(who, "act", step, fmt.Sprintf(`permission:%q,name:%q,text:"Findings"`, permission, name)).refused("")
	return r.op.do(`{search(text:%q,kinds:[RECORD]){nodes{id}}}`, name).get(".nodes.id")
}

func (r run) show(who, fields string) answer {
	r.Helper()
	return r.as(who).do(`{collaboration(id:%q){%s}}`, r.id, fields)
}

// stands asserts the state of the whole, and then of each step.
func (r run) stands(want string) {
	r.Helper()
	if a := r.show("chief", "state steps{state}"); a.get(".state")+" "+a.get(".steps.state") != want {
		r.Fatalf("it stands as %s, want %s", a.body, want)
	}
}

func (r run) advance() { r.ok(sharing.New(r.site).AdvanceCollaborations(r.Context())) }

// holds asserts everything that a person may do to any record, as "action:record" words.
func (s *server) holds(who, want string) {
	s.Helper()
	var got []string
	for _, action := range s.ontology.Actions.Names() {
		for _, id := range s.op.do(`{accessibleRecords(person:%q,action:%q){nodes{id}}}`, who, action).all(".nodes.id") {
			got = append(got, action+":"+id)
		}
	}
	if wanted := slices.Sorted(strings.FieldsSeq(want)); !slices.Equal(slices.Sorted(slices.Values(got)), wanted) {
		s.Errorf("%s holds %q, want %q", who, got, wanted)
	}
}

func (s *server) knowsSmith(who string, want bool) {
	s.Helper()
	listed := slices.Contains(s.as(who).do(`{nodes(kind:PATIENT){nodes{id}}}`).all(".nodes.id"), "smith")
	if found := s.as(who).do(`{node(id:"smith"){id}}`).get(".id") == "smith"; found != want || listed != want {
		s.Errorf("%s finds Smith: %v, and lists him: %v", who, found, listed)
	}
}
