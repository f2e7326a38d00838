package sharing

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
	"github.com/wardmesh/wardmesh/ontology"
)

// RulesEdit changes an institution's rules. A nil field keeps its value.
type RulesEdit struct {
	Institution string
	// BasedOn, if set, refuses the edit if the rules have been saved again since that version.
	BasedOn *int
	Open    *bool
	Rows    []RowEdit
	// ResetRows names roles that go back to the ontology's row.
	ResetRows []string
	Tasks     []graph.Task
	// DeriveRows replaces the permissions of each role that has tasks by what those need.
	DeriveRows    bool
	Exclusive     [][]string
	HeadCounts    map[string]int
	AgeOfMajority *int
}

// RowEdit changes one role's row. Only the segments that it names change.
type RowEdit struct {
	Role string
	// Permitted gives each segment's actions. Restricted gives, instead, the ones that it does not have.
	Permitted, Restricted   map[string][]string
	Ceiling, OwnWardCeiling *int
}

// SetRules saves an institution's rules, and returns the actor's view of the result.
func (s *Service) SetRules(ctx context.Context, actor graph.Actor, edit RulesEdit) (*view.Viewer, error) {
	return s.change(ctx, actor, "setRules", func(d *draft) error { return d.editRules(edit) })
}

func staleVersion(basedOn *int, version int) error {
	if basedOn != nil && *basedOn != version {
		return fault.New(fault.Conflict, "Someone else has saved version %d meanwhile. Look at it and make your change again.", version)
	}
	return nil
}

func (d *draft) editRules(edit RulesEdit) error {
	institution, err := d.Institution(edit.Institution)
	if err != nil {
		return err
	}
	rules := *cmp.Or(institution.Rules, &graph.Rules{Institution: institution.ID})
	if err := staleVersion(edit.BasedOn, rules.Version); err != nil {
		return err
	}
	rules.Version++
	rules.Open, rules.AgeOfMajority = *cmp.Or(edit.Open, &rules.Open), *cmp.Or(edit.AgeOfMajority, &rules.AgeOfMajority)
	if edit.Tasks != nil {
		rules.Tasks = edit.Tasks
	}
	if edit.Exclusive != nil {
		rules.Exclusive = edit.Exclusive
	}
	if edit.HeadCounts != nil {
		rules.HeadCounts = edit.HeadCounts
	}
	rows := map[string]*ontology.Row{}
	maps.Copy(rows, rules.Rows)
	rules.Rows = rows
	for _, role := range edit.ResetRows {
		if err := view.Known("role", role, d.Ontology.Roles.Names()); err != nil {
			return err
		}
		delete(rows, role)
	}
	if edit.DeriveRows {
		derived, err := Derive(d.Ontology, &rules, rules.Tasks)
		if err != nil {
			return err
		}
		maps.Copy(rows, derived.Rows)
	}
	for i, row := range edit.Rows {
		if rows[row.Role], err = d.editRow(&rules, row); err != nil {
			return fault.At(fmt.Sprintf("rows[%d]", i), err)
		}
	}
	d.put("", &rules)
	return nil
}

func (d *draft) editRow(rules *graph.Rules, edit RowEdit) (*ontology.Row, error) {
	if err := view.Known("role", edit.Role, d.Ontology.Roles.Names()); err != nil {
		return nil, err
	}
	old := rules.Row(d.Ontology.Roles.Get(edit.Role))
	row := &ontology.Row{Actions: map[string][]string{}, Ceiling: *cmp.Or(edit.Ceiling, &old.Ceiling), OwnWardCeiling: *cmp.Or(edit.OwnWardCeiling, &old.OwnWardCeiling)}
	maps.Copy(row.Actions, old.Actions)
	maps.Copy(row.Actions, edit.Permitted)
	for segment, restricted := range edit.Restricted {
		for _, action := range restricted {
			if err := view.Known("action", action, d.Ontology.Actions.Names()); err != nil {
				return nil, err
			}
		}
		row.Actions[segment] = slices.DeleteFunc(slices.Clone(d.Ontology.Actions.Names()), func(action string) bool { return slices.Contains(restricted, action) })
	}
	if edit.Role == string(ontology.Patient) &&
		(row.Ceiling != personalCare || slices.ContainsFunc(d.Ontology.Segments.Names(), func(segment string) bool {
			return old.Gives(access.Read, segment) && !row.Gives(access.Read, segment)
		})) {
		return nil, fault.New(fault.Invalid, "A patient always reads all of their own records.")
	}
	return row, nil
}

func (d *draft) vetRules(rules *graph.Rules) error {
	if !d.Actor.Operator && !d.ActsAs(access.AccessAdmin, rules.Institution) {
		return forbidden("Only an institution's administrators can change its rules.")
	}
	return d.consult(matter{action: "editRules", entity: "Rules", institution: rules.Institution, attributes: meta.Attributes{"open": rules.Open}})
}

// Derivation is the matrix that some tasks call for.
type Derivation struct {
	// Rows has one for each role that has a task and can have a row.
	Rows     map[string]*ontology.Row
	Overlaps []Overlap
}

// Overlap is a pair of roles and the tasks that both of them do.
type Overlap struct {
	Roles [2]string
	Tasks []string
}

// Derive lets each role read the inputs of its tasks, and create and update their outputs. Ceilings,
// and actions other than those three, stay as the rules have them.
func Derive(o *ontology.Ontology, rules *graph.Rules, tasks []graph.Task) (Derivation, error) {
	derived := Derivation{Rows: map[string]*ontology.Row{}}
	shared := map[[2]string][]string{}
	for i, task := range tasks {
		if err := invalid(task.Validate(o)); err != nil {
			return derived, fault.At(fmt.Sprintf("tasks[%d]", i), err)
		}
		roles := slices.Compact(slices.Sorted(slices.Values(task.Roles)))
		for j, name := range roles {
			for _, other := range roles[j+1:] {
				shared[[2]string{name, other}] = append(shared[[2]string{name, other}], task.Name)
			}
			role := o.Roles.Get(name)
			if role.NoRow {
				continue
			}
			if derived.Rows[name] == nil {
				derived.Rows[name] = withoutReadOrWrite(rules.Row(role))
			}
			permit(derived.Rows[name], task.Inputs, access.Read)
			permit(derived.Rows[name], task.Outputs, access.Create, access.Update)
		}
	}
	for _, pair := range slices.SortedFunc(maps.Keys(shared), func(a, b [2]string) int { return slices.Compare(a[:], b[:]) }) {
		derived.Overlaps = append(derived.Overlaps, Overlap{pair, shared[pair]})
	}
	return derived, nil
}

func withoutReadOrWrite(old *ontology.Row) *ontology.Row {
	const ordinaryCare = 3
	row := &ontology.Row{Actions: map[string][]string{}, Ceiling: cmp.Or(old.Ceiling, ordinaryCare), OwnWardCeiling: old.OwnWardCeiling}
	for segment, actions := range old.Actions {
		row.Actions[segment] = slices.DeleteFunc(slices.Clone(actions), func(action string) bool {
			return action == access.Read || action == access.Create || action == access.Update
		})
	}
	return row
}

func permit(row *ontology.Row, segments []string, actions ...string) {
	for _, segment := range segments {
		for _, action := range actions {
			if !row.Gives(action, segment) {
				row.Actions[segment] = append(row.Actions[segment], action)
			}
		}
	}
}
