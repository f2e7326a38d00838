package apitest

import (
	"slices"
	"strings"
	"time"
)

// Steps in the life of a grant.

func (h *propHistory) liveGrants() []*refGrant {
	return refFilter(h.ref.grants, func(g *refGrant) bool { return !g.over(h.now()) })
}

// anyGroupOf picks a unit at or above one of someone's, and perhaps a role that may not be theirs.
func (h *propHistory) anyGroupOf(member refActor) refActor {
	unit := h.anyUnit()
	if m := propPick(h, h.ref.memberships(member, h.now())); m != nil {
		unit = propPick(h, refFilter(h.units, func(id string) bool { return h.ref.within(m.target, id, h.now()) }))
	}
	return refActor{unit, propPick(h, []string{"", "", "", member.role, "Physician", "Nurse"}), h.institutionOf[unit]}
}

func (h *propHistory) anyGrant(grantor refActor, patient string) *refGrant {
	g := &refGrant{
		refSpan: refSpan{h.now(), h.later(propPick(h, []time.Duration{6 * time.Hour, 2 * day, 5 * day, 7 * day}))},
		grantor: grantor, patient: patient, grantee: propPick(h, h.positions()), actions: []string{"read"}, form: refFull, delegable: h.oneIn(2),
	}
	switch h.dice.IntN(8) {
	case 0, 1, 2:
		g.grantee = h.anyGroupOf(g.grantee)
	case 3:
		if grantor.role == "" {
			g.grantee = refActor{person: propPick(h, h.relatives)}
		}
	}
	if h.oneIn(6) {
		g.from = h.later(g.until.Sub(h.now())).Add(-time.Minute)
	}
	if g.grantee.institution != "" && h.oneIn(5) {
		g.schedule = h.anySchedule(g.grantee.institution)
	}
	if h.oneIn(5) {
		g.form = refDeidentified
	} else if h.oneIn(4) {
		g.actions = append(g.actions, h.word("update update create done"))
	}
	return g
}

// propGrantFields asks for the records, which the reference cannot know where the server picks them.
const propGrantFields = "{id records{record{id}}}"

func (h *propHistory) createGrant(g *refGrant, records []*refRecord, scope string) bool {
	if g.grantee.person == "" || !h.parentsAreCertain(g, records) {
		return false
	}
	institution := g.grantee.institution
	if h.ref.isGroup(g.grantee.person) {
		institution = ""
	}
	reply, ok := h.mutate(g.grantor, `createGrant(input:{%s,%s})%s`, scope, propFields(
		"grantee", g.grantee.person, "role", g.grantee.role, "institution", institution, "actions", g.actions, "form", g.form,
		"delegable", g.delegable, "from", g.from, "until", g.until, "schedule", g.schedule), propGrantFields)
	if ok {
		h.keepGrant(g, reply.get(".id"), records)
	} else if strings.Contains(reply.body, "has died") {
		h.tally.add("no one to ask")
	}
	return ok
}

// parentsAreCertain is false where a delegation could hang from several grants. The model does not say from which.
func (h *propHistory) parentsAreCertain(g *refGrant, records []*refRecord) bool {
	return !slices.ContainsFunc(records, func(r *refRecord) bool {
		ownRight, parents := h.ref.sources(g.grantor, g.actions, r, h.now())
		return !ownRight && len(parents) > 1
	})
}

// keepGrant takes which of the candidates a grant covers from the server, and fails on one that was not the grantor's to give.
func (h *propHistory) keepGrant(g *refGrant, id string, candidates []*refRecord) {
	g.id = id
	if g.grantee.role == "Researcher" {
		g.form = refDeidentified
	}
	if g.futureUpTo == 0 {
		covered := h.op.do(`{grant(id:%q)%s}`, id, propGrantFields).all(".records.record.id")
		for _, r := range refFilter(candidates, func(r *refRecord) bool { return slices.Contains(covered, r.id) }) {
			g.items = append(g.items, h.itemFor(g, r))
		}
	}
	h.ref.grants = append(h.ref.grants, g)
}

