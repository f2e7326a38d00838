package apitest

import (
	"slices"
	"time"
)

// refForm is ordered, so that the better of two answers is the greater.
type refForm int

const (
	refDenied refForm = iota
	refDeidentified
	refFull
)

func (f refForm) String() string { return [...]string{"denied", "DEIDENTIFIED", "FULL"}[f] }

type refVerdict struct {
	form refForm
	rule string
}

// refRules names each rule of the model, and each way in which one can apply.
var refRules = []string{
	"retracted",
	"3 patient", "3 personal note", "3 beyond the patient's row", "3 private note",
	"4 block of a person", "4 block of a ward", "4 block of a team", "4 block of an institution", "4 block of a role",
	"5 no membership",
	"6 author", "6 not the author",
	"7 agent", "7 guardian",
	"8 visit pass",
	"9 local",
	"10 treats", "10 team", "10 ward", "10 ward above", "10 open institution", "10 own-ward ceiling", "10 outsider in the network",
	"10 trusts", "10 trusts, drawn by an agent",
	"11 personal", "11 group", "11 recurring", "11 future records", "11 de-identified", "11 approved", "11 witnessed", "11 delegated", "11 extension",
	"11 collaboration",
	"12 emergency", "12 indirect agent",
	"13 sealed", "13 off shift", "13 nothing allows",
}

func refAllowIf(allowed bool, rule, otherwise string) refVerdict {
	if allowed {
		return refVerdict{refFull, rule}
	}
	return refVerdict{refDenied, otherwise}
}

// decideInAnyRole answers a question that names no role.
func (w *refWorld) decideInAnyRole(person, action string, r *refRecord, t time.Time) (best refVerdict) {
	for i, a := range w.actorsOf(person, t) {
		if v := w.decide(a, action, r, t); i == 0 || v.form > best.form {
			best = v
		}
	}
	return best
}

func (w *refWorld) decide(a refActor, action string, r *refRecord, t time.Time) refVerdict {
	staff := w.kinds[a.person] == "STAFF"
	if r.retracted {
		return refVerdict{refDenied, "retracted"}
	}
	if r.doubt.patient != "" {
		return refVerdict{refDenied, "1 moved"}
	}
	if w.dead(a.person, t) {
		return refVerdict{refDenied, "1 dead"}
	}
	if r.withheld && !staff {
		return refVerdict{refDenied, "2 withheld"}
	}
	if a.person == r.patient {
		if r.author == a.person && r.segment == "notes" && action == "delete" {
			return refVerdict{refFull, "3 personal note"}
		}
		return w.asPatient(action, r)
	}
	if rule := w.blockOn(a.person, r, t); rule != "" {
		return refVerdict{refDenied, rule}
	}
	memberships := w.memberships(a, t)
	if staff && memberships == nil {
		return refVerdict{refDenied, "5 no membership"}
	}
	if r.private {
		// A researcher never gets the full form.
		writes := a.role != "Researcher" && (action == "read" || action == "create" || action == "update")
		return refAllowIf(a.person == r.author && writes, "6 author", "6 not the author")
	}
	for _, l := range w.agencies(a.person, r.patient, false, t) {
		if r.sensitivity <= l.ceiling && w.asPatient(action, r).form == refFull {
			if l.guardian {
				return refVerdict{refFull, "7 guardian"}
			}
			return refVerdict{refFull, "7 agent"}
		}
	}
	for _, p := range w.passes {
		if p.bearer() == a.person && p.holds(t) && action == "read" && p.patient == r.patient && slices.Contains(p.records, r.id) {
			return refVerdict{refFull, "8 visit pass"}
		}
	}
	if staff && a.institution != r.holder && r.mode == "LOCAL" {
		return refVerdict{refDenied, "9 local"}
	}
	onShift := refOnShift(memberships, t)
	if rule := w.care(a, onShift, action, r, t); rule != "" {
		return refVerdict{refFull, rule}
	}
	granted, emergency := w.granted(a, onShift, action, r, t), w.emergency(a, action, r, t)
	if rule := w.collaborating(a, action, r, t); rule != "" && granted.form != refFull {
		return refVerdict{refFull, rule}
	}
	switch {
	case granted.form != refFull && emergency != "" && !r.sealed:
		return refVerdict{refFull, emergency}
	case granted.form != refDenied:
		return granted
	case emergency != "":
		return refVerdict{refDenied, "13 sealed"}
	case len(onShift) < len(memberships) && w.care(a, memberships, action, r, t) != "":
		return refVerdict{refDenied, "13 off shift"}
	}
	return refVerdict{refDenied, "13 nothing allows"}
}

func (w *refWorld) asPatient(action string, r *refRecord) refVerdict {
	if r.private {
		return refVerdict{refDenied, "3 private note"}
	}
	if r.author == r.patient && r.segment == "notes" && (action == "create" || action == "update") {
		return refVerdict{refFull, "3 personal note"}
	}
	row := w.institutions[r.holder].row("Patient")
	return refAllowIf(r.inEachSegment(func(segment string) bool { return row.cells[refCell{segment, action}] }), "3 patient", "3 beyond the patient's row")
}

