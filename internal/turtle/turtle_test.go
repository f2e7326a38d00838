package turtle_test

import (
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"github.com/wardmesh/wardmesh/internal/turtle"
)

const prefixLine = "@prefix : <e:> .\n"

func checkTriples(t *testing.T, source string, want ...string) {
	t.Helper()
	triples, err := turtle.Read([]byte(source), "")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, triple := range triples {
		statement := strings.ReplaceAll(triple.String(), rdfNS, "")
		got = append(got, fmt.Sprintf("%d:%d %s", triple.Line, triple.Column, statement))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("%q (-want +got):\n%s", source, diff)
	}
}

func checkError(t *testing.T, source, want string) {
	t.Helper()
	triples, err := turtle.Read([]byte(source), "")
	if _, ok := errors.AsType[*turtle.SyntaxError](err); !ok || err.Error() != want || triples != nil {
		t.Errorf("%.80q\n got: %v (%d triples)\nwant: %s", source, err, len(triples), want)
	}
}

func TestTriplesComeInOrderWithObjectPositions(t *testing.T) {
	checkTriples(t, prefixLine+":é :p '😀', [ a :T ] ;\n\t:q ( :x\n:y ) .",
		`2:7 <e:é> <e:p> "😀" .`,
		`2:12 <e:é> <e:p> _:b1 .`,
		`2:16 _:b1 <type> <e:T> .`,
		`3:5 <e:é> <e:q> _:b2 .`,
		`3:7 _:b2 <first> <e:x> .`,
		`4:1 _:b2 <rest> _:b3 .`,
		`4:1 _:b3 <first> <e:y> .`,
		`4:4 _:b3 <rest> <nil> .`)
}

func TestLineEndings(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		source := strings.ReplaceAll("# note\n\n<e:s> <e:p> '''a\nb''',\n <e:o> .", "\n", end)
		checkTriples(t, source, fmt.Sprintf("3:13 <e:s> <e:p> %q .", "a"+end+"b"), "5:2 <e:s> <e:p> <e:o> .")
	}
}

func TestLabelledAndAnonymousNodesStayApart(t *testing.T) {
	checkTriples(t, "[] <e:p> _:b1, _:b1 .", "1:10 _:b1 <e:p> _:b2 .", "1:16 _:b1 <e:p> _:b2 .")
}

func TestErrors(t *testing.T) {
	for _, test := range []struct {
		source  string
		column  int
		message string
	}{
		{`:s ex:p "open`, 4, `undefined prefix "ex:"; declare it with @prefix before using it`},
		{`:s :p :o`, 9, `expected a full stop (".") to end the statement, found the end of the file`},
		{":s :p 'open .\n:s :p 'x' .", 7, `unterminated string: no closing ' before the end of the line`},
		{":s :p \"\"\"open\n\n", 7, `unterminated string: no closing """ before the end of the file`},
		{":s :p <e:o\n.", 7, `unterminated IRI: no closing ">" before the end of the line`},
		{`:s :p <e:a b> .`, 11, `an IRI cannot contain a space; write it as %20, or close the IRI with ">"`},
		{`:s :p <e:\n> .`, 10, `a backslash in an IRI cannot be followed by "n"`},
		{`:s :p <o> .`, 7, `relative IRI "<o>" has no base; write it in full or declare @base`},
		{`:s :p "é\q" .`, 9, `a backslash in a string cannot be followed by "q"`},
		{`:s :p "\u12" .`, 8, `expected 4 hexadecimal digits after \u`},
		{`:s :p "\uD800" .`, 8, `\uD800 is not a Unicode character`},
		{`:s :p "\UFFFFFFFF" .`, 8, `\UFFFFFFFF is not a Unicode character`},
		{`:s :p :a%2 .`, 9, `expected two hexadecimal digits after "%" in a name`},
		{`:s :p "x"@en- .`, 14, `expected a letter or digit after "-" in a language tag, found a space`},
		{`:s :p "x"^^1 .`, 12, `expected a datatype after "^^", found "1"`},
		{`:s :p _: .`, 9, `expected a blank node label after "_:", found a space`},
		{`:s :p True .`, 7, `expected an object, found "True"`},
		{":s :p\u00A0:o .", 6, `expected an object, found "\u00a0"`},
		{`:s :p ` + strings.Repeat("x", 99), 7, `expected an object, found "` + strings.Repeat("x", 40) + `..."`},
		{`"s" :p :o .`, 1, `expected a subject, @prefix or @base, found the string "s"`},
		{`baſe <e:>`, 1, `expected a subject, @prefix or @base, found "baſe"`},
		{`[] .`, 4, `expected a predicate, found "."`},
		{`:s :p [ :q :o .`, 15, `expected "]" to close the "[" at line 2, column 7, found "."`},
		{`:s :p ( :o .`, 12, `expected a list item, or ")" to close the "(" at line 2, column 7, found "."`},
		{`@prefix ex <e:> .`, 9, `expected a prefix ending in a colon, such as "ex:", found "ex"`},
		{`@base :x .`, 7, `expected an IRI in angle brackets, found ":x"`},
		{`@base <e:` + strings.Repeat("x", 2047) + `> .`, 7, `a prefix or base IRI cannot be longer than 2048 bytes`},
	} {
		checkError(t, prefixLine+test.source, fmt.Sprintf("line 2, column %d: %s", test.column, test.message))
	}
}

