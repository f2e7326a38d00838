package web

import (
	"context"
	"net"
	"net/http"
	"net/url"
	"strings"

	"github.com/wardmesh/wardmesh/internal/fault"
)

func (s *Server) demoSignIn(w http.ResponseWriter, r *http.Request) error {
	form, err := readJSON[struct{ Persona string }](w, r)
	if err != nil {
		return err
	}
	actor, err := s.Demo.ActorOf(form.Persona)
	if err != nil {
		return err
	}
	secret, err := s.Accounts.SignInUnchecked(r.Context(), actor)
	return withCookie(w, r, secret, err)
}

func (s *Server) demoClock(w http.ResponseWriter, r *http.Request) error {
	form, err := readJSON[struct{ AdvanceSeconds float64 }](w, r)
	if err == nil {
		err = s.Demo.Advance(r.Context(), form.AdvanceSeconds)
	}
	if err != nil {
		return err
	}
	return reply(w, struct{}{})
}

// IsLoopback reports whether a host name can only mean this machine.
func IsLoopback(host string) bool {
	return strings.EqualFold(host, "localhost") || net.ParseIP(host).IsLoopback()
}

// loopbackHostOnly keeps out a page that has pointed its own name at this machine.
func loopbackHostOnly(next http.Handler) http.Handler {
	return route(func(w http.ResponseWriter, r *http.Request) error {
		if !IsLoopback((&url.URL{Host: r.Host}).Hostname()) {
			return fault.New(fault.Forbidden, "The demo answers only as localhost.")
		}
		next.ServeHTTP(w, r)
		return nil
	})
}

type cookieSuffixKey struct{}

// withCookieSuffix keeps two demo sites' sign-ins apart, since a browser sends a host's cookies to all its ports.
func withCookieSuffix(suffix string, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		next.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), cookieSuffixKey{}, suffix)))
	})
}

func cookieSuffix(r *http.Request) string {
	suffix, _ := r.Context().Value(cookieSuffixKey{}).(string)
	return suffix
}
