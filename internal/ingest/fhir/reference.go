package fhir

import (
	"net/url"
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

const (
	capitals = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	letters  = capitals + "abcdefghijklmnopqrstuvwxyz"
)

// isID allows for real servers, which exceed FHIR's 64 characters and use underscores.
func isID(text string) bool {
	return text != "" && len(text) <= 255 && strings.Trim(text, letters+"0123456789._-") == ""
}

func isType(text string) bool {
	return len(text) >= 2 && len(text) <= 64 && strings.Contains(capitals, text[:1]) && strings.Trim(text, letters) == ""
}

// parseAddress reads a literal or conditional reference, a fullUrl or the URL of a request.
func parseAddress(address string) Reference {
	address = strings.TrimSpace(address)
	if lower := strings.ToLower(address); strings.HasPrefix(lower, "urn:") {
		return Reference{URN: lower}
	}
	if path, query, isSearch := strings.Cut(address, "?"); isSearch {
		if _, resourceType, ok := splitBase(path); ok {
			return Reference{Type: resourceType, Identifier: searchedIdentifier(query), Searched: true}
		}
		return Reference{}
	}
	path, id := cutLast(address)
	if current, step := cutLast(path); step == "_history" {
		path, id = cutLast(current)
	}
	if server, resourceType, ok := splitBase(path); ok && isID(id) {
		return Reference{Server: server, Type: resourceType, ID: id}
	}
	return Reference{}
}

// cutLast splits a path at its last slash. Without one, all of it is the last part.
func cutLast(path string) (before, last string) {
	i := strings.LastIndex(path, "/")
	return path[:max(i, 0)], path[i+1:]
}

// splitBase reads a path that ends in a resource type, and may start with the address of a server.
func splitBase(path string) (server, resourceType string, ok bool) {
	base, resourceType := cutLast(path)
	scheme, server, _ := strings.Cut(strings.ToLower(base), "://")
	return server, resourceType, isType(resourceType) && (base == "" || server != "" && (scheme == "http" || scheme == "https"))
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
	if id := urn[strings.LastIndex(urn, ":")+1:]; isID(id) {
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
