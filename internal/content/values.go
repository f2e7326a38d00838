package content

import (
	"cmp"
	"encoding/json"
	"regexp"
	"slices"
	"strings"
)

var (
	instantPattern = regexp.MustCompile(`^(\d{4}-\d\d-\d\d)T(\d\d:\d\d)(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?$`)
	// gluedNote finds a UCUM annotation that directly follows a unit, as in "g{creat}".
	gluedNote      = regexp.MustCompile(`(\w)\{`)
	addressPattern = regexp.MustCompile(`^(urn:\S+|(\S*/)?[A-Z][A-Za-z]+[/?]\S+)$`)
)

// value puts any FHIR value into words. It tells the type by the value's shape, so it needs no schema.
// It returns nothing for what is empty or hidden.
func (s source) value(key string, v any) string { return s.labelled(key, "Attachment", v) }

// labelled is value with a label for an attachment that has no title.
func (s source) labelled(key, label string, v any) string {
	if s.nesting++; s.nesting > maxNesting {
		s.nesting--
		return s.tooDeep()
	}
	defer func() { s.nesting-- }()
	switch v := v.(type) {
	case bool:
		if v {
			return "yes"
		}
		return "no"
	case json.Number:
		return v.String()
	case string:
		return s.primitive(key, v)
	case []any:
		parts := make([]string, len(v))
		for i, item := range v {
			parts[i] = s.labelled(key, label, item)
		}
		return join(", ", parts...)
	case object:
		return s.complexValue(key, label, v)
	}
	return ""
}

func (s source) primitive(key, text string) string {
	text = strings.TrimSpace(text)
	_, kind := splitChoice(key)
	switch {
	case kind == "String":
		return text
	case kind == "Base64Binary":
		return "[binary data]"
	case (kind == "Reference" || key == "reasonReference" || referenceKeys[key]) && text != "",
		actorKeys[key] && addressPattern.MatchString(text):
		s.leaveOut()
		return unreadable
	case slices.Contains([]string{"Uri", "Url", "Uuid", "Canonical"}, kind) && addressPattern.MatchString(text):
		return ""
	case codeKeys[key]:
		return strings.ReplaceAll(text, "-", " ")
	}
	// A time stays in the zone in which it was written, which is that of the place of care.
	if m := instantPattern.FindStringSubmatch(text); m != nil {
		return join(" ", m[1], m[2], strings.TrimSuffix(prefix("UTC", m[3]), "Z"))
	}
	return text
}

func (s source) complexValue(key, label string, o object) string {
	name, kind := splitChoice(key)
	switch {
	case has(o, "div"):
		// A narrative is shown only by the function that checks what it may repeat.
		return ""
	case isReference(o):
		return s.reference(key, o)
	case only(o) && absence(o) != "":
		return absence(o)
	case has(o, "resourceType"):
		return s.inline(o, layoutOf(o))
	case kind == "Attachment" || key == "attachment" || key == "presentedForm" || key == "photo" || has(o, "contentType"):
		return s.attachment(label, o)
	case kind == "SampledData":
		return s.samples(o)
	case kind == "Timing" || key == "timing" || has(o, "repeat"):
		return s.timing(o)
	case only(o):
	case key == "name" && !has(o, "name") || kind == "HumanName":
		return s.personName(o)
	case key == "address" || kind == "Address":
		return s.address(o)
	case key == "telecom" || kind == "ContactPoint":
		return join(" ", s.part(o, "value"), brackets(join(", ", s.part(o, "system"), s.part(o, "use"), s.part(o, "period"))))
	case key == "identifier" || key == "preAdmissionIdentifier" || kind == "Identifier":
		return join(" ", s.part(o, "value"), brackets(cmp.Or(s.part(o, "type"), str(o["system"]))))
	case isConcept(o) && kind != "Quantity":
		return s.concept(o)
	case key == "doseQuantity" && amount(o) != "" && unit(o) == "":
		return amount(o) + " (no unit given)"
	case only(o, "value", "comparator", "unit", "system", "code", "currency"):
		return s.quantity(o)
	case only(o, "start", "end"):
		return s.period(o)
	case only(o, "low", "high"):
		return s.bounds(o)
	case only(o, "numerator", "denominator"):
		return s.ratio(o)
	case only(o, "text", "time", "authorString", "authorReference"):
		return join(" ", s.part(o, "text"), brackets(join(", ", s.part(o, "authorString"), s.part(o, "authorReference"), s.part(o, "time"))))
	case only(o, "category", "amount") && has(o, "category"):
		return join(": ", s.part(o, "category"), s.part(o, "amount"))
	case key == "doseAndRate" && slices.Contains(codes(o["type"]), "ordered"):
		// An ordered dose is the usual kind, so only the other kinds are named.
		return s.inline(o, layout{{name: "dose"}, {name: "type", placing: nowhere}})
	case kind == "Dosage":
		name = "dosage"
	}
	return s.inline(o, layouts[name])
}

func (s source) part(o object, key string) string { return s.value(key, o[key]) }

