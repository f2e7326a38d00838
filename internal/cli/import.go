package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/internal/ingest/rolecodes"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

type importCommand struct {
	siteFlags
	Institution string   `placeholder:"ID" help:"The institution to use where the files name none, created if new."`
	Source      string   `placeholder:"PREFIX" help:"Put this before every id, to keep two systems apart."`
	FollowUp    followUp `default:"30d" placeholder:"DAYS" help:"How long staff go on treating a patient after an encounter, as 14d or 48h (default: ${default})."`
	Roles       string   `placeholder:"FILE" help:"A CSV file of further role codes: system,code,role."`
	DryRun      bool     `help:"Report what would happen and change nothing."`
	Paths       []string `arg:"" name:"path" help:"Bundles, single resources, NDJSON, gzip of those, or folders."`
}

// followUp is a duration that may also be written in days.
type followUp time.Duration

func (f *followUp) UnmarshalText(text []byte) error {
	if days, err := strconv.ParseUint(strings.TrimSuffix(string(text), "d"), 10, 16); err == nil {
		*f = followUp(time.Duration(days) * 24 * time.Hour)
		return nil
	}
	duration, err := time.ParseDuration(string(text))
	if err != nil {
		return fmt.Errorf("%q is no length of time: write 30d or 48h", text)
	}
	*f = followUp(duration)
	return nil
}

func (c *importCommand) Run(ctx context.Context, out *console) (err error) {
	options := fhirgraph.Options{
		Source: strings.TrimSuffix(c.Source, "/"), Institution: c.Institution, FollowUp: time.Duration(c.FollowUp), DryRun: c.DryRun,
	}
	if err := options.Validate(); err != nil {
		return err
	}
	var warnings ingest.Warnings
	files, err := ingest.Find(c.Paths, fhir.Extensions(), &warnings)
	if err != nil {
		return err
	}
	s, err := c.open(ctx, true)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, s.Store.Close()) }()
	state, err := s.Current(ctx)
	if err != nil {
		return err
	}
	o := state.Ontology
	if options.Roles, err = rolecodes.Load(o, c.Roles); err != nil {
		return err
	}

	bar := newProgress(out.Stderr, files)
	resources, err := fhir.Read(ctx, files, bar, &warnings)
	var report fhirgraph.Report
	if err == nil && len(resources) > 0 {
		bar.Describe("Checking and saving")
		report, err = fhirgraph.Import(ctx, sharing.New(s), resources, options)
	}
	_ = bar.Finish()
	switch {
	case err != nil:
		return err
	case len(resources) == 0:
		printWarnings(out, warnings.List())
		return errors.New("found no FHIR resources to import")
	}
	out.say("Read %s from %s.", words.Count(len(resources), "resource"), words.Count(len(files), "file"))
	printReport(out, o, report)
	printWarnings(out, append(warnings.List(), report.Warnings...))
	if c.DryRun {
		out.say("\nThis was a dry run: nothing was changed.")
	}
	return nil
}

// newProgress returns a bar that counts bytes, and shows only on a terminal.
func newProgress(stderr io.Writer, files []ingest.File) *progressbar.ProgressBar {
	// The extra byte keeps the bar up while the import is saved.
	total := int64(1)
	for _, file := range files {
		total += file.Size
	}
	if terminal, isFile := stderr.(*os.File); !isFile || !term.IsTerminal(int(terminal.Fd())) {
		stderr = io.Discard
	}
	return progressbar.NewOptions64(total,
		progressbar.OptionSetWriter(stderr), progressbar.OptionSetDescription("Reading"), progressbar.OptionShowBytes(true),
		progressbar.OptionSetWidth(25), progressbar.OptionThrottle(100*time.Millisecond), progressbar.OptionClearOnFinish(),
	)
}

func printReport(out *console, o *ontology.Ontology, report fhirgraph.Report) {
	var found, unused []string
	for _, class := range o.Classes.All() {
		if n := report.Kinds[ontology.Kind(class.Name)]; n == 1 {
			found = append(found, "1 "+words.Lower(class.Label))
		} else if n > 1 {
			found = append(found, fmt.Sprintf("%d %s", n, words.Lower(class.Plural)))
		}
	}
	if len(found) > 0 {
		out.say("They describe %s.", words.List(found))
	}
	out.say("\n%-8s %8s %8s %10s", "", "added", "updated", "unchanged")
	row := func(label string, t sharing.Tally) {
		out.say("%-8s %8d %8d %10d", label, t.Added, t.Updated, t.Unchanged)
	}
	row("Nodes", report.Nodes)
	row("Records", report.Records)
	row("Links", report.Links)
	if report.Retracted > 0 {
		out.say("\nRetracted as deleted or entered in error: %s.", words.Count(report.Retracted, "record"))
	}
	for _, resourceType := range slices.Sorted(maps.Keys(report.Unused)) {
		unused = append(unused, fmt.Sprintf("%d %s", report.Unused[resourceType], resourceType))
	}
	if len(unused) > 0 {
		out.say("\nNot part of any chart: %s.", words.List(unused))
	}
}

func printWarnings(out *console, warnings []ingest.Warning) {
	if len(warnings) > 0 {
		out.say("\nWarnings:")
	}
	for _, warning := range warnings {
		place := "at " + warning.First.String()
		if warning.Count > 1 {
			place = fmt.Sprintf("%d times, first %s", warning.Count, place)
		}
		if warning.Example != "" {
			place += " (" + warning.Example + ")"
		}
		out.say("- %s.\n    %s", warning.Message, place)
	}
}
