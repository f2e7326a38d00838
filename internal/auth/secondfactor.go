package auth

import (
	"cmp"
	"context"
	"crypto/subtle"
	"strings"
	"time"

	"github.com/pquerna/otp"
	"github.com/pquerna/otp/totp"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
)

// secondFactor is an account's TOTP (RFC 6238) state. The secret has to be kept as it is.
type secondFactor struct {
	Secret string `json:"secret,omitempty"`
	// Recovery has the hashes of the recovery codes that are left.
	Recovery []string `json:"recovery,omitempty"`
	// Pending and PendingRecovery replace those once a code from Pending has been given.
	Pending         string   `json:"pending,omitempty"`
	PendingRecovery []string `json:"pendingRecovery,omitempty"`
	// LastStep is the time step of the last code that was accepted, which is not accepted again.
	LastStep    int64     `json:"lastStep,omitempty"`
	Failures    int       `json:"failures,omitempty"`
	LockedUntil time.Time `json:"lockedUntil,omitzero"`

	// holders are the identities that share it. It is stored under the first.
	holders []graph.Actor
}

// secondFactors are keyed by identity, since someone with only a token has no account.
const secondFactors site.Collection[secondFactor] = "secondFactors"

const (
	stepSeconds = 30
	maxFailures = 5
	lockLength  = 15 * time.Minute
)

// factorOf returns the one factor of an actor's account, which is empty if none is set up.
func (s *Service) factorOf(ctx context.Context, actor graph.Actor) (factor secondFactor, err error) {
	_, a, err := s.accountOf(ctx, actor)
	if err != nil {
		return factor, err
	}
	holders := cmp.Or(a, &account{Identities: []graph.Actor{actor}}).Identities
	for i, identity := range holders {
		found, err := secondFactors.Get(ctx, s.site.Store, identityOf(identity))
		if err != nil {
			return factor, err
		}
		if found != nil && (i == 0 || factor.Secret == "" && found.Secret != "") {
			factor = *found
		}
	}
	factor.holders = holders
	return factor, nil
}

func (f *secondFactor) save(change *graph.Change) {
	change.Documents = append(change.Documents, secondFactors.Put(identityOf(f.holders[0]), "", *f))
	dropFactors(change, f.holders[1:]...)
}

func dropFactors(change *graph.Change, identities ...graph.Actor) {
	for _, identity := range identities {
		change.Documents = append(change.Documents, secondFactors.Delete(identityOf(identity)))
	}
}

// HasSecondFactor reports whether an actor's account has an authenticator app.
func (s *Service) HasSecondFactor(ctx context.Context, actor graph.Actor) (bool, error) {
	factor, err := s.factorOf(ctx, actor)
	return factor.Secret != "", err
}

// ErrSecondFactorNeeded means that the proof was right so far, and must be given again with a code.
var ErrSecondFactorNeeded = fault.New(fault.Unauthenticated, "Give a code from your authenticator app, or a recovery code.")

func (s *Service) passSecondFactor(ctx context.Context, a *account, code string) error {
	if has, err := s.HasSecondFactor(ctx, a.Identities[0]); err != nil || !has {
		return err
	}
	if strings.TrimSpace(code) == "" {
		return ErrSecondFactorNeeded
	}
	return s.CheckSecondFactor(ctx, a.Identities[0], code)
}

// BeginSecondFactor makes a new secret for an authenticator app, and the recovery codes that go with
// it. The first takes the account's password, if it has one. Replacing one takes a code from it.
func (s *Service) BeginSecondFactor(ctx context.Context, caller *Caller, password, currentCode string) (key *otp.Key, recoveryCodes []string, err error) {
	const act = "beginSecondFactor"
	actor := caller.Actor
	if strings.HasPrefix(actor.Person, graph.BearerPrefix) {
		return nil, nil, fault.New(fault.Forbidden, "A visit pass is for reading only.")
	}
	_, a, err := s.accountOf(ctx, actor)
	if err != nil {
		return nil, nil, err
	}
	replacing, err := s.HasSecondFactor(ctx, actor)
	switch {
	case err != nil:
	case replacing:
		err = s.CheckSecondFactor(ctx, actor, currentCode)
	case a.hasPassword():
		_, _, err = s.confirmPassword(ctx, act, actor, password)
	case a != nil && caller.Kind != Cookie:
		err = fault.New(fault.Forbidden, "Sign in to set up an authenticator app for this account. A token cannot.")
	}
	if err != nil {
		return nil, nil, err
	}
	if key, err = totp.Generate(totp.GenerateOpts{Issuer: "Wardmesh", AccountName: cmp.Or(cmp.Or(a, &account{}).Username, "Wardmesh")}); err != nil {
		return nil, nil, err
	}
	recoveryCodes, hashes := newRecoveryCodes()
	return key, recoveryCodes, s.update(ctx, act, actor, actor, func(_ site.State, change *graph.Change) error {
		factor, err := s.factorOf(ctx, actor)
		if err != nil {
			return err
		} else if !replacing && factor.Secret != "" {
			return fault.New(fault.Conflict, "An authenticator app was set up meanwhile.")
		}
		factor.Pending, factor.PendingRecovery = key.Secret(), hashes
		factor.save(change)
		return nil
	})
}

