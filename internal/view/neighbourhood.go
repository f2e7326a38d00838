package view

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

// Group holds the neighbours of one kind that stand in the same relation to a node.
type Group struct {
	Key, Label string
	Kind       ontology.Kind
	// Segment is set on a patient's groups of records.
	Segment string
	Members []Neighbour
}

// Neighbour is a node next to another. Link is nil where a longer path joins them.
type Neighbour struct {
	Node *Node
	Link *Link
}

// Neighbours returns what lies next to a node now, in groups whose order does not depend on the data.
func (n *Node) Neighbours() (groups []*Group) {
	switch {
	case n.record != nil:
		patient := n.Patient()
		groups = []*Group{{Key: "patient", Label: "Patient", Kind: ontology.Patient, Members: []Neighbour{{patient, n.linkFrom(patient)}}}}
	case n.under != nil || n.viewer.IsBearer():
		groups = n.recordGroups()
	case n.Kind == ontology.Staff && n.ID == n.viewer.Actor.Person:
		groups = append(slices.DeleteFunc(n.linkGroups(), func(g *Group) bool { return g.Kind == ontology.Patient }), n.viewer.myWork()...)
	default:
		groups = append(n.linkGroups(), n.recordGroups()...)
	}
	return slices.DeleteFunc(groups, func(g *Group) bool { return len(g.Members) == 0 })
}

func (n *Node) linkFrom(patient *Node) *Link {
	return n.viewer.Shown(access.Derived(n.ID, patient.ID, access.HasRecord, n.ID, graph.Period{}))
}

func (n *Node) recordGroups() (groups []*Group) {
	members := map[string][]Neighbour{}
	for _, record := range n.Records() {
		members[record.Segment()] = append(members[record.Segment()], Neighbour{record, record.linkFrom(n)})
	}
	for _, segment := range n.viewer.Ontology.Segments.All() {
		groups = append(groups, &Group{
			Key: "records/" + segment.Name, Label: segment.Label, Kind: ontology.Record, Segment: segment.Name, Members: members[segment.Name],
		})
	}
	return groups
}

func (n *Node) linkGroups() (groups []*Group) {
	for _, relation := range n.viewer.Ontology.Relations.All() {
		groups = append(groups, n.groupsAlong(relation.Name, false, relation.TargetsLabel)...)
		groups = append(groups, n.groupsAlong(relation.Name, true, relation.SourcesLabel)...)
	}
	return groups
}

func (n *Node) groupsAlong(relation string, incoming bool, label string) (groups []*Group) {
	v, direction := n.viewer, "/out/"
	if incoming {
		direction = "/in/"
	}
	seen := map[graph.Ref]bool{}
	for _, edge := range n.vertex.Edges(relation, incoming) {
		if !v.Shown(edge.Link).Holds(v.Now) || seen[edge.Far] || !v.seesLink(edge.Link) {
			continue
		}
		far, link := v.Graph.At(edge.Far), v.Shown(edge.Link)
		if far.Room && !incoming {
			far, link = v.WardOf(far), nil
		}
		if seen[far.Ref] || far.Room || !v.sees(far) {
			continue
		}
		seen[far.Ref] = true
		i := slices.IndexFunc(groups, func(g *Group) bool { return g.Kind == far.Kind })
		if i < 0 {
			i = len(groups)
			groups = append(groups, &Group{Key: relation + direction + string(far.Kind), Label: label, Kind: far.Kind})
			if relation == ontology.PartOf && incoming {
				groups[i].Label = v.Ontology.Classes.Get(string(far.Kind)).Plural
			}
		}
		groups[i].Members = append(groups[i].Members, Neighbour{v.Named(far), link})
	}
	if relation == ontology.MemberOf && incoming && len(groups) == 1 {
		groups = v.byRole(groups[0])
	}
	slices.SortFunc(groups, func(a, b *Group) int { return cmp.Compare(a.Key, b.Key) })
	return groups
}

// byRole splits a unit's staff once they are too many to take in at a glance.
func (v *Viewer) byRole(staff *Group) (groups []*Group) {
	const glance = 8
	if len(staff.Members) <= glance {
		return []*Group{staff}
	}
	members := map[string][]Neighbour{}
	for _, member := range staff.Members {
		members[member.Link.Role] = append(members[member.Link.Role], member)
	}
	for _, role := range v.Ontology.Roles.All() {
		groups = append(groups, &Group{Key: staff.Key + "/" + role.Name, Label: role.Plural, Kind: staff.Kind, Members: members[role.Name]})
	}
	return groups
}

// myWork is where a member of staff starts: the patients in their care, and what was shared with them.
func (v *Viewer) myWork() []*Group {
	patients := &Group{Key: "myPatients", Label: "My patients", Kind: ontology.Patient}
	shared := &Group{Key: "sharedWithMe", Label: "Shared with me", Kind: ontology.Record}
	for _, patient := range v.PatientsNear(v.Actor) {
		mine := v.caresFor(patient)
		for record, d := range v.Reach(v.Actor, access.Read, patient) {
			mine = mine || d.Reason == access.InCare || d.Reason == access.InEmergency
			if d.Reason == access.Granted {
				seen := v.asDecided(record, d)
				link := access.Derived(d.Grant.ID+":"+seen.ID, d.Grant.Grantee, access.GrantedAccess, seen.ID, d.Grant.Period)
				member := Neighbour{Node: seen}
				if d.Grant.Grantee == v.Actor.Person {
					member.Link = v.Shown(link)
				}
				shared.Members = append(shared.Members, member)
			}
		}
		if mine {
			patients.Members = append(patients.Members, Neighbour{v.Named(patient), v.treatment(patient)})
		}
	}
	return []*Group{patients, shared}
}

func (v *Viewer) treatment(patient *graph.Vertex) *Link {
	for _, edge := range patient.In(ontology.Treats) {
		if edge.Source == v.Actor.Person && edge.Holds(v.Now) {
			return v.Shown(edge.Link)
		}
	}
	return nil
}
