package graph

import (
	"time"

	"github.com/wardmesh/wardmesh/ontology"
)

// Rules is how one institution departs from the ontology's defaults.
type Rules struct {
	Institution string `json:"institution"`
	// Version counts the times that the rules were saved.
	Version int `json:"version"`
	// Open makes membership alone a care path to the records that the institution holds.
	Open bool `json:"open,omitempty"`
	// Rows replaces the rows of some roles, and of their specialties that have none of their own here.
	Rows  map[string]*ontology.Row `json:"rows,omitempty"`
	Tasks []Task                   `json:"tasks,omitempty"`
	// Exclusive lists sets of roles of which nobody holds two at once.
	Exclusive [][]string `json:"exclusive,omitempty"`
	// HeadCounts limits how many people hold a role at once.
	HeadCounts map[string]int `json:"headCounts,omitempty"`
	// AgeOfMajority ends a guardianship; 0 means 18.
	AgeOfMajority int `json:"ageOfMajority,omitempty"`
}

// Task is a piece of work from which rows of the matrix can be derived.
type Task struct {
	Name     string   `json:"name"`
	Category string   `json:"category,omitempty"`
	Roles    []string `json:"roles"`
	// Inputs are the segments that it reads, and Outputs those that it writes.
	Inputs  []string `json:"inputs,omitempty"`
	Outputs []string `json:"outputs,omitempty"`
}

// Row returns a role's row under these rules, which may be nil.
func (r *Rules) Row(role *ontology.Role) *ontology.Row {
	if r != nil && len(r.Rows) > 0 {
		for _, name := range role.Lineage {
			if row := r.Rows[name]; row != nil {
				return row
			}
		}
	}
	return &role.Row
}

// Majority returns the age at which a guardianship ends under these rules, which may be nil.
func (r *Rules) Majority() int {
	if r == nil || r.AgeOfMajority == 0 {
		return 18
	}
	return r.AgeOfMajority
}

// PolicySet is the Cedar source of the site's own meta-policies, or of one institution's.
type PolicySet struct {
	// Institution is empty for the site's.
	Institution string    `json:"institution,omitempty"`
	Version     int       `json:"version"`
	Source      string    `json:"source"`
	Author      Actor     `json:"author"`
	Saved       time.Time `json:"saved"`
}

// Vocabulary is what the site adds to the shipped ontology. There is at most one.
type Vocabulary struct {
	Files []ontology.File `json:"files,omitempty"`
}

// Sort implements Fact.
func (*Vocabulary) Sort() string { return "vocabulary" }

// Key implements Fact.
func (*Vocabulary) Key() string { return "site" }

// Sort implements Fact.
func (*Rules) Sort() string { return "rules" }

// Key implements Fact.
func (r *Rules) Key() string { return r.Institution }

// Sort implements Fact.
func (*PolicySet) Sort() string { return "policies" }

// Key implements Fact.
func (p *PolicySet) Key() string { return "of:" + p.Institution }
