package web

import (
	"cmp"
	"mime"
	"net/http"
	"strconv"
	"strings"
	"unicode"

	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
)

// attachmentPolicy gives a file no origin, no scripts and no network. Browsers style their own viewers inline.
const attachmentPolicy = "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"

func (s *Server) attachment(w http.ResponseWriter, r *http.Request) error {
	query := r.URL.Query()
	download := cmp.Or(query.Get("download"), "false")
	if !query.Has("record") || !query.Has("file") || download != "true" && download != "false" {
		return fault.New(fault.Invalid, "This route takes the record and file from an attachment's url, and download is true or false.")
	}
	file, err := sharing.New(s.Site).OpenAttachment(r.Context(), auth.CallerOf(r.Context()).Actor, query.Get("record"), query.Get("file"))
	if err != nil {
		return err
	}
	disposition := "attachment"
	if file.Viewable && download == "false" {
		disposition = "inline"
	}
	w.Header().Set("Content-Type", file.MediaType)
	w.Header().Set("Content-Length", strconv.Itoa(len(file.Data)))
	w.Header().Set("Content-Disposition", mime.FormatMediaType(disposition, map[string]string{"filename": fileName(file)}))
	w.Header().Set("Content-Security-Policy", attachmentPolicy)
	w.Header().Set("Cross-Origin-Resource-Policy", "same-origin")
	_, _ = w.Write(file.Data) //nolint:gosec // The type and policy above keep it from running as a page.
	return nil
}

// fileName keeps only the letters and digits of a title, so that the source chooses neither a folder nor an extension.
func fileName(file *sharing.File) string {
	const longest = 60
	title := strings.TrimSuffix(file.Title, "."+file.Extension)
	name := []rune(strings.Join(strings.FieldsFunc(title, func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit) }), "-"))
	return cmp.Or(string(name[:min(len(name), longest)]), "attachment") + "." + file.Extension
}
