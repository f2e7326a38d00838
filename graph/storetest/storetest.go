// Package storetest checks an implementation of graph.Store against its contract.
package storetest

import (
	"bytes"
	"crypto/rand"
	"encoding/json"
	"maps"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/wardmesh/wardmesh/graph"
)

// Run runs the suite. For each test, prepare makes an empty site and returns a function that opens
// it as another process would. The suite closes what it opens.
func Run(t *testing.T, prepare func(t *testing.T) (open func() (graph.Store, error))) {
	for name, test := range map[string]func(*site){
		"an empty store":                   emptyStore,
		"every field survives a reopening": everyFieldSurvives,
		"awkward ids stay apart":           awkwardIDsStayApart,
		"every revision can be loaded":     everyRevisionLoads,
		"a stale commit writes nothing":    staleCommitWritesNothing,
		"a failed commit writes nothing":   failedCommitWritesNothing,
		"racing writers form one log":      racingWritersFormOneLog,
		"documents have no history":        documentsHaveNoHistory,
		"a reader sees only whole changes": readersSeeWholeChanges,
		"a restored trail goes on":         restoredTrailGoesOn,
		"the audit trail can be paged":     auditTrailPages,
		"a key is claimed once":            aKeyIsClaimedOnce,
		"a mark only rises":                aMarkOnlyRises,
		"a large change mixes old and new": largeChangeMixesOldAndNew,
	} {
		t.Run(name, func(t *testing.T) {
			s := &site{T: t, opener: prepare(t)}
			s.store = s.open()
			test(s)
			s.checkIntegrity()
		})
	}
}

type site struct {
	*testing.T
	opener func() (graph.Store, error)
	store  graph.Store
}

var noon = time.Date(2031, 3, 3, 12, 0, 0, 123e6, time.UTC)

func (s *site) ok(err error) {
	s.Helper()
	if err != nil {
		s.Fatal(err)
	}
}

func (s *site) equal(what string, want, got any, options ...cmp.Option) {
	s.Helper()
	if diff := cmp.Diff(want, got, append(options, cmpopts.EquateEmpty())...); diff != "" {
		s.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

var anyOrder = cmpopts.SortSlices(func(a, b graph.Fact) bool {
	return slices.Compare([]string{a.Sort(), a.Key()}, []string{b.Sort(), b.Key()}) < 0
})

func (s *site) open() graph.Store {
	store, err := s.opener()
	s.ok(err)
	s.Cleanup(func() { _ = store.Close() })
	return store
}

func (s *site) head() uint64 {
	head, err := s.store.Head(s.Context())
	s.ok(err)
	return head
}

func (s *site) load(revision uint64) []graph.Fact {
	facts, err := s.store.Load(s.Context(), revision)
	s.ok(err)
	return facts
}

func (s *site) changes(after, upTo uint64) []*graph.Change {
	changes, err := s.store.Changes(s.Context(), after, upTo)
	s.ok(err)
	return changes
}

func (s *site) document(key string) string {
	document, err := s.store.Document(s.Context(), "notes", key)
	if s.ok(err); document == nil {
		return ""
	}
	return string(document.Body)
}

func (s *site) audit(query graph.AuditQuery) []graph.SealedEntry {
	entries, err := s.store.Audit(s.Context(), query)
	s.ok(err)
	return entries
}

func change(revision uint64, facts ...graph.Fact) *graph.Change {
	return &graph.Change{Revision: revision, ID: rand.Text(), At: noon, Facts: facts}
}

func ward(id, name string) *graph.Node { return &graph.Node{ID: id, Kind: "Ward", Name: name} }

func note(key, owner, text string) graph.Document {
	body, _ := json.Marshal(text)
	return graph.Document{Collection: "notes", Key: key, Owner: owner, Body: body}
}

// checkIntegrity holds after every test: the log adds up to the present, and the chain is whole.
func (s *site) checkIntegrity() {
	replayed := map[[2]string]graph.Fact{}
	for _, c := range s.changes(0, s.head()) {
		for _, fact := range c.Facts {
			replayed[[2]string{fact.Sort(), fact.Key()}] = fact
		}
	}
	s.equal("the present against the replayed log", slices.Collect(maps.Values(replayed)), s.load(s.head()), anyOrder)

	var last graph.SealedEntry
	for _, entry := range s.audit(graph.AuditQuery{Limit: 10_000}) {
		if entry.Number != last.Number+1 || !bytes.Equal(entry.Hash, last.NextHash(entry.Body)) {
			s.Fatalf("the audit chain breaks after entry %d", last.Number)
		}
		last = entry
	}
}
