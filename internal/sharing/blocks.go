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
	var id string
	v, err := s.change(ctx, actor, "createBlock", func(d *draft) (err error) {
		id, err = d.createBlock(edit)
		return err
	})
	if err != nil {
		return nil, err
	}
	return v.OwnBlock(v.Graph.Block(id)), nil
}

// createBlock drafts nothing if the actor has made the same block already. Someone else's does not
// count, since they could lift it.
func (d *draft) createBlock(edit BlockEdit) (id string, err error) {
	edit.Patient, edit.Blocked = d.Resolve(edit.Patient), d.Resolve(edit.Blocked)
	patient, err := d.patientNamed(edit.Patient)
	if err != nil {
		return "", err
	}
	if _, err := d.node("person or group", edit.Blocked); err != nil && edit.Blocked != "" {
		return "", err
	}
	if seen := d.Identified(d.Graph.Record(edit.Record)); edit.Record != "" && (seen == nil || seen.Fact().Patient != edit.Patient) {
		return "", fault.Missing("record")
	}
	block := &graph.Block{
		ID: site.NewID(), Patient: edit.Patient, Blocked: edit.Blocked, Role: edit.Role, Segment: edit.Segment, Record: edit.Record,
		Author: d.Actor, Period: graph.Period{From: d.Now},
	}
	for _, other := range patient.Blocks {
		if other.Author == d.Actor && other.Holds(d.Now) && other.Until.IsZero() && view.SameTerms(other, block) {
			return other.ID, d.vetBlock(nil, block)
		}
	}
	d.put("", block)
	return block.ID, nil
}

// LiftBlock ends a block now, and its duplicates.
func (s *Service) LiftBlock(ctx context.Context, actor graph.Actor, id string) (*view.Block, error) {
	v, err := s.change(ctx, actor, "liftBlock", func(d *draft) error { return d.liftBlock(id) })
	if err != nil {
		return nil, err
	}
	return v.Block(id), nil
}

func (d *draft) liftBlock(id string) error {
	seen := d.Block(id)
	if seen == nil {
		return fault.Missing("block")
	}
	for _, lifted := range append(seen.Duplicates(), seen) {
		block := *d.Graph.Block(lifted.ID)
		d.patient, block.Period = block.Patient, block.EndedAt(d.Now)
		d.put("", &block)
	}
	return nil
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
