package audit

import (
	"bytes"
	"context"
	"encoding/json"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Decode reads the entry that a sealed one holds.
func Decode(ctx context.Context, sealed graph.SealedEntry) (entry graph.AuditEntry, err error) {
	err = json.Unmarshal(sealed.Body, &entry)
	return entry, site.Unavailable(ctx, err)
}

// withFormerCharts adds to some charts all others that their records may have been in. An entry
// stays filed under the patient of its time, whatever a correction or an undone merge does later.
func withFormerCharts(ctx context.Context, store graph.Store, v *view.Viewer, charts []string) ([]string, error) {
	if slices.Contains(charts, "") {
		return charts, nil
	}
	charts, partners := slices.Clone(charts), v.MergePartners()
	for i := 0; i < len(charts); i++ {
		former, err := refiledFrom(ctx, store, charts[i])
		if err != nil {
			return nil, err
		}
		for _, chart := range append(former, partners[charts[i]]...) {
			if !slices.Contains(charts, chart) {
				charts = append(charts, chart)
			}
		}
	}
	return charts, nil
}

// refilings are the acts that can move a record to another patient, as they stand in an entry's JSON.
var refilings = [][]byte{[]byte(`"act":"correctRecord"`), []byte(`"act":"reviewStudy"`), []byte(`"act":"settleCase"`)}

// maxEntriesOfRefiling is more than one such act writes: an entry for each chart and each record.
const maxEntriesOfRefiling = 100

// refiledFrom returns the patients from whom a chart was given a record. Such a change follows the
// entry of the new patient with one for the old, which lists nothing.
func refiledFrom(ctx context.Context, store graph.Store, chart string) (former []string, err error) {
	for sealed, err := range Scan(ctx, store, graph.AuditQuery{Patient: chart}) {
		if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(refilings, func(act []byte) bool { return bytes.Contains(sealed.Body, act) }) {
			continue
		}
		arrival, err := Decode(ctx, sealed)
		if err != nil {
			return nil, err
		} else if len(arrival.Records) == 0 {
			continue
		}
		following, err := store.Audit(ctx, graph.AuditQuery{Beyond: sealed.Number, Limit: maxEntriesOfRefiling})
		if err != nil {
			return nil, site.Unavailable(ctx, err)
		}
		for _, sealed := range following {
			entry, err := Decode(ctx, sealed)
			if err != nil {
				return nil, err
			}
			if entry.Revision != arrival.Revision || entry.Act != arrival.Act || entry.Refused {
				break
			}
			if entry.Patient != "" && len(entry.Records)+len(entry.Objects) == 0 {
				former = append(former, entry.Patient)
			}
		}
	}
	return former, nil
}
