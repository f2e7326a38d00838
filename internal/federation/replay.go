package federation

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"maps"
	"slices"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
)

// spentAssertions holds when each was used. It is in the store, or a restart or a second server would take one again.
const spentAssertions site.Collection[time.Time] = "spentAssertions"

// remembered is well beyond the time in which any server of the site could still accept one.
const remembered = 10 * time.Minute

// spender commits together the assertions that arrive together, as a viewer's for its frames do.
type spender struct {
	site  *site.Site
	clock func() time.Time

	mu         sync.Mutex
	next       *spending
	committing bool
}

type spending struct {
	// fresh has each key, and says after the commit whether it was new.
	fresh map[string]bool
	err   error
	done  chan struct{}
}

var errReplayed = refuse("has been used before")

// spend returns once it is durable that an assertion was used.
func (s *spender) spend(ctx context.Context, partner, id string) error {
	sum := sha256.Sum256([]byte(partner + ":" + id))
	key := hex.EncodeToString(sum[:16])
	batch := s.join(key)
	if batch == nil {
		return errReplayed
	}
	select {
	case <-batch.done:
	case <-ctx.Done():
		return ctx.Err()
	}
	if batch.err == nil && !batch.fresh[key] {
		return errReplayed
	}
	return batch.err
}

// join returns nil for a key that is waiting already.
func (s *spender) join(key string) *spending {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.next == nil {
		s.next = &spending{fresh: map[string]bool{}, done: make(chan struct{})}
	}
	if _, waiting := s.next.fresh[key]; waiting {
		return nil
	}
	if s.next.fresh[key] = false; !s.committing {
		s.committing = true
		go s.commitAll()
	}
	return s.next
}

func (s *spender) commitAll() {
	for {
		s.mu.Lock()
		batch := s.next
		s.next, s.committing = nil, batch != nil
		if s.mu.Unlock(); batch == nil {
			return
		}
		batch.err = s.commit(context.Background(), batch.fresh)
		close(batch.done)
	}
}

func (s *spender) commit(ctx context.Context, fresh map[string]bool) error {
	_, err := s.site.Update(ctx, func(site.State) (*graph.Change, error) {
		var documents []graph.Document
		for key := range fresh {
			earlier, err := spentAssertions.Get(ctx, s.site.Store, key)
			if err != nil {
				return nil, err
			}
			if fresh[key] = earlier == nil; fresh[key] {
				documents = append(documents, spentAssertions.Put(key, "", s.clock()))
			}
		}
		return changeOf(documents), nil
	})
	return err
}

func changeOf(documents []graph.Document) *graph.Change {
	if len(documents) == 0 {
		return nil
	}
	return &graph.Change{Documents: documents}
}

func (s *spender) forget(ctx context.Context) error {
	spent, err := spentAssertions.Owned(ctx, s.site.Store, "")
	maps.DeleteFunc(spent, func(_ string, at *time.Time) bool { return s.clock().Sub(*at) < remembered })
	for keys := range slices.Chunk(slices.Collect(maps.Keys(spent)), 1000) {
		var documents []graph.Document
		for _, key := range keys {
			documents = append(documents, spentAssertions.Delete(key))
		}
		if _, err := s.site.Update(ctx, func(site.State) (*graph.Change, error) { return changeOf(documents), nil }); err != nil {
			return err
		}
	}
	return err
}
