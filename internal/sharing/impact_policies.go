package sharing

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/meta"
	"github.com/wardmesh/wardmesh/ontology"
)

// AffectedAct is a kind of act that new policies would vet differently.
type AffectedAct struct {
	// Action is its name in the policies.
	Action, Summary string
	// Forbidden is set if it would be refused whenever these policies are asked.
	Forbidden bool
	// Policies could refuse it and are new or altered. Lifted ones are gone or altered.
	Policies, Lifted []fault.Policy
}

// vettedAct words an action of the policies, and says how far an institution's own are asked about it.
type vettedAct struct {
	label string
	// siteOnly acts never come before an institution's policies.
	siteOnly bool
	// exception is the part of the act that does not.
	exception string
}

var vettedActs = map[string]vettedAct{
	"createGrant":    {label: "Sharing records"},
	"answerGrant":    {label: "Answering a request to share", exception: "declining"},
	"revokeGrant":    {label: "Revoking a share", siteOnly: true},
	"drawLink":       {label: "Adding or extending a post, an admission or another link", exception: "a patient's own links"},
	"endLink":        {label: "Ending a post, an admission or another link", exception: "what a patient or agent ends"},
	"editAgency":     {label: "Changing what an agent may see", exception: "a patient's own choice"},
	"editNode":       {label: "Adding or editing a person or a unit", exception: "a patient's relatives"},
	"setDefaultMode": {label: "Choosing a default privacy mode", siteOnly: true},
	"createRecord":   {label: "Adding a record"},
	"editRecord":     {label: "Editing a record", exception: "a patient's privacy choices"},
	"correctRecord":  {label: "Correcting where a record is filed"},
	"retractRecord":  {label: "Retracting a record"},
	"createBlock":    {label: "Blocking someone", siteOnly: true},
	"liftBlock":      {label: "Lifting a block", exception: "what a patient or agent lifts"},
	"breakGlass":     {label: "Taking emergency access", exception: "agents and the staff of other institutions"},
	"issuePass":      {label: "Making a visit pass", siteOnly: true},
	"redeemPass":     {label: "Using a visit pass", siteOnly: true},
	"revokePass":     {label: "Ending a visit pass", siteOnly: true},
	"openCase":       {label: "Asking for access or for a second person's approval", exception: "people who are not its staff"},
	"settleCase":     {label: "Approving or reviewing a case", exception: "people who are not its staff"},
	"collaborate":    {label: "Working in a collaboration"},
	"editTemplate":   {label: "Changing a workflow template"},
	"editRules":      {label: "Changing an institution's rules"},
	"editPolicies":   {label: "Changing an institution's policies", siteOnly: true},
}

// affectedActs compares the policies of the site, or of one institution, before and after the draft.
func (d *draft) affectedActs(institution string) (acts []AffectedAct, err error) {
	after, err := policiesFor(d.next, institution)
	if err != nil {
		return nil, err
	}
	// Stored policies that no longer compile refuse everything, and so does having none.
	before, _ := policiesFor(d.Graph, institution)
	for _, change := range meta.Compare(before, after) {
		about := vettedActs[change.Action]
		if institution != "" && about.siteOnly {
			continue
		}
		act := AffectedAct{Action: change.Action, Forbidden: change.Forbidden, Policies: asRefusals(change.Added), Lifted: asRefusals(change.Lifted)}
		var verdict string
		switch {
		case act.Forbidden && institution != "" && about.exception != "":
			verdict = "would always be refused, except for " + about.exception + "."
		case act.Forbidden:
			verdict = "would always be refused."
		case len(act.Policies) > 0 && len(act.Lifted) > 0:
			verdict = "could be refused under " + quoteSentences(act.Policies) + " in place of " + quoteSentences(act.Lifted)
		case len(act.Policies) > 0:
			verdict = "could be refused under " + quoteSentences(act.Policies)
		default:
			verdict = "would no longer be refused under " + quoteSentences(act.Lifted)
		}
		act.Summary = cmp.Or(about.label, act.Action) + " " + verdict
		acts = append(acts, act)
	}
	return acts, nil
}

func asRefusals(policies []meta.Policy) (refusals []fault.Policy) {
	for _, policy := range policies {
		refusals = append(refusals, fault.Policy(policy))
	}
	return refusals
}

func quoteSentences(policies []fault.Policy) string {
	quoted := make([]string, len(policies))
	for i, policy := range policies {
		quoted[i] = "“" + policy.Sentence + "”"
	}
	return strings.Join(quoted, " and ")
}

// lostEmergencies says, for each institution, which of the roles that its staff hold could no longer
// take emergency access. A policy sees nothing of an emergency but who asks, so this is exact.
func (d *draft) lostEmergencies(future *draft) (warnings []string) {
	lost, kept := map[string][]string{}, map[string]bool{}
	for person := range d.Graph.OwnVertices() {
		if person.Kind != ontology.Staff {
			continue
		}
		for _, position := range d.Positions(graph.Actor{Person: person.ID}) {
			id, role := position.Institution.ID, words.Lower(position.Role.Plural)
			may := func(d *draft) bool {
				return d.consultFor(position.Actor(person.ID), matter{action: "breakGlass", entity: "Emergency", institution: id}) == nil
			}
			if may(future) {
				kept[id] = true
			} else if !slices.Contains(lost[id], role) && may(d) {
				lost[id] = append(lost[id], role)
			}
		}
	}
	for _, id := range slices.Sorted(maps.Keys(lost)) {
		name := d.Graph.Vertex(id).Name
		if slices.Sort(lost[id]); kept[id] {
			warnings = append(warnings, fmt.Sprintf("At %s, %s could no longer take emergency access.", name, words.List(lost[id])))
		} else {
			warnings = append(warnings, fmt.Sprintf("Nobody on the staff of %s could take emergency access any more.", name))
		}
	}
	return warnings
}
