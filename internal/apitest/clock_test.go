package apitest

import (
	"bytes"
	"path/filepath"
	"sync/atomic"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/backup"
)

const year = 365 * day

func (s *server) allows(person, record, want string) {
	s.Helper()
	s.op.do(`{check(input:{person:%q,record:%q}){allowed}}`, person, record).is(".allowed", want)
}

func (s *server) head() uint64 {
	head, err := s.site.Store.Head(s.Context())
	s.ok(err)
	return head
}

func (s *server) tokenFor(person string, length time.Duration) *client {
	token, err := s.accounts.IssueToken(s.Context(), graph.Actor{Person: person}, length)
	s.ok(err)
	return &client{s, token.Text}
}

// withOwnClock starts a second process, whose clock shows the same but does not move with this one's.
func (s *server) withOwnClock() *server {
	other := *s
	other.elapsed = new(atomic.Int64)
	other.elapsed.Store(s.elapsed.Load())
	other.start()
	return &other
}

func TestWhatHasEndedStaysEndedWhenTheClockGoesBack(t *testing.T) {
	for _, back := range []time.Duration{30 * time.Second, 90 * time.Minute, 30 * day, 61 * year} {
		t.Run(back.String(), func(t *testing.T) {
			s := hospitals(t)
			paula, brief, slow := s.as("paula"), s.tokenFor("paula", time.Hour), s.withOwnClock()
			paula.shared("ACTIVE", "bruno", "xray", time.Hour)
			paula.shared("ACTIVE", "nurseB", "xray", day)
			link := s.op.draw("cardio treats paula")
			s.pass(time.Hour - 10*time.Second)
			s.op.change(`endLink(id:%q){id}`, link)
			paula.change(`createBlock(input:{patient:"paula",blocked:"amara"}){id}`)
			head := s.head()
			s.pass(20 * time.Second) // No change follows the grant's end.
			ended := func(s *server) {
				s.Helper()
				for person, want := range map[string]string{"bruno": "false", "cardio": "false", "amara": "false", "nurseB": "true"} {
					s.allows(person, "xray", want)
				}
				(&client{s, brief.token}).try(`{me{now}}`).refused("UNAUTHENTICATED")
			}
			ended(s)
			ended(slow)
			s.pass(-back)
			ended(s)
			s.restart()
			ended(s)
			if behind := s.site.Behind(); behind < back || behind > back+time.Minute || s.head() != head {
				t.Errorf("the clock is %s behind, after %d more changes", behind, s.head()-head)
			}

			var file bytes.Buffer
			_, err := backup.Write(s.Context(), s.site.Store, &file)
			s.ok(err)
			restored := *s
			restored.path, restored.neo4j = filepath.Join(t.TempDir(), "restored.db"), nil
			store, err := restored.open()
			s.ok(err)
			_, err = backup.Restore(s.Context(), store, bytes.NewReader(file.Bytes()), s.now())
			s.ok(err)
			s.ok(store.Close())
			restored.start()
			restored.allows("bruno", "xray", "false")

			s.pass(back + time.Hour)
			s.op.do(`{me{now}}`).is(".now", s.in(0))
		})
	}
}

