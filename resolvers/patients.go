package resolvers

import (
	"context"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func recordsOrError(records []*view.Node, err error) ([]*model.Record, error) {
	return model.Each(records, model.NewRecord), err
}

func modeOf(name string) graph.Mode { return graph.Mode(strings.ToUpper(name)) }

func (m mutation) SetPrivacyMode(ctx context.Context, ids []string, mode string) ([]*model.Record, error) {
	return recordsOrError(m.sharing.SetPrivacyMode(ctx, actorOf(ctx), ids, modeOf(mode)))
}

func (m mutation) SetSensitivity(ctx context.Context, ids []string, sensitivity string) ([]*model.Record, error) {
	return recordsOrError(m.sharing.SetSensitivity(ctx, actorOf(ctx), ids, model.LevelOf(&sensitivity)))
}

func (m mutation) SealRecords(ctx context.Context, ids []string, sealed bool) ([]*model.Record, error) {
	return recordsOrError(m.sharing.SealRecords(ctx, actorOf(ctx), ids, sealed))
}

func (m mutation) SetDefaultMode(ctx context.Context, id, mode string, applyToUndecided, undecidedFollow *bool) (*model.Person, error) {
	undecided := sharing.UndecidedStay
	if model.Value(applyToUndecided) {
		undecided = sharing.UndecidedChosen
	} else if model.Value(undecidedFollow) {
		undecided = sharing.UndecidedFollow
	}
	patient, err := m.sharing.SetDefaultMode(ctx, actorOf(ctx), id, modeOf(mode), undecided)
	return model.NewPerson(patient), err
}

func (query) PreviewChoice(ctx context.Context, in generated.ChoiceInput) (*model.Impact, error) {
	choice := sharing.Choice{
		Records: in.Records, DefaultOf: model.Value(in.DefaultOf), Mode: modeOf(model.Value(in.Mode)),
		Sensitivity: model.LevelOf(in.Sensitivity), Sealed: in.Sealed, LiftBlock: model.Value(in.LiftBlock),
	}
	if in.Block != nil {
		choice.Block = new(blockEditOf(*in.Block))
	}
	impact, err := sharing.PreviewChoice(requestOf(ctx).state, actorOf(ctx), choice)
	return &model.Impact{Impact: impact}, err
}

func (m mutation) AddPersonalNote(ctx context.Context, name, text, holder string) (*model.Record, error) {
	note, err := m.sharing.AddPersonalNote(ctx, actorOf(ctx), name, text, holder)
	return model.NewRecord(note), err
}

func (query) UndecidedRecords(ctx context.Context, patient *string, first *int, after *string) (*generated.RecordPage, error) {
	return recordPage(viewerOf(ctx).Undecided(model.Value(patient)), first, after)
}

func recordPage(records []*view.Node, first *int, after *string) (*generated.RecordPage, error) {
	p, err := paginate(records, newestRecordFirst, model.NewRecord, first, after)
	return (*generated.RecordPage)(p), err
}

func (m mutation) SetAgentCeiling(ctx context.Context, id, ceiling string) (*model.Link, error) {
	link, err := m.sharing.SetAgentCeiling(ctx, actorOf(ctx), id, model.LevelOf(&ceiling))
	return model.NewLink(link), err
}

func (m mutation) SetContact(ctx context.Context, email string) (*model.Person, error) {
	patient, err := m.sharing.SetContact(ctx, actorOf(ctx), email)
	return model.NewPerson(patient), err
}

func blockEditOf(in generated.BlockInput) sharing.BlockEdit {
	return sharing.BlockEdit{
		Patient: in.Patient, Blocked: model.Value(in.Blocked), Role: model.Value(in.Role), Segment: model.Value(in.Segment), Record: model.Value(in.Record),
	}
}

func (m mutation) CreateBlock(ctx context.Context, in generated.BlockInput) (*model.Block, error) {
	block, err := m.sharing.CreateBlock(ctx, actorOf(ctx), blockEditOf(in))
	return model.NewBlock(block), err
}

func (m mutation) LiftBlock(ctx context.Context, id string) (*model.Block, error) {
	block, err := m.sharing.LiftBlock(ctx, actorOf(ctx), id)
	return model.NewBlock(block), err
}

func (query) Blocks(ctx context.Context, patient *string, current *bool, first *int, after *string) (*generated.BlockPage, error) {
	p, err := paginate(viewerOf(ctx).Blocks(or(patient, actorOf(ctx).Person), or(current, true)),
		func(b *view.Block) string { return newestFirst(b.From, b.ID) }, model.NewBlock, first, after)
	return (*generated.BlockPage)(p), err
}

func (m mutation) IssueVisitPass(ctx context.Context, records []string, minutes *int, secondFactor string) (*generated.IssuedVisitPass, error) {
	const anHour = 60
	pass, code, err := m.sharing.IssuePass(ctx, actorOf(ctx), records, or(minutes, anHour), func() error {
		return m.accounts.CheckSecondFactor(ctx, actorOf(ctx), secondFactor)
	})
	return &generated.IssuedVisitPass{Pass: model.NewVisitPass(pass), Code: code}, err
}

func (m mutation) RevokeVisitPass(ctx context.Context, id string) (*model.VisitPass, error) {
	pass, err := m.sharing.RevokePass(ctx, actorOf(ctx), id)
	return model.NewVisitPass(pass), err
}

func (query) VisitPasses(ctx context.Context, first *int, after *string) (*generated.VisitPassPage, error) {
	p, err := paginate(viewerOf(ctx).Passes(actorOf(ctx).Person), func(p *view.Pass) string { return newestFirst(p.Made, p.ID) }, model.NewVisitPass, first, after)
	return (*generated.VisitPassPage)(p), err
}
