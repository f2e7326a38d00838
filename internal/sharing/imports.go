package sharing

import (
	"cmp"
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/content"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// Batch is what an outside system says about nodes, records and links.
type Batch struct {
	Nodes []graph.Node
	// Records need no Mode, and a zero Sensitivity takes the segment's default.
	Records []graph.Record
	// Contents has, by a record's id, what to keep of it. A nil entry removes what is kept.
	Contents map[string]*content.Kept
	// Restrictions name stored records, and can only retract them, raise them or add to their labels.
	Restrictions []graph.Record
	// Strays are stored records that the source now has under a patient who is not known here.
	Strays []string
	// SamePeople are the patients whom the source takes for one person. Each pair gets a case, unless it has had one.
	SamePeople []SamePerson
	// Settings are committed with the rest.
	Settings []graph.Document
	// Links need an Origin, and an ID that is the same each time they are imported.
	Links []graph.Link
	// Origins names every resource that was read. Their earlier links end if they are not in Links.
	Origins []string
	// Unheld is the stand-in holder of records whose own was unknown. They may move from there.
	Unheld string
	// Consents are those among the Records. Each gets a case, unless it has had one.
	Consents []ImportedConsent
}

// SamePerson names two patients, and which of them should keep the chart.
type SamePerson struct{ Duplicate, Into string }

// Tally counts what happened to one sort of fact.
type Tally struct{ Added, Updated, Unchanged int }

// Imported is what an import did, or would do.
type Imported struct {
	Nodes, Records, Links Tally
	// Misfiled lists the records whose holder, segment or ward differs from the stored one, and Moved
	// those whose patient does. They stay where they are, since only a privacy officer corrects them.
	Misfiled, Moved []string
	// Repointed lists the records whose pointer differs from the stored one. That stays, since what
	// was approved for a record must not open other content.
	Repointed []string
	// Reviews counts the cases that were opened for Consents.
	Reviews int
	// Refilings counts the cases that were opened for misfiled and moved records.
	Refilings int
	// Joined counts the patients who turned out to have a chart here, and Merges the cases that were opened for others.
	Joined, Merges int
	// Restricted and Withheld count the records that the import makes more sensitive than their segment, and keeps from their patient.
	Restricted, Withheld int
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
		if imported, err = s.merge(ctx, d, batch); err != nil {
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

func (s *Service) merge(ctx context.Context, d *draft, batch Batch) (imported Imported, err error) {
	d.unheld, d.documents = batch.Unheld, append(d.documents, batch.Settings...)
	for _, node := range batch.Nodes {
		d.count(&imported.Nodes, d.mergeNode(node))
	}
	if err := d.mergePeople(batch, &imported); err != nil {
		return imported, err
	}
	if err := s.mergeRecords(ctx, d, batch, &imported); err != nil {
		return imported, err
	}
	return imported, d.mergeLinks(batch, &imported)
}

// mergePeople finds the charts that the batch's patients have here already, or asks a person.
func (d *draft) mergePeople(batch Batch, imported *Imported) (err error) {
	if err := d.apply(); err != nil {
		return err
	}
	holders := map[string][]string{}
	for _, record := range batch.Records {
		if holder := d.next.Vertex(record.Holder); holder != nil && !holder.Placeholder && !slices.Contains(holders[record.Patient], holder.ID) {
			holders[record.Patient] = append(holders[record.Patient], holder.ID)
		}
	}
	var arrivals []arrival
	for _, node := range batch.Nodes {
		if node.Kind == ontology.Patient {
			arrivals = append(arrivals, arrival{id: node.ID, institutions: holders[node.ID]})
		}
	}
	if imported.Joined, imported.Merges, err = d.joinPatients(arrivals); err != nil {
		return err
	}
	for _, pair := range batch.SamePeople {
		if err := d.apply(); err != nil {
			return err
		}
		if duplicate, into := d.chartOf(pair.Duplicate), d.chartOf(pair.Into); duplicate != into && d.openMerge(duplicate, into, "the source links them as one person") {
			imported.Merges++
		}
	}
	return d.apply()
}

// chartOf is Survivor with the merges that have been drafted and applied.
func (d *draft) chartOf(patient string) string {
	return (&view.Viewer{World: d.after()}).Survivor(patient)
}

func (d *draft) mergeLinks(batch Batch, imported *Imported) error {
	origins, current := map[string]bool{}, map[string]bool{}
	for _, origin := range batch.Origins {
		origins[origin] = true
	}
	for _, link := range batch.Links {
		if link.Origin == "" {
			return fault.New(fault.Invalid, "The imported link %q has no origin.", link.ID)
		}
		current[link.ID] = true
		d.noteArrival(link.Source, &link)
		d.noteArrival(link.Target, &link)
		link.Source, link.Target = d.chartOf(link.Source), d.chartOf(link.Target)
		d.count(&imported.Links, d.mergeLink(link))
	}
	if len(origins) == 0 {
		return nil
	}
	for old := range d.Graph.Links() {
		if origins[old.Origin] && old.Origin != "" && !current[old.ID] && !old.Over(d.Now) && !old.Empty() {
			link := *old
			link.Period = link.EndedAt(d.Now)
			d.count(&imported.Links, &link)
		}
	}
	return nil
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
	merged.Kind, merged.Removed = node.Kind, false // What a source names is no mistake.
	if !node.Placeholder {
		merged.Name, merged.Identifiers, merged.Placeholder, merged.Inactive = node.Name, node.Identifiers, false, node.Inactive
		merged.FormerNames, merged.Death, merged.Room, merged.NumberedBy = node.FormerNames, node.Death, node.Room, ""
		merged.BirthOrder = cmp.Or(node.BirthOrder, old.BirthOrder)
		merged.Born, merged.Registrar = cmp.Or(node.Born, old.Born), cmp.Or(node.Registrar, old.Registrar)
	} else if old.Placeholder {
		merged.Identifiers = slices.Compact(slices.Sorted(slices.Values(slices.Concat(old.Identifiers, node.Identifiers))))
	}
	return &merged
}

// mergeLink keeps what someone has decided about a link by hand: its end, its days and its shift.
func (d *draft) mergeLink(link graph.Link) *graph.Link {
	old := d.Graph.Link(link.ID)
	if old == nil {
		return &link
	}
	if old.EndedBy != nil {
		return old
	}
	link.Shift = cmp.Or(link.Shift, old.Shift)
	if old.PeriodChosen {
		stated := link.Until
		if link.Period, link.PeriodChosen = old.Period, true; !stated.IsZero() {
			link.Period = link.EndedAt(stated)
		}
	}
	return &link
}
