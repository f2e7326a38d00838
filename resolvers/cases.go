package resolvers

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/federation"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func caseOrError(c *view.Case, err error) (*model.Case, error) { return model.NewCase(c), err }

func (query) Case(ctx context.Context, id string) (*model.Case, error) {
	return model.NewCase(viewerOf(ctx).Case(id)), nil
}

func (query) Cases(ctx context.Context, kinds []string, open, forMe *bool, first *int, after *string) (*generated.CasePage, error) {
	cases := slices.DeleteFunc(viewerOf(ctx).Cases(or(open, true)), func(c *view.Case) bool {
		return model.Value(forMe) && !c.IsFor() ||
			kinds != nil && !slices.ContainsFunc(kinds, func(kind string) bool { return strings.EqualFold(kind, string(c.Kind)) }) ||
			model.Value(forMe) && c.Kind == graph.AccessRequest && c.Settleable() && !sharing.CanGrantRequest(requestOf(ctx).state, actorOf(ctx), c.ID)
	})
	p, err := paginate(cases, func(c *view.Case) string { return newestFirst(c.From, c.ID) }, model.NewCase, first, after)
	return (*generated.CasePage)(p), err
}

func (m mutation) SettleCase(ctx context.Context, id string, accept bool, note *string, tellOpener *bool) (*model.Case, error) {
	if !accept && model.Value(tellOpener) {
		return caseOrError(m.sharing.TurnDownOpenly(ctx, actorOf(ctx), id, model.Value(note)))
	}
	return caseOrError(m.sharing.SettleCase(ctx, actorOf(ctx), id, accept, model.Value(note)))
}

func (m mutation) SettleRefilings(ctx context.Context, ids []string, accept bool, note *string) ([]*model.Case, error) {
	cases, err := m.sharing.SettleRefilings(ctx, actorOf(ctx), ids, accept, model.Value(note))
	return model.Each(cases, model.NewCase), err
}

func (m mutation) WithdrawCase(ctx context.Context, id string) (*model.Case, error) {
	return caseOrError(m.sharing.WithdrawCase(ctx, actorOf(ctx), id))
}

func (q query) SentRequests(ctx context.Context, first *int, after *string) (*generated.SentRequestPage, error) {
	own, err := notify.OwnRequests(ctx, q.site.Store, viewerOf(ctx))
	if err != nil {
		return nil, err
	}
	p, err := paginate(own, func(r notify.OwnRequest) string { return newestFirst(r.From, r.ID) }, func(r notify.OwnRequest) *generated.SentRequest {
		return &generated.SentRequest{
			ID: r.ID, Number: r.Number, Purpose: r.Purpose, From: r.From, Until: r.Until,
			State: generated.SentRequestState(r.State), Patient: model.NewPerson(r.Patient), Partner: model.Optional(r.Partner),
		}
	}, first, after)
	return (*generated.SentRequestPage)(p), err
}

func (m mutation) RequestAccess(ctx context.Context, patient, reason string, purpose, partner *string) (bool, error) {
	if err := cmp.Or(refuseEmpty(map[string]*string{"partner": partner}), m.accounts.CountAccessRequest(actorOf(ctx))); err != nil {
		return false, err
	}
	if partner != nil {
		request := federation.AccessRequest{Patient: patient, Reason: reason, Purpose: or(purpose, treatment)}
		if err := m.partners.RequestAccess(ctx, actorOf(ctx), *partner, request); err != nil {
			return false, err
		}
		return true, m.sharing.KeepPartnerRequest(ctx, actorOf(ctx), *partner, patient, request.Purpose)
	}
	return true, m.sharing.RequestAccess(ctx, actorOf(ctx), patient, reason, or(purpose, treatment))
}

func (m mutation) GrantAccessRequest(ctx context.Context, id string, records, segments []string, until time.Time, form *string) (*model.Grant, error) {
	terms, err := proposalOf(generated.GrantInput{Records: records, Segments: segments, Until: until, Form: form})
	if err != nil {
		return nil, err
	}
	return grantOrError(m.sharing.GrantAccessRequest(ctx, actorOf(ctx), id, terms))
}

func (m mutation) RecordConsent(ctx context.Context, grant string, incapacity *bool, witness, reason string) (*model.Case, error) {
	kind := graph.SpokenConsent
	if model.Value(incapacity) {
		kind = graph.Incapacity
	}
	return caseOrError(m.sharing.RecordConsent(ctx, actorOf(ctx), grant, kind, witness, reason))
}

func (m mutation) ProposeMerge(ctx context.Context, duplicate, into, reason string) (*model.Case, error) {
	return caseOrError(m.sharing.ProposeMerge(ctx, actorOf(ctx), duplicate, into, reason))
}

func (m mutation) ProposeUnmerge(ctx context.Context, merge, reason string) (*model.Case, error) {
	return caseOrError(m.sharing.ProposeUnmerge(ctx, actorOf(ctx), merge, reason))
}

func (m mutation) ProposeContact(ctx context.Context, patient, email, reason string) (*model.Case, error) {
	return caseOrError(m.sharing.ProposeContact(ctx, actorOf(ctx), patient, email, reason))
}

func (m mutation) ProposeInvitation(ctx context.Context, person, reason string) (*model.Case, error) {
	return caseOrError(m.sharing.ProposeInvitation(ctx, actorOf(ctx), person, reason))
}

func (m mutation) BreakGlass(ctx context.Context, patient, reason string) (*model.Emergency, error) {
	var emergency *view.Emergency
	err := m.accounts.PaceBreakGlass(ctx, actorOf(ctx), func() (err error) {
		emergency, err = m.sharing.BreakGlass(ctx, actorOf(ctx), patient, reason)
		return err
	})
	return model.NewEmergency(emergency), err
}

func (m mutation) BreakGlassUnidentified(ctx context.Context, reason string) (*model.Emergency, error) {
	emergency, err := m.sharing.AdmitUnidentified(ctx, actorOf(ctx), reason)
	return model.NewEmergency(emergency), err
}

func (m mutation) EndEmergency(ctx context.Context, id string) (*model.Emergency, error) {
	emergency, err := m.sharing.EndEmergency(ctx, actorOf(ctx), id)
	return model.NewEmergency(emergency), err
}
