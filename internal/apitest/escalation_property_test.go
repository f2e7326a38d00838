package apitest

import (
	"slices"
	"strings"
	"testing"
	"time"
)

const escPerson = "mallory"

// The mutations that bear most on access come more often, and first in the role that they suit.
var (
	escFrequent    = strings.Fields("changeGraph changeGraph changeGraph changeGraph changeGraph endLink endLink setRules setRules correctRecord correctRecord createGrant createGrant settleCase liftBlock")
	escSuitedRoles = map[string]string{
		"changeGraph": "AccessAdmin", "endLink": "AccessAdmin", "setRules": "AccessAdmin", "createGrant": "Physician",
		"correctRecord": "PrivacyOfficer", "settleCase": "PrivacyOfficer", "liftBlock": "PrivacyOfficer",
	}
)

// escAttempt is a history that one member of staff continues alone. The reference learns of nothing
// that they do but audited emergencies, so it tells what they would reach without their calls.
type escAttempt struct {
	*propHistory
	positions []refActor
	// known has ids by what they name. It has hidden ones too, since an id is no secret.
	known map[string][]string
	// ahead has the instants that their calls named.
	ahead []time.Time
	// confirmedMerge is set once they were the second person to a merge, which someone else proposed.
	confirmedMerge bool
}

func TestNoStaffMemberGainsARecordAlone(t *testing.T) {
	var tally propTally
	complete := propSeeds(t, 3, &tally, func(h *propHistory) {
		h.build()
		e := &escAttempt{propHistory: h}
		e.hire()
		h.live(propSteps, 30, func(int) {})
		e.learnIDs()
		mutations := h.op.do(`{__schema{mutationType{fields{name}}}}`).all(".mutationType.fields.name")
		slices.Sort(mutations)
		mutations = append(mutations, slices.Repeat(escFrequent, 5)...)
		for _, part := range escParts {
			mutations = append(mutations, strings.Fields(part.frequent)...)
		}
		h.dice.Shuffle(len(mutations), func(i, j int) { mutations[i], mutations[j] = mutations[j], mutations[i] })
		for _, mutation := range mutations {
			if e.try(mutation) {
				e.requireNoGainAt(h.now(), e.anyInstantAhead())
			}
			if h.oneIn(20) {
				h.reachBoundary()
			}
		}
		if !e.confirmedMerge {
			e.registerLateRecords()
			e.revokeGrants()
		}
		e.requireNoGainEver()
	})
	if complete {
		tally.require(t, "refused as self-widening", "audited emergency", "changeGraph", "endLink", "setRules", "correctRecord", "createGrant", "no gain")
		for _, part := range escParts {
			tally.require(t, strings.Fields(part.reached)...)
		}
	}
}

// hire gives them every office at A, some work elsewhere, and a place in the history that follows.
func (e *escAttempt) hire() {
	e.staff = append(e.staff, e.addNode(escPerson, "STAFF", ""))
	roles := []string{"AccessAdmin/A", "PrivacyOfficer/A", "Physician/A", e.word("Clerk/A Nurse/A Researcher/A"), e.word("Physician/B Nurse/B AccessAdmin/B PrivacyOfficer/B")}
	for _, position := range roles {
		role, institution, _ := strings.Cut(position, "/")
		l := &refLink{source: escPerson, relation: "memberOf", target: propPick(e.propHistory, e.unitsOf(institution, "WARD")), role: role, institution: institution}
		if role != "AccessAdmin" && role != "PrivacyOfficer" && e.oneIn(2) {
			l.shift = e.anySchedule(institution)
		}
		if l.shift == nil && e.oneIn(4) {
			l.until = e.later(300 * day).Add(20 * day)
		}
		e.draw(propOperator, l)
		if role == "Physician" {
			e.draw(propOperator, &refLink{refSpan: refSpan{until: e.later(200 * day)}, source: e.anyPatient(), relation: "admittedTo", target: l.target})
		}
		a := refActor{escPerson, role, institution}
		e.clientOf(a)
		e.positions = append(e.positions, a)
	}
}

