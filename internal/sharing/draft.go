package sharing

import (
	"bytes"
	"encoding/json"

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
	// detail goes into each audit entry, and subject into those whose facts name nobody.
	detail, subject string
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
