package fhirgraph

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
)

func (x *index) recordID(r *fhir.Resource) string { return x.recordIDFor(r.Type, r.ID) }

// recordIDFor differs from a resource's id where that belongs to its node.
func (x *index) recordIDFor(resourceType, resourceID string) string {
	id := x.qualify(resourceType + "/" + resourceID)
	switch resourceType {
	case fhir.Patient:
		return id + "/demographics"
	case fhir.RelatedPerson, fhir.CareTeam:
		return id + "/record"
	}
	return id
}

func (p *planner) addRecords() {
	for _, r := range p.resources {
		patient, reason := p.patientOf(r)
		if r.Type == fhir.Patient {
			patient = p.idOf(r)
		}
		stored := p.Graph.Record(p.recordID(r))
		switch {
		case stored != nil && (r.Deleted || r.InError):
			// What is withdrawn may well have lost its patient, too.
			p.addRestriction(r, graph.Record{ID: stored.ID, Retracted: true})
		case !p.usable(r):
		case stored != nil && patient == "" && p.namesAnother(r, stored):
			p.batch.Strays, p.recordSources[stored.ID] = append(p.batch.Strays, stored.ID), r
		case reason != "":
			p.warn(reason, r, &r.Subjects[0])
			p.keepLabels(r)
		case patient != "" && p.Graph.Vertex(p.recordID(r)) != nil:
			p.warn(idTaken, r, nil)
		case patient != "":
			p.addRecord(r, p.recordOf(r, patient))
		case nodeKinds[r.Type] == nil && r.Type != fhir.PractitionerRole || r.Type == fhir.RelatedPerson:
			p.report.Unused[r.Type]++
			p.keepLabels(r)
		}
	}
}

// namesAnother reports whether a resource whose patient was not found is no longer about its record's.
// A reference that merely cannot be followed in this input may still mean them.
func (p *planner) namesAnother(r *fhir.Resource, stored *graph.Record) bool {
	mayMeanThem := false
	for i := range r.Subjects {
		ref := &r.Subjects[i]
		t, result := p.find(r, ref, fhir.Patient)
		if id := cmp.Or(ref.ID, fhir.IDOfURN(ref.URN)); result == missing && id != "" && !ref.Astray {
			t.id = p.idFor(fhir.Patient + "/" + id)
		}
		switch {
		case result == ambiguous || p.chartOf(t.id) == stored.Patient:
			mayMeanThem = true
		case result == found:
			return true
		}
	}
	return !mayMeanThem
}

func (p *planner) addRecord(r *fhir.Resource, record graph.Record) {
	p.batch.Records, p.recordSources[record.ID] = append(p.batch.Records, record), r
	if record.Retracted {
		p.report.Retracted++
	} else {
		p.batch.Contents[record.ID] = p.contentOf(r)
	}
}

func (p *planner) addRestriction(r *fhir.Resource, record graph.Record) {
	p.batch.Restrictions, p.recordSources[record.ID] = append(p.batch.Restrictions, record), r
	if record.Retracted {
		p.report.Retracted++
	}
}

// passOver takes nothing but the labels from the resources that overwrite nothing.
func (p *planner) passOver() {
	for _, r := range p.passedOver {
		if r.Subsetted {
			p.warn(fhir.SubsettedIgnored, r, nil)
		}
		p.keepLabels(r)
	}
}

// keepLabels restricts the stored record of a resource, if it has one, and leaves the rest of it alone.
func (p *planner) keepLabels(r *fhir.Resource) {
	if record := (graph.Record{ID: p.recordID(r)}); p.Graph.Record(record.ID) != nil {
		p.restrict(r, &record)
		record.Source.Unclear = false
		p.batch.Restrictions = append(p.batch.Restrictions, record)
	}
}

func (p *planner) recordOf(r *fhir.Resource, patient string) graph.Record {
	held, segment := p.holderOf(r, patient), segmentOf(r)
	record := graph.Record{
		ID: p.recordID(r), Name: p.titleOf(r), Patient: patient, Holder: held.institution, ProducedIn: held.ward,
		Segment: segment, Sensitivity: p.Ontology.Segments.Get(segment).Sensitivity,
		Author: p.authorOf(r), Pointer: r.Pointer, Retracted: r.InError,
	}
	if r.Type != fhir.Patient {
		record.Date = r.Date
	}
	if _, known := segmentByCategory(r); isResult(r) && !known {
		p.warn(uncategorised, r, nil)
	}
	if r.Subsetted {
		p.warn(subsettedGivesNothing, r, nil)
	}
	p.restrict(r, &record)
	if v := p.visits[record.ID]; v != nil {
		record.Source.Ends = v.ends
	}
	return record
}

// titleOf ends in whatever turns the title's meaning round, however long the rest is.
func (p *planner) titleOf(r *fhir.Resource) string {
	if r.Caveat == "" {
		return p.plainTitle(r)
	}
	return p.plainTitle(r) + " (" + r.Caveat + ")"
}

func (p *planner) plainTitle(r *fhir.Resource) string {
	typeTitle := r.Type[:1] + lowerTitle(r.Type)[1:]
	switch {
	case r.Type == fhir.Patient:
		return p.Ontology.Segments.Get(access.Demographics).Label
	case r.Name != "" && (r.Type == fhir.RelatedPerson || r.Type == fhir.Consent || segmentOf(r) == billing):
		return ingest.Tidy(typeTitle + ": " + r.Name)
	case r.Name == "" && r.Medication != nil:
		if drug := p.sharedNamed(r, r.Medication); drug != nil && drug.Name != "" {
			return drug.Name
		}
		return cmp.Or(r.Medication.Display, typeTitle)
	}
	return cmp.Or(r.Name, typeTitle)
}

// lowerTitle gives "care team" for "CareTeam".
func lowerTitle(resourceType string) string {
	var title strings.Builder
	for i, letter := range resourceType {
		if i > 0 && unicode.IsUpper(letter) {
			title.WriteByte(' ')
		}
		title.WriteRune(unicode.ToLower(letter))
	}
	return title.String()
}

// authorOf returns the first member of staff among a resource's authors or an encounter's
// participants, or "".
func (p *planner) authorOf(r *fhir.Resource) (author string) {
	consider := func(ref *fhir.Reference) {
		if author == "" {
			who, _ := p.memberOf(r, ref)
			author = who.staff
		}
	}
	for i := range r.Authors {
		consider(&r.Authors[i])
	}
	for i := range r.Participants {
		if r.Type == fhir.Encounter && !isBystander(&r.Participants[i]) {
			consider(&r.Participants[i].Reference)
		}
	}
	return author
}
