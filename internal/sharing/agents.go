package sharing

import (
	"cmp"
	"context"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

const defaultAgentCeiling = 3

// newAgency says how far a new agent acts. One whom staff name waits for a privacy officer, and is
// a guardian if the patient is a minor.
func (d *draft) newAgency(link *graph.Link, edit LinkEdit) (*graph.Agency, error) {
	agency := &graph.Agency{Indirect: edit.Indirect, Ceiling: cmp.Or(edit.Ceiling, defaultAgentCeiling)}
	if link.Target == d.Actor.Person {
		return agency, nil
	}
	if agency.Ceiling > defaultAgentCeiling {
		return nil, errRaisesAgent
	}
	patient := d.next.Vertex(link.Target)
	if d.Actor.Institution != "" && !view.Keeps(patient, d.Actor.Institution) {
		return nil, forbidden("Only an institution that registered the patient, or holds a record of theirs, can name an agent.")
	}
	agency.Unconfirmed, agency.Guardian = true, link.From.Before(d.after().ComesOfAge(patient, link.Institution))
	return agency, nil
}

var errRaisesAgent = forbidden("Only the patient or a privacy officer can change how much an agent sees.")

// SetAgentCeiling sets the highest sensitivity in a direct agent's reach.
func (s *Service) SetAgentCeiling(ctx context.Context, actor graph.Actor, id string, ceiling int) (*view.Link, error) {
	v, err := s.change(ctx, actor, "setAgentCeiling", func(d *draft) error {
		link, err := d.linkToEdit(id)
		switch {
		case err != nil:
			return err
		case link.Agency == nil || link.Agency.Indirect:
			return fault.New(fault.Invalid, "Only a direct agent has a ceiling.")
		case !d.setsCeilings(d.Graph.Vertex(link.Target)):
			return errRaisesAgent
		case link.Agency.Ceiling != ceiling:
			link.Agency = new(*link.Agency)
			link.Agency.Ceiling = ceiling
			d.put("", link)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return v.Shown(v.Graph.Link(id)), nil
}

func (d *draft) setsCeilings(patient *graph.Vertex) bool {
	return patient.ID == d.Actor.Person || d.ActsOver(access.PrivacyOfficer, patient)
}

func (d *draft) vetAgency(m matter) error {
	if !d.setsCeilings(m.patient) {
		return errRaisesAgent
	}
	m.action, m.institution = "editAgency", d.Actor.Institution
	return d.consult(m)
}

// settleAgent confirms an agent whom staff named, or ends the link.
func (d *draft) settleAgent(c *graph.Case) {
	link := *d.Graph.Link(c.Object)
	if c.Settlement.Accepted {
		link.Agency = new(*link.Agency)
		link.Agency.Unconfirmed = false
		// The operator's link becomes the confirming institution's, whose age of majority then counts.
		link.Institution = cmp.Or(link.Institution, d.Actor.Institution)
		// A later change to the date of birth, or to that age, can then only shorten a guardianship.
		if link.Agency.Guardian {
			link.Period = link.EndedAt(d.ComesOfAge(d.Graph.Vertex(link.Target), link.Institution))
		}
	} else {
		link.Period, link.EndedBy = link.EndedAt(d.Now), &d.Actor
	}
	d.putUnder(c, &link)
}
