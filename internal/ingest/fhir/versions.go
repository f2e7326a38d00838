package fhir

import (
	"cmp"
	"maps"
	"slices"
)

// newest settles each resource's copies, whatever the order in which they were read.
func (r *reader) newest() []*Resource {
	resources := make([]*Resource, 0, len(r.copies))
	for _, key := range slices.Sorted(maps.Keys(r.copies)) {
		resources = append(resources, r.settleCopies(r.copies[key]))
	}
	return resources
}

func (r *reader) settleCopies(copies []*Resource) *Resource {
	if len(copies) == 1 {
		return copies[0]
	}
	byAge := ageOrder(copies)
	winner := slices.MaxFunc(copies, func(a, b *Resource) int {
		return cmp.Or(byAge(a, b), cmp.Compare(caution(a), caution(b)), cmp.Compare(digest(a), digest(b)), cmp.Compare(a.Server, b.Server))
	})
	merged := *winner
	for _, other := range copies {
		if other == winner {
			continue
		}
		differs := digest(other) != digest(winner)
		switch {
		case differs && other.Server != "" && winner.Server != "" && other.Server != winner.Server,
			winner.Type == Patient && winner.Person().IsNot(other.Person()):
			r.problems.Add(other.Place, "%s is not the same as the one at %s: import each system on its own, with a --source", other.Key(), winner.Place)
		case differs && byAge(other, winner) == 0 && !winner.Deleted:
			r.warnings.Add("Copies of a resource differ, and neither meta.lastUpdated nor meta.versionId says which is newer; one was chosen", other.Place, other.Key())
		}
		// As when the copies are imported one after the other, a label is never taken off.
		merged.Labels = slices.Concat(merged.Labels, other.Labels)
		merged.URNs = slices.Concat(merged.URNs, other.URNs)
	}
	return &merged
}

// ageOrder goes first by what every copy states, then lets a deletion win, and then prefers the
// copy that states more.
func ageOrder(copies []*Resource) func(a, b *Resource) int {
	allDated := !slices.ContainsFunc(copies, func(r *Resource) bool { return r.updated.IsZero() })
	allNumbered := !slices.ContainsFunc(copies, func(r *Resource) bool { return r.version == 0 })
	return func(a, b *Resource) int {
		byDate, byNumber := a.updated.Compare(b.updated), cmp.Compare(a.version, b.version)
		switch {
		case allDated && byDate != 0:
			return byDate
		case allNumbered && byNumber != 0:
			return byNumber
		}
		return cmp.Or(cmp.Compare(count(a.Deleted), count(b.Deleted)), byDate, byNumber)
	}
}

// caution is higher for a copy that gives less access, which is also how resources tend to age.
func caution(r *Resource) int {
	if r.InError {
		return 10
	}
	return count(r.Inactive, !r.Period.Until.IsZero(), slices.Contains([]string{"finished", "cancelled", "inactive", "suspended"}, r.Status))
}

func count(conditions ...bool) (n int) {
	for _, holds := range conditions {
		if holds {
			n++
		}
	}
	return n
}
