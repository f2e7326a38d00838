package access

import (
	"cmp"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/ontology"
)

// Position is one role at one institution. It is zero for people who are not staff.
type Position struct {
	Role        *ontology.Role
	Institution *graph.Vertex
}

// Actor returns the person acting in this position.
func (p Position) Actor(person string) graph.Actor {
	if p.Role == nil {
		return graph.Actor{Person: person}
	}
	return graph.Actor{Person: person, Role: p.Role.Name, Institution: p.Institution.ID}
}

// Is reports whether this is the role, or a specialty of it, at that institution.
func (p Position) Is(role, institution string) bool {
	return p.Role != nil && p.Role.IsA(role) && p.Institution.ID == institution
}

// membership is a memberOf link that holds. Its Institution is nil if the unit has left the
// institution that it was drawn for: it then gives nothing, but a block still matches it.
type membership struct {
	Position
	link *graph.Link
	unit *graph.Vertex
}

// person is someone with all of their current memberships.
type person struct {
	*moment
	vertex      *graph.Vertex
	memberships []membership
}

func (m *moment) person(v *graph.Vertex) person { return m.personIn(nil, v) }

func (m *moment) personIn(room []membership, v *graph.Vertex) person {
	p := person{moment: m, vertex: v, memberships: room[:0]}
	for _, edge := range v.Out(ontology.MemberOf) {
		role := m.Ontology.Roles.Get(edge.Role)
		if role == nil || !m.holds(edge.Period) {
			continue
		}
		unit := m.Graph.At(edge.Far)
		institution := m.institutionOf(unit)
		if institution != nil && !drawnFor(edge.Link, institution) {
			institution = nil
		}
		p.memberships = append(p.memberships, membership{Position{role, institution}, edge.Link, unit})
	}
	return p
}

func drawnFor(link *graph.Link, institution *graph.Vertex) bool {
	return link.Institution == "" || link.Institution == institution.ID
}

// fits reports whether a position is one that an actor names. A role with an institution names one
// exactly; a role alone takes in its specialties; neither takes them all.
func (p Position) fits(role, institution string) bool {
	if p.Institution == nil || institution != "" && (p.Institution.ID != institution || role != "" && p.Role.Name != role) {
		return false
	}
	return role == "" || p.Role.IsA(role)
}

func (p *person) positions(role, institution string) (found []Position) {
	for _, ms := range p.memberships {
		if ms.fits(role, institution) && !slices.Contains(found, ms.Position) {
			found = append(found, ms.Position)
		}
	}
	return found
}

// Positions returns the positions in which an actor can act now.
func (w World) Positions(who graph.Actor) []Position {
	v := w.Graph.Vertex(who.Person)
	if v == nil {
		return nil
	}
	p := (&moment{World: w}).person(v)
	return p.positions(who.Role, who.Institution)
}

// subject is a person in one position: what the rules decide about.
type subject struct {
	person
	Position
	// pass is set for the bearer of a visit pass, whose vertex is not in the graph.
	pass *graph.Pass

	offered map[offersKey][]offer
	walked  walked
}

// subjects returns the ways in which an actor may be judged, each on its own. Someone with no
// position is judged once, with the zero Position.
func (m *moment) subjects(who graph.Actor) []subject {
	return m.subjectsIn(new(room), who, m.Graph.Vertex(who.Person))
}

// room holds one person's subjects until it is used for the next, so that a check allocates nothing.
type room struct {
	memberships [2]membership
	subjects    [1]subject
}

// subjectsIn is given the actor's vertex, if they have one.
func (m *moment) subjectsIn(r *room, who graph.Actor, v *graph.Vertex) []subject {
	if pass := m.PassOf(who.Person); pass != nil && who.Role == "" {
		return []subject{{person: person{moment: m, vertex: Bearer(pass)}, pass: pass}}
	}
	if v == nil || v.Kind != ontology.Staff && (!v.Kind.IsPerson() || who.Role != "" && who.Role != string(ontology.Patient)) {
		return nil
	}
	p, subjects := m.personIn(r.memberships[:], v), r.subjects[:0]
	for i := range p.memberships {
		position := p.memberships[i].Position
		if position.fits(who.Role, who.Institution) && !slices.ContainsFunc(subjects, func(s subject) bool { return s.Position == position }) {
			subjects = append(subjects, subject{person: p, Position: position})
		}
	}
	if len(subjects) == 0 {
		return append(subjects, subject{person: p})
	}
	return subjects
}

func (s *subject) isStaff() bool { return s.vertex.Kind == ontology.Staff && s.pass == nil }

func (s *subject) isOutsider(record *graph.Record) bool {
	return s.Institution != nil && s.Institution.ID != record.Holder
}

// serves reports whether a membership is one in which the subject is at work now.
func (s *subject) serves(ms *membership) bool {
	return ms.Position == s.Position && s.during(ms.link.Shift, s.Institution.TimeZone)
}

// onShift returns a membership in which the subject is at work now, or nil.
func (s *subject) onShift() *membership {
	for i := range s.memberships {
		if s.serves(&s.memberships[i]) {
			return &s.memberships[i]
		}
	}
	return nil
}

