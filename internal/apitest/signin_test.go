package apitest

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/internal/backup"
)

const password = "correct horse battery"

func (s *server) invitation(person string) string {
	s.Helper()
	return strings.TrimPrefix(s.op.change(`invite(person:%q){path}`, person).get(".path"), "/#/welcome/")
}

func (s *server) accept(code, username, password string) answer {
	s.Helper()
	return s.call("POST", "/auth/accept", fmt.Sprintf(`{"code":%q,"username":%q,"password":%q}`, code, username, password))
}

func (s *server) signIn(username, password string) answer {
	s.Helper()
	return s.call("POST", "/auth/sign-in", fmt.Sprintf(`{"username":%q,"password":%q}`, username, password))
}

func (a answer) hasStatus(want int) answer {
	a.t.Helper()
	if a.status != want {
		a.t.Fatalf("got status %d, want %d: %s", a.status, want, a.body)
	}
	return a
}

func (a answer) cookie() string {
	a.t.Helper()
	c := a.hasStatus(200).cookies[0]
	if !c.HttpOnly || c.SameSite != http.SameSiteStrictMode {
		a.t.Errorf("the cookie is exposed: %s", c)
	}
	return c.Name + "=" + c.Value
}

func (s *server) browse(cookie string, headers ...string) answer {
	s.Helper()
	return s.call("POST", "/graphql", queryBody(`{me{person{id}}}`), append(headers, "Cookie", cookie)...)
}

func TestOnlySignInHealthAndStaticFilesAreOpen(t *testing.T) {
	s := newServer(t)
	for _, path := range []string{"/", "/healthz", "/auth/state"} {
		s.call("GET", path, "").hasStatus(200)
	}
	for _, path := range []string{"/graphql", "/auth/act-as", "/auth/sign-out", "/demo/sign-in", "/demo/clock", "/wardmesh.db", "/assets/"} {
		s.call("GET", path, "").hasStatus(401)
		s.call("POST", path, `{"persona":"operator"}`).hasStatus(401)
	}
	(&client{s, "wm_WRONG"}).try(`{__schema{types{name}}}`).hasStatus(401).refused("UNAUTHENTICATED")
	s.call("POST", "/demo/sign-in", `{"persona":"operator"}`, "Authorization", "Bearer "+s.op.token).hasStatus(404)
	s.call("POST", "/graphql", `{"query":`, "Authorization", "Bearer "+s.op.token).hasStatus(400).refused("INVALID", "byte 9")
}

func TestAnAccountFromInvitationToSignOut(t *testing.T) {
	s := hospitals(t)
	s.as("admin").attempt(`invite(person:"amara"){path}`).refused("FORBIDDEN")
	replaced, code := s.invitation("amara"), s.invitation("amara")
	s.accept(replaced, "amara", password).hasStatus(404)
	(&client{s, code}).try(`{me{now}}`).refused("UNAUTHENTICATED")
	s.accept(code, "amara", "short").hasStatus(400)
	first := s.accept(code, "Amara", password).cookie()
	s.accept(code, "again", password).hasStatus(404)

	if wrong, unknown := s.signIn("amara", "wrong").hasStatus(401), s.signIn("nobody", "wrong"); wrong.body != unknown.body {
		t.Errorf("an unknown user answers differently: %s", unknown.body)
	}
	second := s.signIn(" AMARA ", password).cookie()
	s.restart()
	s.browse(second).is(".person.id", "amara")
	s.browse(second, "Sec-Fetch-Site", "cross-site").hasStatus(403)
	s.browse(second, "Origin", "http://127.0.0.1:1").hasStatus(403)
	s.browse(second, "Content-Type", "text/plain").hasStatus(400)

	var everything bytes.Buffer
	_, err := backup.Write(t.Context(), s.site.Store, &everything)
	s.ok(err)
	unzipped, err := gzip.NewReader(&everything)
	s.ok(err)
	stored, err := io.ReadAll(unzipped)
	s.ok(err)
	answer{t: t, body: string(stored)}.mentions(`"Amara"`).omits(password, code, s.op.token, strings.TrimPrefix(second, "wardmesh="))

	s.call("POST", "/auth/sign-out", "{}", "Cookie", second).hasStatus(200)
	s.browse(second).hasStatus(401)
	s.browse(first).hasStatus(200)
	s.pass(12 * time.Hour)
	s.browse(first).hasStatus(401)
}

func TestANewPasswordEndsOldSignIns(t *testing.T) {
	s := hospitals(t)
	old := s.accept(s.invitation("paula"), "paula", password).cookie()
	s.accept(s.invitation("paula"), "", "another "+password).cookie()
	s.browse(old).hasStatus(401)
	s.signIn("paula", password).hasStatus(401)
	s.as("paula").notices().mentions("A link was made")
}

func TestOneAccountActsAsOnePersonAtATime(t *testing.T) {
	s := hospitals(t)
	s.accept(s.invitation("nurse"), "noor", password).cookie()
	code := s.invitation("quinn")
	s.accept(code, "noor", "not the "+password).hasStatus(409)
	asPatient := s.accept(code, "noor", password).cookie()
	s.call("GET", "/auth/state", "", "Cookie", asPatient).is("identities.person", "nurse quinn").is("identities.current", "false true")

	for _, other := range []string{`{"operator":true}`, `{"person":"paula"}`, `{"person":"nurse"}`, `{"person":"nurse","role":"Physician","institution":"A"}`} {
		s.call("POST", "/auth/act-as", other, "Cookie", asPatient).hasStatus(403)
	}
	s.op.do(`{auditTrail(filter:{person:"paula",acts:["signIn"]}){nodes{id}}}`).is(".nodes.id", "")
	asNurse := s.call("POST", "/auth/act-as", `{"person":"nurse","role":"Nurse","institution":"A"}`, "Cookie", asPatient).cookie()
	s.browse(asNurse).is(".person.id", "nurse")
	s.browse(asPatient).hasStatus(401)
}
