package resolvers

import (
	"encoding/base64"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

const defaultPage, maxPage = 100, 10_000

// page has the fields of every generated page type, and so converts to each.
type page[T any] struct {
	Nodes      []T
	TotalCount int
	PageInfo   *generated.PageInfo
}

const cursorPrefix = "after:"

// paginate orders items by a unique key and returns those after a cursor. A cursor holds a key, not
// a position, so a change between two pages neither repeats an item nor skips one.
func paginate[Item, Out any](items []Item, key func(Item) string, translate func(Item) Out, first *int, after *string) (*page[Out], error) {
	size, err := pageSize(first)
	if err != nil {
		return nil, err
	}
	start, err := readCursor(after)
	if err != nil {
		return nil, err
	}
	type keyed struct {
		key  string
		item Item
	}
	var rest []keyed
	// One more than a page is kept, which tells whether there is another. Nothing past it need be sorted.
	trim := func() {
		slices.SortFunc(rest, func(a, b keyed) int { return strings.Compare(a.key, b.key) })
		rest = rest[:min(size+1, len(rest))]
	}
	trimmed := false
	for _, item := range items {
		if k := key(item); k > start && (!trimmed || k < rest[size].key) {
			if rest = append(rest, keyed{k, item}); len(rest) > 2*(size+1) {
				trim()
				trimmed = true
			}
		}
	}
	trim()
	p := &page[Out]{TotalCount: len(items), PageInfo: &generated.PageInfo{HasNextPage: len(rest) > size}}
	rest = rest[:min(size, len(rest))]
	p.Nodes = model.Each(rest, func(k keyed) Out { return translate(k.item) })
	if len(rest) > 0 {
		p.PageInfo.EndCursor = writeCursor(rest[len(rest)-1].key)
	}
	return p, nil
}

func pageSize(first *int) (int, error) {
	switch {
	case first == nil:
		return defaultPage, nil
	case *first < 0:
		return 0, fault.New(fault.Invalid, "first cannot be negative.")
	case *first > maxPage:
		return 0, fault.New(fault.LimitExceeded, "A page holds at most %d items. Ask for the rest with after.", maxPage)
	}
	return *first, nil
}

func writeCursor(key string) *string {
	return new(base64.RawURLEncoding.EncodeToString([]byte(cursorPrefix + key)))
}

var errBadCursor = fault.New(fault.Invalid, "after must be the endCursor of an earlier page.")

func readCursor(cursor *string) (string, error) {
	if model.Value(cursor) == "" {
		return "", nil
	}
	decoded, err := base64.RawURLEncoding.DecodeString(*cursor)
	key, ours := strings.CutPrefix(string(decoded), cursorPrefix)
	if err != nil || !ours {
		return "", errBadCursor
	}
	return key, nil
}

func byID(n *view.Node) string { return n.ID }

func byName(n *view.Node) string { return view.Fold(n.Name) + "\x00" + n.ID }

func newestFirst(at time.Time, id string) string {
	return fmt.Sprintf("%019d%s", math.MaxInt64/2-at.UnixMilli(), id)
}

func newestRecordFirst(n *view.Node) string { return newestFirst(n.Date(), byName(n)) }
