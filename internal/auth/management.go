package auth

import (
	"cmp"
	"context"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

const (
	// disabled holds, by identity, who disabled it.
	disabled site.Collection[graph.Actor] = "disabled"
	// spentCases holds the confirmed cases that have had their one invitation.
	spentCases site.Collection[bool] = "spentCases"
)

// Status is what those who manage an account are told about it.
type Status struct {
	// Exists is set once the person has set up an account, which an invitation then resets.
	Exists bool
	// Username is empty while there is no account with a password.
	Username     string
	SingleSignOn bool
	Disabled     bool
	// MayInvite is set if the viewer can make an invitation now.
	MayInvite bool
}

// managed returns the person with that id, if the viewer manages their account.
func managed(v *view.Viewer, id string) (*graph.Vertex, error) {
	person := v.Vertex(id)
	if person == nil || !person.Kind.IsPerson() {
		return nil, fault.Missing("person")
	}
	if graph.AnyExternal(id) {
		return nil, fault.New(fault.Forbidden, "People of a partner site sign in there, and have no account here.")
	}
	if !v.ManagesAccountOf(person) {
		return nil, fault.New(fault.Forbidden, "Only the operator, or an administrator of this person's own institution, manages their account.")
	}
	return person, nil
}

// Status returns the state of a person's account, or nil if the viewer does not manage it.
func (s *Service) Status(ctx context.Context, v *view.Viewer, id string) (*Status, error) {
	if person, _ := managed(v, id); person == nil {
		return nil, nil
	}
	identity := graph.Actor{Person: id}
	_, a, err := s.accountOf(ctx, identity)
	if err != nil {
		return nil, err
	}
	by, err := disabled.Get(ctx, s.site.Store, identityOf(identity))
	if err != nil {
		return nil, err
	}
	_, refusal := s.warrant(ctx, v, identity)
	exists := a != nil
	a = cmp.Or(a, &account{})
	return &Status{Exists: exists, Username: a.Username, SingleSignOn: a.Subject != nil, Disabled: by != nil, MayInvite: refusal == nil && by == nil}, nil
}

// warrant returns the confirmed case on which an administrator may invite someone. Whoever holds an
// invitation can become that person, so nobody but the operator makes one alone.
func (s *Service) warrant(ctx context.Context, v *view.Viewer, identity graph.Actor) (caseID string, err error) {
	if v.Actor.Operator && identity.Operator {
		return "", nil
	}
	person, err := managed(v, identity.Person)
	if err != nil || v.Actor.Operator {
		return "", err
	}
	switch _, a, err := s.accountOf(ctx, identity); {
	case err != nil:
		return "", err
	case a != nil && len(a.Identities) > 1:
		return "", errSharedAccount
	case a != nil && v.IsOwnRelative(person):
		// With a reset, the patient could lock the relative out and act in their name.
		return "", fault.New(fault.Forbidden, "%s has an account already. If they cannot sign in, the operator of this site can reset it.", person.Name)
	case v.IsOwnRelative(person):
		return "", nil // All that this relative has is the patient's to give.
	}
	for _, c := range person.Cases {
		if c.Kind != graph.AccountInvite || c.Opener.Person != v.Actor.Person || c.Settlement == nil || !c.Settlement.Accepted || c.Over(v.Now) {
			continue
		}
		if spent, err := spentCases.Get(ctx, s.site.Store, c.ID); err != nil || spent == nil {
			return c.ID, err
		}
	}
	return "", fault.New(fault.Forbidden, "An invitation needs a second person. Propose it, and ask another administrator or a privacy officer to confirm.")
}

var errSharedAccount = fault.New(fault.Forbidden, "This account also signs in as someone else, so only the operator can reset it.")

// SetDisabled stops a person from signing in and ends their sign-ins, tokens and links, or lets them in again.
func (s *Service) SetDisabled(ctx context.Context, by graph.Actor, id string, off bool) (person *view.Node, err error) {
	identity, act := graph.Actor{Person: id}, map[bool]string{false: "enableAccount", true: "disableAccount"}[off]
	err = s.update(ctx, act, by, identity, func(state site.State, change *graph.Change) error {
		v := view.For(state.World, by)
		id = v.Resolve(id)
		identity.Person = id
		if _, err := managed(v, id); err != nil {
			return err
		}
		person = v.Node(id)
		if id == by.Person {
			return fault.New(fault.Forbidden, "You cannot disable your own account.")
		}
		earlier, err := disabled.Get(ctx, s.site.Store, identityOf(identity))
		switch {
		case err != nil:
			return err
		case earlier != nil && earlier.Operator && !by.Operator:
			return fault.New(fault.Forbidden, "The operator disabled this account, and only the operator can change that.")
		case !off:
			change.Documents = append(change.Documents, disabled.Delete(identityOf(identity)))
			return nil
		}
		change.Documents = append(change.Documents, disabled.Put(identityOf(identity), "", by))
		_, err = s.end(ctx, change, identityOf(identity), func(*credential) bool { return true })
		return err
	})
	return person, err
}

// enabled returns those of some identities that are not disabled, and are not gone.
func (s *Service) enabled(ctx context.Context, identities ...graph.Actor) (kept []graph.Actor, err error) {
	for _, identity := range identities {
		by, err := disabled.Get(ctx, s.site.Store, identityOf(identity))
		if err != nil {
			return nil, err
		}
		if by == nil && !s.isGone(identity) {
			kept = append(kept, identity)
		}
	}
	return kept, nil
}

// isGone holds for someone who has died, or was removed as a mistake.
func (s *Service) isGone(identity graph.Actor) bool {
	person := s.site.LastGraph().Vertex(identity.Person)
	return person != nil && (person.Death != nil || person.Removed)
}

var errDisabled = fault.New(fault.Forbidden, "This account is disabled. Ask an administrator.")
