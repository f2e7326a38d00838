//go:build linux

package faulttest

import (
	"maps"
	"math/rand/v2"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/anishathalye/porcupine"
)

func threeServers(t *testing.T) []*server {
	p := onTheStore(t)
	return []*server{p.found(), p.serve(), p.serve()}
}

type call struct {
	lane       int
	act, grant string
}

// grants maps each of a lane's grants that is not revoked to whether the patient has approved it.
type grants map[string]bool

var grantModel = porcupine.Model{
	Partition: func(history []porcupine.Operation) [][]porcupine.Operation {
		parts := make([][]porcupine.Operation, lanes)
		for _, operation := range history {
			lane := operation.Input.(call).lane
			parts[lane] = append(parts[lane], operation)
		}
		return parts
	},
	Init:  func() any { return grants{} },
	Equal: func(a, b any) bool { return maps.Equal(a.(grants), b.(grants)) },
	Step: func(state, input, output any) (bool, any) {
		next, c, r := maps.Clone(state.(grants)), input.(call), output.(reply)
		switch approved, live := next[c.grant]; {
		case c.act == "grant":
			next[r.ID] = false
			return r.code == "", next
		case c.act == "revoke":
			delete(next, c.grant)
			return r.State == "REVOKED", next
		case c.act == "approve" && live && !approved:
			next[c.grant] = true
			return r.State == "ACTIVE", next
		case c.act == "approve":
			return r.code == "CONFLICT", next
		}
		return r.code == "" && r.Allowed == slices.Contains(slices.Collect(maps.Values(next)), true), next
	},
}

func TestThreeServersAreLinearizable(t *testing.T) {
	const clients, callsEach = 6, 80
	servers, began := threeServers(t), time.Now()
	var mu sync.Mutex
	var history []porcupine.Operation
	var known [lanes][]string
	var done sync.WaitGroup
	for client := range clients {
		done.Go(func() {
			random := rand.New(rand.NewPCG(*seed, uint64(client)))
			for range callsEach {
				s, c := servers[random.IntN(len(servers))], call{lane: random.IntN(2), act: "check"}
				mu.Lock()
				if roll := random.IntN(10); roll < 5 && len(known[c.lane]) == 0 {
					c.act = "grant"
				} else if roll < 5 {
					c.act, c.grant = []string{"approve", "approve", "approve", "revoke", "revoke"}[roll], known[c.lane][0]
				}
				mu.Unlock()
				sent := time.Since(began)
				r := map[string]func() reply{
					"check": func() reply { return s.check(c.lane) }, "grant": func() reply { return s.grant("doctor", c.lane) },
					"approve": func() reply { return s.approve(c.grant) }, "revoke": func() reply { return s.revoke(c.grant) },
				}[c.act]()
				answered := time.Since(began)
				mu.Lock()
				history = append(history, porcupine.Operation{ClientId: client, Input: c, Call: int64(sent), Output: r, Return: int64(answered)})
				known[c.lane] = slices.DeleteFunc(known[c.lane], func(id string) bool { return c.act == "revoke" && id == c.grant })
				if c.act == "grant" {
					known[c.lane] = append(known[c.lane], r.ID)
				}
				mu.Unlock()
			}
		})
	}
	done.Wait()
	if !porcupine.CheckOperations(grantModel, history) {
		t.Fatalf("the history is not linearizable:\n%+v", history)
	}
	// The model can fail: one allow after everything was revoked is enough.
	var last int64
	for _, id := range known[0] {
		last = int64(time.Since(began))
		history = append(history, porcupine.Operation{Input: call{act: "revoke", grant: id}, Call: last, Output: servers[0].revoke(id), Return: last + 1})
	}
	last = int64(time.Since(began))
	if porcupine.CheckOperations(grantModel, append(history, porcupine.Operation{Input: call{act: "check"}, Call: last, Output: reply{Allowed: true}, Return: last + 1})) {
		t.Error("the model accepts a stale allow")
	}
}

func race(first, second func() reply) (a, b reply) {
	var both sync.WaitGroup
	both.Go(func() { a = first() })
	both.Go(func() { b = second() })
	both.Wait()
	return a, b
}

func TestRacesBetweenServersLeaveALegalState(t *testing.T) {
	servers := threeServers(t)
	servers[0].must("operator", `mutation{setRules(input:{institution:"h",headCounts:[{role:"Clerk",limit:1}]}){version}}`)
	seat := func(s *server, admin, person string) func() reply {
		return func() reply {
			return s.ask(admin, `mutation{r:changeGraph(input:{links:[{source:%q,relation:"memberOf",target:"h",role:"Clerk"}]}){links{id}}}`, person)
		}
	}
	for range 10 {
		a, b := race(seat(servers[0], "admin", "doctor"), seat(servers[1], "admin2", "guest"))
		if a.code+b.code != "CONFLICT" {
			t.Fatalf("one should get the last seat and one be refused: %+v, %+v", a, b)
		}
		servers[2].must("admin", `mutation{endLink(id:%q){id}}`, append(a.Links, b.Links...)[0].ID)

		id := servers[2].grant("doctor", 0).ID
		approval, revocation := race(func() reply { return servers[0].approve(id) }, func() reply { return servers[1].revoke(id) })
		if approval.State != "ACTIVE" && approval.code != "CONFLICT" || revocation.State != "REVOKED" || !servers[2].check(0).denied() {
			t.Fatalf("the revocation should stand: %+v, %+v", approval, revocation)
		}
	}
}
