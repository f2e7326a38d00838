package gateway

import (
	"cmp"
	"errors"
	"iter"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/dicom"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/pacs"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
)

// reader is a request for content of one study that its caller may read.
type reader struct {
	*Request
	study  *view.Node
	client *pacs.Client
	// at has the archive's own UIDs.
	at place
	// frameList is "" or a checked list of frame numbers.
	frameList string
	// what names the content in the audit trail.
	what string
}

var frameList = regexp.MustCompile(`^([1-9]\d{0,8}(,[1-9]\d{0,8})*)?$`)

func reading(what string, serve func(*reader) error) Handler {
	return func(r *Request) error {
		asked, err := r.place()
		if err != nil {
			return err
		}
		return r.read(what, asked, r.PathValue("frames"), serve)
	}
}

// read decides, and audits a refusal. What is served is audited in begin.
func (r *Request) read(what string, asked place, frames string, serve func(*reader) error) (err error) {
	if !frameList.MatchString(frames) {
		return fault.New(fault.Invalid, "Frames are counted from 1, with commas between them.")
	}
	rd := &reader{Request: r, study: r.viewer.Study(asked.study), frameList: frames, what: "DICOMweb " + what}
	if rd.study == nil {
		return cmp.Or(r.note(graph.AuditEntry{Act: "read", Refused: true, Detail: rd.what}, r.state.Graph.Studies(asked.study)...), errNoStudy)
	}
	archive := rd.study.Fact().Study.Archive
	if rd.client, err = r.archives.Client(r.Context(), archive); err == nil && rd.client == nil {
		err = errNoStudy
	}
	if err == nil {
		rd.at, err = r.locate(rd.study, asked)
	}
	if err == nil {
		err = serve(rd)
	}
	if err != nil && !r.sent {
		err = cmp.Or(r.note(graph.AuditEntry{Act: "read", Refused: true, Detail: rd.what}, rd.study.Fact()), err)
	}
	return r.failed(archive, err)
}

// begin puts the read into the audit trail, durably, before any of it goes out.
func (r *reader) begin() error {
	if err := r.note(graph.AuditEntry{Act: "read", Detail: r.what}, r.study.Fact()); err != nil {
		return err
	}
	// A list of the images and a thumbnail are no look at them, and so meet no duty to read.
	if err := r.trail.Flush(r.Context()); err != nil || r.what == "DICOMweb metadata" || r.what == "DICOMweb thumbnail" {
		return err
	}
	return sharing.New(r.site).NoteOpened(r.Context(), r.study)
}

// stillAllowed stops a long download once its access has ended.
func (r *reader) stillAllowed() error {
	state, err := r.site.Current(r.Context())
	if err == nil && view.For(state.World, r.viewer.Actor).Study(r.study.UID(r.at.study)) == nil {
		return errNoStudy
	}
	return err
}

var errStrayRow = errors.New("the archive sent something of another study or patient")

// instances yields the metadata of a place, and fails on any that is not of it.
func (r *reader) instances(at place) iter.Seq2[dicom.Dataset, error] {
	return func(yield func(dicom.Dataset, error) bool) {
		for row, err := range r.client.Rows(r.Context(), at.path()+"/metadata", nil) {
			if found := placeOf(row); err == nil && (!at.contains(found) || row.Text(dicom.PatientID) != r.study.Fact().Study.PatientID) {
				err = errStrayRow
			} else if err == nil && !found.reaches(dicom.Instance) {
				continue // It has no address here, and must not take the others with it.
			}
			if !yield(row, err) || err != nil {
				return
			}
		}
	}
}

func (r *reader) instance() (dicom.Dataset, error) {
	for row, err := range r.instances(r.at) {
		return row, err
	}
	return nil, errNoStudy
}

func (r *reader) metadata() error {
	return r.writeRows(func(yield func(dicom.Dataset, error) bool) {
		for row, err := range r.instances(r.at) {
			if err == nil && !r.sent {
				err = r.begin()
			}
			if err == nil {
				r.present(r.study, row, dicom.Instance)
			}
			if !yield(row, err) {
				return
			}
		}
	})
}

