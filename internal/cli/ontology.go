package cli

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/cypher"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

type ontologyCommands struct {
	Set  setOntologyCommand  `cmd:"" help:"Replace the site's own vocabulary by some Turtle files."`
	Show showOntologyCommand `cmd:"" help:"Print the site's own vocabulary."`
}

type setOntologyCommand struct {
	siteFlags
	Files []string `arg:"" name:"file" help:"Turtle files."`
}

func (c *setOntologyCommand) Run(ctx context.Context, out *console) error {
	files := make([]ontology.File, len(c.Files))
	for i, path := range c.Files {
		turtle, err := os.ReadFile(filepath.Clean(path))
		if err != nil {
			return err
		}
		files[i] = ontology.File{Name: filepath.Base(path), Turtle: turtle}
	}
	s, err := c.open(ctx, false)
	if err != nil {
		return err
	}
	if err = sharing.New(s).SetOntology(ctx, files); err == nil {
		out.say("The site's vocabulary is now %s.", words.Count(len(files), "file"))
	}
	return errors.Join(err, s.Store.Close())
}

type showOntologyCommand struct{ siteFlags }

func (c *showOntologyCommand) Run(ctx context.Context, out *console) error {
	return c.withSite(ctx, func(s *site.Site) error {
		state, err := s.Current(ctx)
		if err != nil {
			return err
		}
		for _, file := range cmp.Or(state.Graph.Vocabulary(), &graph.Vocabulary{}).Files {
			turtle, _, err := transform.Bytes(unicode.BOMOverride(transform.Nop), file.Turtle)
			if err != nil {
				return err
			}
			out.say("# %s\n%s", file.Name, turtle)
		}
		return nil
	})
}

type cypherCommand struct {
	siteFlags
	Query string `arg:"" optional:"" enum:"care,grants," default:"" help:"Print only this query: care or grants."`
}

// Run needs no site, but takes in the care paths and roles of one that is there.
func (c *cypherCommand) Run(ctx context.Context, out *console) error {
	o := ontology.Shipped()
	if _, err := os.Stat(filepath.Join(c.Data, storeFile)); err == nil || c.Store != "" {
		if err := c.withSite(ctx, func(s *site.Site) error {
			state, err := s.Current(ctx)
			o = state.Ontology
			return err
		}); err != nil {
			return err
		}
	} else {
		out.warn("there is no site in %s, so this is for the shipped ontology", c.Data)
	}
	out.say("%s", cypher.Caveat)
	if c.Query != "grants" {
		out.say("// Care paths. Parameters: $patient (an id) and $at (a datetime).\n%s;\n", cypher.CarePaths(o))
	}
	if c.Query != "care" {
		out.say("// Grant paths. Parameters: $record (an id) and $at (a datetime).\n%s;", cypher.GrantPaths(o))
	}
	return nil
}
