package resolvers

import (
	"encoding/json"
	"fmt"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
)

const (
	maxCost = 2_000_000
	// searchCost is that of a field that may go through the whole graph, however small its page.
	searchCost = 10_000
	// outcomeCost is that of a field that decides about each member of a group and each record of a grant.
	outcomeCost = 1_000
	// Each instant may load a whole graph.
	maxInstants = 4
	// bytesPerValue is how much text counts as one more value.
	bytesPerValue = 64
)

// searches are the fields without a page that do as much work as one.
var searches = map[string]bool{
	"checks": true, "neighbourhood": true, "previewChange": true, "previewGrant": true, "previewExtension": true,
	"previewCollaboration": true, "previewChoice": true, "deriveMatrix": true, "partnerRecordText": true,
}

func isSearch(field *ast.Field) bool {
	return searches[field.Name] || field.Definition.Arguments.ForName("first") != nil
}

// cost is what a request could ask for at most, whatever the site holds.
type cost struct {
	variables map[string]any
	total     int
	instants  map[string]bool
}

func withinCost(operation *graphql.OperationContext) error {
	c := cost{variables: operation.Variables}
	c.add(operation.Operation.SelectionSet, 1, true)
	switch {
	case c.total > maxCost:
		return tooMuch("This request costs more than %d. Pages inside pages multiply: ask for smaller ones with first, or for fewer lists at once.", maxCost)
	case len(c.instants) > maxInstants:
		return tooMuch("A request can ask about at most %d instants with asOf.", maxInstants)
	}
	return nil
}

// add counts selections that may be resolved so many times. It stops once the limit is passed.
func (c *cost) add(selections ast.SelectionSet, times int, atRoot bool) {
	for _, selection := range selections {
		if c.total > maxCost {
			return
		}
		switch s := selection.(type) {
		case *ast.Field:
			c.add(s.SelectionSet, c.field(s, times, atRoot), false)
		case *ast.InlineFragment:
			c.add(s.SelectionSet, times, atRoot)
		case *ast.FragmentSpread:
			c.add(s.Definition.SelectionSet, times, atRoot)
		}
	}
}

// field returns how many times the fields under this one may be resolved.
func (c *cost) field(field *ast.Field, times int, atRoot bool) int {
	paged := field.Definition.Arguments.ForName("first")
	if atRoot && isSearch(field) {
		c.total += searchCost
	}
	if field.Name == "reach" || field.Name == "remainingAccess" {
		c.total += max(searchCost, times*outcomeCost)
	}
	size := 1
	if paged != nil {
		size = defaultPage
		if value, err := paged.DefaultValue.Value(nil); err == nil {
			size = wholeNumber(value, size)
		}
	}
	for _, argument := range field.Arguments {
		// A variable is sent once, but unpacked anew for each field that uses it.
		value, _ := argument.Value.Value(c.variables) // A bad one is refused when the field is resolved.
		c.total += times * (c.weigh(argument.Name, value) - 1)
		if argument.Name == "first" {
			size = wholeNumber(value, size)
		}
	}
	if paged == nil {
		return times
	}
	// A size out of range has its own refusal.
	times *= min(max(size, 1), maxPage)
	c.total += times
	return times
}

func wholeNumber(value any, otherwise int) int {
	switch value.(type) {
	case int, int64, json.Number, string:
		if number, err := graphql.UnmarshalInt(value); err == nil {
			return number
		}
	}
	return otherwise
}

func (c *cost) weigh(name string, value any) int {
	weight := 1
	switch v := value.(type) {
	case map[string]any:
		for name, inner := range v {
			weight += c.weigh(name, inner)
		}
	case []any:
		for _, inner := range v {
			weight += c.weigh("", inner)
		}
	case []map[string]any: // The validator's form of one object given for a list.
		for _, inner := range v {
			weight += c.weigh("", inner)
		}
	case string:
		weight += len(v) / bytesPerValue
	case json.Number:
		weight += len(v) / bytesPerValue
	case []string:
		for _, inner := range v {
			weight += c.weigh("", inner)
		}
	}
	if name == "asOf" && value != nil {
		if c.instants == nil {
			c.instants = map[string]bool{}
		}
		c.instants[fmt.Sprint(value)] = true
	}
	return weight
}
