package cli

import (
	"context"
	"time"

	"github.com/wardmesh/wardmesh/internal/site"
)

type clockCommand struct {
	siteFlags
	Accept bool `help:"This machine's clock is right, and the site's time is too late: set it back."`
}

func (c *clockCommand) Run(ctx context.Context, out *console) error {
	return c.withSite(ctx, func(s *site.Site) error {
		if c.Accept {
			if was, err := s.AcceptClock(ctx); err != nil {
				return err
			} else if !was.IsZero() {
				out.say("Set the site's time back from %s.", was.Format(time.RFC3339))
			}
		}
		state, err := s.Current(ctx)
		if err != nil {
			return err
		}
		behind := s.Behind().Round(time.Second)
		if behind == 0 {
			out.say("The site's time is %s, as on this machine's clock.", state.Now.Format(time.RFC3339))
			return nil
		}
		out.say("The site's time is %s, and this machine's clock is %s behind it.", state.Now.Format(time.RFC3339), behind)
		out.say("If the clock is wrong, correct it. If it is right, here and on every server, run this again with --accept.")
		out.say("What has run out only by the site's time then holds again. What someone ended or revoked stays ended.")
		return exitWith(exitFailed)
	})
}
