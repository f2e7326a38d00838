package fhir

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// parse fills in a resource whose type is set.
func (p *parser) parse(r *Resource) {
	p.parseMeta(r)
	if r.Type == Consent {
		r.Consent = p.consentTerms()
	}
	switch r.Type {
	case "AuditEvent", "Provenance":
		// They are about the handling of a chart, and no part of it.
	case Medication:
		r.Name = p.name(r.Type)
	case Binary:
		r.Within = p.looseReferences("securityContext")
	case Patient, Practitioner, PractitionerRole, Organization, Location:
		p.parseCommon(r)
		p.parseStructure(r)
	default:
		r.Subjects = p.subjects(r.Type)
		if len(r.Subjects) == 0 && r.Type != CareTeam {
			// Nothing else in it matters, so nothing else in it should stop an import.
			lenient := parser{fields: p.fields}
			lenient.parseCommon(r)
			return
		}
		p.parseCommon(r)
		p.parseRecord(r)
		p.parseStructure(r)
	}
}

// otherSubjects says where the patient stands in the types that may have no subject.
var otherSubjects = map[string][]string{
	"Task": {"requester", "owner"}, "ResearchSubject": {"individual"}, "EnrollmentRequest": {"candidate"},
	"Appointment": {"participant.actor"}, "AppointmentResponse": {"actor"},
	"Communication": {"sender", "recipient"}, "CommunicationRequest": {"sender", "recipient", "requester"},
}

func (p *parser) subjects(resourceType string) (subjects []Reference) {
	for _, name := range []string{"subject", "patient", "beneficiary"} {
		subjects = append(subjects, p.references(name, p.fields[name])...)
	}
	if resourceType == "Task" {
		subjects = append(subjects, p.references("for", p.fields["for"])...)
	}
	if len(subjects) > 0 {
		return subjects
	}
	for _, path := range otherSubjects[resourceType] {
		for _, ref := range p.looseReferences(path) {
			ref.Casual = true
			subjects = append(subjects, ref)
		}
	}
	return subjects
}

func (p *parser) parseMeta(r *Resource) {
	meta := strictly[struct {
		VersionID, LastUpdated string
		Security               []codingJSON
	}](p, "meta", p.fields["meta"])
	updated, err := parseDate(meta.LastUpdated)
	p.fail("meta.lastUpdated", p.fields["meta"], err)
	r.Updated, r.version = updated.From, versionNumber(meta.VersionID)
	for _, label := range meta.Security {
		r.Labels = append(r.Labels, label.label())
	}
	marks := slices.Clone(r.Labels)
	for _, item := range p.fields["meta"].members()["tag"].items() {
		tag := loosely[codingJSON](item).coding()
		if marks = append(marks, tag); isSecuritySystem(tag.System) {
			r.Labels = append(r.Labels, tag)
		}
	}
	r.Subsetted = slices.ContainsFunc(marks, func(c Coding) bool { return strings.EqualFold(c.Code, "SUBSETTED") })
}

// versionNumber reads a versionId or an ETag.
func versionNumber(text string) uint64 {
	number, err := strconv.ParseUint(strings.Trim(text, `W/"`), 10, 64)
	if err != nil {
		return 0
	}
	return number
}

func (p *parser) parseCommon(r *Resource) {
	const inError = "entered-in-error"
	r.Name, r.Status = p.name(r.Type), p.code("status", p.fields["status"])
	r.InError = r.Status == inError ||
		p.code("docStatus", p.fields["docStatus"]) == inError ||
		p.code("lifecycleStatus", p.fields["lifecycleStatus"]) == inError ||
		slices.ContainsFunc(p.codings("verificationStatus"), func(c Coding) bool { return strings.EqualFold(c.Code, inError) })
	active := strictly[*bool](p, "active", p.fields["active"])
	r.Inactive = active != nil && !*active || r.Type == Location && (r.Status == "inactive" || r.Status == "suspended")
}

