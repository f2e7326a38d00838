package content_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/wardmesh/wardmesh/internal/content"
)

const leftOut = "Some of what this record refers to is not shown here.\n\n"

// chart holds the records that a reader may see, by their addresses, and notes which are read.
type chart struct {
	visible map[string]*content.Kept
	read    []string
}

// linked lets each address in a kept resource lead to the record with that address.
func linked(kept *content.Kept) *content.Kept {
	kept.Targets = map[string]string{}
	for word := range strings.SplitSeq(string(kept.Resource), `"`) {
		kept.Targets[word] = word
	}
	return kept
}

func (c *chart) lookup(id string) *content.Target {
	kept := c.visible[id]
	if kept == nil {
		return nil
	}
	return &content.Target{Name: "Title of " + id[strings.Index(id, "/")+1:], Content: func() (*content.Kept, error) {
		c.read = append(c.read, id)
		return linked(kept), nil
	}}
}

func wholeChart() *chart {
	return &chart{visible: map[string]*content.Kept{
		"Observation/k":     resource("Observation", `'status':'corrected','code':{'text':'Potassium'},'valueQuantity':{'value':4.0,'unit':'mmol/L'}`),
		"Observation/panel": resource("Observation", `'code':{'text':'Serology'},'hasMember':[{'reference':'Observation/hiv'}]`),
		"Observation/hiv":   resource("Observation", `'code':{'text':'HIV'},'valueString':'reactive'`),
		"Condition/hiv":     resource("Condition", `'code':{'text':'HIV'},'clinicalStatus':{'text':'active'}`),
	}}
}

func report() *content.Kept {
	return linked(resource("DiagnosticReport", `'conclusion':'See results.','subject':{'reference':'Patient/p','display':'Pat Example'},
		'encounter':{'reference':'Encounter/e','display':'Clinic'},'performer':[{'reference':'Organization/o','display':'Example Lab'}],
		'result':[{'reference':'Observation/k'},{'reference':'Observation/panel','display':'HIV panel'}],
		'presentedForm':[{'contentType':'text/plain','data':'`+encoded("HIV reactive")+`'},{'contentType':'application/pdf','data':'`+encoded("%PDF-")+`'}]`))
}

func summary() *content.Kept {
	return linked(resource("Composition", `'title':'Summary','text':{'status':'additional','div':'<div>About HIV</div>'},'section':[
		{'title':'Labs','text':{'div':'<div>Potassium is fine</div>'},'entry':[{'reference':'Observation/k'}]},
		{'title':'Infections','text':{'div':'<div>HIV</div>'},'section':[{'title':'HIV','entry':[{'reference':'Condition/hiv','display':'HIV'}]}]},
		{'title':'Plan','text':{'div':'<div>Rest</div>'}}]`))
}

func claim() *content.Kept {
	return linked(resource("Claim", `'diagnosis':[{'sequence':1,'type':[{'text':'principal'}],'diagnosisReference':{'reference':'Condition/hiv'}}],
		'item':[{'productOrService':{'text':'Visit'}},{'diagnosisSequence':[1],'productOrService':{'text':'HIV'},'net':{'value':9.50,'currency':'EUR'}}]`))
}

func TestAPageShowsOnlyWhatItsReaderMaySee(t *testing.T) {
	const head = "Conclusion: See results.\nPerformed by: Example Lab\n\nResults\nPotassium: 4.0 mmol/L (corrected)"
	const labs = "Title: Summary\n\nLabs\nPotassium: 4.0 mmol/L (corrected)\nPotassium is fine\n\n"
	for _, test := range []struct {
		name         string
		kept         *content.Kept
		hidden, want string
	}{
		{"whole report", report(), "", head + "\nSerology\nHIV: reactive\n\nReport\nHIV reactive\n\nAttachment: Report (application/pdf)"},
		{"hidden result", report(), "Observation/panel", leftOut + head},
		{"hidden member of a result", report(), "Observation/hiv", leftOut + head + "\nSerology"},
		{"whole document", summary(), "", labs + "Infections\nHIV\n\nInfections: HIV\nTitle of hiv: condition: HIV; status: active\n\n" +
			"Plan\nRest\n\nSummary from the source\nAbout HIV"},
		{"hidden entry", summary(), "Condition/hiv", leftOut + labs + "Plan\nRest"},
		{"whole claim", claim(), "", "Diagnosis: Title of hiv; type: principal\n\nItems\n1: Visit\n2: HIV; amount: 9.50 EUR"},
		{"claim for a hidden diagnosis", claim(), "Condition/hiv", leftOut + "Items\n1: Visit\n2: amount: 9.50 EUR"},
	} {
		t.Run(test.name, func(t *testing.T) {
			c := wholeChart()
			delete(c.visible, test.hidden)
			page := render(t, test.kept, c.lookup)
			same(t, test.want, page.Text())
			delete(test.kept.Targets, test.hidden)
			same(t, page, render(t, test.kept, c.lookup))
		})
	}
}

