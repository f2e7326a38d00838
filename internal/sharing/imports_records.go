package sharing

import (
	"cmp"
	"context"

	"github.com/wardmesh/wardmesh/graph"
)

func (s *Service) mergeRecords(ctx context.Context, d *draft, batch Batch, imported *Imported) error {
	var e edits
	for _, record := range batch.Records {
		d.noteArrival(record.Patient, &record)
		record.Patient = d.chartOf(record.Patient)
		merged, taken := d.mergeRecord(record)
		switch e.add(merged); {
		case merged.Doubt != nil && merged.Doubt.Moved:
			imported.Moved = append(imported.Moved, record.ID)
		case filing(&record) != filing(merged):
			imported.Misfiled = append(imported.Misfiled, record.ID)
		case repoints(&record, merged):
			imported.Repointed = append(imported.Repointed, record.ID)
		}
		if kept, stated := batch.Contents[record.ID]; stated && (taken || kept == nil) {
			earlier := merged.Content
			if err := d.keepContent(ctx, s.site.Store, merged, kept); err != nil {
				return err
			}
			// The stored author stays, though the source gives the new content another.
			if earlier != "" && kept != nil && merged.Content != earlier && d.Survivor(record.Author) != merged.Author {
				merged.Edit = d.edit(true)
			}
		}
	}
	for _, restriction := range batch.Restrictions {
		record := e.of(d.Graph.Record(restriction.ID))
		restrictBy(record, &restriction)
		if kept, stated := batch.Contents[record.ID]; stated && kept == nil {
			if err := d.keepContent(ctx, s.site.Store, record, nil); err != nil {
				return err
			}
		}
	}
	for _, id := range batch.Strays {
		record := e.of(d.Graph.Record(id))
		last := d.lastSaid(record)
		said := last
		said.Patient = ""
		if d.noteFiling(record, last, said); record.Doubt != nil && record.Doubt.Moved {
			imported.Moved = append(imported.Moved, id)
		}
	}
	d.passLabelsOn(&e)
	imported.Refilings = d.openRefilings(e.order)
	for _, record := range e.order {
		d.finishRecord(record, imported)
	}
	return nil
}

// finishRecord drafts a record whose sensitivity is settled, on which a new one's mode depends.
func (d *draft) finishRecord(record *graph.Record, imported *Imported) {
	old := d.Graph.Record(record.ID)
	if old == nil {
		old = &graph.Record{Sensitivity: d.defaultSensitivity(record.Segment)}
		if patient := d.next.Vertex(record.Patient); patient != nil {
			record.Mode = defaultMode(patient.Node, record.Sensitivity)
		}
	}
	if record.Sensitivity > old.Sensitivity {
		imported.Restricted++
	}
	if record.Withheld() && !old.Withheld() {
		imported.Withheld++
	}
	d.count(&imported.Records, record)
}

// mergeRecord also reports whether the stated title, date and content are taken. They are not if
// they are another patient's, or of another study or document.
func (d *draft) mergeRecord(record graph.Record) (merged *graph.Record, taken bool) {
	record.Sensitivity = cmp.Or(record.Sensitivity, d.defaultSensitivity(record.Segment))
	old := d.Graph.Record(record.ID)
	if old == nil {
		record.Mode, record.ModeChosen, record.SensitivityChosen, record.Sealed = graph.Control, false, false, false
		return &record, true
	}
	merged = new(*old)
	unrestrict(merged)
	raise(merged, record.Sensitivity)
	// An older export must not bring back what was found wrong, or what someone deleted here.
	merged.Retracted = old.Retracted || record.Retracted
	if old.Holder == d.unheld {
		merged.Holder, merged.ProducedIn = record.Holder, record.ProducedIn
	}
	if taken = record.Patient == old.Patient && !old.Private && !repoints(&record, old); taken {
		merged.Name, merged.Date, merged.Pointer = record.Name, record.Date, cmp.Or(old.Pointer, record.Pointer)
	}
	if record.Source != nil {
		// A known label is never taken off.
		earlier := cmp.Or(old.Source, &graph.Source{})
		merged.Source = sourceOf(&record)
		merged.Source.Level, merged.Source.Withholds = max(earlier.Level, record.Source.Level), earlier.Withholds || record.Source.Withholds
	}
	if !old.Private {
		d.noteFiling(merged, d.lastSaid(old), filing(&record))
	}
	return merged, taken
}

func repoints(record, old *graph.Record) bool {
	return record.Pointer != "" && old.Pointer != "" && record.Pointer != old.Pointer
}
