// Package web is the HTTP surface. Sign-in, health and the app's static files are open; every other
// path, known or not, first needs a credential.
package web

import (
	"io/fs"
	"net/http"
	"net/netip"
	"net/url"

	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/demo"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/federation"
	"github.com/wardmesh/wardmesh/internal/monitor"
	"github.com/wardmesh/wardmesh/internal/outbox"
	"github.com/wardmesh/wardmesh/internal/pacs"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
)

// Server holds the parts that the routes call.
type Server struct {
	Site       *site.Site
	Accounts   *auth.Service
	Archives   *pacs.Service
	Federation *federation.Service
	Outbox     *outbox.Outbox
	Trail      *audit.Batcher
	GraphQL    http.Handler
	App        fs.FS
	// PublicURL, if set, is the address under which people reach the server, with no slash at its end.
	PublicURL string
	// Demo, if set, adds one-click sign-in.
	Demo *demo.Demo
	// TrustedProxies are believed about who their client is.
	TrustedProxies []netip.Prefix
	Rates          Rates
	// Metrics may be nil.
	Metrics *monitor.Metrics
	// Stopping is closed when the server should be sent no more work.
	Stopping <-chan struct{}

	underWay underWay
}

// Handler returns the routes.
func (s *Server) Handler() (http.Handler, error) {
	s.underWay = newUnderWay()
	guarded := http.NewServeMux()
	guarded.Handle("GET /audit/export", route(s.exportAudit))
	guarded.Handle("GET "+sharing.AttachmentPath, route(s.attachment))
	uploads := http.NewServeMux()
	s.addImportRoutes(uploads)
	guarded.Handle("/import/", s.limitUploads(uploads))
	s.addExportRoutes(guarded)

	open := http.NewServeMux()
	open.Handle("/", s.authenticated(guarded))
	open.Handle("POST /graphql", route(s.graphQL)) // It asks for the credential itself.
	guarded.HandleFunc("/graphql", postOnly)
	s.addProbes(open)
	s.addSignInRoutes(open, guarded)
	s.addAuthZEN(open)
	s.addGateway(open)
	if err := serveApp(open, s.App); err != nil {
		return nil, err
	}

	var handler http.Handler = open
	if s.Demo != nil {
		open.Handle("POST /demo/sign-in", route(s.demoSignIn))
		guarded.Handle("POST /demo/clock", route(s.demoClock))
		handler = loopbackHostOnly(handler)
	}
	sameOrigin := http.NewCrossOriginProtection()
	sameOrigin.SetDenyHandler(route(func(http.ResponseWriter, *http.Request) error {
		return fault.New(fault.Forbidden, "Requests from the pages of other sites are refused.")
	}))
	handler = withSecurityHeaders(s.limitRates(sameOrigin.Handler(handler)))
	if s.Demo != nil && s.Demo.Only != "" {
		handler = withCookieSuffix("_"+s.Demo.Only, handler)
	}
	return withDeadlines(monitor.Requests(s.Metrics, behindProxies(s.TrustedProxies, named(open, handler)))), nil
}

// named gives the log a request's route, even if it is refused on the way there. Inner routers refine it.
func named(routes *http.ServeMux, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		// For CONNECT, the router may give a path.
		if r.Method != http.MethodConnect {
			_, pattern := routes.Handler(r)
			monitor.Of(r.Context()).Matched(pattern)
		}
		next.ServeHTTP(w, r)
	})
}

// The hash is that of the one style that react-aria's dialogs add on iOS.
const contentSecurityPolicy = "default-src 'self'; img-src 'self' data:; " +
	"style-src 'self' 'sha256-gYiS/BvZvRcK27JIXTuwhZ3hs2+VJ1X+2gUlE+farlg='; " +
	"base-uri 'none'; form-action 'self'; frame-ancestors 'none'; object-src 'none'"

func withSecurityHeaders(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Security-Policy", contentSecurityPolicy)
		w.Header().Set("X-Content-Type-Options", "nosniff")
		w.Header().Set("Referrer-Policy", "same-origin")
		w.Header().Set("Cache-Control", "no-store")
		w.Header().Set("X-Frame-Options", "DENY")
		w.Header().Set("Cross-Origin-Opener-Policy", "same-origin")
		w.Header().Set("Permissions-Policy", "camera=(), microphone=(), geolocation=()")
		// On localhost it would also bind every other port of the machine.
		if r.TLS != nil && !IsLoopback((&url.URL{Host: r.Host}).Hostname()) {
			w.Header().Set("Strict-Transport-Security", "max-age=31536000")
		}
		next.ServeHTTP(w, r)
	})
}

func postOnly(w http.ResponseWriter, _ *http.Request) {
	w.Header().Set("Allow", http.MethodPost)
	http.Error(w, "Send this with POST.", http.StatusMethodNotAllowed)
}
