package sharing

import (
	"cmp"
	"context"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
)

// BlockEdit makes a block.
type BlockEdit struct{ Patient, Blocked, Role, Segment, Record string }

// CreateBlock shuts someone out of a patient's records.
func (s *Service) CreateBlock(ctx context.Context, actor graph.Actor, edit BlockEdit) (*view.Block, error) {
	id := site.NewID()
	v, err := s.change(ctx, actor, "createBlock", func(d *draft) error {
		edit.Patient, edit.Blocked = d.Resolve(edit.Patient), d.Resolve(edit.Blocked)
		if _, err := d.patientNamed(edit.Patient); err != nil {
			return err
		}
		if _, err := d.node("person or group", edit.Blocked); err != nil && edit.Blocked != "" {
			return err
		}
		if seen := d.Identified(d.Graph.Record(edit.Record)); edit.Record != "" && (seen == nil || seen.Fact().Patient != edit.Patient) {
			return fault.Missing("record")
		}
		d.put("", &graph.Block{
			ID: id, Patient: edit.Patient, Blocked: edit.Blocked, Role: edit.Role, Segment: edit.Segment, Record: edit.Record,
			Author: d.Actor, Period: graph.Period{From: d.Now},
		})
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.OwnBlock(v.Graph.Block(id)), nil
}

// LiftBlock ends a block now.
func (s *Service) LiftBlock(ctx context.Context, actor graph.Actor, id string) (*view.Block, error) {
	v, err := s.change(ctx, actor, "liftBlock", func(d *draft) error {
		if d.Block(id) == nil {
			return fault.Missing("block")
		}
		block := *d.Graph.Block(id)
		d.patient, block.Period = block.Patient, block.EndedAt(d.Now)
		d.put("", &block)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.Block(id), nil
}

func (d *draft) vetBlock(old, block *graph.Block) error {
	patient := cmp.Or(d.Graph.Vertex(block.Patient), d.next.Vertex(block.Patient))
	m := matter{action: "createBlock", entity: "Block", patient: patient, protective: true, attributes: meta.Attributes{"segment": block.Segment}}
	switch {
	case d.Actor.Operator && d.bringsBlocks && old == nil:
	case d.ActsOver(access.PrivacyOfficer, patient):
		m.institution = d.Actor.Institution
	case !d.SpeaksFor(patient):
		return forbidden("Only the patient, someone who acts for them, or a privacy officer can block someone.")
	}
	if old != nil {
		if m.action, m.protective = "liftBlock", false; !d.OwnBlock(old).MayLift() {
			return forbidden("This block is not yours to lift.")
		}
	}
	return d.consult(m)
}
