package notify

import (
	"context"
	"fmt"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
)

// maxCalledMembers is the size of the largest group whose members are called by mail or webhook.
// Those of a larger one find the notice in the app.
const maxCalledMembers = 50

// groupKey is the key of the one notice about a grant to a ward, team or institution. So a share costs
// one write however large the group is, and a member's inbox reads only those of running grants.
func groupKey(grant string) string { return "group " + grant }

// eachGroupNotice finds the notices about the grants to the viewer's groups that give the viewer something now.
func eachGroupNotice(ctx context.Context, store graph.Store, v *view.Viewer, found func(id string, event *Event, notice Notice)) error {
	self := v.Graph.Vertex(v.Actor.Person)
	if self == nil {
		return nil
	}
	for _, grant := range v.GrantsTo(self) {
		if grant.Grantee == self.ID {
			continue
		}
		notice := ofGroupGrant(v, grant)
		if notice.Text == "" {
			continue
		}
		event, err := events.Get(ctx, store, groupKey(grant.ID))
		if err != nil {
			return err
		} else if event != nil {
			found(groupKey(grant.ID), event, notice)
		}
	}
	return nil
}

// ofGroupGrant names the records that a grant gives to this member now. It has no text if there are none.
func ofGroupGrant(v *view.Viewer, fact *graph.Grant) Notice {
	if !fact.Revoked.IsZero() || !fact.Holds(v.Now) || !v.IsGrantee(fact, v.Actor) {
		return Notice{}
	}
	grant := v.SeeGrant(fact)
	if grant == nil {
		return Notice{}
	}
	records := slices.DeleteFunc(grant.Records(false), func(record *view.Node) bool {
		return !slices.ContainsFunc(fact.Actions, func(action string) bool { return v.Gives(fact, v.Actor, action, record.Fact()) })
	})
	if len(records) == 0 {
		return Notice{}
	}
	return Notice{Grant: grant, Text: words.Sentence(fmt.Sprintf("%s has shared records of %s with %s, which lets you %s",
		view.Introduce(grant.Grantor(), grant.GrantorPosition()), records[0].Patient().Name, v.Graph.Vertex(fact.Grantee).Name, grant.Terms(records)))}
}

// calledMembers returns the members of a grant's group, or none if there are too many to call.
func calledMembers(world access.World, grant *graph.Grant) (members []string) {
	for _, person := range world.PeopleOf(world.Graph.Vertex(grant.Grantee)) {
		if world.IsGrantee(grant, graph.Actor{Person: person.ID}) {
			if members = append(members, person.ID); len(members) > maxCalledMembers {
				return nil
			}
		}
	}
	return members
}
