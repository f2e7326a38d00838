package turtle_test

import (
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph/formats/rdf"

	"github.com/wardmesh/wardmesh/internal/shareddata"
	"github.com/wardmesh/wardmesh/internal/turtle"
)

const (
	suiteBase  = "https://w3c.github.io/rdf-tests/rdf/rdf11/rdf-turtle/"
	suiteSize  = 313
	rdfNS      = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	manifestNS = "http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#"
	testTypeNS = "http://www.w3.org/ns/rdftest#"
)

type suiteEntry struct{ name, kind, action, result string }

func TestW3CSuite(t *testing.T) {
	suite := os.DirFS(shareddata.Path(t, "turtle"))
	entries := readManifest(t, suite)
	for _, entry := range entries {
		t.Run(entry.name, func(t *testing.T) { runSuiteEntry(t, suite, entry) })
	}
	// The reader under test reads the manifest too, and could lose entries.
	if len(entries) != suiteSize {
		t.Errorf("ran %d tests, want %d", len(entries), suiteSize)
	}
}

func runSuiteEntry(t *testing.T, suite fs.FS, entry suiteEntry) {
	triples, err := turtle.Read(readFile(t, suite, entry.action), suiteBase+entry.action)
	switch entry.kind {
	case "TestTurtleNegativeSyntax", "TestTurtleNegativeEval":
		if _, ok := errors.AsType[*turtle.SyntaxError](err); !ok {
			t.Fatalf("got error %v, want a syntax error", err)
		}
	case "TestTurtlePositiveSyntax", "TestTurtleEval":
		if err != nil {
			t.Fatal(err)
		}
		got := normalise(t, statementsOf(triples))
		if entry.kind == "TestTurtleEval" {
			want := normalise(t, readNTriples(t, readFile(t, suite, entry.result)))
			if !isomorphic(t, got, want) {
				t.Errorf("graphs differ\n got: %v\nwant: %v", got, want)
			}
		}
	default:
		t.Fatalf("unknown kind of test %q", entry.kind)
	}
}

func TestGraphComparisonCanFail(t *testing.T) {
	const graph = "_:x <e:p> _:y .\n_:y <e:q> \"é\"@fr .\n<e:s> <e:p> \"1\"^^<e:t> ."
	for _, test := range []struct {
		name, from, to string
		same           bool
	}{
		{"blank node renamed", "_:y", "_:z", true},
		{"character escaped", "é", `\u00E9`, true},
		{"text", "é", "e", false},
		{"language", "@fr", "@de", false},
		{"datatype", "<e:t>", "<e:u>", false},
		{"subject", "<e:s>", "<e:z>", false},
		{"predicate", "<e:q>", "<e:z>", false},
		{"edge reversed", "_:x <e:p> _:y", "_:y <e:p> _:x", false},
		{"blank nodes merged", "_:x", "_:y", false},
		{"triple missing", "_:x <e:p> _:y .", "", false},
	} {
		a := normalise(t, readNTriples(t, []byte(graph)))
		b := normalise(t, readNTriples(t, []byte(strings.ReplaceAll(graph, test.from, test.to))))
		if got := isomorphic(t, a, b); got != test.same {
			t.Errorf("%s: isomorphic = %t, want %t", test.name, got, test.same)
		}
	}
}

func readManifest(t *testing.T, suite fs.FS) []suiteEntry {
	t.Helper()
	const manifest = suiteBase + "manifest.ttl"
	triples, err := turtle.Read(readFile(t, suite, "manifest.ttl"), manifest)
	if err != nil {
		t.Fatal(err)
	}
	objects := map[[2]string]string{}
	for _, triple := range triples {
		objects[[2]string{textOf(t, triple.Subject), textOf(t, triple.Predicate)}] = textOf(t, triple.Object)
	}
	object := func(subject, predicate string) string { return objects[[2]string{subject, predicate}] }

	var entries []suiteEntry
	for cell := object(manifest, manifestNS+"entries"); cell != rdfNS+"nil"; cell = object(cell, rdfNS+"rest") {
		id := object(cell, rdfNS+"first")
		if id == "" || len(entries) > len(triples) {
			t.Fatal("the manifest's list of entries is broken")
		}
		entries = append(entries, suiteEntry{
			name:   strings.TrimPrefix(id, manifest+"#"),
			kind:   strings.TrimPrefix(object(id, rdfNS+"type"), testTypeNS),
			action: strings.TrimPrefix(object(id, manifestNS+"action"), suiteBase),
			result: strings.TrimPrefix(object(id, manifestNS+"result"), suiteBase),
		})
	}
	return entries
}

func readFile(t *testing.T, suite fs.FS, name string) []byte {
	t.Helper()
	content, err := fs.ReadFile(suite, name)
	if err != nil {
		t.Fatal(err)
	}
	return content
}

// readNTriples uses gonum's parser, which shares no code with ours.
func readNTriples(t *testing.T, source []byte) []*rdf.Statement {
	t.Helper()
	var statements []*rdf.Statement
	decoder := rdf.NewDecoder(bytes.NewReader(source))
	for {
		statement, err := decoder.Unmarshal()
		if errors.Is(err, io.EOF) {
			return statements
		}
		if err != nil {
			t.Fatal(err)
		}
		statements = append(statements, statement)
	}
}

func statementsOf(triples []turtle.Triple) []*rdf.Statement {
	statements := make([]*rdf.Statement, len(triples))
	for i := range triples {
		statements[i] = &triples[i].Statement
	}
	return statements
}

// normalise gives every term one spelling and drops duplicate statements.
func normalise(t *testing.T, statements []*rdf.Statement) []*rdf.Statement {
	t.Helper()
	var graph []*rdf.Statement
	seen := map[rdf.Statement]bool{}
	for _, s := range statements {
		normal := rdf.Statement{Subject: respell(t, s.Subject), Predicate: respell(t, s.Predicate), Object: respell(t, s.Object)}
		if !seen[normal] {
			seen[normal] = true
			graph = append(graph, &normal)
		}
	}
	return graph
}

func respell(t *testing.T, term rdf.Term) rdf.Term {
	t.Helper()
	text, qualifier, kind, err := term.Parts()
	switch kind {
	case rdf.IRI:
		term, err = rdf.NewIRITerm(text)
	case rdf.Literal:
		term, err = rdf.NewLiteralTerm(text, qualifier)
	}
	if err != nil {
		t.Fatal(err)
	}
	return rdf.Term{Value: term.Value}
}

func textOf(t *testing.T, term rdf.Term) string {
	t.Helper()
	text, _, _, err := term.Parts()
	if err != nil {
		t.Fatalf("term %s: %v", term.Value, err)
	}
	return text
}

// isomorphic compares whole statements after canonical blank node labelling.
func isomorphic(t *testing.T, a, b []*rdf.Statement) bool {
	t.Helper()
	return slices.Equal(canonical(t, a), canonical(t, b))
}

func canonical(t *testing.T, graph []*rdf.Statement) []string {
	t.Helper()
	relabelled, err := rdf.URDNA2015(nil, graph)
	if err != nil {
		t.Fatal(err)
	}
	lines := make([]string, len(relabelled))
	for i, statement := range relabelled {
		lines[i] = statement.String()
	}
	slices.Sort(lines)
	return lines
}
