package apitest

import (
	"testing"
	"time"
)

// propStep is a kind of step, and how often a history takes it.
type propStep struct {
	name  string
	times int
	take  func(*propHistory) bool
}

var propSteps = []propStep{
	{"join", 4, (*propHistory).join},
	{"admit", 3, (*propHistory).admit},
	{"treat", 3, (*propHistory).treat},
	{"trust", 4, (*propHistory).trust},
	{"extend network", 2, (*propHistory).extendNetwork},
	{"refer", 3, (*propHistory).refer},
	{"name agent", 3, (*propHistory).nameAgent},
	{"name guardian", 2, (*propHistory).nameGuardian},
	{"set agent ceiling", 2, (*propHistory).setAgentCeiling},
	{"end link", 5, (*propHistory).endLink},
	{"move unit", 1, (*propHistory).moveUnit},
	{"open or close", 2, (*propHistory).openOrClose},
	{"edit row", 3, (*propHistory).editRow},
	{"reset row", 1, (*propHistory).resetRow},
	{"register record", 2, (*propHistory).registerRecord},
	{"register privileged record", 1, (*propHistory).registerPrivilegedRecord},
	{"write personal note", 1, (*propHistory).writePersonalNote},
	{"write private note", 1, (*propHistory).writePrivateNote},
	{"retract", 1, (*propHistory).retract},
	{"correct", 3, (*propHistory).correct},
	{"merge or undo", 2, (*propHistory).mergeAndUndo},
	{"settle case", 3, (*propHistory).settleCase},
	{"set mode", 7, (*propHistory).setMode},
	{"set default mode", 3, (*propHistory).setDefaultMode},
	{"set sensitivity", 2, (*propHistory).setSensitivity},
	{"raise shared record", 3, (*propHistory).raiseSharedRecord},
	{"block agent who is a patient", 1, (*propHistory).blockAgentWhoIsAPatient},
	{"seal", 3, (*propHistory).seal},
	{"block", 7, (*propHistory).block},
	{"lift block", 8, (*propHistory).liftBlock},
	{"break glass", 4, (*propHistory).breakGlass},
	{"break glass as agent", 2, (*propHistory).breakGlassAsAgent},
	{"end emergency", 1, (*propHistory).endEmergency},
	{"visit", 2, (*propHistory).visit},
	{"revoke pass", 1, (*propHistory).revokePass},
	{"share as patient", 7, (*propHistory).shareAsPatient},
	{"share as staff", 8, (*propHistory).shareAsStaff},
	{"share future records", 2, (*propHistory).shareFutureRecords},
	{"delegate", 5, (*propHistory).delegate},
	{"extend", 4, (*propHistory).extend},
	{"revoke", 3, (*propHistory).revoke},
	{"approve", 4, (*propHistory).approve},
	{"decline", 2, (*propHistory).decline},
	{"answer partly", 2, (*propHistory).answerPartly},
	{"record consent", 3, (*propHistory).recordConsent},
	{"request access", 2, (*propHistory).requestAccess},
	{"start collaboration", 2, (*propHistory).startCollaboration},
	{"collaborate", 8, (*propHistory).collaborate},
	{"wait", 6, (*propHistory).wait},
	{"reach boundary", 20, (*propHistory).reachBoundary},
}

func (h *propHistory) wait() bool {
	h.pass(h.later(10 * time.Hour).Sub(h.now()))
	return true
}

// reachBoundary stops exactly where something starts or ends, or a millisecond short of that.
func (h *propHistory) reachBoundary() bool {
	ahead := h.ref.boundaries(h.now(), h.now().Add(2*day))
	if ahead == nil {
		return false
	}
	h.pass(propPick(h, ahead[:min(3, len(ahead))]).Sub(h.now()))
	if h.oneIn(4) {
		h.pass(-time.Millisecond)
	}
	return true
}

// live takes the first steps of a shuffled deck, or all of it. It tries each a few times, since many are refused.
func (h *propHistory) live(kinds []propStep, steps int, after func(taken int)) {
	var deck []int
	for i, step := range kinds {
		for range step.times {
			deck = append(deck, i)
		}
	}
	h.dice.Shuffle(len(deck), func(i, j int) { deck[i], deck[j] = deck[j], deck[i] })
	for taken, i := range deck[:min(steps, len(deck))] {
		for range 8 {
			if kinds[i].take(h) {
				h.tally.add(kinds[i].name)
				break
			}
		}
		h.ref.noteTouched(h.now())
		after(taken)
		// asOf cannot tell two states of one instant apart.
		h.pass(time.Millisecond)
	}
}

func TestRandomHistoriesAgreeWithTheReference(t *testing.T) {
	var tally propTally
	complete := propSeeds(t, 4, &tally, func(h *propHistory) {
		h.build()
		var past [][]propQuestion
		h.live(propSteps, 1000, func(taken int) {
			h.compareAfterStep()
			if taken == 80 {
				h.compareEverything("read")
			}
			if taken%70 == 45 {
				past = append(past, h.remember())
			}
		})
		h.compareEverything(refActions...)
		for _, questions := range past {
			h.ask(h.credentials(propOperator), questions...)
		}
	})
	if !complete {
		return
	}
	tally.require(t, refRules...)
	names := []string{"agent confirmed", "spoken consent witnessed", "incapacity witnessed", "merge confirmed", "merge undone"}
	for _, step := range propSteps {
		names = append(names, step.name)
	}
	tally.require(t, names...)
	tally.require(t, "check", "list", "paged list", "validUntil", "asOf")
}
