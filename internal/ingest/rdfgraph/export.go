package rdfgraph

import (
	"cmp"
	"context"
	"io"
	"iter"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/turtle"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Export is one state of a site, ready to be written.
type Export struct {
	world access.World
	vocabulary
	permissions bool
}

// NewExport records in the audit trail that an actor exports the graph, which only the operator may.
// With permissions, it also holds what patients have permitted, which no import applies.
func NewExport(ctx context.Context, s *site.Site, actor graph.Actor, permissions bool) (*Export, error) {
	state, err := s.Current(ctx)
	if err != nil {
		return nil, err
	}
	if err := s.Record(ctx, graph.AuditEntry{Actor: actor, Act: view.ExportGraph, Refused: !actor.Operator}); err != nil {
		return nil, err
	}
	if !actor.Operator {
		return nil, fault.New(fault.Forbidden, "Only the operator can export the graph.")
	}
	return &Export{world: state.World, vocabulary: vocabularyOf(state.World), permissions: permissions}, nil
}

// Caveat says what the export leaves behind.
func (e *Export) Caveat() string {
	left := "meta-policies, the site's own vocabulary, texts and other content, former names, private notes, records whose patient or segment is in doubt, accounts and history"
	if !e.permissions {
		left = "what patients have permitted (grants, permissive modes, trusted professionals, networks, agents), " + left
	}
	return "This file leaves out " + left + ". To move a whole site, use wardmesh backup."
}

// WriteTurtle writes the graph as Turtle.
func (e *Export) WriteTurtle(to io.Writer) error { return turtle.Write(to, prefixes, e.descriptions) }

// WriteNTriples writes the graph as N-Triples.
func (e *Export) WriteNTriples(to io.Writer) error { return turtle.WriteNTriples(to, e.descriptions) }

func (e *Export) descriptions(yield func(turtle.Description) bool) {
	about := describedAs(wm + "Export")
	about.state(rdfs+"comment", turtle.Literal(e.Caveat(), ""))
	g := e.world.Graph
	_ = yield(turtle.Description{Properties: about}) &&
		describeAll(yield, nodeSpace, g.Vertices(), e.describeNode) && describeAll(yield, nodeSpace, g.Records(), e.describeRecord) &&
		describeAll(yield, linkSpace, g.Links(), e.describeLink) && describeAll(yield, blockSpace, g.Blocks(), e.describeBlock) &&
		describeAll(yield, grantSpace, g.Grants(), e.describeGrant)
}

// describeAll goes by id, so that two exports can be compared line by line. A nil description leaves a fact out.
func describeAll[F graph.Fact](yield func(turtle.Description) bool, space string, facts iter.Seq[F], describe func(F) description) bool {
	for _, fact := range slices.SortedFunc(facts, func(a, b F) int { return strings.Compare(a.Key(), b.Key()) }) {
		if d := describe(fact); d != nil && !yield(turtle.Description{IRI: iriOf(space, fact.Key()), Properties: d}) {
			return false
		}
	}
	return true
}

func (e *Export) describeNode(v *graph.Vertex) description {
	d := describedAs(wm + string(v.Kind))
	if v.Class != "" && v.Class != string(v.Kind) {
		d.state(isA, turtle.IRI(e.classes.iri(v.Class)))
	}
	d.state(label, turtle.Literal(v.Name, ""))
	d.text("id", v.ID)
	d.text("identifier", v.Identifiers...)
	d.text("timeZone", v.TimeZone)
	if !v.Born.IsZero() {
		d.add("born", turtle.Literal(v.Born.UTC().Format(time.DateOnly), xsd+"date"))
	}
	d.node("registrar", v.Registrar)
	d.node("mergedInto", v.MergedInto)
	d.flag("placeholder", v.Placeholder)
	d.flag("inactive", v.Inactive)
	d.flag("removed", v.Removed)
	d.flag("alias", v.Alias)
	d.flag("room", v.Room)
	if v.Death != nil {
		d.flag("deceased", true)
		d.instant("careEnds", v.Death.CareEnds)
		if !v.Death.Undated {
			d.instant("died", v.Death.At)
		}
	}
	if v.DefaultMode == graph.Local || e.permissions {
		d.terms("defaultMode", modes, string(v.DefaultMode))
		d.number("defaultModeCeiling", v.DefaultModeCeiling)
	}
	// The plain triples are the links that hold now, so that a query needs no dates.
	for _, relation := range e.links.names {
		var targets []string
		for _, edge := range v.Out(relation) {
			if e.carries(edge.Link) && edge.Holds(e.world.Now) {
				targets = append(targets, edge.Target)
			}
		}
		for _, target := range slices.Compact(slices.Sorted(slices.Values(targets))) {
			d.state(e.links.iri(relation), nodeTerm(target))
		}
	}
	if v.Rules != nil {
		d.nest("rules", e.describeRules(v.Rules))
	}
	return d
}

// staysBehind holds for a record whose restriction a file could not carry.
func staysBehind(r *graph.Record) bool {
	return r != nil && (r.Private || r.Doubt != nil && (r.Doubt.Moved || r.Doubt.Filing.Segment != ""))
}

func (e *Export) describeRecord(r *graph.Record) description {
	if staysBehind(r) {
		return nil
	}
	d := describedAs(wm + "Record")
	d.state(label, turtle.Literal(r.Name, ""))
	d.text("id", r.ID)
	d.node("patient", r.Patient)
	d.node("holder", r.Holder)
	d.terms("segment", e.segments, r.Segment)
	d.number("sensitivity", r.Sensitivity)
	d.node("author", r.Author)
	d.node("producedIn", r.ProducedIn)
	d.instant("date", r.Date)
	d.text("pointer", r.Pointer)
	if r.Mode == graph.Local || e.permissions {
		d.terms("mode", modes, string(r.Mode))
	}
	d.flag("sealed", r.Sealed)
	d.flag("withheld", r.Withheld())
	d.flag("retracted", r.Retracted)
	return d
}

// carries leaves out, with the patient's own links, one that an agent drew within their own reach.
func (e *Export) carries(link *graph.Link) bool {
	// A partner's structure is for that partner to state.
	if link.Agency != nil && link.Agency.Unconfirmed || graph.AnyExternal(link.Institution) {
		return false
	}
	if sharing.IsPermission(e.world.Ontology.Relations.Get(link.Relation)) {
		return e.permissions
	}
	return link.Proxy == nil
}

func (e *Export) describeLink(link *graph.Link) description {
	if !e.carries(link) {
		return nil
	}
	d := describedAs(rdfN + "Statement")
	d.state(rdfN+"subject", nodeTerm(link.Source))
	d.state(rdfN+"predicate", turtle.IRI(e.links.iri(link.Relation)))
	d.state(rdfN+"object", nodeTerm(link.Target))
	d.terms("role", e.roles, link.Role)
	d.period(link.Period)
	d.shift(link.Shift)
	if d.node("drawnFor", link.Institution); link.Institution == "" {
		d.add("drawnFor", turtle.IRI(wm+"wholeSite"))
	}
	d.text("origin", link.Origin)
	d.flag("periodChosen", link.PeriodChosen)
	d.flag("ended", link.EndedBy != nil)
	if link.Agency != nil {
		d.number("ceiling", link.Agency.Ceiling)
		d.flag("indirect", link.Agency.Indirect)
	}
	return d
}

func (e *Export) describeBlock(block *graph.Block) description {
	if block.Over(e.world.Now) || staysBehind(e.world.Graph.Record(block.Record)) {
		return nil
	}
	d := describedAs(wm + "Block")
	d.node("patient", block.Patient)
	d.node("blocked", block.Blocked)
	d.terms("role", e.roles, block.Role)
	d.terms("segment", e.segments, block.Segment)
	d.node("record", block.Record)
	d.node("imposedBy", block.Author.Institution)
	d.instant("from", block.From)
	return d
}

var grantStates = map[access.State]string{
	access.Active: "ACTIVE", access.Scheduled: "SCHEDULED", access.AwaitingPatient: "AWAITING_PATIENT", access.Suspended: "SUSPENDED",
	access.Expired: "EXPIRED", access.Revoked: "REVOKED", access.Declined: "DECLINED",
}

func (e *Export) describeGrant(grant *graph.Grant) description {
	if !e.permissions || grant.Collaboration != "" {
		return nil
	}
	d := describedAs(wm + "Grant")
	d.node("patient", grant.Patient)
	d.node("grantor", grant.Grantor.Person)
	d.node("grantee", grant.Grantee)
	d.terms("role", e.roles, grant.Role)
	d.terms("do", e.actions, grant.Actions...)
	d.terms("purpose", e.purposes, grant.Purpose)
	d.period(grant.Period)
	d.shift(grant.Schedule)
	d.flag("deidentified", grant.Deidentified)
	d.flag("delegable", grant.Delegable)
	items := slices.Clone(e.world.Items(grant))
	slices.SortFunc(items, func(a, b graph.Item) int { return cmp.Compare(a.Record, b.Record) })
	for _, item := range items {
		var part description
		part.node("record", item.Record)
		part.text("state", grantStates[e.world.StateOf(grant, item)])
		d.nest("covers", part)
	}
	return d
}
