package access

import (
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// PassOf returns the redeemed pass that a bearer's id stands for, or nil.
func (w World) PassOf(person string) *graph.Pass {
	id, isBearer := strings.CutPrefix(person, graph.BearerPrefix)
	if !isBearer {
		return nil
	}
	if pass := w.Graph.Pass(id); pass != nil && pass.Bearer != "" {
		return pass
	}
	return nil
}

// Bearer stands for whoever redeemed a pass, under the name that they gave.
func Bearer(pass *graph.Pass) *graph.Vertex {
	return graph.Detached(&graph.Node{ID: graph.BearerPrefix + pass.ID, Kind: ontology.Staff, Name: pass.Bearer})
}

func (s *subject) passGives(action string, record *graph.Record) bool {
	return action == Read && s.pass.Patient == record.Patient && s.pass.Revoked.IsZero() &&
		slices.Contains(s.pass.Records, record.ID) && s.holds(s.pass.Visit)
}
