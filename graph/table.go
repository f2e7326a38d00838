package graph

import (
	"hash/maphash"
	"iter"
	"slices"
	"sync/atomic"
)

// edition identifies one call of With. What that call has copied, it may go on changing in place.
type edition uint64

var editions atomic.Uint64

const chunkSize, shelfSize = 256, 64

type chunk[T any] struct {
	edition edition
	items   [chunkSize]T
}

// shelf groups chunks, so that a write copies little however many there are.
type shelf[T any] struct {
	edition edition
	chunks  [shelfSize]*chunk[T]
}

// vector is an array whose copies share every chunk that neither has written to. Only what was set may be read.
type vector[T any] struct {
	edition edition
	shelves []*shelf[T]
}

func (v *vector[T]) at(i uint32) T {
	return v.shelves[i/chunkSize/shelfSize].chunks[i/chunkSize%shelfSize].items[i%chunkSize]
}

func (v *vector[T]) set(e edition, i uint32, item T) {
	if v.edition != e {
		v.edition, v.shelves = e, slices.Clone(v.shelves)
	}
	for int(i/chunkSize/shelfSize) >= len(v.shelves) {
		v.shelves = append(v.shelves, &shelf[T]{edition: e})
	}
	s := &v.shelves[i/chunkSize/shelfSize]
	if (*s).edition != e {
		*s = &shelf[T]{edition: e, chunks: (*s).chunks}
	}
	c := &(*s).chunks[i/chunkSize%shelfSize]
	if *c == nil {
		*c = &chunk[T]{edition: e}
	} else if (*c).edition != e {
		*c = &chunk[T]{edition: e, items: (*c).items}
	}
	(*c).items[i%chunkSize] = item
}

// slot is a cell of the hash index. Position 0 means empty; others are an item's position plus one.
type slot struct{ hash, position uint32 }

// table numbers its items densely and finds them by key, with open addressing.
type table[T interface{ Key() string }] struct {
	items       vector[T]
	slots       vector[slot]
	count, mask uint32
}

var seed = maphash.MakeSeed()

func hashOf(key string) uint32 { return uint32(maphash.String(seed, key) >> 32) }

func (t *table[T]) find(key string) (item T, position uint32, found bool) {
	if t.count == 0 {
		return item, 0, false
	}
	hash := hashOf(key)
	for i := hash & t.mask; ; i = (i + 1) & t.mask {
		s := t.slots.at(i)
		if s.position == 0 {
			return item, 0, false
		}
		if s.hash == hash {
			if candidate := t.items.at(s.position - 1); candidate.Key() == key {
				return candidate, s.position - 1, true
			}
		}
	}
}

// likely returns the position, plus one, of the first item with a hash, or 0. It may have another key.
func (t *table[T]) likely(hash uint32) uint32 {
	for i := hash & t.mask; t.count > 0; i = (i + 1) & t.mask {
		if s := t.slots.at(i); s.position == 0 || s.hash == hash {
			return s.position
		}
	}
	return 0
}

func (t *table[T]) get(key string) T {
	item, _, _ := t.find(key)
	return item
}

// put adds or replaces an item, and returns the one that it replaced.
func (t *table[T]) put(e edition, item T) T {
	old, _ := t.putAt(e, item)
	return old
}

func (t *table[T]) putAt(e edition, item T) (old T, position uint32) {
	old, position, found := t.find(item.Key())
	if !found {
		if t.count >= t.mask/2 {
			t.grow(e)
		}
		position = t.count
		t.count++
		t.place(e, slot{hash: hashOf(item.Key()), position: position + 1})
	}
	t.items.set(e, position, item)
	return old, position
}

func (t *table[T]) place(e edition, s slot) {
	i := s.hash & t.mask
	for t.slots.at(i).position != 0 {
		i = (i + 1) & t.mask
	}
	t.slots.set(e, i, s)
}

func (t *table[T]) grow(e edition) {
	old := *t
	t.slots, t.mask = vector[slot]{}, max(chunkSize-1, t.mask*2+1)
	for i := uint32(0); i <= t.mask; i += chunkSize {
		t.slots.set(e, i, slot{})
	}
	for i := uint32(0); old.count > 0 && i <= old.mask; i++ {
		if s := old.slots.at(i); s.position != 0 {
			t.place(e, s)
		}
	}
}

func (t *table[T]) all() iter.Seq[T] {
	return func(yield func(T) bool) {
		for i := range t.count {
			if !yield(t.items.at(i)) {
				return
			}
		}
	}
}
