package sharing

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// change returns what is to be committed, with one audit entry for each patient concerned, or nil.
func (d *draft) change(act string) *graph.Change {
	change := &graph.Change{Actor: d.Actor, Documents: d.documents}
	type part struct {
		patient  string
		withheld bool
	}
	byPatient := map[part]int{}
	for _, e := range d.entries {
		if same(stored(d.Graph, e.fact), e.fact) {
			continue
		}
		change.Facts = append(change.Facts, e.fact)
		about := part{withheld: e.derived && d.isOnlyOfWithheld(e.fact)}
		if v := view.Touched(d.next, e.fact); v != nil {
			about.patient = v.ID
		}
		if _, begun := byPatient[about]; !begun {
			byPatient[about] = len(change.Audit)
			change.Audit = append(change.Audit, graph.AuditEntry{Actor: d.Actor, Act: act, Patient: about.patient})
		}
		if grant, isGrant := e.fact.(*graph.Grant); !isGrant || !e.derived || grant.Collaboration == "" {
			d.describe(&change.Audit[byPatient[about]], e.fact)
		}
		if e.under == nil {
			d.noteOutcome(&change.Audit[byPatient[about]], e.fact)
		}
		if record, ok := e.fact.(*graph.Record); ok && (e.under == nil || e.under.Kind != graph.Merge && e.under.Kind != graph.Unmerge) {
			if old := d.Graph.Record(record.ID); old != nil && old.Patient != record.Patient {
				change.Audit = append(change.Audit, graph.AuditEntry{Actor: d.Actor, Act: act, Patient: old.Patient, Unshown: []string{old.ID}})
			}
		}
	}
	if len(change.Facts) == 0 && len(change.Documents) == 0 && !d.alwaysAudited {
		return nil
	}
	if len(change.Audit) == 0 {
		change.Audit = []graph.AuditEntry{{Actor: d.Actor, Act: act, Patient: d.patient}}
	}
	for i := range change.Audit {
		change.Audit[i].Detail = cmp.Or(change.Audit[i].Detail, d.detail)
		change.Audit[i].Subject = cmp.Or(change.Audit[i].Subject, d.subject)
		change.Audit[i].Records = slices.Compact(slices.Sorted(slices.Values(change.Audit[i].Records)))
	}
	return change
}

// isOnlyOfWithheld holds for a change to withheld records alone. One that follows from another act
// gets an audit entry of its own, or the patient would miss that act in their log, or learn of the records.
func (d *draft) isOnlyOfWithheld(fact graph.Fact) bool {
	var records []string
	if record, isRecord := fact.(*graph.Record); isRecord {
		records = []string{record.ID}
	} else if grant, isGrant := fact.(*graph.Grant); isGrant && grant.Collaboration == "" {
		records = changedRecords(d.Graph.Grant(grant.ID), grant)
	}
	return len(records) > 0 && !slices.ContainsFunc(records, func(id string) bool { return !d.next.Record(id).Withheld() })
}

func (d *draft) describe(audit *graph.AuditEntry, fact graph.Fact) {
	if record, ok := fact.(*graph.Record); ok {
		audit.Records = append(audit.Records, record.ID)
		return
	}
	audit.Objects = append(audit.Objects, fact.Key())
	switch f := fact.(type) {
	case *graph.Grant:
		if f.Collaboration == "" {
			audit.Subject = cmp.Or(audit.Subject, f.Grantee)
			audit.Awaited = append(audit.Awaited, d.awaitedInNew(f)...)
		}
		audit.Records = append(audit.Records, changedRecords(d.Graph.Grant(f.ID), f)...)
	case *graph.Block:
		if f.Record != "" {
			audit.Unshown = append(audit.Unshown, f.Record)
		}
	case *graph.Collaboration:
		// An act on a record may also meet a duty, and must not read as one on the collaboration's own record.
		if len(audit.Records) == 0 {
			audit.Records = []string{f.Record}
		}
	case *graph.Pass:
		audit.Records, audit.Detail = append(audit.Records, f.Records...), f.Bearer
	case *graph.Case:
		if audit.Records = append(audit.Records, f.Records...); f.Kind != graph.AccessRequest {
			audit.Action = string(f.Kind) // A request must look the same whether or not it found a patient.
		}
	case *graph.Emergency:
		if d.Graph.Emergency(f.ID) == nil {
			audit.Detail = f.Reason
		}
	}
}

// awaitedInNew returns the records of a new grant that wait for the patient. After the answer, the grant no longer tells.
func (d *draft) awaitedInNew(grant *graph.Grant) (records []string) {
	if d.Graph.Grant(grant.ID) != nil {
		return nil
	}
	for _, item := range grant.Items {
		if item.Consent.Open() {
			records = append(records, item.Record)
		}
	}
	return records
}

