package fhir

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/internal/ingest"
)

const day = 24 * time.Hour

// The fields that may hold a title or a date, the most telling first.
var (
	titleFields = []string{
		"title", "name", "code", "medicationCodeableConcept", "vaccineCode", "description",
		"procedureCode", "deviceName", "type", "serviceType", "series", "scope",
	}
	dateFields = []string{
		"effectiveDateTime", "effectiveInstant", "effectivePeriod", "performedDateTime", "performedPeriod",
		"occurrenceDateTime", "occurrencePeriod", "started", "authoredOn", "authored", "recordedDate",
		"onsetDateTime", "whenHandedOver", "date", "dateTime", "period", "issued", "created", "createdDateTime", "sent",
	}
)

func (p *parser) name(resourceType string) string {
	if resourceType == Patient || resourceType == Practitioner || resourceType == RelatedPerson {
		return p.humanName()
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

type humanNameJSON struct {
	Use, Text, Family string
	Given             []string
}

// humanName returns the official name, or else the first.
func (p *parser) humanName() (first string) {
	for _, item := range p.fields["name"].items() {
		name := strictly[humanNameJSON](p, "name", item)
		text := cmp.Or(ingest.Tidy(strings.Join(append(name.Given, name.Family), " ")), ingest.Tidy(name.Text))
		if name.Use == "official" && text != "" {
			return text
		}
		first = cmp.Or(first, text)
	}
	return first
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
