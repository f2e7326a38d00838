package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/federation"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
)

type partnerCommands struct {
	Card      partnerCardCommand    `cmd:"" help:"Print this site's address, public key and fingerprint, for another operator."`
	Add       partnerAddCommand     `cmd:"" help:"Pair with a site, or give a partner a new name, address or key."`
	Publish   partnerPublishCommand `cmd:"" help:"Choose all that a partner is shown of this site's directory."`
	Map       partnerMapCommand     `cmd:"" help:"Say what a partner's roles count as here. Any other counts for nothing."`
	Sync      partnerSyncCommand    `cmd:"" help:"Take in a partner's directory now. A running server does so by itself."`
	List      partnerListCommand    `cmd:"" help:"List the partners, with their terms."`
	RotateKey partnerRotateCommand  `cmd:"" help:"Make a new key for this site, which partners take over by themselves."`
	Remove    partnerRemoveCommand  `cmd:"" help:"Unpair, which ends every grant to that partner."`
}

// partnerSite is a site that a command has opened.
type partnerSite struct {
	*federation.Service
	site *site.Site
}

func (f siteFlags) withPartners(ctx context.Context, do func(partnerSite) error) error {
	return f.withSite(ctx, func(s *site.Site) error {
		trail := audit.NewBatcher(s.Store)
		return errors.Join(do(partnerSite{federation.New(s, trail, s.Steady(time.Now)), s}), trail.Close(ctx))
	})
}

func (p partnerSite) printCard(ctx context.Context, out *console) error {
	card, err := p.Card(ctx, operator)
	if card == nil {
		return cmp.Or(err, errors.New("this site has no address yet: give it with --address"))
	}
	out.say("Address:     %s\nPublic key:  %s\nFingerprint: %s", card.Address, card.PublicKey, card.Fingerprint)
	return nil
}

// print shows the partner with that id, or all.
func (p partnerSite) print(ctx context.Context, id string, out *console) error {
	state, err := p.site.Current(ctx)
	if err != nil {
		return err
	}
	all, err := p.Partners(ctx, view.For(state.World, operator))
	for _, s := range all {
		if id != "" && s.ID != id {
			continue
		}
		var mapped, unmapped []string
		for _, role := range slices.Sorted(maps.Keys(s.Roles)) {
			mapped = append(mapped, role+"="+s.Roles[role])
		}
		for _, role := range s.Offered {
			if s.Roles[role.Name] == "" {
				unmapped = append(unmapped, role.Name)
			}
		}
		line := func(label string, values ...string) {
			out.say("  %-16s%s", label+":", cmp.Or(strings.Join(values, " "), "none"))
		}
		out.say("%s\t%s\t%s", s.ID, s.Address, s.Name)
		line("Fingerprint", federation.CardOf(s.Address, s.Key).Fingerprint)
		line("Published", s.Published...)
		line("In the roles", cmp.Or(strings.Join(s.PublishedRoles, " "), "all"))
		line("Its directory", words.Count(s.Staff, "staff member"))
		line("Mapped roles", mapped...)
		line("Unmapped roles", unmapped...)
	}
	return err
}

type partnerCardCommand struct {
	siteFlags
	Address string `placeholder:"URL" help:"Sets where partners reach this site, such as https://wardmesh.example.org. Needed the first time."`
}

func (c *partnerCardCommand) Run(ctx context.Context, out *console) error {
	return c.withPartners(ctx, func(p partnerSite) error {
		if c.Address != "" {
			if err := p.SetAddress(ctx, operator, c.Address); err != nil {
				return err
			}
		}
		return p.printCard(ctx, out)
	})
}

type partnerFlags struct {
	siteFlags
	ID string `arg:"" help:"Your own short name for the partner, such as lakeside."`
}

// change prints the partner as it has left it.
func (f partnerFlags) change(ctx context.Context, out *console, do func(partnerSite) error) error {
	return f.withPartners(ctx, func(p partnerSite) error {
		if err := do(p); err != nil {
			return err
		}
		return p.print(ctx, f.ID, out)
	})
}

type partnerAddCommand struct {
	partnerFlags
	Name        string `help:"What staff see it called."`
	Address     string `required:"" placeholder:"URL" help:"From its card."`
	Key         string `required:"" help:"The public key from its card."`
	Fingerprint string `required:"" help:"As its operator has told you by another way, such as by telephone."`
	SameSite    bool   `help:"Confirm that this is the site that has had this id, though its address and its key are both new."`
}

func (c *partnerAddCommand) Run(ctx context.Context, out *console) error {
	return c.change(ctx, out, func(p partnerSite) error {
		return p.Pair(ctx, operator, c.ID, c.Name, federation.Card{Address: c.Address, PublicKey: c.Key, Fingerprint: c.Fingerprint}, c.SameSite)
	})
}

type partnerPublishCommand struct {
	partnerFlags
	Roles []string `placeholder:"ROLE" help:"Show only the posts in these roles and their specialties."`
	Nodes []string `arg:"" optional:"" sep:"none" help:"The ids of institutions, wards and teams, each with all below it, and of single staff."`
}

func (c *partnerPublishCommand) Run(ctx context.Context, out *console) error {
	return c.change(ctx, out, func(p partnerSite) error {
		return p.SetTerms(ctx, operator, c.ID, federation.Terms{Published: append([]string{}, c.Nodes...), PublishedRoles: append([]string{}, c.Roles...)})
	})
}

type partnerMapCommand struct {
	partnerFlags
	Roles []string `arg:"" optional:"" help:"Each as THEIRS=OURS, such as Pneumologe=Pulmonologist."`
}

func (c *partnerMapCommand) Run(ctx context.Context, out *console) error {
	terms := federation.Terms{Roles: map[string]string{}}
	for _, pair := range c.Roles {
		theirs, ours, found := strings.Cut(pair, "=")
		if !found {
			return fmt.Errorf("%q is not like THEIRS=OURS", pair)
		} else if err := terms.Map(theirs, ours); err != nil {
			return err
		}
	}
	return c.change(ctx, out, func(p partnerSite) error { return p.SetTerms(ctx, operator, c.ID, terms) })
}

type partnerSyncCommand struct{ partnerFlags }

func (c *partnerSyncCommand) Run(ctx context.Context, out *console) error {
	return c.change(ctx, out, func(p partnerSite) error { return p.Sync(ctx, operator, c.ID) })
}

type partnerListCommand struct{ siteFlags }

func (c *partnerListCommand) Run(ctx context.Context, out *console) error {
	return c.withPartners(ctx, func(p partnerSite) error { return p.print(ctx, "", out) })
}

type partnerRotateCommand struct {
	siteFlags
	Leaked bool `help:"Drop the old key at once. Each partner's operator must then enter the new one."`
}

func (c *partnerRotateCommand) Run(ctx context.Context, out *console) error {
	return c.withPartners(ctx, func(p partnerSite) error {
		if err := p.RotateKey(ctx, operator, c.Leaked); err != nil {
			return err
		}
		return p.printCard(ctx, out)
	})
}

type partnerRemoveCommand struct{ partnerFlags }

func (c *partnerRemoveCommand) Run(ctx context.Context) error {
	return c.withPartners(ctx, func(p partnerSite) error { return p.Unpair(ctx, operator, c.ID) })
}