func TestWhenADisplayIsShown(t *testing.T) {
	for reference, shown := range map[string]bool{
		`'type':'Condition'`:           true,
		`'reference':'Practitioner/1'`: true,
		`'reference':'https://example.org/fhir/Location/1/_history/2'`:     true,
		`'reference':'Organization?identifier=http://a/Patient/b|1'`:       true,
		`'identifier':{'value':'1'},'type':'Practitioner'`:                 true,
		`'reference':'Condition/1'`:                                        false,
		`'reference':'RelatedPerson/1'`:                                    false,
		`'reference':'Patient/1'`:                                          false,
		`'reference':'urn:uuid:1'`:                                         false,
		`'reference':'#gone'`:                                              false,
		`'reference':7`:                                                    false,
		`'reference':{}`:                                                   false,
		`'identifier':{'value':'1'}`:                                       false,
		`'identifier':{'value':'1'},'code':'x'`:                            false,
		`'reference':'Condition/1','type':'Practitioner'`:                  false,
		`'reference':'Condition?asserter=http://a.example/Practitioner/1'`: false,
	} {
		for _, place := range []string{`'reasonReference':[%]`, `'performer':[{'actor':%}]`, `'extension':[{'url':'x','valueReference':%}]`,
			`'note':[{'text':'x','authorReference':%}]`, `'contained':[{'resourceType':'Basic','x':%}]`} {
			elements := strings.Replace(place, "%", `{'display':'Secret',`+reference+`}`, 1)
			text := render(t, resource("Procedure", elements), nil).Text()
			if strings.Contains(text, "Secret") != shown || strings.Contains(text, "/1") {
				t.Errorf("%s reads:\n%s", elements, text)
			}
		}
	}
}

func TestTheNoticeTellsNeitherCountNorKind(t *testing.T) {
	one := resource("Encounter", `'status':'finished','reasonReference':[{'reference':'Observation/1'}]`)
	many := resource("Encounter", `'status':'finished','diagnosis':[{'condition':{'reference':'Condition/1'},'rank':1},{'condition':{'reference':'Condition/2'},'rank':2}]`)
	same(t, leftOut+"Status: finished", render(t, one, nil).Text())
	same(t, render(t, one, nil), render(t, many, nil))
}

func TestOnlyRecordsWhoseContentIsShownAreRead(t *testing.T) {
	c := wholeChart()
	kept := linked(resource("DiagnosticReport", `'basedOn':[{'reference':'Condition/hiv','display':'Other words'}],
		'result':[{'reference':'Observation/k'},{'reference':'Observation/k'}]`))
	same(t, "Based on: Title of hiv\n\nResults\nPotassium: 4.0 mmol/L (corrected)\nSee also: Title of k", render(t, kept, c.lookup).Text())
	same(t, []string{"Observation/k"}, c.read)
}

func TestReferenceByIdentifier(t *testing.T) {
	kept := resource("DiagnosticReport", `'result':[{'identifier':{'system':'urn:lab','value':'7'}}]`)
	kept.Targets = map[string]string{content.ReferenceKey("", "urn:lab", "7"): "Observation/hiv"}
	same(t, "Results\nHIV: reactive", render(t, kept, wholeChart().lookup).Text())
}

func TestAResultThatHasOnlyANarrative(t *testing.T) {
	kept := resource("DiagnosticReport", `'result':[{'reference':'#a'}],
		'contained':[{'resourceType':'Observation','id':'a','code':{'text':'Culture'},'text':{'div':'<div>No growth</div>'}}]`)
	same(t, "Results\nCulture: No growth", render(t, kept, nil).Text())
}

func TestCyclesAndLongChainsEnd(t *testing.T) {
	panel := func(next string) *content.Kept {
		return linked(resource("Observation", `'code':{'text':'Panel'},'hasMember':[{'reference':'`+next+`'}]`))
	}
	c := &chart{visible: map[string]*content.Kept{"a": panel("b"), "b": panel("a")}}
	same(t, "Panel\n\nResults\nPanel\nPanel", render(t, panel("a"), c.lookup).Text())

	c = &chart{visible: map[string]*content.Kept{}}
	for id := "x"; len(id) < 20; id += "x" {
		c.visible[id] = panel(id + "x")
	}
	if text := render(t, panel("x"), c.lookup).Text(); !strings.HasPrefix(text, leftOut) || len(c.read) != 4 {
		t.Errorf("after reading %v the page is:\n%s", c.read, text)
	}
}

func TestAResultThatCannotBeLoadedFailsThePage(t *testing.T) {
	failure := errors.New("the store is down")
	_, err := content.Render(report(), func(string) *content.Target {
		return &content.Target{Content: func() (*content.Kept, error) { return nil, failure }}
	})
	if !errors.Is(err, failure) {
		t.Errorf("got %v", err)
	}
}
