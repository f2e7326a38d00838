package web

import (
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/importer"
	"github.com/wardmesh/wardmesh/internal/ingest/sheetgraph"
)

type importPlace struct {
	File  string `json:"file,omitempty"`
	Sheet string `json:"sheet,omitempty"`
	Row   int    `json:"row,omitempty"`
}

// importLine is a change, a warning or a problem.
type importLine struct {
	importPlace
	Message string            `json:"message"`
	Effect  sheetgraph.Effect `json:"effect,omitempty"`
	Returns bool              `json:"returns,omitempty"`
	Count   int               `json:"count,omitempty"`
	Example string            `json:"example,omitempty"`
	Option  string            `json:"option,omitempty"`
}

type importTally struct {
	Label     string `json:"label"`
	Added     int    `json:"added"`
	Updated   int    `json:"updated"`
	Unchanged int    `json:"unchanged"`
}

type importReport struct {
	Summary      []string      `json:"summary"`
	Tallies      []importTally `json:"tallies"`
	Changes      []importLine  `json:"changes"`
	Warnings     []importLine  `json:"warnings"`
	Confirmation string        `json:"confirmation,omitempty"`
}

func (u *upload) place(at ingest.Place) importPlace {
	return importPlace{u.tidy(at.File), at.Sheet, at.Line}
}

func (u *upload) describe(report importer.Report) importReport {
	described := importReport{Summary: []string{}, Tallies: []importTally{}, Changes: []importLine{}, Warnings: []importLine{}, Confirmation: report.Confirmation}
	for _, sentence := range append(report.Summary, report.Notes...) {
		described.Summary = append(described.Summary, u.tidy(sentence))
	}
	for _, t := range report.Tallies {
		described.Tallies = append(described.Tallies, importTally{t.Label, t.Added, t.Updated, t.Unchanged})
	}
	for _, change := range report.Changes {
		described.Changes = append(described.Changes, importLine{importPlace: u.place(change.At), Message: change.Text, Effect: change.Effect, Returns: change.Returns})
	}
	for _, warning := range report.Warnings {
		described.Warnings = append(described.Warnings, importLine{
			importPlace: u.place(warning.First), Message: u.tidy(warning.Message), Count: warning.Count, Example: u.tidy(warning.Example),
		})
	}
	return described
}
