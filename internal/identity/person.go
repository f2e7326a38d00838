package identity

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/names"
	"github.com/wardmesh/wardmesh/ontology"
)

// person is a chart, followed by all who were merged into it.
type person []*graph.Vertex

func personOf(g *graph.Graph, chart *graph.Vertex) person {
	return append(person{chart}, g.Merged(chart)...)
}

// ChartOf returns the patient who has someone's chart, which is themselves unless they were merged.
func ChartOf(g *graph.Graph, patient *graph.Vertex) *graph.Vertex {
	for patient.MergedInto != "" {
		patient = g.Vertex(patient.MergedInto)
	}
	return patient
}

// NameOf returns a patient's name, or "" if all they have is a stand-in for one.
func NameOf(patient *graph.Node) string {
	if patient.Placeholder || !names.Known(patient.Name) {
		return ""
	}
	return patient.Name
}

func (p person) born() (born time.Time) {
	for _, v := range p {
		born = cmp.Or(born, v.Born)
	}
	return born
}

func (p person) identifiers() (all []identifier) {
	for _, v := range p {
		all = append(all, parse(v.Identifiers)...)
	}
	return all
}

// institutions returns those that registered the person, hold a record of theirs or drew a link to them.
func (p person) institutions(g *graph.Graph) (ids []string) {
	add := func(id string) {
		if !slices.Contains(ids, id) && g.Vertex(id) != nil && g.Vertex(id).Kind == ontology.Institution {
			ids = append(ids, id)
		}
	}
	for _, v := range p {
		add(v.Registrar)
	}
	for _, record := range p[0].Records {
		add(record.Holder)
	}
	for edge := range p[0].AllEdges() {
		add(edge.Institution)
	}
	return ids
}

// namesPass holds if one's present name and any name of the other pass a test. Two former names
// prove nothing, since twins may both have been "Baby Quill".
func namesPass(a, b *graph.Vertex, test func(a, b string) bool) bool {
	oneWay := func(a, b *graph.Vertex) bool {
		name := NameOf(a.Node)
		return name != "" && slices.ContainsFunc(append([]string{NameOf(b.Node)}, b.FormerNames...), func(other string) bool {
			return names.Known(other) && test(name, other)
		})
	}
	return oneWay(a, b) || oneWay(b, a)
}

func anyPair(p, q person, holds func(a, b *graph.Vertex) bool) bool {
	return slices.ContainsFunc(p, func(a *graph.Vertex) bool {
		return slices.ContainsFunc(q, func(b *graph.Vertex) bool { return holds(a, b) })
	})
}

func sameName(p, q person) bool {
	return anyPair(p, q, func(a, b *graph.Vertex) bool { return namesPass(a, b, names.Same) })
}

// contradiction returns what shows that two people are not one, or "".
func contradiction(p, q person) Doubt {
	otherBirth := !p.born().IsZero() && !q.born().IsZero() && !p.born().Equal(q.born())
	otherName := !sameName(p, q) && anyPair(p, q, func(a, b *graph.Vertex) bool {
		return NameOf(a.Node) != "" && NameOf(b.Node) != "" && !namesPass(a, b, names.Agree)
	})
	switch {
	case otherName && otherBirth:
		return OtherNameAndBirth
	case otherName:
		return OtherName
	case otherBirth:
		return OtherBirth
	case anyPair(p, q, func(a, b *graph.Vertex) bool {
		return a.BirthOrder != 0 && b.BirthOrder != 0 && a.BirthOrder != b.BirthOrder
	}):
		return Twins
	}
	return ""
}

// numberedOtherwise holds where one system knows both people, and under no common value.
func numberedOtherwise(p, q person) bool {
	ours, theirs := p.identifiers(), q.identifiers()
	return slices.ContainsFunc(ours, func(own identifier) bool {
		inSystem := func(other identifier) bool { return other.system == own.system }
		return own.isSingular() && slices.ContainsFunc(theirs, inSystem) &&
			!slices.ContainsFunc(theirs, func(other identifier) bool { return inSystem(other) && slices.Contains(ours, other) })
	})
}

// Merges returns the cases, open or not, about merging two charts or any who were merged into them.
func Merges(g *graph.Graph, a, b *graph.Vertex) (cases []*graph.Case) {
	p, q := personOf(g, a), personOf(g, b)
	for _, sides := range [][2]person{{p, q}, {q, p}} {
		for _, v := range sides[0] {
			for _, c := range v.Cases {
				if c.Kind == graph.Merge && slices.ContainsFunc(sides[1], func(other *graph.Vertex) bool { return other.ID == c.Object }) {
					cases = append(cases, c)
				}
			}
		}
	}
	return cases
}

// ToldApart reports whether someone has said that two charts are of two people, by turning their
// merge down or by undoing it.
func ToldApart(g *graph.Graph, a, b *graph.Vertex) bool {
	return slices.ContainsFunc(Merges(g, a, b), func(c *graph.Case) bool { return c.Settlement != nil })
}
