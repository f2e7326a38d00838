package site

import (
	"context"
	"fmt"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

// The site's time is the clock's, but never earlier than a time that the site has reached before,
// in any process. So what has ended stays ended. Only a correction sets it back.

const (
	// maxSkew is how far the clock may be behind before that counts as a fault.
	maxSkew = time.Minute
	// markEvery is how far the site's time gets ahead of the mark in the store.
	markEvery = time.Second
)

// era is the site's time from one correction to the next. Each step belongs to one, so that a
// graph from before a correction is never judged at a time from after it.
type era struct {
	// corrections holds all so far. The last one began this era.
	corrections []correction
	// reached is in Unix microseconds.
	reached atomic.Int64
}

func (e *era) number() uint64 {
	if len(e.corrections) == 0 {
		return 0
	}
	return e.corrections[len(e.corrections)-1].Revision
}

// reach moves the time on to an instant, unless it is further already, and returns it in whole milliseconds.
func (e *era) reach(at time.Time) time.Time {
	for wanted := at.UnixMicro(); ; {
		if reached := e.reached.Load(); wanted <= reached || e.reached.CompareAndSwap(reached, wanted) {
			return time.UnixMilli(max(wanted, reached) / 1000).UTC()
		}
	}
}

// wall reads the clock in whole milliseconds, so that requests seldom write to an era.
func (s *Site) wall() time.Time { return time.UnixMilli(s.clock().UnixMilli()).UTC() }

// Now returns the site's time.
func (s *Site) Now() graph.Mark {
	e := s.latest.Load().era
	return graph.Mark{Era: e.number(), At: e.reach(s.wall())}
}

// Behind returns how far the clock is behind the site's time.
func (s *Site) Behind() time.Duration {
	wall := s.wall()
	return s.latest.Load().era.reach(wall).Sub(wall)
}

// Steady returns a clock that goes back only when the site's time does. Unlike the site's own, it
// does not skip ahead with a demo.
func (s *Site) Steady(clock func() time.Time) func() time.Time {
	return func() time.Time { return clock().Add(s.Behind()) }
}

// resume gives the step that a process starts from the time that the site had reached.
func (s *Site) resume(ctx context.Context, step *Step, mark graph.Mark) (err error) {
	if step.era, err = s.eraAt(ctx, step.Change.Revision); err != nil {
		return err
	}
	if step.era.reach(step.Change.At); mark.Era == step.era.number() {
		step.era.reach(mark.At)
	}
	if step.Change.Revision == 0 {
		return nil
	}
	// In a log from before there were marks, the last change need not have the latest time.
	_, latest, err := s.changeAt(ctx, step, endOfTime)
	if latest.After(step.Change.At) {
		step.era.reach(latest.Add(time.Millisecond)) // A new change at the very same time would hide that one from lastBefore.
	}
	return err
}

// keeper is what the rounds of confirmation remember about the time. They run one at a time.
type keeper struct {
	// last is the site's time at the last round, and ticked measures the real time since.
	last   graph.Mark
	ticked time.Time
	// marked is the last mark that this process set out to store.
	marked           graph.Mark
	marking, failing atomic.Bool
	warned           bool
	// retry is when a correction that failed is tried again.
	retry time.Time
	// disputed is the time that another process has set the site back to, while this one's clock is far ahead of it.
	disputed time.Time
}

// tick keeps time going while the clock is behind. It goes a tenth slower, so that the clock catches up.
func (s *Site) tick() {
	k, e := &s.keeper, s.latest.Load().era
	if elapsed := time.Since(k.ticked); !k.ticked.IsZero() && k.last.Era == e.number() && s.Behind() > maxSkew {
		e.reach(k.last.At.Add(elapsed - elapsed/10))
	}
	e.reach(s.wall())
	k.last, k.ticked = graph.Mark{Era: e.number(), At: time.UnixMicro(e.reached.Load())}, time.Now()
}

// keepTime brings this process's time and the store's mark in step, and tells the operator if the clock is behind.
func (s *Site) keepTime(ctx context.Context, stored graph.Mark) error {
	k := &s.keeper
	if !k.disputed.IsZero() && s.wall().Sub(k.disputed) > maxLeap {
		return fmt.Errorf("%w: another process has set the site's time back to %s, so correct this machine's clock", errBehind, k.disputed.Format(time.RFC3339))
	}
	k.disputed = time.Time{}
	if e := s.latest.Load().era; stored.Era == e.number() {
		e.reach(stored.At)
	}
	if s.Behind() > maxLeap && time.Now().After(k.retry) {
		if err := s.undoLeap(ctx); err != nil {
			slog.Error("the site's time could not be set back", "error", err)
			k.retry = time.Now().Add(10 * time.Second)
		}
	}
	switch behind := s.Behind(); {
	case behind > maxSkew && !k.warned:
		k.warned = true
		slog.Warn("the clock is behind a time that this site has reached, so the site goes on from there: correct the clock, or see wardmesh clock",
			"behind", behind.Round(time.Second).String())
	case behind <= maxSkew/2 && k.warned:
		k.warned = false
		slog.Info("the clock and the site's time agree again")
	}
	s.mark(ctx, stored)
	return nil
}

// mark stores the site's time in the background. After a pause or a jump, much may have ended since
// the last mark, so the answers wait for this one, though not for a store that is busy.
func (s *Site) mark(ctx context.Context, stored graph.Mark) {
	k, now := &s.keeper, s.Now()
	unmarked := now.At.Sub(s.latest.Load().Change.At)
	for _, mark := range [...]graph.Mark{stored, k.marked} {
		if mark.Era == now.Era {
			unmarked = min(unmarked, now.At.Sub(mark.At))
		}
	}
	store, keeps := s.Store.(graph.MarkKeeper)
	if !keeps || unmarked < markEvery || !k.marking.CompareAndSwap(false, true) {
		return
	}
	k.marked = now
	done := make(chan struct{})
	go func() {
		defer close(done)
		defer k.marking.Store(false)
		err := store.RaiseMark(ctx, now)
		if failed := k.failing.Swap(err != nil); err != nil && !failed {
			slog.Warn("the site's time could not be stored", "error", err)
		}
	}()
	if unmarked >= 2*markEvery {
		select {
		case <-done:
		case <-time.After(markEvery):
		}
	}
}
