package web

import (
	"net/http"
	"strings"

	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/federation"
	"github.com/wardmesh/wardmesh/internal/gateway"
)

const (
	maxPartnerBody = 64 << 10
	// partnersRoot, a partner's id and the gateway's root lead to that partner's images.
	partnersRoot = "/partners/"
)

// addPartnerRoutes adds what partners call. They show an assertion, which is no credential anywhere else.
func (s *Server) addPartnerRoutes(open *http.ServeMux, g *gateway.Gateway) {
	for _, endpoint := range s.Federation.Endpoints() {
		open.Handle("POST "+endpoint.Path, route(func(w http.ResponseWriter, r *http.Request) error { return s.answerPartner(w, r, endpoint) }))
	}
	for pattern, handler := range gateway.Routes() {
		open.Handle("GET "+federation.Root+gateway.Root+pattern, route(func(w http.ResponseWriter, r *http.Request) error {
			visit, err := s.Federation.Admit(r, assertionOf(r), true, func() ([]byte, error) { return nil, nil })
			if err != nil {
				return err
			}
			origin, err := visit.Origin()
			if err != nil {
				return err
			}
			return g.Serve(w, r, visit.Actor, origin, handler)
		}))
	}
}

func assertionOf(r *http.Request) string {
	if kind, secret := credentialOf(r); kind == auth.Token {
		return secret
	}
	return ""
}

func (s *Server) answerPartner(w http.ResponseWriter, r *http.Request, endpoint federation.Endpoint) error {
	var body []byte
	visit, err := s.Federation.Admit(r, assertionOf(r), endpoint.ForPerson, func() (_ []byte, err error) {
		body, err = readBody(w, r, maxPartnerBody)
		return body, err
	})
	if err == nil && endpoint.Path == federation.RequestPath {
		err = s.Accounts.CountAccessRequest(visit.Actor)
	}
	if err != nil {
		return err
	}
	answer, err := endpoint.Answer(r.Context(), visit, body)
	if err != nil {
		return err
	}
	return reply(w, answer)
}

// partnersImages has the gateway's own allow-list, so that nothing else can be asked in a caller's name.
func (s *Server) partnersImages() http.Handler {
	routes := http.NewServeMux()
	for pattern := range gateway.Routes() {
		routes.Handle("GET "+partnersRoot+"{partner}"+gateway.Root+pattern, route(func(w http.ResponseWriter, r *http.Request) error {
			partner := r.PathValue("partner")
			_, path, _ := strings.Cut(strings.TrimPrefix(r.URL.EscapedPath(), partnersRoot), "/")
			asked := federation.Images{Partner: partner, Path: "/" + path, Origin: s.origin(r) + partnersRoot + partner}
			return s.Federation.Relay(w, r, auth.CallerOf(r.Context()).Actor, asked)
		}))
	}
	return routes
}
