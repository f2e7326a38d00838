package federation

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

// directory is all that one site publishes to another, under its own ids.
type directory struct {
	Units []unit   `json:"units"`
	Staff []person `json:"staff"`
	Roles []Role   `json:"roles"`
}

type unit struct {
	ID       string        `json:"id"`
	Kind     ontology.Kind `json:"kind"`
	Name     string        `json:"name"`
	Parent   string        `json:"parent,omitempty"`
	TimeZone string        `json:"timeZone,omitempty"`
}

type person struct {
	ID    string `json:"id"`
	Name  string `json:"name"`
	Posts []post `json:"posts"`
}

// post is a membership that holds now.
type post struct {
	Role string `json:"role"`
	// Units leads from its own unit up to the institution.
	Units []string        `json:"units"`
	Shift *graph.Schedule `json:"shift,omitempty"`
}

func (p post) institution() string { return p.Units[len(p.Units)-1] }

// Role is one of a partner's.
type Role struct {
	Name  string `json:"name"`
	Label string `json:"label"`
}

// directories holds each partner's as it was last taken in, so that roles can be mapped without it.
const directories site.Collection[directory] = "partnerDirectories"

const maxNodes, maxPosts, maxDepth = 20_000, 50, 32

// postsOf returns someone's posts of which keep approves.
func postsOf(w access.World, staff *graph.Vertex, keep func(post) bool) (posts []post) {
	for _, held := range w.Posts(staff) {
		p := post{Role: held.Link.Role, Units: unitIDs(held.Units), Shift: held.Link.Shift}
		if keep(p) {
			posts = append(posts, p)
		}
	}
	return posts
}

// unitIDs leaves out beds and rooms, which count as the ward above them.
func unitIDs(units []*graph.Vertex) (ids []string) {
	for _, v := range units {
		if !v.Room {
			ids = append(ids, v.ID)
		}
	}
	return ids
}

func (t Terms) publishes(ids ...string) bool {
	return slices.ContainsFunc(ids, func(id string) bool {
		_, found := slices.BinarySearch(t.Published, id)
		return found
	})
}

// publishedPosts is what both the directory and an assertion say of someone.
func (t Terms) publishedPosts(w access.World, staff *graph.Vertex) []post {
	if staff == nil || graph.AnyExternal(staff.ID) {
		return nil
	}
	return postsOf(w, staff, func(p post) bool {
		return (t.publishes(staff.ID) || t.publishes(p.Units...)) &&
			(len(t.PublishedRoles) == 0 || slices.ContainsFunc(t.PublishedRoles, w.Ontology.Roles.Get(p.Role).IsA))
	})
}

// publish also names the units above what was chosen, since nobody has a position without them.
func (t Terms) publish(w access.World) directory {
	d, named := directory{Units: []unit{}, Staff: []person{}, Roles: []Role{}}, map[string]bool{}
	name := func(units []string) {
		for i, id := range units {
			if v := w.Graph.Vertex(id); !named[id] {
				named[id] = true
				d.Units = append(d.Units, unit{ID: id, Kind: v.Kind, Name: v.Name, TimeZone: v.TimeZone, Parent: cmp.Or(units[i+1:]...)})
			}
		}
	}
	for v := range w.Graph.OwnVertices() {
		if v.Kind.IsUnit() {
			if units := unitIDs(w.UpToInstitution(v)); !v.Room && t.publishes(units...) {
				name(units)
			}
		} else if v.Kind == ontology.Staff {
			if posts := t.publishedPosts(w, v); posts != nil {
				d.Staff = append(d.Staff, person{v.ID, v.Name, posts})
			}
		}
	}
	for _, staff := range d.Staff {
		for _, p := range staff.Posts {
			if name(p.Units); !slices.ContainsFunc(d.Roles, func(r Role) bool { return r.Name == p.Role }) {
				d.Roles = append(d.Roles, Role{p.Role, w.Ontology.Roles.Get(p.Role).Label})
			}
		}
	}
	// Servers of one site number their nodes differently, and must still publish the same.
	slices.SortFunc(d.Units, func(a, b unit) int { return cmp.Compare(a.ID, b.ID) })
	slices.SortFunc(d.Staff, func(a, b person) int { return cmp.Compare(a.ID, b.ID) })
	slices.SortFunc(d.Roles, func(a, b Role) int { return cmp.Compare(a.Name, b.Name) })
	for _, staff := range d.Staff {
		slices.SortFunc(staff.Posts, func(a, b post) int { return cmp.Compare(a.spelled(), b.spelled()) })
	}
	return d
}

func (p post) spelled() string {
	text, _ := json.Marshal(p) // Text always has a JSON form.
	return string(text)
}

