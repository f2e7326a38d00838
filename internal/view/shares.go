package view

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
)

// Share is a grant together with its extensions, as far as the viewer may know them.
type Share struct {
	// ID is that of the first grant, and so is the same whichever grant it is asked of.
	ID    string
	Items []*SharedItem

	viewer *Viewer
	// facts has all of its grants, and parts those that the viewer sees. Both are in the order of their start.
	facts []*graph.Grant
	parts []*Grant
}

// SharedItem is one record of a share. Its Item is from the grant in which that record is most active.
type SharedItem struct {
	Item
	// Until is when the record leaves the share, unless the patient approves an extension.
	Until time.Time
	// AwaitedUntil is the latest end among the extensions that wait for the patient, or zero.
	AwaitedUntil time.Time
	// Last is the grant that a further extension would continue. It is for making changes, not for showing.
	Last *graph.Grant
}

// Share returns the share that the grant is a part of.
func (g *Grant) Share() *Share {
	v := g.viewer
	s := &Share{ID: v.FirstOfShare(g.fact).ID, viewer: v, facts: v.GrantsOfShare(g.fact)}
	for _, fact := range s.facts {
		part := g
		if fact.Extends != "" {
			// A colleague can ask how long access lasts, and so may know of an extension that needs no answer.
			part = v.seeGrant(fact, access.Scheduled)
		} else if fact.ID != g.ID {
			part = v.SeeGrant(fact)
		}
		if part != nil {
			s.parts = append(s.parts, part)
		}
	}
	byRecord := map[*graph.Record]*SharedItem{}
	for _, part := range s.parts {
		for _, item := range part.Items {
			if shared := byRecord[item.fact]; shared != nil {
				shared.continueWith(item, part.fact)
			} else {
				byRecord[item.fact] = &SharedItem{Item: item, Until: part.Until, Last: part.fact}
				s.Items = append(s.Items, byRecord[item.fact])
			}
		}
	}
	return s
}

// continueWith takes in what a later grant of the share says about the record.
func (s *SharedItem) continueWith(item Item, grant *graph.Grant) {
	switch {
	case item.State.Over() && (!s.State.Over() || !isSettled(item.consent)):
		// An extension that was declined, or was never answered, changes nothing.
		return
	case s.State.Over():
		*s = SharedItem{Item: item, Until: grant.Until, Last: grant}
		return
	case item.Open:
		s.AwaitedUntil, s.Until = latest(s.AwaitedUntil, grant.Until), latest(s.Until, witnessedPart(item, grant))
	case grant.Until.After(s.Last.Until):
		s.Until, s.Last = latest(s.Until, grant.Until), grant
	}
	if record := cmp.Or(s.Record, item.Record); item.State < s.State {
		s.Item = item
		s.Record = cmp.Or(item.Record, record)
	}
}

// witnessedPart returns until when a witness's word makes an unanswered extension count, or zero.
func witnessedPart(item Item, grant *graph.Grant) time.Time {
	if item.WitnessedUntil.After(grant.From) {
		return item.WitnessedUntil
	}
	return time.Time{}
}

// isSettled holds where the patient has said yes, or did not need to be asked.
func isSettled(consent graph.Consent) bool { return !consent.Open() && consent != graph.Declined }

func latest(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}

// Running returns the records that have not left the share.
func (s *Share) Running() []*SharedItem {
	return slices.DeleteFunc(slices.Clone(s.Items), func(item *SharedItem) bool { return item.State.Over() })
}

// Current returns the grant that stands for the share now: the earliest of those that are most active.
// Once all are over, it is the last that gave anything.
func (s *Share) Current() *Grant {
	current := slices.MinFunc(s.parts, func(a, b *Grant) int { return cmp.Compare(a.State(), b.State()) })
	if !current.State().Over() {
		return current
	}
	for _, part := range slices.Backward(s.parts) {
		if part.Standing != nil || slices.ContainsFunc(part.Items, func(item Item) bool { return isSettled(item.consent) }) {
			return part
		}
	}
	return s.parts[0]
}

// State is the most active state among the share's grants.
func (s *Share) State() access.State { return s.Current().State() }

