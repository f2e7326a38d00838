package content

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A layout says which elements come first and what they are called. The page shows all others after them.
type layout []field

type field struct {
	name, label string
	placing     placing
	// substance marks what the resource is there to say. Without any of it the page shows the narrative.
	substance bool
}

type placing int

const (
	inRows placing = iota
	oneSection
	eachASection
	nowhere
)

// parseLayouts reads fields that are separated by commas. A field is an element's name, optionally with
// "=Label" after it. Before it, "!" marks substance, "*" gives the element a section, "+" gives each of
// its items a section, and "-" leaves it out because another field shows it.
func parseLayouts(table map[string]string) map[string]layout {
	parsed := map[string]layout{}
	for names, text := range table {
		var l layout
		for entry := range strings.SplitSeq(text, ",") {
			var f field
			entry, f.substance = strings.CutPrefix(strings.TrimSpace(entry), "!")
			f.placing = map[byte]placing{'*': oneSection, '+': eachASection, '-': nowhere}[entry[0]]
			f.name, f.label, _ = strings.Cut(strings.TrimLeft(entry, "*+-"), "=")
			l = append(l, f)
		}
		for name := range strings.FieldsSeq(names) {
			parsed[name] = l
		}
	}
	return parsed
}

func layoutOf(resource object) layout {
	if l, ok := layouts[str(resource["resourceType"])]; ok {
		return l
	}
	return layouts["Resource"]
}

// element is a field with the value that a resource has for it.
type element struct {
	field
	// key is the name in the JSON, which for a choice ends in the type.
	key   string
	value any
}

// elements returns what the page shows of an object, in order.
func elements(o object, l layout) []element {
	var found []element
	isResource := has(o, "resourceType")
	rank := map[string]int{}
	for _, key := range sortedKeys(o) {
		value := o[key]
		if plain, ok := strings.CutPrefix(key, "_"); ok {
			if key, value = plain, absence(asObject(value)); has(o, plain) || value == "" {
				continue
			}
		}
		name, _ := splitChoice(key)
		e := element{field{name: name}, key, value}
		switch i := slices.IndexFunc(l, func(f field) bool { return f.name == name || f.name == key }); {
		case i >= 0:
			e.field, rank[key] = l[i], i
		case technical[key], isResource && elsewhere[key]:
			continue
		case leads[name] && l == nil:
			rank[key] = -1
		case key == "period":
			rank[key] = len(l) + 1
		case key == "extension":
			e.label, e.placing, rank[key] = "Further details", oneSection, len(l)+1
		default:
			rank[key] = len(l)
		}
		e.label = cmp.Or(when(key != name, labels[key]), e.label, labels[name], heading(name))
		if e.placing != nowhere {
			found = append(found, e)
		}
	}
	if str(o["resourceType"]) == "Observation" && !has(o, "code") {
		found, rank["code"] = append(found, element{field: field{name: "code"}, key: "code"}), -1
	}
	for i, e := range found {
		switch {
		case e.key == "presentedForm":
			// It comes last, when it is known whether anything that it may repeat is hidden.
			rank[e.key] = len(l) + 2
		case e.key == "code" && str(o["resourceType"]) == "Observation":
			// The row of an observation's code holds its value.
			_, value := choice(o, "value")
			found[i].substance = value != nil
		}
	}
	slices.SortStableFunc(found, func(a, b element) int { return rank[a.key] - rank[b.key] })
	return found
}

// splitChoice splits a key such as "valueQuantity" into its name and its type.
func splitChoice(key string) (name, kind string) {
	for i, c := range key {
		if unicode.IsUpper(c) && choices[key[:i]] && dataTypes[key[i:]] {
			return key[:i], key[i:]
		}
		if i > len("multipleBirth") {
			break
		}
	}
	return key, ""
}

// choice returns the key and value of a choice element, whatever its type.
func choice(o object, name string) (key string, value any) {
	for _, key := range sortedKeys(o) {
		if rest, ok := strings.CutPrefix(key, name); ok && (rest == "" || dataTypes[rest]) && o[key] != nil {
			return key, o[key]
		}
	}
	return name, nil
}

// heading turns a name such as "lotNumber" or "birth-place" into words.
func heading(name string) string {
	var b strings.Builder
	previous := ' '
	for _, c := range name {
		switch {
		case b.Len() == 0:
			b.WriteRune(unicode.ToUpper(c))
		case c == '-' || c == '_':
			b.WriteByte(' ')
		case unicode.IsUpper(c) && unicode.IsLower(previous):
			b.WriteByte(' ')
			b.WriteRune(unicode.ToLower(c))
		default:
			b.WriteRune(unicode.ToLower(c))
		}
		previous = c
	}
	return b.String()
}

// lower fits a label into the middle of a line. It leaves abbreviations such as "HIV" or "HbA1c" alone.
func lower(label string) string {
	first, size := utf8.DecodeRuneInString(label)
	if label == "" || strings.ContainsFunc(label[size:], unicode.IsUpper) {
		return label
	}
	return string(unicode.ToLower(first)) + label[size:]
}

func extensionName(extension object) string {
	url := str(extension["url"])
	name := url[strings.LastIndexAny(url, "/#")+1:]
	for _, family := range []string{"us-core-", "patient-"} {
		name = strings.TrimPrefix(name, family)
	}
	return cmp.Or(labels[name], heading(name))
}
