package table

import (
	"bytes"

	"github.com/wardmesh/wardmesh/internal/ingest"
)

// IsWorkbook reports whether data starts as an xlsx workbook does.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// ReadData is Read for a workbook or CSV text that is in memory and has been through ingest.Decode.
func (r *Reader) ReadData(name string, data []byte) []Table {
	read, at := r.readCSV, ingest.Place{File: name}
	if IsWorkbook(data) {
		read = r.readWorkbook
	}
	r.cells = 0
	tables, err := read(at, data)
	if err != nil {
		r.Problems.Add(at, "%v", err)
	}
	return tables
}
