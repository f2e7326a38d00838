// Package table reads CSV files and xlsx workbooks, however they were saved, as rows of text.
package table

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/wardmesh/wardmesh/internal/ingest"
)

// These bound the memory that one file can take, however well it is compressed.
const (
	maxBytes   = 64 << 20
	maxRows    = 100_000
	maxColumns = 500
	maxCells   = 4_000_000
)

var errTooLarge = fmt.Errorf("it holds more than %d MiB once unpacked: split it", maxBytes>>20)

// Table is a CSV file or one sheet of a workbook.
type Table struct {
	Place ingest.Place
	// Rows leaves out the empty ones.
	Rows []Row
}

// Row has tidy cells, and no empty ones at its end. A workbook's dates read as 2031-03-04 or
// 2031-03-04 14:00:00.
type Row struct {
	Line  int
	Cells []string
}

// Reader reads files and notes what is wrong with them.
type Reader struct {
	// Encoding names the code page of text that is not Unicode. It is Windows-1252 if empty.
	Encoding string
	// HeaderScore says how much a row looks like a header. The separator that scores best is taken.
	HeaderScore func(cells []string) int
	Problems    *ingest.Problems
	Warnings    *ingest.Warnings

	// cells counts those of the file in hand.
	cells int
}

// Read returns the tables of a file. The content decides what sort of file it is.
func (r *Reader) Read(file ingest.File) []Table {
	at := ingest.Place{File: file.Path}
	r.cells = 0
	tables, err := r.read(at)
	if err != nil {
		r.Problems.Add(at, "%v", err)
		return nil
	}
	return tables
}

func (r *Reader) read(at ingest.Place) ([]Table, error) {
	stored, err := os.Open(at.File)
	if err != nil {
		return nil, err
	}
	defer func() { _ = stored.Close() }()
	text, err := ingest.Decode(stored)
	if err != nil {
		return nil, fmt.Errorf("cannot be read: %w", err)
	}
	data, err := io.ReadAll(io.LimitReader(text, maxBytes+1))
	switch {
	case err != nil:
		return nil, fmt.Errorf("cannot be read: %w", err)
	case len(data) > maxBytes:
		return nil, errTooLarge
	case IsWorkbook(data):
		return r.readWorkbook(at, data)
	case bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")):
		return nil, errors.New("this is an old .xls workbook, or one with a password: save it as .xlsx without a password, or as CSV")
	case bytes.HasPrefix(bytes.TrimSpace(data), []byte("<")):
		return nil, errors.New("this is HTML or XML: open it in a spreadsheet program and save it as .xlsx or CSV")
	case bytes.HasPrefix(data, []byte("%PDF")):
		return nil, errors.New("this is a PDF: export the table as .xlsx or CSV")
	}
	return r.readCSV(at, data)
}

// add appends a row unless it is empty.
func (r *Reader) add(t *Table, line int, cells []string) error {
	cells = tidy(cells)
	switch r.cells += len(cells); {
	case len(cells) == 0:
		return nil
	case len(cells) > maxColumns:
		return fmt.Errorf("row %d has more than %d columns", line, maxColumns)
	case len(t.Rows) == maxRows || r.cells > maxCells:
		return fmt.Errorf("it has more than %d rows or %d cells: split it", maxRows, maxCells)
	}
	t.Rows = append(t.Rows, Row{line, slices.Clone(cells)})
	return nil
}

func tidy(cells []string) []string {
	width := 0
	for i, cell := range cells {
		if cell == "" {
			continue
		}
		if cells[i] = ingest.Tidy(cell); cells[i] != "" {
			width = i + 1
		}
	}
	return cells[:width]
}
