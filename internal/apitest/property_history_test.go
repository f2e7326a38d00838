package apitest

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strconv"
	"strings"
	"sync"
	"testing"
	"time"
)

// propHistory makes random API calls, and repeats in the reference those that succeed.
type propHistory struct {
	*server
	dice  *rand.Rand
	ref   *refWorld
	tally *propTally
	log   []string

	patients, relatives, staff, units []string
	institutionOf                     map[string]string
	cases                             []*propCase
	signedIn                          map[refActor]bool
	secondFactors                     map[string]string
	bearers                           []propBearer
	blocksTried                       int
	mergeCase                         string
}

// propSeeds runs seeds 1 to n, or the range in WARDMESH_SEEDS, such as 1-300 or 17. It reports
// whether they took in the fixed ones, which are known to leave no gap in a tally.
func propSeeds(t *testing.T, n int, tally *propTally, run func(*propHistory)) bool {
	first, last := 1, n
	if chosen := os.Getenv("WARDMESH_SEEDS"); chosen != "" {
		if count, _ := fmt.Sscanf(chosen, "%d-%d", &first, &last); count == 0 {
			t.Fatalf("WARDMESH_SEEDS is %q, want a seed or a range such as 1-300", chosen)
		} else if count == 1 {
			last = first
		}
	}
	t.Run("seed", func(t *testing.T) {
		for seed := first; seed <= last; seed++ {
			t.Run(strconv.Itoa(seed), func(t *testing.T) {
				h := &propHistory{server: newServer(t), dice: rand.New(rand.NewPCG(uint64(seed), 0)), tally: tally}
				t.Cleanup(func() {
					if t.Failed() {
						t.Logf("WARDMESH_SEEDS=%d repeats this history:\n%s", seed, strings.Join(h.log, "\n"))
					}
				})
				run(h)
			})
		}
	})
	return first == 1 && last >= n && !t.Failed()
}

// propTally counts what occurred, across seeds.
type propTally struct {
	mutex  sync.Mutex
	counts map[string]int
}

func (t *propTally) add(name string) {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.counts == nil {
		t.counts = map[string]int{}
	}
	t.counts[name]++
}

func (t *propTally) require(test *testing.T, names ...string) {
	test.Helper()
	var counts []string
	for _, name := range names {
		counts = append(counts, fmt.Sprintf("%s: %d", name, t.counts[name]))
		if t.counts[name] == 0 {
			test.Errorf("no seed had %q", name)
		}
	}
	test.Log(strings.Join(counts, "; "))
}

func (h *propHistory) oneIn(n int) bool { return h.dice.IntN(n) == 0 }

// propPick gives the zero value if there is nothing to pick.
func propPick[T any](h *propHistory, options []T) (picked T) {
	if len(options) == 0 {
		return picked
	}
	return options[h.dice.IntN(len(options))]
}

// propSome picks at least one and at most n, unless there is nothing to pick.
func propSome[T any](h *propHistory, options []T, n int) (picked []T) {
	for _, i := range h.dice.Perm(len(options))[:min(len(options), 1+h.dice.IntN(n))] {
		picked = append(picked, options[i])
	}
	return picked
}

func (h *propHistory) word(words string) string { return propPick(h, strings.Fields(words)) }

func (h *propHistory) later(atMost time.Duration) time.Time {
	return h.now().Add(time.Duration(1+h.dice.IntN(int(atMost/time.Minute))) * time.Minute)
}

// propOperator is the actor with no person.
var propOperator refActor

func (a refActor) String() string {
	if a == propOperator {
		return "operator"
	}
	return strings.TrimRight(a.person+"/"+a.role+"/"+a.institution, "/")
}

func (h *propHistory) clientOf(a refActor) *client {
	if a == propOperator {
		return h.op
	}
	h.signedIn[a] = true
	return h.as(a.String())
}

// hasToken is false for a position that is not held now and for the dead, unless they signed in before.
func (h *propHistory) hasToken(a refActor) bool {
	return h.signedIn[a] || a.role == "" && !h.ref.dead(a.person, h.now()) || h.ref.memberships(a, h.now()) != nil
}

// mutate sends one mutation. A refusal is part of a history, but a malformed request or a server failure is not.
func (h *propHistory) mutate(a refActor, format string, args ...any) (answer, bool) {
	h.Helper()
	if !h.hasToken(a) {
		return answer{}, false
	}
	h.ref.noteTouched(h.now())
	h.ref.rememberFirstVersions()
	text := fmt.Sprintf(format, args...)
	reply := h.clientOf(a).attempt("%s", text)
	code := reply.get("errors.extensions.code")
	outcome := strings.TrimSpace(reply.body)
	if code != "" {
		outcome = "REFUSED " + reply.get("errors.message")
	}
	h.log = append(h.log, fmt.Sprintf("%s %s: %s -> %s", propTime(h.now()), a, text, outcome))
	if code == "UNAVAILABLE" || reply.status != 200 && reply.status != 401 {
		h.Fatalf("%s: %s", text, reply.body)
	}
	if code == "" && h.ref.dead(a.person, h.now()) {
		h.Fatalf("%s has died, and could still send %s", a, text)
	}
	return reply, code == ""
}

func propTime(t time.Time) string { return t.UTC().Format(time.RFC3339Nano) }

func (h *propHistory) parseTime(text string) time.Time {
	t, err := time.Parse(time.RFC3339Nano, text)
	h.ok(err)
	return t
}

type propEnum string

var propLevels = []propEnum{"", "CARE_MANAGEMENT", "CLINICAL_MANAGEMENT", "CLINICAL_CARE", "PRIVILEGED_CARE", "PERSONAL_CARE"}

// propFields writes names and values as GraphQL, and leaves out the empty ones.
func propFields(pairs ...any) string {
	var fields []string
	for i := 0; i < len(pairs); i += 2 {
		var text string
		switch value := pairs[i+1].(type) {
		case string:
			text = strconv.Quote(value)
		case []string:
			text = propList(value)
		case time.Time:
			if !value.IsZero() {
				text = strconv.Quote(propTime(value))
			}
		default:
			text = fmt.Sprint(value)
		}
		if text != "" && text != `""` && text != "[]" && text != "false" {
			fields = append(fields, fmt.Sprintf("%s:%s", pairs[i], text))
		}
	}
	return strings.Join(fields, ",")
}

func propIDs(records []*refRecord) (ids []string) {
	for _, r := range records {
		ids = append(ids, r.id)
	}
	return ids
}

func propList(words []string) string { return list(strings.Join(words, " ")) }
