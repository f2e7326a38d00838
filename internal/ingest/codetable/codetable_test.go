package codetable_test

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"

	"github.com/wardmesh/wardmesh/internal/ingest/codetable"
)

func read(text string) (*codetable.Table[string], error) {
	return codetable.Format[string]{
		Columns: []string{"system", "code", "word", "note"},
		Meaning: func(row codetable.Row) (string, error) { return row["word"], nil },
	}.Read("ours.csv", strings.NewReader(text))
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// workbook holds the same cells as the text, and hides a second sheet if asked.
func workbook(t *testing.T, text string, hidden bool) string {
	book := excelize.NewFile()
	for i, line := range strings.Split(text, "\n") {
		if err := book.SetSheetRow("Sheet1", must(excelize.CoordinatesToCellName(1, i+1)), new(strings.Split(line, ","))); err != nil {
			t.Fatal(err)
		}
	}
	if hidden {
		must(book.NewSheet("More"))
		if err := book.SetSheetVisible("More", false); err != nil {
			t.Fatal(err)
		}
	}
	return must(book.WriteToBuffer()).String()
}

func TestATableReadsTheSameHoweverItWasSaved(t *testing.T) {
	const rows = "urn:s,0*,wide\nurn:s,00*,narrow\nurn:s,007,privé\n"
	const plain = "system,code,word\n" + rows
	for name, text := range map[string]string{
		"plain":                plain,
		"no header":            "# Ours; new\n" + strings.ReplaceAll(strings.ReplaceAll(rows, ",", ";"), "\n", ";a, b, c, d\n"),
		"titles":               "Our codes,,\nExported,today\n,,\n" + plain,
		"marks in a comment":   "# See, \"this\n" + plain + "# and \"that\"\n",
		"quoted comment":       "\"# The system, the code\",,\n" + plain,
		"note of two lines":    strings.Replace(plain, "wide", "wide,\"See\n#2\"", 1),
		"separator line":       "sep=;\r" + strings.NewReplacer(",", ";", "\n", "\r").Replace(plain),
		"UTF-16":               must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(strings.ReplaceAll(plain, ",", "\t"))),
		"Windows-1252":         strings.Replace(plain, "é", "\xe9", 1),
		"note in Windows-1251": strings.Replace(plain, "wide", "wide,\xef\xf0\xe8\xe2\xe5\xf2", 1),
		"text formula":         strings.Replace(plain, "007", `="007"`, 1),
		"workbook":             workbook(t, plain, false),
	} {
		table, err := read(text)
		if err != nil {
			t.Errorf("%s: %v", name, err)
			continue
		}
		for code, want := range map[string]string{"007": "privé", "0071": "narrow", "00": "narrow", "01": "wide", "7": ""} {
			if got, known := table.Lookup(codetable.SystemOf("urn:s"), code); got != want || known != (want != "") {
				t.Errorf("%s: %s gives %q, want %q", name, code, got, want)
			}
		}
	}
}

func TestDamageIsNamedByItsPlace(t *testing.T) {
	for text, want := range map[string]string{
		"# Ours\n\ns,1.23E+14,a":         "ours.csv:3: a spreadsheet has rounded the code to 1.23E+14",
		"s,1,a\n#N/A,2,b":                "ours.csv:2: a spreadsheet's error",
		"s,1,a\ns,2,\"b\ns,3,c":          "ours.csv:2: a quotation mark",
		"s,\xef\xf0\xe8\xe2\xe5\xf2,a":   "ours.csv:1: the row has letters that cannot be read",
		"system,code,ward\ns,1,a":        `ours.csv:1: the header has no column "word"`,
		"system,code,word,word\ns,1,a,b": `ours.csv:1: the header has the column "word" twice`,
		"http://s,1,a\nhttps://s/,1,b":   "ours.csv:2: an earlier row",
		workbook(t, "s,1,a", true):       "ours.csv[More]: the sheet is hidden",
	} {
		if _, err := read(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q in: %v", want, err)
		}
	}
}

func TestTheNamesOfOneSystem(t *testing.T) {
	seen := map[codetable.System]bool{}
	for _, names := range []string{
		"http://terminology.hl7.org/CodeSystem/v3-Confidentiality https://hl7.org/fhir/v3/Confidentiality/ urn:oid:2.16.840.1.113883.5.25 2.16.840.1.113883.5.25",
		"http://terminology.hl7.org/CodeSystem/v2-0360 http://hl7.org/fhir/v2/0360/2.7 http://terminology.hl7.org/CodeSystem/v2-0360|2.7",
		"http://snomed.info/sct http://snomed.info/sct/731000124108/version/20240301 HTTP://SNOMED.INFO/SCT",
		"http://snomed.info/sctx",
		"urn:oid:2.16.840.1.113883.5.251",
	} {
		first := codetable.SystemOf(strings.Fields(names)[0])
		if seen[first] {
			t.Errorf("%s is taken for another system", names)
		}
		seen[first] = true
		for name := range strings.FieldsSeq(names) {
			if got := codetable.SystemOf(name); got != first {
				t.Errorf("%s is %s, want %s", name, got, first)
			}
		}
	}
}
