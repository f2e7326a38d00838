package content

import (
	"cmp"
	"strings"
)

// timing words a schedule, such as "3 times a day, before meals, for 7 days".
func (s source) timing(o object) string {
	repeat := asObject(o["repeat"])
	if repeat == nil && has(o, "repeat") {
		return join(", ", s.part(o, "code"), unreadable)
	}
	span := func(key string) string {
		least, most := strings.TrimSuffix(s.part(repeat, key), ".0"), strings.TrimSuffix(s.part(repeat, key+"Max"), ".0")
		if least == "" {
			return prefix("up to ", most)
		}
		return join(" to ", least, most)
	}
	length := func(key string) string {
		code := s.part(repeat, key+"Unit")
		if name := timeUnits[code]; name != "" {
			code = plural(span(key), name)
		}
		return around("", span(key), " "+cmp.Or(code, "[no unit given]"))
	}

	often, every := times(span("frequency")), length("period")
	name := timeUnits[str(repeat["periodUnit"])]
	switch single := name != "" && plural(span("period"), name) == name; {
	case every == "":
	case single && name != "hour":
		often = cmp.Or(often, "once") + " a " + name
	case single:
		often = cmp.Or(often, "once") + " an hour"
	default:
		often = join(" ", when(often != "once", often), "every "+every)
	}

	var parts []string
	for _, item := range list(repeat["when"]) {
		parts = append(parts, cmp.Or(dayParts[str(item)], s.value("when", item)))
	}
	moments, offset := join(" and ", parts...), s.part(repeat, "offset")
	if strings.HasPrefix(moments, "before") || strings.HasPrefix(moments, "after") {
		moments = around("", offset, " minutes ") + moments
	} else {
		moments = join(" ", moments, around("(offset by ", offset, " minutes)"))
	}
	var days []string
	for _, day := range list(repeat["dayOfWeek"]) {
		days = append(days, heading(s.value("dayOfWeek", day)))
	}
	key, limit := choice(repeat, "bounds")
	code := s.part(o, "code")
	return join(", ", when(code != often, code), often, moments, prefix("on ", join(", ", days...)),
		prefix("at ", s.part(repeat, "timeOfDay")), prefix("over ", length("duration")),
		prefix(when(key != "boundsPeriod", "for "), s.value(key, limit)), around("", times(span("count")), " in all"),
		prefix("on ", s.part(o, "event")), s.inlineRest(o, "code", "repeat", "event"))
}

func times(count string) string {
	switch count {
	case "1":
		return "once"
	case "2":
		return "twice"
	}
	return around("", count, " times")
}

// inlineRest words what an object has beside the keys that its caller has shown.
func (s source) inlineRest(o object, shown ...string) string {
	var l layout
	for _, key := range shown {
		l = append(l, field{name: key, placing: nowhere})
	}
	return s.inline(o, l)
}
