package auth

import (
	"cmp"
	"context"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// ServiceAccount is another system that acts for one institution.
type ServiceAccount struct {
	Name        string   `json:"name"`
	Institution string   `json:"institution"`
	Scopes      []string `json:"scopes"`
	// Expiries has the end of each token that is still valid, the latest first. It is not stored.
	Expiries []time.Time `json:"-"`
}

// serviceAccounts are keyed by name. All have one owner, since documents are listed by owner.
const (
	serviceAccounts site.Collection[ServiceAccount] = "serviceAccounts"
	allServices                                     = "site"
	maxTokenLength                                  = 730 * 24 * time.Hour
)

var serviceName = regexp.MustCompile(`^[a-z0-9][a-z0-9-]{0,62}$`)

func (a *ServiceAccount) actor() graph.Actor {
	return graph.Actor{Person: graph.ServicePrefix + a.Name, Institution: a.Institution, Scopes: strings.Join(a.Scopes, " ")}
}

// An administrator with a service account could do by it what they may not do for themselves.
var errOperatorsServices = fault.New(fault.Forbidden, "Only the operator manages service accounts.")

// ServiceAccounts returns them all by name, to the operator.
func (s *Service) ServiceAccounts(ctx context.Context, by graph.Actor) (found []*ServiceAccount, err error) {
	if !by.Operator {
		return nil, errOperatorsServices
	}
	all, err := serviceAccounts.Owned(ctx, s.site.Store, allServices)
	for _, a := range all {
		tokens, err := s.owned(ctx, identityOf(a.actor()))
		if err != nil {
			return nil, err
		}
		for _, token := range tokens {
			if s.clock().Before(token.Until) {
				a.Expiries = append(a.Expiries, token.Until)
			}
		}
		slices.SortFunc(a.Expiries, func(a, b time.Time) int { return b.Compare(a) })
		found = append(found, a)
	}
	slices.SortFunc(found, func(a, b *ServiceAccount) int { return cmp.Compare(a.Name, b.Name) })
	return found, err
}

// AddServiceAccount returns its first token.
func (s *Service) AddServiceAccount(ctx context.Context, by graph.Actor, a ServiceAccount, length time.Duration) (token Secret, err error) {
	err = s.updateService(ctx, "addServiceAccount", by, a.Name, func(state site.State, change *graph.Change, old *ServiceAccount) error {
		a.Scopes = slices.Compact(slices.Sorted(slices.Values(a.Scopes)))
		_, err := view.For(state.World, by).Institution(a.Institution)
		for _, scope := range a.Scopes {
			err = cmp.Or(err, view.Known("scope", scope, view.Scopes))
		}
		switch {
		case err != nil:
			return err
		case !serviceName.MatchString(a.Name):
			return fault.New(fault.Invalid, "A service account's name has up to 63 small letters, digits and hyphens, such as northgate-ehr.")
		case len(a.Scopes) == 0:
			return fault.New(fault.Invalid, "Give at least one scope: %s.", strings.Join(view.Scopes, ", "))
		case old != nil:
			return fault.New(fault.Conflict, "There is a service account of that name already.")
		}
		change.Audit[0].Subject = a.Institution
		change.Documents = append(change.Documents, serviceAccounts.Put(a.Name, allServices, a))
		token, err = s.issueFor(ctx, change, &a, length)
		return err
	})
	return token, err
}

func (s *Service) issueFor(ctx context.Context, change *graph.Change, a *ServiceAccount, length time.Duration) (Secret, error) {
	if length <= 0 || length > maxTokenLength {
		return Secret{}, fault.New(fault.Invalid, "A service account's token lasts from 1 to 730 days.")
	}
	return s.issue(ctx, change, credential{Kind: Token, Actor: a.actor(), Until: s.clock().Add(length)})
}

// RotateServiceAccount returns a new token. The earlier ones work for at most the overlap.
func (s *Service) RotateServiceAccount(ctx context.Context, by graph.Actor, name string, length, overlap time.Duration) (token Secret, err error) {
	err = s.updateService(ctx, "rotateServiceAccount", by, name, func(_ site.State, change *graph.Change, a *ServiceAccount) error {
		if a == nil {
			return fault.Missing("service account")
		} else if overlap < 0 {
			return fault.New(fault.Invalid, "The overlap cannot be negative.")
		}
		identity, end := identityOf(a.actor()), s.clock().Add(overlap)
		earlier, err := s.owned(ctx, identity)
		if err != nil {
			return err
		}
		for key, old := range earlier {
			if old.Until.After(end) {
				old.Until, old.Written = end, s.site.Now()
				change.Documents = append(change.Documents, credentials.Put(key, identity, *old))
			}
		}
		token, err = s.issueFor(ctx, change, a, length)
		return err
	})
	return token, err
}

// RemoveServiceAccount ends its tokens too.
func (s *Service) RemoveServiceAccount(ctx context.Context, by graph.Actor, name string) error {
	return s.updateService(ctx, "removeServiceAccount", by, name, func(_ site.State, change *graph.Change, a *ServiceAccount) error {
		if a == nil {
			return fault.Missing("service account")
		}
		change.Documents = append(change.Documents, serviceAccounts.Delete(name))
		_, err := s.end(ctx, change, identityOf(a.actor()), func(*credential) bool { return true })
		return err
	})
}

func (s *Service) updateService(ctx context.Context, act string, by graph.Actor, name string, fill func(site.State, *graph.Change, *ServiceAccount) error) error {
	return s.update(ctx, act, by, by, func(state site.State, change *graph.Change) error {
		if !by.Operator {
			return errOperatorsServices
		}
		old, err := serviceAccounts.Get(ctx, s.site.Store, name)
		if change.Audit[0].Detail = name; err != nil {
			return err
		} else if old != nil {
			change.Audit[0].Subject = old.Institution
		}
		return fill(state, change, old)
	})
}
