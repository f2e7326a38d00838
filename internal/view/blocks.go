package view

import (
	"cmp"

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
		what = words.Titles([]string{record.Name})
	} else if b.Segment != "" {
		what = words.Lower(b.viewer.segmentLabel(b.Segment))
	}
	return words.Sentence(who + " cannot see " + what)
}
