package audit

import (
	"cmp"
	"encoding/csv"
	"io"
	"iter"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Format is a way to export entries.
type Format struct {
	MediaType, Extension string
	Write                func(io.Writer, iter.Seq2[*view.AuditEntry, error]) error
}

// Formats holds the formats by name.
var Formats = map[string]Format{
	"csv":  {"text/csv; charset=utf-8", "csv", writeCSV},
	"fhir": {"application/fhir+ndjson", "ndjson", writeFHIR},
}

// A spreadsheet set to another separator starts cells after semicolons and tabs too.
var formulaStart = regexp.MustCompile(`(^|[;,\t\r\n])([\s\pZ\pC"]*[=+\-@＝＋－＠])`)

func defused(cell string) string { return formulaStart.ReplaceAllString(cell, "$1'$2") }

// Programs read the columns by place, so new ones go at the end.
const columns = "number,time,act,refused,actor_id,actor,role,institution,subject_id,action,patient_id,patient,record_ids,detail,summary,subject,records,changes"

// lines puts each text on one line of a cell, so that the lines of two cells belong together.
func lines(texts []string) string {
	for i, text := range texts {
		texts[i] = strings.Join(strings.Fields(text), " ")
	}
	return strings.Join(texts, "\n")
}

func writeCSV(w io.Writer, entries iter.Seq2[*view.AuditEntry, error]) error {
	// The byte-order mark is how Excel knows UTF-8.
	if _, err := io.WriteString(w, "\ufeff"+columns+"\r\n"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	for e, err := range entries {
		if err != nil {
			return err
		}
		var role, institution string
		if e.Position != nil {
			role, institution = e.Position.Role.Name, e.Position.Institution.Name
		}
		records := make([]string, len(e.Records))
		for i, record := range e.Records {
			records[i] = record.ID
		}
		actor, subject, patient := orBlank(e.Actor), orBlank(e.Subject), orBlank(e.Patient)
		if e.Operator {
			actor.Name = "Operator"
		} else if e.Service != "" {
			actor.ID, actor.Name = graph.ServicePrefix+e.Service, e.Service
		}
		row := []string{
			strconv.FormatUint(e.Number, 10), e.At.UTC().Format(time.RFC3339Nano), e.Act, strconv.FormatBool(e.Refused),
			actor.ID, actor.Name, role, institution, subject.ID, e.Action, patient.ID, patient.Name, strings.Join(records, "\n"), e.Detail, e.Summary(),
			subject.Name, lines(e.Titles()), lines(e.Changes()),
		}
		for i, cell := range row {
			row[i] = defused(cell)
		}
		if err := out.Write(row); err != nil {
			return err
		}
	}
	out.Flush()
	return out.Error()
}

func orBlank(n *view.Node) view.Node { return *cmp.Or(n, &view.Node{}) }
