package auth

import (
	"cmp"
	"context"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

const invitationLength = 7 * 24 * time.Hour

// Invitation is a one-time link. The code is in the fragment, which browsers keep out of logs.
type Invitation struct {
	Path  string
	Until time.Time
	// Resets is set if the person has an account, whose ways in the link replaces.
	Resets bool
}

// Invite makes a link with which a person, or the operator, sets up an account or a new password.
// It replaces their earlier links. An administrator needs a confirmed case for it.
func (s *Service) Invite(ctx context.Context, by, identity graph.Actor) (Invitation, error) {
	return s.invite(ctx, by, identity, true)
}

// InviteNewcomer is Invite, but refuses someone who has an account.
func (s *Service) InviteNewcomer(ctx context.Context, by, identity graph.Actor) (Invitation, error) {
	return s.invite(ctx, by, identity, false)
}

func (s *Service) invite(ctx context.Context, by, identity graph.Actor, mayReset bool) (link Invitation, err error) {
	err = s.update(ctx, "invite", by, identity, func(state site.State, change *graph.Change) error {
		identity.Person = state.Resolve(identity.Person)
		caseID, err := s.warrant(ctx, view.For(state.World, by), identity)
		if err != nil {
			return err
		}
		_, existing, err := s.accountOf(ctx, identity)
		if err != nil {
			return err
		}
		resets := existing != nil
		if resets && !mayReset {
			return fault.New(fault.Conflict, "This person has an account already. A new link would reset it.")
		} else if resets {
			change.Audit[0].Value = view.ResetsAccount
		}
		if caseID != "" {
			change.Documents = append(change.Documents, spentCases.Put(caseID, "", true))
		}
		if _, err := s.end(ctx, change, identityOf(identity), func(c *credential) bool { return c.Kind == invitation }); err != nil {
			return err
		}
		if person := state.Graph.Vertex(identity.Person); person != nil && resets {
			change.Documents = append(change.Documents, notify.To(person.ID, state, notify.Event{Kind: notify.ResetOffered}))
		} else if person != nil && person.Kind == ontology.Patient {
			change.Documents = append(change.Documents, notify.To(person.ID, state, notify.Event{Kind: notify.Invited}))
		}
		code, err := s.issue(ctx, change, credential{Kind: invitation, Actor: identity, Until: s.clock().Add(invitationLength), Warranted: !by.Operator})
		link = Invitation{Path: "/#/welcome/" + code.Text, Until: code.Until, Resets: resets}
		return err
	})
	return link, err
}

// HasOperator reports whether anyone has set up the operator's account.
func (s *Service) HasOperator(ctx context.Context) (bool, error) {
	key, err := accountKeys.Get(ctx, s.site.Store, identityOf(operator))
	return key != nil, err
}

// Invited is whom an invitation is for.
type Invited struct {
	Identity graph.Actor
	// Username is set if they have an account with a password.
	Username string

	account string
}

// HasAccount reports whether the invitation replaces the ways into an account, rather than making one.
func (i Invited) HasAccount() bool { return i.account != "" }

// Invited looks at an invitation without using it up.
func (s *Service) Invited(ctx context.Context, code string) (invited Invited, err error) {
	err = s.guessCode(ctx, "invitation", func() (err error) {
		if _, err = s.site.Current(ctx); err == nil {
			invited, _, err = s.invited(ctx, code)
		}
		return err
	})
	return invited, err
}

func (s *Service) invited(ctx context.Context, code string) (Invited, *account, error) {
	caller, err := s.Recognize(ctx, invitation, code)
	if fault.Is(err, fault.Unauthenticated) {
		return Invited{}, nil, fault.New(fault.NotFound, "This link was used already or has run out. Ask for a new one.")
	} else if err != nil {
		return Invited{}, nil, err
	}
	key, a, err := s.accountOf(ctx, caller.Actor)
	switch {
	case err != nil || a == nil:
		return Invited{Identity: caller.Actor}, nil, err
	case caller.Warranted && len(a.Identities) > 1:
		return Invited{}, nil, errSharedAccount
	}
	return Invited{Identity: caller.Actor, Username: a.Username, account: key}, a, nil
}

var errUsernameTaken = fault.New(fault.Conflict, "That user name is taken. If the account is yours, give its password to add this to it.")

// Accept uses up an invitation and signs in. It makes a new account, gives the invited person's
// account a new password, or adds them to the account that the proof is for.
func (s *Service) Accept(ctx context.Context, code string, proof Proof) (Secret, error) {
	invited, err := s.Invited(ctx, code)
	if err != nil {
		return Secret{}, err
	}
	username := cmp.Or(invited.Username, strings.TrimSpace(proof.Username))
	if !validUsername(username) {
		return Secret{}, fault.New(fault.Invalid, "Choose a user name of 2 to %d characters, without spaces.", maxUsername)
	}
	key := accountKey(username)
	other, err := accounts.Get(ctx, s.site.Store, key)
	switch err = cmp.Or(err, validPassword(proof.Password)); {
	case err != nil:
		return Secret{}, err
	case other != nil && !invited.HasAccount():
		return s.acceptInto(ctx, code, invited, key, proof)
	case other != nil && key != invited.account:
		return Secret{}, fault.New(fault.Conflict, "That user name is taken.")
	}
	hash, err := hashPassword(ctx, proof.Password)
	if err != nil {
		return Secret{}, err
	}
	return s.accept(ctx, code, invited, func(change *graph.Change, own *account) (string, *account, error) {
		if other, err := accounts.Get(ctx, s.site.Store, key); err != nil || other != nil && key != invited.account {
			return "", nil, cmp.Or(err, errUsernameTaken)
		}
		own.Username, own.Password = username, hash
		own.unbind(change)
		return key, own, nil
	})
}

func (s *Service) acceptInto(ctx context.Context, code string, invited Invited, key string, proof Proof) (Secret, error) {
	verified, err := s.verify(ctx, key, proof.Password)
	if fault.Is(err, fault.Unauthenticated) {
		return Secret{}, errUsernameTaken
	} else if err == nil {
		err = s.passSecondFactor(ctx, verified, proof.SecondFactor)
	}
	if err != nil {
		return Secret{}, err
	}
	return s.accept(ctx, code, invited, func(change *graph.Change, _ *account) (string, *account, error) {
		a, err := s.unchanged(ctx, key, verified)
		if err == nil {
			a.join(change, invited.Identity)
		}
		return key, a, err
	})
}

// accept uses up an invitation, and signs in to the account that settle makes of the invited
// person's own. Theirs is first cleared of all that an intruder could have left in it.
func (s *Service) accept(ctx context.Context, code string, invited Invited, settle func(*graph.Change, *account) (string, *account, error)) (cookie Secret, err error) {
	identity := invited.Identity
	err = s.update(ctx, "acceptInvitation", identity, identity, func(state site.State, change *graph.Change) error {
		now, own, err := s.invited(ctx, code)
		switch {
		case err != nil:
			return err
		case now != invited:
			return fault.New(fault.Conflict, "The account has changed meanwhile. Open the link again.")
		case own == nil:
			own = &account{Identities: []graph.Actor{identity}}
		default:
			// This is also the way back in for someone who has lost their phone.
			dropFactors(change, own.Identities...)
			own.Browsers = nil
			if err := s.signOutEverywhere(ctx, change, own, nil); err != nil {
				return err
			}
		}
		key, a, err := settle(change, own)
		if err != nil {
			return err
		}
		if invited.HasAccount() && key != invited.account {
			change.Documents = append(change.Documents, accounts.Delete(invited.account))
		}
		for _, member := range a.Identities {
			change.Documents = append(change.Documents, accountKeys.Put(identityOf(member), "", key))
		}
		change.Documents = append(change.Documents, credentials.Delete(keyOf(code)))
		cookie, err = s.admit(ctx, change, key, a, s.newSignIn(state.World, identity, key))
		return err
	})
	return cookie, err
}
