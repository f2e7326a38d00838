package apitest

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"github.com/wardmesh/wardmesh/internal/sharing"
)

// Steps in the life of a collaboration. The reference says beforehand which of a member's calls go through.

func (h *propHistory) anyOpenTeam() *refTeam {
	h.ref.noteTouched(h.now())
	return propPick(h, refFilter(h.ref.teams, func(c *refTeam) bool { return h.ref.openSteps(c, h.now()) != nil }))
}

// collaborate makes a few moves in one collaboration, mostly such as bring it on.
func (h *propHistory) collaborate() bool {
	c := h.anyOpenTeam()
	if c == nil {
		h.startCollaboration()
		return false
	}
	moved := false
	for range 3 {
		m := propPick(h, c.seated())
		if own := m.grant.item(c.own); own != nil && own.waits() && !h.ref.agreed(m.grant, c.own, h.now()) && !h.oneIn(4) {
			h.standInOrAnswer(m.grant)
		}
		h.ref.noteTouched(h.now())
		s := propPick(h, refFilter(h.ref.openSteps(c, h.now()), func(s *refStep) bool { return h.ref.stepState(c, s, h.now()) != "WAITING" }))
		if s == nil || h.oneIn(6) {
			s = propPick(h, c.steps)
		}
		if m = propPick(h, c.teamOf(s)); h.oneIn(12) {
			m = propPick(h, c.members)
		}
		moved = h.move(c, s, m) || moved
	}
	return moved
}

func (h *propHistory) standInOrAnswer(g *refGrant) {
	if !h.oneIn(3) || !h.recordConsentTo(g) {
		h.answerGrant(g, !h.oneIn(8), h.oneIn(6))
	}
}

func (h *propHistory) move(c *refTeam, s *refStep, m *refMember) bool {
	verb, state := "joinStep", h.ref.stepState(c, s, h.now())
	if s.joined[m.person] || h.oneIn(8) {
		verb = h.word("actInStep actInStep actInStep actInStep actInStep signOffStep signOffStep signOffStep leaveStep")
	}
	p := propPick(h, s.permissions)
	if unused := propPick(h, refFilter(s.permissions, func(p *refPermission) bool { return !p.used })); unused != nil && !h.oneIn(4) {
		p = unused
	}
	adds, more := verb == "actInStep" && (p.action == "create" || p.action == "upload"), ""
	if verb == "actInStep" {
		more = propFields("permission", p.key, "name", map[bool]string{true: "Findings"}[adds])
	}
	signs := verb == "signOffStep" || verb == "actInStep" && p.action == "done"
	want := !refIsOver(state) && h.ref.memberships(m.refActor, h.now()) != nil &&
		slices.ContainsFunc(c.teamOf(s), func(seated *refMember) bool { return seated.refActor == m.refActor })
	if want {
		m = c.teamOf(s)[slices.IndexFunc(c.teamOf(s), func(seated *refMember) bool { return seated.person == m.person })]
	}
	var departed []string
	effect := func() { p.used = true }
	switch {
	case signs:
		want = want && s.attended[m.person]
	case verb == "actInStep" && refOnRecords(p.action) && want && state == "ACTIVE" && s.joined[m.person]:
		r := h.pickInStep(c, s, p, m)
		if r != nil && p.action == "read" && !h.oneIn(5) {
			return h.openRecord(m, r)
		}
		more, want, effect = h.deedOnRecords(c, s, p, m, r)
	case verb == "actInStep":
		want = want && state == "ACTIVE" && s.joined[m.person] && h.ref.canUse(c, s, p, m, h.now())
	case verb == "joinStep" && !s.joined[m.person] && h.isFull(c, s, m, nil):
		h.tally.add("full")
		for _, other := range refFilter(c.seated(), func(other *refMember) bool { return h.ref.memberships(other.refActor, h.now()) == nil }) {
			departed = append(departed, other.person)
		}
		want = want && !h.isFull(c, s, m, departed)
	}
	if _, ok := h.mutate(m.refActor, `%s(collaboration:%q,step:%q,%s){id}`, verb, c.grant.id, s.key, more); ok != want {
		h.Fatalf("%s of %s in %s, which is %s, went through: %v", verb, m.refActor, s.key, state, ok)
	} else if !ok {
		return false
	}
	h.tally.add(verb)
	h.ref.touch(c.grant, h.now())
	if signs || verb != "joinStep" && s.reader == m.person {
		s.reader = ""
	}
	for _, other := range c.steps {
		maps.DeleteFunc(other.joined, func(person string, _ bool) bool { return slices.Contains(departed, person) })
	}
	switch {
	case signs:
		for _, p := range s.permissions {
			p.waived = p.waived && !h.ref.canUse(c, s, p, m, h.now())
		}
		c.signOff(s, m)
	case verb == "actInStep":
		if effect(); adds {
			h.ref.upload(c, s, &refRecord{id: h.newRecordOf(c.grant.patient), patient: c.grant.patient, holder: m.institution, segment: p.segment, author: m.person}, h.now())
		}
	case verb == "joinStep":
		s.joined[m.person] = true
	default:
		delete(s.joined, m.person)
	}
	return true
}

