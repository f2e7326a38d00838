package apitest

import (
	"bufio"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
)

// stream holds the `at` of each event of the changed subscription.
type stream struct {
	*server
	events chan string
}

func (c *client) subscribe() stream {
	return c.openStream("Authorization", "Bearer "+c.token, "Accept", "text/event-stream")
}

func (s *server) openStream(headers ...string) stream {
	response := s.send("POST", "/graphql", queryBody(`subscription{changed{at}}`), headers...) //nolint:bodyclose // Closed by the reader below.
	events := stream{s, make(chan string, 100)}
	go func() {
		defer close(events.events)
		defer func() { _ = response.Body.Close() }()
		for lines := bufio.NewScanner(response.Body); lines.Scan(); {
			if data, ok := strings.CutPrefix(lines.Text(), "data: "); ok {
				events.events <- data
			}
		}
	}()
	events.firesNow()
	return events
}

// firesNow fails on an event from an earlier instant, which is how silence is asserted.
func (s stream) firesNow() {
	s.Helper()
	answer{t: s.T, body: s.next()}.is(".at", s.in(0))
}

func (s stream) next() string {
	s.Helper()
	select {
	case event := <-s.events:
		return event
	case <-time.After(30 * time.Second):
		s.Fatal("no event came")
		return ""
	}
}

func TestASubscriberHearsOnlyOfWhatTheySee(t *testing.T) {
	s := hospitals(t)
	other := s.beside()
	bruno, paula := s.as("bruno").subscribe(), s.as("paula").subscribe()

	id := other.as("amara").shared("AWAITING_PATIENT", "bruno", "xray", 2*day)
	paula.firesNow()
	s.add(`RECORD hidden paula A labs`)
	paula.firesNow()

	s.pass(day)
	s.as("paula").answer(id, true)
	bruno.firesNow()
	paula.firesNow()

	s.pass(day)
	bruno.firesNow()
	paula.firesNow()
}

func TestAScheduledGrantFiresWhenItStarts(t *testing.T) {
	s := hospitals(t)
	bruno, paula := s.as("bruno").subscribe(), s.as("paula").subscribe()
	s.as("paula").shared("SCHEDULED", "wardB", "xray", 2*day, `from:"`+s.in(day)+`"`)
	paula.firesNow()
	s.pass(day)
	bruno.firesNow()
}

func TestRevokingATokenEndsItsSubscription(t *testing.T) {
	s := hospitals(t)
	events := s.as("bruno").subscribe()
	_, err := s.accounts.RevokeTokens(t.Context(), graph.Actor{Person: "bruno"})
	s.ok(err)
	if event := events.next(); event != "" {
		t.Errorf("got %s, want the end of the stream", event)
	}
	s.as("bruno").try(`{me{now}}`).refused("UNAUTHENTICATED")
}
