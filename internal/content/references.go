package content

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// This file holds the privacy rule: of another record, a page shows only what Lookup gives.

const leftOutNotice = "Some of what this record refers to is not shown here."

// opened is what is remembered of a resource that is on the page.
type opened struct {
	name string
	// incomplete is set if something that the resource refers to is hidden.
	incomplete bool
}

// isReference errs towards yes, since a reference that is taken for something else would show its display.
func isReference(o object) bool {
	switch {
	case has(o, "resourceType"):
		return false
	case has(o, "reference"):
		return has(o, "display") || !slices.ContainsFunc(list(o["reference"]), func(v any) bool { return asObject(v) != nil })
	case has(o, "display"):
		return has(o, "identifier", "_reference") || !has(o, "code", "system", "coding")
	}
	return has(o, "identifier") && only(o, "identifier", "type")
}

// points reports whether a reference leads anywhere. One that does not is the resource's own text.
func points(ref object) bool { return has(ref, "reference", "_reference", "identifier") }

func keyOf(ref object) string {
	identifier := asObject(ref["identifier"])
	text := func(v any) string { s, _ := v.(string); return s }
	return ReferenceKey(text(ref["reference"]), text(identifier["system"]), text(identifier["value"]))
}

// typesOf returns the types that a reference claims, in its address and in its own type element.
func typesOf(ref object) []string {
	var types []string
	path, _, isSearch := strings.Cut(str(ref["reference"]), "?")
	path, _, _ = strings.Cut(path, "/_history/")
	if parts := strings.Split(path, "/"); isSearch {
		types = append(types, parts[len(parts)-1])
	} else if len(parts) > 1 {
		types = append(types, parts[len(parts)-2])
	}
	if stated := str(ref["type"]); stated != "" {
		types = append(types, stated[strings.LastIndex(stated, "/")+1:])
	}
	return types
}

// isPlain reports whether a reference plainly leads to no record, patient or relative.
func isPlain(key string, ref object) bool {
	types := typesOf(ref)
	if types == nil {
		return plainKeys[key]
	}
	return !slices.ContainsFunc(types, func(name string) bool { return !plainTypes[name] })
}

// within returns the source for a resource, with what that contains.
func (s source) within(resource object) source {
	s.contained = map[string]object{}
	for _, item := range list(resource["contained"]) {
		if o := asObject(item); o != nil {
			s.contained["#"+strings.TrimPrefix(str(o["id"]), "#")] = o
		}
	}
	return s
}

// isLocal reports whether a key leads to a resource that is kept with this one.
func (s source) isLocal(key string) bool {
	return s.contained[key] != nil || s.kept.Included[key] != nil
}

// local returns a contained or included resource, and the source in which to read it.
func (s source) local(key string) (source, object) {
	if o := s.contained[key]; o != nil {
		return s, o
	}
	o, _ := parse(s.kept.Included[key])
	s.noteModifiers(o)
	s.id += "\x00" + key
	return s.within(o), o
}

// placeOf names a local resource in sheet.opened.
func (s source) placeOf(key string) string {
	record, _, _ := strings.Cut(s.id, "\x00")
	return when(s.contained[key] != nil, s.id[len(record):]) + "\x01" + record + "\x01" + key
}

func (s source) target(ref object) (string, *Target) {
	id := s.kept.Targets[keyOf(ref)]
	if id == "" || s.lookup == nil {
		return "", nil
	}
	target, asked := s.targets[id]
	if !asked {
		target = s.lookup(id)
		s.targets[id] = target
	}
	return id, target
}

// hidden reports whether the page may say nothing of what a reference leads to.
func (s source) hidden(key string, ref object) bool {
	if !points(ref) || isPlain(key, ref) || keyOf(ref) == "#" || s.isLocal(keyOf(ref)) {
		return false
	}
	_, target := s.target(ref)
	return target == nil
}

