package view

import (
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
)

// Pass is a visit pass, which only its patient and its bearer see.
type Pass struct {
	ID, Bearer string
	Made       time.Time

	viewer *Viewer
	fact   *graph.Pass
}

// Pass returns the pass with that id, or nil.
func (v *Viewer) Pass(id string) *Pass {
	pass := v.Graph.Pass(id)
	if pass == nil || pass.Patient != v.Actor.Person && v.PassOf(v.Actor.Person) != pass {
		return nil
	}
	return &Pass{ID: id, Bearer: pass.Bearer, Made: pass.Offer.From, viewer: v, fact: pass}
}

// Passes returns the passes of a patient that the viewer sees.
func (v *Viewer) Passes(patient string) (passes []*Pass) {
	if vertex := v.Graph.Vertex(patient); vertex != nil {
		for _, fact := range vertex.Passes {
			if pass := v.Pass(fact.ID); pass != nil {
				passes = append(passes, pass)
			}
		}
	}
	return passes
}

// Until returns when the code lapses or, once it has been entered, when access ends.
func (p *Pass) Until() time.Time {
	if p.Bearer == "" {
		return p.fact.Offer.Until
	}
	return p.fact.Visit.Until
}

// State is Scheduled while the code waits to be entered.
func (p *Pass) State() access.State {
	switch {
	case !p.fact.Revoked.IsZero():
		return access.Revoked
	case !p.viewer.Now.Before(p.Until()):
		return access.Expired
	case p.Bearer == "":
		return access.Scheduled
	}
	return access.Active
}

// Records returns those of the pass's records that the viewer reads.
func (p *Pass) Records() (records []*Node) {
	for _, id := range p.fact.Records {
		if record := p.viewer.Record(id); record != nil {
			records = append(records, record)
		}
	}
	return records
}
