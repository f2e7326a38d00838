package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net"
	"path/filepath"

	"golang.org/x/sync/errgroup"

	"github.com/wardmesh/wardmesh/internal/demo"
)

// runFederated runs two whole servers, which know of each other only what they say over HTTP.
func (c *demoCommand) runFederated(ctx context.Context, dir string, out *console) (err error) {
	var services [2]service
	var sides [2]demo.Side
	for i, hospital := range demo.Hospitals {
		if services[i], err = c.open(ctx, filepath.Join(dir, hospital), hospital, out); err != nil {
			return err
		}
		routes := services[i].routes
		defer func() { err = errors.Join(err, routes.Site.Store.Close()) }()
		sides[i] = demo.Side{Demo: routes.Demo, Partners: routes.Federation}
	}
	host, _, _ := net.SplitHostPort(c.Listen)
	services[1].Listen = net.JoinHostPort(host, "0")
	running, ctx := errgroup.WithContext(ctx)
	// The first takes its port before the second is given any.
	services[0].welcome = func(first string) (string, error) {
		paired := make(chan error, 1)
		services[1].welcome = func(second string) (string, error) {
			sides[0].Address, sides[1].Address = first, second
			paired <- demo.Pair(ctx, sides)
			return "", nil
		}
		running.Go(func() error { return services[1].run(ctx, &console{io.Discard, out.Stderr}) })
		select {
		case err := <-paired:
			return fmt.Sprintf("That is Northgate's site. Its partner Lakeside is at %s\n%s", sides[1].Address, c.greet(ctx, first, out)), err
		case <-ctx.Done():
			return "", ctx.Err()
		}
	}
	running.Go(func() error { return services[0].run(ctx, out) })
	return running.Wait()
}
