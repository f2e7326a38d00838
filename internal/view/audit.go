package view

import (
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

// AuditEntry is an entry of the audit trail, with only those people and records that the viewer may know.
type AuditEntry struct {
	Number            uint64
	At                time.Time
	Act, Action       string
	Refused, Operator bool
	Actor, Subject    *Node
	Position          *Position
	Patient           *Node
	Records           []*Node
	Detail            string
	// Service is the name of the service account that acted, if one did.
	Service string
	// Sought holds the ids that the reader searches by. Of many changes or records, the summary names those first.
	Sought []string

	viewer *Viewer
	stored graph.AuditEntry
	// filedHere is unset where the entry was filed under another patient, of whom it must tell nothing.
	filedHere bool
	// departed counts the records of the entry that have since left the patient's chart.
	departed int
	// departedAwaited counts those of them that the act only asked the patient about.
	departedAwaited int
	// matter is the case that the act opened or closed, if it is about one.
	matter *graph.Case
}

// IsQuestion reports whether the act changed nothing and showed no content.
func (e *AuditEntry) IsQuestion() bool { return deedOf(e.Act).topic == TopicQuestions }

// Titles names each of the entry's records with its date.
func (e *AuditEntry) Titles() []string { return titlesOf(e.Records) }

func titlesOf(records []*Node) []string {
	titles := make([]string, len(records))
	for i, record := range records {
		titles[i] = record.Title()
	}
	return titles
}

// Involves reports whether a person acted, or is among those whom the viewer is told that the act was about.
func (e *AuditEntry) Involves(person string) bool {
	people := append(e.members(), e.Actor, e.Subject)
	if e.matter != nil {
		people = append(people, e.viewer.Node(e.matter.Opener.Person), e.viewer.Node(e.matter.Witness))
	}
	return slices.ContainsFunc(people, func(n *Node) bool { return n != nil && n.ID == person }) ||
		slices.ContainsFunc(e.edits(), func(edit edit) bool { return edit.concerns(person) })
}

// findObjects takes from today's graph what the stored entry only names by id. Facts are never
// deleted, so this also works for the oldest entries.
func (e *AuditEntry) findObjects() {
	v := e.viewer
	if e.matter = e.knownCase(); e.matter != nil {
		e.Subject = v.Node(v.subjectOfCase(e.matter))
		if e.matter.Kind != graph.AccessRequest {
			e.Action = string(e.matter.Kind) // A merge also lists the cases that it moved.
		}
	} else if e.Act == "settleCase" {
		e.Subject, e.Action = nil, ""
	} else if block := e.block(); block != nil {
		e.Subject = block.Blocked()
	} else if link := first(e, v.Link); link != nil && e.Act == "setAgentCeiling" {
		e.Subject = v.Node(link.Source)
	} else if emergency := first(e, v.Graph.Emergency); emergency != nil && e.Act == "endEmergency" {
		e.Subject = v.Node(emergency.Opener.Person)
	} else if policies := first(e, v.policiesByKey); policies != nil && e.Act == "savePolicies" {
		e.Subject = v.Node(policies.Institution)
	} else if e.Act == "setRules" {
		e.Subject = v.Named(first(e, v.Vertex))
	}
}

// caseText returns the reason or the note that came with the entry's case, to those who read it there.
func (e *AuditEntry) caseText() string {
	if e.matter == nil || !e.filedHere {
		return ""
	}
	switch c := e.viewer.Case(e.matter.ID); {
	case c == nil || e.Act == "withdrawCase":
		return ""
	case e.Act == "settleCase":
		return c.Note()
	default:
		return c.Reason()
	}
}

// first returns the first of an entry's objects that find knows, or nil.
func first[T any](e *AuditEntry, find func(id string) *T) *T {
	for _, id := range e.stored.Objects {
		if found := find(id); found != nil {
			return found
		}
	}
	return nil
}

func (v *Viewer) policiesByKey(key string) *graph.PolicySet {
	institution, ok := strings.CutPrefix(key, (&graph.PolicySet{}).Key())
	if !ok {
		return nil
	}
	return v.Graph.Policies(institution)
}

// block returns the block that the act made or lifted, if the viewer may see it.
func (e *AuditEntry) block() *Block {
	if !e.filedHere || e.Act != "createBlock" && e.Act != "liftBlock" {
		return nil
	}
	return first(e, e.viewer.Block)
}

// grant returns the grant that the act, or its case, is about, or nil.
func (e *AuditEntry) grant() *graph.Grant {
	if e.matter != nil {
		return e.viewer.Graph.Grant(e.matter.Object)
	}
	return first(e, e.viewer.Graph.Grant)
}

// collaboration returns the one that the act was in, if the viewer may see it.
func (e *AuditEntry) collaboration() *graph.Collaboration {
	if c := first(e, e.viewer.Collaboration); c != nil {
		return e.viewer.Graph.Collaboration(c.ID)
	}
	return nil
}

// members returns the team that a collaboration started with or, for a replacement, who left and who came.
func (e *AuditEntry) members() (people []*Node) {
	if e.Act != "startCollaboration" && e.Act != "replaceMember" {
		return nil
	}
	c := e.collaboration()
	if c == nil {
		return nil
	}
	seated := map[string]*Node{}
	for _, member := range c.Members {
		person := e.viewer.Node(member.Person)
		if e.Act == "startCollaboration" && member.Grant == c.ID {
			people = append(people, person)
		} else if e.Act == "replaceMember" && member.Grant != c.ID && slices.Contains(e.stored.Objects, member.Grant) {
			people = []*Node{seated[member.Seat], person} // The grant of whoever left may be listed too, but they came earlier.
		}
		seated[member.Seat] = person
	}
	return people
}
