package fhirgraph

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
)

// restrict gives a record what its resource's labels and codes call for. Package sharing then passes
// that on to whatever belongs to the record.
func (p *planner) restrict(r *fhir.Resource, record *graph.Record) {
	source := &graph.Source{Keys: p.keysOf(r), Unclear: p.isMisunderstood(r) || r.Subsetted}
	record.Source = source
	for _, label := range p.labelsOf(r, record.ID) {
		meaning, known := p.options.Labels.Lookup(label.System, label.Code)
		if text := ingest.Tidy(label.System + "|" + label.Code); !known {
			source.UnknownLabels = append(source.UnknownLabels, text)
			p.warn(fmt.Sprintf(unknownLabel, text), r, nil)
		}
		source.Level, source.Withholds = max(source.Level, meaning.Level), source.Withholds || meaning.Withholds
	}
	source.UnknownLabels = sortedSet(source.UnknownLabels)
	if r.Type == fhir.Patient && (source.Level > 0 || source.Withholds || len(source.UnknownLabels) > 0) {
		p.warn(patientLabelled, r, nil)
	}
	for _, label := range r.DocumentLabels {
		meaning, known := p.options.Labels.Lookup(label.System, label.Code)
		record.Sensitivity, source.Unclear = max(record.Sensitivity, meaning.Level), source.Unclear || !known
	}
	// The reason for a visit says little about each thing that was measured during it.
	if level := p.levelOfCodes(r); r.Type == fhir.Encounter {
		record.Sensitivity = max(record.Sensitivity, level)
	} else {
		source.Level = max(source.Level, level)
	}
	p.relate(r, source)
}

// labelsOf returns a resource's labels, those of the files that it shows, and those that earlier
// imports did not know, which the table may know by now.
func (p *planner) labelsOf(r *fhir.Resource, record string) []fhir.Coding {
	labels := slices.Clone(r.Labels)
	for _, included := range p.includedIn(r) {
		labels = append(labels, included.Labels...)
	}
	if stored := p.Graph.Record(record); stored != nil && stored.Source != nil {
		for _, text := range stored.Source.UnknownLabels {
			system, code, _ := strings.Cut(text, "|")
			labels = append(labels, fhir.Coding{System: system, Code: code})
		}
	}
	return slices.DeleteFunc(labels, func(label fhir.Coding) bool { return label == fhir.Coding{} })
}

// levelOfCodes returns what the site's table of sensitive codes calls for, and counts the topics.
func (p *planner) levelOfCodes(r *fhir.Resource) (level int) {
	if p.options.Sensitive == nil {
		return 0
	}
	all := slices.Clone(r.Codes)
	for _, included := range p.includedIn(r) {
		all = append(all, included.Codes...)
	}
	var topics []string
	for _, coding := range all {
		if topic, called, found := p.options.Sensitive.Lookup(coding.System, coding.Code); found {
			level, topics = max(level, called), append(topics, topic)
		}
	}
	for _, topic := range sortedSet(topics) {
		p.report.Topics[topic] = append(p.report.Topics[topic], p.titleOf(r))
	}
	return level
}

// relate notes the records that a resource belongs to, and those that belong to it.
func (p *planner) relate(r *fhir.Resource, source *graph.Source) {
	if r.Encounter != nil {
		source.Within = append(source.Within, p.handleOf(r.Encounter))
	}
	for i := range r.Within {
		source.Within = append(source.Within, p.handleOf(&r.Within[i]))
	}
	for i := range r.Mentions {
		if isShared(r.Mentions[i].Type) {
			source.Within = append(source.Within, p.handleOf(&r.Mentions[i].Reference))
		}
	}
	for _, file := range p.includedIn(r) {
		for i := range file.Within {
			source.Within = append(source.Within, p.handleOf(&file.Within[i]))
		}
	}
	for i := range r.Parts {
		// A letter that lists a stay does not own it.
		if part := &r.Parts[i]; part.Type != fhir.Encounter && part.Type != fhir.Patient && part.Type != "EpisodeOfCare" {
			source.Parts = append(source.Parts, p.handleOf(part))
		}
	}
	source.Within, source.Parts = sortedSet(source.Within), sortedSet(source.Parts)
}

// reportOpenReports warns of each report that its patient can read although one of its results is withheld.
func (p *planner) reportOpenReports() {
	withheld := map[string]bool{}
	for _, record := range p.batch.Records {
		withheld[record.ID] = record.Source.Withholds
	}
	for _, record := range p.batch.Records {
		if r := p.recordSources[record.ID]; isResult(r) && !record.Source.Withholds && slices.ContainsFunc(record.Source.Parts, func(part string) bool {
			return withheld[part] || p.Graph.Record(part) != nil && p.Graph.Record(part).Withheld()
		}) {
			p.warn(reportOfWithheld, r, nil)
		}
	}
}

// handleOf returns how a graph.Source names the record that a reference means, or "". It does not
// ask which server is meant, since a label only ever passes within one chart.
func (x *index) handleOf(ref *fhir.Reference) string {
	id := cmp.Or(ref.ID, fhir.IDOfURN(ref.URN))
	switch named := x.byURN[ref.URN]; {
	case len(named) == 1:
		return x.recordID(named[0])
	case id != "" && ref.Type != "":
		return x.recordIDFor(ref.Type, id)
	case id == "" && ref.Identifier != "":
		return x.keyOf(ref.Identifier)
	}
	return id
}

// isMisunderstood reports, and warns, that a resource has a modifier which is not known to be harmless.
func (p *planner) isMisunderstood(r *fhir.Resource) bool { return p.anyUnknown(r, r.Modifiers) }

func (p *planner) anyUnknown(r *fhir.Resource, modifiers []fhir.Coding) (unknown bool) {
	for _, modifier := range modifiers {
		if meaning, known := p.options.Labels.Lookup(modifier.System, modifier.Code); !known || meaning.Level > 0 || meaning.Withholds {
			unknown = true
			p.warn(fmt.Sprintf(unknownModifier, ingest.Tidy(modifier.System+"|"+modifier.Code)), r, nil)
		}
	}
	return unknown
}

// sortedSet leaves out empty and repeated texts. It returns nil for an empty set.
func sortedSet(texts []string) []string {
	texts = slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(texts))), func(text string) bool { return text == "" })
	if len(texts) == 0 {
		return nil
	}
	return texts
}
