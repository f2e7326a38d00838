// Package ontology compiles the vocabulary of the graph from Turtle: its classes, links, segments,
// actions, purposes, roles and care paths. The shipped vocabulary is always part of it, and a site
// may add files of its own. A compiled Ontology never changes and is safe to share.
//
// Terms are known by their local name, the part of the IRI after the last '#' or '/'.
package ontology

import (
	"slices"
)

// Kind is one of the shipped classes. Every class of a site specializes exactly one.
type Kind string

// The kinds of node.
const (
	Institution Kind = "Institution"
	Ward        Kind = "Ward"
	Team        Kind = "Team"
	Staff       Kind = "Staff"
	Patient     Kind = "Patient"
	Relative    Kind = "Relative"
	Record      Kind = "Record"
)

var kinds = []Kind{Institution, Ward, Team, Staff, Patient, Relative, Record}

// IsUnit reports whether staff can be members of nodes of this kind.
func (k Kind) IsUnit() bool { return k == Institution || k == Ward || k == Team }

// IsPerson reports whether nodes of this kind can sign in.
func (k Kind) IsPerson() bool { return k == Staff || k == Patient || k == Relative }

// The shipped links.
const (
	PartOf      = "partOf"
	MemberOf    = "memberOf"
	AdmittedTo  = "admittedTo"
	Treats      = "treats"
	InnerTeamOf = "innerTeamOf"
	Trusts      = "trusts"
	InNetwork   = "inNetwork"
	ActsFor     = "actsFor"
	RelatedTo   = "relatedTo"
)

// Ontology is a compiled vocabulary.
type Ontology struct {
	Classes   Terms[*Class]
	Relations Terms[*Relation]
	Segments  Terms[*Segment]
	Actions   Terms[*Term]
	Purposes  Terms[*Term]
	Roles     Terms[*Role]
	CarePaths []*CarePath
}

// Terms holds the terms of one sort.
type Terms[T any] struct {
	names  []string
	all    []T
	byName map[string]T
}

// Get returns the term with that name, or nil.
func (t *Terms[T]) Get(name string) T { return t.byName[name] }

// All returns the terms in the order of their declaration.
func (t *Terms[T]) All() []T { return t.all }

// Names returns the names in the order of their declaration.
func (t *Terms[T]) Names() []string { return t.names }

func (t *Terms[T]) add(name string, term T) {
	if t.byName == nil {
		t.byName = map[string]T{}
	}
	t.names = append(t.names, name)
	t.all = append(t.all, term)
	t.byName[name] = term
}

// Term is a name and the words that people see for it.
type Term struct {
	Name   string
	Label  string
	Plural string
}

// Class is a class of nodes.
type Class struct {
	Term
	Kind    Kind
	lineage []string
}

// IsA reports whether the class is, or specializes, any of the named ones.
func (c *Class) IsA(names ...string) bool {
	return slices.ContainsFunc(names, func(name string) bool { return slices.Contains(c.lineage, name) })
}

// Relation is a sort of link.
type Relation struct {
	Term
	// Domain and Range name the classes that a link may start and end at.
	Domain, Range []string
	// SourcesLabel and TargetsLabel head the list of each end as seen from the other.
	SourcesLabel, TargetsLabel string
	// DrawnBy names the roles that may draw and end it; "Agent" stands for a patient's agent.
	DrawnBy []string
	// Transitive links may form no cycle.
	Transitive bool
	// OneAtATime allows a source only one such link at any instant.
	OneAtATime bool
	// Derived links appear in explanations only.
	Derived bool
}

// Segment is a part of a chart.
type Segment struct {
	Term
	// Sensitivity is that of a new record, from 1 to 5.
	Sensitivity int
	// Vital segments are open to an indirect agent in an emergency.
	Vital bool
}

// Row is a role's line in an access matrix.
type Row struct {
	// Actions holds the permitted actions by segment.
	Actions map[string][]string `json:"actions"`
	// Ceiling is the highest sensitivity in reach; 0 reaches nothing.
	Ceiling int `json:"ceiling"`
	// OwnWardCeiling applies, where it is higher, to records produced in the person's own ward.
	OwnWardCeiling int `json:"ownWardCeiling,omitempty"`
}

// Gives reports whether the row permits the action on the segment.
func (r *Row) Gives(action, segment string) bool { return slices.Contains(r.Actions[segment], action) }

// Role is a role with all that it inherits.
type Role struct {
	Term
	// Lineage is the role's name followed by those it specializes, nearest first.
	Lineage []string
	Row     Row
	// These are set by the classes of the same names. No institution can give a NoRow role a row.
	Shares, BreaksGlass, Clinician, AlwaysDeidentified, NoRow bool
}

// IsA reports whether the role is, or specializes, the named one.
func (r *Role) IsA(name string) bool { return slices.Contains(r.Lineage, name) }

// CarePath is a chain of links that leads from a member of staff to a patient in their care.
type CarePath struct {
	Name  string
	Steps []Step
	// Sentence explains the path, with {person}, {via} and {patient} to fill in.
	Sentence string
	// ChosenByPatient lifts the ceiling and needs neither a network entry nor approval.
	ChosenByPatient bool
}

// Step is one link of a care path.
type Step struct {
	Relation string
	// Inverse walks the link from its target to its source.
	Inverse bool
	// Repeats walks one or more such links.
	Repeats bool
}
