package demo_test

import (
	"path/filepath"
	"reflect"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/demo"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/workload"
)

func ok(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// oneSentence returns the workload's rule, and which part of it decided.
func oneSentence(region *workload.Region) func(workload.Check) (bool, string) {
	blocked, until := map[workload.Block]bool{}, map[[2]string]time.Time{}
	for _, block := range region.Blocks {
		blocked[block] = true
	}
	for _, grant := range region.Grants {
		until[[2]string{grant.Staff, grant.Record}] = grant.Until
	}
	return func(c workload.Check) (bool, string) {
		patient := region.PatientOf(workload.Index(c.Record))
		switch end, granted := until[[2]string{c.Staff, c.Record}]; {
		case blocked[workload.Block{Patient: patient.ID, Staff: c.Staff}]:
			return false, "block"
		case region.Staff[workload.Index(c.Staff)].Ward == patient.Ward:
			return true, "ward"
		case patient.Physician == c.Staff:
			return true, "physician"
		case granted && end.After(region.Now):
			return true, "grant"
		case granted:
			return false, "expiry"
		}
		return false, "nothing"
	}
}

func TestAFilledRegion(t *testing.T) {
	ctx, now := t.Context(), time.Now()
	region := workload.New(1, 7, now)
	if !reflect.DeepEqual(region, workload.New(1, 7, now)) || reflect.DeepEqual(region, workload.New(1, 8, now)) {
		t.Fatal("the seed alone should decide the region")
	}
	store, err := sqlite.Open(ctx, filepath.Join(t.TempDir(), "site.db"))
	ok(t, err)
	defer func() { ok(t, store.Close()) }()
	filling, err := site.Load(ctx, store, func() time.Time { return now.Add(-demo.RegionAge) })
	ok(t, err)
	ok(t, demo.Fill(ctx, sharing.New(filling), region))
	restarted, err := site.Load(ctx, store, time.Now)
	ok(t, err)
	state, err := restarted.Current(ctx)
	ok(t, err)

	t.Run("decides as the workload says", func(t *testing.T) {
		const count = 20_000
		reference, causes, allowed := oneSentence(region), map[string]int{}, 0
		for _, check := range region.Checks(count, 1) {
			want, cause := reference(check)
			if d, _ := state.Check(graph.Actor{Person: check.Staff}, access.Read, check.Record); d.Allowed() != want {
				t.Fatalf("%v is not %t, by its %s", check, want, cause)
			}
			if causes[cause]++; want {
				allowed++
			}
		}
		if len(causes) != 6 || allowed < count*45/100 || allowed > count*55/100 {
			t.Errorf("%d of %d were allowed, by %v", allowed, count, causes)
		}
	})

	t.Run("has an audit entry for each act", func(t *testing.T) {
		trail, err := audit.Verify(ctx, store)
		ok(t, err)
		// The import has one for each patient, and one for the rest.
		if want := len(region.Patients) + 1 + 2*len(region.Grants) + len(region.Blocks); trail.Entries != uint64(want) {
			t.Errorf("the trail has %d entries, want %d", trail.Entries, want)
		}
	})

	t.Run("takes none of several acts if one is refused", func(t *testing.T) {
		patient, nurse := region.Patients[0], region.Staff[len(region.Staff)-1].ID
		share := sharing.Proposal{Grantee: nurse, Records: []string{region.Records[0].ID}, Actions: []string{access.Read}, Purpose: "TREAT"}
		err := sharing.New(restarted).Together(ctx, func(service *sharing.Service) error {
			share.Until = now.Add(time.Hour)
			_, err := service.CreateGrant(ctx, graph.Actor{Person: patient.Physician}, share)
			ok(t, err)
			// The policies' yes to the first must not stand for this one.
			share.Until = now.Add(31 * 24 * time.Hour)
			_, err = service.CreateGrant(ctx, graph.Actor{Person: patient.Physician}, share)
			return err
		})
		if head, _ := store.Head(ctx); !fault.Is(err, fault.PolicyRefused) || head != state.Revision() {
			t.Errorf("got %v at revision %d, want a refusal at %d", err, head, state.Revision())
		}
	})
}
