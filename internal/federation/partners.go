package federation

import (
	"cmp"
	"context"
	"maps"
	"regexp"
	"slices"
	"unicode/utf8"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

var partnerID = regexp.MustCompile(`^[a-z0-9][a-z0-9-]{0,62}$`)

const maxName = 200

// Pair starts to trust a site, or gives a partner a new name, address or key. It calls nobody, so
// that either operator can go first. Unless sameSite is set, an id keeps its address or its key.
func (s *Service) Pair(ctx context.Context, by graph.Actor, id, name string, card Card, sameSite bool) error {
	return s.update(ctx, by, "pairPartner", func(_ *view.Viewer, all *settings, change *sharing.PartnerChange) error {
		address, addressErr := tidyAddress(card.Address)
		key, keyErr := card.key()
		switch name = ingest.Tidy(name); {
		case all.Address == "":
			return errNoAddress
		case !partnerID.MatchString(id):
			return fault.New(fault.Invalid, "A partner's id has up to 63 small letters, digits and hyphens, such as lakeside.")
		case utf8.RuneCountInString(name) > maxName:
			return fault.New(fault.Invalid, "A partner's name has at most %d characters.", maxName)
		case addressErr != nil || keyErr != nil:
			return cmp.Or(addressErr, keyErr)
		case address == all.Address || key.Equal(publicOf(all.Keys[0])):
			return fault.New(fault.Invalid, "That is this site's own address or key. Give those of the other site.")
		}
		if err := all.oneIDForEachSite(Partner{ID: id, Address: address, Key: key}, sameSite); err != nil {
			return err
		}
		p, _ := all.partner(id)
		if p == nil {
			all.Partners = append(all.Partners, Partner{ID: id, Name: id, Knows: publicOf(all.Keys[0])})
			p = &all.Partners[len(all.Partners)-1]
		}
		p.Name, p.Address, p.Key, p.FormerKey, change.Partner = cmp.Or(name, p.Name), address, key, nil, id
		all.Former = slices.DeleteFunc(all.Former, func(former Partner) bool { return former.ID == id })
		return nil
	})
}

func (s *settings) oneIDForEachSite(given Partner, sameSite bool) error {
	for i, known := range slices.Concat(s.Partners, s.Former) {
		switch alike := known.Address == given.Address || known.Key.Equal(given.Key); {
		case known.ID == given.ID && !alike && !sameSite:
			return fault.New(fault.Conflict, "The id %q belongs to a site with another address and key. Choose another, or confirm that this is the same site.", given.ID)
		case known.ID == given.ID || !alike:
		case i < len(s.Partners):
			return fault.New(fault.Conflict, "That address or key is paired already, as %q.", known.ID)
		default:
			return fault.New(fault.Conflict, "That site was paired before as %q. Use that id again, since patients' blocks name its people by it.", known.ID)
		}
	}
	return nil
}

// Unpair ends every grant to a partner, in the same change.
func (s *Service) Unpair(ctx context.Context, by graph.Actor, id string) error {
	return s.update(ctx, by, "unpairPartner", func(_ *view.Viewer, all *settings, change *sharing.PartnerChange) error {
		p, err := all.partner(id)
		if err != nil {
			return err
		}
		all.Former = append(all.Former, Partner{ID: id, Address: p.Address, Key: p.Key})
		all.Partners = slices.DeleteFunc(all.Partners, func(p Partner) bool { return p.ID == id })
		*change = sharing.PartnerChange{Partner: id, Unpair: true, Documents: []graph.Document{directories.Delete(id)}}
		return nil
	})
}

// SetTerms replaces each part that is not nil. A new mapping of roles holds at once.
func (s *Service) SetTerms(ctx context.Context, by graph.Actor, id string, terms Terms) error {
	return s.updatePartner(ctx, by, "setPartnerTerms", id, func(v *view.Viewer, p *Partner, change *sharing.PartnerChange) error {
		if err := terms.validate(v); err != nil {
			return err
		}
		if terms.Published != nil {
			p.Published = slices.Compact(slices.Sorted(slices.Values(terms.Published)))
		}
		if terms.PublishedRoles != nil {
			p.PublishedRoles = slices.Compact(slices.Sorted(slices.Values(terms.PublishedRoles)))
		}
		if terms.Roles == nil {
			return nil
		}
		p.Roles = terms.Roles
		theirs, err := directories.Get(ctx, s.site.Store, id)
		if theirs != nil {
			change.Directory = theirs.mirrored(p)
		}
		return err
	})
}

// Map adds to Roles, which must not be nil.
func (t Terms) Map(theirs, ours string) error {
	if _, again := t.Roles[theirs]; again {
		return fault.New(fault.Invalid, "The role %.200q is mapped twice.", theirs)
	}
	t.Roles[theirs] = ours
	return nil
}

func (t Terms) validate(v *view.Viewer) error {
	for _, id := range t.Published {
		if node := v.Vertex(id); node == nil || !node.Kind.IsUnit() && node.Kind != ontology.Staff || graph.AnyExternal(id) {
			return fault.New(fault.Invalid, "%.200q is not an institution, ward, team or member of staff of this site, so it cannot be published.", id)
		}
	}
	var staffRoles, mappable []string
	for _, role := range v.Ontology.Roles.All() {
		if role.Name == string(ontology.Patient) {
			continue
		}
		// Nobody administers or oversees for another site.
		if staffRoles = append(staffRoles, role.Name); !role.IsA(access.AccessAdmin) && !role.IsA(access.PrivacyOfficer) {
			mappable = append(mappable, role.Name)
		}
	}
	for _, role := range t.PublishedRoles {
		if err := view.Known("role", role, staffRoles); err != nil {
			return err
		}
	}
	for _, theirs := range slices.Sorted(maps.Keys(t.Roles)) {
		if theirs == "" || utf8.RuneCountInString(theirs) > maxName {
			return fault.New(fault.Invalid, "The name of a partner's role has from 1 to %d characters.", maxName)
		} else if err := view.Known("role for a partner's staff", t.Roles[theirs], mappable); err != nil {
			return err
		}
	}
	return nil
}

// Standing is a partner as a viewer may know it: by its id and name alone, but for the operator.
type Standing struct {
	Partner
	Status
	// KeyPending is set while the partner has yet to take this site's newest key.
	KeyPending bool
	// Offered are the roles in its directory, and Staff the number of people.
	Offered []Role
	Staff   int
}

// Partners returns them by name, to staff and the operator.
func (s *Service) Partners(ctx context.Context, v *view.Viewer) (found []Standing, err error) {
	all, err := s.settings(ctx)
	if err != nil || !v.Actor.Operator && len(v.Positions(v.Actor)) == 0 {
		return nil, err
	}
	for _, p := range all.Partners {
		standing := Standing{Partner: Partner{ID: p.ID, Name: p.Name}, Status: s.contact(&p).status()}
		if v.Actor.Operator {
			theirs, err := directories.Get(ctx, s.site.Store, p.ID)
			if err != nil {
				return nil, err
			}
			theirs = cmp.Or(theirs, &directory{})
			standing.Partner, standing.KeyPending, standing.Offered, standing.Staff = p, all.keyKnownTo(&p) > 0, theirs.Roles, len(theirs.Staff)
		}
		found = append(found, standing)
	}
	slices.SortFunc(found, func(a, b Standing) int { return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.ID, b.ID)) })
	return found, nil
}
