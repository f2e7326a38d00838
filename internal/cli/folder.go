package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/graph/sqlite"
	"github.com/wardmesh/wardmesh/internal/demo"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/ontology"
)

const storeFile = "wardmesh.db"

// siteFlags say where a site is kept.
type siteFlags struct {
	Data string `default:"wardmesh-data" env:"WARDMESH_DATA" placeholder:"DIR" help:"The site's folder, created if new (default: ${default})."`
}

// open opens the site, whose Store the caller closes. Real data is kept out of a demo's folder,
// where anyone can sign in.
func (f siteFlags) open(ctx context.Context, forRealData bool) (*site.Site, error) {
	store, o, err := openFolder(ctx, f.Data)
	if err != nil {
		return nil, err
	}
	isDemo, err := demo.Is(ctx, store)
	if err == nil && isDemo && forRealData {
		err = fmt.Errorf("%s belongs to the demo, which lets anyone sign in: name another folder with --data", f.Data)
	}
	var s *site.Site
	if err == nil {
		s, err = site.Load(ctx, store, o, time.Now)
	}
	if err != nil {
		return nil, errors.Join(err, store.Close())
	}
	return s, nil
}

func openFolder(ctx context.Context, dir string) (graph.Store, *ontology.Ontology, error) {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, nil, fmt.Errorf("cannot use the data folder: %w", err)
	}
	o, err := readOntology(filepath.Join(dir, "ontology"))
	if err != nil {
		return nil, nil, err
	}
	store, err := sqlite.Open(ctx, filepath.Join(dir, storeFile))
	return store, o, err
}

// readOntology compiles the shipped vocabulary with the Turtle files in a folder, if there is one.
func readOntology(dir string) (*ontology.Ontology, error) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	var files []ontology.File
	for _, entry := range entries {
		if name := entry.Name(); strings.EqualFold(filepath.Ext(name), ".ttl") && !strings.HasPrefix(name, ".") {
			file := ontology.File{Name: filepath.Join(dir, name)}
			if file.Turtle, err = os.ReadFile(file.Name); err != nil {
				return nil, err
			}
			files = append(files, file)
		}
	}
	return ontology.Compile(files...)
}