func TestASiteRecoversFromAClockThatWasAhead(t *testing.T) {
	for name, c := range map[string]struct {
		ahead           time.Duration
		restart, accept bool
	}{
		"by years":                        {ahead: 10 * year},
		"by a year, across a restart":     {ahead: year, restart: true},
		"by days, on the operator's word": {ahead: 40 * day, accept: true},
	} {
		t.Run(name, func(t *testing.T) {
			s := hospitals(t)
			s.add("STAFF lasting brief revoked meanwhile after; lasting memberOf B Nurse; brief memberOf B Nurse; revoked memberOf B Nurse; meanwhile memberOf B Nurse; after memberOf B Nurse")
			s.as("paula").shared("ACTIVE", "lasting", "xray", 7*day)
			s.as("paula").shared("ACTIVE", "brief", "xray", time.Minute)
			post, month := s.op.draw("nurse2 memberOf ward Nurse"), s.tokenFor("paula", 30*day).token
			lifted := s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"tech"}){id}`).get(".id")
			s.pass(time.Hour)
			before := s.in(-time.Minute)

			s.pass(c.ahead)
			s.allows("lasting", "xray", "false")
			s.op.change(`endLink(id:%q){id}`, post)
			s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"nurse"}){id}`)
			s.as("paula").change(`liftBlock(id:%q){id}`, lifted)
			s.as("paula").change(`revokeGrant(id:%q){id}`, s.as("paula").shared("ACTIVE", "revoked", "xray", day))
			s.pass(time.Minute)
			s.as("paula").shared("ACTIVE", "meanwhile", "xray", 30*time.Minute)
			s.as("cardio").change(`breakGlass(patient:"paula",reason:"She fainted"){id}`)
			s.add("STAFF hired; hired memberOf ward Nurse")
			hour := s.tokenFor("quinn", time.Hour).token

			other := s.beside()
			if s.pass(-c.ahead); c.restart {
				other.stop()
				s.restart()
				other = s.beside()
			}
			if c.accept {
				s.allows("lasting", "xray", "false")
				_, err := other.site.AcceptClock(s.Context())
				s.ok(err)
			}
			expect := func(allowed, denied []string) {
				s.Helper()
				for _, process := range []*server{s, other} {
					for want, people := range map[string][]string{"true": allowed, "false": denied} {
						for _, person := range people {
							process.allows(person, "xray", want)
						}
					}
					process.op.do(`{me{now}}`).is(".now", s.in(0))
				}
			}
			expect([]string{"lasting", "meanwhile", "cardio", "hired", "tech"}, []string{"brief", "revoked", "nurse", "nurse2"})
			(&client{s, hour}).do(`{me{now}}`)
			(&client{s, month}).do(`{me{now}}`)

			s.pass(time.Minute)
			s.as("paula").shared("ACTIVE", "after", "xray", time.Hour)
			during := s.in(0)
			s.pass(58 * time.Minute)
			expect([]string{"after", "cardio"}, []string{"meanwhile"})
			s.pass(2 * time.Minute)
			s.restart()
			expect([]string{"lasting", "hired"}, []string{"after", "cardio", "nurse", "nurse2"})
			(&client{s, hour}).try(`{me{now}}`).refused("UNAUTHENTICATED")

			// When the wrong times come round in earnest, they hide no later change and bring nothing back.
			s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"hired"}){id}`)
			s.pass(c.ahead)
			s.add("STAFF last")
			expect(nil, []string{"meanwhile", "cardio", "revoked", "nurse2"})
			for _, q := range [][3]string{{"nurse2", before, "true"}, {"nurse2", during, "false"}, {"after", during, "true"}, {"hired", during, "true"}, {"hired", s.in(-time.Second), "false"}} {
				s.op.do(`{check(input:{person:%q,record:"xray",asOf:%q}){allowed}}`, q[0], q[1]).is(".allowed", q[2])
			}
		})
	}
}

func TestAServerWhoseClockIsYearsAheadStepsAside(t *testing.T) {
	s := hospitals(t)
	s.as("paula").shared("ACTIVE", "bruno", "xray", day)
	fast := s.withOwnClock()
	fast.pass(10 * year)
	fast.op.try(`{me{now}}`)
	s.allows("bruno", "xray", "true")
	fast.op.try(`{me{now}}`).refused("UNAVAILABLE")
	s.allows("bruno", "xray", "true")
	fast.pass(-10 * year)
	fast.allows("bruno", "xray", "true")
}

func TestAShiftEndsWithItsRulesUntil(t *testing.T) {
	s := hospitals(t)
	s.op.change(`changeGraph(input:{nodes:[{id:"A",kind:INSTITUTION,name:"A",timeZone:"America/New_York"}]}){nodes{id}}`)
	s.op.draw(`nurse2 memberOf ward Nurse shift:{rrule:"FREQ=DAILY;UNTIL=20310305T045959Z",start:"08:00",end:"16:00"}`)
	s.pass(day + 6*time.Hour)
	s.allows("nurse2", "xray", "true")
	s.pass(day)
	s.allows("nurse2", "xray", "false")
}
