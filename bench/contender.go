package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"log"
	"net/rpc"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/bench/measure"
)

// contender is a worker as the benchmark sees it, with the figures that it has earned.
type contender struct {
	Order
	Loaded
	process *exec.Cmd
	client  *rpc.Client
	disk    int64

	alone, together, repeated, records, readers []measure.Sample
}

// enter starts a worker and loads it. The run stops it at its end.
func (r *run) enter(ctx context.Context, engine string, institutions int) (*contender, error) {
	log.Printf("loading %s with %d institutions", engine, institutions)
	self, err := os.Executable()
	if err != nil {
		return nil, err
	}
	// It is not tied to the context: it ends with its input, and can then stop what it has started.
	c := &contender{process: exec.Command(self, "-worker")} //nolint:gosec // It is this program.
	c.Order = Order{Engine: engine, Institutions: institutions, Seed: r.seed, Now: r.began}
	if c.Folder, err = r.newFolder(); err != nil {
		return nil, err
	}
	c.process.Stderr = os.Stderr
	calls, callsErr := c.process.StdinPipe()
	answers, answersErr := c.process.StdoutPipe()
	if err := errors.Join(callsErr, answersErr, ctx.Err()); err != nil {
		return nil, err
	}
	if err := c.process.Start(); err != nil {
		return nil, err
	}
	c.client = rpc.NewClient(pipes{answers, calls})
	r.atEnd = append(r.atEnd, c.stop)
	err = c.call("Load", c.Order, &c.Loaded)
	c.disk = sizeOf(c.Folder)
	return c, err
}

func (c *contender) call(method string, argument, result any) error {
	if err := c.client.Call("Worker."+method, argument, result); err != nil {
		return fmt.Errorf("%s: %w", c.Engine, err)
	}
	return nil
}

func (c *contender) stop() error {
	if c.process.ProcessState != nil {
		return nil
	}
	return errors.Join(c.client.Close(), c.process.Wait(), os.RemoveAll(c.Folder))
}

func sizeOf(folder string) (bytes int64) {
	_ = filepath.Walk(folder, func(_ string, file fs.FileInfo, err error) error {
		if err == nil {
			bytes += file.Size()
		}
		return nil // A database may remove a file meanwhile.
	})
	return bytes
}

// draw returns questions that no engine has been asked yet.
func (r *run) draw(reference *contender, count int) (questions []measure.Question, err error) {
	r.draws++
	err = reference.call("Questions", Draw{count, r.seed<<32 + r.draws}, &questions)
	return questions, err
}

func (c *contender) timeChecks(questions []measure.Question, callers int, limit time.Duration, rounds *[]measure.Sample) error {
	var sample measure.Sample
	err := c.call("Checks", Round{questions, callers, limit}, &sample)
	*rounds = append(*rounds, sample)
	return err
}

func (c *contender) timeLists(listing Listing, want [][]string, rounds *[]measure.Sample) error {
	var listed Listed
	if err := c.call("Lists", listing, &listed); err != nil {
		return err
	}
	for i, list := range listed.Lists {
		if !slices.Equal(list, want[i]) {
			return fmt.Errorf("%s: a list for %v has %d entries, which differ from the reference's %d", c.Engine, listing.Questions[i].Check, len(list), len(want[i]))
		}
	}
	*rounds = append(*rounds, listed.Sample)
	return nil
}
