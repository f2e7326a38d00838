package access

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

func (s *subject) byCare(action string, patient *graph.Vertex, record *graph.Record) (denial Decision) {
	if !s.isStaff() || s.onShift() == nil {
		return denial
	}
	walk := careWalk{subject: s, patient: patient, record: record}
	for i, path := range s.Ontology.CarePaths {
		if !walk.follows(i, path) {
			continue
		}
		switch {
		case !s.rowGives(action, record):
			denial.Reason = max(denial.Reason, OutsideRow)
		case !path.ChosenByPatient && !s.withinCeiling(record):
			denial.Reason = max(denial.Reason, AboveCeiling)
		case s.isOutsider(record) && !path.ChosenByPatient && (record.Mode == graph.Control || !walk.inNetwork()):
			denial.Reason = NeedsConsent
		default:
			return Decision{Reason: InCare, Care: path}
		}
	}
	if s.isOpen() && !s.isOutsider(record) {
		if !s.rowGives(action, record) {
			return Decision{Reason: OutsideRow}
		}
		return allowIf(s.withinCeiling(record), OpenInstitution, AboveCeiling)
	}
	return denial
}

// careWalk looks for a care path backwards, from the patient, who has few links, to the subject.
type careWalk struct {
	*subject
	patient *graph.Vertex
	record  *graph.Record
	// tracing has the links of the path that is found collected in trace, from the subject on.
	tracing bool
	trace   []*graph.Link
	// particular is set once the walk has depended on the record.
	particular bool
}

// walked remembers, a bit for each care path, where a subject's last walks ended. A list asks about
// one patient's records in a row.
type walked struct {
	patient      *graph.Vertex
	known, leads uint64
}

// follows is leadsTo for the ontology's care path with that index.
func (w *careWalk) follows(index int, path *ontology.CarePath) bool {
	last, bit := &w.walked, uint64(1)<<index // Beyond 64 it is zero, and nothing is remembered.
	if last.patient != w.patient {
		*last = walked{patient: w.patient}
	}
	if last.known&bit != 0 {
		return last.leads&bit != 0
	}
	leads := w.leadsTo(w.patient, path.Steps, 0)
	if !w.particular {
		if last.known |= bit; leads {
			last.leads |= bit
		}
	}
	return leads
}

// leadsTo reports whether the steps lead from the subject to a vertex.
func (w *careWalk) leadsTo(end *graph.Vertex, steps []ontology.Step, depth int) bool {
	last, earlier := steps[len(steps)-1], steps[:len(steps)-1]
	if last.Relation == ontology.MemberOf {
		return w.worksIn(end)
	}
	for _, edge := range end.Edges(last.Relation, !last.Inverse) {
		if !w.mayLeadTo(edge.Far, earlier, last.Repeats) || depth > maxDepth || !w.counts(edge.Link) {
			continue
		}
		start := w.Graph.At(edge.Far)
		if len(earlier) == 0 || w.leadsTo(start, earlier, depth+1) || last.Repeats && w.leadsTo(start, steps, depth+1) {
			return w.found(edge.Link)
		}
	}
	return false
}

// mayLeadTo rules a vertex out by its number, before its link is fetched from memory.
func (w *careWalk) mayLeadTo(end graph.Ref, steps []ontology.Step, repeats bool) bool {
	switch {
	case len(steps) == 0:
		return end == w.vertex.Ref
	case repeats || steps[len(steps)-1].Relation != ontology.MemberOf:
		return true
	}
	return slices.ContainsFunc(w.memberships, func(ms membership) bool { return ms.unit.Ref == end })
}

// worksIn leaves out the institution itself: belonging to it is no care path.
func (w *careWalk) worksIn(unit *graph.Vertex) bool {
	for i := range w.memberships {
		if ms := &w.memberships[i]; ms.unit.Ref == unit.Ref && unit.Kind != ontology.Institution && w.serves(ms) {
			return w.found(ms.link)
		}
	}
	return false
}

func (w *careWalk) found(link *graph.Link) bool {
	if w.tracing {
		w.trace = append(w.trace, link)
	}
	return true
}

func (w *careWalk) counts(link *graph.Link) bool {
	if !drawnFor(link, w.Institution) || !w.holds(link.Period) || link.Agency != nil && !w.acts(link) {
		return false
	}
	if death := w.patient.Death; death != nil && w.reached(death.CareEnds) {
		return false
	}
	w.particular = w.particular || link.Proxy != nil
	return link.Proxy == nil || w.record.Sensitivity <= link.Proxy.Ceiling && w.agentReaches(link.Proxy.Agent, w.patient, w.record)
}

func (w *careWalk) inNetwork() bool {
	for _, edge := range w.patient.Out(ontology.InNetwork) {
		if edge.Far == w.Institution.Ref && w.counts(edge.Link) {
			return true
		}
	}
	return false
}

// follow returns the vertices that the steps lead to over links that hold. It ignores roles and
// institutions, so it finds candidates only. Backwards, it walks the steps from their end.
func (m *moment) follow(start *graph.Vertex, steps []ontology.Step, backwards bool) []*graph.Vertex {
	reached := []*graph.Vertex{start}
	for i, step := range steps {
		if backwards {
			step = steps[len(steps)-1-i]
		}
		var next vertexSet
		for queue := reached; len(queue) > 0; queue = queue[1:] {
			if step.Relation == ontology.MemberOf && queue[0].Kind == ontology.Institution {
				continue
			}
			incoming := step.Inverse != backwards
			edges := queue[0].Edges(step.Relation, incoming)
			next.reserve(len(edges))
			prefetchLinks(edges)
			for _, edge := range edges {
				if step.Relation == ontology.MemberOf && !incoming && m.Graph.At(edge.Far).Kind == ontology.Institution {
					continue
				}
				if m.holds(edge.Period) && next.mark(edge.Far) {
					if next.list = append(next.list, m.Graph.At(edge.Far)); step.Repeats {
						queue = append(queue, m.Graph.At(edge.Far))
					}
				}
			}
		}
		reached = next.list
	}
	return reached
}
