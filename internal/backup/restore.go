package backup

import (
	"bufio"
	"cmp"
	"compress/gzip"
	"context"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"time"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
)

// read goes through a whole file, and fails on the first line that is wrong or if it is cut short.
func read(file io.ReadSeeker, use func(line) error) (counts Counts, err error) {
	if _, err := file.Seek(0, io.SeekStart); err != nil {
		return counts, err
	}
	text := bufio.NewReader(file)
	if magic, _ := text.Peek(2); string(magic) == "\x1f\x8b" {
		unzipped, err := gzip.NewReader(text)
		if err != nil {
			return counts, err
		}
		text = bufio.NewReader(unzipped)
	}
	decoder, ended := json.NewDecoder(transform.NewReader(text, unicode.BOMOverride(transform.Nop))), false
	for number := 1; ; number++ {
		var l line
		switch err = decoder.Decode(&l); {
		case number == 1:
			if err = checkHeader(l.Header); err == nil {
				err = use(line{Header: l.Header})
			}
		case errors.Is(err, io.EOF) && ended:
			return counts, nil
		case errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF):
			err = errors.New("the file is cut short")
		case err != nil:
		case ended:
			err = errors.New("something follows the end")
		case l.kinds() != 1 || l.Header != nil:
			err = errors.New("unknown type of line")
		case l.End != nil:
			if ended = true; *l.End != counts {
				err = fmt.Errorf("the file should have %+v, but has %+v", *l.End, counts)
			}
		default:
			if counts.add(l); l.Change != nil && l.Change.Revision != counts.Changes || l.Fact != nil && counts.Changes == 0 {
				err = errors.New("the log is out of order")
			} else {
				err = use(l)
			}
		}
		if err != nil {
			return counts, fmt.Errorf("line %d: %w", number, err)
		}
	}
}

func checkHeader(h *header) error {
	if h == nil || h.Format != formatName {
		return errors.New("this is not a Wardmesh backup")
	} else if h.Version < 1 || h.Version > version {
		return fmt.Errorf("the backup has format %d and this release reads up to %d: use a newer release", h.Version, version)
	}
	return nil
}

// Check reads a whole backup, and says what is wrong with it.
func Check(file io.ReadSeeker) (Counts, error) {
	var lastEntry uint64
	return read(file, func(l line) (err error) {
		switch {
		case l.Fact != nil:
			_, err = graph.DecodeFact(l.Fact.Sort, l.Fact.Body)
		case l.Audit == nil:
		// A gap is let through, as evidence for audit verify.
		case l.Audit.Number <= lastEntry || l.Audit.Number > math.MaxInt64:
			err = errors.New("the audit trail is out of order")
		case l.Audit.Hash == "":
			err = errors.New("an audit entry has no hash")
		default:
			lastEntry = l.Audit.Number
			_, err = hex.DecodeString(l.Audit.Hash)
		}
		return err
	})
}

type restorer struct {
	now   time.Time
	ctx   context.Context
	store graph.Store
	// pending is the change being put together, and entries the page of the trail.
	pending  *graph.Change
	entries  []graph.SealedEntry
	revision uint64
	// at is the time of the last change.
	at time.Time
}

// Restore fills an empty store. It writes nothing unless the whole file is sound, and until it has
// finished the store is marked so that no server opens it.
func Restore(ctx context.Context, store graph.Store, file io.ReadSeeker, now time.Time) (Counts, error) {
	counts, err := Check(file)
	if err != nil {
		return counts, err
	}
	head, headErr := store.Head(ctx)
	trail, trailErr := store.Audit(ctx, graph.AuditQuery{Limit: 1})
	if err := errors.Join(headErr, trailErr); err != nil {
		return counts, err
	} else if head > 0 || len(trail) > 0 {
		return counts, errors.New("the store is not empty: restore into a new folder or an empty database")
	}
	r := &restorer{now: now, ctx: ctx, store: store}
	// Documents come last, since replaying the log deletes each one that it names.
	for _, pass := range []func(line) error{r.history, r.document} {
		if _, err := read(file, pass); err != nil {
			return counts, err
		}
		if err := r.flush(); err != nil {
			return counts, err
		}
	}
	r.pending = r.own()
	r.pending.Documents = []graph.Document{site.Restoring.Delete(site.RestoringKey)}
	r.pending.Audit = []graph.AuditEntry{{
		At: r.pending.At, Actor: r.pending.Actor, Act: "restore", Revision: r.pending.Revision, Detail: fmt.Sprint("From a backup of revision ", counts.Changes),
	}}
	return counts, r.flush()
}

// own returns a change of the restore itself. Like any other, it is no earlier than the one before.
func (r *restorer) own() *graph.Change {
	at := r.now.UTC().Truncate(time.Millisecond)
	if at.Before(r.at) {
		at = r.at
	}
	return &graph.Change{Revision: r.revision + 1, ID: site.NewID(), At: at, Actor: graph.Actor{Operator: true}}
}

func (r *restorer) flush() (err error) {
	if c := r.pending; c != nil {
		// The first change makes the mark, and an earlier restore's end in the log must not remove it.
		if c.Audit == nil {
			c.Documents = append(c.Documents, site.Restoring.Put(site.RestoringKey, "", true))
		}
		r.revision, r.at, err = c.Revision, c.At, r.store.Commit(r.ctx, c)
	}
	if len(r.entries) > 0 && err == nil {
		err = r.store.RestoreAudit(r.ctx, r.entries)
	}
	r.pending, r.entries = nil, nil
	return err
}

func (r *restorer) history(l line) (err error) {
	switch {
	case l.Header != nil:
		if keeper, keeps := r.store.(graph.MarkKeeper); keeps && !l.Header.Mark.At.IsZero() {
			err = keeper.RaiseMark(r.ctx, l.Header.Mark)
		}
	case l.Change != nil:
		err = r.flush()
		r.pending = &graph.Change{Revision: l.Change.Revision, ID: l.Change.ID, At: l.Change.At, Actor: l.Change.Actor, Documents: l.Change.Documents}
	case l.Fact != nil && r.pending == nil:
		err = errors.New("a fact belongs to no change")
	case l.Fact != nil:
		var f graph.Fact
		f, err = graph.DecodeFact(l.Fact.Sort, l.Fact.Body)
		r.pending.Facts = append(r.pending.Facts, f)
	case l.Audit != nil:
		hash, _ := hex.DecodeString(l.Audit.Hash) // checked before
		if r.entries = append(r.entries, graph.SealedEntry{Number: l.Audit.Number, Patient: l.Audit.Patient, Body: []byte(l.Audit.Body), Hash: hash}); len(r.entries) == batchSize {
			err = r.flush()
		}
	}
	return err
}

const batchSize = 2000

func (r *restorer) document(l line) error {
	if l.Document == nil {
		return nil
	}
	r.pending = cmp.Or(r.pending, r.own())
	if r.pending.Documents = append(r.pending.Documents, graph.Document(*l.Document)); len(r.pending.Documents) == batchSize {
		return r.flush()
	}
	return nil
}
