package neo4j_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"crypto/rand"

	driver "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/neo4j"
	"github.com/wardmesh/wardmesh/graph/storetest"
	"github.com/wardmesh/wardmesh/internal/neo4jtest"
	"github.com/wardmesh/wardmesh/ontology"
)

func TestMain(m *testing.M) { neo4jtest.Main(m) }

func TestConformance(t *testing.T) {
	storetest.Run(t, func(t *testing.T) func() (graph.Store, error) {
		server := neo4jtest.Empty(t)
		return func() (graph.Store, error) { return neo4j.Open(t.Context(), server.Config) }
	})
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// filled returns a store with one change for each list of facts.
func filled(t *testing.T, server *neo4jtest.Server, changes ...[]graph.Fact) graph.Store {
	t.Helper()
	store, err := neo4j.Open(t.Context(), server.Config)
	must(t, err)
	t.Cleanup(func() { _ = store.Close() })
	head, err := store.Head(t.Context())
	must(t, err)
	for _, facts := range changes {
		head++
		must(t, store.Commit(t.Context(), &graph.Change{Revision: head, ID: rand.Text(), At: time.Now(), Facts: facts}))
	}
	return store
}

func TestThePropertyGraphShowsThePresent(t *testing.T) {
	server, noon := neo4jtest.Empty(t), time.Date(2031, 3, 3, 12, 0, 0, 0, time.UTC)
	node := func(id string, kind ontology.Kind, class string) *graph.Node {
		return &graph.Node{ID: id, Kind: kind, Class: class}
	}
	filled(t, server, []graph.Fact{
		node("h", "Institution", ""), node("w`", "Ward", "Theatre"), node("p", "Patient", ""), node("P", "Patient", ""),
		&graph.Link{ID: "l", Source: "p", Relation: "admittedTo", Target: "w`"}, &graph.Record{ID: "r", Patient: "p", Holder: "h"},
	}, []graph.Fact{
		node("w`", "Ward", ""), &graph.Record{ID: "r", Patient: "P", Holder: "h"},
		&graph.Link{ID: "l", Source: "P", Relation: "admittedTo", Target: "w`", Period: graph.Period{Until: noon}},
	})
	rows, err := server.Run(t.Context(), `MATCH (a)-[r]->(b)
		RETURN a.id, type(r), b.id, r.until < $later, b:Theatre ORDER BY type(r)`, map[string]any{"later": noon.Add(1)})
	must(t, err)
	if got, want := fmt.Sprint(rows), "[[r about P <nil> false] [P admittedTo w` true false] [r heldBy h <nil> false]]"; got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestANewerFormatIsRefusedEvenByARunningServer(t *testing.T) {
	server := neo4jtest.Empty(t)
	store := filled(t, server)
	shift := func(by int) {
		_, err := server.Run(context.Background(), "MATCH (l:_Lock {name: 'log'}) SET l.format = l.format + $by", map[string]any{"by": by})
		must(t, err)
	}
	shift(1)
	defer shift(-1)
	_, openErr := neo4j.Open(t.Context(), server.Config)
	_, headErr := store.Head(t.Context())
	for _, err := range []error{openErr, headErr, store.Commit(t.Context(), &graph.Change{Revision: 1})} {
		if err == nil || !strings.Contains(err.Error(), "use a newer release") {
			t.Errorf("got %v", err)
		}
	}
}

func TestAWrongPasswordIsNamedAndNotRepeated(t *testing.T) {
	config := neo4jtest.Empty(t).Config
	config.Password = "not-the-password"
	if _, err := neo4j.Open(t.Context(), config); err == nil || !strings.Contains(err.Error(), "Unauthorized") || strings.Contains(err.Error(), config.Password) {
		t.Errorf("got %v", err)
	}
}

func TestLoadingThePresentDoesNotReadHistory(t *testing.T) {
	server := neo4jtest.Empty(t)
	var facts []graph.Fact
	for i := range 20 {
		facts = append(facts, &graph.Node{ID: fmt.Sprint(i), Kind: "Ward"})
	}
	var hits func(plan driver.ProfiledPlan) int64
	hits = func(plan driver.ProfiledPlan) int64 {
		sum := plan.DbHits()
		for _, child := range plan.Children() {
			sum += hits(child)
		}
		return sum
	}
	cost := func(changes int) (sum int64) {
		head, err := filled(t, server, slices.Repeat([][]graph.Fact{facts}, changes)...).Head(t.Context())
		must(t, err)
		for _, query := range neo4j.LoadQueries {
			result, err := server.Query(t.Context(), "PROFILE "+query, map[string]any{"revision": head})
			must(t, err)
			sum += hits(result.Summary.Profile())
		}
		return sum
	}
	if short, long := cost(2), cost(40); long != short || short == 0 {
		t.Errorf("loading took %d database hits after 2 changes, and %d after 42", short, long)
	}
}

func TestADatabaseOfAnEarlierFormatOpensWhole(t *testing.T) {
	toTwo := []string{"MATCH (l:_Lock {name: 'clock'}) DELETE l", "MATCH (l:_Lock {name: 'log'}) SET l.format = 2"}
	toOne := append(slices.Clone(toTwo),
		"DROP CONSTRAINT wardmesh_claim", "DROP INDEX wardmesh_claim_until", "MATCH (l:_Lock {name: 'claims'}) DELETE l", "MATCH (l:_Lock {name: 'log'}) SET l.format = 1")
	for name, statements := range map[string][]string{"format 1": toOne, "format 2": toTwo} {
		t.Run(name, func(t *testing.T) {
			server := neo4jtest.Empty(t)
			must(t, filled(t, server, []graph.Fact{&graph.Node{ID: "p", Kind: "Patient", Name: "Paula"}}).Close())
			for _, back := range statements {
				_, err := server.Run(t.Context(), back, nil)
				must(t, err)
			}
			store, now := filled(t, server), time.Now().Truncate(time.Millisecond)
			facts, err := store.Load(t.Context(), 1)
			must(t, err)
			claimed, err := store.Claim(t.Context(), []string{"k"}, now, now.Add(time.Minute))
			must(t, err)
			must(t, store.(graph.MarkKeeper).RaiseMark(t.Context(), graph.Mark{At: now}))
			found, err := store.Locate(t.Context(), 1)
			must(t, err)
			format, err := server.Run(t.Context(), "MATCH (l:_Lock {name: 'log'}) RETURN l.format", nil)
			if err != nil || len(facts) != 1 || len(claimed) != 1 || !found.Mark.At.Equal(now) || fmt.Sprint(format) != "[[3]]" {
				t.Errorf("got %v, %v, %v and format %v: %v", facts, claimed, found, format, err)
			}
		})
	}
}
