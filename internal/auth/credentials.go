// Package auth establishes who is asking. Browser sign-ins, API tokens and invitations are all random
// secrets of which the store keeps only a hash, so every process sees a new or ended one at once.
package auth

import (
	"cmp"
	"context"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/sso"
	"github.com/wardmesh/wardmesh/ontology"
)

// Service signs people in to one site.
type Service struct {
	// Provider, if set, offers single sign-on. Set it and the time-outs before the service is used.
	Provider *sso.Provider
	// A browser sign-in ends after IdleTimeout without activity, unless that is 0, and after AbsoluteTimeout.
	IdleTimeout, AbsoluteTimeout time.Duration

	site *site.Site
	// Both clocks are apart from the site's, which a demo moves forward. Credentials end by clock, which
	// does not go back. Codes and tokens that others make are compared with wall, the machine's own.
	clock, wall func() time.Time
	limits      limits
}

// New returns the service for a site.
func New(s *site.Site, clock func() time.Time) *Service {
	return &Service{AbsoluteTimeout: 12 * time.Hour, site: s, clock: s.Steady(clock), wall: clock, limits: newLimits()}
}

// Kind is the use of a secret. One kind is never accepted as another.
type Kind string

// The kinds of secret.
const (
	Cookie     Kind = "cookie"
	Token      Kind = "token"
	invitation Kind = "invitation"
)

type credential struct {
	Kind  Kind        `json:"kind"`
	Actor graph.Actor `json:"actor"`
	// Account is the key of the account that signed in, if one did.
	Account string    `json:"account,omitempty"`
	Until   time.Time `json:"until"`
	// Written is the site's time when Until was set, by which a corrected clock moves it back.
	Written graph.Mark `json:"written,omitzero"`
	// Idle, if set, ends it that long after Active, when its holder last did something.
	Idle   time.Duration `json:"idle,omitempty"`
	Active time.Time     `json:"active,omitzero"`
	// Subject is whom the provider has vouched for.
	Subject *sso.Subject `json:"subject,omitempty"`
	// Warranted marks an administrator's invitation, which must never reset an account of several people.
	Warranted bool `json:"warranted,omitempty"`
}

// credentials are keyed by the hash of their secret and owned by their identity.
const credentials site.Collection[credential] = "credentials"

// A secret has 130 random bits, so a fast hash is enough.
func keyOf(secret string) string {
	sum := sha256.Sum256([]byte(secret))
	return hex.EncodeToString(sum[:])
}

// identityOf names the operator or a person, whatever their role.
func identityOf(actor graph.Actor) string {
	if actor.Operator {
		return "operator"
	}
	return site.PersonKey(actor.Person)
}

// Secret is a new credential. Its text is not kept anywhere.
type Secret struct {
	Text  string
	Until time.Time
}

// Caller is someone who has shown a valid credential.
type Caller struct {
	Actor graph.Actor

	key string
	credential
}

var errSignedOut = fault.New(fault.Unauthenticated, "Sign in, or send a valid token as \"Authorization: Bearer TOKEN\".")

// Recognize returns who a secret stood for when the site's state was last confirmed. It may have
// ended since, so confirm the state and ask StillValid before acting on it.
func (s *Service) Recognize(ctx context.Context, kind Kind, secret string) (*Caller, error) {
	if secret == "" {
		return nil, errSignedOut
	}
	if s.site.Behind() > time.Minute {
		_, _ = s.site.Current(ctx) // This may set the site's time back, which must come before a secret counts as expired.
	}
	return s.lookUp(ctx, kind, keyOf(secret))
}

func (s *Service) lookUp(ctx context.Context, kind Kind, key string) (*Caller, error) {
	c, err := s.valid(ctx, kind, key)
	if err != nil {
		return nil, err
	}
	return &Caller{Actor: c.Actor, key: key, credential: *c}, nil
}