const (
	anyFiles     = `multipart/related; type="application/dicom"; transfer-syntax=*`
	plainBytes   = `multipart/related; type="application/octet-stream"`
	littleEndian = "1.2.840.10008.1.2.1"
)

// accepted passes on the caller's choice among multipart types. Without one, files come as they are stored.
func (r *reader) accepted(otherwise string) string {
	if accept := strings.Join(r.Header.Values("Accept"), ", "); strings.Contains(accept, "multipart/related") {
		return accept
	}
	return otherwise
}

// orPlainBytes is the last resort of a caller who lists it among other types, as OHIF does for a PDF.
func (r *reader) orPlainBytes() string {
	if accept := r.accepted(""); strings.Contains(accept, "application/octet-stream") && strings.Contains(accept, ",") {
		return plainBytes
	}
	return ""
}

var errDeidentified = fault.New(fault.Forbidden, "De-identified access gives metadata and frames, not the files.")

func (r *reader) files() error {
	if r.study.Deidentified() {
		return errDeidentified
	}
	return r.relay(relayed{path: r.at.path(), accept: r.accepted(anyFiles)})
}

func (r *reader) frames() error {
	asked := relayed{path: r.at.path() + "/frames/" + r.frameList, accept: r.accepted(plainBytes), orAccept: r.orPlainBytes()}
	if r.study.Deidentified() {
		// A compressed frame can carry comments, and what the camera noted.
		asked.accept, asked.allowed = plainBytes+"; transfer-syntax="+littleEndian, isPlainBytes
	}
	if err := r.mayGetPixels(); err != nil {
		return err
	}
	return r.relay(asked)
}

func isPlainBytes(contentType string) bool {
	_, syntax, named := strings.Cut(strings.ReplaceAll(contentType, `"`, ""), "transfer-syntax=")
	syntax, _, _ = strings.Cut(syntax, ";")
	return mediaType(contentType) == "application/octet-stream" && (!named || syntax == littleEndian)
}

func (r *reader) mayGetPixels() error {
	if !r.study.Deidentified() {
		return nil
	}
	return r.believe(claim{*r.study.Fact().Study, r.at, true}, func() error {
		row, err := r.instance()
		if err == nil && row.MayShowText() {
			return fault.New(fault.Forbidden, "This image may have text in it, so de-identified access does not show it.")
		}
		return err
	})
}

var bulkPath = regexp.MustCompile(`^(/bulk(data)?(/[0-9A-Fa-f]+)+)?$`)

// bulk follows the archive's address only where it lies below the instance's own. For pixel data,
// dcm4chee gives that of the instance itself.
func (r *reader) bulk() error {
	if r.study.Deidentified() {
		return errDeidentified
	}
	row, err := r.instance()
	if err != nil {
		return err
	}
	address := bulkAt(row, r.PathValue("where"))
	if address == "" {
		return errNoStudy
	}
	parsed, err := url.Parse(address)
	if err != nil {
		return errStrayRow
	}
	_, below, found := strings.Cut(parsed.Path, r.at.path())
	if !found || !bulkPath.MatchString(below) {
		return errors.New("the archive keeps bulk data outside its instance's address")
	}
	accept := r.accepted(plainBytes)
	if strings.Contains(accept, "application/dicom") || strings.Contains(accept, "*/*") || !strings.Contains(accept, "type=") {
		accept = plainBytes // At the instance's address, those would mean the whole file.
	}
	return r.relay(relayed{path: r.at.path() + below, accept: accept, orAccept: r.orPlainBytes()})
}

// pick moves to the image in the middle of the place, unless that is one instance already.
func (r *reader) pick() error {
	if r.at.instance != "" {
		return nil
	}
	fields := append([]string{string(dicom.SeriesNumber)}, placeFields...)
	rows, err := r.rowsBelow(r.study, r.at, "/instances", dicom.Instance, url.Values{"includefield": fields})
	images := slices.DeleteFunc(rows, func(row dicom.Dataset) bool { return row.Text(dicom.Rows) == "" })
	if len(images) == 0 {
		return cmp.Or(err, errNotAcceptable)
	}
	r.at = placeOf(images[len(images)/2])
	return nil
}
