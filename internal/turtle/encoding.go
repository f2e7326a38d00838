package turtle

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// decode returns source as valid UTF-8 without a byte order mark.
func decode(source []byte) (string, error) {
	if rest, ok := bytes.CutPrefix(source, []byte{0xFF, 0xFE}); ok {
		return decodeUTF16(rest, binary.LittleEndian)
	}
	if rest, ok := bytes.CutPrefix(source, []byte{0xFE, 0xFF}); ok {
		return decodeUTF16(rest, binary.BigEndian)
	}
	text := strings.TrimPrefix(string(source), "\uFEFF")
	for i, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[i:], string(utf8.RuneError)) {
			return "", positionAfter(text[:i]).errorf(
				"byte 0x%02X is not valid UTF-8; the file may be in another encoding, such as Windows-1252: save it as UTF-8", text[i])
		}
	}
	return text, nil
}

// decodeUTF16 reports damage, where the standard decoders would silently
// substitute U+FFFD and so change the data.
func decodeUTF16(source []byte, order binary.ByteOrder) (string, error) {
	var text strings.Builder
	for len(source) >= 2 {
		r := rune(order.Uint16(source))
		source = source[2:]
		if utf16.IsSurrogate(r) {
			pair := utf8.RuneError
			if len(source) >= 2 {
				pair = utf16.DecodeRune(r, rune(order.Uint16(source)))
			}
			if pair == utf8.RuneError {
				return "", positionAfter(text.String()).errorf("invalid UTF-16: surrogate 0x%04X is not part of a pair", r)
			}
			r, source = pair, source[2:]
		}
		text.WriteRune(r)
	}
	if len(source) > 0 {
		return "", positionAfter(text.String()).errorf("invalid UTF-16: the file ends in the middle of a character")
	}
	return text.String(), nil
}