// blockOn returns a block that shuts the person out of a record, in whichever role they act.
func (p *person) blockOn(patient *graph.Vertex, record *graph.Record) *graph.Block {
	for _, block := range patient.Blocks {
		covers := (fits(block.Segment, record.Segment) || block.Segment == otherSegment(record)) && fits(block.Record, record.ID)
		if covers && p.holds(block.Period) && p.matches(block) {
			return block
		}
	}
	return nil
}

func fits(wanted, value string) bool { return wanted == "" || wanted == value }

func (p *person) matches(block *graph.Block) bool {
	named := p.Names(block, p.vertex)
	if block.Role == "" && (named || slices.Contains(p.vertex.Affiliations, block.Blocked)) {
		return true
	}
	return slices.ContainsFunc(p.memberships, func(ms membership) bool {
		return (block.Role == "" || ms.Role.IsA(block.Role)) && (named || block.Blocked == "" || p.within(ms.unit, block.Blocked) || p.servesIn(ms.unit, block.Blocked, 0))
	})
}

// servesIn reports whether a team is an inner team of another, at any depth.
func (m *moment) servesIn(team *graph.Vertex, outer string, depth int) bool {
	if team.Kind != ontology.Team || depth > maxDepth {
		return false
	}
	return slices.ContainsFunc(team.Out(ontology.InnerTeamOf), func(edge graph.Edge) bool {
		return m.holds(edge.Period) && (edge.Target == outer || m.servesIn(m.Graph.At(edge.Far), outer, depth+1))
	})
}

// Matches reports whether a block is aimed at someone now, by name or through a membership.
func (w World) Matches(block *graph.Block, id string) bool {
	v := w.Graph.Vertex(id)
	if v == nil {
		return false
	}
	p := (&moment{World: w}).person(v)
	return p.holds(block.Period) && p.matches(block)
}

// isBlocked reports whether someone other than the patient is shut out of a record.
func (m *moment) isBlocked(id string, patient *graph.Vertex, record *graph.Record) bool {
	if len(patient.Blocks) == 0 || id == patient.ID {
		return false
	}
	v := m.Graph.Vertex(id)
	if v == nil {
		return true
	}
	p := m.person(v)
	return p.blockOn(patient, record) != nil
}

// agency returns the confirmed actsFor link of that sort with the highest ceiling, or nil.
func (p *person) agency(patient *graph.Vertex, indirect bool) (best *graph.Link) {
	for _, edge := range p.vertex.Out(ontology.ActsFor) {
		if edge.Far == patient.Ref && p.acts(edge.Link) && !p.hasDied(p.vertex) && edge.Agency.Indirect == indirect &&
			(best == nil || edge.Agency.Ceiling > best.Agency.Ceiling) {
			best = edge.Link
		}
	}
	return best
}

// agentReaches holds while someone is a direct agent who could read the record. What they conferred
// lasts no longer.
func (m *moment) agentReaches(id string, patient *graph.Vertex, record *graph.Record) bool {
	agent := m.Graph.Vertex(id)
	if agent == nil {
		return false
	}
	p := person{moment: m, vertex: agent}
	link := p.agency(patient, false)
	return link != nil && record.Sensitivity <= link.Agency.Ceiling && !record.Withheld() && p.blockOn(patient, record) == nil
}

func (m *moment) acts(link *graph.Link) bool {
	if link.Agency == nil || link.Agency.Unconfirmed || !m.holds(link.Period) {
		return false
	}
	return !link.Agency.Guardian || !m.reached(m.ComesOfAge(m.Graph.Vertex(link.Target), link.Institution))
}

// ComesOfAge returns the start of the birthday on which a patient reaches an institution's age of
// majority, or their registrar's. With no date of birth, that is long past.
func (w World) ComesOfAge(patient *graph.Vertex, institution string) time.Time {
	var rules *graph.Rules
	zone := ""
	if v := w.Graph.Vertex(cmp.Or(institution, patient.Registrar)); v != nil {
		rules, zone = v.Rules, v.TimeZone
	}
	return schedule.Instant(patient.Born.AddDate(rules.Majority(), 0, 0), schedule.Zone(zone))
}

// Agency returns the link by which someone is a patient's direct or indirect agent now, or nil.
// One who is blocked from all of the records is no agent.
func (w World) Agency(agent string, patient *graph.Vertex, indirect bool) *graph.Link {
	v := w.Graph.Vertex(agent)
	if v == nil {
		return nil
	}
	p := person{moment: &moment{World: w}, vertex: v}
	link := p.agency(patient, indirect)
	if link == nil || p.blockOn(patient, &graph.Record{}) != nil {
		return nil
	}
	return link
}

// Narrowed returns an actor with their position filled in, if they can be in only one.
func (w World) Narrowed(who graph.Actor) graph.Actor {
	if positions := w.Positions(who); len(positions) == 1 {
		return positions[0].Actor(who.Person)
	}
	return who
}
