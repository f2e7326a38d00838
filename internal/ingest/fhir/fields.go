package fhir

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
)

// parser reads FHIR's data types from one resource, and keeps the first thing that is wrong.
type parser struct {
	fields map[string]value
	// flaw is at flawLine.
	flaw     error
	flawLine int
	// unreadDate is a date for display that was left out.
	unreadDate error
}

func (p *parser) fail(name string, at value, err error) {
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		name = strings.TrimSuffix(name+"."+strings.ToLower(mismatch.Field), ".")
		err = fmt.Errorf("a JSON %s does not belong here", mismatch.Value)
	}
	if err != nil && p.flaw == nil {
		p.flaw, p.flawLine = fmt.Errorf("%s: %w", name, err), at.line
	}
}

// strictly decodes a field that bears on access, where a guess could expose a patient.
func strictly[T any](p *parser, name string, v value) (decoded T) {
	if !v.isAbsent() {
		p.fail(name, v, json.Unmarshal(v.data, &decoded))
	}
	return decoded
}

func (p *parser) code(name string, v value) string {
	return strings.ToLower(strings.TrimSpace(strictly[string](p, name, v)))
}

func (p *parser) period(name string, v value) graph.Period {
	period, err := strictly[periodJSON](p, name, v).parse()
	p.fail(name, v, err)
	return period
}

type codingJSON struct{ System, Code, Display string }

func (c codingJSON) coding() Coding {
	return Coding{strings.TrimSpace(c.System), strings.TrimSpace(c.Code)}
}

type conceptJSON struct {
	Coding []codingJSON
	Text   string
}

func (c conceptJSON) concept() Concept {
	concept := Concept{Text: ingest.Tidy(c.Text)}
	for _, coding := range c.Coding {
		concept.Text = cmp.Or(concept.Text, ingest.Tidy(coding.Display))
		if coding.Code != "" {
			concept.Codings = append(concept.Codings, coding.coding())
		}
	}
	return concept
}

func (p *parser) concepts(name string, v value) (concepts []Concept) {
	for _, item := range v.items() {
		concepts = append(concepts, strictly[conceptJSON](p, name, item).concept())
	}
	return concepts
}

func (p *parser) codings(name string) (codings []Coding) {
	for _, concept := range p.concepts(name, p.fields[name]) {
		codings = append(codings, concept.Codings...)
	}
	return codings
}

func (p *parser) identifiers() (identifiers []string) {
	for _, item := range p.fields["identifier"].items() {
		if text := strictly[identifierJSON](p, "identifier", item).String(); text != "" {
			identifiers = append(identifiers, text)
		}
	}
	slices.Sort(identifiers)
	return slices.Compact(identifiers)
}

type referenceJSON struct {
	Reference, Type, Display string
	Identifier               identifierJSON
}

func (p *parser) convert(raw referenceJSON) Reference {
	ref := parseAddress(raw.Reference)
	if id, isContained := strings.CutPrefix(raw.Reference, "#"); isContained {
		ref = p.contained(id)
	}
	if stated := raw.Type[strings.LastIndex(raw.Type, "/")+1:]; ref.Type == "" && isType(stated) {
		ref.Type = stated
	}
	ref.Identifier = cmp.Or(ref.Identifier, raw.Identifier.qualified())
	ref.Display = cmp.Or(ingest.Tidy(raw.Display), ref.Display)
	return ref
}

// contained stands for a contained resource by its identifier, as it has no life of its own.
func (p *parser) contained(id string) Reference {
	for _, item := range p.fields["contained"].items() {
		inner := parser{fields: item.members()}
		resourceType := loosely[string](inner.fields["resourceType"])
		if loosely[string](inner.fields["id"]) != id || !isType(resourceType) {
			continue
		}
		ref := Reference{Type: resourceType, Display: inner.name(resourceType)}
		identifiers := inner.identifiers()
		if i := slices.IndexFunc(identifiers, HasSystem); i >= 0 {
			ref.Identifier = identifiers[i]
		}
		return ref
	}
	return Reference{}
}

func (p *parser) references(name string, v value) (refs []Reference) {
	for _, item := range v.items() {
		refs = append(refs, p.convert(strictly[referenceJSON](p, name, item)))
	}
	return refs
}

// looseReferences reads what it can of the references at a path such as "section.entry".
func (p *parser) looseReferences(path string) (refs []Reference) {
	first, rest, _ := strings.Cut(path, ".")
	items := p.fields[first].items()
	for field := range strings.FieldsFuncSeq(rest, func(r rune) bool { return r == '.' }) {
		var inner []value
		for _, item := range items {
			inner = append(inner, item.members()[field].items()...)
		}
		items = inner
	}
	for _, item := range items {
		if ref := p.convert(loosely[referenceJSON](item)); ref != (Reference{}) {
			refs = append(refs, ref)
		}
	}
	return refs
}

// reference returns the first of a field's references, or nil.
func (p *parser) reference(name string, v value) *Reference {
	if refs := p.references(name, v); len(refs) > 0 {
		return &refs[0]
	}
	return nil
}

// involvements reads a list whose items name someone or somewhere in one field and a role in another.
func (p *parser) involvements(name, whoField, roleField string) (list []Involvement) {
	for _, item := range p.fields[name].items() {
		strictly[struct{}](p, name, item)
		part := item.members()
		who := p.reference(name+"."+whoField, part[whoField])
		if who == nil {
			continue
		}
		list = append(list, Involvement{
			Reference:  *who,
			Status:     p.code(name+".status", part["status"]),
			Roles:      p.concepts(name+"."+roleField, part[roleField]),
			Period:     p.period(name+".period", part["period"]),
			OnBehalfOf: p.reference(name+".onBehalfOf", part["onBehalfOf"]),
			Modifiers:  modifiersIn(loosely[any](item)),
		})
	}
	return list
}
