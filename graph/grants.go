package graph

import (
	"slices"
	"time"
)

// Consent is what the patient has said about one record of a grant.
type Consent string

// The states of consent.
const (
	// Unasked holds while the record's mode lets a grant start without approval.
	Unasked Consent = ""
	// Asked is an open request for a record that the grant has not reached yet.
	Asked Consent = "asked"
	// AskedAgain is an open request for a record that was switched to Control, or made more sensitive, during the grant.
	AskedAgain Consent = "askedAgain"
	Approved   Consent = "approved"
	Declined   Consent = "declined"
)

// Open reports whether the patient has yet to answer.
func (c Consent) Open() bool { return c == Asked || c == AskedAgain }

// Grant gives a person or a group some actions on named records of one patient, for a time.
type Grant struct {
	ID      string `json:"id"`
	Patient string `json:"patient"`
	Grantor Actor  `json:"grantor"`
	// Grantee is a person, ward, team or institution.
	Grantee string `json:"grantee"`
	// Role and Institution are the position that a member of staff had when the grant was made.
	// For a group, Institution is the one it was part of, and Role may narrow it.
	Role        string   `json:"role,omitempty"`
	Institution string   `json:"institution,omitempty"`
	Items       []Item   `json:"items"`
	Actions     []string `json:"actions"`
	Purpose     string   `json:"purpose"`
	// Standing is set on a patient's grant that also covers future records. Items then holds only
	// the records that have left it.
	Standing *Standing `json:"standing,omitempty"`
	Period
	Schedule *Schedule `json:"schedule,omitempty"`
	// Collaboration is set where the grant only holds the records of that collaboration, and the patient's
	// answers about them. Its Grantee is then the patient, so that it gives nothing by itself.
	Collaboration string `json:"collaboration,omitempty"`
	// Extends names the grant that this one continues.
	Extends      string `json:"extends,omitempty"`
	Deidentified bool   `json:"deidentified,omitempty"`
	// Salt is a secret from which the pseudonyms of a de-identified grant are made.
	Salt      string    `json:"salt,omitempty"`
	Delegable bool      `json:"delegable,omitempty"`
	Made      time.Time `json:"made"`
	Revoked   time.Time `json:"revoked,omitzero"`
}

// Item is one record of a grant.
type Item struct {
	Record  string  `json:"record"`
	Consent Consent `json:"consent,omitempty"`
	// Parent is the grant through which the grantor held the record, if this is a delegation.
	Parent string `json:"parent,omitempty"`
	// WitnessedUntil is how long witnessed consent or incapacity stands in for an open answer.
	WitnessedUntil time.Time `json:"witnessedUntil,omitzero"`
	// Sensitivity is the record's when staff shared it, or when the patient last approved that.
	// It is 0 in a grant by anyone else, and where it was not noted.
	Sensitivity int `json:"sensitivity,omitempty"`
	// Ended is when this one record leaves the grant, while the others go on.
	Ended time.Time `json:"ended,omitzero"`
}

// Standing describes the records that a grant covers without naming them.
type Standing struct {
	// Segments is empty for all of them.
	Segments []string `json:"segments,omitempty"`
	Ceiling  int      `json:"ceiling"`
	// EndedUpTo is the ceiling of an agent who revoked their part. Records up to it have left the
	// grant, but for the Spared ones, which were closed to that agent.
	EndedUpTo int      `json:"endedUpTo,omitempty"`
	Spared    []string `json:"spared,omitempty"`
	// EndedHolders are the institutions whose privacy officer revoked their part.
	EndedHolders []string `json:"endedHolders,omitempty"`
}

// ItemFor returns what the grant says about a record, whether it names it or covers it.
func (g *Grant) ItemFor(record *Record) (Item, bool) {
	if s := g.Standing; s != nil {
		covered := record.Patient == g.Patient && !record.Private && record.Sensitivity <= s.Ceiling &&
			(len(s.Segments) == 0 || slices.Contains(s.Segments, record.Segment))
		item := Item{Record: record.ID, Consent: Approved}
		if left := g.Item(record.ID); left != nil {
			item.Ended = left.Ended
		} else if record.Sensitivity <= s.EndedUpTo && !slices.Contains(s.Spared, record.ID) || slices.Contains(s.EndedHolders, record.Holder) {
			item.Ended = g.Made // It came after the revocation, and so was never given.
		}
		return item, covered
	}
	if item := g.Item(record.ID); item != nil {
		return *item, true
	}
	return Item{}, false
}

// Item returns the grant's entry for a record, or nil.
func (g *Grant) Item(record string) *Item {
	for i := range g.Items {
		if g.Items[i].Record == record {
			return &g.Items[i]
		}
	}
	return nil
}

// Block shuts a person, a group, a role, or a role within a group out of a patient's records.
type Block struct {
	ID      string `json:"id"`
	Patient string `json:"patient"`
	Blocked string `json:"blocked,omitempty"`
	Role    string `json:"role,omitempty"`
	// Segment or Record narrows the block.
	Segment string `json:"segment,omitempty"`
	Record  string `json:"record,omitempty"`
	Author  Actor  `json:"author"`
	Period
}

// Emergency is access that one person took to one patient by breaking the glass.
type Emergency struct {
	ID      string `json:"id"`
	Patient string `json:"patient"`
	Opener  Actor  `json:"opener"`
	Reason  string `json:"reason"`
	Period
}

// Sort implements Fact.
func (*Grant) Sort() string { return "grant" }

// Key implements Fact.
func (g *Grant) Key() string { return g.ID }

// Sort implements Fact.
func (*Block) Sort() string { return "block" }

// Key implements Fact.
func (b *Block) Key() string { return b.ID }

// Sort implements Fact.
func (*Emergency) Sort() string { return "emergency" }

// Key implements Fact.
func (e *Emergency) Key() string { return e.ID }
