package view

import (
	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
)

// Block returns the block with that id if the viewer may see it, or nil. Nobody sees a block that
// is aimed at them, or one that names a record that they may not know of.
func (v *Viewer) Block(id string) *graph.Block {
	block := v.Graph.Block(id)
	if block == nil || block.Blocked != "" && block.Blocked == v.Actor.Person {
		return nil
	}
	patient := v.Graph.Vertex(block.Patient)
	switch {
	case patient.ID == v.Actor.Person || v.Actor.Operator:
		return block
	case !v.SpeaksFor(patient) && !v.ActsOver(access.PrivacyOfficer, patient):
		return nil
	case block.Record != "" && v.Identified(v.Graph.Record(block.Record)) == nil:
		return nil
	}
	return block
}
