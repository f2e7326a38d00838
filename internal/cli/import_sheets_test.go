package cli_test

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/wardmesh/wardmesh/internal/cli"
)

const cleanRoster = `id,name,institution,ward,role,from,until
1,Zoë Müller,Fable,East,Nurse,2020-03-04,2097-12-31
2,René Model,Fable,West,Social worker,2020-01-15,
`

// importing writes a file, imports it, and returns the output if that matches a pattern.
func importing(t *testing.T, name, content, flags string, exit int, pattern string) string {
	t.Helper()
	if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	var out strings.Builder
	got := cli.Run(t.Context(), strings.Fields("import --data site "+flags+" "+name), &out, &out)
	if got != exit || !regexp.MustCompile("(?s)"+pattern).MatchString(out.String()) {
		t.Fatalf("import %s %s: exit %d\n%s", flags, name, got, &out)
	}
	return out.String()
}

func TestASheetReadsAlikeHoweverItWasSaved(t *testing.T) {
	t.Chdir(t.TempDir())
	encoded := func(e encoding.Encoding, text string) string {
		text, err := e.NewEncoder().String(text)
		if err != nil {
			t.Fatal(err)
		}
		return text
	}
	book := excelize.NewFile()
	lines := strings.Split(cleanRoster, "\n")
	for name, rows := range map[string][]string{"Sheet1": {"Read me"}, "East": lines[:2], "West": {"Staff", "", lines[0], lines[2]}} {
		_, err := book.NewSheet(name)
		for i := 0; i < len(rows) && err == nil; i++ {
			err = book.SetSheetRow(name, "B"+string(rune('1'+i)), new(strings.Split(rows[i], ",")))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	workbook, err := book.WriteToBuffer()
	if err != nil {
		t.Fatal(err)
	}
	importing(t, "clean.csv", cleanRoster, "--time-zone Europe/Berlin", 0, `Nodes +5 +0 +0\nLinks +4 +0 +0\n$`)
	for name, content := range map[string]string{
		"book.xlsx":     workbook.String(),
		"bom.CSV":       "\uFEFF" + strings.ReplaceAll(cleanRoster, "\n", "\r\n"),
		"unicode.txt":   encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), strings.ReplaceAll(cleanRoster, ",", "\t")),
		"windows.csv":   encoded(charmap.Windows1252, "sep=;\n"+strings.ReplaceAll(cleanRoster, ",", ";")),
		"title.csv":     "Staff, by ward, in March\n\n" + strings.ReplaceAll(cleanRoster, "\n", "\n,,,\n") + cleanRoster,
		"day-first.csv": strings.NewReplacer("2020-03-04", "04/03/2020", "2097-12-31", "31/12/2097").Replace(cleanRoster),
		"synonyms.csv": "Job Title;Surname;First name;Employee #;HOSPITAL;Unit;Start date (any);End_Date;Phone\n" +
			"NURSE;Müller;Zoë;1.0;fable; east ;4 Mar 2020;Dec 31, 2097;1\nSocialWorker;Model;René;2;Fable;West;15.01.2020;n/a;2",
	} {
		importing(t, name, content, "--complete", 0, `Nodes +0 +0 +5\nLinks +0 +0 +2\n`)
	}
	importing(t, "mac.csv", encoded(charmap.Macintosh, cleanRoster), "--encoding macintosh", 0, `Nodes +0 +0 +5\nLinks +0 +0 +2\n$`)
}

func TestSheetsOnTheCommandLine(t *testing.T) {
	t.Chdir(t.TempDir())
	const ambiguous = "id,name,institution,role,from\n3,Ada Parable,Fable,Clerk,03/04/2020\n"
	importing(t, "a.csv", ambiguous, "", 1, `a.csv:2: the date "03/04/2020" under "from" is ambiguous.*--date-order dmy`)
	importing(t, "a.csv", ambiguous, "--date-order dmy --dry-run", 0, `from 3 Apr 2020.*dry run`)
	importing(t, "a.csv", ambiguous, "--date-order mdy", 0, `Nodes +2 `)

	preview := importing(t, "b.csv", cleanRoster, "--complete", 1, `Not in the complete roster:\n- Ada Parable no longer works as clerk at Fable.*nothing was imported`)
	confirm := regexp.MustCompile(`--confirm \w+`).FindString(preview)
	importing(t, "b.csv", cleanRoster, "--complete --dry-run", 0, confirm)
	importing(t, "b.csv", cleanRoster+"4,Bo Late,Fable,East,Nurse", "--complete "+confirm, 1, `changed since that preview`)
	importing(t, "b.csv", cleanRoster, "--complete "+confirm, 0, `Nodes +4 +0 +1\nLinks +4 +1 +0.*Ada Parable`)
	importing(t, "b.csv", cleanRoster, "--complete", 0, `Links +0 +0 +2`)

	// A leaver who has a row needs no confirmation, and is named all the same.
	importing(t, "d.csv", "id,name,institution,role,status\n4,Bo Late,Fable,,left\n2,René Model,Fable,,left", "", 0, `Ends:\n- René Model no longer works.*id is unknown`)
	importing(t, "b.csv", cleanRoster, "", 0, `Gives access again:\n- René Model`)

	importing(t, "c.json", `{"resourceType":"Patient","id":"1"}`, "a.csv", 1, `one format at a time`)
	importing(t, "c.json", `{"resourceType":"Patient","id":"1"}`, ".", 0, `1 patient.*Skipped a file beside the FHIR`)
}

func TestAnImportCountsTheConsentsThatAwaitReview(t *testing.T) {
	t.Chdir(t.TempDir())
	importing(t, "c.ndjson", `{"resourceType":"Patient","id":"1"}
{"resourceType":"Consent","id":"1","status":"active","patient":{"reference":"Patient/1"}}`, "--institution A", 0, `Reviews +1 .*to review: 1 Consent`)
}
