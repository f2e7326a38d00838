package sharing

import (
	"context"
	"strconv"
	"unicode/utf8"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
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

// typedText returns what someone saved as a record's text, or nil.
func (s *Service) typedText(ctx context.Context, record *graph.Record) (*string, error) {
	if record.TextVersion == 0 {
		return nil, nil
	}
	return texts.Get(ctx, s.site.Store, textKey(record))
}
