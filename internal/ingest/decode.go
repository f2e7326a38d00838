package ingest

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// ByteOrderMark is the mark as it reads in UTF-8.
const ByteOrderMark = "\uFEFF"

// Decode returns the text of a file as UTF-8 without a byte-order mark. It knows gzip, UTF-16 and
// UTF-32 by their first bytes. Anything else passes unchanged, so broken UTF-8 stays detectable.
func Decode(file io.Reader) (*bufio.Reader, error) {
	text := bufio.NewReader(file)
	if startsWith(text, "\x1f\x8b") {
		unpacked, err := gzip.NewReader(text)
		if err != nil {
			return nil, err
		}
		text = bufio.NewReader(unpacked)
	}
	if wide := wideEncoding(text); wide != nil {
		text = bufio.NewReader(wide.NewDecoder().Reader(text))
	}
	for startsWith(text, ByteOrderMark) {
		if _, err := text.Discard(len(ByteOrderMark)); err != nil {
			return nil, err
		}
	}
	return text, nil
}

func startsWith(text *bufio.Reader, prefix string) bool {
	start, _ := text.Peek(len(prefix))
	return bytes.HasPrefix(start, []byte(prefix))
}

// wideEncoding relies, where there is no mark, on the first character being ASCII.
func wideEncoding(text *bufio.Reader) encoding.Encoding {
	start, _ := text.Peek(2)
	switch {
	case len(start) < 2:
		return nil
	case startsWith(text, "\xff\xfe\x00\x00") || startsWith(text, "\x00\x00\xfe\xff"):
		return utf32.UTF32(utf32.BigEndian, utf32.UseBOM)
	case startsWith(text, "\xff\xfe") || start[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case startsWith(text, "\xfe\xff") || start[0] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}
