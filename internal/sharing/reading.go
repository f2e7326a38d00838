package sharing

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/content"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Reading is what one reader gets of a record.
type Reading struct {
	// Typed is the text that someone saved, or nil.
	Typed *string
	// Page is the imported content, or nil.
	Page *content.Page
}

// Text returns the typed text, or else the page as text, or nil. A program that saves a text thus reads back just that.
func (r *Reading) Text() *string {
	if r.Page == nil || !blank(r.Typed) {
		return r.Typed
	}
	return new(r.Page.Text())
}

// WholeText returns the page and the typed text together, for a reader who has no other way to see both.
func (r *Reading) WholeText() *string {
	if r.Page == nil || blank(r.Typed) {
		return r.Text()
	}
	return new(r.Page.Text() + "\n\nAdded here:\n" + *r.Typed)
}

func blank(text *string) bool { return text == nil || strings.TrimSpace(*text) == "" }

// Read returns nil unless the viewer reads the record in full. The read is in the audit trail before
// it returns, even if there is nothing to read, and so is each record that the page shows something of.
func (s *Service) Read(ctx context.Context, reader graph.Actor, seen *view.Node) (*Reading, error) {
	if !seen.ReadInFull() {
		return nil, nil
	}
	typed, err := s.typedText(ctx, seen.Fact())
	if err != nil {
		return nil, err
	}
	page, shown, err := s.render(ctx, seen, seen.Referred)
	if err == nil {
		err = s.site.Record(ctx, shown.entries(reader, seen.Fact().Patient)...)
	}
	// A study that has nothing but its images is opened where those are served.
	if err == nil && (seen.StudyUID() == "" || page != nil || !blank(typed)) {
		err = s.NoteOpened(ctx, seen)
	}
	if err != nil {
		return nil, err
	}
	return &Reading{Typed: typed, Page: page}, nil
}

// HasContent reports whether the viewer would find text, content or images in a record. It is not a read.
func (s *Service) HasContent(ctx context.Context, seen *view.Node) (bool, error) {
	switch {
	case seen.StudyUID() != "":
		return true, nil
	case !seen.ReadInFull():
		return false, nil
	case seen.Fact().Content != "":
		return true, nil
	}
	typed, err := s.typedText(ctx, seen.Fact())
	return !blank(typed), err
}

// FindToRead returns the record that a reader knows by an id. It refuses a hidden one like an unknown
// one, and audits the attempt.
func (s *Service) FindToRead(ctx context.Context, reader graph.Actor, id string) (*view.Node, error) {
	state, err := s.site.Current(ctx)
	if err != nil {
		return nil, err
	}
	if seen := view.For(state.World, reader).Record(id); seen != nil {
		return seen, nil
	}
	return nil, s.refuseRead(ctx, reader, state.Graph.Record(id))
}

func (s *Service) refuseRead(ctx context.Context, reader graph.Actor, record *graph.Record) error {
	refusal := graph.AuditEntry{Actor: reader, Act: "read", Refused: true}
	if record != nil {
		refusal.Patient, refusal.Records = record.Patient, []string{record.ID}
	}
	return cmp.Or(s.site.Record(ctx, refusal), fault.Missing("record"))
}

// shownRecords has the id of each record that a page shows. The value is true if more than its title is shown.
type shownRecords map[string]bool

func (shown shownRecords) entries(reader graph.Actor, patient string) []graph.AuditEntry {
	read := graph.AuditEntry{Actor: reader, Act: "read", Patient: patient}
	see := graph.AuditEntry{Actor: reader, Act: "see", Patient: patient}
	for _, id := range slices.Sorted(maps.Keys(shown)) {
		if shown[id] {
			read.Records = append(read.Records, id)
		} else {
			see.Records = append(see.Records, id)
		}
	}
	if see.Records == nil {
		return []graph.AuditEntry{read}
	}
	return []graph.AuditEntry{read, see}
}

// render lays out the content of a record that the viewer reads in full. The page is nil if it has none.
func (s *Service) render(ctx context.Context, seen *view.Node, referred func(id string) *view.Node) (*content.Page, shownRecords, error) {
	shown := shownRecords{seen.ID: true}
	if seen.Fact().Content == "" {
		return nil, shown, nil
	}
	kept, err := s.loadContent(ctx, seen.Fact())
	if err != nil {
		return nil, nil, err
	}
	page, err := content.Render(kept, func(id string) *content.Target {
		node := referred(id)
		if node == nil {
			return nil
		}
		target, record := &content.Target{Name: node.Name}, node.Fact()
		if record == nil {
			return target
		}
		if _, noted := shown[record.ID]; !noted {
			shown[record.ID] = false
		}
		if record.Content != "" {
			target.Content = func() (*content.Kept, error) {
				shown[record.ID] = true
				return s.loadContent(ctx, record)
			}
		}
		return target
	})
	return page, shown, err
}
