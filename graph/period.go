package graph

import "time"

// Period is the span [From, Until). A zero time leaves that side open.
type Period struct {
	From  time.Time `json:"from,omitzero"`
	Until time.Time `json:"until,omitzero"`
}

// Holds reports whether the instant lies in the period.
func (p Period) Holds(at time.Time) bool { return !at.Before(p.From) && !p.Over(at) }

// Over reports whether the period has ended by that instant.
func (p Period) Over(at time.Time) bool { return !p.Until.IsZero() && !at.Before(p.Until) }

// Empty reports whether the period holds at no instant.
func (p Period) Empty() bool { return p.Over(p.From) }

// Intersect returns the time that both periods share.
func (p Period) Intersect(other Period) Period {
	if other.From.After(p.From) {
		p.From = other.From
	}
	if !other.Until.IsZero() && !p.Over(other.Until) {
		p.Until = other.Until
	}
	return p
}

// Covers reports whether all of the other period lies in this one.
func (p Period) Covers(other Period) bool {
	shared := p.Intersect(other)
	return shared.From.Equal(other.From) && shared.Until.Equal(other.Until)
}

// EndedAt returns the period cut short at an instant. One that had not begun becomes empty.
func (p Period) EndedAt(at time.Time) Period {
	if at.Before(p.From) {
		at = p.From
	}
	return p.Intersect(Period{Until: at})
}

// Schedule is some hours of some days.
type Schedule struct {
	// Rule is an RRULE of RFC 5545 that picks days, counted from the date Since.
	Rule  string `json:"rule"`
	Since string `json:"since"`
	// Start and End are times of day such as "22:00". An End that is not later falls on the next day.
	Start string `json:"start"`
	End   string `json:"end"`
	// Zone is set on a grant, whose hours must stay the ones that the patient approved.
	Zone string `json:"zone,omitempty"`
}
