package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// caseWording is how the trail speaks of one kind of case. The phrases are patterns, as in deeds.
type caseWording struct {
	// topic is where its settlement is found, besides under TopicCases.
	topic Topic
	noun  string
	// no and yes are how it was settled. They default to turning it down and confirming it.
	no, yes string
}

var caseWordings = map[graph.CaseKind]caseWording{
	graph.AccessRequest: {topic: TopicSharing, noun: "the request[ of {opener}] for access"},
	graph.SpokenConsent: {
		TopicSharing, "the spoken consent to sharing {records}[ with {grantee}]",
		"did not confirm, as witness, {case}", "confirmed, as witness, {case}",
	},
	graph.Incapacity: {
		TopicSharing, "the statement that the patient cannot be asked about sharing {records}[ with {grantee}]",
		"did not confirm, as witness, {case}", "confirmed, as witness, {case}",
	},
	graph.EmergencyReview: {TopicEmergencies, "the emergency access[ of {opener}]", "found {case} not justified", "found {case} justified"},
	graph.ConsentReview: {
		TopicSharing, "the use of a witness[ by {opener}] for sharing {records}[ with {grantee}]",
		"found {case} not justified", "found {case} justified",
	},
	graph.NewAgent:        {topic: TopicStructure, noun: "{subject} as an agent[ of {patient}]|an agent[ of {patient}]"},
	graph.ImportedConsent: {TopicChoices, "the imported consent {records}|an imported consent", "found nothing to do about {case}", "dealt with {case}"},
	graph.Misfiled:        {TopicStructure, "{records}", "checked the filing of {case}, and left it as it was", "refiled {case}"},
	graph.Appointment:     {topic: TopicStructure, noun: "{post}|an appointment"},
	graph.Merge:           {topic: TopicStructure, noun: "the merge of {charts}", yes: "merged {charts}"},
	graph.Unmerge:         {topic: TopicStructure, noun: "the undoing of the merge of {charts}", yes: "undid the merge of {charts}"},
	graph.ContactChange:   {topic: TopicAccounts, noun: "a new contact address[ for {patient}]"},
	graph.AccountInvite:   {topic: TopicAccounts, noun: "an invitation for {subject}|an invitation[ for {patient}]"},
}

// caseOf returns the case that an entry opened or closed, or nil.
func (v *Viewer) caseOf(stored graph.AuditEntry) *graph.Case {
	var c *graph.Case
	if len(stored.Objects) > 0 {
		c = v.Graph.Case(stored.Objects[0])
	}
	if stored.Act != "settleCase" {
		if stored.Act != "requestAccess" && !strings.Contains(deeds[stored.Act].done, "{case}") {
			return nil
		}
		return c
	}
	settledThen := func(c *graph.Case) bool {
		return c != nil && c.Settlement != nil && c.Settlement.At.Equal(stored.At) && c.Settlement.By.Person == stored.Actor.Person
	}
	if stored.Refused {
		return nil
	} else if settledThen(c) {
		return c
	}
	// A case that moves records writes an entry for each chart that it touches, and only one lists the case.
	var found *graph.Case
	for c := range v.Graph.Cases() {
		switch {
		case !settledThen(c) || !c.Settlement.Accepted:
		case c.Kind == graph.Misfiled && slices.ContainsFunc(c.Records, func(id string) bool { return slices.Contains(stored.Records, id) }):
			return c
		case (c.Kind == graph.Merge || c.Kind == graph.Unmerge) && (found == nil || v.merges(c, stored.Patient)):
			found = c
		}
	}
	return found
}

// mergeOf returns the merge that a case is or would undo.
func (v *Viewer) mergeOf(c *graph.Case) *graph.Case {
	if c.Kind == graph.Unmerge {
		return v.Graph.Case(c.Object)
	}
	return c
}

// merges reports whether a patient is one of the two in a merge or in its undoing.
func (v *Viewer) merges(c *graph.Case, patient string) bool {
	return c.Person == patient || v.mergeOf(c).Object == patient
}

// knownCase returns the entry's case if the viewer may be told what kind it is and how it ended.
func (e *AuditEntry) knownCase() *graph.Case {
	v := e.viewer
	c := v.caseOf(e.stored)
	switch {
	case c == nil || v.Case(c.ID) != nil:
		return c
	case c.Kind == graph.AccessRequest && e.Act != "settleCase":
		return nil // A request must look the same whether or not it found a patient.
	case (c.Kind == graph.Merge || c.Kind == graph.Unmerge) && !v.merges(c, e.stored.Patient):
		return nil // It was the merge of someone else, such as this patient's agent.
	}
	return c
}

// subjectOfCase returns whom a case is about, other than its patient, or "".
func (v *Viewer) subjectOfCase(c *graph.Case) string {
	if grant := v.Graph.Grant(c.Object); grant != nil && grant.Collaboration == "" {
		return grant.Grantee
	} else if link := v.Graph.Link(c.Object); link != nil {
		return link.Source
	} else if slices.Contains([]graph.CaseKind{graph.EmergencyReview, graph.AccessRequest}, c.Kind) {
		return c.Opener.Person
	} else if person := v.Graph.Vertex(c.Person); person != nil && person.Kind != ontology.Patient {
		return person.ID
	}
	return ""
}

// verdict returns the pattern that says how the entry's case was settled.
func (e *AuditEntry) verdict() string {
	wording := caseWordings[e.matter.Kind]
	if e.matter.Settlement.Accepted {
		return cmp.Or(wording.yes, "confirmed {case}")
	}
	return cmp.Or(wording.no, "turned down {case}")
}

// mergedCharts names the two sides of the entry's merge to those who see its case.
func (e *AuditEntry) mergedCharts() string {
	c := e.viewer.Case(e.matter.ID)
	if c == nil {
		return "two charts"
	}
	return fmt.Sprintf("the chart of %s into that of %s", c.chart(e.viewer.mergeOf(e.matter).Object), c.chart(e.matter.Person))
}
