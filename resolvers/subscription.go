package resolvers

import (
	"context"

	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
)

type subscription struct{ *root }

func (s subscription) Changed(ctx context.Context) (<-chan *generated.Update, error) {
	r := requestOf(ctx)
	times := notify.Watch(ctx, s.site, r.state, r.caller.Actor, func() bool { return s.accounts.StillValid(ctx, r.caller) == nil })
	// The context lives as long as the stream, and must not hold on to every revision since its start.
	r.state, r.viewer = site.State{}, nil
	updates := make(chan *generated.Update)
	go func() {
		defer close(updates)
		for at := range times {
			select {
			case updates <- &generated.Update{At: at}:
			case <-ctx.Done():
			}
		}
	}()
	return updates, nil
}