func TestMissingFullStopNamesTheUnfinishedLine(t *testing.T) {
	checkError(t, prefixLine+":s :p :o\n\n:t :p :o .",
		`line 4, column 1: expected a full stop (".") to end the statement, found ":t"; check the punctuation at the end of line 2`)
}

func encodeUTF16(text string, order binary.AppendByteOrder) string {
	var encoded []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		encoded = order.AppendUint16(encoded, unit)
	}
	return string(encoded)
}

func TestEncodings(t *testing.T) {
	const marked = "\uFEFF<e:😀> <e:p> 'é\uFFFD' ."
	for _, source := range []string{marked, encodeUTF16(marked, binary.LittleEndian), encodeUTF16(marked, binary.BigEndian)} {
		checkTriples(t, source, "1:13 <e:😀> <e:p> \"é\uFFFD\" .")
	}
	for source, want := range map[string]string{
		"#\r\n# é\xE9":               "line 2, column 4: byte 0xE9 is not valid UTF-8; the file may be in another encoding, such as Windows-1252: save it as UTF-8",
		"\xFE\xFF\x00#\xD8\x00\x00a": "line 1, column 2: invalid UTF-16: surrogate 0xD800 is not part of a pair",
		"\xFE\xFF\x00#\xD8\x00":      "line 1, column 2: invalid UTF-16: surrogate 0xD800 is not part of a pair",
		"\xFF\xFE#\x00a":             "line 1, column 2: invalid UTF-16: the file ends in the middle of a character",
		"\x00#":                      "line 1, column 1: found a NUL character; the file may be UTF-16 without a byte order mark: save it as UTF-8",
	} {
		checkError(t, source, want)
	}
}

func TestDepthLimit(t *testing.T) {
	const limit, start = 200, prefixLine + ":s :p\n"
	for opening, closing := range map[string]string{"(": ")", "[a": "]"} {
		deepest := strings.Repeat(opening, limit) + " 1" + strings.Repeat(closing, limit)
		if _, err := turtle.Read([]byte(start+deepest+","+deepest+"."), ""); err != nil {
			t.Errorf("%q at the limit: %v", opening, err)
		}
		checkError(t, start+strings.Repeat(opening, 1_000_000),
			fmt.Sprintf("line 3, column %d: brackets are nested more than 200 levels deep", limit*len(opening)+1))
	}
}

// Quadratic work on any of these would overrun the test timeout.
func TestLongInputs(t *testing.T) {
	const n = 1_000_000
	for name, object := range map[string]string{
		"dots in a name": ":a" + strings.Repeat(".", n) + "b",
		"dot segments":   "<e:" + strings.Repeat("/a", n) + strings.Repeat("/..", n) + ">",
		"long string":    "'''" + strings.Repeat("''x", n) + "'''",
		"long list":      "(" + strings.Repeat(":a ", n/10) + ")",
	} {
		if _, err := turtle.Read([]byte(prefixLine+":s :p "+object+" ."), ""); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

// The W3C suite covers the examples in RFC 3986; these are the cases it leaves out.
func TestResolution(t *testing.T) {
	for _, test := range []struct{ base, reference, want string }{
		{"http://a", "b", "http://a/b"},
		{"http://a/b?q#f", "", "http://a/b?q"},
		{"http://a/b?q", "?", "http://a/b?"},
		{"http://a/b", "#", "http://a/b#"},
		{"http://a/b", "//c/d/../e", "http://c/e"},
		{"http://a/b", "HTTP://C/./d", "HTTP://C/d"},
		{"http://a/é/", "%7eü", "http://a/é/%7eü"},
		{"file:///a/b", "../../c", "file:///c"},
		{"urn:a:b", "../c", "urn:c"},
		{"urn:a:b", "#c", "urn:a:b#c"},
	} {
		triples, err := turtle.Read([]byte("[] a <"+test.reference+"> ."), test.base)
		if err != nil {
			t.Fatal(err)
		}
		if got := textOf(t, triples[0].Object); got != test.want {
			t.Errorf("<%s> against <%s> = <%s>, want <%s>", test.reference, test.base, got, test.want)
		}
	}
}

func TestInvalidBase(t *testing.T) {
	for _, base := range []string{"policy.ttl", "file:///my policy.ttl", "e:\xFF"} {
		if _, err := turtle.Read(nil, base); err == nil {
			t.Errorf("base %q was accepted", base)
		}
	}
}
