package access

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// State is where one record of a grant stands. A grant's own state is the least of its records'.
type State uint8

// The states, from the most active to the least.
const (
	Active State = iota + 1
	Scheduled
	AwaitingPatient
	Suspended
	Expired
	Revoked
	Declined
)

// Over reports whether the state is final.
func (s State) Over() bool { return s >= Expired }

func (s *subject) byGrant(action string, patient *graph.Vertex, record *graph.Record) (best Decision) {
	for _, grant := range patient.Grants {
		switch state := s.reachedBy(grant, action, patient, record); {
		case state == Active && !grant.Deidentified && !s.alwaysDeidentified():
			return Decision{Reason: Granted, Grant: grant}
		case best.Allowed():
		case state == Active:
			best = Decision{Reason: Granted, Grant: grant, Deidentified: true}
		case state == AwaitingPatient:
			best.Reason = NeedsConsent
		}
	}
	return best
}

// reachedBy returns the state of a record in a grant, or zero if the grant does not give it to the subject.
func (s *subject) reachedBy(grant *graph.Grant, action string, patient *graph.Vertex, record *graph.Record) State {
	if grant.Collaboration != "" || !grant.Revoked.IsZero() || s.over(grant.Period) || !slices.Contains(grant.Actions, action) {
		return 0
	}
	if !s.isNamedIn(grant) && (s.groupMembership(grant, true) == nil || !s.rowGives(action, record) || !s.withinCeiling(record)) {
		return 0
	}
	item, covered := grant.ItemFor(record)
	if !covered {
		return 0
	}
	state := s.stateOf(grant, item, patient, record, 0)
	if state == Active && item.Consent.Open() && wasDeclined(patient, record, s.isGrantee) {
		return AwaitingPatient
	}
	return state
}

func (s *subject) isGrantee(grant *graph.Grant) bool {
	if grant.Collaboration != "" {
		// One who was replaced still counts, since the patient's no to them does.
		return slices.ContainsFunc(s.Graph.Collaboration(grant.Collaboration).Members, func(member graph.Member) bool {
			return member.Grant == grant.ID && member.Actor == s.Actor(s.vertex.ID)
		})
	}
	return s.isNamedIn(grant) || s.groupMembership(grant, false) != nil
}

// wasDeclined reports whether, of the grants that match, the newest that the patient has answered
// for a record was declined. Witnessed consent never overrides that.
func wasDeclined(patient *graph.Vertex, record *graph.Record, matches func(*graph.Grant) bool) bool {
	var declined, approved time.Time
	for _, grant := range patient.Grants {
		switch item := grant.Item(record.ID); {
		case item == nil:
		case item.Consent == graph.Declined && grant.Made.After(declined) && matches(grant):
			declined = grant.Made
		case item.Consent == graph.Approved && grant.Made.After(approved) && matches(grant):
			approved = grant.Made
		}
	}
	return !declined.IsZero() && !approved.After(declined)
}

// WasDeclined reports whether the patient's last word on sharing a record with this grantee was no.
func (w World) WasDeclined(grant *graph.Grant, record *graph.Record) bool {
	grantees := w.Grantees(grant)
	return wasDeclined(w.Graph.Vertex(grant.Patient), record, func(other *graph.Grant) bool {
		return slices.ContainsFunc(w.Grantees(other), func(id string) bool { return slices.Contains(grantees, id) })
	})
}

// Grantees returns the person or group that a grant names, or the members whom a collaboration's is about.
func (w World) Grantees(grant *graph.Grant) (ids []string) {
	if grant.Collaboration == "" {
		return []string{grant.Grantee}
	}
	for _, member := range w.Graph.Collaboration(grant.Collaboration).Members {
		if member.Grant == grant.ID {
			ids = append(ids, member.Person)
		}
	}
	return ids
}

func (m *moment) isOn(grant *graph.Grant) bool {
	return m.reached(grant.From) && (grant.Schedule == nil || m.during(grant.Schedule, grant.Schedule.Zone))
}

func (s *subject) isNamedIn(grant *graph.Grant) bool {
	return s.Actor(s.vertex.ID) == graph.Actor{Person: grant.Grantee, Role: grant.Role, Institution: grant.Institution}
}

