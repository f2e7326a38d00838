package names

import (
	"strings"
	"unicode"
)

// UnitKey is equal for the names of a ward, team or institution that differ only in case, accents,
// width, spacing or punctuation. What can tell two units apart stays: a break between two digits, as
// in "Ward 1.1", a sign, as in "A+" and "A-", and any other symbol.
func UnitKey(name string) string {
	var key strings.Builder
	runes := []rune(strings.ReplaceAll(foldAccents(strings.ReplaceAll(name, "´", "'")), "&", " and "))
	last, broken := ' ', false
	for i, r := range runes {
		switch isDash := unicode.Is(unicode.Dash, r); {
		case isDash && i > 0 && inWord(runes[i-1]) && isSign(runes[:i], runes[i+1:]):
			r = '-'
		case isDash || r == '`' || unicode.In(r, unicode.Punct, unicode.White_Space, unicode.Cc) && r != '*':
			broken = true
			if !isDash || i+1 == len(runes) || !unicode.IsDigit(runes[i+1]) || i == 0 || !unicode.IsSpace(runes[i-1]) {
				continue
			}
			r = '-' // It is the minus of "Level -1".
		}
		if broken && unicode.IsDigit(last) && unicode.IsDigit(r) {
			key.WriteByte('.')
		}
		key.WriteRune(r)
		last, broken = r, false
	}
	if key.Len() == 0 {
		return strings.TrimSpace(name)
	}
	return key.String()
}

// isSign holds for a dash that follows a short word and joins it to nothing, as in "AB-".
func isSign(before, after []rune) bool {
	const longest = 3
	length := 0
	for length < len(before) && inWord(before[len(before)-1-length]) {
		length++
	}
	return length <= longest && (len(after) == 0 || !inWord(after[0]))
}