// Last returns the running grant that ends last, or nil. It is for making changes, not for showing.
func (s *Share) Last() (last *graph.Grant) {
	for _, part := range s.parts {
		if !part.State().Over() && (last == nil || part.Until.After(last.Until)) {
			last = part.fact
		}
	}
	return last
}

// Until returns when the last record leaves the share, unless the patient approves an extension.
func (s *Share) Until() (until time.Time) {
	// A grant of future records needs no answer, and lasts even while it has no record.
	if last := s.Last(); last == nil {
		return s.Current().Until
	} else if last.Standing != nil {
		return last.Until
	}
	for _, item := range s.Running() {
		until = latest(until, item.Until)
	}
	return until
}

// AwaitedUntil returns the latest end that the patient's approval would give a record, or zero if it would move none.
func (s *Share) AwaitedUntil() (until time.Time) {
	for _, item := range s.Running() {
		until = latest(until, item.MovedEnd())
	}
	return until
}

// MovedEnd returns the end that the patient's approval would give the record, or zero if it would not move its end.
func (s *SharedItem) MovedEnd() time.Time {
	if s.State.Over() || !s.AwaitedUntil.After(s.Until) {
		return time.Time{}
	}
	return s.AwaitedUntil
}

// Waiting returns the earliest of the share's grants in which a record waits for the patient, or nil.
func (s *Share) Waiting() *Grant {
	for _, part := range s.parts {
		if slices.ContainsFunc(part.Items, func(item Item) bool { return item.State == access.AwaitingPatient }) {
			return part
		}
	}
	return nil
}

// Revocable reports whether the part of the share that the viewer may end is still running.
func (s *Share) Revocable() bool {
	revokes := s.viewer.RevokesThroughout(s.facts)
	return slices.ContainsFunc(s.parts, (*Grant).Revocable) ||
		slices.ContainsFunc(s.Running(), func(item *SharedItem) bool { return item.Record != nil && revokes(item.fact) })
}

// RevokesThroughout returns whether the viewer may take a record out of all the grants of one share.
// Staff may do so with the records that they shared or extended. Merely asking for an extension
// gives them no say over what someone else has given, and nor does extending a share that staff did not make.
func (v *Viewer) RevokesThroughout(share []*graph.Grant) func(*graph.Record) bool {
	if !madeByStaff(v.FirstOfShare(share[0])) {
		return v.RevokesRecord
	}
	given := map[string]bool{}
	for _, grant := range share {
		for _, item := range grant.Items {
			if grant.Grantor.Person == v.Actor.Person && grant.Grantor.Role != "" && (grant.Extends == "" || isSettled(item.Consent)) {
				given[item.Record] = true
			}
		}
	}
	return func(record *graph.Record) bool { return given[record.ID] || v.RevokesRecord(record) }
}

// madeByStaff holds unless the grant is the patient's, or that of someone without a role, such as their agent.
func madeByStaff(grant *graph.Grant) bool {
	return grant.Grantor.Role != "" && grant.Grantor.Person != grant.Patient
}

// RevokesOnlyOwn holds for staff who have extended a share that the patient or an agent made, and have no other say over it.
func (s *Share) RevokesOnlyOwn() bool {
	v := s.viewer
	first := v.FirstOfShare(s.facts[0])
	return !madeByStaff(first) && !v.RevokesWhole(first) && slices.ContainsFunc(s.facts, v.RevokesWhole) &&
		!slices.ContainsFunc(s.Items, func(item *SharedItem) bool { return v.RevokesRecord(item.fact) })
}

// OnePerShare keeps, of the grants of each share, the earliest of those that are most active.
func (v *Viewer) OnePerShare(grants []*Grant) (kept []*Grant) {
	place := map[string]int{}
	for _, g := range grants {
		first := v.FirstOfShare(g.fact).ID
		if i, again := place[first]; !again {
			place[first], kept = len(kept), append(kept, g)
		} else if cmp.Or(cmp.Compare(g.State(), kept[i].State()), g.From.Compare(kept[i].From), g.Until.Compare(kept[i].Until)) < 0 {
			kept[i] = g
		}
	}
	return kept
}

// Origin returns when the grant's share was made, and its id. They keep a share's place in a list as its grants take turns.
func (g *Grant) Origin() (time.Time, string) {
	first := g.viewer.FirstOfShare(g.fact)
	return first.Made, first.ID
}
