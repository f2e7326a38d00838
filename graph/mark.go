package graph

import (
	"context"
	"time"
)

// Mark is a time that a site has reached. A site's time only goes forward, unless it is corrected.
type Mark struct {
	// Era is the revision of the last correction before it, or 0. Every mark of a later era is a later one.
	Era uint64    `json:"era,omitempty"`
	At  time.Time `json:"at"`
}

// MarkKeeper is a Store that also keeps the latest mark, and gives it from Locate. Without one, a
// site that starts with its clock behind knows only the time of its last change.
type MarkKeeper interface {
	// RaiseMark durably keeps a mark, to the millisecond, unless the store has a later one. It is
	// no change, so it makes no commit conflict.
	RaiseMark(ctx context.Context, mark Mark) error
}
