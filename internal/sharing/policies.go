package sharing

import (
	"context"
	"fmt"
	"maps"
	"runtime"
	"slices"
	"strconv"
	"sync"
	"weak"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
)

// PolicyEdit replaces the site's own meta-policies, or those of one institution.
type PolicyEdit struct {
	Institution, Source string
	// BasedOn, if set, refuses the edit if the policies have been saved again since that version.
	BasedOn *int
}

// policyVersions holds every version that was saved, by the key of its set.
const policyVersions site.Collection[graph.PolicySet] = "policyVersions"

// compiled keeps the parsed form of the stored sets for as long as a graph holds them.
var compiled sync.Map // weak.Pointer[graph.PolicySet] to *meta.Policies

// Compile returns the policies that a stored set, which may be nil, puts in force. The site's own
// replace shipped ones by id, so that a later release's new policies still arrive.
func Compile(set *graph.PolicySet, siteWide bool) (*meta.Policies, error) {
	if set == nil && siteWide {
		return meta.Shipped(), nil
	} else if set == nil {
		return meta.Parse("")
	}
	key := weak.Make(set)
	if policies, found := compiled.Load(key); found {
		return policies.(*meta.Policies), nil
	}
	policies, err := meta.Parse(set.Source)
	if err != nil {
		return nil, err
	}
	if siteWide {
		policies = meta.Shipped().With(policies)
	}
	compiled.Store(key, policies)
	runtime.AddCleanup(set, func(key weak.Pointer[graph.PolicySet]) { compiled.Delete(key) }, key)
	return policies, nil
}

// policiesFor returns the site's policies and, if it has any, an institution's.
func policiesFor(g *graph.Graph, institution string) (sets []*meta.Policies, err error) {
	scopes := []string{""}
	if institution != "" && g.Policies(institution) != nil {
		scopes = append(scopes, institution)
	}
	for _, scope := range scopes {
		policies, err := Compile(g.Policies(scope), scope == "")
		if err != nil {
			return nil, fmt.Errorf("the stored policies of %q are no longer valid: %w", scope, err)
		}
		sets = append(sets, policies)
	}
	return sets, nil
}

// SavePolicies makes a new version of a set of policies. Grants that were made stay as they are.
func (s *Service) SavePolicies(ctx context.Context, actor graph.Actor, edit PolicyEdit) (*view.Viewer, error) {
	return s.change(ctx, actor, "savePolicies", func(d *draft) error { return d.editPolicies(edit) })
}

func (d *draft) editPolicies(edit PolicyEdit) error {
	if _, err := d.Institution(edit.Institution); err != nil && edit.Institution != "" {
		return err
	}
	set := &graph.PolicySet{Institution: edit.Institution, Source: edit.Source, Author: d.Actor, Saved: d.Now}
	if old := d.Graph.Policies(edit.Institution); old != nil {
		set.Version = old.Version
	}
	if err := staleVersion(edit.BasedOn, set.Version); err != nil {
		return err
	}
	set.Version++
	d.put("", set)
	d.documents = append(d.documents, policyVersions.Put(strconv.Itoa(set.Version)+":"+set.Key(), set.Key(), *set))
	return nil
}

// vetPolicies never asks the set that is being replaced, or a bad one could not be taken back.
func (d *draft) vetPolicies(set *graph.PolicySet) error {
	if !d.Actor.Operator && !d.ActsAs(access.AccessAdmin, set.Institution) {
		return forbidden("Only the operator can change the site's policies, and only its administrators an institution's.")
	}
	if _, err := Compile(set, set.Institution == ""); err != nil {
		return fault.New(fault.Invalid, "%v", err)
	}
	if set.Institution == "" {
		return nil
	}
	return d.consult(matter{action: "editPolicies", entity: "Policies", institution: set.Institution, protective: true})
}

// PolicyVersions returns every saved version of the site's policies, or of an institution's.
func (s *Service) PolicyVersions(ctx context.Context, institution string) ([]*graph.PolicySet, error) {
	versions, err := policyVersions.Owned(ctx, s.site.Store, (&graph.PolicySet{Institution: institution}).Key())
	return slices.Collect(maps.Values(versions)), err
}
