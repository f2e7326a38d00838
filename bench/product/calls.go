package product

import (
	"context"
	"encoding/json"
	"fmt"
	"time"

	"github.com/wardmesh/wardmesh/bench/engine"
	"github.com/wardmesh/wardmesh/bench/measure"
	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/demo"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/workload"
)

// Fill puts a region into an empty store, and returns the site that holds it.
func Fill(ctx context.Context, store graph.Store, region *workload.Region) (*site.Site, error) {
	behind := demo.RegionAge
	s, err := site.Load(ctx, store, func() time.Time { return time.Now().Add(-behind) })
	if err == nil {
		err = demo.Fill(ctx, sharing.New(s), region)
	}
	behind = 0
	return s, err
}

// Callers holds the Authorization headers of those who call a filled site.
type Callers struct {
	// Services has each institution's service account.
	Services map[string]string
	Grantors []Grantor
}

// Grantor is a physician with a record to share and a colleague to share it with.
type Grantor struct{ Authorization, Record, Colleague string }

// NewCallers issues their tokens.
func NewCallers(ctx context.Context, s *site.Site, region *workload.Region) (Callers, error) {
	const grantors, valid = 100, 24 * time.Hour
	accounts, callers := auth.New(s, time.Now), Callers{Services: map[string]string{}}
	for _, institution := range region.Institutions {
		account := auth.ServiceAccount{Name: institution, Institution: institution, Scopes: []string{view.ScopeCheck}}
		token, err := accounts.AddServiceAccount(ctx, graph.Actor{Operator: true}, account, valid)
		if err != nil {
			return callers, err
		}
		callers.Services[institution] = "Bearer " + token.Text
	}
	state, err := s.Current(ctx)
	for i := 0; err == nil && len(callers.Grantors) < grantors; i++ {
		grant := region.Grants[i]
		patient := region.PatientOf(workload.Index(grant.Record))
		if len(state.Graph.Vertex(patient.ID).Blocks) > 0 {
			continue
		}
		var token auth.Secret
		token, err = accounts.IssueToken(ctx, graph.Actor{Person: patient.Physician}, valid)
		callers.Grantors = append(callers.Grantors, Grantor{"Bearer " + token.Text, grant.Record, grant.Staff})
	}
	return callers, err
}

// AuthZEN is a server's endpoint for evaluations.
func (c Callers) AuthZEN(s *Server) engine.Endpoint {
	return engine.Endpoint{
		URL: s.URL + "/access/v1/evaluation", AuthorizationOf: c.Services, Allowed: `"decision":true`, Denied: `"decision":false`,
		Body: `{"subject":{"type":"user","id":"{staff}"},"action":{"name":"read"},"resource":{"type":"record","id":"{record}"}}`,
	}
}

// GraphQL is the same check as a query.
func (c Callers) GraphQL(s *Server) engine.Endpoint {
	return engine.Endpoint{
		URL: s.URL + "/graphql", AuthorizationOf: c.Services, Allowed: `"allowed":true`, Denied: `"allowed":false`,
		Body: `{"query":"query($person:ID,$record:ID!){check(input:{person:$person,record:$record}){allowed}}","variables":{"person":"{staff}","record":"{record}"}}`,
	}
}

// Grant commits the nth grant. Each awaits its patient, and so changes no answer.
func (c Callers) Grant(ctx context.Context, s *Server, n int) error {
	grantor := c.Grantors[n%len(c.Grantors)]
	input := map[string]any{"grantee": grantor.Colleague, "records": []string{grantor.Record}, "until": time.Now().Add(time.Hour)}
	return s.Query(ctx, grantor.Authorization, "mutation($input:GrantInput!){createGrant(input:$input){id}}", map[string]any{"input": input}, new(any))
}

// Query sends GraphQL and reads its data. Any error in the answer is a failure.
func (s *Server) Query(ctx context.Context, credential, query string, variables map[string]any, data any) error {
	body, err := json.Marshal(map[string]any{"query": query, "variables": variables})
	if err == nil {
		body, err = measure.Post(ctx, s.URL+"/graphql", credential, string(body))
	}
	answer := struct{ Data, Errors any }{Data: data}
	if err == nil {
		err = json.Unmarshal(body, &answer)
	}
	if err == nil && answer.Errors != nil {
		err = fmt.Errorf("GraphQL refused: %v", answer.Errors)
	}
	return err
}
