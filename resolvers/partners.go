package resolvers

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/federation"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func partnerOf(v *view.Viewer, s federation.Standing) *generated.Partner {
	partner := &generated.Partner{ID: s.ID, Name: s.Name, Synced: model.Optional(s.Synced), Problem: model.Optional(s.Problem)}
	if s.Key == nil {
		return partner
	}
	roles := slices.Clone(s.Offered)
	for _, name := range slices.Sorted(maps.Keys(s.Roles)) {
		if !slices.ContainsFunc(roles, func(r federation.Role) bool { return r.Name == name }) {
			roles = append(roles, federation.Role{Name: name})
		}
	}
	partner.Pairing = &generated.Pairing{
		Card: cardOf(federation.CardOf(s.Address, s.Key)), KeyPending: s.KeyPending, Staff: s.Staff, PublishedRoles: s.PublishedRoles,
		Published: model.Each(s.Published, func(id string) model.Node { return model.NewNode(v.Node(id)) }),
		Roles: model.Each(roles, func(r federation.Role) *generated.PartnerRole {
			return &generated.PartnerRole{Name: r.Name, Label: cmp.Or(r.Label, r.Name), CountsAs: model.Optional(s.Roles[r.Name])}
		}),
	}
	return partner
}

func cardOf(c *federation.Card) *generated.SiteCard {
	if c == nil {
		return nil
	}
	return &generated.SiteCard{Address: c.Address, PublicKey: c.PublicKey, Fingerprint: c.Fingerprint}
}

func (r *root) standings(ctx context.Context, v *view.Viewer) ([]*generated.Partner, error) {
	all, err := r.partners.Partners(ctx, v)
	return model.Each(all, func(s federation.Standing) *generated.Partner { return partnerOf(v, s) }), err
}

func (q query) Partners(ctx context.Context) ([]*generated.Partner, error) {
	return q.standings(ctx, viewerOf(ctx))
}

// partnerAfter returns a partner as a change has left it.
func (m mutation) partnerAfter(ctx context.Context, id string, failure error) (*generated.Partner, error) {
	state, err := m.site.Current(ctx)
	if err = cmp.Or(failure, err); err != nil {
		return nil, err
	}
	all, err := m.standings(ctx, view.For(state.World, actorOf(ctx)))
	if i := slices.IndexFunc(all, func(p *generated.Partner) bool { return p.ID == id }); i >= 0 {
		return all[i], nil
	}
	return nil, cmp.Or(err, fault.Missing("partner site"))
}

func (r *root) cardAfter(ctx context.Context, failure error) (*generated.SiteCard, error) {
	if failure != nil {
		return nil, failure
	}
	card, err := r.partners.Card(ctx, actorOf(ctx))
	return cardOf(card), err
}

func (q query) SiteCard(ctx context.Context) (*generated.SiteCard, error) {
	return q.cardAfter(ctx, nil)
}

func (m mutation) SetSiteAddress(ctx context.Context, address string) (*generated.SiteCard, error) {
	return m.cardAfter(ctx, m.partners.SetAddress(ctx, actorOf(ctx), address))
}

func (m mutation) RotateSiteKey(ctx context.Context, leaked *bool) (*generated.SiteCard, error) {
	return m.cardAfter(ctx, m.partners.RotateKey(ctx, actorOf(ctx), model.Value(leaked)))
}

func (m mutation) PairPartner(ctx context.Context, in generated.PartnerInput) (*generated.Partner, error) {
	card := federation.Card{Address: in.Address, PublicKey: in.PublicKey, Fingerprint: in.Fingerprint}
	return m.partnerAfter(ctx, in.ID, m.partners.Pair(ctx, actorOf(ctx), in.ID, model.Value(in.Name), card, model.Value(in.SameSite)))
}

func (m mutation) SetPartnerTerms(ctx context.Context, id string, in generated.PartnerTermsInput) (*generated.Partner, error) {
	terms := federation.Terms{Published: in.Published, PublishedRoles: in.PublishedRoles}
	if in.Roles != nil {
		terms.Roles = map[string]string{}
	}
	for _, role := range in.Roles {
		if err := terms.Map(role.Name, role.CountsAs); err != nil {
			return nil, err
		}
	}
	return m.partnerAfter(ctx, id, m.partners.SetTerms(ctx, actorOf(ctx), id, terms))
}

func (m mutation) SyncPartner(ctx context.Context, id string) (*generated.Partner, error) {
	return m.partnerAfter(ctx, id, m.partners.Sync(ctx, actorOf(ctx), id))
}

func (m mutation) UnpairPartner(ctx context.Context, id string) (bool, error) {
	return true, m.partners.Unpair(ctx, actorOf(ctx), id)
}

func (q query) PartnerRecords(ctx context.Context, partner string, first *int, after *string) (*generated.PartnerRecordPage, error) {
	size, sizeErr := pageSize(first)
	key, cursorErr := readCursor(after)
	if err := cmp.Or(sizeErr, cursorErr); err != nil {
		return nil, err
	}
	page, err := q.partners.Records(ctx, actorOf(ctx), partner, min(size, federation.MaxPage), key)
	if err != nil {
		return nil, err
	}
	p := &generated.PartnerRecordPage{TotalCount: page.Total, PageInfo: &generated.PageInfo{HasNextPage: page.More}, Nodes: model.Each(page.Records, model.NewPartnerRecord)}
	if len(p.Nodes) > 0 {
		p.PageInfo.EndCursor = writeCursor(page.Last)
	}
	return p, nil
}

func (q query) PartnerRecordText(ctx context.Context, partner, record string) (*generated.PartnerRecordText, error) {
	text, err := q.partners.Text(ctx, actorOf(ctx), partner, record)
	if err != nil {
		return nil, err
	}
	answer := &generated.PartnerRecordText{Text: text.Text, AuthorName: model.Optional(text.Author)}
	if edit := text.LastEdit; edit != nil {
		answer.LastEdit = &model.TextEdit{EditorName: model.Optional(edit.Editor), At: model.Optional(edit.At)}
	}
	return answer, nil
}
