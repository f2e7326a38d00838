package apitest

import (
	"slices"
	"strings"
)

// Steps that change links. Each step reports whether it changed anything.

func (h *propHistory) draw(by refActor, l *refLink) bool {
	if l.source == "" || l.target == "" {
		return false
	}
	institution := ""
	if by == propOperator && (l.relation == "treats" || l.relation == "actsFor") {
		institution = l.institution
	}
	reply, ok := h.mutate(by, `changeGraph(input:{links:[{%s}]}){links{id}}`, propFields(
		"source", l.source, "relation", l.relation, "target", l.target, "role", l.role, "from", l.from, "until", l.until,
		"institution", institution, "shift", l.shift, "indirect", l.indirect, "ceiling", propLevels[l.ceiling]))
	if !ok {
		return false
	}
	l.id = reply.get(".links.id")
	if slices.ContainsFunc(h.ref.links, func(drawn *refLink) bool { return drawn.id == l.id }) {
		return false
	}
	if l.from.IsZero() {
		l.from = h.now()
	}
	if l.relation == "actsFor" && l.ceiling == 0 {
		l.ceiling = 3
	}
	h.ref.links = append(h.ref.links, l)
	return true
}

func (h *propHistory) anySpan() (span refSpan) {
	if h.oneIn(6) {
		span.from = h.later(day)
	}
	if h.oneIn(3) {
		span.until = h.later(5 * day).Add(day)
	}
	return span
}

func (h *propHistory) anyAdmin(institution string) refActor {
	if h.oneIn(3) {
		return propAdmin(institution)
	}
	return propOperator
}

func (h *propHistory) addMembership(person string) bool {
	unit := h.anyUnit()
	l := &refLink{refSpan: h.anySpan(), source: person, relation: "memberOf", target: unit, role: h.word(propRoles), institution: h.institutionOf[unit]}
	if held := propPick(h, h.ref.actorsOf(person, h.now())); held.role != "" && h.oneIn(2) {
		l.role = held.role
	}
	if h.oneIn(3) {
		l.shift = h.anySchedule(l.institution)
	}
	return h.draw(h.anyAdmin(l.institution), l)
}

func (h *propHistory) join() bool { return h.addMembership(propPick(h, h.staff)) }

func (h *propHistory) admit() bool {
	institution := h.anyInstitution()
	return h.draw(h.anyAdmin(institution), &refLink{
		refSpan: h.anySpan(), source: h.anyPatient(), relation: "admittedTo", target: propPick(h, h.unitsOf(institution, "WARD")), institution: institution,
	})
}

func (h *propHistory) treat() bool {
	a := propPick(h, h.positions())
	l := &refLink{refSpan: h.anySpan(), source: a.person, relation: "treats", target: h.anyPatient(), institution: a.institution}
	if l.until.IsZero() {
		l.until = h.now().Add(300 * day)
	}
	if h.oneIn(3) {
		l.institution = h.word("A A B")
		l.source = l.institution + "-team"
	}
	worksElsewhere := slices.ContainsFunc(h.ref.actorsOf(l.source, h.now()), func(other refActor) bool { return other.institution != a.institution })
	if l.source == a.person && worksElsewhere && h.oneIn(3) {
		l.institution = ""
		return h.draw(propOperator, l)
	}
	return h.draw(h.anyAdmin(l.institution), l)
}

func (h *propHistory) choose(relation, target string) bool {
	l := &refLink{refSpan: h.anySpan(), source: h.anyPatient(), relation: relation, target: target}
	by := refActor{person: l.source}
	if agency := h.anyLink("actsFor"); agency != nil && !h.oneIn(3) {
		l.source, by.person = agency.target, agency.source
	}
	if by.person != l.source {
		l.drawingAgent, l.drawingAgentCeiling = by.person, h.ref.agentCeiling(by.person, l.source, h.now())
	}
	return h.draw(by, l)
}

func (h *propHistory) trust() bool         { return h.choose("trusts", propPick(h, h.positions()).person) }
func (h *propHistory) extendNetwork() bool { return h.choose("inNetwork", h.anyInstitution()) }

