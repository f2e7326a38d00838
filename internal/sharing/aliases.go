package sharing

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/internal/names"
)

// makeAlias joins a new patient to a chart, under a merge that is accepted already and can be undone.
func (j *joining) makeAlias(patient, chart *graph.Vertex) {
	alias := *patient.Node
	alias.MergedInto, alias.Alias = chart.ID, true
	join := j.mergeCase(patient, chart, "they have the same identifier, and neither name nor date of birth differs")
	join.Settlement = &graph.Settlement{Accepted: true, By: j.Actor, At: j.Now}
	j.derive(&alias)
	j.derive(join)
	j.amend(chart, &alias, completed(chart.Node, &alias))
}

// completed returns a chart with what it lacks and an alias has.
func completed(chart, alias *graph.Node) graph.Node {
	node := *chart
	if identity.NameOf(chart) == "" && identity.NameOf(alias) != "" {
		node.Name, node.Placeholder = alias.Name, false
	}
	node.Born, node.Death = cmp.Or(chart.Born, alias.Born), cmp.Or(chart.Death, alias.Death)
	return withFormerNames(node, alias.FormerNames...)
}

func withFormerNames(node graph.Node, more ...string) graph.Node {
	all := slices.Concat(node.FormerNames, more)
	node.FormerNames = nil
	for _, name := range all {
		if names.Known(name) && name != node.Name && !slices.Contains(node.FormerNames, name) {
			node.FormerNames = append(node.FormerNames, name)
		}
	}
	return node
}

// passOn keeps a chart in step with its aliases, when one of them or the chart itself arrives again.
func (j *joining) passOn(patient *graph.Vertex) {
	old, chart := j.Graph.Vertex(patient.ID), identity.ChartOf(j.next, patient)
	if patient.Alias && patient.MergedInto != "" {
		node := completed(chart.Node, patient.Node)
		if name := identity.NameOf(patient.Node); name != "" && identity.NameOf(old.Node) != "" && name != old.Name {
			if node.Name = name; !j.byHand {
				node = withFormerNames(node, chart.Name)
			}
		}
		join := j.Graph.Case(mergeID(patient.ID, patient.MergedInto))
		if !old.Born.Equal(patient.Born) && (j.byHand || join != nil && join.Settlement != nil && slices.Contains(join.Settlement.Moved, tookBirth)) {
			node.Born = cmp.Or(patient.Born, chart.Born)
		}
		// A death that this source takes back is taken back only if the chart has it from there.
		if !sameDeath(old.Death, patient.Death) && (patient.Death != nil || sameDeath(old.Death, chart.Death)) {
			node.Death = patient.Death
		}
		j.amend(chart, patient.Node, node)
	}
	if j.byHand {
		return
	}
	// A source that knows less than another, or is behind it, takes nothing away.
	for _, alias := range j.next.Merged(chart) {
		if !alias.Alias {
			continue
		}
		chart = j.next.Vertex(chart.ID)
		node := completed(chart.Node, alias.Node)
		if patient.ID == chart.ID && old.Name == alias.Name && slices.Contains(old.FormerNames, chart.Name) {
			node.Name = old.Name
			node = withFormerNames(node, old.FormerNames...)
		}
		j.amend(chart, alias.Node, node)
	}
}

func sameDeath(a, b *graph.Death) bool {
	return a == b || a != nil && b != nil && a.At.Equal(b.At) && a.CareEnds.Equal(b.CareEnds)
}

// A join lists what its chart has from the alias among the things that it moved. A name comes with
// the one that it replaced.
const (
	tookName  = "name:"
	tookBirth = "born:"
	tookDeath = "death:"
)

// amend changes a chart by what an alias says, if the actor has a say over that chart.
func (j *joining) amend(chart *graph.Vertex, alias *graph.Node, node graph.Node) {
	if same(chart.Node, &node) || !j.administers(chart, access.AccessAdmin) {
		return
	}
	if node.Name != chart.Name {
		j.noteMoved(alias.ID, tookName+chart.Name)
	}
	if chart.Born.IsZero() && !node.Born.IsZero() {
		j.noteMoved(alias.ID, tookBirth)
	}
	if chart.Death == nil && node.Death != nil {
		j.noteMoved(alias.ID, tookDeath)
	}
	j.derive(&node)
}

// noteMoved has something that came for a patient who was merged away go back to them, should the merge
// be undone. A fact is named as "sort:id".
func (d *draft) noteMoved(patient, what string) {
	for v := d.next.Vertex(patient); v != nil && v.MergedInto != ""; v = d.next.Vertex(v.MergedInto) {
		for _, c := range d.next.Vertex(v.MergedInto).Cases {
			if c.Kind != graph.Merge || c.Object != v.ID || c.Settlement == nil || !c.Settlement.Accepted {
				continue
			}
			if i, drafted := d.index[factKey{c.Sort(), c.Key()}]; drafted {
				c = d.entries[i].fact.(*graph.Case)
			} else if !slices.Contains(c.Settlement.Moved, what) {
				c = new(*c)
				c.Settlement = new(*c.Settlement)
				c.Settlement.Moved = slices.Clone(c.Settlement.Moved)
				d.putDerived(c)
			}
			if !slices.Contains(c.Settlement.Moved, what) {
				c.Settlement.Moved = append(c.Settlement.Moved, what)
			}
		}
	}
}

// noteArrival is noteMoved for a fact that may be stored already, which then stays where it is.
func (d *draft) noteArrival(patient string, fact graph.Fact) {
	if stored(d.Graph, fact) == nil {
		d.noteMoved(patient, fact.Sort()+":"+fact.Key())
	}
}

// chartFor returns the chart that an id names, for a new fact that goes with that id if a join is undone.
func (d *draft) chartFor(id string, fact graph.Fact) string {
	chart := d.after().Resolve(id)
	if chart != id {
		d.noteArrival(id, fact)
	}
	return chart
}

// unjoined returns a chart without what it has from an alias, as the merge that joined them is undone.
func (d *draft) unjoined(chart *graph.Node, join *graph.Case) *graph.Node {
	alias := d.Graph.Vertex(join.Object)
	if !alias.Alias {
		return chart
	}
	node := *chart
	for _, took := range slices.Backward(join.Settlement.Moved) {
		if name, renamed := strings.CutPrefix(took, tookName); renamed && chart.Name == alias.Name {
			node.Name = name
		} else if took == tookBirth && chart.Born.Equal(alias.Born) {
			node.Born = time.Time{}
		} else if took == tookDeath && sameDeath(chart.Death, alias.Death) {
			node.Death = nil
		}
	}
	node.FormerNames = slices.DeleteFunc(slices.Clone(node.FormerNames), func(name string) bool {
		return name == node.Name || slices.Contains(alias.FormerNames, name)
	})
	return &node
}
