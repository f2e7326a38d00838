package measure

import (
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"time"
)

// Table is printed as Markdown. Its first row is its head.
type Table struct {
	Title string
	Rows  [][]string
}

// NewTable starts one.
func NewTable(title string, head ...string) *Table { return &Table{title, [][]string{head}} }

// Add appends a row.
func (t *Table) Add(cells ...string) { t.Rows = append(t.Rows, cells) }

// Print writes the table under its title.
func (t *Table) Print(to io.Writer) {
	line := func(cells []string) string { return "| " + strings.Join(cells, " | ") + " |\n" }
	text := "\n### " + t.Title + "\n\n" + line(t.Rows[0]) + "|" + strings.Repeat(" --- |", len(t.Rows[0])) + "\n"
	for _, row := range t.Rows[1:] {
		text += line(row)
	}
	_, _ = io.WriteString(to, text)
}

// Number keeps three significant digits. Zero, which is something not measured, is left empty.
func Number(value float64) string {
	if value == 0 {
		return ""
	}
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(value, 'g', 3, 64), 64)
	if rounded < 1000 {
		return strconv.FormatFloat(rounded, 'f', max(0, 2-max(-1, int(math.Floor(math.Log10(rounded))))), 64)
	}
	digits := fmt.Sprintf("%.0f", rounded)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Span is Number with a fitting unit of time.
func Span(d time.Duration) string {
	switch {
	case d == 0:
		return ""
	case d < time.Millisecond:
		return Number(d.Seconds()*1e6) + " µs"
	case d < time.Second:
		return Number(d.Seconds()*1e3) + " ms"
	}
	return Number(d.Seconds()) + " s"
}

// Size is Number in mebibytes.
func Size(bytes int64) string {
	if bytes <= 0 {
		return ""
	}
	return Number(float64(bytes)/(1<<20)) + " MiB"
}
