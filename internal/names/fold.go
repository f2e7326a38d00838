// Package names compares the names of people and of units. It is pure.
package names

import (
	"strings"
	"unicode"

	"golang.org/x/text/cases"
	"golang.org/x/text/unicode/norm"
)

// These letters carry a stroke rather than an accent, so Unicode does not take them apart.
var plainLetters = strings.NewReplacer("ø", "o", "ł", "l", "đ", "d", "ħ", "h", "ı", "i", "æ", "ae", "œ", "oe", "’", "'")

// Fold removes case and every mark, as suits a search.
func Fold(text string) string {
	return foldWithout(text, func(r rune) bool { return unicode.Is(unicode.Mn, r) })
}

// foldAccents removes case, accents and invisible characters. It keeps the marks that are part of
// the spelling, such as the vowels of Thai and Devanagari, since those tell two names apart.
func foldAccents(text string) string {
	return foldWithout(text, func(r rune) bool {
		const firstIndic = '\u0900' // The marks before it are accents, and the optional points of Hebrew and Arabic.
		return r < firstIndic && unicode.Is(unicode.Mn, r) || unicode.In(r, unicode.Cf, unicode.Variation_Selector)
	})
}

func foldWithout(text string, dropped func(rune) bool) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII }) {
		return strings.ToLower(text)
	}
	return plainLetters.Replace(strings.Map(func(r rune) rune {
		if dropped(r) {
			return -1
		}
		return r
	}, cases.Fold().String(norm.NFKD.String(text))))
}

func inWord(r rune) bool { return unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) }
