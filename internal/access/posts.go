package access

import (
	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// Post is a membership that gives someone a position now.
type Post struct {
	Link *graph.Link
	// Units is as UpToInstitution has it.
	Units []*graph.Vertex
}

// Posts returns a person's.
func (w World) Posts(v *graph.Vertex) (posts []Post) {
	for _, ms := range (&moment{World: w}).person(v).memberships {
		if ms.Institution != nil {
			posts = append(posts, Post{ms.link, w.UpToInstitution(ms.unit)})
		}
	}
	return posts
}

// UpToInstitution returns a unit and each unit above it, or nil for a loose one.
func (w World) UpToInstitution(unit *graph.Vertex) (units []*graph.Vertex) {
	for above := range (&moment{World: w}).lineage(unit) {
		if units = append(units, above); above.Kind == ontology.Institution {
			return units
		}
	}
	return nil
}
