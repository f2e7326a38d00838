package graph

import "time"

// Workflow says who does what, in which order and under which constraints. It names seats, not people.
type Workflow struct {
	Name  string `json:"name"`
	Seats []Seat `json:"seats"`
	Steps []Step `json:"steps"`
	// Constraints hold for all steps together.
	Constraints Constraints `json:"constraints,omitzero"`
}

// Seat is a place on a team for one person in a role, or a specialty of it.
type Seat struct {
	Key   string `json:"key"`
	Label string `json:"label"`
	Role  string `json:"role"`
}

// Step is one piece of work for some of the seats.
type Step struct {
	Key  string `json:"key"`
	Name string `json:"name"`
	// After names the steps that must be complete first.
	After       []string     `json:"after,omitempty"`
	Team        []string     `json:"team"`
	Permissions []Permission `json:"permissions,omitempty"`
	Constraints Constraints  `json:"constraints,omitzero"`
}

// Permission is an action on one record, on a segment or, with neither, on the whole chart.
type Permission struct {
	Key     string `json:"key"`
	Label   string `json:"label,omitempty"`
	Action  string `json:"action"`
	Segment string `json:"segment,omitempty"`
	Record  string `json:"record,omitempty"`
	// Seats is empty for all on the team whose role has it.
	Seats []string `json:"seats,omitempty"`
	// Required ones must be exercised before the step completes.
	Required bool `json:"required,omitempty"`
}

// Constraints are all optional.
type Constraints struct {
	// Lifetime is when it can run. LifetimeMinutes ends that so long after the collaboration was started.
	Lifetime        Period `json:"lifetime,omitzero"`
	LifetimeMinutes int    `json:"lifetimeMinutes,omitempty"`
	// Minutes is the time to complete, from the first activation.
	Minutes int `json:"minutes,omitempty"`
	// People bounds how many have joined, and Permissions how many different ones are exercised.
	People      Range `json:"people,omitzero"`
	Permissions Range `json:"permissions,omitzero"`
	// Each of the Strict seats must sign off, one from each of the Relaxed sets, and one in each of the Roles.
	Strict  []string   `json:"strict,omitempty"`
	Relaxed [][]string `json:"relaxed,omitempty"`
	Roles   []string   `json:"roles,omitempty"`
}

// Range is a least and a greatest number. A Max of 0 is no limit.
type Range struct {
	Min int `json:"min,omitempty"`
	Max int `json:"max,omitempty"`
}

// Collaboration is a workflow that people carry out for one patient. Its records, its time and the
// patient's consent are in the Grant with the same id.
type Collaboration struct {
	ID        string `json:"id"`
	Patient   string `json:"patient"`
	Initiator Actor  `json:"initiator"`
	// Record stands for it in the chart. Consent to that record is consent to the work, and to what is uploaded.
	Record   string   `json:"record"`
	Workflow Workflow `json:"workflow"`
	Members  []Member `json:"members"`
	// Progress has an entry for each step.
	Progress []Progress `json:"progress"`
	// Closed is set once nothing more can happen.
	Closed time.Time `json:"closed,omitzero"`
}

// Member is a person in a seat, in one position.
type Member struct {
	Seat string `json:"seat"`
	Actor
	// Grant is the collaboration's own or, for a replacement, the one in which the patient was asked about them.
	Grant    string    `json:"grant"`
	Replaced time.Time `json:"replaced,omitzero"`
}

// Progress is how far a step has come. Its lists name people.
type Progress struct {
	Ready     time.Time `json:"ready,omitzero"`
	Activated time.Time `json:"activated,omitzero"`
	Completed time.Time `json:"completed,omitzero"`
	// Failed is noted some time after the deadline, which holds without it.
	Failed time.Time `json:"failed,omitzero"`

	Joined []string `json:"joined,omitempty"`
	// Attended lists those who were in the step while it was active.
	Attended  []string `json:"attended,omitempty"`
	SignedOff []string `json:"signedOff,omitempty"`
	Acts      []Act    `json:"acts,omitempty"`
	// Waived lists the permissions for which a member had no record, and said so.
	Waived []Act `json:"waived,omitempty"`
	// Reader met the last duty by opening a record. The step waits for them, or it would close that record at once.
	Reader string `json:"reader,omitempty"`
}

// Act is one exercise of a permission.
type Act struct {
	Permission string    `json:"permission"`
	Person     string    `json:"person"`
	At         time.Time `json:"at"`
	// Upload is the record that it added.
	Upload string `json:"upload,omitempty"`
}

// Sort implements Fact.
func (*Collaboration) Sort() string { return "collaboration" }

// Key implements Fact.
func (c *Collaboration) Key() string { return c.ID }
