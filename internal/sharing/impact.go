package sharing

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
)

// Plan is a change whose effect someone wants to see first. Its parts are tried together.
type Plan struct {
	Graph    *GraphEdit
	EndLinks []string
	Rules    *RulesEdit
	Policies *PolicyEdit
}

// Impact is what a plan would do.
type Impact struct {
	// Refusal says why the plan cannot be saved. Nothing else is set then but Problems.
	Refusal  *fault.Error
	Problems meta.Problems
	// Warnings say what would leave an institution unable to do its work.
	Warnings []string
	// Changes has a sentence for each node and link that would change.
	Changes []string
	// At is the instant at which People are compared. It is zero for now.
	At     time.Time
	People []*view.Effect
	Grants []AffectedGrant
	Acts   []AffectedAct
}

// AffectedGrant is a live grant that would no longer pass.
type AffectedGrant struct {
	// Order is unique among the grants of an Impact, and tells nothing about them.
	Order string
	// Grant is nil for a viewer who may not see it. Summary names no patient and no record.
	Grant   *view.Grant
	Summary string
	// Stops is set if it would stop giving access. Otherwise it runs on, though Policies would refuse it now.
	Stops    bool
	Policies []fault.Policy
}

// PreviewChange goes the whole way of saving a plan but for the commit.
func PreviewChange(state site.State, actor graph.Actor, plan Plan) (*Impact, error) {
	d, err := rehearse(state, actor, plan.draft)
	if err != nil {
		impact := &Impact{Refusal: fault.As(err)}
		if impact.Refusal == nil {
			return nil, err
		}
		if plan.Policies != nil && impact.Refusal.Code == fault.Invalid {
			_, mistakes := meta.Parse(plan.Policies.Source)
			impact.Problems, _ = errors.AsType[meta.Problems](mistakes)
		}
		return impact, nil
	}
	impact, at := &Impact{Warnings: d.vacancies(), Changes: d.changes()}, d.Now
	var facts []graph.Fact
	for _, e := range d.entries {
		facts = append(facts, e.fact)
		if link, ok := e.fact.(*graph.Link); ok {
			at = later(at, d.takesEffect(link))
		}
	}
	if at.After(d.Now) {
		impact.At = at
	}
	before, after := d.At(at), d.after().At(at)
	impact.People = append(d.Effects(before, after, facts), d.EffectsBeyondPosts(before, after, facts)...)
	next := d.state
	next.World = d.after()
	future := newDraft(next, d.Actor)
	if plan.Policies != nil {
		impact.Warnings = append(impact.Warnings, d.lostEmergencies(future)...)
		if impact.Acts, err = d.affectedActs(plan.Policies.Institution); err != nil {
			return nil, err
		}
	}
	impact.Grants, err = d.affectedGrants(future)
	return impact, err
}

// takesEffect returns the first instant, from now on, at which a drafted link differs from the stored one.
func (d *draft) takesEffect(link *graph.Link) time.Time {
	old := d.Graph.Link(link.ID)
	if old == nil {
		return later(d.Now, link.From)
	}
	was, will := later(d.Now, old.From), later(d.Now, link.From)
	twin := *old
	twin.Period, twin.EndedBy, twin.PeriodChosen = link.Period, link.EndedBy, link.PeriodChosen
	switch {
	case !was.Equal(will) || !same(&twin, link):
		return access.Earliest(was, will)
	case old.Until.Equal(link.Until):
		return d.Now
	}
	return later(d.Now, access.Earliest(old.Until, link.Until))
}

func (plan Plan) draft(d *draft) error {
	edit := *cmp.Or(plan.Graph, &GraphEdit{})
	edit.EndLinks = slices.Concat(plan.EndLinks, edit.EndLinks)
	if _, _, _, err := d.editGraph(edit); err != nil {
		return err
	}
	if plan.Rules != nil {
		if err := d.editRules(*plan.Rules); err != nil {
			return err
		}
	}
	if plan.Policies != nil {
		return d.editPolicies(*plan.Policies)
	}
	return nil
}

// affectedGrants has one entry for a share and its extensions.
func (d *draft) affectedGrants(future *draft) (affected []AffectedGrant, err error) {
	live := slices.DeleteFunc(slices.Collect(d.Graph.Grants()), func(grant *graph.Grant) bool { return grant.Over(d.Now) || !grant.Revoked.IsZero() })
	slices.SortFunc(live, func(a, b *graph.Grant) int { return a.Until.Compare(b.Until) })
	index := map[*graph.Grant]int{}
	for _, grant := range live {
		stops, refusals, err := d.fateOf(grant, future)
		if err != nil {
			return nil, err
		} else if !stops && len(refusals) == 0 {
			continue
		}
		first := d.FirstOfShare(grant)
		if _, listed := index[first]; !listed {
			index[first] = len(affected)
			affected = append(affected, AffectedGrant{Order: fmt.Sprintf("%x", sha256.Sum256([]byte(first.Salt))), Grant: d.Grant(grant.ID)})
		}
		// The grant that ends last comes last, so the summary has the share's end.
		a := &affected[index[first]]
		a.Stops, a.Summary = a.Stops || stops, d.Outline(grant)
		for _, policy := range refusals {
			if !slices.Contains(a.Policies, policy) {
				a.Policies = append(a.Policies, policy)
			}
		}
	}
	return affected, nil
}

// fateOf says whether a grant would stop, and which policies would newly refuse it, for the records that concern the actor.
func (d *draft) fateOf(grant *graph.Grant, future *draft) (stops bool, refusals []fault.Policy, err error) {
	for _, item := range d.Items(grant) {
		record, state := d.Graph.Record(item.Record), d.StateOf(grant, item)
		if state.Over() || !d.ActsAs(access.AccessAdmin, record.Holder) && d.Identified(record) == nil {
			continue
		}
		stops = stops || state <= access.Scheduled && future.StateOf(grant, item) > access.Scheduled
		policies, err := newRefusals(d, future, grant, item)
		if err != nil {
			return false, nil, err
		}
		refusals = append(refusals, policies...)
	}
	return stops, refusals, nil
}

// newRefusals returns the policies that would refuse a record of a grant after the change, and do not today.
func newRefusals(today, future *draft, grant *graph.Grant, item graph.Item) ([]fault.Policy, error) {
	var refusals [2][]fault.Policy
	for i, d := range []*draft{future, today} {
		err := d.consultAgain(grant, item)
		refusal := fault.As(err)
		if refusal == nil && (err != nil || i == 0) {
			return nil, err
		} else if refusal != nil {
			refusals[i] = refusal.Policies
		}
	}
	return slices.DeleteFunc(refusals[0], func(policy fault.Policy) bool { return slices.Contains(refusals[1], policy) }), nil
}
