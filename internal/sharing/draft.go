package sharing

import (
	"bytes"
	"cmp"
	"encoding/json"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// draft is a change in the making. Its Viewer is the actor's view of the graph before the change.
type draft struct {
	*view.Viewer
	state site.State

	entries   []entry
	index     map[factKey]int
	documents []graph.Document
	// patient is whom a refusal is audited for, once that is known.
	patient string
	// unidentified is the new identity that an emergency or a reviewed study brings with it.
	unidentified string
	// correcting is set by the operations in which a privacy officer may file or refile a record.
	correcting bool
	// bringsBlocks lets a graph file block in a patient's name, since a block left behind would be a wrong allow.
	bringsBlocks bool
	// unheld is an import's stand-in holder.
	unheld string
	// act is what a member does in a collaboration, and uploaded the record that this adds.
	act, uploaded string
	verdicts      verdicts
	// partner is the one whose directory the draft is about.
	partner string
	// detail goes into each audit entry.
	detail string
	// alwaysAudited commits the change even if it turns out empty.
	alwaysAudited bool
	// asked holds the ids of the records that the operation looked up, for the audit entry of a refusal.
	asked []string
	// recall reads the past of a merge from the store. A preview has none.
	recall func(merge *graph.Case, agents []string) (*mergeHistory, error)

	// next is the graph with the first `applied` entries.
	next    *graph.Graph
	applied int
}

type factKey struct{ sort, key string }

// entry is a drafted fact and the place in the input that it came from.
type entry struct {
	fact  graph.Fact
	place string
	// under is the case that two people have settled to make this fact. The case is vetted in its stead.
	under *graph.Case
	// derived facts follow by fixed rules from others in the draft, or from the time. Those are vetted in their stead.
	derived bool
}

func newDraft(state site.State, actor graph.Actor) *draft {
	return &draft{Viewer: view.For(state.World, actor), state: state, index: map[factKey]int{}, verdicts: verdicts{}, next: state.Graph}
}

// put drafts a fact. Drafting the same one again replaces it.
func (d *draft) put(place string, fact graph.Fact) {
	key := factKey{fact.Sort(), fact.Key()}
	if i, again := d.index[key]; again {
		d.entries[i].fact, d.applied = fact, min(d.applied, i)
		return
	}
	d.index[key] = len(d.entries)
	d.entries = append(d.entries, entry{fact: fact, place: place})
}

// putUnder drafts a fact that an accepted case brings about.
func (d *draft) putUnder(c *graph.Case, fact graph.Fact) {
	d.put("", fact)
	d.entries[d.index[factKey{fact.Sort(), fact.Key()}]].under = c
}

// putDerived drafts a fact that follows from the rest. One that was drafted before is still vetted.
func (d *draft) putDerived(fact graph.Fact) {
	isNew := !d.has(fact)
	if d.put("", fact); isNew {
		d.entries[len(d.entries)-1].derived = true
	}
}

func (d *draft) has(fact graph.Fact) bool {
	_, found := d.index[factKey{fact.Sort(), fact.Key()}]
	return found
}

// apply brings next up to date with the entries.
func (d *draft) apply() error {
	var facts []graph.Fact
	for _, e := range d.entries[d.applied:] {
		facts = append(facts, e.fact)
	}
	next, err := d.next.With(facts...)
	if err != nil {
		return invalid(err)
	}
	d.next, d.applied = next, len(d.entries)
	return nil
}

func invalid(err error) error {
	if err == nil {
		return nil
	}
	return fault.New(fault.Invalid, "%s", words.Sentence(err.Error()))
}

func forbidden(format string, args ...any) error { return fault.New(fault.Forbidden, format, args...) }

func (d *draft) tell(person string, kind notify.Kind, about string, records ...string) {
	if !graph.AnyExternal(person) { // They have no inbox here.
		d.documents = append(d.documents, notify.To(person, d.state, notify.Event{Kind: kind, About: about, Records: records}))
	}
}

// Record is the viewer's, and notes what was asked for.
func (d *draft) Record(id string) *view.Node { return d.noted(d.Viewer.Record(id)) }

// Identified is the viewer's, and notes what was asked for.
func (d *draft) Identified(record *graph.Record) *view.Node {
	return d.noted(d.Viewer.Identified(record))
}

func (d *draft) noted(record *view.Node) *view.Node {
	if record != nil {
		d.asked = append(d.asked, record.Fact().ID)
	}
	return record
}

// Grant is the viewer's, and notes the records that were asked for with it.
func (d *draft) Grant(id string) *view.Grant {
	grant := d.Viewer.Grant(id)
	if grant != nil {
		for _, item := range d.Graph.Grant(id).Items {
			d.asked = append(d.asked, item.Record)
		}
	}
	return grant
}

// Case is the viewer's, and notes the records that the case is about.
func (d *draft) Case(id string) *view.Case {
	c := d.Viewer.Case(id)
	if c != nil {
		d.asked = append(d.asked, d.Graph.Case(id).Records...)
	}
	return c
}

// triedRecords returns the patient's records that a refused change was about.
func (d *draft) triedRecords() []string {
	return slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(d.asked))), func(id string) bool {
		record := d.Graph.Record(id)
		return record == nil || record.Patient != d.patient
	})
}

