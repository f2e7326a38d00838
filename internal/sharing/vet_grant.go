package sharing

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/meta"
	"github.com/wardmesh/wardmesh/ontology"
)

func (d *draft) vetGrant(old, grant *graph.Grant) error {
	if grant.Standing != nil && old == nil {
		return d.vetStanding(grant)
	}
	if grant.Collaboration != "" && old == nil {
		return d.vetTeamGrant(grant)
	}
	items := grant.Items
	if grant.Standing != nil && !grant.Revoked.IsZero() {
		items = d.Items(grant)
	}
	for i, item := range items {
		var err error
		switch {
		case old == nil:
			err = d.vetNewItem(grant, item)
		case !grant.Revoked.Equal(old.Revoked), grant.Standing != nil, !item.Ended.Equal(old.Items[i].Ended):
			m := d.grantMatter("revokeGrant", grant, item)
			m.protective = true
			err = d.consult(m)
		case item != old.Items[i]:
			err = d.vetAnswer(grant, old.Items[i], item)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

var (
	errOwnGrantee        = forbidden("A grant is for someone other than its grantor and its patient.")
	errOnlyPatientsStand = forbidden("Only the patient can share records that do not exist yet.")
)

// vetStanding vets the records that a grant covers today, and the most sensitive that it could
// cover one day at a holder where the grantee is an outsider. Modes and blocks hold at each decision.
func (d *draft) vetStanding(grant *graph.Grant) error {
	if grant.Patient != d.Actor.Person {
		return errOnlyPatientsStand
	}
	if grant.Grantee == grant.Patient {
		return errOwnGrantee
	}
	segments := grant.Standing.Segments
	if len(segments) == 0 {
		segments = d.Ontology.Segments.Names()
	}
	for _, segment := range segments {
		future := &graph.Record{Patient: grant.Patient, Segment: segment, Sensitivity: grant.Standing.Ceiling, Mode: graph.Control}
		m := d.recordMatter("createGrant", grant, future, 0)
		m.attributes["grantee"].(meta.Attributes)["outsider"] = true
		if err := d.consult(m); err != nil {
			return err
		}
	}
	for _, item := range d.Items(grant) {
		if err := d.consult(d.grantMatter("createGrant", grant, item)); err != nil {
			return err
		}
	}
	return nil
}

func (d *draft) vetNewItem(grant *graph.Grant, item graph.Item) error {
	if grant.Grantee == d.Actor.Person || grant.Grantee == grant.Patient {
		return errOwnGrantee
	}
	return cmp.Or(d.consult(d.grantMatter("createGrant", grant, item)), d.holds(grant, item), d.modesAndBlocksHold(grant, item), d.someoneAnswers(item))
}

// vetAnswer vets an approved record again, since much may have changed while the patient was asked.
func (d *draft) vetAnswer(grant *graph.Grant, asked, item graph.Item) error {
	record := d.Graph.Record(item.Record)
	if !d.Governs(record) {
		return errPatientsChoice
	}
	m := d.grantMatter("answerGrant", grant, item)
	m.protective = item.Consent == graph.Declined
	if err := d.consult(m); err != nil || m.protective {
		return err
	}
	err := d.stillPasses(grant, item)
	neverGiven := access.Reopened(asked).Consent == graph.Asked && grant.Extends == ""
	if !fault.Is(err, fault.PolicyRefused) || neverGiven || grant.Grantor.Role == "" || record.Sensitivity <= asked.Sensitivity {
		return err
	}
	// The record became more sensitive after it was shared. The grantor answers for it as it was, and
	// whoever approves for it as it is. So the patient can let go on what only the patient may share.
	earlier, own := *record, *grant
	earlier.Sensitivity, own.Grantor = cmp.Or(asked.Sensitivity, min(record.Sensitivity, d.defaultSensitivity(record.Segment))), d.Actor
	if err := cmp.Or(d.consultOn(grant, item, &earlier), d.consultOn(&own, item, record)); err != nil || grant.Collaboration != "" {
		return err
	}
	return d.modesAndBlocksHold(grant, item)
}

func (d *draft) stillPasses(grant *graph.Grant, item graph.Item) error {
	if err := d.consultAgain(grant, item); err != nil || grant.Collaboration != "" {
		return err
	}
	return d.modesAndBlocksHold(grant, item)
}

// consultAgain asks whether the policies would let the grantor make a stored grant now.
func (d *draft) consultAgain(grant *graph.Grant, item graph.Item) error {
	return d.consultOn(grant, item, d.Graph.Record(item.Record))
}

// consultOn is consultAgain for another version of the record.
func (d *draft) consultOn(grant *graph.Grant, item graph.Item, record *graph.Record) error {
	if grant.Collaboration != "" {
		return d.consultForTeam(d.Graph.Collaboration(grant.Collaboration), grant, record)
	}
	return d.consultFor(grant.Grantor, d.recordMatter("createGrant", grant, record, d.depth(item)))
}

func (d *draft) holdsInherently(grant *graph.Grant, record *graph.Record) bool {
	return !slices.ContainsFunc(grant.Actions, func(action string) bool { return !d.Decide(d.Actor, action, record).Reason.Inherent() })
}

// holds is the rule that nobody gives what they do not hold.
func (d *draft) holds(grant *graph.Grant, item graph.Item) error {
	record := d.Graph.Record(item.Record)
	if item.Parent == "" && d.holdsInherently(grant, record) {
		return nil
	}
	title := d.title(item)
	if parent := d.Graph.Grant(item.Parent); parent != nil {
		if grant.Until.After(parent.Until) && d.GoesOnAfter(parent) {
			return forbidden("You can pass %s on only for the %s until your extension begins, and again after that.", title, words.Span(parent.Until.Sub(d.Now)))
		}
		if !fitsWithin(grant, parent) {
			return forbidden("You cannot pass on more of %s than you were given, nor for longer.", title)
		}
		return nil
	}
	switch d.Decide(d.Actor, access.Read, record).Reason {
	case access.InEmergency:
		return forbidden("Emergency access to %s cannot be passed on.", title)
	case access.Collaborating:
		return forbidden("Access to %s from a collaboration cannot be passed on.", title)
	case access.OwnNote:
		return forbidden("A private note cannot be shared.")
	case access.Granted:
		return forbidden("%s was shared with you without the right to pass this on.", title)
	default:
		return forbidden("You cannot give more access to %s than you have yourself.", title)
	}
}

func fitsWithin(grant, parent *graph.Grant) bool {
	return parent.Covers(grant.Period) && (grant.Deidentified || !parent.Deidentified)
}

func (d *draft) title(item graph.Item) string {
	if seen := d.AsGiven(d.Graph.Grant(item.Parent), d.Graph.Record(item.Record)); seen != nil {
		return "“" + seen.Title() + "”"
	}
	return "this record"
}

func (d *draft) modesAndBlocksHold(grant *graph.Grant, item graph.Item) error {
	record, grantee := d.Graph.Record(item.Record), d.Graph.Vertex(grant.Grantee).Name
	switch d.Barred(grant, record) {
	case access.NoWay:
		return nil
	case access.KeptLocal:
		return forbidden("The patient has chosen that %s never leaves the institution that holds it.", d.title(item))
	case access.NoMembership:
		return forbidden("%s no longer holds the role that this grant was made for.", grantee)
	default:
		return forbidden("The patient's privacy settings do not allow sharing %s with %s.", d.title(item), grantee)
	}
}

func (d *draft) depth(item graph.Item) (depth int) {
	for ; item.Parent != ""; depth++ {
		item, _ = d.Graph.Grant(item.Parent).ItemFor(d.Graph.Record(item.Record))
	}
	return depth
}

func (d *draft) grantMatter(action string, grant *graph.Grant, item graph.Item) matter {
	return d.recordMatter(action, grant, d.Graph.Record(item.Record), d.depth(item))
}

func (d *draft) recordMatter(action string, grant *graph.Grant, record *graph.Record, depth int) matter {
	patient, start := d.Graph.Vertex(grant.Patient), grant.From
	// Counted from its own start, a chain of extensions would get round any limit.
	if grant.Extends != "" {
		start = grant.Made
	}
	return matter{action: action, entity: "Grant", patient: patient, institution: record.Holder, attributes: meta.Attributes{
		"length": grant.Until.Sub(start), "startsIn": grant.From.Sub(grant.Made), "recurring": grant.Schedule != nil, "standing": grant.Standing != nil,
		"actions": grant.Actions, "purpose": grant.Purpose,
		"deidentified": grant.Deidentified, "delegable": grant.Delegable, "depth": depth, "collaboration": grant.Collaboration != "",
		"grantee": meta.Attributes{
			"kind": string(d.Graph.Vertex(grant.Grantee).Kind), "roles": d.lineage(grant.Role), "institution": grant.Institution,
			"outsider": grant.Institution != record.Holder,
			"inNetwork": slices.ContainsFunc(patient.Out(ontology.InNetwork), func(e graph.Edge) bool {
				return e.Target == grant.Institution && d.Shown(e.Link).Holds(d.Now)
			}),
		},
		"record": meta.Attributes{"segment": record.Segment, "sensitivity": record.Sensitivity, "mode": string(record.Mode)},
	}}
}
