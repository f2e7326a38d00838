package view

import (
	"cmp"
	"fmt"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// Decision is an answer whose reasons are worked out only when they are asked for.
type Decision struct {
	verdict access.Decision
	viewer  *Viewer
	// world is the one that was asked about, which may be at another instant than the viewer's.
	world  access.World
	who    graph.Actor
	action string
	record *graph.Record
	// seen is the record as the viewer knows it now, or nil.
	seen *Node
}

func (v *Viewer) decision(world access.World, who graph.Actor, action string, record *graph.Record, seen *Node) *Decision {
	if seen != nil && seen.under != nil {
		world = world.Through(seen.under)
	}
	return &Decision{verdict: world.Decide(who, action, record), viewer: v, world: world, who: who, action: action, record: record, seen: seen}
}

// Subject returns whom the decision is about, for the audit trail.
func (d *Decision) Subject() string { return d.viewer.KnownPerson(d.who.Person) }

// Fact returns the record that the decision is about, or nil. It is for the audit trail, not for showing.
func (d *Decision) Fact() *graph.Record { return d.record }

// Allowed is the answer.
func (d *Decision) Allowed() bool { return d.verdict.Allowed() }

// Deidentified reports whether an allow is for the de-identified form only.
func (d *Decision) Deidentified() bool { return d.verdict.Deidentified }

// ValidUntil returns when an allow lapses if nothing is changed. It is zero for never, and on a denial.
func (d *Decision) ValidUntil() time.Time {
	if !d.Allowed() {
		return time.Time{}
	}
	return d.world.ValidUntil(d.who, d.action, d.record)
}

// discreet reports whether the reasons would tell the viewer more than they may know now.
func (d *Decision) discreet() bool {
	return d.seen == nil
}

// Path returns the links that lead from the person to the record.
func (d *Decision) Path() (path []*Link) {
	if d.discreet() {
		return nil
	}
	for _, link := range d.world.Path(d.verdict, d.record) {
		shown := d.viewer.Shown(link)
		if link.Relation == access.GrantedAccess {
			shown.Target = d.seen.ID
		}
		path = append(path, shown)
	}
	return path
}

// Explanation says why, in a sentence.
func (d *Decision) Explanation() string {
	switch {
	case !d.Allowed() && !d.detailed():
		return "Nothing allows this access."
	case !d.Allowed():
		return words.Sentence(d.denial())
	case d.discreet():
		return "This access is allowed."
	}
	return words.Sentence(d.allow())
}

func (d *Decision) detailed() bool {
	v := d.viewer
	return v.Actor.Operator || d.seen != nil && (v.oversees(d.record) || d.record.Patient == v.Actor.Person)
}

func (d *Decision) denial() string {
	if d.seen == nil || d.record.Retracted {
		return "there is no such record"
	}
	// Whoever asks must not learn the name behind the id of a patient who is hidden from them.
	if d.verdict.Person == nil || d.viewer.Node(d.verdict.Person.ID) == nil {
		return "no care relationship or grant gives this person the record"
	}
	person := d.verdict.Person.Name
	switch d.verdict.Reason {
	case access.Blocked:
		return person + " is blocked from this record"
	case access.PrivateNote:
		return "this is a private note that only its author can use"
	case access.KeptLocal:
		return fmt.Sprintf("the patient keeps this record within %s, and %s acts for %s", d.name(d.record.Holder), person, d.verdict.Institution.Name)
	case access.NeedsConsent:
		return "the patient has not agreed to " + person + " having this record"
	case access.OutsideRow:
		return fmt.Sprintf("the role of %s may not %s this kind of record", person, d.viewer.ActionLabel(d.action))
	case access.AboveCeiling:
		return fmt.Sprintf("this record has sensitivity %d, which is above the highest that %s may %s", d.record.Sensitivity, person, d.viewer.ActionLabel(d.action))
	case access.Withheld:
		return "this record is withheld from the patient, and from all who are not staff, until a treating physician releases it"
	case access.Deceased:
		return person + " has died"
	case access.MovedAtSource:
		return "the source has moved this record to another patient, so it is closed until a privacy officer has decided"
	case access.NoMembership:
		return person + " does not hold such a role at any institution now"
	default:
		return "no care relationship or grant gives " + person + " this record"
	}
}

func (d *Decision) name(id string) string { return d.world.Graph.Vertex(id).Name }

func (d *Decision) allow() string {
	person, patient := d.verdict.Person.Name, d.seen.Patient().Name
	switch d.verdict.Reason {
	case access.OwnRecord:
		return "this is " + patient + "’s own record"
	case access.OwnNote:
		return person + " wrote this private note"
	case access.AsAgent:
		return person + " acts for " + patient
	case access.WithPass:
		return person + " has a visit pass from " + patient
	case access.InCare:
		first := d.world.Path(d.verdict, d.record)[0]
		via := first.Target
		if via == d.verdict.Person.ID {
			via = first.Source
		}
		return strings.NewReplacer("{person}", person, "{patient}", patient, "{via}", d.name(via)).Replace(d.verdict.Care.Sentence)
	case access.OpenInstitution:
		return fmt.Sprintf("%s works at %s, which opens its records to its staff by role", person, d.verdict.Institution.Name)
	case access.Collaborating:
		c := d.verdict.Collaboration
		return fmt.Sprintf("%s is in the step “%s” of “%s”, which %s started for %s", person, c.Workflow.Steps[d.verdict.Step].Name, c.Workflow.Name, d.name(c.Initiator.Person), patient)
	case access.InEmergency:
		return person + " has taken emergency access to the records of " + patient
	default:
		return d.granted()
	}
}

func (d *Decision) granted() string {
	grant := d.verdict.Grant
	grantor := d.world.Graph.Vertex(grant.Grantor.Person)
	giver, receiver, what := grantor.Name, d.name(grant.Grantee), "access"
	if d.seen.under != nil && grantor.Kind != ontology.Staff {
		giver = "the patient"
	}
	if grant.Grantee != d.verdict.Person.ID {
		if role := d.world.Ontology.Roles.Get(grant.Role); role != nil {
			receiver = "the " + words.Lower(role.Plural) + " of " + receiver
		}
		receiver += ", where " + d.verdict.Person.Name + " works,"
	}
	if d.verdict.Deidentified {
		what = "de-identified access"
	}
	sentence := fmt.Sprintf("%s gave %s %s for %s", giver, receiver, what, d.viewer.PurposeLabel(grant.Purpose))
	switch item, _ := grant.ItemFor(d.record); {
	case item.Consent.Open():
		sentence += ", on the word of a witness that the patient agreed or could not be asked"
	case item.Consent == graph.Approved && grantor.Kind == ontology.Staff:
		sentence += ", with the patient’s approval"
	}
	return sentence
}

// ActionLabel returns the words for an action.
func (v *Viewer) ActionLabel(name string) string {
	return cmp.Or(v.Ontology.Actions.Get(name), &ontology.Term{Label: name}).Label
}

// PurposeLabel returns the words for a purpose code.
func (v *Viewer) PurposeLabel(code string) string {
	if purpose := v.Ontology.Purposes.Get(code); purpose != nil {
		return purpose.Label
	}
	return code
}
