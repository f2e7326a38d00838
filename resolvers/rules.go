package resolvers

import (
	"context"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func rulesOf(v *view.Viewer, id string) (*generated.Rules, error) {
	institution, err := v.Institution(id)
	if err != nil {
		return nil, err
	}
	stored := model.Value(institution.Rules)
	rules := &generated.Rules{
		Institution: model.NewUnit(v.Named(institution)), Version: stored.Version, Open: stored.Open,
		ExclusiveRoles: stored.Exclusive, AgeOfMajority: stored.Majority(),
		Tasks: model.Each(stored.Tasks, func(t graph.Task) *generated.Task {
			return &generated.Task{Name: t.Name, Category: model.Optional(t.Category), Roles: t.Roles, Inputs: t.Inputs, Outputs: t.Outputs}
		}),
	}
	for _, role := range v.Ontology.Roles.All() {
		if !role.NoRow {
			rules.Rows = append(rules.Rows, rowOf(v.Ontology, role, stored.Row(role), stored.Rows[role.Name] != nil))
		}
		if limit, limited := stored.HeadCounts[role.Name]; limited {
			rules.HeadCounts = append(rules.HeadCounts, &generated.HeadCount{Role: role.Name, Limit: limit})
		}
	}
	return rules, nil
}

func rowOf(o *ontology.Ontology, role *ontology.Role, row *ontology.Row, edited bool) *generated.Row {
	shown := &generated.Row{Role: &role.Term, Edited: edited, Ceiling: model.OptionalSensitivity(row.Ceiling), OwnWardCeiling: model.OptionalSensitivity(row.OwnWardCeiling)}
	if len(role.Lineage) > 1 {
		shown.Specializes = &role.Lineage[1]
	}
	for _, segment := range o.Segments.Names() {
		cell := &generated.Cell{Segment: segment}
		for _, action := range o.Actions.Names() {
			if row.Gives(action, segment) {
				cell.Permitted = append(cell.Permitted, action)
			} else {
				cell.Restricted = append(cell.Restricted, action)
			}
		}
		shown.Cells = append(shown.Cells, cell)
	}
	return shown
}

func (query) Rules(ctx context.Context, institution string) (*generated.Rules, error) {
	return rulesOf(viewerOf(ctx), institution)
}

func tasksOf(in []*generated.TaskInput) []graph.Task {
	if in == nil {
		return nil
	}
	return model.Each(in, func(t *generated.TaskInput) graph.Task {
		return graph.Task{Name: t.Name, Category: model.Value(t.Category), Roles: t.Roles, Inputs: t.Inputs, Outputs: t.Outputs}
	})
}

func (query) DeriveMatrix(ctx context.Context, id string, in []*generated.TaskInput) (*generated.Derivation, error) {
	v := viewerOf(ctx)
	institution, err := v.Institution(id)
	if err != nil {
		return nil, err
	}
	tasks := tasksOf(in)
	if in == nil {
		tasks = model.Value(institution.Rules).Tasks
	}
	derived, err := sharing.Derive(v.Ontology, institution.Rules, tasks)
	if err != nil {
		return nil, err
	}
	term := func(name string) *ontology.Term { return &v.Ontology.Roles.Get(name).Term }
	derivation := &generated.Derivation{Overlaps: model.Each(derived.Overlaps, func(o sharing.Overlap) *generated.Overlap {
		return &generated.Overlap{Roles: model.Each(o.Roles[:], term), Tasks: o.Tasks}
	})}
	for _, role := range v.Ontology.Roles.All() {
		if row := derived.Rows[role.Name]; row != nil {
			derivation.Rows = append(derivation.Rows, rowOf(v.Ontology, role, row, true))
		}
	}
	return derivation, nil
}

func rulesEditOf(in generated.RulesInput) (sharing.RulesEdit, error) {
	edit := sharing.RulesEdit{
		Institution: in.Institution, BasedOn: in.BasedOn, Open: in.Open, ResetRows: in.ResetRows, Tasks: tasksOf(in.Tasks),
		DeriveRows: model.Value(in.DeriveRows), Exclusive: in.ExclusiveRoles, AgeOfMajority: in.AgeOfMajority,
	}
	if in.HeadCounts != nil {
		edit.HeadCounts = map[string]int{}
	}
	for _, count := range in.HeadCounts {
		edit.HeadCounts[count.Role] = count.Limit
	}
	for i, in := range in.Rows {
		row := sharing.RowEdit{
			Role: in.Role, Permitted: map[string][]string{}, Restricted: map[string][]string{},
			Ceiling: model.Optional(model.LevelOf(in.Ceiling)), OwnWardCeiling: model.Optional(model.LevelOf(in.OwnWardCeiling)),
		}
		for j, cell := range in.Cells {
			switch {
			case (cell.Permitted == nil) == (cell.Restricted == nil):
				return edit, fault.New(fault.Invalid, "rows[%d].cells[%d]: Give either permitted or restricted.", i, j)
			case cell.Permitted != nil:
				row.Permitted[cell.Segment] = cell.Permitted
			default:
				row.Restricted[cell.Segment] = cell.Restricted
			}
		}
		edit.Rows = append(edit.Rows, row)
	}
	return edit, nil
}

func (m mutation) SetRules(ctx context.Context, in generated.RulesInput) (*generated.Rules, error) {
	edit, err := rulesEditOf(in)
	if err != nil {
		return nil, err
	}
	v, err := m.sharing.SetRules(ctx, actorOf(ctx), edit)
	if err != nil {
		return nil, err
	}
	return rulesOf(v, in.Institution)
}
