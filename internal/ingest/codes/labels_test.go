package codes_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/internal/ingest/codes"
)

const (
	hl7             = "http://terminology.hl7.org/CodeSystem/"
	actCode         = hl7 + "v3-ActCode"
	confidentiality = hl7 + "v3-Confidentiality"
	snomed          = "http://snomed.info/sct"
	loinc           = "http://loinc.org"
	local           = "https://hospital.example/codes"
)

var (
	harmless   = &codes.Label{}
	restricted = &codes.Label{Level: 4}
	personal   = &codes.Label{Level: 5}
	withheld   = &codes.Label{Withholds: true}
	taboo      = &codes.Label{Level: 4, Withholds: true}
)

// labelCase has codes with spaces between them, and wants nil for unknown ones.
type labelCase struct {
	system, codes string
	want          *codes.Label
}

func expectLabels(t *testing.T, labels *codes.Labels, cases []labelCase) {
	t.Helper()
	for _, c := range cases {
		for code := range strings.FieldsSeq(c.codes) {
			if got, known := labels.Lookup(c.system, code); known != (c.want != nil) || known && got != *c.want {
				t.Errorf("%s|%s gives %+v, %v; want %+v", c.system, code, got, known, c.want)
			}
		}
	}
}

func expectProblems(t *testing.T, err error, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q in: %v", want, err)
		}
	}
}

func loadLabels(t *testing.T, text string) (*codes.Labels, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "labels.csv")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	return codes.LoadLabels(path)
}

func TestShippedLabels(t *testing.T) {
	labels, err := codes.LoadLabels("")
	if err != nil {
		t.Fatal(err)
	}
	const topics = "BH COGN DVD EMOTDIS ETH ETHUD GDIS HIV MH MST OPIOIDUD PREGNANT PSY PSYTHPN SCA SDV SEX SICKLE SPI STD SUD VIO 42CFRPART2"
	expectLabels(t, labels, []labelCase{
		{confidentiality, "U L M N", harmless},
		{"", "U L M N", harmless},
		{"http://hl7.org/fhir/v3/ObservationValue", "SUBSETTED REDACTED MASKED UNRELIABLE", harmless},
		{hl7 + "v3-ActReason", "HTEST TREAT HPAYMT HOPERAT", harmless},
		{actCode, "AUDIT", harmless},
		{confidentiality, "R S C D I B ETH", restricted},
		{actCode, "HIPAAPsyNotes Title38Section7332 HIPAASelfPay PRS PHY ADOL CEL EMP SSP GENDER NOPERSISTP DELAU " + topics, restricted},
		{local, strings.ToLower(topics), restricted},
		{"", "R r HIV INVISIBLE_REPRESENTANTS_LEGAUX NORN_FORANS", restricted},
		{"https://hospital.example/Confidentiality", "R", restricted},
		{"https://hospital.example/Confidentiality", "V v", personal},
		{"urn:oid:2.16.840.1.113883.5.25", "V", personal},
		{"", "V", personal},
		{"urn:oid:2.16.756.5.30.1.127.3.4", "1141000195107", personal},
		{actCode, "NOPAT", withheld},
		{local, "nopat INVISIBLE_PATIENT NORN_FFL", withheld},
		{actCode, "TBOO", taboo},
		{confidentiality, "T", taboo},
		{local, "N V R T HTEST SUBSETTED AUDIT secret *", nil},
		{"https://hospital.example/Confidentiality", "N T", nil},
		{"", "HTEST T", nil},
		{hl7 + "v3-ActReason", "HMARKT HRESCH", nil},
		{"modifierExtension", "https://hospital.example/void", nil},
	})
}

func TestASitesLabelsComeFirst(t *testing.T) {
	labels, err := loadLabels(t, `system,code,meaning
`+local+`,*,harmless
`+local+`,staff-*,Restricted
`+local+`,secret,personal
`+local+`,wait,withheld
`+local+`,both,withheld + restricted
`+local+`,also,"restricted, withheld"
*,geheim,personal
,open,harmless
`+actCode+`,DELAU,harmless
modifierExtension,https://hospital.example/Checked,harmless
implicitRules,https://hospital.example/rules/*,harmless
`)
	if err != nil {
		t.Fatal(err)
	}
	expectLabels(t, labels, []labelCase{
		{local, "anything", harmless},
		{local, "staff-1 STAFF-2", restricted},
		{local, "secret SECRET", personal},
		{local, "wait", withheld},
		{local, "both also", taboo},
		{"urn:other", "geheim", personal},
		{"", "open", harmless},
		{"urn:other", "open", nil},
		{actCode, "DELAU", harmless},
		{actCode, "NOPAT", withheld},
		{"modifierExtension", "https://hospital.example/Checked", harmless},
		{"modifierExtension", "https://hospital.example/void", nil},
		{"implicitRules", "https://hospital.example/rules/2", harmless},
	})
}

func TestBadLabelsAreNamedByLine(t *testing.T) {
	_, err := loadLabels(t, "s,1,secret\ns,2,harmless withheld\n*,3,harmless\ns,4,restricted,withheld\ns,5,personal\ns,5,harmless\ns,6\n")
	expectProblems(t, err, `labels.csv:1: unknown meaning "secret"`, "csv:2: unknown meaning", "csv:3: a code is harmless only",
		`csv:4: "withheld" stands outside`, "csv:6: an earlier row", "csv:7: a row needs a system, a code and a meaning")
}

func TestABlankFileOfLabelsIsRefused(t *testing.T) {
	_, err := loadLabels(t, "\n")
	expectProblems(t, err, "labels.csv: the file is empty")
	if _, err := loadLabels(t, "system,code,meaning\n"); err != nil {
		t.Errorf("a header alone gives %v", err)
	}
}
