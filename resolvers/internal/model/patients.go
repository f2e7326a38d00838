package model

import (
	"time"

	"github.com/wardmesh/wardmesh/internal/view"
)

type Block struct{ *view.Block }

func NewBlock(b *view.Block) *Block { return wrap(b, Block{b}) }

func (b *Block) Blocked() Node     { return NewNode(b.Block.Blocked()) }
func (b *Block) Role() *string     { return Optional(b.Block.Role) }
func (b *Block) Segment() *string  { return Optional(b.Block.Segment) }
func (b *Block) Record() *Record   { return NewRecord(b.Block.Record()) }
func (b *Block) Until() *time.Time { return Optional(b.Block.Until) }

type VisitPass struct{ *view.Pass }

func NewVisitPass(p *view.Pass) *VisitPass { return wrap(p, VisitPass{p}) }

func (p *VisitPass) State() string      { return stateNames[p.Pass.State()] }
func (p *VisitPass) Records() []*Record { return Each(p.Pass.Records(), NewRecord) }
func (p *VisitPass) Bearer() *string    { return Optional(p.Pass.Bearer) }

func (b *Block) RemainingBlocks() []*Block { return Each(b.Remaining(), NewBlock) }

type ModeCount struct {
	Mode  string
	Count int
}

func (p *Person) UndecidedModes() []*ModeCount {
	return Each(p.Node.UndecidedModes(), func(c view.ModeCount) *ModeCount { return &ModeCount{string(c.Mode), c.Count} })
}

func (l *Link) ReadableRecords() *int {
	if count, told := l.Link.ReadableRecords(); told {
		return &count
	}
	return nil
}
