package content_test

import (
	"encoding/base64"
	"encoding/json"
	"fmt"
	"strings"
	"testing"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/wardmesh/wardmesh/internal/content"
)

// resource makes a kept resource from its type and elements, which are JSON with single quotes.
func resource(kind, elements string) *content.Kept {
	return &content.Kept{Resource: json.RawMessage(strings.ReplaceAll(`{'resourceType':'`+kind+`',`+elements+`}`, "'", `"`))}
}

func render(t *testing.T, kept *content.Kept, lookup content.Lookup) *content.Page {
	t.Helper()
	page, err := content.Render(kept, lookup)
	if err != nil {
		t.Fatal(err)
	}
	return page
}

func same(t *testing.T, want, got any) {
	t.Helper()
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func encoded(text string) string { return base64.StdEncoding.EncodeToString([]byte(text)) }

const (
	systolic  = `{'code':{'coding':[{'system':'http://loinc.org','code':'8480-6'}]},'valueQuantity':{'value':124,'unit':'mm[Hg]'}}`
	diastolic = `{'code':{'text':'Diastolic'},'valueQuantity':{'value':81,'unit':'mmHg'},'interpretation':[{'coding':[{'code':'H'}]}]}`
	potassium = `'code':{'text':'Potassium'},'valueQuantity':{'value':6.10,'unit':'mmol/L'},'interpretation':[{'coding':[{'code':'HH'}]}],
		'referenceRange':[{'low':{'value':3.5,'unit':'mmol/L'},'high':{'value':5.0,'unit':'mmol/L'}}]`
)

var examples = []struct{ name, kind, elements, want string }{
	{"blood pressure", "Observation", `'status':'final','code':{'text':'BP'},'component':[` + diastolic + `,` + systolic + `]`,
		"BP: 124/81 mmHg\nDiastolic: 81 mmHg (High)\nSystolic blood pressure: 124 mmHg\nStatus: final"},
	{"two readings make no single one", "Observation", `'code':{'text':'BP'},'component':[` + systolic + `,` + systolic + `,` + diastolic + `]`,
		"BP\nSystolic blood pressure: 124 mmHg\nSystolic blood pressure: 124 mmHg\nDiastolic: 81 mmHg (High)"},
	{"amended result", "Observation", potassium + `,'status':'amended','effectiveDateTime':'2026-03-01T08:30:00Z','note':[{'text':'Repeat.\nStatus: final','authorString':'Lab'}]`,
		"This record was amended after it was final.\n\nPotassium: 6.10 mmol/L (Critically high; reference range 3.5 to 5.0 mmol/L)\n" +
			"Status: amended\nWhen: 2026-03-01 08:30 UTC\nNote: Repeat.\n  Status: final (Lab)"},
	{"kinds of value", "Observation", `'code':{'text':'Panel'},'component':[
		{'code':{'text':'A'},'valueQuantity':{'comparator':'<','value':0.010000000000000000001,'code':'mg/g{creat}'}},
		{'code':{'text':'B'},'valueBoolean':false}, {'code':{'text':'C'},'valueInteger':0},
		{'code':{'text':'D'},'valueRatio':{'numerator':{'value':1},'denominator':{'value':128}}},
		{'code':{'text':'E'},'valueRange':{'high':{'value':5,'unit':'/HPF'}}},
		{'code':{'text':'F'},'valueCodeableConcept':{'coding':[{'system':'http://snomed.info/sct','code':'260385009'}]}},
		{'code':{'text':'G'},'dataAbsentReason':{'coding':[{'code':'not-performed'}]}},
		{'code':{'text':'H'},'valuePeriod':{'start':'2026-01'}}, {'code':{'text':'I'},'valueString':'<b>Rh-negative</b>'},
		{'code':{'text':'J'},'valueSampledData':{'origin':{'value':0,'unit':'mV'},'period':10,'data':'1 2 E'}},
		{'code':{'text':'K'},'valueQuantity':{'value':{},'unit':'g'}}, {'code':{'text':'L'}}, 7]`,
		"Panel\nA: <0.010000000000000000001 mg/g creat\nB: no\nC: 0\nD: 1:128\nE: up to 5 /HPF\nF: SNOMED CT 260385009\n" +
			"G: no result: not performed\nH: from 2026-01\nI: <b>Rh-negative</b>\nJ: samples: 1 2 E; one every 10 ms; origin 0 mV\n" +
			"K: [cannot be read]\nL: no value given\nComponent: [cannot be read]"},
	{"a local flag is not read as HL7's", "Observation", `'code':{'text':'A'},'valueInteger':1,'interpretation':[{'coding':[{'system':'urn:lab','code':'N','display':'Notify'}]}]`,
		"A: 1 (Notify)"},
	{"prescription", "MedicationRequest", `'status':'active','medicationReference':{'reference':'#m'},
		'contained':[{'resourceType':'Medication','id':'m','status':'active','code':{'text':'Oxycodone 5 mg'},'form':{'text':'tablet'}}],
		'dosageInstruction':[{'sequence':1,'route':{'text':'oral'},'asNeededCodeableConcept':{'text':'pain'},
		'doseAndRate':[{'type':{'coding':[{'code':'ordered'}]},'doseRange':{'low':{'value':1,'unit':'tablet'},'high':{'value':2,'unit':'tablet'}}}],
		'maxDosePerPeriod':{'numerator':{'value':6,'unit':'tablet'},'denominator':{'value':1,'unit':'day'}},
		'timing':{'repeat':{'frequency':1,'period':4.0,'periodMax':6,'periodUnit':'h','when':['PC'],'offset':30,'boundsDuration':{'value':7,'unit':'days'}}}}]`,
		"Medication: Oxycodone 5 mg; form: tablet\nStatus: active\n\nDosage\nDose: 1 to 2 tablet\nRoute: oral\n" +
			"Timing: every 4 to 6 hours, 30 minutes after meals, for 7 days\nAs needed for: pain\nAt most: 6 tablet per day"},
	{"weekly dose", "MedicationStatement", `'medicationCodeableConcept':{'text':'Methotrexate'},'dosage':[{'doseAndRate':[{'doseQuantity':{'value':1}}],
		'timing':{'repeat':{'frequency':1,'period':1,'periodUnit':'wk','dayOfWeek':['mon'],'count':2}}}]`,
		"Medication: Methotrexate\n\nDosage\nDose: 1 (no unit given)\nTiming: once a week, on Mon, twice in all"},
	{"infusion", "MedicationAdministration", `'status':'not-done','medicationReference':{'reference':'urn:uuid:1','display':'Heparin'},
		'dosage':{'dose':{'value':5000,'code':'[iU]'},'rateRatio':{'numerator':{'value':2,'unit':'mL'},'denominator':{'value':1,'unit':'h'}}}`,
		"This medication was not given.\n\nMedication: Heparin\nStatus: not done\n\nDosage\nDose: 5000 IU\nRate: 2 mL per h"},
	{"prohibition", "ServiceRequest", `'code':{'text':'CPR'},'doNotPerform':true`,
		"This is a request NOT to do or give what it names.\n\nRequest: CPR\nDo not perform: yes"},
	{"refuted allergy", "AllergyIntolerance", `'code':{'text':'Penicillin'},'criticality':'unable-to-assess','verificationStatus':{'coding':[{'code':'refuted'}]},
		'reaction':[{'severity':'severe','manifestation':[{'text':'Hives'},{'text':'Wheeze'}]}]`,
		"This was refuted: it has been ruled out.\n\nSubstance: Penicillin\nCriticality: unable to assess\nCertainty: refuted\n\n" +
			"Reaction\nSigns: Hives, Wheeze\nSeverity: severe"},
	{"questionnaire", "QuestionnaireResponse", `'questionnaire':'Questionnaire/1','item':[{'text':'Habits','item':[
		{'text':'Do you smoke?','answer':[{'valueBoolean':true,'item':[{'linkId':'1.1','answer':[{'valueInteger':20}]}]}]},{'text':'Do you drink?'}]}]`,
		"Answers\nHabits\nDo you smoke?: yes\nQuestion 1.1: 20\nDo you drink?: not answered"},
	{"family history", "FamilyMemberHistory", `'relationship':{'text':'Father'},'condition':[{'code':{'text':'Stroke'},
		'onsetAge':{'value':56,'code':'a','system':'http://unitsofmeasure.org'}}]`, "Relative: Father\n\nCondition\nCondition: Stroke\nOnset: 56 years"},
	{"message", "Communication", `'payload':[{'contentString':'Please call.'}],'sender':{'display':'Ward 3'}`, "Message: Please call.\nFrom: Ward 3"},
	{"unlisted type", "VisionPrescription", `'id':'x','status':'active','lensSpecification':[{'eye':'right','sphere':-2.00}],
		'_dateWritten':{'extension':[{'url':'http://hl7.org/fhir/StructureDefinition/data-absent-reason','valueCode':'unknown'}]}`,
		"Status: active\nDate written: not given (unknown)\nLens specification: eye: right; sphere: -2.00"},
	{"modifier deep down", "Procedure", `'code':{'text':'Biopsy'},'performer':[{'actor':{'display':'Dr. Example'},'modifierExtension':[{'url':'urn:x:negated'}]}]`,
		"Something here has an extension that Wardmesh does not understand, and that may change its meaning: urn:x:negated.\n\n" +
			"Procedure: Biopsy\nPerformed by: Dr. Example"},
	{"narrative", "DocumentReference", `'content':[{'attachment':{'url':'https://example.org/Binary/1'}}],'text':{'div':'<div><script/><style>p{}</style>
		<script>alert(1)</script><p>WBC  4 10<sup>9</sup>/L &lt; <del>5</del></p><table><tr><th>Drug</th><th>Dose</th></tr><tr><td><p>A</p></td><td/><td>2</td></tr></table>
		<ol><li><p>One</p><ul><li>Inner</li></ul></li><li>Two</li></ol></div>'}`,
		"Document: kept elsewhere, and cannot be opened here\n\nSummary from the source\nWBC 4 10^9/L < [struck out: 5]\nDrug | Dose\nA | | 2\n1. One\n  - Inner\n2. Two"},
	{"no narrative beside substance", "Condition", `'code':{'text':'Asthma'},'text':{'status':'generated','div':'<div>Generated</div>'}`, "Condition: Asthma"},
	{"narrative that adds something", "Condition", `'code':{'text':'Asthma'},'text':{'status':'additional','div':'<div>Worse at night</div>'}`,
		"Condition: Asthma\n\nSummary from the source\nWorse at night"},
	{"control characters", "Condition", `'code':{'text':'A\u202eB\u001b\u0000C\u2066'}`, "Condition: ABC"},
	{"inline documents", "DocumentReference", `'content':[
		{'attachment':{'title':'Latin','contentType':'Text/Plain; charset=ISO-8859-1','data':'` + encoded("5 \xb5g\r\nnext") + `'}},
		{'attachment':{'title':'Wide','contentType':'text/plain','data':'` + encoded("\xff\xfeH\x00i\x00") + `'}},
		{'attachment':{'contentType':'text/html','data':'` + encoded("<meta charset=koi8-r><title>x</title><p>\xc4\xc1") + `'}},
		{'attachment':{'title':'Broken','contentType':'text/plain','data':'!'}},
		{'attachment':{'title':'Odd','contentType':'text/plain;charset=x-odd','data':'SGk'}}]`,
		"Document: Broken: [cannot be read]\nDocument: Odd: cannot be read as text, and is attached as a file\n\n" +
			"Latin\n5 µg\nnext\n\nWide\nHi\n\nDocument\nда\n\nAttachment: Odd (text/plain)"},
	{"nothing", "Basic", `'id':'1'`, "The source gives no details for this record."},
}

func example(kind, elements string) *content.Kept {
	return resource(kind, strings.ReplaceAll(elements, "\n\t\t", " "))
}

func TestText(t *testing.T) {
	for _, test := range examples {
		t.Run(test.name, func(t *testing.T) {
			same(t, test.want, render(t, example(test.kind, test.elements), nil).Text())
		})
	}
}

func TestMeasurementRow(t *testing.T) {
	same(t, []content.Row{{Label: "Potassium", Value: "6.10 mmol/L", Range: "3.5 to 5.0 mmol/L", Flag: "Critically high", Abnormal: true}},
		render(t, resource("Observation", potassium), nil).Sections[0].Rows)
}

func TestNoticesAboutTheCopy(t *testing.T) {
	kept := resource("Observation", potassium)
	kept.Partial, kept.Revised = true, time.Date(2026, 3, 1, 9, 0, 0, 0, time.UTC)
	same(t, []string{
		"The source has changed this record. This copy replaced an earlier one on 2026-03-01 at 09:00 UTC.",
		"This is a partial copy: the source has left parts of it out.",
	}, render(t, kept, nil).Notices)
}

func TestFilesComeInOrderFromWhereverTheyAreKept(t *testing.T) {
	kept := resource("DocumentReference", `'contained':[{'resourceType':'Binary','id':'b','contentType':'image/png','data':'`+encoded("png")+`'}],
		'content':[{'attachment':{'title':'Letter','url':'Binary/1'}},{'attachment':{'url':'#b'}},{'attachment':{'url':'#b'}},
		{'attachment':{'contentType':'image/SVG+xml; a=b','data':'`+encoded("<svg/>")+`'}}]`)
	kept.Included = map[string]json.RawMessage{"Binary/1": resource("Binary", `'contentType':'application/pdf','data':'`+encoded("%PDF-1")+`'`).Resource}
	same(t, &content.Page{Attachments: []content.Attachment{
		{Title: "Letter", MediaType: "application/pdf", Data: []byte("%PDF-1")},
		{Title: "Document", MediaType: "image/png", Data: []byte("png")},
		{Title: "Document", MediaType: "image/svg+xml", Data: []byte("<svg/>")},
	}}, render(t, kept, nil))
}

func TestIncludedMedication(t *testing.T) {
	kept := resource("MedicationDispense", `'medicationReference':{'reference':'Medication/1','display':'Cream'}`)
	kept.Included = map[string]json.RawMessage{"Medication/1": resource("Medication", `'ingredient':[{'itemCodeableConcept':{'text':'Urea'},
		'strength':{'numerator':{'value':5,'unit':'g'},'denominator':{'value':100,'unit':'g'}}}]`).Resource}
	same(t, "Medication: Cream; ingredient: Urea; strength: 5 g per 100 g", render(t, kept, nil).Text())
}

func TestWhatIsNoResourceIsAnError(t *testing.T) {
	for _, raw := range []string{"", "null", "[]", "{"} {
		if _, err := content.Render(&content.Kept{Resource: json.RawMessage(raw)}, nil); err == nil {
			t.Errorf("%q gave a page", raw)
		}
	}
}

func TestRepeatedReferencesDoNotMultiplyThePage(t *testing.T) {
	var contained []string
	for i := range 30 {
		contained = append(contained, fmt.Sprintf(`{'resourceType':'Basic','id':'%d','a':[{'reference':'#%d'},{'reference':'#%[2]d'},{'reference':'#0'}],'b':'x'}`, i, i+1))
	}
	kept := resource("Basic", `'a':{'reference':'#0'},'contained':[`+strings.Join(contained, ",")+`]`)
	if size := len(render(t, kept, nil).Text()); size == 0 || size > 20_000 {
		t.Errorf("the page has %d bytes", size)
	}
}

func FuzzRender(f *testing.F) {
	for _, test := range examples {
		f.Add([]byte(example(test.kind, test.elements).Resource))
	}
	for _, kept := range []*content.Kept{report(), summary(), claim()} {
		f.Add([]byte(kept.Resource))
	}
	f.Fuzz(func(t *testing.T, raw []byte) {
		kept := &content.Kept{Resource: raw, Targets: map[string]string{"Observation/k": "k"}, Included: map[string]json.RawMessage{"Medication/1": raw}}
		lookup := func(string) *content.Target {
			return &content.Target{Name: "Itself", Content: func() (*content.Kept, error) { return kept, nil }}
		}
		var elements map[string]json.RawMessage
		if json.Unmarshal(raw, &elements) != nil || elements == nil {
			return
		}
		page := render(t, kept, lookup)
		text := page.Text()
		if text == "" || !utf8.ValidString(text) || strings.ContainsFunc(text, func(c rune) bool {
			return c != '\n' && c != '\t' && (unicode.IsControl(c) || unicode.Is(unicode.Bidi_Control, c))
		}) {
			t.Errorf("the text is %q", text)
		}
		same(t, page, render(t, kept, lookup))
	})
}

// TestAnyElementMayHaveAnyShape puts each odd value in the place of each value of each example.
func TestAnyElementMayHaveAnyShape(t *testing.T) {
	odd := []any{nil, true, 1, "x", []any{}, []any{nil, []any{1}}, map[string]any{}}
	all := []*content.Kept{report(), summary(), claim()}
	for _, test := range examples {
		all = append(all, example(test.kind, test.elements))
	}
	for _, kept := range all {
		var root any
		if err := json.Unmarshal(kept.Resource, &root); err != nil {
			t.Fatal(err)
		}
		var vary func(v any)
		vary = func(v any) {
			items, _ := v.([]any)
			for _, item := range items {
				vary(item)
			}
			o, _ := v.(map[string]any)
			for key, original := range o {
				for _, o[key] = range odd {
					raw, _ := json.Marshal(root)
					if render(t, &content.Kept{Resource: raw}, nil).Text() == "" {
						t.Errorf("%s gave no text", raw)
					}
				}
				o[key] = original
				vary(original)
			}
		}
		vary(root)
	}
}
