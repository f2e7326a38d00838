package model

import (
	"strconv"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/view"
)

var stepStateNames = map[access.StepState]string{
	access.StepWaiting: "WAITING", access.StepReady: "READY", access.StepActive: "ACTIVE",
	access.StepCompleted: "COMPLETED", access.StepFailed: "FAILED", access.StepCancelled: "CANCELLED",
}

type Collaboration struct{ *view.Collaboration }

func NewCollaboration(c *view.Collaboration) *Collaboration { return wrap(c, Collaboration{c}) }

func (c *Collaboration) Name() string       { return c.Collaboration.Workflow().Name }
func (c *Collaboration) State() string      { return string(c.Collaboration.State()) }
func (c *Collaboration) Patient() *Person   { return NewPerson(c.Collaboration.Patient()) }
func (c *Collaboration) Initiator() *Person { return NewPerson(c.Collaboration.Initiator()) }
func (c *Collaboration) Grant() *Grant      { return NewGrant(c.Collaboration.Grant()) }
func (c *Collaboration) Record() *Record    { return NewRecord(c.Collaboration.Record()) }
func (c *Collaboration) Ended() *time.Time  { return Optional(c.Collaboration.Ended()) }
func (c *Collaboration) Members() []*Member { return Each(c.Collaboration.Members(), newMember) }
func (c *Collaboration) Steps() []*Step     { return Each(c.Collaboration.Steps(), NewStep) }
func (c *Collaboration) Duties() []*Duty    { return Each(c.Collaboration.Duties(), newDuty) }
func (c *Collaboration) Workflow() *Workflow {
	return NewWorkflow(c.Viewer(), c.Collaboration.Workflow())
}

type Member struct{ member *view.Member }

func newMember(m *view.Member) *Member { return &Member{m} }

func (m *Member) Seat() *graph.Seat   { return m.member.Seat }
func (m *Member) Person() *Person     { return NewPerson(m.member.Person) }
func (m *Member) Name() string        { return m.member.Name }
func (m *Member) Position() *Position { return NewPosition(m.member.Position) }
func (m *Member) Consent() string     { return stateNames[m.member.Consent] }
func (m *Member) Grant() *Grant       { return NewGrant(m.member.Grant) }

type Step struct{ *view.Step }

func NewStep(s *view.Step) *Step { return &Step{s} }

func (s *Step) Collaboration() *Collaboration { return NewCollaboration(s.Of) }
func (s *Step) State() string                 { return stepStateNames[s.Step.State] }
func (s *Step) Activated() *time.Time         { return Optional(s.Step.Activated()) }
func (s *Step) Completed() *time.Time         { return Optional(s.Step.Completed()) }
func (s *Step) Ended() *time.Time             { return Optional(s.Step.Ended()) }
func (s *Step) Team() []*Participant          { return Each(s.Participants(), newParticipant) }
func (s *Step) Me() *Participant              { return newParticipant(s.Step.Me()) }
func (s *Step) Duties() []*Duty               { return Each(s.Step.Duties(), newDuty) }

func (s *Step) Permissions() []*StepPermission {
	return Each(s.Step.Permissions, func(p graph.Permission) *StepPermission {
		return &StepPermission{WorkflowPermission{&p, s.Of.Viewer()}, s.Step}
	})
}

type StepPermission struct {
	WorkflowPermission
	step *view.Step
}

func (p *StepPermission) Usable() bool      { return p.step.Usable(p.Permission) }
func (p *StepPermission) Waivable() bool    { return p.step.Waivable(p.Permission) }
func (p *StepPermission) WaivedBy() *Person { return NewPerson(p.step.WaivedBy(p.Permission)) }
func (p *StepPermission) UsedBy() []*Person { return Each(p.step.UsedBy(p.Permission), NewPerson) }

type Participant struct{ *view.Participant }

func newParticipant(p *view.Participant) *Participant { return wrap(p, Participant{p}) }

func (p *Participant) Member() *Member { return newMember(p.Participant.Member) }

type Duty struct{ *view.Duty }

func newDuty(d *view.Duty) *Duty { return &Duty{d} }

func (d *Duty) People() []*Person { return Each(d.Duty.People, NewPerson) }

type Frame struct{ *view.Frame }

func NewFrame(f *view.Frame) *Frame { return &Frame{f} }

func (f *Frame) Entry() string { return strconv.FormatUint(f.Number, 10) }

func (f *Frame) Steps() []*FrameStep {
	return Each(f.Frame.Steps, func(s view.FrameStep) *FrameStep {
		return &FrameStep{s.Key, stepStateNames[s.State], Each(s.Joined, NewPerson), Each(s.SignedOff, NewPerson)}
	})
}

type FrameStep struct {
	Key, State        string
	Joined, SignedOff []*Person
}

type Workload struct{ *view.Workload }

func NewWorkload(w *view.Workload) *Workload { return &Workload{w} }

func (w *Workload) Person() *Person          { return NewPerson(w.Workload.Person) }
func (w *Workload) Overbooked() bool         { return w.NeededIn > 1 }
func (w *Workload) NextDeadline() *time.Time { return Optional(w.Workload.NextDeadline) }
