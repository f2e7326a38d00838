package access

import "github.com/wardmesh/wardmesh/graph"

// Resolve returns the id of the chart that an alias names. Any other id stays as it is.
func (w World) Resolve(id string) string {
	for v := w.Graph.Vertex(id); v != nil && v.Alias && v.MergedInto != ""; v = w.Graph.Vertex(id) {
		id = v.MergedInto
	}
	return id
}

// WardOf returns the unit that a bed or room counts as, which is the first one above it that is no
// room. Any other node, and a room that lies nowhere, stays as it is.
func (w World) WardOf(v *graph.Vertex) *graph.Vertex {
	if v == nil || !v.Room {
		return v
	}
	for above := range (&moment{World: w}).lineage(v) {
		if !above.Room {
			return above
		}
	}
	return v
}
