package turtle

import (
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph/formats/rdf"
)

const (
	rdfNamespace = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	xsdNamespace = "http://www.w3.org/2001/XMLSchema#"

	xsdBoolean = xsdNamespace + "boolean"
	xsdDecimal = xsdNamespace + "decimal"
	xsdDouble  = xsdNamespace + "double"
	xsdInteger = xsdNamespace + "integer"
)

var (
	rdfType  = iriTerm(rdfNamespace + "type")
	rdfFirst = iriTerm(rdfNamespace + "first")
	rdfRest  = iriTerm(rdfNamespace + "rest")
	rdfNil   = iriTerm(rdfNamespace + "nil")

	literalEscaper = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\r", `\r`)
)

// iriTerm avoids rdf.NewIRITerm, whose URL check refuses some valid IRIs. Of
// the characters Turtle allows, DEL alone needs an escape for rdf.Term.Parts.
func iriTerm(iri string) rdf.Term {
	return rdf.Term{Value: "<" + strings.ReplaceAll(iri, "\x7F", `\u007F`) + ">"}
}

// literalTerm takes a suffix that is empty, "@tag" or "^^<iri>".
func literalTerm(text, suffix string) rdf.Term {
	return rdf.Term{Value: `"` + literalEscaper.Replace(text) + `"` + suffix}
}

func typedTerm(text, datatype string) rdf.Term {
	return literalTerm(text, "^^"+iriTerm(datatype).Value)
}

// blankNodes numbers labelled and anonymous nodes alike, so they cannot collide.
type blankNodes struct {
	count   int
	byLabel map[string]rdf.Term
}

func (b *blankNodes) fresh() rdf.Term {
	b.count++
	return rdf.Term{Value: "_:b" + strconv.Itoa(b.count)}
}

func (b *blankNodes) labelled(label string) rdf.Term {
	node, ok := b.byLabel[label]
	if !ok {
		node = b.fresh()
		b.byLabel[label] = node
	}
	return node
}
