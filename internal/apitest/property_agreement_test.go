package apitest

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/internal/access"
)

// agreement is a random history in which each move holds its own preview and its own confirmation
// against the decisions afterwards. It starts from the world of hospitals, on a Monday at nine, and
// keeps no reference. Its clock moves by whole hours.
type agreement struct {
	*propHistory
	// shares has the ids of the grants of each share that was made, oldest first.
	shares [][]string
}

// agreementMove is one kind of change. A move must cope with whatever the others have done, but none
// ends the posts of Amara, the administrators or the officers, or Amara's care of Paula.
type agreementMove struct {
	name string
	// times is how often a history makes the move.
	times int
	// make reports whether it changed anything. One that did not is tried again.
	make func(*agreement) bool
	// prepare, if set, adds what the move needs to the world.
	prepare func(*agreement)
	// covers names what the move must have put into the tally by the end of the fixed seeds.
	covers []string
}

// agreementMoves is for other files to append to, in an init.
var agreementMoves = []agreementMove{{name: "wait", times: 6, make: func(a *agreement) bool {
	a.pass(time.Duration(1+a.dice.IntN(30)) * time.Hour)
	return true
}}}

// send is try, with a line in the log that a failure prints.
func (a *agreement) send(who, format string, args ...any) answer {
	a.Helper()
	text := fmt.Sprintf(format, args...)
	reply := a.as(who).try("%s", text)
	a.log = append(a.log, fmt.Sprintf("%s %s: %s -> %s", propTime(a.now()), who, text, strings.TrimSpace(reply.body)))
	return reply
}

// world returns the present graph, for putting many questions to the decision function.
func (a *agreement) world() access.World {
	state, err := a.site.Current(a.Context())
	a.ok(err)
	return state.World
}

func TestPreviewsConfirmationsAndDecisionsAgree(t *testing.T) {
	var tally propTally
	complete := propSeeds(t, 6, &tally, func(h *propHistory) {
		a := &agreement{propHistory: h}
		a.add(hospitalsWorld)
		var deck []agreementMove
		for _, move := range agreementMoves {
			if move.prepare != nil {
				move.prepare(a)
			}
			for range move.times {
				deck = append(deck, move)
			}
		}
		a.dice.Shuffle(len(deck), func(i, j int) { deck[i], deck[j] = deck[j], deck[i] })
		for _, move := range deck {
			for try := 0; try < 4 && !a.Failed(); try++ {
				if move.make(a) {
					tally.add(move.name)
					break
				}
			}
		}
	})
	for _, move := range agreementMoves {
		if complete {
			tally.require(t, append([]string{move.name}, move.covers...)...)
		}
	}
}
