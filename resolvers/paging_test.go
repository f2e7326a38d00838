package resolvers

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestPagesAddUpToTheSortedList(t *testing.T) {
	same := func(key string) string { return key }
	rapid.Check(t, func(t *rapid.T) {
		items := rapid.SliceOfNDistinct(rapid.StringMatching("[a-z]{1,3}"), 0, 200, same).Draw(t, "items")
		size := rapid.IntRange(1, 12).Draw(t, "size")
		var got []string
		for after, more := new(""), true; more; {
			p, err := paginate(items, same, same, &size, after)
			if err != nil || p.TotalCount != len(items) || p.PageInfo.HasNextPage && len(p.Nodes) != size {
				t.Fatalf("got %+v, %v", p, err)
			}
			got, after, more = append(got, p.Nodes...), p.PageInfo.EndCursor, p.PageInfo.HasNextPage
		}
		if !slices.Equal(got, slices.Sorted(slices.Values(items))) {
			t.Fatalf("the pages have %q", got)
		}
	})
}
