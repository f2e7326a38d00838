package view

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// Case is a case that the viewer may see.
type Case struct {
	ID   string
	Kind graph.CaseKind
	graph.Period

	viewer *Viewer
	fact   *graph.Case
	person *graph.Vertex
}

// CaseState is where a case stands.
type CaseState string

// The states of a case.
const (
	CaseOpen     CaseState = "OPEN"
	CaseAccepted CaseState = "ACCEPTED"
	CaseRejected CaseState = "REJECTED"
	CaseLapsed   CaseState = "LAPSED"
)

// Case returns the case with that id, or nil.
func (v *Viewer) Case(id string) *Case {
	fact := v.Graph.Case(id)
	if fact == nil {
		return nil
	}
	c := &Case{ID: id, Kind: fact.Kind, Period: fact.Period, viewer: v, fact: fact, person: v.Graph.Vertex(fact.Person)}
	if c.Kind == graph.ImportedConsent {
		// It follows its record, which a correction may have moved to another chart.
		c.person = v.Graph.Vertex(c.consent().Patient)
	}
	if !c.visible() {
		return nil
	}
	return c
}

// Cases returns the visible cases.
func (v *Viewer) Cases(openOnly bool) (cases []*Case) {
	for fact := range v.Graph.Cases() {
		if openOnly && (fact.Settlement != nil || fact.Over(v.Now)) {
			continue
		}
		if c := v.Case(fact.ID); c != nil && (!openOnly || c.State() == CaseOpen) {
			cases = append(cases, c)
		}
	}
	return cases
}

func (c *Case) isReview() bool {
	return c.Kind == graph.EmergencyReview || c.Kind == graph.ConsentReview
}

func (c *Case) isWitnessed() bool { return c.Kind == graph.SpokenConsent || c.Kind == graph.Incapacity }

// isSuggestedMerge holds for a merge that nobody has proposed: the data suggests it.
func (c *Case) isSuggestedMerge() bool { return c.Kind == graph.Merge && c.fact.Value != "" }

// consent returns the record of an imported Consent.
func (c *Case) consent() *graph.Record { return c.viewer.Graph.Record(c.fact.Records[0]) }

func (c *Case) visible() bool {
	v := c.viewer
	switch {
	case c.Kind == graph.ImportedConsent:
		return v.oversees(c.consent()) || v.Governs(c.consent())
	case c.Kind == graph.Misfiled:
		return v.Actor.Operator || c.IsFor()
	case v.Actor.Operator:
		return true
	case c.isSuggestedMerge():
		// The other chart may be a stranger's.
		return c.IsFor() || c.State() == CaseAccepted && (v.SpeaksFor(c.person) || v.ActsOver(access.PrivacyOfficer, c.person))
	case c.person.ID == v.Actor.Person:
		return len(c.fact.Records) == 0 || slices.ContainsFunc(c.fact.Records, func(id string) bool { return !v.Graph.Record(id).Withheld() })
	case c.fact.Opener.Person == v.Actor.Person:
		// Seeing their own request would tell them that the patient exists.
		return c.Kind != graph.AccessRequest && !c.isReview()
	case c.person.Kind != ontology.Patient:
		return c.IsFor()
	case v.SpeaksFor(c.person):
		return !c.isWitnessed() && c.Kind != graph.ConsentReview || c.Grant() != nil
	}
	return c.IsFor() || v.ActsOver(access.PrivacyOfficer, c.person)
}

// IsFor reports whether the viewer is one of those whom the case waits for.
func (c *Case) IsFor() bool {
	v, opener := c.viewer, c.fact.Opener
	if c.isOwn() {
		return false
	}
	// beside holds for a colleague of the opener, or of the patient's institutions if the operator opened it.
	beside := func(roles ...string) bool {
		return slices.ContainsFunc(roles, func(role string) bool {
			return v.ActsAs(role, opener.Institution) || opener.Operator && v.ActsOver(role, c.person)
		})
	}
	if c.isSuggestedMerge() {
		return c.keepsBoth()
	}
	switch c.Kind {
	case graph.Misfiled:
		return c.refilesAll()
	case graph.AccessRequest:
		return v.SpeaksFor(c.person) || slices.ContainsFunc(v.positions, func(p access.Position) bool {
			return p.Role.Shares && v.wayTo(c.person, p) == access.InCare
		})
	case graph.SpokenConsent, graph.Incapacity:
		return c.fact.Witness == v.Actor.Person && slices.ContainsFunc(v.positions, func(p access.Position) bool {
			return p.Role.Clinician && p.Institution.ID == opener.Institution
		})
	case graph.EmergencyReview, graph.ConsentReview:
		return c.fact.Witness != v.Actor.Person && (beside(access.PrivacyOfficer) || v.ActsOver(access.PrivacyOfficer, c.person))
	case graph.ImportedConsent:
		return v.ActsAs(access.PrivacyOfficer, c.consent().Holder)
	case graph.NewAgent:
		return beside(access.PrivacyOfficer)
	case graph.Appointment:
		return !v.IsService() && c.person.ID != v.Actor.Person && (v.Actor.Operator || beside(access.AccessAdmin, access.PrivacyOfficer))
	case graph.ContactChange:
		return v.Actor.Operator || beside(access.AccessAdmin, access.PrivacyOfficer, access.Clerk)
	default:
		return v.Actor.Operator || beside(access.AccessAdmin, access.PrivacyOfficer) || c.fallsToViewer()
	}
}

