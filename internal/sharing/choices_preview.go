package sharing

import (
	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
)

// Choice is what a patient or their agent is about to choose. Its parts are tried together.
type Choice struct {
	// Records get those of Mode, Sensitivity and Sealed that are set.
	Records []string
	// DefaultOf is the patient who gets Mode as their default. Their undecided records follow it.
	DefaultOf   string
	Mode        graph.Mode
	Sensitivity int
	Sealed      *bool
	Block       *BlockEdit
	LiftBlock   string
}

// PreviewChoice goes the whole way of saving a choice but for the commit.
func PreviewChoice(state site.State, actor graph.Actor, choice Choice) (*Impact, error) {
	d, err := rehearse(state, actor, choice.draft)
	if err != nil {
		impact := &Impact{Refusal: fault.As(err)}
		if impact.Refusal == nil {
			return nil, err
		}
		return impact, nil
	}
	next := d.state
	next.World = d.after()
	grants, err := d.affectedGrants(newDraft(next, d.Actor))
	return &Impact{People: d.Effects(d.World, next.World, nil), Grants: grants}, err
}

func (c Choice) draft(d *draft) error {
	switch setsRecords := c.Mode != "" || c.Sensitivity != 0 || c.Sealed != nil; {
	case len(d.Represented()) == 0:
		// A privacy officer can block too, but is not told who reads which records by a preview.
		return forbidden("Only the patient, or someone who acts for them, can preview a choice.")
	case c.DefaultOf != "" && (c.Mode == "" || c.Records != nil || c.Sensitivity != 0 || c.Sealed != nil):
		return fault.New(fault.Invalid, "With defaultOf, give a mode, and no records, sensitivity or seal.")
	case c.DefaultOf == "" && setsRecords != (c.Records != nil):
		return fault.New(fault.Invalid, "Give records together with a mode, a sensitivity or a seal.")
	}
	err := d.choose(c.Records, c.onRecord(d.Actor))
	if err == nil && c.DefaultOf != "" {
		err = d.setDefaultMode(c.DefaultOf, c.Mode, UndecidedFollow)
	}
	if err == nil && c.Block != nil {
		_, err = d.createBlock(*c.Block)
	}
	if err == nil && c.LiftBlock != "" {
		err = d.liftBlock(c.LiftBlock)
	}
	return err
}

func (c Choice) onRecord(actor graph.Actor) func(*graph.Record) {
	return func(record *graph.Record) {
		if c.Mode != "" {
			choosingMode(c.Mode)(record)
		}
		if c.Sensitivity != 0 {
			choosingSensitivity(actor, c.Sensitivity)(record)
		}
		if c.Sealed != nil {
			record.Sealed = *c.Sealed
		}
	}
}
