package meta

import (
	"slices"
	"strings"

	"github.com/cedar-policy/cedar-go"
	"github.com/cedar-policy/cedar-go/types"
)

// Change is how other policies would alter the vetting of one action.
type Change struct {
	Action string
	// Added are the policies that could refuse it and are new or altered. Lifted are those that are gone or altered.
	Added, Lifted []Policy
	// Forbidden is set if it would be refused whoever asks, and whatever it is about.
	Forbidden bool
}

// Compare returns a Change for each action that the sets after would vet differently from the sets
// before. It reads only the policies, so one that has a condition counts as able to refuse.
func Compare(before, after []*Policies) (changes []Change) {
	for _, act := range actions() {
		was, will := obstaclesTo(act, before), obstaclesTo(act, after)
		change := Change{Action: string(act.Action.ID), Added: beyond(will, was), Lifted: beyond(was, will), Forbidden: anyCertain(will)}
		if len(change.Added)+len(change.Lifted) > 0 && (!change.Forbidden || !anyCertain(was)) {
			changes = append(changes, change)
		}
	}
	return changes
}

// obstacle is a policy that can refuse an action.
type obstacle struct {
	Policy
	// rule is its text without the annotations, since a new sentence changes no verdict.
	rule    string
	certain bool
}

func anyCertain(obstacles []obstacle) bool {
	return slices.ContainsFunc(obstacles, func(o obstacle) bool { return o.certain })
}

func beyond(these, others []obstacle) (policies []Policy) {
	for _, o := range these {
		if !slices.ContainsFunc(others, func(other obstacle) bool { return other.rule == o.rule }) {
			policies = append(policies, o.Policy)
		}
	}
	slices.SortFunc(policies, byID)
	return policies
}

func obstaclesTo(act types.Request, sets []*Policies) (obstacles []obstacle) {
	var permits []string
	permitted := false
	for _, policies := range sets {
		for _, policy := range policies.set.All() {
			switch possible, certain := appliesTo(act, policy); {
			case !possible:
			case policy.Effect() == cedar.Forbid:
				obstacles = append(obstacles, obstacle{describe(policy), ruleOf(policy), certain})
			default:
				permits, permitted = append(permits, ruleOf(policy)), permitted || certain
			}
		}
	}
	if !permitted {
		slices.Sort(permits)
		obstacles = append(obstacles, obstacle{noPermit, strings.Join(permits, "\n"), len(permits) == 0})
	}
	return obstacles
}

// appliesTo tries a policy on a request that has no attributes. If the policy asks for none, its
// answer holds for every request with that action.
func appliesTo(act types.Request, policy *cedar.Policy) (possible, certain bool) {
	known := &strictEntities{EntityMap: types.EntityMap{act.Action: {UID: act.Action}}}
	_, diagnostic := cedar.Authorize(cedar.PolicyMap{"": policy}, known, act)
	applies := len(diagnostic.Reasons)+len(diagnostic.Errors) > 0
	return applies || known.missed, applies && !known.missed
}

func ruleOf(policy *cedar.Policy) string {
	bare := *policy.AST()
	bare.Annotations = nil
	return string(bare.MarshalCedar())
}
