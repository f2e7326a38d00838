package notify

import (
	"context"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Watch sends the time once at the start and then whenever the actor's view changes, by an act or
// by the clock. A change that is hidden from the actor sends nothing. The channel closes when the
// context ends, signedIn stops holding, or the actor loses a position, be it only by the clock.
func Watch(ctx context.Context, s *site.Site, start site.State, actor graph.Actor, signedIn func() bool) <-chan time.Time {
	updates := make(chan time.Time, 1)
	updates <- start.Now
	w := &watcher{site: s, step: start.Step, view: view.For(start.World, actor)}
	w.positions = positionsOf(start.World, actor)
	go func() {
		defer close(updates)
		w.patients, w.due = w.view.Watched()
		for w.wait(ctx) {
			changed := w.advance(ctx)
			if w.lostPosition() || !signedIn() {
				return
			}
			if changed {
				select {
				case updates <- w.view.Now:
				default: // One is still waiting, and says the same: ask again.
				}
			}
		}
	}()
	return updates
}

type watcher struct {
	site *site.Site
	step *site.Step
	view *view.Viewer
	// patients are those whose fingerprint the clock may change, at due or later.
	patients  []*graph.Vertex
	due       time.Time
	positions []graph.Actor
}

func positionsOf(w access.World, actor graph.Actor) (positions []graph.Actor) {
	for _, position := range w.Positions(actor) {
		positions = append(positions, position.Actor(actor.Person))
	}
	return positions
}

func (w *watcher) lostPosition() bool {
	before := w.positions
	w.positions = positionsOf(w.site.StateAt(w.step).World, w.view.Actor)
	return slices.ContainsFunc(before, func(held graph.Actor) bool { return !slices.Contains(w.positions, held) })
}

// wait looks at the clock at least this often, since a timer does not notice the clock being set.
const clockCheck = time.Second

func (w *watcher) wait(ctx context.Context) bool {
	pause := clockCheck
	if !w.due.IsZero() {
		pause = min(pause, w.due.Sub(w.site.StateAt(w.step).Now))
	}
	select {
	case <-ctx.Done():
		return false
	case <-w.step.Followed():
	case <-time.After(pause):
	}
	return true
}

// isShown reports whether a document is a notice that has words for the actor. A reminder about a withheld record has none.
func (w *watcher) isShown(ctx context.Context, d graph.Document) bool {
	if d.Collection != string(events) {
		return false
	}
	event, err := events.Get(ctx, w.site.Store, d.Key)
	return err == nil && event != nil && event.inWords(view.For(w.site.StateAt(w.step).World, w.view.Actor), d.Owner).Text != ""
}

// advance moves to the newest step and the present instant.
func (w *watcher) advance(ctx context.Context) (changed bool) {
	var facts []graph.Fact
	for next := w.step.Next(); next != nil; next = next.Next() {
		w.step, facts = next, append(facts, next.Change.Facts...)
		changed = changed || slices.ContainsFunc(next.Change.Documents, func(d graph.Document) bool {
			own := d.Owner == w.view.Actor.Person
			return d.Collection == site.Settings || own && (d.Collection == string(readUpTo) || w.isShown(ctx, d))
		})
	}
	before, now := w.view, w.site.StateAt(w.step)
	due := !w.due.IsZero() && !now.Now.Before(w.due)
	if len(facts) == 0 && !due {
		return changed
	}
	w.view = view.For(now.World, before.Actor)

	suspects := map[string]bool{}
	for _, fact := range facts {
		if patient := view.Touched(w.view.Graph, fact); patient != nil {
			suspects[patient.ID] = true
			if old := before.Graph.Record(fact.Key()); old != nil {
				suspects[old.Patient] = true // It may have been refiled.
			}
		} else {
			changed = changed || w.view.Notices(fact)
		}
	}
	// A change that shows nothing now may still have set a time for something to start.
	for id := range suspects {
		w.due = access.Earliest(w.due, w.view.NextChange(w.view.Graph.Vertex(id)))
	}
	if due {
		watched := w.patients
		w.patients, w.due = w.view.Watched()
		for _, patient := range append(watched, w.patients...) {
			suspects[patient.ID] = true
		}
	}
	for id := range suspects {
		changed = changed || before.Fingerprint(id) != w.view.Fingerprint(id)
	}
	if changed && !due {
		w.patients, w.due = w.view.Watched()
	}
	return changed
}
