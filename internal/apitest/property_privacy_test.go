package apitest

import (
	"fmt"
	"slices"
	"time"

	"github.com/pquerna/otp/totp"
)

// Steps by which patients open and close their records, and emergencies.

const propModes = "LOCAL PERMISSIVE PERMISSIVE PERMISSIVE_INFORMED CONTROL CONTROL"

// changeRecords has a patient or agent send a mutation that takes records and one more argument.
func (h *propHistory) changeRecords(mutation, argument string, apply func(*refRecord)) bool {
	patient := h.anyPatient()
	by, records := h.anyVoice(patient), propSome(h, h.recordsOf(patient), 2)
	_, ok := h.mutate(by, `%s(records:%s,%s){id}`, mutation, propList(propIDs(records)), argument)
	if !ok {
		return false
	}
	for _, r := range records {
		if !h.ref.speaksFor(by.person, r, h.now()) {
			h.Fatalf("%s changed %s, which is not theirs to decide on", by, r.id)
		}
		before := *r
		if apply(r); *r != before {
			h.ref.chose(by.person, r)
			h.ref.askAgain(r, before.sensitivity, h.now())
		}
	}
	return true
}

func (h *propHistory) setMode() bool {
	mode := h.word(propModes)
	return h.changeRecords("setPrivacyMode", "mode:"+mode, func(r *refRecord) { h.ref.setMode(r, mode, h.now()) })
}

// setModeOf has their patient set the mode of some records, to prepare another step.
func (h *propHistory) setModeOf(records []*refRecord, mode string) bool {
	_, ok := h.mutate(refActor{person: records[0].patient}, `setPrivacyMode(records:%s,mode:%s){id}`, propList(propIDs(records)), mode)
	if ok {
		for _, r := range records {
			h.ref.setMode(r, mode, h.now())
		}
	}
	return ok
}

func (h *propHistory) setSensitivity() bool {
	level := propPick(h, []int{1, 2, 3, 3, 4, 4, 5})
	return h.changeRecords("setSensitivity", fmt.Sprint("sensitivity:", propLevels[level]), func(r *refRecord) { r.sensitivity, r.sensitivityChosen = level, true })
}

// raiseSharedRecord makes a record that staff have shared more sensitive, and often approves the share again.
func (h *propHistory) raiseSharedRecord() bool {
	g := propPick(h, refFilter(h.liveGrants(), func(g *refGrant) bool { return g.grantor.role != "" && g.items != nil }))
	if g == nil {
		return false
	}
	r, level := h.ref.record(propPick(h, g.items).record), 4+h.dice.IntN(2)
	if _, ok := h.mutate(refActor{person: r.patient}, `setSensitivity(records:[%q],sensitivity:%s){id}`, r.id, propLevels[level]); !ok {
		return false
	}
	was := r.sensitivity
	r.sensitivity, r.sensitivityChosen = level, true
	h.ref.askAgain(r, was, h.now())
	return h.oneIn(2) || h.answerGrant(g, true, false)
}

func (h *propHistory) seal() bool {
	sealed := !h.oneIn(4)
	return h.changeRecords("sealRecords", fmt.Sprint("sealed:", sealed), func(r *refRecord) { r.sealed = sealed })
}

func (h *propHistory) setDefaultMode() bool {
	patient, mode, apply := h.anyPatient(), h.word(propModes), h.oneIn(2)
	by := h.anyVoice(patient)
	_, ok := h.mutate(by, `setDefaultMode(patient:%q,mode:%s,applyToUndecided:%v){id}`, patient, mode, apply)
	if ok {
		h.ref.setDefaultMode(by.person, patient, mode, apply, h.now())
	}
	return ok
}

func (h *propHistory) block() bool {
	b := &refBlock{refSpan: refSpan{from: h.now()}, patient: h.anyPatient()}
	// The shapes take turns, since dice would leave some out.
	h.blocksTried++
	switch h.blocksTried % 8 {
	case 0:
		b.blocked = propPick(h, slices.Concat(h.staff, h.relatives))
	case 1:
		// Someone whose grants or links are then in question.
		if g := propPick(h, h.liveGrants()); g != nil {
			b.patient, b.blocked = g.patient, g.grantor.person
		}
	case 2:
		b.blocked = propPick(h, h.relatives)
	case 3:
		b.role = h.word(propRoles)
	case 4:
		b.blocked, b.role = propPick(h, []string{h.anyUnit(), propPick(h, h.staff)}), h.word(propRoles)
	case 5:
		b.blocked = h.word("A-team A-team B-team")
	default:
		b.blocked = h.anyGroupOf(propPick(h, h.positions())).person
	}
	if r := propPick(h, h.recordsOf(b.patient)); r != nil && h.oneIn(3) {
		b.segment = r.segment
	} else if r != nil && h.oneIn(2) {
		b.record = r.id
	}
	by := h.anyVoice(b.patient)
	if h.oneIn(4) {
		by = propOfficer(h.anyInstitution())
	}
	return h.createBlock(by, b)
}

