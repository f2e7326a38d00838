package main

import (
	"fmt"
	"time"

	"github.com/wardmesh/wardmesh/bench/measure"
)

// scorecard sets measured ratios beside their targets.
type scorecard struct{ *measure.Table }

func newScorecard(title string) scorecard {
	return scorecard{measure.NewTable(title, "Ratio", "Target", "Measured", "")}
}

func (s scorecard) add(what, target string, ratio float64, met bool) {
	s.Add(what, target, measure.Number(ratio), verdict(met))
}

func verdict(met bool) string {
	if met {
		return "met"
	}
	return "**missed**"
}

func (s scorecard) atLeast(what string, least, ratio float64) {
	s.add(what, fmt.Sprint("≥ ", least), ratio, ratio >= least)
}

func (s scorecard) atMost(what string, most, ratio float64) {
	s.add(what, fmt.Sprint("≤ ", most), ratio, ratio <= most)
}

func over[T time.Duration | int64](a, b T) float64 { return float64(a) / float64(b) }

func p50(rounds []measure.Sample) time.Duration { return measure.Median(rounds).P50 }

func rate(rounds []measure.Sample) float64 { return measure.Median(rounds).PerSecond }

// targets compares each figure with that of whichever peer does better on it.
func targets(field []*contender, s *served) scorecard {
	maps, site, cedar, fga, spice := field[0], field[1], field[2], field[3], field[4]
	card := newScorecard("Targets")
	card.atLeast("Check in process against the plain maps, by p50", 1, over(p50(maps.alone), p50(site.alone)))
	card.atLeast("… by checks/s", 1, rate(site.together)/rate(maps.together))
	card.atLeast("Check in process against cedar-go, by p50", 5, over(p50(cedar.alone), p50(site.alone)))
	card.atLeast("… by checks/s", 5, rate(site.together)/rate(cedar.together))
	peerP50, peerRate := min(p50(s.route(openFGA).alone), p50(s.route(spiceDB).alone)), max(rate(s.route(openFGA).together), rate(s.route(spiceDB).together))
	card.atLeast("AuthZEN against the faster peer, by p50", 10, over(peerP50, p50(s.route(authZEN).alone)))
	card.atLeast("… by checks/s", 10, rate(s.route(authZEN).together)/peerRate)
	card.atLeast("AuthZEN against the echo, by checks/s", 0.6, rate(s.route(authZEN).together)/rate(s.route(echo).together))
	card.atLeast("GraphQL against the faster peer, by p50", 5, over(peerP50, p50(s.route(graphQL).alone)))
	card.atLeast("… by checks/s", 5, rate(s.route(graphQL).together)/peerRate)
	card.atLeast("A person's records against the faster peer", 30, over(min(p50(fga.records), p50(spice.records)), p50(site.records)))
	card.atLeast("A record's readers against the faster peer", 30, over(min(p50(fga.readers), p50(spice.readers)), p50(site.readers)))
	card.atMost("AuthZEN's p99 with writes, over that without", 2, over(measure.Median(s.route(whileWriting).together).P99, measure.Median(s.route(authZEN).together).P99))
	card.atMost("Heap, over cedar-go's", 1, over(site.Heap, cedar.Heap))
	card.atMost("Heap, over 200 MiB", 1, over(site.Heap, 200<<20))
	card.atLeast("Load against the faster peer", 1, over(min(fga.Took, spice.Took), site.Took))
	card.atLeast("Restart against load", 3, over(site.Took, s.restart))
	return card
}
