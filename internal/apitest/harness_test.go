package apitest

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log/slog"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"testing/fstest"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/neo4j"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/federation"
	"github.com/wardmesh/wardmesh/internal/neo4jtest"
	"github.com/wardmesh/wardmesh/internal/outbox"
	"github.com/wardmesh/wardmesh/internal/pacs"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/web"
	"github.com/wardmesh/wardmesh/ontology"
	"github.com/wardmesh/wardmesh/resolvers"
)

func TestMain(m *testing.M) {
	slog.SetLogLoggerLevel(slog.LevelWarn) // A line for each request would bury a failure.
	neo4jtest.Main(m)
}

const day = 24 * time.Hour

// start is a Monday.
var start = time.Date(2031, 3, 3, 9, 0, 0, 0, time.UTC)

// server is one process on a store.
type server struct {
	*testing.T
	path     string
	neo4j    *neo4jtest.Server
	ontology *ontology.Ontology
	elapsed  *atomic.Int64
	tokens   map[graph.Actor]string

	site     *site.Site
	accounts *auth.Service
	outbox   *outbox.Outbox
	partners *federation.Service
	url      string
	stop     func()
	op       *client
}

func newServer(t *testing.T, additions ...ontology.File) *server {
	// Neo4j has one database, so its run is serial, and a test's second site is on SQLite.
	var database *neo4jtest.Server
	if neo4jtest.Wanted() {
		database = neo4jtest.Empty(t)
	} else {
		t.Parallel()
	}
	o, err := ontology.Compile(additions...)
	s := &server{T: t, path: filepath.Join(t.TempDir(), "site.db"), neo4j: database, ontology: o, elapsed: new(atomic.Int64), tokens: map[graph.Actor]string{}}
	s.ok(err)
	s.start()
	if len(additions) > 0 {
		s.ok(sharing.New(s.site).SetOntology(t.Context(), additions))
	}
	return s
}

func (s *server) open() (graph.Store, error) {
	if s.neo4j != nil {
		return neo4j.Open(s.Context(), s.neo4j.Config)
	}
	return sqlite.Open(s.Context(), s.path)
}

func (s *server) start() {
	store, err := s.open()
	s.ok(err)
	s.site, err = site.Load(s.Context(), store, s.now)
	s.ok(err)
	s.accounts = auth.New(s.site, s.now)
	trail := audit.NewBatcher(store)
	archives := pacs.New(s.site)
	s.outbox = outbox.New(s.site, s.now)
	s.partners = federation.New(s.site, trail, s.now)
	routes := web.Server{
		Site: s.site, Accounts: s.accounts, Archives: archives, Federation: s.partners, Trail: trail, GraphQL: resolvers.Handler(s.site, s.accounts, archives, s.partners, s.outbox, trail),
		Outbox: s.outbox, App: fstest.MapFS{"index.html": {Data: []byte("<!doctype html>")}},
	}
	handler, err := routes.Handler()
	s.ok(err)
	listening := httptest.NewServer(handler)
	ctx, cancel := context.WithCancel(s.Context())
	go routes.Site.Follow(ctx)
	s.url, s.stop = listening.URL, func() {
		cancel()
		listening.CloseClientConnections()
		listening.Close()
		_ = trail.Close(context.Background())
		_ = store.Close()
	}
	s.Cleanup(s.stop)
	s.op = s.client(graph.Actor{Operator: true})
}

func (s *server) restart() {
	s.stop()
	s.start()
}

// beside starts a second process on the same store and clock.
func (s *server) beside() *server {
	other := *s
	other.start()
	return &other
}

func (s *server) ok(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s *server) now() time.Time            { return start.Add(time.Duration(s.elapsed.Load())) }
func (s *server) pass(d time.Duration)      { s.elapsed.Add(int64(d)) }
func (s *server) in(d time.Duration) string { return s.now().Add(d).Format(time.RFC3339Nano) }

type client struct {
	*server
	token string
}

func (s *server) client(actor graph.Actor) *client {
	s.Helper()
	if s.tokens[actor] == "" {
		token, err := s.accounts.IssueToken(s.Context(), actor, 100*365*day)
		s.ok(err)
		s.tokens[actor] = token.Text
	}
	return &client{s, s.tokens[actor]}
}

// as takes "person", "person/Role" or "person/Role/institution".
func (s *server) as(who string) *client {
	s.Helper()
	parts := strings.Split(who+"//", "/")
	return s.client(graph.Actor{Person: parts[0], Role: parts[1], Institution: parts[2]})
}

