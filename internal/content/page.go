package content

import (
	"strings"
	"unicode"
)

// Text returns the page as plain text.
func (p *Page) Text() string {
	blocks := []string{strings.Join(p.Notices, "\n")}
	for _, section := range p.Sections {
		lines := []string{section.Heading}
		for _, row := range section.Rows {
			// Further lines are indented, so that none can pass for a row of its own.
			lines = append(lines, strings.ReplaceAll(row.text(), "\n", "\n  "))
		}
		blocks = append(blocks, join("\n", append(lines, section.Text)...))
	}
	var files []string
	for _, file := range p.Attachments {
		files = append(files, "Attachment: "+join(" ", file.Title, brackets(file.MediaType)))
	}
	return join("\n\n", append(blocks, join("\n", files...))...)
}

func (r Row) text() string {
	return join(" ", join(": ", r.Label, r.Value), brackets(join("; ", r.Flag, prefix("reference range ", r.Range))))
}

// cleaned returns the page without empty sections, and without characters that could hide or reorder text.
func (p *Page) cleaned() *Page {
	out := &Page{}
	for _, notice := range p.Notices {
		out.Notices = append(out.Notices, line(notice))
	}
	for _, s := range p.Sections {
		section := Section{Heading: line(s.Heading), Text: clean(s.Text)}
		for _, r := range s.Rows {
			section.Rows = append(section.Rows, Row{line(r.Label), clean(r.Value), line(r.Range), line(r.Flag), r.Abnormal})
		}
		if len(section.Rows) > 0 || section.Text != "" {
			out.Sections = append(out.Sections, section)
		}
	}
	for _, file := range p.Attachments {
		out.Attachments = append(out.Attachments, Attachment{line(file.Title), line(file.MediaType), file.Data})
	}
	return out
}

// clean keeps tabs and line breaks, and removes all other control characters and blank lines at the start.
func clean(text string) string {
	text = strings.Map(func(c rune) rune {
		switch {
		case strings.ContainsRune("\n\r\v\f\u0085\u2028\u2029", c):
			return '\n'
		case c != '\t' && (unicode.IsControl(c) || unicode.Is(unicode.Bidi_Control, c) || c == '\ufeff'):
			return -1
		}
		return c
	}, strings.ReplaceAll(text, "\r\n", "\n"))
	return strings.TrimLeft(strings.TrimRightFunc(text, unicode.IsSpace), "\n")
}

// line cleans text and puts it on one line.
func line(text string) string { return strings.Join(strings.Fields(clean(text)), " ") }

// join joins the parts that are not empty.
func join(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}

// prefix puts words before a text, unless that is empty.
func prefix(words, text string) string { return around(words, text, "") }

func brackets(text string) string { return around("(", text, ")") }

func around(before, text, after string) string {
	if text == "" {
		return ""
	}
	return before + text + after
}

// when returns the text if the condition holds, and otherwise nothing.
func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}
