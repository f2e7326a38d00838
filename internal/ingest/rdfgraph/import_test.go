package rdfgraph_test

import (
	"bytes"
	"compress/gzip"
	"os"
	"regexp"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
)

func TestAFileWrittenByHand(t *testing.T) {
	f := newFixture(t)
	if report, err := f.try(true, head+clinic); err != nil || report.Links.Added != 6 || f.state().Revision() != 0 {
		t.Fatalf("dry run: %+v, %v", report, err)
	}
	start := f.now
	report := f.load(head+clinic, head+`:paula rdfs:comment "Likes tea" ; rdfs:label "Paulchen"@de .`)
	f.warned("Ignored rdfs:comment", "several labels")
	if report.Nodes.Added != 6 || report.Records.Added != 1 || !f.reads("amara", "scan") || !f.reads("nils", "scan") || f.reads("olga", "scan") {
		t.Errorf("%+v", report)
	}
	g := f.state().Graph
	if treats := g.Vertex("amara").Out("treats")[0]; treats.Institution != "north" || treats.Until.Sub(start) != 365*24*time.Hour || g.Vertex("paula").Name != "Paula" {
		t.Errorf("%+v", treats.Link)
	}
	if report := f.load(head + `:nils wm:treats [ wm:to :paula ; wm:from "2020-01-01" ; wm:until "2020-01-31" ] .`); report.Links.Added != 1 || report.Nodes.Updated != 0 {
		t.Errorf("a file that builds on the site: %+v", report)
	}
	if until := f.state().Graph.Vertex("nils").Out("treats")[0].Until; until.Format(time.RFC3339) != "2020-02-01T00:00:00Z" {
		t.Errorf("the last day ends at %s", until)
	}
}

func TestHoweverItWasSaved(t *testing.T) {
	f, text := newFixture(t), head+strings.ReplaceAll(clinic, "Paula", "Päula")
	f.load(text)
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(text)
	f.must(nil, err)
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	f.must(packer.Write([]byte(text)))
	f.must(nil, packer.Close())
	for i, saved := range []string{"\uFEFF" + text, strings.ReplaceAll(text, "\n", "\r\n"), wide, wide[2:], packed.String()} {
		if report := f.load(saved); report.Nodes != (sharing.Tally{Unchanged: 6}) || report.Links != (sharing.Tally{Unchanged: 6}) {
			t.Errorf("form %d: %+v", i, report)
		}
	}
}

func TestMistakesNameTheirLineAndImportNothing(t *testing.T) {
	f := newFixture(t)
	f.load(head + clinic)
	f.must(f.service.SavePolicies(t.Context(), operator, sharing.PolicyEdit{Source: `
		@id("a") @sentence("No imported clerks.") forbid (principal, action == Action::"drawLink", resource) when { resource.imported && resource.roles.contains("Clerk") };
		@id("b") @sentence("Billing stays open.") forbid (principal, action == Action::"createBlock", resource) when { resource.segment == "billing" };`}))
	revision := f.state().Revision()
	for text, want := range map[string]string{
		`:x a wm:Staff ; rdfs:label "X`:                           "column",
		":x a wm:Staff ; rdfs:label \"Zo\xeb\" .":                 "Windows-1252",
		`:x a wm:Staf .`:                                          "unknown class wm:Staf",
		`:x wm:treats :paula .`:                                   "neither on this site nor given a class",
		`:amara wm:treats :pual .`:                                "pual> is neither",
		`:amara wm:treats "paula" .`:                              "without quotes",
		`:amara wm:treets :paula .`:                               "wm:treets is unknown",
		`:amara :treats :paula .`:                                 "did you mean <https://wardmesh.example/ontology#treats>",
		`:scan :sealed true .`:                                    "did you mean",
		`[] a :Block ; :patient :paula .`:                         "did you mean",
		`:paula wm:mode wm:LOCAL .`:                               "does not fit",
		`:amara wm:treats :ward .`:                                "must end at Patient",
		`:amara wm:memberOf :ward .`:                              "in which one role",
		`:amara wm:role wm:Nurze ; wm:memberOf :ward .`:           "unknown role wm:Nurze",
		`:amara a wm:Patient .`:                                   "kind of \"amara\" cannot change",
		`:x a wm:Staff, wm:Ward .`:                                "cannot be of kind Staff and of kind Ward",
		`[] a wm:Staff .`:                                         "needs an id",
		`:x a wm:Staff . <http://other.example/x> a wm:Staff .`:   "would both have the id",
		`:x a wm:Staff ; rdfs:label "A", "B" .`:                   "one rdfs:label",
		`:x a wm:Patient ; wm:born "03/04/1980" .`:                "a date like",
		`:x a wm:Patient ; wm:mergedInto :x .`:                    "not in a circle",
		`:x a wm:Patient . :paula wm:mergedInto :x .`:             "takes two people",
		`:paula rdfs:label "Pia" ; wm:born "1990-01-01" .`:        "another name and date of birth",
		`:r a wm:Record ; wm:patient :paula ; wm:holder :north .`: "needs wm:segment",
		`:scan wm:sensitivity 9 .`:                                "from 1 to 5",
		`:scan wm:mode wm:LOCAL .`:                                "only the patient can change that",
		`:scan wm:sealed true .`:                                  "only the patient can seal",
		`:Porter a wm:Role .`:                                     "ontology set",
		`[] a wm:Block ; wm:patient :paula .`:                     "whom to block",

		`:nils wm:treats [ wm:to :paula ; wm:until "2031-03-03T14:00:00" ] .`:            "with its zone",
		`:nils wm:treats [ wm:to :paula ; wm:until "2999-01-01" ] .`:                     "at most a year",
		`:nils wm:memberOf [ wm:to :ward ; wm:role wm:Clerk ] .`:                         "No imported clerks",
		`[] a wm:Block ; wm:patient :paula ; wm:blocked :nils ; wm:segment wm:billing .`: "Billing stays open",
		`:north wm:rules [ wm:row [ wm:role wm:Patient ; wm:ceiling 5 ] ] .`:             "always reads all",
	} {
		_, err := f.try(false, head+text+"\n:fine a wm:Staff .")
		if err == nil || !regexp.MustCompile(`a\.ttl:2: .*`+regexp.QuoteMeta(want)).MatchString(err.Error()) || f.state().Revision() != revision {
			t.Errorf("%s\ngot %v, want line 2 and %q", text, err, want)
		}
	}
	for text, want := range map[string]string{"": "nothing to import", head + `:a :knows :b .`: "nothing to import", `<?xml version="1.0"?>`: "XML"} {
		if _, err := f.try(false, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: %v", text, err)
		}
	}
}

