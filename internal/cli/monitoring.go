package cli

import (
	"context"
	"io"
	"log/slog"
	"math"
	"time"

	"github.com/wardmesh/wardmesh/internal/monitor"
	"github.com/wardmesh/wardmesh/internal/outbox"
	"github.com/wardmesh/wardmesh/internal/web"
)

type monitoringFlags struct {
	LogFormat     string `enum:"text,json" default:"text" group:"Monitoring" env:"WARDMESH_LOG_FORMAT" help:"text or json."`
	LogLevel      string `enum:"debug,info,warn,error" default:"info" group:"Monitoring" env:"WARDMESH_LOG_LEVEL" help:"debug, info (a line for each request), warn or error."`
	MetricsListen string `group:"Monitoring" env:"WARDMESH_METRICS_LISTEN" placeholder:"HOST:PORT" help:"Serve Prometheus's /metrics here, to anyone who can connect, such as 127.0.0.1:9464."`
}

func (f monitoringFlags) logTo(w io.Writer) {
	levels := map[string]slog.Level{"debug": slog.LevelDebug, "info": slog.LevelInfo, "warn": slog.LevelWarn, "error": slog.LevelError}
	monitor.LogTo(w, f.LogFormat == "json", levels[f.LogLevel])
}

func metricsOf(server *web.Server, cert *certificate) *monitor.Metrics {
	metrics := monitor.NewMetrics()
	// A scrape must come back while the store hangs, since that is when it is needed.
	gauge := func(name, help string, onFailure float64, read func(context.Context) (float64, error)) {
		metrics.Gauge(name, help, func() float64 {
			ctx, cancel := context.WithTimeout(context.Background(), 2*time.Second)
			defer cancel()
			if value, err := read(ctx); err == nil {
				return value
			}
			return onFailure
		})
	}
	gauge("wardmesh_ready", "1 while /readyz answers 200.", 0, func(ctx context.Context) (float64, error) {
		_, err := server.Readiness(ctx)
		return 1, err
	})
	gauge("wardmesh_store_up", "1 while the store answers.", 0, func(ctx context.Context) (float64, error) {
		_, err := server.Site.Current(ctx)
		return 1, err
	})
	gauge("wardmesh_revision", "The number of the last change.", math.NaN(), func(ctx context.Context) (float64, error) {
		head, err := server.Site.Store.Head(ctx)
		return float64(head), err
	})
	metrics.Gauge("wardmesh_clock_behind_seconds", "How far this machine's clock is behind the site's time.", func() float64 {
		return server.Site.Behind().Seconds()
	})
	messages := func(name, help string, count func(outbox.Status) int) {
		gauge(name, help, math.NaN(), func(ctx context.Context) (float64, error) {
			status, err := server.Outbox.Status(ctx, operator)
			return float64(count(status)), err
		})
	}
	messages("wardmesh_outbox_waiting", "Mail and webhook calls that are still to be sent.", func(s outbox.Status) int { return s.Waiting })
	messages("wardmesh_outbox_failed", "Mail and webhook calls that were given up.", func(s outbox.Status) int { return s.Failed })
	if cert != nil {
		metrics.Gauge("wardmesh_certificate_expiry_timestamp_seconds", "When the TLS certificate in use runs out.", func() float64 {
			return float64(cert.current.Load().Leaf.NotAfter.Unix())
		})
	}
	return metrics
}