var errNoSecondFactor = fault.New(fault.Forbidden, "Set up an authenticator app first.")

// ConfirmSecondFactor puts the new secret in force, given a code from it. That code is not used up,
// so that someone who sets the app up at the bedside need not wait for the next.
func (s *Service) ConfirmSecondFactor(ctx context.Context, actor graph.Actor, code string) error {
	return s.tryCode(ctx, "secondFactor", actor, func(state site.State, change *graph.Change, f *secondFactor) (bool, error) {
		if f.Pending == "" {
			return false, errNoSecondFactor
		}
		step := matchingStep(f.Pending, code, s.wall(), 0)
		if step == 0 {
			return false, nil
		}
		*f = secondFactor{Secret: f.Pending, Recovery: f.PendingRecovery, LastStep: step - 1, holders: f.holders}
		if actor.Person != "" {
			change.Documents = append(change.Documents, notify.To(actor.Person, state, notify.Event{Kind: notify.SecondFactor}))
		}
		return true, nil
	})
}

// CheckSecondFactor uses up a code from the actor's authenticator app, or a recovery code.
func (s *Service) CheckSecondFactor(ctx context.Context, actor graph.Actor, code string) error {
	return s.useCode(ctx, "secondFactor", actor, code, func(*secondFactor) {})
}

// RemoveSecondFactor removes the app and its recovery codes, given a code of either kind.
func (s *Service) RemoveSecondFactor(ctx context.Context, actor graph.Actor, code string) error {
	return s.useCode(ctx, "removeSecondFactor", actor, code, func(f *secondFactor) { *f = secondFactor{holders: f.holders} })
}

// useCode uses up a code, and in the same commit does what it was given for.
func (s *Service) useCode(ctx context.Context, act string, actor graph.Actor, code string, then func(*secondFactor)) error {
	return s.tryCode(ctx, act, actor, func(_ site.State, change *graph.Change, f *secondFactor) (bool, error) {
		switch step := matchingStep(f.Secret, code, s.wall(), f.LastStep); {
		case f.Secret == "":
			return false, errNoSecondFactor
		case step != 0:
			f.LastStep = step
		case f.spendRecoveryCode(code):
			change.Audit = append(change.Audit, graph.AuditEntry{Actor: actor, Act: "useRecoveryCode"})
		default:
			return false, nil
		}
		then(f)
		return true, nil
	})
}

// tryCode commits a wrong guess too, so that guesses are counted across processes.
func (s *Service) tryCode(ctx context.Context, act string, actor graph.Actor, try func(site.State, *graph.Change, *secondFactor) (bool, error)) error {
	var right bool
	err := s.update(ctx, act, actor, actor, func(state site.State, change *graph.Change) error {
		factor, err := s.factorOf(ctx, actor)
		if err != nil {
			return err
		}
		// A lock that would last longer was set by a clock that was ahead.
		if wait := factor.LockedUntil.Sub(s.clock()); wait > 0 && wait <= lockLength+time.Minute {
			return tooMany("wrong codes", wait)
		}
		if right, err = try(state, change, &factor); right {
			factor.Failures = 0
		} else if factor.Failures++; factor.Failures >= maxFailures {
			factor.Failures, factor.LockedUntil = 0, s.clock().Add(lockLength)
		}
		change.Audit[0].Refused = !right
		factor.save(change)
		return err
	})
	if err == nil && !right {
		return fault.New(fault.Forbidden, "That code is wrong or was used already. Wait for the next one in your authenticator app.")
	}
	return err
}

// matchingStep returns the time step after the last used that a code is for, or 0. It allows one
// step of drift either way.
func matchingStep(secret, code string, now time.Time, lastUsed int64) int64 {
	for step := max(now.Unix()/stepSeconds-1, lastUsed+1); step <= now.Unix()/stepSeconds+1; step++ {
		expected, err := totp.GenerateCode(secret, time.Unix(step*stepSeconds, 0))
		if err == nil && subtle.ConstantTimeCompare([]byte(expected), []byte(withoutSpaces(code))) == 1 {
			return step
		}
	}
	return 0
}

func withoutSpaces(code string) string { return strings.Join(strings.Fields(code), "") }
