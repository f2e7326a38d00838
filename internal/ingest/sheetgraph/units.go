package sheetgraph

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/names"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

// directory finds institutions, wards and teams, whether stored or planned.
type directory struct {
	named map[unitName][]*graph.Node
	// parents and homes give the id of a ward's or team's parent, and of its institution.
	parents, homes map[string]string
}

// unitName has no institution for an institution.
type unitName struct{ institution, folded string }

func nameIn(institution, name string) unitName {
	return unitName{institution, names.UnitKey(name)}
}

func (p *planner) listUnits() {
	p.directory = directory{map[unitName][]*graph.Node{}, map[string]string{}, map[string]string{}}
	for v := range p.Graph.OwnVertices() {
		if v.Kind == ontology.Institution {
			p.listUnit(v.Node, "", "")
		} else if v.Kind.IsUnit() {
			for _, edge := range v.Out(ontology.PartOf) {
				if home := p.InstitutionOf(v); home != nil && edge.Holds(p.Now) {
					p.listUnit(v.Node, p.WardOf(p.Graph.At(edge.Far)).ID, home.ID)
				}
			}
		}
	}
}

func (d *directory) listUnit(unit *graph.Node, parent, home string) {
	name := nameIn(home, unit.Name)
	d.named[name], d.parents[unit.ID], d.homes[unit.ID] = append(d.named[name], unit), parent, home
}

// unit returns the institution, ward or team with an id, or nil.
func (p *planner) unit(id string) *graph.Node {
	if _, listed := p.homes[id]; !listed {
		return nil
	} else if v := p.Graph.Vertex(id); v != nil {
		return v.Node
	}
	return p.nodes[id]
}

// institution returns a row's institution, or nil once it has noted a problem or a warning.
func (p *planner) institution(r row) *graph.Node {
	text := cmp.Or(r.optional(institutionColumn), p.options.Institution, p.Actor.Institution)
	found := closest(p.named[nameIn("", text)], text)
	if byID := p.unit(text); byID != nil && byID.Kind == ontology.Institution {
		found = []*graph.Node{byID}
	}
	own := p.unit(p.Actor.Institution)
	switch {
	case own != nil && (slices.Contains(found, own) || nameIn("", text) == nameIn("", own.Name) && p.unit(text) == nil):
		return p.keepNode(own)
	case !p.Actor.Operator:
		p.problems.Add(r.at, "%q is not your institution: you can import for %s only", text, own.Name)
	case text == "":
		p.problems.Ask(r.at, ingest.Remedy{Option: "institution", Values: "with its id or name"}, "the row names no institution")
	case len(found) > 1:
		p.problems.Add(r.at, "several institutions are called %q: write one of the ids %s", text, idsOf(found))
	case len(found) == 1:
		if p.options.TimeZone != "" && found[0].TimeZone != p.options.TimeZone {
			p.warnings.Add("An institution that exists already keeps its own time zone", r.at, found[0].Name)
		}
		return p.keepNode(found[0])
	case p.unit(text) != nil:
		p.problems.Add(r.at, "%q is a ward or team, not an institution", text)
	case r.addsNothing:
		p.warnings.Add(fmt.Sprintf("Ended nothing at %q, since no institution is called that", text), r.at, r.name())
	default:
		node := graph.Node{ID: p.newID(text), Kind: ontology.Institution, Name: text, TimeZone: p.options.TimeZone}
		added := p.putNode(r.at, node, fmt.Sprintf("New institution: %s.", text))
		p.listUnit(added, "", "")
		return added
	}
	return nil
}

// ward returns the unit that a row names, which is the institution if it names none. It returns nil
// once a problem or a warning is noted. "Medicine > East" is the East that lies within Medicine.
func (p *planner) ward(r row, institution *graph.Node) *graph.Node {
	text := r.optional(wardColumn)
	if institution == nil || text == "" {
		return institution
	}
	path := strings.Split(text, " > ")
	if len(p.named[nameIn(institution.ID, text)]) > 0 {
		path = []string{text}
	}
	unit := institution
	for i := 0; i < len(path) && unit != nil; i++ {
		unit = p.wardWithin(r, institution, unit, path[i], i > 0)
	}
	return unit
}

