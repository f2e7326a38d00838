package fhirgraph

import (
	"strings"

	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/ingest/codes"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
)

const (
	allergies = "allergies"
	billing   = "billing"
	social    = "social"
)

// segmentsByType gives the segment of a resource whose category decides nothing. Other types are
// notes, which the fewest roles read. So are results, since one of no known category may be a
// psychiatric survey.
var segmentsByType = invert(map[string]string{
	access.Demographics: "Patient",
	allergies:           "AllergyIntolerance",
	billing: "Account ChargeItem Claim ClaimResponse Coverage CoverageEligibilityRequest CoverageEligibilityResponse " +
		"EnrollmentRequest ExplanationOfBenefit Invoice",
	"diagnoses": "ClinicalImpression Condition FamilyMemberHistory RiskAssessment",
	"imaging":   "ImagingStudy Media",
	"labs":      "MolecularSequence Specimen",
	"medications": "Immunization ImmunizationEvaluation ImmunizationRecommendation MedicationAdministration " +
		"MedicationDispense MedicationRequest MedicationStatement",
	"procedures": "Device DeviceRequest DeviceUseStatement Procedure ServiceRequest",
	social:       "RelatedPerson",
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

func isResult(r *fhir.Resource) bool { return r.Type == "Observation" || r.Type == "DiagnosticReport" }

func segmentOf(r *fhir.Resource) string {
	if segment, known := segmentByCategory(r); known {
		return segment
	}
	if segment, known := segmentsByType[r.Type]; known {
		return segment
	}
	return access.Notes
}

// segmentByCategory takes the first known category. A survey that is also called a lab result stays
// among the notes, but one about social needs is for social workers too.
func segmentByCategory(r *fhir.Resource) (segment string, known bool) {
	if !isResult(r) && r.Type != "ServiceRequest" {
		return "", false
	}
	for _, category := range r.Categories {
		if found, listed := codes.Segment(category.System, category.Code); listed && (!known || found == access.Notes && segment != social || segment == access.Notes && found == social) {
			segment, known = found, true
		}
	}
	return segment, known
}
