package fhir

import (
	"net/url"
	"regexp"
	"strings"
	"unicode"
)

// Reference points at a resource in any of the ways that FHIR allows. Every field may be empty.
type Reference struct {
	Type, ID string
	// Server is the base of an absolute reference, in lower case and without its scheme.
	Server string
	URN    string
	// Identifier is "system|value". One without a system identifies nothing and is left out.
	Identifier string
	Display    string
	// Searched marks a conditional reference, which a server would have resolved to a resource of its own.
	Searched bool
	// Astray marks a reference that has the id of an entry of its Bundle, whose fullUrl says that it is not meant.
	Astray bool
	// Casual marks a subject that stands in a field for any kind of party, and so need not be a patient.
	Casual bool
}

// Real servers exceed FHIR's 64 characters and use underscores.
const (
	idPattern   = `[A-Za-z0-9._-]{1,255}`
	typePattern = `[A-Z][A-Za-z]{1,63}`
	basePattern = `(?:(?i:https?)://([^?]+)/|/)?`
)

var (
	validID     = regexp.MustCompile(`^` + idPattern + `$`)
	validType   = regexp.MustCompile(`^` + typePattern + `$`)
	versioned   = regexp.MustCompile(`/_history/[^/]*$`)
	literal     = regexp.MustCompile(`^` + basePattern + `(` + typePattern + `)/(` + idPattern + `)$`)
	conditional = regexp.MustCompile(`^` + basePattern + `(` + typePattern + `)\?(.*)$`)
)

// parseAddress reads a literal or conditional reference, a fullUrl or the URL of a request.
func parseAddress(address string) Reference {
	address = strings.TrimSpace(address)
	if lower := strings.ToLower(address); strings.HasPrefix(lower, "urn:") {
		return Reference{URN: lower}
	}
	if m := conditional.FindStringSubmatch(address); m != nil {
		return Reference{Type: m[2], Identifier: searchedIdentifier(m[3]), Searched: true}
	}
	if m := literal.FindStringSubmatch(versioned.ReplaceAllString(address, "")); m != nil {
		return Reference{Server: strings.ToLower(m[1]), Type: m[2], ID: m[3]}
	}
	return Reference{}
}

// searchedIdentifier understands a search for one identifier alone: a further condition might
// rule the match out.
func searchedIdentifier(query string) string {
	system, value, _ := strings.Cut(searchedToken(query, "identifier"), "|")
	return identifierJSON{system, value}.qualified()
}

// searchedToken returns what a query looks for, if it has that one parameter, and else "".
func searchedToken(query, parameter string) string {
	token, found := strings.CutPrefix(query, parameter+"=")
	if !found || strings.Contains(token, "&") {
		return ""
	}
	if unescaped, err := url.PathUnescape(token); err == nil {
		return unescaped
	}
	return token
}

// IDOfURN returns the id that a resource known by a URN most likely has, or "".
func IDOfURN(urn string) string {
	if id := urn[strings.LastIndex(urn, ":")+1:]; validID.MatchString(id) {
		return id
	}
	return ""
}

// HasSystem reports whether one of a resource's Identifiers says who issued it.
func HasSystem(identifier string) bool { return strings.Index(identifier, "|") > 0 }

func (r Reference) String() string {
	switch {
	case r.Server != "":
		return r.Server + "/" + r.Type + "/" + r.ID
	case r.ID != "":
		return r.Type + "/" + r.ID
	case r.URN != "":
		return r.URN
	case r.Identifier != "":
		return r.Type + "?identifier=" + r.Identifier
	}
	return r.Display
}

type identifierJSON struct{ System, Value string }

const maxIdentifierLength = 512

// String returns "" for an identifier that cannot be kept exactly, since a mended one might match
// someone else's.
func (i identifierJSON) String() string {
	system, value := strings.TrimSpace(i.System), strings.TrimSpace(i.Value)
	text := value
	if system != "" || strings.Contains(value, "|") {
		text = system + "|" + value
	}
	if value == "" || len(text) > maxIdentifierLength || strings.ContainsFunc(text, unicode.IsControl) {
		return ""
	}
	return text
}

func (i identifierJSON) qualified() string {
	if text := i.String(); HasSystem(text) {
		return text
	}
	return ""
}
