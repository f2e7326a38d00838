package fhirgraph_test

import (
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/ontology"
)

func TestAnEncounterGivesAccessForItsPeriodAndFollowUp(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(admission("finished", `start:"2024-03-01",end:"2024-03-10"`))...)
	f.expectReaders(date("2024-03-01").Add(-time.Millisecond), "")
	f.expectReaders(date("2024-03-11").Add(-time.Millisecond), "doc nurse")
	f.expectReaders(date("2024-03-11"), "doc")
	f.expectReaders(date("2024-04-10").Add(-time.Millisecond), "doc")
	f.expectReaders(date("2024-04-10"), "")
}

func TestOnlyAnEncounterInProgressIsOpenEnded(t *testing.T) {
	const started = `start:"2024-06-01"`
	for _, c := range []struct{ status, period, atOnce, inAYear string }{
		{"in-progress", started, "doc nurse", "doc nurse"},
		{"in-progress", "", "doc nurse", "doc nurse"},
		{"arrived", started, "doc nurse", ""},
		{"finished", started, "doc", ""},
		{"unknown", started, "doc", ""},
		{"finished", started + `,end:"9999-12-31"`, "doc", ""},
		{"finished", started + `,end:"0001-01-01T00:00:00Z"`, "", ""},
		{"finished", started + `,end:"2024-05-30"`, "", ""},
		{"finished", "", "", ""},
		{"planned", started, "", ""},
		{"cancelled", started + `,end:"2030"`, "", ""},
		{"entered-in-error", started, "", ""},
		{"", started, "", ""},
	} {
		t.Run(c.status+" "+c.period, func(t *testing.T) {
			f := newFixture(t)
			f.load(hospital(admission(c.status, c.period))...)
			f.expectReaders(f.now, c.atOnce)
			f.expectReaders(date("2025-06-01"), c.inAYear)
		})
	}
}

func TestPartsOfAnEncounter(t *testing.T) {
	f := newFixture(t)
	f.options.FollowUp = 0
	f.load(hospital(res("Practitioner/gp"), role("gp", "gp", "hl7#doctor", atH),
		res("Encounter/e", "subject:@Patient/p", `status:"in-progress"`, `period:{start:"2024-01-01"}`,
			`participant:[{individual:@PractitionerRole/doc,period:{end:"2024-01"}},{individual:@Practitioner/gp,type:[x#REF]}]`,
			`location:[{location:@Location/w,period:{end:"2024-01-05"}},{location:@Location/w,period:{start:"2024-03-01",end:"2024-03-05"}},`+
				`{location:@Location/w,status:"planned"},{location:@Location/w,status:"completed"}]`))...)
	for day, want := range map[string]string{"2024-01-02": "doc nurse", "2024-01-31": "doc", "2024-02-01": "", "2024-03-02": "nurse", "2024-06-01": ""} {
		f.expectReaders(date(day), want)
	}
}

func TestALaterExportEndsAccess(t *testing.T) {
	for name, c := range map[string]struct{ update, readers string }{
		"discharge":            {admission("finished", `start:"2024-05-01",end:"2024-05-20"`), "doc"},
		"entered in error":     {res("Encounter/e", `status:"entered-in-error"`), ""},
		"encounter deleted":    {deletion("Encounter/e"), ""},
		"practitioner left":    {res("Practitioner/doc", "active:false"), "nurse"},
		"practitioner deleted": {deletion("Practitioner/doc"), "nurse"},
		"role inactive":        {role("nurse", "nurse", "hl7#nurse", atH, "active:false"), "doc"},
		"role ended":           {role("doc", "doc", "hl7#doctor", atH, `period:{end:"2024-05"}`), "nurse"},
		"nurse moved":          {role("nurse", "nurse", "hl7#nurse", atH, "location:[@Location/other]"), "doc"},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.load(hospital(admission("in-progress", `start:"2024-05-01"`))...)
			f.load(c.update)
			f.expectReaders(f.now, c.readers)
			f.equal("retracted", f.record("Encounter/e").Retracted, c.readers == "")
		})
	}
}

func TestWhatPeopleDecidedOutlivesAnImport(t *testing.T) {
	f := newFixture(t)
	export := hospital(admission("in-progress", `start:"2024-05-01"`))
	f.load(export...)
	for _, edge := range []graph.Edge{f.node("Patient/p").In(ontology.Treats)[0], f.node("Location/w").Out(ontology.PartOf)[0]} {
		_, err := f.service.EndLink(t.Context(), operator, edge.ID)
		f.must(err)
	}
	_, err := f.service.SetPrivacyMode(t.Context(), graph.Actor{Person: "Patient/p"}, []string{"Observation/lab"}, graph.Local)
	f.must(err)
	f.load(export...)
	f.expectReaders(f.now, "")
	f.equal("mode", f.record("Observation/lab").Mode, graph.Local)
}

func TestRoleCodes(t *testing.T) {
	for _, c := range []struct{ code, specialty, want string }{
		{"hl7#doctor", "sct#394579002", "Cardiologist"},
		{"hl7#doctor,sct#17561000", "", "Cardiologist"},
		{"hl7#nurse", "nucc#207RC0000X", "Nurse"},
		{"hl7#pharmacist", "nucc#207RC0000X", ""},
		{"", "nucc#207RC0000X", "Cardiologist"},
		{"", "sct#394579002", ""},
		{"sct#394579002", "", ""},
		{`{text:"Doctor"}`, "", ""},
	} {
		f := newFixture(t)
		f.load(res("Organization/h"), res("Practitioner/d"), role("r", "d", c.code, atH, "specialty:["+c.specialty+"]"))
		if c.want != "" {
			f.expectLinks("Practitioner/d", ontology.MemberOf, "Organization/h "+c.want)
			continue
		}
		f.expectLinks("Practitioner/d", ontology.MemberOf)
		f.expectWarning("is unknown and gives no rights")
		f.expectWarning("gets no membership")
	}
}

