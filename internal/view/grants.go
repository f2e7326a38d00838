package view

import (
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
)

// Grant is a grant with those of its records that the viewer may know it to cover.
type Grant struct {
	ID string
	graph.Period
	Made                    time.Time
	Actions                 []string
	Purpose                 string
	Deidentified, Delegable bool
	Schedule                *graph.Schedule
	Standing                *graph.Standing
	Items                   []Item
	// JustApproved is set in the result of an approval, and holds the ids of the records that it approved.
	JustApproved []string

	viewer *Viewer
	fact   *graph.Grant
	// party is set for the grantor and the grantee, who know how many records there are.
	party bool
	// masked is set for a party who must not learn whose records these are.
	masked bool
}

// Item is one record of a grant. Record is nil for a party who may not see it now.
type Item struct {
	Record *Node
	State  access.State
	// Open is set while the patient has yet to answer for it.
	Open bool
	// WitnessedUntil is how long a witness's word stands in for that answer.
	WitnessedUntil time.Time

	fact    *graph.Record
	consent graph.Consent
}

// Grant returns the grant with that id, or nil.
func (v *Viewer) Grant(id string) *Grant { return v.SeeGrant(v.Graph.Grant(id)) }

// SeeGrant returns a grant as the viewer may see it, or nil. The grant need not be stored yet.
func (v *Viewer) SeeGrant(fact *graph.Grant) *Grant { return v.seeGrant(fact, access.Active) }

// seeGrant shows a colleague, who is no party to the grant, its records that are at least as active as live.
func (v *Viewer) seeGrant(fact *graph.Grant, live access.State) *Grant {
	if fact == nil || v.IsBearer() {
		return nil
	}
	gave, holds := fact.Grantor.Person == v.Actor.Person, v.IsGrantee(fact, v.Actor)
	g := &Grant{
		ID: fact.ID, Period: fact.Period, Made: fact.Made, Actions: fact.Actions, Purpose: fact.Purpose,
		Deidentified: fact.Deidentified, Delegable: fact.Delegable, Schedule: fact.Schedule, Standing: fact.Standing,
		viewer: v, fact: fact, party: gave || holds,
	}
	speaks := v.SpeaksFor(v.Graph.Vertex(fact.Patient))
	g.masked = fact.Deidentified && !speaks && (holds || gave && slices.ContainsFunc(fact.Items, func(item graph.Item) bool {
		return item.Parent != "" && v.Graph.Grant(item.Parent).Deidentified
	}))
	team := v.Graph.Collaboration(fact.Collaboration)
	for _, stored := range v.Items(fact) {
		record := v.Graph.Record(stored.Record)
		item := Item{Record: g.show(record), State: v.StateOf(fact, stored), fact: record, consent: stored.Consent}
		if item.Open = stored.Consent.Open() && !item.State.Over(); item.Open && stored.WitnessedUntil.After(v.Now) {
			item.WitnessedUntil = stored.WitnessedUntil
		}
		// A colleague who reads the record learns of live grants only, as from asking who reaches it.
		// A standing grant names no records, so even a party learns only of those that they see.
		// Nor does a member of a team learn of the records that are there for the others.
		counts := fact.Standing == nil && (gave || team == nil || record.ID == team.Record)
		if g.party && counts || item.Record != nil && (g.party || speaks || v.oversees(record) || item.State <= live) {
			g.Items = append(g.Items, item)
		}
	}
	if len(g.Items) == 0 && (fact.Standing == nil || !g.party && fact.Patient != v.Actor.Person) {
		return nil
	}
	return g
}

func (g *Grant) show(record *graph.Record) *Node {
	v := g.viewer
	switch {
	case record.Patient != g.fact.Patient:
		return nil
	case !g.masked:
		return v.Identified(record)
	case v.Gives(g.fact, v.Actor, access.Read, record):
		return v.recordUnder(g.fact, record)
	}
	if item, _ := g.fact.ItemFor(record); item.Parent != "" && g.fact.Grantor.Person == v.Actor.Person {
		if parent := v.Graph.Grant(item.Parent); v.Gives(parent, v.Actor, access.Read, record) {
			return v.recordUnder(parent, record)
		}
	}
	return nil
}

// State is the most active state among the grant's records.
func (g *Grant) State() access.State {
	if len(g.Items) == 0 {
		return g.viewer.OwnState(g.fact)
	}
	state := slices.MinFunc(g.Items, func(a, b Item) int { return int(a.State) - int(b.State) }).State
	// What others have left of a standing grant may still cover a future record.
	if state.Over() && g.Standing != nil && g.fact.Patient == g.viewer.Actor.Person {
		return g.viewer.OwnState(g.fact)
	}
	return state
}

// Records returns the records that the viewer can see, or only those that await an answer.
func (g *Grant) Records(openOnly bool) (records []*Node) {
	for _, item := range g.Items {
		if item.Record != nil && (item.Open || !openOnly) {
			records = append(records, item.Record)
		}
	}
	return records
}

// Patient returns whose records they are, or nil.
func (g *Grant) Patient() *Node {
	if records := g.Records(false); len(records) > 0 {
		return records[0].Patient()
	}
	if g.fact.Patient == g.viewer.Actor.Person {
		return g.viewer.Node(g.fact.Patient)
	}
	return nil
}

// Grantor returns who gave it, or nil.
func (g *Grant) Grantor() *Node { return g.person(g.fact.Grantor.Person) }

// Grantee returns who it was given to, or nil.
func (g *Grant) Grantee() *Node {
	if g.ForTeam() {
		return nil
	}
	return g.person(g.fact.Grantee)
}

