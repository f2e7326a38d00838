package resolvers

import (
	"cmp"
	"context"

	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

// translated gives nil for a part of the input that was left out.
func translated[In, Out any](in *In, translate func(In) (Out, error)) (*Out, error) {
	if in == nil {
		return nil, nil
	}
	out, err := translate(*in)
	return &out, err
}

func (query) PreviewChange(ctx context.Context, in generated.ChangePlan) (*model.Impact, error) {
	edit, graphErr := translated(in.Graph, editOf)
	rules, rulesErr := translated(in.Rules, rulesEditOf)
	policies, policiesErr := translated(in.Policies, policyEditOf)
	if err := cmp.Or(graphErr, rulesErr, policiesErr); err != nil {
		return nil, err
	}
	impact, err := sharing.PreviewChange(requestOf(ctx).state, actorOf(ctx), sharing.Plan{Graph: edit, EndLinks: in.EndLinks, Rules: rules, Policies: policies})
	return &model.Impact{Impact: impact}, err
}

type impact struct{}

func (impact) People(_ context.Context, of *model.Impact, first *int, after *string) (*generated.EffectPage, error) {
	p, err := paginate(of.People, func(e *view.Effect) string {
		if e.Position == nil {
			return byName(e.Person)
		}
		return byName(e.Person) + "\x00" + e.Position.Role.Name + "\x00" + e.Position.Institution.ID
	}, func(e *view.Effect) *model.Effect { return &model.Effect{Effect: e} }, first, after)
	return (*generated.EffectPage)(p), err
}

func (impact) Grants(_ context.Context, of *model.Impact, first *int, after *string) (*generated.AffectedGrantPage, error) {
	p, err := paginate(of.Grants, func(a sharing.AffectedGrant) string { return a.Order },
		func(a sharing.AffectedGrant) *model.AffectedGrant { return &model.AffectedGrant{AffectedGrant: a} }, first, after)
	return (*generated.AffectedGrantPage)(p), err
}

type difference struct{}

func (difference) Records(_ context.Context, d *model.Difference, first *int, after *string) (*generated.RecordPage, error) {
	return recordPage(d.Of.Records, first, after)
}

func (difference) Patients(_ context.Context, d *model.Difference, first *int, after *string) (*generated.NodePage, error) {
	p, err := paginate(d.Of.Patients, byName, model.NewNode, first, after)
	return (*generated.NodePage)(p), err
}
