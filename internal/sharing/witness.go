package sharing

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
)

// witnessLength is how long a witness has to confirm what they saw.
const witnessLength = 12 * time.Hour

// RecordConsent is a grantor's word that the patient agreed aloud to a waiting grant, or cannot be
// asked. It counts once the witness confirms it. A witness has one question for a grant: asking
// again in other words replaces the earlier one.
func (s *Service) RecordConsent(ctx context.Context, actor graph.Actor, id string, kind graph.CaseKind, witness, reason string) (*view.Case, error) {
	return s.openCase(ctx, actor, "recordConsent", reason, func(d *draft) (*graph.Case, error) {
		seen := d.Grant(id)
		if seen == nil {
			return nil, fault.Missing("grant")
		}
		grant := d.Graph.Grant(id)
		if d.patient = grant.Patient; grant.Grantor != d.Actor || !d.isClinician(d.Actor) {
			return nil, forbidden("Only the clinician who made a grant can record consent to it.")
		}
		if witness == d.Actor.Person || !d.isClinician(graph.Actor{Person: witness, Institution: d.Actor.Institution}) {
			return nil, forbidden("The witness must be another clinician of your institution.")
		}
		c := &graph.Case{Kind: kind, Person: grant.Patient, Object: id, Witness: witness}
		c.Until = access.Earliest(grant.Until, d.Now.Add(witnessLength))
		for _, record := range seen.Records(true) {
			if record.Deidentified() {
				return nil, forbidden("You know this patient only by a pseudonym, so you cannot record their consent.")
			}
			c.Records = append(c.Records, record.Fact().ID)
		}
		if _, err := d.witnessable(c); err != nil {
			return nil, err
		}
		for _, earlier := range d.questionsAbout(grant) {
			if earlier.Witness != witness {
				continue
			}
			if earlier.Kind == kind && earlier.Reason == strings.TrimSpace(reason) && slices.Equal(earlier.Records, c.Records) {
				return earlier, nil
			}
			d.letLapse(earlier)
		}
		return c, nil
	})
}

// questionsAbout returns the questions to witnesses about a grant that are unanswered and still in time.
func (d *draft) questionsAbout(grant *graph.Grant) []*graph.Case {
	return slices.DeleteFunc(slices.Clone(d.Graph.Vertex(grant.Patient).Cases), func(c *graph.Case) bool {
		return c.Kind != graph.SpokenConsent && c.Kind != graph.Incapacity || c.Object != grant.ID || c.Settlement != nil || c.Over(d.Now)
	})
}

// letLapse ends a case that another has made needless.
func (d *draft) letLapse(c *graph.Case) {
	lapsed := *c
	lapsed.Period = c.EndedAt(d.Now)
	d.putDerived(&lapsed)
}

func (d *draft) isClinician(who graph.Actor) bool {
	return slices.ContainsFunc(d.Positions(who), func(p access.Position) bool { return p.Role.Clinician })
}

// witnessable returns those of a case's records that still wait for the patient and pass as they
// would on approval. It fails if none does.
func (d *draft) witnessable(c *graph.Case) (records []string, refusal error) {
	grant := d.Graph.Grant(c.Object)
	if grant.Patient != c.Person {
		return nil, fault.New(fault.Conflict, "This grant has turned out to be about another patient.")
	}
	// Each member of a team, even one who was seated later, needs the consent to the others too.
	if team := d.Graph.Collaboration(grant.Collaboration); d.IsGrantee(grant, graph.Actor{Person: c.Witness}) || team != nil && collab.Member(team, c.Witness) != nil {
		return nil, forbidden("The witness cannot be someone whom the grant is for.")
	}
	for _, id := range c.Records {
		item := *grant.Item(id)
		outgrown := d.Outgrown(grant, item)
		if !item.Consent.Open() && !outgrown || d.StateOf(grant, item).Over() {
			continue
		}
		err := d.stillPasses(grant, item)
		if err == nil && d.WasDeclined(grant, d.Graph.Record(id)) {
			err = forbidden("The patient has declined to share this with them, and no witness can override that.")
		}
		if err == nil && outgrown {
			err = forbidden("This has become more sensitive than its grantor may share, so only the patient can approve it.")
		}
		if refusal = cmp.Or(refusal, err); err == nil {
			records = append(records, id)
		}
	}
	if len(records) == 0 {
		return nil, cmp.Or(refusal, fault.New(fault.Conflict, "No record of this grant is waiting for the patient."))
	}
	return records, nil
}

// standIn lets the witnessed records start. The request stays open, so the patient can still decline.
func (d *draft) standIn(c *graph.Case) error {
	records, err := d.witnessable(c)
	if err != nil {
		return err
	}
	grant, what := copyOf(d.Graph.Grant(c.Object)), "the spoken consent"
	until := grant.Until
	if c.Kind == graph.Incapacity {
		until, what = access.Earliest(until, d.Now.Add(view.IncapacityLength)), "the incapacity"
	}
	for _, id := range records {
		grant.Item(id).WitnessedUntil = later(until, grant.Item(id).WitnessedUntil)
	}
	d.putUnder(c, grant)
	d.tellGrantee(grant, records)
	review := d.open(&graph.Case{Kind: graph.ConsentReview, Person: c.Person, Object: c.Object, Records: records, Witness: c.Witness, Reason: c.Reason, Value: what})
	review.Opener = c.Opener
	// One witness is enough for one statement.
	for _, other := range d.questionsAbout(grant) {
		if other.ID != c.ID && other.Kind == c.Kind && slices.Equal(other.Records, c.Records) {
			d.letLapse(other)
		}
	}
	return nil
}
