package sharing

import (
	"context"
	"strconv"
	"unicode/utf8"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

const maxTextLength = 20_000

// texts holds every version of each record's text, so that a reader gets the one that they were allowed.
const texts site.Collection[string] = "texts"

func textKey(record *graph.Record) string { return strconv.Itoa(record.TextVersion) + ":" + record.ID }

func (d *draft) writeText(record *graph.Record, text string) error {
	if utf8.RuneCountInString(text) > maxTextLength {
		return fault.New(fault.LimitExceeded, "A record's text can have at most %d characters.", maxTextLength)
	}
	record.TextVersion++
	d.documents = append(d.documents, texts.Put(textKey(record), record.ID, text))
	return nil
}

// ReadText returns a record's text, or nil if it has none or the viewer may not read it in full.
// The read is in the audit trail before the text is returned.
func (s *Service) ReadText(ctx context.Context, reader graph.Actor, seen *view.Node) (*string, error) {
	record := seen.Fact()
	if record.TextVersion == 0 || !seen.ReadInFull() {
		return nil, nil
	}
	text, err := texts.Get(ctx, s.site.Store, textKey(record))
	if err == nil {
		err = s.site.Record(ctx, graph.AuditEntry{Actor: reader, Act: "read", Patient: record.Patient, Records: []string{record.ID}})
	}
	if err != nil {
		return nil, err
	}
	return text, nil
}
