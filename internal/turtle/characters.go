package turtle

import (
	"fmt"
	"strings"
	"unicode"
)

// nameStartRanges is the grammar's PN_CHARS_BASE beyond ASCII.
var nameStartRanges = [][2]rune{
	{0xC0, 0xD6}, {0xD8, 0xF6}, {0xF8, 0x2FF}, {0x370, 0x37D},
	{0x37F, 0x1FFF}, {0x200C, 0x200D}, {0x2070, 0x218F}, {0x2C00, 0x2FEF},
	{0x3001, 0xD7FF}, {0xF900, 0xFDCF}, {0xFDF0, 0xFFFD}, {0x10000, 0xEFFFF},
}

func isLetter(r rune) bool        { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }
func isDigit(r rune) bool         { return '0' <= r && r <= '9' }
func isLetterOrDigit(r rune) bool { return isLetter(r) || isDigit(r) }
func isLineEnd(r rune) bool       { return r == '\n' || r == '\r' }
func isSpace(r rune) bool         { return r == ' ' || r == '\t' || isLineEnd(r) }

func isForbiddenInIRI(r rune) bool {
	return r <= ' ' || strings.ContainsRune("<>\"{}|^`\\", r)
}

// isPrefixStart is PN_CHARS_BASE.
func isPrefixStart(r rune) bool {
	if r <= unicode.MaxASCII {
		return isLetter(r)
	}
	for _, span := range nameStartRanges {
		if span[0] <= r && r <= span[1] {
			return true
		}
	}
	return false
}

// isLabelStart is PN_CHARS_U or a digit.
func isLabelStart(r rune) bool {
	return isPrefixStart(r) || r == '_' || isDigit(r)
}

// isNamePart is PN_CHARS.
func isNamePart(r rune) bool {
	return isLabelStart(r) || r == '-' || r == 0xB7 ||
		0x300 <= r && r <= 0x36F || r == 0x203F || r == 0x2040
}

// describeCharacter names r for an error message, even if it is invisible.
func describeCharacter(r rune) string {
	switch {
	case r == endOfFile:
		return "the end of the file"
	case isLineEnd(r):
		return "the end of the line"
	case r == ' ':
		return "a space"
	case unicode.IsPrint(r):
		return fmt.Sprintf("%q", string(r))
	default:
		return fmt.Sprintf("%U", r)
	}
}

// excerpt quotes the start of text, so that a message stays one short line.
func excerpt(text string) string {
	const maxCharacters = 40
	if runes := []rune(text); len(runes) > maxCharacters {
		text = string(runes[:maxCharacters]) + "..."
	}
	return fmt.Sprintf("%q", text)
}
