package sqlite

import (
	"context"
	"database/sql"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"time"

	driver "modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"
)

// A released migration is never edited: the format changes by adding the next file.
//
//go:embed migrations/*.sql
var migrations embed.FS

func (s *store) migrate(ctx context.Context) error {
	names, err := fs.Glob(migrations, "migrations/*.sql")
	if err != nil {
		return err
	}
	if err := s.enableWAL(ctx); err != nil {
		return err
	}
	// Most opens find nothing to do, and need not wait for another process's write.
	if version, err := formatVersion(s.writer.QueryRowContext(ctx, selectVersion), len(names)); err != nil || version == len(names) {
		return err
	}
	return s.write(ctx, func(ctx context.Context, tx statements) error {
		version, err := formatVersion(tx.QueryRowContext(ctx, selectVersion), len(names))
		if err != nil {
			return err
		}
		for _, name := range names[version:] {
			script, err := migrations.ReadFile(name)
			if err != nil {
				return err
			}
			if _, err := tx.ExecContext(ctx, string(script)); err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
		}
		_, err = tx.ExecContext(ctx, fmt.Sprintf("PRAGMA user_version = %d", len(names)))
		return err
	})
}

const selectVersion = "PRAGMA user_version"

func formatVersion(row *sql.Row, newest int) (version int, err error) {
	if err := row.Scan(&version); err != nil {
		return 0, err
	}
	if version < 0 || version > newest {
		return 0, fmt.Errorf("it has format %d and this release reads up to %d: use a newer release", version, newest)
	}
	return version, nil
}

// enableWAL retries, because SQLite does not wait for the lock when two processes switch a new file.
func (s *store) enableWAL(ctx context.Context) error {
	for attempt := 0; ; attempt++ {
		_, err := s.writer.ExecContext(ctx, "PRAGMA journal_mode = WAL")
		failure, ok := errors.AsType[*driver.Error](err)
		if !ok || failure.Code()&0xff != codes.SQLITE_BUSY || attempt == 500 {
			return err
		}
		time.Sleep(10 * time.Millisecond)
	}
}
