// Package identity finds the charts that may be of one person, and says what speaks against it. It is pure.
package identity

import (
	"net/url"
	"regexp"
	"slices"
	"strings"
)

// Numbering and an institution's id make the system of the identifiers that its spreadsheets give.
const Numbering = ours + "institution:"

// ours starts the systems that Wardmesh itself makes.
const ours = "urn:wardmesh:"

// SystemOf returns an institution's own Numbering.
func SystemOf(institution string) string { return Numbering + url.PathEscape(institution) }

type identifier struct{ system, value string }

// filler is what people type where a number is required and there is none.
var filler = regexp.MustCompile(`^(?i)([\s0?.*/_-]*|(9[\s.-]?){8,}|x{2,}|n/?a|none|null|unk|unknown|pending)$`)

// parse leaves out what says nothing about who someone is.
func parse(texts []string) (identifiers []identifier) {
	for _, text := range texts {
		system, value, hasSystem := strings.Cut(text, "|")
		if hasSystem && strings.HasPrefix(system, Numbering) && strings.Contains(value, "|") {
			system, value, _ = strings.Cut(value, "|") // The spreadsheet gave the system too.
		} else if !hasSystem {
			system, value = "", text
		}
		if !filler.MatchString(value) && (!strings.HasPrefix(system, ours) || strings.HasPrefix(system, Numbering)) {
			identifiers = append(identifiers, identifier{system, value})
		}
	}
	return identifiers
}

// Number picks the value that a person at an institution would say or type: the institution's own, or
// else the first. It is "" if no identifier says who someone is.
func Number(texts []string, institution string) string {
	identifiers := parse(texts)
	if len(identifiers) == 0 {
		return ""
	}
	own := slices.IndexFunc(identifiers, func(i identifier) bool { return i.system == SystemOf(institution) })
	return identifiers[max(own, 0)].value
}

// isLocal holds for a number that means something within one institution only.
func (i identifier) isLocal() bool { return i.system == "" || strings.HasPrefix(i.system, Numbering) }

// isSingular is false for the systems in which one person rightly has several values.
func (i identifier) isSingular() bool { return i.system != "" && i.system != "urn:ietf:rfc:3986" }

// places returns the institutions in which a number counts, given those of its patient.
func (i identifier) places(patients []string) []string {
	if escaped, numbered := strings.CutPrefix(i.system, Numbering); numbered {
		institution, _ := url.PathUnescape(escaped) // A broken one names no institution.
		return []string{institution}
	}
	return patients
}