// State says where the case stands. It lapses with its time, or with the link, grant or record it is about.
func (c *Case) State() CaseState {
	v := c.viewer
	switch settlement := c.fact.Settlement; {
	case settlement != nil && settlement.Accepted:
		return CaseAccepted
	case settlement != nil:
		return CaseRejected
	case c.Over(v.Now), (c.Kind == graph.NewAgent || c.Kind == graph.Appointment) && v.Graph.Link(c.fact.Object).EndedBy != nil:
		return CaseLapsed
	case c.isWitnessed() && !slices.ContainsFunc(c.fact.Records, c.awaitsPatient), c.Kind == graph.ImportedConsent && c.consent().Retracted:
		return CaseLapsed
	case c.Kind == graph.Misfiled && len(c.doubted()) == 0:
		return CaseLapsed
	case c.Kind == graph.Merge && (c.person.MergedInto != "" || c.duplicate().MergedInto != ""):
		return CaseLapsed
	}
	return CaseOpen
}

// Settleable reports whether the case is open and waits for the viewer.
func (c *Case) Settleable() bool { return c.State() == CaseOpen && c.IsFor() }

// Withdrawable reports whether the case is open and is the viewer's own proposal, or their question to a witness.
func (c *Case) Withdrawable() bool {
	proposal := c.isWitnessed() || c.Kind == graph.Merge && !c.isSuggestedMerge() || c.Kind == graph.NewAgent && c.fact.Value != graph.AfterDeath ||
		slices.Contains([]graph.CaseKind{graph.Unmerge, graph.ContactChange, graph.AccountInvite, graph.Appointment}, c.Kind)
	return proposal && c.isOwn() && c.State() == CaseOpen
}

// Withdrawn reports whether the opener took the case back.
func (c *Case) Withdrawn() bool { return c.fact.Withdrawn }

// isOwn reports whether the viewer opened the case, in any of their roles.
func (c *Case) isOwn() bool {
	actor, opener := c.viewer.Actor, c.fact.Opener
	return opener.Operator && actor.Operator || !opener.Operator && opener.Person == actor.Person
}

// Person returns whom the case is about, or nil. A witness is told, since they stand at the bedside.
func (c *Case) Person() *Node {
	if c.isWitnessed() && c.Settleable() {
		return c.viewer.Named(c.person)
	}
	return c.viewer.Node(c.person.ID)
}

// Opener returns who opened the case. It is nil for the operator.
func (c *Case) Opener() *Node { return c.viewer.Node(c.fact.Opener.Person) }

// OpenerPosition returns the role in which they did, or nil.
func (c *Case) OpenerPosition() *Position { return c.viewer.Position(c.fact.Opener) }

// Grant returns the grant that the case is about, or nil.
func (c *Case) Grant() *Grant { return c.viewer.Grant(c.fact.Object) }

// mayRead keeps free text from an agent, who may not know all that it mentions.
func (c *Case) mayRead() bool { return c.viewer.Agency(c.viewer.Actor.Person, c.person, false) == nil }

// Reason returns the opener's words, or "".
func (c *Case) Reason() string {
	if !c.mayRead() {
		return ""
	}
	return c.fact.Reason
}

// Purpose returns what access is requested for, or "" for any other case.
func (c *Case) Purpose() string {
	if c.Kind != graph.AccessRequest {
		return ""
	}
	return c.fact.Value
}

// Note returns the words of whoever settled the case, or "".
func (c *Case) Note() string {
	if c.fact.Settlement == nil || !c.mayRead() {
		return ""
	}
	return c.fact.Settlement.Note
}

// Settled returns when the case was settled, or zero.
func (c *Case) Settled() time.Time {
	if c.fact.Settlement == nil {
		return time.Time{}
	}
	return c.fact.Settlement.At
}

// Who introduces an actor as far as the viewer may know them.
func (v *Viewer) Who(actor graph.Actor) string {
	if actor.Operator {
		return "the operator"
	}
	if name, isService := strings.CutPrefix(actor.Person, graph.ServicePrefix); isService {
		return "the system “" + name + "” of " + nameOr(v.Node(actor.Institution), "an institution")
	}
	if pass := v.PassOf(actor.Person); pass != nil && (v.Pass(pass.ID) != nil || v.Node(actor.Person) != nil) {
		return "“" + pass.Bearer + "” (with a visit pass)"
	}
	return Introduce(v.Node(actor.Person), v.Position(actor))
}

func nameOr(n *Node, fallback string) string {
	if n == nil {
		return fallback
	}
	return n.Name
}

