package view

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Block is a block that the viewer may see.
type Block struct {
	ID, Role, Segment string
	graph.Period

	viewer *Viewer
	fact   *graph.Block
}

// Block returns the block with that id, or nil. Nobody sees a block that is aimed at them, or one
// that names a record that they may not know of.
func (v *Viewer) Block(id string) *Block {
	block := v.Graph.Block(id)
	if block == nil {
		return nil
	}
	if patient := v.Graph.Vertex(block.Patient); patient.ID != v.Actor.Person && !v.Actor.Operator {
		officer, self := v.ActsOver(access.PrivacyOfficer, patient), v.Graph.Vertex(v.Actor.Person)
		if !officer && !v.SpeaksFor(patient) || self != nil && v.Names(block, self) {
			return nil
		}
	}
	if block.Record != "" && v.Remembered(v.Graph.Record(block.Record)) == nil {
		return nil
	}
	return v.OwnBlock(block)
}

// OwnBlock returns a block to the one who has just made it.
func (v *Viewer) OwnBlock(block *graph.Block) *Block {
	return &Block{ID: block.ID, Role: block.Role, Segment: block.Segment, Period: block.Period, viewer: v, fact: block}
}

// Blocks returns the visible blocks on a patient's records, with or without those that were lifted.
func (v *Viewer) Blocks(patient string, currentOnly bool) (blocks []*Block) {
	if vertex := v.Graph.Vertex(v.Resolve(patient)); vertex != nil {
		for _, fact := range vertex.Blocks {
			if block := v.Block(fact.ID); block != nil && (!currentOnly || !fact.Over(v.Now)) {
				blocks = append(blocks, block)
			}
		}
	}
	return blocks
}

// Blocked returns the person or group that is shut out, or nil.
func (b *Block) Blocked() *Node {
	return cmp.Or(b.viewer.Node(b.fact.Blocked), b.viewer.Node(b.viewer.Survivor(b.fact.Blocked)))
}

// Record returns the one record that the block is narrowed to, or nil.
func (b *Block) Record() *Node { return b.viewer.Remembered(b.viewer.Graph.Record(b.fact.Record)) }

// MayLift holds for its author. The patient also has the last word on an agent's blocks, and a
// privacy officer on their colleagues'.
func (b *Block) MayLift() bool {
	v, author := b.viewer, b.fact.Author
	if author.Institution != "" {
		return v.ActsAs(access.PrivacyOfficer, author.Institution)
	}
	return v.Actor.Person == author.Person || v.Actor.Person == b.fact.Patient
}

// Liftable reports whether the block holds and the viewer may lift it.
func (b *Block) Liftable() bool { return !b.Over(b.viewer.Now) && b.MayLift() }

// SameTerms reports whether two blocks of one patient name the same people and the same records.
func SameTerms(a, b *graph.Block) bool {
	return a.Blocked == b.Blocked && a.Role == b.Role && a.Segment == b.Segment && a.Record == b.Record
}

// Duplicates returns the other blocks that end when the viewer lifts this one.
func (b *Block) Duplicates() []*Block {
	return slices.DeleteFunc(b.others(), func(other *Block) bool { return !b.takesAlong(other) })
}

// Remaining returns the blocks that still shut some of the same people out of some of the same
// records, once the viewer has lifted this one.
func (b *Block) Remaining() []*Block {
	v := b.viewer
	return slices.DeleteFunc(b.others(), func(other *Block) bool {
		return b.takesAlong(other) || !v.shareRecords(b.fact, other.fact) || !v.sharePeople(b.fact, other.fact)
	})
}

func (b *Block) others() []*Block {
	return slices.DeleteFunc(b.viewer.Blocks(b.fact.Patient, true), func(other *Block) bool { return other.ID == b.ID })
}

// takesAlong never holds for a block that is over, so that lifting it again spares one that was made since.
func (b *Block) takesAlong(other *Block) bool {
	return b.Liftable() && other.Liftable() && SameTerms(b.fact, other.fact)
}

// shareRecords reports whether a record could fall under both blocks.
func (v *Viewer) shareRecords(a, b *graph.Block) bool {
	segmentOf := func(block *graph.Block) string {
		if record := v.Graph.Record(block.Record); record != nil {
			return record.Segment
		}
		return block.Segment
	}
	return sameOrAny(a.Record, b.Record) && sameOrAny(segmentOf(a), segmentOf(b))
}

func sameOrAny(a, b string) bool { return a == "" || b == "" || a == b }

// sharePeople reports whether both blocks are aimed at someone, whether or not they hold. Two that
// name the same group do even while it has no members.
func (v *Viewer) sharePeople(a, b *graph.Block) bool {
	first, second := v.Ontology.Roles.Get(a.Role), v.Ontology.Roles.Get(b.Role)
	if a.Blocked == b.Blocked && (first == nil || second == nil || first.IsA(b.Role) || second.IsA(a.Role)) {
		return true
	}
	aims := func(block graph.Block, person *graph.Vertex) bool {
		block.Period = graph.Period{}
		return v.Matches(&block, person.ID)
	}
	return slices.ContainsFunc([]string{a.Blocked, b.Blocked}, func(id string) bool {
		named := v.Graph.Vertex(id)
		return named != nil && slices.ContainsFunc(v.PeopleOf(named), func(person *graph.Vertex) bool {
			return aims(*a, person) && aims(*b, person)
		})
	})
}

// Summary says who is shut out of what.
func (b *Block) Summary() string {
	who, what := "someone", "any records"
	blocked, role := b.Blocked(), b.viewer.Ontology.Roles.Get(b.Role)
	switch {
	case blocked == nil && role != nil && b.fact.Blocked == "":
		who = role.Plural
	case blocked == nil:
	case role == nil && blocked.Kind.IsUnit():
		who = "staff of " + blocked.Name
	case role == nil:
		who = blocked.Name
	case blocked.Kind.IsUnit():
		who = role.Plural + " of " + blocked.Name
	default:
		who = blocked.Name + ", while a " + words.Lower(role.Label) + ","
	}
	if record := b.Record(); record != nil {
		what = words.Titles([]string{record.Title()})
	} else if b.Segment != "" {
		what = words.Lower(b.viewer.segmentLabel(b.Segment))
	}
	return words.Sentence(who + " cannot see " + what)
}
