// Package access decides who may do what to which record. It is pure: it reads one graph at one
// instant and does no I/O.
//
// There is one decision function, subject.decide in decide.go. The lists only choose candidates to
// put to it, so they cannot disagree with it. Nothing here asks who wants to know: package view does.
package access

import (
	"iter"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/ontology"
)

// The actions, segments and roles that the rules name.
const (
	Read   = "read"
	Create = "create"
	Update = "update"
	Delete = "delete"

	Demographics = "demographics"
	Notes        = "notes"

	AccessAdmin    = "AccessAdmin"
	PrivacyOfficer = "PrivacyOfficer"
	Clerk          = "Clerk"
)

// World is one state of the graph at one instant.
type World struct {
	Graph    *graph.Graph
	Ontology *ontology.Ontology
	Now      time.Time

	only      *graph.Grant
	focus     *Focus
	everyStep bool
}

// At returns the same graph at another instant.
func (w World) At(instant time.Time) World {
	w.Now = instant
	return w
}

// moment is a World that notes how long its answers last. Every comparison with the time goes
// through it, so whatever was worked out stays true until the horizon.
type moment struct {
	World
	// horizon is the first later instant at which a period that was looked at starts or ends.
	horizon time.Time
	// anyHour treats everyone as on shift. It serves Standing and Openings, and gives no decision.
	anyHour bool
	// unit is the last one whose institution was looked for. A record's readers mostly share one.
	unit, institution *graph.Vertex
}

func (m *moment) reached(instant time.Time) bool {
	if !m.Now.Before(instant) {
		return true
	}
	m.horizon = Earliest(m.horizon, instant)
	return false
}

func (m *moment) over(p graph.Period) bool { return !p.Until.IsZero() && m.reached(p.Until) }

func (m *moment) holds(p graph.Period) bool { return !m.over(p) && m.reached(p.From) }

// during reports whether a schedule is on. Nil is always on.
func (m *moment) during(s *graph.Schedule, zone string) bool {
	if s == nil || m.anyHour {
		return true
	}
	window, found := schedule.Window(s, schedule.Zone(zone), m.Now)
	return found && m.holds(window)
}

// Earliest returns the earlier instant, where zero stands for never.
func Earliest(a, b time.Time) time.Time {
	if a.IsZero() || !b.IsZero() && b.Before(a) {
		return b
	}
	return a
}

// maxDepth bounds every walk, so that a damaged store gives a denial rather than a hang.
const maxDepth = 256

// parent returns the partOf link that holds for a unit and the unit that it leads to, or nils.
func (m *moment) parent(unit *graph.Vertex) (*graph.Link, *graph.Vertex) {
	for _, edge := range unit.Out(ontology.PartOf) {
		if m.holds(edge.Period) {
			return edge.Link, m.Graph.At(edge.Far)
		}
	}
	return nil, nil
}

// lineage yields a unit and then each unit above it.
func (m *moment) lineage(unit *graph.Vertex) iter.Seq[*graph.Vertex] {
	return func(yield func(*graph.Vertex) bool) {
		for depth := 0; unit != nil && depth < maxDepth && yield(unit); depth++ {
			_, unit = m.parent(unit)
		}
	}
}

func (m *moment) within(unit *graph.Vertex, group string) bool {
	for above := range m.lineage(unit) {
		if above.ID == group {
			return true
		}
	}
	return false
}

func (m *moment) institutionOf(unit *graph.Vertex) *graph.Vertex {
	if unit != m.unit {
		m.unit, m.institution = unit, nil
		for above := range m.lineage(unit) {
			if above.Kind == ontology.Institution {
				m.institution = above
				break
			}
		}
	}
	return m.institution
}

// InstitutionOf returns the institution that a unit is, or is part of. It is nil for a loose unit.
func (w World) InstitutionOf(unit *graph.Vertex) *graph.Vertex {
	return (&moment{World: w}).institutionOf(unit)
}

// NextChange returns the next instant at which something about a patient starts or ends, or zero.
func (w World) NextChange(patient *graph.Vertex) time.Time {
	m := moment{World: w}
	if patient.Death != nil {
		m.reached(patient.Death.CareEnds)
	}
	for edge := range patient.AllEdges() {
		if m.holds(edge.Period) && edge.Agency != nil {
			m.acts(edge.Link)
		}
	}
	for _, grant := range patient.Grants {
		if m.holds(grant.Period) {
			m.isOn(grant)
			for _, item := range grant.Items {
				m.reached(item.WitnessedUntil)
			}
		}
	}
	for _, c := range patient.Collaborations {
		for step := range c.Progress {
			m.stepState(c, step)
		}
	}
	for _, emergency := range patient.Emergencies {
		m.holds(emergency.Period)
	}
	for _, pass := range patient.Passes {
		m.holds(pass.Offer)
		m.holds(pass.Visit)
	}
	for _, c := range patient.Cases {
		m.holds(c.Period)
	}
	return m.horizon
}
