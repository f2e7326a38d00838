package site

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"runtime"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
)

// confirmer lets concurrent requests share one question to the store. A request never takes the
// answer to a question that was already under way, which could miss a change acknowledged since.
type confirmer struct {
	sync.Mutex
	// next is the round that has not begun, or nil if nobody waits for one.
	next   *round
	asking bool
	// failure is how the last round ended, and confirmed is when the last good one began.
	failure   error
	confirmed time.Time
}

type round struct {
	done chan struct{}
	err  error
}

// maxWait keeps requests from hanging on a connection that has gone silent, or behind a large import.
const maxWait = 15 * time.Second

// Current returns a state that holds every change acknowledged so far, by any process.
func (s *Site) Current(ctx context.Context) (State, error) {
	r, failure := s.join()
	if failure == nil {
		select {
		case <-r.done:
			failure = r.err
		case <-time.After(maxWait):
			failure = fault.New(fault.Unavailable, "The store is taking too long to answer. Try again in a moment.")
		case <-ctx.Done():
			return State{}, ctx.Err()
		}
	}
	if failure != nil {
		return State{}, failure
	}
	return s.StateAt(s.latest.Load()), nil
}

// Recent is Current while the store answers. Without it, it gives the last state, marked as stale,
// for as long as MaxStaleness allows.
func (s *Site) Recent(ctx context.Context) (State, error) {
	if state, ok := s.stale(); ok {
		_, _ = s.join() // Someone has to notice when the store is back.
		return state, nil
	}
	state, err := s.Current(ctx)
	if stale, ok := s.stale(); ok && errors.Is(err, errUnreachable) {
		return stale, nil
	}
	return state, err
}

func (s *Site) stale() (State, bool) {
	c := &s.confirmer
	c.Lock()
	defer c.Unlock()
	if !errors.Is(c.failure, errUnreachable) || s.MaxStaleness <= 0 || s.clock().Sub(c.confirmed) >= s.MaxStaleness {
		return State{}, false
	}
	state := s.StateAt(s.latest.Load())
	state.StaleSince = c.confirmed.UTC()
	return state, true
}

// join returns the round to wait for. While a failed store is being tried again, it returns the
// failure at once, so that requests do not pile up behind a time-out.
func (s *Site) join() (*round, error) {
	c := &s.confirmer
	c.Lock()
	defer c.Unlock()
	if c.asking && c.failure != nil {
		return nil, c.failure
	}
	if c.next == nil {
		c.next = &round{done: make(chan struct{})}
	}
	if !c.asking {
		c.asking = true
		go s.ask()
	}
	return c.next, nil
}

func (s *Site) ask() {
	runtime.Gosched() // Requests that have arrived but not yet run can then share the first round.
	c := &s.confirmer
	c.Lock()
	defer c.Unlock()
	for c.next != nil {
		r := c.next
		c.next = nil
		c.Unlock()
		began := s.clock()
		cause := s.refresh(context.Background())
		c.Lock()
		r.err = c.note(cause, began)
		close(r.done)
	}
	c.asking = false
}

// note logs only when the store is lost and when it is back.
func (c *confirmer) note(cause error, began time.Time) error {
	switch {
	case cause == nil && c.failure != nil:
		slog.Info("the store is back")
	case cause != nil && (c.failure == nil || errors.Is(cause, errBehind) && errors.Is(c.failure, errUnreachable)):
		slog.Error("the store failed", "error", cause)
	}
	switch {
	case cause == nil:
		c.failure, c.confirmed = nil, began
	case errors.Is(cause, errBehind):
		c.confirmed = time.Time{} // What is known to be behind is never served as merely stale.
		c.failure = fault.New(fault.Unavailable, "This server cannot follow the store. The cause is in its log.")
	default:
		c.failure = errUnreachable
	}
	return c.failure
}

// errBehind means that the store answers, but that what this process holds is not its state.
var errBehind = errors.New("the graph in memory cannot be brought up to date")

func (s *Site) refresh(ctx context.Context) error {
	s.tick()
	known := s.latest.Load().Change
	found, err := s.Store.Locate(ctx, known.Revision)
	head := found.Head
	switch {
	case errors.Is(err, graph.ErrIncompatible):
		return fmt.Errorf("%w: %w", errBehind, err)
	case err != nil:
		return err
	case head < known.Revision || found.ID != known.ID:
		return fmt.Errorf("%w: the store no longer has the history that this server followed, so restart it", errBehind)
	case head > known.Revision:
		if err := s.catchUp(ctx, head); err != nil {
			return fmt.Errorf("%w: %w", errBehind, err)
		}
	}
	return s.keepTime(ctx, found.Mark)
}

var errUnreachable = fault.New(fault.Unavailable, "The store cannot be reached. Try again in a moment.")

// Unavailable logs a failure of the store and returns the refusal that callers see for it.
func Unavailable(ctx context.Context, err error) error {
	unknown := errors.Is(err, graph.ErrUnknownOutcome)
	if err == nil || ctx.Err() != nil && !unknown {
		return err
	}
	slog.ErrorContext(ctx, "the store failed", "error", err)
	if unknown {
		return fault.New(fault.Unavailable, "The store was lost while this was being saved, so it may or may not have been. Look before you try again.")
	}
	return errUnreachable
}

type stateKey struct{}

// WithState returns a context that carries the state which was confirmed for a request.
func WithState(ctx context.Context, state State) context.Context {
	return context.WithValue(ctx, stateKey{}, &state)
}

// TakeState returns that state, once. A context that lives on must not keep every later revision alive.
func TakeState(ctx context.Context) (state State, found bool) {
	if held, ok := ctx.Value(stateKey{}).(*State); ok && held.Step != nil {
		state, *held = *held, State{}
		return state, true
	}
	return state, false
}