func (p *parser) parseStructure(r *Resource) {
	reference := func(name string) *Reference { return p.reference(name, p.fields[name]) }
	switch r.Type {
	case Patient:
		r.Organization = reference("managingOrganization")
		p.parsePatient(r)
	case Organization, Location:
		r.PartOf, r.Organization, r.Class = reference("partOf"), reference("managingOrganization"), p.codings("physicalType")
	case PractitionerRole:
		r.Practitioner, r.Organization = reference("practitioner"), reference("organization")
		r.Roles, r.Specialties = p.concepts("code", p.fields["code"]), p.concepts("specialty", p.fields["specialty"])
		for _, ref := range p.references("location", p.fields["location"]) {
			r.Locations = append(r.Locations, Involvement{Reference: ref})
		}
	case Encounter:
		r.Organization, r.PartOf, r.Class = reference("serviceProvider"), reference("partOf"), p.class()
		r.Participants, r.Locations = p.involvements("participant", "individual", "type"), p.involvements("location", "location", "")
	case CareTeam:
		r.Organization, r.Participants = reference("managingOrganization"), p.involvements("participant", "member", "role")
	case Practitioner, RelatedPerson:
	default:
		return
	}
	r.Identifiers, r.Period = p.identifiers(), p.period("period", p.fields["period"])
	if r.Type == Encounter {
		r.Finished = p.finished(r.Period.From)
	}
}

// class reads a Coding, or the concepts or bare code that other versions of FHIR have there.
func (p *parser) class() (codings []Coding) {
	for _, item := range p.fields["class"].items() {
		own := loosely[codingJSON](item).coding()
		own.Code = cmp.Or(own.Code, loosely[string](item))
		codings = append(append(codings, own), loosely[conceptJSON](item).concept().Codings...)
	}
	return codings
}

var lengthUnits = map[string]time.Duration{"s": time.Second, "min": time.Minute, "h": time.Hour, "d": 24 * time.Hour, "wk": 7 * 24 * time.Hour}

// finished returns the end that an encounter's history of statuses or its length implies, or zero.
func (p *parser) finished(start time.Time) (end time.Time) {
	for _, step := range loosely[[]struct {
		Status string
		Period periodJSON
	}](p.fields["statusHistory"]) {
		period, err := step.Period.parse()
		if err == nil && step.Status == "finished" && !period.From.IsZero() {
			return period.From
		} else if err == nil && step.Status == "in-progress" && period.Until.After(end) {
			end = period.Until
		}
	}
	length := loosely[struct {
		Value float64
		Code  string
	}](p.fields["length"])
	const longest = 100 * 366 * 24 * time.Hour
	if span := length.Value * float64(lengthUnits[length.Code]); end.IsZero() && !start.IsZero() && span > 0 && span < float64(longest) {
		return settle(start.Add(time.Duration(span)))
	}
	return end
}

func (p *parser) parseRecord(r *Resource) {
	r.Date, r.Pointer, r.Authors, r.Encounter = p.date(), p.pointer(r.Type), p.authors(), p.encounter()
	r.Medication = p.reference("medicationReference", p.fields["medicationReference"])
	lenient := parser{fields: p.fields}
	r.Identifiers, r.Caveat = lenient.identifiers(), p.caveat(r)
	p.parseLabels(r)
	for _, item := range p.fields["category"].items() {
		r.Categories = append(r.Categories, loosely[conceptJSON](item).concept().Codings...)
	}
}

func (p *parser) encounter() *Reference {
	context := p.fields["context"]
	if nested := context.members()["encounter"]; !nested.isAbsent() {
		context = nested
	}
	ref := cmp.Or(p.reference("encounter", p.fields["encounter"]), p.reference("context", context))
	for _, line := range p.fields["item"].items() {
		if ref != nil {
			break
		}
		ref = p.reference("item.encounter", line.members()["encounter"])
	}
	if ref == nil || *ref == (Reference{}) {
		return nil
	}
	return ref
}

func (p *parser) authors() (authors []Reference) {
	for _, name := range []string{"author", "recorder", "requester", "asserter", "performer", "interpreter", "enterer"} {
		for _, item := range p.fields[name].items() {
			if actor := item.members()["actor"]; !actor.isAbsent() {
				item = actor
			}
			if ref := p.convert(loosely[referenceJSON](item)); ref != (Reference{}) {
				authors = append(authors, ref)
			}
		}
	}
	return authors
}
