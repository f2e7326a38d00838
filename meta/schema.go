package meta

import (
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/cedar-policy/cedar-go"
	"github.com/cedar-policy/cedar-go/types"
	"github.com/cedar-policy/cedar-go/x/exp/ast"
	"github.com/cedar-policy/cedar-go/x/exp/schema"
	"github.com/cedar-policy/cedar-go/x/exp/schema/resolved"
	"github.com/cedar-policy/cedar-go/x/exp/schema/validate"
)

// cedar-go's validator is experimental, so no other file imports it.

//go:embed schema.cedarschema
var schemaSource []byte

var resolvedSchema = sync.OnceValue(func() *resolved.Schema {
	var parsed schema.Schema
	if err := parsed.UnmarshalCedar(schemaSource); err != nil {
		panic(err)
	}
	result, err := parsed.Resolve()
	if err != nil {
		panic(err)
	}
	return result
})

var validator = sync.OnceValue(func() *validate.Validator { return validate.New(resolvedSchema()) })

func validatePolicy(policy *cedar.Policy) []error {
	err := validator().Policy("", (*ast.Policy)(policy.AST()))
	if joined, several := err.(interface{ Unwrap() []error }); several {
		return joined.Unwrap()
	} else if err != nil {
		return []error{err}
	}
	return nil
}

// actions returns a request for each action of the schema, by name.
var actions = sync.OnceValue(func() (requests []types.Request) {
	for uid, action := range resolvedSchema().Actions {
		requests = append(requests, Request{Action: string(uid.ID), Type: string(action.AppliesTo.Resources[0])}.question())
	}
	slices.SortFunc(requests, func(a, b types.Request) int { return cmp.Compare(a.Action.ID, b.Action.ID) })
	return requests
})

func (r Request) question() types.Request {
	return types.Request{
		Principal: types.NewEntityUID("Actor", "this"),
		Action:    types.NewEntityUID("Action", types.String(r.Action)),
		Resource:  types.NewEntityUID(types.EntityType(r.Type), "this"),
	}
}

func (r Request) cedar() (types.Request, types.EntityMap, error) {
	actor, actorErr := r.Actor.record()
	resource, resourceErr := r.Resource.record()
	request := r.question()
	entities := types.EntityMap{
		request.Principal: {UID: request.Principal, Attributes: actor},
		request.Action:    {UID: request.Action},
		request.Resource:  {UID: request.Resource, Attributes: resource},
	}
	return request, entities, errors.Join(actorErr, resourceErr, validator().Request(request),
		validator().Entity(entities[request.Principal]), validator().Entity(entities[request.Resource]))
}

func (a Attributes) record() (types.Record, error) {
	values := make(types.RecordMap, len(a))
	for name, attribute := range a {
		value, err := cedarValue(attribute)
		if err != nil {
			return types.Record{}, fmt.Errorf("%s: %w", name, err)
		}
		values[types.String(name)] = value
	}
	return types.NewRecord(values), nil
}

func cedarValue(attribute any) (types.Value, error) {
	switch v := attribute.(type) {
	case string:
		return types.String(v), nil
	case bool:
		return types.Boolean(v), nil
	case int:
		return types.Long(v), nil
	case time.Duration:
		return types.NewDuration(v), nil
	case Attributes:
		return v.record()
	case []string:
		members := make([]types.Value, len(v))
		for i, member := range v {
			members[i] = types.String(member)
		}
		return types.NewSet(members...), nil
	}
	return nil, fmt.Errorf("a %T is no Cedar value", attribute)
}
