package ontology

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph/formats/rdf"

	"github.com/wardmesh/wardmesh/internal/turtle"
)

const (
	own  = "https://wardmesh.example/ontology#"
	owl  = "http://www.w3.org/2002/07/owl#"
	rdfs = "http://www.w3.org/2000/01/rdf-schema#"
	rdfN = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"

	isA = rdfN + "type"
)

// value is the object of a statement and the place where it was written.
type value struct {
	text    string
	literal bool
	place   string
}

func (v value) name() string { return v.text[strings.LastIndexAny(v.text, "#/")+1:] }

// statements indexes the triples of all files and collects what is wrong with them.
type statements struct {
	objects  map[string]map[string][]value
	ofType   map[string][]value
	problems []error
}

func (s *statements) read(file File) error {
	triples, err := turtle.Read(file.Turtle, "file:///site.ttl")
	if err != nil {
		return fmt.Errorf("%s: %w", file.Name, err)
	}
	// Blank nodes of different files are different nodes.
	scope := "_:" + strconv.Itoa(len(s.objects)) + "/"
	for _, triple := range triples {
		place := fmt.Sprintf("%s: line %d, column %d", file.Name, triple.Line, triple.Column)
		var parts [3]value
		for i, term := range []rdf.Term{triple.Subject, triple.Predicate, triple.Object} {
			text, _, kind, err := term.Parts()
			if err != nil {
				return fmt.Errorf("%s: %w", place, err)
			}
			if kind == rdf.Blank {
				text = scope + text
			}
			parts[i] = value{text: text, literal: kind == rdf.Literal, place: place}
		}
		s.add(parts[0], parts[1].text, parts[2])
	}
	return nil
}

func (s *statements) add(subject value, predicate string, object value) {
	if s.states(subject, predicate, object.text) {
		return
	}
	if name, ours := strings.CutPrefix(predicate, own); ours && !slices.Contains(properties, name) {
		s.fail(object, "unknown property :%s; the vocabulary has %s", name, strings.Join(properties, ", "))
	}
	if s.objects[subject.text] == nil {
		s.objects[subject.text] = map[string][]value{}
	}
	s.objects[subject.text][predicate] = append(s.objects[subject.text][predicate], object)
	if predicate == isA {
		s.ofType[object.text] = append(s.ofType[object.text], subject)
	}
}

var properties = []string{
	"plural", "sources", "targets", "drawnBy", "sentence", "sensitivity", "ceiling", "ownWardCeiling", "may", "do", "on",
}

func (s *statements) fail(at value, format string, args ...any) {
	s.problems = append(s.problems, errors.New(at.place+": "+fmt.Sprintf(format, args...)))
}

func (s *statements) all(subject value, predicate string) []value {
	return s.objects[subject.text][predicate]
}

func (s *statements) states(subject value, predicate, object string) bool {
	return slices.ContainsFunc(s.all(subject, predicate), func(v value) bool { return v.text == object })
}

// one returns the only value of a property. A second one is a problem.
func (s *statements) one(subject value, predicate string) (value, bool) {
	values := s.all(subject, predicate)
	if len(values) == 0 {
		return value{}, false
	}
	if len(values) > 1 {
		s.fail(values[1], "%s already has a %s (%s)", subject.name(), value{text: predicate}.name(), values[0].place)
	}
	return values[0], true
}

// words returns the last value, so that a site can relabel a shipped term.
func (s *statements) words(subject value, predicate, fallback string) string {
	values := s.all(subject, predicate)
	if len(values) == 0 {
		return fallback
	}
	return values[len(values)-1].text
}

func (s *statements) level(subject value, predicate string, fallback int) int {
	v, ok := s.one(subject, predicate)
	if !ok {
		return fallback
	}
	level, err := strconv.Atoi(v.text)
	if err != nil || level < 1 || level > 5 {
		s.fail(v, "a sensitivity is a whole number from 1 to 5, not %q", v.text)
	}
	return level
}

func (s *statements) list(head value) []value {
	var items []value
	for cell := head; cell.text != rdfN+"nil"; {
		first, hasFirst := s.one(cell, rdfN+"first")
		rest, hasRest := s.one(cell, rdfN+"rest")
		if !hasFirst || !hasRest || len(items) > len(s.objects) {
			s.fail(head, "expected a list in round brackets")
			return nil
		}
		items, cell = append(items, first), rest
	}
	return items
}

// lineage returns the subject and what it specializes, nearest first.
func (s *statements) lineage(subject value) []value {
	line := []value{subject}
	for {
		parent, ok := s.one(line[len(line)-1], rdfs+"subClassOf")
		if !ok {
			return line
		}
		if slices.ContainsFunc(line, func(v value) bool { return v.text == parent.text }) {
			s.fail(parent, "%s specializes itself", parent.name())
			return line
		}
		line = append(line, parent)
	}
}

// named checks that each value is of the given type, and returns their names.
func (s *statements) named(values []value, typ, noun string) []string {
	names := make([]string, len(values))
	for i, v := range values {
		if v.literal || !s.states(v, isA, typ) {
			s.fail(v, "%s is not declared as %s", v.name(), noun)
		}
		names[i] = v.name()
	}
	return names
}
