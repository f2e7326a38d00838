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
			return d.Graph.Grant(f.ID) == nil && f.Grantee == persona
		}
		return false
	})
}

// widensFor compares what someone reaches with and without the change, in any of their roles, now
// and at the later instants at which either could change.
func (d *draft) widensFor(person string) bool {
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
	if d.raisesStanding(author) {
		return true
	}
	// Shifts bring a new instant twice a day for ever; this many cover more than a month of them.
	const maxInstants = 100
	for _, at := range starts {
		for i := 0; i < maxInstants && !at.IsZero(); i++ {
			before, after := d.At(at), d.after().At(at)
			if everyone {
				patients = after.PatientsNear(author)
			}
			if widens(before, after, author, patients) {
				return true
			}
			at = access.Earliest(after.Horizon(author, access.Read, patients...), horizonBefore(before, author, patients))
		}
	}
	return false
}

// raisesStanding catches a care path or a right that opens nothing yet, but would open the next record.
func (d *draft) raisesStanding(author graph.Actor) bool {
	for at := d.Now; !at.IsZero(); {
		before, after := d.At(at), d.after().At(at)
		at = access.Earliest(before.StandingOf(author).Until, after.StandingOf(author).Until)
		for _, position := range after.Positions(author) {
			had, has := before.StandingOf(position.Actor(author.Person)), after.StandingOf(position.Actor(author.Person))
			if has.Exceeds(had) {
				return true
			}
			at = access.Earliest(at, access.Earliest(had.Until, has.Until))
		}
	}
	return false
}

// couldWiden leaves out what cannot: a grant never reaches its own grantor, an emergency is meant
// to, and a new record, node or block opens nothing that was closed.
func (d *draft) couldWiden(fact graph.Fact) bool {
	switch fact.(type) {
	case *graph.Link, *graph.Rules:
		return true
	case *graph.Case, *graph.Pass, *graph.PolicySet:
		return false
	}
	return stored(d.Graph, fact) != nil
}

func horizonBefore(before access.World, author graph.Actor, patients []*graph.Vertex) (next time.Time) {
	for _, patient := range patients {
		if old := before.Graph.Vertex(patient.ID); old != nil {
			next = access.Earliest(next, before.NextChange(old))
		}
	}
	return access.Earliest(next, before.Horizon(author, access.Read))
}

func widens(before, after access.World, author graph.Actor, patients []*graph.Vertex) bool {
	for _, action := range after.Ontology.Actions.Names() {
		for record, gained := range after.Reach(author, action, patients...) {
			old := before.Graph.Record(record.ID)
			if had := before.Decide(author, action, old); old != nil && (!had.Allowed() || gained.Full() && !had.Full()) {
				return true
			}
		}
	}
	return false
}
