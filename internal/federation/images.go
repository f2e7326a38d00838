package federation

import (
	"context"
	"io"
	"net/http"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/dicom"
	"github.com/wardmesh/wardmesh/internal/fault"
)

// imageTypes are all that a partner can have served from this site's origin, where a page could run scripts.
var imageTypes = []string{"application/dicom+json", "application/dicom", "multipart/related", "image/jpeg", "image/png", "image/gif"}

// How long a holder may fall silent. Orthanc gathers a whole study before it answers.
const picturePatience, bulkPatience = 30 * time.Second, 5 * time.Minute

// Images is a DICOMweb request for a partner's gateway.
type Images struct {
	Partner string
	// Path starts with the gateway's root, and is as it was sent.
	Path string
	// Origin is what the addresses in the answer are to start with.
	Origin string
}

// Relay streams a partner's answer through, and keeps none of it. The read is in the audit trail before any goes out.
func (s *Service) Relay(w http.ResponseWriter, r *http.Request, actor graph.Actor, asked Images) error {
	c, err := s.vouch(r.Context(), actor, asked.Partner)
	if err != nil {
		return err
	}
	leave, err := s.calls.Take(c.to.ID)
	if err != nil {
		return err
	}
	defer leave()
	target, silence := Root+asked.Path, bulkPatience
	if strings.HasSuffix(target, "/rendered") || strings.HasSuffix(target, "/thumbnail") || strings.HasSuffix(target, "/series") {
		silence = picturePatience
	}
	if r.URL.RawQuery != "" {
		target += "?" + r.URL.RawQuery
	}
	ctx, giveUp := context.WithCancelCause(r.Context())
	defer giveUp(nil)
	watch := time.AfterFunc(silence, func() { giveUp(context.DeadlineExceeded) })
	defer watch.Stop()

	c.said.Origin = asked.Origin
	response, err := s.send(ctx, c, http.MethodGet, target, nil, http.Header{"Accept": r.Header["Accept"]})
	if err == nil {
		defer func() { _ = response.Body.Close() }()
		err = servable(c.to, response)
	}
	if err := s.record(r.Context(), c, "readAtPartner", err, studyOf(r)); err != nil {
		return err
	}
	if response.StatusCode == http.StatusNotAcceptable {
		http.Error(w, "This cannot be had in a media type that the request accepts.", http.StatusNotAcceptable)
		return nil
	}
	w.Header()["Content-Type"], w.Header()["Warning"] = response.Header["Content-Type"], response.Header["Warning"]
	// Whatever the type says, nothing in it may run.
	w.Header().Set("Content-Security-Policy", "sandbox; default-src 'none'")
	w.WriteHeader(response.StatusCode)
	if _, err := io.Copy(w, watched{response.Body, watch, silence}); err != nil {
		panic(http.ErrAbortHandler) // Breaking the connection keeps a part from passing for the whole.
	}
	return nil
}

func servable(p *Partner, response *http.Response) error {
	types := response.Header["Content-Type"]
	if response.StatusCode == http.StatusNotAcceptable {
		return nil
	}
	// A browser goes by the last of several types.
	if len(types) == 1 && !strings.Contains(types[0], ",") {
		if name, _, _ := strings.Cut(types[0], ";"); slices.Contains(imageTypes, name) {
			return nil
		}
	}
	return fault.New(fault.Unavailable, "%s sent something other than images.", p.Name)
}

// studyOf names what was asked for, but never a search's terms, which may be a patient's name.
func studyOf(r *http.Request) string {
	for _, uid := range []string{r.PathValue("study"), r.URL.Query().Get("studyUID")} {
		if dicom.IsUID(uid) {
			return graph.StudyPrefix + uid
		}
	}
	return "a search for images"
}

// watched times only the wait for the partner, not that for a slow caller.
type watched struct {
	io.Reader
	watch   *time.Timer
	silence time.Duration
}

func (w watched) Read(into []byte) (int, error) {
	w.watch.Reset(w.silence)
	defer w.watch.Stop()
	return w.Reader.Read(into)
}
