package fhir

import (
	"bufio"
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"unicode/utf8"

	"github.com/wardmesh/wardmesh/internal/ingest"
)

// Extensions are those of the files that are worth reading from a folder.
func Extensions() []string { return []string{".json", ".ndjson", ".jsonl"} }

// Read returns the newest copy of each resource in the files, in the order of their keys. It copies
// the bytes that it reads to progress. If anything is malformed, the error lists all of it.
func Read(ctx context.Context, files []ingest.File, progress io.Writer, warnings *ingest.Warnings) ([]*Resource, error) {
	r := reader{warnings: warnings, copies: map[string][]*Resource{}}
	for _, file := range files {
		r.file, r.sawFHIR, r.strays = file.Path, false, nil
		err := r.readFile(ctx, file, progress)
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if err != nil {
			r.problems.Add(r.at(0), "cannot be read: %v", err)
		}
		r.reportStrays()
	}
	r.reportMissingPages()
	resources := r.newest()
	return resources, r.problems.Err()
}

type reader struct {
	warnings *ingest.Warnings
	problems ingest.Problems
	copies   map[string][]*Resource
	// kept has every copy, in the order of reading.
	kept []*Resource
	// pages has the addresses that Bundles give for themselves, and nextPages those that they point on to.
	pages     []string
	nextPages []page

	// The rest is about the file in hand. Strays are the lines of JSON values that are not FHIR.
	file    string
	sawFHIR bool
	strays  []int
	// bundles counts those around the resource in hand.
	bundles int
}

func (r *reader) at(line int) ingest.Place { return ingest.Place{File: r.file, Line: line} }

// reportStrays tells a file that is not FHIR from a FHIR file with damaged resources in it.
func (r *reader) reportStrays() {
	if !r.sawFHIR {
		r.warnings.Add("Skipped a file that holds no FHIR resource", r.at(0), "")
		return
	}
	for _, line := range r.strays {
		r.problems.Add(r.at(line), "this is not a resource: it has no resourceType")
	}
}

func (r *reader) readFile(ctx context.Context, file ingest.File, progress io.Writer) error {
	stored, err := os.Open(file.Path)
	if err != nil {
		return err
	}
	defer func() { _ = stored.Close() }()
	text, err := ingest.Decode(io.TeeReader(stored, progress))
	if err != nil {
		return err
	}
	return r.readLines(ctx, text, file.Extension() == ".ndjson" || file.Extension() == ".jsonl")
}

// readLines goes line by line if the first line shows NDJSON, so that memory holds one line and a
// broken one hides no others. Otherwise it takes the text whole.
func (r *reader) readLines(ctx context.Context, text *bufio.Reader, namedNDJSON bool) error {
	for line, byLine := 1, false; ctx.Err() == nil; line++ {
		data, err := text.ReadBytes('\n')
		last := errors.Is(err, io.EOF)
		if err != nil && !last {
			return err
		}
		if content := bytes.Trim(data, filler); len(content) > 0 {
			byLine = byLine || json.Valid(content) || namedNDJSON && bytes.HasPrefix(content, []byte(`{"`))
			if !byLine {
				whole := bytes.NewBuffer(data)
				if _, err := whole.ReadFrom(text); err != nil {
					return err
				}
				r.readText(value{whole.Bytes(), line})
				return nil
			}
			r.readText(value{data, line})
		}
		if last {
			return nil
		}
	}
	return ctx.Err()
}

// filler is what editors and joined files leave between JSON values.
const filler = " \t\r\n\x00\x1a\x1e" + ingest.ByteOrderMark

// readText reads any number of JSON values, up to the first that is broken.
func (r *reader) readText(text value) {
	if !utf8.Valid(text.data) {
		r.problems.Add(r.at(text.lineAt(brokenUTF8At(text.data))), "this is not UTF-8, which FHIR requires: convert the file, or unpack it if it is an archive")
		return
	}
	for {
		rest := bytes.TrimLeft(text.data, filler)
		if len(rest) == 0 {
			return
		}
		text = value{rest, text.lineAt(len(text.data) - len(rest))}
		length, err := firstValue(rest)
		if err != nil {
			r.reportSyntax(text, err)
			return
		}
		r.readValue(value{rest[:length], text.line})
		text = value{rest[length:], text.lineAt(length)}
	}
}

func brokenUTF8At(data []byte) (offset int) {
	for {
		char, size := utf8.DecodeRune(data[offset:])
		if char == utf8.RuneError && size <= 1 {
			return offset
		}
		offset += size
	}
}

// firstValue returns the length of the JSON value at the start of the data.
func firstValue(data []byte) (int, error) {
	if whole := bytes.TrimRight(data, filler); json.Valid(whole) {
		return len(whole), nil // The usual case needs no copy.
	}
	var raw json.RawMessage
	err := json.NewDecoder(bytes.NewReader(data)).Decode(&raw)
	return len(raw), err
}

func (r *reader) reportSyntax(text value, err error) {
	syntax, isSyntax := errors.AsType[*json.SyntaxError](err)
	switch {
	case bytes.HasPrefix(text.data, []byte("<")):
		r.problems.Add(r.at(text.line), "this is XML or HTML: export the data as FHIR JSON")
	case isSyntax:
		r.problems.Add(r.at(text.lineAt(int(syntax.Offset)-1)), "this is not valid JSON: %v", err)
	default:
		r.problems.Add(r.at(text.lineAt(len(bytes.TrimRight(text.data, filler)))), "the JSON ends too early")
	}
}

// readValue takes a resource, or an array of them.
func (r *reader) readValue(v value) {
	for _, item := range v.items() {
		fields := item.members()
		if fields["resourceType"].isAbsent() {
			r.strays = append(r.strays, item.line)
			continue
		}
		r.sawFHIR = true
		r.readResource(item, fields, Reference{}, false)
	}
}
