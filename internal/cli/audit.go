package cli

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/site"
)

type auditCommands struct {
	Verify     verifyCommand     `cmd:"" help:"Check that no entry was altered, removed or moved."`
	Checkpoint checkpointCommand `cmd:"" help:"Verify, and print a checkpoint to keep somewhere else."`
	Export     exportCommand     `cmd:"" help:"Print the trail as CSV or as FHIR AuditEvents."`
}

type verifyCommand struct {
	siteFlags
	Checkpoint []string `placeholder:"FILE" sep:"none" help:"An earlier checkpoint, which also shows up a cut-off or rewritten trail. May be repeated."`
}

func (c *verifyCommand) verify(ctx context.Context) (now audit.Checkpoint, err error) {
	var earlier []audit.Checkpoint
	for _, path := range c.Checkpoint {
		content, err := os.ReadFile(filepath.Clean(path))
		if err != nil {
			return now, err
		}
		checkpoint, err := audit.ReadCheckpoint(bytes.NewReader(content))
		if err != nil {
			return now, fmt.Errorf("%s: %w", path, err)
		}
		earlier = append(earlier, checkpoint)
	}
	err = c.withStore(ctx, func(store graph.Store) error {
		now, err = audit.Verify(ctx, store, earlier...)
		return err
	})
	return now, err
}

func (c *verifyCommand) Run(ctx context.Context, out *console) error {
	now, err := c.verify(ctx)
	if err != nil {
		return err
	}
	out.say("The chain is whole up to entry %d.", now.Entries)
	if len(c.Checkpoint) == 0 {
		out.say("Without --checkpoint, a cut-off tail or a rewritten chain would not show.")
	}
	return nil
}

type checkpointCommand struct{ verifyCommand }

func (c *checkpointCommand) Run(ctx context.Context, out *console) error {
	now, err := c.verify(ctx)
	if err != nil {
		return err
	}
	if now.Entries == 0 {
		return errors.New("the trail is empty, so there is nothing to pin yet")
	}
	return json.NewEncoder(out.Stdout).Encode(now)
}

type exportCommand struct {
	siteFlags
	Format  string `enum:"csv,fhir" default:"csv" help:"csv, or fhir for one AuditEvent a line."`
	Patient string `placeholder:"ID" help:"Only what concerns this patient."`
}

func (c *exportCommand) Run(ctx context.Context, out *console) error {
	return c.withSite(ctx, func(s *site.Site) error {
		export, err := audit.Export(ctx, s, graph.Actor{Operator: true}, audit.Filter{Patient: c.Patient})
		if err != nil {
			return err
		}
		return audit.Formats[c.Format].Write(out.Stdout, export)
	})
}
