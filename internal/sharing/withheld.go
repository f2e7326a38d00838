package sharing

import (
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/view"
)

var errNotReleaser = forbidden("Only a physician who treats the patient can release a record to them.")

// ReleaseRecords opens withheld records to their patients, who are told.
func (s *Service) ReleaseRecords(ctx context.Context, actor graph.Actor, ids []string) ([]*view.Node, error) {
	v, err := s.change(ctx, actor, "releaseRecords", func(d *draft) error {
		released := map[string][]string{}
		for i, id := range ids {
			record, err := d.release(id)
			if err != nil {
				return fault.At(amongRecords(i, len(ids)), err)
			}
			if !d.has(record) {
				released[record.Patient] = append(released[record.Patient], id)
			}
			d.put(amongRecords(i, len(ids)), record)
		}
		for patient, records := range released {
			d.tell(patient, notify.Released, "", records...)
			d.tellOfShares(d.Graph.Vertex(patient), records)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	records := make([]*view.Node, len(ids))
	for i, id := range ids {
		records[i] = v.Released(v.Graph.Record(id))
	}
	return records, nil
}

// tellOfShares catches up on the running shares that the patient wished to hear of, and could not be told.
func (d *draft) tellOfShares(patient *graph.Vertex, released []string) {
	for _, grant := range patient.Grants {
		shared := slices.DeleteFunc(slices.Clone(released), func(id string) bool {
			item, record := grant.Item(id), d.Graph.Record(id)
			return item == nil || item.Consent != graph.Unasked || record.Mode != graph.PermissiveInformed ||
				grant.Made.Before(record.Withholding.Since) || d.StateOf(grant, *item).Over()
		})
		if len(shared) > 0 && grant.Collaboration == "" {
			d.tell(patient.ID, notify.Shared, grant.ID, shared...)
		}
	}
}

// release returns the released copy of a record. A refusal is audited for no patient, since their
// log would otherwise tell them that something is withheld.
func (d *draft) release(id string) (*graph.Record, error) {
	stored := d.Graph.Record(id)
	switch {
	case stored != nil && d.MayRelease(d.Actor, stored):
		record := *stored
		record.Withholding = &graph.Withholding{Since: stored.Withholding.Since, Released: d.Now}
		return &record, nil
	case d.Identified(stored) == nil:
		return nil, fault.Missing("record")
	case !stored.Withheld():
		return nil, fault.New(fault.Conflict, "This record is not withheld.")
	}
	return nil, errNotReleaser
}

func (d *draft) mayReleaseRecord(old, record *graph.Record) error {
	rest := *record
	if rest.Withholding = old.Withholding; rest != *old || !d.MayRelease(d.Actor, old) {
		return errNotReleaser
	}
	return nil
}
