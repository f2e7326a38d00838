package sharing

import (
	"cmp"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/meta"
)

func (d *draft) vetRecord(old, record *graph.Record) error {
	action, rules := "editRecord", d.mayEditRecord
	switch {
	case old == nil:
		action, rules = "createRecord", d.mayCreateRecord
	case old.Withheld() && !record.Withheld():
		rules = d.mayReleaseRecord
	case filing(old) != filing(record):
		action, rules = "correctRecord", d.mayCorrectRecord
	case record.Retracted && !old.Retracted && !d.Actor.Operator && !d.Registers(old.Holder):
		action, rules = "retractRecord", d.mayRetractRecord
	}
	if err := rules(old, record); err != nil {
		return err
	}
	return d.consult(matter{
		action: action, entity: "Record", patient: d.next.Vertex(record.Patient), institution: cmp.Or(old, record).Holder,
		protective: old != nil && d.Governs(old) && withChoicesOf(old, record) == *old,
		attributes: meta.Attributes{
			"segment": record.Segment, "sensitivity": record.Sensitivity, "mode": string(record.Mode),
			"lowersSensitivity": old != nil && record.Sensitivity < d.leastSensitivity(old),
		},
	})
}

// leastSensitivity leaves out, for the operator's imports, what a label has done only by being unknown.
func (d *draft) leastSensitivity(record *graph.Record) int {
	least := *record
	if d.Actor.Operator {
		unrestrict(&least)
	}
	return least.Sensitivity
}

func (d *draft) wardOfHolder(record *graph.Record) error {
	if ward := d.next.Vertex(record.ProducedIn); ward != nil {
		if institution := d.after().InstitutionOf(ward); institution != nil && institution.ID != record.Holder {
			return fault.New(fault.Invalid, "%s is not a ward of the record's holder.", ward.Name)
		}
	}
	return nil
}

func (d *draft) mayCreateRecord(_, record *graph.Record) error {
	if err := d.wardOfHolder(record); err != nil {
		return err
	}
	// A private note needs the standing that an ordinary one would.
	ordinary := *record
	ordinary.Private = false
	switch {
	case record.Private && (d.Actor.Institution == "" || d.IsService() || record.Segment != access.Notes):
		return forbidden("A private note is a member of staff's own, in the segment notes.")
	case d.Actor.Operator, d.corrects(record), d.uploaded == record.ID:
		return nil
	case d.Registers(record.Holder):
		return nil
	case d.Actor.Institution != "" && d.Actor.Institution != record.Holder:
		return forbidden("You can add records only for the institution that you are signed in at.")
	case !d.Decide(d.Actor, access.Create, &ordinary).Full():
		return forbidden("You may not add this kind of record for this patient.")
	case d.Actor.Institution == "" && !d.Belongs(d.Graph.Vertex(record.Patient), record.Holder):
		return forbidden("A record can be kept only by one of the patient's own institutions.")
	}
	return nil
}

// withChoicesOf returns a record with all that the patient chooses taken from another.
func withChoicesOf(chosen, record *graph.Record) graph.Record {
	r := *record
	r.Mode, r.ModeChosen, r.Sealed = chosen.Mode, chosen.ModeChosen, chosen.Sealed
	r.Sensitivity, r.SensitivityChosen = chosen.Sensitivity, chosen.SensitivityChosen
	return r
}

func (d *draft) mayEditRecord(old, record *graph.Record) error {
	switch governs := d.Governs(old); {
	case !governs && (record.Mode != old.Mode || record.ModeChosen != old.ModeChosen || record.Sealed != old.Sealed):
		return errPatientsChoice
	case governs && withChoicesOf(old, record) == *old, d.Actor.Operator, d.corrects(old), d.Registers(old.Holder) && !old.Private:
		return nil
	case !d.Decide(d.Actor, access.Update, old).Full():
		return forbidden("You may not update this record.")
	}
	return nil
}

func (d *draft) mayRetractRecord(old, _ *graph.Record) error {
	if !d.Decide(d.Actor, access.Delete, old).Full() {
		return forbidden("You may not delete this record.")
	}
	return nil
}

func (d *draft) mayCorrectRecord(old, record *graph.Record) error {
	if old.Holder != d.unheld && !d.corrects(old) {
		return forbidden("Only a correction by the holder's privacy officer can change a record's patient, holder, segment or ward.")
	}
	return d.wardOfHolder(record)
}

func (d *draft) corrects(record *graph.Record) bool {
	return d.correcting && d.Refiles(record)
}
