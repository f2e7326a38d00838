package view

import (
	"strconv"

	"github.com/wardmesh/wardmesh/ontology"
)

// ContentVersion changes whenever a record's own text or content does. It is "" unless the viewer reads the record in full.
func (n *Node) ContentVersion() string {
	if !n.ReadInFull() {
		return ""
	}
	return strconv.Itoa(n.record.TextVersion) + ":" + n.record.Content
}

// Referred returns what a record's content refers to by an id, if the viewer may see it there. That is
// a record of the same patient which they read in full, or a node that they know and that is no other patient.
func (n *Node) Referred(id string) *Node {
	v := n.viewer
	if record := v.Graph.Record(id); record != nil {
		if seen := v.Readable(record); seen != nil && record.Patient == n.record.Patient && seen.ReadInFull() {
			return seen
		}
		return nil
	}
	vertex := v.Vertex(v.Survivor(id))
	if vertex != nil && vertex.Kind == ontology.Patient && vertex.ID != n.record.Patient {
		return nil
	}
	return v.Named(vertex)
}
