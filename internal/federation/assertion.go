package federation

import (
	"context"
	"crypto/ed25519"
	"crypto/rand"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"slices"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"

	"github.com/wardmesh/wardmesh/internal/fault"
)

const (
	assertionType = "wardmesh-assertion+jwt"
	// lifetime is an assertion's longest, and leeway how far two sites' clocks may differ.
	lifetime, leeway = time.Minute, 30 * time.Second
	maxAssertionID   = 128
)

// assertion is what one site says to another, for one request. Its issuer and audience are their addresses.
type assertion struct {
	jwt.Claims
	Request request `json:"request"`
	// These are set with a subject: the position that they act in, and all of their published posts.
	Role        string `json:"role,omitempty"`
	Institution string `json:"institution,omitempty"`
	Posts       []post `json:"posts,omitempty"`
	// Origin is where the subject's viewer finds the holder's images, without /dicomweb.
	Origin string `json:"origin,omitempty"`
}

type request struct {
	Method string `json:"method"`
	// Target is the path and the query.
	Target string `json:"target"`
	Body   string `json:"bodySha256"`
}

func requestOf(method, target string, body []byte) request {
	sum := sha256.Sum256(body)
	return request{method, target, hex.EncodeToString(sum[:])}
}

// call is a request to a partner, before it is signed.
type call struct {
	from string
	key  ed25519.PrivateKey
	to   *Partner
	// said has what is asserted about a person, if anything.
	said assertion
}

func (s *settings) callTo(p *Partner) call {
	return call{from: s.Address, key: s.Keys[s.keyKnownTo(p)], to: p}
}

func (c call) sign(r request, now time.Time) (string, error) {
	signer, err := jose.NewSigner(jose.SigningKey{Algorithm: jose.EdDSA, Key: c.key}, new(jose.SignerOptions).WithType(assertionType))
	if err != nil {
		return "", err
	}
	a := c.said
	a.Issuer, a.Audience, a.ID, a.Request = c.from, jwt.Audience{c.to.Address}, rand.Text(), r
	a.IssuedAt, a.Expiry = jwt.NewNumericDate(now), jwt.NewNumericDate(now.Add(lifetime))
	return jwt.Signed(signer).Claims(a).Serialize()
}

// errStranger is the one answer to all who have not proved to be a partner, so that it tells nothing of who is.
var errStranger = fault.New(fault.Unauthenticated, "The request is not signed by a partner of this site. Both operators must pair, each with the other's present address and key.")

// signed returns whose signature a token bears. Nothing in it has been checked yet.
func (s *Service) signed(all *settings, token string) (*Visit, error) {
	parsed, err := jwt.ParseSigned(token, []jose.SignatureAlgorithm{jose.EdDSA})
	var claimed jwt.Claims
	if err != nil || parsed.Headers[0].ExtraHeaders[jose.HeaderType] != assertionType || parsed.UnsafeClaimsWithoutVerification(&claimed) != nil {
		return nil, errStranger
	}
	p := all.find(func(p Partner) bool { return p.Address == claimed.Issuer })
	if p == nil {
		return nil, errStranger
	}
	keys := []ed25519.PublicKey{p.Key}
	if p.FormerKey != nil && s.clock().Before(p.FormerUntil) {
		keys = append(keys, p.FormerKey)
	}
	for _, key := range keys {
		if visit := (&Visit{partner: p, key: key}); parsed.Claims(key, &visit.said) == nil {
			return visit, nil
		}
	}
	return nil, errStranger
}

// Signer returns the id of the partner that signed a token, or "". It is for counting requests only.
func (s *Service) Signer(ctx context.Context, token string) string {
	if all, err := s.settings(ctx); err == nil {
		if visit, err := s.signed(all, token); err == nil {
			return visit.partner.ID
		}
	}
	return ""
}

func refuse(reason string) error {
	return fault.New(fault.Unauthenticated, "The assertion %s.", reason)
}

// holds checks all but the signature and whether it was used before.
func (a *assertion) holds(address string, r request, now time.Time) error {
	if a.ID == "" || len(a.ID) > maxAssertionID || a.IssuedAt == nil || a.Expiry == nil || a.Expiry.Time().Sub(a.IssuedAt.Time()) > lifetime {
		return refuse("needs an id, a time of issue, and an expiry at most a minute later")
	}
	switch err := a.ValidateWithLeeway(jwt.Expected{Time: now}, leeway); {
	case !slices.Equal(a.Audience, jwt.Audience{address}):
		return refuse("is addressed to another site. This one's address is " + address)
	case errors.Is(err, jwt.ErrExpired):
		return refuse("has expired, or the two sites' clocks differ")
	case err != nil:
		return refuse("is not valid yet, or the two sites' clocks differ")
	case a.Request != r:
		return refuse("was made for another request")
	}
	return nil
}
