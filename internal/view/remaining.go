package view

import (
	"cmp"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Remaining is what those whom a share is for can read of its records in any way at all, from now
// until it would have ended. It takes in only the records of which the viewer may ask who reads them.
type Remaining struct {
	People, Records int

	share *Share
	// asked are the records that were looked at.
	asked []*Node
	// first is the earliest way in, and nil if there is none.
	first *Decision
}

// RemainingAccess is what to tell someone who has just revoked the share.
func (s *Share) RemainingAccess() *Remaining {
	v, r := s.viewer, &Remaining{share: s}
	var records []*graph.Record
	for _, item := range s.Items {
		if item.Record != nil && !item.Record.Deidentified() {
			r.asked, records = append(r.asked, item.Record), append(records, item.fact)
		}
	}
	// A share that is over already is looked at for this instant only.
	period := graph.Period{Until: v.Now.Add(time.Nanosecond)}
	for _, part := range s.parts {
		period.Until = latest(period.Until, part.Until)
	}
	read := map[int]bool{}
	for _, person := range v.Addressees(s.parts[0].fact) {
		who, reads := graph.Actor{Person: person.ID}, false
		for i, opening := range v.Openings(who, access.Read, records, period) {
			if opening.At.IsZero() {
				continue
			}
			if reads, read[i] = true, true; r.first == nil || opening.At.Before(r.first.world.Now) {
				r.first = v.decision(v.At(opening.At), who, access.Read, records[i], r.asked[i])
			}
		}
		if reads {
			r.People++
		}
	}
	r.Records = len(read)
	return r
}

// StartsAt returns when the first of them can read a record. It is zero if that is now, or never.
func (r *Remaining) StartsAt() time.Time {
	if r.first != nil && r.first.world.Now.After(r.share.viewer.Now) {
		return r.first.world.Now
	}
	return time.Time{}
}

// Summary says how the share stands, and whether its records are still read by another way.
func (r *Remaining) Summary() string {
	s, v := r.share, r.share.viewer
	const onlyOwn = "Only your own extension was revoked"
	if !s.State().Over() {
		goesOn := fmt.Sprintf("goes on for %s, and it ends in %s.", words.Count(len(s.Running()), "record"), words.Span(s.Until().Sub(v.Now)))
		if s.RevokesOnlyOwn() && !s.Revocable() {
			return onlyOwn + ". The share that the patient or their agent made " + goesOn
		}
		return "The share " + goesOn
	}
	ended := "The share was revoked"
	switch {
	case s.State() != access.Revoked:
		ended = "The share was over already"
	case s.RevokesOnlyOwn():
		// The rest may go on unseen, as it does outside its hours.
		ended = onlyOwn
	case !v.RevokesWhole(s.facts[0]):
		// This is said whether or not there is more to it, since the viewer may not know that.
		ended += " for the records that you have a say over"
	}
	switch {
	case r.first != nil:
		return ended + ", but " + r.stillReads() + " by another way. " + r.first.Explanation()
	case len(r.asked) == len(s.Items) && len(r.asked) > 0:
		return ended + ". " + words.Sentence(r.noLongerReads())
	case s.parts[0].fact.Grantee == v.Actor.Person || len(s.Items) == 0:
		return ended + "."
	}
	return ended + ". You cannot see whether they have another way to its records."
}

// who names a personal grantee, or else gives a group's name as the place.
func (r *Remaining) who() (person, place string) {
	part := r.share.parts[0]
	switch grantee := cmp.Or(part.Grantee(), &Node{Name: "the grantee"}); {
	case part.ForTeam():
		return "", "the team"
	case grantee.Kind.IsUnit():
		return "", grantee.Name
	case grantee.ID == part.viewer.Actor.Person:
		return "you", ""
	default:
		return grantee.Name, ""
	}
}

func (r *Remaining) stillReads() string {
	person, place := r.who()
	if place != "" {
		person = countPeople(r.People) + " of " + place
	}
	what := theseRecords(r.asked)
	if r.Records < len(r.asked) {
		what = fmt.Sprintf("%d of its records", r.Records)
	}
	if at := r.StartsAt(); !at.IsZero() {
		return fmt.Sprintf("in %s %s can read %s", words.Span(at.Sub(r.share.viewer.Now)), person, what)
	}
	return person + " can still read " + what
}

func (r *Remaining) noLongerReads() string {
	opened := r.opened()
	if len(opened) == 0 {
		return "it had opened no record"
	}
	person, place := r.who()
	if place != "" {
		person = "those whom it reached in " + place
	}
	if len(opened) > 1 && len(opened) < len(r.asked) {
		return fmt.Sprintf("%s can no longer read the %d records that it had opened", person, len(opened))
	}
	return person + " can no longer read " + theseRecords(opened)
}

// opened returns the records that were looked at and that the share had opened. It leaves out those that
// were declined or never approved, those of a grant that had not begun, and those beyond the grantees' roles.
func (r *Remaining) opened() []*Node {
	s, v := r.share, r.share.viewer
	reach := &Reach{grant: s.parts[0], addressees: v.Addressees(s.parts[0].fact)}
	given := map[*graph.Record]bool{}
	for _, part := range s.parts {
		if part.From.After(v.Now) {
			continue
		}
		for _, item := range part.Items {
			stored, _ := part.fact.ItemFor(item.fact)
			if isSettled(stored.Consent) || stored.Consent == graph.AskedAgain || !stored.WitnessedUntil.IsZero() {
				given[item.fact] = true
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(r.asked), func(n *Node) bool {
		return !given[n.record] || reach.beyondEveryRole(access.Read, n.record) != access.NoWay
	})
}

// theseRecords names one record, and counts several.
func theseRecords(records []*Node) string {
	if len(records) == 1 {
		return "“" + records[0].Title() + "”"
	}
	return "these " + words.Count(len(records), "record")
}
