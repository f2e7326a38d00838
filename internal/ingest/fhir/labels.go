package fhir

import (
	"cmp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest"
)

const confidentiality = "http://terminology.hl7.org/CodeSystem/v3-Confidentiality"

// label keeps the words of a label that has no code, since it may restrict all the same.
func (c codingJSON) label() Coding {
	label := c.coding()
	label.Code = cmp.Or(label.Code, ingest.Tidy(c.Display))
	return label
}

// isSecuritySystem holds for the systems whose codes are labels even where a server files them as tags.
func isSecuritySystem(system string) bool {
	system = strings.ToLower(system)
	return strings.Contains(system, "confidentiality") || strings.HasSuffix(system, "actcode")
}

// partFields lead to the resources that belong to one of a type, and wholeFields to those that any belongs to.
var (
	partFields = map[string][]string{
		"DiagnosticReport": {"result", "specimen", "imagingStudy", "media.link"},
		"Observation":      {"hasMember"},
		"DocumentManifest": {"content"},
		"Procedure":        {"report"},
		Encounter:          {"diagnosis.condition"},
	}
	wholeFields = []string{"partOf", "episodeOfCare", "context", "context.encounter", "item.encounter"}
)

// parseLabels reads the labels outside meta, and the references along which labels pass.
func (p *parser) parseLabels(r *Resource) {
	r.Labels = append(r.Labels, p.ownLabels()...)
	for _, item := range p.fields["contained"].items() {
		inner, contained := parser{fields: item.members()}, Resource{}
		inner.parseMeta(&contained)
		r.Labels = slices.Concat(r.Labels, contained.Labels, inner.ownLabels())
		p.fail("contained", item, inner.flaw)
	}
	for _, path := range wholeFields {
		r.Within = append(r.Within, p.looseReferences(path)...)
	}
	// A result says as much as the order that it answers.
	if r.Type == "Observation" || r.Type == "DiagnosticReport" || r.Type == "ImagingStudy" || r.Type == "MedicationDispense" {
		r.Within = slices.Concat(r.Within, p.looseReferences("basedOn"), p.looseReferences("authorizingPrescription"))
	}
	for _, extension := range p.fields["extension"].items() {
		if within := (parser{fields: extension.members()}); strings.HasSuffix(loosely[string](within.fields["url"]), "/encounter-associatedEncounter") {
			r.Within = append(r.Within, within.looseReferences("valueReference")...)
		}
	}
	for _, path := range partFields[r.Type] {
		r.Parts = append(r.Parts, p.looseReferences(path)...)
	}
	const deepestSection = 16
	for depth, sections := 0, p.fields["section"].items(); depth < deepestSection && len(sections) > 0; depth++ {
		var inner []value
		for _, section := range sections {
			within := parser{fields: section.members()}
			r.Parts, inner = append(r.Parts, within.looseReferences("entry")...), append(inner, within.fields["section"].items()...)
		}
		sections = inner
	}
}

func (p *parser) ownLabels() (labels []Coding) {
	for _, item := range p.fields["securityLabel"].items() {
		label := strictly[conceptJSON](p, "securityLabel", item)
		for _, coding := range label.Coding {
			labels = append(labels, coding.label())
		}
		if len(label.Coding) == 0 {
			labels = append(labels, Coding{Code: ingest.Tidy(label.Text)})
		}
	}
	if level := strictly[string](p, "confidentiality", p.fields["confidentiality"]); level != "" {
		labels = append(labels, Coding{confidentiality, strings.TrimSpace(level)})
	}
	return labels
}

// cover passes a Bundle's labels and modifiers on to all that is inside it. In a document, so do the
// labels of the Composition.
func cover(inside []*Resource, envelope *Resource, isDocument bool) {
	var composed []Coding
	if i := slices.IndexFunc(inside, func(r *Resource) bool { return r.Type == Composition }); i >= 0 && isDocument {
		composed = slices.Clone(inside[i].Labels)
	}
	for _, r := range inside {
		r.Modifiers = append(r.Modifiers, envelope.Modifiers...)
		switch {
		// One letter's label must not close the whole stay that it is about.
		case isDocument && r.Type == Encounter:
			r.DocumentLabels = slices.Concat(r.DocumentLabels, envelope.Labels, composed)
		case isDocument && r.Type == Patient:
			r.DocumentLabels = append(r.DocumentLabels, envelope.Labels...)
		default:
			r.Labels = slices.Concat(r.Labels, envelope.Labels, composed)
		}
	}
}
