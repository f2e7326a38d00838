// Package federation lets independent sites work together. A record's holder alone decides, enforces
// and audits access to it; a person's home only vouches for who they are. docs/federation.md has the protocol.
package federation

import (
	"cmp"
	"context"
	"crypto/ed25519"
	"net"
	"net/url"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/throttle"
	"github.com/wardmesh/wardmesh/internal/view"
)

// settings is one document, so that keys and partners always agree.
type settings struct {
	// Address is the one under which partners know this site.
	Address string `json:"address"`
	// Keys has the current one first, and then those that some partner has yet to let go of.
	Keys     []ed25519.PrivateKey `json:"keys"`
	Partners []Partner            `json:"partners,omitempty"`
	// Former has the id, address and key of each partner that was unpaired. Blocks and the audit
	// trail name its people by that id, so it must not get another, nor another site this one.
	Former []Partner `json:"former,omitempty"`
}

// Partner is another site.
type Partner struct {
	// ID is this site's choice, and part of each of the partner's ids here.
	ID      string            `json:"id"`
	Name    string            `json:"name"`
	Address string            `json:"address"`
	Key     ed25519.PublicKey `json:"key"`
	// FormerKey is the one that Key replaced. It lasts for the requests that were then under way.
	FormerKey   ed25519.PublicKey `json:"formerKey,omitempty"`
	FormerUntil time.Time         `json:"formerUntil,omitzero"`
	// Knows is the key of this site's that the partner has.
	Knows ed25519.PublicKey `json:"knows"`
	Terms
}

// Terms say what a partner is shown, and what its roles count as.
type Terms struct {
	// Published are institutions, wards and teams, each with all below it, and single members of staff.
	Published []string `json:"published,omitempty"`
	// PublishedRoles, if any, narrow that to the posts in these roles and their specialties.
	PublishedRoles []string `json:"publishedRoles,omitempty"`
	// Roles gives, by a role of the partner's, the one that it counts as here.
	Roles map[string]string `json:"roles,omitempty"`
}

const allSettings site.Collection[settings] = "federation"

const settingsKey = "site"

// Service is one site's side of its partnerships.
type Service struct {
	site    *site.Site
	sharing *sharing.Service
	trail   *audit.Batcher
	// clock is apart from the site's, which a demo moves forward.
	clock   func() time.Time
	spent   spender
	repeats repeats
	// calls bounds what a partner that hangs can tie up.
	calls *throttle.Places
	// contacts holds a *contact by the id of its partner.
	contacts sync.Map
}

// New returns the service for a site.
func New(s *site.Site, trail *audit.Batcher, clock func() time.Time) *Service {
	return &Service{
		site: s, sharing: sharing.New(s), trail: trail, clock: clock, spent: spender{store: s.Store, clock: clock}, repeats: newRepeats(),
		calls: &throttle.Places{Of: "requests to a partner site", Each: 256, InAll: 2048},
	}
}

// settings are as new as the last confirmed state, and must not be changed.
func (s *Service) settings(ctx context.Context) (*settings, error) {
	found, err := allSettings.Cached(ctx, s.site, settingsKey)
	return cmp.Or(found, &settings{}), err
}

func (s *settings) find(is func(Partner) bool) *Partner {
	if i := slices.IndexFunc(s.Partners, is); i >= 0 {
		return &s.Partners[i]
	}
	return nil
}

func (s *settings) partner(id string) (*Partner, error) {
	if p := s.find(func(p Partner) bool { return p.ID == id }); p != nil {
		return p, nil
	}
	return nil, fault.Missing("partner site")
}

var operator = graph.Actor{Operator: true}

// update commits the settings as edit leaves them, together with what it adds to the change.
func (s *Service) update(ctx context.Context, by graph.Actor, act string, edit func(*view.Viewer, *settings, *sharing.PartnerChange) error) error {
	return s.sharing.ChangePartners(ctx, by, act, func(v *view.Viewer) (change sharing.PartnerChange, err error) {
		found, err := allSettings.Get(ctx, s.site.Store, settingsKey)
		if err != nil {
			return change, err
		}
		edited := cmp.Or(found, &settings{})
		before := allSettings.Put(settingsKey, "", *edited)
		if err := edit(v, edited, &change); err != nil {
			return change, err
		}
		edited.dropUnknownKeys()
		if after := allSettings.Put(settingsKey, "", *edited); !slices.Equal(before.Body, after.Body) {
			change.Documents = append(change.Documents, after)
		}
		return change, nil
	})
}

// updatePartner is update for one that is paired.
func (s *Service) updatePartner(ctx context.Context, by graph.Actor, act, id string, edit func(*view.Viewer, *Partner, *sharing.PartnerChange) error) error {
	return s.update(ctx, by, act, func(v *view.Viewer, all *settings, change *sharing.PartnerChange) error {
		p, err := all.partner(id)
		if err != nil {
			return err
		}
		change.Partner = id
		return edit(v, p, change)
	})
}

// tidyAddress gives an address its one spelling, since assertions are addressed by it.
func tidyAddress(given string) (string, error) {
	given = strings.ToLower(strings.TrimRight(strings.TrimSpace(given), "/"))
	u, err := url.Parse(given)
	if err != nil || u.Hostname() == "" || given != "https://"+u.Host && given != "http://"+u.Host || len(given) > 300 {
		return "", fault.New(fault.Invalid, "A site's address is like https://wardmesh.example.org, with no path.")
	}
	if u.Scheme == "http" && u.Hostname() != "localhost" && !net.ParseIP(u.Hostname()).IsLoopback() {
		return "", fault.New(fault.Invalid, "A site's address must start with https://, unless it is on this machine.")
	}
	return strings.TrimSuffix(given, map[string]string{"http": ":80", "https": ":443"}[u.Scheme]), nil
}
