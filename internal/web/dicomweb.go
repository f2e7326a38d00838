package web

import (
	"net/http"

	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/gateway"
)

func (s *Server) addGateway(open *http.ServeMux) {
	g, routes := gateway.New(s.Site, s.Archives, s.Trail), http.NewServeMux()
	for pattern, handler := range gateway.Routes() {
		routes.Handle("GET "+gateway.Root+pattern, route(func(w http.ResponseWriter, r *http.Request) error {
			return g.Serve(w, r, auth.CallerOf(r.Context()).Actor, s.origin(r), handler)
		}))
	}
	open.Handle(gateway.Root+"/", forViewers(s.authenticated(routes)))
	open.Handle(partnersRoot, forViewers(s.authenticated(s.partnersImages())))
	s.addPartnerRoutes(open, g)
}

// forViewers lets a viewer on any site send a token. With "*", no browser lets it use the sign-in's cookie.
func forViewers(guarded http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Access-Control-Allow-Origin", "*")
		w.Header().Set("Access-Control-Expose-Headers", "Warning")
		if r.Method != http.MethodOptions {
			guarded.ServeHTTP(w, r)
			return
		}
		w.Header().Set("Access-Control-Allow-Headers", "Authorization, Accept, Content-Type")
		w.Header().Set("Access-Control-Max-Age", "7200")
		w.WriteHeader(http.StatusNoContent)
	})
}

// origin is the address under which the caller knows this server.
func (s *Server) origin(r *http.Request) string {
	switch {
	case s.PublicURL != "":
		return s.PublicURL
	case r.TLS != nil:
		return "https://" + r.Host
	}
	return "http://" + r.Host
}
