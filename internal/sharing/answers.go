package sharing

import (
	"context"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/view"
)

// AnswerConsentRequest approves or declines the named records of a grant, or all that are open.
func (s *Service) AnswerConsentRequest(ctx context.Context, actor graph.Actor, id string, approve bool, records []string) (*view.Grant, error) {
	answer := answering(id, approve, records)
	var approved []string
	v, err := s.change(ctx, actor, answer.act, func(d *draft) (err error) {
		if approve {
			if approved, err = d.toAnswer(id, records, true); err != nil {
				return err
			}
		}
		return answer.build(d)
	})
	if err != nil {
		return nil, err
	}
	return afterAnswer(v, id, approved), nil
}

// afterAnswer returns the grant so that its reach is summed up for the records that were just approved.
func afterAnswer(v *view.Viewer, id string, approved []string) *view.Grant {
	grant := v.Grant(id)
	if grant != nil {
		grant.JustApproved = approved
	}
	return grant
}

// ApproveSome approves some records of a grant and declines others. It saves both answers or neither.
func (s *Service) ApproveSome(ctx context.Context, actor graph.Actor, id string, approved, declined []string) (*view.Grant, error) {
	declining := namedAct{"declineGrant", func(d *draft) error {
		if err := d.answer(id, false, declined); fault.Is(err, fault.Invalid) {
			return fault.At("decline", err)
		} else if err != nil {
			return err
		}
		if slices.ContainsFunc(declined, func(record string) bool { return slices.Contains(approved, record) }) {
			return fault.New(fault.Invalid, "A record cannot be both approved and declined.")
		}
		if team := d.Graph.Collaboration(d.Graph.Grant(id).Collaboration); team != nil && slices.Contains(declined, team.Record) {
			return fault.New(fault.Invalid, "A no to the work is a no to all of its records, so none of them can be approved with it.")
		}
		return nil
	}}
	v, err := s.changeInTurn(ctx, actor, declining, answering(id, true, approved))
	if err != nil {
		return nil, err
	}
	return afterAnswer(v, id, approved), nil
}

func answering(id string, approve bool, records []string) namedAct {
	act := "declineGrant"
	if approve {
		act = "approveGrant"
	}
	return namedAct{act, func(d *draft) error { return d.answer(id, approve, records) }}
}

func (d *draft) answer(id string, approve bool, records []string) error {
	answered, err := d.toAnswer(id, records, approve)
	if err != nil {
		return err
	}
	consent, notice := graph.Declined, notify.Declined
	if approve {
		consent, notice = graph.Approved, notify.Approved
	}
	grant := copyOf(d.Graph.Grant(id))
	for _, record := range answered {
		item := grant.Item(record)
		*item = d.answered(grant, *item, consent)
	}
	d.put("", grant)
	d.tell(grant.Grantor.Person, notice, id, answered...)
	if approve {
		d.tellGrantee(grant, answered)
	}
	return nil
}

// answered returns one record of a grant as it is stored with the patient's answer.
func (d *draft) answered(grant *graph.Grant, item graph.Item, consent graph.Consent) graph.Item {
	if item.Consent, item.WitnessedUntil = consent, (time.Time{}); grant.Grantor.Role != "" {
		item.Sensitivity = d.Graph.Record(item.Record).Sensitivity
	}
	return item
}

func (d *draft) toAnswer(id string, chosen []string, approve bool) (open []string, err error) {
	seen := d.Grant(id)
	if seen == nil {
		return nil, fault.Missing("request")
	}
	d.patient = d.Graph.Grant(id).Patient
	if !d.SpeaksFor(d.Graph.Vertex(d.patient)) {
		return nil, errPatientsChoice
	}
	for _, record := range seen.Answerable() {
		open = append(open, record.ID)
	}
	if len(open) == 0 {
		return nil, fault.New(fault.Conflict, "This request is no longer open: it was answered, withdrawn or has run out.")
	}
	if chosen == nil {
		return open, nil
	}
	if len(chosen) == 0 || slices.ContainsFunc(chosen, func(id string) bool { return !slices.Contains(open, id) }) {
		return nil, fault.New(fault.Invalid, "Name one or more of the records that this request is still waiting on.")
	}
	// A no to the work is a no to all of it. Left unanswered, the records would be open to a witness next time.
	if team := d.Graph.Collaboration(d.Graph.Grant(id).Collaboration); team != nil && !approve && slices.Contains(chosen, team.Record) {
		return open, nil
	}
	return chosen, nil
}
