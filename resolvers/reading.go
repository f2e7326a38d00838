package resolvers

import (
	"context"
	"sync"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/content"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

type record struct{ *root }

// reading is one read of a record in both of its forms. It does not hold on to the attachments' bytes.
type reading struct {
	text    *string
	content *generated.RecordContent
}

// readingKey has the viewer, since each mutation of a request sees another state.
type readingKey struct {
	viewer *view.Viewer
	id     string
}

// read reads a record once for a request, however many fields ask for it.
func (r record) read(ctx context.Context, seen *view.Node) (reading, error) {
	once, _ := requestOf(ctx).readings.LoadOrStore(readingKey{seen.Viewer(), seen.ID}, sync.OnceValues(func() (reading, error) {
		got, err := r.sharing.Read(ctx, actorOf(ctx), seen)
		if got == nil {
			if err == nil {
				journalOf(ctx).noteRecords(graph.AuditEntry{Act: "read", Refused: true}, []*graph.Record{seen.Fact()})
			}
			return reading{}, err
		}
		return reading{got.Text(), contentOf(seen, got)}, nil
	}))
	return once.(func() (reading, error))()
}

func (r record) Text(ctx context.Context, record *model.Record) (*string, error) {
	got, err := r.read(ctx, record.Node)
	return got.text, err
}

func (r record) Content(ctx context.Context, record *model.Record) (*generated.RecordContent, error) {
	got, err := r.read(ctx, record.Node)
	return got.content, err
}

func (r record) HasContent(ctx context.Context, record *model.Record) (bool, error) {
	return r.sharing.HasContent(ctx, record.Node)
}

func contentOf(seen *view.Node, got *sharing.Reading) *generated.RecordContent {
	page := model.Value(got.Page)
	return &generated.RecordContent{
		SavedText: got.Typed, Notices: page.Notices, Sections: model.Each(page.Sections, sectionOf),
		Attachments: model.Each(page.Attachments, func(attachment content.Attachment) *generated.ContentAttachment {
			file := sharing.FileOf(seen, attachment)
			return &generated.ContentAttachment{Title: file.Title, MediaType: file.MediaType, Viewable: file.Viewable, Size: len(file.Data), URL: file.URL}
		}),
	}
}

func sectionOf(section content.Section) *generated.ContentSection {
	return &generated.ContentSection{
		Heading: model.Optional(section.Heading), Text: model.Optional(section.Text),
		Rows: model.Each(section.Rows, func(row content.Row) *generated.ContentRow {
			return &generated.ContentRow{
				Label: row.Label, Value: row.Value, Range: model.Optional(row.Range), Flag: model.Optional(row.Flag), Abnormal: row.Abnormal,
			}
		}),
	}
}
