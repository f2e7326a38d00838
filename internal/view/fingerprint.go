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
		died, at := v.Named(patient).Death()
		note(patient.Name, v.Named(patient).DefaultMode(), died, at.UnixMilli())
		for edge := range patient.AllEdges() {
			if v.seesLink(edge.Link) {
				link := v.Shown(edge.Link)
				note(link.ID, link.Holds(v.Now), edge.Until.UnixMilli(), link.Agency)
			}
		}
	}
	for _, record := range patient.Records {
		if n := cmp.Or(v.Identified(record), v.Readable(record)); n != nil {
			note(n.ID, n.Name, n.Segment(), n.Sensitivity(), n.Mode(), v.Decide(v.Actor, access.Read, record).Reason, n.WithheldSince().UnixMilli(), n.Releasable())
			if n.ReadInFull() {
				note(n.ContentVersion(), record.Study != nil)
			}
			if v.Governs(record) {
				note(record.Sealed, record.ModeChosen)
			}
		} else if v.MayRelease(v.Actor, record) {
			note(record.ID, record.Segment)
		}
	}
	for _, fact := range patient.Grants {
		if g := v.SeeGrant(fact); g != nil && g.Patient() != nil {
			note(g.ID, g.State())
			for _, item := range g.Items {
				note(item.State, item.Open, item.WitnessedUntil.IsZero())
			}
		}
	}
	for _, block := range v.Blocks(id, true) {
		note(block.ID)
	}
	for _, fact := range patient.Cases {
		if c := v.Case(fact.ID); c != nil {
			note(c.ID, c.State(), c.Refilings())
		}
	}
	for _, fact := range patient.Collaborations {
		if c := v.Collaboration(fact.ID); c != nil {
			note(c.ID, c.State(), fact.Members, fact.Progress)
			for _, step := range c.Steps() {
				note(step.State, v.Present(fact, step.index))
			}
		}
	}
	for _, pass := range v.Passes(id) {
		note(pass.ID, pass.State())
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

// Notices reports whether the viewer sees a fact that is about no patient.
func (v *Viewer) Notices(fact graph.Fact) bool {
	switch fact.(type) {
	case *graph.Node:
		return v.Node(fact.Key()) != nil
	case *graph.Link:
		return v.Link(fact.Key()) != nil
	case *graph.Case:
		return v.Case(fact.Key()) != nil
	}
	return !v.IsBearer() // Rules and policies are open to all.
}
