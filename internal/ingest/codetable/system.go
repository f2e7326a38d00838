package codetable

import "strings"

// System names a code system in one spelling, whichever of its names a source used.
type System string

// These are the systems that code outside the tables refers to.
const (
	ATC             System = "www.whocc.no/atc"
	Confidentiality System = hl7 + "v3-confidentiality"
	ICD10           System = "hl7.org/fhir/sid/icd-10"
	LOINC           System = "loinc.org"
	RxNorm          System = "www.nlm.nih.gov/research/umls/rxnorm"
	SNOMED          System = "snomed.info/sct"
)

const hl7 = "terminology.hl7.org/codesystem/"

// movedFolders are where HL7 kept its code systems before FHIR R4.
var movedFolders = [][2]string{{"hl7.org/fhir/v2/", hl7 + "v2-"}, {"hl7.org/fhir/v3/", hl7 + "v3-"}}

var aliases = map[string]System{
	"1.2.840.10008.2.16.4":               "dicom.nema.org/resources/ontology/dcm",
	"nema.org/dicom/dicm":                "dicom.nema.org/resources/ontology/dcm",
	"2.16.756.5.30.1.127.3.4":            SNOMED, // The Swiss extension.
	"2.16.840.1.113883.4.642.1.403":      hl7 + "observation-category",
	"2.16.840.1.113883.4.642.4.1125":     hl7 + "observation-category",
	"2.16.840.1.113883.5.4":              hl7 + "v3-actcode",
	"2.16.840.1.113883.5.8":              hl7 + "v3-actreason",
	"2.16.840.1.113883.5.25":             Confidentiality,
	"2.16.840.1.113883.5.1063":           hl7 + "v3-observationvalue",
	"2.16.840.1.113883.6.1":              LOINC,
	"2.16.840.1.113883.6.3":              ICD10,
	"2.16.840.1.113883.6.73":             ATC,
	"2.16.840.1.113883.6.88":             RxNorm,
	"2.16.840.1.113883.6.90":             ICD10 + "-cm",
	"2.16.840.1.113883.6.96":             SNOMED,
	"2.16.840.1.113883.6.101":            "nucc.org/provider-taxonomy",
	"2.16.840.1.113883.12.74":            hl7 + "v2-0074",
	"2.16.840.1.113883.18.29":            hl7 + "v2-0074",
	"2.16.840.1.113883.18.92":            hl7 + "v2-0177",
	"2.16.840.1.113883.18.166":           hl7 + "v2-0272",
	"fhir.de/codesystem/dimdi/atc":       "fhir.de/codesystem/bfarm/atc",
	"fhir.de/codesystem/dimdi/icd-10-gm": "fhir.de/codesystem/bfarm/icd-10-gm",
	"hl7.org/fhir/observation-category":  hl7 + "observation-category",
	"hl7.org/fhir/practitioner-role":     hl7 + "practitioner-role",
	hl7 + "v2-0360/2.7":                  hl7 + "v2-0360",
}

// SystemOf reads a system's URL or OID. Letter case, "https", a closing slash and a version after
// "|" make no difference.
func SystemOf(name string) System {
	name, _, _ = strings.Cut(strings.ToLower(strings.TrimSpace(name)), "|")
	for _, scheme := range [...]string{"http://", "https://", "urn:oid:"} {
		name = strings.TrimPrefix(name, scheme)
	}
	name = strings.TrimSuffix(name, "/")
	for _, folder := range movedFolders {
		if rest, moved := strings.CutPrefix(name, folder[0]); moved {
			name = folder[1] + rest
		}
	}
	if usual, found := aliases[name]; found {
		return usual
	}
	// The editions of SNOMED CT share their codes.
	if strings.HasPrefix(name, string(SNOMED)+"/") {
		return SNOMED
	}
	return System(name)
}
