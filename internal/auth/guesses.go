package auth

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/throttle"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Client is where a request comes from, before anyone is signed in.
type Client struct {
	// Network is its IPv4 address or its IPv6 /64.
	Network string
	// Browser is a secret that a browser keeps from one sign-in to the next.
	Browser string
}

type clientKey struct{}

// WithClient returns a context whose guesses count against that client.
func WithClient(ctx context.Context, client Client) context.Context {
	return context.WithValue(ctx, clientKey{}, client)
}

// ClientOf returns the client of a request, or the zero value.
func ClientOf(ctx context.Context) Client {
	client, _ := ctx.Value(clientKey{}).(Client)
	return client
}

const breakGlassPace = 3 * time.Second

type limits struct {
	// A name gets its tries back faster than one network can use them, so one stranger cannot lock it.
	nameFromNetwork, name, network *throttle.Limit
	// Browsers that have signed in to an account, and its sign-ins, are out of strangers' reach.
	familiar                      *throttle.Limit
	codes, requests, misses, pace *throttle.Limit
}

func newLimits() limits {
	return limits{
		nameFromNetwork: throttle.New(10, time.Minute),
		name:            throttle.New(30, 15*time.Second),
		network:         throttle.New(100, 2*time.Second),
		familiar:        throttle.New(10, time.Minute),
		codes:           throttle.New(20, 5*time.Second),
		requests:        throttle.New(30, 20*time.Second),
		misses:          throttle.New(10, time.Minute),
		pace:            throttle.New(1, breakGlassPace),
	}
}

func tooMany(what string, wait time.Duration) error {
	span := words.Span(wait)
	if wait < time.Minute {
		span = words.Count(int(math.Ceil(wait.Seconds())), "second")
	}
	return &fault.Error{Code: fault.LimitExceeded, Message: "Too many " + what + ". Try again in " + span + ".", RetryAfter: wait}
}

// guess runs check if there are tries left. Only an answer that means "wrong" uses them up.
func (s *Service) guess(check func() error, tries ...throttle.Tries) error {
	if wait := throttle.Take(s.wall(), tries...); wait > 0 {
		return tooMany("wrong tries", wait)
	}
	err := check()
	if !fault.Is(err, fault.Unauthenticated) && !fault.Is(err, fault.NotFound) {
		throttle.Refund(tries...)
	}
	return err
}

// passwordTries are the same for a name that has no account, so a refusal says nothing of who exists.
func (s *Service) passwordTries(client Client, key string, a *account) []throttle.Tries {
	if browser := keyOf(client.Browser); a != nil && slices.Contains(a.Browsers, browser) {
		return []throttle.Tries{s.limits.familiar.For(browser + key)}
	}
	return []throttle.Tries{s.limits.nameFromNetwork.For(client.Network + " " + key), s.limits.name.For(key), s.limits.network.For(client.Network)}
}

// Staff move between the computers of their wards.
const maxBrowsers = 30

func (a *account) remember(client Client) {
	if client.Browser == "" {
		return
	}
	browser := keyOf(client.Browser)
	others := slices.DeleteFunc(a.Browsers, func(known string) bool { return known == browser })
	a.Browsers = append([]string{browser}, others[:min(len(others), maxBrowsers-1)]...)
}

// GuessPass runs the redemption of a visit pass, unless its client has given too many wrong codes.
func (s *Service) GuessPass(ctx context.Context, redeem func() error) error {
	return s.guessCode(ctx, "pass", redeem)
}

func (s *Service) guessCode(ctx context.Context, sort string, check func() error) error {
	return s.guess(check, s.limits.codes.For(sort+" "+ClientOf(ctx).Network))
}

// CountAccessRequest counts every request, since counting only misses would tell which patients exist.
func (s *Service) CountAccessRequest(actor graph.Actor) error {
	if wait := throttle.Take(s.wall(), s.limits.requests.For(identityOf(actor))); wait > 0 {
		return tooMany("requests for access", wait)
	}
	return nil
}

// PaceBreakGlass runs a break-glass. After many that named no patient, it spaces that person's next
// ones out instead of refusing them, since the next may be real. Only those sent at once are refused.
func (s *Service) PaceBreakGlass(ctx context.Context, actor graph.Actor, open func() error) error {
	misses := s.limits.misses.For(identityOf(actor))
	if throttle.Take(s.wall(), misses) == 0 {
		err := open()
		if !fault.Is(err, fault.NotFound) {
			throttle.Refund(misses)
		}
		return err
	}
	// The wait is in real time, whatever the service's clock says.
	wait, taken := s.limits.pace.For(identityOf(actor)).Reserve(time.Now(), breakGlassPace)
	if !taken {
		return tooMany("identifiers at once", wait-breakGlassPace)
	}
	select {
	case <-time.After(wait):
		return open()
	case <-ctx.Done():
		return ctx.Err()
	}
}
