package federation

import (
	"crypto/sha256"
	"encoding/json"
	"time"

	lru "github.com/hashicorp/golang-lru/v2"

	"github.com/wardmesh/wardmesh/graph"
)

// repeats keeps a page that polls, or a partner that retries, from burying the rest of the trail.
// What it forgets early is only logged again.
type repeats struct {
	logged *lru.Cache[[sha256.Size]byte, time.Time]
}

const repeatWindow = 15 * time.Minute

func newRepeats() repeats {
	logged, _ := lru.New[[sha256.Size]byte, time.Time](16_384) // It fails only without a size.
	return repeats{logged}
}

// skipping has write log the entries that are not the same as one that it logged within the window.
func (r repeats) skipping(now time.Time, entries []graph.AuditEntry, write func(...graph.AuditEntry) error) error {
	var fresh []graph.AuditEntry
	var keys [][sha256.Size]byte
	for _, entry := range entries {
		timeless := entry
		timeless.At, timeless.Revision = time.Time{}, 0
		text, err := json.Marshal(timeless)
		if err != nil {
			return err
		}
		key := sha256.Sum256(text)
		if at, found := r.logged.Peek(key); !found || now.Sub(at).Abs() >= repeatWindow {
			fresh, keys = append(fresh, entry), append(keys, key)
		}
	}
	if len(fresh) == 0 {
		return nil
	}
	if err := write(fresh...); err != nil {
		return err
	}
	for _, key := range keys {
		r.logged.Add(key, now)
	}
	return nil
}
