// Package collab has the arithmetic of collaborations: whether a workflow can be met, when a step is
// due and what it still waits for. It is pure. Package access decides what a step gives, and package
// sharing moves it on.
package collab

import (
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

// The actions that a collaboration treats in a way of their own.
const (
	Upload = "upload"
	Done   = "done"
)

// Adds reports whether exercising an action makes a new record.
func Adds(action string) bool { return action == Upload || action == "create" }

// OnRecords reports whether an action is done to records that exist, rather than to or for the patient.
func OnRecords(action string) bool {
	return action == "read" || action == "update" || action == "delete"
}

// Covers reports whether a record is within a permission's reach.
func Covers(p *graph.Permission, record *graph.Record) bool {
	return (p.Segment == "" || p.Segment == record.Segment) && (p.Record == "" || p.Record == record.ID)
}

// IsFor reports whether a permission is offered to a seat of its step. The seat's role must have it too.
func IsFor(p *graph.Permission, seat string) bool {
	return len(p.Seats) == 0 || slices.Contains(p.Seats, seat)
}

// Offered returns what the steps offer a seat with that row on a record or, for nil, on anything.
func Offered(o *ontology.Ontology, w *graph.Workflow, seat string, row *ontology.Row, record *graph.Record) (actions []string) {
	for i := range w.Steps {
		step := &w.Steps[i]
		for j := range step.Permissions {
			p := &step.Permissions[j]
			if slices.Contains(actions, p.Action) || record != nil && (!OnRecords(p.Action) || !Covers(p, record)) || !IsFor(p, seat) {
				continue
			}
			if !slices.Contains(step.Team, seat) {
				break
			}
			if record == nil && RowHas(o, row, p.Action, p.Segment) || record != nil && row.Gives(p.Action, record.Segment) {
				actions = append(actions, p.Action)
			}
		}
	}
	slices.Sort(actions)
	return actions
}

// StepIndex returns the position of the step with that key, or -1.
func StepIndex(w *graph.Workflow, key string) int {
	return slices.IndexFunc(w.Steps, func(s graph.Step) bool { return s.Key == key })
}

// PermissionOf returns a step's permission with that key, or nil.
func PermissionOf(step *graph.Step, key string) *graph.Permission {
	if i := slices.IndexFunc(step.Permissions, func(p graph.Permission) bool { return p.Key == key }); i >= 0 {
		return &step.Permissions[i]
	}
	return nil
}

// SeatOf returns the seat with that key, or nil.
func SeatOf(w *graph.Workflow, key string) *graph.Seat {
	if i := slices.IndexFunc(w.Seats, func(s graph.Seat) bool { return s.Key == key }); i >= 0 {
		return &w.Seats[i]
	}
	return nil
}

// Ahead marks the steps that lead to one by any path. It marks that step itself only in a cycle.
func Ahead(w *graph.Workflow, step int) []bool {
	index := make(map[string]int, len(w.Steps))
	for i := range w.Steps {
		index[w.Steps[i].Key] = i
	}
	ahead := make([]bool, len(w.Steps))
	for queue := []int{step}; len(queue) > 0; queue = queue[1:] {
		for _, key := range w.Steps[queue[0]].After {
			if before := index[key]; !ahead[before] {
				ahead[before], queue = true, append(queue, before)
			}
		}
	}
	return ahead
}

// Member returns a person's latest entry, even if they were replaced, or nil.
func Member(c *graph.Collaboration, person string) *graph.Member {
	return find(c, func(m *graph.Member) bool { return m.Person == person })
}

// Seated returns who is in a seat now, or nil.
func Seated(c *graph.Collaboration, seat string) *graph.Member {
	return find(c, func(m *graph.Member) bool { return m.Seat == seat && m.Replaced.IsZero() })
}

// Acting returns the present member that an actor in one position is, or nil.
func Acting(c *graph.Collaboration, who graph.Actor) *graph.Member {
	return find(c, func(m *graph.Member) bool { return m.Actor == who && m.Replaced.IsZero() })
}

func find(c *graph.Collaboration, matches func(*graph.Member) bool) *graph.Member {
	for i := len(c.Members) - 1; i >= 0; i-- {
		if matches(&c.Members[i]) {
			return &c.Members[i]
		}
	}
	return nil
}

// UploadOf returns the step and the act that added a record, or -1 and nil.
func UploadOf(c *graph.Collaboration, record string) (int, *graph.Act) {
	for step := range c.Progress {
		acts := c.Progress[step].Acts
		if i := slices.IndexFunc(acts, func(a graph.Act) bool { return a.Upload == record }); i >= 0 && record != "" {
			return step, &acts[i]
		}
	}
	return -1, nil
}

// UploadedIn returns the step that added a record, or -1.
func UploadedIn(c *graph.Collaboration, record string) int {
	step, _ := UploadOf(c, record)
	return step
}

// Exercised counts the different permissions that were used in a step.
func Exercised(p *graph.Progress) int { return countPermissions(p.Acts) }

// settled is what counts towards a least number: the permissions that were used or waived.
func settled(p *graph.Progress) int { return countPermissions(slices.Concat(p.Acts, p.Waived)) }

func countPermissions(acts []graph.Act) int {
	var keys []string
	for _, act := range acts {
		if !slices.Contains(keys, act.Permission) {
			keys = append(keys, act.Permission)
		}
	}
	return len(keys)
}

func settledInAll(c *graph.Collaboration) (count int) {
	for i := range c.Progress {
		count += settled(&c.Progress[i])
	}
	return count
}

// WasExercised reports whether anyone has used a permission of a step.
func WasExercised(p *graph.Progress, key string) bool {
	return firstBy(p.Acts, key) != ""
}

// ExercisedBy reports whether one person has used a permission of a step.
func ExercisedBy(p *graph.Progress, key, person string) bool {
	return slices.ContainsFunc(p.Acts, func(a graph.Act) bool { return a.Permission == key && a.Person == person })
}

// WaivedBy returns who waived a permission that nobody has used, or "".
func WaivedBy(p *graph.Progress, key string) string {
	if WasExercised(p, key) {
		return ""
	}
	return firstBy(p.Waived, key)
}

func firstBy(acts []graph.Act, key string) string {
	if i := slices.IndexFunc(acts, func(a graph.Act) bool { return a.Permission == key }); i >= 0 {
		return acts[i].Person
	}
	return ""
}

// IsWanted reports whether a duty still waits for a permission: it is required, or too few have been used.
func IsWanted(c *graph.Collaboration, step int, p *graph.Permission) bool {
	progress := &c.Progress[step]
	return !WasExercised(progress, p.Key) && WaivedBy(progress, p.Key) == "" && (p.Required ||
		settled(progress) < c.Workflow.Steps[step].Constraints.Permissions.Min || settledInAll(c) < c.Workflow.Constraints.Permissions.Min)
}

// TakesRoom reports whether using a permission leaves less room for the others.
func TakesRoom(c *graph.Collaboration, step int, p *graph.Permission) bool {
	return c.Workflow.Steps[step].Constraints.Permissions.Max+c.Workflow.Constraints.Permissions.Max > 0 &&
		!p.Required && !WasExercised(&c.Progress[step], p.Key)
}

// HasRoom reports whether the limits on permissions leave room for this one. They keep room for what
// each step needs, or using others first would make it impossible.
func HasRoom(c *graph.Collaboration, step int, p *graph.Permission) bool {
	if !TakesRoom(c, step, p) {
		return true
	}
	own, whole := c.Workflow.Steps[step].Constraints.Permissions, c.Workflow.Constraints.Permissions
	taken := func(i int) int {
		count := Exercised(&c.Progress[i])
		for _, other := range c.Workflow.Steps[i].Permissions {
			if other.Required && !WasExercised(&c.Progress[i], other.Key) {
				count++
			}
		}
		return count
	}
	switch here := taken(step); {
	case own.Max > 0 && here >= own.Max:
		return false
	case whole.Max == 0 || here < own.Min:
		return true
	}
	all := 0
	for i := range c.Progress {
		all += max(taken(i), c.Workflow.Steps[i].Constraints.Permissions.Min)
	}
	return all < whole.Max
}

// usable is how many different permissions a step can exercise at most.
func usable(step *graph.Step) int {
	if most := step.Constraints.Permissions.Max; most > 0 {
		return min(most, len(step.Permissions))
	}
	return len(step.Permissions)
}

// FirstStart is the earliest instant at which the lifetimes let any step begin.
func FirstStart(w *graph.Workflow) time.Time {
	var starts []time.Time
	for i := range w.Steps {
		if step := &w.Steps[i]; len(step.After) == 0 {
			starts = append(starts, step.Constraints.Lifetime.Intersect(w.Constraints.Lifetime).From)
		}
	}
	return slices.MinFunc(starts, time.Time.Compare)
}

// Deadline is the first instant at which a step has failed unless it is complete. Until is the end of
// the collaboration's own lifetime.
func Deadline(c *graph.Collaboration, step int, until time.Time) time.Time {
	var first time.Time
	for i := range c.Progress {
		if at := c.Progress[i].Activated; !at.IsZero() && (first.IsZero() || at.Before(first)) {
			first = at
		}
	}
	own := c.Workflow.Steps[step].Constraints
	whole := due(until, c.Workflow.Constraints.Minutes, first)
	return earlier(whole, due(own.Lifetime.Intersect(graph.Period{Until: until}).Until, own.Minutes, c.Progress[step].Activated))
}

// due is, before activation, the first instant at which the time to complete no longer fits.
func due(end time.Time, minutes int, activated time.Time) time.Time {
	length := time.Duration(minutes) * time.Minute
	switch {
	case minutes == 0:
		return end
	case activated.IsZero():
		return end.Add(time.Millisecond - length)
	}
	return earlier(end, activated.Add(length))
}

func earlier(a, b time.Time) time.Time {
	if b.Before(a) {
		return b
	}
	return a
}

// Copy returns a collaboration whose members and progress can be changed.
func Copy(c *graph.Collaboration) *graph.Collaboration {
	c = new(*c)
	c.Members, c.Progress = slices.Clone(c.Members), slices.Clone(c.Progress)
	for i := range c.Progress {
		p := &c.Progress[i]
		p.Joined, p.Attended, p.SignedOff = slices.Clone(p.Joined), slices.Clone(p.Attended), slices.Clone(p.SignedOff)
		p.Acts, p.Waived = slices.Clone(p.Acts), slices.Clone(p.Waived)
	}
	return c
}
