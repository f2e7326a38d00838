// Package backup writes a whole site to one file, and a file to an empty store of any kind.
// docs/backup.md describes the format.
package backup

import (
	"encoding/json"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

const (
	formatName = "wardmesh-backup"
	version    = 2
)

// line is one line of the file. Exactly one field is set.
type line struct {
	Header   *header   `json:"header,omitempty"`
	Change   *change   `json:"change,omitempty"`
	Fact     *fact     `json:"fact,omitempty"`
	Document *document `json:"document,omitempty"`
	Audit    *entry    `json:"audit,omitempty"`
	End      *Counts   `json:"end,omitempty"`
}

func (l line) kinds() (count int) {
	for _, set := range [...]bool{l.Header != nil, l.Change != nil, l.Fact != nil, l.Document != nil, l.Audit != nil, l.End != nil} {
		if set {
			count++
		}
	}
	return count
}

type header struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	// Mark is the latest time that the site had reached.
	Mark graph.Mark `json:"mark,omitzero"`
}

// change is followed by its facts.
type change struct {
	Revision  uint64           `json:"revision"`
	ID        string           `json:"id"`
	At        time.Time        `json:"at"`
	Actor     graph.Actor      `json:"actor"`
	Documents []graph.Document `json:"documents,omitempty"`
}

type fact struct {
	Sort string          `json:"sort"`
	Body json.RawMessage `json:"body"`
}

// document replaces any earlier line about the same one. Without a body, it is deleted.
type document struct {
	Collection string          `json:"collection"`
	Key        string          `json:"key"`
	Owner      string          `json:"owner,omitempty"`
	Body       json.RawMessage `json:"body,omitempty"`
}

// entry holds its JSON as a string, since the hash covers exactly those bytes.
type entry struct {
	Number  uint64 `json:"number"`
	Patient string `json:"patient,omitempty"`
	Body    string `json:"body"`
	Hash    string `json:"hash"`
}

// Counts says how many lines of each type a file has.
type Counts struct {
	Changes   uint64 `json:"changes"`
	Facts     uint64 `json:"facts"`
	Documents uint64 `json:"documents"`
	Audit     uint64 `json:"audit"`
}

func (c *Counts) add(l line) {
	switch {
	case l.Change != nil:
		c.Changes++
	case l.Fact != nil:
		c.Facts++
	case l.Document != nil:
		c.Documents++
	case l.Audit != nil:
		c.Audit++
	}
}
