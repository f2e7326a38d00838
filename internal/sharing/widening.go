package sharing

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

var errSelfWidening = forbidden("Nobody can make a change that widens their own access. Ask a colleague to make it.")

// authors returns the actor and, where a case is carried out, the one who opened it.
func (d *draft) authors() (people []string) {
	people = []string{d.Actor.Person}
	for _, e := range d.entries {
		if e.under != nil && !slices.Contains(people, e.under.Opener.Person) {
			people = append(people, e.under.Opener.Person)
		}
	}
	return slices.DeleteFunc(people, func(id string) bool { return id == "" })
}

func (d *draft) refuseSelfWidening() error {
	if slices.ContainsFunc(d.authors(), d.widensFor) {
		return errSelfWidening
	}
	return nil
}

// vetPersonas holds the other people that an author's account signs in as to the same rules: staff
// gain nothing for them, and are not their second person. What a patient gives is theirs to give.
func (s *Service) vetPersonas(ctx context.Context, d *draft) error {
	if d.Actor.Institution == "" {
		return nil
	}
	for _, author := range d.authors() {
		personas, err := site.Personas.Get(ctx, s.site.Store, author)
		if err != nil {
			return err
		}
		for _, other := range *cmp.Or(personas, new([]string)) {
			if other != author && d.involves(other, author == d.Actor.Person) {
				return errSelfWidening
			}
		}
	}
	return nil
}

func (d *draft) involves(persona string, ofActor bool) bool {
	return d.widensFor(persona) || ofActor && slices.ContainsFunc(d.entries, func(e entry) bool {
		switch f := e.fact.(type) {
		case *graph.Case:
			return f.Settlement != nil && f.Opener.Person == persona && e.under == nil
		case *graph.Grant:
			return d.Graph.Grant(f.ID) == nil && slices.Contains(d.after().Grantees(f), persona)
		}
		return false
	})
}

// widensFor compares what someone reaches with and without the change, in any of their roles, now
// and at the later instants at which either could change.
func (d *draft) widensFor(person string) bool {
	if d.act != "" {
		return false // Work in a step may open the next one, as the patient has agreed.
	}
	author := graph.Actor{Person: person}
	var patients []*graph.Vertex
	starts, everyone, suspect := []time.Time{d.Now}, false, false
	for _, e := range d.entries {
		if !d.couldWiden(e.fact) {
			continue
		}
		suspect = true
		patient := view.Touched(d.next, e.fact)
		if everyone = everyone || patient == nil; patient != nil && patient.ID != d.Actor.Person && !slices.Contains(patients, patient) {
			patients = append(patients, patient)
		}
		if link, ok := e.fact.(*graph.Link); ok && link.From.After(d.Now) && !slices.ContainsFunc(starts, link.From.Equal) {
			starts = append(starts, link.From)
		}
	}
	if !suspect {
		return false
	}
	starts = append(starts, d.standingChanges(author)...)
	if d.raisesStanding(author, starts) || d.escapesBlock(author) || d.movesOwnShift(author) {
		return true
	}
	// Each start is followed only up to the next.
	slices.SortFunc(starts, time.Time.Compare)
	starts = slices.CompactFunc(starts, time.Time.Equal)
	// Shifts bring a new instant twice a day for ever; this many cover some weeks of them.
	const maxInstants = 60
	for n, at := range starts {
		for i := 0; i < maxInstants && !at.IsZero() && (n == len(starts)-1 || at.Before(starts[n+1])); i++ {
			before, after := d.At(at), d.after().At(at)
			if everyone {
				patients = after.PatientsNear(author)
			}
			teams := slices.DeleteFunc(slices.Clone(patients), func(p *graph.Vertex) bool { return len(p.Collaborations) == 0 })
			if d.widens(before, after, author, patients) || d.widens(before.InEveryStep(), after.InEveryStep(), author, teams) {
				return true
			}
			at = access.Earliest(after.Horizon(author, access.Read, patients...), horizonBefore(before, author, patients))
		}
	}
	return false
}

// standingChanges returns the later instants at which the author's care paths or positions change,
// with or without the draft.
func (d *draft) standingChanges(author graph.Actor) (instants []time.Time) {
	for at := d.Now; ; instants = append(instants, at) {
		var next time.Time
		for _, world := range []access.World{d.At(at), d.after().At(at)} {
			next = access.Earliest(next, world.StandingOf(author).Until)
			for _, position := range world.Positions(author) {
				next = access.Earliest(next, world.StandingOf(position.Actor(author.Person)).Until)
			}
		}
		if at = next; at.IsZero() {
			return instants
		}
	}
}

