package view

import (
	"fmt"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Refiles reports whether the viewer may correct where a record belongs. That is for its holder's privacy
// officers. A placeholder has none, so its records are also for those of the holder that the source names.
func (v *Viewer) Refiles(record *graph.Record) bool {
	return v.ActsAs(access.PrivacyOfficer, record.Holder) ||
		record.Doubt != nil && v.Graph.Vertex(record.Holder).Placeholder && v.ActsAs(access.PrivacyOfficer, record.Doubt.Filing.Holder)
}

// doubted returns the records of a Misfiled case that still wait in it.
func (c *Case) doubted() (records []*graph.Record) {
	for _, id := range c.fact.Records {
		if record := c.viewer.Graph.Record(id); record.Doubt != nil && record.Doubt.Case == c.ID && !record.Retracted {
			records = append(records, record)
		}
	}
	return records
}

// refilesAll goes by the records that still wait, or else by where the first one is now.
func (c *Case) refilesAll() bool {
	records := c.doubted()
	if len(records) == 0 {
		return c.viewer.Refiles(c.viewer.Graph.Record(c.fact.Records[0]))
	}
	return !slices.ContainsFunc(records, func(record *graph.Record) bool { return !c.viewer.Refiles(record) })
}

// Refiling is the correction that a source calls for on one record.
type Refiling struct {
	// Record is the record's id, by which it is found in the source.
	Record string
	// Changes says in words what would change.
	Changes []string
}

// Refilings returns the corrections that wait in the case. They name no title, since a privacy officer reads none.
func (c *Case) Refilings() (refilings []Refiling) {
	if c.Kind != graph.Misfiled {
		return nil
	}
	for _, record := range c.doubted() {
		refilings = append(refilings, Refiling{record.ID, c.changesTo(record)})
	}
	return refilings
}

func (c *Case) changesTo(record *graph.Record) (changes []string) {
	v, to := c.viewer, record.Doubt.Filing
	if record.Doubt.Moved {
		changes = append(changes, "move to "+c.otherPatient(to.Patient))
	}
	if to.Holder != "" {
		changes = append(changes, fmt.Sprintf("held by %s, not %s", v.Graph.Vertex(to.Holder).Name, v.Graph.Vertex(record.Holder).Name))
	}
	if to.Segment != "" {
		changes = append(changes, fmt.Sprintf("filed under %s, not %s", v.segmentLabel(to.Segment), v.segmentLabel(record.Segment)))
	}
	if to.ProducedIn != "" {
		changes = append(changes, "produced in "+v.Graph.Vertex(to.ProducedIn).Name)
	}
	return changes
}

func (c *Case) otherPatient(id string) string {
	if id == "" {
		return "a patient who is not known here"
	}
	return nameOr(c.viewer.Node(c.viewer.Survivor(id)), "a patient of another institution")
}

func (c *Case) misfiledSummary() string {
	person, records := nameOr(c.Person(), "a patient"), c.doubted()
	switch {
	case len(records) == 0:
		return fmt.Sprintf("The source had %s of %s filed differently.", words.Count(len(c.fact.Records), "record"), person)
	case records[0].Doubt.Moved:
		return fmt.Sprintf("The source has moved %s from %s to %s. Until this is decided, that is closed to everyone.",
			words.Count(len(records), "record"), person, c.otherPatient(records[0].Doubt.Filing.Patient))
	}
	return fmt.Sprintf("The source has %s of %s under another holder, segment or ward.", words.Count(len(records), "record"), person)
}
