package sheetgraph

import (
	"regexp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/internal/names"
	"github.com/wardmesh/wardmesh/ontology"
)

// registry finds staff and patients by their numbers, whether stored or planned.
type registry struct {
	byNumber    map[personNumber][]listing
	staffByName map[string][]*graph.Node
	// listedAt holds the institutions in whose rows a person has stood so far.
	listedAt map[string][]string
	// firstRows holds the first row that gave each person's name.
	firstRows map[string]row
}

// personNumber has the number as a spreadsheet may have left it.
type personNumber struct {
	kind     ontology.Kind
	stripped string
}

// listing is an id or an identifier of a person.
type listing struct {
	person        *graph.Node
	system, value string
}

var (
	numeric = regexp.MustCompile(`^0*(\d+?)(?:[.,]0+)?$`)
	// mangled is an id that a spreadsheet has rounded or taken for a date.
	mangled = regexp.MustCompile(`^(?i)\d([.,]\d+)?E\+\d+$|^\d{4}-\d\d-\d\d( \d\d:\d\d:\d\d)?$`)
)

func numberOf(kind ontology.Kind, id string) personNumber {
	return personNumber{kind, numeric.ReplaceAllString(strings.ToLower(id), "$1")}
}

func (p *planner) listPeople() {
	p.registry = registry{map[personNumber][]listing{}, map[string][]*graph.Node{}, map[string][]string{}, map[string]row{}}
	for v := range p.Graph.OwnVertices() {
		if v.Kind == ontology.Staff || v.Kind == ontology.Patient {
			p.listPerson(v.Node)
		}
	}
}

func (g *registry) listPerson(person *graph.Node) {
	list := func(system, value string) {
		number := numberOf(person.Kind, value)
		g.byNumber[number] = append(g.byNumber[number], listing{person, system, value})
	}
	if name := names.Key(person.Name); person.Kind == ontology.Staff && name != "" {
		g.staffByName[name] = append(g.staffByName[name], person)
	}
	numbered := false
	for _, identifier := range person.Identifiers {
		list("", identifier)
		if system, value, hasSystem := strings.Cut(identifier, "|"); hasSystem {
			list(system, value)
			numbered = numbered || value == person.ID && strings.HasPrefix(system, identity.Numbering)
		}
	}
	// An id that came from one institution's sheet may be someone else's number at the next.
	if !numbered {
		list("", person.ID)
	}
}

// knownAt reports whether someone is, or was, among an institution's staff or patients.
func (p *planner) knownAt(person *graph.Node, institution string) bool {
	v := p.Graph.Vertex(person.ID)
	switch {
	case person.Registrar == institution || slices.Contains(p.listedAt[person.ID], institution):
		return true
	case v == nil:
		return false
	case v.Kind == ontology.Patient:
		return p.Belongs(identity.ChartOf(p.Graph, v), institution)
	}
	return slices.ContainsFunc(v.Out(ontology.MemberOf), func(edge graph.Edge) bool { return p.institutionOf(edge.Link) == institution })
}
