package turtle

import (
	"bytes"
	"strings"
	"unicode/utf8"
)

// reference is an IRI reference split as in RFC 3986. Each part keeps its
// delimiter, which tells an empty part ("?") from an absent one ("").
//
// net/url does not serve here: it re-encodes characters and drops an empty
// fragment, and RDF compares IRIs character by character.
type reference struct {
	scheme, authority, path, query, fragment string
}

func splitReference(text string) reference {
	var ref reference
	text, ref.fragment = cutBefore(text, '#')
	text, ref.query = cutBefore(text, '?')
	if colon := strings.IndexByte(text, ':'); colon > 0 && isScheme(text[:colon]) {
		ref.scheme, text = text[:colon+1], text[colon+1:]
	}
	if rest, ok := strings.CutPrefix(text, "//"); ok {
		ref.authority, text = cutBefore(rest, '/')
		ref.authority = "//" + ref.authority
	}
	ref.path = text
	return ref
}

func cutBefore(text string, delimiter byte) (before, rest string) {
	if i := strings.IndexByte(text, delimiter); i >= 0 {
		return text[:i], text[i:]
	}
	return text, ""
}

func isScheme(text string) bool {
	return isLetter(rune(text[0])) && !strings.ContainsFunc(text, func(r rune) bool {
		return !isLetterOrDigit(r) && !strings.ContainsRune("+-.", r)
	})
}

func isAbsoluteIRI(text string) bool {
	return utf8.ValidString(text) && !strings.ContainsFunc(text, isForbiddenInIRI) && splitReference(text).scheme != ""
}

// resolve follows RFC 3986, section 5.2.2. It fails only when text is relative
// and base is empty.
func (base reference) resolve(text string) (string, bool) {
	target := splitReference(text)
	switch {
	case target.scheme != "":
		target.path = removeDotSegments(target.path)
	case base.scheme == "":
		return "", false
	case target.authority != "":
		target.scheme = base.scheme
		target.path = removeDotSegments(target.path)
	case target.path == "":
		target.scheme, target.authority, target.path = base.scheme, base.authority, base.path
		if target.query == "" {
			target.query = base.query
		}
	default:
		target.scheme, target.authority = base.scheme, base.authority
		target.path = removeDotSegments(base.merge(target.path))
	}
	return target.scheme + target.authority + target.path + target.query + target.fragment, true
}

// merge follows RFC 3986, section 5.2.3.
func (base reference) merge(path string) string {
	switch {
	case strings.HasPrefix(path, "/"):
		return path
	case base.authority != "" && base.path == "":
		return "/" + path
	default:
		return base.path[:strings.LastIndexByte(base.path, '/')+1] + path
	}
}

// removeDotSegments follows RFC 3986, section 5.2.4.
func removeDotSegments(input string) string {
	output := make([]byte, 0, len(input))
	for input != "" {
		// A segment here includes its leading slash, if it has one.
		_, rest := cutBefore(strings.TrimPrefix(input, "/"), '/')
		segment := input[:len(input)-len(rest)]
		switch segment {
		case ".", "..":
			rest = strings.TrimPrefix(rest, "/")
		case "/.", "/..":
			if segment == "/.." {
				output = output[:max(0, bytes.LastIndexByte(output, '/'))]
			}
			if rest == "" {
				rest = "/"
			}
		default:
			output = append(output, segment...)
		}
		input = rest
	}
	return string(output)
}
