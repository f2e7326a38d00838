package model

import (
	"time"

	"github.com/wardmesh/wardmesh/internal/view"
)

type Emergency struct{ *view.Emergency }

func NewEmergency(e *view.Emergency) *Emergency { return wrap(e, Emergency{e}) }

func (e *Emergency) Patient() *Person { return NewPerson(e.Emergency.Patient) }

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

func (c *Case) RunningEmergency() *Emergency { return NewEmergency(c.Case.RunningEmergency()) }

type Duplicate struct {
	Patient, Into *Person
	Why           string
	Case          *Case
}

func NewDuplicate(d view.Duplicate) *Duplicate {
	return &Duplicate{NewPerson(d.Patient), NewPerson(d.Into), d.Why, NewCase(d.Case)}
}
