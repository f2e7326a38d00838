//go:build linux

package faulttest

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/neo4j"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/cli"
	"github.com/wardmesh/wardmesh/internal/neo4jtest"
)

var (
	kills = flag.Int("kills", 5, "how often to kill the server on each store")
	seed  = flag.Uint64("seed", 1, "the seed of the workloads and of the moments of the faults")
)

// The test binary doubles as wardmesh.
func TestMain(m *testing.M) {
	if os.Getenv("RUN_AS_WARDMESH") != "" {
		os.Exit(cli.Run(context.Background(), os.Args[1:], os.Stdout, os.Stderr))
	}
	neo4jtest.Main(m)
}

// place is a store that processes can be pointed at.
type place struct {
	*testing.T
	dir   string
	neo4j *neo4jtest.Server
	// uri, if set, is the way to Neo4j for the processes under test.
	uri    string
	tokens map[string]string
}

func onSQLite(t *testing.T) *place { return &place{T: t, dir: t.TempDir()} }

func onNeo4j(t *testing.T) *place { return &place{T: t, neo4j: neo4jtest.Empty(t)} }

// onOwnNeo4j is for tests that kill it.
func onOwnNeo4j(t *testing.T) *place { return &place{T: t, neo4j: neo4jtest.Own(t)} }

// onTheStore uses Neo4j in the run that is for it, and SQLite in the other.
func onTheStore(t *testing.T) *place {
	if neo4jtest.Wanted() {
		return onNeo4j(t)
	}
	return onSQLite(t)
}

func (p *place) ok(err error) {
	p.Helper()
	if err != nil {
		p.Fatal(err)
	}
}

func (p *place) command(args ...string) *exec.Cmd {
	cmd := exec.CommandContext(p.Context(), os.Args[0], args...)
	cmd.Env = append(os.Environ(), "RUN_AS_WARDMESH=1", "WARDMESH_DATA="+p.dir)
	if p.neo4j != nil {
		cmd.Env = append(append(cmd.Env, "WARDMESH_STORE="+cmp.Or(p.uri, p.neo4j.URI)), p.neo4j.Environment()...)
	}
	return cmd
}

func (p *place) run(args ...string) string {
	p.Helper()
	out, err := p.command(args...).CombinedOutput()
	if err != nil {
		p.Fatalf("wardmesh %v: %v\n%s", args, err, out)
	}
	return strings.TrimSpace(string(out))
}

// open reaches the store past the servers and their faults.
func (p *place) open() (store graph.Store) {
	p.Helper()
	var err error
	if p.neo4j != nil {
		store, err = neo4j.Open(p.Context(), p.neo4j.Config)
	} else {
		store, err = sqlite.Open(p.Context(), filepath.Join(p.dir, "wardmesh.db"))
	}
	p.ok(err)
	return store
}

type server struct {
	*place
	process *exec.Cmd
	address string
}

func (p *place) serve(args ...string) *server {
	p.Helper()
	s := &server{place: p, process: p.command(append([]string{"serve", "--listen", "127.0.0.1:0"}, args...)...)}
	var log bytes.Buffer
	s.process.Stderr = &log
	out, err := s.process.StdoutPipe()
	p.ok(errors.Join(err, s.process.Start()))
	p.Cleanup(func() {
		if s.kill(); p.Failed() || strings.Contains(log.String(), "DATA RACE") {
			p.Errorf("a server's log ends:\n%s", log.Bytes()[max(0, log.Len()-3000):])
		}
	})
	line, _ := bufio.NewReader(out).ReadString('\n')
	if _, s.address, _ = strings.Cut(strings.TrimSpace(line), " at "); s.address == "" {
		p.Fatal("the server did not start")
	}
	return s
}

func (s *server) kill() {
	if s.process.ProcessState == nil {
		_ = s.process.Process.Kill()
		_ = s.process.Wait()
	}
}

const lanes = 4

