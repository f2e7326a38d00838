package apitest

import (
	"slices"
	"strings"
	"time"
)

type refGrant struct {
	refSpan
	id, patient string
	grantor     refActor
	grantee     refActor // for a group, person is the unit and role narrows it
	actions     []string
	form        refForm
	delegable   bool
	schedule    *refSchedule
	extends     *refGrant
	items       []*refItem
	// team is set where the grant only holds the records and answers of a collaboration.
	team *refTeam

	futureUpTo     int
	futureSegments []string
	// These say what agents and privacy officers have revoked of a grant of future records.
	left, spared, endedHolders []string
	endedUpTo                  int
}

// refItem is one record of a grant.
type refItem struct {
	record                    string
	parent                    *refGrant
	asked, approved, declined bool
	witnessed                 refSpan
	ended                     bool
	// lapses is when a request that a witness let start ends, since its patient has died.
	lapses time.Time
	// sensitivity is the record's when it was shared or last approved.
	sensitivity int
}

func (i *refItem) waits() bool { return i.asked && !i.approved && !i.declined && !i.ended }

func (i *refItem) over(t time.Time) bool { return i.ended || refSpan{until: i.lapses}.over(t) }

func (i *refItem) reopen() { i.asked, i.approved, i.witnessed = true, false, refSpan{} }

// outgrown reports whether a record has become more sensitive than the staff who shared it may read or share.
func (w *refWorld) outgrown(g *refGrant, item *refItem, t time.Time) bool {
	r := w.record(item.record)
	if g.grantor.role == "" || item.declined || r.sensitivity <= item.sensitivity {
		return false
	}
	return r.sensitivity == 5 || item.parent == nil && r.sensitivity > w.ceiling(g.grantor, r, t) && w.chosenLink(r, "trusts", g.grantor.person, t) == nil
}

func (g *refGrant) item(r *refRecord) *refItem {
	if g.patient != r.patient {
		return nil
	}
	if r.sensitivity <= g.futureUpTo && (g.futureSegments == nil || slices.Contains(g.futureSegments, r.segment)) {
		cut := r.sensitivity <= g.endedUpTo && !slices.Contains(g.spared, r.id) || slices.Contains(g.endedHolders, r.holder)
		return &refItem{record: r.id, ended: cut || slices.Contains(g.left, r.id)}
	}
	if i := slices.IndexFunc(g.items, func(i *refItem) bool { return i.record == r.id }); i >= 0 {
		return g.items[i]
	}
	return nil
}

func (w *refWorld) isGroup(id string) bool {
	return slices.Contains([]string{"INSTITUTION", "WARD", "TEAM"}, w.kinds[id])
}

func (w *refWorld) granted(a refActor, onShift []*refLink, action string, r *refRecord, t time.Time) (best refVerdict) {
	for _, g := range w.grants {
		if g.form > best.form && w.grantAllows(g, a, onShift, action, r, t) {
			best = refVerdict{g.form, w.kindOfGrant(g, g.item(r))}
		}
	}
	return best
}

func (w *refWorld) grantAllows(g *refGrant, a refActor, memberships []*refLink, action string, r *refRecord, t time.Time) bool {
	item := g.item(r)
	if item == nil || g.team != nil || !g.holds(t) || !g.schedule.covers(t) || !slices.Contains(g.actions, action) || !w.addresses(g, a, memberships, t) {
		return false
	}
	if w.isGroup(g.grantee.person) && (a.person == g.grantor.person || !w.rowGives(a, action, r) || r.sensitivity > w.ceiling(a, r, t)) {
		return false
	}
	if w.blockOn(g.grantor.person, r, t) != "" || item.declined || item.over(t) || w.outgrown(g, item, t) {
		return false
	}
	if byAgent := g.grantor.role == "" && g.grantor.person != g.patient; byAgent && !w.agentReads(g.grantor.person, r, t) {
		return false
	}
	if item.waits() && (item.witnessed.until.IsZero() || !item.witnessed.holds(t) || w.lastAnswerWasNo(a, r, t)) {
		return false
	}
	return item.parent == nil || w.parentStands(item.parent, g.grantor, action, r, t)
}

// parentStands asks whether a delegator would still have the record by the parent, were they on shift.
func (w *refWorld) parentStands(parent *refGrant, delegator refActor, action string, r *refRecord, t time.Time) bool {
	memberships := w.memberships(delegator, t)
	if delegator.role != "" && (memberships == nil || delegator.institution != r.holder && r.mode == "LOCAL") {
		return false
	}
	return w.grantAllows(parent, delegator, memberships, action, r, t)
}

func (w *refWorld) addresses(g *refGrant, a refActor, memberships []*refLink, t time.Time) bool {
	if g.team != nil {
		return slices.ContainsFunc(g.team.members, func(m *refMember) bool { return m.grant == g && m.refActor == a })
	}
	if !w.isGroup(g.grantee.person) {
		return g.grantee == a
	}
	return (g.grantee.role == "" || refIsA(a.role, g.grantee.role)) &&
		slices.ContainsFunc(memberships, func(m *refLink) bool { return w.within(m.target, g.grantee.person, t) })
}

func (w *refWorld) lastAnswerWasNo(a refActor, r *refRecord, t time.Time) bool {
	for _, g := range slices.Backward(w.grants) {
		if item := g.item(r); item != nil && (item.approved || item.declined) && w.addresses(g, a, w.memberships(a, t), t) {
			return item.declined
		}
	}
	return false
}

// kindOfGrant names the rarest thing about a grant, for the tally of rules.
func (w *refWorld) kindOfGrant(g *refGrant, item *refItem) string {
	switch {
	case item.waits():
		return "11 witnessed"
	case item.parent != nil:
		return "11 delegated"
	case g.extends != nil:
		return "11 extension"
	case g.schedule != nil:
		return "11 recurring"
	case g.futureUpTo != 0:
		return "11 future records"
	case g.form == refDeidentified:
		return "11 de-identified"
	case w.isGroup(g.grantee.person):
		return "11 group"
	case item.asked:
		return "11 approved"
	}
	return "11 personal"
}

// sources tells how a grantor holds all the actions on a record: in their own right, or by delegable grants.
func (w *refWorld) sources(a refActor, actions []string, r *refRecord, t time.Time) (ownRight bool, parents []*refGrant) {
	ownRight, parents = true, refFilter(w.grants, func(g *refGrant) bool { return g.delegable })
	for _, action := range actions {
		v := w.decide(a, action, r, t)
		if v.form == refDenied || r.private {
			return false, nil
		}
		ownRight = ownRight && slices.Contains([]string{"3", "7", "10"}, strings.Fields(v.rule)[0])
		parents = refFilter(parents, func(g *refGrant) bool { return w.grantAllows(g, a, refOnShift(w.memberships(a, t), t), action, r, t) })
	}
	return ownRight, parents
}
