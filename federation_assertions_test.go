//go:build unix

package main

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/sha256"
	"crypto/x509"
	"encoding/base64"
	"encoding/hex"
	"encoding/json"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/go-jose/go-jose/v4"
	"github.com/go-jose/go-jose/v4/jwt"
)

// testAssertions writes its own from docs/federation.md, with the keys from the partners' stores.
func testAssertions(t *testing.T, north, lake, hill *hospital) {
	const path, body = "/federation/v1/records", `{"first":10}`
	type object = map[string]any
	now, sum := time.Now().Unix(), sha256.Sum256([]byte(body))
	claims := func(changes object) object {
		all := object{
			"iss": lake.url, "aud": north.url, "sub": "bruno", "jti": rand.Text(), "iat": now, "exp": now + 60,
			"request": object{"method": "POST", "target": path, "bodySha256": hex.EncodeToString(sum[:])},
			"role":    "Pulmonologist", "institution": "lakeside", "posts": []object{{"role": "Pulmonologist", "units": []string{"ward", "lakeside"}}},
		}
		for name, value := range changes {
			if all[name] = value; value == nil {
				delete(all, name)
			}
		}
		return all
	}
	signWith := func(algorithm jose.SignatureAlgorithm, key any, kind jose.ContentType, changes object) string {
		signer := must(jose.NewSigner(jose.SigningKey{Algorithm: algorithm, Key: key}, new(jose.SignerOptions).WithType(kind)))
		return must(jwt.Signed(signer).Claims(claims(changes)).Serialize())
	}
	const kind = "wardmesh-assertion+jwt"
	lakeKey, hillKey := lake.privateKey(), hill.privateKey()
	sign := func(changes object) string { return signWith(jose.EdDSA, lakeKey, kind, changes) }
	send := func(token string) answer { return north.send(http.MethodPost, path, token, body) }
	at := func(person, institution string) object {
		return object{"sub": person, "institution": institution, "posts": []object{{"role": "Pulmonologist", "units": []string{"ward", institution}}}}
	}
	_, strangersKey, _ := ed25519.GenerateKey(nil)
	encode := func(value any) string { return base64.RawURLEncoding.EncodeToString(must(json.Marshal(value))) }
	genuine := strings.Split(sign(at("nobody", "lakeside")), ".")

	used := sign(nil)
	send(used).is(http.StatusOK).has("CT study")
	const stranger, notTheirs = "not signed by a partner", "only for its own staff"
	for name, c := range map[string]struct {
		token  string
		status int
		reason string
	}{
		"none":                            {"", 401, stranger},
		"an API token":                    {north.token("amara"), 401, stranger},
		"forged with another key":         {signWith(jose.EdDSA, strangersKey, kind, nil), 401, stranger},
		"forged by another partner":       {signWith(jose.EdDSA, hillKey, kind, nil), 401, stranger},
		"forged with the public key":      {signWith(jose.HS256, must(x509.MarshalPKIXPublicKey(lakeKey.Public())), kind, nil), 401, stranger},
		"unsigned":                        {encode(object{"alg": "none", "typ": kind}) + "." + encode(claims(nil)) + ".", 401, stranger},
		"altered":                         {genuine[0] + "." + encode(claims(nil)) + "." + genuine[2], 401, stranger},
		"of another type":                 {signWith(jose.EdDSA, lakeKey, "JWT", nil), 401, stranger},
		"replayed":                        {used, 401, "used before"},
		"expired":                         {sign(object{"iat": now - 100, "exp": now - 40}), 401, "has expired"},
		"from the future":                 {sign(object{"iat": now + 600, "exp": now + 660}), 401, "not valid yet"},
		"long-lived":                      {sign(object{"exp": now + 3600}), 401, "at most a minute"},
		"without an end":                  {sign(object{"exp": nil}), 401, "at most a minute"},
		"without an id":                   {sign(object{"jti": nil}), 401, "needs an id"},
		"addressed to another site":       {sign(object{"aud": hill.url}), 401, "addressed to another site"},
		"addressed to two":                {sign(object{"aud": []string{north.url, hill.url}}), 401, "addressed to another site"},
		"made for another request":        {sign(object{"request": object{"method": "POST", "target": "/federation/v1/text", "bodySha256": hex.EncodeToString(sum[:])}}), 401, "another request"},
		"for the holder's own staff":      {sign(at("amara", "northgate")), 403, notTheirs},
		"for them, as its own":            {sign(at("amara", "lakeside")), 403, notTheirs},
		"for a third site's staff":        {sign(at("carla", "hillside")), 403, notTheirs},
		"for them, by the holder's id":    {sign(at("partner:hillside:carla", "partner:hillside:hillside")), 403, notTheirs},
		"by a third site, for the reader": {signWith(jose.EdDSA, hillKey, kind, object{"iss": hill.url}), 403, notTheirs},
		"in a role that they lack":        {sign(object{"role": "Physician"}), 403, notTheirs},
		"for nobody":                      {sign(object{"sub": nil}), 403, notTheirs},
	} {
		if got := send(c.token); got.status != c.status || !strings.Contains(got.body, c.reason) {
			t.Errorf("%s: got %d %s, want %d and %q", name, got.status, got.body, c.status, c.reason)
		}
	}
	north.send(http.MethodPost, path, sign(nil), `{"first":11}`).is(401).has("another request")
	north.send(http.MethodPost, "/graphql", sign(nil), `{"query":"{me{now}}"}`).is(401)
	north.ask("", `{auditTrail(filter:{acts:["refusePartner"]}){nodes{detail}}}`).has("lakeside: The assertion has been used before", "hillside: A site can vouch only")

	beforeRestart := sign(object{"iat": time.Now().Unix(), "exp": time.Now().Unix() + 60})
	send(beforeRestart).is(http.StatusOK)
	north.restart()
	send(beforeRestart).is(401).has("used before")
}
