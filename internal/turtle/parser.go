package turtle

import (
	"fmt"
	"strings"

	"gonum.org/v1/gonum/graph/formats/rdf"
)

// maxNamespaceBytes bounds a declared prefix or base. Every use copies it, so
// without a bound a document could take quadratic time and memory.
const maxNamespaceBytes = 2048

// parser is a recursive descent parser with one token of lookahead.
type parser struct {
	lexer        lexer
	token        token
	previousLine int // where the previous token ended
	depth        int

	base     reference
	prefixes map[string]string
	blanks   blankNodes
	triples  []Triple
}

func newParser(text, base string) *parser {
	p := &parser{
		lexer:    lexer{newCursor(text)},
		base:     splitReference(base),
		prefixes: map[string]string{},
		blanks:   blankNodes{byLabel: map[string]rdf.Term{}},
	}
	p.advance()
	return p
}

// advance moves to the next token and returns the one it leaves.
func (p *parser) advance() token {
	left := p.token
	p.previousLine = p.lexer.at.line
	p.token = p.lexer.next()
	return left
}

// sees reports whether the current token is that symbol or keyword.
func (p *parser) sees(text string) bool {
	return p.token.text == text
}

func (p *parser) accept(text string) bool {
	if !p.sees(text) {
		return false
	}
	p.advance()
	return true
}

// acceptAnyCase takes a SPARQL keyword, which ignores ASCII case only: equal
// lengths keep out the other letters that Unicode folds to ASCII.
func (p *parser) acceptAnyCase(keyword string) bool {
	text := p.token.text
	return len(text) == len(keyword) && strings.EqualFold(text, keyword) && p.accept(text)
}

func (p *parser) expected(what string) error {
	return p.expectedWithHint(what, "")
}

func (p *parser) expectedWithHint(what, hint string) error {
	if p.token.kind == tokenInvalid {
		return p.token.err
	}
	return p.token.at.errorf("expected %s, found %s%s", what, p.token.describe(), hint)
}

func (p *parser) document() error {
	for p.token.kind != tokenEnd {
		if err := p.statement(); err != nil {
			return err
		}
	}
	return nil
}

func (p *parser) statement() error {
	var err error
	switch {
	case p.acceptAnyCase("PREFIX"):
		return p.prefixDirective()
	case p.acceptAnyCase("BASE"):
		return p.baseDirective()
	case p.accept("@prefix"):
		err = p.prefixDirective()
	case p.accept("@base"):
		err = p.baseDirective()
	default:
		err = p.subjectAndProperties()
	}
	if err != nil {
		return err
	}
	return p.fullStop()
}

func (p *parser) fullStop() error {
	if p.accept(".") {
		return nil
	}
	var hint string
	if p.token.at.line > p.previousLine {
		hint = fmt.Sprintf("; check the punctuation at the end of line %d", p.previousLine)
	}
	return p.expectedWithHint(`a full stop (".") to end the statement`, hint)
}

func (p *parser) prefixDirective() error {
	prefix, local, _ := strings.Cut(p.token.text, ":")
	if p.token.kind != tokenPrefixedName || local != "" {
		return p.expected(`a prefix ending in a colon, such as "ex:"`)
	}
	p.advance()
	namespace, err := p.namespace()
	if err != nil {
		return err
	}
	p.prefixes[prefix] = namespace
	return nil
}

func (p *parser) baseDirective() error {
	base, err := p.namespace()
	if err != nil {
		return err
	}
	p.base = splitReference(base)
	return nil
}

func (p *parser) namespace() (string, error) {
	const what = "an IRI in angle brackets"
	if p.token.kind != tokenIRI {
		return "", p.expected(what)
	}
	at := p.token.at
	iri, err := p.iri(what)
	if len(iri) > maxNamespaceBytes {
		return "", at.errorf("a prefix or base IRI cannot be longer than %d bytes", maxNamespaceBytes)
	}
	return iri, err
}

// iri takes an IRI in either notation; what names its role for the error.
func (p *parser) iri(what string) (string, error) {
	switch t := p.token; t.kind {
	case tokenIRI:
		iri, ok := p.base.resolve(t.value)
		if !ok {
			return "", t.at.errorf("relative IRI %s has no base; write it in full or declare @base", t.describe())
		}
		p.advance()
		return iri, nil
	case tokenPrefixedName:
		prefix, _, _ := strings.Cut(t.text, ":")
		namespace, ok := p.prefixes[prefix]
		if !ok {
			return "", t.at.errorf("undefined prefix %s; declare it with @prefix before using it", excerpt(prefix+":"))
		}
		p.advance()
		return namespace + t.value, nil
	default:
		return "", p.expected(what)
	}
}