// blockOn names the kind of block that shuts a person out, if one does.
func (w *refWorld) blockOn(person string, r *refRecord, t time.Time) string {
	for _, b := range w.blocks {
		if !b.holds(t) || b.patient != r.patient || b.segment != "" && b.segment != r.segment && b.segment != r.doubt.segment || b.record != "" && b.record != r.id {
			continue
		}
		if w.names(b, person) && b.role == "" {
			return "4 block of a person"
		}
		for _, m := range w.linksFrom(person, "memberOf", t) {
			if (b.role == "" || refIsA(m.role, b.role)) && (b.blocked == "" || b.blocked == person || w.within(m.target, b.blocked, t)) {
				if b.role != "" {
					return "4 block of a role"
				}
				return "4 block of " + map[string]string{"WARD": "a ward", "TEAM": "a team", "INSTITUTION": "an institution"}[w.kinds[b.blocked]]
			}
			if (b.role == "" || refIsA(m.role, b.role)) && w.servesIn(m.target, b.blocked, t) > 0 {
				return "4 block of an outer team"
			}
		}
	}
	return ""
}

// care names the care path that allows the action through some of the actor's memberships.
func (w *refWorld) care(a refActor, memberships []*refLink, action string, r *refRecord, t time.Time) string {
	if memberships == nil || !w.rowGives(a, action, r) {
		return ""
	}
	if trust := w.chosenLink(r, "trusts", a.person, t); trust != nil {
		if trust.drawingAgent != "" {
			return "10 trusts, drawn by an agent"
		}
		return "10 trusts"
	}
	return w.careByStructure(a, memberships, r, t)
}

// careByStructure leaves out the professionals whom the patient has chosen, and leaves the row to its caller.
func (w *refWorld) careByStructure(a refActor, memberships []*refLink, r *refRecord, t time.Time) string {
	path := w.carePath(a, memberships, r, t)
	if path == "" && a.institution == r.holder && w.institutions[r.holder].open {
		path = "10 open institution"
	}
	switch {
	case path == "" || r.sensitivity > w.ceiling(a, r, t):
		return ""
	case a.institution != r.holder:
		if (r.mode == "PERMISSIVE" || r.mode == "PERMISSIVE_INFORMED") && w.chosenLink(r, "inNetwork", a.institution, t) != nil {
			return "10 outsider in the network"
		}
		return ""
	case r.sensitivity > w.plainCeiling(a, r):
		return "10 own-ward ceiling"
	}
	return path
}

// agentReads bounds what an agent has conferred, which never exceeds their own access.
func (w *refWorld) agentReads(agent string, r *refRecord, t time.Time) bool {
	return !r.withheld && r.sensitivity <= w.agentCeiling(agent, r.patient, t) && w.blockOn(agent, r, t) == ""
}

// chosenLink finds a link of the record's patient that counts for the record.
func (w *refWorld) chosenLink(r *refRecord, relation, target string, t time.Time) *refLink {
	for _, l := range w.linksFrom(r.patient, relation, t) {
		if l.target == target && !w.careIsOver(r.patient, t) && (l.drawingAgent == "" || r.sensitivity <= l.drawingAgentCeiling && w.agentReads(l.drawingAgent, r, t)) {
			return l
		}
	}
	return nil
}

func (w *refWorld) carePath(a refActor, memberships []*refLink, r *refRecord, t time.Time) string {
	if w.careIsOver(r.patient, t) {
		return ""
	}
	treats := func(source string) bool {
		return slices.ContainsFunc(w.linksFrom(source, "treats", t), func(l *refLink) bool {
			return l.target == r.patient && (l.institution == "" || l.institution == a.institution)
		})
	}
	if treats(a.person) {
		return "10 treats"
	}
	for _, m := range memberships {
		if w.kinds[m.target] == "TEAM" && treats(m.target) {
			return "10 team"
		}
		for _, l := range w.links {
			if l.relation != "innerTeamOf" || !treats(l.target) {
				continue
			}
			if depth := w.servesIn(m.target, l.target, t); depth == 1 {
				return "10 inner team"
			} else if depth > 1 {
				return "10 inner team of an inner team"
			}
		}
		for _, stay := range w.linksFrom(r.patient, "admittedTo", t) {
			if stay.target == m.target {
				return "10 ward"
			}
			if w.kinds[m.target] == "WARD" && w.within(stay.target, m.target, t) {
				return "10 ward above"
			}
		}
	}
	return ""
}

// emergency leaves the seal to its caller.
func (w *refWorld) emergency(a refActor, action string, r *refRecord, t time.Time) string {
	opened := slices.ContainsFunc(w.emergencies, func(e *refEmergency) bool { return e.opener == a && e.patient == r.patient && e.holds(t) })
	switch {
	case !opened || action != "read":
		return ""
	case a.role != "" && w.rowGives(a, action, r) && r.sensitivity <= 4:
		return "12 emergency"
	case w.agencies(a.person, r.patient, true, t) != nil && r.inEachSegment(refIsVital) && r.sensitivity <= 3:
		return "12 indirect agent"
	}
	return ""
}
