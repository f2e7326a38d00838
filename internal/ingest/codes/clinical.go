package codes

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest/codetable"
)

// familyOf returns WHO's classification for itself and for its national editions, such as
// ICD-10-CM, and nothing for any other system. ICD-10-PCS has procedures, and shares only the name.
func familyOf(system codetable.System) codetable.System {
	switch name := string(system); {
	case (strings.Contains(name, "icd-10") || strings.Contains(name, "icd10")) && !strings.Contains(name, "pcs") &&
		!strings.Contains(name, "procedure") && name != "www.cms.gov/medicare/coding/icd10":
		return codetable.ICD10
	case strings.HasSuffix(name, "/atc"):
		return codetable.ATC
	}
	return ""
}

// spellClinical lets a code of a classification stand for all below it. Claims leave out its dot.
func spellClinical(system codetable.System, code string) string {
	code = anyCase(system, code)
	if familyOf(system) == "" {
		return code
	}
	return strings.TrimRight(strings.ReplaceAll(code, ".", ""), "*-") + "*"
}

var (
	loincCode  = regexp.MustCompile(`^(?i)(L[AGLP])?\d+-\d$`)
	snomedCode = regexp.MustCompile(`^[1-9]\d{5,17}$`)
	classCode  = regexp.MustCompile(`^([A-Za-z][A-Za-z0-9.]*-?)?\*?$`)
)

// checkClinical refuses a code that could match nothing, since its records would stay open unnoticed.
func checkClinical(system codetable.System, code string) error {
	const remedy = "check it, and format the column as text if a spreadsheet has changed it"
	switch {
	case familyOf(system) != "" && !classCode.MatchString(code):
		return fmt.Errorf("%q is not one code of this classification: give each code of a list or a range its own row", code)
	case strings.HasSuffix(code, "*"):
	case system == codetable.LOINC && !loincCode.MatchString(code):
		return fmt.Errorf("%q is no LOINC code: %s", code, remedy)
	case system == codetable.SNOMED && (!snomedCode.MatchString(code) || !passesVerhoeff(code)):
		return fmt.Errorf("%q is no SNOMED CT code: %s", code, remedy)
	case system == codetable.RxNorm && strings.Trim(code, "0123456789") != "":
		return fmt.Errorf("%q is no RxNorm code: %s", code, remedy)
	}
	return nil
}

// passesVerhoeff tests the check digit of a SNOMED CT code. It finds the zeros that a spreadsheet
// puts in place of all digits after the fifteenth.
func passesVerhoeff(digits string) bool {
	permuted, product := [...]int{1, 5, 7, 6, 2, 8, 3, 0, 9, 4}, 0
	for place := range len(digits) {
		digit := int(digits[len(digits)-1-place] - '0')
		for range place % 8 {
			digit = permuted[digit]
		}
		// This multiplies two symmetries of a pentagon: 0 to 4 are its turns and 5 to 9 its reflections.
		turn := product + digit
		if product >= 5 {
			turn = product - digit + 10
		}
		product = turn%5 + 5*(product/5^digit/5)
	}
	return product == 0
}
