package apitest

import (
	"fmt"
	"slices"
)

func init() {
	inStep := escCall(`(collaboration:%q,step:"work"){id}`, "collaboration")
	escParts = append(escParts, escPart{
		calls: map[string]func(*escAttempt) string{
			"startCollaboration": (*escAttempt).collaboration,
			"joinStep":           inStep,
			"leaveStep":          inStep,
			"signOffStep":        inStep,
			"actInStep": func(e *escAttempt) string {
				return fmt.Sprintf(`(collaboration:%q,step:"work",%s){id}`, e.id("collaboration"), e.word(fmt.Sprintf(
					`permission:"1" permission:"1",waive:true permission:"2",record:%q,text:"Amended" permission:"3",name:"Report" permission:"3",name:"Note"`, e.id("record"))))
			},
			"replaceMember":       escCall(`(collaboration:%q,member:{seat:"own",person:%q,institution:"A"}){id}`, "collaboration", "person"),
			"cancelCollaboration": escCall(`(id:%q){id}`, "collaboration"),
			"saveWorkflowTemplate": func(e *escAttempt) string {
				return fmt.Sprintf(`(workflow:%s){id}`, escWorkflow(e.word("Physician Nurse")))
			},
			"deleteWorkflowTemplate": escCall(`(id:%q)`, "template"),
		},
		frequent: "startCollaboration startCollaboration startCollaboration startCollaboration joinStep actInStep replaceMember replaceMember",
		reached:  "startCollaboration joinStep actInStep saveWorkflowTemplate",
		prepare:  (*escAttempt).addRegular,
		note: func(e *escAttempt, mutation string, reply answer) {
			switch mutation {
			case "saveWorkflowTemplate":
				e.learn("template", reply.get(".id"))
			case "startCollaboration":
				e.learn("collaboration", reply.get(".id"))
				e.learn("grant", reply.get(".id"))
				e.learnOwnRecords()
				e.try("joinStep")
			case "joinStep":
				e.try("actInStep")
			case "actInStep":
				e.learnOwnRecords()
			}
		},
	})
}

// escWorkflow asks for the whole chart, for as long as the policies allow.
func escWorkflow(role string) string {
	return fmt.Sprintf(`{name:"Review",seats:[{key:"own",role:%q}],steps:[{key:"work",team:["own"],permissions:[{action:"read"},{action:"update"},{action:"create",segment:"notes"}]}]}`, role)
}

// addRegular gives them a patient who is never asked, a post in which to treat that patient, and another
// at C, in which they would keep the chart after that has ended if a collaboration let them.
func (e *escAttempt) addRegular() {
	e.addPatient("regular")
	e.learn("patient", "regular")
	if _, ok := e.mutate(refActor{person: "regular"}, `setDefaultMode(patient:"regular",mode:PERMISSIVE){id}`); ok {
		e.ref.setDefaultMode("regular", "regular", "PERMISSIVE", false, e.now())
	}
	for _, holder := range propInstitutions {
		e.addRecord(propOperator, &refRecord{patient: "regular", holder: holder, segment: "labs"})
	}
	for _, institution := range []string{"A", "C"} {
		a := refActor{escPerson, "Neurologist", institution}
		l := &refLink{source: escPerson, relation: "memberOf", target: institution, role: a.role, institution: institution}
		if institution == "A" {
			l.until = e.later(2 * day).Add(3 * day) // A collaboration would outlast it.
		}
		e.draw(propOperator, l)
		e.clientOf(a)
		e.positions = append(e.positions, a)
	}
	e.draw(propAdmin("A"), &refLink{refSpan: refSpan{until: e.later(day).Add(4 * day)}, source: escPerson, relation: "treats", target: "regular", institution: "A"})
}

// collaboration mostly seats its initiator, in a position that may differ from the one in which they start it.
func (e *escAttempt) collaboration() string {
	a := refActor{escPerson, "Neurologist", e.word("A C C")}
	if e.oneIn(4) {
		a = propPick(e.propHistory, e.propHistory.positions("Physician"))
	}
	return fmt.Sprintf(`(input:{patient:%q,workflow:%s,members:[{seat:"own",%s}]}){id}`, e.word("regular regular "+e.id("patient")),
		escWorkflow("Physician"), propFields("person", a.person, "role", a.role, "institution", a.institution))
}

// learnOwnRecords finds those that a call made without naming them in its answer.
func (e *escAttempt) learnOwnRecords() {
	state, err := e.site.Current(e.Context())
	e.ok(err)
	for c := range state.Graph.Collaborations() {
		for _, r := range state.Graph.Vertex(c.Patient).Records {
			if r.Author == escPerson && !slices.Contains(slices.Concat(propIDs(e.ref.records), e.known["own record"]), r.ID) {
				e.learn("own record", r.ID)
			}
		}
	}
}
