package site

import (
	"context"
	"crypto/rand"
	"encoding/json"
	"errors"
	mathrand "math/rand/v2"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
)

const maxAttempts = 100

// Update commits the change that prepare makes from the current state, and returns the state after
// it. If another process commits first, prepare runs again on the newer state. A nil change, or an
// error, commits nothing. Only package sharing may put facts into a change.
func (s *Site) Update(ctx context.Context, prepare func(State) (*graph.Change, error)) (State, error) {
	select {
	case s.writing <- struct{}{}:
		defer func() { <-s.writing }()
	case <-ctx.Done():
		return State{}, ctx.Err()
	}
	for attempt := range maxAttempts {
		state, err := s.Current(ctx)
		if err != nil {
			return State{}, err
		}
		change, err := prepare(state)
		if err != nil || change == nil {
			return state, err
		}
		rider, _ := ctx.Value(riderKey{}).(*Rider)
		if rider != nil && !rider.Committed {
			if err := rider.Board(state, change); err != nil {
				return State{}, err
			}
		}
		if state.Revision() == 0 {
			// It goes first, so that the change's own choice wins.
			change.Documents = slices.Concat([]graph.Document{Switches.Put(KeepsContent, "", true)}, change.Documents)
		}
		next, err := state.Step.then(change)
		if err != nil {
			return State{}, err
		}
		change.Revision, change.ID, change.At = state.Revision()+1, NewID(), state.Now
		for i := range change.Audit {
			state.stamp(&change.Audit[i], change.Revision)
		}
		if err := s.Store.Commit(ctx, change); errors.Is(err, graph.ErrConflict) {
			// A random pause keeps one server from losing to the same other every time.
			time.Sleep(mathrand.N(time.Duration(min(attempt, 20)+1) * time.Millisecond)) //nolint:gosec // No secret.
			continue
		} else if err != nil {
			return State{}, Unavailable(ctx, err)
		}
		if rider != nil {
			rider.Committed = true
		}
		next.Change = asLogged(*change)
		s.reading.Lock()
		s.publish(next)
		s.reading.Unlock()
		state.Graph, state.Ontology, state.Step = next.Graph, next.Ontology, state.Step.Next()
		return state, nil
	}
	return State{}, fault.New(fault.Unavailable, "Other changes kept coming first. Try again when the site is less busy.")
}

// asLogged returns a change as another process reads it from the log, so that its step does not keep the rest in memory.
func asLogged(change graph.Change) *graph.Change {
	change.Audit, change.Documents = nil, slices.Clone(change.Documents)
	for i := range change.Documents {
		change.Documents[i].Body = nil
	}
	return &change
}

// Rider adds something to the first change that a request commits, or refuses that change.
type Rider struct {
	Board     func(State, *graph.Change) error
	Committed bool
}

type riderKey struct{}

// WithRider returns a context whose updates, which must come one at a time, take a rider.
func WithRider(ctx context.Context, rider *Rider) context.Context {
	return context.WithValue(ctx, riderKey{}, rider)
}

// Record durably adds entries that belong to no change, such as a refusal, to the audit trail.
func (s *Site) Record(ctx context.Context, entries ...graph.AuditEntry) error {
	state := s.StateAt(s.latest.Load())
	for i := range entries {
		state.stamp(&entries[i], state.Revision())
	}
	return Unavailable(ctx, s.Store.AppendAudit(context.WithoutCancel(ctx), entries))
}

// stamp also fills in the actor's position, by which a privacy officer finds their own staff.
func (s State) stamp(entry *graph.AuditEntry, revision uint64) {
	entry.At, entry.Revision, entry.Actor = s.Now, revision, s.Narrowed(entry.Actor)
}

// NewID returns 128 random bits as text.
func NewID() string { return strings.ToLower(rand.Text()) }

// Settings is the collection of documents that concern everyone, such as the demo's clock.
const Settings = "site"

// Switches are the settings that are on or off. One that is missing is off.
const Switches Collection[bool] = Settings

// KeepsContent is the switch for keeping the content of imported records. A site's first change turns
// it on, so a site that an older release began stores nothing more until its operator says so.
const KeepsContent = "keepsContent"

// AccountKeys holds the key of each identity's account. A person's entry is under PersonKey.
const AccountKeys Collection[string] = "accountKeys"

// PersonKey names a person in the documents about accounts.
func PersonKey(id string) string { return "person:" + id }

// Personas holds, for each person whose account signs in as several, the ids of them all.
const Personas Collection[[]string] = "personas"

// Collection is a set of documents whose bodies are the JSON of T.
type Collection[T any] string

// Get returns a document, or nil if there is none.
func (c Collection[T]) Get(ctx context.Context, store graph.Store, key string) (*T, error) {
	document, err := store.Document(ctx, string(c), key)
	if err != nil || document == nil {
		return nil, Unavailable(ctx, err)
	}
	return decode[T](ctx, document.Body)
}

// Owned returns an owner's documents by key.
func (c Collection[T]) Owned(ctx context.Context, store graph.Store, owner string) (map[string]*T, error) {
	documents, err := store.Documents(ctx, string(c), owner)
	if err != nil {
		return nil, Unavailable(ctx, err)
	}
	values := make(map[string]*T, len(documents))
	for _, document := range documents {
		if values[document.Key], err = decode[T](ctx, document.Body); err != nil {
			return nil, err
		}
	}
	return values, nil
}

// Put returns the write that stores a value. It panics on a value that JSON cannot hold.
func (c Collection[T]) Put(key, owner string, value T) graph.Document {
	body, err := json.Marshal(value)
	if err != nil {
		panic(err)
	}
	return graph.Document{Collection: string(c), Key: key, Owner: owner, Body: body}
}

// Delete returns the write that removes a document.
func (c Collection[T]) Delete(key string) graph.Document {
	return graph.Document{Collection: string(c), Key: key}
}
