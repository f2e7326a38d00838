package ontology

import "slices"

func (c *compiler) carePath(subject value) *CarePath {
	path := &CarePath{
		Name:            subject.name(),
		Sentence:        c.words(subject, own+"sentence", "{person} cares for {patient}"),
		ChosenByPatient: c.states(subject, isA, own+"ChosenByPatient"),
	}
	properties := []value{subject}
	if chain, ok := c.one(subject, owl+"propertyChainAxiom"); ok {
		properties = c.list(chain)
	}
	reached := []string{string(Staff)}
	for i, property := range properties {
		step, relation := c.step(property)
		if relation == nil {
			return path
		}
		starts, ends := relation.Domain, relation.Range
		if step.Inverse {
			starts, ends = ends, starts
		}
		if !c.overlap(reached, starts) {
			c.fail(property, "in %s, %s starts at %v but the path has reached %v", path.Name, property.name(), starts, reached)
		}
		if step.Relation == MemberOf && i > 0 {
			c.fail(property, "in %s, memberOf can only be the first step, where it carries the person's role", path.Name)
		}
		if step.Repeats && i == 0 {
			c.fail(property, "in %s, the first step cannot be transitive", path.Name)
		}
		path.Steps, reached = append(path.Steps, step), ends
	}
	if !c.overlap(reached, []string{string(Patient)}) {
		c.fail(subject, "%s ends at %v, but a care path must end at a Patient", path.Name, reached)
	}
	return path
}

func (c *compiler) step(property value) (Step, *Relation) {
	link, inverse := c.one(property, owl+"inverseOf")
	if !inverse {
		link = property
	}
	if !c.states(link, isA, own+"Link") {
		c.fail(property, "%s is neither a :Link nor the owl:inverseOf one", property.name())
		return Step{}, nil
	}
	relation := c.Relations.Get(link.name())
	return Step{Relation: relation.Name, Inverse: inverse, Repeats: relation.Transitive}, relation
}

// overlap reports whether one node can belong to a class of each list.
func (c *compiler) overlap(these, those []string) bool {
	return slices.ContainsFunc(c.Classes.All(), func(class *Class) bool {
		return class.IsA(these...) && class.IsA(those...)
	})
}
