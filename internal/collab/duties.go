package collab

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// DutyKind says what a duty asks for.
type DutyKind int

// The kinds of duty.
const (
	// SignOff is met when any one of its seats has taken part and signed off.
	SignOff DutyKind = iota
	// Exercise is met when its permission has been used or waived.
	Exercise
	// People and Permissions are met when so many have taken part, or been used.
	People
	Permissions
	// FinishReading is there for as long as the step waits for its reader.
	FinishReading
)

// Duty is one thing that must happen before a step, or the whole workflow, is complete.
type Duty struct {
	Kind DutyKind
	// Seats are those who can meet it, and Role is set where that is why.
	Seats      []string
	Role       string
	Permission *graph.Permission
	Count      int
	Met        bool
	// By is the person who met it first.
	By string
	// Waived is set if that person had no record on which to do it.
	Waived bool
}

// SeatsIn returns those of some seats that stand for a role: the ones that name it or, if none does,
// its specialties. So where a team has a physician and a cardiologist, the one cannot sign for the other.
func SeatsIn(o *ontology.Ontology, w *graph.Workflow, team []string, role string) []string {
	among := func(fits func(string) bool) []string {
		return slices.DeleteFunc(slices.Clone(team), func(key string) bool { return !fits(SeatOf(w, key).Role) })
	}
	if exact := among(func(name string) bool { return name == role }); len(exact) > 0 {
		return exact
	}
	return among(func(name string) bool { return o.Roles.Get(name) != nil && o.Roles.Get(name).IsA(role) })
}

// Duties returns what a step asks for. Someone must always sign off.
func Duties(o *ontology.Ontology, c *graph.Collaboration, step int) []Duty {
	s, progress := &c.Workflow.Steps[step], &c.Progress[step]
	var duties []Duty
	for i := range s.Permissions {
		if p := &s.Permissions[i]; p.Required && p.Action != Done {
			duty := Duty{Kind: Exercise, Permission: p, Seats: s.Team}
			if len(p.Seats) > 0 {
				duty.Seats = p.Seats
			}
			waiver := WaivedBy(progress, p.Key)
			duty.By = cmp.Or(waiver, firstBy(progress.Acts, p.Key))
			duty.Met, duty.Waived = duty.By != "", waiver != ""
			duties = append(duties, duty)
		}
	}
	if least := s.Constraints.Permissions.Min; least > 0 {
		duties = append(duties, Duty{Kind: Permissions, Count: least, Seats: s.Team, Met: settled(progress) >= least})
	}
	people := attendance(o, c, s.Constraints, s.Team, progress.SignedOff)
	for _, p := range s.Permissions {
		if p.Required && p.Action == Done && len(p.Seats) > 0 {
			people = append(people, signOff(c, p.Seats, progress.SignedOff))
		}
	}
	if len(people) == 0 {
		people = append(people, signOff(c, s.Team, progress.SignedOff))
	}
	if slices.Contains(progress.Joined, progress.Reader) {
		people = append(people, Duty{Kind: FinishReading, Seats: []string{Member(c, progress.Reader).Seat}})
	}
	return append(duties, people...)
}

// WholeDuties returns what the workflow asks of all its steps together.
func WholeDuties(o *ontology.Ontology, c *graph.Collaboration) []Duty {
	var everyone, attended, signedOff []string
	for _, seat := range c.Workflow.Seats {
		everyone = append(everyone, seat.Key)
	}
	for _, progress := range c.Progress {
		attended, signedOff = append(attended, progress.Attended...), append(signedOff, progress.SignedOff...)
	}
	whole := c.Workflow.Constraints
	duties := attendance(o, c, whole, everyone, signedOff)
	if least := whole.People.Min; least > 0 {
		duties = append(duties, Duty{Kind: People, Count: least, Seats: everyone, Met: countDistinct(attended) >= least})
	}
	if least := whole.Permissions.Min; least > 0 {
		duties = append(duties, Duty{Kind: Permissions, Count: least, Seats: everyone, Met: settledInAll(c) >= least})
	}
	return duties
}

func attendance(o *ontology.Ontology, c *graph.Collaboration, constraints graph.Constraints, team, signedOff []string) (duties []Duty) {
	for _, seat := range constraints.Strict {
		duties = append(duties, signOff(c, []string{seat}, signedOff))
	}
	for _, set := range constraints.Relaxed {
		duties = append(duties, signOff(c, set, signedOff))
	}
	for _, role := range constraints.Roles {
		duty := signOff(c, SeatsIn(o, &c.Workflow, team, role), signedOff)
		duty.Role = role
		duties = append(duties, duty)
	}
	return duties
}

func signOff(c *graph.Collaboration, seats, signedOff []string) Duty {
	for _, person := range signedOff {
		if slices.Contains(seats, Member(c, person).Seat) {
			return Duty{Kind: SignOff, Seats: seats, Met: true, By: person}
		}
	}
	return Duty{Kind: SignOff, Seats: seats}
}

// IsMet reports whether a step can complete. It also waits for what the whole workflow asks, where
// the other steps could no longer make up for it.
func IsMet(o *ontology.Ontology, c *graph.Collaboration, step int) bool {
	return !slices.ContainsFunc(Duties(o, c, step), func(d Duty) bool { return !d.Met }) &&
		!slices.ContainsFunc(WholeDuties(o, c), func(d Duty) bool { return !d.Met && !canWait(c, step, d) })
}

// canWait reports whether a duty of the whole workflow can still be met once a step is complete.
func canWait(c *graph.Collaboration, step int, duty Duty) bool {
	var seats, people []string
	permissions := 0
	for i := range c.Progress {
		people = append(people, c.Progress[i].Attended...)
		if i == step || !c.Progress[i].Completed.IsZero() {
			permissions += settled(&c.Progress[i])
			continue
		}
		seats, permissions = append(seats, c.Workflow.Steps[i].Team...), permissions+usable(&c.Workflow.Steps[i])
	}
	switch duty.Kind {
	case People:
		for _, seat := range seats {
			people = append(people, Seated(c, seat).Person)
		}
		return countDistinct(people) >= duty.Count
	case Permissions:
		return permissions >= duty.Count
	default:
		return slices.ContainsFunc(duty.Seats, func(seat string) bool { return slices.Contains(seats, seat) })
	}
}

func countDistinct(names []string) int {
	return len(slices.Compact(slices.Sorted(slices.Values(names))))
}
