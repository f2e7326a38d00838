package sharing

import (
	"context"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

const (
	emergencyLength = time.Hour
	maxReasonLength = 2000
)

// BreakGlass opens an emergency on the patient with that id or exact identifier.
func (s *Service) BreakGlass(ctx context.Context, actor graph.Actor, identifier, reason string) (*graph.Emergency, error) {
	var emergency *graph.Emergency
	_, err := s.change(ctx, actor, "breakGlass", func(d *draft) error {
		if err := validReason(reason); err != nil {
			return err
		}
		patients := d.identify(identifier)
		if len(d.Positions(d.Actor)) == 0 {
			patients = slices.DeleteFunc(patients, func(p *graph.Vertex) bool { return d.Agency(d.Actor.Person, p, true) == nil })
		}
		emergency = &graph.Emergency{
			ID: site.NewID(), Opener: d.Actor, Reason: strings.TrimSpace(reason), Period: graph.Period{From: d.Now, Until: d.Now.Add(emergencyLength)},
		}
		if len(patients) == 1 {
			d.patient, emergency.Patient = patients[0].ID, patients[0].ID
		}
		// Asked first, so that someone who may not break the glass learns nothing of who exists.
		if err := d.vetEmergency(emergency); err != nil {
			return err
		}
		switch len(patients) {
		case 0:
			return fault.Missing("patient")
		case 1:
			d.put("", emergency)
			d.tell(emergency.Patient, notify.Emergency, emergency.ID)
			return nil
		}
		return fault.New(fault.Invalid, "Several patients have that identifier. Give it with its system, as system|value.")
	})
	return emergency, err
}

func validReason(reason string) error {
	if strings.TrimSpace(reason) == "" || utf8.RuneCountInString(reason) > maxReasonLength {
		return fault.New(fault.Invalid, "Give a reason, of at most %d characters.", maxReasonLength)
	}
	return nil
}

// identify returns the patient with that id, or else those with that identifier, hidden or not.
func (d *draft) identify(text string) (patients []*graph.Vertex) {
	if v := d.Graph.Vertex(text); v != nil && v.Kind == ontology.Patient {
		return []*graph.Vertex{v}
	}
	for v := range d.Graph.Vertices() {
		if v.Kind == ontology.Patient && view.HasIdentifier(v.Node, strings.TrimSpace(text)) {
			patients = append(patients, v)
		}
	}
	return patients
}

func (d *draft) vetEmergency(emergency *graph.Emergency) error {
	return d.consult(matter{action: "breakGlass", entity: "Emergency", patient: d.Graph.Vertex(emergency.Patient), institution: d.Actor.Institution})
}
