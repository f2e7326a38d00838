package fhirgraph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
)

// joinArchivedStudies makes no second record of a study that has one from an archive. That one keeps
// its title and date, which are the archive's to change, and takes what the resource restricts.
func (p *planner) joinArchivedStudies() {
	standing := map[string]bool{}
	for _, record := range p.batch.Records {
		if !record.Retracted && record.StudyUID() != "" {
			standing[record.Pointer] = true
		}
	}
	p.batch.Records = slices.DeleteFunc(p.batch.Records, func(record graph.Record) bool {
		archived := p.archivedAs(&record)
		if archived == nil {
			return false
		}
		r, source := p.recordSources[record.ID], *record.Source
		// A label that names the resource must reach the archive's record.
		source.Keys = append(slices.Clip(source.Keys), record.ID)
		restriction := graph.Record{ID: archived.ID, Sensitivity: record.Sensitivity, Source: &source}
		stored := p.Graph.Record(record.ID) != nil
		switch ours := p.chartOf(record.Patient) == archived.Patient; {
		case stored:
		// A resource may be in error for repeating another, or for naming the wrong patient.
		case record.Retracted:
			restriction.Retracted = ours && !standing[record.Pointer]
		case !ours:
			p.warnings.Add(studyOfOther, r.Place, fmt.Sprintf("%s of %s, filed under %s", r.Key(), record.Patient, archived.Patient))
		}
		p.batch.Restrictions = append(p.batch.Restrictions, restriction)
		return !stored
	})
}

func (p *planner) archivedAs(record *graph.Record) *graph.Record {
	for _, other := range p.Graph.Studies(record.StudyUID()) {
		if other.ID != record.ID && other.Study != nil && strings.HasPrefix(other.ID, sharing.ArchivedPrefix) &&
			(other.Holder == record.Holder || IsStandIn(record.Holder)) {
			return other
		}
	}
	return nil
}
