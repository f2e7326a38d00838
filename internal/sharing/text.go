package sharing

import (
	"context"
	"encoding/json"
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

// changesText reports whether a draft gives a record a text that differs from the stored one.
func (s *Service) changesText(ctx context.Context, d *draft, old, record *graph.Record) (bool, error) {
	for _, document := range d.documents {
		if document.Collection != string(texts) || document.Key != textKey(record) {
			continue
		}
		var text string
		if err := json.Unmarshal(document.Body, &text); err != nil {
			return false, err
		}
		same, err := s.hasText(ctx, old, text)
		return !same, err
	}
	return false, nil
}

// noteEditors names the actor on each record whose text a draft writes. Saving the same text again changes no name.
func (s *Service) noteEditors(ctx context.Context, d *draft) error {
	for _, e := range d.entries {
		record, isRecord := e.fact.(*graph.Record)
		if !isRecord || record.TextVersion == 0 {
			continue
		}
		mixed := false
		if old := d.Graph.Record(record.ID); old != nil {
			if old.TextVersion == record.TextVersion {
				continue
			}
			if changed, err := s.changesText(ctx, d, old, record); err != nil {
				return err
			} else if !changed {
				continue
			}
			writer := old.Author
			if old.Edit != nil {
				writer = old.Edit.By.Person
			}
			mixed = d.IsEdited(old) || (old.Author != "" || old.TextVersion > 0) && d.Survivor(writer) != d.Actor.Person
		}
		record = new(*record)
		record.Edit = d.edit(mixed)
		d.put(e.place, record)
	}
	return nil
}

func (d *draft) edit(mixed bool) *graph.Edit {
	by := d.Actor
	by.Scopes = ""
	return &graph.Edit{By: by, At: d.Now, Mixed: mixed}
}