// raisesStanding catches a care path or a right that opens nothing yet, but would open the next record.
func (d *draft) raisesStanding(author graph.Actor, instants []time.Time) bool {
	for _, at := range instants {
		before, after := d.At(at), d.after().At(at)
		for _, position := range after.Positions(author) {
			if who := position.Actor(author.Person); after.StandingOf(who).Exceeds(before.StandingOf(who)) {
				return true
			}
		}
	}
	return false
}

// movesOwnShift catches a change of time zone by someone whose hours are kept in it.
func (d *draft) movesOwnShift(author graph.Actor) bool {
	self := d.Graph.Vertex(author.Person)
	return self != nil && slices.ContainsFunc(self.Out(ontology.MemberOf), func(edge graph.Edge) bool {
		institution := cmp.Or(d.Graph.Vertex(edge.Institution), d.InstitutionOf(d.Graph.At(edge.Far)))
		return edge.Shift != nil && !edge.Over(d.Now) && institution != nil && institution.TimeZone != d.next.Vertex(institution.ID).TimeZone
	})
}

// escapesBlock catches staff who take a block or a seal off themselves. That opens nothing by
// itself, but breaking the glass next would.
func (d *draft) escapesBlock(author graph.Actor) bool {
	after := d.after()
	breaksGlass := slices.ContainsFunc(after.Positions(author), func(p access.Position) bool { return p.Role.BreaksGlass })
	return slices.ContainsFunc(d.entries, func(e entry) bool {
		switch f := e.fact.(type) {
		case *graph.Record:
			old := d.Graph.Record(f.ID)
			return old != nil && !f.Retracted && (old.Sealed && !f.Sealed && breaksGlass ||
				d.Decide(author, access.Read, old).Reason == access.Blocked && after.Decide(author, access.Read, f).Reason != access.Blocked)
		case *graph.Link:
			return (f.Relation == ontology.MemberOf || f.Relation == ontology.PartOf || f.Relation == ontology.InnerTeamOf) &&
				(d.leavesBlocked(author.Person, later(d.Now, f.From)) || f.Until.After(d.Now) && d.leavesBlocked(author.Person, f.Until))
		case *graph.Block:
			return f.Over(d.Now) && d.Matches(d.Graph.Block(f.ID), author.Person)
		}
		return false
	})
}

func (d *draft) leavesBlocked(person string, at time.Time) bool {
	for block := range d.Graph.Blocks() {
		if d.At(at).Matches(block, person) && !d.after().At(at).Matches(block, person) {
			return true
		}
	}
	return false
}

// couldWiden leaves out what cannot: a grant never reaches its own grantor, an emergency and
// joining a step are meant to, and a new record, node or block opens nothing that was closed.
func (d *draft) couldWiden(fact graph.Fact) bool {
	switch f := fact.(type) {
	case *graph.Grant:
		return f.Collaboration == "" && d.Graph.Grant(f.ID) != nil
	case *graph.Record:
		return d.Graph.Record(f.ID) != nil || d.bringsIn(f)
	case *graph.Link, *graph.Rules:
		return true
	case *graph.Case, *graph.Pass, *graph.PolicySet, *graph.Collaboration:
		return false
	}
	return stored(d.Graph, fact) != nil
}

// bringsIn holds for a held study as it is filed: a record that is new here, but not its filer's own work.
func (d *draft) bringsIn(record *graph.Record) bool {
	return d.correcting && d.Graph.Record(record.ID) == nil
}

func horizonBefore(before access.World, author graph.Actor, patients []*graph.Vertex) (next time.Time) {
	for _, patient := range patients {
		if old := before.Graph.Vertex(patient.ID); old != nil {
			next = access.Earliest(next, before.NextChange(old))
		}
	}
	return access.Earliest(next, before.Horizon(author, access.Read))
}

func (d *draft) widens(before, after access.World, author graph.Actor, patients []*graph.Vertex) bool {
	for _, action := range after.Ontology.Actions.Names() {
		for record, gained := range after.Reach(author, action, patients...) {
			old := before.Graph.Record(record.ID)
			if had := before.Decide(author, action, old); (old != nil || d.bringsIn(record)) && isMore(gained, had) {
				return true
			}
		}
	}
	return false
}

// isMore also holds where an emergency or a grant becomes access of one's own, which can be passed
// on and which the patient cannot revoke.
func isMore(gained, had access.Decision) bool {
	return !had.Allowed() || gained.Full() && !had.Full() || gained.Reason.Inherent() && !had.Reason.Inherent()
}
