// Package codetable reads and searches the tables that give a meaning to the codes of other systems.
package codetable

import "strings"

// Table gives codes a meaning of type M. A nil table knows no code.
type Table[M comparable] struct {
	bySystem map[System]*codes[M]
	spell    func(System, string) string
}

// codes are the rows of one system.
type codes[M comparable] struct {
	// prefixes has the codes that end in "*", without it.
	whole, prefixes map[string]M
	longestPrefix   int
}

// Lookup prefers a row for the very code, and then the longest prefix.
func (t *Table[M]) Lookup(system System, code string) (meaning M, known bool) {
	if t == nil {
		return meaning, false
	}
	rows := t.bySystem[system]
	if rows == nil {
		return meaning, false
	}
	code = t.spell(system, code)
	meaning, known = rows.whole[code]
	for length := min(len(code), rows.longestPrefix); !known && length >= 0; length-- {
		meaning, known = rows.prefixes[code[:length]]
	}
	return meaning, known
}

// Empty reports whether the table has no rows.
func (t *Table[M]) Empty() bool { return t == nil || len(t.bySystem) == 0 }

// add reports false if the code has another meaning already.
func (t *Table[M]) add(system System, code string, meaning M) bool {
	rows := t.bySystem[system]
	if rows == nil {
		rows = &codes[M]{whole: map[string]M{}, prefixes: map[string]M{}}
		t.bySystem[system] = rows
	}
	into := rows.whole
	code, isPrefix := strings.CutSuffix(t.spell(system, code), "*")
	if isPrefix {
		into, rows.longestPrefix = rows.prefixes, max(rows.longestPrefix, len(code))
	}
	if earlier, repeated := into[code]; repeated {
		return earlier == meaning
	}
	into[code] = meaning
	return true
}