func (s *server) send(method, path, body string, headers ...string) *http.Response {
	s.Helper()
	request, err := http.NewRequestWithContext(s.Context(), method, s.url+path, strings.NewReader(body))
	s.ok(err)
	request.Header.Set("Content-Type", "application/json")
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	response, err := http.DefaultClient.Do(request)
	s.ok(err)
	return response
}

// answer is a whole HTTP response.
type answer struct {
	t       *testing.T
	status  int
	cookies []*http.Cookie
	body    string
}

func (s *server) call(method, path, body string, headers ...string) answer {
	s.Helper()
	response := s.send(method, path, body, headers...)
	defer func() { _ = response.Body.Close() }()
	text, err := io.ReadAll(response.Body)
	s.ok(err)
	return answer{s.T, response.StatusCode, response.Cookies(), string(text)}
}

func queryBody(format string, args ...any) string {
	body, _ := json.Marshal(map[string]string{"query": fmt.Sprintf(format, args...)})
	return string(body)
}

// try sends a GraphQL document, which is a format for the arguments.
func (c *client) try(format string, args ...any) answer {
	c.Helper()
	return c.call("POST", "/graphql", queryBody(format, args...), "Authorization", "Bearer "+c.token)
}

// do is try for a request that must succeed.
func (c *client) do(format string, args ...any) answer {
	c.Helper()
	return c.try(format, args...).refused("")
}

// change sends one mutation that must succeed.
func (c *client) change(format string, args ...any) answer {
	c.Helper()
	return c.do("mutation{"+format+"}", args...)
}

// attempt sends one mutation that may be refused.
func (c *client) attempt(format string, args ...any) answer {
	c.Helper()
	return c.try("mutation{"+format+"}", args...)
}

// refused asserts the error code, where "" is success, and that the body mentions each text.
func (a answer) refused(code string, mentions ...string) answer {
	a.t.Helper()
	if got := strings.Join(a.all("errors.extensions.code"), " "); got != code {
		a.t.Fatalf("got code %q, want %q: %s", got, code, a.body)
	}
	return a.mentions(mentions...)
}

func (a answer) mentions(texts ...string) answer {
	a.t.Helper()
	for _, text := range texts {
		if !strings.Contains(a.body, text) {
			a.t.Errorf("%q is missing from %s", text, a.body)
		}
	}
	return a
}

func (a answer) omits(texts ...string) answer {
	a.t.Helper()
	for _, text := range texts {
		if strings.Contains(a.body, text) {
			a.t.Errorf("%q shows in %s", text, a.body)
		}
	}
	return a
}

// all returns the values at a dotted path, through every element of the lists on the way.
// A leading "." stands for the data of the only top-level field.
func (a answer) all(path string) (values []string) {
	a.t.Helper()
	var root any
	decoder := json.NewDecoder(bytes.NewBufferString(a.body))
	decoder.UseNumber()
	if err := decoder.Decode(&root); err != nil {
		a.t.Fatalf("%v: %s", err, a.body)
	}
	if strings.HasPrefix(path, ".") {
		path = strings.TrimSuffix("data.*"+path, ".")
	}
	var walk func(any, []string)
	walk = func(value any, path []string) {
		switch v := value.(type) {
		case []any:
			for _, element := range v {
				walk(element, path)
			}
		case map[string]any:
			for key, field := range v {
				if len(path) > 0 && (path[0] == key || path[0] == "*") {
					walk(field, path[1:])
				}
			}
			if len(path) == 0 {
				values = append(values, "{}")
			}
		case nil:
			values = append(values, "null")
		default:
			values = append(values, fmt.Sprint(v))
		}
	}
	walk(root, strings.Split(path, "."))
	return values
}

func (a answer) get(path string) string {
	a.t.Helper()
	return strings.Join(a.all(path), " ")
}

func (a answer) is(path, want string) answer {
	a.t.Helper()
	if got := a.get(path); got != want {
		a.t.Errorf("%s is %q, want %q in %s", path, got, want, a.body)
	}
	return a
}

// list writes words as a GraphQL list of strings.
func list(words string) string {
	quoted := strings.Fields(words)
	for i, word := range quoted {
		quoted[i] = strconv.Quote(word)
	}
	return "[" + strings.Join(quoted, ",") + "]"
}
