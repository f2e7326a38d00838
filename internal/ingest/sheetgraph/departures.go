package sheetgraph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

var (
	activeWords = strings.Fields("active yes y true 1 x current employed")
	// inactiveWords may be said of one post, and leftWords only of a person.
	inactiveWords = strings.Fields("inactive no n false 0")
	leftWords     = strings.Fields("left leaver terminated retired resigned suspended")
)

func (p *planner) hasGone(r row) bool {
	status := key(r.get(activeColumn))
	gone := slices.Contains(inactiveWords, status) || slices.Contains(leftWords, status)
	if r.has(activeColumn) && !gone && !slices.Contains(activeWords, status) {
		p.problems.Add(r.at, "%q under %q does not say whether they work here: write active or inactive", r.get(activeColumn), r.cells[r.columns[activeColumn]])
	}
	return gone
}

// posting is what a row of a roster says. Its ward and role are nil where the site has no such one.
type posting struct {
	entry
	staff, ward *graph.Node
	role        *ontology.Role
}

// namesAPost reports whether the person has, or had, exactly the post that a row names.
func (p *planner) namesAPost(r posting) bool {
	return r.ward != nil && r.role != nil && len(p.storedLinks(tie{r.staff.ID, ontology.MemberOf, r.ward.ID, r.role.Name}, r.institution.ID)) > 0
}

// fits reports whether a post agrees with all that a row says of it.
func (r posting) fits(post *graph.Link) bool {
	return (r.optional(wardColumn) == "" || r.ward != nil && r.ward.ID == post.Target) && (r.role == nil || r.role.Name == post.Role)
}

// depart ends the posts of someone who is marked as gone, beyond the one that their row names exactly.
// It returns what it ended.
func (p *planner) depart(r posting) (ended []*spell) {
	posts, exact := p.remaining(r.staff, ontology.MemberOf, r.institution), p.namesAPost(r)
	left, m := slices.Contains(leftWords, key(r.get(activeColumn))), mention{id: r.id(idColumn), name: r.staff.Name}
	switch {
	case p.current[presence{r.staff.ID, r.institution.ID}]:
		// They have moved, or come back.
		posts = slices.DeleteFunc(posts, func(post *graph.Link) bool { return exact || p.isSeat(post) || !r.fits(post) })
		if left && r.period.Until.Equal(p.Now) {
			p.warnings.Add(fmt.Sprintf("%s is marked as left, but stays at %s because another row gives them a post", m, r.institution.Name), r.at, "")
		}
	case exact && !left:
		return nil
	case len(p.linksAt(r.staff.ID, ontology.MemberOf, r.institution.ID)) == 0:
		p.warnings.Add(fmt.Sprintf("Ended nothing for %s, who has had no post at %s", m, r.institution.Name), r.at, "")
	}
	for _, post := range posts {
		if p.isOwnAdministration(post) {
			p.warnings.Add("Kept your own post as administrator, which the row does not name exactly", r.at, "")
			continue
		}
		p.claimed[post.ID] = true
		s := &spell{tie: tie{post.Source, post.Relation, post.Target, post.Role}, row: r.row, institution: r.institution}
		s.links = append(s.links, p.retime(s, post, post.EndedAt(p.Now)))
		ended = append(ended, s)
	}
	return ended
}

func (p *planner) isOwnAdministration(post *graph.Link) bool {
	return post.Source == p.Actor.Person && p.Ontology.Roles.Get(post.Role).IsA(access.AccessAdmin)
}

// warnOfOtherPosts names the posts that go on beside a row that is over or that adds a post. Such a
// row is often meant to end them.
func (p *planner) warnOfOtherPosts(rows []posting) {
	adding := map[string]bool{}
	for _, link := range p.batch.Links {
		adding[link.Place] = adding[link.Place] || p.Graph.Link(link.Value.ID) == nil
	}
	for _, r := range rows {
		if !r.period.Over(p.Now) && !adding[r.at.String()] {
			continue
		}
		for _, post := range p.remaining(r.staff, ontology.MemberOf, r.institution) {
			if !p.isSeat(post) || !p.current[presence{r.staff.ID, r.institution.ID}] {
				p.warnings.Add(fmt.Sprintf("%s still works as %s, because no row ends that post", r.staff.Name, p.post(post)), r.at, "")
			}
		}
	}
}

// warnOfVacancies tells of an institution whose last administrator or privacy officer goes.
func (p *planner) warnOfVacancies() {
	for _, change := range p.batch.Links {
		post, old := &change.Value, p.Graph.Link(change.Value.ID)
		if post.Relation != ontology.MemberOf || old == nil || !p.isLive(old) || compareEnds(post.Until, old.Until) >= 0 {
			continue
		}
		for _, office := range []string{access.AccessAdmin, access.PrivacyOfficer} {
			if institution := p.institutionOf(post); p.Ontology.Roles.Get(post.Role).IsA(office) && !p.isSucceeded(post, office) {
				p.warnings.Add(fmt.Sprintf("%s is left with no %s", p.unit(institution).Name, words.Lower(p.Ontology.Roles.Get(office).Label)), p.places[change.Place], "")
			}
		}
	}
}

// isSucceeded reports whether anyone holds an office once a post in it has ended.
func (p *planner) isSucceeded(post *graph.Link, office string) bool {
	at := graph.Period{From: p.Now}.Intersect(graph.Period{From: post.Until}).From
	succeeds := func(link *graph.Link) bool {
		return link.Relation == ontology.MemberOf && link.Holds(at) && p.institutionOf(link) == p.institutionOf(post) && p.Ontology.Roles.Get(link.Role).IsA(office)
	}
	for link := range p.Graph.Links() {
		if succeeds(p.planned(link)) {
			return true
		}
	}
	for _, link := range p.links {
		if succeeds(link) {
			return true
		}
	}
	return false
}