func (p *planner) wardWithin(r row, institution, above *graph.Node, text string, aboveNamed bool) *graph.Node {
	byID := p.unit(text)
	if byID != nil && p.within(byID.ID, above.ID) {
		return p.keepNode(p.countsAs(byID))
	}
	found := slices.DeleteFunc(slices.Clone(p.named[nameIn(institution.ID, text)]), func(n *graph.Node) bool { return !p.within(p.parents[n.ID], above.ID) })
	if i := slices.IndexFunc(found, func(n *graph.Node) bool { return p.parents[n.ID] == above.ID }); aboveNamed && i >= 0 {
		found = slices.DeleteFunc(found, func(n *graph.Node) bool { return p.parents[n.ID] != above.ID })
	}
	switch found = p.wardsAmong(found, text); {
	case len(found) == 1:
		return p.keepNode(found[0])
	case len(found) > 1:
		p.problems.Add(r.at, "several wards of %s are called %q: write one of the ids %s, or a path like %q",
			institution.Name, text, idsOf(found), cmp.Or(p.unit(p.parents[found[0].ID]), institution).Name+" > "+found[0].Name)
	case nameIn("", text) == nameIn("", institution.Name):
		return institution
	case byID != nil && nameIn("", text) != nameIn("", byID.Name):
		p.problems.Add(r.at, "%q is the id of %s, which is not part of %s", text, byID.Name, above.Name)
	case r.addsNothing:
		p.warnings.Add(fmt.Sprintf("%s has no ward %q, and a row that is over does not add it", above.Name, text), r.at, r.name())
	default:
		node := graph.Node{ID: p.newID(above.ID + "/" + text), Kind: ontology.Ward, Name: text, Registrar: institution.ID}
		ward := p.putNode(r.at, node, fmt.Sprintf("New ward: %s.", text))
		p.listUnit(ward, above.ID, institution.ID)
		link := graph.Link{ID: site.NewID(), Source: ward.ID, Relation: ontology.PartOf, Target: above.ID, Institution: institution.ID}
		p.putLink(Adds, r.at, link, fmt.Sprintf("%s is part of %s.", text, above.Name))
		return ward
	}
	return nil
}

// closest prefers the units whose name is spelled as in the row, where a site has both "ICU" and "I.C.U.".
func closest(units []*graph.Node, text string) []*graph.Node {
	spelled := func(name string) string { return names.Fold(ingest.Tidy(name)) }
	if alike := slices.DeleteFunc(slices.Clone(units), func(n *graph.Node) bool { return spelled(n.Name) != spelled(text) }); len(alike) > 0 {
		return alike
	}
	return units
}

// wardsAmong returns what some units of one name count as. Beds and rooms matter only if there is no other.
func (p *planner) wardsAmong(units []*graph.Node, text string) (wards []*graph.Node) {
	if proper := slices.DeleteFunc(slices.Clone(units), func(n *graph.Node) bool { return n.Room }); len(proper) > 0 {
		units = proper
	}
	for _, unit := range closest(units, text) {
		if ward := p.countsAs(unit); !slices.Contains(wards, ward) {
			wards = append(wards, ward)
		}
	}
	return wards
}

// countsAs returns the ward above a bed or room, and any other unit as it is.
func (p *planner) countsAs(unit *graph.Node) *graph.Node {
	if unit.Room {
		return p.unit(p.parents[unit.ID])
	}
	return unit
}

func (d *directory) within(id, above string) bool {
	for ; id != ""; id = d.parents[id] {
		if id == above {
			return true
		}
	}
	return false
}

// institutionOf returns the id of the institution that a link to a unit counts for.
func (p *planner) institutionOf(link *graph.Link) string {
	return cmp.Or(link.Institution, p.homes[link.Target], link.Target)
}

func where(unit, institution *graph.Node) string {
	if unit.ID == institution.ID {
		return "at " + institution.Name
	}
	return fmt.Sprintf("in %s at %s", unit.Name, institution.Name)
}

func idsOf(nodes []*graph.Node) string {
	ids := make([]string, len(nodes))
	for i, node := range nodes {
		ids[i] = fmt.Sprintf("%q", node.ID)
	}
	return strings.Join(ids, ", ")
}
