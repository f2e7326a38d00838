package apitest

import (
	"slices"
	"time"
)

// refTeam is a collaboration: where its steps stand, and what moves them on.
type refTeam struct {
	refLimits
	// grant is the first, which has the collaboration's id, patient and initiator.
	grant   *refGrant
	own     *refRecord
	roles   map[string]string // by seat
	members []*refMember
	steps   []*refStep
	// touched is set from a change to it until that has been noted.
	touched, closed bool
	// compared is set once its last state has been asked for.
	compared bool
}

type refMember struct {
	refActor
	seat     string
	grant    *refGrant
	replaced bool
}

// refLimits are the constraints of a step or a workflow. Zero is none.
type refLimits struct {
	refSpan
	minutes, minPeople, maxPeople, minPermissions, maxPermissions int
	strict, requiredRoles                                         []string
	relaxed                                                       [][]string
}

type refStep struct {
	refLimits
	key         string
	after       []*refStep
	seats       []string
	permissions []*refPermission

	activated                   time.Time
	completed, failed           bool
	joined, attended, signedOff map[string]bool
	uploads                     map[string]time.Time
	// reader met the last duty by opening a record.
	reader string
}

type refPermission struct {
	key, action, segment, record string
	seats                        []string
	required, used, waived       bool
	// usedBy lists those who have done it to a record.
	usedBy []string
}

func (p *refPermission) isFor(m *refMember) bool {
	return p.seats == nil || slices.Contains(p.seats, m.seat)
}

func (s *refStep) follows(other *refStep) bool {
	return slices.ContainsFunc(s.after, func(before *refStep) bool { return before == other || before.follows(other) })
}

func (s *refStep) count(which func(*refPermission) bool) int {
	return len(refFilter(s.permissions, which))
}

// settled counts the permissions that were used or waived.
func (s *refStep) settled() int {
	return s.count(func(p *refPermission) bool { return p.used || p.waived })
}

func (c *refTeam) seated() []*refMember {
	return refFilter(c.members, func(m *refMember) bool { return !m.replaced })
}

func (c *refTeam) teamOf(s *refStep) []*refMember {
	return refFilter(c.seated(), func(m *refMember) bool { return slices.Contains(s.seats, m.seat) })
}

// deadline is the earliest of the ends of both lifetimes, and of what both times to complete allow.
func (c *refTeam) deadline(s *refStep) time.Time {
	end, first := c.until, time.Time{}
	if !s.until.IsZero() && s.until.Before(end) {
		end = s.until
	}
	for _, other := range c.steps {
		if !other.activated.IsZero() && (first.IsZero() || other.activated.Before(first)) {
			first = other.activated
		}
	}
	ends := []time.Time{end}
	allow := func(minutes int, since, lifetimeEnd time.Time) {
		if length := time.Duration(minutes) * time.Minute; minutes > 0 && since.IsZero() {
			// It can still begin at the last instant at which it fits.
			ends = append(ends, lifetimeEnd.Add(-length).Add(time.Millisecond))
		} else if minutes > 0 {
			ends = append(ends, since.Add(length))
		}
	}
	allow(s.minutes, s.activated, end)
	allow(c.minutes, first, c.until)
	return slices.MinFunc(ends, time.Time.Compare)
}

// withdrawn holds once a grant's consent to the work can never come, or come back.
func (c *refTeam) withdrawn(g *refGrant, t time.Time) bool {
	if g.over(t) && g.until.Before(c.until) || slices.ContainsFunc(g.items, func(i *refItem) bool { return i.record == c.own.id && (i.declined || i.over(t)) }) {
		return true
	}
	return !g.over(t) && (c.own.retracted || c.own.patient != g.patient)
}

func (w *refWorld) present(c *refTeam, s *refStep, t time.Time) []*refMember {
	return refFilter(c.teamOf(s), func(m *refMember) bool {
		return s.joined[m.person] && w.memberships(m.refActor, t) != nil && w.agreed(m.grant, c.own, t)
	})
}

func (w *refWorld) stepState(c *refTeam, s *refStep, t time.Time) string {
	due, ahead := c.deadline(s), refFilter(c.steps, func(other *refStep) bool { return s.follows(other) && !other.completed })
	failedFirst := func(other *refStep) bool { return !t.Before(c.deadline(other)) && !c.deadline(other).After(due) }
	switch {
	case s.completed:
		return "COMPLETED"
	case s.failed:
		return "FAILED"
	case c.closed || c.withdrawn(c.grant, t) || slices.ContainsFunc(ahead, failedFirst):
		return "CANCELLED"
	case !t.Before(due):
		return "FAILED"
	case ahead != nil || t.Before(s.from) || !w.agreed(c.grant, c.own, t):
		return "WAITING"
	case s.activated.IsZero() || len(w.present(c, s, t)) < max(1, s.minPeople):
		return "READY"
	}
	return "ACTIVE"
}

func refIsOver(state string) bool {
	return state == "COMPLETED" || state == "FAILED" || state == "CANCELLED"
}

func (w *refWorld) openSteps(c *refTeam, t time.Time) []*refStep {
	return refFilter(c.steps, func(s *refStep) bool { return !refIsOver(w.stepState(c, s, t)) })
}

// touch comes before a change to a grant, which cannot take back a failure.
func (w *refWorld) touch(g *refGrant, t time.Time) {
	if c := g.team; c != nil {
		c.touched = true
		for _, s := range c.steps {
			s.failed = w.stepState(c, s, t) == "FAILED"
		}
	}
}

func (w *refWorld) touchMoved(m *refMerge, t time.Time) {
	for _, g := range w.grants {
		if slices.Contains(m.moved, &g.patient) {
			w.touch(g, t)
		}
	}
}

// noteTouched does what a server does with each change to a collaboration, and for all of them every second.
func (w *refWorld) noteTouched(t time.Time) {
	for _, c := range refFilter(w.teams, func(c *refTeam) bool { return c.touched && !c.closed }) {
		for range len(c.steps) + 1 {
			for _, s := range c.steps {
				w.noteStep(c, s, t)
			}
		}
		if c.touched, c.closed = false, w.openSteps(c, t) == nil; c.closed {
			for _, g := range refFilter(w.grants, func(g *refGrant) bool { return g.team == c }) {
				g.end(t)
			}
		}
	}
}

func (w *refWorld) noteStep(c *refTeam, s *refStep, t time.Time) {
	state := w.stepState(c, s, t)
	if s.failed = state == "FAILED"; state != "READY" && state != "ACTIVE" {
		return
	}
	if present := w.present(c, s, t); len(present) >= max(1, s.minPeople) {
		if s.activated.IsZero() {
			s.activated = t
		}
		for _, m := range present {
			s.attended[m.person] = true
		}
	}
	s.completed = c.ownDutiesMet(s) && c.wholeCanBeMetAfter(s)
}
