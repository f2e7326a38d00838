package apitest

import (
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
)

// Nobody's words are shown as simply written by someone else.

func (c *client) byline(record string) answer {
	c.Helper()
	return c.do(`{node(id:%q){...on Record{author{id} lastEdit{editor{id} editorName at}}}}`, record)
}

// saveNote saves a note of Smith's, which is a new one if the id is empty.
func (c *client) saveNote(id, text string) string {
	c.Helper()
	return c.change(`changeGraph(input:{records:[{%s name:"Round",patient:"smith",holder:"A",segment:"notes",text:%q}]}){records{id}}`, propFields("id", id), text).get(".records.id")
}

func TestARecordNamesWhoChangedItsTextLast(t *testing.T) {
	s := emergencyRoom(t)
	chief, smith := s.as("chief"), s.as("smith")
	note := chief.saveNote("", "Mine")
	chief.saveNote(note, "Still mine")
	s.op.saveNote(note, "Still mine")
	smith.byline(note).is(".author.id", "chief").is(".lastEdit", "null")

	r := s.stepWith(`{action:"read",segment:"notes"} {key:"u",action:"update",segment:"notes"}`, "")
	r.each("physician", "join", "a")
	r.try("physician", "act", "a", `permission:"u",text:"My addition",`+propFields("record", note)).refused("")
	then := s.in(0)
	s.pass(time.Minute)
	chief.saveNote(note, "My addition")
	s.restart()
	for _, who := range []string{"chief", "smith"} {
		s.as(who).byline(note).is(".author.id", "chief").is(".lastEdit.editor.id", "physician").is(".lastEdit.editorName", "Physician Name").is(".lastEdit.at", then)
	}
	s.as("officer").byline(note).omits("chief", "hysician")

	// The other's words may still be in it.
	s.as("chief").saveNote(note, "My addition, and more")
	s.as("smith").byline(note).is(".lastEdit.editor.id", "chief").is(".lastEdit.at", s.in(0))
	s.op.saveNote(note, "Corrected")
	s.as("smith").byline(note).is(".author.id", "chief").is(".lastEdit.editor", "null").is(".lastEdit.editorName", "the operator")
}

func TestATextThatTheLastReleaseChangedIsNotCreditedToItsAuthor(t *testing.T) {
	s := emergencyRoom(t)
	once, twice := s.as("chief").saveNote("", "One"), s.as("chief").saveNote("", "One")
	s.op.saveNote(twice, "Two")
	_, err := s.site.Update(t.Context(), func(state site.State) (*graph.Change, error) {
		first, second := *state.Graph.Record(once), *state.Graph.Record(twice)
		first.Edit, second.Edit = nil, nil
		return &graph.Change{Actor: graph.Actor{Operator: true}, Facts: []graph.Fact{&first, &second}}, nil
	})
	s.ok(err)
	s.as("smith").byline(once).is(".lastEdit", "null")
	s.as("smith").byline(twice).is(".author.id", "chief").is(".lastEdit.editorName", "null").is(".lastEdit.at", "null")
}

func TestAnImportThatBringsAnotherAuthorsContentIsAnEdit(t *testing.T) {
	s, pia := withPia(t)
	s.importContent("keep", potassium("final", "6.0"))
	pia.byline("Observation/k").is(".lastEdit", "null")
	s.importContent("keep", `{"resourceType":"Practitioner","id":"other","name":[{"family":"Other"}]}`,
		strings.Replace(potassium("final", "6.1"), "{", `{"performer":[{"reference":"Practitioner/other"}],`, 1))
	pia.byline("Observation/k").is(".lastEdit.editorName", "the operator")
}

func TestAPartnersStaffAreToldOfTheEditor(t *testing.T) {
	holder, home := partnered(t)
	for _, who := range []*client{holder.op, holder.as("amara")} {
		who.change(`changeGraph(input:{records:[{id:"xray",name:"Film",patient:"paula",holder:"A",segment:"imaging",text:%q}]}){__typename}`, site.NewID())
	}
	holder.as("paula").shared("ACTIVE", bruno, "xray", day)
	holder.as("paula").shared("ACTIVE", "partner:lake:emil", "xray", day, `purpose:"HRESCH"`)
	const text = `{partnerRecordText(partner:"north",record:%q){lastEdit{editorName at}}}`
	home.as("bruno").do(text, "xray").is(".lastEdit.editorName", "Amara Name").is(".lastEdit.at", holder.in(0))
	masked := home.as("emil").do(`{partnerRecords(partner:"north"){nodes{id}}}`).get(".nodes.id")
	home.as("emil").do(text, masked).is(".lastEdit", "null")
}
