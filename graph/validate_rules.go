package graph

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/wardmesh/wardmesh/ontology"
)

func (g *Graph) validateRules(o *ontology.Ontology, rules *Rules) error {
	if rules.AgeOfMajority != 0 && (rules.AgeOfMajority < 12 || rules.AgeOfMajority > 25) {
		return errors.New("the age of majority is from 12 to 25")
	}
	for _, role := range slices.Sorted(maps.Keys(rules.Rows)) {
		if err := validRow(o, role, rules.Rows[role]); err != nil {
			return fmt.Errorf("the row of %s: %w", role, err)
		}
	}
	for i, task := range rules.Tasks {
		if err := task.Validate(o); err != nil {
			return fmt.Errorf("tasks[%d]: %w", i, err)
		}
	}
	for i, roles := range rules.Exclusive {
		if err := validExclusion(o, roles); err != nil {
			return fmt.Errorf("exclusiveRoles[%d]: %w", i, err)
		}
	}
	for _, role := range slices.Sorted(maps.Keys(rules.HeadCounts)) {
		if err := validRoles(o, role); err != nil {
			return err
		} else if rules.HeadCounts[role] < 0 {
			return fmt.Errorf("the head count of %s cannot be negative", role)
		}
	}
	return g.ofKind("institution", rules.Institution, ontology.Institution)
}

func validRow(o *ontology.Ontology, name string, row *ontology.Row) error {
	role := o.Roles.Get(name)
	switch {
	case role == nil:
		return known("role", name, o.Roles.Names())
	case role.NoRow:
		return errors.New("this role reaches no records by care, and no institution can change that")
	case row == nil || min(row.Ceiling, row.OwnWardCeiling) < 0 || max(row.Ceiling, row.OwnWardCeiling) > 5:
		return errors.New("a ceiling is from 0 to 5")
	}
	for _, segment := range slices.Sorted(maps.Keys(row.Actions)) {
		if err := cmp.Or(known("segment", segment, o.Segments.Names()), allKnown("action", row.Actions[segment], o.Actions.Names())); err != nil {
			return err
		}
	}
	return nil
}

// Validate says why a task does not fit the ontology.
func (t Task) Validate(o *ontology.Ontology) error {
	if len(t.Roles) == 0 {
		return errors.New("a task needs at least one role")
	}
	return cmp.Or(
		validText("name", t.Name, maxNameLength),
		validRoles(o, t.Roles...),
		allKnown("segment", slices.Concat(t.Inputs, t.Outputs), o.Segments.Names()),
	)
}

func validExclusion(o *ontology.Ontology, roles []string) error {
	if err := validRoles(o, roles...); err != nil {
		return err
	}
	if len(roles) < 2 {
		return errors.New("name at least two roles")
	}
	for i, role := range roles {
		for j, other := range roles {
			if i != j && o.Roles.Get(role).IsA(other) {
				return fmt.Errorf("every %s is a %s, so the two cannot exclude each other", role, other)
			}
		}
	}
	return nil
}

func validRoles(o *ontology.Ontology, roles ...string) error {
	for _, role := range roles {
		if err := cmp.Or(validRole(o, role), known("role", role, o.Roles.Names())); err != nil {
			return err
		}
	}
	return nil
}

func allKnown(noun string, given, names []string) error {
	for _, name := range given {
		if err := known(noun, name, names); err != nil {
			return err
		}
	}
	return nil
}
