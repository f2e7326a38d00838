package apitest

import (
	"testing"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
)

func (c *client) blockPaulas(terms string) string {
	c.Helper()
	return c.change(`createBlock(input:{patient:"paula",%s}){id}`, terms).get(".id")
}

func (c *client) lift(id string) answer {
	c.Helper()
	return c.change(`liftBlock(id:%q){remainingBlocks{id}}`, id)
}

func TestBlockingTwiceAndLiftingOnceUnblocks(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	first := paula.blockPaulas(`blocked:"tech"`)
	if again := paula.blockPaulas(`blocked:"tech"`); again != first {
		t.Errorf("the same block was made twice: %s and %s", first, again)
	}
	// The last release stored each as a block of its own.
	_, err := s.site.Update(t.Context(), func(state site.State) (*graph.Change, error) {
		stored := *state.Graph.Block(first)
		stored.ID = "duplicate"
		return &graph.Change{Actor: stored.Author, Facts: []graph.Fact{&stored}}, nil
	})
	s.ok(err)
	paula.do(`{blocks{totalCount nodes{remainingBlocks{id}}}}`).is(".totalCount", "2").is(".nodes.remainingBlocks", "")
	paula.lift(first).is(".remainingBlocks", "")
	s.reads("tech", "address lab xray")

	later := paula.blockPaulas(`blocked:"tech"`)
	paula.lift(first).is(".remainingBlocks.id", later)
	s.reads("tech", "")
}

func TestLiftingSparesTheSameBlockOfSomeoneElse(t *testing.T) {
	s := hospitals(t)
	paula, rita, officer := s.as("paula"), s.as("rita"), s.as("officer")
	paula.draw(`rita actsFor paula`)
	const tech = `blocked:"tech"`
	agents, hers := rita.blockPaulas(tech), paula.blockPaulas(tech)
	rita.lift(agents).is(".remainingBlocks.id", hers)
	rita.blockPaulas(tech)
	officers := officer.blockPaulas(tech)
	paula.lift(hers).is(".remainingBlocks.id", officers)
	s.reads("tech", "")
	s.as("officer2").blockPaulas(tech)
	officer.lift(officers).is(".remainingBlocks", "")
	s.reads("tech", "address lab xray")
}

func TestALiftedBlockNamesThoseThatStillApply(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	for _, pair := range []struct {
		lifted, other string
		overlap       bool
	}{
		{`blocked:"tech"`, `blocked:"dept"`, true},
		{`blocked:"dept"`, `blocked:"tech"`, true},
		{`blocked:"tech"`, `role:"Technician"`, true},
		{`role:"Physician"`, `role:"Cardiologist"`, true},
		{`role:"Nurse"`, `blocked:"ward"`, true},
		{`blocked:"team"`, `blocked:"team",segment:"labs"`, true},
		{`blocked:"tech",segment:"labs"`, `blocked:"tech",record:"lab"`, true},
		{`blocked:"tech",segment:"labs"`, `blocked:"tech",record:"xray"`, false},
		{`blocked:"tech",record:"lab"`, `blocked:"tech",record:"hiv"`, false},
		{`blocked:"tech"`, `blocked:"other"`, false},
		{`blocked:"tech"`, `blocked:"ward",role:"Nurse"`, false},
		{`role:"Physician"`, `role:"Nurse"`, false},
	} {
		lifted, other := paula.blockPaulas(pair.lifted), paula.blockPaulas(pair.other)
		if got := paula.lift(lifted).get(".remainingBlocks.id"); (got == other) != pair.overlap {
			t.Errorf("%+v: the remaining blocks are %q", pair, got)
		}
		paula.lift(other)
	}

	// A block that is hidden from an agent is not named to them.
	paula.draw(`rita actsFor paula`)
	paula.blockPaulas(`blocked:"amara",record:"hiv"`)
	s.as("rita").lift(s.as("rita").blockPaulas(`blocked:"amara"`)).is(".remainingBlocks", "")
}
