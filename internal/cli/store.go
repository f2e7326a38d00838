package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/neo4j"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/demo"
	"github.com/wardmesh/wardmesh/internal/site"
)

const storeFile = "wardmesh.db"

// siteFlags say where a site is kept.
type siteFlags struct {
	Data        string `default:"wardmesh-data" env:"WARDMESH_DATA" placeholder:"DIR" help:"The site's folder (default: ${default})."`
	Store       string `env:"WARDMESH_STORE" placeholder:"URI" help:"Keep the site in Neo4j instead: neo4j://HOST[:PORT][/DATABASE], or bolt://, each also with +s or +ssc."`
	Credentials string `name:"store-credentials" env:"WARDMESH_STORE_CREDENTIALS" placeholder:"FILE" help:"A file with Neo4j's USER/PASSWORD. Without it, WARDMESH_NEO4J_USER and WARDMESH_NEO4J_PASSWORD are read."`
}

// open opens the site, whose Store the caller closes. Real data is kept out of a demo's store,
// where anyone can sign in.
func (f siteFlags) open(ctx context.Context, forRealData bool) (*site.Site, error) {
	store, err := f.openStore(ctx)
	if err != nil {
		return nil, err
	}
	isDemo, err := demo.Is(ctx, store)
	if err == nil && isDemo && forRealData {
		err = fmt.Errorf("%s belongs to the demo, which lets anyone sign in: name another folder with --data", cmp.Or(f.Store, f.Data))
	}
	var s *site.Site
	if err == nil {
		s, err = loadSite(ctx, store)
	}
	if err != nil {
		return nil, errors.Join(err, store.Close())
	}
	return s, nil
}

func loadSite(ctx context.Context, store graph.Store) (*site.Site, error) {
	clock, err := demo.Clock(ctx, store)
	if err != nil {
		return nil, err
	}
	return site.Load(ctx, store, clock)
}

func (f siteFlags) openStore(ctx context.Context) (graph.Store, error) {
	if f.Store != "" {
		config, err := f.neo4jConfig()
		if err != nil {
			return nil, err
		}
		return neo4j.Open(ctx, config)
	}
	if err := os.MkdirAll(f.Data, 0o700); err != nil {
		return nil, fmt.Errorf("cannot use the data folder: %w", err)
	}
	return sqlite.Open(ctx, filepath.Join(f.Data, storeFile))
}

// withStore is for commands that need a site to be there: a mistyped place must not pass for an empty site.
func (f siteFlags) withStore(ctx context.Context, do func(graph.Store) error) error {
	missing := fmt.Errorf("there is no site in %s: name its folder with --data, or its database with --store", cmp.Or(f.Store, f.Data))
	if _, err := os.Stat(filepath.Join(f.Data, storeFile)); err != nil && f.Store == "" {
		return missing
	}
	store, err := f.openStore(ctx)
	if err != nil {
		return err
	}
	head, err := store.Head(ctx)
	if err == nil && head == 0 {
		err = missing
	} else if err == nil {
		err = do(store)
	}
	return errors.Join(err, store.Close())
}

func (f siteFlags) withSite(ctx context.Context, do func(*site.Site) error) error {
	return f.withStore(ctx, func(store graph.Store) error {
		s, err := loadSite(ctx, store)
		if err != nil {
			return err
		}
		return do(s)
	})
}

var neo4jScheme = regexp.MustCompile(`^(neo4j|bolt)(\+s|\+ssc)?$`)

// neo4jConfig never repeats the URI in an error, in case it holds a password.
func (f siteFlags) neo4jConfig() (config neo4j.Config, err error) {
	uri, err := url.Parse(f.Store)
	switch {
	case strings.Contains(f.Store, "@"):
		return config, errors.New("--store must not hold credentials, which every user of this machine could read: see --store-credentials")
	case err != nil || !neo4jScheme.MatchString(uri.Scheme) || uri.Host == "":
		return config, errors.New("--store is not like neo4j://HOST:7687 or bolt+s://HOST/DATABASE")
	}
	config.Database, uri.Path = strings.Trim(uri.Path, "/"), ""
	config.URI, config.User, config.Password = uri.String(), cmp.Or(os.Getenv("WARDMESH_NEO4J_USER"), "neo4j"), os.Getenv("WARDMESH_NEO4J_PASSWORD")
	if f.Credentials == "" {
		return config, nil
	}
	content, err := readSecret(f.Credentials)
	if err != nil {
		return config, fmt.Errorf("--store-credentials: %w", err)
	}
	if config.User, config.Password, _ = strings.Cut(content, "/"); config.Password == "" {
		return config, fmt.Errorf("%s must hold one line, USER/PASSWORD", f.Credentials)
	}
	return config, nil
}

// readSecret reads one line, however an editor saved it.
func readSecret(path string) (string, error) {
	content, err := os.ReadFile(path) //nolint:gosec // The operator names the file.
	if err == nil {
		content, _, err = transform.Bytes(unicode.BOMOverride(transform.Nop), content)
	}
	return strings.TrimSpace(string(content)), err
}

// secretFrom reads the file that a flag names or, without one, a variable.
func secretFrom(flag, file, variable string) (string, error) {
	if file == "" {
		return os.Getenv(variable), nil
	}
	secret, err := readSecret(file)
	if err != nil {
		return "", fmt.Errorf("%s: %w", flag, err)
	}
	return secret, nil
}
