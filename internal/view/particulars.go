package view

import (
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// Title names a record with its date, as in "Blood Pressure, 3 May 2019". It tells no more than Name
// and Date do. For any other node it is the name.
func (n *Node) Title() string {
	if day := n.Day(); !day.IsZero() {
		return n.Name + ", " + words.Day(day)
	}
	return n.Name
}

// Day returns a record's date on the clock of its holder. It is zero if the viewer is told none.
func (n *Node) Day() time.Time {
	if n.record == nil || n.Date().IsZero() {
		return time.Time{}
	}
	// A date that came without a time is stored as midnight in UTC, and is that day everywhere.
	date, holder := n.Date().UTC(), n.viewer.Graph.Vertex(n.record.Holder)
	if holder == nil || date.Equal(date.Truncate(24*time.Hour)) {
		return date
	}
	return date.In(schedule.Zone(holder.TimeZone))
}

// Identifiers returns a person's identifiers. There are none for a viewer who is not told them.
func (n *Node) Identifiers() []string {
	if !n.isIdentified() || len(n.vertex.Identifiers) == 0 || !n.viewer.knowsParticulars(n.vertex) {
		return nil
	}
	return n.vertex.Identifiers
}

// Number returns the one of a person's Identifiers that the viewer would say or type, or "".
func (n *Node) Number() string { return identity.Number(n.Identifiers(), n.viewer.workplace()) }

// Born returns a person's date of birth. It is zero if that is unknown, or the viewer is not told.
func (n *Node) Born() time.Time {
	if !n.isIdentified() || n.vertex.Born.IsZero() {
		return time.Time{}
	}
	if v := n.viewer; !v.knowsParticulars(n.vertex) && !v.tellsApart(n.vertex) && !v.readsDemographics(n.vertex) {
		return time.Time{}
	}
	return n.vertex.Born.UTC()
}

// workplace is the institution that the viewer acts for, or the first if they named none.
func (v *Viewer) workplace() string {
	if len(v.positions) == 0 {
		return v.Actor.Institution
	}
	return v.positions[0].Institution.ID
}

func (n *Node) isIdentified() bool { return n.vertex != nil && n.under == nil }

// knowsParticulars holds for the person, for staff who treat them, and for the people who may edit them.
func (v *Viewer) knowsParticulars(person *graph.Vertex) bool {
	switch {
	case v.IsService():
		return false // A token for registering must not be able to list everyone's numbers.
	case v.Actor.Operator || person.ID == v.Actor.Person:
		return true
	case person.Kind == ontology.Patient:
		return v.ActsOver(access.AccessAdmin, person) || v.caresFor(person) && !v.isBlockedFromDemographics(person)
	}
	return !graph.AnyExternal(person.ID) && (v.ActsAs(access.AccessAdmin, v.Owner(person)) || v.IsOwnRelative(person))
}

// isBlockedFromDemographics matters in a step, which goes on for a member who is blocked from one segment.
func (v *Viewer) isBlockedFromDemographics(patient *graph.Vertex) bool {
	return slices.ContainsFunc(v.positions, func(p access.Position) bool { return v.wayTo(patient, p) == access.Blocked })
}

// Owner returns the institution whose administrators look after a unit or a member of staff, or "".
func (v *Viewer) Owner(vertex *graph.Vertex) string {
	if institution := v.InstitutionOf(vertex); institution != nil {
		return institution.ID
	}
	byStart := func(a, b graph.Edge) int { return a.From.Compare(b.From) }
	if parents := vertex.Out(ontology.PartOf); len(parents) > 0 {
		return slices.MaxFunc(parents, byStart).Institution
	}
	// Whoever first took a person on keeps them: anyone can add a membership later.
	if memberships := vertex.Out(ontology.MemberOf); vertex.Registrar == "" && len(memberships) > 0 {
		return slices.MinFunc(memberships, byStart).Institution
	}
	return vertex.Registrar
}

// tellsApart holds for those who admit and merge patients, and must not mix up namesakes.
func (v *Viewer) tellsApart(patient *graph.Vertex) bool {
	return v.Actor.Operator || v.ActsOver(access.AccessAdmin, patient) || v.ActsOver(access.PrivacyOfficer, patient)
}

func (v *Viewer) readsDemographics(patient *graph.Vertex) bool {
	return slices.ContainsFunc(patient.Records, func(r *graph.Record) bool {
		return r.Segment == access.Demographics && v.Decide(v.Actor, access.Read, r).Full()
	})
}

// particulars gives a patient's date of birth and the end of a number.
func particulars(patient *graph.Node) string {
	return bornAndNumber(patient.Born, identity.Number(patient.Identifiers, ""))
}

// particulars gives as much of those as the viewer is told. Patients need no number to know themselves.
func (n *Node) particulars() string {
	number := ""
	if v := n.viewer; !n.IsViewer() && (v.tellsApart(n.vertex) || v.knowsParticulars(n.vertex)) {
		number = identity.Number(n.vertex.Identifiers, v.workplace())
	}
	return bornAndNumber(n.Born(), number)
}

func bornAndNumber(born time.Time, number string) string {
	var parts []string
	if !born.IsZero() {
		parts = append(parts, "born "+words.Day(born))
	}
	if number != "" {
		parts = append(parts, numberEnding(number))
	}
	return strings.TrimSuffix(words.Sentence(strings.Join(parts, ", ")), ".")
}
