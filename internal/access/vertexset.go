package access

import (
	"math/bits"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
)

// vertexSet keeps vertices once each, in the order of their arrival. With a Go map in it, it took
// longer than deciding on them.
type vertexSet struct {
	// cells is a hash table, at most half full, of each Ref plus one.
	cells  []graph.Ref
	marked int
	list   []*graph.Vertex
}

func (s *vertexSet) add(vertices ...*graph.Vertex) {
	s.reserve(len(vertices))
	for _, v := range vertices {
		if v != nil && s.mark(v.Ref) {
			s.list = append(s.list, v)
		}
	}
}

// reserve makes room for marking so many more.
func (s *vertexSet) reserve(more int) {
	s.list = slices.Grow(s.list, more)
	if wanted := 2 * (s.marked + more); wanted > len(s.cells) {
		old := s.cells
		s.cells, s.marked = make([]graph.Ref, 1<<bits.Len(uint(wanted))), 0
		for _, cell := range old {
			if cell != 0 {
				s.mark(cell - 1)
			}
		}
	}
}

// mark reports whether a vertex is new to the set.
func (s *vertexSet) mark(ref graph.Ref) bool {
	const golden = 0x9e3779b97f4a7c15
	for i := int(uint64(ref) * golden >> 33); ; i++ {
		switch cell := &s.cells[i&(len(s.cells)-1)]; *cell {
		case ref + 1:
			return false
		case 0:
			*cell = ref + 1
			s.marked++
			return true
		}
	}
}
