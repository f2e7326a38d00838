package sharing

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// changes puts into sentences how the nodes and links of a vetted draft differ from the stored ones.
// They are in the present tense, so that a preview and its confirmation can say the same.
func (d *draft) changes() (sentences []string) {
	for _, e := range d.entries {
		if same(stored(d.Graph, e.fact), e.fact) {
			continue
		}
		switch f := e.fact.(type) {
		case *graph.Node:
			if !e.derived || d.Vertex(f.ID) != nil {
				sentences = append(sentences, d.nodeChanges(f)...)
			}
		case *graph.Link:
			if !e.derived {
				sentences = append(sentences, d.linkChange(f))
			}
		case *graph.Case:
			if f.Kind == graph.Merge && f.Settlement == nil {
				sentences = append(sentences, fmt.Sprintf("%s may be the same person as %s, so a merge waits under Confirmations.", d.nameOf(f.Object), d.nameOf(f.Person)))
			}
		}
	}
	return sentences
}

// nameOf names only those whom the actor sees or has just added. A clerk can admit a patient without seeing them.
func (d *draft) nameOf(id string) string {
	if d.Graph.Vertex(id) != nil && d.Vertex(id) == nil {
		return "Someone"
	}
	return d.next.Vertex(id).Name
}

func (d *draft) nodeChanges(node *graph.Node) (sentences []string) {
	say := func(format string, args ...any) { sentences = append(sentences, fmt.Sprintf(format, args...)) }
	old := d.Graph.Vertex(node.ID)
	switch {
	case old == nil && node.Alias:
		say("%s has a chart with that number already, so no new chart is made.", d.nameOf(node.MergedInto))
		return sentences
	case old == nil:
		return []string{d.newcomer(node)}
	case node.Removed:
		return []string{node.Name + " is removed."}
	case old.Removed:
		say("%s is back.", node.Name)
	}
	if old.Name != node.Name {
		say("%s is now called %s.", old.Name, node.Name)
	}
	if node.Born.IsZero() && !old.Born.IsZero() {
		say("%s has no date of birth.", node.Name)
	} else if !old.Born.Equal(node.Born) {
		say("%s has the date of birth %s.", node.Name, words.Day(node.Born))
	}
	for _, identifier := range node.Identifiers {
		if !slices.Contains(old.Identifiers, identifier) {
			say("%s has the number %s.", node.Name, withoutSystem(identifier))
		}
	}
	for _, identifier := range d.Named(old).Identifiers() {
		if !slices.Contains(node.Identifiers, identifier) {
			say("%s no longer has the number %s.", node.Name, withoutSystem(identifier))
		}
	}
	if old.TimeZone != node.TimeZone {
		say("%s has the time zone %s. Its shifts keep their times of day, and its links end at the same moments as before.", node.Name, node.TimeZone)
	}
	if old.Registrar != node.Registrar {
		say("%s is registered at %s.", node.Name, d.nameOf(node.Registrar))
	}
	if sentences == nil {
		say("%s has changed details.", node.Name)
	}
	return sentences
}

func withoutSystem(identifier string) string {
	return identifier[strings.LastIndexByte(identifier, '|')+1:]
}

func (d *draft) newcomer(node *graph.Node) string {
	noun := strings.ToLower(string(node.Kind))
	if node.Kind == ontology.Staff {
		noun = "member of staff"
	}
	if registrar := d.next.Vertex(node.Registrar); registrar != nil && (node.Kind == ontology.Staff || node.Kind == ontology.Patient) {
		noun += " of " + registrar.Name
	}
	return fmt.Sprintf("%s is a new %s.", node.Name, noun)
}

func (d *draft) linkChange(link *graph.Link) string {
	after, old := view.For(d.after(), d.Actor).Shown(link), d.Graph.Link(link.ID)
	source, what := d.nameOf(link.Source), after.Label()+" "+d.nameOf(link.Target)
	if link.EndedBy != nil {
		if rest, passive := strings.CutPrefix(what, "is "); passive {
			return source + " is no longer " + rest + "."
		}
		return source + " no longer " + what + "." + d.stillHeld(old, link)
	}
	if after.AwaitsConfirmation() {
		return source + " " + what + ", once a person has confirmed it."
	}
	shown := &graph.Link{Period: graph.Period{From: link.From, Until: after.Until}, Shift: link.Shift}
	terms := append([]string{source + " " + what}, view.LinkTerms(old, shown, d.Now, view.ZoneOfLink(d.after(), link))...)
	if link.Agency != nil && link.Agency.Unconfirmed {
		terms = append(terms, "once a privacy officer has confirmed it")
	}
	return strings.Join(terms, ", ") + "." + d.stillHeld(old, link)
}

// stillHeld names the posts that keep someone's role alive beyond a post that ends, or outside its new shift.
func (d *draft) stillHeld(old, post *graph.Link) string {
	if old == nil || post.Relation != ontology.MemberOf {
		return ""
	}
	from := *post
	if post.Shift != nil && post.Shift != old.Shift {
		from.Until = d.Now
	} else if post.Covers(old.Period) {
		return ""
	}
	var units []string
	for _, other := range d.outlasting(&from) {
		units = append(units, d.nameOf(other.Target))
	}
	if units == nil {
		return ""
	}
	return " They keep that role through another post, in " + words.List(slices.Compact(slices.Sorted(slices.Values(units)))) + "."
}
