package view

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
)

// Emergency is an emergency as its opener sees it. Patient is nil if it opened nothing for them.
type Emergency struct {
	ID      string
	Until   time.Time
	Patient *Node
}

// OwnEmergency returns an emergency to the one who opened it.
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

// CanBreakGlass reports whether the viewer's role may open an emergency.
func (v *Viewer) CanBreakGlass() bool {
	return slices.ContainsFunc(v.positions, func(p access.Position) bool { return p.Role.BreaksGlass }) ||
		len(v.positions) == 0 && slices.ContainsFunc(v.PatientsNear(v.Actor), func(p *graph.Vertex) bool { return v.Agency(v.Actor.Person, p, true) != nil })
}
