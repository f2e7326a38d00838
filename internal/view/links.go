package view

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// Link is a link with its ends under the ids that the viewer knows.
type Link struct {
	ID, Source, Relation, Target, Role string
	graph.Period
	Shift  *graph.Schedule
	Agency *graph.Agency

	viewer *Viewer
}

// Shown returns a link as it is. The caller has established that the viewer may see it.
func (v *Viewer) Shown(link *graph.Link) *Link {
	shown := &Link{ID: link.ID, Source: link.Source, Relation: link.Relation, Target: link.Target, Role: link.Role, Period: link.Period, Shift: link.Shift, viewer: v}
	if link.Proxy != nil && v.Agency(link.Proxy.Agent, PatientOf(v.Graph, link), false) == nil {
		shown.Period = shown.EndedAt(v.Now)
	}
	if link.Relation == ontology.Treats || link.Relation == ontology.AdmittedTo || link.Relation == ontology.Trusts {
		if patient := PatientOf(v.Graph, link); patient != nil && patient.Death != nil {
			shown.Period = shown.EndedAt(patient.Death.CareEnds)
		}
	}
	if link.Agency != nil {
		shown.Agency = link.Agency
		if link.Agency.Guardian {
			shown.Period = shown.EndedAt(v.ComesOfAge(v.Graph.Vertex(link.Target), link.Institution))
		}
	}
	return shown
}

// Links returns the visible links of a node, of one relation or all, with or without those that are over.
func (v *Viewer) Links(id, relation string, currentOnly bool) (links []*Link) {
	vertex := v.Vertex(id)
	if vertex == nil {
		return nil
	}
	for edge := range vertex.AllEdges() {
		if relation != "" && edge.Relation != relation || !v.seesLink(edge.Link) {
			continue
		}
		if edge.Relation == ontology.PartOf && edge.Target == vertex.ID && v.Graph.At(edge.Far).Room {
			continue // Beds and rooms are in no list.
		}
		// A clerk may name such a link, but must not be able to list patients by it.
		if patient := PatientOf(v.Graph, edge.Link); patient != nil && !v.sees(patient) {
			continue
		}
		if link := v.Shown(edge.Link); !currentOnly || !link.Over(v.Now) && !link.Empty() || link.AwaitsConfirmation() {
			links = append(links, link)
		}
	}
	return links
}

// Link returns the stored link with that id if the viewer may see it, or nil.
func (v *Viewer) Link(id string) *graph.Link {
	if link := v.Graph.Link(id); link != nil && v.seesLink(link) {
		return link
	}
	return nil
}

// seesLink keeps where a patient is treated from those who only hold one of their records.
func (v *Viewer) seesLink(link *graph.Link) bool {
	me, patient := v.Actor.Person, PatientOf(v.Graph, link)
	switch {
	case v.Actor.Operator:
		return true
	case v.IsBearer():
		return false
	case patient == nil:
		return inDirectory(v.Graph.Vertex(link.Source).Kind) && inDirectory(v.Graph.Vertex(link.Target).Kind)
	case v.SpeaksFor(patient) || v.ActsOver(access.PrivacyOfficer, patient):
		return true
	}
	concerned := link.Source == me || link.Target == me || v.WorksAt(link.Target) ||
		slices.ContainsFunc(v.positions, func(p access.Position) bool { return v.CountsAt(link, p.Institution.ID) })
	return concerned && (v.seesPatient(patient) || v.MayLink(link.Relation, patient))
}

// CountsAt reports whether a link was drawn for an institution, or by the operator for the whole
// site with an end that is there.
func (v *Viewer) CountsAt(link *graph.Link, institution string) bool {
	relation := v.Ontology.Relations.Get(link.Relation)
	if link.Institution != "" || institution == "" || slices.Contains(relation.DrawnBy, string(ontology.Patient)) {
		return link.Institution == institution && institution != ""
	}
	return slices.ContainsFunc([]string{link.Source, link.Target}, func(id string) bool {
		end := v.Graph.Vertex(id)
		if end == nil || end.Kind.IsUnit() {
			return end != nil && v.InstitutionOf(end) == v.Graph.Vertex(institution)
		}
		return link.Relation != ontology.MemberOf && len(v.Positions(graph.Actor{Person: id, Institution: institution})) > 0
	})
}

// MayLink reports whether the viewer's role draws such links for one of the patient's institutions.
// A clerk can then admit a patient by exact id, without being able to list patients.
func (v *Viewer) MayLink(relation string, patient *graph.Vertex) bool {
	r := v.Ontology.Relations.Get(relation)
	return r != nil && slices.ContainsFunc(r.DrawnBy, func(role string) bool { return v.actsNear(role, patient) })
}

// Label returns words that fit between the names of the link's ends.
func (l *Link) Label() string {
	if role := l.viewer.Ontology.Roles.Get(l.Role); role != nil {
		return "works as " + words.Lower(role.Label) + " in"
	}
	if relation := l.viewer.Ontology.Relations.Get(l.Relation); relation != nil {
		return relation.Label
	}
	return l.Relation
}

// SourceNode returns where the link starts, or nil.
func (l *Link) SourceNode() *Node { return l.viewer.Node(l.Source) }

// TargetNode returns where the link ends, or nil.
func (l *Link) TargetNode() *Node { return l.viewer.Node(l.Target) }

// AwaitsConfirmation reports whether the link is a post that a service account has asked for, and that waits for a person.
func (l *Link) AwaitsConfirmation() bool {
	source, stored := l.viewer.Graph.Vertex(l.Source), l.viewer.Graph.Link(l.ID)
	return source != nil && stored != nil && stored.EndedBy == nil && slices.ContainsFunc(source.Cases, func(c *graph.Case) bool {
		return c.Kind == graph.Appointment && c.Object == l.ID && c.Settlement == nil && !c.Over(l.viewer.Now)
	})
}

// TimeZone returns the IANA zone in which the link's days count.
func (l *Link) TimeZone() string {
	if stored := l.viewer.Graph.Link(l.ID); stored != nil {
		return ZoneOfLink(l.viewer.World, stored)
	}
	return "UTC"
}

// ZoneOfLink returns the IANA zone of the institution that a link was drawn for, or else of one of its ends, or else UTC.
func ZoneOfLink(w access.World, link *graph.Link) string {
	for _, id := range []string{link.Institution, link.Target, link.Source} {
		end := w.Graph.Vertex(id)
		if end != nil && !end.Kind.IsUnit() {
			end = w.Graph.Vertex(end.Registrar)
		}
		if institution := w.InstitutionOf(end); institution != nil {
			return cmp.Or(institution.TimeZone, "UTC")
		}
	}
	return "UTC"
}
