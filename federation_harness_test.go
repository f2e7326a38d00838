//go:build unix

package main

import (
	"crypto/ed25519"
	"crypto/x509"
	"encoding/json"
	"encoding/pem"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/orthanctest"
)

// hospital is a site in a process of its own. Its one doctor works in its one ward.
type hospital struct {
	*testing.T
	*process
}

type process struct {
	trust
	id, data, url string
	// owner is the test that the process lasts for.
	owner  *testing.T
	server *os.Process
	tokens map[string]string
}

func newHospital(t *testing.T, trust trust, id, doctor string) *hospital {
	h := &hospital{t, &process{trust: trust, id: id, data: t.TempDir(), url: "https://127.0.0.1:0", owner: t, tokens: map[string]string{}}}
	h.start()
	h.ask("", `mutation{changeGraph(input:{
		nodes:[{id:%q,kind:INSTITUTION,name:%[1]q},{id:"ward",kind:WARD,name:"Lung ward"},{id:%q,kind:STAFF,name:"Dr. %[2]s"}]
		links:[{source:"ward",relation:"partOf",target:%[1]q},{source:%[2]q,relation:"memberOf",target:"ward",role:"Pulmonologist"}]}){links{id}}}`, id, doctor)
	h.cli("partner", "card", "--address", h.url)
	return h
}

func (h *hospital) in(t *testing.T) *hospital { return &hospital{t, h.process} }

func (h *hospital) start() {
	cmd := command(h.owner, "serve", "--data", h.data, "--listen", strings.TrimPrefix(h.url, "https://"), "--tls-cert", h.cert, "--tls-key", h.key, "--log-level", "error")
	cmd.Env, cmd.Stderr = append(cmd.Env, "SSL_CERT_FILE="+h.cert), os.Stderr
	output := must(cmd.StdoutPipe())
	h.ok(cmd.Start())
	h.server = cmd.Process
	h.owner.Cleanup(func() { _ = cmd.Wait() })
	_, err := fmt.Fscanf(output, "Wardmesh is ready at %s", &h.url)
	h.ok(err)
	go func() { _, _ = io.Copy(io.Discard, output) }()
}

func (h *hospital) signal(signal os.Signal) { h.ok(h.server.Signal(signal)) }

func (h *hospital) restart() {
	h.signal(os.Kill)
	_, err := h.server.Wait()
	h.ok(err)
	h.client.CloseIdleConnections()
	h.start()
}

func (h *hospital) connect(images string) {
	archive, secret := orthanctest.Start(h.T), filepath.Join(h.TempDir(), "secret")
	archive.Load(images)
	h.ok(os.WriteFile(secret, []byte(orthanctest.Password), 0o600))
	h.cli("pacs", "add", "--institution", h.id, "--user", orthanctest.User, "--secret-file", secret, archive.URL)
}

func (h *hospital) card() answer { return h.cli("partner", "card") }

func (h *hospital) pairWith(other *hospital) {
	card := other.card()
	h.cli("partner", "add", other.id, "--address", card.find(`Address: +(.*)`), "--key", card.find(`Public key: +(.*)`), "--fingerprint", card.find(`Fingerprint: (.*)`))
	h.cli("partner", "publish", other.id, h.id)
	h.cli("partner", "map", other.id, "Pulmonologist=Pulmonologist")
}

func (h *hospital) privateKey() ed25519.PrivateKey {
	store := must(sqlite.Open(h.Context(), filepath.Join(h.data, "wardmesh.db")))
	defer func() { h.ok(store.Close()) }()
	var settings struct{ Keys []ed25519.PrivateKey }
	h.ok(json.Unmarshal(must(store.Document(h.Context(), "federation", "site")).Body, &settings))
	return settings.Keys[0]
}

// trust is a certificate for loopback, as files, and a client that accepts it.
type trust struct {
	cert, key string
	client    *http.Client
}

func newTrust(t *testing.T) trust {
	lender := httptest.NewTLSServer(nil)
	defer lender.Close()
	write := func(kind string, der []byte) string {
		path := filepath.Join(t.TempDir(), "pem")
		if err := os.WriteFile(path, pem.EncodeToMemory(&pem.Block{Type: kind, Bytes: der}), 0o600); err != nil {
			t.Fatal(err)
		}
		return path
	}
	return trust{write("CERTIFICATE", lender.Certificate().Raw), write("PRIVATE KEY", must(x509.MarshalPKCS8PrivateKey(lender.TLS.Certificates[0].PrivateKey))), lender.Client()}
}

func (h *hospital) ok(err error) {
	h.Helper()
	if err != nil {
		h.Fatal(err)
	}
}

func (h *hospital) cli(args ...string) answer {
	h.Helper()
	cmd := command(h.T, append(args, "--data", h.data)...)
	cmd.Env = append(cmd.Env, "SSL_CERT_FILE="+h.cert)
	output, err := cmd.CombinedOutput()
	if err != nil {
		h.Fatalf("wardmesh %v: %v\n%s", args, err, output)
	}
	return answer{T: h.T, body: string(output)}
}

// token is the operator's for "".
func (h *hospital) token(person string) string {
	if h.tokens[person] == "" {
		whose := "--operator"
		if person != "" {
			whose = "--person=" + person
		}
		h.tokens[person] = h.cli("token", whose).find(`(wm_\w+)`)
	}
	return h.tokens[person]
}

func (h *hospital) send(method, path, token, body string) answer {
	request := must(http.NewRequestWithContext(h.Context(), method, h.url+path, strings.NewReader(body)))
	request.Header = http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + token}}
	response, err := h.client.Do(request)
	if err != nil {
		return answer{T: h.T, body: err.Error()}
	}
	defer func() { _ = response.Body.Close() }()
	return answer{h.T, response.StatusCode, string(must(io.ReadAll(response.Body)))}
}

func (h *hospital) get(person, path string) answer {
	return h.send(http.MethodGet, path, h.token(person), "")
}

func (h *hospital) try(person, format string, args ...any) answer {
	return h.send(http.MethodPost, "/graphql", h.token(person), string(must(json.Marshal(map[string]string{"query": fmt.Sprintf(format, args...)}))))
}

func (h *hospital) ask(person, format string, args ...any) answer {
	h.Helper()
	return h.try(person, format, args...).is(http.StatusOK).omits(`"errors"`)
}

type answer struct {
	*testing.T
	status int
	body   string
}

func (a answer) is(status int) answer {
	a.Helper()
	if a.status != status {
		a.Fatalf("got status %d, want %d: %.500q", a.status, status, a.body)
	}
	return a
}

func (a answer) has(texts ...string) answer {
	a.Helper()
	for _, text := range texts {
		if !strings.Contains(a.body, text) {
			a.Fatalf("%q is missing from %.1500q", text, a.body)
		}
	}
	return a
}

func (a answer) omits(text string) answer {
	a.Helper()
	if strings.Contains(a.body, text) {
		a.Fatalf("%q shows in %.1500q", text, a.body)
	}
	return a
}

// find returns the pattern's first group.
func (a answer) find(pattern string) string {
	a.Helper()
	found := regexp.MustCompile(pattern).FindStringSubmatch(a.body)
	if found == nil {
		a.Fatalf("%s is not in %.1500q", pattern, a.body)
	}
	return found[1]
}
