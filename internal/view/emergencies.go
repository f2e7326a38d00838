package view

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
)

// Emergency is an emergency as its opener or a reviewer sees it. Patient is nil if they are hidden from the viewer.
type Emergency struct {
	ID      string
	Until   time.Time
	Patient *Node
}

// OwnEmergency returns an emergency to someone who has opened it or may end it.
func (v *Viewer) OwnEmergency(e *graph.Emergency) *Emergency {
	return &Emergency{ID: e.ID, Until: e.Until, Patient: v.Node(e.Patient)}
}

// Emergencies returns the viewer's own emergencies that are still running.
func (v *Viewer) Emergencies() (running []*Emergency) {
	self := v.Graph.Vertex(v.Actor.Person)
	if self == nil {
		return nil
	}
	for _, ref := range self.Charts {
		for _, e := range v.Graph.At(ref).Emergencies {
			inRole := e.Opener == v.Actor || slices.ContainsFunc(v.positions, func(p access.Position) bool { return p.Actor(self.ID) == e.Opener })
			if inRole && e.Holds(v.Now) {
				running = append(running, v.OwnEmergency(e))
			}
		}
	}
	return running
}

// EndsEmergency reports whether the viewer may end an emergency: as its opener, or as a privacy officer who reviews it.
func (v *Viewer) EndsEmergency(e *graph.Emergency) bool {
	return e.Opener.Person == v.Actor.Person || slices.ContainsFunc(v.Graph.Vertex(e.Patient).Cases, func(c *graph.Case) bool {
		return c.Kind == graph.EmergencyReview && c.Object == e.ID && v.Case(c.ID) != nil && v.Case(c.ID).IsFor()
	})
}

// RunningWith returns the emergencies that the opener of one has running on its patient, and that the viewer may end.
func (v *Viewer) RunningWith(e *graph.Emergency) (running []*graph.Emergency) {
	for _, other := range v.Graph.Vertex(e.Patient).Emergencies {
		if other.Opener.Person == e.Opener.Person && other.Holds(v.Now) && v.EndsEmergency(other) {
			running = append(running, other)
		}
	}
	return running
}

// RunningEmergency returns the last to end of the emergencies that a reviewer would end with the one under review, or nil.
func (c *Case) RunningEmergency() *Emergency {
	if c.Kind != graph.EmergencyReview {
		return nil
	}
	running := c.viewer.RunningWith(c.viewer.Graph.Emergency(c.fact.Object))
	if len(running) == 0 {
		return nil
	}
	return c.viewer.OwnEmergency(slices.MaxFunc(running, func(a, b *graph.Emergency) int { return a.Until.Compare(b.Until) }))
}

// CanBreakGlass reports whether the viewer's role may open an emergency.
func (v *Viewer) CanBreakGlass() bool {
	return slices.ContainsFunc(v.positions, func(p access.Position) bool { return p.Role.BreaksGlass }) ||
		len(v.positions) == 0 && slices.ContainsFunc(v.PatientsNear(v.Actor), func(p *graph.Vertex) bool { return v.Agency(v.Actor.Person, p, true) != nil })
}
