package ingest

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

const maxTextLength = 200

// Tidy makes text from outside fit to be a name: one line of modest length, with nothing in it
// that steers a terminal or reorders the text around it.
func Tidy(text string) string {
	visible := strings.Map(func(r rune) rune {
		switch {
		case unicode.IsControl(r):
			return ' '
		case unicode.Is(unicode.Bidi_Control, r) || r == '\uFEFF' || r == '\u200B':
			return -1
		}
		return r
	}, text)
	tidy := norm.NFC.String(strings.Join(strings.Fields(visible), " "))
	if runes := []rune(tidy); len(runes) > maxTextLength {
		return string(runes[:maxTextLength-1]) + "…"
	}
	return tidy
}