func (h *propHistory) itemFor(g *refGrant, r *refRecord) *refItem {
	item := &refItem{record: r.id, sensitivity: r.sensitivity}
	if ownRight, parents := h.ref.sources(g.grantor, g.actions, r, h.now()); !ownRight {
		if parents == nil || g.form > parents[0].form || g.until.After(parents[0].until) {
			h.Fatalf("%s gave more of %s than they hold", g.grantor, r.id)
		}
		item.parent = parents[0]
	}
	item.approved = !h.ref.needsApproval(g, item)
	item.asked = r.mode == "CONTROL" && !item.approved
	if item.asked && h.ref.dead(r.patient, h.now()) && !slices.ContainsFunc(h.people(), func(id string) bool { return h.ref.speaksFor(id, r, h.now()) }) {
		h.Fatalf("%s has died, and is asked about %s", r.patient, r.id)
	}
	return item
}

// share names some records or, now and then, the whole patient.
func (h *propHistory) share(g *refGrant, records []*refRecord) bool {
	if h.oneIn(5) {
		return h.createGrant(g, h.recordsOf(g.patient), propFields("patient", g.patient))
	}
	records = propSome(h, records, 4)
	return records != nil && h.createGrant(g, records, propFields("records", propIDs(records)))
}

func (h *propHistory) readBy(a refActor, patient string) []*refRecord {
	return refFilter(h.recordsOf(patient), func(r *refRecord) bool { return h.ref.decide(a, "read", r, h.now()).form != refDenied })
}

func (h *propHistory) shareAsPatient() bool {
	patient := h.anyPatient()
	return h.share(h.anyGrant(h.anyVoice(patient), patient), h.recordsOf(patient))
}

func (h *propHistory) shareAsStaff() bool {
	g, records := h.anyGrantByPhysician()
	return records != nil && h.share(g, records)
}

// anyGrantByPhysician also gives the patient's records that the grantor reads, by whatever right.
func (h *propHistory) anyGrantByPhysician() (*refGrant, []*refRecord) {
	for range 30 {
		grantor, patient := propPick(h, h.positions("Physician")), h.anyPatient()
		records := h.readBy(grantor, patient)
		cares := slices.ContainsFunc(records, func(r *refRecord) bool {
			ownRight, _ := h.ref.sources(grantor, []string{"read"}, r, h.now())
			return ownRight
		})
		if cares || records != nil && h.oneIn(4) {
			return h.anyGrant(grantor, patient), records
		}
	}
	h.treat()
	return nil, nil
}

func (h *propHistory) shareFutureRecords() bool {
	patient := h.anyPatient()
	g := h.anyGrant(refActor{person: patient}, patient)
	g.futureUpTo = 2 + h.dice.IntN(4)
	if h.oneIn(2) {
		g.futureSegments = propSome(h, refSegments, 8)
	}
	return h.createGrant(g, nil, propFields("patient", patient, "futureUpTo", propLevels[g.futureUpTo], "segments", g.futureSegments))
}

func (h *propHistory) delegate() bool {
	type holding struct {
		holder refActor
		record *refRecord
		parent *refGrant
	}
	var holdings []holding
	for _, a := range h.positions("Physician") {
		for _, r := range h.liveRecords() {
			if ownRight, parents := h.ref.sources(a, []string{"read"}, r, h.now()); !ownRight && parents != nil {
				holdings = append(holdings, holding{a, r, parents[0]})
			}
		}
	}
	held := propPick(h, holdings)
	if held.parent == nil {
		// The next try can pass this on.
		patient := h.anyPatient()
		g := h.anyGrant(refActor{person: patient}, patient)
		g.delegable, g.grantee, g.schedule = true, propPick(h, h.positions("Physician")), nil
		h.share(g, h.recordsOf(patient))
		return false
	}
	g := h.anyGrant(held.holder, held.record.patient)
	if !h.oneIn(4) {
		g.grantee = propPick(h, refFilter(h.positions(), func(a refActor) bool {
			return h.ref.decideInAnyRole(a.person, "read", held.record, h.now()).form == refDenied
		}))
		g.refSpan, g.form, g.schedule = refSpan{h.now(), held.parent.until}, min(g.form, held.parent.form), nil
	}
	if !h.createGrant(g, []*refRecord{held.record}, propFields("records", []string{held.record.id})) {
		return false
	}
	if g.items[0].waits() && !h.oneIn(4) {
		h.answerGrant(g, true, false)
	}
	return true
}

