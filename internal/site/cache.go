package site

import (
	"context"
	"encoding/json"
	"sync"

	"github.com/wardmesh/wardmesh/graph"
)

// cache keeps documents that every request needs. The log says which ones a change wrote, so an
// entry is as current as the graph.
type cache struct {
	sync.RWMutex
	values map[[2]string]any
	// revision is that of the last change that was taken into account.
	revision uint64
}

const maxCached = 100_000

func (c *cache) forget(change *graph.Change) {
	c.Lock()
	defer c.Unlock()
	c.revision = change.Revision
	for _, d := range change.Documents {
		delete(c.values, [2]string{d.Collection, d.Key})
	}
}

// Cached is Get for a document that is read often. It is at least as new as the last confirmed state.
// The value is shared: copy it to change it.
func (c Collection[T]) Cached(ctx context.Context, s *Site, key string) (*T, error) {
	id := [2]string{string(c), key}
	s.cache.RLock()
	known, revision := s.cache.values[id], s.cache.revision
	s.cache.RUnlock()
	if known != nil {
		return known.(*T), nil
	}
	value, err := c.Get(ctx, s.Store, key)
	if err != nil || value == nil {
		return nil, err
	}
	s.cache.Lock()
	defer s.cache.Unlock()
	if s.cache.values == nil || len(s.cache.values) >= maxCached {
		s.cache.values = map[[2]string]any{}
	}
	// A change that came in during the read may have been to this very document.
	if s.cache.revision == revision {
		s.cache.values[id] = value
	}
	return value, nil
}

func decode[T any](ctx context.Context, body []byte) (*T, error) {
	value := new(T)
	if err := json.Unmarshal(body, value); err != nil {
		return nil, Unavailable(ctx, err)
	}
	return value, nil
}
