package sharing

import (
	"cmp"
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
)

// Stated is a node, an institution's rules, a record, a link or a block as a graph file gives it.
// A zero field says nothing.
type Stated struct {
	Fact graph.Fact
	// Place starts the message of a refusal.
	Place string
	// Unnamed marks a link or block whose id was made from its content. It starts now unless it says
	// otherwise, and is needless where the site has one like it.
	Unnamed bool
	// SiteWide marks a link that is drawn for no institution in particular.
	SiteWide bool
}

// Remark is something about a stated fact that the operator must hear.
type Remark struct {
	About   graph.Fact
	Message string
}

// GraphImported is what the import of a graph file did, or would do.
type GraphImported struct {
	Nodes, Rules, Records, Links, Blocks Tally
	Remarks                              []Remark
}

// ImportGraph brings in, as the operator, all that a graph file states or none of it. Plan reads the
// file against the current world and may run more than once.
//
// A file can restrict in a patient's name but never permit, and it loosens nothing that is stored.
// Whatever is left out for that reason has a remark.
func (s *Service) ImportGraph(ctx context.Context, dryRun bool, plan func(access.World) ([]Stated, error)) (GraphImported, error) {
	var f *graphFile
	err := s.importAsOperator(ctx, dryRun, func(d *draft) error {
		f, d.bringsBlocks = &graphFile{draft: d}, true
		stated, err := plan(d.World)
		if err != nil {
			return err
		}
		return f.take(stated)
	})
	if err != nil {
		return GraphImported{}, err
	}
	return f.GraphImported, nil
}

// graphFile is the draft of one such import.
type graphFile struct {
	*draft
	GraphImported
}

// take goes through the sorts of fact in the order in which they build on each other.
func (f *graphFile) take(stated []Stated) error {
	if err := takeEach(f, stated, f.takeNode); err != nil {
		return err
	}
	if err := takeEach(f, stated, f.checkMerge); err != nil {
		return err
	}
	if err := f.joinStated(stated); err != nil {
		return err
	}
	if err := takeEach(f, stated, f.takeRules); err != nil {
		return err
	}
	if err := f.takeLinks(stated); err != nil {
		return err
	}
	if err := takeEach(f, stated, f.takeRecord); err != nil {
		return err
	}
	return takeEach(f, stated, f.takeBlock)
}

// takeEach hands over a copy of each fact of one sort.
func takeEach[F any](f *graphFile, stated []Stated, take func(Stated, F) error) error {
	for _, s := range stated {
		if fact, ok := any(s.Fact).(*F); ok {
			if err := take(s, *fact); err != nil {
				return fault.At(s.Place, err)
			}
		}
	}
	return f.apply()
}

func (f *graphFile) remark(s Stated, message string) {
	f.Remarks = append(f.Remarks, Remark{s.Fact, message})
}

// keep counts a fact, and drafts it unless it is stored as it is.
func (f *graphFile) keep(s Stated, tally *Tally, fact graph.Fact) {
	old := stored(f.Graph, fact)
	if same(old, fact) {
		tally.Unchanged++
		return
	}
	if f.put(s.Place, fact); old == nil {
		tally.Added++
	} else {
		tally.Updated++
	}
}

const (
	permissionLeftOut = "Did not apply a permission that only the patient can give; they give it again in the portal"
	choiceKept        = "The patient has chosen another privacy mode here, which stays"
	localTaken        = "Took over the mode LOCAL, which shuts out other institutions and lets the holder's own staff share without asking"
)

// newMode returns the mode that a file may give to something new, or "".
func (f *graphFile) newMode(s Stated, mode graph.Mode) graph.Mode {
	switch mode {
	case graph.Local:
		f.remark(s, localTaken)
	case graph.Permissive, graph.PermissiveInformed:
		f.remark(s, permissionLeftOut)
		return ""
	}
	return mode
}

// storedMode leaves a stored mode alone. Neither of LOCAL and CONTROL is narrower than the other in
// every way, so a LOCAL that the patient has not overruled here can be neither applied nor dropped.
func (f *graphFile) storedMode(s Stated, stated, current graph.Mode, chosen bool) error {
	switch {
	case stated == "" || stated == current:
	case chosen:
		f.remark(s, choiceKept)
	case stated == graph.Local || stated == graph.Control:
		return forbidden("%q is here already with the mode %s, and only the patient can change that to %s. Ask them to, or take the mode out of the file.",
			s.Fact.Key(), current, stated)
	default:
		f.remark(s, permissionLeftOut)
	}
	return nil
}

