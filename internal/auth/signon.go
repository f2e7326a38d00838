package auth

import (
	"cmp"
	"context"
	"errors"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/sso"
)

// The stages of a trip to the provider that the store knows of. They are kept among the credentials
// under the flow's key, so that they are cleared out with them.
const (
	// connecting: the account's password was given before the trip.
	connecting Kind = "connecting"
	// vouched: the provider has answered, and the second factor is still to come.
	vouched Kind = "vouched"
	// spent: the trip is over, even if the provider would redeem its code again.
	spent Kind = "spent"
)

var errNoProvider = fault.New(fault.NotFound, "Single sign-on is not set up on this server.")

// Trip is what a browser takes to the provider.
type Trip struct {
	Address string
	// Flow is for that browser alone to keep.
	Flow string
}

// BeginSignOn begins a sign-in through the provider, or with a code the acceptance of an invitation.
func (s *Service) BeginSignOn(ctx context.Context, redirect, invitationCode string) (Trip, error) {
	flow := sso.NewFlow(s.wall())
	if flow.Invitation = invitationCode; invitationCode != "" {
		if _, err := s.Invited(ctx, invitationCode); err != nil {
			return Trip{}, err
		}
	}
	return s.trip(ctx, flow, redirect)
}

// BeginConnecting begins to bind the caller's account to whoever then signs in at the provider.
func (s *Service) BeginConnecting(ctx context.Context, caller *Caller, redirect, password string) (Trip, error) {
	const act = "beginSingleSignOn"
	flow := sso.NewFlow(s.wall())
	flow.Connecting = true
	trip, err := s.trip(ctx, flow, redirect)
	if err != nil {
		return Trip{}, err
	}
	key, verified, err := s.confirmPassword(ctx, act, caller.Actor, password)
	if err != nil {
		return Trip{}, err
	}
	return trip, s.update(ctx, act, caller.Actor, caller.Actor, func(_ site.State, change *graph.Change) error {
		change.Documents = append(change.Documents, s.stage(flow, credential{Kind: connecting, Actor: caller.Actor, Account: key}))
		_, err := s.unchanged(ctx, key, verified)
		return err
	})
}

func (s *Service) trip(ctx context.Context, flow sso.Flow, redirect string) (Trip, error) {
	if s.Provider == nil {
		return Trip{}, errNoProvider
	}
	address, err := s.Provider.Address(ctx, flow, redirect)
	return Trip{Address: address, Flow: flow.String()}, err
}

// stage keeps its document as long as the flow holds, which is by the machine's clock.
func (s *Service) stage(flow sso.Flow, c credential) graph.Document {
	c.Until = flow.Until().Add(s.site.Behind())
	return credentials.Put(flow.Key(), identityOf(c.Actor), c)
}

// Return is what a browser comes back from the provider with.
type Return struct {
	sso.Answer
	Flow, Redirect, SecondFactor string
	// Caller is who is signed in there, if anyone is.
	Caller *Caller
}

// arrival is a flow whose subject the provider has vouched for.
type arrival struct {
	flow    sso.Flow
	subject sso.Subject
	// stage is what the store had for the flow, or the zero value.
	stage credential
}

// FinishSignOn does what a trip was begun for. The cookie is empty if that was to bind the caller's
// account. After ErrSecondFactorNeeded, or a wrong code, it can be called again with a code.
func (s *Service) FinishSignOn(ctx context.Context, r Return) (cookie Secret, err error) {
	at, err := s.arrive(ctx, r)
	switch {
	case err != nil:
		return cookie, err
	case at.flow.Connecting:
		return cookie, s.connect(ctx, at, r.Caller)
	case at.flow.Invitation != "":
		return s.acceptBySignOn(ctx, at, r.SecondFactor)
	}
	key, a, err := s.boundTo(ctx, at.subject)
	if err == nil && a == nil {
		err = cmp.Or(s.site.Record(ctx, graph.AuditEntry{Act: "signIn", Refused: true, Detail: bySignOn}), fault.New(fault.Forbidden,
			"No account here is connected to this sign-on. Open your invitation link, or connect it under Account security. An operator needs its id: %s", at.subject.ID))
	}
	if err == nil {
		err = s.secondStep(ctx, at, a, r.SecondFactor)
	}
	if err != nil {
		return cookie, err
	}
	return s.signInTo(ctx, key, a, func(change *graph.Change) (*account, error) {
		change.Audit[0].Detail = bySignOn
		nowKey, now, err := s.boundTo(ctx, at.subject)
		if err != nil || nowKey != key {
			return nil, cmp.Or(err, sso.ErrNoFlow)
		}
		return now, s.advance(ctx, change, at, credential{Kind: spent, Actor: now.Identities[0]})
	})
}

const bySignOn = "single sign-on"

