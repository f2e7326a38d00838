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
	"github.com/wardmesh/wardmesh/internal/words"
)

// secondFactor is an identity's TOTP (RFC 6238) state. The secret has to be kept as it is.
type secondFactor struct {
	Secret string `json:"secret,omitempty"`
	// Pending replaces Secret once a code from it has been given.
	Pending string `json:"pending,omitempty"`
	// LastStep is the time step of the last code that was accepted, which is not accepted again.
	LastStep    int64     `json:"lastStep,omitempty"`
	Failures    int       `json:"failures,omitempty"`
	LockedUntil time.Time `json:"lockedUntil,omitzero"`
}

const secondFactors site.Collection[secondFactor] = "secondFactors"

const (
	stepSeconds = 30
	maxFailures = 5
	lockLength  = 15 * time.Minute
)

// HasSecondFactor reports whether an actor has set up an authenticator app.
func (s *Service) HasSecondFactor(ctx context.Context, actor graph.Actor) (bool, error) {
	factor, err := secondFactors.Get(ctx, s.site.Store, identityOf(actor))
	return factor != nil && factor.Secret != "", err
}

// BeginSecondFactor makes a new secret for an authenticator app. Replacing one takes a code from it.
func (s *Service) BeginSecondFactor(ctx context.Context, actor graph.Actor, currentCode string) (key *otp.Key, err error) {
	if strings.HasPrefix(actor.Person, graph.BearerPrefix) {
		return nil, fault.New(fault.Forbidden, "A visit pass is for reading only.")
	}
	replacing, err := s.HasSecondFactor(ctx, actor)
	if err == nil && replacing {
		err = s.CheckSecondFactor(ctx, actor, currentCode)
	}
	if err != nil {
		return nil, err
	}
	if key, err = totp.Generate(totp.GenerateOpts{Issuer: "Wardmesh", AccountName: "Wardmesh"}); err != nil {
		return nil, err
	}
	return key, s.update(ctx, "beginSecondFactor", actor, actor, func(_ site.State, change *graph.Change) error {
		factor, err := secondFactors.Get(ctx, s.site.Store, identityOf(actor))
		if factor = cmp.Or(factor, &secondFactor{}); err == nil && !replacing && factor.Secret != "" {
			return fault.New(fault.Conflict, "An authenticator app was set up meanwhile.")
		}
		factor.Pending = key.Secret()
		change.Documents = append(change.Documents, secondFactors.Put(identityOf(actor), "", *factor))
		return err
	})
}

// ConfirmSecondFactor puts the new secret in force, given a code from it.
func (s *Service) ConfirmSecondFactor(ctx context.Context, actor graph.Actor, code string) error {
	return s.useCode(ctx, actor, code, true)
}

// CheckSecondFactor uses up a code from the actor's authenticator app.
func (s *Service) CheckSecondFactor(ctx context.Context, actor graph.Actor, code string) error {
	return s.useCode(ctx, actor, code, false)
}

// useCode commits a wrong guess too, so that guesses are counted across processes.
func (s *Service) useCode(ctx context.Context, actor graph.Actor, code string, confirming bool) error {
	var refusal error
	err := s.update(ctx, "secondFactor", actor, actor, func(state site.State, change *graph.Change) error {
		factor, err := secondFactors.Get(ctx, s.site.Store, identityOf(actor))
		factor = cmp.Or(factor, &secondFactor{})
		secret := map[bool]string{false: factor.Secret, true: factor.Pending}[confirming]
		switch {
		case err != nil:
			return err
		case secret == "":
			return fault.New(fault.Forbidden, "Set up an authenticator app first.")
		case s.clock().Before(factor.LockedUntil):
			return fault.New(fault.LimitExceeded, "Too many wrong codes. Try again in %s.", words.Span(factor.LockedUntil.Sub(s.clock())))
		}
		if refusal = factor.accept(secret, code, s.clock(), confirming); refusal == nil && confirming {
			factor.Secret, factor.Pending = secret, ""
			if actor.Person != "" {
				change.Documents = append(change.Documents, notify.To(actor.Person, state, notify.Event{Kind: notify.SecondFactor}))
			}
		}
		change.Audit[0].Refused = refusal != nil
		change.Documents = append(change.Documents, secondFactors.Put(identityOf(actor), "", *factor))
		return nil
	})
	return cmp.Or(err, refusal)
}

// accept allows one step of drift either way. The code that confirms an app is not used up, so
// that someone who sets it up at the bedside need not wait for the next.
func (f *secondFactor) accept(secret, code string, now time.Time, confirming bool) error {
	code = strings.Join(strings.Fields(code), "")
	for step := now.Unix()/stepSeconds - 1; step <= now.Unix()/stepSeconds+1; step++ {
		expected, err := totp.GenerateCode(secret, time.Unix(step*stepSeconds, 0))
		if err == nil && (confirming || step > f.LastStep) && subtle.ConstantTimeCompare([]byte(expected), []byte(code)) == 1 {
			if f.Failures, f.LastStep = 0, step; confirming {
				f.LastStep = step - 1
			}
			return nil
		}
	}
	if f.Failures++; f.Failures >= maxFailures {
		f.Failures, f.LockedUntil = 0, now.Add(lockLength)
	}
	return fault.New(fault.Forbidden, "That code is wrong or was used already. Wait for the next one in your authenticator app.")
}
