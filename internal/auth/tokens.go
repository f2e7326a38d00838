package auth

import (
	"context"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

var operator = graph.Actor{Operator: true}

// IssueToken makes an API token, as the operator. A token for staff that names no role acts in
// any one of their roles at a time.
func (s *Service) IssueToken(ctx context.Context, actor graph.Actor, length time.Duration) (token Secret, err error) {
	if length <= 0 {
		return token, fault.New(fault.Invalid, "A token must be valid for some time.")
	}
	err = s.update(ctx, "issueToken", operator, actor, func(state site.State, change *graph.Change) error {
		bound, err := bind(state.World, actor)
		if err == nil {
			token, err = s.issue(ctx, change, credential{Kind: Token, Actor: bound, Until: s.clock().Add(length)})
		}
		return err
	})
	return token, err
}

// RevokeTokens ends all API tokens of a person or of the operator, and returns how many there were.
func (s *Service) RevokeTokens(ctx context.Context, actor graph.Actor) (count int, err error) {
	err = s.update(ctx, "revokeTokens", operator, actor, func(state site.State, change *graph.Change) error {
		actor.Person = state.Resolve(actor.Person)
		if _, err := bind(state.World, graph.Actor{Operator: actor.Operator, Person: actor.Person}); err != nil {
			return err
		}
		count, err = s.end(ctx, change, identityOf(actor), func(c *credential) bool { return c.Kind == Token })
		return err
	})
	return count, err
}

// bind checks that an actor exists and holds the role they name, and pins the position if only one fits.
func bind(w access.World, actor graph.Actor) (graph.Actor, error) {
	if actor.Operator {
		return operator, nil
	}
	person := w.Graph.Vertex(w.Resolve(actor.Person))
	if person == nil || !person.Kind.IsPerson() || graph.AnyExternal(person.ID) {
		return actor, fault.New(fault.NotFound, "There is no person with the id %q.", actor.Person)
	}
	if actor.Institution == "" && (actor.Role == "" || actor.Role == string(ontology.Patient) && person.Kind != ontology.Staff) {
		return graph.Actor{Person: person.ID}, nil
	}
	switch positions := w.Positions(actor); len(positions) {
	case 0:
		return actor, fault.New(fault.Invalid, "%s does not hold that role at that institution now.", person.Name)
	case 1:
		return positions[0].Actor(person.ID), nil
	}
	return actor, nil
}
