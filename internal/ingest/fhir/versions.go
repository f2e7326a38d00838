package fhir

import (
	"bytes"
	"cmp"
	"maps"
	"slices"
)

// newest settles each resource's copies, whatever the order in which they were read.
func (r *reader) newest() []*Resource {
	r.joinConditional()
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
		return cmp.Or(
			cmp.Compare(count(a.overwrites()), count(b.overwrites())), byAge(a, b), cmp.Compare(caution(a), caution(b)),
			cmp.Compare(digest(a), digest(b)), bytes.Compare(a.JSON, b.JSON), cmp.Compare(a.Server, b.Server),
		)
	})
	merged := *winner
	for _, other := range copies {
		if other == winner {
			continue
		}
		differs := digest(other) != digest(winner)
		switch {
		case other.Subsetted:
			r.warnings.Add(SubsettedIgnored, other.Place, other.Key())
		case differs && other.Server != "" && winner.Server != "" && other.Server != winner.Server,
			winner.Type == Patient && winner.Person().IsNot(other.Person()):
			r.problems.Add(other.Place, "%s is not the same as the one at %s: import each system on its own, with a --source", other.Key(), winner.Place)
		case (differs || !bytes.Equal(other.JSON, winner.JSON)) && byAge(other, winner) == 0 && !winner.Deleted && other.overwrites():
			r.warnings.Add("Copies of a resource differ, and neither meta.lastUpdated nor meta.versionId says which is newer; one was chosen", other.Place, other.Key())
		}
		// As when the copies are imported one after the other, a label is never taken off.
		merged.Labels = slices.Concat(merged.Labels, other.Labels)
		merged.DocumentLabels = slices.Concat(merged.DocumentLabels, other.DocumentLabels)
		merged.URNs = slices.Concat(merged.URNs, other.URNs)
		if merged.Condition == nil && other.Condition != nil && !other.Condition.CreateOnly {
			merged.Condition = other.Condition
		}
		if other.Status == "in-progress" && winner.Status == "finished" && merged.Finished.IsZero() {
			merged.Finished = winner.Updated
		}
	}
	return &merged
}

// SubsettedIgnored is the warning for a partial copy of something that is known in full.
const SubsettedIgnored = "A SUBSETTED copy lacks fields, so it overwrites nothing; export without _summary or _elements"

// overwrites reports whether a copy may take the place of another.
func (r *Resource) overwrites() bool {
	return !r.Subsetted && (r.Condition == nil || !r.Condition.CreateOnly)
}

// ageOrder goes first by what every copy states, then lets a deletion win, and then prefers the
// copy that states more.
func ageOrder(copies []*Resource) func(a, b *Resource) int {
	allDated := !slices.ContainsFunc(copies, func(r *Resource) bool { return r.Updated.IsZero() })
	allNumbered := !slices.ContainsFunc(copies, func(r *Resource) bool { return r.version == 0 })
	return func(a, b *Resource) int {
		byDate, byNumber := a.Updated.Compare(b.Updated), cmp.Compare(a.version, b.version)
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
	return count(r.Inactive, len(r.Modifiers) > 0, r.Died != nil && *r.Died, !r.Period.Until.IsZero(), slices.Contains([]string{"finished", "cancelled", "inactive", "suspended"}, r.Status))
}

func count(conditions ...bool) (n int) {
	for _, holds := range conditions {
		if holds {
			n++
		}
	}
	return n
}
