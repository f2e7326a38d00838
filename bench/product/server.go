// Package product runs the wardmesh binary and calls it as its users do.
package product

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// Server is a running `wardmesh serve` or `wardmesh demo`.
type Server struct {
	URL string
	// Took is the time from its start until it was ready.
	Took time.Duration

	process *exec.Cmd
}

// Serve runs a site on loopback. The rate limit is counted but out of reach, and requests are not logged.
func Serve(ctx context.Context, binary string, flags ...string) (*Server, error) {
	return Start(ctx, binary, append([]string{"serve", "--rate-limit", "1000000", "--log-level", "warn"}, flags...)...)
}

// Start runs a command that listens, until Stop or the end of the context.
func Start(ctx context.Context, binary string, args ...string) (*Server, error) {
	process := exec.CommandContext(ctx, binary, append(args, "--listen", "127.0.0.1:0")...) //nolint:gosec // Whoever runs the benchmark names it.
	process.Stderr = os.Stderr
	output, err := process.StdoutPipe()
	if err != nil {
		return nil, err
	}
	began := time.Now()
	if err := process.Start(); err != nil {
		return nil, err
	}
	for lines := bufio.NewScanner(output); lines.Scan(); {
		if address, ready := strings.CutPrefix(lines.Text(), "Wardmesh is ready at "); ready {
			go func() { _, _ = io.Copy(io.Discard, output) }()
			return &Server{URL: address, Took: time.Since(began), process: process}, nil
		}
	}
	return nil, errors.Join(fmt.Errorf("wardmesh %s ended before it was ready", args[0]), process.Wait())
}

// Stop returns once the server has written its audit trail and ended. It may be called again.
func (s *Server) Stop() error {
	if s.process.ProcessState != nil {
		return nil
	}
	return errors.Join(s.process.Process.Signal(os.Interrupt), s.process.Wait())
}

var peakLine = regexp.MustCompile(`VmHWM:\s*(\d+) kB`)

// PeakMemory is the most that the server has had resident, or 0 where the system does not say.
func (s *Server) PeakMemory() (bytes int64) {
	status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", s.process.Process.Pid))
	if found := peakLine.FindSubmatch(status); found != nil {
		bytes, _ = strconv.ParseInt(string(found[1]), 10, 64)
	}
	return bytes << 10
}
