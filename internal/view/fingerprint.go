package view

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

// Fingerprint sums up all that the viewer sees of one patient. It is the same for a hidden patient
// as for an unknown one, so comparing two views never betrays a hidden change.
func (v *Viewer) Fingerprint(id string) [sha256.Size]byte {
	var text []byte
	note := func(parts ...any) { text = fmt.Appendln(text, parts...) }
	patient := v.Graph.Vertex(id)
	if patient == nil {
		return sha256.Sum256(text)
	}
	if v.sees(patient) {
		note(patient.Name)
		for edge := range patient.AllEdges() {
			if v.seesLink(edge.Link) {
				note(edge.ID, edge.Holds(v.Now), edge.Until.UnixMilli())
			}
		}
	}
	for _, record := range patient.Records {
		if n := cmp.Or(v.Identified(record), v.Readable(record)); n != nil {
			note(n.ID, n.Name, n.Segment(), n.Sensitivity(), n.Mode(), v.Decide(v.Actor, access.Read, record).Reason)
		}
	}
	for _, fact := range patient.Grants {
		if g := v.SeeGrant(fact); g != nil && g.Patient() != nil {
			for _, item := range g.Items {
				note(g.ID, item.State, item.Open)
			}
		}
	}
	return sha256.Sum256(text)
}

// Watched returns the patients whose fingerprint may change with time alone, and the first instant
// at which one might. That instant is zero if none will.
func (v *Viewer) Watched() (patients []*graph.Vertex, next time.Time) {
	patients = v.PatientsNear(v.Actor)
	next = v.Horizon(v.Actor, access.Read, patients...)
	if v.Actor.Operator || v.hasRole(access.AccessAdmin) || v.hasRole(access.PrivacyOfficer) {
		for _, n := range v.Nodes(ontology.Patient) {
			patients = append(patients, n.vertex)
		}
	}
	for _, patient := range patients {
		next = access.Earliest(next, v.NextChange(patient))
	}
	return patients, next
}