func (s *Service) valid(ctx context.Context, kind Kind, key string) (*credential, error) {
	c, err := credentials.Cached(ctx, s.site, key)
	if err != nil {
		return nil, err
	}
	if c = s.corrected(c); c == nil || c.Kind != kind || !s.clock().Before(c.ends()) || s.isGone(c.Actor) {
		return nil, errSignedOut
	}
	return c, nil
}

// corrected returns a stored credential, or a copy with the end that a right clock would have given it.
func (s *Service) corrected(c *credential) *credential {
	if c == nil {
		return nil
	}
	until := s.site.Corrected(cmp.Or(c.Written, graph.Mark{At: c.Active}), c.Until)
	if until.Equal(c.Until) {
		return c
	}
	moved := *c
	moved.Until, moved.Active, moved.Written = until, c.Active.Add(until.Sub(c.Until)), s.site.Now()
	return &moved
}

// owned returns an identity's credentials by key.
func (s *Service) owned(ctx context.Context, identity string) (map[string]*credential, error) {
	owned, err := credentials.Owned(ctx, s.site.Store, identity)
	for key, c := range owned {
		owned[key] = s.corrected(c)
	}
	return owned, err
}

// StillValid fails if a caller's credential has ended or expired, as of the last confirmed state.
func (s *Service) StillValid(ctx context.Context, caller *Caller) error {
	_, err := s.valid(ctx, caller.Kind, caller.key)
	return err
}

// issue adds a new credential to a change, and clears out its identity's expired ones.
func (s *Service) issue(ctx context.Context, change *graph.Change, c credential) (Secret, error) {
	if enabled, err := s.enabled(ctx, c.Actor); err != nil || len(enabled) == 0 {
		return Secret{}, cmp.Or(err, errDisabled)
	}
	if _, err := s.end(ctx, change, identityOf(c.Actor), func(old *credential) bool { return !s.clock().Before(old.ends()) }); err != nil {
		return Secret{}, err
	}
	c.Written = s.site.Now()
	text := rand.Text()
	if c.Kind == Token {
		text = "wm_" + text // lets secret scanners know one
	}
	change.Documents = append(change.Documents, credentials.Put(keyOf(text), identityOf(c.Actor), c))
	return Secret{Text: text, Until: c.Until}, nil
}

// end adds to a change the removal of some of an identity's credentials.
func (s *Service) end(ctx context.Context, change *graph.Change, identity string, which func(*credential) bool) (count int, err error) {
	owned, err := s.owned(ctx, identity)
	for key, c := range owned {
		if which(c) {
			count++
			change.Documents = append(change.Documents, credentials.Delete(key))
		}
	}
	return count, err
}

// update commits what fill adds to a change, with an audit entry for an act by one actor on another.
func (s *Service) update(ctx context.Context, act string, by, about graph.Actor, fill func(site.State, *graph.Change) error) error {
	_, err := s.site.Update(ctx, func(state site.State) (*graph.Change, error) {
		change := &graph.Change{Actor: by, Audit: []graph.AuditEntry{entryFor(state, act, by, about)}}
		return change, fill(state, change)
	})
	if refusal := fault.As(err); refusal != nil && refusal.Code != fault.Unavailable {
		return cmp.Or(s.site.Record(ctx, graph.AuditEntry{Actor: by, Act: act, Refused: true, Detail: refusal.Summary()}), err)
	}
	return err
}

func entryFor(state site.State, act string, by, about graph.Actor) graph.AuditEntry {
	entry := graph.AuditEntry{Actor: by, Act: act}
	if person := state.Graph.Vertex(state.Resolve(about.Person)); person != nil && by != about {
		if entry.Subject = person.ID; person.Kind == ontology.Patient {
			entry.Patient = person.ID
		}
	}
	return entry
}

type callerKey struct{}

// WithCaller returns a context that carries the caller of a request.
func WithCaller(ctx context.Context, caller *Caller) context.Context {
	return context.WithValue(ctx, callerKey{}, caller)
}

// CallerOf returns the caller of a request, or nil.
func CallerOf(ctx context.Context) *Caller {
	caller, _ := ctx.Value(callerKey{}).(*Caller)
	return caller
}
