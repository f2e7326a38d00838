package resolvers

import (
	"context"

	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func (query) ConsentRequests(ctx context.Context, first *int, after *string) (*generated.ConsentRequestPage, error) {
	p, err := paginate(viewerOf(ctx).ConsentRequests(), newestGrantFirst, model.NewConsentRequest, first, after)
	return (*generated.ConsentRequestPage)(p), err
}

func (m mutation) AnswerConsentRequest(ctx context.Context, id string, approve bool, records []string) (*model.Grant, error) {
	return grantOrError(m.sharing.AnswerConsentRequest(ctx, actorOf(ctx), id, approve, records))
}
