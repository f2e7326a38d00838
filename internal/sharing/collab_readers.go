package sharing

import (
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/fault"
)

// dutiesHaveReaders refuses a duty to update or delete records that none of its members would read,
// since nobody can pick a record that is hidden from them.
func (d *draft) dutiesHaveReaders(c *graph.Collaboration, lifetime graph.Period) error {
	world, err := d.withoutBlocks(c.Patient)
	if err != nil {
		return err
	}
	for i, step := range c.Workflow.Steps {
		for _, p := range step.Permissions {
			if !p.Required || p.Action != access.Delete && (p.Action != access.Update || p.Record != "") {
				continue
			}
			canMeet := func(seat string) bool {
				if !collab.IsFor(&p, seat) {
					return false
				}
				member := collab.Seated(c, seat)
				records := d.objectsFor(c, member, &p)
				return readsAlongside(&c.Workflow, i, seat, records) ||
					slices.ContainsFunc(world.Openings(member.Actor, access.Read, records, lifetime), func(o access.Opening) bool { return !o.At.IsZero() })
			}
			if !slices.ContainsFunc(step.Team, canMeet) {
				p.Label = ""
				duty := d.Describe(&p)
				p.Action = access.Read
				return fault.New(fault.Invalid, "In the step “%s”, the duty to %s can never be met, since nobody who has it may read what it is about. Add a permission to %s.", step.Name, duty, d.Describe(&p))
			}
		}
	}
	return nil
}

// withoutBlocks returns a world in which a patient has blocked nobody, so that a refusal tells of no block.
func (d *draft) withoutBlocks(patient string) (world access.World, err error) {
	var ended []graph.Fact
	for _, block := range d.Graph.Vertex(patient).Blocks {
		if !block.Over(d.Now) {
			block = new(*block)
			block.Until = d.Now
			ended = append(ended, block)
		}
	}
	world = d.World
	world.Graph, err = d.Graph.With(ended...)
	return world, err
}

// objectsFor returns the records that a permission covers and a member's row lets them both read and act on.
// Those are the ones that the actor knows, and one in each segment that stands for any that may be added.
func (d *draft) objectsFor(c *graph.Collaboration, member *graph.Member, p *graph.Permission) []*graph.Record {
	records := slices.Clone(d.Graph.Vertex(c.Patient).Records)
	for _, segment := range d.Ontology.Segments.All() {
		records = append(records, &graph.Record{Patient: c.Patient, Holder: member.Institution, Segment: segment.Name, Sensitivity: segment.Sensitivity, Mode: graph.Control})
	}
	row := d.rowOf(member)
	return slices.DeleteFunc(records, func(r *graph.Record) bool {
		return !collab.Covers(p, r) || !row.Gives(p.Action, r.Segment) || !row.Gives(access.Read, r.Segment) || r.ID != "" && d.Identified(r) == nil
	})
}

// readsAlongside reports whether a step, or one that can run at the same time, lets a seat read one of some records.
func readsAlongside(w *graph.Workflow, step int, seat string, records []*graph.Record) bool {
	ahead := collab.Ahead(w, step)
	for i, other := range w.Steps {
		if ahead[i] || !slices.Contains(other.Team, seat) || collab.Ahead(w, i)[step] {
			continue
		}
		for _, p := range other.Permissions {
			if p.Action == access.Read && collab.IsFor(&p, seat) && slices.ContainsFunc(records, func(r *graph.Record) bool { return collab.Covers(&p, r) }) {
				return true
			}
		}
	}
	return false
}
