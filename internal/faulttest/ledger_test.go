//go:build linux

package faulttest

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/site"
)

// ledger is what the clients of a write load were told.
type ledger struct {
	sync.Mutex
	granted, revoked []string
	// batches has each three-part change that was sent, and whether it was acknowledged.
	batches map[string]bool

	acknowledged, failed atomic.Int64
}

// load writes from every lane until the returned function is called.
func (l *ledger) load(s *server) (stop func()) {
	var stopping atomic.Bool
	var workers sync.WaitGroup
	for lane := range lanes {
		workers.Go(func() {
			for !stopping.Load() {
				if !l.round(s, lane) {
					l.failed.Add(1)
					time.Sleep(10 * time.Millisecond)
				}
			}
		})
	}
	return func() {
		stopping.Store(true)
		workers.Wait()
	}
}

func (l *ledger) round(s *server, lane int) bool {
	acknowledged := func(r reply, note func()) bool {
		if r.code != "" && r.code != "LOST" && r.code != "UNAVAILABLE" {
			s.Errorf("a fault was answered with %s: %s", r.code, r.message)
		}
		if r.code == "" {
			l.Lock()
			defer l.Unlock()
			l.acknowledged.Add(1)
			note()
		}
		return r.code == ""
	}
	batch := site.NewID()
	l.Lock()
	l.batches[batch] = false
	l.Unlock()
	drawn := s.ask("operator", `mutation{changeGraph(input:{nodes:[{id:"%s-ward",kind:WARD,name:"W"},{id:"%[1]s-team",kind:TEAM,name:"T"}],
		links:[{source:"%[1]s-team",relation:"partOf",target:"%[1]s-ward"}]}){links{id}}}`, batch)
	if !acknowledged(drawn, func() { l.batches[batch] = true }) {
		return false
	}
	grant := s.grant("patient", lane)
	return acknowledged(grant, func() { l.granted = append(l.granted, grant.ID) }) &&
		acknowledged(s.revoke(grant.ID), func() { l.revoked = append(l.revoked, grant.ID) })
}

func (l *ledger) awaitProgress(p *place, changes int64) {
	p.Helper()
	goal := l.acknowledged.Load() + changes
	p.eventually("changes are acknowledged", func() bool { return l.acknowledged.Load() >= goal })
}

// settle holds the store against the ledger: nothing acknowledged is lost, nothing is half
// applied, nothing revoked is back, and the audit trail is whole and has every change.
func (l *ledger) settle(s *server) {
	s.Helper()
	store := s.open()
	defer func() { s.ok(store.Close()) }()
	loaded, err := site.Load(s.Context(), store, time.Now)
	s.ok(err)
	state, err := loaded.Current(s.Context())
	s.ok(err)
	g := state.Graph

	for batch, acknowledged := range l.batches {
		ward, team := g.Vertex(batch+"-ward"), g.Vertex(batch+"-team")
		whole := ward != nil && team != nil && len(team.Out("partOf")) == 1
		if !whole && (acknowledged || ward != nil || team != nil) {
			s.Errorf("the batch %s, acknowledged %v, is not whole", batch, acknowledged)
		}
	}
	for _, id := range l.granted {
		if grant := g.Grant(id); grant == nil || len(grant.Items) != 2 || slices.Contains(l.revoked, id) && grant.Revoked.IsZero() {
			s.Errorf("the grant %s is lost, or back: %+v", id, grant)
		}
	}
	l.settleTrail(s, store, g)

	// The server must agree, and a grant whose revocation was cut off must not hide a wrong allow later.
	for grant := range g.Grants() {
		if grant.Revoked.IsZero() {
			s.must("patient", `mutation{revokeGrant(id:%q){id}}`, grant.ID)
			l.granted, l.revoked = append(l.granted, grant.ID), append(l.revoked, grant.ID)
		}
	}
	for lane := range lanes {
		if r := s.check(lane); !r.denied() {
			s.Errorf("lane %d: got %+v, want a denial", lane, r)
		}
	}
}

func (l *ledger) settleTrail(s *server, store graph.Store, g *graph.Graph) {
	s.Helper()
	_, err := audit.Verify(s.Context(), store)
	s.ok(err)
	want := map[[2]string]int{}
	for grant := range g.Grants() {
		if want[[2]string{"createGrant", grant.ID}] = 1; !grant.Revoked.IsZero() {
			want[[2]string{"revokeGrant", grant.ID}] = 1
		}
	}
	got := map[[2]string]int{}
	for sealed, err := range audit.Scan(s.Context(), store, graph.AuditQuery{Patient: "patient"}) {
		var entry graph.AuditEntry
		if s.ok(errors.Join(err, json.Unmarshal(sealed.Body, &entry))); strings.HasSuffix(entry.Act, "Grant") && !entry.Refused {
			got[[2]string{entry.Act, entry.Objects[0]}]++
		}
	}
	if !maps.Equal(want, got) {
		s.Errorf("the trail has %d acts on grants where the graph has %d, or has one twice", len(got), len(want))
	}
}

func newLedger() *ledger { return &ledger{batches: map[string]bool{}} }
