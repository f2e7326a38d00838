package graph

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/json"
	"time"
)

// AuditEntry says who did or tried what, to at most one patient.
type AuditEntry struct {
	At    time.Time `json:"at"`
	Actor Actor     `json:"actor"`
	// Act is the name of the operation, such as createGrant.
	Act     string `json:"act"`
	Refused bool   `json:"refused,omitempty"`
	// Subject is whom the act was about, and Action what a question asked about.
	Subject string `json:"subject,omitempty"`
	Action  string `json:"action,omitempty"`
	// Revision is that of the change, or the one that a question or refusal was answered at.
	Revision uint64   `json:"revision"`
	Patient  string   `json:"patient,omitempty"`
	Records  []string `json:"records,omitempty"`
	// Awaited holds those of the Records for which a new grant only asked the patient. Older entries have none.
	Awaited []string `json:"awaited,omitempty"`
	// Unshown holds records that the entry is about but does not list: those of a refused change, or
	// one that left this chart. It decides only whether the patient sees the entry.
	Unshown []string `json:"unshown,omitempty"`
	// Objects holds the ids of the other facts concerned.
	Objects []string `json:"objects,omitempty"`
	// Effects says, by id, what a change did to the nodes and links among the Objects, and whether changeGraph
	// added or changed each of the Records. Older entries have none.
	Effects map[string]Effect `json:"effects,omitempty"`
	// Edits holds, by id, the terms of the posts and the old names of the staff and units among the Objects.
	// Older entries have none.
	Edits map[string]AuditEdit `json:"edits,omitempty"`
	// Value is what the act chose or worked on, such as a privacy mode or a step. Older entries have none.
	Value  string `json:"value,omitempty"`
	Detail string `json:"detail,omitempty"`
}

// AuditEdit keeps what the next change to a post or a name would overwrite.
type AuditEdit struct {
	// OldName and NewName are set where a node was renamed.
	OldName string `json:"oldName,omitempty"`
	NewName string `json:"newName,omitempty"`
	// Before and After hold only the period and the shift of a post. A new post has no Before.
	Before *Link `json:"before,omitempty"`
	After  *Link `json:"after,omitempty"`
	// Zone is the time zone that the post's days were counted in.
	Zone string `json:"zone,omitempty"`
}

// Effect is what a change did to one node, link or record.
type Effect string

// The effects of a change.
const (
	EffectAdded   Effect = "added"
	EffectChanged Effect = "changed"
	// EffectShortened gave a link an earlier end, which had not come yet.
	EffectShortened Effect = "shortened"
	EffectEnded     Effect = "ended"
	// EffectRemoved marked a node as made by mistake.
	EffectRemoved Effect = "removed"
)

// SealedEntry is an audit entry with its place in the hash chain.
type SealedEntry struct {
	// Number counts the entries from 1, without gaps.
	Number uint64
	// Patient repeats the entry's, as the key that a store searches by.
	Patient string
	// Body is the AuditEntry as JSON. The hash covers exactly these bytes.
	Body []byte
	Hash []byte
}

// SealAll returns the entries that follow this one. The chain starts from the zero SealedEntry.
func (last SealedEntry) SealAll(entries []AuditEntry) ([]SealedEntry, error) {
	sealed := make([]SealedEntry, len(entries))
	for i, entry := range entries {
		body, err := json.Marshal(entry)
		if err != nil {
			return nil, err
		}
		last = SealedEntry{Number: last.Number + 1, Patient: entry.Patient, Body: body, Hash: last.NextHash(body)}
		sealed[i] = last
	}
	return sealed, nil
}

// NextHash is SHA-256 over this entry's hash, the next number as 8 big-endian bytes, and the next body.
func (last SealedEntry) NextHash(body []byte) []byte {
	h := sha256.New()
	h.Write(last.Hash)
	h.Write(binary.BigEndian.AppendUint64(nil, last.Number+1))
	h.Write(body)
	return h.Sum(nil)
}

// AuditQuery selects entries of the audit trail.
type AuditQuery struct {
	// Patient, if set, keeps only the entries about them.
	Patient string
	// Beyond, if set, starts after that number in the direction of reading.
	Beyond      uint64
	NewestFirst bool
	Limit       int
}
