package apitest

import (
	"slices"
	"strings"
	"time"
)

// What a collaboration covers and gives.

func refOnRecords(action string) bool {
	return action == "read" || action == "update" || action == "delete"
}

func (p *refPermission) reaches(r *refRecord) bool {
	return (p.segment == "" || p.segment == r.segment) && (p.record == "" || p.record == r.id)
}

func (c *refTeam) uploadedIn(r *refRecord) *refStep {
	for _, s := range c.steps {
		if !s.uploads[r.id].IsZero() {
			return s
		}
	}
	return nil
}

// agreed reports whether a record stands in a collaboration's grant, for whichever member.
func (w *refWorld) agreed(g *refGrant, r *refRecord, t time.Time) bool {
	item := g.item(r)
	switch {
	case item == nil || item.declined || item.over(t) || w.outgrown(g, item, t) || r.retracted || !g.holds(t) || w.blockOn(g.grantor.person, r, t) != "":
		return false
	case item.waits():
		return !item.witnessed.until.IsZero() && item.witnessed.holds(t)
	}
	return item.approved || r.mode != "CONTROL"
}

// agreedFor needs the consent to the first team and to the member. A witness does not override an earlier no.
func (w *refWorld) agreedFor(c *refTeam, m *refMember, r *refRecord, t time.Time) bool {
	return !slices.ContainsFunc([]*refGrant{c.grant, m.grant}, func(g *refGrant) bool {
		return !w.agreed(g, r, t) || g.item(r).waits() && w.lastAnswerWasNo(m.refActor, r, t)
	})
}

// permits reports whether one permission of a step lets a member act on a record, which has no id if
// it is yet to be made. Blocks on that record and its mode are left to the caller.
func (w *refWorld) permits(c *refTeam, s *refStep, p *refPermission, m *refMember, r *refRecord, t time.Time) bool {
	if !s.joined[m.person] || !p.isFor(m) || !p.reaches(r) || !c.hasRoom(s, p) || !slices.Contains(m.grant.actions, p.action) ||
		!w.rowGives(m.refActor, p.action, r) || r.sensitivity > w.ceiling(m.refActor, r, t) || w.stepState(c, s, t) != "ACTIVE" {
		return false
	}
	// A block on the notes is not one on the work, though its record is kept there.
	work := &refRecord{id: c.own.id, patient: c.own.patient}
	if !w.agreedFor(c, m, c.own, t) || w.blockOn(m.person, work, t) != "" || c.own.mode == "LOCAL" && m.institution != c.own.holder {
		return false
	}
	if r.id == "" {
		return true
	}
	if origin := c.uploadedIn(r); origin != nil {
		return (origin == s || s.follows(origin)) && w.agreedFor(c, m, r, t)
	}
	return m.person != c.grant.grantor.person && m.person != m.grant.grantor.person && w.agreedFor(c, m, r, t)
}

// collaborating names the way in which a step gives an action on a record that exists, if one does.
func (w *refWorld) collaborating(a refActor, action string, r *refRecord, t time.Time) string {
	for _, c := range w.teams {
		for _, m := range refFilter(c.seated(), func(m *refMember) bool { return m.refActor == a && refOnRecords(action) }) {
			for _, s := range c.steps {
				if slices.ContainsFunc(s.permissions, func(p *refPermission) bool { return p.action == action && w.permits(c, s, p, m, r, t) }) {
					return w.kindOfWork(c, m, r)
				}
			}
		}
	}
	return ""
}

// refTeamRules are the rarer ways in which a collaboration allows.
var refTeamRules = []string{"11 collaboration, upload", "11 collaboration, replacement", "11 collaboration, witnessed", "11 collaboration, outsider"}

func (w *refWorld) kindOfWork(c *refTeam, m *refMember, r *refRecord) string {
	for i, applies := range []bool{c.uploadedIn(r) != nil, m.grant != c.grant, c.grant.item(c.own).waits(), m.institution != r.holder} {
		if applies {
			return refTeamRules[i]
		}
	}
	return "11 collaboration"
}

func (w *refWorld) ownStanding(a refActor, action string, r *refRecord, t time.Time) bool {
	return strings.HasPrefix(w.decide(a, action, r, t).rule, "10 ")
}

