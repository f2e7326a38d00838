// Package measure times questions and writes the figures down.
package measure

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/wardmesh/wardmesh/internal/workload"
)

// Question is a check with the answer that the reference gives.
type Question struct {
	workload.Check
	Allowed bool
}

// Ask puts a check to an engine.
type Ask func(workload.Check) (bool, error)

// ErrNoDecision is the answer of what is timed like an engine, but decides nothing.
var ErrNoDecision = errors.New("no decision")

// Sample is one round of calls.
type Sample struct {
	Calls     int
	P50, P99  time.Duration
	PerSecond float64
}

// Checks asks each question at most once, and fails if an answer differs from the reference's.
func Checks(questions []Question, callers int, limit time.Duration, ask Ask) (Sample, error) {
	return Calls(len(questions), callers, limit, func(i int) error {
		q := &questions[i]
		allowed, err := ask(q.Check)
		if errors.Is(err, ErrNoDecision) {
			return nil
		} else if err == nil && allowed != q.Allowed {
			err = fmt.Errorf("may %s read %s? The answer was %t, and the reference says %t", q.Staff, q.Record, allowed, q.Allowed)
		}
		return err
	})
}

// Calls has each caller make its next call as soon as its last is answered, until the calls or the time run out.
func Calls(count, callers int, limit time.Duration, call func(int) error) (Sample, error) {
	latencies, failures := make([][]time.Duration, callers), make([]error, callers)
	var running sync.WaitGroup
	began := time.Now()
	for caller := range callers {
		running.Go(func() {
			first, end := count*caller/callers, count*(caller+1)/callers
			taken := make([]time.Duration, 0, end-first)
			var err error
			for i, last := first, time.Since(began); i < end && err == nil && last < limit; i++ {
				err = call(i)
				now := time.Since(began)
				taken, last = append(taken, now-last), now
			}
			latencies[caller], failures[caller] = taken, err
		})
	}
	running.Wait()
	elapsed, all := time.Since(began), slices.Concat(latencies...)
	if err := cmp.Or(failures...); err != nil || len(all) == 0 {
		return Sample{}, cmp.Or(err, errors.New("no call was made"))
	}
	slices.Sort(all)
	return Sample{Calls: len(all), P50: all[len(all)/2], P99: all[len(all)*99/100], PerSecond: float64(len(all)) / elapsed.Seconds()}, nil
}

// Median takes each figure's median over the rounds.
func Median(rounds []Sample) (median Sample) {
	for _, round := range rounds {
		median.Calls += round.Calls
	}
	median.P50 = middle(rounds, func(s Sample) time.Duration { return s.P50 })
	median.P99 = middle(rounds, func(s Sample) time.Duration { return s.P99 })
	median.PerSecond = middle(rounds, func(s Sample) float64 { return s.PerSecond })
	return median
}

func middle[T cmp.Ordered](rounds []Sample, figure func(Sample) T) (none T) {
	var figures []T
	for _, round := range rounds {
		figures = append(figures, figure(round))
	}
	if slices.Sort(figures); len(figures) == 0 {
		return none
	}
	return figures[len(figures)/2]
}
