package storetest

import (
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

func emptyStore(s *site) {
	s.equal("head", uint64(0), s.head())
	s.equal("facts", 0, len(s.load(0)))
	s.equal("changes", 0, len(s.changes(0, 10)))
	s.equal("document", "", s.document("none"))
}

func everyFieldSurvives(s *site) {
	want := change(1, fullFacts()...)
	fill(reflect.ValueOf(&want.Actor).Elem(), "actor")
	s.ok(s.store.Commit(s.Context(), want))
	s.ok(s.store.Close())

	s.store = s.open()
	s.equal("facts", want.Facts, s.load(1), anyOrder)
	s.equal("changes", []*graph.Change{want}, s.changes(0, 1))
}

func awkwardIDsStayApart(s *site) {
	ids := []string{
		"a", "A", "a ", "1", "01", "1.0", "\u00e9", "e\u0301", "患者", "🏥", "o'brien", `"q"`, "`b`", `back\slash`,
		"%", "_", "a:b", "a/b", "$id", "'); DROP TABLE facts; --", strings.Repeat("x", 512),
	}
	c := change(1)
	for _, id := range ids {
		// A link may share its id with a node.
		c.Facts = append(c.Facts, ward(id, id), &graph.Link{ID: id, Source: id, Relation: "partOf", Target: "a"})
		c.Documents = append(c.Documents, note(id, id, id))
		c.Audit = append(c.Audit, graph.AuditEntry{Patient: id})
	}
	s.ok(s.store.Commit(s.Context(), c))

	s.equal("facts", c.Facts, s.load(1), anyOrder)
	for _, id := range ids {
		owned, err := s.store.Documents(s.Context(), "notes", id)
		s.ok(err)
		s.equal("documents of "+id, []graph.Document{note(id, id, id)}, owned)
		s.equal("audit entries of "+id, 1, len(s.audit(graph.AuditQuery{Patient: id, Limit: 10})))
	}
}

func everyRevisionLoads(s *site) {
	log := []*graph.Change{change(1, ward("a", "first")), change(2, ward("a", "second"), ward("b", "new")), change(3, ward("a", "third"))}
	log[2].At = noon.Add(time.Hour)
	other := s.open()
	for _, c := range log {
		s.ok(other.Commit(s.Context(), c))
		s.equal("head as another process sees it", c.Revision, s.head())
	}
	for at, want := range map[time.Time]uint64{noon.Add(-time.Millisecond): 0, noon: 2, noon.Add(time.Minute): 2, noon.Add(time.Hour): 3} {
		revision, err := s.store.RevisionAt(s.Context(), at)
		s.ok(err)
		s.equal(fmt.Sprint("the revision at ", at), want, revision)
	}
	for revision, want := range map[uint64]graph.Location{0: {Head: 3}, 2: {Head: 3, ID: log[1].ID, At: noon}, 4: {Head: 3}} {
		found, err := s.store.Locate(s.Context(), revision)
		s.ok(err)
		s.equal(fmt.Sprint("the location of revision ", revision), want, found)
	}
	s.equal("revision 0", 0, len(s.load(0)))
	s.equal("revision 1", log[0].Facts, s.load(1), anyOrder)
	s.equal("revision 2", log[1].Facts, s.load(2), anyOrder)
	s.equal("revision 3", []graph.Fact{ward("a", "third"), ward("b", "new")}, s.load(3), anyOrder)
	s.equal("the middle of the log", log[1:2], s.changes(1, 2))
	s.equal("the end of the log", log[1:], s.changes(1, 99))
}

// A store may write many facts at once in the hope that all are new.
func largeChangeMixesOldAndNew(s *site) {
	var old, mixed []graph.Fact
	for i := range 300 {
		if mixed = append(mixed, ward(fmt.Sprint(i), "second")); i%140 == 100 {
			old = append(old, ward(fmt.Sprint(i), "first"))
		}
	}
	s.ok(s.store.Commit(s.Context(), change(1, old...)))
	s.ok(s.store.Commit(s.Context(), change(2, mixed...)))
	s.equal("revision 1", old, s.load(1), anyOrder)
	s.equal("revision 2", mixed, s.load(2), anyOrder)
	s.equal("the change", mixed, s.changes(1, 2)[0].Facts)
}

func (s *site) expectRefusal(c *graph.Change) error {
	c.Documents, c.Audit = []graph.Document{note("k", "o", "text")}, []graph.AuditEntry{{Act: "refused"}}
	err := s.store.Commit(s.Context(), c)
	s.equal("head", uint64(1), s.head())
	s.equal("facts", []graph.Fact{ward("a", "kept")}, s.load(9))
	s.equal("document", "", s.document("k"))
	s.equal("audit entries", 0, len(s.audit(graph.AuditQuery{Limit: 10})))
	return err
}

func staleCommitWritesNothing(s *site) {
	s.ok(s.store.Commit(s.Context(), change(1, ward("a", "kept"))))
	for _, revision := range []uint64{0, 1, 3} {
		if err := s.expectRefusal(change(revision, ward("a", "lost"))); !errors.Is(err, graph.ErrConflict) {
			s.Errorf("revision %d: got %v, want ErrConflict", revision, err)
		}
	}
}

func failedCommitWritesNothing(s *site) {
	s.ok(s.store.Commit(s.Context(), change(1, ward("a", "kept"))))
	unwritable := &graph.Node{ID: "b", Born: time.Date(10_000, 1, 1, 0, 0, 0, 0, time.UTC)}
	if s.expectRefusal(change(2, ward("a", "lost"), unwritable)) == nil {
		s.Error("a fact that cannot be written was acknowledged")
	}
}

func racingWritersFormOneLog(s *site) {
	const writers, each = 4, 10
	var done sync.WaitGroup
	for writer := range writers {
		store := s.open()
		done.Go(func() {
			for written := 0; written < each; {
				head, err := store.Head(s.Context())
				if err == nil {
					c := change(head+1, ward(fmt.Sprint(writer, "/", written), "own"), ward("counter", fmt.Sprint(head+1)))
					c.Audit = []graph.AuditEntry{{Revision: head + 1}}
					err = store.Commit(s.Context(), c)
				}
				if err == nil {
					written++
					err = store.AppendAudit(s.Context(), []graph.AuditEntry{{Act: "check"}})
				}
				if err != nil && !errors.Is(err, graph.ErrConflict) {
					s.Error(err)
					return
				}
			}
		})
	}
	done.Wait()
	s.equal("head", uint64(writers*each), s.head())
	s.equal("facts", writers*each+1, len(s.load(s.head())))
	s.equal("audit entries", 2*writers*each, len(s.audit(graph.AuditQuery{Limit: 1000})))
}

func readersSeeWholeChanges(s *site) {
	const revisions, size = 25, 60
	writer := s.open()
	var done sync.WaitGroup
	defer done.Wait()
	done.Go(func() {
		for revision := uint64(1); revision <= revisions; revision++ {
			c := change(revision)
			for i := range size {
				c.Facts, c.Audit = append(c.Facts, ward(fmt.Sprint(i), fmt.Sprint(revision))), append(c.Audit, graph.AuditEntry{})
			}
			if err := writer.Commit(s.Context(), c); err != nil {
				s.Error(err)
				return
			}
		}
	})
	for seen := uint64(0); seen < revisions && !s.Failed(); {
		head := s.head()
		for _, c := range s.changes(seen, head) {
			s.equal("facts of a change", size, len(c.Facts))
		}
		if seen = head; head > 0 {
			current := slices.DeleteFunc(s.load(head), func(f graph.Fact) bool { return f.(*graph.Node).Name != fmt.Sprint(head) })
			s.equal("facts of a revision", size, len(current))
		}
		s.equal("audit entries beyond whole changes", 0, len(s.audit(graph.AuditQuery{Limit: 10_000}))%size)
	}
}

func aKeyIsClaimedOnce(s *site) {
	stores, end := []graph.Store{s.store, s.open()}, noon.Add(time.Minute)
	won, failures := make([][]string, 8), make([]error, 8)
	var racing sync.WaitGroup
	for i := range won {
		racing.Go(func() {
			won[i], failures[i] = stores[i%2].Claim(s.Context(), []string{"a", "A", fmt.Sprint(i)}, noon, end)
		})
	}
	racing.Wait()
	s.ok(errors.Join(failures...))
	s.equal("the keys that were won", strings.Fields("0 1 2 3 4 5 6 7 A a"), slices.Sorted(slices.Values(slices.Concat(won...))))
	for wait, want := range []int{0, 1} {
		again, err := s.open().Claim(s.Context(), []string{"a"}, end.Add(time.Duration(wait-1)*time.Millisecond), end.Add(time.Hour))
		s.ok(err)
		s.equal("claims won just before the end, and at it", want, len(again))
	}
	s.equal("head", uint64(0), s.head())
}

func aMarkOnlyRises(s *site) {
	keeper, keeps := s.open().(graph.MarkKeeper)
	if !keeps {
		s.Skip("this store is no graph.MarkKeeper")
	}
	first, later, corrected := graph.Mark{At: noon}, graph.Mark{At: noon.Add(time.Millisecond)}, graph.Mark{Era: 7, At: noon.Add(-time.Hour)}
	for _, step := range [][2]graph.Mark{{first, first}, {later, later}, {first, later}, {corrected, corrected}, {later, corrected}} {
		s.ok(keeper.RaiseMark(s.Context(), step[0]))
		found, err := s.store.Locate(s.Context(), 0)
		s.ok(err)
		s.equal(fmt.Sprint("the location after ", step[0]), graph.Location{Mark: step[1]}, found)
	}
}

func restoredTrailGoesOn(s *site) {
	// Another release may have spelled the JSON differently, and the hash covers the bytes.
	first := graph.SealedEntry{Number: 1, Patient: "p", Body: []byte(`{ "patient": "p", "gone": "\u00e9" }`)}
	first.Hash = graph.SealedEntry{}.NextHash(first.Body)
	s.ok(s.store.RestoreAudit(s.Context(), []graph.SealedEntry{first}))
	s.ok(s.store.AppendAudit(s.Context(), []graph.AuditEntry{{Act: "next"}}))
	entries := s.audit(graph.AuditQuery{Limit: 9})
	s.equal("entries", 2, len(entries))
	s.equal("the restored entry", first, entries[0])
}

func documentsHaveNoHistory(s *site) {
	first, second := change(1), change(2)
	first.Documents = []graph.Document{note("b", "ann", "secret"), note("a", "ann", "gone"), note("c", "bob", "moves")}
	second.Documents = []graph.Document{note("b", "ann", "new"), {Collection: "notes", Key: "a"}, note("c", "ann", "moved")}
	s.ok(s.store.Commit(s.Context(), first))
	s.ok(s.store.Commit(s.Context(), second))

	owned, err := s.store.Documents(s.Context(), "notes", "ann")
	s.ok(err)
	s.equal("documents", []graph.Document{note("b", "ann", "new"), note("c", "ann", "moved")}, owned)
	s.equal("a replaced document", `"new"`, s.document("b"))
	s.equal("a deleted document", "", s.document("a"))
	s.equal("the log", graph.Document{Collection: "notes", Key: "b", Owner: "ann"}, s.changes(0, 1)[0].Documents[0])
}

func auditTrailPages(s *site) {
	s.ok(s.store.AppendAudit(s.Context(), []graph.AuditEntry{{Patient: "p"}, {Patient: "q"}, {Patient: "p"}, {}, {Patient: "p"}}))
	for query, want := range map[graph.AuditQuery][]uint64{
		{Limit: 2}:                          {1, 2},
		{Limit: 9, Beyond: 3}:               {4, 5},
		{Limit: 2, NewestFirst: true}:       {5, 4},
		{Limit: 9, Patient: "p", Beyond: 1}: {3, 5},
		{Limit: 9, Patient: "p", Beyond: 5, NewestFirst: true}: {3, 1},
	} {
		var got []uint64
		for _, entry := range s.audit(query) {
			got = append(got, entry.Number)
		}
		s.equal(fmt.Sprintf("%+v", query), want, got)
	}
}

// fullFacts returns one fact of each sort with every field set, so that a new field is covered unasked.
func fullFacts() []graph.Fact {
	facts := []graph.Fact{
		&graph.Node{}, &graph.Record{}, &graph.Link{}, &graph.Grant{}, &graph.Block{}, &graph.Emergency{},
		&graph.Pass{}, &graph.Case{}, &graph.Rules{}, &graph.PolicySet{}, &graph.Vocabulary{}, &graph.Collaboration{},
	}
	for _, fact := range facts {
		fill(reflect.ValueOf(fact).Elem(), fact.Sort())
	}
	return facts
}

func fill(v reflect.Value, path string) {
	switch {
	case v.Type() == reflect.TypeFor[time.Time]():
		v.Set(reflect.ValueOf(noon.Add(time.Duration(len(path)) * time.Hour)))
	case v.Kind() == reflect.Struct:
		for i := range v.NumField() {
			fill(v.Field(i), path+"."+v.Type().Field(i).Name)
		}
	case v.Kind() == reflect.Pointer:
		v.Set(reflect.New(v.Type().Elem()))
		fill(v.Elem(), path)
	case v.Kind() == reflect.Slice:
		v.Set(reflect.MakeSlice(v.Type(), 2, 2))
		fill(v.Index(0), path+".z")
		fill(v.Index(1), path+".a")
	case v.Kind() == reflect.Map:
		key, value := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
		fill(key, path+".key")
		fill(value, path+".value")
		v.Set(reflect.MakeMap(v.Type()))
		v.SetMapIndex(key, value)
	case v.Kind() == reflect.Bool:
		v.SetBool(true)
	case v.CanUint():
		v.SetUint(uint64(len(path)))
	case v.CanInt():
		v.SetInt(int64(len(path)))
	default:
		v.SetString(path)
	}
}
