package sharing

import (
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Outcome is what happens when a grant is made. A later one involves the patient more.
type Outcome int

// The outcomes.
const (
	Starts Outcome = iota
	TellsPatient
	AsksPatient
	Refused
)

// Preview is what CreateGrant would do.
type Preview struct {
	Outcome  Outcome
	Summary  string
	Policies []fault.Policy
	Records  []PreviewedRecord
	// Deidentified is set if the grantee would get only the de-identified form, and so no content.
	Deidentified bool
	// Reach is nil on a refusal, and for a collaboration.
	Reach *view.Reach
}

// PreviewedRecord is what would happen to one record.
type PreviewedRecord struct {
	Record  *view.Node
	Outcome Outcome
}

// PreviewGrant goes the whole way of CreateGrant but for the commit. A refusal is an outcome.
func PreviewGrant(state site.State, actor graph.Actor, proposal Proposal) (*Preview, error) {
	var asked []*view.Node
	var grant *graph.Grant
	d, err := rehearse(state, actor, func(d *draft) (err error) {
		if grant, err = d.propose(proposal); err == nil && proposal.Patient != "" {
			asked, err = d.wholePatient(proposal)
		}
		return err
	})
	if err != nil {
		return previewRefusal(err)
	}
	return d.preview(grant, asked)
}

// PreviewExtension is PreviewGrant for ExtendGrant.
func PreviewExtension(state site.State, actor graph.Actor, id string, until time.Time) (*Preview, error) {
	var grant *graph.Grant
	d, err := rehearse(state, actor, func(d *draft) (err error) {
		grant, err = d.extend(id, until)
		return err
	})
	if err != nil {
		return previewRefusal(err)
	}
	return d.preview(grant, nil)
}

// preview asks the drafted graph what a grant gives. It is also given the records that a whole patient stood for.
func (d *draft) preview(grant *graph.Grant, asked []*view.Node) (*Preview, error) {
	reach, err := view.For(d.after(), d.Actor).SeeGrant(grant).Reach()
	if err != nil {
		return nil, err
	}
	preview := &Preview{Deidentified: grant.Deidentified, Reach: reach}
	for _, item := range d.Items(grant) {
		// A grant of future records also covers those that are withheld from the patient who makes it.
		if record := d.AsGiven(d.Graph.Grant(item.Parent), d.Graph.Record(item.Record)); record != nil {
			outcome := d.outcome(item)
			preview.Outcome, reach.TellsPatient = max(preview.Outcome, outcome), reach.TellsPatient || outcome == TellsPatient
			preview.Records = append(preview.Records, PreviewedRecord{record, outcome})
		}
	}
	for _, record := range asked {
		if grant.Item(record.Fact().ID) == nil {
			reach.PassOver(record, d.whyPassedOver(grant, record))
		}
	}
	reach.Previewed = true
	preview.Summary = reach.Summary()
	return preview, nil
}

// whyPassedOver tells no more than the refusal to share that one record would.
func (d *draft) whyPassedOver(grant *graph.Grant, seen *view.Node) string {
	record := seen.Fact()
	item, _ := d.itemFor(grant, seen) // Its refusal would have been the whole grant's.
	policies, unanswerable := fault.As(d.consult(d.grantMatter("createGrant", grant, item))), d.someoneAnswers(item)
	switch {
	case record.Private:
		return "A private note cannot be shared."
	case policies != nil:
		return policies.Message
	case d.holds(grant, item) != nil:
		return "You cannot give more access to it than you have the right to pass on."
	case record.Mode == graph.Local && grant.Institution != "" && grant.Institution != record.Holder:
		return "It is marked “Keep where it is”, and never leaves the institution that holds it."
	case d.modesAndBlocksHold(grant, item) == nil && unanswerable != nil:
		return unanswerable.Error()
	}
	return "The patient’s privacy settings do not allow sharing it with them."
}

func previewRefusal(err error) (*Preview, error) {
	refusal := fault.As(err)
	if refusal == nil {
		return nil, err
	}
	return &Preview{Outcome: Refused, Summary: refusal.Message, Policies: refusal.Policies}, nil
}

func (d *draft) outcome(item graph.Item) Outcome {
	record := d.Graph.Record(item.Record)
	switch {
	case item.Consent.Open():
		return AsksPatient
	case record.Withheld() || d.Graph.Vertex(record.Patient).Death != nil:
		return Starts
	// A patient also hears of what an agent shares for them.
	case record.Patient != d.Actor.Person && (record.Mode == graph.PermissiveInformed || item.Consent != graph.Unasked):
		return TellsPatient
	}
	return Starts
}
