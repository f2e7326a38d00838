package content

import (
	"bytes"
	"cmp"
	"encoding/base64"
	"mime"
	"strings"
	"unicode/utf8"

	"golang.org/x/net/html/charset"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

var (
	plainMedia = set("text/plain text/markdown text/csv text/tab-separated-values")
	htmlMedia  = set("text/html application/xhtml+xml")
)

// attachment adds text to the page as a section, and any other file as an attachment.
// It returns words only for a file that the page cannot give.
func (s source) attachment(label string, o object) string {
	title, url := str(o["title"]), str(o["url"])
	switch {
	case has(o, "data") && o["data"] != "":
		return s.addFile(title, label, str(o["contentType"]), o["data"])
	case s.isLocal(url):
		return s.once(s.placeOf(url), func() string {
			_, binary := s.local(url)
			return s.addFile(title, label, cmp.Or(str(binary["contentType"]), str(o["contentType"])), binary["data"])
		})
	case url != "":
		return join(": ", title, keptElsewhere)
	}
	return join(": ", title, noContent)
}

func (s *sheet) addFile(title, label, contentType string, encoded any) string {
	text, _ := encoded.(string)
	// Sources wrap the lines, leave the padding off, or use the alphabet for URLs.
	text = strings.NewReplacer(" ", "", "\t", "", "\n", "", "\r", "", "-", "+", "_", "/").Replace(text)
	data, err := base64.RawStdEncoding.DecodeString(strings.TrimRight(text, "="))
	if err != nil || len(data) == 0 {
		return join(": ", title, unreadable)
	}
	media, _, _ := strings.Cut(contentType, ";")
	media = strings.ToLower(strings.TrimSpace(media))
	isPDF := bytes.HasPrefix(data, []byte("%PDF-"))
	if !isPDF && (plainMedia[media] || htmlMedia[media] || media == "" && utf8.Valid(data)) {
		_, parameters, _ := mime.ParseMediaType(contentType)
		name := parameters["charset"]
		if name == "" && htmlMedia[media] && !utf8.Valid(data) {
			_, name, _ = charset.DetermineEncoding(data, media)
		}
		if text, ok := decodeText(data, name); ok {
			if htmlMedia[media] {
				text = htmlText(text)
			}
			s.add(Section{Heading: cmp.Or(title, label), Text: cmp.Or(clean(text), "The document has no text.")})
			return ""
		}
	}
	s.Attachments = append(s.Attachments, Attachment{cmp.Or(title, label), cmp.Or(media, "application/octet-stream"), data})
	return when(plainMedia[media] || htmlMedia[media], join(": ", title, "cannot be read as text, and is attached as a file"))
}

// decodeText fails for a character set that we do not know, and for data that is not text.
func decodeText(data []byte, name string) (string, bool) {
	var from encoding.Encoding = charmap.Windows1252
	if name != "" {
		var err error
		if from, err = htmlindex.Get(name); err != nil || from == encoding.Replacement {
			return "", false
		}
	} else if utf8.Valid(data) {
		from = unicode.UTF8
	}
	text, _, err := transform.Bytes(unicode.BOMOverride(from.NewDecoder()), data)
	return string(text), err == nil && !bytes.Contains(bytes.TrimRight(text, "\x00"), []byte{0})
}
