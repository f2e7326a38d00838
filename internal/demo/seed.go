package demo

import (
	"context"
	"errors"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

// seed goes the same ways as real data: an import, and then each person's own acts.
func seed(ctx context.Context, service *sharing.Service, now time.Time, only string) error {
	batch, modes, err := world(now.UTC().Truncate(time.Hour), only)
	if err != nil {
		return err
	}
	if _, err := service.Import(ctx, false, func(access.World) (sharing.Batch, error) { return batch, nil }); err != nil {
		return err
	}
	for choice, records := range modes {
		if _, err := service.SetPrivacyMode(ctx, graph.Actor{Person: choice.patient}, records, choice.mode); err != nil {
			return err
		}
	}
	if _, err := service.ChangeGraph(ctx, graph.Actor{Operator: true}, sharing.GraphEdit{Records: withTexts(batch.Records)}); err != nil || only == lakeside {
		return err
	}
	otto := graph.Actor{Person: "patient-2"}
	return errors.Join(
		errorOf(service.ChangeGraph(ctx, otto, sharing.GraphEdit{
			Links:   []sharing.LinkEdit{{Source: "agent", Relation: ontology.ActsFor, Target: otto.Person}},
			Records: []sharing.RecordEdit{{Name: "My worries", Patient: otto.Person, Holder: northgate, Segment: access.Notes, Text: new("Not for Ada.")}},
		})),
		errorOf(service.CreateGrant(ctx, graph.Actor{Person: "physician"}, sharing.Proposal{
			Grantee: "cardiologist", Patient: otto.Person, Segments: []string{"procedures"},
			Actions: []string{access.Read}, Purpose: "TREAT", Period: graph.Period{Until: now.Add(3 * day)},
		})),
		errorOf(service.SaveTemplate(ctx, graph.Actor{Operator: true}, sharing.Template{Institution: northgate, Workflow: emergencyRoom()}, nil)),
		errorOf(service.BreakGlass(ctx, graph.Actor{Person: "er-nurse"}, "DEMO-0004", "Collapsed in the corridor; checking his medication.")),
	)
}

func errorOf[T any](_ T, err error) error { return err }

var texts = map[string]string{
	"Personal details":         "1 Example Street\n00000 Sampletown",
	"Chest X-ray":              "Shadow in the right lower lobe. A second opinion is advised.",
	"Blood count":              "White cells 13.2 (raised). Haemoglobin 13.1.",
	"Medication plan":          "Doxycycline 100 mg twice a day, for five days.",
	"Counselling note":         "Talked about sleep and worries at work.",
	"Penicillin allergy":       "Rash and swelling. Do not give penicillins.",
	"Suspected pneumonia":      "Fever and cough for four days.",
	"Ambulance report":         "Chest pain and short of breath since this morning. Awake, and able to answer.",
	"Aspirin intolerance":      "Wheezes after aspirin.",
	"Earlier cholesterol test": "LDL 4.6 (raised).",
}

func withTexts(records []graph.Record) (edits []sharing.RecordEdit) {
	for _, r := range records {
		if text, written := texts[r.Name]; written {
			edits = append(edits, sharing.RecordEdit{ID: r.ID, Name: r.Name, Patient: r.Patient, Holder: r.Holder, Segment: r.Segment, Text: &text})
		}
	}
	return edits
}
