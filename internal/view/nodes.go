package view

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
)

// Node is a node or record under the id and name by which the viewer may know it.
type Node struct {
	ID   string
	Kind ontology.Kind
	Name string

	viewer *Viewer
	// One of vertex and record is set, except on the stand-in for a withheld patient.
	vertex *graph.Vertex
	record *graph.Record
	// under is the grant whose pseudonyms the node goes by.
	under *graph.Grant
	// untitled is set on a record that is known to exist and no more.
	untitled bool
	// isCommon is set on a node of a list. It reports whether several there have a name.
	isCommon func(name string) bool
}

// Named returns a vertex under its own name. The caller has established that the viewer may know it.
func (v *Viewer) Named(vertex *graph.Vertex) *Node {
	if vertex == nil {
		return nil
	}
	return &Node{ID: vertex.ID, Kind: vertex.Kind, Name: vertex.Name, viewer: v, vertex: vertex}
}

// Node returns the node or record with that id, or nil.
func (v *Viewer) Node(id string) *Node {
	if strings.HasPrefix(id, graph.PseudonymPrefix) {
		return v.pseudonymous(id)
	}
	if vertex := v.Vertex(id); vertex != nil {
		return v.Named(vertex)
	}
	if pass := v.PassOf(id); pass != nil && (id == v.Actor.Person || slices.ContainsFunc(pass.Records, func(record string) bool {
		return v.askable(v.Graph.Record(record)) != nil
	})) {
		return v.Named(access.Bearer(pass))
	}
	if record := v.Readable(v.Graph.Record(id)); record != nil && record.ID == id {
		return record
	}
	return nil
}

// Vertex returns the node with that id if the viewer may know it by name, or nil. For an alias
// it returns the chart, so a caller goes on with the id of the result.
func (v *Viewer) Vertex(id string) *graph.Vertex {
	if vertex := v.Graph.Vertex(v.Resolve(id)); vertex != nil && v.sees(vertex) {
		return vertex
	}
	return nil
}

// Institution returns the site's own institution with that id, or the refusal for an unknown one.
func (v *Viewer) Institution(id string) (*graph.Vertex, error) {
	if vertex := v.Vertex(id); vertex != nil && vertex.Kind == ontology.Institution && !graph.AnyExternal(id) {
		return vertex, nil
	}
	return nil, fault.Missing("institution")
}

// KnownPerson returns an id if it is anyone's, and else "". It keeps stray text out of the audit trail.
func (v *Viewer) KnownPerson(id string) string {
	if v.Graph.Vertex(id) == nil && v.PassOf(id) == nil {
		return ""
	}
	return v.Resolve(id)
}

func inDirectory(kind ontology.Kind) bool { return kind.IsUnit() || kind == ontology.Staff }

func (v *Viewer) sees(vertex *graph.Vertex) bool {
	if v.IsBearer() {
		return vertex.Kind == ontology.Patient && v.seesPatient(vertex)
	}
	if inDirectory(vertex.Kind) || v.Actor.Operator || vertex.ID == v.Actor.Person {
		return true
	}
	if vertex.Kind == ontology.Patient && vertex.MergedInto == "" && v.seesPatient(vertex) {
		return true
	}
	if vertex.Registrar != "" && vertex.MergedInto == "" && (vertex.Registrar == v.Actor.Person || v.ActsAs(access.AccessAdmin, vertex.Registrar)) {
		return true
	}
	// Relatives and agents are known through their link to a patient.
	for edge := range vertex.AllEdges() {
		if patient := PatientOf(v.Graph, edge.Link); patient != nil && patient != vertex && v.seesLink(edge.Link) {
			return true
		}
	}
	return false
}

func (v *Viewer) seesPatient(patient *graph.Vertex) bool {
	if v.Actor.Operator || v.IsService() && Keeps(patient, v.Actor.Institution) || v.SpeaksFor(patient) || v.Agency(v.Actor.Person, patient, true) != nil ||
		v.actsNear(access.AccessAdmin, patient) || v.actsNear(access.PrivacyOfficer, patient) || v.caresFor(patient) {
		return true
	}
	for _, d := range v.Reach(v.Actor, access.Read, patient) {
		if d.Full() {
			return true
		}
	}
	return false
}

// caresFor holds even for a patient with no records yet, by asking about one that could exist.
func (v *Viewer) caresFor(patient *graph.Vertex) bool {
	return v.AtWork(v.Actor, patient) || slices.ContainsFunc(v.positions, func(p access.Position) bool {
		reason := v.wayTo(patient, p)
		return reason == access.InCare || reason == access.InEmergency
	})
}

func (v *Viewer) wayTo(patient *graph.Vertex, p access.Position) access.Reason {
	probe := graph.Record{Patient: patient.ID, Holder: p.Institution.ID, Segment: access.Demographics, Sensitivity: 1, Mode: graph.Control}
	return v.Decide(p.Actor(v.Actor.Person), access.Read, &probe).Reason
}