// refer has an outsider treat a patient who opens a record to their network. The network, or either
// institution's row, may still leave the outsider out.
func (h *propHistory) refer() bool {
	a, r := propPick(h, h.positions("Physician", "Nurse")), propPick(h, h.liveRecords())
	if a.role == "" || a.institution == r.holder || r.sensitivity > 3 || !h.setModeOf([]*refRecord{r}, h.word("PERMISSIVE PERMISSIVE_INFORMED")) {
		return false
	}
	if !h.oneIn(3) {
		h.draw(refActor{person: r.patient}, &refLink{refSpan: h.anySpan(), source: r.patient, relation: "inNetwork", target: a.institution})
	}
	if h.oneIn(2) {
		h.editRowOf(propPick(h, []string{r.holder, r.holder, a.institution}), a.role, r.segment)
	}
	return h.treatAs(a, r.patient)
}

func (h *propHistory) treatAs(a refActor, patient string) bool {
	return h.draw(propOperator, &refLink{refSpan: refSpan{until: h.later(9 * day)}, source: a.person, relation: "treats", target: patient, institution: a.institution})
}

// anyAgency introduces the relative first, since a patient can name only those whom they see.
func (h *propHistory) anyAgency() *refLink {
	l := &refLink{refSpan: h.anySpan(), source: propPick(h, h.relatives), relation: "actsFor", target: h.anyPatient(), indirect: h.oneIn(3)}
	h.draw(propOperator, &refLink{source: l.source, relation: "relatedTo", target: l.target})
	return l
}

func (h *propHistory) nameAgent() bool {
	l := h.anyAgency()
	if !l.indirect && h.oneIn(3) {
		l.ceiling = 1 + h.dice.IntN(5)
	}
	return h.draw(refActor{person: l.target}, l)
}

func (h *propHistory) nameGuardian() bool { return h.nameByAdmin(h.anyAgency()) }

func (h *propHistory) nameByAdmin(l *refLink) bool {
	r := propPick(h, h.recordsOf(l.target))
	if r == nil {
		return false
	}
	l.institution, l.unconfirmed = r.holder, true
	if !h.draw(h.anyAdmin(l.institution), l) {
		return false
	}
	l.guardian = l.from.Before(h.ref.majority(l))
	newest := h.op.do(`{cases(kinds:[NEW_AGENT],first:1){nodes{id}}}`).get(".nodes.id")
	h.open(&propCase{newest, propOfficer(l.institution), "agent confirmed", func() {
		if l.unconfirmed = false; l.guardian {
			l.end(h.ref.majority(l))
		}
	}})
	return true
}

func (h *propHistory) anyLink(relations string) *refLink {
	return propPick(h, refFilter(h.ref.links, func(l *refLink) bool {
		keepsOffice := l.role == "AccessAdmin" || l.role == "PrivacyOfficer"
		return slices.Contains(strings.Fields(relations), l.relation) && !l.over(h.now()) && !keepsOffice
	}))
}

func (h *propHistory) setAgentCeiling() bool {
	l, ceiling := h.anyLink("actsFor"), 1+h.dice.IntN(5)
	if l == nil {
		return false
	}
	_, ok := h.mutate(propPick(h, []refActor{{person: l.target}, propOfficer("A")}), `setAgentCeiling(link:%q,ceiling:%s){id}`, l.id, propLevels[ceiling])
	if ok {
		l.ceiling = ceiling
	}
	return ok
}

func (h *propHistory) end(by refActor, l *refLink) bool {
	_, ok := h.mutate(by, `endLink(id:%q){id}`, l.id)
	if ok {
		l.end(h.now())
	}
	return ok
}

func (h *propHistory) endLink() bool {
	switch l := h.anyLink("memberOf admittedTo treats trusts inNetwork actsFor innerTeamOf"); {
	case l == nil:
		return false
	case l.relation == "actsFor":
		return h.end(refActor{person: l.target}, l)
	case l.relation == "trusts" || l.relation == "inNetwork":
		return h.end(h.anyVoice(l.source), l)
	default:
		return h.end(propOperator, l)
	}
}

func (h *propHistory) moveUnit() bool {
	old := h.anyLink("partOf")
	parent := propPick(h, refFilter(append(h.unitsOf(old.institution, "WARD"), old.institution), func(id string) bool {
		return !h.ref.within(id, old.source, h.now())
	}))
	if !h.end(propOperator, old) || !h.draw(propOperator, &refLink{source: old.source, relation: "partOf", target: parent, institution: old.institution}) {
		h.Fatalf("%s could not move to %s", old.source, parent)
	}
	return true
}