func (h *propHistory) extend() bool {
	old := propPick(h, h.liveGrants())
	if old == nil {
		return false
	}
	share, until := h.ref.grantsOfShare(old), old.until.Add(h.later(day).Sub(h.now()))
	records := refFilter(h.recordsOf(old.patient), func(r *refRecord) bool { return old.first().item(r) != nil })
	if !h.parentsAreCertain(old, records) {
		return false
	}
	reply, ok := h.mutate(old.grantor, `extendGrant(id:%q,until:%q){id extends{id}}`, old.id, propTime(until))
	if !ok {
		return false
	}
	// Which grant of the share it continues depends on the records, which the server picks.
	continued := slices.IndexFunc(share, func(g *refGrant) bool { return g.id == reply.get(".extends.id") && !g.over(h.now()) })
	if continued < 0 {
		h.Fatalf("the extension of %s continues no running grant of its share: %s", old.id, reply.body)
	}
	g := *share[continued]
	g.refSpan, g.extends, g.items = refSpan{g.until, until}, share[continued], nil
	h.keepGrant(&g, reply.get(".id"), records)
	h.ref.withdrawShorter(&g)
	return true
}

func (h *propHistory) revoke() bool {
	g := propPick(h, h.liveGrants())
	if g == nil {
		return false
	}
	// It matters most for a grant that others hang from.
	for _, other := range h.liveGrants() {
		for _, item := range other.items {
			if item.parent != nil && !item.parent.over(h.now()) && h.oneIn(2) {
				g = item.parent
			}
		}
	}
	by := []refActor{h.anyVoice(g.patient), propOfficer("A"), g.grantor}
	if !h.ref.isGroup(g.grantee.person) {
		by = append(by, g.grantee)
	}
	revoker := propPick(h, by)
	_, ok := h.mutate(revoker, `revokeGrant(id:%q){id}`, g.id)
	if ok {
		h.ref.revokeAs(revoker, g, h.now())
	}
	return ok
}

func (h *propHistory) requestAccess() bool {
	asker, patient := propPick(h, h.positions()), h.anyPatient()
	if _, ok := h.mutate(asker, `requestAccess(patient:%q,reason:"A referral")`, patient); !ok {
		return false
	}
	by := h.anyVoice(patient)
	if physician := propPick(h, h.positions("Physician")); h.readBy(physician, patient) != nil {
		by = physician
	}
	newest := h.op.do(`{cases(kinds:[ACCESS_REQUEST],first:1){nodes{id opener{id} openerPosition{role{name} institution{id}}}}}`)
	g := &refGrant{
		refSpan: refSpan{h.now(), h.later(2 * day)}, patient: patient, grantor: by, grantee: asker, actions: []string{"read"}, form: refFull,
	}
	opener := refActor{newest.get(".nodes.opener.id"), newest.get(".nodes.openerPosition.role.name"), newest.get(".nodes.openerPosition.institution.id")}
	if opener != asker || !h.parentsAreCertain(g, h.recordsOf(patient)) {
		return false
	}
	reply, ok := h.mutate(by, `grantAccessRequest(id:%q,until:%q){id}`, newest.get(".nodes.id"), propTime(g.until))
	if ok {
		h.keepGrant(g, reply.get(".id"), h.recordsOf(patient))
	}
	return ok
}
