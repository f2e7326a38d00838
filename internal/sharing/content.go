package sharing

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"encoding/json"
	"maps"
	"reflect"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/content"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
)

// contents holds each imported record's resource under the record's id.
const contents site.Collection[keptContent] = "contents"

// keptContent carries its digest, so that a reader can tell whether it is the copy that they were allowed.
type keptContent struct {
	Digest string `json:"digest"`
	content.Kept
}

// KeepsContent reports whether a site keeps the content of what it imports.
func KeepsContent(ctx context.Context, store graph.Store) (bool, error) {
	head, err := store.Head(ctx)
	if err != nil {
		return false, site.Unavailable(ctx, err)
	} else if head == 0 {
		return true, nil // The site's first change will store that setting.
	}
	keeps, err := site.Switches.Get(ctx, store, site.KeepsContent)
	return keeps != nil && *keeps, err
}

// keepContent makes kept the content of a record, or removes the record's content if kept is nil.
// The caller drafts the record afterwards.
func (d *draft) keepContent(ctx context.Context, store graph.Store, record *graph.Record, kept *content.Kept) error {
	if kept == nil {
		if record.Content != "" {
			record.Content, d.documents = "", append(d.documents, contents.Delete(record.ID))
		}
		return nil
	}
	next := keptContent{Kept: *kept}
	if err := next.sum(record); err != nil || next.Digest == record.Content {
		return err
	}
	if record.Content != "" {
		earlier, err := contents.Get(ctx, store, record.ID)
		if err != nil {
			return err
		} else if earlier != nil {
			next.follow(&earlier.Kept, d.Now)
		}
		if err := next.sum(record); err != nil || next.Digest == record.Content {
			return err
		}
	}
	record.Content, d.documents = next.Digest, append(d.documents, contents.Put(record.ID, record.ID, next))
	return nil
}

// sum sets the digest. It leaves Revised out, so that the same input always has the same digest.
func (k *keptContent) sum(record *graph.Record) error {
	plain := k.Kept
	plain.Revised = time.Time{}
	text, err := json.Marshal(plain)
	if err != nil {
		return fault.New(fault.Invalid, "The content of the record %q is not valid JSON.", record.ID)
	}
	k.Digest = shortDigest(text)
	return nil
}

// shortDigest is short, since each record holds one in memory.
func shortDigest(data []byte) string {
	sum := sha256.Sum256(data)
	return base64.RawURLEncoding.EncodeToString(sum[:12])
}

// follow settles what a new copy takes over from the one that it replaces, and whether it revises that one.
func (k *keptContent) follow(earlier *content.Kept, now time.Time) {
	k.Revised = earlier.Revised
	if !sameJSON(earlier.Resource, k.Resource) {
		if !earlier.Partial { // Filling in what was left out revises nothing.
			k.Revised = now
		}
		return
	}
	// An import of a part of the export may lack the Medication or Binary that an earlier one brought.
	included := map[string]json.RawMessage{}
	maps.Copy(included, earlier.Included)
	for key, resource := range k.Included {
		if before, found := included[key]; found && !sameJSON(before, resource) {
			k.Revised = now
		}
		included[key] = resource
	}
	k.Included = included
}

// sameJSON ignores spacing and the order of members, which differ from one export to the next.
func sameJSON(a, b json.RawMessage) bool {
	var values [2]any
	for i, text := range []json.RawMessage{a, b} {
		decoder := json.NewDecoder(bytes.NewReader(text))
		decoder.UseNumber() // In FHIR, 1.0 and 1.00 are different results.
		if decoder.Decode(&values[i]) != nil {
			return false
		}
	}
	return reflect.DeepEqual(values[0], values[1])
}

// loadContent returns the copy that a record names. The store has only the newest, so a request
// that an import has overtaken fails rather than show what its decision was not about.
func (s *Service) loadContent(ctx context.Context, record *graph.Record) (*content.Kept, error) {
	kept, err := contents.Get(ctx, s.site.Store, record.ID)
	if err != nil {
		return nil, err
	} else if kept == nil || kept.Digest != record.Content {
		return nil, fault.New(fault.Conflict, "An import has changed this record's content in the meantime. Read it again.")
	}
	return &kept.Kept, nil
}
