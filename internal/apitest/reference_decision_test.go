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
	"1 patient", "1 personal note", "1 beyond the patient's row", "1 private note",
	"2 block of a person", "2 block of a ward", "2 block of a team", "2 block of an institution", "2 block of a role",
	"3 no membership",
	"4 author", "4 not the author",
	"5 agent", "5 guardian",
	"6 visit pass",
	"7 local",
	"8 treats", "8 team", "8 ward", "8 ward above", "8 open institution", "8 own-ward ceiling", "8 outsider in the network",
	"8 trusts", "8 trusts, drawn by an agent",
	"9 personal", "9 group", "9 recurring", "9 future records", "9 de-identified", "9 approved", "9 witnessed", "9 delegated", "9 extension",
	"9 collaboration",
	"10 emergency", "10 indirect agent",
	"11 sealed", "11 off shift", "11 nothing allows",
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
	if a.person == r.patient {
		return w.asPatient(action, r)
	}
	if rule := w.blockOn(a.person, r, t); rule != "" {
		return refVerdict{refDenied, rule}
	}
	memberships := w.memberships(a, t)
	if staff && memberships == nil {
		return refVerdict{refDenied, "3 no membership"}
	}
	if r.private {
		// A researcher never gets the full form.
		writes := a.role != "Researcher" && (action == "read" || action == "create" || action == "update")
		return refAllowIf(a.person == r.author && writes, "4 author", "4 not the author")
	}
	for _, l := range w.agencies(a.person, r.patient, false, t) {
		if r.sensitivity <= l.ceiling && w.asPatient(action, r).form == refFull {
			if l.guardian {
				return refVerdict{refFull, "5 guardian"}
			}
			return refVerdict{refFull, "5 agent"}
		}
	}
	for _, p := range w.passes {
		if p.bearer() == a.person && p.holds(t) && action == "read" && p.patient == r.patient && slices.Contains(p.records, r.id) {
			return refVerdict{refFull, "6 visit pass"}
		}
	}
	if staff && a.institution != r.holder && r.mode == "LOCAL" {
		return refVerdict{refDenied, "7 local"}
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
		return refVerdict{refDenied, "11 sealed"}
	case len(onShift) < len(memberships) && w.care(a, memberships, action, r, t) != "":
		return refVerdict{refDenied, "11 off shift"}
	}
	return refVerdict{refDenied, "11 nothing allows"}
}

func (w *refWorld) asPatient(action string, r *refRecord) refVerdict {
	if r.private {
		return refVerdict{refDenied, "1 private note"}
	}
	if r.author == r.patient && r.segment == "notes" && (action == "create" || action == "update") {
		return refVerdict{refFull, "1 personal note"}
	}
	row := w.institutions[r.holder].row("Patient")
	return refAllowIf(row.cells[refCell{r.segment, action}], "1 patient", "1 beyond the patient's row")
}

// blockOn names the kind of block that shuts a person out, if one does.
func (w *refWorld) blockOn(person string, r *refRecord, t time.Time) string {
	for _, b := range w.blocks {
		if !b.holds(t) || b.patient != r.patient || b.segment != "" && b.segment != r.segment || b.record != "" && b.record != r.id {
			continue
		}
		if w.names(b, person) && b.role == "" {
			return "2 block of a person"
		}
		for _, m := range w.linksFrom(person, "memberOf", t) {
			if (b.role == "" || refIsA(m.role, b.role)) && (b.blocked == "" || b.blocked == person || w.within(m.target, b.blocked, t)) {
				if b.role != "" {
					return "2 block of a role"
				}
				return "2 block of " + map[string]string{"WARD": "a ward", "TEAM": "a team", "INSTITUTION": "an institution"}[w.kinds[b.blocked]]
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
			return "8 trusts, drawn by an agent"
		}
		return "8 trusts"
	}
	path := w.carePath(a, memberships, r, t)
	switch {
	case path == "" || r.sensitivity > w.ceiling(a, r, t):
		return ""
	case a.institution != r.holder:
		if (r.mode == "PERMISSIVE" || r.mode == "PERMISSIVE_INFORMED") && w.chosenLink(r, "inNetwork", a.institution, t) != nil {
			return "8 outsider in the network"
		}
		return ""
	case r.sensitivity > w.plainCeiling(a, r):
		return "8 own-ward ceiling"
	}
	return path
}

// agentReads bounds what an agent has conferred, which never exceeds their own access.
func (w *refWorld) agentReads(agent string, r *refRecord, t time.Time) bool {
	return r.sensitivity <= w.agentCeiling(agent, r.patient, t) && w.blockOn(agent, r, t) == ""
}

// chosenLink finds a link of the record's patient that counts for the record.
func (w *refWorld) chosenLink(r *refRecord, relation, target string, t time.Time) *refLink {
	for _, l := range w.linksFrom(r.patient, relation, t) {
		if l.target == target && (l.drawingAgent == "" || r.sensitivity <= l.drawingAgentCeiling && w.agentReads(l.drawingAgent, r, t)) {
			return l
		}
	}
	return nil
}

func (w *refWorld) carePath(a refActor, memberships []*refLink, r *refRecord, t time.Time) string {
	treats := func(source string) bool {
		return slices.ContainsFunc(w.linksFrom(source, "treats", t), func(l *refLink) bool {
			return l.target == r.patient && (l.institution == "" || l.institution == a.institution)
		})
	}
	if treats(a.person) {
		return "8 treats"
	}
	for _, m := range memberships {
		if w.kinds[m.target] == "TEAM" && treats(m.target) {
			return "8 team"
		}
		for _, stay := range w.linksFrom(r.patient, "admittedTo", t) {
			if stay.target == m.target {
				return "8 ward"
			}
			if w.kinds[m.target] == "WARD" && w.within(stay.target, m.target, t) {
				return "8 ward above"
			}
		}
	}
	if a.institution == r.holder && w.institutions[r.holder].open {
		return "8 open institution"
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
		return "10 emergency"
	case w.agencies(a.person, r.patient, true, t) != nil && slices.Contains(refVital, r.segment) && r.sensitivity <= 3:
		return "10 indirect agent"
	}
	return ""
}
