package resolvers

import (
	"context"
	"fmt"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func editOf(in generated.GraphChangeInput) (edit sharing.GraphEdit, err error) {
	edit.EndLinks, edit.RemoveNodes = in.EndLinks, in.RemoveNodes
	edit.Records = model.Each(in.Records, func(r *generated.RecordInput) sharing.RecordEdit {
		return sharing.RecordEdit{
			ID: model.Value(r.ID), Name: r.Name, Patient: r.Patient, Holder: r.Holder, Segment: r.Segment, Text: r.Text, Private: model.Value(r.Private),
			Sensitivity: model.LevelOf(r.Sensitivity), ProducedIn: model.Value(r.ProducedIn), Date: model.Value(r.Date),
		}
	})
	if edit.Nodes, err = readEach("nodes", in.Nodes, nodeEditOf); err != nil {
		return edit, err
	}
	if edit.Links, err = readEach("links", in.Links, linkEditOf); err != nil {
		return edit, err
	}
	edit.EditLinks, err = readEach("editLinks", in.EditLinks, linkTermsOf)
	return edit, err
}

// readEach translates one list of an input, and names the place of its first mistake.
func readEach[In, Out any](list string, inputs []In, read func(In) (Out, error)) ([]Out, error) {
	all := make([]Out, len(inputs))
	for i, in := range inputs {
		var err error
		if all[i], err = read(in); err != nil {
			return nil, fault.At(fmt.Sprintf("%s[%d]", list, i), err)
		}
	}
	return all, nil
}

// dayOf gives nil for a field that was left out, and the zero time for an empty one.
func dayOf(noun string, text *string) (*time.Time, error) {
	if text == nil {
		return nil, nil
	}
	day, err := time.Parse(time.DateOnly, *text)
	if *text != "" && (err != nil || day.Year() < 1800) {
		return nil, fault.New(fault.Invalid, "%q is not a %s like 2016-05-31.", *text, noun)
	}
	return &day, nil
}

// daysOf reads the first and the last day of a link.
func daysOf(firstText, lastText *string) (first, last *time.Time, err error) {
	if first, err = dayOf("first day", firstText); err == nil {
		last, err = dayOf("last day", lastText)
	}
	if err == nil && last != nil && last.AddDate(0, 0, 1).Year() > 9999 {
		err = fault.New(fault.Invalid, "That last day is too late to be stored. Leave it out for a link without an end.")
	}
	return first, last, err
}

func nodeEditOf(n *generated.NodeInput) (sharing.NodeEdit, error) {
	born, err := dayOf("date of birth", n.Born)
	return sharing.NodeEdit{
		ID: model.Value(n.ID), Key: model.Value(n.Key), Kind: model.KindOf(n.Kind), Name: n.Name, Class: model.Value(n.Class),
		Institution: model.Value(n.Institution), TimeZone: model.Value(n.TimeZone), Born: model.Value(born), BornUnknown: born != nil && born.IsZero(),
		Identifiers: n.Identifiers, Numbers: model.Each(n.Numbers, func(number *generated.NumberInput) sharing.NumberEdit {
			return sharing.NumberEdit{Value: number.Value, Replaces: model.Value(number.Replaces)}
		}),
	}, err
}

func linkEditOf(l *generated.LinkInput) (sharing.LinkEdit, error) {
	first, last, err := daysOf(l.FirstDay, l.LastDay)
	if l.From != nil && first != nil || l.Until != nil && last != nil {
		err = fault.New(fault.Invalid, "Give from or firstDay, and until or lastDay, but not both of a pair.")
	}
	return sharing.LinkEdit{
		Source: l.Source, Relation: l.Relation, Target: l.Target, Role: model.Value(l.Role), Institution: model.Value(l.Institution),
		Period: graph.Period{From: model.Value(l.From), Until: model.Value(l.Until)}, FirstDay: model.Value(first), LastDay: model.Value(last),
		Shift: scheduleOf(l.Shift), Indirect: model.Value(l.Indirect), Ceiling: model.LevelOf(l.Ceiling),
	}, err
}

func linkTermsOf(l *generated.LinkEditInput) (sharing.LinkTerms, error) {
	first, last, err := daysOf(l.FirstDay, l.LastDay)
	if l.Shift != nil && model.Value(l.AllHours) {
		err = fault.New(fault.Invalid, "Give a shift or allHours, not both.")
	}
	return sharing.LinkTerms{
		ID: l.ID, Role: model.Value(l.Role), FirstDay: first, LastDay: last, Shift: scheduleOf(l.Shift), AllHours: model.Value(l.AllHours),
	}, err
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
		EditedLinks: model.Each(edited.EditedLinks, model.NewLink), Changes: edited.Changes,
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
