package content

import (
	"bytes"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"
)

// object is a JSON object whose numbers are kept as they were written.
type object = map[string]any

func parse(raw json.RawMessage) (object, error) {
	decoder := json.NewDecoder(bytes.NewReader(raw))
	decoder.UseNumber()
	var o object
	if err := decoder.Decode(&o); err != nil {
		return nil, err
	}
	if o == nil {
		return nil, errors.New("it is not a JSON object")
	}
	return o, nil
}

// list takes a single value for a list of one, since sources mix the two up.
func list(v any) []any {
	if items, ok := v.([]any); ok || v == nil {
		return items
	}
	return []any{v}
}

func asObject(v any) object {
	o, _ := v.(object)
	return o
}

// str returns a string or a number as it was written, and nothing for any other value.
func str(v any) string {
	switch v := v.(type) {
	case string:
		return strings.TrimSpace(v)
	case json.Number:
		return v.String()
	}
	return ""
}

// has reports whether the object has any of the keys.
func has(o object, keys ...string) bool {
	return slices.ContainsFunc(keys, func(key string) bool { return o[key] != nil })
}

// only reports whether the object has nothing but the keys and what every element may have.
func only(o object, keys ...string) bool {
	for key := range o {
		if key != "id" && key != "extension" && !strings.HasPrefix(key, "_") && !slices.Contains(keys, key) {
			return false
		}
	}
	return true
}

func sortedKeys(o object) []string { return slices.Sorted(maps.Keys(o)) }

// walk visits each object below a value in a fixed order, with the key that holds it.
// It goes into an object only if visit returns true.
func walk(key string, v any, visit func(key string, o object) bool) {
	switch v := v.(type) {
	case []any:
		for _, item := range v {
			walk(key, item, visit)
		}
	case object:
		if visit(key, v) {
			for _, key := range sortedKeys(v) {
				walk(key, v[key], visit)
			}
		}
	}
}

// codes returns the codes of a plain code, a Coding or a CodeableConcept, or of a list of them.
func codes(v any) []string {
	var found []string
	for _, item := range list(v) {
		if o := asObject(item); o != nil {
			found = append(append(found, codes(o["coding"])...), codes(o["code"])...)
		} else if code := str(item); code != "" {
			found = append(found, code)
		}
	}
	return found
}

// set makes a set of the words in a text.
func set(words string) map[string]bool {
	found := map[string]bool{}
	for word := range strings.FieldsSeq(words) {
		found[word] = true
	}
	return found
}
