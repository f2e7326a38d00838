package graph

import (
	"context"
	"encoding/json"
	"errors"
	"time"
)

// ErrConflict means that another change took the revision first. Nothing was written.
var ErrConflict = errors.New("another change was committed first")

// ErrUnknownOutcome means that the store was lost during a commit, which may have gone through.
var ErrUnknownOutcome = errors.New("the outcome of the commit is unknown")

// ErrIncompatible means that the store answers, but is no longer one that this release can use.
var ErrIncompatible = errors.New("the store has changed under this process")

// Store is the truth: the facts as they stand, the ordered log of changes, the documents and the
// audit trail. Several processes may use one store at once, and all methods are safe for concurrent
// use. Ids, keys and owners are compared byte for byte. Package storetest checks this contract.
type Store interface {
	// Head returns the revision of the last change that any process has committed, or 0.
	Head(ctx context.Context) (uint64, error)

	// Locate returns the head, and the id and time of the change at a revision if there is one.
	// By that a process knows that the store still has the history which it has followed.
	Locate(ctx context.Context, revision uint64) (Location, error)

	// Load returns the facts as they stood at a revision, in no particular order. At the head its
	// cost does not grow with the length of the log.
	Load(ctx context.Context, revision uint64) ([]Fact, error)

	// RevisionAt returns the last revision whose change was made no later than an instant, or 0.
	RevisionAt(ctx context.Context, at time.Time) (uint64, error)

	// Changes returns the changes after one revision and up to another, in order. Their documents
	// have no bodies and their audit entries are left out.
	Changes(ctx context.Context, after, upTo uint64) ([]*Change, error)

	// Commit writes all of a change or none of it. On success it is durable and every later Head,
	// in any process, reports it. It returns ErrConflict unless change.Revision is the head plus one.
	// After any error but ErrUnknownOutcome, nothing was written.
	Commit(ctx context.Context, change *Change) error

	// Document returns a document, or nil if there is none.
	Document(ctx context.Context, collection, key string) (*Document, error)

	// Documents returns an owner's documents in the order of their keys.
	Documents(ctx context.Context, collection, owner string) ([]Document, error)

	// AppendAudit durably adds entries that belong to no change.
	AppendAudit(ctx context.Context, entries []AuditEntry) error

	// RestoreAudit adds entries from a backup as they are.
	RestoreAudit(ctx context.Context, entries []SealedEntry) error

	// Audit returns entries of the audit trail.
	Audit(ctx context.Context, query AuditQuery) ([]SealedEntry, error)

	// Claim durably takes keys until an instant, and returns those that nobody held now. Of all who
	// claim a key, in any process, one gets it. Claims are no changes, and are in no backup.
	Claim(ctx context.Context, keys []string, now, until time.Time) ([]string, error)

	Close() error
}

// Location is what Locate finds.
type Location struct {
	Head uint64
	ID   string
	At   time.Time
	// Mark is the latest that a MarkKeeper was given, whatever the revision.
	Mark Mark
}

// Change is one step of the log.
type Change struct {
	// Revision counts the changes from 1.
	Revision uint64
	// ID is random, so that a commit of unknown outcome can be looked for.
	ID    string
	At    time.Time
	Actor Actor
	// Facts holds the whole new state of each fact that changed, each at most once.
	Facts     []Fact
	Documents []Document
	Audit     []AuditEntry
}

// Document is data that is kept beside the graph, outside memory and without history: an account,
// a sign-in, a notice. A nil Body deletes it.
type Document struct {
	Collection string          `json:"collection"`
	Key        string          `json:"key"`
	Owner      string          `json:"owner,omitempty"`
	Body       json.RawMessage `json:"-"`
}