func careTeam(fields ...string) string {
	return res("CareTeam/t", append(fields, "subject:@Patient/p", `name:"Team of Ann Smith"`)...)
}

func TestCareTeams(t *testing.T) {
	const doc = "participant:[{member:@Practitioner/doc}]"
	for name, c := range map[string]struct{ team, readers string }{
		"in their own role":      {careTeam(`status:"active"`, doc), "doc"},
		"as any professional":    {careTeam("participant:[{member:@Practitioner/doc,role:[sct#223366009]}]"), "doc"},
		"by their role":          {careTeam("participant:[{member:@PractitionerRole/nurse,role:[hl7#nurse]}]"), "nurse"},
		"by the code alone":      {careTeam("participant:[{member:@Practitioner/new,role:[hl7#nurse]}]"), "new"},
		"with no role at all":    {careTeam("participant:[{member:@Practitioner/new}]"), ""},
		"in an unknown role":     {careTeam("participant:[{member:@Practitioner/doc,role:[x#friend]}]"), ""},
		"in a role not held":     {careTeam("participant:[{member:@Practitioner/nurse,role:[hl7#doctor]}]"), ""},
		"from elsewhere":         {careTeam("participant:[{member:@Practitioner/outsider,role:[hl7#doctor]}]"), ""},
		"on behalf of elsewhere": {careTeam("participant:[{member:@Practitioner/new,role:[hl7#doctor],onBehalfOf:@Organization/b}]"), ""},
		"after leaving":          {careTeam("participant:[{member:@Practitioner/former,role:[hl7#doctor]}]"), ""},
		"past their own period":  {careTeam(`participant:[{member:@Practitioner/doc,period:{end:"2023"}}]`), ""},
		"inactive":               {careTeam(`status:"inactive"`, doc), ""},
		"proposed":               {careTeam(`status:"proposed"`, doc), ""},
		"ended":                  {careTeam(`status:"active"`, `period:{end:"2024-05-31"}`, doc), ""},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.load(hospital(c.team, role("o", "outsider", "hl7#doctor", "organization:@Organization/b"), role("f", "former", "hl7#doctor", atH, "active:false"))...)
			f.expectReaders(f.now, c.readers)
			f.expectLinks("CareTeam/t", ontology.PartOf, "Organization/h")
			f.equal("team's name", f.node("CareTeam/t").Name[:9], "Care team")
			f.equal("record's name", f.record("CareTeam/t/record").Name, "Team of Ann Smith")
		})
	}
}

func TestASeatInATeamEndsWithThePost(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(careTeam("participant:[{member:@Practitioner/doc},{member:@Practitioner/nurse}]"))...)
	f.load(role("doc", "doc", "hl7#doctor", atH, `period:{end:"2024-06"}`))
	f.expectReaders(date("2024-06-30"), "doc nurse")
	f.expectReaders(date("2024-07-01"), "nurse")
	f.load(role("nurse", "nurse", "hl7#nurse", atH, "active:false"))
	f.expectLinks("Practitioner/nurse", ontology.MemberOf)
}

func TestRelativesAndConsentsGiveNoAccess(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(res("RelatedPerson/r", "patient:@Patient/p", "relationship:[x#GUARD]", `name:[{text:"Bo"}]`),
		res("Consent/c", "patient:@Patient/p", `status:"active"`, `provision:{type:"permit",actor:[{reference:@Practitioner/doc}]}`),
		careTeam("participant:[{member:@RelatedPerson/r,role:[hl7#doctor]}]"))...)
	f.expectReaders(f.now, "")
	f.expectLinks("RelatedPerson/r", ontology.RelatedTo, "Patient/p")
	f.equal("record", f.record("RelatedPerson/r/record").Name, "Related person: Bo")
	f.expectWarning("not applied")
}

func TestSomeoneWhoLeftComesBackOnlyByTheirOwnResource(t *testing.T) {
	for _, leaving := range []string{res("Practitioner/doc", "active:false"), deletion("Practitioner/doc")} {
		f, post, stay := newFixture(t), role("doc", "doc", "hl7#doctor", atH), admission("in-progress", `start:"2024-05-01"`)
		f.load(hospital(stay)...)
		f.load(leaving)
		f.load(post, stay)
		f.expectReaders(f.now, "nurse")
		f.load(res("Practitioner/doc", "active:true"), post, stay)
		f.expectReaders(f.now, "doc nurse")
	}
}

func TestEndingAPostEndsTheSeatsImportedWithIt(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(careTeam("participant:[{member:@Practitioner/doc}]"))...)
	f.expectReaders(f.now, "doc")
	for _, edge := range f.node("Practitioner/doc").Out(ontology.MemberOf) {
		if edge.Target != "CareTeam/t" {
			_, err := f.service.EndLink(t.Context(), operator, edge.ID)
			f.must(err)
		}
	}
	f.expectReaders(f.now, "")
}

func deletion(key string) string {
	return res("Bundle/b", `entry:[{request:{method:"DELETE",url:"`+key+`"}}]`)
}
