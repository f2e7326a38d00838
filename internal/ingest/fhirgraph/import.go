// Package fhirgraph turns FHIR resources into nodes, records and links.
//
// Resources are handled in the order of their keys, so the outcome depends on their content and on
// the stored graph alone. The clock matters only where a stored link has to end.
package fhirgraph

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/codes"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/internal/ingest/rolecodes"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

// Options are the operator's choices.
type Options struct {
	// Source is put before every id, to keep two systems apart.
	Source string
	// Institution is the id of the institution to use where the input names none.
	Institution string
	// FollowUp is how long someone goes on treating a patient after an encounter.
	FollowUp time.Duration
	Roles    *rolecodes.Table
	Labels   *codes.Labels
	// Sensitive is nil where the site has no table of sensitive codes switched on.
	Sensitive   *codes.Sensitive
	KeepContent bool
	// Store is where the drugs and files of earlier imports are looked up.
	Store graph.Store
	// Settings are the choices that the site is to remember, which are committed with the import.
	Settings []graph.Document
	DryRun   bool
}

var validSource = regexp.MustCompile(`^[\pL\pN._-]{0,64}$`)

// Validate says what is wrong with the options, so that it can be said before any file is read.
func (o Options) Validate() error {
	const maxFollowUp = 10 * 366 * 24 * time.Hour
	switch {
	case !validSource.MatchString(o.Source):
		return fmt.Errorf("the source %q may hold only letters, digits, '-', '.' and '_', and at most 64 of them", o.Source)
	case o.FollowUp < 0 || o.FollowUp > maxFollowUp:
		return errors.New("the follow-up must be between 0 and 10 years")
	}
	return nil
}

// Report is what an import did, or would do.
type Report struct {
	sharing.Imported
	// Kinds counts the nodes that the resources describe. Placeholders are not among them.
	Kinds map[ontology.Kind]int
	// Retracted counts the records that the input withdraws.
	Retracted int
	// Unused counts by type the resources that are neither structure nor about a patient.
	Unused map[string]int
	// Topics has, by topic, the title of each record that has a sensitive code.
	Topics map[string][]string
	// Stale names the encounters that have been open for suspiciously long, and Inactive the units that are not active.
	Stale, Inactive []string
	Warnings        []ingest.Warning
}

// Import brings in all of the resources or none. They must be as fhir.Read returns them.
func Import(ctx context.Context, service *sharing.Service, resources []*fhir.Resource, options Options) (Report, error) {
	if err := options.Validate(); err != nil {
		return Report{}, err
	}
	var p *planner
	imported, err := service.Import(ctx, options.DryRun, func(world access.World) (sharing.Batch, error) {
		p = newPlanner(world, resources, options)
		if err := p.recallShared(ctx); err != nil {
			return sharing.Batch{}, err
		}
		return p.plan()
	})
	if err != nil {
		return Report{}, err
	}
	for _, id := range imported.Misfiled {
		p.warn(misfiled, p.recordSources[id], nil)
	}
	for _, id := range imported.Moved {
		p.warn(movedAtSource, p.recordSources[id], nil)
	}
	for _, id := range imported.Repointed {
		p.warn(repointed, p.recordSources[id], nil)
	}
	p.report.Imported, p.report.Warnings = imported, p.warnings.List()
	return p.report, nil
}
