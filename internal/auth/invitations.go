package auth

import (
	"cmp"
	"context"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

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
}

// Invite makes a link with which a person, or the operator, sets up an account or a new password.
// It replaces their earlier links. An administrator needs a confirmed case for it.
func (s *Service) Invite(ctx context.Context, by, identity graph.Actor) (link Invitation, err error) {
	err = s.update(ctx, "invite", by, identity, func(state site.State, change *graph.Change) error {
		caseID, err := s.warrant(ctx, view.For(state.World, by), identity)
		if err != nil {
			return err
		}
		if caseID != "" {
			change.Documents = append(change.Documents, spentCases.Put(caseID, "", true))
		}
		if _, err := s.end(ctx, change, identityOf(identity), func(c *credential) bool { return c.Kind == invitation }); err != nil {
			return err
		}
		if person := state.Graph.Vertex(identity.Person); person != nil && person.Kind == ontology.Patient {
			change.Documents = append(change.Documents, notify.To(person.ID, state, notify.Event{Kind: notify.Invited}))
		}
		code, err := s.issue(ctx, change, credential{Kind: invitation, Actor: identity, Until: s.clock().Add(invitationLength), Warranted: !by.Operator})
		link = Invitation{Path: "/#/welcome/" + code.Text, Until: code.Until}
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
	// Username is set if they have an account, whose password the invitation then replaces.
	Username string
}

// Invited looks at an invitation without using it up.
func (s *Service) Invited(ctx context.Context, code string) (Invited, error) {
	if _, err := s.site.Current(ctx); err != nil {
		return Invited{}, err
	}
	caller, err := s.Recognize(ctx, invitation, code)
	if fault.Is(err, fault.Unauthenticated) {
		return Invited{}, fault.New(fault.NotFound, "This link was used already or has run out. Ask for a new one.")
	} else if err != nil {
		return Invited{}, err
	}
	a, err := s.accountOf(ctx, caller.Actor)
	switch {
	case err != nil || a == nil:
		return Invited{Identity: caller.Actor}, err
	case caller.Warranted && len(a.Identities) > 1:
		return Invited{}, errSharedAccount
	}
	return Invited{Identity: caller.Actor, Username: a.Username}, nil
}

var errUsernameTaken = fault.New(fault.Conflict, "That user name is taken. If the account is yours, give its password to add this to it.")

// Accept uses up an invitation and signs in. It makes a new account, replaces the password of the
// invited person's account, or adds them to an account whose name and password are given.
func (s *Service) Accept(ctx context.Context, code, username, password string) (cookie Secret, err error) {
	invited, err := s.Invited(ctx, code)
	if err != nil {
		return cookie, err
	}
	if username = cmp.Or(invited.Username, strings.TrimSpace(username)); !validUsername(username) {
		return cookie, fault.New(fault.Invalid, "Choose a user name of 2 to %d characters, without spaces.", maxUsername)
	}
	hash, err := hashPassword(ctx, password)
	if err != nil {
		return cookie, err
	}
	key, identity := accountKey(username), invited.Identity
	joined, err := accounts.Get(ctx, s.site.Store, key)
	if err == nil && joined != nil && invited.Username == "" {
		if joined, err = s.verify(ctx, key, password); fault.Is(err, fault.Unauthenticated) {
			err = errUsernameTaken
		}
	}
	if err != nil {
		return cookie, err
	}
	err = s.update(ctx, "acceptInvitation", identity, identity, func(state site.State, change *graph.Change) error {
		if _, err := s.Invited(ctx, code); err != nil {
			return err
		}
		a, err := accounts.Get(ctx, s.site.Store, key)
		switch {
		case err != nil:
			return err
		case a == nil:
			a = &account{Username: username, Identities: []graph.Actor{identity}}
		case invited.Username != "":
			err = s.signOutEverywhere(ctx, change, a)
		case joined == nil || s.unchanged(ctx, key, joined) != nil:
			return errUsernameTaken
		default:
			a.Identities = append(a.Identities, identity)
			change.Documents = append(change.Documents, a.personas()...)
		}
		if err != nil {
			return err
		}
		a.Password = hash
		change.Documents = append(change.Documents,
			accounts.Put(key, "", *a), accountKeys.Put(identityOf(identity), "", key), credentials.Delete(keyOf(code)))
		cookie, err = s.issue(ctx, change, s.newSignIn(state.World, identity, key))
		return err
	})
	return cookie, err
}

func (s *Service) signOutEverywhere(ctx context.Context, change *graph.Change, a *account) error {
	for _, identity := range a.Identities {
		// A reset is also the way back in for someone who has lost their phone.
		change.Documents = append(change.Documents, secondFactors.Delete(identityOf(identity)))
		if _, err := s.end(ctx, change, identityOf(identity), func(c *credential) bool { return c.Kind == Cookie }); err != nil {
			return err
		}
	}
	return nil
}

// personas lets the rules treat the account's people as the one human that they are.
func (a *account) personas() (documents []graph.Document) {
	var people []string
	for _, identity := range a.Identities {
		if !identity.Operator {
			people = append(people, identity.Person)
		}
	}
	for _, person := range people {
		documents = append(documents, site.Personas.Put(person, "", people))
	}
	return documents
}

const maxUsername = 100

func validUsername(name string) bool {
	length := utf8.RuneCountInString(name)
	return length >= 2 && length <= maxUsername && !strings.ContainsFunc(name, func(r rune) bool { return unicode.IsSpace(r) || !unicode.IsGraphic(r) })
}
