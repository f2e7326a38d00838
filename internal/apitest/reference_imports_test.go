package apitest

import (
	"slices"
	"time"
)

// What imports bring about: labels, records that the source refiles, deaths and teams within teams.

// refImportRules are the rules that only histories with imports meet.
var refImportRules = []string{"1 moved", "1 dead", "2 withheld", "4 block of an outer team", "10 inner team", "10 inner team of an inner team"}

type refFiling struct{ patient, holder, segment, ward string }

type refDeath struct{ at, careEnds time.Time }

func (r *refRecord) filing() refFiling {
	return refFiling{r.patient, r.holder, r.segment, r.producedIn}
}

// inEachSegment asks about the record's segment and, while that is in doubt, about the source's too.
func (r *refRecord) inEachSegment(holds func(string) bool) bool {
	return holds(r.segment) && (r.doubt.segment == "" || holds(r.doubt.segment))
}

// reimport takes a resource that comes back. What the source has said before is not put in doubt again.
func (w *refWorld) reimport(r *refRecord, said refFiling, label int, withholds bool, t time.Time) {
	if said.patient != r.said.patient {
		r.doubt.patient = said.patient
	}
	if said.segment != r.said.segment {
		r.doubt.segment = said.segment
	}
	if said.ward != r.said.ward {
		r.doubt.ward = said.ward
	}
	r.said, r.label = said, max(r.label, label)
	r.dropSettledDoubts()
	r.withheld = r.withheld || withholds && !r.released
	was := r.sensitivity
	r.raise(max(r.label, refDefaultSensitivity(said.segment)))
	w.askAgain(r, was, t)
}

// dropSettledDoubts forgets those about which the source and the site agree.
func (r *refRecord) dropSettledDoubts() {
	if r.said.patient == r.patient {
		r.doubt.patient = ""
	}
	if r.said.segment == r.segment {
		r.doubt.segment = ""
	}
	if r.said.ward == r.producedIn {
		r.doubt.ward = ""
	}
}

func (w *refWorld) settleDoubt(r *refRecord, accept bool, t time.Time) {
	to, was := r.doubt, r.sensitivity
	r.doubt = refFiling{}
	if accept && to.segment != "" {
		r.moveToSegment(to.segment)
	}
	if accept && to.ward != "" {
		r.producedIn = to.ward
	}
	if accept && to.patient != "" {
		w.moveRecord(r, w.chart(to.patient))
	}
	w.askAgain(r, was, t)
}

// mayRelease asks for a care path by which a physician reads the patient's personal details, since the record may be above their ceiling.
func (w *refWorld) mayRelease(a refActor, r *refRecord, t time.Time) bool {
	if !r.withheld || r.retracted || r.doubt.patient != "" || !refIsA(a.role, "Physician") {
		return false
	}
	details := &refRecord{patient: r.patient, holder: r.holder, segment: "demographics", sensitivity: 1, mode: r.mode}
	onShift := refOnShift(w.memberships(a, t), t)
	return onShift != nil && w.carePath(a, onShift, r, t) != "" && w.careByStructure(a, onShift, details, t) != "" &&
		w.rowGives(a, "read", details) && w.blockOn(a.person, details, t) == "" && w.blockOn(a.person, r, t) == ""
}

func (w *refWorld) dead(person string, t time.Time) bool {
	death, known := w.deaths[person]
	return known && !t.Before(death.at)
}

func (w *refWorld) careIsOver(patient string, t time.Time) bool {
	return refSpan{until: w.deaths[patient].careEnds}.over(t)
}

// followDeath has the agents wait for confirmation, and ends the requests. What a witness has let start runs its time.
func (w *refWorld) followDeath(patient string, t time.Time) {
	for _, l := range w.links {
		if l.relation == "actsFor" && l.target == patient && !l.over(t) && !l.unconfirmed && (l.doubtedIn != patient || l.doubtedFor != w.deaths[patient]) {
			l.unconfirmed, l.doubtedIn, l.doubtedFor = true, patient, w.deaths[patient]
		}
	}
	for _, g := range refFilter(w.grants, func(g *refGrant) bool { return g.patient == patient && !g.over(t) }) {
		for _, item := range refFilter(g.items, (*refItem).waits) {
			w.touch(g, t)
			item.lapses, item.ended = item.witnessed.until, !t.Before(item.witnessed.until)
		}
	}
}

// mergeImported opens the records that the source had moved between two charts, and gives the chart the death of either.
func (w *refWorld) mergeImported(m *refMerge, t time.Time) {
	m.reopened = map[*refRecord]string{}
	for _, r := range w.records {
		if w.chart(r.doubt.patient) == r.patient {
			m.reopened[r], r.doubt.patient = r.doubt.patient, ""
		}
	}
	if m.tookDeath = w.dead(m.duplicate, t) && !w.dead(m.into, t); m.tookDeath {
		w.deaths[m.into] = w.deaths[m.duplicate]
	}
	if w.dead(m.into, t) {
		w.followDeath(m.into, t)
	}
}

func (w *refWorld) unmergeImported(m *refMerge) {
	for r, named := range m.reopened {
		if r.patient != named && (r.patient == m.into || r.patient == m.duplicate) {
			r.doubt.patient = named
		}
	}
	if m.tookDeath {
		delete(w.deaths, m.into)
	}
}

// servesIn tells through how many links a team is an inner team of another, or 0 if it is none.
func (w *refWorld) servesIn(team, outer string, t time.Time) int {
	var depths []int
	for _, l := range w.linksFrom(team, "innerTeamOf", t) {
		if further := w.servesIn(l.target, outer, t); l.target == outer || further > 0 {
			depths = append(depths, further+1)
		}
	}
	if depths == nil {
		return 0
	}
	return slices.Min(depths)
}