// found starts a server and a hospital. Each lane has two records, so that workers do not meet by chance.
func (p *place) found(args ...string) *server {
	p.Helper()
	s := p.serve(args...)
	p.tokens = map[string]string{"operator": p.run("token", "--operator")}
	var records []string
	for lane := range lanes {
		for _, part := range []string{"a", "b"} {
			records = append(records, fmt.Sprintf(`{id:"%s%d",name:"R",patient:"patient",holder:"h",segment:"labs"}`, part, lane))
		}
	}
	s.must("operator", `mutation{changeGraph(input:{records:%v,
		nodes:[{id:"h",kind:INSTITUTION,name:"H"},{id:"patient",kind:PATIENT,name:"P"},{id:"doctor",kind:STAFF,name:"D"},
			{id:"guest",kind:STAFF,name:"G"},{id:"admin",kind:STAFF,name:"A"},{id:"admin2",kind:STAFF,name:"B"}],
		links:[{source:"doctor",relation:"memberOf",target:"h",role:"Physician"},{source:"guest",relation:"memberOf",target:"h",role:"Physician"},
			{source:"admin",relation:"memberOf",target:"h",role:"AccessAdmin"},{source:"admin2",relation:"memberOf",target:"h",role:"AccessAdmin"},
			{source:"doctor",relation:"treats",target:"patient"}]}){nodes{id}}}`, records)
	for _, person := range []string{"patient", "doctor", "guest", "admin", "admin2"} {
		p.tokens[person] = p.run("token", "--person", person)
	}
	return s
}

// reply has the fields that these tests ask for, under the alias r.
type reply struct {
	ID, State string
	Allowed   bool
	Links     []struct{ ID string }

	// code is "" on success, and LOST if no answer came.
	code, message string
	stale         bool
}

var client = &http.Client{Timeout: time.Minute}

func (s *server) ask(who, format string, args ...any) reply {
	body, _ := json.Marshal(map[string]string{"query": fmt.Sprintf(format, args...)})
	request, _ := http.NewRequestWithContext(s.Context(), http.MethodPost, s.address+"/graphql", bytes.NewReader(body))
	request.Header = http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + s.tokens[who]}}
	var answer struct {
		Data   struct{ R reply }
		Errors []struct {
			Message    string
			Extensions struct{ Code string }
		}
		Extensions struct{ StaleSince string }
	}
	response, err := client.Do(request)
	if err == nil {
		err = errors.Join(json.NewDecoder(response.Body).Decode(&answer), response.Body.Close())
	}
	if err != nil {
		return reply{code: "LOST", message: err.Error()}
	}
	if len(answer.Errors) > 0 {
		return reply{code: answer.Errors[0].Extensions.Code, message: answer.Errors[0].Message}
	}
	answer.Data.R.stale = answer.Extensions.StaleSince != ""
	return answer.Data.R
}

func (s *server) must(who, format string, args ...any) reply {
	s.Helper()
	r := s.ask(who, format, args...)
	if r.code != "" {
		s.Fatalf("%s: %s %s", format, r.code, r.message)
	}
	return r
}

func (s *server) grant(who string, lane int) reply {
	return s.ask(who, `mutation{r:createGrant(input:{grantee:"guest",records:["a%d","b%[1]d"],until:%q}){id}}`, lane, time.Now().Add(24*time.Hour).Format(time.RFC3339))
}

func (s *server) revoke(id string) reply {
	return s.ask("patient", `mutation{r:revokeGrant(id:%q){state}}`, id)
}

func (s *server) approve(id string) reply {
	return s.ask("patient", `mutation{r:answerConsentRequest(id:%q,approve:true){state}}`, id)
}

func (s *server) check(lane int) reply {
	return s.ask("guest", `{r:check(input:{record:"a%d"}){allowed}}`, lane)
}

// denied is not satisfied by an error.
func (r reply) denied() bool { return r.code == "" && !r.Allowed }

// eventually waits for something that another process does in its own time.
func (p *place) eventually(what string, holds func() bool) {
	p.Helper()
	for deadline := time.Now().Add(2 * time.Minute); !holds(); time.Sleep(20 * time.Millisecond) {
		if time.Now().After(deadline) {
			p.Fatalf("timed out waiting until %s", what)
		}
	}
}

// recovers waits until the server takes changes again.
func (s *server) recovers() {
	s.Helper()
	s.eventually("the server recovers", func() bool {
		return s.ask("operator", `mutation{changeGraph(input:{nodes:[{id:"h",kind:INSTITUTION,name:%q}]}){nodes{id}}}`, time.Now().String()).code == ""
	})
}
