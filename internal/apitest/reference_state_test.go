package apitest

import (
	"slices"
	"time"
)

// The reference_*_test.go files are a second, naive reading of the access model. They import none of
// the product's packages, keep no index and scan everything for each question.

// refWorld is what the API calls that succeeded have made.
type refWorld struct {
	kinds        map[string]string
	institutions map[string]*refInstitution
	born         map[string]time.Time
	defaultModes map[string]refDefaultMode
	links        []*refLink
	records      []*refRecord
	grants       []*refGrant
	blocks       []*refBlock
	emergencies  []*refEmergency
	passes       []*refPass
	teams        []*refTeam
	deaths       map[string]refDeath
	// merged is the merge that stands, if one does.
	merged *refMerge
}

// refActor has a role and an institution only if the person is staff.
type refActor struct{ person, role, institution string }

// refSpan is [from, until). A zero until is no end.
type refSpan struct{ from, until time.Time }

func (s refSpan) holds(t time.Time) bool { return !t.Before(s.from) && !s.over(t) }
func (s refSpan) over(t time.Time) bool  { return !s.until.IsZero() && !t.Before(s.until) }

func (s *refSpan) end(t time.Time) {
	if !s.over(t) {
		s.until = t
	}
}

type refLink struct {
	refSpan
	id, source, relation, target string
	institution                  string // the one it counts for, or empty for each
	role                         string
	shift                        *refSchedule

	indirect, unconfirmed, guardian bool
	ceiling                         int

	// doubtedIn is the chart in which the death doubtedFor made the agent wait for confirmation.
	doubtedIn  string
	doubtedFor refDeath

	drawingAgent        string
	drawingAgentCeiling int
}

type refRecord struct {
	id, patient, holder, segment, producedIn, author, mode    string
	sensitivity                                               int
	modeChosen, sensitivityChosen, private, sealed, retracted bool

	// label is the highest level that the source has called for.
	label              int
	withheld, released bool
	// said is where the source last had the record, and doubt the part of that which waits for a privacy officer.
	said, doubt refFiling
}

type refBlock struct {
	refSpan
	id, patient, blocked, role, segment, record string
	// alsoBlocked shared the blocked person's chart when the block was made.
	alsoBlocked string
	author      refActor
}

type refEmergency struct {
	refSpan
	opener  refActor
	patient string
}

// refPass holds from the moment that its code is entered.
type refPass struct {
	refSpan
	id, patient string
	records     []string
}

func (p *refPass) bearer() string { return "pass:" + p.id }

func refFilter[T any](all []T, keep func(T) bool) (kept []T) {
	for _, one := range all {
		if keep(one) {
			kept = append(kept, one)
		}
	}
	return kept
}

func (w *refWorld) record(id string) *refRecord {
	return w.records[slices.IndexFunc(w.records, func(r *refRecord) bool { return r.id == id })]
}

func (w *refWorld) linksFrom(source, relation string, t time.Time) []*refLink {
	return refFilter(w.links, func(l *refLink) bool { return l.source == source && l.relation == relation && l.holds(t) })
}

// within reports whether a unit is the other one or lies anywhere below it.
func (w *refWorld) within(unit, other string, t time.Time) bool {
	return unit == other || slices.ContainsFunc(w.linksFrom(unit, "partOf", t), func(l *refLink) bool { return w.within(l.target, other, t) })
}

func (w *refWorld) memberships(a refActor, t time.Time) []*refLink {
	return refFilter(w.linksFrom(a.person, "memberOf", t), func(l *refLink) bool { return l.role == a.role && l.institution == a.institution })
}

func refOnShift(memberships []*refLink, t time.Time) []*refLink {
	return refFilter(memberships, func(l *refLink) bool { return l.shift.covers(t) })
}

// actorsOf is every way in which a person can sign in.
func (w *refWorld) actorsOf(person string, t time.Time) (actors []refActor) {
	for _, l := range w.linksFrom(person, "memberOf", t) {
		if a := (refActor{person, l.role, l.institution}); !slices.Contains(actors, a) {
			actors = append(actors, a)
		}
	}
	if actors == nil {
		return []refActor{{person: person}}
	}
	return actors
}

func (w *refWorld) agencies(agent, patient string, indirect bool, t time.Time) []*refLink {
	return refFilter(w.linksFrom(agent, "actsFor", t), func(l *refLink) bool {
		return l.target == patient && l.indirect == indirect && !l.unconfirmed && !w.dead(agent, t) && (!l.guardian || t.Before(w.majority(l)))
	})
}

// majority is when the patient of an actsFor link comes of age.
func (w *refWorld) majority(l *refLink) time.Time {
	rules := w.institutions[l.institution]
	return refInstant(w.born[l.target].AddDate(rules.ageOfMajority, 0, 0), rules.zone)
}

// agentCeiling is 0 for someone who is no direct agent of the patient.
func (w *refWorld) agentCeiling(agent, patient string, t time.Time) (ceiling int) {
	for _, l := range w.agencies(agent, patient, false, t) {
		ceiling = max(ceiling, l.ceiling)
	}
	return ceiling
}
