// Package cli reads the command line and wires the parts that each command needs.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strconv"

	"github.com/alecthomas/kong"
)

type commands struct {
	Demo           demoCommand           `cmd:"" help:"Try Wardmesh on two fictional hospitals."`
	Serve          serveCommand          `cmd:"" help:"Run the server."`
	Import         importCommand         `cmd:"" help:"Import FHIR R4, spreadsheets, Turtle or N-Triples."`
	SensitiveCodes sensitiveCodesCommand `cmd:"" help:"Print the table of sensitive codes, to edit it for import --sensitive-codes."`
	Export         exportSiteCommand     `cmd:"" help:"Write the graph as Turtle or N-Triples, or grants and blocks as FHIR Consent."`
	Pacs           pacsCommands          `cmd:"" help:"Connect imaging archives."`
	Partner        partnerCommands       `cmd:"" help:"Work with other Wardmesh sites."`
	Check          checkCommand          `cmd:"" help:"Say whether a person may act on a record, and why."`
	WhoCan         whoCanCommand         `cmd:"" help:"List who can act on a record."`
	CanReach       canReachCommand       `cmd:"" help:"List the records that a person can act on."`
	Service        serviceCommands       `cmd:"" help:"Manage the accounts of other systems."`
	Webhook        webhookCommands       `cmd:"" help:"Manage where events are posted."`
	Invite         inviteCommand         `cmd:"" help:"Print a one-time link to set up an account or a new password."`
	SSO            ssoCommands           `cmd:"" name:"sso" help:"Bind accounts to single sign-on."`
	Token          tokenCommand          `cmd:"" help:"Print a new API token."`
	Audit          auditCommands         `cmd:"" help:"Verify or export the audit trail."`
	Backup         backupCommand         `cmd:"" help:"Write the whole site to one file, while it runs."`
	Restore        restoreCommand        `cmd:"" help:"Fill an empty store from a backup."`
	Clock          clockCommand          `cmd:"" help:"Compare this machine's clock with the site's time, or accept it."`
	Ontology       ontologyCommands      `cmd:"" help:"Set or show the site's own vocabulary."`
	Cypher         cypherCommand         `cmd:"" help:"Print the care-path and grant-path queries for Neo4j."`
	Version        versionCommand        `cmd:"" help:"Print the release."`
}

// console is where a command writes.
type console struct{ Stdout, Stderr io.Writer }

func (c *console) say(format string, args ...any) { _, _ = fmt.Fprintf(c.Stdout, format+"\n", args...) }

func (c *console) warn(format string, args ...any) {
	_, _ = fmt.Fprintf(c.Stderr, "wardmesh: "+format+"\n", args...)
}

// The exit codes.
const (
	exitOK = iota
	exitFailed
	exitUsage
	exitDenied
	exitDeidentified
)

// exitCode is an outcome that has been printed already.
type exitCode int

func (c exitCode) Error() string { return "exit code " + strconv.Itoa(int(c)) }

func exitWith(code int) error { return exitCode(code) }

// keepPrivate closes to others the new file that a shell has opened for a command's output.
func keepPrivate(w io.Writer) {
	if file, ok := w.(*os.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() && info.Size() == 0 {
			_ = file.Chmod(0o600) // It may be another user's, who has then chosen for themselves.
		}
	}
}

// Run runs one command and returns its exit code.
func Run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	out, helped := &console{stdout, stderr}, false
	parser := kong.Must(&commands{},
		kong.Name("wardmesh"),
		kong.Description("Who may see which patient record, and why.\n\nStart with: wardmesh demo"),
		kong.Writers(stdout, stderr),
		kong.Exit(func(int) { helped = true }),
		kong.BindTo(ctx, (*context.Context)(nil)),
		kong.Bind(out),
	)
	if len(args) == 0 || len(args) == 1 && args[0] == "help" {
		args = []string{"--help"}
	} else if len(args) == 1 && args[0] == "--version" {
		args = []string{"version"}
	}
	command, err := parser.Parse(args)
	switch {
	case helped:
		return exitOK
	case err != nil:
		out.warn("%v (see --help)", err)
		return exitUsage
	}
	if command.Selected().Name == "export" {
		keepPrivate(stdout)
	}
	err = command.Run()
	if code, said := errors.AsType[exitCode](err); said {
		return int(code)
	} else if errors.Is(err, context.Canceled) {
		out.warn("interrupted")
		return exitFailed
	} else if err != nil {
		out.warn("%v", err)
		return exitFailed
	}
	return exitOK
}
