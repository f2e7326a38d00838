package turtle

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

const endOfFile rune = -1

type position struct{ line, column int }

func (p position) errorf(format string, args ...any) error {
	return &SyntaxError{Line: p.line, Column: p.column, Message: fmt.Sprintf(format, args...)}
}

// cursor walks valid UTF-8 and tracks its position. Copy it to backtrack.
type cursor struct {
	text   string
	offset int
	at     position
}

func newCursor(text string) cursor {
	return cursor{text: text, at: position{line: 1, column: 1}}
}

func (c *cursor) peek() rune {
	if c.offset == len(c.text) {
		return endOfFile
	}
	r, _ := utf8.DecodeRuneInString(c.text[c.offset:])
	return r
}

func (c *cursor) take() rune {
	r := c.peek()
	if r == endOfFile {
		return r
	}
	c.offset += utf8.RuneLen(r)
	if r == '\n' || r == '\r' && c.peek() != '\n' {
		c.at = position{line: c.at.line + 1, column: 1}
	} else {
		c.at.column++
	}
	return r
}

// accept takes prefix if it comes next.
func (c *cursor) accept(prefix string) bool {
	if !strings.HasPrefix(c.text[c.offset:], prefix) {
		return false
	}
	for range prefix {
		c.take()
	}
	return true
}

// acceptOneOf takes the next character if it is in set.
func (c *cursor) acceptOneOf(set string) bool {
	if !strings.ContainsRune(set, c.peek()) {
		return false
	}
	c.take()
	return true
}

// takeWhile takes a run of matching characters and reports whether there was one.
func (c *cursor) takeWhile(matches func(rune) bool) bool {
	start := c.offset
	for r := c.peek(); r != endOfFile && matches(r); r = c.peek() {
		c.take()
	}
	return c.offset > start
}

// since returns the text taken since the cursor was at start.
func (c *cursor) since(start cursor) string {
	return c.text[start.offset:c.offset]
}

// positionAfter returns the position of the character that would follow text.
func positionAfter(text string) position {
	c := newCursor(text)
	c.takeWhile(func(rune) bool { return true })
	return c.at
}
