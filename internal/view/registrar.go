package view

import (
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

// Registrar returns the institution that registered a person to the operator and its own administrators, or nil.
func (n *Node) Registrar() *Node {
	if !n.isIdentified() {
		return nil
	}
	v, registrar := n.viewer, n.viewer.Graph.Vertex(n.vertex.Registrar)
	if registrar == nil || registrar.Kind != ontology.Institution || !v.Actor.Operator && !v.ActsAs(access.AccessAdmin, registrar.ID) {
		return nil
	}
	return v.Named(registrar)
}
