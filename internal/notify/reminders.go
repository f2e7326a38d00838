package notify

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// batchSize is how many notices go into one change.
const batchSize = 200

// reminder is a notice whose key is always the same, so that it is written once.
type reminder struct {
	person string
	Event
}

func (r reminder) key() string { return fmt.Sprintf("%s %q %q", r.Kind, r.About, r.person) }

// isNearItsEnd holds in the last quarter, and the last day, of something that lasts an hour or more.
func isNearItsEnd(from, until, now time.Time) bool {
	length := until.Sub(from)
	return length >= time.Hour && now.Before(until) && until.Sub(now) <= min(length/4, 24*time.Hour)
}

// endsWith reports whether a grant gives a record that no extension will go on giving.
func endsWith(w access.World, grant *graph.Grant, record string) bool {
	gives := func(g *graph.Grant) bool {
		item, covered := g.ItemFor(w.Graph.Record(record))
		return covered && w.StateOf(g, item) <= access.Scheduled
	}
	return gives(grant) && !slices.ContainsFunc(w.GrantsOfShare(grant), func(other *graph.Grant) bool { return other.Until.After(grant.Until) && gives(other) })
}

func dueReminders(w access.World) (due []reminder) {
	for grant := range w.Graph.Grants() {
		if !grant.Revoked.IsZero() || !isNearItsEnd(grant.Made, grant.Until, w.Now) {
			continue
		}
		items := w.Items(grant)
		if slices.ContainsFunc(items, func(item graph.Item) bool { return item.Consent.Open() && !w.StateOf(grant, item).Over() }) {
			due = append(due, reminder{grant.Patient, Event{Kind: Unanswered, About: grant.ID}})
		}
		if grant.Collaboration != "" || !isNearItsEnd(grant.From, grant.Until, w.Now) ||
			!slices.ContainsFunc(items, func(item graph.Item) bool { return endsWith(w, grant, item.Record) }) {
			continue
		}
		for _, id := range []string{grant.Grantor.Person, grant.Grantee} {
			if w.Graph.Vertex(id).Kind.IsPerson() && !graph.AnyExternal(id) {
				due = append(due, reminder{id, Event{Kind: Ending, About: grant.ID}})
			}
		}
	}
	for c := range w.Graph.Cases() {
		if c.Kind == graph.AccessRequest && c.Settlement == nil && isNearItsEnd(c.From, c.Until, w.Now) && w.Graph.Vertex(c.Person).Kind == ontology.Patient {
			due = append(due, reminder{c.Person, Event{Kind: Unanswered, About: c.ID}})
		}
	}
	return due
}

// Reminders writes a notice for each request and grant that is about to lapse, and for each request for access that has.
type Reminders struct {
	Site *site.Site
	// written spares the store a question about each reminder that is still due.
	written map[string]bool
}

// Write is safe to call from several servers, but not concurrently in one.
func (r *Reminders) Write(ctx context.Context) error {
	state, err := r.Site.Current(ctx)
	if err != nil {
		return err
	}
	all := dueReminders(state.World)
	fresh := slices.DeleteFunc(slices.Clone(all), func(due reminder) bool { return r.written[due.key()] })
	for batch := range slices.Chunk(fresh, batchSize) {
		if _, err := r.Site.Update(ctx, func(state site.State) (*graph.Change, error) { return r.unwritten(ctx, state, batch) }); err != nil {
			return err
		}
	}
	r.written = map[string]bool{}
	for _, due := range all {
		r.written[due.key()] = true
	}
	return followRequests(ctx, r.Site, state.Now)
}

func (r *Reminders) unwritten(ctx context.Context, state site.State, batch []reminder) (*graph.Change, error) {
	change := &graph.Change{}
	for _, due := range batch {
		if old, err := events.Get(ctx, r.Site.Store, due.key()); err != nil {
			return nil, err
		} else if old == nil {
			document := To(due.person, state, due.Event)
			document.Key = due.key()
			change.Documents = append(change.Documents, document)
		}
	}
	if len(change.Documents) == 0 {
		return nil, nil
	}
	return change, nil
}

// ofReminder gives no text once there is nothing left to do.
func (e *Event) ofReminder(v *view.Viewer, owner string) Notice {
	grant := v.Grant(e.About)
	switch {
	case e.Kind == Unanswered && canSettle(v, e.About):
		c := v.Case(e.About)
		return Notice{Text: fmt.Sprintf("A request lapses in %s unless it is answered. %s", words.Span(c.Until.Sub(v.Now)), c.Summary())}
	case e.Kind == Unanswered && canAnswer(v, e.About):
		return Notice{Text: fmt.Sprintf("A request lapses in %s unless it is answered. %s", words.Span(grant.Until.Sub(v.Now)), grant.Summary()), Grant: grant}
	case e.Kind == Unanswered || grant == nil || owner != v.Actor.Person:
		return Notice{}
	}
	fact := v.Graph.Grant(e.About)
	var titles []string
	for _, record := range grant.Records(false) {
		if endsWith(v.World, fact, record.Fact().ID) {
			titles = append(titles, record.Title())
		}
	}
	if len(titles) == 0 {
		return Notice{}
	}
	return Notice{Text: fmt.Sprintf("The access of %s to %s ends in %s.", grant.Audience(), words.Titles(titles), words.Span(fact.Until.Sub(v.Now))), Grant: grant}
}
