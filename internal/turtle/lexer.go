package turtle

import "strings"

type tokenKind int

const (
	tokenInvalid      tokenKind = iota // err says why
	tokenEnd                           // the end of the file
	tokenSymbol                        // punctuation, or a character with no meaning
	tokenWord                          // a, true, false, PREFIX, BASE, or a mistake
	tokenAtWord                        // @prefix, @base or a language tag
	tokenIRI                           // value is the unresolved reference
	tokenPrefixedName                  // value is the local name
	tokenBlankLabel                    // _:label
	tokenString                        // value is the content
	tokenNumber                        // value is the datatype IRI
)

type token struct {
	kind  tokenKind
	at    position
	text  string // as written
	value string // with escapes decoded
	err   error
}

func (t token) describe() string {
	switch t.kind {
	case tokenEnd:
		return describeCharacter(endOfFile)
	case tokenString:
		return "the string " + excerpt(t.value)
	default:
		return excerpt(t.text)
	}
}

type lexer struct{ cursor }

// next returns the next token. A fault travels inside the token, so that
// looking ahead never reports it before an earlier one.
func (l *lexer) next() token {
	l.skipSpaceAndComments()
	start := l.cursor
	kind, value, err := l.scan()
	if err != nil {
		kind = tokenInvalid
	}
	return token{kind: kind, at: start.at, text: l.since(start), value: value, err: err}
}

func (l *lexer) skipSpaceAndComments() {
	l.takeWhile(isSpace)
	for l.accept("#") {
		l.takeWhile(func(r rune) bool { return !isLineEnd(r) })
		l.takeWhile(isSpace)
	}
}

func (l *lexer) scan() (kind tokenKind, value string, err error) {
	switch r := l.peek(); {
	case r == endOfFile:
		return tokenEnd, "", nil
	case r == 0:
		return tokenInvalid, "", l.at.errorf("found a NUL character; the file may be UTF-16 without a byte order mark: save it as UTF-8")
	case r == '<':
		value, err = l.iri()
		return tokenIRI, value, err
	case r == '"' || r == '\'':
		value, err = l.quotedString()
		return tokenString, value, err
	case r == ':' || isPrefixStart(r):
		l.skipName()
		if !l.accept(":") {
			return tokenWord, "", nil
		}
		value, err = l.localName()
		return tokenPrefixedName, value, err
	case l.accept("_:"):
		return tokenBlankLabel, "", l.blankLabel()
	case l.accept("@"):
		return tokenAtWord, "", l.atWord()
	case l.accept("^^"):
		return tokenSymbol, "", nil
	}
	if datatype, ok := l.number(); ok {
		return tokenNumber, datatype, nil
	}
	l.take()
	return tokenSymbol, "", nil
}

func (l *lexer) expected(what string) error {
	return l.at.errorf("expected %s, found %s", what, describeCharacter(l.peek()))
}

// skipName leaves trailing full stops behind: they end the statement.
func (l *lexer) skipName() {
	end := l.cursor
	for l.takeWhile(isNamePart) {
		end = l.cursor
		l.takeWhile(func(r rune) bool { return r == '.' })
	}
	l.cursor = end
}

func (l *lexer) blankLabel() error {
	if !isLabelStart(l.peek()) {
		return l.expected(`a blank node label after "_:"`)
	}
	l.skipName()
	return nil
}

func (l *lexer) atWord() error {
	if !l.takeWhile(isLetter) {
		return l.expected(`a language tag, "prefix" or "base" after "@"`)
	}
	for l.accept("-") {
		if !l.takeWhile(isLetterOrDigit) {
			return l.expected(`a letter or digit after "-" in a language tag`)
		}
	}
	return nil
}

func (l *lexer) localName() (string, error) {
	if r := l.peek(); !isLabelStart(r) && !strings.ContainsRune(`:%\`, r) {
		return "", nil
	}
	start, end := l.cursor, l.cursor
	for {
		at := l.at
		switch r := l.take(); {
		case r == '.':
			continue // part of the name only if more follows
		case r == '%':
			if _, ok := l.hexadecimal(2); !ok {
				return "", at.errorf(`expected two hexadecimal digits after "%%" in a name`)
			}
		case r == '\\':
			if !l.acceptOneOf("_~.-!$&'()*+,;=/?#@%") {
				return "", at.errorf("a backslash in a name cannot be followed by %s", describeCharacter(l.peek()))
			}
		case r != ':' && !isNamePart(r):
			l.cursor = end
			return strings.ReplaceAll(l.since(start), `\`, ""), nil
		}
		end = l.cursor
	}
}

// number takes the longest numeric literal that comes next, if any.
func (l *lexer) number() (datatype string, ok bool) {
	start := l.cursor
	l.acceptOneOf("+-")
	hasWhole := l.takeWhile(isDigit)
	afterWhole := l.cursor
	hasFraction := l.accept(".") && l.takeWhile(isDigit)
	switch {
	case !hasWhole && !hasFraction:
		l.cursor = start
		return "", false
	case l.exponent():
		return xsdDouble, true
	case hasFraction:
		return xsdDecimal, true
	default:
		l.cursor = afterWhole // in "1." the full stop ends the statement
		return xsdInteger, true
	}
}

func (l *lexer) exponent() bool {
	start := l.cursor
	if l.acceptOneOf("eE") {
		l.acceptOneOf("+-")
		if l.takeWhile(isDigit) {
			return true
		}
	}
	l.cursor = start
	return false
}