// changedRecords returns those of a grant's records that differ from its old version, which may be
// nil. If none does, the change is to the whole grant, and so to all of them.
func changedRecords(old, grant *graph.Grant) (changed []string) {
	var all []string
	for i, item := range grant.Items {
		if all = append(all, item.Record); old == nil || i >= len(old.Items) || item != old.Items[i] {
			changed = append(changed, item.Record)
		}
	}
	if changed == nil && grant.Standing == nil {
		return all
	}
	return changed
}

// triedRecords returns the patient's records that a refused change was about.
func (d *draft) triedRecords() []string {
	return slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(d.asked))), func(id string) bool {
		record := d.Graph.Record(id)
		return record == nil || record.Patient != d.patient
	})
}

// triedSubject returns the grantee of the grant that a refused change began with, or "".
func (d *draft) triedSubject() string {
	if len(d.entries) > 0 && !d.entries[0].derived {
		if grant, ok := d.entries[0].fact.(*graph.Grant); ok && grant.Collaboration == "" && d.Vertex(grant.Grantee) != nil {
			return grant.Grantee
		}
	}
	return ""
}

// noteOutcome adds to an audit entry what a later version of the fact would no longer tell.
func (d *draft) noteOutcome(audit *graph.AuditEntry, fact graph.Fact) {
	old := stored(d.Graph, fact)
	d.noteEdit(audit, fact)
	if effect := cmp.Or(d.effectOf(old, fact), d.effectOnRecord(audit.Act, fact)); effect != "" {
		if audit.Effects == nil {
			audit.Effects = map[string]graph.Effect{}
		}
		audit.Effects[fact.Key()] = effect
	}
	audit.Value = cmp.Or(audit.Value, d.valueOf(audit.Act, old, fact))
}

// effectOf returns "" for a fact that is neither a node nor a link.
func (d *draft) effectOf(old, fact graph.Fact) graph.Effect {
	link, isLink := fact.(*graph.Link)
	node, isNode := fact.(*graph.Node)
	switch {
	case !isNode && !isLink:
		return ""
	case isNode && node.Removed:
		return graph.EffectRemoved
	case old == nil || isNode && d.Graph.Vertex(node.ID).Removed:
		return graph.EffectAdded
	}
	if before, _ := old.(*graph.Link); isLink && !before.Over(d.Now) && !link.Covers(graph.Period{From: link.From, Until: before.Until}) {
		if link.Over(d.Now) || link.Empty() {
			return graph.EffectEnded
		}
		return graph.EffectShortened
	}
	return graph.EffectChanged
}

// valueOf returns what an act chose in a fact, or "". The old version may be nil.
func (d *draft) valueOf(act string, old, fact graph.Fact) string {
	switch f := fact.(type) {
	case *graph.Record:
		switch act {
		case "setPrivacyMode", "setDefaultMode":
			return string(f.Mode)
		case "setSensitivity":
			return strconv.Itoa(f.Sensitivity)
		case "sealRecords":
			return strconv.FormatBool(f.Sealed)
		}
	case *graph.Node:
		if act == "setDefaultMode" {
			return string(f.DefaultMode)
		}
	case *graph.Link:
		if act == "setAgentCeiling" && f.Agency != nil {
			return strconv.Itoa(f.Agency.Ceiling)
		}
	case *graph.Rules:
		before, _ := old.(*graph.Rules)
		return strings.Join(editedRoles(cmp.Or(before, &graph.Rules{}), f), " ")
	case *graph.Collaboration:
		if before, _ := old.(*graph.Collaboration); before != nil {
			return stepWorkedOn(before, f, d.Actor.Person)
		}
	}
	return ""
}

// editedRoles returns the roles whose row of the matrix differs between two versions of some rules.
func editedRoles(old, rules *graph.Rules) []string {
	roles := slices.AppendSeq(slices.Collect(maps.Keys(old.Rows)), maps.Keys(rules.Rows))
	slices.Sort(roles)
	return slices.DeleteFunc(slices.Compact(roles), func(role string) bool {
		return same(&graph.Rules{Rows: map[string]*ontology.Row{role: old.Rows[role]}}, &graph.Rules{Rows: map[string]*ontology.Row{role: rules.Rows[role]}})
	})
}

// stepWorkedOn returns the key of the step in which a person did something, or else of the first that moved on.
func stepWorkedOn(old, c *graph.Collaboration, person string) (key string) {
	part := func(p graph.Progress) [3]any {
		return [3]any{slices.Contains(p.Joined, person), slices.Contains(p.SignedOff, person), len(p.Acts) + len(p.Waived)}
	}
	for i, step := range c.Workflow.Steps {
		before, after := old.Progress[i], c.Progress[i]
		if part(before) != part(after) {
			return step.Key
		}
		if !before.Ready.Equal(after.Ready) || !before.Activated.Equal(after.Activated) || !before.Completed.Equal(after.Completed) || !before.Failed.Equal(after.Failed) {
			key = cmp.Or(key, step.Key)
		}
	}
	return key
}
