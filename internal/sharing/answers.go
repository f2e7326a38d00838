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
	act, answer, notice := "declineGrant", graph.Declined, notify.Declined
	if approve {
		act, answer, notice = "approveGrant", graph.Approved, notify.Approved
	}
	v, err := s.change(ctx, actor, act, func(d *draft) error {
		answered, err := d.toAnswer(id, records, approve)
		if err != nil {
			return err
		}
		grant := copyOf(d.Graph.Grant(id))
		for _, record := range answered {
			item := grant.Item(record)
			if item.Consent, item.WitnessedUntil = answer, (time.Time{}); grant.Grantor.Role != "" {
				item.Sensitivity = d.Graph.Record(record).Sensitivity
			}
		}
		d.put("", grant)
		d.tell(grant.Grantor.Person, notice, id, answered...)
		if approve {
			d.tellGrantee(grant, answered)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.Grant(id), nil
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
