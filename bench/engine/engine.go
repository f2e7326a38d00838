// Package engine says what the benchmark asks of an access engine. Each package below it is one engine.
package engine

import (
	"context"

	"github.com/wardmesh/wardmesh/internal/workload"
)

// Open starts an empty engine that keeps its files in a folder. Starting is not timed.
type Open func(ctx context.Context, folder string) (Engine, error)

// Engine is called in this process, from several goroutines at once.
type Engine interface {
	// Load returns once the region is durable, if the engine has a store, and ready for questions.
	// The engine keeps none of the region's memory.
	Load(ctx context.Context, region *workload.Region) error
	// Check answers whether someone may read a record now.
	Check(ctx context.Context, staff, record string) (bool, error)
	// Records returns the ids of all the records that someone may read, in any order.
	Records(ctx context.Context, staff string) ([]string, error)
	// Readers returns the ids of all the staff who may read a record, in any order.
	Readers(ctx context.Context, record string) ([]string, error)
	Close() error
}

// Server is an engine that also answers checks over HTTP, once it is loaded.
type Server interface {
	Endpoint() Endpoint
}

// Endpoint says how to post a check as JSON.
type Endpoint struct {
	URL string
	// Authorization is the value of that header, if one is needed.
	Authorization string
	// AuthorizationOf, if set, has one for each holder instead.
	AuthorizationOf map[string]string
	// Body has {staff} and {record} where the ids go, and {now} where the time does, as in RFC 3339.
	Body string
	// Allowed and Denied are texts of which an answer holds exactly one, once its spaces are taken out.
	Allowed, Denied string
}
