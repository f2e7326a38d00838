package resolvers

import (
	"context"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func editOf(in generated.GraphChangeInput) (edit sharing.GraphEdit, err error) {
	edit.EndLinks = in.EndLinks
	for i, n := range in.Nodes {
		node := sharing.NodeEdit{
			ID: model.Value(n.ID), Kind: model.KindOf(n.Kind), Name: n.Name,
			Class: model.Value(n.Class), Identifiers: n.Identifiers, TimeZone: model.Value(n.TimeZone),
		}
		if n.Born != nil {
			if node.Born, err = time.Parse(time.DateOnly, *n.Born); err != nil || node.Born.Year() < 1800 {
				return edit, fault.New(fault.Invalid, "nodes[%d]: %q is not a date of birth like 2016-05-31.", i, *n.Born)
			}
		}
		edit.Nodes = append(edit.Nodes, node)
	}
	edit.Records = model.Each(in.Records, func(r *generated.RecordInput) sharing.RecordEdit {
		return sharing.RecordEdit{
			ID: model.Value(r.ID), Name: r.Name, Patient: r.Patient, Holder: r.Holder, Segment: r.Segment, Text: r.Text, Private: model.Value(r.Private),
			Sensitivity: model.LevelOf(r.Sensitivity), ProducedIn: model.Value(r.ProducedIn), Date: model.Value(r.Date),
		}
	})
	edit.Links = model.Each(in.Links, func(l *generated.LinkInput) sharing.LinkEdit {
		return sharing.LinkEdit{
			Source: l.Source, Relation: l.Relation, Target: l.Target, Role: model.Value(l.Role), Institution: model.Value(l.Institution),
			Period: graph.Period{From: model.Value(l.From), Until: model.Value(l.Until)}, Shift: scheduleOf(l.Shift),
			Indirect: model.Value(l.Indirect), Ceiling: model.LevelOf(l.Ceiling),
		}
	})
	return edit, nil
}

func scheduleOf(in *generated.ScheduleInput) *graph.Schedule {
	if in == nil {
		return nil
	}
	return &graph.Schedule{Rule: in.Rrule, Since: model.Value(in.Since), Start: in.Start, End: in.End}
}

func (m mutation) ChangeGraph(ctx context.Context, in generated.GraphChangeInput) (*generated.GraphChange, error) {
	edit, err := editOf(in)
	if err != nil {
		return nil, err
	}
	edited, err := m.sharing.ChangeGraph(ctx, actorOf(ctx), edit)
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

func (query) Links(ctx context.Context, node string, relation *string, current *bool, first *int, after *string) (*generated.LinkPage, error) {
	v := viewerOf(ctx)
	if err := view.Known("link", model.Value(relation), v.Ontology.Relations.Names()); err != nil && relation != nil {
		return nil, err
	}
	p, err := paginate(v.Links(node, model.Value(relation), or(current, true)),
		func(l *view.Link) string { return newestFirst(l.From, l.ID) }, model.NewLink, first, after)
	return (*generated.LinkPage)(p), err
}

func (m mutation) RetractRecord(ctx context.Context, id string) (bool, error) {
	return true, m.sharing.RetractRecord(ctx, actorOf(ctx), id)
}

func (m mutation) CorrectRecord(ctx context.Context, in generated.CorrectionInput) (bool, error) {
	return true, m.sharing.CorrectRecord(ctx, actorOf(ctx), sharing.Correction{
		Record: in.Record, Patient: model.Value(in.Patient), Holder: model.Value(in.Holder), Segment: model.Value(in.Segment), ProducedIn: model.Value(in.ProducedIn),
	})
}
