package spicedb

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"runtime"
	"strconv"
	"syscall"

	"github.com/jackc/pgx/v5"
)

// There is no TCP listener, and the socket is in a private folder. Commits are synced, as by default.
var postgresSettings = []string{
	"listen_addresses=", "shared_buffers=1GB", "work_mem=64MB", "maintenance_work_mem=256MB",
	"max_wal_size=4GB", "random_page_cost=1.1", "jit=off",
}

// postgres is a private server that does not outlive this process.
type postgres struct {
	uri     string
	process *os.Process
	stopped chan struct{}
}

// postgresPrograms returns the folder of initdb and postgres.
func postgresPrograms() (string, error) {
	if initdb, err := exec.LookPath("initdb"); err == nil {
		return filepath.Dir(initdb), nil
	}
	if found, _ := filepath.Glob("/usr/lib/postgresql/*/bin/initdb"); len(found) > 0 {
		return filepath.Dir(found[len(found)-1]), nil
	}
	return "", errors.New("PostgreSQL is not installed: initdb is neither on PATH nor in /usr/lib/postgresql/*/bin (on Debian, install postgresql)")
}

// handOver gives the data to the postgres user if this is root, as whom PostgreSQL will not run.
func handOver(data string) (*syscall.Credential, error) {
	if os.Geteuid() != 0 {
		return nil, nil
	}
	account, err := user.Lookup("postgres")
	if err != nil {
		return nil, err
	}
	uid, uidErr := strconv.ParseUint(account.Uid, 10, 31)
	gid, gidErr := strconv.ParseUint(account.Gid, 10, 31)
	if err := errors.Join(uidErr, gidErr, os.Chmod(filepath.Dir(data), 0o711)); err != nil { //nolint:gosec // That user must pass through.
		return nil, err
	}
	return &syscall.Credential{Uid: uint32(uid), Gid: uint32(gid)}, os.Chown(data, int(uid), int(gid))
}

func startPostgres(ctx context.Context, folder string) (*postgres, error) {
	programs, err := postgresPrograms()
	if err != nil {
		return nil, err
	}
	data := filepath.Join(folder, "postgres")
	if err := os.Mkdir(data, 0o700); err != nil {
		return nil, err
	}
	owner, err := handOver(data)
	if err != nil {
		return nil, err
	}
	command := func(name string, arguments ...string) *exec.Cmd {
		cmd := exec.Command(filepath.Join(programs, name), append(arguments, "-D", data)...) //nolint:gosec // The installed PostgreSQL.
		cmd.Dir, cmd.SysProcAttr = "/", &syscall.SysProcAttr{Credential: owner, Pdeathsig: syscall.SIGQUIT}
		return cmd
	}
	if output, err := command("initdb", "--username=postgres", "--auth=trust", "--locale=C", "--encoding=UTF8", "--no-sync").CombinedOutput(); err != nil {
		return nil, fmt.Errorf("initdb, whose user must be able to enter every folder above %s: %w: %s", data, err, output)
	}

	log, err := os.Create(filepath.Join(folder, "postgres.log")) //nolint:gosec // The engine's own folder.
	if err != nil {
		return nil, err
	}
	defer log.Close() //nolint:errcheck // Only the server writes to it.
	arguments := []string{"-k", data}
	for _, setting := range postgresSettings {
		arguments = append(arguments, "-c", setting)
	}
	server := command("postgres", append(arguments, "-p", "5432")...)
	server.Stderr = log
	p := &postgres{uri: "postgres://postgres@/postgres?port=5432&sslmode=disable&host=" + url.QueryEscape(data), stopped: make(chan struct{})}
	if err := p.run(server); err != nil {
		return nil, err
	}
	if err := await(ctx, p.stopped, func() error { return p.exec(ctx, "SELECT 1") }); err != nil {
		p.close()
		output, _ := os.ReadFile(log.Name())
		return nil, fmt.Errorf("PostgreSQL: %w: %s", err, output)
	}
	return p, nil
}

func (p *postgres) run(server *exec.Cmd) error {
	started := make(chan error)
	go func() {
		defer close(p.stopped)
		// Pdeathsig is sent when the starting thread ends, so this one is kept.
		runtime.LockOSThread()
		err := server.Start()
		p.process = server.Process
		if started <- err; err == nil {
			_ = server.Wait()
		}
	}()
	return <-started
}

func (p *postgres) exec(ctx context.Context, statement string) error {
	connection, err := pgx.Connect(ctx, p.uri)
	if err != nil {
		return err
	}
	_, err = connection.Exec(ctx, statement)
	return errors.Join(err, connection.Close(ctx))
}

func (p *postgres) close() {
	_ = p.process.Signal(syscall.SIGQUIT) // It fails only if the server has ended already.
	<-p.stopped
}