func TestAFileCannotPermitForAPatient(t *testing.T) {
	f := newFixture(t)
	f.load(head + clinic)
	f.must(f.service.SetDefaultMode(t.Context(), paula, "paula", graph.Permissive, sharing.UndecidedStay))
	f.load(head + `:south a wm:Institution ; rdfs:label "S" . :sam a wm:Physician ; rdfs:label "Sam" ; wm:memberOf :south ; wm:treats :paula ; wm:trustedBy :paula .
		:rita a wm:Relative ; rdfs:label "Rita" ; wm:actsFor :paula . :paula wm:inNetwork :south . :scan wm:mode wm:PERMISSIVE .
		:new a wm:Record ; rdfs:label "New" ; wm:patient :paula ; wm:holder :north ; wm:segment wm:labs ; wm:mode wm:PERMISSIVE .
		[] a wm:Grant ; wm:grantor :paula ; wm:grantee :sam ; wm:covers [ wm:record :scan ; wm:state "ACTIVE" ] .`)
	f.warned("only the patient can give", "Did not apply a grant")
	if f.warnings.List()[1].Count != 5 || f.reads("sam", "scan") || f.reads("sam", "new") || f.reads("rita", "scan") || f.state().Graph.Record("new").Mode != graph.Control {
		t.Errorf("%+v", f.warnings.List())
	}
}

func TestAnOlderFileLoosensNothing(t *testing.T) {
	f, ctx := newFixture(t), t.Context()
	written := head + clinic + `:scan wm:pointer "urn:oid:1" . :north wm:rules [ wm:open true ] . [] a wm:Block ; wm:patient :paula ; wm:blocked :olga .`
	f.load(written)
	exported, _ := f.export(false)
	g := f.state().Graph
	f.must(f.service.EndLink(ctx, operator, g.Vertex("amara").Out("treats")[0].ID))
	f.must(f.service.SetRules(ctx, operator, sharing.RulesEdit{Institution: "north", Open: new(false)}))
	f.must(f.service.SetSensitivity(ctx, paula, []string{"scan"}, 4))
	f.must(f.service.LiftBlock(ctx, paula, g.Vertex("paula").Blocks[0].ID))
	f.must(f.service.SetPrivacyMode(ctx, paula, []string{"scan"}, graph.Local))
	revision := f.state().Revision()
	f.load(strings.Replace(written, "urn:oid:1", "urn:oid:2", 1) + `:scan wm:mode wm:CONTROL .`)
	f.warned("stays ended", "other rules", "stays lifted", "another privacy mode", "keeps its pointer")
	f.load(exported)
	f.warned("stays ended", "other rules", "stays lifted", "keeps its sensitivity")
	if f.state().Revision() != revision {
		t.Error("the site was changed")
	}
}

func TestAFileCanShortenALinkButNotLengthenIt(t *testing.T) {
	f := newFixture(t)
	post := func(until string) string {
		return head + `:post rdf:subject :nils ; rdf:predicate wm:memberOf ; rdf:object :north ; wm:role wm:Clerk ; wm:until "` + until + `-01-01T00:00:00Z" .`
	}
	f.load(head+clinic, post("2900"))
	f.load(post("2800"))
	f.warned()
	f.load(post("2950"))
	f.warned("can only shorten")
	if year := f.state().Graph.Link("post").Until.Year(); year != 2800 {
		t.Errorf("it ends in %d", year)
	}
}

func TestTheBlocksOfAMergedPatientHoldForTheSurvivor(t *testing.T) {
	f := newFixture(t)
	f.load(head + clinic + `:twin a wm:Patient ; rdfs:label "P" ; wm:mergedInto :paula . [] a wm:Block ; wm:patient :twin ; wm:blocked :nils .`)
	if f.reads("nils", "scan") || !f.reads("amara", "scan") {
		t.Error("the block stayed with the empty chart")
	}
}

func TestTheManualsExample(t *testing.T) {
	f := newFixture(t)
	page, err := os.ReadFile("../../../docs/exchange.md")
	f.must(nil, err)
	report := f.load(regexp.MustCompile("(?s)```ttl\n(.*?)```").FindStringSubmatch(string(page))[1])
	if f.warned(); !f.reads("amara", "xray") || report.Blocks.Added != 1 {
		t.Errorf("%+v", report)
	}
}
