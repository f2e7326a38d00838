package backup

import (
	"cmp"
	"compress/gzip"
	"context"
	"encoding/hex"
	"encoding/json"
	"errors"
	"io"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/site"
)

const pageSize = 500

type writer struct {
	ctx     context.Context
	store   graph.Store
	encoder *json.Encoder
	counts  Counts
}

func (w *writer) put(l line) error {
	w.counts.add(l)
	return w.encoder.Encode(l)
}

// Write backs up the site as it stood at one revision. Other processes may go on changing it.
func Write(ctx context.Context, store graph.Store, to io.Writer) (Counts, error) {
	if unfinished, err := site.Restoring.Get(ctx, store, site.RestoringKey); err != nil || unfinished != nil {
		return Counts{}, cmp.Or(err, errors.New("a restore into this store has not finished"))
	}
	found, err := store.Locate(ctx, 0)
	if err != nil {
		return Counts{}, err
	}
	zipper := gzip.NewWriter(to)
	w := &writer{ctx: ctx, store: store, encoder: json.NewEncoder(zipper)}
	if err := w.put(line{Header: &header{formatName, version, found.Mark}}); err != nil {
		return Counts{}, err
	}
	for _, step := range []func() error{w.site, w.audit} {
		if err := step(); err != nil {
			return Counts{}, err
		}
	}
	return w.counts, errors.Join(w.encoder.Encode(line{End: &w.counts}), zipper.Close())
}

// site has to get documents, which have no history, to agree with the log. It copies them all, and
// then again those that were written meanwhile, until none of those has changed under it.
func (w *writer) site() error {
	owners := map[[2]string]bool{}
	if err := w.log(w.counts.Changes, true, func(d graph.Document) { owners[[2]string{d.Collection, d.Owner}] = true }); err != nil {
		return err
	}
	for owner := range owners {
		documents, err := w.store.Documents(w.ctx, owner[0], owner[1])
		if err != nil {
			return err
		}
		for _, d := range documents {
			if err := w.put(line{Document: new(document(d))}); err != nil {
				return err
			}
		}
	}
	for moved := true; moved; {
		written := map[[2]string]bool{}
		if err := w.log(w.counts.Changes, true, func(d graph.Document) { written[[2]string{d.Collection, d.Key}] = true }); err != nil {
			return err
		}
		for id := range written {
			d, err := w.store.Document(w.ctx, id[0], id[1])
			if err == nil {
				err = w.put(line{Document: (*document)(cmp.Or(d, &graph.Document{Collection: id[0], Key: id[1]}))})
			}
			if err != nil {
				return err
			}
		}
		// A commit that one of those reads saw in part may not show as the head yet. Asking for it waits it out.
		head, err := w.store.Head(w.ctx)
		if err == nil {
			_, err = w.store.Changes(w.ctx, head, head+1)
		}
		if moved = false; err != nil {
			return err
		}
		if err := w.log(w.counts.Changes, false, func(d graph.Document) { moved = moved || written[[2]string{d.Collection, d.Key}] }); err != nil {
			return err
		}
	}
	return nil
}

// log goes through the changes from a revision to the head, copying them if asked.
func (w *writer) log(after uint64, copying bool, written func(graph.Document)) error {
	head, err := w.store.Head(w.ctx)
	for ; err == nil && after < head; after += pageSize {
		var changes []*graph.Change
		changes, err = w.store.Changes(w.ctx, after, min(head, after+pageSize))
		for _, c := range changes {
			for _, d := range c.Documents {
				written(d)
			}
			if copying && err == nil {
				err = w.change(c)
			}
		}
	}
	return err
}

func (w *writer) change(c *graph.Change) error {
	if err := w.put(line{Change: &change{c.Revision, c.ID, c.At, c.Actor, c.Documents}}); err != nil {
		return err
	}
	for _, f := range c.Facts {
		body, err := json.Marshal(f)
		if err == nil {
			err = w.put(line{Fact: &fact{f.Sort(), body}})
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// audit stops at the first entry from after the backup's revision, or at what was the end when it began.
func (w *writer) audit() error {
	newest, err := w.store.Audit(w.ctx, graph.AuditQuery{NewestFirst: true, Limit: 1})
	if err != nil || len(newest) == 0 {
		return err
	}
	for sealed, err := range audit.Scan(w.ctx, w.store, graph.AuditQuery{}) {
		if err != nil {
			return err
		}
		var body graph.AuditEntry
		_ = json.Unmarshal(sealed.Body, &body) // A damaged entry is copied too: it is evidence.
		if sealed.Number > newest[0].Number || body.Revision > w.counts.Changes && w.exists(body.Revision) {
			break
		}
		if err := w.put(line{Audit: &entry{sealed.Number, sealed.Patient, string(sealed.Body), hex.EncodeToString(sealed.Hash)}}); err != nil {
			return err
		}
	}
	return nil
}

// exists keeps an entry with a forged revision from cutting the trail short.
func (w *writer) exists(revision uint64) bool {
	head, err := w.store.Head(w.ctx)
	return err != nil || revision <= head
}
