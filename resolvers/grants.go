package resolvers

import (
	"context"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func (query) Grant(ctx context.Context, id string) (*model.Grant, error) {
	return model.NewGrant(viewerOf(ctx).Grant(id)), nil
}

func newestGrantFirst(g *view.Grant) string { return newestFirst(g.Made, g.ID) }

func (query) Grants(ctx context.Context, patient, record *string, current, onePerShare *bool, first *int, after *string) (*generated.GrantPage, error) {
	grants, err := viewerOf(ctx).Grants(model.Value(patient), model.Value(record), or(current, true))
	if err != nil {
		return nil, err
	}
	order := newestGrantFirst
	if model.Value(onePerShare) {
		grants, order = viewerOf(ctx).OnePerShare(grants), func(g *view.Grant) string { return newestFirst(g.Origin()) }
	}
	p, err := paginate(grants, order, model.NewGrant, first, after)
	return (*generated.GrantPage)(p), err
}

const treatment = "TREAT"

func proposalOf(in generated.GrantInput) (sharing.Proposal, error) {
	if in.Actions == nil {
		in.Actions = []string{access.Read}
	}
	if in.Segments != nil && len(in.Segments) == 0 {
		return sharing.Proposal{}, fault.New(fault.Invalid, "segments is empty. Name at least one, or leave it out to share all.")
	}
	return sharing.Proposal{
		Grantee: in.Grantee, Role: model.Value(in.Role), Institution: model.Value(in.Institution),
		Records: in.Records, Patient: model.Value(in.Patient), Segments: in.Segments,
		Actions: in.Actions, Purpose: or(in.Purpose, treatment), Period: graph.Period{From: model.Value(in.From), Until: in.Until},
		Deidentified: strings.EqualFold(model.Value(in.Form), model.Deidentified), Delegable: model.Value(in.Delegable),
		Schedule: scheduleOf(in.Schedule), FutureUpTo: model.LevelOf(in.FutureUpTo),
	}, refuseEmpty(map[string]*string{"role": in.Role})
}

func (query) PreviewGrant(ctx context.Context, in generated.GrantInput) (*generated.GrantPreview, error) {
	proposal, err := proposalOf(in)
	if err != nil {
		return nil, err
	}
	return previewOrError(sharing.PreviewGrant(requestOf(ctx).state, actorOf(ctx), proposal))
}

func (query) PreviewExtension(ctx context.Context, id string, until time.Time) (*generated.GrantPreview, error) {
	return previewOrError(sharing.PreviewExtension(requestOf(ctx).state, actorOf(ctx), id, until))
}

func previewOrError(preview *sharing.Preview, err error) (*generated.GrantPreview, error) {
	if err != nil {
		return nil, err
	}
	return &generated.GrantPreview{
		Outcome: model.OutcomeNames[preview.Outcome], Summary: preview.Summary, Deidentified: preview.Deidentified,
		Reach:    model.NewReach(preview.Reach),
		Policies: model.Each(preview.Policies, func(p fault.Policy) *fault.Policy { return &p }),
		Records: model.Each(preview.Records, func(r sharing.PreviewedRecord) *generated.PreviewedRecord {
			return &generated.PreviewedRecord{Record: model.NewRecord(r.Record), Outcome: model.OutcomeNames[r.Outcome]}
		}),
	}, nil
}

func grantOrError(grant *view.Grant, err error) (*model.Grant, error) {
	return model.NewGrant(grant), err
}

func (m mutation) CreateGrant(ctx context.Context, in generated.GrantInput) (*model.Grant, error) {
	proposal, err := proposalOf(in)
	if err != nil {
		return nil, err
	}
	return grantOrError(m.sharing.CreateGrant(ctx, actorOf(ctx), proposal))
}

func (m mutation) ExtendGrant(ctx context.Context, id string, until time.Time) (*model.Grant, error) {
	return grantOrError(m.sharing.ExtendGrant(ctx, actorOf(ctx), id, until))
}

func (m mutation) RevokeGrant(ctx context.Context, id string) (*model.Grant, error) {
	return grantOrError(m.sharing.RevokeGrant(ctx, actorOf(ctx), id))
}
