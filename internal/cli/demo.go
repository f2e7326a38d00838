package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"runtime"
	"time"

	"golang.org/x/term"

	"github.com/wardmesh/wardmesh/internal/demo"
	"github.com/wardmesh/wardmesh/internal/web"
)

type demoCommand struct {
	listenFlags
	Data      string `placeholder:"DIR" help:"Keep the demo in this folder. Without it, every run starts afresh."`
	Size      string `default:"small" enum:"small,large" placeholder:"SIZE" help:"small, or large to add a region of 100,000 patients (default: ${default})."`
	Federated bool   `help:"Run the two hospitals as partner sites, each with its own server and store."`
	NoBrowser bool   `help:"Do not open a browser."`
}

func (c *demoCommand) Run(ctx context.Context, out *console) (err error) {
	if host, _, err := net.SplitHostPort(c.Listen); err != nil || !web.IsLoopback(host) {
		return fmt.Errorf("the demo lets anyone sign in, so it listens only on a loopback address such as 127.0.0.1:8080, not on %q", c.Listen)
	}
	dir := c.Data
	if dir == "" {
		if dir, err = os.MkdirTemp("", "wardmesh-demo-"); err != nil {
			return err
		}
		defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	}
	monitoringFlags{LogLevel: "warn"}.logTo(out.Stderr)
	if c.Federated {
		return c.runFederated(ctx, dir, out)
	}
	running, err := c.open(ctx, dir, "", out)
	if err != nil {
		return err
	}
	running.welcome = func(address string) (string, error) { return c.greet(ctx, address, out), nil }
	return errors.Join(running.run(ctx, out), running.routes.Site.Store.Close())
}

func (c *demoCommand) Validate() error {
	if c.Federated && c.Size == "large" {
		return errors.New("--federated comes only in the small size")
	}
	return nil
}

// open returns a service whose store the caller closes.
func (c *demoCommand) open(ctx context.Context, dir, only string, out *console) (service, error) {
	store, err := siteFlags{Data: dir}.openStore(ctx)
	if err != nil {
		return service{}, err
	}
	large := c.Size == "large"
	if filled, _ := demo.Is(ctx, store); large && !filled {
		_, _ = fmt.Fprintln(out.Stderr, "Making 100,000 patients and their records. This takes about half a minute.")
	}
	d, err := demo.Open(ctx, store, large, only)
	if err != nil {
		return service{}, errors.Join(err, store.Close())
	}
	server := newServer(d.Site)
	server.Demo = d
	return service{listenFlags: c.listenFlags, shutdownFlags: shutdownFlags{ShutdownTimeout: 5 * time.Second}, routes: server}, nil
}

func (c *demoCommand) greet(ctx context.Context, address string, out *console) string {
	if file, ok := out.Stdout.(*os.File); ok && !c.NoBrowser && term.IsTerminal(int(file.Fd())) {
		go openBrowser(context.WithoutCancel(ctx), address)
	}
	return "Open it and pick a person. Everyone in the demo is fictional. Ctrl+C stops it.\n"
}

// openBrowser may fail quietly, since the address is printed too.
func openBrowser(ctx context.Context, address string) {
	opener := map[string]string{"darwin": "open", "windows": "explorer"}[runtime.GOOS]
	_ = exec.CommandContext(ctx, cmp.Or(opener, "xdg-open"), address).Run() //nolint:gosec // The address is our own listener's.
}
