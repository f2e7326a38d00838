package view

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

// Readable returns a record as the viewer may read it, or nil. The operator sees every title.
func (v *Viewer) Readable(record *graph.Record) *Node {
	if record == nil || record.Retracted {
		return nil
	}
	if v.Actor.Operator {
		return v.titled(record)
	}
	return v.asDecided(record, v.Decide(v.Actor, access.Read, record))
}

func (v *Viewer) asDecided(record *graph.Record, d access.Decision) *Node {
	switch {
	case d.Full():
		return v.titled(record)
	case d.Allowed():
		return v.recordUnder(d.Grant, record)
	}
	return nil
}

func (v *Viewer) titled(record *graph.Record) *Node {
	return &Node{ID: record.ID, Kind: ontology.Record, Name: record.Name, viewer: v, record: record}
}

// untitled shows that a record exists, but not what it says.
func (v *Viewer) untitled(record *graph.Record) *Node {
	n := v.titled(record)
	n.Name, n.untitled = v.segmentLabel(record.Segment), true
	return n
}

// Identified returns a record under its own id, if the viewer reads it in full or oversees it.
func (v *Viewer) Identified(record *graph.Record) *Node {
	if n := v.Readable(record); n != nil && n.under == nil {
		return n
	}
	if record != nil && !record.Retracted && v.oversees(record) {
		return v.untitled(record)
	}
	return nil
}

// askable returns a record if the viewer may ask who else reaches it.
func (v *Viewer) askable(record *graph.Record) *Node {
	if v.IsBearer() {
		return nil
	}
	return v.Identified(record)
}

// Remembered is Identified for talk of the past: a record that was retracted, or moved away by its
// source, stays known without its title to its patient and to those who oversee it.
func (v *Viewer) Remembered(record *graph.Record) *Node {
	gone := record != nil && (record.Retracted || record.Doubt != nil && record.Doubt.Moved)
	if gone && (v.oversees(record) || record.Patient == v.Actor.Person && !record.Private && !record.Withheld()) {
		return v.untitled(record)
	}
	return v.Identified(record)
}

// Record returns the record that the viewer knows by that id or pseudonym, or nil.
func (v *Viewer) Record(id string) *Node {
	if n := v.pseudonymous(id); n != nil && n.record != nil {
		return n
	}
	return v.Identified(v.Graph.Record(id))
}

func (v *Viewer) records() (nodes []*Node) {
	if !v.Actor.Operator {
		return v.recordsOf(v.PatientsNear(v.Actor)...)
	}
	for record := range v.Graph.Records() {
		if !record.Retracted {
			nodes = append(nodes, v.titled(record))
		}
	}
	return nodes
}

func (v *Viewer) recordsOf(patients ...*graph.Vertex) (nodes []*Node) {
	for record, d := range v.Reach(v.Actor, access.Read, patients...) {
		nodes = append(nodes, v.asDecided(record, d))
	}
	return nodes
}

// Records returns the records of a patient that the viewer reads under this name of the patient.
func (n *Node) Records() (nodes []*Node) {
	if n.Kind != ontology.Patient || n.vertex == nil {
		return nil
	}
	for _, record := range n.vertex.Records {
		if n.under != nil && n.viewer.Gives(n.under, n.viewer.Actor, access.Read, record) {
			nodes = append(nodes, n.viewer.recordUnder(n.under, record))
		} else if seen := n.viewer.Readable(record); n.under == nil && seen != nil && seen.under == nil {
			nodes = append(nodes, seen)
		}
	}
	return nodes
}

func (v *Viewer) segmentLabel(name string) string {
	if segment := v.Ontology.Segments.Get(name); segment != nil {
		return segment.Label
	}
	return name
}

// Fact returns the stored record behind a node, or nil. It is for making changes, not for showing.
func (n *Node) Fact() *graph.Record { return n.record }

// Delegable returns the grants from which an actor could pass a record on under this name of it.
// Mixing a pseudonym's grant with any other would show that they are about the same patient.
func (n *Node) Delegable(who graph.Actor, actions ...string) []*graph.Grant {
	return slices.DeleteFunc(n.viewer.Delegable(who, n.record, actions...), func(parent *graph.Grant) bool {
		return parent != n.under && (n.under != nil || parent.Deidentified)
	})
}