// Nodes returns everything of one kind that the viewer may see.
func (v *Viewer) Nodes(kind ontology.Kind) []*Node {
	if kind == ontology.Record {
		return v.records()
	}
	return v.nodesAmong(kind, v.Graph.Vertices(), false)
}

// nodesAmong may add patients that are not among the candidates.
func (v *Viewer) nodesAmong(kind ontology.Kind, candidates iter.Seq[*graph.Vertex], includeWithdrawn bool) (nodes []*Node) {
	if kind == ontology.Patient && !v.Actor.Operator {
		nodes = v.pseudonymousPatients()
	}
	if kind == ontology.Patient && len(v.positions) > 0 && !v.hasRole(access.AccessAdmin) && !v.hasRole(access.PrivacyOfficer) {
		candidates = slices.Values(v.PatientsNear(v.Actor))
	}
	for vertex := range candidates {
		if vertex.Kind == kind && vertex.MergedInto == "" && !vertex.Room && (includeWithdrawn || !IsWithdrawn(vertex)) && v.sees(vertex) {
			nodes = append(nodes, v.Named(vertex))
		}
	}
	listTogether(nodes)
	return nodes
}

// IsWithdrawn holds for a node that was removed as a mistake, and for an external one that its partner
// no longer publishes. It is in no list, but history names it.
func IsWithdrawn(vertex *graph.Vertex) bool {
	return vertex.Removed || vertex.Inactive && graph.AnyExternal(vertex.ID)
}

// Position is a role at an institution.
type Position struct {
	Role        *ontology.Role
	Institution *Node
}

// Position returns the position that an actor names, or nil.
func (v *Viewer) Position(actor graph.Actor) *Position {
	role, institution := v.Ontology.Roles.Get(actor.Role), v.Graph.Vertex(actor.Institution)
	if role == nil || institution == nil {
		return nil
	}
	return &Position{Role: role, Institution: v.Named(institution)}
}

// Positions returns the roles that a member of staff holds now.
func (n *Node) Positions() (positions []*Position) {
	if n.Kind == ontology.Staff {
		for _, p := range n.viewer.Positions(graph.Actor{Person: n.ID}) {
			positions = append(positions, &Position{Role: p.Role, Institution: n.viewer.Named(p.Institution)})
		}
	}
	return positions
}

// Institution returns the institution that a ward or team is part of, or nil.
func (n *Node) Institution() *Node {
	if n.Kind != ontology.Ward && n.Kind != ontology.Team {
		return nil
	}
	return n.viewer.Named(n.viewer.InstitutionOf(n.vertex))
}

// Description is a short line that tells the node from its namesakes.
func (n *Node) Description() string {
	description, distinction := n.outline(), n.distinction()
	if description == "" || distinction == "" {
		return description + distinction
	}
	return description + " · " + distinction
}

func (n *Node) outline() string {
	v := n.viewer
	switch {
	case n.record != nil:
		return joinAt(v.segmentLabel(n.record.Segment), n.Holder())
	case n.under != nil:
		return "De-identified"
	case strings.HasPrefix(n.ID, graph.BearerPrefix):
		return "With a visit pass"
	case n.vertex != nil && n.vertex.Removed:
		return "Removed"
	case n.Kind == ontology.Staff:
		var roles []string
		for _, p := range n.Positions() {
			roles = append(roles, joinAt(p.Role.Label, p.Institution))
		}
		return strings.Join(roles, "; ")
	case n.vertex == nil:
		return ""
	case n.Kind == ontology.Patient:
		if particulars := n.particulars(); particulars != "" {
			return particulars
		}
	}
	class := cmp.Or(v.Ontology.Classes.Get(n.vertex.Class), v.Ontology.Classes.Get(string(n.Kind)))
	return joinAt(class.Label, n.Institution())
}

func joinAt(what string, where *Node) string {
	if where == nil {
		return what
	}
	return what + ", " + where.Name
}

// DefaultMode returns the mode of a patient's new records to those who speak for them, or "".
func (n *Node) DefaultMode() graph.Mode {
	if n.Kind != ontology.Patient || n.vertex == nil || n.under != nil || !n.viewer.SpeaksFor(n.vertex) {
		return ""
	}
	return cmp.Or(n.vertex.DefaultMode, graph.Control)
}

// Viewer returns who is looking, and at which state of the graph.
func (n *Node) Viewer() *Viewer { return n.viewer }

// IsViewer reports whether the node is the person who is looking.
func (n *Node) IsViewer() bool { return n.ID == n.viewer.Actor.Person }

// TimeZone returns the IANA zone of an institution, or "" for any other node.
func (n *Node) TimeZone() string {
	if n.Kind != ontology.Institution {
		return ""
	}
	return cmp.Or(n.vertex.TimeZone, "UTC")
}
