package codes_test

import (
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/internal/ingest/codes"
)

func TestSegments(t *testing.T) {
	for _, c := range []struct{ system, codes, want string }{
		{hl7 + "v2-0074", "AU BG BLB CG CH CP EC EN GE HM ICU IMM LAB MB MCB MYC OSL PAR PAT PF SP SR TX URN VR", "labs"},
		{hl7 + "v2-0074", "CT CUS IMG NMR NMS OUS RAD RUS RX VUS XRC", "imaging"},
		{hl7 + "v2-0074", "CTH RT", "procedures"},
		{hl7 + "v2-0074", "NRS OT OTH PHR PHY PT RC", "notes"},
		{"http://hl7.org/fhir/v2/0074", "lab", "labs"},
		{hl7 + "observation-category", "survey exam activity", "notes"},
		{"http://hl7.org/fhir/observation-category", "laboratory vital-signs", "labs"},
		{loinc, "LP7839-6 26436-6 11502-2 18719-5 85353-1", "labs"},
		{loinc, "LP29684-5 LP29708-2 18748-4 18726-0", "imaging"},
		{snomed, "108252007", "labs"},
		{snomed, "363679005", "imaging"},
		{"http://hl7.org/fhir/us/core/CodeSystem/us-core-category", "sdoh", "social"},
		{"http://dicom.nema.org/resources/ontology/DCM", "PT MR", "imaging"},
		{"", "laboratory Vital-Signs", "labs"},
		{"", "social-history", "social"},
		{"", "SP LAB survey 108252007", ""},
		{local, "SP LAB laboratory", ""},
	} {
		for code := range strings.FieldsSeq(c.codes) {
			if got, known := codes.Segment(c.system, code); got != c.want || known != (c.want != "") {
				t.Errorf("%s|%s gives %q, %v; want %q", c.system, code, got, known, c.want)
			}
		}
	}
}
