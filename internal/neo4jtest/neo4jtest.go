// Package neo4jtest gives tests a real Neo4j: the one at NEO4J_URI, or else one that it starts on
// loopback from the jars that `make neo4j` fetches. The tests that need it run when
// WARDMESH_TEST_NEO4J is set, and then fail without it.
package neo4jtest

import (
	"bufio"
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"sync"
	"testing"

	driver "github.com/neo4j/neo4j-go-driver/v5/neo4j"

	"github.com/wardmesh/wardmesh/graph/neo4j"
	"github.com/wardmesh/wardmesh/internal/shareddata"
)

// Wanted reports whether this run is the one that tests on Neo4j.
func Wanted() bool { return os.Getenv("WARDMESH_TEST_NEO4J") != "" }

// Server is a running Neo4j.
type Server struct {
	neo4j.Config
	// Address is its host and port.
	Address string

	home, jars string
	javaFlags  []string
	process    *exec.Cmd
	alive      io.Closer
	connection driver.DriverWithContext
}

var (
	shared = sync.OnceValues(func() (*Server, error) {
		if uri := os.Getenv("NEO4J_URI"); uri != "" {
			return external(uri)
		}
		return start()
	})
	started []*Server
	inUse   sync.Mutex
)

// Main runs a package's tests, and then stops the servers that they started.
func Main(m *testing.M) {
	code := m.Run()
	for _, s := range started {
		_ = s.Remove()
	}
	os.Exit(code)
}

// Empty returns the test process's Neo4j with nothing in it, or nil if another test is using it:
// the Community edition has only one database.
func Empty(t testing.TB) *Server {
	t.Helper()
	if !Wanted() {
		t.Skip("Neo4j tests run with `make neo4j-test`")
	}
	if !inUse.TryLock() {
		return nil
	}
	t.Cleanup(inUse.Unlock)
	s, err := shared()
	if err == nil {
		_, err = s.Run(t.Context(), "MATCH (n) WHERE NOT n:_Lock AND NOT n:_Test DETACH DELETE n WITH count(*) AS gone "+
			"MATCH (l:_Lock) SET l = {name: l.name, format: l.format}", nil)
	}
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// external refuses a database with data of anyone else's, since the tests erase it.
func external(uri string) (*Server, error) {
	address, err := url.Parse(uri)
	if err != nil {
		return nil, err
	}
	s := &Server{Config: neo4j.Config{URI: uri, User: cmp.Or(os.Getenv("NEO4J_USERNAME"), "neo4j"), Password: os.Getenv("NEO4J_PASSWORD")}, Address: address.Host}
	ours, err := s.Run(context.Background(), "WITH 1 AS one WHERE EXISTS { (:_Test) } OR NOT EXISTS { () } MERGE (:_Test) RETURN one", nil)
	if err == nil && len(ours) == 0 {
		err = errors.New("NEO4J_URI names a database that has data, and the tests would erase it")
	}
	return s, err
}

// Own returns an empty Neo4j that the test may kill, which the one at NEO4J_URI is not.
func Own(t testing.TB) *Server {
	t.Helper()
	if s := Empty(t); s.process != nil {
		return s
	}
	s, err := start()
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(s.Kill)
	return s
}

func start() (*Server, error) {
	root, err := shareddata.ModuleRoot()
	if err != nil {
		return nil, err
	}
	// The quick compiler alone starts fastest, and leaves the cores to the tests.
	s, err := Launch(filepath.Join(root, ".tools", "neo4j"), "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx2g")
	if err == nil {
		started = append(started, s)
	}
	return s, err
}

// Launch starts an empty server from a folder of jars. The caller removes it.
func Launch(jars string, javaFlags ...string) (*Server, error) {
	if _, err := os.Stat(filepath.Join(jars, "Server.class")); err != nil {
		return nil, fmt.Errorf("run `make neo4j` first: %w", err)
	}
	listener, err := new(net.ListenConfig).Listen(context.Background(), "tcp", "127.0.0.1:0")
	if err != nil {
		return nil, err
	}
	s := &Server{Address: listener.Addr().String(), jars: jars, javaFlags: javaFlags}
	s.Config = neo4j.Config{URI: "neo4j://" + s.Address, User: "neo4j", Password: rand.Text()}
	if s.home, err = os.MkdirTemp("", "wardmesh-neo4j-"); err != nil {
		return nil, err
	}
	if err := cmp.Or(listener.Close(), s.Start()); err != nil {
		return nil, errors.Join(err, s.Remove())
	}
	return s, nil
}

// Remove ends a server that was launched, and erases its data.
func (s *Server) Remove() error {
	s.Kill()
	return os.RemoveAll(s.home)
}

// Start starts the server, again after Kill, and returns once it answers.
func (s *Server) Start() error {
	_, port, _ := net.SplitHostPort(s.Address)
	classes := s.jars + string(os.PathListSeparator) + filepath.Join(s.jars, "*")
	arguments := slices.Concat(s.javaFlags, []string{"-cp", classes, "Server", s.home, port, s.Password})
	s.process = exec.CommandContext(context.Background(), "java", arguments...) //nolint:gosec // Our own arguments.
	var complaints bytes.Buffer
	s.process.Stderr = &complaints
	// The server ends when this pipe closes, even if the test process is killed.
	alive, stdinErr := s.process.StdinPipe()
	output, stdoutErr := s.process.StdoutPipe()
	if err := errors.Join(stdinErr, stdoutErr, s.process.Start()); err != nil {
		return err
	}
	s.alive = alive
	for lines := bufio.NewScanner(output); lines.Scan(); {
		if lines.Text() == "ready" {
			return nil
		}
	}
	return fmt.Errorf("starting Neo4j: %w\n%s", s.process.Wait(), &complaints)
}

// Kill ends the server as kill -9 does.
func (s *Server) Kill() {
	if s.process != nil && s.process.Process != nil && s.process.ProcessState == nil {
		_ = s.process.Process.Kill()
		_ = s.process.Wait()
	}
}

// PID returns the server's process id.
func (s *Server) PID() int { return s.process.Process.Pid }

// Environment gives a wardmesh process the server's credentials.
func (s *Server) Environment() []string {
	return []string{"WARDMESH_NEO4J_USER=" + s.User, "WARDMESH_NEO4J_PASSWORD=" + s.Password}
}

// Query runs Cypher as an analyst would.
func (s *Server) Query(ctx context.Context, cypher string, parameters map[string]any) (*driver.EagerResult, error) {
	if s.connection == nil {
		var err error
		if s.connection, err = driver.NewDriverWithContext(s.URI, driver.BasicAuth(s.User, s.Password, "")); err != nil {
			return nil, err
		}
	}
	return driver.ExecuteQuery(ctx, s.connection, cypher, parameters, driver.EagerResultTransformer)
}

// Run is Query for the rows alone.
func (s *Server) Run(ctx context.Context, cypher string, parameters map[string]any) (rows [][]any, err error) {
	result, err := s.Query(ctx, cypher, parameters)
	if err != nil {
		return nil, err
	}
	for _, record := range result.Records {
		rows = append(rows, record.Values)
	}
	return rows, nil
}
