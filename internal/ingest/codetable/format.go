package codetable

import (
	"errors"
	"fmt"
	"io"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/table"
)

// Format describes one sort of table.
type Format[M comparable] struct {
	// Columns are those of a file without a header. Every row needs the first three, which are
	// "system", "code" and the one that gives the meaning. Only the system may be empty.
	Columns []string
	// Meaning reads a row, or says what is wrong with it.
	Meaning func(Row) (M, error)
	// Spell, if set, gives one spelling to the codes that count as the same.
	Spell func(system System, code string) string
	// RefusesBlank makes an error of a file without even a header, which a failed export leaves.
	RefusesBlank bool
}

// Row has a row's cells by the name of their column, in lower case.
type Row map[string]string

const neededColumns = 3

// ReadFile returns a nil table for an empty path.
func (f Format[M]) ReadFile(path string) (*Table[M], error) {
	if path == "" {
		return nil, nil
	}
	file, err := os.Open(path) //nolint:gosec // The operator names the file.
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return f.Read(path, file)
}

// Read takes CSV or a workbook. Its error names every bad row by its line.
func (f Format[M]) Read(name string, file io.Reader) (*Table[M], error) {
	sheets, problems := readSheets(name, file)
	t := &Table[M]{bySystem: map[System]*codes[M]{}, spell: f.Spell}
	if t.spell == nil {
		t.spell = func(_ System, code string) string { return code }
	}
	for _, sheet := range sheets {
		f.addSheet(t, sheet, problems)
	}
	hasRows := slices.ContainsFunc(sheets, func(sheet table.Table) bool { return len(sheet.Rows) > 0 })
	if f.RefusesBlank && !hasRows && problems.Count() == 0 {
		problems.Add(ingest.Place{File: name}, "the file is empty: for a table without rows, give only its header")
	}
	if problems.Sort(); problems.Err() != nil {
		return nil, problems
	}
	return t, nil
}

func (f Format[M]) addSheet(t *Table[M], sheet table.Table, problems *ingest.Problems) {
	columns, at := f.Columns, sheet.Place
	firstHeader := slices.IndexFunc(sheet.Rows, func(row table.Row) bool { return asHeader(row.Cells) != nil })
	for i, row := range sheet.Rows {
		at.Line = row.Line
		isTitle := i < firstHeader && len(row.Cells) < neededColumns
		if isTitle || isComment(row.Cells) {
			continue
		}
		if header := asHeader(row.Cells); header != nil {
			columns = header
			if err := f.checkHeader(header); err != nil {
				problems.Add(at, "%v", err)
				return
			}
		} else if err := f.addRow(t, byColumn(columns, row.Cells)); err != nil {
			problems.Add(at, "%v", err)
		}
	}
}

// asHeader returns the names in a header row, or nil for any other row.
func asHeader(cells []string) (names []string) {
	for _, cell := range cells {
		names = append(names, strings.ToLower(cell))
	}
	if isComment(cells) || !slices.Contains(names, "system") || !slices.Contains(names, "code") {
		return nil
	}
	return names
}

func (f Format[M]) checkHeader(header []string) error {
	for i, column := range f.Columns {
		first := slices.Index(header, column)
		if first < 0 && i < neededColumns {
			return fmt.Errorf("the header has no column %q", column)
		}
		if column != "note" && slices.Contains(header[first+1:], column) {
			return fmt.Errorf("the header has the column %q twice", column)
		}
	}
	return nil
}

// byColumn names a cell without a heading by its position.
func byColumn(columns, cells []string) Row {
	row := Row{}
	for _, column := range columns {
		row[column] = ""
	}
	for i, cell := range cells {
		if i < len(columns) && columns[i] != "" {
			row[columns[i]] = cell
		} else {
			row[strconv.Itoa(i+1)] = cell
		}
	}
	return row
}

// roundedNumber is what a spreadsheet makes of a long code, such as 1.23E+14.
var roundedNumber = regexp.MustCompile(`^\d([.,]\d+)?[eE]\+\d+$`)

func (f Format[M]) addRow(t *Table[M], row Row) error {
	system, code, third := row["system"], row["code"], f.Columns[neededColumns-1]
	switch all := system + code + row[third]; {
	case all == "":
		return nil
	case code == "" || row[third] == "":
		return fmt.Errorf("a row needs a system, a code and a %s", third)
	case strings.ContainsRune(all, utf8.RuneError):
		return errors.New("the row has letters that cannot be read: save the file as CSV UTF-8")
	case errorValue.MatchString(system) || errorValue.MatchString(code):
		return fmt.Errorf("a spreadsheet's error stands in place of the system or the code: %s, %s", system, code)
	case roundedNumber.MatchString(code):
		return fmt.Errorf("a spreadsheet has rounded the code to %s: format the column as text and enter the code again", code)
	}
	meaning, err := f.Meaning(row)
	if err == nil && !t.add(SystemOf(system), code, meaning) {
		return fmt.Errorf("an earlier row gives the code %q another meaning", code)
	}
	return err
}
