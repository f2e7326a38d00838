package site

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
)

// maxLeap is the longest that a site is believed to have gone without any change.
const maxLeap = 180 * 24 * time.Hour

var endOfTime = time.Date(9999, 12, 31, 0, 0, 0, 0, time.UTC)

// correction is a change that set the site's time back.
type correction struct {
	Revision uint64    `json:"revision"`
	From     time.Time `json:"from"`
	To       time.Time `json:"to"`
}

// back moves an instant by as much as the site's time was moved. A Duration could be too short for that.
func (c correction) back(at time.Time) time.Time {
	return time.UnixMilli(at.UnixMilli() - c.From.UnixMilli() + c.To.UnixMilli()).UTC()
}

const (
	corrections    Collection[[]correction] = Settings
	correctionsKey                          = "clock"
)

func isCorrections(d graph.Document) bool { return d.Collection == Settings && d.Key == correctionsKey }

// eraAt returns the era of a revision, with no time reached yet.
func (s *Site) eraAt(ctx context.Context, revision uint64) (*era, error) {
	all, err := corrections.Get(ctx, s.Store, correctionsKey)
	if err != nil || all == nil {
		return &era{}, err
	}
	return &era{corrections: slices.DeleteFunc(*all, func(c correction) bool { return c.Revision > revision })}, nil
}

// Corrected returns an instant that was worked out from the site's time at a mark, such as the end
// of a sign-in. It moves back with each later correction that found the mark to lie in the future.
func (s *Site) Corrected(made graph.Mark, at time.Time) time.Time {
	for _, c := range s.latest.Load().era.corrections {
		if c.Revision > made.Era && made.At.After(c.To) {
			made.At, at = c.back(made.At), c.back(at)
		}
	}
	return at
}

// AcceptClock sets the site's time back to the clock's, on the operator's word that the clock is
// right. It returns the time that the site had, or zero if the clock was not behind.
func (s *Site) AcceptClock(ctx context.Context) (time.Time, error) {
	for range maxAttempts {
		state, err := s.Current(ctx)
		wall := s.wall()
		if err != nil || !state.Now.After(wall) {
			return time.Time{}, err
		}
		if err := s.correct(ctx, state, wall, "The operator accepted the clock"); !errors.Is(err, graph.ErrConflict) {
			return state.Now, Unavailable(ctx, err)
		}
	}
	return time.Time{}, fault.New(fault.Unavailable, "Other changes kept coming first. Try again when the site is less busy.")
}

// undoLeap sets the site's time back if the clock has returned to where the log leaps ahead by more
// than maxLeap. A clock that shows a time in the midst of the log, or before it, is itself the mistake.
func (s *Site) undoLeap(ctx context.Context) error {
	const overshoot = 24 * time.Hour
	state, wall := s.StateAt(s.latest.Load()), s.wall()
	revision, lastGood, err := s.changeAt(ctx, state.Step, wall.Add(maxLeap))
	if err != nil || revision == 0 || lastGood.Sub(wall) > overshoot {
		return err
	}
	to := later(wall, lastGood)
	switch err := s.correct(ctx, state, to, "The clock had leapt ahead and has come back"); {
	case err == nil:
		slog.Warn("the clock had leapt ahead and has come back, so the site's time was set back", "from", state.Now, "to", to)
	case !errors.Is(err, graph.ErrConflict): // After a conflict, the next round looks again.
		return err
	}
	head, err := s.Store.Head(ctx)
	if err != nil {
		return err
	}
	return s.catchUp(ctx, head)
}

// correct commits the change that begins a new era. It is the only one with facts that package
// sharing has not drafted: it changes nothing in them but times that the wrong clock gave.
func (s *Site) correct(ctx context.Context, state State, to time.Time, why string) error {
	c := correction{Revision: state.Revision() + 1, From: state.Now, To: to}
	facts, err := s.retimed(ctx, state.Step, c)
	if err != nil {
		return err
	}
	operator := graph.Actor{Operator: true}
	return s.Store.Commit(ctx, &graph.Change{
		Revision: c.Revision, ID: NewID(), At: to, Actor: operator, Facts: facts,
		Documents: []graph.Document{corrections.Put(correctionsKey, "", append(slices.Clone(state.Step.era.corrections), c))},
		Audit: []graph.AuditEntry{{
			At: to, Actor: operator, Act: "correctClock", Revision: c.Revision,
			Detail: fmt.Sprintf("%s. The site's time was %s.", why, state.Now.Format(time.RFC3339)),
		}},
	})
}

func later(a, b time.Time) time.Time {
	if b.After(a) {
		return b
	}
	return a
}
