package web

import (
	"crypto/rand"
	"errors"
	"net/http"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/internal/auth"
)

const (
	cookieName = "wardmesh"
	// browserCookie opens nothing. It keeps strangers' wrong passwords from counting against its browser.
	browserCookie = "wardmesh_browser"
	browserLength = 365 * 24 * time.Hour
	flowCookie    = "wardmesh_sso"
)

func cookieOf(r *http.Request, name string) string {
	if cookie, err := r.Cookie(name + cookieSuffix(r)); err == nil {
		return cookie.Value
	}
	return ""
}

// setCookie sets one that, with no length, lasts until the browser closes. An empty value removes it.
func setCookie(w http.ResponseWriter, r *http.Request, name, value, path string, length time.Duration) {
	// Behind a proxy that ends TLS, the browser's Origin says that the page is secure.
	secure := r.TLS != nil || strings.HasPrefix(r.Header.Get("Origin"), "https://")
	cookie := &http.Cookie{Name: name + cookieSuffix(r), Value: value, Path: path, MaxAge: int(length.Seconds()), HttpOnly: true, SameSite: http.SameSiteStrictMode, Secure: secure} //nolint:gosec // Plain HTTP on loopback is the default.
	if value == "" {
		cookie.MaxAge = -1
	}
	http.SetCookie(w, cookie)
}

// withCookie answers with a sign-in's cookie. An empty secret removes it.
func withCookie(w http.ResponseWriter, r *http.Request, secret auth.Secret, err error) error {
	if err != nil {
		return err
	}
	setCookie(w, r, cookieName, secret.Text, "/", 0)
	return reply(w, struct{}{})
}

// admitted is withCookie for a sign-in to an account, which knows the browser from now on.
func admitted(w http.ResponseWriter, r *http.Request, secret auth.Secret, err error) error {
	if err != nil {
		return err
	}
	setSignIn(w, r, secret)
	return reply(w, struct{}{})
}

func setSignIn(w http.ResponseWriter, r *http.Request, secret auth.Secret) {
	setCookie(w, r, cookieName, secret.Text, "/", 0)
	setCookie(w, r, browserCookie, auth.ClientOf(r.Context()).Browser, "/auth", browserLength)
}

// entrance is a route that takes guesses from anyone, and may ask for a second factor.
func entrance(handle route) route {
	return func(w http.ResponseWriter, r *http.Request) error {
		client := auth.Client{Network: networkOf(r).String(), Browser: cookieOf(r, browserCookie)}
		if client.Browser == "" {
			client.Browser = rand.Text()
		}
		err := handle(w, r.WithContext(auth.WithClient(r.Context(), client)))
		if !errors.Is(err, auth.ErrSecondFactorNeeded) {
			return err
		}
		w.Header().Set("Content-Type", "application/json")
		w.Header().Set("WWW-Authenticate", "Bearer")
		w.WriteHeader(http.StatusUnauthorized)
		return reply(w, map[string]any{"error": map[string]string{"code": "SECOND_FACTOR_NEEDED", "message": err.Error()}})
	}
}
