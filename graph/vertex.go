package graph

import (
	"math"
	"slices"
)

// Ref is the dense number of a vertex. It means the same in every graph made from this one by With.
type Ref uint32

// Vertex is a node with everything that touches it, ended and retracted facts included. Only With and
// Detached make one. Graphs share their vertices, so nothing in one may be changed.
type Vertex struct {
	*Node
	Ref   Ref
	edges []Edge
	*Files

	// On a patient: the facts about them. Files has the rarer ones.
	Grants  []*Grant
	Records []*Record

	edition edition
	// chartedBy mirrors Charts on the patient, where the list is short.
	chartedBy []Ref
	// room holds short lists of edges and grants, which then come from memory together with the vertex.
	room struct {
		edges  [3]Edge
		grants [2]*Grant
	}
}

// moveIn gives a new vertex, or a copy, lists of its own.
func (v *Vertex) moveIn() *Vertex {
	clear(v.room.edges[:])
	clear(v.room.grants[:])
	v.edges, v.Grants = append(v.room.edges[:0], v.edges...), append(v.room.grants[:0], v.Grants...)
	v.Records, v.chartedBy = slices.Clone(v.Records), slices.Clip(v.chartedBy)
	return v
}

// Files holds what most patients have none of, so that they can share one that is empty.
type Files struct {
	Blocks         []*Block
	Emergencies    []*Emergency
	Collaborations []*Collaboration
	// Rules is nil on an institution that has saved none.
	Rules  *Rules
	Passes []*Pass
	Cases  []*Case

	// Received and Given are the grants to and by this node.
	Received, Given []*Grant
	// Charts lists the patients that this node has ever registered, held a record of, written a
	// private note on, opened an emergency for or been in a collaboration for. It is where a list starts, not a right.
	Charts []Ref
	// merged lists the patients who have ever been merged into this one.
	merged []Ref

	edition edition
}

var noFiles = new(Files)

// Detached returns a vertex that is in no graph, and that nothing touches.
func Detached(node *Node) *Vertex { return &Vertex{Node: node, Ref: math.MaxUint32, Files: new(Files)} }

// own returns a copy of the vertex that this builder may change, but for its files.
func (b builder) own(id string) *Vertex {
	v := b.Vertex(id)
	if v.edition == b.edition {
		return v
	}
	c := *v
	c.edition = b.edition
	b.vertices.items.set(b.edition, uint32(c.Ref), c.moveIn())
	return &c
}

// ownFiles returns a copy of a vertex's files that this builder may change.
func (b builder) ownFiles(id string) *Files {
	v := b.own(id)
	if v.Files.edition == b.edition {
		return v.Files
	}
	c := *v.Files
	c.edition, c.Charts = b.edition, slices.Clip(c.Charts)
	c.Blocks, c.Emergencies, c.Collaborations = slices.Clone(c.Blocks), slices.Clone(c.Emergencies), slices.Clone(c.Collaborations)
	c.Passes, c.Cases, c.Received, c.Given = slices.Clone(c.Passes), slices.Clone(c.Cases), slices.Clone(c.Received), slices.Clone(c.Given)
	v.Files = &c
	return &c
}
