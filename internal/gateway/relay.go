package gateway

import (
	"bufio"
	"errors"
	"io"
	"mime/multipart"
	"net/http"
	"net/textproto"
	"net/url"
	"regexp"
	"strings"

	"github.com/wardmesh/wardmesh/internal/pacs"
)

// relayed is content that passes through without being read.
type relayed struct {
	path  string
	query url.Values
	// orAccept is tried if the archive cannot give accept.
	accept, orAccept string
	// allowed, if set, must hold for the type of the content, or of each part.
	allowed func(contentType string) bool
	// firstPart unwraps a multipart answer.
	firstPart bool
}

func mediaType(contentType string) string {
	name, _, _ := strings.Cut(contentType, ";")
	return strings.ToLower(strings.TrimSpace(name))
}

// Archives leave out quotes that package mime insists on.
var (
	boundaryParameter = regexp.MustCompile(`(?i);\s*boundary=("[^"]+"|[^;\s]+)`)
	typeParameter     = regexp.MustCompile(`(?i);\s*type="?([\w.+/-]+)`)
)

// relay streams an answer of the archive's, with none of its headers but the content's type and length.
func (r *reader) relay(asked relayed) error {
	response, err := r.client.Get(r.Context(), asked.path, asked.query, asked.accept)
	// Orthanc answers a type that it lacks, and any list of types, with 400.
	refused := errors.Is(err, pacs.Refusal(http.StatusNotAcceptable)) || errors.Is(err, pacs.Refusal(http.StatusBadRequest))
	if refused && asked.orAccept != "" && asked.orAccept != asked.accept {
		response, err = r.client.Get(r.Context(), asked.path, asked.query, asked.orAccept)
	}
	if err != nil {
		return err
	}
	defer func() { _ = response.Body.Close() }()
	contentType := response.Header.Get("Content-Type")
	boundary := boundaryParameter.FindStringSubmatch(contentType)
	if mediaType(contentType) != "multipart/related" || boundary == nil {
		return r.relayWhole(asked, contentType, response.Body)
	}
	parts := multipart.NewReader(bufio.NewReaderSize(response.Body, gulp), strings.Trim(boundary[1], `"`))
	part, err := parts.NextRawPart()
	if err != nil {
		return errors.New("the archive's answer has no part")
	}
	if asked.firstPart {
		return r.relayWhole(asked, part.Header.Get("Content-Type"), part)
	}
	out, buffer := multipart.NewWriter(r.w), bufio.NewWriterSize(nil, gulp)
	for ; err == nil; part, err = parts.NextRawPart() {
		header, err := r.partHeader(asked, part.Header)
		if err == nil && r.sent {
			err = r.stillAllowed()
		} else if err == nil {
			partType := mediaType(header.Get("Content-Type"))
			if stated := typeParameter.FindStringSubmatch(contentType); stated != nil {
				partType = stated[1]
			}
			err = r.start(response.StatusCode, multipartType(partType, out))
		}
		var body io.Writer
		if err == nil {
			body, err = out.CreatePart(header)
		}
		if err == nil {
			buffer.Reset(body)
			err = pour(buffer, part)
		}
		if err != nil {
			return err
		}
	}
	if err != io.EOF { //nolint:errorlint // A wrapped EOF is an answer that was cut short.
		return errors.New("the archive's answer was cut short")
	}
	return out.Close()
}

// gulp is how much is read and written at once. Package multipart would make it 4 KiB, each a system call.
const gulp = 64 << 10

func pour(to *bufio.Writer, content io.Reader) error {
	if _, err := to.ReadFrom(content); err != nil {
		return err
	}
	return to.Flush()
}

func (r *reader) relayWhole(asked relayed, contentType string, content io.Reader) error {
	if asked.allowed == nil || !asked.allowed(contentType) {
		return errNotAcceptable
	}
	if !asked.firstPart {
		return r.relayAsPart(mediaType(contentType), content)
	}
	if err := r.start(http.StatusOK, mediaType(contentType)); err != nil {
		return err
	}
	return pour(bufio.NewWriterSize(r.w, gulp), content)
}

// relayAsPart is for a caller who asked for parts, where the archive gave one whole.
func (r *reader) relayAsPart(contentType string, content io.Reader) error {
	out := multipart.NewWriter(r.w)
	if err := r.start(http.StatusOK, multipartType(contentType, out)); err != nil {
		return err
	}
	body, err := out.CreatePart(textproto.MIMEHeader{"Content-Type": {contentType}})
	if err == nil {
		_, err = io.Copy(body, content)
	}
	if err != nil {
		return err
	}
	return out.Close()
}

func multipartType(partType string, out *multipart.Writer) string {
	return `multipart/related; type="` + partType + `"; boundary=` + out.Boundary()
}

func (r *reader) start(status int, contentType string) error {
	if err := r.begin(); err != nil {
		return err
	}
	r.sent = true
	r.w.Header().Set("Content-Type", contentType)
	r.w.WriteHeader(status)
	return nil
}

var location = regexp.MustCompile(`/studies/([\d.]+)/series/([\d.]+)/instances/([\d.]+)(/frames/\d+)?`)

func (r *reader) partHeader(asked relayed, from textproto.MIMEHeader) (textproto.MIMEHeader, error) {
	contentType := from.Get("Content-Type")
	// Metadata as XML would get round the rewriting of addresses.
	if asked.allowed != nil && !asked.allowed(contentType) || strings.Contains(contentType, "xml") || strings.Contains(contentType, "json") {
		return nil, errNotAcceptable
	}
	header := textproto.MIMEHeader{"Content-Type": {contentType}}
	if length := from.Get("Content-Length"); length != "" {
		header.Set("Content-Length", length)
	}
	if found := location.FindStringSubmatch(from.Get("Content-Location")); found != nil {
		at := place{found[1], found[2], found[3]}
		if !r.at.contains(at) {
			return nil, errStrayRow
		}
		header.Set("Content-Location", r.base+at.knownTo(r.study).path()+found[4])
	}
	return header, nil
}
