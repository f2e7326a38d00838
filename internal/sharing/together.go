package sharing

import (
	"context"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Together commits, in one transaction, all the operations that do makes on the service that it is
// given, or none if it fails. Each is vetted and audited as its own actor's, on the facts of those
// before it. It sees neither their documents nor their vocabulary, and its refusal is not audited,
// so this is for filling a site. Do may run more than once.
func (s *Service) Together(ctx context.Context, do func(*Service) error) error {
	_, err := s.together(ctx, graph.Actor{Operator: true}, do)
	return err
}

func (s *Service) together(ctx context.Context, author graph.Actor, do func(*Service) error) (site.State, error) {
	return s.site.Update(ctx, func(state site.State) (*graph.Change, error) {
		g := &gathering{state: state, index: map[factKey]int{}, verdicts: verdicts{}}
		if err := do(&Service{site: s.site, gathering: g}); err != nil || len(g.change.Audit) == 0 {
			return nil, err
		}
		g.change.Actor = author
		return &g.change, nil
	})
}

// namedAct is one act of a change that the audit trail tells as several.
type namedAct struct {
	act   string
	build func(*draft) error
}

// changeInTurn commits all of one actor's acts or none. Each is drafted on the facts of those before it.
func (s *Service) changeInTurn(ctx context.Context, actor graph.Actor, acts ...namedAct) (*view.Viewer, error) {
	var last namedAct
	state, err := s.together(ctx, actor, func(s *Service) error {
		for _, last = range acts {
			if _, err := s.change(ctx, actor, last.act, last.build); err != nil {
				return err
			}
		}
		return nil
	})
	if refusal := fault.As(err); refusal != nil && refusal.Code != fault.Unavailable {
		// The refused act is drafted once more, so that the refusal is audited with its patient and records.
		return s.change(ctx, actor, last.act, func(d *draft) error {
			_ = last.build(d)
			return refusal
		})
	} else if err != nil {
		return nil, err
	}
	return view.For(state.World, actor), nil
}

// gathering takes the site's place for the operations of Together.
type gathering struct {
	state    site.State
	change   graph.Change
	index    map[factKey]int
	verdicts verdicts
}

func (s *Service) gather(ctx context.Context, actor graph.Actor, act string, build func(*draft) error) (*view.Viewer, error) {
	g := s.gathering
	d, change, err := s.prepare(ctx, g.state, actor, act, func(d *draft) error {
		d.verdicts = g.verdicts
		return build(d)
	})
	if err != nil {
		return nil, err
	}
	if change != nil {
		g.state.Graph = d.next
		g.add(change)
	}
	return view.For(g.state.World, actor), nil
}

func (g *gathering) add(change *graph.Change) {
	for _, fact := range change.Facts {
		key := factKey{fact.Sort(), fact.Key()}
		if i, again := g.index[key]; again {
			g.change.Facts[i] = fact
		} else {
			g.index[key], g.change.Facts = len(g.change.Facts), append(g.change.Facts, fact)
		}
	}
	g.change.Documents = append(g.change.Documents, change.Documents...)
	g.change.Audit = append(g.change.Audit, change.Audit...)
}