// node returns a node that the actor may see or has just drafted, or the refusal for an unknown one.
func (d *draft) node(noun, id string) (*graph.Vertex, error) {
	v := d.Vertex(id)
	if v == nil && d.has(&graph.Node{ID: id}) {
		v = d.next.Vertex(id)
	}
	if v == nil {
		return nil, fault.Missing(noun)
	}
	if v.MergedInto != "" {
		return nil, fault.New(fault.Conflict, "%s was merged into the patient %q.", v.Name, v.MergedInto)
	}
	return v, nil
}

// patientNamed is node for a patient, whom it also notes for the audit trail.
func (d *draft) patientNamed(id string) (*graph.Vertex, error) {
	v, err := d.node("patient", id)
	if err != nil {
		return nil, err
	}
	if v.Kind != ontology.Patient {
		return nil, fault.New(fault.Invalid, "%s is not a patient.", v.Name)
	}
	d.patient = v.ID
	return v, nil
}

// stored returns the fact that one in the draft would replace, or nil.
func stored(g *graph.Graph, fact graph.Fact) graph.Fact {
	id := fact.Key()
	switch f := fact.(type) {
	case *graph.Node:
		if v := g.Vertex(id); v != nil {
			return v.Node
		}
	case *graph.Record:
		return present(g.Record(id))
	case *graph.Link:
		return present(g.Link(id))
	case *graph.Grant:
		return present(g.Grant(id))
	case *graph.Block:
		return present(g.Block(id))
	case *graph.Emergency:
		return present(g.Emergency(id))
	case *graph.Pass:
		return present(g.Pass(id))
	case *graph.Case:
		return present(g.Case(id))
	case *graph.Collaboration:
		return present(g.Collaboration(id))
	case *graph.Vocabulary:
		return present(g.Vocabulary())
	case *graph.PolicySet:
		return present(g.Policies(f.Institution))
	case *graph.Rules:
		if v := g.Vertex(id); v != nil {
			return present(v.Rules)
		}
	}
	return nil
}

// present keeps a nil pointer from becoming a non-nil Fact.
func present[T interface {
	comparable
	graph.Fact
}](fact T) graph.Fact {
	var none T
	if fact == none {
		return nil
	}
	return fact
}

// same compares the stored forms, where an instant has one spelling and an empty list is no list.
func same(a, b graph.Fact) bool {
	if a == nil || b == nil {
		return false
	}
	first, errA := json.Marshal(a)
	second, errB := json.Marshal(b)
	return errA == nil && errB == nil && bytes.Equal(first, second)
}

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
			audit.Subject = f.Grantee
		}
		audit.Records = append(audit.Records, changedRecords(d.Graph.Grant(f.ID), f)...)
	case *graph.Block:
		if f.Record != "" {
			audit.Unshown = append(audit.Unshown, f.Record)
		}
	case *graph.Collaboration:
		audit.Records = append(audit.Records, f.Record)
	case *graph.Pass:
		audit.Records, audit.Detail = append(audit.Records, f.Records...), f.Bearer
	case *graph.Case:
		if audit.Records = append(audit.Records, f.Records...); f.Kind != graph.AccessRequest {
			audit.Action = string(f.Kind) // A request must look the same whether or not it found a patient.
		}
	case *graph.Emergency:
		audit.Detail = f.Reason
	}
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
