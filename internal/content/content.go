// Package content turns a FHIR resource that the store keeps into a page that a clinician can read.
// It is pure. It knows nothing of access: the caller says what the reader may see of other records.
package content

import (
	"encoding/json"
	"time"
)

// Kept is the stored form of an imported resource.
type Kept struct {
	// Resource is the resource's JSON, without its meta.
	Resource json.RawMessage `json:"resource"`
	// Targets leads from each reference in the resource, by its ReferenceKey, to the id of the record
	// or node that it means. That id may be unknown to the site.
	Targets map[string]string `json:"targets,omitempty"`
	// Included holds, by the reference's key or the attachment's url, the resources that belong to no
	// chart and that this one cannot be read without: a Medication or a Binary.
	Included map[string]json.RawMessage `json:"included,omitempty"`
	// Partial marks a copy from which the source has left parts out.
	Partial bool `json:"partial,omitempty"`
	// Revised is when an import replaced an earlier, different copy. It is zero for the first.
	Revised time.Time `json:"revised,omitzero"`
}

// ReferenceKey names a reference within one resource: by its address, or else by its identifier.
func ReferenceKey(address, system, value string) string {
	if address != "" || value == "" {
		return address
	}
	return "?identifier=" + system + "|" + value
}

// Target is what a reader may see of something that a resource refers to.
type Target struct {
	// Name is that of a person or place, or the title of a record.
	Name string
	// Content loads a record's own content. It is nil for a node and for a record that has none.
	// Calling it counts as reading that record, so it is called only for what the page shows.
	Content func() (*Kept, error)
}

// Lookup returns what the reader may see under an id of Kept.Targets. It returns nil alike for
// what is hidden from them and for what is unknown.
type Lookup func(id string) *Target

// Page is a record's content as one reader may see it. All of its text is plain text.
type Page struct {
	// Notices are whole sentences that change how the rest is to be read, such as that it was amended.
	Notices     []string
	Sections    []Section
	Attachments []Attachment
}

// Section is a part of a page. Each of its fields may be empty.
type Section struct {
	Heading string
	Rows    []Row
	// Text follows the rows, and may have several lines.
	Text string
}

// Row is one labelled value.
type Row struct {
	Label, Value string
	// Range is a measurement's reference range, and Flag says in words how the value stands to it.
	Range, Flag string
	// Abnormal is set where the flag calls for attention.
	Abnormal bool
}

// Attachment is a file inside a resource that is not text, such as a PDF or a picture.
type Attachment struct {
	Title string
	// MediaType is the one that the source states, in lower case and without parameters. It may be untrue.
	MediaType string
	Data      []byte
}
