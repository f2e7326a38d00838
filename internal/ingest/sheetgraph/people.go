package sheetgraph

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/names"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

// mention is what a row says of a person.
type mention struct {
	kind     ontology.Kind
	id, name string
	born     time.Time
}

func (m mention) String() string { return fmt.Sprintf("%s (%s)", m.name, m.id) }

func (m mention) bornOtherwise(person *graph.Node) bool {
	return !m.born.IsZero() && !person.Born.IsZero() && !m.born.Equal(person.Born)
}

func (m mention) describes(person *graph.Node) bool {
	return m.isNamed(person, names.Same) && !m.bornOtherwise(person)
}

// isNamed compares the row's name with a person's present and former ones.
func (m mention) isNamed(person *graph.Node, compare func(a, b string) bool) bool {
	return compare(m.name, person.Name) || slices.ContainsFunc(person.FormerNames, func(former string) bool { return compare(m.name, former) })
}

// contradicts is stricter for staff, since their row hands over an account and may rename them.
func (m mention) contradicts(person *graph.Node) bool {
	if m.kind == ontology.Patient {
		return !person.Placeholder && !m.isNamed(person, names.Agree)
	}
	return !person.Placeholder && !m.isNamed(person, names.Same)
}

// candidates returns whom a mention may mean. A number alone finds only the institution's own
// people, since two institutions may use the same ones. With the name, it also finds someone from
// elsewhere, or whose number has lost its zeros.
func (p *planner) candidates(m mention, institution string) []*graph.Node {
	var own, others []*graph.Node
	for _, l := range p.byNumber[numberOf(m.kind, m.id)] {
		if p.Graph.Vertex(l.person.ID) != nil && (p.Vertex(l.person.ID) == nil || p.Vertex(p.Survivor(l.person.ID)) == nil) {
			continue
		}
		known := p.knownAt(l.person, institution)
		foreign := strings.HasPrefix(l.system, identity.Numbering) && l.system != identity.SystemOf(institution)
		switch {
		case l.value == m.id && known && !foreign:
			own = append(own, l.person)
		case m.describes(l.person) && (known || p.options.Source == "" && !p.mayAttract(l.person, m, institution)):
			others = append(others, l.person)
		}
	}
	described := slices.DeleteFunc(slices.Clone(own), func(person *graph.Node) bool { return !m.describes(person) })
	for _, found := range [][]*graph.Node{described, own, others} {
		if len(found) > 0 {
			seen := map[string]bool{}
			return slices.DeleteFunc(found, func(person *graph.Node) (again bool) {
				chart := p.Survivor(person.ID)
				again, seen[chart] = seen[chart], true
				return again
			})
		}
	}
	return nil
}

// mayAttract holds for a patient to whom another institution has given the row's number by hand. One
// whose id is that number came from an earlier sheet of the operator's.
func (p *planner) mayAttract(person *graph.Node, m mention, institution string) bool {
	v := p.Graph.Vertex(person.ID)
	return p.Actor.Operator && v != nil && v.Kind == ontology.Patient && numberOf(m.kind, v.ID) != numberOf(m.kind, m.id) &&
		sharing.EnteredElsewhere(p.Graph, v, []string{institution})
}

// person finds or adds the one whom a row is about. It returns nil once it has noted a problem or a warning.
func (p *planner) person(e entry, m mention) *graph.Node {
	r, institution := e.row, e.institution
	switch {
	case m.id == "":
		p.problems.Add(r.at, "the row has no id")
		return nil
	case mangled.MatchString(m.id):
		p.problems.Add(r.at, "a spreadsheet has turned the id into %q and lost part of it: format the column as text and enter the ids again", m.id)
		return nil
	case m.name == "" && m.kind == ontology.Staff:
		p.problems.Add(r.at, "the row has no name")
		return nil
	case institution == nil:
		return nil
	}
	var person *graph.Node
	switch found := p.candidates(m, institution.ID); len(found) {
	case 0:
		p.strangers = append(p.strangers, stranger{m, r, institution, e.period.Over(p.Now)})
		person = p.addPerson(r, m, institution)
	case 1:
		person = p.confirmPerson(r, m, found[0])
	default:
		p.problems.Add(r.at, "several people have the number %q: write one of the ids %s", m.id, idsOf(found))
	}
	if person != nil && !slices.Contains(p.listedAt[person.ID], institution.ID) {
		p.listedAt[person.ID] = append(p.listedAt[person.ID], institution.ID)
	}
	return person
}

