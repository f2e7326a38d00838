// Package pacs connects imaging archives that speak DICOMweb, and keeps a record for each of their studies.
package pacs

import (
	"cmp"
	"context"
	"maps"
	"net/url"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Archive is one PACS of one institution.
type Archive struct {
	ID          string `json:"id"`
	Institution string `json:"institution"`
	Name        string `json:"name"`
	// URL is the base of its DICOMweb routes.
	URL string `json:"url"`
	// Issuer stands in where a study names no issuer of its PatientID.
	Issuer string `json:"issuer"`
	Credentials
	// Removed archives are remembered, so that adding one again finds its records and patients.
	Removed bool `json:"removed,omitempty"`
}

// Credentials are for HTTP Basic or, with a TokenURL, for OAuth's client credentials grant.
type Credentials struct {
	User     string `json:"user,omitempty"`
	Secret   string `json:"secret,omitempty"`
	TokenURL string `json:"tokenUrl,omitempty"`
	Scope    string `json:"scope,omitempty"`
}

const (
	archives site.Collection[Archive] = "archives"
	// wholeSite owns them all, since documents are listed by owner.
	wholeSite = "site"
)

// Service knows one site's archives.
type Service struct {
	site *site.Site

	mu      sync.Mutex
	clients map[string]*Client
	synced  map[string]Status
}

// Status is how this process's last reading of an archive went.
type Status struct {
	At      time.Time
	Problem string
	// whole is when all studies were last read, and size how many there were.
	whole time.Time
	size  int
}

// New returns the service for a site.
func New(s *site.Site) *Service {
	return &Service{site: s, clients: map[string]*Client{}, synced: map[string]Status{}}
}

// Client returns the connection to an archive, or nil if it was removed.
func (s *Service) Client(ctx context.Context, id string) (*Client, error) {
	archive, err := archives.Cached(ctx, s.site, id)
	if err != nil || archive == nil || archive.Removed {
		return nil, err
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if known := s.clients[id]; known == nil || known.archive != *archive {
		s.clients[id] = newClient(*archive)
	}
	return s.clients[id], nil
}

func looksAfter(v *view.Viewer, archive *Archive) bool {
	return v.Actor.Operator || v.ActsAs(access.AccessAdmin, archive.Institution) || v.ActsAs(access.PrivacyOfficer, archive.Institution)
}

// Connection is an archive as a viewer may know it: without its secret, and with its address and
// user for the operator only.
type Connection struct {
	Archive
	Status
}

// Archives returns, by name, the archives that a viewer looks after.
func (s *Service) Archives(ctx context.Context, v *view.Viewer) (found []Connection, err error) {
	all, err := archives.Owned(ctx, s.site.Store, wholeSite)
	s.mu.Lock()
	defer s.mu.Unlock()
	for _, archive := range all {
		if archive.Removed || !looksAfter(v, archive) {
			continue
		}
		if archive.Secret = ""; !v.Actor.Operator {
			archive.URL, archive.Credentials = "", Credentials{}
		}
		found = append(found, Connection{*archive, s.synced[archive.ID]})
	}
	slices.SortFunc(found, func(a, b Connection) int { return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.ID, b.ID)) })
	return found, err
}

func (s *Service) archive(ctx context.Context, v *view.Viewer, id string) (*Archive, error) {
	archive, err := archives.Get(ctx, s.site.Store, id)
	if err == nil && (archive == nil || archive.Removed || !looksAfter(v, archive)) {
		return nil, fault.Missing("archive")
	}
	return archive, err
}

// An archive's word puts records into charts, and makes the server call an address.
var errOperatorOnly = fault.New(fault.Forbidden, "Only the operator can connect or disconnect an archive.")

// Save connects an archive once it has answered a search. With an ID, or with the institution and
// address of a known one, it changes that one; an empty name, issuer or secret then stays as it was.
func (s *Service) Save(ctx context.Context, actor graph.Actor, wanted Archive) (id string, err error) {
	if !actor.Operator {
		return "", errOperatorOnly
	}
	state, err := s.site.Current(ctx)
	if err != nil {
		return "", err
	}
	tried, err := s.complete(ctx, state, wanted)
	if err != nil {
		return "", err
	}
	if err := Try(ctx, tried); err != nil {
		return "", err
	}
	err = s.update(ctx, "saveArchive", func(state site.State) (Archive, error) {
		archive, err := s.complete(ctx, state, wanted)
		id = archive.ID
		return archive, err
	})
	return id, err
}

