package fhir

import (
	"bytes"
	"cmp"
	"encoding/json"
	"maps"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/content"
)

// Body is a resource as a whole, and what may stand at any depth of it.
type Body struct {
	// JSON leaves out the id and meta, and does not depend on the layout of the file.
	JSON     json.RawMessage
	Mentions []Mention
	// Codes are all of its codings.
	Codes []Coding
}

// Mention is a reference or the address of an attachment, under its content.ReferenceKey.
type Mention struct {
	Key string
	Reference
}

// These stand as the system of a modifier, whose code is its URL.
const (
	modifierExtension = "modifierExtension"
	implicitRules     = "implicitRules"
)

// inlineLabel ends the URL of the extension that puts a security label on a single element.
const inlineLabel = "inline-sec-label"

func (p *parser) parseBody(r *Resource, v value) {
	if r.Type == "AuditEvent" || r.Type == "Provenance" {
		return
	}
	decoder := json.NewDecoder(bytes.NewReader(v.data))
	decoder.UseNumber() // 1.50 says more than 1.5.
	var tree map[string]any
	if decoder.Decode(&tree) != nil {
		return
	}
	delete(tree, "id")
	delete(tree, "meta")
	r.JSON, _ = json.Marshal(tree) // It came from JSON.
	walk(tree, func(object map[string]any) { p.notice(r, object) })

	if !bytes.Contains(r.JSON, []byte(modifierExtension)) && !bytes.Contains(r.JSON, []byte(implicitRules)) {
		return
	}
	// A modifier on one participant or location bears on that one alone.
	if r.Type == Encounter || r.Type == CareTeam {
		delete(tree, "participant")
		delete(tree, "location")
	}
	r.Modifiers = modifiersIn(tree)
}

// walk visits each object of decoded JSON, in a fixed order.
func walk(tree any, visit func(map[string]any)) {
	switch branch := tree.(type) {
	case map[string]any:
		visit(branch)
		for _, name := range slices.Sorted(maps.Keys(branch)) {
			walk(branch[name], visit)
		}
	case []any:
		for _, item := range branch {
			walk(item, visit)
		}
	}
}

func textIn(tree any, name string) string {
	object, _ := tree.(map[string]any)
	text, _ := object[name].(string)
	return text
}

func codingIn(tree any) codingJSON {
	return codingJSON{textIn(tree, "system"), textIn(tree, "code"), textIn(tree, "display")}
}

// notice takes from one object whatever it is: a coding, a label, a reference or an attachment.
func (p *parser) notice(r *Resource, object map[string]any) {
	if coding := codingIn(object).coding(); coding.System != "" && coding.Code != "" && object["value"] == nil {
		r.Codes = append(r.Codes, coding)
	}
	url := textIn(object, "url")
	if strings.HasSuffix(url, inlineLabel) {
		r.Labels = append(r.Labels, codingIn(object["valueCoding"]).label())
	} else if file := parseAddress(url); file.Type == Binary || file.URN != "" {
		r.Mentions = append(r.Mentions, Mention{url, file})
	}
	raw := referenceJSON{
		Reference: textIn(object, "reference"), Type: textIn(object, "type"),
		Identifier: identifierJSON{textIn(object["identifier"], "system"), textIn(object["identifier"], "value")},
	}
	key := content.ReferenceKey(raw.Reference, raw.Identifier.System, raw.Identifier.Value)
	if key != "" && !strings.HasPrefix(key, "#") && object["resourceType"] == nil {
		r.Mentions = append(r.Mentions, Mention{key, p.convert(raw)})
	}
}

// modifiersIn returns what may change the meaning of decoded JSON, at any depth.
func modifiersIn(tree any) (modifiers []Coding) {
	walk(tree, func(object map[string]any) {
		modifiers = append(modifiers, modifiersOf(object[modifierExtension])...)
		if rules := textIn(object, implicitRules); rules != "" {
			modifiers = append(modifiers, Coding{implicitRules, rules})
		}
	})
	return modifiers
}

// modifiersOf reads the value of a modifierExtension field. One that is malformed counts too.
func modifiersOf(field any) (modifiers []Coding) {
	extensions, isList := field.([]any)
	if !isList && field != nil {
		extensions = []any{field}
	}
	for _, extension := range extensions {
		modifiers = append(modifiers, Coding{modifierExtension, cmp.Or(strings.TrimSpace(textIn(extension, "url")), "(no url)")})
	}
	return modifiers
}
