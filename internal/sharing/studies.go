package sharing

import (
	"context"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/view"
)

// ArchivedPrefix starts the id of a record that was made from an archive's study, and not by an import.
const ArchivedPrefix = "study/"

// Filing is what becomes of some of an archive's studies.
type Filing struct {
	// Patients are new.
	Patients []*graph.Node
	// Reviewed is set where a person has said whose a study is, so that a new patient stays one.
	Reviewed bool
	// Records are new, or stored ones with another title, date, study, patient or first real holder.
	Records []*graph.Record
	// CameFor gives, by a record's id, the patient whose identifier it bore, if they were merged away.
	CameFor map[string]string
	// Documents say which studies are held for review.
	Documents []graph.Document
	// Unheld is as in Batch.
	Unheld string
}

// Empty reports whether there is nothing to commit.
func (f Filing) Empty() bool { return len(f.Patients)+len(f.Records)+len(f.Documents) == 0 }

// FileStudies commits what plan makes of the current world, which may run more than once. The actor
// is the operator, for whom archives are read, or a privacy officer who reviews a held study. It counts
// the new patients who turned out to have a chart.
func (s *Service) FileStudies(ctx context.Context, actor graph.Actor, act string, plan func(*view.Viewer) (Filing, error)) (joined int, err error) {
	_, err = s.change(ctx, actor, act, func(d *draft) error {
		filing, err := plan(d.Viewer)
		if err != nil {
			return err
		}
		d.correcting, d.unheld, d.documents = true, filing.Unheld, filing.Documents
		var arrivals []arrival
		for _, patient := range filing.Patients {
			if d.put("", patient); !filing.Reviewed {
				arrivals = append(arrivals, registered(patient))
			}
			if !actor.Operator {
				d.unidentified = patient.ID
			}
		}
		if joined, _, err = d.joinPatients(arrivals); err != nil {
			return err
		}
		for _, record := range filing.Records {
			d.noteArrival(filing.CameFor[record.ID], record)
			record.Patient = d.chartFor(record.Patient, record)
			d.put("", d.filed(*record))
		}
		return nil
	})
	return joined, err
}

func (d *draft) filed(record graph.Record) *graph.Record {
	patient := d.next.Vertex(record.Patient).Node
	if old := d.Graph.Record(record.ID); old == nil {
		record.Sensitivity = d.defaultSensitivity(record.Segment)
		record.Mode = defaultMode(patient, record.Sensitivity)
	} else if old.Patient != patient.ID {
		d.handOver(&record, old.Patient, patient)
	}
	return &record
}
