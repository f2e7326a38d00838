package sharing

import (
	"cmp"
	"context"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// RecordEdit creates a record, or updates the one with that ID.
type RecordEdit struct {
	ID, Name, Patient, Holder, Segment, ProducedIn string
	Sensitivity                                    int
	Date                                           time.Time
	// Text, if not nil, becomes the record's new text.
	Text *string
	// Private makes a new record a note that only its author reads.
	Private bool
}

func (d *draft) editRecord(edit RecordEdit) (*graph.Record, error) {
	patient, err := d.patientNamed(edit.Patient)
	if err != nil {
		return nil, err
	}
	if _, err := d.node("holder", edit.Holder); err != nil {
		return nil, err
	}
	if _, err := d.node("ward", edit.ProducedIn); err != nil && edit.ProducedIn != "" {
		return nil, err
	}
	var record graph.Record
	if seen := d.Identified(d.Graph.Record(edit.ID)); seen != nil {
		record = *seen.Fact()
	} else if record.ID, err = d.newID("record", edit.ID); err != nil {
		return nil, err
	} else if d.Graph.Record(record.ID) != nil {
		return nil, fault.New(fault.Conflict, "The record %q was retracted, and its id cannot be used again.", record.ID)
	} else {
		record.Author, record.Private, record.Sensitivity = d.Actor.Person, edit.Private, d.defaultSensitivity(edit.Segment)
		if d.IsService() {
			record.Author = ""
		}
		if patient.ID == d.Actor.Person && edit.Segment == access.Notes {
			record.Sensitivity = personalCare
		}
	}
	if edit.Private && !record.Private {
		return nil, forbidden("A record that others could read cannot become a private note.")
	}
	record.Name, record.Patient, record.Holder, record.Segment = edit.Name, edit.Patient, edit.Holder, edit.Segment
	record.ProducedIn = cmp.Or(edit.ProducedIn, record.ProducedIn)
	record.Date = cmp.Or(edit.Date, record.Date)
	if edit.Sensitivity != 0 && edit.Sensitivity != record.Sensitivity {
		record.Sensitivity, record.SensitivityChosen = edit.Sensitivity, patient.ID == d.Actor.Person
	}
	record.Mode = cmp.Or(record.Mode, defaultMode(patient.Node, record.Sensitivity))
	if edit.Text != nil {
		return &record, d.writeText(&record, *edit.Text)
	}
	return &record, nil
}

const personalCare = 5

// AddPersonalNote adds a note of the acting patient's. It is in Control mode from the start, so that
// it neither takes a looser default nor comes back as a new record to decide on.
func (s *Service) AddPersonalNote(ctx context.Context, actor graph.Actor, title, text, holder string) (*view.Node, error) {
	var id string
	v, err := s.change(ctx, actor, "changeGraph", func(d *draft) error {
		if self := d.Graph.Vertex(d.Actor.Person); self == nil || self.Kind != ontology.Patient {
			return forbidden("Only a patient can write a personal note.")
		}
		note, err := d.editRecord(RecordEdit{Name: title, Patient: d.Actor.Person, Holder: holder, Segment: access.Notes, Date: d.Now, Text: &text})
		if err != nil {
			return err
		}
		id, note.Mode, note.ModeChosen = note.ID, graph.Control, true
		d.put("", note)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.Written(v.Graph.Record(id)), nil
}

func defaultMode(patient *graph.Node, sensitivity int) graph.Mode {
	if patient.DefaultMode == "" || patient.DefaultModeCeiling != 0 && sensitivity > patient.DefaultModeCeiling {
		return graph.Control
	}
	return patient.DefaultMode
}

func (d *draft) defaultSensitivity(segment string) int {
	if s := d.Ontology.Segments.Get(segment); s != nil {
		return s.Sensitivity
	}
	return 1 // The unknown segment is what validation will name.
}

// RetractRecord deletes a record: it stays in the store, and nobody reaches it any more.
func (s *Service) RetractRecord(ctx context.Context, actor graph.Actor, id string) error {
	_, err := s.change(ctx, actor, "retractRecord", func(d *draft) error {
		record, err := d.recordToEdit(id)
		if err == nil {
			record.Retracted = true
			d.put("", record)
		}
		return err
	})
	return err
}

// recordToEdit returns a copy of a record that the actor knows by its own id.
func (d *draft) recordToEdit(id string) (*graph.Record, error) {
	seen := d.Identified(d.Graph.Record(id))
	if seen == nil {
		return nil, fault.Missing("record")
	}
	d.patient = seen.Fact().Patient
	return new(*seen.Fact()), nil
}

// Correction refiles a record. An empty field keeps its value, but a new holder drops the ward.
type Correction struct{ Record, Patient, Holder, Segment, ProducedIn string }

// CorrectRecord is a privacy officer's correction of where a record belongs.
func (s *Service) CorrectRecord(ctx context.Context, actor graph.Actor, c Correction) error {
	_, err := s.change(ctx, actor, "correctRecord", func(d *draft) error {
		record, err := d.recordToEdit(c.Record)
		if err != nil {
			return err
		}
		old := *record
		c.Patient, c.ProducedIn = d.Resolve(c.Patient), d.wardFor(c.ProducedIn)
		for noun, id := range map[string]string{"holder": c.Holder, "ward": c.ProducedIn} {
			if _, err := d.node(noun, id); err != nil && id != "" {
				return fault.Missing("holder or ward")
			}
		}
		if c.Patient != "" && c.Patient != old.Patient {
			if _, err := d.patientNamed(c.Patient); err != nil {
				return err
			}
		}
		d.refile(record, graph.Filing{Patient: c.Patient, Holder: c.Holder, Segment: c.Segment, ProducedIn: c.ProducedIn})
		if filing(record) == filing(&old) {
			return fault.New(fault.Invalid, "This correction changes nothing.")
		}
		d.correcting = true
		d.put("", record)
		return nil
	})
	return err
}

// handOver moves a record to another patient. The choices on it were someone else's.
func (d *draft) handOver(record *graph.Record, from string, to *graph.Node) {
	d.tell(from, notify.Refiled, "", record.ID)
	record.ModeChosen, record.SensitivityChosen, record.Sealed = false, false, false
	raise(record, sourceOf(record).Level) // The first patient may have chosen less than its label calls for.
	record.Patient, record.Mode = to.ID, defaultMode(to, record.Sensitivity)
}
