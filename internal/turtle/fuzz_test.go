package turtle_test

import (
	"errors"
	"testing"

	"gonum.org/v1/gonum/graph/formats/rdf"

	"github.com/wardmesh/wardmesh/internal/turtle"
)

func FuzzRead(f *testing.F) {
	for _, seed := range []string{
		prefixLine + `:s a :T ; :p 1, -2.5, 3.e4, true, "x"@en-GB, '''y'''^^:t, "" .`,
		"BASE <../a/?q>\r\nPREFIX é: <#>\r[ é:a\\.b%20 ( _:x [] () ) ] . # note",
		`<//h/.> <> "\u00E9\U0001F600\n\\" .`,
		"<\x7F> a '\x7F'^^<\x7F> .",
		"\xFF\xFE#\x00",
	} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, source []byte) {
		triples, err := turtle.Read(source, "http://example.org/a/b")
		if err != nil {
			if fault, ok := errors.AsType[*turtle.SyntaxError](err); !ok || fault.Line < 1 || fault.Column < 1 {
				t.Fatalf("error without a position: %v", err)
			}
			return
		}
		previous := turtle.Triple{Line: 1, Column: 1}
		for _, triple := range triples {
			for _, term := range []rdf.Term{triple.Subject, triple.Predicate, triple.Object} {
				if _, _, _, err := term.Parts(); err != nil {
					t.Fatalf("term %s: %v", term.Value, err)
				}
			}
			if triple.Line < previous.Line || triple.Line == previous.Line && triple.Column < previous.Column {
				t.Fatalf("%v is out of order after %v", triple, previous)
			}
			previous = triple
		}
	})
}
