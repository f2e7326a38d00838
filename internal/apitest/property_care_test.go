package apitest

import (
	"fmt"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

// Steps in which a patient dies, and teams serve in other teams.

func (h *propHistory) importDeath(patient string, death *graph.Death) {
	h.importBatch(fmt.Sprintf("the death of %s is %v", patient, death), sharing.Batch{Nodes: []graph.Node{{ID: patient, Kind: ontology.Patient, Name: patient, Death: death}}})
}

// anyDeadPatient gives "" while a merge stands.
func (h *propHistory) anyDeadPatient() string {
	return propPick(h, refFilter(h.patients, func(id string) bool { return h.ref.merged == nil && h.ref.dead(id, h.now()) }))
}

// die takes a patient who leaves an agent and a request behind, and who may act for another patient.
func (h *propHistory) die() bool {
	g := h.anyWaitingGrant()
	if g == nil || h.ref.merged != nil || h.ref.dead(g.patient, h.now()) {
		return false
	}
	agency := &refLink{source: propPick(h, h.relatives), relation: "actsFor", target: g.patient}
	h.draw(propOperator, &refLink{source: agency.source, relation: "relatedTo", target: g.patient})
	h.draw(refActor{person: g.patient}, agency)
	if h.oneIn(3) {
		h.nameByAdmin(&refLink{source: g.patient, relation: "actsFor", target: h.anyPatient()})
	}
	if h.oneIn(3) {
		h.recordConsentTo(g)
	}
	death := refDeath{h.now(), h.later(3 * time.Hour)}
	h.importDeath(g.patient, &graph.Death{At: death.at, CareEnds: death.careEnds})
	h.ref.deaths[g.patient] = death
	h.ref.followDeath(g.patient, h.now())
	h.op.do(`{grant(id:%q){records{state}}}`, g.id).omits("AWAITING_PATIENT")
	return true
}

// takeDeathBack leaves the agents waiting, and the requests ended.
func (h *propHistory) takeDeathBack() bool {
	patient := h.anyDeadPatient()
	if patient == "" {
		return false
	}
	h.importDeath(patient, nil)
	delete(h.ref.deaths, patient)
	return true
}

// confirmAgentAgain has the agent then approve whatever they can, which must not be a request that has ended.
func (h *propHistory) confirmAgentAgain() bool {
	l := propPick(h, refFilter(h.ref.links, func(l *refLink) bool { return l.doubtedIn != "" && l.unconfirmed }))
	if l == nil {
		return false
	}
	// The API does not say which link a case is about.
	state, err := h.site.Current(h.Context())
	h.ok(err)
	for c := range state.Graph.Cases() {
		if c.Object == l.id && c.Settlement == nil {
			h.settle(&propCase{c.ID, propOfficer(h.anyInstitution()), "agent confirmed", func() { l.unconfirmed = false }}, true)
		}
	}
	for _, g := range refFilter(h.liveGrants(), func(g *refGrant) bool { return g.patient == l.target && !l.unconfirmed }) {
		h.answerGrantAs(refActor{person: l.source}, g, true, false)
	}
	return !l.unconfirmed
}

// askTheDead shares records that need approval. keepGrant fails if that is let through with nobody to answer.
func (h *propHistory) askTheDead() bool {
	patient, grantor := h.anyDeadPatient(), propPick(h, h.positions("Physician"))
	if patient == "" {
		h.die()
		return false
	}
	h.treatAs(grantor, patient)
	records := refFilter(h.readBy(grantor, patient), func(r *refRecord) bool { return r.mode == "CONTROL" })
	if records != nil {
		h.share(h.anyGrant(grantor, patient), records)
	}
	return records != nil
}

// nestTeams puts a clinician into the innermost of A's teams, and has one of the outer two treat a patient.
func (h *propHistory) nestTeams() bool {
	h.draw(propOperator, &refLink{source: propPick(h, h.staff), relation: "memberOf", target: "A-team3", role: h.word("Physician Nurse"), institution: "A"})
	h.draw(propOperator, &refLink{refSpan: refSpan{until: h.later(9 * day)}, source: h.word("A-team A-team2"), relation: "treats", target: h.anyPatient(), institution: "A"})
	inner := h.draw(h.anyAdmin("A"), &refLink{refSpan: h.anySpan(), source: "A-team3", relation: "innerTeamOf", target: "A-team2", institution: "A"})
	return h.draw(h.anyAdmin("A"), &refLink{refSpan: h.anySpan(), source: "A-team2", relation: "innerTeamOf", target: "A-team", institution: "A"}) || inner
}

func (h *propHistory) blockOuterTeam() bool {
	r := h.anyRecordReadBy("10 inner team", "10 inner team of an inner team")
	if r == nil {
		h.nestTeams()
		return false
	}
	return h.createBlock(refActor{person: r.patient}, &refBlock{refSpan: refSpan{from: h.now()}, patient: r.patient, blocked: "A-team", record: r.id})
}
