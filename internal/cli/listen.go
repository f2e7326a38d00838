package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"net/http"
	"strings"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/internal/once"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/version"
	"github.com/wardmesh/wardmesh/internal/web"
)

type listenFlags struct {
	Listen    string        `default:"127.0.0.1:8080" env:"WARDMESH_LISTEN" placeholder:"HOST:PORT" help:"Where to listen; port 0 picks a free one (default: ${default})."`
	SyncEvery time.Duration `default:"1m" env:"WARDMESH_SYNC_EVERY" placeholder:"1m" help:"How often to look for new studies in the archives, and at the directories of partner sites (default: ${default})."`
}

type shutdownFlags struct {
	ShutdownDelay   time.Duration `env:"WARDMESH_SHUTDOWN_DELAY" placeholder:"5s" help:"When told to stop, go on answering for this long while /readyz fails, so that a load balancer can notice."`
	ShutdownTimeout time.Duration `default:"20s" env:"WARDMESH_SHUTDOWN_TIMEOUT" placeholder:"20s" help:"How long requests then get to finish (default: ${default})."`
}

// service is a server from its start to its stop.
type service struct {
	listenFlags
	shutdownFlags
	routes *web.Server
	// certificate and metricsAt may be left out.
	certificate *certificate
	metricsAt   string
	// What welcome returns is printed under the address.
	welcome func(address string) (string, error)
}

func newHTTPServer(handler http.Handler) *http.Server {
	// An image viewer's search may list a thousand UIDs in its address.
	return &http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second, IdleTimeout: 2 * time.Minute, MaxHeaderBytes: 128 << 10}
}

func listenAt(ctx context.Context, address, flag string) (listener net.Listener, loopback bool, err error) {
	if listener, err = new(net.ListenConfig).Listen(ctx, "tcp", address); err != nil {
		return nil, false, fmt.Errorf("%w: choose another address with %s", err, flag)
	}
	host, _, _ := net.SplitHostPort(listener.Addr().String())
	return listener, web.IsLoopback(host), nil
}

// run answers requests until the context ends.
func (s service) run(stopping context.Context, out *console) (err error) {
	routes := s.routes
	// The work in the background goes on for as long as requests are taken.
	ctx, stop := context.WithCancel(context.WithoutCancel(stopping))
	var background sync.WaitGroup
	defer func() {
		stop()
		background.Wait()
		err = errors.Join(err, routes.Trail.Close(context.WithoutCancel(ctx)))
	}()
	routes.Stopping = stopping.Done()
	if s.metricsAt != "" {
		closeMetrics, err := s.serveMetrics(ctx)
		if err != nil {
			return err
		}
		defer closeMetrics()
	}
	handler, err := routes.Handler()
	if err != nil {
		return err
	}
	listener, loopback, err := listenAt(ctx, s.Listen, "--listen")
	if err != nil {
		return err
	}
	server, address := newHTTPServer(endStreamsWith(ctx, handler)), "http://"+listener.Addr().String()
	serve := server.Serve
	if s.certificate != nil {
		server.TLSConfig, address = s.certificate.config(), "https://"+listener.Addr().String()
		serve = func(listener net.Listener) error { return server.ServeTLS(listener, "", "") }
		background.Go(func() { s.certificate.keepLoading(ctx) })
	} else if !loopback && len(routes.TrustedProxies) == 0 {
		slog.Warn("the server is open to the network in plain HTTP: see --tls-cert and --trusted-proxy")
	}
	if routes.Outbox.Link = cmp.Or(routes.PublicURL, address); routes.PublicURL == "" && loopback && len(routes.TrustedProxies) == 0 {
		routes.PublicURL = address
	}
	advice, err := s.welcome(address)
	if err != nil {
		return errors.Join(err, listener.Close())
	}
	slog.Info("ready", "address", address, "version", version.Name())
	_, _ = fmt.Fprintf(out.Stdout, "Wardmesh is ready at %s\n%s", address, advice)

	background.Go(func() { routes.Site.Follow(ctx) })
	background.Go(func() { routes.Outbox.Run(ctx) })
	background.Go(func() { once.KeepForgetting(ctx, routes.Site) })
	background.Go(func() { sharing.New(routes.Site).KeepAdvancing(ctx) })
	background.Go(func() { routes.Archives.KeepSyncing(ctx, max(s.SyncEvery, time.Second/10)) })
	background.Go(func() { routes.Federation.Keep(ctx, max(s.SyncEvery, time.Second/10)) })

	failed := make(chan error, 1)
	go func() { failed <- serve(listener) }()
	select {
	case err = <-failed:
	case <-stopping.Done():
		slog.Info("stopping")
		time.Sleep(s.ShutdownDelay)
	}
	stop()
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), s.ShutdownTimeout)
	defer cancel()
	if server.Shutdown(grace) != nil {
		slog.Warn("some requests were cut off: see --shutdown-timeout")
		_ = server.Close()
	}
	return err
}

func (s service) serveMetrics(ctx context.Context) (stop func(), err error) {
	listener, _, err := listenAt(ctx, s.metricsAt, "--metrics-listen")
	if err != nil {
		return nil, err
	}
	s.routes.Metrics = metricsOf(s.routes, s.certificate)
	server := newHTTPServer(s.routes.Metrics.Handler())
	slog.Info("serving metrics", "address", "http://"+listener.Addr().String()+"/metrics")
	go func() {
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			slog.Error("metrics are no longer served", "error", err)
		}
	}()
	return func() { _ = server.Close() }, nil
}

// endStreamsWith lets ordinary requests finish at shutdown, but not subscriptions, which never would.
func endStreamsWith(shutdown context.Context, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.Contains(r.Header.Get("Accept"), "text/event-stream") {
			ctx, cancel := context.WithCancel(r.Context())
			defer cancel()
			defer context.AfterFunc(shutdown, cancel)()
			r = r.WithContext(ctx)
		}
		next.ServeHTTP(w, r)
	})
}