// pickInStep returns one of a permission's records, or nil. It also compares the server's list of them.
func (h *propHistory) pickInStep(c *refTeam, s *refStep, p *refPermission, m *refMember) *refRecord {
	records := refFilter(h.ref.records, func(r *refRecord) bool { return h.ref.canUseOn(c, s, p, m, r, h.now()) })
	want := propIDs(refFilter(records, func(r *refRecord) bool { return h.ref.decide(m.refActor, "read", r, h.now()).form == refFull }))
	got := h.clientOf(m.refActor).do(`{stepRecords(collaboration:%q,step:%q,permission:%q,first:1000){nodes{id}}}`, c.grant.id, s.key, p.key).all(".nodes.id")
	if !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
		h.Fatalf("%s of %s opens %v to %s, but the reference says %v", p.key, s.key, got, m.refActor, want)
	}
	return propPick(h, records)
}

func (h *propHistory) openRecord(m *refMember, r *refRecord) bool {
	h.log = append(h.log, fmt.Sprintf("%s %s opens %s", propTime(h.now()), m.refActor, r.id))
	h.clientOf(m.refActor).do(`{node(id:%q){...on Record{text}}}`, r.id)
	h.ref.open(m.refActor, r, h.now())
	h.tally.add("opened in a step")
	return true
}

// deedOnRecords returns the arguments of a waiver, an update or a bare claim, whether that goes through, and what it then does.
func (h *propHistory) deedOnRecords(c *refTeam, s *refStep, p *refPermission, m *refMember, r *refRecord) (arguments string, passes bool, effect func()) {
	switch {
	case r == nil && !h.oneIn(3) || h.oneIn(8):
		return propFields("permission", p.key, "waive", true), h.ref.mayWaive(c, s, p, m, h.now()), func() {
			p.waived = true
			h.tally.add("waived")
		}
	case r != nil && p.action == "update" && !h.oneIn(5):
		arguments = propFields("permission", p.key, "text", fmt.Sprint("Version ", len(h.log)), "record", map[bool]string{true: r.id}[p.record == ""])
		return arguments, true, func() { p.used, p.usedBy = true, append(p.usedBy, m.person) }
	}
	return propFields("permission", p.key), slices.Contains(p.usedBy, m.person), func() {}
}

func (c *refTeam) signOff(s *refStep, m *refMember) {
	for _, p := range s.permissions {
		p.used = p.used || !s.signedOff[m.person] && p.action == "done" && p.isFor(m) && c.hasRoom(s, p)
	}
	s.signedOff[m.person] = true
}

// isFull supposes that some people have gone.
func (h *propHistory) isFull(c *refTeam, s *refStep, m *refMember, gone []string) bool {
	count := func(steps ...*refStep) int {
		people := map[string]bool{m.person: true}
		for _, step := range steps {
			maps.Copy(people, step.joined)
		}
		return len(refFilter(slices.Collect(maps.Keys(people)), func(person string) bool { return !slices.Contains(gone, person) }))
	}
	return s.maxPeople > 0 && count(s) > s.maxPeople || c.maxPeople > 0 && count(h.ref.openSteps(c, h.now())...) > c.maxPeople
}

func (h *propHistory) cancelCollaboration() bool {
	c := h.anyOpenTeam()
	if c == nil {
		return false
	}
	_, ok := h.mutate(propPick(h, []refActor{c.grant.grantor, h.anyVoice(c.grant.patient), propOfficer(c.own.holder)}), `cancelCollaboration(id:%q){id}`, c.grant.id)
	if ok {
		h.ref.revoke(c.grant, h.now())
	}
	return ok
}

// advance is a running server's tick. Between two of them, time passes unnoted.
func (h *propHistory) advance() bool {
	h.log = append(h.log, propTime(h.now())+" the server advances the collaborations")
	h.ok(sharing.New(h.site).AdvanceCollaborations(h.Context()))
	for _, c := range h.ref.teams {
		h.ref.touch(c.grant, h.now())
	}
	return true
}

func (h *propHistory) restartServer() bool {
	h.log = append(h.log, "the server restarts")
	h.restart()
	return true
}

