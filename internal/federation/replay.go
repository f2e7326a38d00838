package federation

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
)

// remembered is well beyond the time in which any server of the site could still accept an assertion.
const remembered = 10 * time.Minute

// spender claims assertions in the store, or a restart or a second server would take one again. Those
// that arrive together, as a viewer's for its frames do, share a transaction.
type spender struct {
	store graph.Store
	clock func() time.Time

	mu         sync.Mutex
	next       *spending
	committing bool
}

type spending struct {
	keys, won []string
	err       error
	done      chan struct{}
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
	if batch.err == nil && !slices.Contains(batch.won, key) {
		return errReplayed
	}
	return batch.err
}

// join returns nil for a key that is waiting already.
func (s *spender) join(key string) *spending {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.next == nil {
		s.next = &spending{done: make(chan struct{})}
	}
	if slices.Contains(s.next.keys, key) {
		return nil
	}
	if s.next.keys = append(s.next.keys, key); !s.committing {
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
		ctx, now := context.Background(), s.clock()
		won, err := s.store.Claim(ctx, batch.keys, now, now.Add(remembered))
		batch.won, batch.err = won, site.Unavailable(ctx, err)
		close(batch.done)
	}
}
