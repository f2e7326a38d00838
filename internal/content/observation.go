package content

import (
	"cmp"
	"slices"
	"strings"
)

// measurement returns the row of an observation or of one of its components. The name stands in for a missing code.
func (s source) measurement(o object, name string) []Row {
	row := Row{Label: cmp.Or(s.part(o, "code"), name, "Result")}
	var values []string
	for _, key := range sortedKeys(o) {
		if strings.HasPrefix(key, "value") {
			values = append(values, s.labelled(key, row.Label, o[key]))
		} else if strings.HasPrefix(key, "_value") {
			values = append(values, absence(asObject(o[key])))
		}
	}
	row.Value = join("; ", cmp.Or(join("; ", values...), bloodPressure(o)), prefix("no result: ", s.part(o, "dataAbsentReason")))
	if row.Value == "" && !has(o, "component", "hasMember") {
		row.Value = noValue
		if has(o, "valueAttachment") {
			row.Value = "see below"
		}
	}

	var ranges, flags []string
	for _, item := range list(o["referenceRange"]) {
		ranges = append(ranges, s.referenceRange(item))
	}
	for _, item := range list(o["interpretation"]) {
		flag := s.interpret(item)
		flags = append(flags, flag.words)
		row.Abnormal = row.Abnormal || flag.abnormal
	}
	row.Range, row.Flag = join("; ", ranges...), join(", ", flags...)
	return []Row{row}
}

func (s source) components(o object) []Row {
	var rows []Row
	for _, item := range list(o["component"]) {
		if component := asObject(item); component != nil {
			rows = append(rows, s.measurement(component, "")...)
		} else {
			rows = append(rows, Row{Label: "Component", Value: unreadable})
		}
	}
	return rows
}

func (s source) referenceRange(v any) string {
	o := asObject(v)
	if o == nil {
		return s.value("referenceRange", v)
	}
	limits, text := s.bounds(o), s.part(o, "text")
	applies := join(", ", when(limits != "" && text != limits, text), s.part(o, "type"), s.part(o, "appliesTo"), prefix("age ", s.part(o, "age")))
	return join(" ", cmp.Or(limits, text, unreadable), brackets(applies))
}

// interpret words a flag. A flag that we do not know calls for attention, unless it says that all is normal.
func (s source) interpret(v any) interpretation {
	o := asObject(v)
	for _, item := range append(slices.Clone(list(o["coding"])), v) {
		coding := asObject(item)
		system := str(coding["system"])
		if system != "" && !strings.Contains(system, "hl7.org/") && !strings.HasPrefix(system, "urn:oid:2.16.840.1.113883.") {
			continue
		}
		if flag, ok := interpretations[cmp.Or(str(coding["code"]), str(item), when(!has(o, "coding"), str(coding["text"])))]; ok {
			if text := str(o["text"]); interpretations[text].words == "" && !strings.EqualFold(text, flag.words) {
				flag.words = join(", ", flag.words, text)
			}
			return flag
		}
	}
	words := s.value("interpretation", v)
	calm := slices.Contains([]string{"", "normal", "negative", "not detected", "within range"}, strings.ToLower(words))
	return interpretation{words, !calm}
}

// bloodPressure returns a reading such as "124/81 mmHg", if the components hold exactly one.
func bloodPressure(o object) string {
	find := func(word string, known ...string) object {
		var found []object
		for _, item := range list(o["component"]) {
			component := asObject(item)
			code, quantity := asObject(component["code"]), asObject(component["valueQuantity"])
			names := str(code["text"])
			for _, coding := range list(code["coding"]) {
				names += " " + str(asObject(coding)["display"])
			}
			named := strings.Contains(strings.ToLower(names), word) && pressureUnit(quantity) == "mmHg"
			if named || slices.ContainsFunc(codes(code), func(c string) bool { return slices.Contains(known, c) }) {
				found = append(found, quantity)
			}
		}
		if len(found) != 1 {
			return nil
		}
		return found[0]
	}
	systolic, diastolic := find("systolic", "8480-6", "271649006"), find("diastolic", "8462-4", "271650006")
	if amount(systolic) == "" || amount(diastolic) == "" || pressureUnit(systolic) != pressureUnit(diastolic) {
		return ""
	}
	return join(" ", amount(systolic)+"/"+amount(diastolic), pressureUnit(systolic))
}

func pressureUnit(quantity object) string {
	name := unit(quantity)
	if quantity["code"] == "mm[Hg]" || strings.EqualFold(strings.ReplaceAll(name, " ", ""), "mmHg") {
		return "mmHg"
	}
	return name
}