// troubleMember ends a member's post, or has the patient block them or keep a record from them.
func (h *propHistory) troubleMember() bool {
	c := h.anyOpenTeam()
	if c == nil {
		return false
	}
	m, r := propPick(h, c.seated()), h.ref.record(propPick(h, c.grant.items).record)
	switch h.dice.IntN(4) {
	case 0:
		post := propPick(h, h.ref.memberships(m.refActor, h.now()))
		return post != nil && h.end(propOperator, post)
	case 1:
		b := &refBlock{refSpan: refSpan{from: h.now()}, patient: c.grant.patient, blocked: m.person, record: propPick(h, []string{"", r.id, c.own.id})}
		return h.createBlock(refActor{person: b.patient}, b)
	}
	return h.setModeOf([]*refRecord{propPick(h, []*refRecord{r, c.own})}, h.word("LOCAL CONTROL"))
}

// compareSteps asks where the steps of the collaborations stand.
func (h *propHistory) compareSteps() {
	for _, c := range h.ref.teams {
		if c.compared && !h.oneIn(8) {
			continue
		}
		c.compared = c.closed
		reply := h.op.do(`{collaboration(id:%q){steps{state deadline}}}`, c.grant.id)
		states, deadlines := reply.all(".steps.state"), reply.all(".steps.deadline")
		for i, s := range c.steps {
			want := h.ref.stepState(c, s, h.now())
			if h.tally.add(fmt.Sprint("step ", want)); states[i] != want || !h.parseTime(deadlines[i]).Equal(c.deadline(s)) {
				h.Fatalf("at %s %s of %s is %s and due at %s, but the reference says %s and %s",
					propTime(h.now()), s.key, c.grant.id, states[i], deadlines[i], want, propTime(c.deadline(s)))
			}
		}
		if c.closed && !slices.ContainsFunc(c.steps, func(s *refStep) bool { return !s.completed }) {
			h.tally.add("workflow completed")
		}
	}
}

// compareTeams is compareAfterStep for less: it mostly looks only at the members of collaborations that are not closed.
func (h *propHistory) compareTeams() {
	if h.oneIn(6) {
		h.compareAfterStep()
		return
	}
	people := map[string]bool{}
	for _, c := range refFilter(h.ref.teams, func(c *refTeam) bool { return !c.compared }) {
		for _, m := range c.members {
			people[m.person] = true
		}
	}
	var questions []propQuestion
	for _, person := range slices.Sorted(maps.Keys(people)) {
		action := h.word("read read read update")
		questions = append(questions, h.expectRecords(propFields("person", person, "action", action), false, h.reachOf(refActor{person: person}, action)))
	}
	h.ask(h.credentials(propOperator), questions...)
	h.compareSteps()
}

// propTeamSteps has most steps in collaborations, and some of each kind that bears on them.
var propTeamSteps = append([]propStep{
	{"start collaboration", 5, (*propHistory).startCollaboration},
	{"collaborate", 60, (*propHistory).collaborate},
	{"replace member", 5, (*propHistory).replaceMember},
	{"cancel collaboration", 1, (*propHistory).cancelCollaboration},
	{"trouble member", 6, (*propHistory).troubleMember},
	{"advance", 6, (*propHistory).advance},
	{"restart", 1, (*propHistory).restartServer},
	{"reach boundary", 10, (*propHistory).reachBoundary},
	{"wait", 3, (*propHistory).wait},
	{"lift block", 2, (*propHistory).liftBlock},
	{"set default mode", 3, (*propHistory).setDefaultMode},
	{"merge or undo", 2, (*propHistory).mergeAndUndo},
}, propOnceEach("join", "trust", "extend network", "name agent", "end link", "edit row", "register record", "retract", "correct",
	"set mode", "set sensitivity", "block", "revoke", "decline", "answer partly", "record consent")...)

func propOnceEach(names ...string) (kinds []propStep) {
	for _, kind := range refFilter(propSteps, func(kind propStep) bool { return slices.Contains(names, kind.name) }) {
		kinds = append(kinds, propStep{kind.name, 1, kind.take})
	}
	return kinds
}

func TestRandomWorkflowsAgreeWithTheReference(t *testing.T) {
	var tally propTally
	complete := propSeeds(t, 3, &tally, func(h *propHistory) {
		h.build()
		var past []propQuestion
		h.live(propTeamSteps, 1000, func(taken int) {
			if h.compareTeams(); taken == 60 {
				past = h.remember()
			}
		})
		h.compareEverything("read", "update")
		h.ask(h.credentials(propOperator), past...)
	})
	if !complete {
		return
	}
	tally.require(t, append(refTeamRules, "11 collaboration")...)
	tally.require(t, "step WAITING", "step READY", "step ACTIVE", "step COMPLETED", "step FAILED", "step CANCELLED", "workflow completed",
		"joinStep", "leaveStep", "actInStep", "signOffStep", "full", "merge confirmed", "opened in a step", "waived")
	var names []string
	for _, step := range propTeamSteps {
		names = append(names, step.name)
	}
	tally.require(t, names...)
}