// hiddenRecord is hidden for the references whose targets a narrative or a printed report may repeat.
func (s source) hiddenRecord(key string, ref object) bool {
	return !settingKeys[key] && (!actorKeys[key] || typesOf(ref) != nil) && s.hidden(key, ref)
}

func (s *sheet) leaveOut() {
	s.missing++
	s.note(leftOutNotice)
}

// tooDeep counts what lies beyond the page's bounds as missing, since it may be hidden.
func (s *sheet) tooDeep() string {
	s.missing++
	return "[nested too deeply to show]"
}

// reference names what a reference leads to, or returns nothing if the reader may not know.
func (s source) reference(key string, ref object) string {
	address := keyOf(ref)
	switch {
	case !points(ref):
		return s.part(ref, "display")
	case s.isLocal(address):
		return s.once(s.placeOf(address), func() string {
			inner, o := s.local(address)
			if o == nil {
				return unreadable
			}
			if o["resourceType"] == "Binary" {
				return s.attachment("Attachment", o)
			}
			// A compounded drug has only ingredients, so the display is its only name.
			return join("; ", when(o["resourceType"] == "Medication" && !has(o, "code"), str(ref["display"])), inner.inline(o, layoutOf(o)))
		})
	case s.hiddenRecord(key, ref):
		s.leaveOut()
		return ""
	case s.hidden(key, ref):
		if !settingKeys[key] {
			s.note(leftOutNotice)
		}
		return ""
	}
	if _, target := s.target(ref); target != nil && target.Name != "" {
		return target.Name
	}
	return when(isPlain(key, ref), cmp.Or(str(ref["display"]), when(key == "medicationReference", unnamed)))
}

// once calls show the first time that the page meets a resource. After that it returns the start of what show returned.
func (s *sheet) once(place string, show func() string) string {
	if known := s.opened[place]; known != nil {
		if known.incomplete {
			s.missing++
		}
		return known.name
	}
	state, before := &opened{}, s.missing
	s.opened[place] = state
	text := show()
	state.name, _, _ = strings.Cut(text, "; ")
	state.name, state.incomplete = fmt.Sprintf("%.200s", state.name), s.missing > before
	return text
}

// mayRepeatHidden reports whether free text about o has to be left out, and then says so on the page.
// It is called after o's elements are shown, with the count of missing records from before them.
func (s source) mayRepeatHidden(o object, before int) bool {
	found := s.missing > before
	walk("", o, func(key string, inner object) bool {
		found = found || isReference(inner) && s.hiddenRecord(key, inner)
		return !found
	})
	if found {
		s.leaveOut()
	}
	return found
}

// narrative returns the text of a resource or of a document's section, if the reader may see all that it is about.
func (s source) narrative(o object, before int) string {
	text := asObject(o["text"])
	if !has(o, "text") || text["status"] == "empty" && has(o, "resourceType") || s.mayRepeatHidden(o, before) {
		return ""
	}
	markup := cmp.Or(str(text["div"]), str(o["text"]))
	return cmp.Or(htmlText(markup), when(markup == "", unreadable))
}

// maskServices takes the name off each line of a claim that is for a hidden record, since it repeats that record's title.
func (s source) maskServices(claim object) {
	for key, link := range map[string]string{"diagnosis": "diagnosisSequence", "procedure": "procedureSequence", "supportingInfo": "informationSequence"} {
		hidden := map[string]bool{}
		for _, item := range list(claim[key]) {
			walk(key, item, func(key string, o object) bool {
				if isReference(o) && s.hiddenRecord(key, o) {
					hidden[str(asObject(item)["sequence"])] = true
				}
				return true
			})
		}
		for _, item := range list(claim["item"]) {
			if o := asObject(item); slices.ContainsFunc(list(o[link]), func(v any) bool { return hidden[str(v)] }) {
				delete(o, "productOrService")
				s.leaveOut()
			}
		}
	}
}
