package resolvers

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/99designs/gqlgen/graphql"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

// journal collects what one request was told, for the audit trail.
type journal struct {
	// stamp has the fields that all of the request's entries share.
	stamp graph.AuditEntry

	mu      sync.Mutex
	entries []graph.AuditEntry
	seen    []*graph.Record
}

func (j *journal) note(entry graph.AuditEntry) {
	entry.At, entry.Actor, entry.Revision = j.stamp.At, j.stamp.Actor, j.stamp.Revision
	j.mu.Lock()
	defer j.mu.Unlock()
	j.entries = append(j.entries, entry)
}

// noteRecords makes one entry for each patient among the records.
func (j *journal) noteRecords(entry graph.AuditEntry, records []*graph.Record) {
	if len(records) > 0 {
		for _, entry := range audit.ByPatient(entry, records) {
			j.note(entry)
		}
	}
}

// watch notes the records in a field's value, so that no resolver has to remember to.
func (j *journal) watch(value any) {
	switch v := value.(type) {
	case *model.Record:
		if v != nil && !v.Untitled() {
			j.mu.Lock()
			defer j.mu.Unlock()
			j.seen = append(j.seen, v.Fact())
		}
	case []*model.Record:
		for _, record := range v {
			j.watch(record)
		}
	case []model.Node:
		for _, node := range v {
			j.watch(node)
		}
	}
}

// noteRefusedLook notes that the caller asked for an id and got nothing. An id that is nobody's gets
// an entry too, so that neither the time of the answer nor the numbers of the trail tell the two apart.
func noteRefusedLook(ctx context.Context, id string) {
	entry, g := graph.AuditEntry{Act: "see", Refused: true}, viewerOf(ctx).Graph
	if slices.ContainsFunc(graphql.CollectAllFields(ctx), func(field string) bool { return field == "text" || field == "content" }) {
		entry.Act = "read"
	} else if graphql.GetOperationContext(ctx).Extensions["askedBefore"] == true {
		// A screen that was open when access ended has refreshed itself. Nobody tried anything.
		return
	}
	if record := g.Record(id); record != nil {
		entry.Patient, entry.Records = record.Patient, []string{id}
	} else if chart := g.Vertex(viewerOf(ctx).Resolve(id)); chart != nil && chart.Kind == ontology.Patient && chart.MergedInto == "" {
		entry.Patient = chart.ID
	}
	journalOf(ctx).note(entry)
}

// noteEmptyAnswer notes a field that refuses by answering null.
func noteEmptyAnswer(ctx context.Context, result any) {
	field := graphql.GetFieldContext(ctx)
	if field.Object != "Query" {
		return
	}
	if id, ok := field.Args["id"].(string); ok && field.Field.Name == "node" && result == nil {
		noteRefusedLook(ctx, id)
	}
	if around, ok := result.(*model.Neighbourhood); ok && around == nil {
		if focus, _ := field.Args["focus"].(*string); model.Value(focus) != "" {
			noteRefusedLook(ctx, *focus)
		}
	}
}

// take may run while deferred fields are still being resolved.
func (j *journal) take() (entries []graph.AuditEntry) {
	j.mu.Lock()
	seen := j.seen
	j.seen = nil
	j.mu.Unlock()
	j.noteRecords(graph.AuditEntry{Act: "see"}, seen)

	j.mu.Lock()
	defer j.mu.Unlock()
	entries, j.entries = j.entries, nil
	return entries
}

func journalOf(ctx context.Context) *journal { return requestOf(ctx).journal }

// observe tells our own failures from refusals, and keeps the journal.
func observe(ctx context.Context, next graphql.Resolver) (any, error) {
	result, err := next(ctx)
	switch refusal := fault.As(err); {
	case err == nil:
		journalOf(ctx).watch(result)
		noteEmptyAnswer(ctx, result)
	case refusal == nil:
		err = internalFailure{err}
	case refusal.Code == fault.Forbidden || refusal.Code == fault.NotFound:
		// A refused change has been recorded where it was refused.
		if field := graphql.GetFieldContext(ctx); field.Object == "Query" {
			journalOf(ctx).note(graph.AuditEntry{Act: field.Field.Name, Refused: true, Detail: refusal.Summary()})
		}
	}
	return result, err
}

// record withholds a query's answer if the trail cannot take it. A mutation is durable by now, and
// must not be reported as failed.
func (r *root) record(ctx context.Context, next graphql.ResponseHandler) *graphql.Response {
	request, begun := ctx.Value(requestKey{}).(*request)
	if begun {
		defer request.meter.release()
	}
	response := next(ctx)
	if response != nil && len(response.Errors) > maxErrors {
		response.Errors = response.Errors[:maxErrors]
	}
	if !begun || response == nil {
		return response
	}
	entries := request.journal.take()
	if err := request.meter.refusal(); err != nil {
		// Nothing is told, so only the refusals are left to record.
		response, entries = withheld(ctx, response, err), slices.DeleteFunc(entries, func(e graph.AuditEntry) bool { return !e.Refused })
	}
	add := r.trail.Add
	if since := request.state.StaleSince; !since.IsZero() {
		add, response.Extensions = r.trail.Hold, map[string]any{"staleSince": since.Format(time.RFC3339Nano)}
	}
	if err := add(ctx, entries...); err != nil && graphql.GetOperationContext(ctx).Operation.Operation == ast.Query {
		return &graphql.Response{Errors: gqlerror.List{present(ctx, err)}}
	}
	return response
}
