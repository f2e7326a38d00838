package cli

import (
	"cmp"
	"context"
	"errors"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/auth"
	"github.com/wardmesh/wardmesh/internal/federation"
	"github.com/wardmesh/wardmesh/internal/outbox"
	"github.com/wardmesh/wardmesh/internal/pacs"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/web"
	"github.com/wardmesh/wardmesh/resolvers"
	"github.com/wardmesh/wardmesh/ui"
)

type rateFlags struct {
	RateLimit         uint32 `default:"2000" group:"Limits" env:"WARDMESH_RATE_LIMIT" placeholder:"N" help:"Requests a second for each token or sign-in; 0 is no limit (default: ${default})."`
	StrangerRateLimit uint32 `default:"100" group:"Limits" env:"WARDMESH_STRANGER_RATE_LIMIT" placeholder:"N" help:"Requests a second for each address without either; 0 is no limit (default: ${default})."`
}

type serveCommand struct {
	siteFlags
	listenFlags
	shutdownFlags
	networkFlags
	rateFlags
	monitoringFlags
	signInFlags
	mailFlags
	PublicURL    string        `env:"WARDMESH_PUBLIC_URL" placeholder:"URL" help:"The address under which people reach the server, such as https://wardmesh.example.org."`
	MaxStaleness time.Duration `env:"WARDMESH_MAX_STALENESS" placeholder:"2m" help:"Go on answering checks for this long without the store, knowing that a revocation could be missed."`
}

func (c *serveCommand) Validate() error {
	c.PublicURL = strings.TrimRight(c.PublicURL, "/")
	u, err := url.Parse(c.PublicURL)
	if c.PublicURL != "" && (err != nil || u.Host == "" || !slices.Contains([]string{"http://" + u.Host, "https://" + u.Host}, c.PublicURL)) {
		return errors.New("--public-url is not like https://wardmesh.example.org, with no path")
	}
	return nil
}

func (c *serveCommand) Run(ctx context.Context, out *console) (err error) {
	c.logTo(out.Stderr)
	running := service{listenFlags: c.listenFlags, shutdownFlags: c.shutdownFlags, metricsAt: c.MetricsListen}
	if c.TLSCert != "" || c.TLSKey != "" {
		running.certificate = &certificate{certFile: c.TLSCert, keyFile: c.TLSKey}
		if err := running.certificate.load(); err != nil {
			return err
		}
	}
	s, err := c.open(ctx, true)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, s.Store.Close()) }()
	s.MaxStaleness = c.MaxStaleness
	server := newServer(s)
	server.PublicURL, server.Rates = c.PublicURL, web.Rates{Credential: int(c.RateLimit), Stranger: int(c.StrangerRateLimit)}
	for _, proxy := range c.TrustedProxy {
		server.TrustedProxies = append(server.TrustedProxies, proxy.Prefix)
	}
	if err := cmp.Or(c.mailFlags.configure(server), c.signInFlags.configure(server)); err != nil {
		return err
	}
	running.routes, running.welcome = server, func(address string) (string, error) {
		if done, err := server.Accounts.HasOperator(ctx); err != nil || done {
			return "", err
		}
		link, err := server.Accounts.Invite(ctx, operator, operator)
		return "Set up the operator's account with this one-time link:\n  " + cmp.Or(c.PublicURL, address) + link.Path + "\n", err
	}
	return running.run(ctx, out)
}

func newServer(s *site.Site) *web.Server {
	accounts, archives, trail := auth.New(s, time.Now), pacs.New(s), audit.NewBatcher(s.Store)
	messages, partners := outbox.New(s, time.Now), federation.New(s, trail, s.Steady(time.Now))
	return &web.Server{
		Site: s, Accounts: accounts, Archives: archives, Federation: partners, Outbox: messages, Trail: trail,
		GraphQL: resolvers.Handler(s, accounts, archives, partners, messages, trail), App: ui.Files(),
	}
}
