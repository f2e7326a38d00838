package sheetgraph

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/table"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// sheet is a table whose header was recognised.
type sheet struct {
	header
	place ingest.Place
	rows  []row
	// orders holds the date orders that its dates leave no doubt of.
	orders map[string]bool
}

type row struct {
	*sheet
	at     ingest.Place
	values []string
	// addsNothing is set for a row that is there to end something. What it names must exist already.
	addsNothing bool
}

func (r row) get(c column) string {
	if i, found := r.columns[c]; found && i < len(r.values) {
		return r.values[i]
	}
	return ""
}

// blanks are what people and databases write for "nothing".
var blanks = []string{"-", "--", "–", "—", "n/a", "null", "none", `\n`}

// optional is get for a column that may be left empty.
func (r row) optional(c column) string {
	if text := r.get(c); !slices.Contains(blanks, strings.ToLower(text)) {
		return text
	}
	return ""
}

var pointZero = regexp.MustCompile(`^(\d+)\.0$`)

// id drops the ".0" that a program adds when it takes an id for a number.
func (r row) id(c column) string { return pointZero.ReplaceAllString(r.optional(c), "$1") }

func (r row) name() string {
	return cmp.Or(r.get(nameColumn), strings.TrimSpace(r.get(firstNameColumn)+" "+r.get(lastNameColumn)))
}

type sheetReader struct {
	matrix   *kind
	problems *ingest.Problems
	warnings *ingest.Warnings
}

func readSheets(o *ontology.Ontology, files []ingest.File, encoding string, problems *ingest.Problems, warnings *ingest.Warnings) (sheets []*sheet) {
	r := sheetReader{matrixOf(o), problems, warnings}
	tables := table.Reader{Encoding: encoding, Problems: problems, Warnings: warnings, HeaderScore: func(cells []string) int {
		return len(recognise(r.matrix, cells).columns)
	}}
	for _, file := range files {
		before := len(sheets) + problems.Count()
		for _, t := range tables.Read(file) {
			if s := r.read(t); s != nil {
				sheets = append(sheets, s)
			}
		}
		if len(sheets)+problems.Count() == before {
			problems.Add(ingest.Place{File: file.Path}, "found no header of a roster (id, name, institution, ward, role), "+
				"of admissions (patient id, name, ward, admitted, discharged) or of a role matrix (role and a column for each segment)")
		}
	}
	return sheets
}

func (r sheetReader) read(t table.Table) *sheet {
	// A row with fewer known headings than this is no attempt at a header.
	const nearMiss = 3
	var nearest header
	at := t.Place
	for i, candidate := range t.Rows[:min(len(t.Rows), table.HeaderDepth)] {
		h := recognise(r.matrix, candidate.Cells)
		if len(h.missing()) == 0 {
			at.Line = candidate.Line
			return r.newSheet(h, at, t.Rows[i+1:])
		} else if len(h.columns) > len(nearest.columns) {
			nearest, at.Line = h, candidate.Line
		}
	}
	if len(nearest.columns) >= nearMiss {
		r.problems.Add(at, "this looks like the header of %s, but it has no column for %s", nearest.kind.noun, words.List(nearest.missing()))
	} else if len(t.Rows) > 0 {
		r.warnings.Add("Skipped a sheet that has no header of a roster, admissions or a role matrix", t.Place, "")
	}
	return nil
}

func (r sheetReader) newSheet(h header, at ingest.Place, rows []table.Row) *sheet {
	s := &sheet{header: h, place: ingest.Place{File: at.File, Sheet: at.Sheet}, orders: map[string]bool{}}
	r.checkHeadings(h, at)
	for _, cells := range rows {
		at.Line = cells.Line
		if slices.EqualFunc(cells.Cells, h.cells, strings.EqualFold) || !r.sound(h, at, cells.Cells) {
			continue
		}
		next := row{sheet: s, at: at, values: cells.Cells}
		s.rows = append(s.rows, next)
		for _, c := range []column{fromColumn, untilColumn, bornColumn} {
			s.orders[evidentOrder(next.get(c))] = true
		}
	}
	return s
}

func (r sheetReader) checkHeadings(h header, at ingest.Place) {
	var unread []string
	for i, cell := range h.cells {
		switch first := slices.Index(h.keys, h.keys[i]); {
		case cell == "" || h.reads(i):
		case h.reads(first):
			r.problems.Add(at, "two columns are headed %q: remove or rename one", cell)
		case h.kind == r.matrix:
			// A misspelt segment would keep rights that the sheet means to take away.
			r.problems.Add(at, "the column %q is no segment of a chart: correct it, or head it \"comment\"", cell)
		default:
			unread = append(unread, cell)
		}
	}
	if len(unread) > 0 {
		r.warnings.Add("Did not read the columns "+ingest.Tidy(strings.Join(unread, ", ")), at, "")
	}
}

var formulaError = regexp.MustCompile(`^#(N/A|[A-Z/0]+[!?]|###+)$`)

func (r sheetReader) sound(h header, at ingest.Place, cells []string) bool {
	if len(cells) > len(h.cells) {
		r.problems.Add(at, "the row has %d cells and the header %d: a cell with the separator in it needs quotation marks, and every column a heading", len(cells), len(h.cells))
		return false
	}
	if len(cells) == 1 && h.kind != r.matrix {
		r.problems.Add(at, "the row holds only %q: remove subheadings, totals and footnotes", cells[0])
		return false
	}
	for i, cell := range cells {
		switch {
		case cell == table.Uncalculated && h.reads(i):
			r.problems.Add(at, "the formula under %q was saved without its result: open the workbook and save it again", h.cells[i])
		case formulaError.MatchString(cell) && h.reads(i):
			r.problems.Add(at, "the cell under %q holds the spreadsheet error %s", h.cells[i], cell)
		default:
			continue
		}
		return false
	}
	return true
}
