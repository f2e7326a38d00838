// Package sharing is the only way to change the graph.
//
// Every operation drafts facts and hands them to Service.change. That validates each against the
// ontology, vets it against the fixed rules and the meta-policies, and commits the lot with its
// audit entries and notices, at the revision that it was vetted at. What is vetted is the
// difference between the old and the new facts, so an operation cannot forget to ask.
package sharing

import (
	"context"
	"errors"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Service changes one site.
type Service struct {
	site *site.Site
	// gathering is set within Together.
	gathering *gathering
}

// New returns the service for a site.
func New(s *site.Site) *Service { return &Service{site: s} }

// change commits what build drafts, and returns the actor's view of the result. Build may run more
// than once. A refusal is written to the audit trail.
func (s *Service) change(ctx context.Context, actor graph.Actor, act string, build func(*draft) error) (*view.Viewer, error) {
	if s.gathering != nil {
		return s.gather(ctx, actor, act, build)
	}
	var d *draft
	state, err := s.site.Update(ctx, func(state site.State) (change *graph.Change, err error) {
		d, change, err = s.prepare(ctx, state, actor, act, build)
		return change, err
	})
	if refusal := fault.As(err); refusal != nil && refusal.Code != fault.Unavailable && d != nil {
		entry := graph.AuditEntry{Actor: d.Actor, Act: act, Refused: true, Subject: d.triedSubject(), Patient: d.patient, Unshown: d.triedRecords(), Detail: refusal.Summary()}
		if auditErr := s.site.Record(ctx, entry); auditErr != nil {
			return nil, errors.Join(auditErr, err)
		}
	}
	if err != nil {
		return nil, err
	}
	return view.For(state.World, actor), nil
}

func (s *Service) prepare(ctx context.Context, state site.State, actor graph.Actor, act string, build func(*draft) error) (*draft, *graph.Change, error) {
	d, err := rehearse(state, actor, func(d *draft) error {
		d.recall = func(merge *graph.Case, agents []string) (*mergeHistory, error) {
			return recallMerge(ctx, s.site.Store, merge, agents)
		}
		if err := build(d); err != nil {
			return err
		}
		if err := s.noteEditors(ctx, d); err != nil {
			return err
		}
		return s.noteEdits(ctx, d)
	})
	if err == nil {
		err = s.vetPersonas(ctx, d)
	}
	if err != nil {
		return d, nil, err
	}
	return d, d.change(act), nil
}

// rehearse drafts and vets a change without committing it. An actor who names no single position is
// tried in each of theirs, one at a time. The draft is returned even with a refusal.
func rehearse(state site.State, actor graph.Actor, build func(*draft) error) (refused *draft, refusal error) {
	if strings.HasPrefix(actor.Person, graph.BearerPrefix) {
		return newDraft(state, actor), forbidden("A visit pass is for reading only.")
	}
	if d := newDraft(state, actor); d.Needs(view.ScopeRegister) != nil {
		return d, d.Needs(view.ScopeRegister)
	}
	var actors []graph.Actor
	for _, position := range state.Positions(actor) {
		actors = append(actors, position.Actor(actor.Person))
	}
	if actors == nil {
		actors = []graph.Actor{actor}
	}
	for _, actor := range actors {
		d := newDraft(state, actor)
		err := build(d)
		if err == nil {
			err = d.reconsiderGrants()
		}
		if err == nil {
			err = d.followDeaths()
		}
		if err == nil {
			err = d.advanceCollaborations()
		}
		if err == nil {
			err = d.vet()
		}
		if err == nil {
			return d, nil
		}
		if refusal == nil || fault.Is(refusal, fault.NotFound) {
			refused, refusal = d, err
		}
	}
	return refused, refusal
}
