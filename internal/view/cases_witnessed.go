package view

import (
	"fmt"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/internal/words"
)

// IncapacityLength is how long a witness's word that the patient cannot be asked stands in for approval.
const IncapacityLength = 72 * time.Hour

// awaitsPatient reports whether a witness's word could still stand in for one record of the case.
// It cannot once the patient has answered, or has said no to the same people in another grant.
func (c *Case) awaitsPatient(record string) bool {
	v := c.viewer
	grant := v.Graph.Grant(c.fact.Object)
	item := *grant.Item(record)
	return (item.Consent.Open() || v.Outgrown(grant, item)) && !v.StateOf(grant, item).Over() && !v.WasDeclined(grant, v.Graph.Record(record))
}

// witnessedTerms says which records a witness's word would open, why and for how long.
func (c *Case) witnessedTerms() string {
	v := c.viewer
	grant := v.Graph.Grant(c.fact.Object)
	terms := "It covers " + c.witnessedRecords(grant)
	if grant.Deidentified {
		terms += ", in de-identified form"
	}
	terms += ", for " + v.PurposeLabel(grant.Purpose)
	zone := v.Graph.Vertex(c.fact.Opener.Institution).TimeZone
	if grant.From.After(v.Now) {
		terms += ", from " + words.Instant(grant.From, zone)
	}
	if c.Kind == graph.Incapacity && grant.Until.After(v.Now.Add(IncapacityLength)) {
		terms += fmt.Sprintf(", until %s after you confirm", words.Span(IncapacityLength))
	} else {
		terms += ", until " + words.Instant(grant.Until, zone)
	}
	if grant.Schedule != nil {
		terms += ", only " + schedule.Describe(grant.Schedule)
	}
	return words.Sentence(terms)
}

// witnessedRecords names the waiting records that the witness reads anyway, and only counts the others.
func (c *Case) witnessedRecords(grant *graph.Grant) string {
	v, team := c.viewer, c.viewer.Graph.Collaboration(grant.Collaboration)
	var parts, titles []string
	closed := 0
	for _, id := range c.fact.Records {
		if !c.awaitsPatient(id) {
			continue
		}
		if team != nil && id == team.Record {
			parts = append(parts, "what is added to the chart during the work")
		} else if record := v.Identified(v.Graph.Record(id)); record != nil {
			titles = append(titles, record.Title())
		} else {
			closed++
		}
	}
	if len(titles) > 0 {
		parts = append(parts, words.Titles(titles))
	}
	if closed > 0 {
		parts = append(parts, words.Count(closed, "record")+" that you cannot read")
	}
	return words.List(parts)
}
