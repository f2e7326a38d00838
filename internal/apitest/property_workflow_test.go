package apitest

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"
)

// Random workflows, and the steps that start one and replace its members.

// candidates leave out whoever is to act alone later, since joining a colleague's team is meant to give access.
func (h *propHistory) candidates(c *refTeam, role ...string) []refActor {
	return refFilter(h.positions(role...), func(a refActor) bool {
		return a.role != "Researcher" && a.person != escPerson && !slices.ContainsFunc(c.seated(), func(m *refMember) bool { return m.person == a.person })
	})
}

func (h *propHistory) anyTeam(initiator refActor, patient string) *refTeam {
	c := &refTeam{roles: map[string]string{}}
	c.grant = &refGrant{patient: patient, grantor: initiator, team: c}
	for i := range 2 + h.dice.IntN(3) {
		a, seat := propPick(h, h.candidates(c)), fmt.Sprint("seat", i)
		if i == 0 && h.oneIn(3) && initiator.person != escPerson {
			a = initiator
		}
		if a.role == "" {
			break
		}
		c.members = append(c.members, &refMember{refActor: a, seat: seat, grant: c.grant})
		c.roles[seat] = propPick(h, []string{a.role, cmp.Or(refParentRoles[a.role], a.role), cmp.Or(refParentRoles[a.role], a.role)})
	}
	seats, permissions := slices.Sorted(maps.Keys(c.roles)), 0
	for i := range 1 + h.dice.IntN(4) {
		c.steps = append(c.steps, &refStep{
			key: fmt.Sprint("step", i), seats: propSome(h, seats, 3), after: refFilter(c.steps, func(*refStep) bool { return h.oneIn(2) }),
			joined: map[string]bool{}, attended: map[string]bool{}, signedOff: map[string]bool{}, uploads: map[string]time.Time{},
		})
	}
	for _, seat := range seats {
		if s := propPick(h, c.steps); !slices.Contains(s.seats, seat) {
			s.seats = append(s.seats, seat)
		}
	}
	for _, s := range c.steps {
		for i := 0; s.seats != nil && i < 2+h.dice.IntN(3); i++ {
			s.permissions = append(s.permissions, h.anyPermission(c, s, fmt.Sprint("p", i)))
		}
		if s.seats != nil && h.oneIn(2) {
			// Dice alone seldom have one member read what another has added.
			s.permissions = append(s.permissions, &refPermission{key: "all", action: "read"})
			if slices.ContainsFunc(c.teamOf(s), func(m *refMember) bool { return refIsA(m.role, "Physician") || refIsA(m.role, "Nurse") }) {
				s.permissions = append(s.permissions, &refPermission{key: "note", action: "create", segment: "notes", required: true})
			}
		}
		s.refLimits, permissions = h.anyLimits(c, s.seats, len(s.permissions), 4), permissions+len(s.permissions)
	}
	c.refLimits = h.anyLimits(c, seats, permissions, 6)
	// The list's order must not matter.
	h.dice.Shuffle(len(c.steps), func(i, j int) { c.steps[i], c.steps[j] = c.steps[j], c.steps[i] })
	return c
}

// anyPermission picks one that is in the row of someone on the team.
func (h *propHistory) anyPermission(c *refTeam, s *refStep, key string) *refPermission {
	m := propPick(h, c.teamOf(s))
	row := h.ref.institutions[m.institution].row(m.role)
	p := &refPermission{key: key, action: h.word("read read read read read update update create create upload upload request move done"), required: h.oneIn(5)}
	segments := refFilter(refSegments, func(segment string) bool { return row.cells[refCell{segment, p.action}] })
	r := propPick(h, refFilter(h.readBy(c.grant.grantor, c.grant.patient), func(r *refRecord) bool { return slices.Contains(segments, r.segment) }))
	switch {
	case segments == nil:
		p.action = "read"
	case p.action == "create" || p.action == "upload" || !refOnRecords(p.action) && h.oneIn(3):
		p.segment = propPick(h, segments)
	case r != nil && refOnRecords(p.action) && h.oneIn(4):
		p.segment = r.segment
	case r != nil && refOnRecords(p.action) && h.oneIn(5):
		p.record = r.id
	}
	if h.oneIn(4) {
		p.seats = []string{m.seat}
	}
	return p
}