func (s *Service) arrive(ctx context.Context, r Return) (at arrival, err error) {
	if s.Provider == nil {
		return at, errNoProvider
	}
	if at.flow, err = sso.ParseFlow(r.Flow, s.wall()); err != nil {
		return at, err
	}
	found, err := credentials.Get(ctx, s.site.Store, at.flow.Key())
	switch at.stage = *cmp.Or(found, &credential{}); {
	case err != nil:
		return at, err
	case at.stage.Kind == vouched:
		at.subject = *at.stage.Subject
		return at, nil
	case at.stage.Kind == spent, at.flow.Connecting != (at.stage.Kind == connecting):
		return at, sso.ErrNoFlow
	}
	err = s.guessCode(ctx, "sign-on", func() (err error) {
		at.subject, err = s.Provider.Identify(ctx, at.flow, r.Redirect, r.Answer, s.wall())
		if fault.Is(err, fault.Unauthenticated) {
			return cmp.Or(s.site.Record(ctx, graph.AuditEntry{Act: "signIn", Refused: true, Detail: bySignOn}), err)
		}
		return err
	})
	return at, err
}

// advance moves a flow on to its next stage, unless another request has moved it meanwhile.
func (s *Service) advance(ctx context.Context, change *graph.Change, at arrival, next credential) error {
	found, err := credentials.Get(ctx, s.site.Store, at.flow.Key())
	if err != nil || cmp.Or(found, &credential{}).Kind != at.stage.Kind {
		return cmp.Or(err, sso.ErrNoFlow)
	}
	change.Documents = append(change.Documents, s.stage(at.flow, next))
	return nil
}

// secondStep stores the provider's word before it asks for a code, since its answer is redeemed only once.
func (s *Service) secondStep(ctx context.Context, at arrival, a *account, code string) error {
	if at.stage.Kind == vouched {
		return s.passSecondFactor(ctx, a, code)
	}
	needed := s.passSecondFactor(ctx, a, "")
	if !errors.Is(needed, ErrSecondFactorNeeded) {
		return needed
	}
	_, err := s.site.Update(ctx, func(site.State) (*graph.Change, error) {
		change := &graph.Change{Actor: a.Identities[0]}
		return change, s.advance(ctx, change, at, credential{Kind: vouched, Actor: a.Identities[0], Subject: &at.subject})
	})
	return cmp.Or(err, needed)
}

func (s *Service) connect(ctx context.Context, at arrival, caller *Caller) error {
	if caller == nil || caller.Account != at.stage.Account {
		return fault.New(fault.Unauthenticated, "You were signed out meanwhile. Sign in, and connect single sign-on again.")
	}
	return s.update(ctx, "bindSingleSignOn", caller.Actor, caller.Actor, func(_ site.State, change *graph.Change) error {
		a, err := accounts.Get(ctx, s.site.Store, caller.Account)
		if err != nil || a == nil {
			return cmp.Or(err, errSignedOut)
		}
		if a.Subject != nil && *a.Subject != at.subject {
			return fault.New(fault.Conflict, "This account is connected to another sign-on. Disconnect that first.")
		}
		err = cmp.Or(s.StillValid(ctx, caller), s.advance(ctx, change, at, credential{Kind: spent, Actor: caller.Actor}), s.bindSubject(ctx, change, caller.Account, a, at.subject))
		change.Documents = append(change.Documents, accounts.Put(caller.Account, "", *a))
		return err
	})
}

// acceptBySignOn is Accept with the provider's word in place of a name and a password.
func (s *Service) acceptBySignOn(ctx context.Context, at arrival, code string) (Secret, error) {
	invited, err := s.Invited(ctx, at.flow.Invitation)
	if err != nil {
		return Secret{}, err
	}
	boundKey, bound, err := s.boundTo(ctx, at.subject)
	joining := bound != nil && !invited.HasAccount()
	if err == nil && joining {
		err = s.secondStep(ctx, at, bound, code)
	}
	if err != nil {
		return Secret{}, err
	}
	return s.accept(ctx, at.flow.Invitation, invited, func(change *graph.Change, own *account) (string, *account, error) {
		change.Audit[0].Act = "bindSingleSignOn"
		if err := s.advance(ctx, change, at, credential{Kind: spent, Actor: invited.Identity}); err != nil {
			return "", nil, err
		}
		if joining {
			key, a, err := s.boundTo(ctx, at.subject)
			if err != nil || key != boundKey {
				return "", nil, cmp.Or(err, sso.ErrNoFlow)
			}
			a.join(change, invited.Identity)
			return key, a, nil
		}
		key := namelessKey()
		own.Username, own.Password = "", passwordHash{}
		return key, own, s.bindSubject(ctx, change, key, own, at.subject)
	})
}
