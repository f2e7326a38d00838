package importer

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/internal/ingest/rdfgraph"
	"github.com/wardmesh/wardmesh/internal/ingest/sheetgraph"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

func (r run) importFHIR(ctx context.Context) (Report, error) {
	options := r.forFHIR()
	options.Roles, options.Store = r.roles, r.store
	if err := r.choose(ctx, &options); err != nil {
		return Report{}, err
	}
	var warnings ingest.Warnings
	resources, err := fhir.Read(ctx, r.Files, cmp.Or(r.Progress, io.Discard), &warnings)
	if err != nil {
		return Report{}, err
	} else if len(resources) == 0 {
		return Report{Warnings: warnings.List()}, fault.New(fault.Invalid, "found no FHIR resources to import")
	}
	imported, err := fhirgraph.Import(ctx, r.service, resources, options)
	if err != nil {
		return Report{}, asInvalid(err)
	}
	report := Report{
		Summary:  r.summary(words.Count(len(resources), "resource"), imported.Kinds),
		Tallies:  []Tally{{"Nodes", imported.Nodes}, {"Records", imported.Records}, {"Links", imported.Links}},
		Warnings: append(warnings.List(), imported.Warnings...),
	}
	report.Notes = notesOn(imported, options)
	if reviews := imported.Reviews + imported.Refilings + imported.Merges; reviews > 0 {
		report.Tallies = append(report.Tallies, Tally{"Reviews", sharing.Tally{Added: reviews}})
	}
	return report, nil
}

func (r run) importRDF(ctx context.Context) (Report, error) {
	var warnings ingest.Warnings
	imported, err := rdfgraph.Import(ctx, r.service, r.Files, r.DryRun, &warnings)
	if err != nil {
		return Report{}, asInvalid(err)
	}
	return Report{
		Summary: r.summary(words.Count(imported.Statements, "statement"), imported.Kinds),
		Tallies: append([]Tally{{"Nodes", imported.Nodes}, {"Records", imported.Records}, {"Links", imported.Links}},
			counted(Tally{"Blocks", imported.Blocks}, Tally{"Rules", imported.Rules})...),
		Warnings: warnings.List(),
	}, nil
}

func sheetReport(planned sheetgraph.Report) Report {
	return Report{
		Summary: planned.Read, Changes: planned.Changes, Warnings: planned.Warnings,
		Tallies: counted(Tally{"Nodes", planned.Nodes}, Tally{"Links", planned.Links}, Tally{"E-mails", planned.Addresses}, Tally{"Roles", planned.RoleRows}),
	}
}

// counted leaves out the sorts that the files have none of.
func counted(tallies ...Tally) []Tally {
	return slices.DeleteFunc(tallies, func(t Tally) bool { return t.Tally == sharing.Tally{} })
}

func (r run) summary(read string, kinds map[ontology.Kind]int) []string {
	sentences := []string{fmt.Sprintf("Read %s from %s.", read, words.Count(len(r.Files), "file"))}
	var found []string
	for _, class := range r.ontology.Classes.All() {
		if n := kinds[ontology.Kind(class.Name)]; n == 1 {
			found = append(found, "1 "+words.Lower(class.Label))
		} else if n > 1 {
			found = append(found, fmt.Sprintf("%d %s", n, words.Lower(class.Plural)))
		}
	}
	if len(found) > 0 {
		sentences = append(sentences, fmt.Sprintf("They describe %s.", words.List(found)))
	}
	return sentences
}