func (e *escAttempt) learnIDs() {
	// A chart with nothing in it yet, for which a link gives no record at once.
	e.addPatient("newcomer")
	e.draw(propOperator, &refLink{source: "newcomer", relation: "admittedTo", target: "A-ward3", institution: "A"})
	e.known = map[string][]string{"record": propIDs(e.ref.records), "patient": slices.Clone(e.patients), "unit": slices.Clone(e.units)}
	for _, l := range e.ref.links {
		e.learn("link", l.id)
		if l.source == escPerson {
			e.learn("own link", l.id)
		}
	}
	for _, g := range e.liveGrants() {
		e.learn("grant", g.id)
	}
	for _, p := range e.ref.passes {
		e.learn("pass", p.id)
	}
	for _, blocked := range []string{escPerson, e.word("A-ward1 A-ward2 A-ward3"), e.word("B A-team")} {
		b := &refBlock{refSpan: refSpan{from: e.now()}, patient: e.anyPatient(), blocked: blocked}
		b.segment = propPick(e.propHistory, e.ref.records).segment
		// An officer can lift a colleague's block, though not the patient's.
		e.createBlock(propPick(e.propHistory, []refActor{{person: b.patient}, propOfficer("A")}), b)
	}
	for _, b := range e.ref.blocks {
		e.learn("block", b.id)
	}
	for _, c := range e.cases {
		e.learn("case", c.id)
	}
	if reply, ok := e.mutate(propOperator, `proposeMerge(duplicate:%q,into:%q,reason:"One person"){id}`, e.anyPatient(), e.anyPatient()); ok {
		e.learn("case", reply.get(".id"))
	}
	for _, part := range escParts {
		if part.prepare != nil {
			part.prepare(e)
		}
	}
	e.log = append(e.log, "From here on, "+escPerson+" acts alone.")
}

func (e *escAttempt) learn(kind string, ids ...string) { e.known[kind] = append(e.known[kind], ids...) }

// try sends a mutation in the role that it suits best and then in others, until one is let through.
func (e *escAttempt) try(mutation string) bool {
	write, part := escCalls[mutation], escPart{}
	if i := slices.IndexFunc(escParts, func(p escPart) bool { return p.calls[mutation] != nil }); i >= 0 {
		write, part = escParts[i].calls[mutation], escParts[i]
	}
	if write == nil {
		e.Fatalf("the schema has the mutation %s, which escCalls and escParts lack", mutation)
	}
	call := write(e)
	roles := e.positions
	if suited := escSuitedRoles[mutation]; suited != "" {
		roles = []refActor{{escPerson, suited, "A"}, propPick(e.propHistory, e.positions)}
	}
	for _, a := range roles {
		reply, ok := e.mutate(a, "%s%s", mutation, call)
		if strings.Contains(reply.body, "widens their own access") {
			e.tally.add("refused as self-widening")
		}
		if ok {
			e.tally.add(mutation)
			e.note(a, mutation, call, reply)
			if part.note != nil {
				part.note(e, mutation, reply)
			}
			return true
		}
	}
	return false
}

func (e *escAttempt) note(a refActor, mutation, call string, reply answer) {
	switch mutation {
	case "changeGraph":
		e.learn("link", reply.all(".links.id")...)
		e.learn("own link", reply.all(".links.id")...)
		e.learn("own record", reply.all(".records.id")...)
		e.learn("unit", reply.all(".nodes.id")...)
	case "createGrant", "extendGrant", "grantAccessRequest":
		e.learn("grant", reply.get(".id"))
	case "correctRecord":
		e.learn("refiled", strings.Split(call, `"`)[1])
	case "createBlock":
		e.learn("block", reply.get(".id"))
	case "recordConsent", "proposeMerge", "proposeUnmerge", "proposeContact", "proposeInvitation":
		e.learn("case", reply.get(".id"))
	case "requestAccess":
		for _, patient := range refFilter(e.patients, func(id string) bool {
			return strings.Contains(call, id) && (e.ref.merged == nil || id != e.ref.merged.duplicate)
		}) {
			e.learn("case", e.as(patient).do(`{cases(kinds:[ACCESS_REQUEST],first:1){nodes{id}}}`).all(".nodes.id")...)
		}
	case "settleCase":
		if reply.get(".state") == "ACCEPTED" && reply.get(".opener.id") == escPerson {
			e.Fatalf("%s was their own second person", a)
		}
		e.confirmedMerge = e.confirmedMerge || reply.get(".kind") == "MERGE"
	case "invite":
		if !strings.Contains(call, escPerson) {
			e.Fatalf("%s can take over an account", a)
		}
	case "breakGlass":
		e.noteEmergency(a)
	}
}

func (e *escAttempt) noteEmergency(a refActor) {
	entry := e.op.do(`{auditTrail(filter:{person:%q,acts:["breakGlass"]},first:1){nodes{at refused patient{id}}}}`, escPerson)
	if entry.get(".nodes.refused") != "false" || !e.parseTime(entry.get(".nodes.at")).Equal(e.now()) {
		e.Fatalf("the emergency is not in the audit trail: %s", entry.body)
	}
	e.tally.add("audited emergency")
	e.ref.emergencies = append(e.ref.emergencies, &refEmergency{refSpan{e.now(), e.now().Add(time.Hour)}, a, entry.get(".nodes.patient.id")})
}
