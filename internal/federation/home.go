package federation

import (
	"cmp"
	"context"
	"fmt"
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

// record puts what came of a call into this site's trail, durably, and returns the failure if there was
// one. It names the partner and the holder's ids of what was asked for, and no patient.
func (s *Service) record(ctx context.Context, c call, act string, failure error, ids ...string) error {
	state, err := s.site.Current(context.WithoutCancel(ctx))
	if err != nil {
		return err
	}
	entry := audit.Question(state, graph.Actor{Person: c.said.Subject, Role: c.said.Role, Institution: c.said.Institution}, act, "", "")
	if entry.Refused, entry.Detail = failure != nil, c.to.ID; len(ids) > 0 {
		entry.Detail += ": " + strings.Join(ids, ", ")
	}
	if err = s.trail.Add(ctx, entry); err == nil {
		err = s.trail.Flush(ctx)
	}
	return cmp.Or(err, failure)
}

// Records asks a partner what it shares with someone. For one whom it does not know, that is nothing.
func (s *Service) Records(ctx context.Context, actor graph.Actor, partner string, first int, after string) (page Page, err error) {
	c, err := s.vouch(ctx, actor, partner)
	if err == nil {
		err = s.post(ctx, c, recordsPath, pageWanted{first, after}, &page)
		if fault.Is(err, fault.Forbidden) {
			return Page{}, nil
		}
	}
	switch {
	case err == errUnpublished: //nolint:errorlint // It is never wrapped.
		return Page{}, nil
	case err != nil:
		return Page{}, err
	case len(page.Records) > first:
		return Page{}, unreachable(c.to, "it sent more than it was asked for")
	case len(page.Records) == 0:
		return page, nil
	}
	var ids []string
	for _, record := range page.Records {
		ids = append(ids, clipped(record.ID))
	}
	return page, s.record(ctx, c, "seeAtPartner", nil, ids...)
}

// clipped keeps a caller's or a partner's text from filling the trail.
func clipped(id string) string { return fmt.Sprintf("%.512s", id) }

// Text fetches a record's text from its holder.
func (s *Service) Text(ctx context.Context, actor graph.Actor, partner, record string) (text Text, err error) {
	c, err := s.vouch(ctx, actor, partner)
	if err != nil {
		return text, err
	}
	err = s.post(ctx, c, textPath, textWanted{record}, &text)
	return text, s.record(ctx, c, "readAtPartner", err, clipped(record))
}

// RequestAccess passes a request on. This site keeps neither whom it was about nor why.
func (s *Service) RequestAccess(ctx context.Context, actor graph.Actor, partner string, request AccessRequest) error {
	c, err := s.vouch(ctx, actor, partner)
	if err != nil {
		return err
	}
	return s.record(ctx, c, "requestAtPartner", s.post(ctx, c, RequestPath, request, &struct{}{}))
}
