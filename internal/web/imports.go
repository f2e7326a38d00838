package web

import (
	"cmp"
	"crypto/sha256"
	"encoding/json"
	"errors"
	"net/http"
	"os"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/importer"
	"github.com/wardmesh/wardmesh/internal/once"
	"github.com/wardmesh/wardmesh/internal/words"
)

func (s *Server) addImportRoutes(mux *http.ServeMux) {
	mux.Handle("POST /import/preview", route(func(w http.ResponseWriter, r *http.Request) error { return s.importFiles(w, r, true) }))
	mux.Handle("POST /import/apply", route(func(w http.ResponseWriter, r *http.Request) error { return s.importFiles(w, r, false) }))
}

func (s *Server) importFiles(w http.ResponseWriter, r *http.Request, preview bool) error {
	// Asked before the body is read, so that nobody else can fill the disk.
	actors, err := s.importers(r)
	if err != nil {
		return err
	}
	folder, err := os.MkdirTemp("", "wardmesh-upload-")
	if err != nil {
		return err
	}
	defer func() { _ = os.RemoveAll(folder) }()
	u := upload{folder: folder, digest: sha256.New()}
	if err := u.receive(w, r); err != nil {
		return err
	}
	if u.options.DryRun = preview; !preview && u.options.Confirm == "" {
		return fault.New(fault.Invalid, `Send the same form to /import/preview first, and its confirmation here as "confirm".`)
	}
	// A body can be sent slowly enough to outlast its sender's sign-in.
	if _, err := s.caller(r); err != nil {
		return err
	}
	if len(actors) > 1 {
		actors = slices.DeleteFunc(actors, func(actor graph.Actor) bool { return actor.Institution != u.options.Institution })
	}
	if len(actors) == 0 {
		return fault.New(fault.Invalid, `You administer several institutions: give the id of one as "institution".`)
	}
	run := func(w http.ResponseWriter, r *http.Request) error { return s.runImport(w, r, actors[0], &u) }
	if preview || r.Header.Get(once.Header) == "" {
		return run(w, r)
	}
	return once.Serve(w, r, s.Site, actors[0], u.digest.Sum(nil), route(run))
}

func (s *Server) runImport(w http.ResponseWriter, r *http.Request, actor graph.Actor, u *upload) error {
	var report importer.Report
	input, err := importer.Find(u.paths)
	if err == nil {
		report, err = importer.Run(r.Context(), s.Site, actor, input, u.options)
	}
	if err != nil {
		return u.refuse(w, err)
	}
	return reply(w, u.describe(report))
}

// importers returns the capacities in which the caller may import.
func (s *Server) importers(r *http.Request) (actors []graph.Actor, err error) {
	actor := auth.CallerOf(r.Context()).Actor
	if actor.Operator {
		return []graph.Actor{actor}, nil
	}
	state, err := s.Site.Current(r.Context())
	if err != nil {
		return nil, err
	}
	for _, position := range state.Positions(actor) {
		if position.Role.IsA(access.AccessAdmin) {
			actors = append(actors, position.Actor(actor.Person))
		}
	}
	if actors == nil {
		return nil, fault.New(fault.Forbidden, "Only the operator and an institution's administrators can import.")
	}
	return actors, nil
}

// refuse answers with every problem, if the error lists some.
func (u *upload) refuse(w http.ResponseWriter, err error) error {
	refusal := fault.As(err)
	problems, listed := errors.AsType[*ingest.Problems](err)
	if !listed && refusal != nil {
		return fault.New(refusal.Code, "%s", u.tidy(refusal.Message))
	} else if !listed {
		return err
	}
	code := cmp.Or(refusal, &fault.Error{Code: fault.Invalid}).Code
	list := []importLine{}
	for _, problem := range problems.List() {
		list = append(list, importLine{importPlace: u.place(problem.At), Message: u.tidy(problem.Message), Option: problem.Remedy.Option})
	}
	w.Header().Set("Content-Type", "application/json")
	w.WriteHeader(statuses[code])
	return json.NewEncoder(w).Encode(map[string]any{"error": map[string]any{
		"code": code, "message": "Nothing was imported, because of " + words.Count(problems.Count(), "problem") + ".",
		"problems": list, "problemCount": problems.Count(),
	}})
}
