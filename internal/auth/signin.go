package auth

import (
	"context"
	"slices"
	"strings"
	"time"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

// account is one human, who may be several people of the graph and the operator.
type account struct {
	Username   string        `json:"username"`
	Password   passwordHash  `json:"password"`
	Identities []graph.Actor `json:"identities"`
}

const (
	accounts site.Collection[account] = "accounts"
	// accountKeys holds the key of each identity's account.
	accountKeys site.Collection[string] = "accountKeys"
)

func accountKey(username string) string {
	return cases.Fold().String(norm.NFKC.String(strings.TrimSpace(username)))
}

var errWrongPassword = fault.New(fault.Unauthenticated, "The user name or the password is wrong.")

// verify takes as long for an unknown account as for a wrong password.
func (s *Service) verify(ctx context.Context, key, password string) (*account, error) {
	a, err := accounts.Get(ctx, s.site.Store, key)
	if err != nil {
		return nil, err
	}
	hash, entry := newPasswordHash(), graph.AuditEntry{Act: "signIn", Refused: true}
	if a != nil {
		hash, entry.Actor = a.Password, a.Identities[0]
	}
	if right, err := hash.matches(ctx, password); err != nil || right {
		return a, err
	}
	if err := s.site.Record(ctx, entry); err != nil {
		return nil, err
	}
	return nil, errWrongPassword
}

// SignIn checks a password and starts a browser sign-in, in the account's first role.
func (s *Service) SignIn(ctx context.Context, username, password string) (Secret, error) {
	key := accountKey(username)
	verified, err := s.verify(ctx, key, password)
	if err != nil {
		return Secret{}, err
	}
	identities, err := s.enabled(ctx, verified.Identities...)
	if err != nil {
		return Secret{}, err
	}
	return s.signInAs(ctx, append(identities, verified.Identities[0])[0], key, func() error { return s.unchanged(ctx, key, verified) })
}

// unchanged keeps a password that was reset while it was being checked from signing in.
func (s *Service) unchanged(ctx context.Context, key string, verified *account) error {
	a, err := accounts.Get(ctx, s.site.Store, key)
	if err == nil && (a == nil || !slices.Equal(a.Password.Key, verified.Password.Key)) {
		return errWrongPassword
	}
	return err
}

// SignInUnchecked starts a browser sign-in with no proof at all. It is for the demo alone.
func (s *Service) SignInUnchecked(ctx context.Context, identity graph.Actor) (Secret, error) {
	return s.signInAs(ctx, identity, "", func() error { return nil })
}

// SignInBearer starts the browser sign-in of someone who has just redeemed a visit pass.
func (s *Service) SignInBearer(ctx context.Context, bearer graph.Actor, length time.Duration) (cookie Secret, err error) {
	err = s.update(ctx, "signIn", bearer, bearer, func(state site.State, change *graph.Change) error {
		pass := state.PassOf(bearer.Person)
		if pass == nil {
			return errSignedOut
		}
		change.Audit[0].Patient, change.Audit[0].Detail = pass.Patient, pass.Bearer
		cookie, err = s.issue(ctx, change, credential{Kind: Cookie, Actor: bearer, Until: s.clock().Add(length)})
		return err
	})
	return cookie, err
}

func (s *Service) signInAs(ctx context.Context, identity graph.Actor, account string, stillTrue func() error) (cookie Secret, err error) {
	err = s.update(ctx, "signIn", identity, identity, func(state site.State, change *graph.Change) error {
		if err := stillTrue(); err != nil {
			return err
		}
		signIn := s.newSignIn(state.World, identity, account)
		change.Audit[0].Actor = signIn.Actor
		cookie, err = s.issue(ctx, change, signIn)
		return err
	})
	return cookie, err
}

func (s *Service) newSignIn(w access.World, identity graph.Actor, account string) credential {
	return credential{Kind: Cookie, Actor: rolesOf(w, identity)[0], Account: account, Until: s.clock().Add(signInLength)}
}

// noRole is the role of a browser sign-in by staff who held none. It matches no position, where an
// empty one would match all that they are given later.
const noRole = "-"

// rolesOf returns the one or more ways in which an identity can act.
func rolesOf(w access.World, identity graph.Actor) (actors []graph.Actor) {
	for _, position := range w.Positions(identity) {
		actors = append(actors, position.Actor(identity.Person))
	}
	if person := w.Graph.Vertex(identity.Person); actors == nil && person != nil && person.Kind == ontology.Staff {
		identity.Role = noRole
	}
	if actors == nil {
		return []graph.Actor{identity}
	}
	return actors
}

// Choices returns each person and role that a signed-in caller may act as.
func (s *Service) Choices(ctx context.Context, w access.World, caller *Caller) (actors []graph.Actor, err error) {
	identities := []graph.Actor{{Operator: caller.Actor.Operator, Person: caller.Actor.Person}}
	if caller.Account != "" {
		a, err := accounts.Get(ctx, s.site.Store, caller.Account)
		if err != nil || a == nil {
			return nil, err
		}
		if identities, err = s.enabled(ctx, a.Identities...); err != nil {
			return nil, err
		}
	}
	for _, identity := range identities {
		actors = append(actors, rolesOf(w, identity)...)
	}
	return actors, nil
}

// ActAs replaces a browser sign-in by one as another of its choices, which ends at the same time.
func (s *Service) ActAs(ctx context.Context, caller *Caller, actor graph.Actor) (cookie Secret, err error) {
	err = s.update(ctx, "signIn", caller.Actor, caller.Actor, func(state site.State, change *graph.Change) error {
		if _, err := s.lookUp(ctx, Cookie, caller.key); err != nil {
			return err
		}
		choices, err := s.Choices(ctx, state.World, caller)
		if err != nil {
			return err
		}
		if !slices.Contains(choices, actor) {
			return fault.New(fault.Forbidden, "This account cannot act as that person or in that role.")
		}
		change.Audit[0].Actor, change.Documents = actor, append(change.Documents, credentials.Delete(caller.key))
		cookie, err = s.issue(ctx, change, credential{Kind: Cookie, Actor: actor, Account: caller.Account, Until: caller.Until})
		return err
	})
	return cookie, err
}

// SignOut ends the caller's credential.
func (s *Service) SignOut(ctx context.Context, caller *Caller) error {
	return s.update(ctx, "signOut", caller.Actor, caller.Actor, func(_ site.State, change *graph.Change) error {
		change.Documents = append(change.Documents, credentials.Delete(caller.key))
		return nil
	})
}
