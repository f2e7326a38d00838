package audit

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"iter"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
)

const readBatch = 1000

// Scan yields entries from a place on, reading as far as the caller goes.
func Scan(ctx context.Context, store graph.Store, query graph.AuditQuery) iter.Seq2[graph.SealedEntry, error] {
	query.Limit = readBatch
	return func(yield func(graph.SealedEntry, error) bool) {
		for {
			entries, err := store.Audit(ctx, query)
			if err != nil {
				yield(graph.SealedEntry{}, site.Unavailable(ctx, err))
				return
			}
			for _, entry := range entries {
				if query.Beyond = entry.Number; !yield(entry, nil) {
					return
				}
			}
			if len(entries) < readBatch {
				return
			}
		}
	}
}

// Checkpoint pins the trail up to one entry. Kept out of the store's reach, it shows up a trail
// that was cut short, or rewritten with new hashes.
type Checkpoint struct {
	Entries uint64 `json:"entries"`
	Hash    string `json:"hash"`
}

// ReadCheckpoint reads a checkpoint's JSON, however an editor or a shell has saved it.
func ReadCheckpoint(r io.Reader) (checkpoint Checkpoint, err error) {
	decoder := json.NewDecoder(transform.NewReader(r, unicode.BOMOverride(unicode.UTF8.NewDecoder())))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&checkpoint); err != nil {
		return checkpoint, fmt.Errorf("not a checkpoint: %w", err)
	}
	if hash, err := hex.DecodeString(checkpoint.Hash); err != nil || len(hash) != sha256.Size || checkpoint.Entries == 0 {
		return checkpoint, errors.New("not a checkpoint: it needs a number of entries and a hash of 64 hex digits")
	}
	return checkpoint, nil
}

// Verify walks the whole chain and returns its checkpoint. The error names the first entry that
// was altered, removed or moved, or the earlier checkpoint that the trail no longer agrees with.
func Verify(ctx context.Context, store graph.Store, earlier ...Checkpoint) (Checkpoint, error) {
	var last graph.SealedEntry
	for entry, err := range Scan(ctx, store, graph.AuditQuery{}) {
		if err == nil {
			err = follows(last, entry, earlier)
		}
		if err != nil {
			return Checkpoint{}, err
		}
		last = entry
	}
	for _, checkpoint := range earlier {
		if checkpoint.Entries > last.Number {
			return Checkpoint{}, fmt.Errorf("the trail ends at entry %d, but a checkpoint has %d: its tail was cut off", last.Number, checkpoint.Entries)
		}
	}
	return Checkpoint{Entries: last.Number, Hash: hex.EncodeToString(last.Hash)}, nil
}

func follows(last, entry graph.SealedEntry, checkpoints []Checkpoint) error {
	var body graph.AuditEntry
	switch {
	case entry.Number != last.Number+1:
		return fmt.Errorf("entry %d is missing: the next one is %d", last.Number+1, entry.Number)
	case !bytes.Equal(entry.Hash, last.NextHash(entry.Body)):
		return fmt.Errorf("entry %d was altered or moved: it does not match its hash", entry.Number)
	case json.Unmarshal(entry.Body, &body) != nil || body.Patient != entry.Patient:
		return fmt.Errorf("entry %d was altered: it is filed under another patient", entry.Number)
	}
	for _, checkpoint := range checkpoints {
		if checkpoint.Entries == entry.Number && !strings.EqualFold(checkpoint.Hash, hex.EncodeToString(entry.Hash)) {
			return fmt.Errorf("entry %d differs from its checkpoint: the trail was rewritten at or before it", entry.Number)
		}
	}
	return nil
}
