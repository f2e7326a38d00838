package resolvers

import (
	"github.com/vektah/gqlparser/v2/ast"

	"github.com/wardmesh/wardmesh/internal/fault"
)

// The standard introspection query is 15 deep in its newest form.
const maxDepth, maxFields = 20, 5000

// withinLimits counts fields with fragments spread out, and stops as soon as there are too many.
func withinLimits(selections ast.SelectionSet) error {
	fields := 0
	var walk func(ast.SelectionSet, int) bool
	walk = func(selections ast.SelectionSet, depth int) bool {
		for _, selection := range selections {
			var inner ast.SelectionSet
			innerDepth := depth
			switch s := selection.(type) {
			case *ast.Field:
				inner, innerDepth = s.SelectionSet, depth+1
			case *ast.InlineFragment:
				inner = s.SelectionSet
			case *ast.FragmentSpread:
				inner = s.Definition.SelectionSet
			}
			if fields++; fields > maxFields || innerDepth > maxDepth || !walk(inner, innerDepth) {
				return false
			}
		}
		return true
	}
	if !walk(selections, 0) {
		return fault.New(fault.LimitExceeded, "A request can be at most %d levels deep and have at most %d fields.", maxDepth, maxFields)
	}
	return nil
}
