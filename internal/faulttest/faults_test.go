//go:build linux

package faulttest

import (
	"bytes"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/unix"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/neo4jtest"
)

func TestKillingTheServerLosesNothing(t *testing.T) {
	p, l, random := onTheStore(t), newLedger(), rand.New(rand.NewPCG(*seed, 0))
	s := p.found()
	for range *kills {
		stop := l.load(s)
		l.awaitProgress(p, 1+random.Int64N(12))
		time.Sleep(time.Duration(random.Int64N(int64(20 * time.Millisecond))))
		s.kill()
		stop()
		s = p.serve()
		l.settle(s)
	}
	t.Logf("%d kills, %d changes acknowledged", *kills, l.acknowledged.Load())
}

func TestRestartingNeo4jLosesNothing(t *testing.T) {
	p, l := onOwnNeo4j(t), newLedger()
	s := p.found()
	stop := l.load(s)
	l.awaitProgress(p, 20)
	p.neo4j.Kill()
	p.eventually("checks are refused", func() bool { return s.check(0).code == "UNAVAILABLE" })
	p.ok(p.neo4j.Start())
	l.awaitProgress(p, 20)
	stop()
	s.recovers()
	l.settle(s)
}

// limitFiles makes every write beyond an offset fail in a process, as on a full disk.
func limitFiles(pid int, size uint64) error {
	return unix.Prlimit(pid, unix.RLIMIT_FSIZE, &unix.Rlimit{Cur: size, Max: unix.RLIM_INFINITY}, nil)
}

func TestAFullDiskLosesNothing(t *testing.T) {
	on := onSQLite
	if neo4jtest.Wanted() {
		on = onOwnNeo4j
	}
	p, l := on(t), newLedger()
	s := p.found()
	writer := s.process.Process.Pid
	if p.neo4j != nil {
		writer = p.neo4j.PID()
	}
	stop := l.load(s)
	l.awaitProgress(p, 10)
	p.ok(limitFiles(writer, 4096))
	p.eventually("changes fail", func() bool { return l.failed.Load() >= lanes })
	stop()
	if r := s.grant("patient", 0); r.code != "UNAVAILABLE" {
		t.Errorf("a change on a full disk was answered with %+v", r)
	}

	// Neo4j takes no more writes until it is restarted. The Wardmesh server needs no restart.
	if p.ok(limitFiles(writer, unix.RLIM_INFINITY)); p.neo4j != nil {
		p.neo4j.Kill()
		p.ok(p.neo4j.Start())
	}
	s.recovers()
	l.settle(s)
}

func TestAConnectionCutDuringCommitIsSettled(t *testing.T) {
	p, l := onNeo4j(t), newLedger()
	wire := p.throughProxy()
	s := p.found()
	for _, delivered := range []bool{true, false} {
		before := wire.cuts.Load()
		wire.cutCommits(delivered, 3)
		for lane := range lanes {
			if !l.round(s, lane) {
				t.Errorf("a change failed though its outcome could be looked up (commit delivered: %v)", delivered)
			}
			s.check(lane)
		}
		if wire.cuts.Load() == before {
			t.Error("no commit was cut")
		}
	}
	checksRecorded := func(want int) {
		t.Helper()
		store, got := p.open(), 0
		defer func() { p.ok(store.Close()) }()
		p.eventually("the checks are in the trail", func() bool {
			entries, err := store.Audit(t.Context(), graph.AuditQuery{Patient: "patient", Limit: 1000})
			p.ok(err)
			got = len(slices.DeleteFunc(entries, func(e graph.SealedEntry) bool { return !bytes.Contains(e.Body, []byte(`"act":"check"`)) }))
			return got >= want
		})
		if got != want {
			t.Errorf("%d checks are in the trail, but %d were made", got, want)
		}
	}
	checksRecorded(2 * lanes)
	wire.cutCommits(true, 1) // The next thing to be written is that check's audit batch.
	s.check(0)
	checksRecorded(2*lanes + 1)
	wire.cutCommits(true, 0)
	l.settle(s)
	checksRecorded(3*lanes + 1)

	// Here the commit arrives, and then Neo4j is out of reach for longer than the server looks.
	wire.cutAndStayDown()
	if r := s.grant("patient", 0); r.code != "UNAVAILABLE" || !strings.Contains(r.message, "may or may not") {
		t.Errorf("got %+v, want to hear that the outcome is unknown", r)
	}
	wire.setDown(false)
	s.recovers()
	if !s.check(0).Allowed {
		t.Error("the server has missed its own commit")
	}
}

func TestOnlyAServerThatMayBeStaleAnswersWithoutTheStore(t *testing.T) {
	const staleness = 10 * time.Second
	p := onNeo4j(t)
	direct := p.found()
	wire := p.throughProxy()
	strict, lenient := p.serve(), p.serve("--max-staleness", staleness.String())
	id := direct.grant("patient", 0).ID
	for _, s := range []*server{strict, lenient} {
		if r := s.check(0); !r.Allowed || r.stale {
			t.Fatalf("got %+v", r)
		}
	}

	wire.setDown(true)
	lost := time.Now()
	direct.revoke(id)
	if r := strict.check(0); r.code != "UNAVAILABLE" {
		t.Errorf("without the store: got %+v", r)
	}
	if r := lenient.check(0); !r.Allowed || !r.stale {
		t.Errorf("within the staleness: got %+v", r)
	}
	for _, other := range []string{`{accessibleRecords{totalCount}}`, `{check(input:{record:"a0"}){allowed} ...{me{now}}}`, `mutation{markNoticesRead}`} {
		if r := lenient.ask("guest", "%s", other); r.code != "UNAVAILABLE" {
			t.Errorf("%s: got %+v", other, r)
		}
	}
	time.Sleep(time.Until(lost.Add(staleness))) // The bound is on the real clock of a real process.
	if r := lenient.check(0); r.code != "UNAVAILABLE" {
		t.Errorf("past the staleness: got %+v", r)
	}

	wire.setDown(false)
	for _, s := range []*server{strict, lenient} {
		if s.recovers(); !s.check(0).denied() {
			t.Error("a revoked grant holds after the store is back")
		}
	}
	p.eventually("the stale check is in the trail", func() bool { return strings.Contains(p.run("audit", "export"), "Without the store since") })
}
