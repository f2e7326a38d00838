// Package importer hands files to the importer of their format, for the command line and for uploads alike.
package importer

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/internal/ingest/rolecodes"
	"github.com/wardmesh/wardmesh/internal/ingest/sheetgraph"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

// DefaultFollowUp is the follow-up of an import that names none.
const DefaultFollowUp = "30d"

// Options are the flags of wardmesh import. See fhirgraph.Options and sheetgraph.Options.
type Options struct {
	Institution, Source string
	FollowUp            FollowUp
	// Roles and Labels are the paths of files of role codes and of security labels.
	Roles, Labels string
	// Content and SensitiveCodes are remembered for the site. Empty means what it remembers.
	// SensitiveCodes is ShippedCodes, NoCodes or the path of a table.
	Content, SensitiveCodes       string
	DateOrder, Encoding, TimeZone string
	Complete, DryRun              bool
	// Confirm is the Confirmation of a preview. The import is refused unless it does just what that showed.
	Confirm string
	// Progress, if set, gets a copy of the FHIR as it is read.
	Progress io.Writer
}

// FollowUp is a duration that may also be written in days.
type FollowUp time.Duration

// UnmarshalText reads 30d, 30 or 48h.
func (f *FollowUp) UnmarshalText(text []byte) error {
	if days, err := strconv.ParseUint(strings.TrimSuffix(string(text), "d"), 10, 16); err == nil {
		*f = FollowUp(time.Duration(days) * 24 * time.Hour)
		return nil
	}
	duration, err := time.ParseDuration(string(text))
	if err != nil {
		return fmt.Errorf("%q is no length of time: write 30d or 48h", text)
	}
	*f = FollowUp(duration)
	return nil
}

func (o Options) forFHIR() fhirgraph.Options {
	return fhirgraph.Options{Source: strings.TrimSuffix(o.Source, "/"), Institution: o.Institution, FollowUp: time.Duration(o.FollowUp), DryRun: o.DryRun}
}

func (o Options) forSheets() sheetgraph.Options {
	return sheetgraph.Options{
		Source: o.forFHIR().Source, Institution: ingest.Tidy(o.Institution), DateOrder: strings.ToLower(o.DateOrder),
		Encoding: o.Encoding, TimeZone: o.TimeZone, Complete: o.Complete, DryRun: o.DryRun,
	}
}

// Validate says what is wrong with the options, so that it can be said before any file is read.
func (o Options) Validate() error {
	if o.Content != "" && o.Content != KeepContent && o.Content != NoContent {
		return fault.New(fault.Invalid, "the content is %s or %s, not %q", KeepContent, NoContent, o.Content)
	}
	return asInvalid(errors.Join(o.forFHIR().Validate(), o.forSheets().Validate()))
}

func asInvalid(err error) error {
	if _, listed := errors.AsType[*ingest.Problems](err); err == nil || listed || fault.As(err) != nil {
		return err
	}
	return fault.New(fault.Invalid, "%v", err)
}

// Report is what an import did, or would do.
type Report struct {
	// Summary says what was read, and Notes what else there is to know.
	Summary, Notes []string
	Tallies        []Tally
	// Changes is set for spreadsheets.
	Changes  []sheetgraph.Change
	Warnings []ingest.Warning
	// Confirmation stands for all that the import would do. It is set on a dry run and with ErrUnconfirmed.
	Confirmation string
}

// Tally counts one sort of thing.
type Tally struct {
	Label string
	sharing.Tally
}

// Leavers returns the memberships that end because a complete roster leaves them out.
func (r Report) Leavers() []sheetgraph.Change {
	return slices.DeleteFunc(slices.Clone(r.Changes), func(c sheetgraph.Change) bool { return !c.Unlisted })
}

// run is one import.
type run struct {
	Options
	Input
	actor    graph.Actor
	store    graph.Store
	service  *sharing.Service
	ontology *ontology.Ontology
	roles    *rolecodes.Table
}

// Run imports all of the input or none of it. Even with an error, the report has the warnings so far.
func Run(ctx context.Context, s *site.Site, actor graph.Actor, input Input, options Options) (Report, error) {
	if err := options.Validate(); err != nil {
		return Report{}, err
	}
	switch {
	case input.format != sheetFormat && !actor.Operator:
		return Report{}, fault.New(fault.Forbidden, "Only the operator can import %s. An administrator can import rosters, admissions and the role matrix, as CSV or .xlsx.", input.format)
	case input.format != sheetFormat && options.Complete:
		return Report{}, fault.New(fault.Invalid, "only a roster can be marked complete, and this is %s", input.format)
	case input.format != fhirFormat && options.Labels+options.Content+options.SensitiveCodes != "":
		return Report{}, fault.New(fault.Invalid, "labels, content and sensitive codes are options for FHIR, and this is %s", input.format)
	case input.format == rdfFormat && options.Source+options.Institution != "":
		return Report{}, fault.New(fault.Invalid, "%s names its own ids and institutions, so it takes no source and no institution", input.format)
	}
	state, err := s.Current(ctx)
	if err != nil {
		return Report{}, err
	}
	r := run{Options: options, Input: input, actor: actor, store: s.Store, service: sharing.New(s), ontology: state.Ontology}
	if r.roles, err = rolecodes.Load(state.Ontology, options.Roles); err != nil {
		return Report{}, asInvalid(err)
	}
	var report Report
	switch input.format {
	case sheetFormat:
		report, err = r.importSheets(ctx)
	case rdfFormat:
		report, err = r.confirmed(ctx, run.importRDF)
	default:
		report, err = r.confirmed(ctx, run.importFHIR)
	}
	report.Warnings = slices.Concat(input.warnings, report.Warnings)
	return report, err
}
