package view

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// Effect is how a change would alter one person's access.
type Effect struct {
	Person   *Node
	Position *Position
	Gains    Difference
	Loses    Difference
}

// Difference is what someone has in one world and lacks in the other.
type Difference struct {
	// Records is filled in for a patient's own changes. Staff who change the structure may not learn
	// of records, so they get Patients and Permissions.
	Records, Patients []*Node
	Permissions       []Permission
	// Everyone stands for the patients of an institution that is open. Except counts those among
	// them to whom a care path leads in the other world, and who are thus no part of the difference.
	Everyone bool
	Except   int
	// outsideCare is set with Everyone where the position is held in both worlds.
	outsideCare bool
	// Powers holds AccessAdmin, PrivacyOfficer or both.
	Powers []string
	// Hours is set for a shift, or the lack of one, that the position does not have in the other world.
	Hours bool
	// Ceiling and OwnWardCeiling are set where they are higher than in the other world.
	Ceiling, OwnWardCeiling int
}

// Permission is a cell of the matrix.
type Permission struct{ Segment, Action string }

func (d Difference) empty() bool {
	return len(d.Records)+len(d.Patients)+len(d.Permissions)+len(d.Powers)+d.Ceiling+d.OwnWardCeiling == 0 && !d.Everyone && !d.Hours
}

// Effects compares two worlds that differ by some facts, as far as the viewer may know.
func (v *Viewer) Effects(before, after access.World, facts []graph.Fact) (effects []*Effect) {
	if represented := v.Represented(); len(represented) > 0 {
		effects = v.effectsOnRecords(before, after, represented)
	} else {
		effects = v.effectsOnStanding(before, after, facts)
	}
	return slices.DeleteFunc(effects, func(e *Effect) bool { return e.Gains.empty() && e.Loses.empty() })
}

func (v *Viewer) effectsOnRecords(before, after access.World, patients []*graph.Vertex) (effects []*Effect) {
	byPerson := map[string]*Effect{}
	for _, record := range v.recordsOf(patients...) {
		for i, worlds := range [][2]access.World{{after, before}, {before, after}} {
			for _, d := range worlds[0].Reachers(access.Read, worlds[0].Graph.Record(record.record.ID)) {
				if !v.Governs(record.record) || worlds[1].Decide(graph.Actor{Person: d.Person.ID}, access.Read, worlds[1].Graph.Record(record.record.ID)).Allowed() {
					continue
				}
				if byPerson[d.Person.ID] == nil {
					byPerson[d.Person.ID] = &Effect{Person: v.Named(d.Person)}
					effects = append(effects, byPerson[d.Person.ID])
				}
				side := []*Difference{&byPerson[d.Person.ID].Gains, &byPerson[d.Person.ID].Loses}[i]
				side.Records = append(side.Records, record)
			}
		}
	}
	return effects
}

func (v *Viewer) effectsOnStanding(before, after access.World, facts []graph.Fact) (effects []*Effect) {
	// Any link or rule can matter to anyone at its institution, and none to those elsewhere.
	institutions := map[string]bool{}
	for _, fact := range facts {
		switch f := fact.(type) {
		case *graph.Link:
			institutions[f.Institution] = true
		case *graph.Rules:
			institutions[f.Institution] = true
		}
	}
	for person := range after.Graph.Vertices() {
		if person.Kind != ontology.Staff || len(institutions) == 0 {
			continue
		}
		var actors []graph.Actor
		for _, p := range append(before.Positions(graph.Actor{Person: person.ID}), after.Positions(graph.Actor{Person: person.ID})...) {
			if actor := p.Actor(person.ID); (institutions[""] || institutions[actor.Institution]) && !slices.Contains(actors, actor) {
				actors = append(actors, actor)
			}
		}
		for _, actor := range actors {
			had, has := footingOf(before, actor), footingOf(after, actor)
			future := For(after, v.Actor)
			effects = append(effects, &Effect{
				Person: future.Named(person), Position: future.Position(actor), Gains: future.difference(has, had), Loses: future.difference(had, has),
			})
		}
	}
	return effects
}

