// Bench measures Wardmesh beside other access engines, and prints the figures as Markdown.
// docs/performance.md gives the method.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"regexp"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/wardmesh/wardmesh/internal/workload"
)

// run is one run's settings and what it has started.
type run struct {
	binary, jars string
	institutions int
	seed         uint64
	rounds       int
	// round is how long one engine is asked at a time.
	round time.Duration
	peers bool

	began time.Time
	draws uint64
	atEnd []func() error
}

const callers = 8

var parts = map[string]func(*run, context.Context) error{
	"engines": (*run).compareEngines, "scale": (*run).scale, "screens": (*run).screens, "stores": (*run).stores, "gateway": (*run).gateway,
}

func main() {
	r := &run{began: time.Now()}
	flag.StringVar(&r.binary, "wardmesh", "../.tools/wardmesh", "the product's binary")
	flag.StringVar(&r.jars, "neo4j", "../.tools/neo4j", "the folder that `make neo4j` fills")
	flag.IntVar(&r.institutions, "institutions", workload.Standard, "the size of the workload")
	flag.Uint64Var(&r.seed, "seed", 1, "the seed of the workload and the questions")
	flag.IntVar(&r.rounds, "rounds", 5, "how often the engines take turns")
	flag.DurationVar(&r.round, "round", 2*time.Second, "how long a turn may take")
	flag.BoolVar(&r.peers, "peers", true, "measure cedar-go, OpenFGA and SpiceDB too")
	chosen := flag.String("parts", "engines,scale,screens,stores,gateway", "what to measure")
	worker := flag.Bool("worker", false, "be one engine, for the benchmark that started this process")
	flag.Parse()
	log.SetFlags(log.Ltime)
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	var err error
	if *worker {
		err = work(ctx)
	} else {
		err = r.measure(ctx, strings.Split(*chosen, ","))
	}
	if stop(); err != nil {
		log.Fatal(err)
	}
}

func (r *run) measure(ctx context.Context, chosen []string) error {
	for _, name := range chosen {
		if parts[name] == nil {
			return fmt.Errorf("-parts has no %q: see -help", name)
		}
	}
	if r.institutions < 1 || r.rounds < 1 {
		return errors.New("-institutions and -rounds are at least 1")
	}
	if _, err := os.Stat(r.binary); err != nil {
		return fmt.Errorf("%w: use `make bench`, or name the binary with -wardmesh", err)
	}
	// This process is every server's client. With its small heap it would collect all the time.
	debug.SetGCPercent(800)
	fmt.Printf("%s, %d cores, %s/%s, %s; %d institutions, seed %d, medians of %d rounds.\n",
		processor(), runtime.NumCPU(), runtime.GOOS, runtime.GOARCH, runtime.Version(), r.institutions, r.seed, r.rounds)
	for _, name := range chosen {
		err := parts[name](r, ctx)
		for _, end := range slices.Backward(r.atEnd) {
			err = errors.Join(err, end())
		}
		if r.atEnd = nil; err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	return nil
}

// newFolder makes one that lasts until the end of the part.
func (r *run) newFolder() (string, error) {
	folder, err := os.MkdirTemp("", "wardmesh-bench-")
	r.atEnd = append(r.atEnd, func() error { return os.RemoveAll(folder) })
	return folder, err
}

func processor() string {
	info, _ := os.ReadFile("/proc/cpuinfo")
	if found := regexp.MustCompile(`model name\s*: (.*)`).FindSubmatch(info); found != nil {
		return string(found[1])
	}
	return "Unknown processor"
}
