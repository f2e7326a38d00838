package content

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

const (
	// maxNesting bounds how deep the page goes into elements, and maxHops how far it follows references.
	maxNesting = 40
	maxHops    = 4

	unreadable    = "[cannot be read]"
	unnamed       = "[not named here]"
	keptElsewhere = "kept elsewhere, and cannot be opened here"
	noValue       = "no value given"
	noContent     = "the source gives no content"
)

// sheet collects one page.
type sheet struct {
	Page
	lookup  Lookup
	targets map[string]*Target
	// opened holds the resources that the page already shows. Each is shown once, which also ends cycles.
	opened map[string]*opened
	// missing counts the references to records that the reader cannot see.
	missing int
	nesting int
	err     error
}

// source is a resource that is being put on a sheet: the record itself, or one that it refers to.
type source struct {
	*sheet
	kept *Kept
	// id is the record's, and is empty for the record that the page is about.
	id        string
	contained map[string]object
	hops      int
}

// Render lays a resource out for one reader. It fails only if the resource is no JSON object, or if
// another record's content cannot be loaded. An odd field never fails the page.
func Render(kept *Kept, lookup Lookup) (*Page, error) {
	if kept == nil {
		return nil, errors.New("there is no content to lay out")
	}
	resource, err := parse(kept.Resource)
	if err != nil {
		return nil, fmt.Errorf("the kept resource cannot be read: %w", err)
	}
	s := source{sheet: &sheet{lookup: lookup, targets: map[string]*Target{}, opened: map[string]*opened{}}, kept: kept}
	s = s.within(resource)
	s.noteState(resource)
	s.noteModifiers(resource)

	s.Sections = []Section{{}}
	var rows []Row
	substance := false
	for _, e := range elements(resource, layoutOf(resource)) {
		shown := len(s.Sections) + len(s.Attachments)
		found := s.place(resource, e)
		rows = append(rows, found...)
		grew := len(s.Sections)+len(s.Attachments) > shown
		substance = substance || e.substance && (grew || slices.ContainsFunc(found, Row.readable))
	}
	s.Sections[0].Rows = rows
	s.addUnreferenced(resource)

	// These two statuses say that the narrative holds more than the structured elements do.
	status := str(asObject(resource["text"])["status"])
	if !substance || status == "additional" || status == "extensions" {
		s.add(Section{Heading: "Summary from the source", Text: s.narrative(resource, 0)})
	}
	if s.err != nil {
		return nil, s.err
	}
	page := s.cleaned()
	if len(page.Sections)+len(page.Attachments)+len(page.Notices) == 0 {
		page.Sections = []Section{{Text: "The source gives no details for this record."}}
	}
	return page, nil
}

// readable reports whether the row holds more than an excuse.
func (r Row) readable() bool {
	return !slices.ContainsFunc([]string{unreadable, keptElsewhere, noValue, noContent}, func(excuse string) bool { return strings.HasSuffix(r.Value, excuse) })
}

func (s *sheet) add(section Section) {
	if len(section.Rows) > 0 || section.Text != "" {
		s.Sections = append(s.Sections, section)
	}
}

// place puts an element of the record's own resource on the page. It returns the rows that belong to the first section.
func (s source) place(resource object, e element) []Row {
	if e.placing == eachASection {
		items := list(e.value)
		for i, item := range items {
			section, o := Section{Heading: e.label}, asObject(item)
			if len(items) > 1 {
				section.Heading += " " + strconv.Itoa(i+1)
			} else {
				delete(o, "sequence")
			}
			if o == nil || isReference(o) {
				section.Rows = []Row{{Label: e.label, Value: s.value(e.key, item)}}
			} else {
				section.Rows = s.allRows(o, layouts[e.name])
			}
			s.add(section)
		}
		return nil
	}
	rows := s.rows(resource, e)
	if e.placing != oneSection {
		return rows
	}
	for i := range rows {
		if rows[i].Label == e.label {
			rows[i].Label = strconv.Itoa(i + 1)
		}
	}
	s.add(Section{Heading: e.label, Rows: rows})
	return nil
}

func (s source) allRows(o object, l layout) []Row {
	var rows []Row
	for _, e := range elements(o, l) {
		rows = append(rows, s.rows(o, e)...)
	}
	return rows
}

// rows returns the rows for one element of parent. Documents become sections and attachments instead.
func (s source) rows(parent object, e element) []Row {
	switch kind := str(parent["resourceType"]); kind + "." + e.name {
	case "Observation.code":
		return s.measurement(parent, "")
	case "Observation.component":
		return s.components(parent)
	case "Observation.hasMember", "DiagnosticReport.result", "List.entry":
		return s.members(parent, e.key)
	case "Composition.section":
		s.addSections("", e.value)
		return nil
	case "QuestionnaireResponse.item":
		return s.answers(e.value)
	case "Medication.status":
		// That a drug is in use says nothing, and could be taken for the status of its prescription.
		if e.value == "active" {
			return nil
		}
	case "Claim.item", "ExplanationOfBenefit.item":
		s.maskServices(parent)
	case "DiagnosticReport.presentedForm":
		if s.mayRepeatHidden(parent, 0) {
			return nil
		}
	}
	if e.name == "extension" {
		return s.extensions(e.value)
	}
	var rows []Row
	for _, item := range list(e.value) {
		value := s.labelled(e.key, e.label, item)
		if value == "" {
			continue
		}
		// Short values share a row, while notes and elements with parts get one each.
		if o := asObject(item); len(rows) > 0 && e.placing != oneSection && (o == nil || isConcept(o)) {
			rows[len(rows)-1].Value += ", " + value
		} else {
			rows = append(rows, Row{Label: e.label, Value: value})
		}
	}
	return rows
}

// inline puts an element with parts, or a whole resource, into one value.
func (s source) inline(o object, l layout) string {
	var parts []string
	for _, e := range elements(o, l) {
		rows := s.rows(o, e)
		if ref := asObject(e.value); leads[e.name] && len(rows) == 0 && isReference(ref) {
			if s.hidden(e.key, ref) {
				// The other parts describe what is hidden, such as the rank of a diagnosis.
				return ""
			}
			rows = []Row{{Label: e.label, Value: unnamed}}
		}
		for _, row := range rows {
			if len(parts) == 0 && leads[e.name] && row.Label == e.label {
				row.Label = ""
			}
			row.Label = lower(row.Label)
			parts = append(parts, row.text())
		}
	}
	return join("; ", parts...)
}

// extensions names each extension after the end of its url.
func (s source) extensions(v any) []Row {
	var rows []Row
	for _, item := range list(v) {
		o := asObject(item)
		key, value := choice(o, "value")
		text := s.value(key, value)
		if value == nil {
			var parts []string
			for _, part := range list(o["extension"]) {
				key, value := choice(asObject(part), "value")
				name := extensionName(asObject(part))
				if name == "Text" {
					parts = []string{s.value(key, value)}
					break
				}
				if value == nil {
					key, value = "extension", object{"extension": asObject(part)["extension"]}
				}
				parts = append(parts, prefix(lower(name)+": ", s.value(key, value)))
			}
			text = join("; ", parts...)
		}
		if text != "" {
			rows = append(rows, Row{Label: cmp.Or(extensionName(o), "Detail"), Value: text})
		}
	}
	return rows
}
