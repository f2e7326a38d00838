package resolvers

import (
	"context"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/ingest/importer"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func (query) WithheldRecords(ctx context.Context, patient *string, first *int, after *string) (*generated.RecordPage, error) {
	longestFirst := func(n *view.Node) string { return n.WithheldSince().Format("20060102150405.000") + n.ID }
	p, err := paginate(viewerOf(ctx).WithheldRecords(model.Value(patient)), longestFirst, model.NewRecord, first, after)
	return (*generated.RecordPage)(p), err
}

func (m mutation) ReleaseRecords(ctx context.Context, ids []string) ([]*model.Record, error) {
	return recordsOrError(m.sharing.ReleaseRecords(ctx, actorOf(ctx), ids))
}

func (query) DuplicatePatients(ctx context.Context, first *int, after *string) (*generated.DuplicatePage, error) {
	p, err := paginate(viewerOf(ctx).Duplicates(), func(d view.Duplicate) string { return d.Key }, model.NewDuplicate, first, after)
	return (*generated.DuplicatePage)(p), err
}

type caseFields struct{}

func (*root) Case() generated.CaseResolver { return caseFields{} }

func (caseFields) Refilings(_ context.Context, c *model.Case, first *int, after *string) (*generated.RefilingPage, error) {
	p, err := paginate(c.Refilings(), func(r view.Refiling) string { return r.Record }, func(r view.Refiling) *view.Refiling { return &r }, first, after)
	return (*generated.RefilingPage)(p), err
}

func (q query) ImportSettings(ctx context.Context) (settings *generated.ImportSettings, err error) {
	if !actorOf(ctx).Operator {
		return nil, fault.New(fault.Forbidden, "Only the operator imports FHIR.")
	}
	settings = &generated.ImportSettings{}
	if settings.KeepsContent, err = sharing.KeepsContent(ctx, q.site.Store); err != nil {
		return nil, err
	}
	_, settings.UsesSensitiveCodes, err = importer.SensitiveCodes(ctx, q.site.Store)
	return settings, err
}
