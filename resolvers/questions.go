package resolvers

import (
	"cmp"
	"context"
	"strconv"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

// viewerAsOf returns the caller's viewer, looking back if an earlier instant is given.
func (r *root) viewerAsOf(ctx context.Context, asOf *time.Time) (*view.Viewer, error) {
	v := viewerOf(ctx)
	if asOf == nil {
		return v, nil
	}
	if !v.MayLookBack() {
		return nil, fault.New(fault.Forbidden, "History is for patients, privacy officers and the operator.")
	}
	past, err := r.site.AsOf(ctx, requestOf(ctx).state, *asOf)
	return v.LookingBack(past), err
}

// question starts the audit entry of a question, and says when it was about if that is not now.
func question(ctx context.Context, act, subject, action string, at *time.Time) graph.AuditEntry {
	return audit.About(audit.Question(requestOf(ctx).state, actorOf(ctx), act, subject, action), at)
}

func (q query) Check(ctx context.Context, in generated.CheckInput) (*model.Decision, error) {
	if in.At != nil && in.AsOf != nil {
		return nil, fault.New(fault.Invalid, "Give at or asOf, not both.")
	}
	v, err := q.viewerAsOf(ctx, in.AsOf)
	if err = cmp.Or(refuseEmpty(map[string]*string{"person": in.Person, "role": in.Role}), err); err != nil {
		return nil, err
	}
	action := or(in.Action, access.Read)
	d, err := v.Check(view.Question{Person: model.Value(in.Person), Role: model.Value(in.Role), Action: action, Record: in.Record, At: model.Value(in.At)})
	if err != nil {
		return nil, err
	}
	journalOf(ctx).note(audit.About(audit.Checked(requestOf(ctx).state, actorOf(ctx), action, d, d.Allowed()), cmp.Or(in.At, in.AsOf)))
	return model.NewDecision(d), nil
}

func (q query) AccessibleRecords(ctx context.Context, person, patient, action *string, first *int, after *string, asOf *time.Time) (*generated.RecordPage, error) {
	v, err := q.viewerAsOf(ctx, asOf)
	if err = cmp.Or(refuseEmpty(map[string]*string{"person": person, "patient": patient}), err); err != nil {
		return nil, err
	}
	records, err := v.AccessibleRecords(model.Value(person), model.Value(patient), or(action, access.Read))
	if err != nil {
		return nil, err
	}
	p, err := paginate(records, byID, model.NewRecord, first, after)
	if err != nil {
		return nil, err
	}
	entry := question(ctx, "accessibleRecords", v.KnownPerson(or(person, v.Actor.Person)), or(action, access.Read), asOf)
	if len(p.Nodes) == 0 {
		journalOf(ctx).note(entry)
	}
	journalOf(ctx).noteRecords(entry, model.Each(p.Nodes, (*model.Record).Fact))
	return (*generated.RecordPage)(p), nil
}

func (q query) OverseenRecords(ctx context.Context, patient string, first *int, after *string, asOf *time.Time) (*generated.RecordPage, error) {
	v, err := q.viewerAsOf(ctx, asOf)
	if err != nil {
		return nil, err
	}
	return recordPage(v.OverseenRecords(patient), first, after)
}

func (q query) WhoCanAccess(ctx context.Context, record string, action *string, first *int, after *string, asOf *time.Time) (*generated.AccessPage, error) {
	v, err := q.viewerAsOf(ctx, asOf)
	if err != nil {
		return nil, err
	}
	people, err := v.WhoCanAccess(record, or(action, access.Read))
	if err != nil {
		return nil, err
	}
	journalOf(ctx).noteRecords(question(ctx, "whoCanAccess", "", or(action, access.Read), asOf), []*graph.Record{v.Graph.Record(record)})
	p, err := paginate(people, func(a view.Access) string { return byName(a.Person) }, func(a view.Access) *generated.Access {
		return &generated.Access{Person: model.NewNode(a.Person), Decision: model.NewDecision(a.Decision)}
	}, first, after)
	return (*generated.AccessPage)(p), err
}

func (query) Readers(ctx context.Context, patient string, first *int, after *string) (*generated.ReaderPage, error) {
	readers, err := viewerOf(ctx).Readers(patient)
	if err != nil {
		return nil, err
	}
	journalOf(ctx).note(graph.AuditEntry{Act: "readers", Patient: patient})
	p, err := paginate(readers, func(r *view.Reader) string { return strconv.FormatBool(!r.Emergency) + byName(r.Person) },
		func(r *view.Reader) *model.Reader { return &model.Reader{Reader: r} }, first, after)
	return (*generated.ReaderPage)(p), err
}

func (q query) AuditTrail(ctx context.Context, in *generated.AuditFilter, first *int, after *string) (*generated.AuditPage, error) {
	f, v := model.Value(in), viewerOf(ctx)
	size, sizeErr := pageSize(first)
	key, cursorErr := readCursor(after)
	beyond, err := strconv.ParseUint(cmp.Or(key, "0"), 10, 63)
	if err != nil {
		cursorErr = errBadCursor
	}
	if err := cmp.Or(sizeErr, cursorErr, refuseEmpty(map[string]*string{"patient": f.Patient, "record": f.Record, "person": f.Person}), q.trail.Flush(ctx)); err != nil {
		return nil, err
	}
	p := &generated.AuditPage{PageInfo: &generated.PageInfo{}}
	for entry, err := range audit.Search(ctx, q.site.Store, v, audit.Filter{
		Patient: model.Value(f.Patient), Record: model.Value(f.Record), Person: model.Value(f.Person), Acts: f.Acts, Topic: view.Topic(model.Value(f.Topic)),
		Period: graph.Period{From: model.Value(f.From), Until: model.Value(f.Until)}, OthersOnly: model.Value(f.OthersOnly), Beyond: beyond,
	}) {
		if err != nil {
			return nil, err
		}
		if p.PageInfo.HasNextPage = len(p.Nodes) == size; p.PageInfo.HasNextPage {
			break
		}
		p.Nodes = append(p.Nodes, &model.AuditEntry{AuditEntry: entry})
		p.PageInfo.EndCursor = writeCursor(strconv.FormatUint(entry.Number, 10))
	}
	entry := graph.AuditEntry{Act: "auditTrail"}
	if patient := v.Vertex(model.Value(f.Patient)); patient != nil && patient.Kind == ontology.Patient {
		entry.Patient = patient.ID
	}
	journalOf(ctx).note(entry)
	return p, nil
}