// Try fails unless an archive answers a search.
func Try(ctx context.Context, a Archive) error {
	if err := a.tidy(); err != nil {
		return err
	}
	if err := newClient(a).probe(ctx); err != nil {
		return fault.New(fault.Invalid, "The archive was not saved: %v.", err)
	}
	return nil
}

func (a *Archive) tidy() error {
	a.URL, a.TokenURL = strings.TrimRight(strings.TrimSpace(a.URL), "/"), strings.TrimSpace(a.TokenURL)
	return cmp.Or(validAddress("address", a.URL), validAddress("token address", cmp.Or(a.TokenURL, a.URL)))
}

func (s *Service) complete(ctx context.Context, state site.State, a Archive) (Archive, error) {
	institution, err := view.For(state.World, graph.Actor{Operator: true}).Institution(a.Institution)
	if err != nil {
		return a, err
	}
	if err := a.tidy(); err != nil {
		return a, err
	}
	all, err := archives.Owned(ctx, s.site.Store, wholeSite)
	if err != nil {
		return a, err
	}
	old := all[a.ID]
	for _, id := range slices.Sorted(maps.Keys(all)) {
		if other := all[id]; other.URL != a.URL || other == old {
			continue
		} else if other.Institution == a.Institution && a.ID == "" {
			old = other
		} else if !other.Removed {
			return a, fault.New(fault.Conflict, "That address is already connected, as %q.", other.Name)
		}
	}
	switch {
	case old == nil && a.ID != "":
		return a, fault.Missing("archive")
	case old == nil:
		old = &Archive{ID: site.NewID(), Name: "Archive of " + institution.Name}
		old.Issuer = "urn:wardmesh:archive:" + old.ID
	case old.Institution != a.Institution:
		return a, fault.New(fault.Invalid, "An archive cannot move to another institution.")
	case a.Secret == "" && a.User == old.User && a.URL == old.URL && a.TokenURL == old.TokenURL:
		a.Secret = old.Secret // It is sent nowhere but where it was given for.
	}
	a.ID, a.Name, a.Issuer = old.ID, cmp.Or(ingest.Tidy(a.Name), old.Name), cmp.Or(ingest.Tidy(a.Issuer), old.Issuer)
	if (a.User == "") != (a.Secret == "") || a.TokenURL != "" && a.User == "" {
		return a, fault.New(fault.Invalid, "Credentials need both a user or client id and its password or secret. Give the secret again with a new address.")
	}
	return a, nil
}

func validAddress(noun, address string) error {
	u, err := url.Parse(address)
	switch {
	case err != nil || u.Scheme != "http" && u.Scheme != "https" || u.Host == "" || strings.ContainsAny(address, "?#"):
		return fault.New(fault.Invalid, "The %s is not like https://pacs.example.org/dicom-web.", noun)
	case u.User != nil:
		return fault.New(fault.Invalid, "The %s must not hold credentials: give them apart from it.", noun)
	}
	return nil
}

// Remove disconnects an archive and forgets its credentials. Its records stay, without images.
func (s *Service) Remove(ctx context.Context, actor graph.Actor, id string) error {
	if !actor.Operator {
		return errOperatorOnly
	}
	return s.update(ctx, "removeArchive", func(state site.State) (Archive, error) {
		archive, err := s.archive(ctx, view.For(state.World, actor), id)
		if err != nil {
			return Archive{}, err
		}
		archive.Removed, archive.Credentials = true, Credentials{}
		return *archive, nil
	})
}

func (s *Service) update(ctx context.Context, act string, edit func(site.State) (Archive, error)) error {
	operator := graph.Actor{Operator: true}
	_, err := s.site.Update(ctx, func(state site.State) (*graph.Change, error) {
		archive, err := edit(state)
		return &graph.Change{
			Actor: operator, Documents: []graph.Document{archives.Put(archive.ID, wholeSite, archive)},
			Audit: []graph.AuditEntry{{Actor: operator, Act: act, Subject: archive.Institution, Objects: []string{archive.ID}, Detail: archive.Name}},
		}, err
	})
	return err
}
