package federation

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"reflect"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Status is how this process's dealings with a partner have gone.
type Status struct {
	// Synced is when its directory was last taken in.
	Synced time.Time
	// Problem says why the last call failed, or else why its directory was refused.
	Problem string
}

// contact is what this process knows of a partner at one address.
type contact struct {
	id string
	// pulling has room for the one who fetches its directory.
	pulling chan struct{}

	mu               sync.Mutex
	synced           time.Time
	trouble, refused error
}

func (s *Service) contact(p *Partner) *contact {
	c, _ := s.contacts.LoadOrStore([2]string{p.ID, p.Address}, &contact{id: p.ID, pulling: make(chan struct{}, 1)})
	return c.(*contact)
}

func (c *contact) status() Status {
	c.mu.Lock()
	defer c.mu.Unlock()
	if problem := cmp.Or(c.trouble, c.refused); problem != nil {
		return Status{c.synced, problem.Error()}
	}
	return Status{Synced: c.synced}
}

// note returns the trouble that it is given. It logs only when a partner is lost and when it is back.
func (c *contact) note(ctx context.Context, trouble error) error {
	c.mu.Lock()
	defer c.mu.Unlock()
	if trouble != nil && c.trouble == nil {
		slog.WarnContext(ctx, "a partner site cannot be used", "partner", c.id)
	} else if trouble == nil && c.trouble != nil {
		slog.InfoContext(ctx, "a partner site is back", "partner", c.id)
	}
	c.trouble = trouble
	return trouble
}

// Sync hands a partner this site's newest key, if need be, and takes in its directory.
func (s *Service) Sync(ctx context.Context, by graph.Actor, id string) error {
	if !by.Operator {
		return sharing.ErrOperatorsPartners
	}
	all, p, err := s.paired(ctx, id)
	if err == nil && all.keyKnownTo(p) > 0 {
		err = s.handOverKey(ctx, all, p)
	}
	if err != nil {
		return err
	}
	return s.pull(ctx, id, func() bool { return true })
}

// paired confirms the state first.
func (s *Service) paired(ctx context.Context, id string) (*settings, *Partner, error) {
	if _, err := s.site.Current(ctx); err != nil {
		return nil, nil, err
	}
	all, err := s.settings(ctx)
	if err != nil {
		return nil, nil, err
	}
	p, err := all.partner(id)
	return all, p, err
}

// pull waits for its turn, and then takes in a partner's directory if that is still needed.
func (s *Service) pull(ctx context.Context, id string, needed func() bool) error {
	all, p, err := s.paired(ctx, id)
	if err != nil {
		return err
	}
	c := s.contact(p)
	select {
	case c.pulling <- struct{}{}:
		defer func() { <-c.pulling }()
	case <-ctx.Done():
		return ctx.Err()
	}
	if !needed() {
		return nil
	}
	var theirs directory
	if err := s.post(ctx, all.callTo(p), directoryPath, struct{}{}, &theirs); err != nil {
		return err
	}
	err = s.takeIn(ctx, p, theirs)
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.refused = nil; err == nil {
		c.synced = s.clock()
	} else if refusal := fault.As(err); refusal != nil && refusal.Code != fault.Unavailable {
		err = fault.New(fault.Unavailable, "The directory of %s was refused, and the earlier one stays. %.500s", p.Name, refusal.Message)
		c.refused = err
	}
	return err
}

func (s *Service) takeIn(ctx context.Context, from *Partner, theirs directory) error {
	if err := theirs.validate(); err != nil {
		return fault.New(fault.Invalid, "%s", words.Sentence(err.Error()))
	}
	// Most bring nothing new, and need not queue up with the changes.
	if known, err := directories.Get(ctx, s.site.Store, from.ID); err != nil || known != nil && reflect.DeepEqual(*known, theirs) {
		return err
	}
	return s.updatePartner(ctx, operator, "syncPartner", from.ID, func(_ *view.Viewer, p *Partner, change *sharing.PartnerChange) error {
		if p.Address != from.Address {
			return fault.New(fault.Unavailable, "%s got another address meanwhile.", p.Name)
		}
		change.Directory, change.Documents = theirs.mirrored(p), []graph.Document{directories.Put(p.ID, "", theirs)}
		return nil
	})
}

// Keep syncs with each partner until the context ends: so often, sooner after a failure, and at
// once after a change of address or key. A slow one holds up no other.
func (s *Service) Keep(ctx context.Context, every time.Duration) {
	const retry = 10 * time.Second
	type attempt struct {
		pairing string
		at      time.Time
		done    chan struct{}
	}
	var running sync.WaitGroup
	defer running.Wait()
	attempts := map[string]attempt{}
	for tick := time.Tick(min(every, time.Second)); ; {
		all, _ := s.settings(ctx) // logged there, and tried again
		for _, p := range all.Partners {
			last, pause := attempts[p.ID], every
			if s.contact(&p).status().Problem != "" {
				pause = min(every, retry)
			}
			next := attempt{fmt.Sprintf("%s %x %s %x", all.Address, publicOf(all.Keys[0]), p.Address, p.Key), time.Now(), make(chan struct{})}
			if isOver(last.done) && (last.pairing != next.pairing || time.Since(last.at) >= pause) {
				attempts[p.ID] = next
				running.Go(func() {
					defer close(next.done)
					_ = s.Sync(ctx, operator, p.ID) // kept in its status
				})
			}
		}
		select {
		case <-ctx.Done():
			return
		case <-tick:
		}
	}
}

func isOver(done chan struct{}) bool {
	select {
	case <-done:
		return true
	default:
		return done == nil
	}
}