// Untitled reports whether a record is only known to exist.
func (n *Node) Untitled() bool { return n.untitled }

// Deidentified reports whether the node goes by a pseudonym.
func (n *Node) Deidentified() bool { return n.under != nil }

// Segment returns a record's segment.
func (n *Node) Segment() string { return n.record.Segment }

// Sensitivity returns a record's sensitivity, from 1 to 5.
func (n *Node) Sensitivity() int { return n.record.Sensitivity }

// Mode returns a record's privacy mode.
func (n *Node) Mode() graph.Mode { return n.record.Mode }

// Date returns when a record was made. It is zero if that is unknown or withheld.
func (n *Node) Date() time.Time {
	if n.under != nil {
		return time.Time{}
	}
	return n.record.Date
}

// Holder returns the institution that holds a record, or nil if that is withheld.
func (n *Node) Holder() *Node {
	if n.under != nil {
		return nil
	}
	return n.viewer.Named(n.viewer.Graph.Vertex(n.record.Holder))
}

// Patient returns whom a record is about.
func (n *Node) Patient() *Node {
	v := n.viewer
	if n.under != nil {
		return v.patientUnder(n.under)
	}
	if v.Identified(n.record) != nil {
		return v.Named(v.Graph.Vertex(n.record.Patient))
	}
	// Someone may be allowed to add to a record that they cannot read.
	return cmp.Or(v.Node(n.record.Patient), &Node{ID: graph.PseudonymPrefix + "withheld", Kind: ontology.Patient, Name: "A patient", viewer: v})
}

// Access says whether and why the viewer may read a record.
func (n *Node) Access() *Decision {
	return n.viewer.decision(n.viewer.World, n.viewer.Actor, access.Read, n.record, n)
}

// Shareable reports whether the viewer's role and access would let them pass a record on.
func (n *Node) Shareable() bool {
	v := n.viewer
	if n.under != nil {
		return n.under.Delegable && v.CanShare()
	}
	if v.SpeaksFor(v.Graph.Vertex(n.record.Patient)) {
		return v.Decide(v.Actor, access.Read, n.record).Reason.Inherent()
	}
	return slices.ContainsFunc(v.positions, func(p access.Position) bool {
		who := p.Actor(v.Actor.Person)
		return p.Role.Shares && (v.Decide(who, access.Read, n.record).Reason.Inherent() || len(n.Delegable(who, access.Read)) > 0)
	})
}

// Undecided returns the records of those the viewer speaks for whose mode nobody has chosen yet.
func (v *Viewer) Undecided(patient string) []*Node {
	patient = v.Resolve(patient)
	patients := slices.DeleteFunc(v.Represented(), func(p *graph.Vertex) bool { return patient != "" && p.ID != patient })
	return slices.DeleteFunc(v.recordsOf(patients...), func(n *Node) bool { return n.record.ModeChosen || !v.Governs(n.record) })
}

// Private reports whether a record is a note that only its author reads.
func (n *Node) Private() bool { return n.record.Private }

// Sealed reports whether a record stays closed in an emergency. Only those who choose that are told.
func (n *Node) Sealed() (sealed, told bool) { return n.record.Sealed, n.viewer.Governs(n.record) }

// Author returns who wrote a record, or nil.
func (n *Node) Author() *Node {
	if !n.ReadInFull() {
		return nil
	}
	return n.viewer.Node(n.record.Author)
}

// ReadInFull reports whether the viewer may read a record's content.
func (n *Node) ReadInFull() bool {
	return n.under == nil && n.viewer.Decide(n.viewer.Actor, access.Read, n.record).Full()
}

// Actions returns what the viewer may do to a record in its full form.
func (n *Node) Actions() []string {
	return slices.DeleteFunc(slices.Clone(n.viewer.Ontology.Actions.Names()), func(action string) bool {
		return n.under != nil || !n.viewer.Decide(n.viewer.Actor, action, n.record).Full()
	})
}

// Written returns a record to the one who has just written it, whether or not they can read it.
func (v *Viewer) Written(record *graph.Record) *Node { return v.titled(record) }
