package view

import (
	"crypto/hmac"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

// A pseudonym is "pseudonym:GRANT:TAG". The tag is keyed with the grant's salt, so nobody can test
// a guess at the real id, nor match the pseudonyms of two grants.

func tag(grant *graph.Grant, id string) string {
	mac := hmac.New(sha256.New, []byte(grant.Salt))
	mac.Write([]byte(id))
	return hex.EncodeToString(mac.Sum(nil)[:10])
}

func pseudonym(grant *graph.Grant, id string) string {
	return graph.PseudonymPrefix + grant.ID + ":" + tag(grant, id)
}

func shortTag(grant *graph.Grant, id string) string { return strings.ToUpper(tag(grant, id)[:6]) }

func (v *Viewer) recordUnder(grant *graph.Grant, record *graph.Record) *Node {
	name := v.segmentLabel(record.Segment) + " " + shortTag(grant, record.ID)
	return &Node{ID: pseudonym(grant, record.ID), Kind: ontology.Record, Name: name, viewer: v, record: record, under: grant}
}

func (v *Viewer) patientUnder(grant *graph.Grant) *Node {
	return &Node{
		ID: pseudonym(grant, grant.Patient), Kind: ontology.Patient, Name: "Patient " + shortTag(grant, grant.Patient),
		viewer: v, vertex: v.Graph.Vertex(grant.Patient), under: grant,
	}
}

// AsGiven returns a record under the pseudonym of a de-identified grant, or else as the viewer knows it.
func (v *Viewer) AsGiven(grant *graph.Grant, record *graph.Record) *Node {
	if grant != nil && grant.Deidentified && v.Gives(grant, v.Actor, access.Read, record) {
		return v.recordUnder(grant, record)
	}
	return v.Identified(record)
}

// pseudonymous resolves a pseudonym for as long as its grant lets the viewer read.
func (v *Viewer) pseudonymous(id string) *Node {
	rest, isPseudonym := strings.CutPrefix(id, graph.PseudonymPrefix)
	grantID, _, _ := strings.Cut(rest, ":")
	grant := v.Graph.Grant(grantID)
	if !isPseudonym || grant == nil {
		return nil
	}
	patient := v.patientUnder(grant)
	for _, record := range patient.vertex.Records {
		if (id == patient.ID || id == pseudonym(grant, record.ID)) && v.Gives(grant, v.Actor, access.Read, record) {
			if id == patient.ID {
				return patient
			}
			return v.recordUnder(grant, record)
		}
	}
	return nil
}

func (v *Viewer) pseudonymousPatients() (patients []*Node) {
	seen := map[*graph.Grant]bool{}
	// Only a grant gives the de-identified form.
	shared := slices.DeleteFunc(v.PatientsNear(v.Actor), func(p *graph.Vertex) bool { return len(p.Grants) == 0 })
	for _, d := range v.Reach(v.Actor, access.Read, shared...) {
		if d.Deidentified && !seen[d.Grant] {
			seen[d.Grant] = true
			patients = append(patients, v.patientUnder(d.Grant))
		}
	}
	return patients
}
