package web

import (
	"crypto/sha256"
	"net/http"
	"net/netip"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/internal/federation"
	"github.com/wardmesh/wardmesh/internal/gateway"
	"github.com/wardmesh/wardmesh/internal/throttle"
)

// Rates are in requests a second. Zero is no limit.
type Rates struct{ Credential, Stranger int }

// limitRates counts a request against its credential if that is good, and else against its address.
// Strangers therefore cannot use up the turns of someone who shares their address.
func (s *Server) limitRates(next http.Handler) http.Handler {
	if s.Rates == (Rates{}) {
		return next
	}
	credentials, strangers := throttle.NewRates[[sha256.Size]byte](s.Rates.Credential), throttle.NewRates[netip.Prefix](s.Rates.Stranger)
	admit := func(r *http.Request) error {
		_, secret := credentialOf(r)
		key := sha256.Sum256([]byte(secret))
		known := credentials.Knows(key)
		if strings.HasPrefix(r.URL.Path, federation.Root+"/") {
			// Each assertion is new, so all of a partner's count as one credential.
			partner := s.Federation.Signer(r.Context(), secret)
			key, known = sha256.Sum256([]byte("\x00"+partner)), partner != ""
		} else if !known && secret != "" {
			_, err := s.recognize(r)
			known = err == nil
		}
		switch {
		case known && !credentials.Allow(key, time.Now()):
			return throttle.Later("A token or sign-in can make %d requests a second. Try again in a moment.", s.Rates.Credential)
		case !known && !strangers.Allow(networkOf(r), time.Now()):
			return throttle.Later("Without a sign-in, an address can make %d requests a second. Try again in a moment.", s.Rates.Stranger)
		}
		return nil
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		images := strings.HasPrefix(r.URL.Path, gateway.Root+"/") || strings.HasPrefix(r.URL.Path, partnersRoot)
		// A browser asks leave, with no credential, for each frame that a viewer on another site fetches.
		if probes[r.URL.Path] != nil || images && r.Method == http.MethodOptions {
			next.ServeHTTP(w, r)
			return
		}
		err := admit(r)
		if err == nil {
			next.ServeHTTP(w, r)
			return
		}
		refuse := route(func(http.ResponseWriter, *http.Request) error { return err })
		if images {
			w.Header().Set("Access-Control-Allow-Origin", "*")
			w.Header().Set("Access-Control-Expose-Headers", "Retry-After")
		}
		if strings.HasPrefix(r.URL.Path, "/access/") {
			inPlainWords(refuse).ServeHTTP(w, r)
		} else {
			refuse.ServeHTTP(w, r)
		}
	})
}

// networkOf takes an IPv6 /64 for one address, since one machine may use all of it.
func networkOf(r *http.Request) netip.Prefix {
	address := addressOf(r.RemoteAddr)
	network, _ := address.Prefix(min(address.BitLen(), 64))
	return network
}
