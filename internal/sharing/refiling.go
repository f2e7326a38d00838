package sharing

import (
	"cmp"
	"context"
	"crypto/sha256"
	"fmt"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

// filing is where a record belongs, which only a correction changes.
func filing(r *graph.Record) graph.Filing {
	return graph.Filing{Patient: r.Patient, Holder: r.Holder, Segment: r.Segment, ProducedIn: r.ProducedIn}
}

// lastSaid returns where a record's source last said that it belongs.
func (d *draft) lastSaid(record *graph.Record) graph.Filing {
	if record.Source == nil || record.Source.Filed == nil {
		return filing(record)
	}
	said := *record.Source.Filed
	said.Patient = d.Survivor(said.Patient)
	return said
}

// noteFiling takes in where the source now says that a record belongs. Only what the source has changed
// since it last spoke is put in doubt, so a privacy officer is not asked again about what they have
// decided. An empty patient is one who is not known here.
func (d *draft) noteFiling(record *graph.Record, last, said graph.Filing) {
	here := filing(record)
	if said != here || record.Source != nil {
		record.Source = sourceOf(record)
		if record.Source.Filed = nil; said != here {
			record.Source.Filed = &said
		}
	}
	doubt := *cmp.Or(record.Doubt, &graph.Doubt{})
	revise := func(proposed *string, here, last, said string) {
		if said == here {
			*proposed = ""
		} else if said != last {
			*proposed = said
		}
	}
	doubt.Moved = said.Patient != here.Patient && (doubt.Moved || said.Patient != last.Patient)
	revise(&doubt.Filing.Patient, here.Patient, last.Patient, said.Patient)
	revise(&doubt.Filing.Holder, here.Holder, last.Holder, said.Holder)
	revise(&doubt.Filing.Segment, here.Segment, last.Segment, said.Segment)
	revise(&doubt.Filing.ProducedIn, here.ProducedIn, last.ProducedIn, said.ProducedIn)
	switch {
	case !doubt.Moved && doubt.Filing == graph.Filing{} || record.Retracted:
		record.Doubt = nil
	case record.Doubt == nil || doubt != *record.Doubt:
		doubt.Case, record.Doubt = "", &doubt
	}
}

// openRefilings gives each new doubt a case, and returns how many cases those are. Records of one
// chart and holder share a case, unless they would go to different patients or holders.
func (d *draft) openRefilings(records []*graph.Record) int {
	cases := map[string]*graph.Case{}
	for _, record := range records {
		doubt := record.Doubt
		if doubt == nil || doubt.Case != "" {
			continue
		}
		group := fmt.Sprintf("%d %q %q %t %q %q", d.state.Revision(), record.Patient, record.Holder, doubt.Moved, doubt.Filing.Patient, doubt.Filing.Holder)
		doubt.Case = fmt.Sprintf("%.16x", sha256.Sum256([]byte(group)))
		if cases[doubt.Case] == nil {
			cases[doubt.Case] = &graph.Case{
				ID: doubt.Case, Kind: graph.Misfiled, Person: record.Patient, Object: doubt.Filing.Patient, Opener: d.Actor, Period: graph.Period{From: d.Now},
			}
			d.put("", cases[doubt.Case])
		}
		cases[doubt.Case].Records = append(cases[doubt.Case].Records, record.ID)
	}
	return len(cases)
}

const maxRefilingCases = 1000

// SettleRefilings gives several Misfiled cases the same answer, in one change.
func (s *Service) SettleRefilings(ctx context.Context, actor graph.Actor, ids []string, accept bool, note string) ([]*view.Case, error) {
	v, err := s.change(ctx, actor, "settleCase", func(d *draft) error {
		if len(ids) == 0 || len(ids) > maxRefilingCases {
			return fault.New(fault.Invalid, "Name from 1 to %d cases.", maxRefilingCases)
		}
		var cases []*graph.Case
		for i, id := range ids {
			c, err := d.settle(id, accept, note)
			if err == nil && c.Kind != graph.Misfiled {
				err = fault.New(fault.Invalid, "This is not about refiled records. Use settleCase.")
			}
			if err != nil {
				return fault.At(fmt.Sprintf("case %d of %d", i+1, len(ids)), err)
			}
			cases = append(cases, c)
		}
		return d.settleRefilings(accept, cases...)
	})
	if err != nil {
		return nil, err
	}
	settled := make([]*view.Case, len(ids))
	for i, id := range ids {
		settled[i] = v.Settled(id)
	}
	return settled, nil
}

// settleRefilings makes the corrections that cases propose, or leaves their records where they are.
func (d *draft) settleRefilings(accept bool, cases ...*graph.Case) error {
	var e edits
	for _, c := range cases {
		for _, id := range c.Records {
			stored := d.Graph.Record(id)
			if stored.Doubt == nil || stored.Doubt.Case != c.ID || e.byID[id] != nil {
				continue
			}
			record, to := e.of(stored), stored.Doubt.Filing
			record.Doubt = nil
			if !accept {
				continue
			}
			if stored.Doubt.Moved && to.Patient == "" {
				return fault.New(fault.Conflict, "The patient whom the source names for the record %q is not known here. Import them first, or refile the record yourself.", id)
			}
			to.Patient = d.Survivor(to.Patient)
			d.refile(record, to)
		}
	}
	d.passLabelsOn(&e)
	d.correcting = true
	for _, record := range e.order {
		if accept && d.Graph.Record(record.ID).Doubt != nil {
			d.put("", record)
		} else {
			d.putDerived(record)
		}
	}
	return nil
}

// refile moves a record to where a correction says. An empty field keeps its value, but a new holder drops the ward.
func (d *draft) refile(record *graph.Record, to graph.Filing) {
	old, said := *record, d.lastSaid(record)
	if record.Holder = cmp.Or(to.Holder, old.Holder); record.Holder != old.Holder {
		record.ProducedIn = ""
		d.documents = append(d.documents, departure(&old))
	}
	record.Segment, record.ProducedIn = cmp.Or(to.Segment, old.Segment), cmp.Or(to.ProducedIn, record.ProducedIn)
	if record.Segment != old.Segment {
		raise(record, d.defaultSensitivity(record.Segment))
	}
	if to.Patient != "" && to.Patient != old.Patient {
		d.handOver(record, old.Patient, d.Graph.Vertex(to.Patient).Node)
		record.Doubt = nil
	}
	d.noteFiling(record, said, said)
	if record.Doubt != nil {
		record.Doubt.Case = old.Doubt.Case // What is left of the doubt waits where it did.
	}
}

// reopenAfterMerge ends the doubt about records that their source had moved between two charts which are now one.
func (d *draft) reopenAfterMerge(patient string) error {
	if err := d.apply(); err != nil {
		return err
	}
	for _, stored := range d.next.Vertex(patient).Records {
		if doubt := stored.Doubt; doubt != nil && doubt.Moved && d.chartOf(doubt.Filing.Patient) == patient {
			record, rest := *stored, *doubt
			rest.Moved, rest.Filing.Patient = false, ""
			if record.Doubt = &rest; rest.Filing == (graph.Filing{}) {
				record.Doubt = nil
			}
			d.putDerived(&record)
		}
	}
	return nil
}
