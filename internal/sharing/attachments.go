package sharing

import (
	"bytes"
	"cmp"
	"context"
	"net/http"
	"net/url"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/content"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

// AttachmentPath is the route that serves the files inside records.
const AttachmentPath = "/attachment"

// File is an attachment as it is served. Its type is judged from its bytes, since the stated one may be untrue.
type File struct {
	Title, MediaType, Extension string
	// Viewable is set for the few types that a browser shows without running them as a page.
	Viewable bool
	// URL names the file by a digest, so that it never opens another file after the record has changed.
	URL  string
	Data []byte
}

var viewableTypes = map[string]string{
	"application/pdf": "pdf", "image/png": "png", "image/jpeg": "jpg", "image/gif": "gif", "image/webp": "webp", "image/bmp": "bmp",
}

// FileOf returns an attachment of a record as it is served.
func FileOf(record *view.Node, attachment content.Attachment) *File {
	file := &File{
		Title: cmp.Or(attachment.Title, record.Name), MediaType: "application/octet-stream", Extension: "bin", Data: attachment.Data,
		URL: AttachmentPath + "?" + url.Values{"record": {record.ID}, "file": {shortDigest(attachment.Data)}}.Encode(),
	}
	if sniffed := http.DetectContentType(file.Data); viewableTypes[sniffed] != "" {
		file.MediaType, file.Extension, file.Viewable = sniffed, viewableTypes[sniffed], true
	} else if bytes.HasPrefix(file.Data, []byte("II*\x00")) || bytes.HasPrefix(file.Data, []byte("MM\x00*")) {
		file.MediaType, file.Extension = "image/tiff", "tif" // Scans and faxes come so, and few browsers show them.
	}
	return file
}

// OpenAttachment returns a file that is on a record's page for this reader. The read is in the audit trail before it returns.
func (s *Service) OpenAttachment(ctx context.Context, reader graph.Actor, record, file string) (*File, error) {
	seen, err := s.FindToRead(ctx, reader, record)
	if err != nil {
		return nil, err
	} else if !seen.ReadInFull() {
		return nil, s.refuseRead(ctx, reader, seen.Fact())
	}
	// The record's own files come first, so that opening one does not count as reading all that it refers to.
	for _, referred := range []func(string) *view.Node{func(string) *view.Node { return nil }, seen.Referred} {
		page, shown, err := s.render(ctx, seen, referred)
		if err != nil {
			return nil, err
		} else if page == nil {
			break
		}
		for _, attachment := range page.Attachments {
			if shortDigest(attachment.Data) != file {
				continue
			}
			if err := s.site.Record(ctx, shown.entries(reader, seen.Fact().Patient)...); err != nil {
				return nil, err
			}
			if err := s.NoteOpened(ctx, seen); err != nil {
				return nil, err
			}
			return FileOf(seen, attachment), nil
		}
	}
	return nil, fault.New(fault.NotFound, "This record has no such file. It may have been amended: read it again.")
}