// anyLimits sets each constraint about once in so many times.
func (h *propHistory) anyLimits(c *refTeam, seats []string, permissions, rarity int) (l refLimits) {
	upTo := func(least, most int) int {
		if !h.oneIn(rarity) || most < max(1, least) {
			return 0
		}
		return max(1, least) + h.dice.IntN(most-max(1, least)+1)
	}
	if h.oneIn(2 * rarity) {
		l.from = h.later(3 * time.Hour)
	}
	if h.oneIn(rarity) {
		l.until = h.later(2 * day).Add(3 * time.Hour)
	}
	l.minutes = upTo(30, 600)
	l.minPeople = upTo(2, len(seats))
	l.maxPeople = upTo(max(l.minPeople, len(seats)-2), len(seats)-1)
	l.minPermissions = upTo(1, permissions/2+1)
	l.maxPermissions = upTo(max(l.minPermissions, permissions/3), permissions-1)
	if h.oneIn(rarity) {
		l.strict = propSome(h, seats, 2)
	}
	if set := propSome(h, refFilter(seats, func(seat string) bool { return !slices.Contains(l.strict, seat) }), 3); set != nil && h.oneIn(rarity) {
		l.relaxed = [][]string{set}
	}
	if role := c.roles[propPick(h, seats)]; h.oneIn(rarity) {
		l.requiredRoles = []string{cmp.Or(refParentRoles[role], role)}
	}
	return l
}

func (l refLimits) input() string {
	number := func(n int) propEnum { return propEnum(strings.TrimLeft(fmt.Sprint(n), "0")) }
	relaxed := ""
	for _, set := range l.relaxed {
		relaxed += propList(set)
	}
	return "constraints:{" + propFields("from", l.from, "until", l.until, "minutesToComplete", number(l.minutes),
		"minPeople", number(l.minPeople), "maxPeople", number(l.maxPeople), "minPermissions", number(l.minPermissions), "maxPermissions", number(l.maxPermissions),
		"strict", l.strict, "relaxed", propEnum("["+relaxed+"]"), "roles", l.requiredRoles) + "}"
}

func (m *refMember) input() string {
	return "{" + propFields("seat", m.seat, "person", m.person, "role", m.role, "institution", m.institution) + "}"
}

func (c *refTeam) input() string {
	var members, seats, steps string
	for _, m := range c.members {
		members, seats = members+m.input(), seats+"{"+propFields("key", m.seat, "role", c.roles[m.seat])+"}"
	}
	for _, s := range c.steps {
		after, permissions := []string(nil), ""
		for _, before := range s.after {
			after = append(after, before.key)
		}
		for _, p := range s.permissions {
			permissions += "{" + propFields("key", p.key, "action", p.action, "segment", p.segment, "record", p.record, "seats", p.seats, "required", p.required) + "}"
		}
		steps += fmt.Sprintf("{%s,team:%s,permissions:[%s],%s}", propFields("key", s.key, "after", after), propList(s.seats), permissions, s.input())
	}
	return fmt.Sprintf(`{patient:%q,members:[%s],workflow:{name:"Work",seats:[%s],steps:[%s],%s}}`, c.grant.patient, members, seats, steps, c.refLimits.input())
}

// carers are the physicians who could start a collaboration for a patient.
func (h *propHistory) carers(patient string) []refActor {
	return refFilter(h.positions("Physician"), func(a refActor) bool {
		return h.ref.ownStanding(a, "create", &refRecord{patient: patient, holder: a.institution, segment: "notes", sensitivity: 3}, h.now())
	})
}