// absence says why a value is missing, where an extension gives the reason.
func absence(o object) string {
	for _, item := range list(o["extension"]) {
		extension := asObject(item)
		if url := str(extension["url"]); strings.HasSuffix(url, "/data-absent-reason") || strings.HasSuffix(url, "-nullFlavor") {
			code := str(extension["valueCode"])
			return join(" ", "not given", brackets(cmp.Or(codeWords["v3-NullFlavor"][code], strings.ReplaceAll(code, "-", " "))))
		}
	}
	return ""
}

func isConcept(o object) bool {
	return has(o, "coding") || only(o, "text") || asObject(o["code"]) == nil && only(o, "system", "version", "code", "display", "userSelected")
}

// concept prefers the source's own words, then a code's display, and then the code itself.
func (s source) concept(o object) string {
	if text := str(o["text"]); text != "" {
		return text
	}
	codings := list(o["coding"])
	if codings == nil {
		codings = []any{o}
	}
	var known, bare string
	for _, item := range codings {
		coding := asObject(item)
		if display := str(coding["display"]); display != "" && !points(coding) {
			return display
		}
		code, system := cmp.Or(str(coding["code"]), str(item)), str(coding["system"])
		name := system[strings.LastIndex(system, "/")+1:]
		known = cmp.Or(known, codeWords[name][code])
		switch {
		case code == "" || bare != "":
		case systemNames[name] != "":
			bare = systemNames[name] + " " + code
		case (system == "" || strings.Contains(system, "hl7.org/")) && !strings.ContainsAny(code, "0123456789"):
			bare = strings.ReplaceAll(code, "-", " ")
		default:
			bare = join(" ", "code", code, brackets(system))
		}
	}
	return cmp.Or(known, bare, absence(o), unreadable)
}

func (s source) quantity(o object) string {
	number := amount(o)
	if number == "" {
		return cmp.Or(absence(o), absence(asObject(o["_value"])), when(has(o, "value"), unreadable), noValue)
	}
	return join(" ", number, unit(o))
}

// amount is a quantity's number as it was written, with its comparator.
func amount(o object) string {
	if has(o, "comparator") && str(o["comparator"]) == "" {
		return ""
	}
	return prefix(str(o["comparator"]), str(o["value"]))
}

func unit(o object) string {
	name := cmp.Or(str(o["unit"]), str(o["code"]), str(o["currency"]))
	switch {
	case name == "1":
		return ""
	case timeUnits[name] != "" && len(name) < 3 && strings.Contains(str(o["system"]), "unitsofmeasure"):
		return plural(str(o["value"]), timeUnits[name])
	}
	return cmp.Or(unitWords[name], strings.NewReplacer("{", "", "}", "", "10*", "10^", "[IU]", "IU", "[iU]", "IU").Replace(gluedNote.ReplaceAllString(name, "$1 {")))
}

func plural(number, noun string) string {
	if number == "1" || number == "1.0" {
		return noun
	}
	return noun + "s"
}

// bounds words a Range, or the same two elements of a reference range.
func (s source) bounds(o object) string {
	low, high := s.part(o, "low"), s.part(o, "high")
	switch from, to := asObject(o["low"]), asObject(o["high"]); {
	case low == "" && has(to, "comparator"), high == "" && has(from, "comparator"):
		return low + high
	case low == "":
		return prefix("up to ", high)
	case high == "":
		return "at least " + low
	case amount(from) != "" && unit(from) == unit(to):
		low = amount(from)
	}
	return low + " to " + high
}

func (s source) period(o object) string {
	start, end := s.part(o, "start"), s.part(o, "end")
	switch {
	case start == "":
		return prefix("until ", end)
	case end == "":
		return "from " + start
	case start == end:
		return start
	}
	return start + " to " + end
}

func (s source) ratio(o object) string {
	above, below := cmp.Or(s.part(o, "numerator"), "?"), cmp.Or(s.part(o, "denominator"), "?")
	if unit(asObject(o["numerator"])) == "" && unit(asObject(o["denominator"])) == "" {
		return above + ":" + below
	}
	return above + " per " + strings.TrimPrefix(below, "1 ")
}

func (s source) samples(o object) string {
	return join("; ", prefix("samples: ", s.part(o, "data")), around("one every ", s.part(o, "period"), " ms"),
		prefix("origin ", s.part(o, "origin")), prefix("factor ", s.part(o, "factor")), prefix("dimensions ", s.part(o, "dimensions")),
		prefix("lower limit ", s.part(o, "lowerLimit")), prefix("upper limit ", s.part(o, "upperLimit")))
}

// spaced joins the parts of a name or address.
func (s source) spaced(o object, separator string, keys ...string) string {
	var parts []string
	for _, key := range keys {
		for _, item := range list(o[key]) {
			parts = append(parts, s.value(key, item))
		}
	}
	return join(separator, parts...)
}

func (s source) personName(o object) string {
	name := cmp.Or(s.part(o, "text"), s.spaced(o, " ", "prefix", "given", "family", "suffix"))
	return join(" ", name, brackets(join(", ", when(o["use"] != "official", s.part(o, "use")), s.part(o, "period"))))
}

func (s source) address(o object) string {
	place := cmp.Or(s.part(o, "text"), s.spaced(o, ", ", "line", "city", "district", "state", "postalCode", "country"))
	return join(" ", place, brackets(s.spaced(o, ", ", "use", "period")))
}
