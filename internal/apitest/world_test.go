package apitest

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/ontology"
)

// hospitals has two institutions. Paula lies on A's ward, in Amara's care. Each record is named
// "Title of" its id.
func hospitals(t *testing.T, additions ...ontology.File) *server {
	s := newServer(t, additions...)
	s.add(hospitalsWorld)
	return s
}

const hospitalsWorld = `
	INSTITUTION A B
	WARD dept ward other wardB
	TEAM team
	STAFF amara chief cardio nurse nurse2 tech clerk admin officer officer2 bruno nurseB researcher adminB officerB
	PATIENT paula quinn
	RELATIVE rita
	dept partOf A; ward partOf dept; other partOf A; team partOf A; wardB partOf B
	amara memberOf other Physician; chief memberOf dept Physician; cardio memberOf other Cardiologist
	nurse memberOf ward Nurse; nurse2 memberOf other Nurse; tech memberOf ward Technician; clerk memberOf A Clerk
	admin memberOf A AccessAdmin; officer memberOf A PrivacyOfficer; officer2 memberOf A PrivacyOfficer
	bruno memberOf wardB Neurologist; nurseB memberOf wardB Nurse; researcher memberOf B Researcher
	adminB memberOf B AccessAdmin; officerB memberOf B PrivacyOfficer
	paula admittedTo ward; amara treats paula
	RECORD xray paula A imaging
	RECORD lab paula A labs
	RECORD address paula A demographics
	RECORD bill paula A billing
	RECORD hiv paula A labs sensitivity:PRIVILEGED_CARE,producedIn:"other"
	RECORD diary paula A notes sensitivity:PERSONAL_CARE
	RECORD scan quinn B imaging`

// add has the operator make nodes, links and records from lines like those above, and returns the links' ids.
func (s *server) add(lines string) []string {
	s.Helper()
	return s.op.edit(lines).refused("").all(".links.id")
}

func (c *client) edit(lines string) answer {
	c.Helper()
	var nodes, records, links []string
	for line := range strings.Lines(strings.ReplaceAll(lines, "; ", "\n")) {
		switch w := strings.Fields(line); {
		case len(w) == 0:
		case w[0] == "RECORD":
			records = append(records, fmt.Sprintf(`{id:%q,name:"Title of %[1]s",patient:%q,holder:%q,segment:%q,%s}`, w[1], w[2], w[3], w[4], strings.Join(w[5:], " ")))
		case slices.Contains(strings.Fields("INSTITUTION WARD TEAM STAFF PATIENT RELATIVE"), w[0]):
			for _, id := range w[1:] {
				nodes = append(nodes, fmt.Sprintf(`{id:%q,kind:%s,name:%q,identifiers:["mrn|no-%[1]s"]}`, id, w[0], strings.ToUpper(id[:1])+id[1:]+" Name"))
			}
		default:
			if w[1] == "memberOf" {
				w[3] = fmt.Sprintf("role:%q", w[3])
			}
			links = append(links, fmt.Sprintf(`{source:%q,relation:%q,target:%q,%s}`, w[0], w[1], w[2], strings.Join(w[3:], " ")))
		}
	}
	return c.attempt(`changeGraph(input:{nodes:%v,records:%v,links:%v}){links{id from until}}`, nodes, records, links)
}

// draw makes one link and returns its id.
func (c *client) draw(line string) string {
	c.Helper()
	return c.edit(line).refused("").get(".links.id")
}

func (c *client) setMode(mode, records string) {
	c.Helper()
	c.change(`setPrivacyMode(records:%s,mode:%s){id}`, list(records), mode)
}

func (c *client) share(grantee, records string, length time.Duration, more ...string) answer {
	c.Helper()
	return c.attempt(`createGrant(input:{grantee:%q,records:%s,until:%q,%s}){id state form records{state}}`,
		grantee, list(records), c.in(length), strings.Join(more, " "))
}

// shared is share for a grant that must reach the given state, and returns its id.
func (c *client) shared(state, grantee, records string, length time.Duration, more ...string) string {
	c.Helper()
	return c.share(grantee, records, length, more...).refused("").is(".state", state).get(".id")
}

func (c *client) answer(id string, approve bool) answer {
	c.Helper()
	return c.attempt(`answerConsentRequest(id:%q,approve:%v){state}`, id, approve)
}

func (c *client) grantIs(id, state string) {
	c.Helper()
	c.do(`{grant(id:%q){state}}`, id).is(".state", state)
}

func (c *client) notices() answer {
	c.Helper()
	return c.do(`{notices{totalCount nodes{text read}}}`)
}

// reads asserts exactly which records a person reads, as their own list, their own checks, the
// operator's checks and each record's list of readers tell it.
func (s *server) reads(who, records string) {
	s.Helper()
	c, want := s.as(who), slices.Sorted(slices.Values(strings.Fields(records)))
	c.do(`{accessibleRecords{nodes{id}}}`).is(".nodes.id", strings.Join(want, " "))
	var own, operators strings.Builder
	all := s.op.do(`{nodes(kind:RECORD){nodes{id}}}`).all(".nodes.id")
	for i, id := range all {
		fmt.Fprintf(&own, `c%d:check(input:{record:%q}){allowed} n%[1]d:node(id:%[2]q){id} `, i, id)
		fmt.Fprintf(&operators, `c%d:check(input:{person:%q,record:%q}){allowed} w%[1]d:whoCanAccess(record:%[3]q){nodes{person{id}}} `, i, who, id)
	}
	mine, theirs := c.do("{%s}", own.String()), s.op.do("{%s}", operators.String())
	for i, id := range all {
		got := []bool{mine.get(fmt.Sprintf("data.c%d.allowed", i)) == "true", mine.get(fmt.Sprintf("data.n%d", i)) != "null"}
		if !strings.Contains(who, "/") {
			got = append(got, theirs.get(fmt.Sprintf("data.c%d.allowed", i)) == "true",
				slices.Contains(theirs.all(fmt.Sprintf("data.w%d.nodes.person.id", i)), who))
		}
		if slices.Contains(got, !slices.Contains(want, id)) {
			s.Errorf("%s on %s: own check, node, operator's check and readers say %v", who, id, got)
		}
	}
}
