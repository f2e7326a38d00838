package cli

import (
	"context"
	"errors"
)

type importCommand struct {
	siteFlags
	Paths []string `arg:"" name:"path" help:"Files or folders."`
}

func (c *importCommand) Run(context.Context, *console) error { return errors.ErrUnsupported }
