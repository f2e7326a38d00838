package view

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
)

// ModeCount says how many records are in one mode.
type ModeCount struct {
	Mode  graph.Mode
	Count int
}

// UndecidedModes counts a patient's undecided records by their mode, the most frequent first. They
// need not have the default: it may have changed without them.
func (n *Node) UndecidedModes() (counts []ModeCount) {
	byMode := map[graph.Mode]int{}
	for _, record := range n.viewer.Undecided(n.ID) {
		byMode[record.Mode()]++
	}
	for mode, count := range byMode {
		counts = append(counts, ModeCount{mode, count})
	}
	slices.SortFunc(counts, func(a, b ModeCount) int { return cmp.Or(b.Count-a.Count, cmp.Compare(a.Mode, b.Mode)) })
	return counts
}

// ReadableRecords counts the records that the person at the link's other end reads now, in any way,
// among those that the viewer governs. Only the patient and their agents are told.
func (l *Link) ReadableRecords() (count int, told bool) {
	v, link := l.viewer, l.viewer.Graph.Link(l.ID)
	if link == nil {
		return 0, false
	}
	patient, other := PatientOf(v.Graph, link), v.Graph.Vertex(link.Source)
	if other == patient {
		other = v.Graph.Vertex(link.Target)
	}
	if patient == nil || !other.Kind.IsPerson() || !v.SpeaksFor(patient) {
		return 0, false
	}
	for record := range v.Reach(graph.Actor{Person: other.ID}, access.Read, patient) {
		if v.Governs(record) {
			count++
		}
	}
	return count, true
}
