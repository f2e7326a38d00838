package fhir

import (
	"bytes"
	"encoding/json"
	"iter"
)

// value is a piece of well-formed JSON and the line on which it starts.
type value struct {
	data []byte
	line int
}

func (v value) isObject() bool { return bytes.HasPrefix(v.data, []byte("{")) }

func (v value) isArray() bool { return bytes.HasPrefix(v.data, []byte("[")) }

func (v value) isAbsent() bool { return len(v.data) == 0 || string(v.data) == "null" }

// lineAt returns the line of a byte of the value.
func (v value) lineAt(offset int) int {
	return v.line + bytes.Count(v.data[:min(offset, len(v.data))], []byte("\n"))
}

// children yields the members of an object, or the elements of an array with empty names.
func (v value) children() iter.Seq2[string, value] {
	return func(yield func(string, value) bool) {
		decoder := json.NewDecoder(bytes.NewReader(v.data))
		if _, err := decoder.Token(); err != nil {
			return
		}
		var raw json.RawMessage
		for rest := v; decoder.More(); {
			var name json.Token
			if v.isObject() {
				name, _ = decoder.Token() // Decode fails too if this does.
			}
			if decoder.Decode(&raw) != nil {
				return
			}
			start := int(decoder.InputOffset()) - len(raw)
			rest = value{v.data[start:], rest.lineAt(start - (len(v.data) - len(rest.data)))}
			key, _ := name.(string)
			if !yield(key, value{rest.data[:len(raw)], rest.line}) {
				return
			}
		}
	}
}

// members returns nothing for a value that is no object.
func (v value) members() map[string]value {
	members := map[string]value{}
	if v.isObject() {
		for name, member := range v.children() {
			members[name] = member
		}
	}
	return members
}

// items takes a lone value for a list of one, since a field of one name repeats in some resource
// types and not in others.
func (v value) items() (items []value) {
	switch {
	case v.isArray():
		for _, item := range v.children() {
			if !item.isAbsent() {
				items = append(items, item)
			}
		}
	case !v.isAbsent():
		items = append(items, v)
	}
	return items
}

// loosely decodes what it can of a field that decides nobody's access.
func loosely[T any](v value) (decoded T) {
	_ = json.Unmarshal(v.data, &decoded)
	return decoded
}
