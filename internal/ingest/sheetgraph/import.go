// Package sheetgraph turns staff rosters, admissions and role matrices into one change.
//
// A row is matched with what is stored by what it says, so it also finds a link that was drawn by
// hand or imported from FHIR, and a repeat changes nothing.
package sheetgraph

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/rolecodes"
	"github.com/wardmesh/wardmesh/internal/ingest/table"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

// Options are the choices of whoever imports.
type Options struct {
	// Institution is the id or name of the one to use where a row names none.
	Institution string
	// Source is put before the ids of the people whom the operator adds.
	Source string
	// DateOrder is "dmy", "mdy" or "ymd". If it is empty, each sheet must show its own.
	DateOrder string
	// Encoding is the code page of text that is not Unicode.
	Encoding string
	// TimeZone is given to the institutions that are created.
	TimeZone string
	// Complete ends the memberships that the rosters leave out, in the institutions that they name.
	Complete bool
	// Roles gives roles to job titles, under the system "roster".
	Roles  *rolecodes.Table
	DryRun bool
	// Approve is given the changes just before they are vetted, and may refuse them. It may run more than once.
	Approve func(Report) error
}

// Validate says what is wrong with the options, so that it can be said before any file is read.
func (o Options) Validate() error {
	if !slices.Contains([]string{"", dayFirst, monthFirst, yearFirst}, o.DateOrder) {
		return fmt.Errorf("the date order is dmy, mdy or ymd, not %q", o.DateOrder)
	}
	if _, err := time.LoadLocation(o.TimeZone); err != nil || o.TimeZone == "Local" {
		return fmt.Errorf("unknown time zone %q: give an IANA name such as Europe/Berlin", o.TimeZone)
	}
	return table.ValidEncoding(o.Encoding)
}

// Effect is the sort of a change.
type Effect string

// The effects.
const (
	Adds    Effect = "add"
	Updates Effect = "update"
	// Ends is for a post, a stay or care that ends sooner than it would have, and for rights that a role loses.
	Ends Effect = "end"
)

// Change is one thing that an import does.
type Change struct {
	Effect Effect
	Text   string
	// Returns marks a change that gives back access which had ended, or takes its end away.
	Returns bool
	// Unlisted marks a membership that ends only because a complete roster leaves it out.
	Unlisted bool
	// At is the row that asks for it, if one does.
	At ingest.Place
	// Stored holds the ids of the stored facts that it concerns, which tell namesakes apart.
	Stored []string
}

// Report is what an import is about to do.
type Report struct {
	// Read has a sentence for each sheet.
	Read                              []string
	Nodes, Links, Addresses, RoleRows sharing.Tally
	Changes                           []Change
	Warnings                          []ingest.Warning
}

// Import brings in all of the files or none, as the actor's own change, and returns the warnings
// that reading them gave. A refusal by the rules comes as both a fault and ingest.Problems.
func Import(ctx context.Context, service *sharing.Service, o *ontology.Ontology, actor graph.Actor, files []ingest.File, options Options) ([]ingest.Warning, error) {
	if err := options.Validate(); err != nil {
		return nil, err
	}
	var unreadable ingest.Problems
	var warnings ingest.Warnings
	sheets := readSheets(o, files, options.Encoding, &unreadable, &warnings)
	var p *planner
	err := service.ImportSheets(ctx, actor, options.DryRun, func(v sharing.SheetView) (sharing.Sheets, error) {
		p = newPlanner(v, options, unreadable.List())
		if err := p.plan(sheets); err != nil {
			return sharing.Sheets{}, err
		}
		return p.batch, options.Approve(p.report)
	})
	if refused, is := errors.AsType[*sharing.RefusedRows](err); is {
		err = p.refusal(refused)
	}
	return warnings.List(), err
}

// refusal reads as its problems, and keeps the code of the fault.
type refusal struct {
	*ingest.Problems
	cause error
}

func (r refusal) Unwrap() []error { return []error{r.Problems, r.cause} }

func (p *planner) refusal(refused *sharing.RefusedRows) error {
	for _, row := range refused.Rows {
		p.problems.Add(p.places[row.Place], "%s", row.Value.Message)
	}
	if len(refused.Rows) == 0 {
		p.problems.Add(ingest.Place{}, "%s", refused.Refusal.Message)
	}
	p.problems.Sort()
	return refusal{&p.problems, refused.Refusal}
}
