package main

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"net/http"
	"os"
	"slices"
	"strings"
	"time"

	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/formatter"
	"github.com/vektah/gqlparser/v2/parser"

	"github.com/wardmesh/wardmesh/bench/measure"
	"github.com/wardmesh/wardmesh/bench/product"
)

type variables = map[string]any

// screens times what people wait for in the large demo, with the app's own queries.
func (r *run) screens(ctx context.Context) error {
	log.Print("filling the large demo")
	search, searchErr := appQuery("Search")
	star, starErr := appQuery("Neighbourhood")
	if err := errors.Join(searchErr, starErr); err != nil {
		return err
	}
	server, err := product.Start(ctx, r.binary, "demo", "--size", "large", "--no-browser")
	if err != nil {
		return err
	}
	r.atEnd = append(r.atEnd, server.Stop)
	const whoCould = `query($record: ID!, $asOf: Time) { whoCanAccess(record: $record, asOf: $asOf) { nodes { person { name } decision { explanation } } } }`
	// Only the last earlier graph is kept, so taking turns between two has every question load one.
	instants := []time.Time{time.Now().Add(-24 * time.Hour), time.Now()}
	table := measure.NewTable("In the large demo", "", "Aim", "Fastest query", "Slowest query", "")
	for _, screen := range []struct {
		what, persona, query string
		aim                  time.Duration
		turns                []variables
	}{
		{"Search, by a physician", "staff-1", search, 100 * time.Millisecond, searches},
		{"Search, by an administrator", "region-admin", search, 100 * time.Millisecond, searches},
		{"Search, by the operator, who sees every name and title", "operator", search, 100 * time.Millisecond, searches},
		{"A patient's star", "inpatient-1", star, 500 * time.Millisecond, []variables{{"focus": "inpatient-1", "first": 12}}},
		{"A physician's star, with 500 patients", "staff-1", star, 500 * time.Millisecond, []variables{{"first": 12}}},
		{"Who could read a record, asOf", "region-officer", whoCould, 5 * time.Second, []variables{
			{"record": "record-1", "asOf": instants[0]}, {"record": "record-1", "asOf": instants[1]},
		}},
	} {
		cookie, err := signIn(ctx, server, screen.persona)
		if err != nil {
			return err
		}
		var medians []time.Duration
		found := false
		taken := make([][]time.Duration, len(screen.turns))
		for i := range r.rounds * len(screen.turns) {
			turn, began := i%len(screen.turns), time.Now()
			var answer json.RawMessage
			if err := server.Query(ctx, cookie, screen.query, screen.turns[turn], &answer); err != nil {
				return fmt.Errorf("%s: %w", screen.what, err)
			}
			taken[turn], found = append(taken[turn], time.Since(began)), found || bytes.Contains(answer, []byte(`"name"`))
		}
		// Each persona sees only some of what is searched for.
		if !found {
			return fmt.Errorf("%s: nothing was found", screen.what)
		}
		for _, times := range taken {
			medians = append(medians, slices.Sorted(slices.Values(times))[len(times)/2])
		}
		slowest := slices.Max(medians)
		table.Add(screen.what, measure.Span(screen.aim), measure.Span(slices.Min(medians)), measure.Span(slowest), verdict(slowest <= screen.aim))
	}
	table.Print(os.Stdout)
	return nil
}

// searches go from one hit to every fifth record.
var searches = []variables{
	{"text": "REGION-0000001", "first": 20}, {"text": "ines riddle", "first": 20}, {"text": "sonnet", "first": 20},
	{"text": "stroke", "first": 20}, {"text": "blood", "first": 20},
}

// signIn returns a Cookie header.
func signIn(ctx context.Context, server *product.Server, persona string) (string, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, server.URL+"/demo/sign-in", strings.NewReader(fmt.Sprintf(`{"persona":%q}`, persona)))
	if err != nil {
		return "", err
	}
	request.Header.Set("Content-Type", "application/json")
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return "", err
	}
	if err := response.Body.Close(); err != nil || len(response.Cookies()) == 0 {
		return "", errors.Join(err, fmt.Errorf("signing in as %s gave %s", persona, response.Status))
	}
	return response.Cookies()[0].Name + "=" + response.Cookies()[0].Value, nil
}

// appQuery returns one of the app's operations with the fragments that it uses.
func appQuery(name string) (string, error) {
	source, err := os.ReadFile("../ui/src/api/operations/common.graphql")
	if err != nil {
		return "", err
	}
	all, err := parser.ParseQuery(&ast.Source{Input: string(source)})
	if err != nil {
		return "", err
	}
	one := &ast.QueryDocument{Operations: ast.OperationList{all.Operations.ForName(name)}}
	var gather func(ast.SelectionSet)
	gather = func(selections ast.SelectionSet) {
		for _, selection := range selections {
			switch s := selection.(type) {
			case *ast.Field:
				gather(s.SelectionSet)
			case *ast.InlineFragment:
				gather(s.SelectionSet)
			case *ast.FragmentSpread:
				if fragment := all.Fragments.ForName(s.Name); one.Fragments.ForName(s.Name) == nil {
					one.Fragments = append(one.Fragments, fragment)
					gather(fragment.SelectionSet)
				}
			}
		}
	}
	gather(one.Operations[0].SelectionSet)
	var text strings.Builder
	formatter.NewFormatter(&text).FormatQueryDocument(one)
	return text.String(), nil
}
