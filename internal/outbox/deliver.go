package outbox

import (
	"cmp"
	"context"
	"errors"
	"log/slog"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
)

// pauses follow the failed attempts, as Standard Webhooks suggests. They add up to three days.
var pauses = []time.Duration{
	5 * time.Second, 5 * time.Minute, 30 * time.Minute, 2 * time.Hour, 5 * time.Hour, 10 * time.Hour, 14 * time.Hour, 20 * time.Hour, 24 * time.Hour,
}

const (
	atOnce      = 8
	sendTimeout = 20 * time.Second
	// lease keeps other servers off a message that is being sent, and frees it if this one dies.
	lease = 2 * time.Minute
)

// final marks a refusal that another attempt would only repeat.
type final struct{ error }

func (o *Outbox) deliver(ctx context.Context, channel string) error {
	waiting, err := messages.Owned(ctx, o.site.Store, channel)
	due := slices.DeleteFunc(slices.Collect(maps.Values(waiting)), func(m *message) bool {
		// A time beyond the longest pause was set by a clock that was far ahead.
		wait := m.Due.Sub(o.clock())
		return wait > 0 && wait <= slices.Max(pauses)+time.Hour
	})
	slices.SortFunc(due, func(a, b *message) int { return cmp.Or(cmp.Compare(a.Attempts, b.Attempts), a.Made.Compare(b.Made)) })
	// A long backlog is left for the next round, so that new messages get their turn.
	for batch := range slices.Chunk(due[:min(len(due), 25*atOnce)], atOnce) {
		if err == nil {
			err = o.attempt(ctx, batch)
		}
	}
	return err
}

func (o *Outbox) attempt(ctx context.Context, batch []*message) error {
	claimed, err := o.claim(ctx, batch)
	if err != nil || len(claimed) == 0 {
		return err
	}
	// A stop waits for what is under way, or it would be sent again.
	ctx = context.WithoutCancel(ctx)
	outcomes := make([]graph.Document, len(claimed))
	var sending sync.WaitGroup
	for i, m := range claimed {
		sending.Go(func() { outcomes[i] = o.outcome(ctx, m, o.send(ctx, m)) })
	}
	sending.Wait()
	_, err = o.site.Update(ctx, func(site.State) (*graph.Change, error) { return &graph.Change{Documents: outcomes}, nil })
	return err
}

func (o *Outbox) claim(ctx context.Context, batch []*message) (claimed []message, err error) {
	_, err = o.site.Update(ctx, func(site.State) (*graph.Change, error) {
		change := &graph.Change{}
		claimed = nil
		for _, wanted := range batch {
			m, err := messages.Get(ctx, o.site.Store, wanted.ID)
			if err != nil {
				return nil, err
			}
			if m != nil && m.Attempts == wanted.Attempts && m.Due.Equal(wanted.Due) {
				m.Attempts, m.Due = m.Attempts+1, o.clock().Add(lease)
				claimed, change.Documents = append(claimed, *m), append(change.Documents, messages.Put(m.ID, m.channel(), *m))
			}
		}
		if len(claimed) == 0 {
			return nil, nil
		}
		return change, nil
	})
	return claimed, err
}

// send succeeds at once where the address has gone.
func (o *Outbox) send(ctx context.Context, m message) error {
	ctx, cancel := context.WithTimeout(ctx, sendTimeout)
	defer cancel()
	if m.Webhook != "" {
		target, err := webhooks.Get(ctx, o.site.Store, m.Webhook)
		if target == nil {
			return err
		}
		return o.post(ctx, target, m)
	}
	address, err := sharing.AddressOf(ctx, o.site.Store, m.Person)
	if address == "" {
		return err
	}
	return o.Mail.send(ctx, address, m, o.Link)
}

func (o *Outbox) outcome(ctx context.Context, m message, err error) graph.Document {
	if err == nil {
		return messages.Delete(m.ID)
	}
	m.Problem = err.Error()
	if _, hopeless := errors.AsType[final](err); hopeless || m.Attempts > len(pauses) {
		slog.ErrorContext(ctx, "a message was given up", "channel", m.channel(), "error", m.Problem)
		return messages.Put(m.ID, givenUp, m)
	}
	m.Due = o.clock().Add(pauses[m.Attempts-1])
	return messages.Put(m.ID, m.channel(), m)
}
