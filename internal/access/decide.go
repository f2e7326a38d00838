package access

import (
	"slices"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// Reason is the rule that decided. The zero value denies.
type Reason uint8

// The reasons for a denial, from the least telling to the most, and then those for an allow.
const (
	NoWay Reason = iota
	NoMembership
	OutsideRow
	AboveCeiling
	NeedsConsent
	KeptLocal
	PrivateNote
	Blocked
	Withheld
	Deceased
	MovedAtSource

	OwnRecord
	OwnNote
	AsAgent
	WithPass
	InCare
	OpenInstitution
	Granted
	Collaborating
	InEmergency
)

// Decision is the answer for one person, action and record.
type Decision struct {
	Reason       Reason
	Deidentified bool
	Person       *graph.Vertex
	// Position is the one in which the decision was reached.
	Position

	// What the reason rests on: at most one is set.
	Care          *ontology.CarePath
	Grant         *graph.Grant
	Agency        *graph.Link
	Emergency     *graph.Emergency
	Collaboration *graph.Collaboration
	// Step is the collaboration's that gives it.
	Step int
}

// Allowed reports whether the action is allowed, in either form.
func (d Decision) Allowed() bool { return d.Reason >= OwnRecord }

// Full reports whether the action is allowed in the full form.
func (d Decision) Full() bool { return d.Allowed() && !d.Deidentified }

// Decide answers whether an actor may act on a record. If the actor names no single position, any
// one of theirs will do. The record need not be in the graph yet, which is how creating one is
// decided. A nil or retracted record and an unknown person or action are denials.
func (w World) Decide(who graph.Actor, action string, record *graph.Record) Decision {
	return w.decideOn(who, w.Graph.Vertex(who.Person), action, w.patientOf(record), record)
}

// Check is Decide for the id of a record, which it also returns.
func (w World) Check(who graph.Actor, action, id string) (Decision, *graph.Record) {
	person, record, patient := w.Graph.NodeAndRecord(who.Person, id)
	return w.decideOn(who, person, action, patient, record), record
}

// desk is the memory that one decision works in.
type desk struct {
	moment
	room
}

var desks = sync.Pool{New: func() any { return new(desk) }}

func (w *World) decideOn(who graph.Actor, person *graph.Vertex, action string, patient *graph.Vertex, record *graph.Record) Decision {
	d := desks.Get().(*desk)
	d.moment = moment{World: *w}
	decision := d.decideAbout(d.subjectsIn(&d.room, who, person), action, patient, record)
	desks.Put(d)
	return decision
}

func (w *World) patientOf(record *graph.Record) *graph.Vertex {
	if record == nil {
		return nil
	}
	return w.Graph.Vertex(record.Patient)
}

func (m *moment) decide(subjects []subject, action string, record *graph.Record) Decision {
	return m.decideAbout(subjects, action, m.patientOf(record), record)
}

func (m *moment) decideAbout(subjects []subject, action string, patient *graph.Vertex, record *graph.Record) (best Decision) {
	if record == nil || record.Retracted {
		return best
	}
	for i := 0; patient != nil && i < len(subjects) && !best.Full(); i++ {
		s := &subjects[i]
		d := s.decide(action, patient, record)
		if m.only != nil {
			d = s.narrowed(d, action, patient, record)
		}
		if m.focus != nil {
			d = s.focused(d, action, patient, record)
		}
		if i == 0 || d.Full() || !best.Allowed() && d.Reason > best.Reason {
			best = d
			best.Person, best.Position = s.vertex, s.Position
		}
	}
	return best
}

// decide is the decision function. Its steps are the numbered rules of docs/access-model.md.
func (s *subject) decide(action string, patient *graph.Vertex, record *graph.Record) Decision {
	// 1. A record that may be in the wrong chart is closed, and someone who has died does nothing.
	if record.Doubt != nil && record.Doubt.Moved {
		return Decision{Reason: MovedAtSource}
	}
	if s.hasDied(s.vertex) {
		return Decision{Reason: Deceased}
	}
	// 2. A withheld record is for staff alone.
	if record.Withheld() && !s.isStaff() {
		return Decision{Reason: Withheld}
	}
	// 3. The patient.
	if s.vertex.Ref == patient.Ref {
		if record.Private {
			return Decision{Reason: PrivateNote}
		}
		// Deleting a personal note is for its author alone, so an agent does not get it below.
		return allowIf(s.patientMay(action, record) || action == Delete && isPersonalNote(record), OwnRecord, OutsideRow)
	}
	// 4. Blocks.
	if s.blockOn(patient, record) != nil {
		return Decision{Reason: Blocked}
	}
	// 5. Staff need a membership.
	if s.isStaff() && s.Role == nil {
		return Decision{Reason: NoMembership}
	}
	// 6. Private notes.
	if record.Private {
		return allowIf(record.Author == s.vertex.ID && isWriting(action) && !s.alwaysDeidentified(), OwnNote, PrivateNote)
	}
	// 7. Direct agents.
	asAgent := NoWay
	if link := s.agency(patient, false); link != nil && s.patientMay(action, record) {
		if record.Sensitivity <= link.Agency.Ceiling {
			return Decision{Reason: AsAgent, Agency: link}
		}
		asAgent = AboveCeiling
	}
	// 8. Visit passes. A bearer has no memberships, so no block has matched and nothing below applies.
	if s.pass != nil {
		return allowIf(s.passGives(action, record), WithPass, NoWay)
	}
	// 9. Local records.
	if record.Mode == graph.Local && s.isOutsider(record) {
		return Decision{Reason: KeptLocal}
	}
	// 10. Care paths.
	byCare := s.byCare(action, patient, record)
	if byCare.Allowed() {
		return byCare
	}
	// 11. Grants and collaborations. A de-identified grant waits, since what follows may give the full form.
	byGrant := s.byGrant(action, patient, record)
	if byGrant.Full() {
		return byGrant
	}
	byCollaboration := s.byCollaboration(action, patient, record)
	if byCollaboration.Allowed() {
		return byCollaboration
	}
	// 12. Emergencies.
	if emergency := s.emergencyFor(action, patient, record); emergency != nil {
		return Decision{Reason: InEmergency, Emergency: emergency}
	}
	// 13. Otherwise a de-identified grant, or else the more telling denial.
	if byGrant.Allowed() {
		return byGrant
	}
	return Decision{Reason: max(asAgent, byCare.Reason, byGrant.Reason, byCollaboration.Reason)}
}

// Physician is the role that releases withheld records.
const Physician = "Physician"

func (m *moment) hasDied(person *graph.Vertex) bool {
	return person.Death != nil && m.reached(person.Death.At)
}

// MayRelease reports whether an actor may release a withheld record: they are a physician who treats
// its patient, and not merely one whom the patient trusts. The record may be above their ceiling, or
// nobody could ever release the most personal ones.
func (w World) MayRelease(who graph.Actor, record *graph.Record) bool {
	if !record.Withheld() || record.Retracted || record.Private {
		return false
	}
	plain := graph.Record{Patient: record.Patient, Holder: record.Holder, Segment: Demographics, Sensitivity: 1, Mode: record.Mode}
	return slices.ContainsFunc(w.Positions(who), func(p Position) bool {
		onRecord, onPlain := w.Decide(p.Actor(who.Person), Read, record), w.Decide(p.Actor(who.Person), Read, &plain)
		return p.Role.IsA(Physician) && onPlain.Reason == InCare && !onPlain.Care.ChosenByPatient &&
			onRecord.Reason != Blocked && onRecord.Reason != MovedAtSource
	})
}

func allowIf(condition bool, allow, deny Reason) Decision {
	if condition {
		return Decision{Reason: allow}
	}
	return Decision{Reason: deny}
}

// isWriting reports whether the action is one that an author needs for a note of their own.
func isWriting(action string) bool { return action == Read || action == Create || action == Update }

// isPersonalNote reports whether a record is a note that its patient wrote.
func isPersonalNote(record *graph.Record) bool {
	return record.Author == record.Patient && record.Segment == Notes
}

func (s *subject) alwaysDeidentified() bool { return s.Role != nil && s.Role.AlwaysDeidentified }

func (s *subject) patientMay(action string, record *graph.Record) bool {
	// No matrix takes reading away: the patient's say over a record rests on it.
	if action == Read || isPersonalNote(record) && isWriting(action) {
		return true
	}
	row := s.holdersRow(record, s.Ontology.Roles.Get(string(ontology.Patient)))
	return row.Gives(action, record.Segment) && row.Gives(action, otherSegment(record)) && record.Sensitivity <= row.Ceiling
}

const emergencyCeiling, indirectAgentCeiling = 4, 3

func (s *subject) emergencyFor(action string, patient *graph.Vertex, record *graph.Record) *graph.Emergency {
	if action != Read || record.Sealed {
		return nil
	}
	for _, emergency := range patient.Emergencies {
		if emergency.Opener != s.Actor(s.vertex.ID) || !s.holds(emergency.Period) {
			continue
		}
		if s.isStaff() {
			if s.rowGives(Read, record) && record.Sensitivity <= emergencyCeiling {
				return emergency
			}
		} else if s.isVital(record.Segment) && s.isVital(otherSegment(record)) &&
			record.Sensitivity <= indirectAgentCeiling && s.agency(patient, true) != nil {
			return emergency
		}
	}
	return nil
}

func (s *subject) isVital(name string) bool {
	segment := s.Ontology.Segments.Get(name)
	return segment != nil && segment.Vital
}

// ValidUntil returns the first instant at which an allow lapses, or falls back to the de-identified
// form, if nothing is changed. One way of access may hand over to the next. Zero means never.
func (w World) ValidUntil(who graph.Actor, action string, record *graph.Record) time.Time {
	// Shifts around the clock hand over for ever. Stopping early errs on the short side.
	const maxHandovers = 200
	first := w.Decide(who, action, record)
	for range maxHandovers {
		m := moment{World: w}
		if d := m.decide(m.subjects(who), action, record); !d.Allowed() || d.Deidentified && !first.Deidentified {
			break
		}
		if w.Now = m.horizon; m.horizon.IsZero() {
			break
		}
	}
	return w.Now
}
