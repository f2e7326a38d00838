// Package neo4j keeps a site in a Neo4j database, 5.26 or later, which several servers may share.
//
// Nodes whose labels start with an underscore are the store proper: the log, every version of every
// fact, the documents and the audit trail. The rest is the present as a property graph, written in
// the same transactions for people to query. Wardmesh never reads that part.
//
// Neo4j has no snapshots, and a reader can see part of a transaction that is being committed. So
// writers take locks, and a reader who needs all of a commit takes the same lock for a moment.
package neo4j

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	driver "github.com/neo4j/neo4j-go-driver/v5/neo4j"
	"github.com/neo4j/neo4j-go-driver/v5/neo4j/config"

	"github.com/wardmesh/wardmesh/graph"
)

// Config says where the database is.
type Config struct {
	// URI has the scheme neo4j or bolt, with +s or +ssc for TLS.
	URI string
	// Database is empty for the user's home database.
	Database string
	// With no Password, no credentials are sent.
	User, Password string
}

type store struct {
	driver   driver.DriverWithContext
	database string
	// bookmarks make a read on any member of a cluster include all that this process has seen.
	bookmarks driver.BookmarkManager
}

const (
	// quick bounds the questions that every request waits for.
	quick = 5 * time.Second
	// patient bounds an ordinary transaction, and so how long a lost server can keep a lock.
	patient = 30 * time.Second
	// bulk bounds reading or writing the whole graph.
	bulk = time.Hour
)

// Open connects, sets up an empty database and brings an older format up to date. It refuses a
// database written by a newer release.
func Open(ctx context.Context, c Config) (graph.Store, error) {
	credentials := driver.NoAuth()
	if c.Password != "" {
		credentials = driver.BasicAuth(c.User, c.Password, "")
	}
	connection, err := driver.NewDriverWithContext(c.URI, credentials, func(options *config.Config) {
		// A caller is better served by a prompt refusal, and tries again by itself.
		options.MaxTransactionRetryTime = 500 * time.Millisecond
		options.ConnectionAcquisitionTimeout, options.SocketConnectTimeout = quick, 2*time.Second
		options.TelemetryDisabled, options.UserAgent = true, "wardmesh"
		options.NotificationsMinSeverity = "OFF"
	})
	if err != nil {
		return nil, fmt.Errorf("neo4j: %w", err)
	}
	s := &store{driver: connection, database: c.Database, bookmarks: driver.NewBookmarkManager(driver.BookmarkManagerConfig{})}
	if err := s.migrate(ctx); err != nil {
		return nil, errors.Join(fmt.Errorf("open %s: %w", c.URI, err), s.Close())
	}
	return s, nil
}

func (s *store) Close() error { return s.driver.Close(context.Background()) }

type params = map[string]any

// tx runs statements in one transaction, and keeps the first error so that its user need not.
type tx struct {
	ctx context.Context
	driver.ManagedTransaction
	err error
}

// each calls a function with the values of each row.
func (t *tx) each(cypher string, p params, row func([]any) error) {
	if t.err != nil {
		return
	}
	var result driver.ResultWithContext
	if result, t.err = t.Run(t.ctx, cypher, p); t.err != nil {
		return
	}
	for t.err == nil && result.Next(t.ctx) {
		t.err = row(result.Record().Values)
	}
	t.err = cmp.Or(t.err, result.Err())
}

// one reads the only row, if there is one, into pointers.
func (t *tx) one(cypher string, p params, into ...any) {
	t.each(cypher, p, func(values []any) error { return scan(values, into...) })
}

const batchSize = 5000

// batches runs a statement for a list called $rows, a part at a time, and not at all for none.
func (t *tx) batches(cypher string, rows []any) {
	for part := range slices.Chunk(rows, batchSize) {
		t.one(cypher, params{"rows": part})
	}
}

// scan leaves a target as it is where the value is null.
func scan(values []any, into ...any) error {
	for i, target := range into {
		fits := values[i] == nil
		switch value := values[i].(type) {
		case int64:
			if number, ok := target.(*uint64); ok && value >= 0 {
				*number, fits = uint64(value), true
			}
		case string:
			if text, ok := target.(*string); ok {
				*text, fits = value, true
			} else if raw, ok := target.(*[]byte); ok {
				*raw, fits = []byte(value), true
			}
		case time.Time:
			if instant, ok := target.(*time.Time); ok {
				*instant, fits = value.UTC(), true
			}
		}
		if !fits {
			return fmt.Errorf("the database holds a %T where a %T belongs", values[i], target)
		}
	}
	return nil
}

type route bool

// A cluster's followers may lag behind other processes' commits. Only its leader knows the head.
const toLeader, toAny route = true, false

// transact runs work in a managed transaction, which the driver may run again.
func (s *store) transact(ctx context.Context, to route, limit time.Duration, work func(*tx)) error {
	ctx, cancel := context.WithTimeout(ctx, limit+time.Second)
	defer cancel()
	session := s.driver.NewSession(ctx, driver.SessionConfig{DatabaseName: s.database, BookmarkManager: s.bookmarks})
	defer func() { _ = session.Close(ctx) }() // The outcome is known by then.
	execute := session.ExecuteRead
	if to == toLeader {
		execute = session.ExecuteWrite
	}
	_, err := execute(ctx, func(managed driver.ManagedTransaction) (any, error) {
		t := &tx{ctx: ctx, ManagedTransaction: managed}
		work(t)
		return nil, t.err
	}, driver.WithTxTimeout(limit))
	return err
}

// settleFor is how long a commit whose answer was lost is looked for.
const settleFor = 10 * time.Second

// commit runs work until its outcome is known. Work must take its lock first, which waits for an
// earlier attempt to finish, and must do nothing if that attempt went through.
func (s *store) commit(ctx context.Context, limit time.Duration, work func(*tx)) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	sent, giveUp := false, time.Time{}
	for {
		err := s.transact(context.WithoutCancel(ctx), toLeader, limit, func(t *tx) {
			work(t)
			sent = sent || t.err == nil
		})
		switch {
		case err == nil || !sent || errors.Is(err, graph.ErrConflict):
			return err
		case giveUp.IsZero():
			giveUp = time.Now().Add(settleFor)
		case time.Now().After(giveUp):
			return fmt.Errorf("%w: %w", graph.ErrUnknownOutcome, err)
		}
		time.Sleep(100 * time.Millisecond)
	}
}

// lock is the manual's way to take a write lock before reading: a write that leaves no trace.
const lock = "MATCH (l:_Lock {name: $lock}) SET l.held = true REMOVE l.held "
