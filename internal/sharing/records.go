package sharing

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
)

// RecordEdit creates a record, or updates the one with that ID.
type RecordEdit struct {
	ID, Name, Patient, Holder, Segment, ProducedIn string
	Sensitivity                                    int
	Date                                           time.Time
}

func (d *draft) editRecord(edit RecordEdit) (graph.Fact, error) {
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
		record.Author, record.Mode, record.Sensitivity = d.Actor.Person, defaultMode(patient.Node), d.defaultSensitivity(edit.Segment)
	}
	record.Name, record.Patient, record.Holder, record.Segment = edit.Name, edit.Patient, edit.Holder, edit.Segment
	record.ProducedIn = cmp.Or(edit.ProducedIn, record.ProducedIn)
	record.Date = cmp.Or(edit.Date, record.Date)
	if edit.Sensitivity != 0 && edit.Sensitivity != record.Sensitivity {
		record.Sensitivity, record.SensitivityChosen = edit.Sensitivity, d.SpeaksFor(patient)
	}
	return &record, nil
}

func defaultMode(patient *graph.Node) graph.Mode { return cmp.Or(patient.DefaultMode, graph.Control) }

func (d *draft) defaultSensitivity(segment string) int {
	if s := d.Ontology.Segments.Get(segment); s != nil {
		return s.Sensitivity
	}
	return 1 // The unknown segment is what validation will name.
}

// SetPrivacyMode sets the mode of records. Switching to Control asks the patient about each running
// grant that they have not approved.
func (s *Service) SetPrivacyMode(ctx context.Context, actor graph.Actor, ids []string, mode graph.Mode) ([]*view.Node, error) {
	return s.editRecords(ctx, actor, "setPrivacyMode", ids, func(record *graph.Record) {
		record.Mode, record.ModeChosen = mode, true
	})
}

// editRecords makes a choice that is the patient's on each of some records.
func (s *Service) editRecords(ctx context.Context, actor graph.Actor, act string, ids []string, choose func(*graph.Record)) ([]*view.Node, error) {
	v, err := s.change(ctx, actor, act, func(d *draft) error {
		var controlled []*graph.Record
		for i, id := range ids {
			seen := d.Record(id)
			if seen == nil {
				return fault.At(placeIn("records", i, len(ids)), fault.Missing("record"))
			}
			record := *seen.Fact()
			if d.patient = record.Patient; !d.Governs(&record) {
				return errPatientsChoice
			}
			choose(&record)
			d.put(placeIn("records", i, len(ids)), &record)
			if record.Mode == graph.Control {
				controlled = append(controlled, &record)
			}
		}
		d.askAgain(controlled)
		return nil
	})
	if err != nil {
		return nil, err
	}
	records := make([]*view.Node, len(ids))
	for i, id := range ids {
		records[i] = v.Written(v.Graph.Record(id))
	}
	return records, nil
}

// placeIn names an element of a list, unless it is the only one.
func placeIn(list string, i, length int) string {
	if length == 1 {
		return ""
	}
	return fmt.Sprintf("%s[%d]", list, i)
}

func (d *draft) askAgain(records []*graph.Record) {
	revised := map[string]*graph.Grant{}
	for _, record := range records {
		for _, grant := range d.Graph.Vertex(record.Patient).Grants {
			if item := grant.Item(record.ID); item == nil || item.Consent != graph.Unasked || d.StateOf(grant, item).Over() {
				continue
			}
			if revised[grant.ID] == nil {
				revised[grant.ID] = copyOf(grant)
				d.put("", revised[grant.ID])
			}
			revised[grant.ID].Item(record.ID).Consent = graph.AskedAgain
		}
	}
}

func copyOf(grant *graph.Grant) *graph.Grant {
	c := *grant
	c.Items = slices.Clone(grant.Items)
	return &c
}

var errPatientsChoice = forbidden("Only the patient, or someone who acts for them, can choose this.")

func (d *draft) vetRecord(old, record *graph.Record) error {
	action, rules := "editRecord", d.mayEditRecord
	if old == nil {
		action, rules = "createRecord", d.mayCreateRecord
	}
	if err := rules(old, record); err != nil {
		return err
	}
	return d.consult(matter{
		action: action, entity: "Record", patient: d.next.Vertex(record.Patient), institution: record.Holder,
		attributes: meta.Attributes{
			"segment": record.Segment, "sensitivity": record.Sensitivity, "mode": string(record.Mode),
			"lowersSensitivity": old != nil && record.Sensitivity < old.Sensitivity,
		},
	})
}

func (d *draft) mayCreateRecord(_, record *graph.Record) error {
	if ward := d.next.Vertex(record.ProducedIn); ward != nil {
		if institution := d.after().InstitutionOf(ward); institution != nil && institution.ID != record.Holder {
			return fault.New(fault.Invalid, "%s is not a ward of the record's holder.", ward.Name)
		}
	}
	switch {
	case d.Actor.Operator:
		return nil
	case d.Actor.Institution != "" && d.Actor.Institution != record.Holder:
		return forbidden("You can add records only for the institution that you are signed in at.")
	case !d.Decide(d.Actor, access.Create, record).Full():
		return forbidden("You may not add this kind of record for this patient.")
	case d.Actor.Institution == "" && !d.Belongs(d.Graph.Vertex(record.Patient), record.Holder):
		return forbidden("A record can be kept only by one of the patient's own institutions.")
	}
	return nil
}

func (d *draft) mayEditRecord(old, record *graph.Record) error {
	// Each group of fields has its own editors. What is left after copying them over is the content.
	content := *record
	content.Patient, content.Holder, content.Segment, content.ProducedIn = old.Patient, old.Holder, old.Segment, old.ProducedIn
	if content != *record {
		return forbidden("Only a privacy officer's correction can change a record's patient, holder, segment or ward.")
	}
	content.Mode, content.ModeChosen, content.Sealed = old.Mode, old.ModeChosen, old.Sealed
	if content != *record && !d.Governs(old) {
		return errPatientsChoice
	}
	if d.Governs(old) {
		content.Sensitivity, content.SensitivityChosen = old.Sensitivity, old.SensitivityChosen
		if content == *old {
			return nil
		}
	}
	if !d.Actor.Operator && !d.Decide(d.Actor, access.Update, old).Full() {
		return forbidden("You may not update this record.")
	}
	return nil
}
