package apitest

import (
	"slices"
	"time"
)

// Steps that answer a waiting grant, or stand in for an answer.

// anyWaitingGrant makes a new one half of the time, and always if there is none.
func (h *propHistory) anyWaitingGrant() *refGrant {
	waits := func(g *refGrant) bool { return slices.ContainsFunc(g.items, (*refItem).waits) }
	if waiting := refFilter(h.liveGrants(), waits); waiting != nil && h.oneIn(2) {
		return propPick(h, waiting)
	}
	g, records := h.anyGrantByPhysician()
	if records == nil {
		return nil
	}
	records = propSome(h, records, 5)
	h.setModeOf(records, "CONTROL")
	if !h.createGrant(g, records, propFields("records", propIDs(records))) {
		return nil
	}
	return g
}

func (h *propHistory) answerRequest(approve, partly bool) bool {
	g := h.anyWaitingGrant()
	return g != nil && h.answerGrant(g, approve, partly)
}

func (h *propHistory) answerGrant(g *refGrant, approve, partly bool) bool {
	return h.answerGrantAs(h.anyVoice(g.patient), g, approve, partly)
}

func (h *propHistory) answerGrantAs(by refActor, g *refGrant, approve, partly bool) bool {
	items := refFilter(g.items, func(i *refItem) bool {
		r := h.ref.record(i.record)
		return !i.over(h.now()) && (i.waits() || h.ref.outgrown(g, i, h.now())) && r.patient == g.patient && h.ref.speaksFor(by.person, r, h.now())
	})
	only := ""
	if partly {
		if len(items) < 2 {
			return false
		}
		chosen := propSome(h, items, 1)
		only = "records:" + list(chosen[0].record)
		if noToTheWork := !approve && g.team != nil && chosen[0].record == g.team.own.id; !noToTheWork {
			items = chosen
		}
	}
	if _, ok := h.mutate(by, `answerConsentRequest(id:%q,approve:%v,%s){id}`, g.id, approve, only); !ok {
		return false
	}
	h.ref.touch(g, h.now())
	for _, item := range items {
		item.asked, item.approved, item.declined = true, approve, !approve
		item.sensitivity, item.witnessed = h.ref.record(item.record).sensitivity, refSpan{}
	}
	if approve {
		h.ref.chose(by.person, g)
	}
	return true
}

func (h *propHistory) approve() bool      { return h.answerRequest(true, false) }
func (h *propHistory) decline() bool      { return h.answerRequest(false, false) }
func (h *propHistory) answerPartly() bool { return h.answerRequest(h.oneIn(2), true) }

func (h *propHistory) recordConsent() bool {
	g := h.anyWaitingGrant()
	return g != nil && h.recordConsentTo(g)
}

func (h *propHistory) recordConsentTo(g *refGrant) bool {
	incapacity := h.oneIn(2)
	witness := propPick(h, refFilter(h.positions("Physician", "Nurse"), func(a refActor) bool {
		return a.institution == g.grantor.institution && a.person != g.grantor.person
	}))
	reply, ok := h.mutate(g.grantor, `recordConsent(grant:%q,incapacity:%v,witness:%q,reason:"At the bedside"){id}`, g.id, incapacity, witness.person)
	if !ok {
		return false
	}
	name := map[bool]string{true: "incapacity witnessed", false: "spoken consent witnessed"}[incapacity]
	waiting := refFilter(g.items, (*refItem).waits)
	h.open(&propCase{reply.get(".id"), witness, name, func() {
		h.ref.touch(g, h.now())
		span := refSpan{h.now(), g.until}
		if incapacity {
			span.end(h.now().Add(72 * time.Hour))
		}
		for _, item := range waiting {
			if h.passedVetting(g, item, span.until) {
				item.witnessed = span
			}
		}
	}})
	return true
}

// passedVetting asks the server whether a witness's word counted, since the reference knows no meta-policy.
func (h *propHistory) passedVetting(g *refGrant, item *refItem, until time.Time) bool {
	reply := h.op.do(`{grant(id:%q){records{record{id} witnessedUntil}}}`, g.id)
	i := slices.Index(reply.all(".records.record.id"), item.record)
	if i < 0 {
		return false
	}
	witnessedUntil := reply.all(".records.witnessedUntil")[i]
	return witnessedUntil != "null" && h.parseTime(witnessedUntil).Equal(until)
}
