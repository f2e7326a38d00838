package resolvers

import (
	"context"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

type mutation struct{ *root }

func editOf(in generated.GraphChangeInput) sharing.GraphEdit {
	return sharing.GraphEdit{
		Nodes: model.Each(in.Nodes, func(n *generated.NodeInput) sharing.NodeEdit {
			return sharing.NodeEdit{
				ID: model.Value(n.ID), Kind: model.KindOf(n.Kind), Name: n.Name,
				Class: model.Value(n.Class), Identifiers: n.Identifiers, TimeZone: model.Value(n.TimeZone),
			}
		}),
		Records: model.Each(in.Records, func(r *generated.RecordInput) sharing.RecordEdit {
			return sharing.RecordEdit{
				ID: model.Value(r.ID), Name: r.Name, Patient: r.Patient, Holder: r.Holder, Segment: r.Segment,
				Sensitivity: model.LevelOf(r.Sensitivity), ProducedIn: model.Value(r.ProducedIn), Date: model.Value(r.Date),
			}
		}),
		Links: model.Each(in.Links, func(l *generated.LinkInput) sharing.LinkEdit {
			return sharing.LinkEdit{
				Source: l.Source, Relation: l.Relation, Target: l.Target, Role: model.Value(l.Role), Institution: model.Value(l.Institution),
				Period: graph.Period{From: model.Value(l.From), Until: model.Value(l.Until)},
			}
		}),
	}
}

func (m mutation) ChangeGraph(ctx context.Context, in generated.GraphChangeInput) (*generated.GraphChange, error) {
	edited, err := m.sharing.ChangeGraph(ctx, actorOf(ctx), editOf(in))
	if err != nil {
		return nil, err
	}
	return &generated.GraphChange{
		Nodes: model.Each(edited.Nodes, model.NewNode), Records: model.Each(edited.Records, model.NewRecord), Links: model.Each(edited.Links, model.NewLink),
	}, nil
}

func (m mutation) EndLink(ctx context.Context, id string) (*model.Link, error) {
	link, err := m.sharing.EndLink(ctx, actorOf(ctx), id)
	return model.NewLink(link), err
}

func modeOf(name string) graph.Mode { return graph.Mode(strings.ToUpper(name)) }

func (m mutation) SetPrivacyMode(ctx context.Context, ids []string, mode string) ([]*model.Record, error) {
	records, err := m.sharing.SetPrivacyMode(ctx, actorOf(ctx), ids, modeOf(mode))
	return model.Each(records, model.NewRecord), err
}

func (m mutation) CreateBlock(ctx context.Context, in generated.BlockInput) (*generated.Block, error) {
	id, err := m.sharing.CreateBlock(ctx, actorOf(ctx), sharing.BlockEdit{
		Patient: in.Patient, Blocked: model.Value(in.Blocked), Role: model.Value(in.Role), Segment: model.Value(in.Segment), Record: model.Value(in.Record),
	})
	return &generated.Block{ID: id}, err
}

func (m mutation) LiftBlock(ctx context.Context, id string) (*generated.Block, error) {
	return &generated.Block{ID: id}, m.sharing.LiftBlock(ctx, actorOf(ctx), id)
}

func (m mutation) BreakGlass(ctx context.Context, patient, reason string) (*generated.Emergency, error) {
	emergency, err := m.sharing.BreakGlass(ctx, actorOf(ctx), patient, reason)
	if err != nil {
		return nil, err
	}
	return &generated.Emergency{ID: emergency.ID, Until: emergency.Until}, nil
}

func (m mutation) MarkNoticesRead(ctx context.Context) (int, error) {
	return notify.MarkRead(ctx, m.site, actorOf(ctx))
}

func (m mutation) Invite(ctx context.Context, person string) (*generated.Invitation, error) {
	link, err := m.accounts.Invite(ctx, actorOf(ctx), graph.Actor{Person: person})
	return &generated.Invitation{Path: link.Path, Until: link.Until}, err
}
