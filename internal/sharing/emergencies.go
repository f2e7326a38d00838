package sharing

import (
	"context"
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

// BreakGlass opens an emergency on the patient with that id or identifier.
func (s *Service) BreakGlass(ctx context.Context, actor graph.Actor, identifier, reason string) (*view.Emergency, error) {
	return s.openEmergency(ctx, actor, reason, func(d *draft) (string, error) {
		patients := d.PatientsCalled(identifier, func(p *graph.Vertex) bool {
			return len(d.Positions(d.Actor)) > 0 || d.Agency(d.Actor.Person, p, true) != nil
		})
		if len(patients) == 1 {
			d.patient = patients[0].ID
		}
		// Asked first, so that someone who may not break the glass learns nothing of who exists.
		if err := d.vetEmergency(&graph.Emergency{Patient: d.patient}); err != nil {
			return "", err
		}
		switch len(patients) {
		case 0:
			return "", fault.Missing("patient")
		case 1:
			return d.patient, nil
		}
		return "", fault.New(fault.Invalid, "Several patients have that identifier. Give it with its system, as system|value, or give another of their identifiers.")
	})
}

// AdmitUnidentified opens an emergency on a new, temporary identity, to be merged once the patient is known.
func (s *Service) AdmitUnidentified(ctx context.Context, actor graph.Actor, reason string) (*view.Emergency, error) {
	return s.openEmergency(ctx, actor, reason, func(d *draft) (string, error) {
		d.unidentified = site.NewID()
		tag := "TEMP-" + strings.ToUpper(d.unidentified[:8])
		d.put("", &graph.Node{
			ID: d.unidentified, Kind: ontology.Patient, Name: "Unidentified " + tag, Identifiers: []string{tag}, Registrar: d.Actor.Institution,
		})
		return d.unidentified, nil
	})
}

func (s *Service) openEmergency(ctx context.Context, actor graph.Actor, reason string, patient func(*draft) (string, error)) (*view.Emergency, error) {
	id := site.NewID()
	v, err := s.change(ctx, actor, "breakGlass", func(d *draft) error {
		if err := validReason(reason); err != nil {
			return err
		}
		patient, err := patient(d)
		if err != nil {
			return err
		}
		reason := strings.TrimSpace(reason)
		d.put("", &graph.Emergency{ID: id, Patient: patient, Opener: d.Actor, Reason: reason, Period: graph.Period{From: d.Now, Until: d.Now.Add(emergencyLength)}})
		d.open(&graph.Case{Kind: graph.EmergencyReview, Person: patient, Object: id, Reason: reason})
		d.tell(patient, notify.Emergency, id)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.OwnEmergency(v.Graph.Emergency(id)), nil
}

// EndEmergency ends an emergency now. It also ends any other that the same person has running on
// that patient, or the access would go on.
func (s *Service) EndEmergency(ctx context.Context, actor graph.Actor, id string) (*view.Emergency, error) {
	v, err := s.change(ctx, actor, "endEmergency", func(d *draft) error {
		named := d.Graph.Emergency(id)
		if named == nil || !d.EndsEmergency(named) {
			return fault.Missing("emergency")
		}
		d.patient = named.Patient
		running := d.RunningWith(named)
		if len(running) == 0 {
			return fault.New(fault.Conflict, "This emergency is over already.")
		}
		for _, stored := range running {
			ended := *stored
			ended.Period = stored.EndedAt(d.Now)
			d.put("", &ended)
		}
		d.tell(named.Patient, notify.EmergencyEnded, running[0].ID)
		if named.Opener.Person != d.Actor.Person {
			d.tell(named.Opener.Person, notify.EmergencyEnded, running[0].ID)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.OwnEmergency(v.Graph.Emergency(id)), nil
}

func validReason(reason string) error {
	if strings.TrimSpace(reason) == "" || utf8.RuneCountInString(reason) > maxReasonLength {
		return fault.New(fault.Invalid, "Give a reason, of at most %d characters.", maxReasonLength)
	}
	return nil
}

// vetEmergency puts a new emergency to the policies. A stored one can only be ended, which no policy can stop.
func (d *draft) vetEmergency(emergency *graph.Emergency) error {
	if old := d.Graph.Emergency(emergency.ID); old != nil {
		ended := *old
		if ended.Period = old.EndedAt(d.Now); !d.EndsEmergency(old) || !same(&ended, emergency) {
			return forbidden("An emergency can only be ended, by whoever took it or by a privacy officer who reviews it.")
		}
		return nil
	}
	return d.consult(matter{action: "breakGlass", entity: "Emergency", patient: d.Graph.Vertex(emergency.Patient), institution: d.Actor.Institution})
}
