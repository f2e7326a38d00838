package engine_test

import (
	"io"
	"net/http"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/bench/engine"
	"github.com/wardmesh/wardmesh/bench/engine/cedar"
	"github.com/wardmesh/wardmesh/bench/engine/openfga"
	"github.com/wardmesh/wardmesh/bench/engine/plain"
	"github.com/wardmesh/wardmesh/bench/engine/spicedb"
	"github.com/wardmesh/wardmesh/internal/workload"
)

func TestPeersAgreeWithPlainMaps(t *testing.T) {
	region := workload.New(1, 1, time.Now())
	reference, edges := load(t, plain.Open, region), edgeCases(region)
	allowed := func(check workload.Check) bool {
		allowed, _ := reference.Check(t.Context(), check.Staff, check.Record)
		return allowed
	}
	for i, check := range edges {
		if allowed(check) != (i == len(edges)-1) {
			t.Fatalf("of the edge cases only the live grant should be allowed, but %v is not so", check)
		}
	}
	for name, open := range map[string]engine.Open{"cedar": cedar.Open, "openfga": openfga.Open, "spicedb": spicedb.Open} {
		t.Run(name, func(t *testing.T) {
			peer := load(t, open, region)
			server, serves := peer.(engine.Server)
			if serves == (name == "cedar") {
				t.Fatalf("serves HTTP: %v", serves)
			}
			for _, check := range slices.Concat(edges, region.Checks(300, 2)) {
				want := allowed(check)
				if got, err := peer.Check(t.Context(), check.Staff, check.Record); err != nil || got != want {
					t.Fatalf("Check(%v) = %v, %v; want %v", check, got, err, want)
				}
				if serves && post(t, server.Endpoint(), check) != want {
					t.Fatalf("over HTTP, %v is not %v", check, want)
				}
			}
			for _, check := range edges {
				sameList(t, "records of "+check.Staff, peer, reference, func(e engine.Engine) ([]string, error) { return e.Records(t.Context(), check.Staff) })
				sameList(t, "readers of "+check.Record, peer, reference, func(e engine.Engine) ([]string, error) { return e.Readers(t.Context(), check.Record) })
			}
		})
	}
}

// edgeCases returns a blocked ward mate, physician and live grantee, an expired grant and a live one.
func edgeCases(region *workload.Region) (checks []workload.Check) {
	for _, block := range region.Blocks[:2] {
		record := slices.IndexFunc(region.Records, func(r workload.Record) bool { return r.Patient == block.Patient })
		checks = append(checks, workload.Check{Staff: block.Staff, Record: region.Records[record].ID})
	}
	for _, want := range []struct{ live, blocked bool }{{true, true}, {false, false}, {true, false}} {
		grant := region.Grants[slices.IndexFunc(region.Grants, func(g workload.Grant) bool {
			patient := region.PatientOf(workload.Index(g.Record))
			blocked := slices.ContainsFunc(region.Blocks, func(b workload.Block) bool { return b.Patient == patient.ID && b.Staff == g.Staff })
			return g.Until.After(region.Now) == want.live && blocked == want.blocked && region.Staff[workload.Index(g.Staff)].Ward != patient.Ward
		})]
		checks = append(checks, workload.Check{Staff: grant.Staff, Record: grant.Record})
	}
	return checks
}

func load(t *testing.T, open engine.Open, region *workload.Region) engine.Engine {
	t.Helper()
	// Not t.TempDir, whose path is long for a socket and may be closed to the postgres user.
	folder, err := os.MkdirTemp("", "engine")
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { _ = os.RemoveAll(folder) })
	opened, err := open(t.Context(), folder)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		if err := opened.Close(); err != nil {
			t.Error(err)
		}
	})
	if err := opened.Load(t.Context(), region); err != nil {
		t.Fatal(err)
	}
	return opened
}

func post(t *testing.T, endpoint engine.Endpoint, check workload.Check) bool {
	t.Helper()
	body := strings.NewReplacer("{staff}", check.Staff, "{record}", check.Record, "{now}", time.Now().Format(time.RFC3339)).Replace(endpoint.Body)
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, endpoint.URL, strings.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	request.Header.Set("Content-Type", "application/json")
	request.Header.Set("Authorization", endpoint.Authorization)
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	raw, err := io.ReadAll(response.Body)
	answer := strings.ReplaceAll(string(raw), " ", "")
	if err != nil || strings.Contains(answer, endpoint.Allowed) == strings.Contains(answer, endpoint.Denied) {
		t.Fatalf("%v: %s %s, %v", check, response.Status, raw, err)
	}
	return strings.Contains(answer, endpoint.Allowed)
}

func sameList(t *testing.T, what string, peer, reference engine.Engine, list func(engine.Engine) ([]string, error)) {
	t.Helper()
	want, _ := list(reference)
	got, err := list(peer)
	slices.Sort(want)
	slices.Sort(got)
	if err != nil || len(want) == 0 || !slices.Equal(got, want) {
		t.Errorf("%s: got %d, %v; want %d and the same", what, len(got), err, len(want))
	}
}
