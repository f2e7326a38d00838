package ontology

import (
	_ "embed"
	"errors"
	"regexp"
	"slices"
	"sync"
)

//go:embed wardmesh.ttl
var shippedTurtle []byte

// File is a site's addition to the vocabulary. Name is used in errors.
type File struct {
	Name   string `json:"name"`
	Turtle []byte `json:"turtle"`
}

// Shipped returns the vocabulary of a site that adds nothing.
func Shipped() *Ontology { return shipped() }

var shipped = sync.OnceValue(func() *Ontology {
	o, err := Compile()
	if err != nil {
		panic(err)
	}
	return o
})

// Compile returns the shipped vocabulary with a site's additions. An error names the file, line and
// column of each problem.
func Compile(additions ...File) (*Ontology, error) {
	c := compiler{statements: statements{objects: map[string]map[string][]value{}, ofType: map[string][]value{}}}
	for _, file := range append([]File{{Name: "wardmesh.ttl", Turtle: shippedTurtle}}, additions...) {
		if err := c.read(file); err != nil {
			return nil, err
		}
	}
	declare(&c, &c.Classes, c.class, owl+"Class")
	declare(&c, &c.Segments, c.segment, own+"Segment")
	declare(&c, &c.Actions, c.plain, own+"Action")
	declare(&c, &c.Purposes, c.plain, own+"Purpose")
	declare(&c, &c.Roles, c.role, own+"Role")
	declare(&c, &c.Relations, c.relation, own+"Link", own+"DerivedLink")
	if len(c.problems) == 0 {
		for _, subject := range c.ofType[own+"CarePath"] {
			c.CarePaths = append(c.CarePaths, c.carePath(subject))
		}
	}
	if len(c.problems) > 0 {
		return nil, errors.Join(c.problems...)
	}
	compiled := c.Ontology
	return &compiled, nil
}

type compiler struct {
	statements
	Ontology
}

// Names end up in Cedar, Cypher and URLs, so they are kept plain.
var plainName = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_]*$`)

func declare[T any](c *compiler, terms *Terms[T], compile func(value) T, types ...string) {
	for _, typ := range types {
		for _, subject := range c.ofType[typ] {
			switch name := subject.name(); {
			case !plainName.MatchString(name) || subject.text[0] == '_':
				c.fail(subject, "%q is no usable name: use letters, digits and underscores, starting with a letter", name)
			case slices.Contains(terms.names, name):
				c.fail(subject, "the name %s is taken by a term of another namespace", name)
			default:
				terms.add(name, compile(subject))
			}
		}
	}
}

func (c *compiler) plain(subject value) *Term {
	label := c.words(subject, rdfs+"label", subject.name())
	return &Term{Name: subject.name(), Label: label, Plural: c.words(subject, own+"plural", label)}
}

func (c *compiler) class(subject value) *Class {
	lineage := c.named(c.lineage(subject), owl+"Class", "an owl:Class")
	kind := Kind(lineage[len(lineage)-1])
	if !slices.Contains(kinds, kind) || slices.Contains(kinds, Kind(subject.name())) && len(lineage) > 1 {
		c.fail(subject, "%s must be an rdfs:subClassOf exactly one of %v", subject.name(), kinds)
	}
	return &Class{Term: *c.plain(subject), Kind: kind, lineage: lineage}
}

func (c *compiler) segment(subject value) *Segment {
	return &Segment{
		Term:        *c.plain(subject),
		Sensitivity: c.level(subject, own+"sensitivity", 3),
		Vital:       c.states(subject, isA, own+"Vital"),
	}
}

func (c *compiler) role(subject value) *Role {
	lineage := c.lineage(subject)
	role := &Role{
		Term:    *c.plain(subject),
		Lineage: c.named(lineage, own+"Role", "a :Role"),
		Row:     Row{Actions: map[string][]string{}},
	}
	if len(lineage) > 1 && role.IsA(string(Patient)) {
		c.fail(subject, "Patient is not a staff role, so it has no specialties")
	}
	for _, ancestor := range slices.Backward(lineage) {
		role.Row.Ceiling = c.level(ancestor, own+"ceiling", role.Row.Ceiling)
		role.Row.OwnWardCeiling = c.level(ancestor, own+"ownWardCeiling", role.Row.OwnWardCeiling)
		for class, flag := range map[string]*bool{
			"Shares": &role.Shares, "BreaksGlass": &role.BreaksGlass, "Clinician": &role.Clinician,
			"AlwaysDeidentified": &role.AlwaysDeidentified, "NoRow": &role.NoRow,
		} {
			*flag = *flag || c.states(ancestor, isA, own+class)
		}
		for _, permission := range c.all(ancestor, own+"may") {
			c.permit(&role.Row, permission)
		}
	}
	if role.NoRow = role.NoRow || role.AlwaysDeidentified; role.NoRow && len(role.Row.Actions) > 0 {
		c.fail(subject, "%s can have no row, so it takes no :may", role.Name)
	}
	return role
}

func (c *compiler) permit(row *Row, permission value) {
	actions := c.named(c.all(permission, own+"do"), own+"Action", "an :Action")
	targets := c.all(permission, own+"on")
	if len(actions) == 0 || len(targets) == 0 {
		c.fail(permission, ":may needs both :do and :on")
	}
	for _, target := range targets {
		segments := c.ofType[target.text]
		if len(segments) == 0 {
			segments = []value{target}
		}
		for _, segment := range c.named(segments, own+"Segment", "a :Segment") {
			for _, action := range actions {
				if !row.Gives(action, segment) {
					row.Actions[segment] = append(row.Actions[segment], action)
				}
			}
		}
	}
}

func (c *compiler) relation(subject value) *Relation {
	relation := &Relation{
		Term:       *c.plain(subject),
		Transitive: c.states(subject, isA, owl+"TransitiveProperty"),
		OneAtATime: c.states(subject, isA, own+"OneAtATime"),
		Derived:    c.states(subject, isA, own+"DerivedLink"),
	}
	if relation.Derived {
		return relation
	}
	relation.Domain = c.classesOf(subject, "domain")
	relation.Range = c.classesOf(subject, "range")
	relation.SourcesLabel = c.words(subject, own+"sources", relation.Label)
	relation.TargetsLabel = c.words(subject, own+"targets", relation.Label)
	for _, drawer := range c.all(subject, own+"drawnBy") {
		if drawer.text != own+"Agent" {
			c.named([]value{drawer}, own+"Role", "a :Role")
		}
		relation.DrawnBy = append(relation.DrawnBy, drawer.name())
	}
	if len(relation.DrawnBy) == 0 {
		c.fail(subject, "%s needs :drawnBy, to say who may draw it", subject.name())
	}
	return relation
}

func (c *compiler) classesOf(link value, end string) []string {
	class, ok := c.one(link, rdfs+end)
	if !ok {
		c.fail(link, "%s needs an rdfs:%s", link.name(), end)
		return nil
	}
	classes := []value{class}
	if union, ok := c.one(class, owl+"unionOf"); ok {
		classes = c.list(union)
	}
	names := c.named(classes, owl+"Class", "an owl:Class")
	if slices.Contains(names, string(Record)) {
		c.fail(class, "a link cannot start or end at a record")
	}
	return names
}
