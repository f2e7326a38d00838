package apitest

import (
	"cmp"
	"maps"
	"slices"
	"time"
)

// signers returns the sets of seats of each of which one must sign off.
func (c *refTeam) signers(limits refLimits, seats []string) [][]string {
	sets := slices.Clone(limits.relaxed)
	for _, seat := range limits.strict {
		sets = append(sets, []string{seat})
	}
	for _, role := range limits.requiredRoles {
		set := refFilter(seats, func(seat string) bool { return c.roles[seat] == role })
		if set == nil {
			set = refFilter(seats, func(seat string) bool { return refIsA(c.roles[seat], role) })
		}
		sets = append(sets, set)
	}
	return sets
}

// signed counts those who were replaced since.
func (c *refTeam) signed(s *refStep, seats []string) bool {
	return slices.ContainsFunc(c.members, func(m *refMember) bool { return s.signedOff[m.person] && slices.Contains(seats, m.seat) })
}

func (c *refTeam) ownDutiesMet(s *refStep) bool {
	return c.signed(s, s.seats) && s.settled() >= s.minPermissions && !s.joined[s.reader] &&
		s.count(func(p *refPermission) bool { return p.required && !p.used && !p.waived }) == 0 &&
		!slices.ContainsFunc(c.signers(s.refLimits, s.seats), func(set []string) bool { return !c.signed(s, set) })
}

// wholeCanBeMetAfter supposes that all goes as well as it can in the other steps that are not complete.
func (c *refTeam) wholeCanBeMetAfter(step *refStep) bool {
	people, permissions := map[string]bool{}, 0
	owed := c.signers(c.refLimits, slices.Collect(maps.Keys(c.roles)))
	for _, s := range c.steps {
		maps.Copy(people, s.attended)
		owed = slices.DeleteFunc(owed, func(set []string) bool { return c.signed(s, set) })
		if s == step || s.completed {
			permissions += s.settled()
			continue
		}
		permissions += min(len(s.permissions), cmp.Or(s.maxPermissions, len(s.permissions)))
		for _, m := range c.teamOf(s) {
			people[m.person] = true
			owed = slices.DeleteFunc(owed, func(set []string) bool { return slices.Contains(set, m.seat) })
		}
	}
	return len(owed) == 0 && len(people) >= c.minPeople && permissions >= c.minPermissions
}

// hasRoom supposes that the permission is used, and then all that the steps need.
func (c *refTeam) hasRoom(step *refStep, permission *refPermission) bool {
	all := 0
	for _, s := range c.steps {
		needed := max(s.minPermissions, s.count(func(p *refPermission) bool { return p.used || p.required || p == permission }))
		if all += needed; s == step && s.maxPermissions > 0 && needed > s.maxPermissions {
			return false
		}
	}
	return c.maxPermissions == 0 || all <= c.maxPermissions
}

// wanted holds for a permission that a duty still waits for.
func (c *refTeam) wanted(s *refStep, p *refPermission) bool {
	all := 0
	for _, other := range c.steps {
		all += other.settled()
	}
	return !p.used && !p.waived && (p.required || s.settled() < s.minPermissions || all < c.minPermissions)
}

// mayWaive is for a member of an active step.
func (w *refWorld) mayWaive(c *refTeam, s *refStep, p *refPermission, m *refMember, t time.Time) bool {
	row := w.institutions[m.institution].row(m.role)
	inRow := slices.ContainsFunc(refSegments, func(segment string) bool {
		return row.cells[refCell{segment, p.action}] && (p.segment == "" || p.segment == segment)
	})
	return refOnRecords(p.action) && p.isFor(m) && inRow && c.hasRoom(s, p) && c.wanted(s, p) &&
		slices.Contains(w.present(c, s, t), m) && !w.canUse(c, s, p, m, t)
}

// open counts a read in every step that the reader is at work in.
func (w *refWorld) open(a refActor, r *refRecord, t time.Time) {
	for _, c := range w.teams {
		for _, m := range refFilter(c.seated(), func(m *refMember) bool { return m.refActor == a }) {
			covering := map[*refStep][]*refPermission{}
			for _, s := range c.steps {
				covering[s] = refFilter(s.permissions, func(p *refPermission) bool {
					return p.action == "read" && w.canUseOn(c, s, p, m, r, t) && (!r.withheld || c.wanted(s, p))
				})
			}
			for _, s := range refFilter(c.steps, func(s *refStep) bool { return c.useToRead(s, covering[s], m) }) {
				if w.touch(c.grant, t); c.ownDutiesMet(s) && c.wholeCanBeMetAfter(s) {
					s.reader = m.person
				}
			}
		}
	}
}

// useToRead reports whether a read is news to a step. It takes limited room only for a duty, or where nothing else covers it.
func (c *refTeam) useToRead(s *refStep, covering []*refPermission, m *refMember) (news bool) {
	covered := false
	use := func(p *refPermission) {
		if covered, p.used = true, true; !slices.Contains(p.usedBy, m.person) {
			news, p.usedBy = true, append(p.usedBy, m.person)
		}
	}
	for _, p := range refFilter(covering, func(p *refPermission) bool { return p.required || p.used || s.maxPermissions+c.maxPermissions == 0 }) {
		use(p)
	}
	for _, p := range covering {
		if c.hasRoom(s, p) && (!covered || c.wanted(s, p)) {
			use(p)
		}
	}
	return news
}
