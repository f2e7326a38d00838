package access

import (
	"iter"

	"github.com/wardmesh/wardmesh/graph"
)

// A list mostly waits for memory, and a processor fetches several objects at once if it is asked for
// them within a few instructions. This file asks in that way, and changes no result. The sums, and
// the functions' not being inlined, keep the compiler from dropping the reads.

// prefetched yields patients whose records are to be decided, or staff.
func prefetched(vertices []*graph.Vertex) iter.Seq[*graph.Vertex] {
	const ahead = 32
	return func(yield func(*graph.Vertex) bool) {
		for i, v := range vertices {
			if i%ahead == 0 {
				prefetch(vertices[i:min(i+ahead, len(vertices))])
			}
			if !yield(v) {
				return
			}
		}
	}
}

//go:noinline
func prefetch(vertices []*graph.Vertex) (sum int) {
	const fewEdges, fewRecords = 3, 8
	for _, v := range vertices {
		sum += int(v.Ref) + len(v.Records)
	}
	for _, v := range vertices {
		sum += len(v.Kind)
		left := fewEdges
		for edge := range v.AllEdges() {
			sum += edge.From.Nanosecond() + len(edge.Institution)
			if left--; left == 0 {
				break
			}
		}
	}
	for _, v := range vertices {
		for _, record := range v.Records[:min(fewRecords, len(v.Records))] {
			sum += len(record.ID) + len(record.Mode)
		}
	}
	return sum
}

//go:noinline
func prefetchLinks(edges []graph.Edge) (sum int) {
	for i := range edges {
		sum += edges[i].From.Nanosecond() + len(edges[i].Institution) + len(edges[i].Role)
	}
	return sum
}
