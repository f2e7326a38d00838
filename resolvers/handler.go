// Package resolvers serves the GraphQL API of schema.graphqls. Each resolver translates its
// arguments, calls package view or sharing, and translates the answer back; none decides anything.
package resolvers

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net/http"
	"slices"
	"sync"

	"github.com/99designs/gqlgen/graphql"
	"github.com/99designs/gqlgen/graphql/handler"
	"github.com/99designs/gqlgen/graphql/handler/extension"
	"github.com/99designs/gqlgen/graphql/handler/transport"
	"github.com/vektah/gqlparser/v2/ast"
	"github.com/vektah/gqlparser/v2/gqlerror"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/federation"
	"github.com/wardmesh/wardmesh/internal/monitor"
	"github.com/wardmesh/wardmesh/internal/outbox"
	"github.com/wardmesh/wardmesh/internal/pacs"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/throttle"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
)

// Handler serves requests whose context carries an auth.Caller and a site.State, and refuses all others.
// Its parameters are internal types: it is for this module's own server.
func Handler(s *site.Site, accounts *auth.Service, archives *pacs.Service, partners *federation.Service, messages *outbox.Outbox, trail *audit.Batcher) http.Handler {
	r := &root{site: s, accounts: accounts, archives: archives, partners: partners, outbox: messages, trail: trail, sharing: sharing.New(s), largeAnswers: newLargeAnswers()}
	server := handler.New(generated.NewExecutableSchema(generated.Config{Resolvers: r}))
	// gqlgen's keep-alive may write after the handler has returned, so it stays off.
	server.AddTransport(transport.SSE{})
	server.AddTransport(transport.POST{})
	known := newDocuments()
	server.SetQueryCache(known)
	server.Use(known)
	server.Use(extension.Introspection{})
	server.AroundOperations(r.begin)
	server.SetErrorPresenter(present)
	server.SetRecoverFunc(func(_ context.Context, cause any) error {
		return internalFailure{monitor.Crash(cause)}
	})
	server.AroundFields(metered)
	server.AroundFields(observe)
	server.AroundResponses(r.record)
	return server
}

type root struct {
	site     *site.Site
	accounts *auth.Service
	archives *pacs.Service
	partners *federation.Service
	outbox   *outbox.Outbox
	sharing  *sharing.Service
	trail    *audit.Batcher

	largeAnswers *throttle.Queue
}

type (
	query    struct{ *root }
	mutation struct{ *root }
)

func (r *root) Query() generated.QueryResolver                   { return query{r} }
func (r *root) Mutation() generated.MutationResolver             { return mutation{r} }
func (r *root) Subscription() generated.SubscriptionResolver     { return subscription{r} }
func (r *root) Me() generated.MeResolver                         { return me{r} }
func (r *root) Person() generated.PersonResolver                 { return person{r} }
func (r *root) Record() generated.RecordResolver                 { return record{r} }
func (r *root) Impact() generated.ImpactResolver                 { return impact{} }
func (r *root) Difference() generated.DifferenceResolver         { return difference{} }
func (r *root) NeighbourGroup() generated.NeighbourGroupResolver { return neighbourGroup{} }

// request is what all fields of one operation share.
type request struct {
	caller  *auth.Caller
	state   site.State
	viewer  *view.Viewer
	journal *journal
	meter   *meter
	// readings has each record that the request has read, as a readingKey and a func() (reading, error).
	readings sync.Map
}

type requestKey struct{}

func requestOf(ctx context.Context) *request { return ctx.Value(requestKey{}).(*request) }

func viewerOf(ctx context.Context) *view.Viewer { return requestOf(ctx).viewer }

func actorOf(ctx context.Context) graph.Actor { return requestOf(ctx).caller.Actor }

func (r *root) begin(ctx context.Context, next graphql.OperationHandler) graphql.ResponseHandler {
	caller := auth.CallerOf(ctx)
	state, confirmed := site.TakeState(ctx)
	operation := graphql.GetOperationContext(ctx)
	if first, ok := operation.Operation.SelectionSet[0].(*ast.Field); ok {
		monitor.Of(ctx).Asked(first.Name)
	}
	err := withinCost(operation)
	switch {
	case caller == nil || !confirmed:
		err = fault.New(fault.Unauthenticated, "Sign in first.")
	case err != nil:
	case state.StaleSince.IsZero():
		err = r.trail.Ready(ctx)
	case !onlyChecks(operation):
		err = fault.New(fault.Unavailable, "The store cannot be reached, so only checks are answered for now.")
	}
	var viewer *view.Viewer
	if err == nil {
		viewer = view.For(state.World, caller.Actor)
		err = withinScopes(viewer, operation)
	}
	if err != nil {
		return graphql.OneShot(&graphql.Response{Errors: gqlerror.List{present(ctx, err)}})
	}
	stamp := graph.AuditEntry{At: state.Now, Revision: state.Revision(), Actor: state.Narrowed(caller.Actor)}
	return next(context.WithValue(ctx, requestKey{}, &request{
		caller: caller, state: state, viewer: viewer, journal: &journal{stamp: stamp}, meter: &meter{queue: r.largeAnswers},
	}))
}

func onlyChecks(operation *graphql.OperationContext) bool {
	return operation.Operation.Operation == ast.Query &&
		!slices.ContainsFunc(graphql.CollectFields(operation, operation.Operation.SelectionSet, []string{"Query"}), func(field graphql.CollectedField) bool {
			return field.Name != "check" && field.Name != "checks" && field.Name != "__typename"
		})
}

// internalFailure is an error of ours, as opposed to gqlgen's complaints about a request.
type internalFailure struct{ error }

// present maps every error to one of the API's codes, and keeps the text of failures in the log.
func present(ctx context.Context, err error) *gqlerror.Error {
	presented := graphql.DefaultErrorPresenter(ctx, err)
	// One refusal stands for all the fields that were left out of an answer.
	if r, begun := ctx.Value(requestKey{}).(*request); errors.Is(err, errLeftOut) || begun && len(presented.Path) > 1 && r.meter.refusal() != nil {
		return nil //nolint:nilerr // withheld gives that refusal.
	}
	refusal := fault.As(err)
	if failure, ok := errors.AsType[internalFailure](err); ok {
		if ctx.Err() == nil {
			slog.ErrorContext(ctx, "a request failed", "error", failure.error)
		}
		refusal = &fault.Error{Code: fault.Unavailable, Message: "The server failed to answer. The cause is in its log."}
	} else if refusal == nil {
		refusal = &fault.Error{Code: fault.Invalid, Message: fmt.Sprintf("%.1000s", presented.Message)} // It may repeat any amount of input.
	}
	monitor.Of(ctx).Refused(refusal.Code)
	presented.Message, presented.Extensions = refusal.Message, map[string]any{"code": refusal.Code}
	if refusal.Policies != nil {
		presented.Extensions["policies"] = refusal.Policies
	}
	return presented
}
