package codes_test

import (
	"bytes"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/internal/ingest/codes"
)

const (
	icd10  = "http://hl7.org/fhir/sid/icd-10"
	rxNorm = "http://www.nlm.nih.gov/research/umls/rxnorm"
)

type sensitiveCase struct {
	system, codes, topic string
	level                int
}

func loadSensitive(t testing.TB, text []byte) *codes.Sensitive {
	t.Helper()
	table, err := codes.LoadSensitive("ours.csv", bytes.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func expectTopics(t *testing.T, table *codes.Sensitive, cases []sensitiveCase) {
	t.Helper()
	for _, c := range cases {
		for code := range strings.FieldsSeq(c.codes) {
			if topic, level, found := table.Lookup(c.system, code); topic != c.topic || level != c.level || found != (c.topic != "") {
				t.Errorf("%s|%s gives %q, %d, %v; want %q, %d", c.system, code, topic, level, found, c.topic, c.level)
			}
		}
	}
}

func TestShippedSensitiveCodes(t *testing.T) {
	expectTopics(t, loadSensitive(t, codes.ShippedSensitive()), []sensitiveCase{
		{icd10, "B20 B20.1 Z21 O98.7", "HIV", 4},
		{icd10 + "-cm", "F32.A f329 R45.851", "mental health", 4},
		{"urn:oid:2.16.840.1.113883.6.90", "T74.21XA T7611XA", "violence", 4},
		{"http://fhir.de/CodeSystem/dimdi/icd-10-gm", "B24 U60.1!", "HIV", 4},
		{"http://fhir.de/CodeSystem/bfarm/atc", "J05AR03", "HIV", 4},
		{snomed, "10939881000119105 361055000", "substance use", 4},
		{snomed, "714812005", "sexual and reproductive health", 4},
		{snomed + "/731000124108", "706893006", "violence", 4},
		{loinc, "44261-6", "mental health", 4},
		{rxNorm, "807283", "sexual and reproductive health", 4},
		{icd10 + "-cm", "I10 F17.210 F05 F03.90 O80", "", 0},
		{"http://www.cms.gov/Medicare/Coding/ICD10", "B2000ZZ", "", 0},
		{icd10 + "-pcs", "B2000ZZ", "", 0},
		{snomed, "59621000 171207006 864060081", "", 0},
		{rxNorm, "197591", "", 0},
		{local, "B20 86406008", "", 0},
	})
}

func TestASitesSensitiveCodesReplaceTheShippedOnes(t *testing.T) {
	table := loadSensitive(t, []byte("Code;System;Topic;Level\nF3*;"+icd10+";mood;5,0\nF32.0;"+icd10+"-cm;none\npsy-*;"+local+";ward\nQ1;*;genes;4\n"))
	expectTopics(t, table, []sensitiveCase{
		{icd10, "F32.0", "mood", 5},
		{icd10 + "-cm", "F32.1", "mood", 5},
		{icd10 + "-cm", "F32.0 B20", "", 0},
		{local, "PSY-7", "ward", 4},
		{"", "Q1", "genes", 4},
	})
}

func TestSensitiveCodesThatCouldMatchNothingAreRefused(t *testing.T) {
	for text, want := range map[string]string{
		snomed + ",1.09399E+16,x":                      "ours.csv:1: a spreadsheet has rounded the code",
		snomed + ";1,09399E+16;x":                      "ours.csv:1: a spreadsheet has rounded the code",
		snomed + ",10939881000119100,x":                "is no SNOMED CT code",
		loinc + ",Aug-17,x":                            "is no LOINC code",
		rxNorm + `,"807,283",x`:                        "is no RxNorm code",
		icd10 + ",F10-F19,x":                           "its own row",
		"SNOMED,86406008,x":                            "names no system",
		",86406008,x":                                  "names no system",
		icd10 + ",B20,x,3":                             "the level is empty, 4 or 5",
		"system,code,topic,rank\n" + icd10 + ",B2,x,5": `ours.csv:2: the column "rank" has a 5`,
		"system,code,topic\n":                          "has no codes",
	} {
		_, err := codes.LoadSensitive("ours.csv", strings.NewReader(text))
		expectProblems(t, err, want)
	}
}

func BenchmarkSensitiveLookup(b *testing.B) {
	table := loadSensitive(b, codes.ShippedSensitive())
	codings := [][2]string{{snomed, "59621000"}, {loinc, "8480-6"}, {icd10 + "-cm", "E11.9"}, {hl7 + "condition-clinical", "active"}}
	for i := 0; b.Loop(); i++ {
		table.Lookup(codings[i%len(codings)][0], codings[i%len(codings)][1])
	}
}
