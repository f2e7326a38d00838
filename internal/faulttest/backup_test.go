//go:build linux

package faulttest

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	gocmp "github.com/google/go-cmp/cmp"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

// contents is all that a site decides and has recorded up to a revision, at one instant.
type contents struct {
	Decisions map[[3]string]string
	Log       []*graph.Change
	Trail     []graph.SealedEntry
	// Documents has those that the write load leaves alone.
	Documents []graph.Document
}

func (p *place) contents(revision, entries uint64, at time.Time) (c contents) {
	p.Helper()
	store := p.open()
	defer func() { p.ok(store.Close()) }()
	var err error
	c.Log, err = store.Changes(p.Context(), 0, revision)
	p.ok(err)
	for _, change := range c.Log {
		change.Documents = nil // A restore adds its own mark to these.
	}
	c.Trail, err = store.Audit(p.Context(), graph.AuditQuery{Limit: int(entries)})
	p.ok(err)
	facts, err := store.Load(p.Context(), revision)
	p.ok(err)
	world := access.World{Ontology: ontology.Shipped(), Now: at}
	world.Graph, err = new(graph.Graph).With(facts...)
	p.ok(err)
	owners := [][2]string{{"credentials", "person:doctor"}, {"notices", "patient"}}
	for record := range world.Graph.Records() {
		owners = append(owners, [2]string{"texts", record.ID})
	}
	for _, owner := range owners {
		documents, err := store.Documents(p.Context(), owner[0], owner[1])
		p.ok(err)
		c.Documents = append(c.Documents, documents...)
	}
	c.Decisions = map[[3]string]string{}
	for person := range world.Graph.Vertices() {
		for record := range world.Graph.Records() {
			for _, action := range world.Ontology.Actions.Names() {
				if who := (graph.Actor{Person: person.ID}); world.Decide(who, action, record).Allowed() {
					c.Decisions[[3]string{person.ID, action, record.ID}] = world.ValidUntil(who, action, record).String()
				}
			}
		}
	}
	return c
}

// moveTo backs up a site, restores it elsewhere and compares the two.
func (p *place) moveTo(other *place, file string) {
	p.Helper()
	var revision, entries uint64
	_, counts, _ := strings.Cut(p.run("backup", file), ": ")
	_, err := fmt.Sscanf(counts, "revision %d, with %d audit", &revision, &entries)
	p.ok(err)
	other.run("restore", file)
	other.run("audit", "verify")
	other.tokens = p.tokens

	now := time.Now()
	want := p.contents(revision, entries, now)
	if diff := gocmp.Diff(want, other.contents(revision, entries, now)); diff != "" || len(want.Decisions) == 0 || len(want.Documents) < 3 || uint64(len(want.Trail)) != entries {
		p.Errorf("the restored site differs:\n%s", diff)
	}
}

func TestABackupMovesASiteBetweenStores(t *testing.T) {
	first, l := onSQLite(t), newLedger()
	second, files := onTheStore(t), t.TempDir()
	s := first.found()
	s.must("doctor", `mutation{changeGraph(input:{records:[{name:"Note",patient:"patient",holder:"h",segment:"notes",text:"Zoë <b>"}]}){records{id}}}`)
	s.must("guest", `mutation{breakGlass(patient:"patient",reason:"\"Quoted\" <é>"){id}}`)
	stop := l.load(s)
	l.awaitProgress(first, 10)
	first.moveTo(second, filepath.Join(files, "under load.gz"))
	stop()

	// The trail has each change of the backup and none after it, and the tokens still work.
	moved := second.serve()
	// The block keeps the guest's emergency out of the way while the ledger expects denials.
	block := moved.must("patient", `mutation{r:createBlock(input:{patient:"patient",blocked:"guest"}){id}}`)
	newLedger().settle(moved)
	moved.must("patient", `mutation{liftBlock(id:%q){id}}`, block.ID)
	if !moved.ask("doctor", `{r:check(input:{record:"a0"}){allowed}}`).Allowed {
		t.Error("the doctor has lost the patient")
	}
	stop = l.load(moved)
	l.awaitProgress(second, 10)
	second.moveTo(onSQLite(t), filepath.Join(files, "back.gz"))
	stop()
	if out, err := second.command("restore", filepath.Join(files, "back.gz")).CombinedOutput(); err == nil || !strings.Contains(string(out), "not empty") {
		t.Errorf("a restore over a site: %v, %s", err, out)
	}
}
