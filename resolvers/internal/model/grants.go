package model

import (
	"time"

	"github.com/wardmesh/wardmesh/internal/view"
)

type Decision struct{ *view.Decision }

func NewDecision(d *view.Decision) *Decision { return wrap(d, Decision{d}) }

func (d *Decision) Path() []*Link          { return Each(d.Decision.Path(), NewLink) }
func (d *Decision) ValidUntil() *time.Time { return Optional(d.Decision.ValidUntil()) }

func (d *Decision) Form() *string {
	if !d.Allowed() {
		return nil
	}
	return Optional(formName(d.Deidentified()))
}

type Grant struct{ *view.Grant }

func NewGrant(g *view.Grant) *Grant { return wrap(g, Grant{g}) }

func (g *Grant) State() string              { return stateNames[g.Grant.State()] }
func (g *Grant) Form() string               { return formName(g.Deidentified) }
func (g *Grant) Grantor() *Person           { return NewPerson(g.Grant.Grantor()) }
func (g *Grant) GrantorPosition() *Position { return NewPosition(g.Grant.GrantorPosition()) }
func (g *Grant) Grantee() Node              { return NewNode(g.Grant.Grantee()) }
func (g *Grant) GranteePosition() *Position { return NewPosition(g.Grant.GranteePosition()) }
func (g *Grant) Patient() *Person           { return NewPerson(g.Grant.Patient()) }
func (g *Grant) Schedule() *Schedule        { return newSchedule(g.Grant.Schedule) }
func (g *Grant) Extends() *Grant            { return NewGrant(g.Grant.Extends()) }
func (g *Grant) FutureUpTo() *string        { return OptionalSensitivity(Value(g.Standing).Ceiling) }
func (g *Grant) FutureSegments() []string   { return Value(g.Standing).Segments }

func (g *Grant) Collaboration() *Collaboration { return NewCollaboration(g.Grant.Collaboration()) }

func (g *Grant) Records() []*GrantedRecord { return Each(g.Items, newGrantedRecord) }

func newGrantedRecord(item view.Item) *GrantedRecord {
	return &GrantedRecord{Record: NewRecord(item.Record), State: stateNames[item.State], WitnessedUntil: Optional(item.WitnessedUntil)}
}

type GrantedRecord struct {
	Record         *Record
	State          string
	WitnessedUntil *time.Time
}

type Reader struct{ *view.Reader }

func (r *Reader) Person() Node           { return NewNode(r.Reader.Person) }
func (r *Reader) ValidUntil() *time.Time { return Optional(r.Reader.ValidUntil()) }
