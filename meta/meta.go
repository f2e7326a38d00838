// Package meta vets changes against Cedar meta-policies: the rules on who may change what.
//
// Cedar skips a policy that fails to evaluate and treats a missing entity as false. Either could
// turn a forbid into an allow, so here either one refuses the change.
package meta

import (
	"cmp"
	_ "embed"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/cedar-policy/cedar-go"
	"github.com/cedar-policy/cedar-go/types"
)

//go:embed shipped.cedar
var shippedSource string

// Policies is a set of policies that has passed validation. It never changes and is safe to share.
type Policies struct {
	source string
	set    *cedar.PolicySet
}

// Policy names a policy and gives its rule in plain words.
type Policy struct{ ID, Sentence string }

// Shipped returns the policies that a site starts with.
func Shipped() *Policies { return shipped() }

var shipped = sync.OnceValue(func() *Policies {
	policies, err := Parse(shippedSource)
	if err != nil {
		panic(err)
	}
	return policies
})

// Parse reads policies and validates them against the schema. Each needs an @id of its own and a
// @sentence. An error names the line and column.
func Parse(source string) (*Policies, error) {
	list, err := cedar.NewPolicyListFromBytes("policies", []byte(source))
	if err != nil {
		return nil, err
	}
	policies := &Policies{source: source, set: cedar.NewPolicySet()}
	var problems []error
	for _, policy := range list {
		about := describe(policy)
		switch {
		case about.ID == "" || about.Sentence == "":
			err = errors.New(`a policy needs an @id("...") and a @sentence("...")`)
		case !policies.set.Add(cedar.PolicyID(about.ID), policy):
			err = fmt.Errorf("the id %q is used twice", about.ID)
		default:
			err = validatePolicy(about.ID, policy)
		}
		if err != nil {
			problems = append(problems, fmt.Errorf("line %d, column %d: %w", policy.Position().Line, policy.Position().Column, err))
		}
	}
	if len(problems) > 0 {
		return nil, errors.Join(problems...)
	}
	return policies, nil
}

func describe(policy *cedar.Policy) Policy {
	annotations := policy.Annotations()
	return Policy{ID: string(annotations["id"]), Sentence: string(annotations["sentence"])}
}

// Attributes describes an entity of the schema. A value is a string, bool, int, time.Duration,
// []string or Attributes.
type Attributes map[string]any

// Request is one act to vet, in the terms of schema.cedarschema.
type Request struct {
	Action string
	Actor  Attributes
	// Type is the entity type of the Resource.
	Type     string
	Resource Attributes
}

// Vet returns the policies that refuse the request, by id; none means that it passes. It must be
// permitted by one of the sets and forbidden by none. An error, which means that the request does
// not fit the schema, is a refusal too.
func Vet(request Request, sets ...*Policies) ([]Policy, error) {
	question, entities, err := request.cedar()
	if err != nil {
		return nil, fmt.Errorf("vet %s: %w", request.Action, err)
	}
	var refusals []Policy
	permitted := false
	for _, policies := range sets {
		known := &strictEntities{EntityMap: entities}
		decision, diagnostic := cedar.Authorize(policies.set, known, question)
		permitted = permitted || decision == cedar.Allow
		if decision == cedar.Deny {
			for _, reason := range diagnostic.Reasons {
				refusals = append(refusals, describe(policies.set.Get(reason.PolicyID)))
			}
		}
		for _, failure := range diagnostic.Errors {
			refusals = append(refusals, Policy{ID: string(failure.PolicyID), Sentence: unevaluated})
		}
		if known.missed {
			refusals = append(refusals, Policy{ID: "unknown-entity", Sentence: unevaluated})
		}
	}
	if !permitted && len(refusals) == 0 {
		return []Policy{{ID: "no-permit", Sentence: "No policy allows this change."}}, nil
	}
	slices.SortFunc(refusals, func(a, b Policy) int { return cmp.Compare(a.ID, b.ID) })
	return refusals, nil
}

const unevaluated = "A policy could not be evaluated, so the change is refused. Tell an administrator."

// strictEntities notes when a policy asks for an entity that was not loaded.
type strictEntities struct {
	types.EntityMap
	missed bool
}

func (e *strictEntities) Get(uid types.EntityUID) (types.Entity, bool) {
	entity, found := e.EntityMap.Get(uid)
	e.missed = e.missed || !found
	return entity, found
}
