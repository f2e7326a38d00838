package web

import (
	"errors"
	"fmt"
	"hash"
	"io"
	"io/fs"
	"mime/multipart"
	"net/http"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/importer"
)

const (
	// maxUpload holds for the body, and again for its files once they are unpacked.
	maxUpload      = 128 << 20
	maxUploadFiles = 1000
	uploadTimeout  = 10 * time.Minute
)

// upload is the form of an import. Its files lie in a private folder for as long as the request lasts.
type upload struct {
	folder   string
	paths    []string
	options  importer.Options
	unpacked int64
	// digest stands for the form's parts. The body itself differs with each try, by its boundary.
	digest hash.Hash
}

// tidy takes the folder out of a text, so that a file goes by the name that it was sent under.
func (u *upload) tidy(text string) string {
	return strings.ReplaceAll(text, u.folder+string(filepath.Separator), "")
}

func (u *upload) receive(w http.ResponseWriter, r *http.Request) error {
	control := http.NewResponseController(w)
	_ = control.SetReadDeadline(time.Now().Add(uploadTimeout))
	defer func() { _ = control.SetReadDeadline(time.Time{}) }()
	r.Body = http.MaxBytesReader(w, r.Body, maxUpload)
	form, err := r.MultipartReader()
	if err != nil {
		return fault.New(fault.Invalid, "Send the files as multipart/form-data.")
	}
	err = u.options.FollowUp.UnmarshalText([]byte(importer.DefaultFollowUp))
	for err == nil {
		var part *multipart.Part
		if part, err = form.NextPart(); err == nil {
			err = u.take(part)
		}
	}
	_, tooLarge := errors.AsType[*http.MaxBytesError](err)
	_, ofTheDisk := errors.AsType[*fs.PathError](err)
	switch {
	case tooLarge || u.unpacked > maxUpload || len(u.paths) > maxUploadFiles:
		return fault.New(fault.LimitExceeded, "An upload can have %d files and %d MiB once unpacked. Split it, or use wardmesh import.", maxUploadFiles, maxUpload>>20)
	case ofTheDisk || fault.As(err) != nil:
		return err
	case err != io.EOF: //nolint:errorlint // A form that breaks off gives a wrapped EOF.
		return fault.New(fault.Invalid, "The upload did not arrive whole.")
	case len(u.paths) == 0:
		return fault.New(fault.Invalid, `The form has no part named "file".`)
	}
	return nil
}

var errUploadFull = errors.New("the upload is too large")

func (u *upload) take(part *multipart.Part) (err error) {
	switch part.FormName() {
	case "file":
		path, err := u.save(part)
		if u.paths = append(u.paths, path); u.unpacked > maxUpload || len(u.paths) > maxUploadFiles {
			return errUploadFull
		}
		return err
	case "roles":
		return u.saveTable(part, &u.options.Roles)
	case "labels":
		return u.saveTable(part, &u.options.Labels)
	case "sensitive-codes":
		if part.FileName() != "" {
			return u.saveTable(part, &u.options.SensitiveCodes)
		}
	}
	const maxOptionLength = 4 << 10
	value, err := io.ReadAll(io.LimitReader(part, maxOptionLength))
	if err != nil {
		return err
	}
	_, _ = fmt.Fprintf(u.digest, "%q=%q\n", part.FormName(), value)
	return u.setOption(part.FormName(), strings.TrimSpace(string(value)))
}

func (u *upload) saveTable(part *multipart.Part, path *string) (err error) {
	if *path != "" {
		return fault.New(fault.Invalid, "The form can have one part named %q.", part.FormName())
	}
	*path, err = u.save(part)
	return err
}

func (u *upload) setOption(name, value string) (err error) {
	o := &u.options
	texts := map[string]*string{
		"institution": &o.Institution, "source": &o.Source, "date-order": &o.DateOrder,
		"encoding": &o.Encoding, "time-zone": &o.TimeZone, "confirm": &o.Confirm, "content": &o.Content,
	}
	switch {
	case texts[name] != nil:
		*texts[name] = value
	case name == "follow-up":
		err = o.FollowUp.UnmarshalText([]byte(value))
	case name == "sensitive-codes":
		// Any other text would be taken for a path on the server.
		if o.SensitiveCodes = value; value != "" && value != importer.ShippedCodes && value != importer.NoCodes {
			err = errors.New("write shipped or off, or send a file")
		}
	case name == "complete":
		if o.Complete, err = strconv.ParseBool(value); err != nil {
			err = errors.New("write true or false")
		}
	default:
		return fault.New(fault.Invalid, "An import has no option %q.", name)
	}
	if err != nil {
		return fault.New(fault.Invalid, "%s: %v.", name, err)
	}
	return nil
}

// save keeps a file under its own name, of which multipart has left only the last element.
func (u *upload) save(part *multipart.Part) (path string, err error) {
	const maxNameBytes = 255
	name := ingest.Tidy(part.FileName())
	if !filepath.IsLocal(name) || name == "." || len(name) > maxNameBytes {
		return "", fault.New(fault.Invalid, "Each file needs a name of at most %d bytes.", maxNameBytes)
	}
	path = filepath.Join(u.folder, name)
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o600) //nolint:gosec // The name is local to the folder.
	if errors.Is(err, fs.ErrExist) {
		return "", fault.New(fault.Invalid, "Two files are called %q: rename one.", name)
	} else if err != nil {
		return "", err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	size, err := io.Copy(io.MultiWriter(file, u.digest), part)
	if err != nil {
		return "", err
	}
	_, _ = fmt.Fprintf(u.digest, "%q=%q %d\n", part.FormName(), name, size)
	// Broken gzip is left to the importer, which names the file.
	if text, err := ingest.Decode(io.NewSectionReader(file, 0, size)); err == nil {
		size, _ = io.Copy(io.Discard, io.LimitReader(text, maxUpload+1))
	}
	u.unpacked += size
	return path, nil
}
