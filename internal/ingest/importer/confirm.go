package importer

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"hash"
	"io"
	"os"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/ingest/sheetgraph"
)

// ErrUnconfirmed comes with the preview of an import that would end leavers' memberships.
var ErrUnconfirmed = errors.New("nothing was imported, because memberships would end and no preview of that was confirmed")

var errNotAsPreviewed = fault.New(fault.Conflict, "Nothing was imported: the files, the options or the site have changed since that preview. Preview again.")

// A confirmation guards against mistakes and gives no rights, so it can be short enough to type.
func confirmation(digest hash.Hash) string { return fmt.Sprintf("%x", digest.Sum(nil)[:8]) }

func (r run) importSheets(ctx context.Context) (report Report, err error) {
	options := r.forSheets()
	options.Roles = r.roles
	// This runs at the revision that is committed to, so nothing can slip in after the comparison.
	options.Approve = func(planned sheetgraph.Report) error {
		digest := sha256.New()
		for _, change := range planned.Changes {
			_, _ = fmt.Fprintf(digest, "%q %q %q\n", change.Effect, change.Text, change.Stored)
		}
		report = sheetReport(planned)
		switch code := confirmation(digest); {
		case r.Confirm != "" && r.Confirm != code:
			return errNotAsPreviewed
		case r.DryRun:
			report.Confirmation = code
		case r.Confirm == "" && len(report.Leavers()) > 0:
			report.Confirmation = code
			return ErrUnconfirmed
		}
		return nil
	}
	warnings, err := sheetgraph.Import(ctx, r.service, r.ontology, r.actor, r.Files, options)
	report.Warnings = append(warnings, report.Warnings...)
	return report, err
}

// confirmed binds an importer that lists no changes to its files, its options and its counts.
func (r run) confirmed(ctx context.Context, importer func(run, context.Context) (Report, error)) (Report, error) {
	if !r.DryRun && r.Confirm == "" {
		return importer(r, ctx)
	}
	rehearsal := r
	rehearsal.DryRun = true
	preview, err := importer(rehearsal, ctx)
	if err != nil {
		return preview, err
	}
	digest := sha256.New()
	_, _ = fmt.Fprintf(digest, "%q %q %d %v %q %q\n", r.Institution, r.Source, r.FollowUp, preview.Tallies, r.Content, preview.Notes)
	paths := []string{r.Roles, r.Labels}
	if r.SensitiveCodes == ShippedCodes || r.SensitiveCodes == NoCodes {
		_, _ = fmt.Fprintln(digest, r.SensitiveCodes)
	} else {
		paths = append(paths, r.SensitiveCodes)
	}
	for _, file := range r.Files {
		paths = append(paths, file.Path)
	}
	for _, path := range paths {
		if err := addFile(digest, path); err != nil {
			return Report{}, err
		}
	}
	switch preview.Confirmation = confirmation(digest); {
	case r.Confirm != "" && r.Confirm != preview.Confirmation:
		return Report{}, errNotAsPreviewed
	case r.DryRun:
		return preview, nil
	}
	return importer(r, ctx)
}

// addFile passes over what is no regular file, since a pipe cannot be read twice.
func addFile(digest hash.Hash, path string) error {
	if info, err := os.Stat(path); path == "" || err == nil && !info.Mode().IsRegular() {
		return nil
	}
	file, err := os.Open(path) //nolint:gosec // It has just been imported from.
	if err != nil {
		return err
	}
	_, err = io.Copy(digest, file)
	return errors.Join(err, file.Close())
}
