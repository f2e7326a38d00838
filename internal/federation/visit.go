package federation

import (
	"cmp"
	"context"
	"crypto/ed25519"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
)

// Visit is a request of a partner's.
type Visit struct {
	// Actor is whom it is for, under their id here. It is zero if the site asks for itself, or for nobody who counts here.
	Actor graph.Actor

	partner *Partner
	key     ed25519.PublicKey
	said    assertion
}

// Admit is the one way in for a partner. It calls body only once it knows the signature.
func (s *Service) Admit(r *http.Request, token string, forPerson bool, body func() ([]byte, error)) (*Visit, error) {
	ctx := r.Context()
	state, err := s.site.Current(ctx)
	if err != nil {
		return nil, err
	}
	all, err := s.settings(ctx)
	if err != nil {
		return nil, err
	}
	visit, err := s.signed(all, token)
	if err != nil {
		return nil, err
	}
	sent, err := body()
	if err != nil {
		return nil, err
	}
	if err = visit.said.holds(all.Address, requestOf(r.Method, r.RequestURI, sent), s.clock()); err == nil {
		err = s.spent.spend(ctx, visit.partner.ID, visit.said.ID)
	}
	if err == nil && forPerson {
		err = s.recognize(ctx, state.World, visit)
	}
	// All of a partner's staff ask for the list on every overview, and most have nothing to miss.
	if errors.Is(err, errUnmapped) && r.URL.Path == recordsPath && !wasGivenAccess(state.World, visit.Actor.Person) {
		return &Visit{partner: visit.partner}, nil
	}
	if fault.Is(err, fault.Unauthenticated) || fault.Is(err, fault.Forbidden) {
		return nil, cmp.Or(s.noteRefusal(ctx, visit, err), err)
	}
	return visit, err
}

var (
	errNotTheirs = fault.New(fault.Forbidden, "A site can vouch only for its own staff, in the posts that its directory gives them.")
	errUnmapped  = fault.New(fault.Forbidden, "Your role counts for nothing there. Its operator can map it to one of its own.")
)

func wasGivenAccess(w access.World, person string) bool {
	v := w.Graph.Vertex(person)
	return v != nil && slices.ContainsFunc(v.Received, func(grant *graph.Grant) bool {
		return slices.ContainsFunc(w.Items(grant), func(item graph.Item) bool { return w.ActiveInPosition(grant, item) })
	})
}

// noteRefusal names no actor, since what the partner said of one was not accepted.
func (s *Service) noteRefusal(ctx context.Context, visit *Visit, reason error) error {
	entry := graph.AuditEntry{Act: "refusePartner", Refused: true, Detail: visit.partner.ID + ": " + reason.Error()}
	if errors.Is(reason, errUnmapped) {
		entry.Detail = fmt.Sprintf("%s: The role %.200q of %.200q is not mapped.", visit.partner.ID, visit.said.Role, visit.said.Subject)
	}
	return s.repeats.skipping(s.clock(), []graph.AuditEntry{entry}, func(...graph.AuditEntry) error { return s.site.Record(ctx, entry) })
}

// recognize finds the subject in the partner's own part of the graph, where no other id can lead.
// If their posts there are not the asserted ones, it fetches the directory first, so that no
// decision rests on a post that has ended.
func (s *Service) recognize(ctx context.Context, w access.World, visit *Visit) error {
	p, said := visit.partner, visit.said
	acting := func(held post) bool {
		return held.Role == said.Role && len(held.Units) > 0 && held.institution() == said.Institution
	}
	if graph.AnyExternal(said.Subject) || len(said.Posts) > maxPosts || !slices.ContainsFunc(said.Posts, acting) {
		return errNotTheirs
	}
	visit.Actor = graph.Actor{Person: graph.ExternalID(p.ID, said.Subject), Role: p.Roles[said.Role], Institution: graph.ExternalID(p.ID, said.Institution)}
	if visit.Actor.Role == "" {
		return errUnmapped
	}
	if p.hasPosts(w, visit.Actor.Person, said.Posts) {
		return nil
	}
	var failure error
	differs := func() bool {
		state, err := s.site.Current(ctx)
		failure = err
		return err == nil && !p.hasPosts(state.World, visit.Actor.Person, said.Posts)
	}
	if err := s.pull(ctx, p.ID, differs); err != nil {
		return fault.New(fault.Unavailable, "Your posts have changed, and your site's directory could not be fetched to confirm them. Try again in a moment.")
	}
	if differs() {
		return errNotTheirs
	}
	return failure
}

func (p *Partner) hasPosts(w access.World, id string, asserted []post) bool {
	staff := w.Graph.Vertex(id)
	if staff == nil || staff.Kind != ontology.Staff || !slices.Equal(staff.Affiliations, p.affiliations(asserted)) {
		return false
	}
	spelled := func(posts []post) (texts []string) {
		for _, p := range posts {
			texts = append(texts, p.spelled())
		}
		return slices.Sorted(slices.Values(texts))
	}
	return slices.Equal(spelled(p.counted(asserted)), spelled(postsOf(w, staff, func(post) bool { return true })))
}

// Origin returns the address that stands for this site in the visitor's DICOMweb answers.
func (v *Visit) Origin() (string, error) {
	u, err := url.Parse(v.said.Origin)
	if err != nil || u.Host == "" || u.Scheme != "https" && u.Scheme != "http" || strings.ContainsAny(v.said.Origin, "\"?# ") {
		return "", fault.New(fault.Invalid, "The assertion needs the origin under which its subject asks for images.")
	}
	return u.String(), nil
}