// Summary says what the case is about. A witness who has yet to answer is also told what their word would open.
func (c *Case) Summary() string {
	v, person := c.viewer, nameOr(c.Person(), "a patient")
	witness := nameOr(v.Node(c.fact.Witness), "a colleague")
	sharing := ""
	if grant := v.Graph.Grant(c.fact.Object); grant != nil {
		sharing = "sharing records with " + nameOr(v.Node(grant.Grantee), "someone")
		if grant.Collaboration != "" {
			sharing = "sharing records with " + v.team(grant)
		}
	}
	switch {
	case c.Kind == graph.Misfiled:
		return c.misfiledSummary()
	case c.isSuggestedMerge():
		return words.Sentence(fmt.Sprintf("The chart of %s may belong in that of %s: %s", c.chart(c.fact.Object), c.chart(c.person.ID), c.fact.Value))
	case c.Kind == graph.NewAgent && c.fact.Value == graph.AfterDeath:
		agent := nameOr(v.Node(v.Graph.Link(c.fact.Object).Source), "someone")
		return words.Sentence(fmt.Sprintf("%s has died, and %s goes on acting for them only if a privacy officer confirms it", person, agent))
	}
	var what string
	switch c.Kind {
	case graph.AccessRequest:
		what = fmt.Sprintf("asks for access to records of %s, for %s", person, v.PurposeLabel(c.fact.Value))
	case graph.SpokenConsent:
		what = fmt.Sprintf("says that %s agreed aloud to %s, with %s as witness", person, sharing, witness)
	case graph.Incapacity:
		what = fmt.Sprintf("says that %s cannot be asked about %s, with %s as witness", person, sharing, witness)
	case graph.ConsentReview:
		what = fmt.Sprintf("and %s recorded %s of %s in place of approval for %s", witness, c.fact.Value, person, sharing)
	case graph.EmergencyReview:
		what = "took emergency access to the records of " + person
	case graph.ImportedConsent:
		what = fmt.Sprintf("imported “%s” about %s (%s). It was not applied", c.consent().ID, person, c.fact.Value)
	case graph.NewAgent:
		what = fmt.Sprintf("proposes that %s acts for %s", nameOr(v.Node(v.Graph.Link(c.fact.Object).Source), "someone"), person)
	case graph.Appointment:
		post := v.Shown(v.Graph.Link(c.fact.Object))
		what = fmt.Sprintf("proposes that %s %s %s", person, post.Label(), nameOr(post.TargetNode(), "a unit"))
	case graph.Merge:
		what = fmt.Sprintf("proposes to merge the chart of %s into that of %s", c.chart(c.fact.Object), c.chart(c.person.ID))
	case graph.Unmerge:
		what = fmt.Sprintf("proposes to undo the merge of the chart of %s into that of %s", c.chart(c.duplicate().ID), c.chart(c.person.ID))
	case graph.ContactChange:
		what = "proposes to change the contact address of " + person
		if c.mayRead() {
			what += " to " + c.fact.Value
		}
	case graph.AccountInvite:
		what = "proposes to hand out a link that sets up the account of " + person + ", or a new password for it"
	}
	summary := words.Sentence(v.Who(c.fact.Opener) + " " + what)
	if c.isWitnessed() && c.Settleable() {
		summary += " " + c.witnessedTerms()
	}
	return summary
}

// EmergencyUntil returns when the emergency under review ended, or zero for any other case.
func (c *Case) EmergencyUntil() time.Time {
	if c.Kind != graph.EmergencyReview {
		return time.Time{}
	}
	return c.viewer.Graph.Emergency(c.fact.Object).Until
}

// Outcome says how the case was settled or that it was withdrawn, or else is "".
func (c *Case) Outcome() string {
	s := c.fact.Settlement
	if c.fact.Withdrawn {
		return words.Sentence(c.viewer.Who(c.fact.Opener) + " withdrew this")
	} else if s == nil {
		return ""
	}
	verbs := [2]string{"turned this down", "confirmed this"}
	switch {
	case c.isReview():
		verbs = [2]string{"found this unjustified", "found this justified"}
	case c.Kind == graph.ImportedConsent:
		verbs = [2]string{"found nothing to do", "dealt with this"}
	case c.Kind == graph.Misfiled:
		verbs = [2]string{"left the filing as it was", "made this correction"}
	case c.Kind == graph.AccessRequest:
		verbs[1] = "answered with a grant"
	}
	if s.Accepted {
		verbs[0] = verbs[1]
	}
	return words.Sentence(c.viewer.Who(s.By) + " " + verbs[0])
}

// Settled returns a case without asking whether the viewer may see it. It is for someone who has just
// settled or withdrawn it, which may have put it out of their sight, or who settles its undoing.
func (v *Viewer) Settled(id string) *Case {
	fact := v.Graph.Case(id)
	return &Case{ID: id, Kind: fact.Kind, Period: fact.Period, viewer: v, fact: fact, person: v.Graph.Vertex(fact.Person)}
}
