package fhirgraph

import (
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
)

const (
	allergies   = "allergies"
	billing     = "billing"
	diagnoses   = "diagnoses"
	imaging     = "imaging"
	labs        = "labs"
	medications = "medications"
	procedures  = "procedures"
	social      = "social"
)

// segmentsByType gives the segment of a resource without a category. Other types are notes, which
// the fewest roles read.
var segmentsByType = invert(map[string]string{
	access.Demographics: "Patient",
	allergies:           "AllergyIntolerance",
	billing: "Account ChargeItem Claim ClaimResponse Coverage CoverageEligibilityRequest CoverageEligibilityResponse " +
		"ExplanationOfBenefit Invoice",
	diagnoses: "ClinicalImpression Condition FamilyMemberHistory RiskAssessment",
	imaging:   "ImagingStudy Media",
	labs:      "DiagnosticReport MolecularSequence Observation Specimen",
	medications: "Immunization ImmunizationEvaluation ImmunizationRecommendation MedicationAdministration " +
		"MedicationDispense MedicationRequest MedicationStatement",
	procedures: "Device DeviceRequest DeviceUseStatement Procedure ServiceRequest",
	social:     "RelatedPerson",
})

// segmentsByCategory has codes of HL7's observation categories and diagnostic services, of LOINC
// and of SNOMED CT, in lower case.
var segmentsByCategory = invert(map[string]string{
	labs:       "laboratory vital-signs lab ch hm mb sp cp ge imm sr tx vr bg blb 108252007",
	imaging:    "imaging rad rx ct nmr nms rus cus vus ous lp29684-5 18748-4 363679005",
	social:     "social-history sdoh",
	procedures: "procedure therapy",
})

func invert(lists map[string]string) map[string]string {
	inverted := map[string]string{}
	for segment, list := range lists {
		for item := range strings.FieldsSeq(list) {
			inverted[item] = segment
		}
	}
	return inverted
}

func segmentOf(r *fhir.Resource) string {
	categorised := r.Type == "Observation" || r.Type == "DiagnosticReport"
	if categorised || r.Type == "ServiceRequest" {
		for _, category := range r.Categories {
			if segment, known := segmentsByCategory[strings.ToLower(category.Code)]; known {
				return segment
			}
		}
	}
	// A survey or a report of some other category is no lab result for a technician to read.
	if segment, known := segmentsByType[r.Type]; known && (!categorised || len(r.Categories) == 0) {
		return segment
	}
	return access.Notes
}

const (
	privilegedCare = 4
	personalCare   = 5
)

// sensitiveTopics are codes of HL7's InformationSensitivityPolicy, and the US rule on substance use.
var sensitiveTopics = strings.Fields(
	"BH COGN DVD EMOTDIS ETH ETHUD GDIS HIV MH MST OPIOIDUD PREGNANT PSY PSYTHPN SCA SDV SEX SICKLE SPI STD SUD TBOO VIO 42CFRPART2")

// labelledSensitivity returns the level that security labels call for, or 0.
func labelledSensitivity(labels []fhir.Coding) (level int) {
	for _, label := range labels {
		code := strings.ToUpper(label.Code)
		isConfidentiality := label.System == "" || label.System == "urn:oid:2.16.840.1.113883.5.25" ||
			strings.Contains(strings.ToLower(label.System), "confidentiality")
		switch {
		case isConfidentiality && code == "V":
			return personalCare
		case isConfidentiality && code == "R" || slices.Contains(sensitiveTopics, code):
			level = privilegedCare
		}
	}
	return level
}
