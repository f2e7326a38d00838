package apitest

import (
	"cmp"
	"slices"
	"time"
)

// refDefaultMode holds up to the ceiling of whoever chose it.
type refDefaultMode struct {
	mode    string
	ceiling int
}

func (w *refWorld) defaultMode(r *refRecord) string {
	if chosen := w.defaultModes[r.patient]; r.sensitivity <= chosen.ceiling {
		return chosen.mode
	}
	return "CONTROL"
}

func refDefaultSensitivity(segment string) int {
	return cmp.Or(map[string]int{"demographics": 1, "billing": 1}[segment], 3)
}

func (w *refWorld) addRecord(r *refRecord) {
	r.sensitivityChosen = r.author == r.patient
	r.sensitivity = cmp.Or(r.sensitivity, refDefaultSensitivity(r.segment))
	r.mode, r.said = w.defaultMode(r), r.filing()
	w.records = append(w.records, r)
}

func (w *refWorld) reads(person string, r *refRecord, t time.Time) bool {
	return w.decideInAnyRole(person, "read", r, t).form == refFull
}

// speaksFor reports whether a person makes the patient's choices about a record.
func (w *refWorld) speaksFor(person string, r *refRecord, t time.Time) bool {
	return w.reads(person, r, t) && (person == r.patient || r.sensitivity <= w.agentCeiling(person, r.patient, t))
}

// needsApproval is false for the patient and their agents, whose grants are their own word.
func (w *refWorld) needsApproval(g *refGrant, item *refItem) bool {
	return g.grantor.role != "" || item.parent != nil
}

func (w *refWorld) setMode(r *refRecord, mode string, t time.Time) {
	r.mode, r.modeChosen = mode, true
	w.askAgain(r, r.sensitivity, t)
}

// askAgain follows each change to a record, given the sensitivity that it had.
func (w *refWorld) askAgain(r *refRecord, was int, t time.Time) {
	for _, g := range w.grants {
		item := g.item(r)
		if item == nil || g.over(t) || item.over(t) || !w.needsApproval(g, item) {
			continue
		}
		before := *item
		if r.sensitivity > was && w.outgrown(g, item, t) {
			item.reopen()
		}
		if item.asked = item.asked || r.mode == "CONTROL"; *item != before {
			w.touch(g, t)
		}
	}
}

func (w *refWorld) setDefaultMode(chooser, patient, mode string, applyToUndecided bool, t time.Time) {
	old := w.defaultModes[patient]
	w.defaultModes[patient] = refDefaultMode{mode, 5}
	if chooser != patient {
		w.defaultModes[patient] = refDefaultMode{mode, w.agentCeiling(chooser, patient, t)}
	}
	if w.defaultModes[patient] != old {
		w.chose(chooser, patient)
	}
	for _, r := range w.records {
		if applyToUndecided && r.patient == patient && !r.modeChosen && w.speaksFor(chooser, r, t) {
			w.setMode(r, mode, t)
			w.chose(chooser, r)
		}
	}
}

func (w *refWorld) revoke(g *refGrant, t time.Time) {
	w.touch(g, t)
	g.end(t)
}

func (g *refGrant) first() *refGrant {
	for g.extends != nil {
		g = g.extends
	}
	return g
}

// grantsOfShare returns a grant with all that it continues and all that continue it.
func (w *refWorld) grantsOfShare(g *refGrant) []*refGrant {
	return refFilter(w.grants, func(other *refGrant) bool { return other.first() == g.first() })
}

func (g *refGrant) hasParty(person string) bool {
	return person == g.patient || person == g.grantor.person || person == g.grantee.person
}

// revokeAs ends a whole share, but only an agent's or a privacy officer's own part unless they are a party to it.
func (w *refWorld) revokeAs(by refActor, named *refGrant, t time.Time) {
	theirs := func(r *refRecord) bool {
		return by.role == "PrivacyOfficer" && r.holder == by.institution || w.speaksFor(by.person, r, t)
	}
	for _, g := range refFilter(w.grantsOfShare(named), func(g *refGrant) bool { return !g.over(t) }) {
		if g.hasParty(by.person) || g.team != nil && theirs(g.team.own) {
			w.revoke(g, t)
		} else {
			w.touch(g, t)
			w.endPart(by, g, func(r *refRecord) bool { return theirs(r) || w.gaveInShare(by, named, r) }, t)
		}
	}
}

// gaveInShare holds for staff who shared a record, or extended it with no answer outstanding, in a share that staff made.
// In a share that the patient or an agent made, staff end only their own grants.
func (w *refWorld) gaveInShare(by refActor, named *refGrant, r *refRecord) bool {
	if first := named.first(); first.grantor.role == "" || first.grantor.person == first.patient {
		return false
	}
	return len(refFilter(w.grantsOfShare(named), func(g *refGrant) bool {
		item := g.item(r)
		return item != nil && g.grantor.person == by.person && g.grantor.role != "" &&
			(g.extends == nil || !item.declined && (item.approved || !item.asked))
	})) > 0
}

// withdrawShorter ends what the patient has yet to answer of the extensions that a new one takes in.
func (w *refWorld) withdrawShorter(extension *refGrant) {
	for _, g := range w.grantsOfShare(extension) {
		if g == extension || g.from.Before(extension.from) || g.until.After(extension.until) || !g.hasParty(extension.grantor.person) {
			continue
		}
		for _, item := range g.items {
			if item.waits() && item.witnessed.until.IsZero() && extension.item(w.record(item.record)) != nil {
				item.ended = true
			}
		}
	}
}

func (w *refWorld) endPart(by refActor, g *refGrant, theirs func(*refRecord) bool, t time.Time) {
	var ending, rest []string
	for _, r := range w.records {
		if item := g.item(r); item == nil || item.ended || item.declined || r.retracted || r.private {
			continue
		} else if theirs(r) {
			item.ended, ending = true, append(ending, r.id)
		} else {
			rest = append(rest, r.id)
		}
	}
	if ending == nil {
		return
	}
	if g.left = slices.Concat(g.left, ending); by.role != "" {
		g.endedHolders = append(slices.Clone(g.endedHolders), by.institution)
	} else {
		g.endedUpTo = max(g.endedUpTo, w.agentCeiling(by.person, g.patient, t))
		g.spared = refFilter(rest, func(id string) bool { return w.record(id).sensitivity <= g.endedUpTo })
	}
	if rest == nil && g.endedUpTo >= g.futureUpTo {
		g.end(t)
	}
}

// moveToSegment must not leave a lab result as open as the bill that it was taken for.
func (r *refRecord) moveToSegment(segment string) {
	r.segment = segment
	r.raise(refDefaultSensitivity(segment))
}

func (r *refRecord) raise(level int) {
	if !r.sensitivityChosen {
		r.sensitivity = max(r.sensitivity, level)
	}
}

// moveRecord leaves behind the record's grants and what its former patient chose.
func (w *refWorld) moveRecord(r *refRecord, patient string) {
	r.patient, r.modeChosen, r.sensitivityChosen, r.sealed = patient, false, false, false
	r.doubt = refFiling{}
	r.raise(r.label)
	r.mode = w.defaultMode(r)
}