// groupMembership returns the membership by which the subject belongs to a grant's group, or nil.
func (s *subject) groupMembership(grant *graph.Grant, atWork bool) *membership {
	if s.Role == nil || grant.Grantor.Person == s.vertex.ID || grant.Role != "" && !s.Role.IsA(grant.Role) {
		return nil
	}
	// A ward that has moved to another institution is not the one that the grant was vetted for.
	if !fits(grant.Institution, s.Institution.ID) {
		return nil
	}
	for i := range s.memberships {
		if ms := &s.memberships[i]; ms.Position == s.Position && s.within(ms.unit, grant.Grantee) && (!atWork || s.serves(ms)) {
			return ms
		}
	}
	return nil
}

// stateOf is the part of a record's state that does not depend on who the grantee is.
func (m *moment) stateOf(grant *graph.Grant, item graph.Item, patient *graph.Vertex, record *graph.Record, depth int) State {
	switch {
	case item.Consent == graph.Declined:
		return Declined
	case !grant.Revoked.IsZero(), !item.Ended.IsZero() && m.reached(item.Ended):
		return Revoked
	case m.over(grant.Period):
		return Expired
	case record.Retracted || record.Patient != grant.Patient:
		return Revoked
	}
	if m.outgrown(grant, item, patient, record) {
		item = Reopened(item)
	}
	inherited := m.parentState(grant, item, patient, record, depth)
	switch {
	case inherited.Over():
		return Revoked
	case item.Consent == graph.Asked && m.reached(item.WitnessedUntil):
		return AwaitingPatient
	case item.Consent == graph.AskedAgain && m.reached(item.WitnessedUntil), item.Consent == graph.Unasked && record.Mode == graph.Control:
		return Suspended
	case m.isBlocked(grant.Grantor.Person, patient, record):
		return Suspended
	case grant.Grantor.Role == "" && grant.Grantor.Person != patient.ID && !m.agentReaches(grant.Grantor.Person, patient, record):
		return Suspended
	case !m.isOn(grant):
		return Scheduled
	case inherited != Active:
		return Suspended
	}
	return Active
}

// parentState is Active while a delegation's parent still gives the record to whoever passed it on.
func (m *moment) parentState(grant *graph.Grant, item graph.Item, patient *graph.Vertex, record *graph.Record, depth int) State {
	if item.Parent == "" {
		return Active
	}
	parent := m.Graph.Grant(item.Parent)
	if parent == nil || depth > maxDepth {
		return Revoked
	}
	inherited, covered := parent.ItemFor(record)
	if !covered {
		return Suspended
	}
	if state := m.stateOf(parent, inherited, patient, record, depth+1); state != Active {
		return state
	}
	for _, s := range m.subjects(grant.Grantor) {
		if record.Mode == graph.Local && s.isOutsider(record) || inherited.Consent.Open() && wasDeclined(patient, record, s.isGrantee) {
			continue
		}
		if s.isNamedIn(parent) || s.groupMembership(parent, false) != nil && s.withinCeiling(record) &&
			!slices.ContainsFunc(grant.Actions, func(action string) bool { return !s.rowGives(action, record) }) {
			return Active
		}
	}
	return Suspended
}

// StateOf returns where one record of a grant stands.
func (w World) StateOf(grant *graph.Grant, item graph.Item) State {
	m := moment{World: w}
	record := w.Graph.Record(item.Record)
	state := m.stateOf(grant, item, w.Graph.Vertex(grant.Patient), record, 0)
	if state <= Scheduled && w.Barred(grant, record) != NoWay {
		return Suspended
	}
	return state
}

// Items returns the records that a grant names, or those that a standing grant covers now.
// One that has outgrown its grantor comes as an open request, whatever is stored.
func (w World) Items(grant *graph.Grant) (items []graph.Item) {
	if grant.Standing == nil {
		items = slices.Clone(grant.Items)
		for i, item := range items {
			if w.Graph.Record(item.Record) != nil && w.Outgrown(grant, item) {
				items[i] = Reopened(item)
			}
		}
		return items
	}
	for _, record := range w.Graph.Vertex(grant.Patient).Records {
		if item, covered := grant.ItemFor(record); covered && !record.Retracted {
			items = append(items, item)
		}
	}
	return items
}