// blockAgentWhoIsAPatient has one patient act for another, who blocks them. A later merge must not undo that.
func (h *propHistory) blockAgentWhoIsAPatient() bool {
	l := &refLink{refSpan: refSpan{from: h.now()}, source: h.anyPatient(), relation: "actsFor", target: h.anyPatient()}
	if !h.nameByAdmin(l) {
		return false
	}
	return h.createBlock(refActor{person: l.target}, &refBlock{refSpan: refSpan{from: h.now()}, patient: l.target, blocked: l.source})
}

func (h *propHistory) createBlock(by refActor, b *refBlock) bool {
	reply, ok := h.mutate(by, `createBlock(input:{%s}){id}`, propFields("patient", b.patient, "blocked", b.blocked, "role", b.role, "segment", b.segment, "record", b.record))
	if ok {
		b.id, b.author = reply.get(".id"), by
		h.ref.blocks = append(h.ref.blocks, b)
	}
	return ok
}

func (h *propHistory) liftBlock() bool {
	b := propPick(h, refFilter(h.ref.blocks, func(b *refBlock) bool { return b.id != "" && b.holds(h.now()) }))
	if b == nil {
		return false
	}
	by := propPick(h, []refActor{h.anyVoice(b.patient), h.anyVoice(b.patient), propOfficer("A")})
	if _, ok := h.mutate(by, `liftBlock(id:%q){id}`, b.id); !ok {
		return false
	}
	// Those with the same terms end too, if they are the lifter's to lift.
	terms := func(b *refBlock) [5]string { return [5]string{b.patient, b.blocked, b.role, b.segment, b.record} }
	for _, other := range h.ref.blocks {
		mayLift := other.author.institution == by.institution && (by.institution != "" || by.person == other.author.person || by.person == b.patient)
		if other.id == b.id || terms(other) == terms(b) && other.holds(h.now()) && mayLift {
			other.end(h.now())
		}
	}
	return true
}

func (h *propHistory) breakGlassAs(a refActor, patient string) bool {
	_, ok := h.mutate(a, `breakGlass(patient:%q,reason:"Unconscious"){id}`, patient)
	if ok {
		h.ref.emergencies = append(h.ref.emergencies, &refEmergency{refSpan{h.now(), h.now().Add(time.Hour)}, a, patient})
	}
	return ok
}

func (h *propHistory) breakGlass() bool {
	a, patient := propPick(h, h.positions()), h.anyPatient()
	if sealed := propPick(h, refFilter(h.liveRecords(), func(r *refRecord) bool { return r.sealed })); sealed != nil && !h.oneIn(3) {
		patient = sealed.patient
	}
	ok := h.breakGlassAs(a, patient)
	if ok && !refIsA(a.role, "Physician") && !refIsA(a.role, "Nurse") {
		h.Fatalf("%s broke the glass", a)
	}
	return ok
}

func (h *propHistory) breakGlassAsAgent() bool {
	l := h.anyLink("actsFor")
	if l == nil || !l.indirect && !h.oneIn(4) {
		l = h.anyAgency()
		l.indirect = true
		h.draw(refActor{person: l.target}, l)
	}
	return h.breakGlassAs(refActor{person: l.source}, l.target)
}

// propBearer has entered the code of a visit pass.
type propBearer struct {
	pass   *refPass
	cookie string
}

// nextCode waits for a new one, since a code counts once.
func (h *propHistory) nextCode(patient string) string {
	h.pass(time.Minute)
	code, err := totp.GenerateCode(h.secondFactors[patient], h.now())
	h.ok(err)
	return code
}

func (h *propHistory) visit() bool {
	by := refActor{person: h.anyPatient()}
	if h.ref.dead(by.person, h.now()) {
		return false
	}
	if h.secondFactors[by.person] == "" {
		h.secondFactors[by.person] = h.clientOf(by).change(`beginSecondFactor{secret}`).get(".secret")
		h.clientOf(by).change(`confirmSecondFactor(code:%q)`, h.nextCode(by.person))
	}
	records, minutes := propIDs(propSome(h, h.recordsOf(by.person), 2)), propPick(h, []int{5, 60, 60})
	issued, ok := h.mutate(by, `issueVisitPass(records:%s,minutes:%d,secondFactor:%q){code pass{id}}`, propList(records), minutes, h.nextCode(by.person))
	if !ok {
		return false
	}
	h.pass(time.Duration(h.dice.IntN(20)) * time.Minute)
	cookie := h.call("POST", "/auth/pass", fmt.Sprintf(`{"code":%q,"name":"Dr Away"}`, issued.get(".code"))).cookie()
	p := &refPass{refSpan{h.now(), h.now().Add(time.Duration(minutes) * time.Minute)}, issued.get(".pass.id"), by.person, records}
	h.log = append(h.log, propTime(h.now())+" the code is entered")
	h.ref.passes, h.bearers = append(h.ref.passes, p), append(h.bearers, propBearer{p, cookie})
	return true
}

func (h *propHistory) revokePass() bool {
	p := propPick(h, refFilter(h.ref.passes, func(p *refPass) bool { return p.holds(h.now()) }))
	if p == nil {
		// The next try can revoke this one.
		h.visit()
		return false
	}
	_, ok := h.mutate(refActor{person: p.patient}, `revokeVisitPass(id:%q){id}`, p.id)
	if ok {
		p.end(h.now())
	}
	return ok
}