// ForTeam reports whether the grant is a collaboration's, and so has no grantee.
func (g *Grant) ForTeam() bool { return g.fact.Collaboration != "" }

// Collaboration returns the one whose records and consent the grant holds, or nil.
func (g *Grant) Collaboration() *Collaboration { return g.viewer.Collaboration(g.fact.Collaboration) }

func (g *Grant) person(id string) *Node {
	vertex := g.viewer.Graph.Vertex(id)
	if inDirectory(vertex.Kind) || id == g.viewer.Actor.Person || !g.masked && g.Patient() != nil {
		return g.viewer.Named(vertex)
	}
	return nil
}

// Extends returns the grant that this one continues, or nil.
func (g *Grant) Extends() *Grant { return g.viewer.Grant(g.fact.Extends) }

// IsExtension reports whether the grant continues another, even one that the viewer does not see.
func (g *Grant) IsExtension() bool { return g.fact.Extends != "" }

// GrantorPosition returns the role in which staff gave it, or nil.
func (g *Grant) GrantorPosition() *Position { return g.viewer.Position(g.fact.Grantor) }

// GranteePosition returns the position that a grant to a member of staff is bound to, or nil.
func (g *Grant) GranteePosition() *Position {
	if g.viewer.Graph.Vertex(g.fact.Grantee).Kind != ontology.Staff {
		return nil
	}
	return g.viewer.Position(graph.Actor{Role: g.fact.Role, Institution: g.fact.Institution})
}

// Revocable reports whether the part of the grant that the viewer may end is still running.
func (g *Grant) Revocable() bool {
	if g.viewer.RevokesWhole(g.fact) {
		return !g.State().Over()
	}
	return slices.ContainsFunc(g.Items, func(item Item) bool {
		return item.Record != nil && !item.State.Over() && g.viewer.RevokesRecord(item.Record.record)
	})
}

// MayRevoke reports whether the viewer may end the grant's share or a part of it.
func (g *Grant) MayRevoke() bool {
	v := g.viewer
	return slices.ContainsFunc(v.GrantsOfShare(g.fact), v.RevokesWhole) ||
		slices.ContainsFunc(v.Items(g.fact), func(item graph.Item) bool { return v.RevokesRecord(v.Graph.Record(item.Record)) })
}

// RevokesWhole holds for a grant's patient, its grantor, and a person who is its grantee.
func (v *Viewer) RevokesWhole(grant *graph.Grant) bool {
	return slices.Contains([]string{grant.Patient, grant.Grantor.Person, grant.Grantee}, v.Actor.Person)
}

// RevokesRecord reports whether the viewer may take a record out of anyone's grant: as its patient,
// as an agent who reaches it, or as its holder's privacy officer.
func (v *Viewer) RevokesRecord(record *graph.Record) bool {
	return !v.Actor.Operator && (v.oversees(record) || v.Governs(record))
}

// Grants returns the grants on a patient or a record, or else the viewer's own.
func (v *Viewer) Grants(patient, record string, currentOnly bool) ([]*Grant, error) {
	if patient != "" && record != "" {
		return nil, fault.New(fault.Invalid, "Give a patient or a record, not both.")
	}
	var facts []*graph.Grant
	if patient == "" && record == "" {
		facts = v.ownGrants()
	} else if n := v.Record(record); n != nil {
		facts = v.Graph.Vertex(n.record.Patient).Grants
	} else if n := v.Node(patient); n != nil && n.vertex != nil {
		facts = n.vertex.Grants
	}
	var grants []*Grant
	for _, fact := range facts {
		if currentOnly && fact.Over(v.Now) {
			continue
		}
		g := v.SeeGrant(fact)
		// A grantee is not shown a grant before it shows them a record.
		if g == nil || currentOnly && g.State().Over() || g.Patient() == nil && fact.Grantor.Person != v.Actor.Person {
			continue
		}
		if patient != "" && (g.Patient() == nil || g.Patient().ID != v.Resolve(patient)) ||
			record != "" && !slices.ContainsFunc(g.Records(false), func(n *Node) bool { return n.ID == record }) {
			continue
		}
		grants = append(grants, g)
	}
	return grants, nil
}

func (v *Viewer) ownGrants() []*graph.Grant {
	self := v.Graph.Vertex(v.Actor.Person)
	if self == nil {
		return nil
	}
	facts := append(v.GrantsTo(self), self.Given...)
	for _, patient := range v.Represented() {
		facts = append(facts, patient.Grants...)
	}
	slices.SortFunc(facts, func(a, b *graph.Grant) int { return strings.Compare(a.ID, b.ID) })
	return slices.Compact(facts)
}

// ConsentRequests returns the grants that wait for the viewer's answer.
func (v *Viewer) ConsentRequests() (grants []*Grant) {
	for _, patient := range v.Represented() {
		for _, fact := range patient.Grants {
			if fact.Over(v.Now) {
				continue
			}
			if g := v.SeeGrant(fact); g != nil && len(g.Answerable()) > 0 {
				grants = append(grants, g)
			}
		}
	}
	return grants
}

// Answerable returns the open records that the viewer can answer for.
func (g *Grant) Answerable() []*Node {
	return slices.DeleteFunc(g.Records(true), func(n *Node) bool { return !g.viewer.Governs(n.record) })
}

// Governs reports whether the viewer reads a record as its patient or as their agent.
func (v *Viewer) Governs(record *graph.Record) bool {
	reason := v.Decide(v.Actor, access.Read, record).Reason
	return reason == access.OwnRecord || reason == access.AsAgent
}
