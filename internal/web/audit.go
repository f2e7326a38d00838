package web

import (
	"cmp"
	"io"
	"net/http"
	"time"

	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

func (s *Server) exportAudit(w http.ResponseWriter, r *http.Request) error {
	query := r.URL.Query()
	format, known := audit.Formats[cmp.Or(query.Get("format"), "csv")]
	if !known {
		return fault.New(fault.Invalid, "The format is csv or fhir.")
	}
	filter := audit.Filter{
		Patient: query.Get("patient"), Person: query.Get("person"), Record: query.Get("record"), Acts: query["act"],
		OthersOnly: query.Get("othersOnly") == "true", Topic: view.Topic(query.Get("topic")),
	}
	if err := view.Known("topic", string(filter.Topic), view.Topics()); err != nil && filter.Topic != "" {
		return err
	}
	for name, instant := range map[string]*time.Time{"from": &filter.From, "until": &filter.Until} {
		var err error
		if *instant, err = time.Parse(time.RFC3339, query.Get(name)); err != nil && query.Get(name) != "" {
			return fault.New(fault.Invalid, "%s is not a time like 2031-03-03T14:00:00Z.", name)
		}
	}
	if err := s.Trail.Flush(r.Context()); err != nil {
		return err
	}
	entries, err := audit.Export(r.Context(), s.Site, auth.CallerOf(r.Context()).Actor, filter)
	if err != nil {
		return err
	}
	download(w, "audit-trail."+format.Extension, format.MediaType, func(to io.Writer) error { return format.Write(to, entries) })
	return nil
}
