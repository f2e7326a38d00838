package sharing

import (
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

// registry is a site with the institutions A and B, into which the operator imports patients.
type registry struct {
	*testing.T
	world access.World
}

func newRegistry(t *testing.T, stored ...*graph.Node) *registry {
	o, err := ontology.Compile()
	if err != nil {
		t.Fatal(err)
	}
	facts := appendFacts([]graph.Fact{&graph.Node{ID: "A", Kind: ontology.Institution}, &graph.Node{ID: "B", Kind: ontology.Institution}}, stored)
	g, err := new(graph.Graph).With(facts...)
	if err != nil {
		t.Fatal(err)
	}
	return &registry{t, access.World{Graph: g, Ontology: o, Now: time.Date(2031, 3, 3, 0, 0, 0, 0, time.UTC)}}
}

func patientWith(id, name string, year int, identifiers ...string) *graph.Node {
	node := &graph.Node{ID: id, Kind: ontology.Patient, Name: name, Identifiers: identifiers}
	if year != 0 {
		node.Born = time.Date(year, 1, 2, 0, 0, 0, 0, time.UTC)
	}
	return node
}

func keptBy(institution string, node *graph.Node) *graph.Node {
	node.Registrar = institution
	return node
}

// imports brings in patients of A, and checks how many were joined and how many cases were opened.
func (r *registry) imports(joined, doubted int, patients ...*graph.Node) {
	r.Helper()
	var counted [2]int
	d, err := rehearse(site.State{World: r.world}, graph.Actor{Operator: true}, func(d *draft) (err error) {
		var arrivals []arrival
		for _, patient := range patients {
			if old := d.Graph.Vertex(patient.ID); old != nil {
				patient.MergedInto, patient.Alias = old.MergedInto, old.Alias
			}
			d.put("", patient)
			arrivals = append(arrivals, arrival{patient.ID, []string{"A"}})
		}
		counted[0], counted[1], err = d.joinPatients(arrivals)
		return err
	})
	if err != nil || counted != [2]int{joined, doubted} {
		r.Fatalf("joined and doubted %v, want %d and %d; error: %v", counted, joined, doubted, err)
	}
	r.world.Graph = d.next
}

func TestWhoIsJoinedAndWhoGetsACase(t *testing.T) {
	type nodes = []*graph.Node
	const numberOfA, numberOfB = "urn:wardmesh:institution:A|7", "urn:wardmesh:institution:B|7"
	ina := func(id string, identifiers ...string) *graph.Node {
		return patientWith(id, "Ina Quill", 1980, identifiers...)
	}
	married := patientWith("old", "Ina Marsh", 1980, "ssn|7")
	married.FormerNames = []string{"Ina Quill"}
	for name, c := range map[string]struct {
		stored, arriving nodes
		joined, doubted  int
	}{
		"the same person":           {nodes{ina("old", "ssn|7")}, nodes{patientWith("new", "QUILL, I.", 0, "ssn|7")}, 1, 0},
		"three in one batch":        {nil, nodes{ina("a", "ssn|7"), ina("b", "ssn|7"), ina("c", "ssn|7")}, 2, 0},
		"a former name":             {nodes{married}, nodes{ina("new", "ssn|7")}, 1, 0},
		"a twin":                    {nodes{ina("old", "ssn|7")}, nodes{patientWith("new", "Otto Quill", 1980, "ssn|7")}, 0, 1},
		"another date of birth":     {nodes{ina("old", "ssn|7")}, nodes{patientWith("new", "Ina Quill", 1981, "ssn|7")}, 0, 1},
		"another system":            {nodes{ina("old", "ssn|7")}, nodes{ina("new", "mrn|7")}, 0, 0},
		"two values in one system":  {nodes{ina("old", "ssn|7", "mrn|1")}, nodes{ina("new", "ssn|7", "mrn|2")}, 0, 1},
		"two charts":                {nodes{ina("a", "ssn|7"), ina("b", "mrn|1")}, nodes{ina("new", "ssn|7", "mrn|1")}, 0, 2},
		"both stored":               {nodes{ina("a", "ssn|7"), ina("b", "ssn|7")}, nodes{ina("a", "ssn|7"), ina("b", "ssn|7")}, 0, 1},
		"registered here":           {nodes{keptBy("A", ina("old", "ssn|7"))}, nodes{ina("new", "ssn|7")}, 1, 0},
		"registered elsewhere":      {nodes{keptBy("B", ina("old", "ssn|7"))}, nodes{ina("new", "ssn|7")}, 0, 1},
		"a sheet's number":          {nodes{keptBy("A", ina("old", numberOfA))}, nodes{ina("new", "mrn|7")}, 1, 0},
		"a bare number":             {nodes{keptBy("A", ina("old", "7"))}, nodes{ina("new", "mrn|7")}, 1, 0},
		"a number with no name":     {nodes{keptBy("A", ina("old", numberOfA))}, nodes{patientWith("new", "Unnamed patient", 1980, "mrn|7")}, 0, 0},
		"another sheet's number":    {nodes{keptBy("B", ina("old", numberOfB))}, nodes{ina("new", "mrn|7")}, 0, 0},
		"a number of no place":      {nodes{ina("old", "7")}, nodes{ina("new", "mrn|7")}, 0, 1},
		"a filler":                  {nodes{ina("old", "ssn|000-00-0000")}, nodes{patientWith("new", "Unnamed patient", 0, "ssn|000-00-0000")}, 0, 0},
		"nameless before two twins": {nil, nodes{patientWith("a", "Unnamed patient", 0, "ssn|7"), ina("b", "ssn|7"), patientWith("c", "Otto Quill", 1980, "ssn|7")}, 0, 3},
	} {
		t.Run(name, func(t *testing.T) {
			r := newRegistry(t, c.stored...)
			r.imports(c.joined, c.doubted, c.arriving...)
			var again nodes
			for _, node := range c.arriving {
				again = append(again, new(*node))
			}
			r.imports(0, 0, again...)
		})
	}
}

func TestAnIdentifierOfThousandsJoinsNobody(t *testing.T) {
	var crowd, oneWoman []*graph.Node
	for i := range 5000 {
		crowd = append(crowd, patientWith(fmt.Sprint("p", i), []string{"Unnamed patient", fmt.Sprint("Ina Quill", i)}[i%2], 0, "ssn|123456789"))
	}
	crowd = append(crowd, patientWith("x", "Eva Reed", 1970, "ssn|123456789"), patientWith("y", "Eva Reed", 1970, "ssn|123456789"))
	newRegistry(t).imports(0, 1, crowd...)
	for i := range 20 {
		oneWoman = append(oneWoman, patientWith(fmt.Sprint("p", i), "Eva Reed", 1970, "ssn|7"))
	}
	newRegistry(t).imports(19, 0, oneWoman...)
}

func TestAChartFollowsItsAlias(t *testing.T) {
	r := newRegistry(t, patientWith("chart", "Unnamed patient", 0, "ssn|7"))
	is := func(name string, dead bool, former ...string) {
		t.Helper()
		if chart := r.world.Graph.Vertex("chart"); chart.Name != name || chart.Born.Year() != 1980 || (chart.Death != nil) != dead || !slices.Equal(chart.FormerNames, former) {
			t.Errorf("the chart is %+v, want %s, dead %v, formerly %q", *chart.Node, name, dead, former)
		}
	}
	r.imports(1, 0, patientWith("alias", "Ina Quill", 1980, "ssn|7"))
	is("Ina Quill", false)

	later := patientWith("alias", "Ina Marsh", 1980, "ssn|7")
	later.Death = &graph.Death{At: r.world.Now, CareEnds: r.world.Now}
	r.imports(0, 0, later)
	is("Ina Marsh", true, "Ina Quill")

	// The chart's own source has heard of neither.
	r.imports(0, 0, patientWith("chart", "Ina Quill", 0, "ssn|7"))
	is("Ina Marsh", true, "Ina Quill")

	r.imports(0, 0, patientWith("alias", "Ina Marsh", 1980, "ssn|7"))
	is("Ina Marsh", false, "Ina Quill")
}