// OwnState returns where a grant stands, whatever its records.
func (w World) OwnState(grant *graph.Grant) State {
	return (&moment{World: w}).stateOf(grant, graph.Item{Consent: graph.Approved}, w.Graph.Vertex(grant.Patient), &graph.Record{Patient: grant.Patient}, 0)
}

// Barred says what keeps a grant's grantee from a record whatever the grant says: Blocked,
// NoMembership or KeptLocal. It returns NoWay if nothing does.
func (w World) Barred(grant *graph.Grant, record *graph.Record) Reason {
	m := moment{World: w}
	grantee, patient := w.Graph.Vertex(grant.Grantee), w.Graph.Vertex(record.Patient)
	// A group is judged as a person whose only membership is that group.
	p := person{moment: &m, vertex: grantee}
	if grantee.Kind.IsUnit() {
		p.memberships = []membership{{Position: Position{Role: cmp.Or(w.Ontology.Roles.Get(grant.Role), &ontology.Role{})}, unit: grantee}}
	} else {
		p = m.person(grantee)
	}
	switch {
	case p.blockOn(patient, record) != nil:
		return Blocked
	case grantee.Kind == ontology.Staff && len(p.positions(grant.Role, grant.Institution)) == 0:
		return NoMembership
	case keptLocal(grant, record):
		return KeptLocal
	}
	return NoWay
}

func keptLocal(grant *graph.Grant, record *graph.Record) bool {
	return record.Mode == graph.Local && !fits(grant.Institution, record.Holder)
}

// ActiveInPosition reports whether one record of a grant is active, or would be if its grantee held the grant's position.
func (w World) ActiveInPosition(grant *graph.Grant, item graph.Item) bool {
	record := w.Graph.Record(item.Record)
	state := (&moment{World: w}).stateOf(grant, item, w.Graph.Vertex(grant.Patient), record, 0)
	return state == Active && w.Barred(grant, record) != Blocked && !keptLocal(grant, record)
}

// Gives reports whether this very grant lets the actor act on the record now.
func (w World) Gives(grant *graph.Grant, who graph.Actor, action string, record *graph.Record) bool {
	return w.Through(grant).Decide(who, action, record).Allowed()
}

// Through returns a world that allows only what one grant gives, and only where the real one
// allows too. Talk about a pseudonym must not draw on any other way to the same record.
func (w World) Through(grant *graph.Grant) World {
	w.only = grant
	return w
}

func (s *subject) narrowed(d Decision, action string, patient *graph.Vertex, record *graph.Record) Decision {
	if !d.Allowed() || record.Private || s.reachedBy(s.only, action, patient, record) != Active {
		return Decision{}
	}
	return Decision{Reason: Granted, Grant: s.only, Deidentified: s.only.Deidentified || s.alwaysDeidentified()}
}

// IsGrantee reports whether a grant names the actor, or a group that they belong to.
func (w World) IsGrantee(grant *graph.Grant, who graph.Actor) bool {
	m := moment{World: w}
	return slices.ContainsFunc(m.subjects(who), func(s subject) bool { return s.isGrantee(grant) })
}

// Inherent reports whether the reason is one's own standing, which can be shared, rather than a
// grant, an emergency or the authorship of a private note.
func (r Reason) Inherent() bool {
	return r == OwnRecord || r == AsAgent || r == InCare || r == OpenInstitution
}

// Delegable returns the grants from which an actor could pass on all of those actions on a record.
func (w World) Delegable(who graph.Actor, record *graph.Record, actions ...string) (parents []*graph.Grant) {
	for _, grant := range w.Graph.Vertex(record.Patient).Grants {
		if grant.Delegable && !record.Private &&
			!slices.ContainsFunc(actions, func(action string) bool { return !w.Gives(grant, who, action, record) }) {
			parents = append(parents, grant)
		}
	}
	return parents
}
