package access

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
)

// A share is a grant together with its extensions. Each is decided on by itself, but to the people
// who make, see and revoke them they are one thing with one end.

// FirstOfShare returns the grant that a share began with, given any of its grants.
func (w World) FirstOfShare(grant *graph.Grant) *graph.Grant {
	// Each extension ends later than the grant that it continues, so even a damaged store cannot make this go round.
	for earlier := w.Graph.Grant(grant.Extends); earlier != nil && earlier.Until.Before(grant.Until); earlier = w.Graph.Grant(grant.Extends) {
		grant = earlier
	}
	return grant
}

// GrantsOfShare returns all the grants of a share in the order of their start, given any of them.
func (w World) GrantsOfShare(grant *graph.Grant) []*graph.Grant {
	extensions := map[string][]*graph.Grant{}
	for _, other := range w.Graph.Vertex(grant.Patient).Grants {
		if other.Extends != "" {
			extensions[other.Extends] = append(extensions[other.Extends], other)
		}
	}
	grants := []*graph.Grant{w.FirstOfShare(grant)}
	for i := 0; i < len(grants); i++ {
		grants = append(grants, extensions[grants[i].ID]...)
		delete(extensions, grants[i].ID)
	}
	if !slices.ContainsFunc(grants, func(listed *graph.Grant) bool { return listed.ID == grant.ID }) {
		grants = append(grants, grant)
	}
	slices.SortFunc(grants, func(a, b *graph.Grant) int {
		return cmp.Or(a.From.Compare(b.From), a.Until.Compare(b.Until), a.Made.Compare(b.Made), cmp.Compare(a.ID, b.ID))
	})
	return grants
}

// GoesOnAfter reports whether an extension that needs no further answer carries a grant's share past that grant's end.
func (w World) GoesOnAfter(grant *graph.Grant) bool {
	return slices.ContainsFunc(w.GrantsOfShare(grant), func(other *graph.Grant) bool {
		return other.Until.After(grant.Until) &&
			slices.ContainsFunc(w.Items(other), func(item graph.Item) bool { return w.StateOf(other, item) <= Scheduled })
	})
}
