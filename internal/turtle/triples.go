package turtle

import (
	"fmt"

	"gonum.org/v1/gonum/graph/formats/rdf"
)

// maxDepth bounds the nesting of [ ] and ( ), and with it the call stack.
const maxDepth = 200

func (p *parser) emit(subject, predicate, object rdf.Term, at position) {
	p.triples = append(p.triples, Triple{
		Statement: rdf.Statement{Subject: subject, Predicate: predicate, Object: object},
		Line:      at.line,
		Column:    at.column,
	})
}

func (p *parser) subjectAndProperties() error {
	var subject rdf.Term
	bracketed, before := p.sees("["), len(p.triples)
	err := p.resource("a subject, @prefix or @base", func(node rdf.Term) { subject = node })
	if err != nil {
		return err
	}
	// "[ :p :o ] ." is a whole statement, but "[] ." is not.
	if bracketed && len(p.triples) > before && !p.seesPredicate() {
		return nil
	}
	return p.properties(subject)
}

func (p *parser) properties(subject rdf.Term) error {
	for {
		predicate, err := p.predicate()
		if err != nil {
			return err
		}
		for more := true; more; more = p.accept(",") {
			if err := p.object(subject, predicate, "an object"); err != nil {
				return err
			}
		}
		if !p.sees(";") {
			return nil
		}
		for p.sees(";") {
			p.advance()
		}
		if p.sees(".") || p.sees("]") || p.token.kind == tokenEnd {
			return nil
		}
	}
}

func (p *parser) seesPredicate() bool {
	return p.sees("a") || p.token.kind == tokenIRI || p.token.kind == tokenPrefixedName
}

func (p *parser) predicate() (rdf.Term, error) {
	if p.accept("a") {
		return rdfType, nil
	}
	iri, err := p.iri("a predicate")
	return iriTerm(iri), err
}

func (p *parser) object(subject, predicate rdf.Term, what string) error {
	at := p.token.at
	found := func(object rdf.Term) { p.emit(subject, predicate, object, at) }
	switch {
	case p.token.kind == tokenString:
		literal, err := p.stringLiteral()
		if err != nil {
			return err
		}
		found(literal)
	case p.token.kind == tokenNumber:
		number := p.advance()
		found(typedTerm(number.text, number.value))
	case p.sees("true") || p.sees("false"):
		found(typedTerm(p.advance().text, xsdBoolean))
	default:
		return p.resource(what, found)
	}
	return nil
}

func (p *parser) stringLiteral() (rdf.Term, error) {
	text := p.advance().value
	switch {
	case p.token.kind == tokenAtWord:
		return literalTerm(text, p.advance().text), nil
	case p.accept("^^"):
		datatype, err := p.iri(`a datatype after "^^"`)
		return typedTerm(text, datatype), err
	default:
		return literalTerm(text, ""), nil
	}
}

// resource takes any node but a literal. It hands the node to found before it
// reads the node's contents, which keeps the triples in document order.
func (p *parser) resource(what string, found func(rdf.Term)) error {
	switch {
	case p.sees("["):
		return p.nested(p.anonymousNode, found)
	case p.sees("("):
		return p.nested(p.collection, found)
	case p.token.kind == tokenBlankLabel:
		found(p.blanks.labelled(p.advance().text))
		return nil
	}
	iri, err := p.iri(what)
	if err != nil {
		return err
	}
	found(iriTerm(iri))
	return nil
}

func (p *parser) nested(contents func(position, func(rdf.Term)) error, found func(rdf.Term)) error {
	if p.depth == maxDepth {
		return p.token.at.errorf("brackets are nested more than %d levels deep", maxDepth)
	}
	p.depth++
	defer func() { p.depth-- }()
	return contents(p.advance().at, found)
}

func (p *parser) anonymousNode(opened position, found func(rdf.Term)) error {
	node := p.blanks.fresh()
	found(node)
	if p.accept("]") {
		return nil
	}
	if err := p.properties(node); err != nil {
		return err
	}
	if !p.accept("]") {
		return p.expected(fmt.Sprintf(`"]" to close the "[" at line %d, column %d`, opened.line, opened.column))
	}
	return nil
}

func (p *parser) collection(opened position, found func(rdf.Term)) error {
	what := fmt.Sprintf(`a list item, or ")" to close the "(" at line %d, column %d`, opened.line, opened.column)
	link := found
	for !p.sees(")") {
		cell := p.blanks.fresh()
		link(cell)
		if err := p.object(cell, rdfFirst, what); err != nil {
			return err
		}
		link = func(rest rdf.Term) { p.emit(cell, rdfRest, rest, p.token.at) }
	}
	link(rdfNil)
	p.advance()
	return nil
}
