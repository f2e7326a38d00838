package sharing

import (
	"context"
	"fmt"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

// SetPrivacyMode sets the mode of records. Switching to Control asks the patient about each running
// grant that they have not approved.
func (s *Service) SetPrivacyMode(ctx context.Context, actor graph.Actor, ids []string, mode graph.Mode) ([]*view.Node, error) {
	return s.editRecords(ctx, actor, "setPrivacyMode", ids, choosingMode(mode))
}

func choosingMode(mode graph.Mode) func(*graph.Record) {
	return func(record *graph.Record) { record.Mode, record.ModeChosen = mode, true }
}

// choose makes a choice that is the patient's on each of some records.
func (d *draft) choose(ids []string, choice func(*graph.Record)) error {
	for i, id := range ids {
		record, err := d.recordToEdit(id)
		if err != nil {
			return fault.At(amongRecords(i, len(ids)), err)
		}
		if !d.Governs(record) {
			return errPatientsChoice
		}
		choice(record)
		d.put(amongRecords(i, len(ids)), record)
	}
	return nil
}

func (s *Service) editRecords(ctx context.Context, actor graph.Actor, act string, ids []string, choice func(*graph.Record)) ([]*view.Node, error) {
	v, err := s.change(ctx, actor, act, func(d *draft) error { return d.choose(ids, choice) })
	if err != nil {
		return nil, err
	}
	records := make([]*view.Node, len(ids))
	for i, id := range ids {
		records[i] = v.Written(v.Graph.Record(id))
	}
	return records, nil
}

// amongRecords names a place in a list of records, unless it is the only one.
func amongRecords(i, length int) string {
	if length == 1 {
		return ""
	}
	return fmt.Sprintf("records[%d]", i)
}

func copyOf(grant *graph.Grant) *graph.Grant {
	c := *grant
	c.Items = slices.Clone(grant.Items)
	return &c
}

var errPatientsChoice = forbidden("Only the patient, or someone who acts for them, can choose this.")

// SetSensitivity sets how closely records are kept. Only the patient can lower that.
func (s *Service) SetSensitivity(ctx context.Context, actor graph.Actor, ids []string, level int) ([]*view.Node, error) {
	return s.editRecords(ctx, actor, "setSensitivity", ids, choosingSensitivity(actor, level))
}

func choosingSensitivity(actor graph.Actor, level int) func(*graph.Record) {
	return func(record *graph.Record) {
		// Only the patient's own choice holds against a stricter label from an import.
		record.Sensitivity, record.SensitivityChosen = level, record.Patient == actor.Person
	}
}

// SealRecords keeps records closed in an emergency, or opens them to one again.
func (s *Service) SealRecords(ctx context.Context, actor graph.Actor, ids []string, sealed bool) ([]*view.Node, error) {
	return s.editRecords(ctx, actor, "sealRecords", ids, func(record *graph.Record) { record.Sealed = sealed })
}

// Undecided says what a new default does to the records for which nobody has chosen a mode.
type Undecided int

const (
	// UndecidedStay leaves them in the mode that they have.
	UndecidedStay Undecided = iota
	// UndecidedFollow gives them the mode. They stay undecided, so they can follow the next default too.
	UndecidedFollow
	// UndecidedChosen makes the mode the choice for each of them.
	UndecidedChosen
)

// SetDefaultMode sets the mode of a patient's new records and, if asked, of those that have none chosen.
func (s *Service) SetDefaultMode(ctx context.Context, actor graph.Actor, id string, mode graph.Mode, undecided Undecided) (*view.Node, error) {
	v, err := s.change(ctx, actor, "setDefaultMode", func(d *draft) error { return d.setDefaultMode(id, mode, undecided) })
	if err != nil {
		return nil, err
	}
	return v.Node(id), nil
}

func (d *draft) setDefaultMode(id string, mode graph.Mode, undecided Undecided) error {
	patient, err := d.patientNamed(id)
	if err != nil {
		return err
	}
	if !d.SpeaksFor(patient) {
		return errPatientsChoice
	}
	node := *patient.Node
	node.DefaultMode, node.DefaultModeCeiling = mode, 0
	if agency := d.Agency(d.Actor.Person, patient, false); agency != nil {
		node.DefaultModeCeiling = agency.Agency.Ceiling
	}
	if !same(patient.Node, &node) {
		d.put("", &node)
	}
	if undecided == UndecidedStay {
		return nil
	}
	d.applyToUnseen(patient, mode)
	var ids []string
	for _, record := range d.Undecided(id) {
		ids = append(ids, record.ID)
	}
	return d.choose(ids, func(record *graph.Record) { record.Mode, record.ModeChosen = mode, undecided == UndecidedChosen })
}

// applyToUnseen gives a mode to the undecided records that the actor would choose for if they were not
// withheld or closed. Those stay undecided, so that the patient is asked once they can see them.
func (d *draft) applyToUnseen(patient *graph.Vertex, mode graph.Mode) {
	for _, stored := range patient.Records {
		open := *stored
		open.Withholding, open.Doubt = nil, nil
		if !stored.ModeChosen && stored.Mode != mode && !d.Governs(stored) && d.Governs(&open) {
			record := *stored
			record.Mode = mode
			d.putDerived(&record)
		}
	}
}

func (d *draft) vetDefaultMode(patient *graph.Vertex, m matter) error {
	if !d.SpeaksFor(patient) {
		return errPatientsChoice
	}
	m.action, m.patient = "setDefaultMode", patient
	return d.consult(m)
}
