package apitest

import (
	"slices"
	"time"
)

func (h *propHistory) readersOf(r *refRecord, action string) map[string]refVerdict {
	verdicts := map[string]refVerdict{}
	for _, person := range h.people() {
		verdicts[person] = h.ref.decideInAnyRole(person, action, r, h.now())
	}
	for _, p := range h.ref.passes {
		verdicts[p.bearer()] = h.ref.decide(refActor{person: p.bearer()}, action, r, h.now())
	}
	return verdicts
}

// reachOf is for one position or, if the actor has no role, for any.
func (h *propHistory) reachOf(a refActor, action string) map[string]refVerdict {
	verdicts := map[string]refVerdict{}
	for _, r := range h.ref.records {
		if a.role == "" {
			verdicts[r.id] = h.ref.decideInAnyRole(a.person, action, r, h.now())
		} else {
			verdicts[r.id] = h.ref.decide(a, action, r, h.now())
		}
	}
	return verdicts
}

// readerLists and recordLists give the operator's questions. Either covers every person and record.
func (h *propHistory) readerLists(action string, asOf time.Time) (questions []propQuestion) {
	for _, r := range h.liveRecords() {
		questions = append(questions, h.expectReaders(propFields("record", r.id, "action", action, "asOf", asOf), h.readersOf(r, action)))
	}
	return questions
}

func (h *propHistory) recordLists(action string, asOf time.Time) (questions []propQuestion) {
	for _, person := range h.people() {
		questions = append(questions, h.expectRecords(propFields("person", person, "action", action, "asOf", asOf), false, h.reachOf(refActor{person: person}, action)))
	}
	return questions
}

func (h *propHistory) checks(action string, asOf time.Time) (questions []propQuestion) {
	for _, person := range h.people() {
		for _, r := range h.ref.records {
			questions = append(questions, h.expectCheck(propFields("person", person, "record", r.id, "action", action, "asOf", asOf),
				h.ref.decideInAnyRole(person, action, r, h.now())))
		}
	}
	return questions
}

// compareAfterStep is cheap enough to follow every step, so a failure points at its cause.
func (h *propHistory) compareAfterStep() {
	lists := propPick(h, []func(string, time.Time) []propQuestion{h.readerLists, h.readerLists, h.recordLists})
	questions := lists("read", time.Time{})
	if h.oneIn(5) {
		questions = append(questions, lists(propPick(h, append([]string{"update", "update", "create"}, refActions[1:]...)), time.Time{})...)
	}
	h.ask(h.credentials(propOperator), append(questions, h.validUntilSample()...)...)
	if h.oneIn(3) {
		h.compareOwnView(h.anyActor(), propPick(h, []string{"read", "read", "update"}))
	}
	h.compareBearers()
	h.compareSteps()
}

// compareEverything puts every person and record to check and to both lists, paged and not.
func (h *propHistory) compareEverything(actions ...string) {
	for _, action := range actions {
		lists := append(h.readerLists(action, time.Time{}), h.recordLists(action, time.Time{})...)
		h.ask(h.credentials(propOperator), append(h.checks(action, time.Time{}), lists...)...)
		if action != "read" {
			lists = propSome(h, lists, 2)
		}
		for _, q := range lists {
			h.pageThrough(h.credentials(propOperator), q)
		}
	}
}

// anyActor may be in a position that has ended.
func (h *propHistory) anyActor() refActor {
	person := propPick(h, h.people())
	if m := propPick(h, refFilter(h.ref.links, func(l *refLink) bool { return l.relation == "memberOf" && l.source == person })); m != nil {
		return refActor{person, m.role, m.institution}
	}
	return refActor{person: person}
}

// compareOwnView asks in one role, whose rights must not be combined with those of another.
func (h *propHistory) compareOwnView(a refActor, action string) {
	if !h.hasToken(a) || h.ref.chart(a.person) != a.person || h.ref.dead(a.person, h.now()) {
		return
	}
	h.log = append(h.log, a.String()+" looks")
	h.compareAs(h.credentials(a), a, action)
}

func (h *propHistory) compareAs(credentials []string, a refActor, action string) {
	reach := h.reachOf(a, action)
	questions := []propQuestion{h.expectRecords(propFields("action", action), true, reach)}
	for _, r := range h.ref.records {
		questions = append(questions, h.expectCheck(propFields("record", r.id, "action", action), reach[r.id]))
	}
	h.ask(credentials, questions...)
}

func (h *propHistory) compareBearers() {
	h.bearers = slices.DeleteFunc(h.bearers, func(b propBearer) bool {
		cookie := []string{"Cookie", b.cookie}
		if b.pass.holds(h.now()) {
			h.compareAs(cookie, refActor{person: b.pass.bearer()}, propPick(h, []string{"read", "read", "update"}))
			return false
		}
		if reply := h.call("POST", "/graphql", queryBody(`{accessibleRecords{totalCount}}`), cookie...); reply.status != 401 && reply.get(".totalCount") != "0" {
			h.Fatalf("a pass that is over gives %s", reply.body)
		}
		return true
	})
}

// validUntilSample picks some allows. Each must hold at every boundary before its validUntil, and no longer there.
func (h *propHistory) validUntilSample() (questions []propQuestion) {
	for range 12 {
		person, r := propPick(h, slices.Concat(h.staff, h.relatives)), propPick(h, h.ref.records)
		if now := h.ref.decideInAnyRole(person, "read", r, h.now()); now.form != refDenied {
			questions = append(questions, propQuestion{
				"check(input:{" + propFields("person", person, "record", r.id) + "}){validUntil}",
				func(got propReply) { h.verifyValidUntil(person, r, now, got.ValidUntil) },
			})
		}
	}
	return questions
}

func (h *propHistory) verifyValidUntil(person string, r *refRecord, now refVerdict, until time.Time) {
	at := func(t time.Time) refVerdict { return h.ref.decideInAnyRole(person, "read", r, t) }
	// Shifts around the clock never lapse, so far ahead the server may name an instant that is too early.
	horizon := h.now().Add(10 * day)
	for _, t := range h.ref.boundaries(h.now(), horizon) {
		if (until.IsZero() || t.Before(until)) && at(t).form < now.form {
			h.Fatalf("at %s %s has %s by %v until %s, but the reference says %v at %s", propTime(h.now()), person, r.id, now, propTime(until), at(t), propTime(t))
		}
	}
	if until.IsZero() || until.After(horizon) {
		return
	}
	h.tally.add("validUntil")
	before := until.Add(-time.Millisecond)
	if at(before).form < now.form || at(until).form == now.form {
		h.Fatalf("at %s %s has %s by %v until %s, but the reference says %v just before and %v then", propTime(h.now()), person, r.id, now, propTime(until), at(before), at(until))
	}
	if h.oneIn(4) {
		h.ask(h.credentials(propOperator),
			h.expectCheck(propFields("person", person, "record", r.id, "at", before), at(before)),
			h.expectCheck(propFields("person", person, "record", r.id, "at", until), at(until)))
	}
}

// remember notes what the reference says now, as questions to put once the world has moved on.
func (h *propHistory) remember() []propQuestion {
	h.tally.add("asOf")
	return slices.Concat(h.readerLists("read", h.now()), h.recordLists("read", h.now()), propSome(h, h.checks("read", h.now()), 30))
}
