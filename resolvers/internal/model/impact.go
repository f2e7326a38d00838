package model

import (
	"time"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/meta"
)

type Impact struct{ *sharing.Impact }

func (i *Impact) Refusal() *string         { return Optional(Value(i.Impact.Refusal).Message) }
func (i *Impact) Policies() []fault.Policy { return Value(i.Impact.Refusal).Policies }
func (i *Impact) Problems() []meta.Problem { return i.Impact.Problems }
func (i *Impact) Acts() []*AffectedAct {
	return Each(i.Impact.Acts, func(a sharing.AffectedAct) *AffectedAct { return &AffectedAct{a} })
}

func (i *Impact) At() *time.Time {
	if i.Impact.At.IsZero() {
		return nil
	}
	return &i.Impact.At
}

type AffectedAct struct{ sharing.AffectedAct }

type Effect struct{ *view.Effect }

func (e *Effect) Person() *Person     { return NewPerson(e.Effect.Person) }
func (e *Effect) Position() *Position { return NewPosition(e.Effect.Position) }
func (e *Effect) Gains() *Difference  { return &Difference{e.Effect.Gains} }
func (e *Effect) Loses() *Difference  { return &Difference{e.Effect.Loses} }

type Difference struct{ Of view.Difference }

func (d *Difference) AllPatients() bool              { return d.Of.Everyone }
func (d *Difference) ExceptPatients() int            { return d.Of.Except }
func (d *Difference) Powers() []string               { return d.Of.Powers }
func (d *Difference) Hours() bool                    { return d.Of.Hours }
func (d *Difference) Permissions() []view.Permission { return d.Of.Permissions }
func (d *Difference) Ceiling() *string               { return OptionalSensitivity(d.Of.Ceiling) }
func (d *Difference) OwnWardCeiling() *string        { return OptionalSensitivity(d.Of.OwnWardCeiling) }

type AffectedGrant struct{ sharing.AffectedGrant }

func (a *AffectedGrant) Grant() *Grant { return NewGrant(a.AffectedGrant.Grant) }
