package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/codes"
	"github.com/wardmesh/wardmesh/internal/ingest/importer"
	"github.com/wardmesh/wardmesh/internal/ingest/sheetgraph"
)

type importCommand struct {
	siteFlags
	Institution    string            `placeholder:"ID" help:"The institution to use where the files name none, created if new."`
	Source         string            `placeholder:"PREFIX" help:"Put this before every id, to keep two systems apart."`
	FollowUp       importer.FollowUp `default:"30d" placeholder:"DAYS" help:"FHIR: how long staff go on treating a patient after an encounter, as 14d or 48h (default: ${default})."`
	Roles          string            `placeholder:"FILE" help:"A CSV file of further role codes and job titles: system,code,role."`
	Labels         string            `placeholder:"FILE" help:"FHIR: a CSV file of the site's own security labels: system,code,meaning."`
	Content        string            `placeholder:"keep|none" help:"FHIR: whether to keep each resource's content, so that it can be read. The site remembers this."`
	SensitiveCodes string            `placeholder:"shipped|off|FILE" help:"FHIR: restrict records by a table of sensitive codes. The site remembers this, and --dry-run previews it."`
	DateOrder      string            `placeholder:"ORDER" help:"Spreadsheets: how to read 03/04/2027, as dmy, mdy or ymd."`
	Encoding       string            `placeholder:"NAME" help:"Spreadsheets: the code page of CSV that is not Unicode (default: windows-1252)."`
	TimeZone       string            `placeholder:"ZONE" help:"Spreadsheets: the time zone of the institutions that they create (default: UTC)."`
	Complete       bool              `help:"The rosters list all staff of their institutions: end the other memberships, after a preview."`
	Confirm        string            `placeholder:"CODE" help:"Import only if that does just what the preview with this code showed."`
	DryRun         bool              `help:"Report what would happen and change nothing."`
	Paths          []string          `arg:"" name:"path" help:"FHIR, CSV, xlsx, Turtle or N-Triples files, gzip of those, or folders."`
}

func (c *importCommand) Run(ctx context.Context, out *console) (err error) {
	options := importer.Options{
		Institution: c.Institution, Source: c.Source, FollowUp: c.FollowUp, Roles: c.Roles, DateOrder: c.DateOrder,
		Encoding: c.Encoding, TimeZone: c.TimeZone, Complete: c.Complete, Confirm: c.Confirm, DryRun: c.DryRun,
		Labels: c.Labels, Content: c.Content, SensitiveCodes: c.SensitiveCodes,
	}
	if err := options.Validate(); err != nil {
		return err
	}
	input, err := importer.Find(c.Paths)
	if err != nil {
		return err
	}
	s, err := c.open(ctx, true)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, s.Store.Close()) }()

	bar := newProgress(out.Stderr, input.Files)
	options.Progress = progress{bar}
	report, err := importer.Run(ctx, s, graph.Actor{Operator: true}, input, options)
	_ = bar.Finish()
	unconfirmed := errors.Is(err, importer.ErrUnconfirmed)
	if err == nil || unconfirmed {
		printReport(out, report, c.DryRun || unconfirmed)
	}
	printWarnings(out, report.Warnings)
	switch {
	case unconfirmed:
		return fmt.Errorf("%w: if the list is right, repeat the command with --confirm %s", err, report.Confirmation)
	case err == nil && c.DryRun:
		out.say("\nThis was a dry run: nothing was changed.")
		if len(report.Leavers()) > 0 {
			out.say("To import it, give --confirm %s in place of --dry-run.", report.Confirmation)
		}
	}
	return err
}

type sensitiveCodesCommand struct {
	siteFlags
	Shipped bool `help:"Print the shipped table, whatever the site uses."`
}

func (c *sensitiveCodesCommand) Run(ctx context.Context, out *console) (err error) {
	table := codes.ShippedSensitive()
	if !c.Shipped {
		s, openErr := c.open(ctx, false)
		if openErr != nil {
			return fmt.Errorf("%w; --shipped prints the shipped table without a site", openErr)
		}
		defer func() { err = errors.Join(err, s.Store.Close()) }()
		var switchedOn bool
		if table, switchedOn, err = importer.SensitiveCodes(ctx, s.Store); err != nil {
			return err
		} else if !switchedOn {
			_, _ = fmt.Fprintln(out.Stderr, "This site has no table switched on. This is the shipped one.")
		}
	}
	_, err = out.Stdout.Write(table)
	return err
}

// progress stops counting when all is read, since a confirmed import reads its files twice.
type progress struct{ bar *progressbar.ProgressBar }

func (p progress) Write(data []byte) (int, error) {
	left := p.bar.GetMax64() - 1 - p.bar.State().CurrentNum
	if _ = p.bar.Add64(min(left, int64(len(data)))); left <= int64(len(data)) {
		p.bar.Describe("Checking and saving")
	}
	return len(data), nil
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

// printReport lists every change of a preview, and in any case those that end access or give it back.
func printReport(out *console, report importer.Report, preview bool) {
	for _, sentence := range report.Summary {
		out.say("%s", sentence)
	}
	out.say("\n%-8s %8s %8s %10s", "", "added", "updated", "unchanged")
	for _, t := range report.Tallies {
		out.say("%-8s %8d %8d %10d", t.Label, t.Added, t.Updated, t.Unchanged)
	}
	for _, note := range report.Notes {
		out.say("\n%s", note)
	}
	listed := map[string][]string{}
	const others, returns, ends, unlisted = "Changes", "Gives access again", "Ends", "Not in the complete roster"
	for _, change := range report.Changes {
		switch {
		case change.Unlisted:
			listed[unlisted] = append(listed[unlisted], change.Text)
		case change.Effect == sheetgraph.Ends:
			listed[ends] = append(listed[ends], change.Text)
		case change.Returns:
			listed[returns] = append(listed[returns], change.Text)
		case preview:
			listed[others] = append(listed[others], change.Text)
		}
	}
	for _, heading := range []string{others, returns, ends, unlisted} {
		if texts := listed[heading]; len(texts) > 0 {
			out.say("\n%s:\n- %s", heading, strings.Join(texts, "\n- "))
		}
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
