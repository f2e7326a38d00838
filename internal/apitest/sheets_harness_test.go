package apitest

import (
	"io"
	"mime/multipart"
	"strings"
)

// upload posts a form of names and values. A name with a dot in it is a file's.
func (c *client) upload(step string, form ...string) answer {
	c.Helper()
	return c.uploadWith(nil, step, form...)
}

func (c *client) uploadWith(headers []string, step string, form ...string) answer {
	c.Helper()
	var body strings.Builder
	parts := multipart.NewWriter(&body)
	for i := 0; i < len(form); i += 2 {
		part, err := io.Writer(nil), error(nil)
		switch name := form[i]; {
		case name == "roles":
			part, err = parts.CreateFormFile(name, "codes.csv")
		case strings.Contains(name, "."):
			part, err = parts.CreateFormFile("file", name)
		default:
			part, err = parts.CreateFormField(name)
		}
		c.ok(err)
		_, err = io.WriteString(part, form[i+1])
		c.ok(err)
	}
	c.ok(parts.Close())
	return c.call("POST", "/import/"+step, body.String(), append(headers, "Authorization", "Bearer "+c.token, "Content-Type", parts.FormDataContentType())...)
}

func (a answer) fails(code string, mentions ...string) answer {
	a.t.Helper()
	if got := a.get("error.code"); got != code {
		a.t.Fatalf("got code %q, want %q: %s", got, code, a.body)
	}
	return a.mentions(mentions...)
}

// imports previews a form and applies it, and checks that the two agree and that a repeat would change nothing.
func (c *client) imports(form ...string) answer {
	c.Helper()
	preview := c.upload("preview", form...).fails("")
	applied := c.upload("apply", append(form, "confirm", preview.get("confirmation"))...).fails("")
	for _, path := range []string{"changes.message", "changes.effect", "changes.returns", "warnings.message"} {
		applied.is(path, preview.get(path))
	}
	revision := c.revision()
	again := c.upload("preview", form...).fails("").is("changes.message", "")
	c.upload("apply", append(form, "confirm", again.get("confirmation"))...).fails("")
	if c.revision() != revision {
		c.Error("a repeat of the import was committed")
	}
	return applied
}

func (s *server) revision() uint64 {
	s.Helper()
	state, err := s.site.Current(s.Context())
	s.ok(err)
	return state.Revision()
}

// address returns a stored contact address as JSON, or "".
func (s *server) address(person string) string {
	s.Helper()
	document, err := s.site.Store.Document(s.Context(), "contacts", person)
	if s.ok(err); document == nil {
		return ""
	}
	return string(document.Body)
}
