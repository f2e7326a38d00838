package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"os"
	"path/filepath"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/backup"
)

type backupCommand struct {
	siteFlags
	File string `arg:"" help:"The file to write, such as site.ndjson.gz. It must not exist yet."`
}

func (c *backupCommand) Run(ctx context.Context, out *console) error {
	if _, err := os.Lstat(c.File); err == nil {
		return fmt.Errorf("%s exists already: choose another name", c.File)
	}
	return c.withStore(ctx, func(store graph.Store) error {
		// It gets its name only once it is whole and on disk.
		file, err := os.CreateTemp(filepath.Dir(c.File), ".wardmesh-backup-")
		if err != nil {
			return err
		}
		defer func() { _ = os.Remove(file.Name()) }()
		counts, err := c.write(ctx, store, file)
		if err = errors.Join(err, file.Sync(), file.Close()); err == nil {
			err = os.Rename(file.Name(), c.File)
		}
		if err == nil {
			out.say("Backed up %s to %s: %s.", cmp.Or(c.Store, c.Data), c.File, inWords(counts))
		}
		return err
	})
}

func (c *backupCommand) write(ctx context.Context, store graph.Store, to io.Writer) (backup.Counts, error) {
	head, err := store.Head(ctx)
	if err == nil {
		at := time.Now().UTC().Truncate(time.Millisecond)
		err = store.AppendAudit(ctx, []graph.AuditEntry{{At: at, Actor: graph.Actor{Operator: true}, Act: "backup", Revision: head}})
	}
	// A site whose disk is full is the one that most needs a backup.
	if err != nil {
		slog.WarnContext(ctx, "this backup is not in the audit trail", "error", err)
	}
	return backup.Write(ctx, store, to)
}

func inWords(c backup.Counts) string {
	return fmt.Sprintf("revision %d, with %d audit entries", c.Changes, c.Audit)
}

type restoreCommand struct {
	siteFlags
	File   string `arg:"" help:"A file that backup wrote."`
	DryRun bool   `help:"Only check that the file is whole."`
}

func (c *restoreCommand) Run(ctx context.Context, out *console) error {
	file, err := os.Open(c.File)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	counts, err := backup.Check(file)
	if err != nil {
		return fmt.Errorf("%s: %w", c.File, err)
	}
	if c.DryRun {
		out.say("%s is whole: %s.", c.File, inWords(counts))
		return nil
	}
	store, err := c.openStore(ctx)
	if err != nil {
		return err
	}
	if _, err = backup.Restore(ctx, store, file, time.Now()); err == nil {
		out.say("Restored into %s: %s.", cmp.Or(c.Store, c.Data), inWords(counts))
	}
	return errors.Join(err, store.Close())
}
