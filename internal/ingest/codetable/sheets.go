package codetable

import (
	"bytes"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/table"
)

const maxBytes = 16 << 20

var (
	// errorValue is what a spreadsheet shows for a formula that failed, such as #N/A or #REF!.
	errorValue = regexp.MustCompile(`^#(N/A|[A-Z/0]+[!?])$`)
	// commentOrCell also matches quoted cells, so that a line within one is not taken for a comment.
	commentOrCell = regexp.MustCompile(`(?:^|[\r\n])(#[^\r\n]*)|(?:^|[,;\t|\r\n]) *"(?:[^"]|"")*"`)
)

// readSheets returns the rows of a file, and what was wrong with the others.
func readSheets(name string, file io.Reader) ([]table.Table, *ingest.Problems) {
	problems, at := new(ingest.Problems), ingest.Place{File: name}
	var data []byte
	text, err := ingest.Decode(file)
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(text, maxBytes+1))
	}
	if err != nil {
		problems.Add(at, "cannot be read: %v", err)
		return nil, problems
	}
	if len(data) > maxBytes {
		problems.Add(at, "a table of codes holds at most %d MiB", maxBytes>>20)
		return nil, problems
	}
	if !table.IsWorkbook(data) {
		unquoteComments(data)
	}
	reader := table.Reader{HeaderScore: score, Problems: problems, Warnings: new(ingest.Warnings)}
	sheets := reader.ReadData(name, data)
	// Notes may be in any code page. A row is refused later if a cell that matters is unreadable.
	if slices.ContainsFunc(problems.List(), func(p ingest.Problem) bool { return p.Remedy.Option == "encoding" }) {
		*problems = ingest.Problems{}
		sheets = reader.ReadData(name, bytes.ToValidUTF8(data, []byte("\uFFFD")))
	}
	for _, warning := range reader.Warnings.List() {
		if warning.First.Sheet != "" {
			problems.Add(warning.First, "the sheet is hidden: show it if its rows count, and else delete it")
		}
	}
	return sheets, problems
}

// unquoteComments blanks the quotation marks in comments, which could otherwise open a cell.
func unquoteComments(data []byte) {
	for _, match := range commentOrCell.FindAllSubmatchIndex(data, -1) {
		if start, end := match[2], match[3]; start >= 0 {
			copy(data[start:end], bytes.ReplaceAll(data[start:end], []byte(`"`), []byte(" ")))
		}
	}
}

func isComment(cells []string) bool {
	return len(cells) > 0 && strings.HasPrefix(cells[0], "#") && !errorValue.MatchString(cells[0])
}

// score says how well a separator splits a row. A file needs no header, so other rows count too.
func score(cells []string) int {
	switch {
	case len(cells) < 2 || isComment(cells):
		return 0
	case asHeader(cells) != nil:
		return 3
	case strings.ContainsAny(cells[0], ",; "):
		return 1
	}
	return 2
}