func (p *planner) addPerson(r row, m mention, institution *graph.Node) *graph.Node {
	id := m.id
	if p.options.Source != "" {
		id = p.options.Source + "/" + id
	}
	switch {
	case m.name == "":
		p.problems.Add(r.at, "%s has no patient with the id %q: give the name as well", institution.Name, m.id)
		return nil
	case r.addsNothing:
		p.warnings.Add("Ended nothing and added nobody for a row whose id is unknown", r.at, m.String())
		return nil
	case p.Actor.Operator && p.isPerson(id, m.kind):
		p.problems.Ask(r.at, ingest.Remedy{Option: "source", Values: "with a prefix, if each institution has its own numbers"},
			"the id %q belongs to someone other than %s, at another institution", id, m.name)
		return nil
	}
	node := graph.Node{ID: p.newID(id), Kind: m.kind, Name: m.name, Born: m.born, Registrar: institution.ID, Identifiers: []string{identity.SystemOf(institution.ID) + "|" + m.id}}
	noun := map[ontology.Kind]string{ontology.Staff: "member of staff", ontology.Patient: "patient"}[m.kind]
	if !m.born.IsZero() {
		noun += ", born " + m.born.Format("2 Jan 2006")
	}
	person := p.putNode(r.at, node, fmt.Sprintf("New %s: %s.", noun, m))
	p.firstRows[person.ID] = r
	p.listPerson(person)
	return person
}

func (p *planner) isPerson(id string, kind ontology.Kind) bool {
	if v := p.Graph.Vertex(id); v != nil {
		return v.Kind == kind && !v.Removed
	}
	return p.nodes[id] != nil && p.nodes[id].Kind == kind
}

// confirmPerson refuses to hand one person's account or chart to another who has the same number.
func (p *planner) confirmPerson(r row, m mention, person *graph.Node) *graph.Node {
	chart := person
	if v := p.Graph.Vertex(p.Survivor(person.ID)); v != nil {
		chart = v.Node
	}
	first, seen := p.firstRows[person.ID]
	renamed := names.ShareAWord(m.name, person.Name) && (m.kind == ontology.Staff || !m.born.IsZero() && m.born.Equal(person.Born))
	switch {
	case m.bornOtherwise(person) || person.Alias && m.bornOtherwise(chart):
		p.problems.Add(r.at, "the id %q belongs to %s, who has another date of birth: correct the row, or select them in the workspace and choose Correct details", m.id, person.Name)
		return nil
	case m.name == "":
	case seen && !names.Same(m.name, first.name()):
		p.problems.Add(r.at, "the id %q is %s here, but %s at %s", m.id, m.name, first.name(), first.at)
		return nil
	case seen:
	case m.contradicts(person) && !m.describes(chart) && !renamed:
		p.problems.Add(r.at, "the id %q belongs to %s, not %s: correct the row, or select them in the workspace and choose Correct details", m.id, person.Name, m.name)
		return nil
	default:
		p.firstRows[person.ID] = r
		p.rename(r, m, person)
	}
	return p.keepNode(chart)
}

func (p *planner) rename(r row, m mention, person *graph.Node) {
	switch {
	case m.kind == ontology.Patient && m.contradicts(person):
		p.warnings.Add("Took a row for the patient with that id and date of birth, whose name differs in part; make sure that it is not their twin", r.at, m.name+", "+person.Name)
	case m.kind != ontology.Staff || names.Same(m.name, person.Name) && len(names.Words(m.name)) <= len(names.Words(person.Name)):
	case !p.Owns(p.Graph.Vertex(person.ID)):
		p.warnings.Add("Kept the name of someone whom another institution looks after", r.at, person.Name)
	default:
		node := *person
		node.Name = m.name
		p.putNode(r.at, node, fmt.Sprintf("%s is now called %s.", person.Name, m))
	}
}
