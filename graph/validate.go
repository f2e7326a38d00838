package graph

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
	_ "time/tzdata" // Time zones must mean the same on every machine.
	"unicode"
	"unicode/utf8"

	"github.com/wardmesh/wardmesh/ontology"
)

const (
	maxIDLength     = 512
	maxNameLength   = 1000
	maxBearerLength = 200
)

// PseudonymPrefix starts the ids that stand in for patients and records in the de-identified form.
// No node or record may have such an id.
const PseudonymPrefix = "pseudonym:"

// Validate says why a fact of this graph breaks the ontology, in words for whoever wrote it.
// The message quotes only what stands in the fact itself, and the names of units.
func (g *Graph) Validate(o *ontology.Ontology, fact Fact) error {
	if err := validText("id", fact.Key(), maxIDLength); err != nil {
		return err
	}
	for _, prefix := range []string{PseudonymPrefix, BearerPrefix, ServicePrefix} {
		if strings.HasPrefix(fact.Key(), prefix) {
			return fmt.Errorf("an id cannot start with %q", prefix)
		}
	}
	if err := validateExternal(fact); err != nil {
		return err
	}
	switch f := fact.(type) {
	case *Node:
		return g.validateNode(o, f)
	case *Record:
		return g.validateRecord(o, f)
	case *Link:
		return g.validateLink(o, f)
	case *Grant:
		return g.validateGrant(o, f)
	case *Block:
		return g.validateBlock(o, f)
	case *Emergency:
		return cmp.Or(g.ofKind("patient", f.Patient, ontology.Patient), validPeriod(f.Period))
	case *Rules:
		return g.validateRules(o, f)
	case *Pass:
		if f.Bearer != "" {
			return validText("name", f.Bearer, maxBearerLength)
		}
	}
	return nil
}

func (g *Graph) validateNode(o *ontology.Ontology, node *Node) error {
	class := node.class(o)
	switch {
	case node.Kind == ontology.Record:
		return errors.New("a record needs a patient, a holder and a segment, so give it under records")
	case class == nil || class.Kind != node.Kind:
		return fmt.Errorf("the ontology has no class %q of kind %s", node.Class, node.Kind)
	case g.Record(node.ID) != nil:
		return fmt.Errorf("the id %q belongs to a record", node.ID)
	case node.TimeZone != "" && node.Kind != ontology.Institution:
		return errors.New("only an institution has a time zone")
	case !node.Born.IsZero() && node.Kind != ontology.Patient:
		return errors.New("only a patient has a date of birth")
	case node.DefaultMode != "" && !node.DefaultMode.valid():
		return fmt.Errorf("unknown privacy mode %q", node.DefaultMode)
	}
	if _, err := time.LoadLocation(node.TimeZone); err != nil || node.TimeZone == "Local" {
		return fmt.Errorf("unknown time zone %q: give an IANA name such as Europe/Berlin", node.TimeZone)
	}
	for _, identifier := range node.Identifiers {
		if err := validText("identifier", identifier, maxIDLength); err != nil {
			return err
		}
	}
	return validText("name", node.Name, maxNameLength)
}

func (n *Node) class(o *ontology.Ontology) *ontology.Class {
	return o.Classes.Get(cmp.Or(n.Class, string(n.Kind)))
}

func (m Mode) valid() bool {
	return m == Local || m == Permissive || m == PermissiveInformed || m == Control
}

func (g *Graph) validateRecord(o *ontology.Ontology, record *Record) error {
	switch {
	case g.Vertex(record.ID) != nil:
		return fmt.Errorf("the id %q belongs to a node", record.ID)
	case record.Sensitivity < 1 || record.Sensitivity > 5:
		return fmt.Errorf("a sensitivity is from 1 to 5, not %d", record.Sensitivity)
	case !record.Mode.valid():
		return fmt.Errorf("unknown privacy mode %q", record.Mode)
	}
	if record.ProducedIn != "" {
		if err := g.ofKind("producing ward", record.ProducedIn, ontology.Ward); err != nil {
			return err
		}
	}
	return cmp.Or(
		validText("name", record.Name, maxNameLength),
		g.ofKind("patient", record.Patient, ontology.Patient),
		g.ofKind("holder", record.Holder, ontology.Institution),
		known("segment", record.Segment, o.Segments.Names()),
	)
}

func (g *Graph) validateGrant(o *ontology.Ontology, grant *Grant) error {
	switch {
	case grant.Until.IsZero():
		return errors.New("every grant must end")
	case len(grant.Actions) == 0:
		return errors.New("a grant needs at least one action")
	}
	return cmp.Or(
		allKnown("action", grant.Actions, o.Actions.Names()),
		known("purpose", grant.Purpose, o.Purposes.Names()),
		validRole(o, grant.Role),
		validPeriod(grant.Period),
	)
}

func (g *Graph) validateBlock(o *ontology.Ontology, block *Block) error {
	switch {
	case block.Blocked == "" && block.Role == "":
		return errors.New("say whom to block: a person or group, a role, or both")
	case block.Blocked == block.Patient:
		return errors.New("a patient cannot be blocked from their own records")
	case block.Segment != "" && block.Record != "":
		return errors.New("narrow a block to a segment or to a record, not both")
	case block.Segment != "" && o.Segments.Get(block.Segment) == nil:
		return known("segment", block.Segment, o.Segments.Names())
	}
	return cmp.Or(g.ofKind("patient", block.Patient, ontology.Patient), validRole(o, block.Role))
}

func (g *Graph) ofKind(field, id string, want ontology.Kind) error {
	if kind := g.Vertex(id).Kind; kind != want {
		return fmt.Errorf("the %s %q is of kind %s, not %s", field, id, kind, want)
	}
	return nil
}

func known(noun, name string, names []string) error {
	if slices.Contains(names, name) {
		return nil
	}
	return fmt.Errorf("unknown %s %q: choose from %s", noun, name, strings.Join(names, ", "))
}

func validRole(o *ontology.Ontology, role string) error {
	switch role {
	case "":
		return nil
	case string(ontology.Patient):
		return errors.New(`"Patient" is not a staff role`)
	}
	return known("role", role, o.Roles.Names())
}

func validPeriod(p Period) error {
	if !p.Until.IsZero() && p.Until.Before(p.From) {
		return fmt.Errorf("it would end (%s) before it starts (%s)", p.Until.Format(time.RFC3339), p.From.Format(time.RFC3339))
	}
	return nil
}

func validText(field, text string, limit int) error {
	switch {
	case strings.TrimSpace(text) == "":
		return fmt.Errorf("the %s is empty", field)
	case utf8.RuneCountInString(text) > limit:
		return fmt.Errorf("the %s is longer than %d characters", field, limit)
	case !utf8.ValidString(text) || strings.ContainsFunc(text, unicode.IsControl):
		return fmt.Errorf("the %s %q has a line break, a control character or broken UTF-8", field, text)
	}
	return nil
}
