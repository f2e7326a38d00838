package resolvers

import (
	"cmp"
	"context"
	"fmt"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

// workflowOf refuses what would read as wider than was meant: an empty value is not one left out.
func workflowOf(in *generated.WorkflowInput) (w graph.Workflow, err error) {
	constraints := func(in *generated.ConstraintsInput) graph.Constraints {
		k := model.Value(in)
		for _, limit := range []*int{k.LifetimeMinutes, k.MinutesToComplete, k.MaxPeople, k.MaxPermissions} {
			if limit != nil && *limit == 0 {
				err = fault.New(fault.Invalid, "A time or a greatest number is at least 1. Leave it out to have no limit.")
			}
		}
		return graph.Constraints{
			Lifetime: graph.Period{From: model.Value(k.From), Until: model.Value(k.Until)}, LifetimeMinutes: model.Value(k.LifetimeMinutes),
			Minutes: model.Value(k.MinutesToComplete), Strict: k.Strict, Relaxed: k.Relaxed, Roles: k.Roles,
			People:      graph.Range{Min: model.Value(k.MinPeople), Max: model.Value(k.MaxPeople)},
			Permissions: graph.Range{Min: model.Value(k.MinPermissions), Max: model.Value(k.MaxPermissions)},
		}
	}
	w = graph.Workflow{Name: in.Name, Constraints: constraints(in.Constraints)}
	for _, seat := range in.Seats {
		w.Seats = append(w.Seats, graph.Seat{Key: seat.Key, Label: or(seat.Label, seat.Key), Role: seat.Role})
	}
	for _, s := range in.Steps {
		step := graph.Step{Key: s.Key, Name: or(s.Name, s.Key), After: s.After, Team: s.Team, Constraints: constraints(s.Constraints)}
		for i, p := range s.Permissions {
			err = cmp.Or(err, refuseEmpty(map[string]*string{"segment": p.Segment, "record": p.Record}))
			step.Permissions = append(step.Permissions, graph.Permission{
				Key: or(p.Key, fmt.Sprint(i+1)), Label: model.Value(p.Label), Action: p.Action, Segment: model.Value(p.Segment),
				Record: model.Value(p.Record), Seats: p.Seats, Required: model.Value(p.Required),
			})
		}
		w.Steps = append(w.Steps, step)
	}
	return w, err
}

func templateOf(v *view.Viewer, t *sharing.Template) *generated.WorkflowTemplate {
	return &generated.WorkflowTemplate{ID: t.ID, Version: t.Version, Institution: model.NewUnit(v.Node(t.Institution)), Workflow: model.NewWorkflow(v, &t.Workflow)}
}

func (q query) WorkflowTemplates(ctx context.Context, institution *string, first *int, after *string) (*generated.WorkflowTemplatePage, error) {
	v := viewerOf(ctx)
	templates, err := q.sharing.Templates(ctx, v, model.Value(institution))
	if err != nil {
		return nil, err
	}
	p, err := paginate(templates, func(t *sharing.Template) string { return view.Fold(t.Workflow.Name) + "\x00" + t.ID },
		func(t *sharing.Template) *generated.WorkflowTemplate { return templateOf(v, t) }, first, after)
	return (*generated.WorkflowTemplatePage)(p), err
}

func (m mutation) SaveWorkflowTemplate(ctx context.Context, id, institution *string, in generated.WorkflowInput, basedOn *int) (*generated.WorkflowTemplate, error) {
	workflow, err := workflowOf(&in)
	if err != nil {
		return nil, err
	}
	template, err := m.sharing.SaveTemplate(ctx, actorOf(ctx), sharing.Template{ID: model.Value(id), Institution: model.Value(institution), Workflow: workflow}, basedOn)
	if err != nil {
		return nil, err
	}
	return templateOf(viewerOf(ctx), template), nil
}

func (m mutation) DeleteWorkflowTemplate(ctx context.Context, id string) (bool, error) {
	return true, m.sharing.DeleteTemplate(ctx, actorOf(ctx), id)
}
