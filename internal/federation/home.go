package federation

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/fault"
)

var errUnpublished = fault.New(fault.Forbidden, "You hold no post now that this site publishes to that partner, so it cannot vouch for you there.")

// vouch says who someone is at this instant. It says nothing of anyone who is not published to that partner.
func (s *Service) vouch(ctx context.Context, actor graph.Actor, partner string) (call, error) {
	state, err := s.site.Current(ctx)
	if err != nil {
		return call{}, err
	}
	positions := state.Positions(actor)
	if len(positions) == 0 {
		return call{}, fault.New(fault.Forbidden, "Only staff, in a role that they hold now, can work with a partner site.")
	}
	all, err := s.settings(ctx)
	if err != nil {
		return call{}, err
	}
	p, err := all.partner(partner)
	if err != nil {
		return call{}, err
	}
	c := all.callTo(p)
	c.said.Subject, c.said.Posts = actor.Person, p.publishedPosts(state.World, state.Graph.Vertex(actor.Person))
	for _, position := range positions {
		switch role, institution := position.Role.Name, position.Institution.ID; {
		case !slices.ContainsFunc(c.said.Posts, func(held post) bool { return held.Role == role && held.institution() == institution }):
		case c.said.Role != "":
			return call{}, fault.New(fault.Invalid, "A partner is told one role. Use a token that names a role and an institution.")
		default:
			c.said.Role, c.said.Institution = role, institution
		}
	}
	if c.said.Role == "" {
		return call{}, errUnpublished
	}
	return c, nil
}

// entryFor says what came of a call. Its detail names the partner and what was asked for, and no patient.
func (s *Service) entryFor(ctx context.Context, c call, act string, failure error, what string) (graph.AuditEntry, error) {
	state, err := s.site.Current(context.WithoutCancel(ctx))
	if err != nil {
		return graph.AuditEntry{}, err
	}
	entry := audit.Question(state, graph.Actor{Person: c.said.Subject, Role: c.said.Role, Institution: c.said.Institution}, act, "", "")
	if entry.Refused, entry.Detail = failure != nil, c.to.ID+": "+what; fault.Is(failure, fault.Unavailable) {
		entry.Detail += " (the partner was unavailable)"
	}
	return entry, nil
}

func (s *Service) logDurably(ctx context.Context, entries ...graph.AuditEntry) error {
	if err := s.trail.Add(ctx, entries...); err != nil {
		return err
	}
	return s.trail.Flush(ctx)
}

// record puts a call into this site's trail, and returns its failure if there was one.
func (s *Service) record(ctx context.Context, c call, act string, failure error, what string) error {
	entry, err := s.entryFor(ctx, c, act, failure, what)
	if err == nil {
		err = s.logDurably(ctx, entry)
	}
	return cmp.Or(err, failure)
}

// Records asks a partner what it shares with someone. For one whom it is not shown, that is nothing.
func (s *Service) Records(ctx context.Context, actor graph.Actor, partner string, first int, after string) (page Page, err error) {
	c, err := s.vouch(ctx, actor, partner)
	if err == nil {
		err = s.post(ctx, c, recordsPath, pageWanted{first, after}, &page)
	}
	switch {
	case errors.Is(err, errUnpublished):
		return Page{}, nil
	case err != nil:
		return Page{}, err
	case len(page.Records) > first:
		return Page{}, unreachable(c.to, "it sent more than it was asked for")
	case len(page.Records) == 0:
		return page, nil
	}
	var shown []string
	for _, record := range page.Records {
		shown = append(shown, digest(record.ID))
	}
	entry, err := s.entryFor(ctx, c, "seeAtPartner", nil, strings.Join(shown, ", "))
	if err != nil {
		return Page{}, err
	}
	return page, s.repeats.skipping(s.clock(), []graph.AuditEntry{entry}, func(fresh ...graph.AuditEntry) error { return s.logDurably(ctx, fresh...) })
}

// digest stands for a holder's record id, which may have a patient's number in it.
func digest(id string) string {
	sum := sha256.Sum256([]byte(id))
	return "record " + hex.EncodeToString(sum[:8])
}

// Text fetches a record's text from its holder.
func (s *Service) Text(ctx context.Context, actor graph.Actor, partner, record string) (text Text, err error) {
	c, err := s.vouch(ctx, actor, partner)
	if err != nil {
		return text, err
	}
	err = s.post(ctx, c, textPath, textWanted{record}, &text)
	return text, s.record(ctx, c, "readAtPartner", err, digest(record))
}

// RequestAccess passes a request on. This site keeps neither whom it was about nor why.
func (s *Service) RequestAccess(ctx context.Context, actor graph.Actor, partner string, request AccessRequest) error {
	c, err := s.vouch(ctx, actor, partner)
	if err != nil {
		return err
	}
	return s.record(ctx, c, "requestAtPartner", s.post(ctx, c, RequestPath, request, &struct{}{}), "a request for access")
}
