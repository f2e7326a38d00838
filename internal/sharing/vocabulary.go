package sharing

import (
	"context"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
)

// SetOntology replaces, as the operator, what the site adds to the shipped ontology. It is refused
// if anything in the graph, ended or not, would no longer fit.
func (s *Service) SetOntology(ctx context.Context, files []ontology.File) error {
	_, err := s.change(ctx, graph.Actor{Operator: true}, "setOntology", func(d *draft) error {
		d.put("", &graph.Vocabulary{Files: files})
		return nil
	})
	return err
}

func (d *draft) vetVocabulary(vocabulary *graph.Vocabulary) error {
	if !d.Actor.Operator {
		return forbidden("Only the operator can change the ontology.")
	}
	o, err := ontology.Compile(vocabulary.Files...)
	if err != nil {
		return fault.New(fault.Invalid, "%v", err)
	}
	for fact := range d.next.Facts() {
		if err := d.next.Validate(o, fact); err != nil {
			return fault.New(fault.Conflict, "The %s %q would no longer fit the ontology: %v", fact.Sort(), fact.Key(), err)
		}
	}
	return nil
}
