package content

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// members returns the rows of the records that parent consists of, such as the results of a report.
func (s source) members(parent object, key string) []Row {
	var rows []Row
	for _, item := range list(parent[key]) {
		ref, state := asObject(item), ""
		if listed := asObject(ref["item"]); listed != nil {
			ref, state = listed, join(", ", when(ref["deleted"] == true, "removed from the list"), s.part(ref, "flag"))
		}
		var found []Row
		if isReference(ref) && points(ref) {
			found = s.member(parent, key, ref)
		} else if text := s.value(key, item); text != "" {
			found = []Row{{Label: "Entry", Value: text}}
		}
		rows = append(rows, marked(found, state)...)
	}
	return rows
}

func (s source) member(parent object, key string, ref object) []Row {
	var rows []Row
	var name string
	address := keyOf(ref)
	id, target := s.target(ref)
	switch {
	case s.hops >= maxHops:
		s.leaveOut()
		return nil
	case s.isLocal(address):
		name = s.once(s.placeOf(address), func() string {
			inner, o := s.local(address)
			rows = inner.summary(parent, o, "")
			return rows[0].Label
		})
	case target != nil && target.Content != nil:
		name = s.once(id, func() string {
			kept, err := target.Content()
			if err != nil {
				s.err = fmt.Errorf("cannot load a record that this one refers to: %w", err)
			}
			if kept != nil && err == nil {
				o, _ := parse(kept.Resource)
				modified := s.noteModifiers(o)
				rows = source{sheet: s.sheet, kept: kept, id: id, hops: s.hops}.within(o).summary(parent, o, target.Name)
				rows = marked(rows, join(", ", when(!kept.Revised.IsZero(), "changed since it first arrived"), when(kept.Partial, "a partial copy"),
					when(modified, "its meaning may differ: see the notice")))
			}
			return target.Name
		})
	default:
		if name = s.reference(key, ref); target != nil {
			return []Row{{Label: cmp.Or(name, "Entry"), Value: "no details are kept here"}}
		}
	}
	if rows == nil && name != "" {
		return []Row{{Label: "See also", Value: name}}
	}
	return rows
}

// summary returns at least one row, with what matters most of a resource that is part of parent.
func (s source) summary(parent, o object, name string) []Row {
	s.hops++
	if o == nil {
		s.missing++
		return []Row{{Label: cmp.Or(name, "Entry"), Value: unreadable}}
	}
	if o["resourceType"] == "Observation" {
		rows := slices.Concat(s.measurement(o, name), s.components(o))
		if rows[0].Value == noValue {
			rows[0].Value = cmp.Or(s.narrative(o, s.missing), noValue)
		}
		key, taken := choice(o, "effective")
		parentKey, parentTaken := choice(parent, "effective")
		at := s.value(key, taken)
		// Every status but "final" changes how the value is to be read.
		rows = marked(rows, join(", ", when(o["status"] != "final", s.part(o, "status")), when(at != s.value(parentKey, parentTaken), at)))
		if note := s.part(o, "note"); note != "" {
			rows = append(rows, Row{Label: "Note on " + rows[0].Label, Value: note})
		}
		return append(rows, s.members(o, "hasMember")...)
	}
	rows, parts := []Row{{Label: cmp.Or(name, heading(str(o["resourceType"])), "Entry")}}, []string{}
	for _, e := range elements(o, layoutOf(o)) {
		switch {
		case slices.Contains([]string{"presentedForm", "content", "section"}, e.name):
			// A whole document is read as a record of its own. What it refers to still counts.
			if e.name == "section" {
				s.mayRepeatHidden(o, s.missing)
			}
		case e.substance && e.placing == oneSection:
			rows = append(rows, s.rows(o, e)...)
		case e.substance, leads[e.name], strings.HasSuffix(strings.ToLower(e.name), "status"), e.name == "criticality", e.name == "doNotPerform":
			for _, row := range s.rows(o, e) {
				parts = append(parts, when(row.Value != name, lower(row.Label)+": "+row.Value))
			}
		}
	}
	rows[0].Value = join("; ", parts...)
	return rows
}

// marked adds words to the first row's value.
func marked(rows []Row, words string) []Row {
	if len(rows) > 0 {
		rows[0].Value = join(" ", rows[0].Value, brackets(words))
	}
	return rows
}

// addSections adds the sections of a Composition. One whose entries are all hidden leaves no heading behind.
func (s source) addSections(above string, v any) {
	if s.nesting++; s.nesting > maxNesting {
		s.add(Section{Heading: above, Text: s.tooDeep()})
		v = nil
	}
	defer func() { s.nesting-- }()
	for _, item := range list(v) {
		o := asObject(item)
		if o == nil {
			s.add(Section{Heading: above, Text: unreadable})
			continue
		}
		title, before := fmt.Sprintf("%.500s", join(": ", above, cmp.Or(s.part(o, "title"), s.part(o, "code")))), s.missing
		rows := s.members(o, "entry")
		if reason := s.part(o, "emptyReason"); reason != "" {
			rows = append(rows, Row{Label: "Empty because", Value: reason})
		}
		at := len(s.Sections)
		s.addSections(title, o["section"])
		if text := s.narrative(o, before); text != "" || rows != nil {
			s.Sections = slices.Insert(s.Sections, at, Section{Heading: title, Rows: rows, Text: text})
		}
	}
}

// answers returns a row for each question of a questionnaire, and one without a value for each group of them.
func (s source) answers(v any) []Row {
	var rows []Row
	for _, item := range list(v) {
		o := asObject(item)
		question := cmp.Or(str(o["text"]), prefix("Question ", str(o["linkId"])), "Question")
		var given []string
		var below []Row
		for _, answer := range list(o["answer"]) {
			key, value := choice(asObject(answer), "value")
			given = append(given, s.labelled(key, question, value), when(value == nil && !has(asObject(answer), "item"), unreadable))
			below = append(below, s.answers(asObject(answer)["item"])...)
		}
		below = append(below, s.answers(o["item"])...)
		switch value := join(", ", given...); {
		case o == nil:
			rows = append(rows, Row{Label: question, Value: unreadable})
		case value != "", below != nil && has(o, "text"):
			rows = append(rows, Row{Label: question, Value: value})
		case !has(o, "answer", "item"):
			rows = append(rows, Row{Label: question, Value: "not answered"})
		}
		rows = append(rows, below...)
	}
	return rows
}

// addUnreferenced shows the contained resources that no element of the resource leads to.
func (s source) addUnreferenced(resource object) {
	used := map[string]bool{}
	walk("", resource, func(_ string, o object) bool {
		used[str(o["reference"])], used[str(o["url"])] = true, true
		return true
	})
	var rows []Row
	for _, item := range list(resource["contained"]) {
		key := "#" + strings.TrimPrefix(str(asObject(item)["id"]), "#")
		if kind := str(asObject(item)["resourceType"]); !used[key] && kind != "" && kind != "Binary" && kind != "Questionnaire" {
			if text := s.value("contained", item); text != "" {
				rows = append(rows, Row{Label: heading(kind), Value: text})
			}
		}
	}
	s.add(Section{Heading: "Also in this record", Rows: rows})
}
