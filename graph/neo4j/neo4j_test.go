package neo4j_test

import (
	"testing"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/neo4j"
	"github.com/wardmesh/wardmesh/graph/storetest"
	"github.com/wardmesh/wardmesh/internal/neo4jtest"
)

func TestMain(m *testing.M) { neo4jtest.Main(m) }

func TestConformance(t *testing.T) {
	storetest.Run(t, func(t *testing.T) func() (graph.Store, error) {
		server := neo4jtest.Empty(t)
		return func() (graph.Store, error) { return neo4j.Open(t.Context(), server.Config) }
	})
}
