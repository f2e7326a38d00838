package sharing

import (
	"cmp"
	"context"
	"net/mail"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// contacts holds the e-mail address of each patient who has one, and of staff whose roster gave one.
const contacts site.Collection[string] = "contacts"

// ValidAddress refuses text that is not a bare e-mail address.
func ValidAddress(text string) error {
	if address, err := mail.ParseAddress(text); err != nil || address.Address != text || len(text) > 254 {
		return fault.New(fault.Invalid, "%q is not an e-mail address like name@example.org.", text)
	}
	return nil
}

// Contact returns a patient's contact address to that patient, and nil to anyone else.
func (s *Service) Contact(ctx context.Context, person *view.Node) (*string, error) {
	if !person.IsViewer() {
		return nil, nil
	}
	return contacts.Get(ctx, s.site.Store, person.ID)
}

// AddressOf returns where to send someone's mail, or "".
func AddressOf(ctx context.Context, store graph.Store, person string) (string, error) {
	address, err := contacts.Get(ctx, store, person)
	return *cmp.Or(address, new("")), err
}

// SetContact sets the actor's own contact address, or with "" removes it.
func (s *Service) SetContact(ctx context.Context, actor graph.Actor, address string) (*view.Node, error) {
	address = strings.TrimSpace(address)
	v, err := s.change(ctx, actor, "setContact", func(d *draft) error {
		self := d.Graph.Vertex(actor.Person)
		if self == nil {
			return forbidden("This is for a person's own address. For a patient's, use proposeContact.")
		} else if self.Kind == ontology.Patient {
			d.patient = self.ID
		}
		if address == "" {
			d.documents = append(d.documents, contacts.Delete(self.ID))
			return nil
		}
		d.documents = append(d.documents, contacts.Put(self.ID, self.ID, address))
		return ValidAddress(address)
	})
	if err != nil {
		return nil, err
	}
	return v.Node(actor.Person), nil
}

// ProposeContact opens a case to change a patient's contact address.
func (s *Service) ProposeContact(ctx context.Context, actor graph.Actor, id, address, reason string) (*view.Case, error) {
	address = strings.TrimSpace(address)
	return s.openCase(ctx, actor, "proposeContact", reason, func(d *draft) (*graph.Case, error) {
		patient, err := d.patientNamed(id)
		if err != nil {
			return nil, err
		}
		if !d.administers(patient, access.AccessAdmin, access.PrivacyOfficer, access.Clerk) {
			return nil, forbidden("Only an administrator, privacy officer or clerk of the patient's institution can propose this.")
		}
		return &graph.Case{Kind: graph.ContactChange, Person: patient.ID, Value: address}, ValidAddress(address)
	})
}

// ProposeInvitation opens a case that, once confirmed, lets its opener make one invitation for a person.
func (s *Service) ProposeInvitation(ctx context.Context, actor graph.Actor, id, reason string) (*view.Case, error) {
	return s.openCase(ctx, actor, "proposeInvitation", reason, func(d *draft) (*graph.Case, error) {
		person, err := d.node("person", id)
		if err != nil {
			return nil, err
		}
		if !d.ManagesAccountOf(person) || d.Actor.Institution == "" {
			return nil, forbidden("An administrator can propose this for the institution's own patients, their relatives, and staff who work nowhere else. The operator needs no proposal.")
		}
		return &graph.Case{Kind: graph.AccountInvite, Person: person.ID}, nil
	})
}
