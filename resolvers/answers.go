package resolvers

import (
	"context"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func (query) ConsentRequests(ctx context.Context, first *int, after *string) (*generated.ConsentRequestPage, error) {
	requests, err := sharing.ConsentRequests(requestOf(ctx).state, actorOf(ctx))
	if err != nil {
		return nil, err
	}
	p, err := paginate(requests, func(r *sharing.Request) string { return newestGrantFirst(r.Grant) }, model.NewConsentRequest, first, after)
	return (*generated.ConsentRequestPage)(p), err
}

func (m mutation) AnswerConsentRequest(ctx context.Context, id string, approve bool, records, decline []string) (*model.Grant, error) {
	switch {
	case len(decline) == 0:
		return grantOrError(m.sharing.AnswerConsentRequest(ctx, actorOf(ctx), id, approve, records))
	case !approve || records == nil:
		return nil, fault.New(fault.Invalid, "decline goes with approve: true and the records to approve. To decline only, name them in records.")
	}
	return grantOrError(m.sharing.ApproveSome(ctx, actorOf(ctx), id, records, decline))
}
