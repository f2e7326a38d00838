package sharing

import (
	"cmp"
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
)

// Batch is what an outside system says about nodes, records and links.
type Batch struct {
	Nodes []graph.Node
	// Records need no Mode, and a zero Sensitivity takes the segment's default.
	Records []graph.Record
	// Links need an Origin, and an ID that is the same each time they are imported.
	Links []graph.Link
	// Origins names every resource that was read. Their earlier links end if they are not in Links.
	Origins []string
	// Unheld is the stand-in holder of records whose own was unknown. They may move from there.
	Unheld string
	// Consents are those among the Records. Each gets a case, unless it has had one.
	Consents []ImportedConsent
}

// Tally counts what happened to one sort of fact.
type Tally struct{ Added, Updated, Unchanged int }

// Imported is what an import did, or would do.
type Imported struct {
	Nodes, Records, Links Tally
	// Misfiled lists the records whose patient, holder, segment or ward differs from the stored
	// one. Those stay as they are, since only a privacy officer corrects them.
	Misfiled []string
	// Repointed lists the records whose pointer differs from the stored one. That stays, since what
	// was approved for a record must not open other content.
	Repointed []string
	// Reviews counts the cases that were opened for Consents.
	Reviews int
}

// Import brings in, as the operator, all of a batch or none of it. Plan makes the batch from the
// current world and may run more than once. What people have decided here stays: privacy modes,
// chosen sensitivities and ended links.
func (s *Service) Import(ctx context.Context, dryRun bool, plan func(access.World) (Batch, error)) (imported Imported, err error) {
	err = s.importAsOperator(ctx, dryRun, func(d *draft) error {
		batch, err := plan(d.World)
		if err != nil {
			return err
		}
		if imported, err = d.merge(batch); err != nil {
			return err
		}
		imported.Reviews, err = d.reviewConsents(batch.Consents)
		return err
	})
	return imported, err
}

func (s *Service) importAsOperator(ctx context.Context, dryRun bool, build func(*draft) error) error {
	operator := graph.Actor{Operator: true}
	if !dryRun {
		_, err := s.change(ctx, operator, "import", build)
		return err
	}
	state, err := s.site.Current(ctx)
	if err == nil {
		_, err = rehearse(state, operator, build)
	}
	return err
}

func (d *draft) merge(batch Batch) (imported Imported, err error) {
	d.unheld = batch.Unheld
	for _, node := range batch.Nodes {
		d.count(&imported.Nodes, d.mergeNode(node))
	}
	if err := d.apply(); err != nil {
		return imported, err
	}
	for _, record := range batch.Records {
		d.addToMerges(record.ID, record.Patient)
		record.Patient = d.Survivor(record.Patient)
		merged := d.mergeRecord(record)
		if filing(&record) != filing(merged) {
			imported.Misfiled = append(imported.Misfiled, record.ID)
		} else if repoints(&record, merged) {
			imported.Repointed = append(imported.Repointed, record.ID)
		}
		d.count(&imported.Records, merged)
	}
	origins, current := map[string]bool{}, map[string]bool{}
	for _, origin := range batch.Origins {
		origins[origin] = true
	}
	for _, link := range batch.Links {
		if link.Origin == "" {
			return imported, fault.New(fault.Invalid, "The imported link %q has no origin.", link.ID)
		}
		current[link.ID] = true
		link.Source, link.Target = d.Survivor(link.Source), d.Survivor(link.Target)
		d.count(&imported.Links, d.mergeLink(link))
	}
	if len(origins) == 0 {
		return imported, nil
	}
	for old := range d.Graph.Links() {
		if origins[old.Origin] && old.Origin != "" && !current[old.ID] && !old.Over(d.Now) && !old.Empty() {
			link := *old
			link.Period = link.EndedAt(d.Now)
			d.count(&imported.Links, &link)
		}
	}
	return imported, nil
}

func (d *draft) count(tally *Tally, fact graph.Fact) {
	switch old := stored(d.Graph, fact); {
	case old == nil:
		tally.Added++
	case same(old, fact):
		tally.Unchanged++
		return
	default:
		tally.Updated++
	}
	d.put(fact.Sort()+" "+fact.Key(), fact)
}

func (d *draft) mergeNode(node graph.Node) *graph.Node {
	old := d.Graph.Vertex(node.ID)
	if old == nil {
		node.DefaultMode = ""
		return &node
	}
	merged := *old.Node
	merged.Kind = node.Kind
	if !node.Placeholder {
		merged.Name, merged.Identifiers, merged.Placeholder, merged.Inactive = node.Name, node.Identifiers, false, node.Inactive
		merged.Born, merged.Registrar = cmp.Or(node.Born, old.Born), cmp.Or(node.Registrar, old.Registrar)
	} else if old.Placeholder {
		merged.Identifiers = slices.Compact(slices.Sorted(slices.Values(slices.Concat(old.Identifiers, node.Identifiers))))
	}
	return &merged
}

func (d *draft) mergeRecord(record graph.Record) *graph.Record {
	record.Sensitivity = cmp.Or(record.Sensitivity, d.defaultSensitivity(record.Segment))
	old := d.Graph.Record(record.ID)
	if old == nil {
		record.Mode, record.ModeChosen, record.SensitivityChosen, record.Sealed = graph.Control, false, false, false
		if patient := d.next.Vertex(record.Patient); patient != nil {
			record.Mode = defaultMode(patient.Node, record.Sensitivity)
		}
		return &record
	}
	merged := *old
	// An older export must not bring back what was found wrong, or what someone deleted here.
	merged.Retracted = old.Retracted || record.Retracted
	if old.Holder == d.unheld {
		merged.Holder, merged.ProducedIn = record.Holder, record.ProducedIn
	}
	if record.Patient == old.Patient && !old.Private && !repoints(&record, old) {
		merged.Name, merged.Date, merged.Pointer = record.Name, record.Date, cmp.Or(old.Pointer, record.Pointer)
	}
	if !old.SensitivityChosen {
		merged.Sensitivity = max(old.Sensitivity, record.Sensitivity)
	}
	return &merged
}

func repoints(record, old *graph.Record) bool {
	return record.Pointer != "" && old.Pointer != "" && record.Pointer != old.Pointer
}

// addToMerges has a new record that came for a patient who was merged away go back to them, should
// the merge be undone.
func (d *draft) addToMerges(record, patient string) {
	if d.Graph.Record(record) != nil {
		return
	}
	for v := d.Graph.Vertex(patient); v != nil && v.MergedInto != ""; v = d.Graph.Vertex(v.MergedInto) {
		for _, c := range d.Graph.Vertex(v.MergedInto).Cases {
			if c.Kind != graph.Merge || c.Object != v.ID || c.Settlement == nil || !c.Settlement.Accepted {
				continue
			}
			if !d.has(c) {
				merge := *c
				merge.Settlement = new(*c.Settlement)
				merge.Settlement.Moved = slices.Clone(c.Settlement.Moved)
				d.putUnder(c, &merge)
			}
			settlement := d.entries[d.index[factKey{c.Sort(), c.Key()}]].fact.(*graph.Case).Settlement
			settlement.Moved = append(settlement.Moved, new(graph.Record).Sort()+":"+record)
		}
	}
}

func (d *draft) mergeLink(link graph.Link) *graph.Link {
	if old := d.Graph.Link(link.ID); old != nil && old.EndedBy != nil {
		return old
	}
	return &link
}
