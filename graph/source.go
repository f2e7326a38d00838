package graph

import "time"

// Source is what imports have said about a record, as far as later imports must know it.
//
// Within and Parts name other records of the same chart, which may not have come yet. Each is
// named by its id, by the last part of its id or by one of its Keys.
type Source struct {
	// Within names the records that this one belongs to, such as its encounter. Parts belong to this one.
	Within []string `json:"within,omitempty"`
	Parts  []string `json:"parts,omitempty"`
	// Keys are digests of the identifiers by which the source may name the record.
	Keys []string `json:"keys,omitempty"`

	// Level, Withholds and UnknownLabels are what the record's own labels call for. They also cover
	// all that belongs to it. An unknown label is written as "system|code".
	Level         int      `json:"level,omitempty"`
	Withholds     bool     `json:"withholds,omitempty"`
	UnknownLabels []string `json:"unknownLabels,omitempty"`
	// Unclear marks a resource that was not understood in full. That restricts this record alone.
	Unclear bool `json:"unclear,omitempty"`
	// Unrestricted is the sensitivity that the record goes back to once nothing about it is unknown or
	// unclear. It is 0 unless that alone has raised it.
	Unrestricted int `json:"unrestricted,omitempty"`

	// Ends is when an encounter is over. It is zero for one that goes on.
	Ends time.Time `json:"ends,omitzero"`
	// Filed is where the source last said that the record belongs. It is nil if that is where it is.
	Filed *Filing `json:"filed,omitempty"`
}

// Filing is where a record belongs, which only a privacy officer's correction changes.
type Filing struct {
	Patient    string `json:"patient,omitempty"`
	Holder     string `json:"holder,omitempty"`
	Segment    string `json:"segment,omitempty"`
	ProducedIn string `json:"producedIn,omitempty"`
}

// Doubt is a correction that the source calls for, and that waits for a privacy officer.
type Doubt struct {
	// Case is the id of the case in which it waits.
	Case string `json:"case"`
	// Moved means that the source has the record under another patient, who may be unknown here.
	Moved bool `json:"moved,omitempty"`
	// Filing has only the fields that would change.
	Filing Filing `json:"filing,omitzero"`
}

// Withholding keeps a record from its patient until a treating physician releases it.
type Withholding struct {
	Since    time.Time `json:"since"`
	Released time.Time `json:"released,omitzero"`
}

// Withheld reports whether the record is kept from its patient now.
func (r *Record) Withheld() bool { return r.Withholding != nil && r.Withholding.Released.IsZero() }