func (f *graphFile) takeNode(s Stated, node graph.Node) error {
	old := f.Graph.Vertex(node.ID)
	if graph.AnyExternal(node.ID) && old != nil {
		f.Nodes.Unchanged++ // Only its partner changes it.
		return nil
	}
	if old == nil {
		node.Inactive = node.Inactive || graph.AnyExternal(node.ID)
		if node.DefaultMode = f.newMode(s, node.DefaultMode); node.DefaultMode != graph.Local {
			node.DefaultMode, node.DefaultModeCeiling = "", 0
		}
		f.keep(s, &f.Nodes, &node)
		return nil
	}
	merged := *old.Node
	merged.Kind, merged.Class = node.Kind, cmp.Or(node.Class, old.Class)
	if !node.Placeholder || old.Placeholder {
		merged.Name, merged.Placeholder = cmp.Or(node.Name, old.Name), old.Placeholder && (node.Placeholder || node.Name == "")
	}
	merged.Born, merged.TimeZone = cmp.Or(node.Born, old.Born), cmp.Or(node.TimeZone, old.TimeZone)
	merged.Registrar, merged.Inactive = cmp.Or(node.Registrar, old.Registrar), old.Inactive || node.Inactive
	merged.Removed = old.Removed && node.Removed
	merged.Death, merged.Room = cmp.Or(old.Death, node.Death), old.Room || node.Room
	merged = withFormerNames(merged, node.FormerNames...)
	for _, identifier := range node.Identifiers {
		if !slices.Contains(merged.Identifiers, identifier) {
			merged.Identifiers = append(slices.Clip(merged.Identifiers), identifier)
		}
	}
	if renamed := old.Kind == ontology.Patient && !old.Placeholder && merged.Name != old.Name; renamed && !old.Born.IsZero() && !merged.Born.Equal(old.Born) {
		return fault.New(fault.Conflict, "The id %q belongs to a patient with another name and date of birth.", node.ID)
	} else if renamed {
		f.remark(s, "Renamed a patient who was here already; make sure that the id means the same person")
	}
	if node.MergedInto != "" && node.MergedInto != old.MergedInto {
		return forbidden("%q is here already, so merging them takes two people. Propose the merge, or take it out of the file.", node.ID)
	}
	f.keep(s, &f.Nodes, &merged)
	return f.storedMode(s, node.DefaultMode, cmp.Or(old.DefaultMode, graph.Control), old.DefaultMode != "")
}

// checkMerge keeps out a chain of merges that would never end.
func (f *graphFile) checkMerge(_ Stated, node graph.Node) error {
	seen := map[string]bool{}
	for v := f.next.Vertex(node.ID); v.MergedInto != ""; v = f.next.Vertex(v.MergedInto) {
		if seen[v.ID] || v.Kind != ontology.Patient || f.next.Vertex(v.MergedInto).Kind != ontology.Patient {
			return fault.New(fault.Invalid, "Only a patient can be merged, into another patient, and not in a circle.")
		}
		seen[v.ID] = true
	}
	return nil
}

// joinStated joins the file's patients to the charts that are here. Two of its own are only listed as
// duplicates, since the site that wrote the file may have told them apart.
func (f *graphFile) joinStated(stated []Stated) error {
	holders := map[string][]string{}
	for _, s := range stated {
		if record, ok := s.Fact.(*graph.Record); ok && !slices.Contains(holders[record.Patient], record.Holder) {
			holders[record.Patient] = append(holders[record.Patient], record.Holder)
		}
	}
	var arrivals []arrival
	for _, s := range stated {
		if node, ok := s.Fact.(*graph.Node); ok && node.Kind == ontology.Patient && f.has(node) {
			arrivals = append(arrivals, arrival{node.ID, append(registered(node).institutions, holders[node.ID]...)})
		}
	}
	j := joining{draft: f.draft, apart: true}
	err := j.join(arrivals)
	for _, s := range stated {
		if node, ok := s.Fact.(*graph.Node); ok && j.outcomes[node.ID] == aliased {
			f.remark(s, "Joined a patient to the chart that has the same identifier")
		} else if ok && j.outcomes[node.ID] == inDoubt {
			f.remark(s, "A patient shares an identifier with another chart, so a merge waits for an administrator or privacy officer")
		}
	}
	return err
}