// canUse reports whether there is anything on which a member of an active step can exercise a permission.
func (w *refWorld) canUse(c *refTeam, s *refStep, p *refPermission, m *refMember, t time.Time) bool {
	if !refOnRecords(p.action) {
		return slices.ContainsFunc(refSegments, func(segment string) bool {
			r := &refRecord{patient: c.grant.patient, holder: m.institution, segment: segment, sensitivity: refDefaultSensitivity(segment)}
			return w.blockOn(m.person, r, t) == "" && w.permits(c, s, p, m, r, t)
		})
	}
	return slices.ContainsFunc(w.records, func(r *refRecord) bool { return w.canUseOn(c, s, p, m, r, t) })
}

// canUseOn is for a record that exists. The member must read it, unless a permission to update names it.
func (w *refWorld) canUseOn(c *refTeam, s *refStep, p *refPermission, m *refMember, r *refRecord, t time.Time) bool {
	if r.patient != c.grant.patient || r.private || !s.joined[m.person] || w.stepState(c, s, t) != "ACTIVE" ||
		w.decide(m.refActor, p.action, r, t).form == refDenied || p.record == "" && w.decide(m.refActor, "read", r, t).form != refFull {
		return false
	}
	return w.permits(c, s, p, m, r, t) || p.isFor(m) && p.reaches(r) && c.hasRoom(s, p) && w.ownStanding(m.refActor, p.action, r, t)
}

// offered returns the actions that the steps offer a member, on any segment that fits.
func (w *refWorld) offered(c *refTeam, m *refMember, fits func(*refPermission, string) bool) (actions []string) {
	row := w.institutions[m.institution].row(m.role)
	for _, s := range refFilter(c.steps, func(s *refStep) bool { return slices.Contains(s.seats, m.seat) }) {
		for _, p := range s.permissions {
			if p.isFor(m) && slices.ContainsFunc(refSegments, func(segment string) bool { return row.cells[refCell{segment, p.action}] && fits(p, segment) }) {
				actions = append(actions, p.action)
			}
		}
	}
	return actions
}

// shareOf returns the actions on a record that a grant's members are offered, and whether the shipped
// policies pass that from an instant on.
func (w *refWorld) shareOf(g *refGrant, r *refRecord, from time.Time) (actions []string, passes bool) {
	passes = true
	for _, m := range refFilter(g.team.seated(), func(m *refMember) bool { return m.grant == g }) {
		own := w.offered(g.team, m, func(p *refPermission, segment string) bool {
			return refOnRecords(p.action) && p.reaches(r) && segment == r.segment
		})
		actions = append(actions, own...)
		passes = passes && (own == nil || r.sensitivity < 5 && (m.institution == r.holder || g.until.Sub(from) <= 7*day))
	}
	return actions, passes
}

// cover fills a new grant of a collaboration with its own record, and with those of some others that belong there.
func (w *refWorld) cover(g *refGrant, candidates []*refRecord, t time.Time) {
	c := g.team
	for _, m := range refFilter(c.seated(), func(m *refMember) bool { return m.grant == g }) {
		g.actions = append(g.actions, w.offered(c, m, func(p *refPermission, segment string) bool { return p.segment == "" || p.segment == segment })...)
	}
	covered := refFilter(candidates, func(r *refRecord) bool {
		actions, passes := w.shareOf(g, r, g.from)
		held := c.uploadedIn(r) != nil || !slices.ContainsFunc(actions, func(action string) bool { return !w.ownStanding(g.grantor, action, r, t) })
		return r != c.own && actions != nil && passes && held
	})
	for _, r := range append(covered, c.own) {
		g.items = append(g.items, &refItem{record: r.id, asked: r.mode == "CONTROL", sensitivity: r.sensitivity})
	}
	w.grants = append(w.grants, g)
}

// upload gives a new record the answer that the work has, unless there was none and its mode needs one.
func (w *refWorld) upload(c *refTeam, s *refStep, r *refRecord, t time.Time) {
	w.addRecord(r)
	s.uploads[r.id] = t
	for _, p := range s.permissions {
		p.waived = p.waived && !p.reaches(r)
	}
	for _, g := range refFilter(w.grants, func(g *refGrant) bool { return g.team == c && !g.over(t) && !c.withdrawn(g, t) }) {
		if _, passes := w.shareOf(g, r, t); passes {
			item := *g.item(c.own)
			item.record, item.asked = r.id, item.asked || r.mode == "CONTROL"
			item.sensitivity = r.sensitivity
			g.items = append(g.items, &item)
		}
	}
}
