package model

import (
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/internal/view"
)

type Link struct{ *view.Link }

func NewLink(l *view.Link) *Link { return wrap(l, Link{l}) }

func (l *Link) From() *time.Time  { return Optional(l.Link.From) }
func (l *Link) Until() *time.Time { return Optional(l.Link.Until) }
func (l *Link) Role() *string     { return Optional(l.Link.Role) }
func (l *Link) SourceNode() Node  { return NewNode(l.Link.SourceNode()) }
func (l *Link) TargetNode() Node  { return NewNode(l.Link.TargetNode()) }
func (l *Link) Shift() *Schedule  { return newSchedule(l.Link.Shift) }
func (l *Link) Agency() *Agency   { return wrap(l.Link.Agency, Agency{l.Link.Agency}) }

func (p *Person) Registrar() *Unit { return NewUnit(p.Node.Registrar()) }

type Agency struct{ *graph.Agency }

func (a *Agency) Ceiling() string { return SensitivityName(a.Agency.Ceiling) }
func (a *Agency) Confirmed() bool { return !a.Unconfirmed }

type Schedule struct{ *graph.Schedule }

func newSchedule(s *graph.Schedule) *Schedule { return wrap(s, Schedule{s}) }

func (s *Schedule) Rrule() string   { return s.Rule }
func (s *Schedule) Summary() string { return schedule.Describe(s.Schedule) }
