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
	bodies map[[2]string][]byte
	// revision is that of the last change that was taken into account.
	revision uint64
}

const maxCached = 100_000

func (c *cache) forget(change *graph.Change) {
	c.Lock()
	defer c.Unlock()
	c.revision = change.Revision
	for _, d := range change.Documents {
		delete(c.bodies, [2]string{d.Collection, d.Key})
	}
}

// Cached is Get for a document that is read often. It is at least as new as the last confirmed state.
func (c Collection[T]) Cached(ctx context.Context, s *Site, key string) (*T, error) {
	id := [2]string{string(c), key}
	s.cache.RLock()
	body, revision := s.cache.bodies[id], s.cache.revision
	s.cache.RUnlock()
	if body != nil {
		return decode[T](ctx, body)
	}
	document, err := s.Store.Document(ctx, string(c), key)
	if err != nil || document == nil {
		return nil, Unavailable(ctx, err)
	}
	s.cache.Lock()
	defer s.cache.Unlock()
	if s.cache.bodies == nil || len(s.cache.bodies) >= maxCached {
		s.cache.bodies = map[[2]string][]byte{}
	}
	// A change that came in during the read may have been to this very document.
	if s.cache.revision == revision {
		s.cache.bodies[id] = document.Body
	}
	return decode[T](ctx, document.Body)
}

func decode[T any](ctx context.Context, body []byte) (*T, error) {
	value := new(T)
	if err := json.Unmarshal(body, value); err != nil {
		return nil, Unavailable(ctx, err)
	}
	return value, nil
}