// validate checks its shape. Names and ids are then held to the rules for any node.
func (d directory) validate() error {
	if d.Units == nil || d.Staff == nil {
		return errors.New("it lacks its list of units or of staff")
	}
	if len(d.Units)+len(d.Staff) > maxNodes || len(d.Roles) > maxNodes {
		return fmt.Errorf("it has more than %d entries", maxNodes)
	}
	units, taken := map[string]unit{}, map[string]bool{}
	claim := func(id string) error {
		if id == "" || taken[id] || graph.AnyExternal(id) {
			return fmt.Errorf("the id %.200q is empty, is given twice or is another site's", id)
		}
		taken[id] = true
		return nil
	}
	for _, u := range d.Units {
		if err := claim(u.ID); err != nil {
			return err
		} else if !u.Kind.IsUnit() {
			return fmt.Errorf("%.200q is no institution, ward or team", u.ID)
		}
		units[u.ID] = u
	}
	for _, u := range d.Units {
		if chainOf(units, u.ID) == nil {
			return fmt.Errorf("%.200q is not within %d steps of one of its institutions", u.ID, maxDepth)
		}
	}
	for _, staff := range d.Staff {
		if err := cmp.Or(claim(staff.ID), validPosts(units, staff.Posts)); err != nil {
			return fmt.Errorf("%.200q: %w", staff.ID, err)
		}
	}
	return nil
}

func validPosts(units map[string]unit, posts []post) error {
	if len(posts) > maxPosts {
		return fmt.Errorf("a person has at most %d posts", maxPosts)
	}
	for _, p := range posts {
		if len(p.Units) == 0 || !slices.Equal(p.Units, chainOf(units, p.Units[0])) {
			return errors.New("a post is not in one of its units")
		}
		if p.Shift != nil {
			if err := schedule.Validate(p.Shift); err != nil {
				return fmt.Errorf("a shift: %w", err)
			}
		}
	}
	return nil
}

// chainOf returns a unit and those above it, or nil unless they end at an institution.
func chainOf(units map[string]unit, id string) (chain []string) {
	for u, found := units[id]; found && len(chain) < maxDepth; u, found = units[u.Parent] {
		if chain = append(chain, u.ID); u.Kind == ontology.Institution && u.Parent == "" {
			return chain
		}
	}
	return nil
}

// counted returns posts as they stand here: under external ids, and only those whose role is mapped.
func (p *Partner) counted(posts []post) (here []post) {
	for _, given := range posts {
		mapped := post{Role: p.Roles[given.Role], Shift: given.Shift}
		for _, id := range given.Units {
			mapped.Units = append(mapped.Units, graph.ExternalID(p.ID, id))
		}
		if mapped.Role != "" && len(mapped.Units) > 0 && !slices.ContainsFunc(here, func(other post) bool { return other.spelled() == mapped.spelled() }) {
			here = append(here, mapped)
		}
	}
	return here
}

// affiliations returns the units of the posts that are not counted.
func (p *Partner) affiliations(posts []post) (units []string) {
	for _, given := range posts {
		if p.Roles[given.Role] == "" {
			for _, id := range given.Units {
				units = append(units, graph.ExternalID(p.ID, id))
			}
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(units)))
}

// mirrored is for a directory that is valid.
func (d directory) mirrored(p *Partner) *sharing.Directory {
	m, units := &sharing.Directory{}, map[string]unit{}
	for _, u := range d.Units {
		units[u.ID] = u
	}
	for _, u := range d.Units {
		id, chain := graph.ExternalID(p.ID, u.ID), chainOf(units, u.ID)
		if m.Nodes = append(m.Nodes, graph.Node{ID: id, Kind: u.Kind, Name: u.Name, TimeZone: u.TimeZone}); u.Parent != "" {
			m.Links = append(m.Links, graph.Link{
				Source: id, Relation: ontology.PartOf, Target: graph.ExternalID(p.ID, u.Parent), Institution: graph.ExternalID(p.ID, chain[len(chain)-1]),
			})
		}
	}
	for _, staff := range d.Staff {
		id := graph.ExternalID(p.ID, staff.ID)
		m.Nodes = append(m.Nodes, graph.Node{ID: id, Kind: ontology.Staff, Name: staff.Name, Affiliations: p.affiliations(staff.Posts)})
		for _, held := range p.counted(staff.Posts) {
			m.Links = append(m.Links, graph.Link{Source: id, Relation: ontology.MemberOf, Target: held.Units[0], Role: held.Role, Shift: held.Shift, Institution: held.institution()})
		}
	}
	return m
}