func (f *graphFile) takeRules(s Stated, rules graph.Rules) error {
	if old := f.next.Vertex(rules.Institution).Rules; old != nil {
		if !same(old, &rules) {
			f.remark(s, "An institution has saved other rules here, which stay; change them on the Roles page")
		}
		f.Rules.Unchanged++
		return nil
	}
	if row := rules.Rows[string(ontology.Patient)]; row != nil {
		edit := RowEdit{Role: string(ontology.Patient), Permitted: map[string][]string{}, Ceiling: &row.Ceiling}
		for _, segment := range f.Ontology.Segments.Names() {
			edit.Permitted[segment] = row.Actions[segment]
		}
		if _, err := f.editRow(nil, edit); err != nil {
			return err
		}
	}
	rules.Version = 1
	f.keep(s, &f.Rules, &rules)
	return nil
}

func (f *graphFile) takeRecord(s Stated, record graph.Record) error {
	record.Patient, record.Author = f.chartOf(f.chartFor(record.Patient, &record)), f.after().Resolve(record.Author)
	old := f.Graph.Record(record.ID)
	if old == nil {
		record.Sensitivity = cmp.Or(record.Sensitivity, f.defaultSensitivity(record.Segment))
		// A permissive default does not count: the file does not say that the patient chose CONTROL elsewhere.
		fallback := graph.Control
		if patient := f.Graph.Vertex(record.Patient); patient != nil && defaultMode(patient.Node, record.Sensitivity) == graph.Local {
			fallback = graph.Local
		}
		record.Mode, record.ModeChosen, record.SensitivityChosen = cmp.Or(f.newMode(s, record.Mode), fallback), false, false
		f.keep(s, &f.Records, &record)
		return nil
	}
	if record.Sealed && !old.Sealed {
		return forbidden("%q is here already and not sealed, and only the patient can seal it. Ask them to, or take the seal out of the file.", record.ID)
	}
	merged := *old
	merged.Retracted, merged.Withholding = old.Retracted || record.Retracted, cmp.Or(old.Withholding, record.Withholding)
	if record.ProducedIn = cmp.Or(record.ProducedIn, old.ProducedIn); filing(&record) != filing(old) {
		f.remark(s, "A record's patient, holder, segment or ward differs from the stored one, which stays until a privacy officer corrects it")
	}
	if record.Patient == old.Patient && !old.Private {
		merged.Name, merged.Pointer = cmp.Or(record.Name, old.Name), cmp.Or(old.Pointer, record.Pointer)
		merged.Date, merged.Author = cmp.Or(record.Date, old.Date), cmp.Or(record.Author, old.Author)
	}
	if record.Pointer != "" && record.Pointer != merged.Pointer {
		f.remark(s, "A record keeps its pointer, since what was approved for it must not open other content")
	}
	if !old.SensitivityChosen {
		merged.Sensitivity = max(old.Sensitivity, record.Sensitivity)
	}
	if record.Sensitivity != 0 && record.Sensitivity != merged.Sensitivity {
		f.remark(s, "A record keeps its sensitivity, since only the patient lowers it and their own choice stays")
	}
	f.keep(s, &f.Records, &merged)
	return f.storedMode(s, record.Mode, old.Mode, old.ModeChosen)
}

func (f *graphFile) takeBlock(s Stated, block graph.Block) error {
	block.Blocked = f.after().Resolve(block.Blocked)
	block.Patient, block.Author = f.chartOf(f.chartFor(block.Patient, &block)), graph.Actor{Operator: true, Institution: block.Author.Institution}
	patient := f.next.Vertex(block.Patient)
	sameAim := func(other *graph.Block) bool {
		return [5]string{other.Patient, other.Blocked, other.Role, other.Segment, other.Record} ==
			[5]string{block.Patient, block.Blocked, block.Role, block.Segment, block.Record}
	}
	if old := f.Graph.Block(block.ID); old != nil {
		if !sameAim(old) {
			return fault.New(fault.Conflict, "The id %q belongs to another block.", block.ID)
		} else if old.Over(f.Now) {
			f.remark(s, "A block was lifted here, and stays lifted")
		}
		f.Blocks.Unchanged++
		return nil
	}
	if s.Unnamed && slices.ContainsFunc(patient.Blocks, func(other *graph.Block) bool {
		return sameAim(other) && other.Until.IsZero() && other.Author.Institution == block.Author.Institution
	}) {
		f.Blocks.Unchanged++
		return nil
	}
	if record := f.next.Record(block.Record); record != nil && record.Patient != block.Patient {
		f.remark(s, "A block names another patient's record, so it has no effect")
	}
	// No block is made for later, and a clock that is ahead elsewhere must not leave a gap.
	block.Period = graph.Period{From: access.Earliest(block.From, f.Now)}
	f.keep(s, &f.Blocks, &block)
	return nil
}
