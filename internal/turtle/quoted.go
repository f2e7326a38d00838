package turtle

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

var stringEscapes = map[rune]rune{
	't': '\t', 'b': '\b', 'n': '\n', 'r': '\r', 'f': '\f', '"': '"', '\'': '\'', '\\': '\\',
}

// iri takes a reference in angle brackets.
func (l *lexer) iri() (string, error) {
	opened := l.at
	l.take()
	var value strings.Builder
	for !l.accept(">") {
		at, r := l.at, l.peek()
		if r == endOfFile || isLineEnd(r) {
			return "", opened.errorf(`unterminated IRI: no closing ">" before %s`, describeCharacter(r))
		}
		if l.take() == '\\' {
			var err error
			if r, err = l.unicodeEscape(at, "an IRI"); err != nil {
				return "", err
			}
		}
		if isForbiddenInIRI(r) {
			return "", at.errorf(`an IRI cannot contain %s; write it as %%%02X, or close the IRI with ">"`, describeCharacter(r), r)
		}
		value.WriteRune(r)
	}
	return value.String(), nil
}

// quotedString takes a string in any of the four kinds of quotes.
func (l *lexer) quotedString() (string, error) {
	start := l.cursor
	quote := string(l.take())
	multiline := l.accept(quote + quote)
	delimiter := l.since(start)

	var value strings.Builder
	for !l.accept(delimiter) {
		at := l.at
		r := l.take()
		if r == endOfFile || isLineEnd(r) && !multiline {
			return "", start.at.errorf("unterminated string: no closing %s before %s", delimiter, describeCharacter(r))
		}
		if r == '\\' {
			var err error
			if r, err = l.stringEscape(at); err != nil {
				return "", err
			}
		}
		value.WriteRune(r)
	}
	return value.String(), nil
}

func (l *lexer) stringEscape(backslash position) (rune, error) {
	if r, ok := stringEscapes[l.peek()]; ok {
		l.take()
		return r, nil
	}
	return l.unicodeEscape(backslash, "a string")
}

// unicodeEscape takes what follows the backslash of \uXXXX or \UXXXXXXXX.
func (l *lexer) unicodeEscape(backslash position, within string) (rune, error) {
	start := l.cursor
	var digits int
	switch {
	case l.accept("u"):
		digits = 4
	case l.accept("U"):
		digits = 8
	default:
		return 0, backslash.errorf("a backslash in %s cannot be followed by %s", within, describeCharacter(l.peek()))
	}
	code, ok := l.hexadecimal(digits)
	if !ok {
		return 0, backslash.errorf(`expected %d hexadecimal digits after \%s`, digits, l.since(start))
	}
	if code > utf8.MaxRune || !utf8.ValidRune(rune(code)) {
		return 0, backslash.errorf(`\%s is not a Unicode character`, l.since(start))
	}
	return rune(code), nil
}

// hexadecimal takes exactly that many digits, or nothing.
func (l *lexer) hexadecimal(digits int) (uint64, bool) {
	rest := l.text[l.offset:]
	if len(rest) < digits {
		return 0, false
	}
	code, err := strconv.ParseUint(rest[:digits], 16, 32)
	return code, err == nil && l.accept(rest[:digits])
}
