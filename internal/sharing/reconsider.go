package sharing

import (
	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
)

// reconsiderGrants keeps grants in step with the records of a draft, whichever operation made it.
func (d *draft) reconsiderGrants() error {
	var patients []string
	changed, listed := map[string]bool{}, map[string]bool{}
	for _, e := range d.entries {
		switch f := e.fact.(type) {
		case *graph.Grant:
			d.noteSensitivities(f)
		case *graph.Record:
			if changed[f.ID] = d.Graph.Record(f.ID) != nil; changed[f.ID] && !listed[f.Patient] {
				patients, listed[f.Patient] = append(patients, f.Patient), true
			}
		}
	}
	if len(patients) == 0 {
		return nil
	}
	if err := d.apply(); err != nil {
		return err
	}
	for _, patient := range patients {
		for _, grant := range d.next.Vertex(patient).Grants {
			if err := d.askAgain(grant, changed); err != nil {
				return err
			}
		}
	}
	return nil
}

// noteSensitivities notes how sensitive each record is as staff put it into a drafted grant.
func (d *draft) noteSensitivities(grant *graph.Grant) {
	if grant.Grantor.Role == "" {
		return
	}
	known := 0
	if old := d.Graph.Grant(grant.ID); old != nil {
		known = len(old.Items)
	}
	for i := known; i < len(grant.Items); i++ {
		record := d.drafted(grant.Items[i].Record)
		if record == nil {
			record = d.Graph.Record(grant.Items[i].Record)
		}
		grant.Items[i].Sensitivity = record.Sensitivity
	}
}

// askAgain suspends those changed records of a running grant that need the patient's answer: one
// in Control mode that they never approved, and one that has become too sensitive for its grantor.
func (d *draft) askAgain(grant *graph.Grant, changed map[string]bool) error {
	after, revised := d.after(), copyOf(grant)
	var outgrown []string
	reopened := false
	for i, item := range grant.Items {
		if !changed[item.Record] || after.StateOf(grant, item).Over() {
			continue
		}
		tooSensitive, err := d.becomesTooSensitive(grant, item)
		if err != nil {
			return err
		}
		if tooSensitive || item.Consent == graph.Unasked && d.next.Record(item.Record).Mode == graph.Control {
			revised.Items[i] = access.Reopened(item)
			reopened = reopened || revised.Items[i] != item
		}
		if tooSensitive && revised.Items[i] != item {
			outgrown = append(outgrown, item.Record)
		}
	}
	if reopened {
		d.putDerived(revised)
	}
	if len(outgrown) > 0 {
		d.tell(grant.Patient, notify.Outgrown, grant.ID, outgrown...)
	}
	return nil
}

// becomesTooSensitive reports whether the draft raises a record above what the member of staff who
// shared it may read, or above what the policies let them share.
func (d *draft) becomesTooSensitive(grant *graph.Grant, item graph.Item) (bool, error) {
	old, record := d.Graph.Record(item.Record), d.next.Record(item.Record)
	if grant.Grantor.Role == "" || d.Graph.Grant(grant.ID) == nil || record.Sensitivity <= max(old.Sensitivity, item.Sensitivity) {
		return false, nil
	}
	if d.after().Outgrown(grant, item) {
		return true, nil
	}
	err := d.consultOn(grant, item, record)
	if !fault.Is(err, fault.PolicyRefused) {
		return false, err
	}
	// A policy that refused it before is no matter of sensitivity.
	return d.consultOn(grant, item, old) == nil, nil
}
