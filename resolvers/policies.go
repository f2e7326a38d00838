package resolvers

import (
	"context"
	"math"
	"strconv"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

// policySetOf shows a stored set, which may be nil. One that a later release no longer accepts
// shows its source without policies, so that it can be mended.
func policySetOf(v *view.Viewer, stored *graph.PolicySet, siteWide bool) *generated.PolicySet {
	set := &generated.PolicySet{}
	if stored != nil {
		set.Version, set.Source, set.Saved, set.SavedBy = stored.Version, stored.Source, &stored.Saved, new(v.Who(stored.Author))
	}
	if policies, err := sharing.Compile(stored, siteWide); err == nil {
		set.Policies = model.Each(policies.List(), func(p meta.Policy) *generated.Policy {
			return &generated.Policy{ID: p.ID, Sentence: p.Sentence, Source: policies.Source(p.ID)}
		})
	}
	return set
}

// scopeOf returns the id of an institution, or "" for the whole site.
func scopeOf(v *view.Viewer, institution *string) (string, error) {
	if institution == nil && !v.IsBearer() {
		return "", nil
	}
	_, err := v.Institution(model.Value(institution))
	return model.Value(institution), err
}

func (query) Policies(ctx context.Context, institution *string) (*generated.PolicySet, error) {
	v := viewerOf(ctx)
	scope, err := scopeOf(v, institution)
	if err != nil {
		return nil, err
	}
	return policySetOf(v, v.Graph.Policies(scope), scope == ""), nil
}

func (q query) PolicyVersions(ctx context.Context, institution *string, first *int, after *string) (*generated.PolicySetPage, error) {
	v := viewerOf(ctx)
	scope, err := scopeOf(v, institution)
	if err != nil {
		return nil, err
	}
	versions, err := q.sharing.PolicyVersions(ctx, scope)
	if err != nil {
		return nil, err
	}
	p, err := paginate(versions, func(s *graph.PolicySet) string { return strconv.Itoa(math.MaxInt32 - s.Version) },
		func(s *graph.PolicySet) *generated.PolicySet { return policySetOf(v, s, scope == "") }, first, after)
	return (*generated.PolicySetPage)(p), err
}

func policyEditOf(in generated.PoliciesInput) (sharing.PolicyEdit, error) {
	return sharing.PolicyEdit{Institution: model.Value(in.Institution), Source: in.Source, BasedOn: in.BasedOn},
		refuseEmpty(map[string]*string{"institution": in.Institution})
}

func (m mutation) SavePolicies(ctx context.Context, in generated.PoliciesInput) (*generated.PolicySet, error) {
	edit, err := policyEditOf(in)
	if err != nil {
		return nil, err
	}
	v, err := m.sharing.SavePolicies(ctx, actorOf(ctx), edit)
	if err != nil {
		return nil, err
	}
	return policySetOf(v, v.Graph.Policies(edit.Institution), edit.Institution == ""), nil
}