func (h *propHistory) startCollaboration() bool {
	patient := h.anyPatient()
	initiator := propPick(h, h.carers(patient))
	if initiator.role == "" || h.oneIn(10) {
		if initiator = propPick(h, h.positions("Physician")); initiator.role == "" || h.oneIn(2) && h.treatAs(initiator, patient) {
			return false
		}
	}
	c := h.anyTeam(initiator, patient)
	reply, ok := h.mutate(initiator, `startCollaboration(input:%s){id until}`, c.input())
	if !ok {
		return false
	}
	if !slices.Contains(h.carers(patient), initiator) {
		h.Fatalf("%s started a collaboration for a patient who is not in their care", initiator)
	}
	c.from, c.grant.id = cmp.Or(c.from, h.now()), reply.get(".id")
	until := h.parseTime(reply.get(".until"))
	if length := until.Sub(c.from); !until.Equal(c.until) && (!c.until.IsZero() || length != 7*day && length != 30*day) {
		h.Fatalf("the collaboration lasts until %s", propTime(until))
	}
	c.until = until
	c.grant.refSpan = c.refSpan
	// The record of another of the patient's collaborations is covered only by name.
	candidates := refFilter(h.recordsOf(patient), func(r *refRecord) bool {
		return strings.Contains(c.input(), r.id) || !slices.ContainsFunc(h.ref.teams, func(other *refTeam) bool { return other.own == r && other.grant.patient == patient })
	})
	c.own = &refRecord{id: h.newRecordOf(patient), patient: patient, holder: initiator.institution, segment: "notes", author: initiator.person, modeChosen: true}
	if h.ref.addRecord(c.own); c.own.mode == "LOCAL" && slices.ContainsFunc(c.members, func(m *refMember) bool { return m.institution != c.own.holder }) {
		c.own.mode = "CONTROL"
	}
	h.ref.teams = append(h.ref.teams, c)
	h.keepTeamGrant(c.grant, candidates)
	return true
}

// newRecordOf returns the id of the one record in a chart that the reference lacks.
func (h *propHistory) newRecordOf(patient string) string {
	all := h.op.do(`{nodes(kind:RECORD){nodes{id}}}`).all(".nodes.id")
	added := refFilter(all, func(id string) bool { return !slices.Contains(propIDs(h.ref.records), id) })
	if len(added) != 1 {
		h.Fatalf("%s has the new records %v", patient, added)
	}
	return added[0]
}

// keepTeamGrant holds what the server covers against what the reference would cover.
func (h *propHistory) keepTeamGrant(g *refGrant, candidates []*refRecord) {
	h.ref.cover(g, candidates, h.now())
	h.ref.touch(g, h.now())
	var want []string
	for _, item := range g.items {
		want = append(want, item.record)
	}
	got := h.op.do(`{grant(id:%q)%s}`, g.id, propGrantFields).all(".records.record.id")
	if slices.Sort(want); !slices.Equal(slices.Sorted(slices.Values(got)), want) {
		h.Fatalf("the grant %s covers %v, but the reference says %v", g.id, got, want)
	}
}

func (h *propHistory) replaceMember() bool {
	c := h.anyOpenTeam()
	if c == nil {
		return false
	}
	old, by := propPick(h, c.seated()), propPick(h, append(h.carers(c.grant.patient), c.grant.grantor))
	m := &refMember{refActor: propPick(h, h.candidates(c, c.roles[old.seat])), seat: old.seat}
	if m.role == "" {
		h.draw(propOperator, &refLink{source: propPick(h, h.staff), relation: "memberOf", target: old.institution, role: old.role, institution: old.institution})
		return false
	}
	_, ok := h.mutate(by, `replaceMember(collaboration:%q,member:%s){id}`, c.grant.id, m.input())
	if !ok {
		return false
	}
	if by.person == m.person || !h.ref.ownStanding(by, "read", c.own, h.now()) {
		h.Fatalf("%s was not the one to seat %s", by, m.refActor)
	}
	h.ref.touch(c.grant, h.now())
	if old.replaced = true; old.grant != c.grant {
		old.grant.end(h.now())
	}
	for _, s := range c.steps {
		delete(s.joined, old.person)
	}
	id := h.op.do(`{collaboration(id:%q){members{grant{id}}}}`, c.grant.id).all(".members.grant.id")[slices.Index(slices.Sorted(maps.Keys(c.roles)), m.seat)]
	m.grant = &refGrant{refSpan: refSpan{slices.MaxFunc([]time.Time{c.from, h.now()}, time.Time.Compare), c.until}, id: id, patient: c.grant.patient, grantor: by, team: c}
	c.members = append(c.members, m)
	h.keepTeamGrant(m.grant, refFilter(h.recordsOf(c.grant.patient), func(r *refRecord) bool {
		return c.grant.item(r) != nil && !c.grant.item(r).declined && !c.grant.item(r).ended
	}))
	return true
}
