package identity

import (
	"cmp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/names"
)

// Doubt is why two charts that share an identifier are not joined without a person. It is a clause
// that can follow "because".
type Doubt string

// The doubts. The first four are contradictions.
const (
	OtherName         Doubt = "they have the same identifier but another name"
	OtherBirth        Doubt = "they have the same identifier but another date of birth"
	OtherNameAndBirth Doubt = "they have the same identifier but another name and date of birth"
	Twins             Doubt = "they have the same identifier but another place in a multiple birth"

	OtherNumber   Doubt = "they have the same identifier but differ in another one"
	Several       Doubt = "they have the same identifier, and so has a third chart"
	Crowded       Doubt = "they have the same name, date of birth and identifier, but many others have that identifier too"
	NoInstitution Doubt = "they have the same name and number, but the number may be of two institutions"
	Elsewhere     Doubt = "they have the same identifier, but another institution entered it by hand"
	BothStored    Doubt = "they have the same identifier, but each had a chart already"
)

// Contradicts reports whether the doubt is a difference in name or birth.
func (d Doubt) Contradicts() bool {
	return d == OtherName || d == OtherBirth || d == OtherNameAndBirth || d == Twins
}

// Match is another chart with one of a patient's identifiers.
type Match struct {
	Chart *graph.Vertex
	// Bearers are those who have the identifiers: the chart itself, or someone merged into it.
	Bearers []*graph.Vertex
	// SameName is set where the names positively agree.
	SameName bool
	// Doubt is empty if nothing about the two speaks against joining them.
	Doubt Doubt
}

// Finder finds matches. It remembers who has each value, so that thousands with the same one cost no
// more than as many with their own.
type Finder struct {
	// Graph may be replaced by a later one in which no identifier has changed.
	Graph *graph.Graph
	// Counts leaves out the charts for which it is false, as if they did not exist.
	Counts func(chart *graph.Vertex) bool

	groups map[string][]*group
}

// maxCharts is how many charts may have one identifier before it is taken for a stopgap.
const maxCharts = 8

// group holds the patients who have one identifier. A bare value has a group for each registrar.
type group struct {
	identifier
	bearers []*graph.Vertex
	// namesakes is set where too many have the identifier. It has the first bearer with each name and date of birth.
	namesakes map[string]*graph.Vertex
}

// particulars is "" unless both the name and the date of birth are known.
func particulars(patient *graph.Vertex) string {
	if NameOf(patient.Node) == "" || patient.Born.IsZero() {
		return ""
	}
	return names.Key(patient.Name) + "\x00" + patient.Born.String()
}

func (f *Finder) groupsOf(value string) []*group {
	if groups, known := f.groups[value]; known {
		return groups
	}
	bearers := f.Graph.Bearers(value)
	if len(bearers) < 2 {
		return nil
	}
	var groups []*group
	byScope := map[[2]string]*group{}
	for _, bearer := range bearers {
		if f.Counts != nil && !f.Counts(ChartOf(f.Graph, bearer)) {
			continue
		}
		for _, id := range parse(bearer.Identifiers) {
			scope := [2]string{id.system}
			if id.value != value {
				continue
			} else if id.system == "" {
				scope[1] = bearer.Registrar
			}
			if byScope[scope] == nil {
				byScope[scope] = &group{identifier: id}
				groups = append(groups, byScope[scope])
			}
			byScope[scope].bearers = append(byScope[scope].bearers, bearer)
		}
	}
	for _, g := range groups {
		g.noteCrowd(f.Graph)
	}
	if f.groups == nil {
		f.groups = map[string][]*group{}
	}
	f.groups[value] = groups
	return groups
}

func (g *group) noteCrowd(in *graph.Graph) {
	charts := map[graph.Ref]bool{}
	for _, bearer := range g.bearers {
		charts[ChartOf(in, bearer).Ref] = true
	}
	if len(charts) <= maxCharts {
		return
	}
	g.namesakes = map[string]*graph.Vertex{}
	for _, bearer := range g.bearers {
		if key := particulars(bearer); g.namesakes[key] == nil {
			g.namesakes[key] = bearer
		}
	}
}

// candidates returns the bearers who are worth comparing with a patient.
func (g *group) candidates(patient *graph.Vertex) []*graph.Vertex {
	if g.namesakes == nil {
		return g.bearers
	} else if key := particulars(patient); key != "" && g.namesakes[key] != nil {
		return []*graph.Vertex{g.namesakes[key]}
	}
	return nil
}

// Matches returns the other charts that share an identifier with a chart. The institutions are those
// that it is about to be tied to, beside those that the graph knows.
func (f *Finder) Matches(chart *graph.Vertex, institutions []string) (matches []Match) {
	p := personOf(f.Graph, chart)
	for _, own := range p.identifiers() {
		for _, g := range f.groupsOf(own.value) {
			for _, bearer := range g.candidates(chart) {
				other := ChartOf(f.Graph, f.Graph.At(bearer.Ref))
				if other.Ref == chart.Ref {
					continue
				}
				q := personOf(f.Graph, other)
				doubt, shared := f.weigh(p, q, own, g.identifier, institutions)
				if !shared {
					continue
				}
				if len(g.namesakes) > 1 {
					doubt = Crowded
				}
				i := slices.IndexFunc(matches, func(m Match) bool { return m.Chart.Ref == other.Ref })
				if i < 0 {
					i, matches = len(matches), append(matches, Match{Chart: other, SameName: sameName(p, q), Doubt: doubt})
				} else if doubt == "" {
					matches[i].Doubt = "" // One identifier that is sure is enough.
				}
				matches[i].Bearers = append(matches[i].Bearers, bearer)
			}
		}
	}
	for i, m := range matches {
		q := personOf(f.Graph, m.Chart)
		if numberedOtherwise(p, q) {
			m.Doubt = OtherNumber
		}
		matches[i].Doubt = cmp.Or(contradiction(p, q), m.Doubt)
	}
	slices.SortFunc(matches, func(a, b Match) int { return strings.Compare(a.Chart.ID, b.Chart.ID) })
	return matches
}

// weigh says whether two identifiers with the same value are the same identifier.
func (f *Finder) weigh(p, q person, own, other identifier, institutions []string) (doubt Doubt, shared bool) {
	if own.system == other.system && own.system != "" {
		return "", true
	} else if !own.isLocal() && !other.isLocal() {
		return "", false
	}
	here, there := own.places(append(p.institutions(f.Graph), institutions...)), other.places(q.institutions(f.Graph))
	together := slices.ContainsFunc(here, func(id string) bool { return slices.Contains(there, id) })
	switch {
	case own.isLocal() && other.isLocal() && (together || len(here)+len(there) == 0):
		return "", true
	case together:
		return "", sameName(p, q)
	}
	return NoInstitution, (len(here) == 0 || len(there) == 0) && sameName(p, q)
}
