package resolvers

import (
	"context"
	"fmt"
	"math"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

type (
	collaboration struct{ *root }
	step          struct{}
)

func (r *root) Collaboration() generated.CollaborationResolver { return collaboration{r} }
func (r *root) Step() generated.StepResolver                   { return step{} }

func collaborationOrError(c *view.Collaboration, err error) (*model.Collaboration, error) {
	return model.NewCollaboration(c), err
}

func (query) Collaboration(ctx context.Context, id string) (*model.Collaboration, error) {
	return model.NewCollaboration(viewerOf(ctx).Collaboration(id)), nil
}

func (query) Collaborations(ctx context.Context, patient *string, current *bool, first *int, after *string) (*generated.CollaborationPage, error) {
	p, err := paginate(viewerOf(ctx).Collaborations(model.Value(patient), or(current, true)),
		func(c *view.Collaboration) string { return newestFirst(c.Started, c.ID) }, model.NewCollaboration, first, after)
	return (*generated.CollaborationPage)(p), err
}

func (query) MySteps(ctx context.Context, first *int, after *string) (*generated.StepPage, error) {
	p, err := paginate(viewerOf(ctx).MySteps(), func(s *view.Step) string {
		return fmt.Sprintf("%019d%s %s", s.Deadline().UnixMilli(), s.Of.ID, s.Key)
	}, model.NewStep, first, after)
	return (*generated.StepPage)(p), err
}

func (query) Workloads(ctx context.Context, institution string, first *int, after *string) (*generated.WorkloadPage, error) {
	p, err := paginate(viewerOf(ctx).Workloads(institution), func(w *view.Workload) string {
		return fmt.Sprintf("%010d%s", math.MaxInt32-w.NeededIn, byName(w.Person))
	}, model.NewWorkload, first, after)
	return (*generated.WorkloadPage)(p), err
}

func (step) Chart(_ context.Context, s *model.Step, first *int, after *string) (*generated.RecordPage, error) {
	return recordPage(s.Chart(), first, after)
}

func (query) StepRecords(ctx context.Context, id, step, permission string, first *int, after *string) (*generated.RecordPage, error) {
	return recordPage(viewerOf(ctx).StepRecords(id, step, permission), first, after)
}

func (r collaboration) Playback(ctx context.Context, c *model.Collaboration, first *int, after *string) (*generated.FramePage, error) {
	frames, err := audit.Playback(ctx, r.site.Store, c.Collaboration)
	if err != nil {
		return nil, err
	}
	p, err := paginate(frames, func(f *view.Frame) string { return fmt.Sprintf("%020d", f.Number) }, model.NewFrame, first, after)
	return (*generated.FramePage)(p), err
}

func memberOf(in *generated.MemberInput) graph.Member {
	return graph.Member{Seat: in.Seat, Actor: graph.Actor{Person: in.Person, Role: model.Value(in.Role), Institution: model.Value(in.Institution)}}
}

func (r *root) startOf(ctx context.Context, in generated.CollaborationInput) (start sharing.Start, err error) {
	start = sharing.Start{Patient: in.Patient, Purpose: or(in.Purpose, treatment), Members: model.Each(in.Members, memberOf)}
	if (in.Template == nil) == (in.Workflow == nil) {
		return start, fault.New(fault.Invalid, "Give either a template or a workflow.")
	}
	if in.Workflow != nil {
		start.Workflow, err = workflowOf(in.Workflow)
		return start, err
	}
	template, err := r.sharing.Template(ctx, viewerOf(ctx), *in.Template)
	if err == nil {
		start.Workflow = template.Workflow
	}
	return start, err
}

func (q query) PreviewCollaboration(ctx context.Context, in generated.CollaborationInput) (*generated.GrantPreview, error) {
	start, err := q.startOf(ctx, in)
	if err != nil {
		return nil, err
	}
	return previewOrError(sharing.PreviewCollaboration(requestOf(ctx).state, actorOf(ctx), start))
}

func (m mutation) StartCollaboration(ctx context.Context, in generated.CollaborationInput) (*model.Collaboration, error) {
	start, err := m.startOf(ctx, in)
	if err != nil {
		return nil, err
	}
	return collaborationOrError(m.sharing.StartCollaboration(ctx, actorOf(ctx), start))
}

func (m mutation) JoinStep(ctx context.Context, id, step string) (*model.Collaboration, error) {
	return collaborationOrError(m.sharing.JoinStep(ctx, actorOf(ctx), id, step))
}

func (m mutation) LeaveStep(ctx context.Context, id, step string) (*model.Collaboration, error) {
	return collaborationOrError(m.sharing.LeaveStep(ctx, actorOf(ctx), id, step))
}

func (m mutation) SignOffStep(ctx context.Context, id, step string) (*model.Collaboration, error) {
	return collaborationOrError(m.sharing.SignOff(ctx, actorOf(ctx), id, step))
}

func (m mutation) ActInStep(ctx context.Context, id, step, permission string, name, text, record *string, waive *bool) (*model.Collaboration, error) {
	deed := sharing.Deed{Permission: permission, Name: model.Value(name), Text: text, Record: model.Value(record), Waive: model.Value(waive)}
	return collaborationOrError(m.sharing.Act(ctx, actorOf(ctx), id, step, deed))
}

func (m mutation) ReplaceMember(ctx context.Context, id string, member generated.MemberInput) (*model.Collaboration, error) {
	return collaborationOrError(m.sharing.ReplaceMember(ctx, actorOf(ctx), id, memberOf(&member)))
}

func (m mutation) CancelCollaboration(ctx context.Context, id string) (*model.Collaboration, error) {
	return collaborationOrError(m.sharing.CancelCollaboration(ctx, actorOf(ctx), id))
}
