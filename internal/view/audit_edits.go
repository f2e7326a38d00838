package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// edit is what an act did to one node or link that the viewer may see.
type edit struct {
	// effect is empty where an older entry does not tell.
	effect graph.Effect
	// link is nil for a node, and ends then holds that node alone.
	link *graph.Link
	ends []*Node
	// kept is zero for an older entry, and where there was nothing to keep.
	kept graph.AuditEdit
}

func (e edit) concerns(person string) bool {
	return slices.ContainsFunc(e.ends, func(n *Node) bool { return n.ID == person })
}

// edits returns what the act did to nodes and links, if that is what it was for.
func (e *AuditEntry) edits() (edits []edit) {
	if !e.filedHere || !strings.Contains(deeds[e.Act].done, "{changes}") {
		return nil
	}
	v := e.viewer
	for _, id := range e.stored.Objects {
		found := edit{effect: e.stored.Effects[id], link: v.Link(id), kept: e.stored.Edits[id]}
		if link := found.link; link == nil {
			found.ends = []*Node{v.Named(v.Vertex(id))}
		} else if patient := PatientOf(v.Graph, link); patient == nil || patient.ID == v.Survivor(e.stored.Patient) {
			found.effect, found.ends = cmp.Or(found.effect, e.likelyEffect(link)), []*Node{v.Node(link.Source), v.Node(link.Target)}
		}
		if found.ends != nil && !slices.Contains(found.ends, nil) {
			edits = append(edits, found)
		}
	}
	return edits
}

// likelyEffect tells from a link's own times what an older entry did to it, or gives "".
func (e *AuditEntry) likelyEffect(link *graph.Link) graph.Effect {
	switch {
	case e.Act == "endLink" || link.Until.Equal(e.At):
		return graph.EffectEnded
	case link.From.Equal(e.At):
		return graph.EffectAdded
	}
	return ""
}

var effectWords = map[graph.Effect]string{
	"":                    "added or changed %s",
	graph.EffectAdded:     "added %s",
	graph.EffectChanged:   "changed %s",
	graph.EffectShortened: "set an end to %s",
	graph.EffectEnded:     "ended %s",
	graph.EffectRemoved:   "removed %s as a mistake",
}

// Changes says what the act did to each node and link: first for whoever is sought, then what it ended, then posts.
func (e *AuditEntry) Changes() []string {
	edits := e.edits()
	rank := func(edit edit) (rank int) {
		switch {
		case edit.effect == graph.EffectRemoved:
			rank = -3
		case edit.effect == graph.EffectEnded || edit.effect == graph.EffectShortened:
			rank = -2
		case edit.link != nil && edit.link.Relation == ontology.MemberOf:
			rank = -1
		}
		if slices.ContainsFunc(e.Sought, edit.concerns) {
			rank -= 4
		}
		return rank
	}
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(rank(a), rank(b)) })
	changes := make([]string, len(edits))
	for i, edit := range edits {
		changes[i] = e.wordEdit(edit)
	}
	return changes
}

func (e *AuditEntry) wordEdit(edit edit) string {
	what, effect, kept := edit.ends[0].Name, edit.effect, edit.kept
	switch {
	case edit.link != nil:
		what = e.viewer.nameLink(edit.link)
	case effect == graph.EffectChanged && kept.OldName != "":
		return "changed the details of " + what + " (renamed from “" + kept.OldName + "” to “" + kept.NewName + "”)"
	case effect == graph.EffectChanged:
		what = "the details of " + what
	}
	if kept.After != nil {
		if terms := LinkTerms(kept.Before, kept.After, e.At, kept.Zone); terms != nil {
			what += " (" + strings.Join(terms, ", ") + ")"
		}
		if effect == graph.EffectShortened && kept.Before != nil && !sameShift(kept.Before.Shift, kept.After.Shift) {
			effect = graph.EffectChanged // It did more than set an end.
		}
	}
	return fmt.Sprintf(effectWords[effect], what)
}

func sameShift(a, b *graph.Schedule) bool { return a == b || a != nil && b != nil && *a == *b }

// nameLink gives "the post of Ada as nurse in Cardiology" or "the link “Ada treats Ben”".
func (v *Viewer) nameLink(link *graph.Link) string {
	source, target := nameOr(v.Node(link.Source), "someone"), nameOr(v.Node(link.Target), "someone")
	if role := v.Ontology.Roles.Get(link.Role); role != nil {
		return "the post of " + source + " as " + words.Lower(role.Label) + " in " + target
	}
	return "the link “" + source + " " + v.Shown(link).Label() + " " + target + "”"
}

// someChanges names the first few changes and counts the rest.
func (e *AuditEntry) someChanges() string {
	const shown = 3
	changes := e.Changes()
	if more := len(changes) - shown; more > 1 {
		changes = append(changes[:shown], "made "+words.Count(more, "more change"))
	}
	return words.List(changes)
}
