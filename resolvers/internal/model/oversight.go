package model

import (
	"strconv"
	"time"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
)

type Block struct{ *view.Block }

func NewBlock(b *view.Block) *Block { return wrap(b, Block{b}) }

func (b *Block) Blocked() Node     { return NewNode(b.Block.Blocked()) }
func (b *Block) Role() *string     { return Optional(b.Block.Role) }
func (b *Block) Segment() *string  { return Optional(b.Block.Segment) }
func (b *Block) Record() *Record   { return NewRecord(b.Block.Record()) }
func (b *Block) Until() *time.Time { return Optional(b.Block.Until) }

type Emergency struct{ *view.Emergency }

func NewEmergency(e *view.Emergency) *Emergency { return wrap(e, Emergency{e}) }

func (e *Emergency) Patient() *Person { return NewPerson(e.Emergency.Patient) }

type VisitPass struct{ *view.Pass }

func NewVisitPass(p *view.Pass) *VisitPass { return wrap(p, VisitPass{p}) }

func (p *VisitPass) State() string      { return stateNames[p.Pass.State()] }
func (p *VisitPass) Records() []*Record { return Each(p.Pass.Records(), NewRecord) }
func (p *VisitPass) Bearer() *string    { return Optional(p.Pass.Bearer) }

type Case struct{ *view.Case }

func NewCase(c *view.Case) *Case { return wrap(c, Case{c}) }

func (c *Case) Kind() string               { return string(c.Case.Kind) }
func (c *Case) State() string              { return string(c.Case.State()) }
func (c *Case) Reason() *string            { return Optional(c.Case.Reason()) }
func (c *Case) Person() *Person            { return NewPerson(c.Case.Person()) }
func (c *Case) Opener() *Person            { return NewPerson(c.Case.Opener()) }
func (c *Case) OpenerPosition() *Position  { return NewPosition(c.Case.OpenerPosition()) }
func (c *Case) Grant() *Grant              { return NewGrant(c.Case.Grant()) }
func (c *Case) Until() *time.Time          { return Optional(c.Case.Until) }
func (c *Case) Outcome() *string           { return Optional(c.Case.Outcome()) }
func (c *Case) Note() *string              { return Optional(c.Case.Note()) }
func (c *Case) Settled() *time.Time        { return Optional(c.Case.Settled()) }
func (c *Case) EmergencyUntil() *time.Time { return Optional(c.Case.EmergencyUntil()) }
func (c *Case) Purpose() *string           { return Optional(c.Case.Purpose()) }

type Duplicate struct {
	Patient, Into *Person
	Why           string
	Case          *Case
}

func NewDuplicate(d view.Duplicate) *Duplicate {
	return &Duplicate{NewPerson(d.Patient), NewPerson(d.Into), d.Why, NewCase(d.Case)}
}

type Reader struct{ *view.Reader }

func (r *Reader) Person() Node           { return NewNode(r.Reader.Person) }
func (r *Reader) ValidUntil() *time.Time { return Optional(r.Reader.ValidUntil()) }

type AuditEntry struct{ *view.AuditEntry }

func (e *AuditEntry) ID() string          { return strconv.FormatUint(e.Number, 10) }
func (e *AuditEntry) Actor() *Person      { return NewPerson(e.AuditEntry.Actor) }
func (e *AuditEntry) Position() *Position { return NewPosition(e.AuditEntry.Position) }
func (e *AuditEntry) Subject() Node       { return NewNode(e.AuditEntry.Subject) }
func (e *AuditEntry) Patient() *Person    { return NewPerson(e.AuditEntry.Patient) }
func (e *AuditEntry) Records() []*Record  { return Each(e.AuditEntry.Records, NewRecord) }
func (e *AuditEntry) Detail() *string     { return Optional(e.AuditEntry.Detail) }

type Impact struct{ *sharing.Impact }

func (i *Impact) Refusal() *string         { return Optional(Value(i.Impact.Refusal).Message) }
func (i *Impact) Policies() []fault.Policy { return Value(i.Impact.Refusal).Policies }
func (i *Impact) Problems() []meta.Problem { return i.Impact.Problems }

type Effect struct{ *view.Effect }

func (e *Effect) Person() *Person     { return NewPerson(e.Effect.Person) }
func (e *Effect) Position() *Position { return NewPosition(e.Effect.Position) }
func (e *Effect) Gains() *Difference  { return &Difference{e.Effect.Gains} }
func (e *Effect) Loses() *Difference  { return &Difference{e.Effect.Loses} }

type Difference struct{ Of view.Difference }

func (d *Difference) AllPatients() bool              { return d.Of.Everyone }
func (d *Difference) Permissions() []view.Permission { return d.Of.Permissions }
func (d *Difference) Ceiling() *string               { return OptionalSensitivity(d.Of.Ceiling) }
func (d *Difference) OwnWardCeiling() *string        { return OptionalSensitivity(d.Of.OwnWardCeiling) }

type AffectedGrant struct{ sharing.AffectedGrant }

func (a *AffectedGrant) Grant() *Grant { return NewGrant(a.AffectedGrant.Grant) }