func (v *Viewer) difference(this, other footing) (d Difference) {
	shared := map[string]bool{}
	for _, patient := range other.Patients {
		shared[patient.ID] = true
	}
	for _, patient := range this.Patients {
		if !shared[patient.ID] && !other.Open && v.Vertex(patient.ID) != nil {
			d.Patients = append(d.Patients, v.Node(patient.ID))
		}
	}
	for _, segment := range v.Ontology.Segments.Names() {
		for _, action := range v.Ontology.Actions.Names() {
			if this.Row.Gives(action, segment) && !other.Row.Gives(action, segment) {
				d.Permissions = append(d.Permissions, Permission{segment, action})
			}
		}
	}
	if d.Everyone = this.Open && !other.Open && this.mayDoAnything(); d.Everyone {
		d.outsideCare = len(other.shifts) > 0
		for _, patient := range other.Patients {
			if v.Vertex(patient.ID) != nil {
				d.Except++
			}
		}
	}
	d.Powers = slices.DeleteFunc(slices.Clone(this.powers), func(power string) bool { return slices.Contains(other.powers, power) })
	d.Hours = this.hasHoursBeyond(other) && this.mayDoAnything()
	if this.Row.Ceiling > other.Row.Ceiling {
		d.Ceiling = this.Row.Ceiling
	}
	if this.Row.OwnWardCeiling > max(other.Row.OwnWardCeiling, this.Row.Ceiling) {
		d.OwnWardCeiling = this.Row.OwnWardCeiling
	}
	return d
}

// Summary puts the effect into a sentence.
func (e *Effect) Summary() string {
	var parts []string
	// One shift may lie within the other, so neither side is named.
	otherHours := e.Gains.Hours && e.Loses.Hours
	if otherHours {
		parts = append(parts, "has access at other hours")
	}
	for i, d := range []Difference{e.Gains, e.Loses} {
		if d.Hours = d.Hours && !otherHours; !d.empty() {
			parts = append(parts, []string{"gains ", "loses "}[i]+words.List(e.Person.viewer.itemize(d)))
		}
	}
	if e.Loses.Except > 0 {
		parts = append(parts, "keeps the "+words.Count(e.Loses.Except, "patient")+" in their care")
	}
	return words.Sentence(Introduce(e.Person, e.Position) + " " + strings.Join(parts, ", and "))
}

func (v *Viewer) itemize(d Difference) (items []string) {
	for _, power := range d.Powers {
		items = append(items, powerWords[power])
	}
	switch {
	case d.outsideCare:
		items = append(items, "the institution's patients who are not in their care")
	case d.Everyone:
		items = append(items, "every patient of the institution")
	case len(d.Patients) == 1:
		items = append(items, "the patient "+d.Patients[0].Name)
	case len(d.Patients) > 1:
		items = append(items, words.Count(len(d.Patients), "patient"))
	}
	if len(d.Records) > 0 {
		items = append(items, words.Count(len(d.Records), "record"))
	}
	if len(d.Permissions) > 3 {
		items = append(items, words.Count(len(d.Permissions), "permission"))
	} else {
		for _, p := range d.Permissions {
			items = append(items, "the right to "+v.Ontology.Actions.Get(p.Action).Label+" "+words.Lower(v.segmentLabel(p.Segment)))
		}
	}
	if d.Ceiling > 0 {
		items = append(items, fmt.Sprintf("sensitivity up to level %d", d.Ceiling))
	}
	if d.OwnWardCeiling > 0 {
		items = append(items, fmt.Sprintf("level %d in their own ward", d.OwnWardCeiling))
	}
	if d.Hours {
		items = append(items, "access at some hours")
	}
	return items
}

// Outline describes a grant by the directory alone, for someone who may not know its patient.
func (v *Viewer) Outline(grant *graph.Grant) string {
	names := [2]string{"a patient or their agent", "someone close to the patient"}
	for i, id := range []string{grant.Grantor.Person, grant.Grantee} {
		if party := v.Graph.Vertex(id); inDirectory(party.Kind) {
			names[i] = party.Name
		}
	}
	if grant.Collaboration != "" {
		names[1] = "the team of a collaboration"
	}
	return fmt.Sprintf("From %s to %s, for %s, with %s left.", names[0], names[1], v.PurposeLabel(grant.Purpose), words.Span(grant.Until.Sub(v.Now)))
}
