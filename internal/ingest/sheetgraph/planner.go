package sheetgraph

import (
	"cmp"
	"fmt"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// planner works out what the sheets change in one state of the graph.
type planner struct {
	sharing.SheetView
	options  Options
	problems ingest.Problems
	warnings ingest.Warnings
	// failure is an error of the store's.
	failure error

	batch  sharing.Sheets
	report Report
	// places finds a row again from its name in the batch.
	places map[string]ingest.Place
	// nodes holds those that the rows name, as they will be.
	nodes map[string]*graph.Node

	directory
	registry
	// claimed holds the ids of the stored links that a row stands for.
	claimed map[string]bool
	// links holds the new and changed ones by id.
	links map[string]*graph.Link
	// current holds the people who have a row that is not over.
	current map[presence]bool
	// strangers are the rows whose ids were unknown.
	strangers []stranger
	// roles remembers what each text in a role column meant.
	roles map[string]*ontology.Role
}

func newPlanner(v sharing.SheetView, options Options, unreadable []ingest.Problem) *planner {
	p := &planner{
		SheetView: v, options: options, roles: map[string]*ontology.Role{}, current: map[presence]bool{},
		places: map[string]ingest.Place{}, nodes: map[string]*graph.Node{}, claimed: map[string]bool{}, links: map[string]*graph.Link{},
	}
	for _, problem := range unreadable {
		p.problems.Ask(problem.At, problem.Remedy, "%s", problem.Message)
	}
	return p
}

func (p *planner) plan(sheets []*sheet) error {
	if !p.Actor.Operator && !p.ActsAs(access.AccessAdmin, p.Actor.Institution) {
		return fault.New(fault.Forbidden, "Only the operator and an institution's administrators can import.")
	}
	p.listUnits()
	p.listPeople()
	var posts, stays, rights []row
	for _, s := range sheets {
		p.report.Read = append(p.report.Read, fmt.Sprintf("Read %s as %s: %s.", s.place, s.kind.noun, words.Count(len(s.rows), "row")))
		switch s.kind {
		case roster:
			posts = append(posts, s.rows...)
		case admissions:
			stays = append(stays, s.rows...)
		default:
			rights = append(rights, s.rows...)
		}
	}
	if p.options.Complete && len(posts) == 0 && p.problems.Count() == 0 {
		p.problems.Add(ingest.Place{}, "only a roster with at least one row can be marked complete")
	}
	// Staff come first, since an admission may name one of them.
	p.planRoster(posts)
	p.planAdmissions(stays)
	p.planMatrix(rights)
	p.warnOfNamesakes()
	p.problems.Sort()
	p.report.Warnings = p.warnings.List()
	return cmp.Or(p.failure, p.problems.Err())
}

// change reports one change, and returns the name of its place for the batch.
func (p *planner) change(effect Effect, at ingest.Place, text string, ids ...string) string {
	change := Change{Effect: effect, Text: text, At: at}
	for _, id := range ids {
		if p.Graph.Vertex(id) != nil || p.Graph.Link(id) != nil {
			change.Stored = append(change.Stored, id)
		}
	}
	p.report.Changes = append(p.report.Changes, change)
	p.places[at.String()] = at
	return at.String()
}

func (p *planner) lastChange() *Change { return &p.report.Changes[len(p.report.Changes)-1] }

// putNode adds a node or replaces a stored one.
func (p *planner) putNode(at ingest.Place, node graph.Node, text string) *graph.Node {
	effect, count := Adds, &p.report.Nodes.Added
	if p.Graph.Vertex(node.ID) != nil {
		effect, count = Updates, &p.report.Nodes.Updated
	}
	*count++
	p.batch.Nodes = append(p.batch.Nodes, sharing.Placed[graph.Node]{Place: p.change(effect, at, text, node.ID), Value: node})
	p.nodes[node.ID] = &node
	return &node
}

// keepNode notes that a row names a node, and returns it as it will be.
func (p *planner) keepNode(node *graph.Node) *graph.Node {
	if p.nodes[node.ID] == nil {
		p.nodes[node.ID] = node
		p.report.Nodes.Unchanged++
	}
	return p.nodes[node.ID]
}

// bySheet stands as who ended an imported membership. That keeps the import which made it from
// bringing it back, while a later roster can.
var bySheet = graph.Actor{}

// putLink adds a link or replaces a stored one.
func (p *planner) putLink(effect Effect, at ingest.Place, link graph.Link, text string) *graph.Link {
	if effect == Adds {
		p.report.Links.Added++
	} else {
		p.report.Links.Updated++
	}
	if link.Origin != "" && link.Relation == ontology.MemberOf && (link.Over(p.Now) || link.Empty()) {
		link.EndedBy = new(bySheet)
	}
	place := p.change(effect, at, text, link.ID, link.Source, link.Target)
	p.batch.Links = append(p.batch.Links, sharing.Placed[graph.Link]{Place: place, Value: link})
	p.links[link.ID] = &link
	return &link
}

// planned returns a stored link as it will be.
func (p *planner) planned(link *graph.Link) *graph.Link { return cmp.Or(p.links[link.ID], link) }

// newID grants a wish to the operator alone: anyone else could try which ids are taken.
func (p *planner) newID(wanted string) string {
	if !p.Actor.Operator || p.taken(wanted) {
		return site.NewID()
	}
	return wanted
}

func (p *planner) taken(id string) bool {
	return p.nodes[id] != nil || p.Graph.Vertex(id) != nil || p.Graph.Record(id) != nil
}
