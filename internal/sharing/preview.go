package sharing

import (
	"fmt"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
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
}

// PreviewedRecord is what would happen to one record.
type PreviewedRecord struct {
	Record  *view.Node
	Outcome Outcome
}

// PreviewGrant goes the whole way of CreateGrant but for the commit. A refusal is an outcome.
func PreviewGrant(state site.State, actor graph.Actor, proposal Proposal) (*Preview, error) {
	return previewGrant(state, actor, func(d *draft) (*graph.Grant, error) { return d.propose(proposal) })
}

// PreviewExtension is PreviewGrant for ExtendGrant.
func PreviewExtension(state site.State, actor graph.Actor, id string, until time.Time) (*Preview, error) {
	return previewGrant(state, actor, func(d *draft) (*graph.Grant, error) { return d.extend(id, until) })
}

func previewGrant(state site.State, actor graph.Actor, build func(*draft) (*graph.Grant, error)) (*Preview, error) {
	var grant *graph.Grant
	d, err := rehearse(state, actor, func(d *draft) (err error) {
		grant, err = build(d)
		return err
	})
	if err != nil {
		return previewRefusal(err)
	}
	preview, waiting, withheld := &Preview{Deidentified: grant.Deidentified}, 0, 0
	for _, item := range d.Items(grant) {
		outcome := d.outcome(item)
		preview.Outcome = max(preview.Outcome, outcome)
		preview.Records = append(preview.Records, PreviewedRecord{d.AsGiven(d.Graph.Grant(item.Parent), d.Graph.Record(item.Record)), outcome})
		if outcome == AsksPatient && d.Graph.Record(item.Record).Withheld() {
			withheld++
		} else if outcome == AsksPatient {
			waiting++
		}
	}
	patient, start := "The patient", "Access starts now"
	if len(preview.Records) > 0 {
		patient = preview.Records[0].Record.Patient().Name
	}
	if grant.Extends != "" {
		start = "Access goes on without a gap"
	} else if grant.From.After(d.Now) {
		start = "Access starts in " + words.Span(grant.From.Sub(d.Now))
	}
	asked, starting := patient, len(preview.Records)-waiting-withheld
	if d.Graph.Vertex(grant.Patient).Death != nil {
		asked = "Someone who acts for " + patient
	}
	switch {
	case starting == 0 && waiting == 0 && withheld > 0:
		preview.Summary = "Access does not start yet."
	case waiting > 0 && starting == 0 && grant.Extends != "":
		preview.Summary = asked + " will be asked. Access goes on without a gap if they approve in time."
	case waiting > 0 && starting == 0:
		preview.Summary = asked + " will be asked. Access starts once they approve."
	case waiting > 0:
		preview.Summary = fmt.Sprintf("%s for %s. %s will be asked about %s.", start, words.Count(starting, "record"), asked, words.Count(waiting, "other record"))
	case withheld > 0:
		preview.Summary = fmt.Sprintf("%s for %s.", start, words.Count(starting, "record"))
	case preview.Outcome == TellsPatient:
		preview.Summary = fmt.Sprintf("%s, and %s will be told.", start, patient)
	default:
		preview.Summary = start + "."
	}
	if withheld > 0 {
		preview.Summary += fmt.Sprintf(" %s cannot be asked about %s before a treating physician’s release.", patient, words.Count(withheld, "withheld record"))
	}
	if grant.Deidentified {
		preview.Summary += " It is de-identified."
	}
	return preview, nil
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
