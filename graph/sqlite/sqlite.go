// Package sqlite keeps a site in one SQLite file, which several processes on one machine may share.
package sqlite

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	_ "modernc.org/sqlite" // the driver

	"github.com/wardmesh/wardmesh/graph"
)

type store struct {
	// One connection writes, so that this process queues in Go rather than in SQLite's busy loop.
	writer, readers  *sql.DB
	locate, document *sql.Stmt
}

// Open opens the file, or creates it, makes it readable by its owner alone, and brings its format up to date.
// It refuses a file written by a newer release.
func Open(ctx context.Context, path string) (graph.Store, error) {
	s := &store{}
	if err := s.open(ctx, path); err != nil {
		return nil, errors.Join(fmt.Errorf("open %s: %w", path, err), s.Close())
	}
	return s, nil
}

func (s *store) open(ctx context.Context, path string) error {
	path, err := filepath.Abs(path)
	if err != nil {
		return err
	}
	// Only a missing file is touched: closing a descriptor drops this process's locks on the file.
	if file, err := os.OpenFile(filepath.Clean(path), os.O_CREATE|os.O_EXCL, 0o600); err == nil {
		if err := file.Close(); err != nil {
			return err
		}
	} else if !errors.Is(err, os.ErrExist) {
		return err
	}
	// A copy made with cp or tar may have come out readable by all.
	for _, name := range []string{path, path + "-wal", path + "-shm"} {
		if info, err := os.Stat(name); err == nil && info.Mode().Perm()&0o077 != 0 {
			_ = os.Chmod(name, info.Mode().Perm()&0o700) // Only its owner can.
		}
	}
	address := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
	source := address.String() + "?_pragma=busy_timeout(60000)"
	if s.writer, err = sql.Open("sqlite", source+"&_pragma=synchronous(FULL)&_pragma=secure_delete(FAST)&_pragma=cache_size(-32768)&_pragma=temp_store(MEMORY)&_txlock=immediate"); err != nil {
		return err
	}
	s.writer.SetMaxOpenConns(1)
	if err := s.migrate(ctx); err != nil {
		return err
	}
	if s.readers, err = sql.Open("sqlite", source+"&_pragma=query_only(1)"); err != nil {
		return err
	}
	const maxReaders = 8
	s.readers.SetMaxOpenConns(maxReaders)
	s.readers.SetMaxIdleConns(maxReaders)
	if s.locate, err = s.readers.PrepareContext(ctx, selectLocation); err != nil {
		return err
	}
	s.document, err = s.readers.PrepareContext(ctx, "SELECT owner, body FROM documents WHERE collection = ? AND key = ?")
	return err
}

func (s *store) Close() error {
	var err error
	for _, db := range []*sql.DB{s.readers, s.writer} {
		if db != nil {
			err = errors.Join(err, db.Close())
		}
	}
	return err
}

// write runs one transaction that holds the file's write lock from its start.
func (s *store) write(ctx context.Context, do func(context.Context, statements) error) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	// A caller who goes away must not leave the outcome of a commit unknown.
	ctx = context.WithoutCancel(ctx)
	tx, err := s.writer.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer func() { _ = tx.Rollback() }()
	if err := do(ctx, statements{tx, map[string]*sql.Stmt{}}); err != nil {
		return err
	}
	return tx.Commit()
}

// collect runs a query and reads each row with scan.
func collect[T any](ctx context.Context, db *sql.DB, scan func(*sql.Rows) (T, error), query string, args ...any) ([]T, error) {
	rows, err := db.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	defer func() { _ = rows.Close() }()
	var items []T
	for rows.Next() {
		item, err := scan(rows)
		if err != nil {
			return nil, err
		}
		items = append(items, item)
	}
	return items, rows.Err()
}
