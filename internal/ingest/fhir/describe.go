package fhir

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/internal/ingest"
)

// The fields that may hold a title or a date, the most telling first.
var (
	titleFields = []string{
		"title", "name", "code", "medicationCodeableConcept", "vaccineCode", "description",
		"procedureCode", "deviceName", "type", "serviceType", "series", "scope",
		"topic", "appointmentType",
	}
	dateFields = []string{
		"effectiveDateTime", "effectiveInstant", "effectivePeriod", "performedDateTime", "performedPeriod",
		"occurrenceDateTime", "occurrencePeriod", "started", "start", "authoredOn", "authored", "recordedDate",
		"onsetDateTime", "whenHandedOver", "date", "dateTime", "period", "issued", "created", "createdDateTime", "sent", "received",
	}
)

func (p *parser) name(resourceType string) string {
	if resourceType == Patient || resourceType == Practitioner || resourceType == RelatedPerson {
		current, _ := p.humanNames()
		return current
	}
	if resourceType == "FamilyMemberHistory" {
		// Its name is the relative's, and a bare condition would read as the patient's own.
		return p.familyHistory()
	}
	for _, field := range titleFields {
		for _, item := range p.fields[field].items() {
			if title := titleIn(field, item); title != "" {
				return title
			}
		}
	}
	return ""
}

func titleIn(field string, item value) string {
	if !item.isObject() {
		if field == "type" || field == "code" {
			return "" // A bare code is not for people.
		}
		return ingest.Tidy(loosely[string](item))
	}
	titled := loosely[struct {
		conceptJSON
		Name, Description string
	}](item)
	return cmp.Or(titled.concept().Text, ingest.Tidy(titled.Name), ingest.Tidy(titled.Description))
}

func (p *parser) familyHistory() string {
	var conditions []string
	for _, condition := range p.fields["condition"].items() {
		if text := loosely[conceptJSON](condition.members()["code"]).concept().Text; text != "" {
			conditions = append(conditions, text)
		}
	}
	return ingest.Tidy(strings.TrimSuffix("Family history: "+strings.Join(conditions, ", "), ": "))
}

// caveats has the words for each status under which a bare title would say what is not so.
var caveats = map[string]string{
	"not-done": "not done", "not-taken": "not taken", "cancelled": "cancelled", "revoked": "revoked", "declined": "declined",
	"rejected": "rejected", "noshow": "did not attend", "amended": "amended", "corrected": "corrected", "superseded": "superseded",
	"refuted": "refuted", "unconfirmed": "unconfirmed", "provisional": "provisional", "differential": "differential diagnosis",
}

func (p *parser) caveat(r *Resource) string {
	words := []string{caveats[r.Status], caveats[strings.ToLower(loosely[string](p.fields["docStatus"]))]}
	if r.Type == "Immunization" && r.Status == "not-done" {
		words[0] = "not given"
	}
	for _, coding := range p.codings("verificationStatus") {
		words = append(words, caveats[strings.ToLower(coding.Code)])
	}
	if strictly[bool](p, "doNotPerform", p.fields["doNotPerform"]) {
		words = append(words, "not to be carried out")
	}
	return strings.Join(slices.Compact(slices.DeleteFunc(words, func(word string) bool { return word == "" })), ", ")
}

func (p *parser) date() time.Time {
	for _, name := range dateFields {
		field := p.fields[name]
		if field.isAbsent() {
			continue
		}
		date, err := parseDate(cmp.Or(loosely[string](field), loosely[periodJSON](field).Start))
		if err != nil || !date.From.IsZero() {
			p.unreadDate = err
			return date.From
		}
	}
	return time.Time{}
}

const maxPointerLength = 2000

func (p *parser) pointer(resourceType string) (pointer string) {
	switch resourceType {
	case "ImagingStudy":
		pointer = studyUID(loosely[[]identifierJSON](p.fields["identifier"]))
	case "DocumentReference":
		for _, content := range loosely[[]struct{ Attachment struct{ URL string } }](p.fields["content"]) {
			pointer = cmp.Or(pointer, strings.TrimSpace(content.Attachment.URL))
		}
	}
	// A data: URL is the content itself, which must stay out of the graph.
	if scheme, _, _ := strings.Cut(strings.ToLower(pointer), ":"); len(pointer) > maxPointerLength ||
		!slices.Contains([]string{"urn", "http", "https"}, scheme) && !strings.HasPrefix(pointer, "Binary/") {
		return ""
	}
	return pointer
}

func studyUID(identifiers []identifierJSON) (uid string) {
	const prefix = "urn:oid:"
	for _, identifier := range identifiers {
		oid, isOID := strings.CutPrefix(strings.TrimSpace(identifier.Value), prefix)
		switch {
		case oid != "" && identifier.System == "urn:dicom:uid":
			return prefix + oid
		case isOID:
			uid = cmp.Or(uid, prefix+oid)
		}
	}
	return uid
}
