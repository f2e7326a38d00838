package fhirgraph_test

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/ontology"
)

const (
	byDoc  = "participant:[{individual:@Practitioner/doc}]"
	onWard = "location:[{location:@Location/w}]"
	goesOn = `status:"in-progress"`
)

func encounter(id string, fields ...string) string {
	return res("Encounter/"+id, append(fields, ofP, "serviceProvider:@Organization/h")...)
}

// inEveryOrder checks the same outcome for one import of the parts, and for one import each, both ways round.
func inEveryOrder(t *testing.T, parts []string, check func(*fixture)) {
	backwards := slices.Clone(parts)
	slices.Reverse(backwards)
	for name, imports := range map[string][]string{"together": {strings.Join(parts, "\n")}, "in order": parts, "backwards": backwards} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.load(hospital()...)
			for _, part := range imports {
				f.load(part)
			}
			check(f)
		})
	}
}

func TestAVisitWithNoEndLastsADay(t *testing.T) {
	for class, lasts := range map[string]bool{"AMB": false, "EMER": false, "VR": false, "IMP": true, "": true, "unheard-of": true} {
		f := newFixture(t)
		f.load(hospital(encounter("e", goesOn, byDoc, onWard, `class:{code:"`+class+`"}`, `period:{start:"2024-01-01T08:00:00Z"}`))...)
		f.expectReaders(date("2024-01-02"), "doc nurse")
		if lasts {
			f.expectReaders(f.now, "doc nurse")
			f.equal("stale", f.report.Stale, []string{"Encounter/e (since 2024-01-01)"})
			continue
		}
		f.expectReaders(date("2024-02-01"), "doc")
		f.expectReaders(date("2024-02-02"), "")
		f.equal("stale", len(f.report.Stale), 0)
	}
}

func TestNothingOutlastsItsEncounter(t *testing.T) {
	stay := encounter("stay", `status:"finished"`, `period:{start:"2024-05-01",end:"2024-05-19"}`)
	check := func(f *fixture) {
		f.expectReaders(f.now, "doc")
		f.expectReaders(date("2024-06-19"), "")
	}
	inEveryOrder(t, []string{
		stay, encounter("middle", goesOn, "partOf:@Encounter/stay"),
		encounter("icu", goesOn, byDoc, onWard, "partOf:@Encounter/middle", `period:{start:"2024-05-02"}`),
	}, check)
	inEveryOrder(t, []string{stay, res("CareTeam/t", ofP, "encounter:@Encounter/stay", "participant:[{member:@Practitioner/doc}]")}, check)

	for _, gone := range []string{deletion("Encounter/stay"), encounter("stay", `status:"cancelled"`)} {
		f := newFixture(t)
		f.load(hospital(encounter("stay", goesOn), encounter("icu", goesOn, byDoc, onWard, "partOf:@Encounter/stay"))...)
		f.expectReaders(f.now, "doc nurse")
		f.load(gone)
		f.expectReaders(f.now, "")
	}
}

func TestABedThatWasLeftGivesNothing(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(encounter("e", goesOn, `period:{start:"2024-05-01",end:"2024-12-31"}`, `location:[{location:@Location/w,status:"completed"}]`))...)
	f.expectReaders(f.now, "")
	f.load(encounter("e", goesOn, `period:{start:"2024-05-01"}`,
		`location:[{location:@Location/w,status:"completed"},{location:@Location/other,period:{start:"2024-05-10"}}]`))
	f.expectReaders(date("2024-05-09"), "nurse")
	f.expectReaders(date("2024-05-10"), "")
}

func TestCareEndsWithDeathAndTheFollowUp(t *testing.T) {
	patient := func(death string) string { return res("Patient/p", "managingOrganization:@Organization/h", death) }
	stay := admission("in-progress", `start:"2024-01-01"`)
	inEveryOrder(t, []string{stay, patient(`deceasedDateTime:"2024-05-20"`), patient(`active:true`)}, func(f *fixture) {
		f.expectReaders(date("2024-06-19").Add(-time.Millisecond), "doc nurse")
		f.expectReaders(date("2024-06-19"), "")
		f.load(patient(`deceasedBoolean:false`))
		f.expectReaders(date("2024-06-19"), "doc nurse")
	})

	known := newFixture(t)
	known.load(hospital(stay)...)
	known.load(patient(`deceasedBoolean:true`))
	known.expectReaders(date("2024-06-30"), "doc nurse")
	known.expectReaders(date("2024-07-02"), "")

	unknown := newFixture(t)
	unknown.load(hospital(stay, patient(`deceasedBoolean:true`))...)
	unknown.expectReaders(unknown.now, "")
}

func TestTheFollowUpOfALongStayStartsAtItsEnd(t *testing.T) {
	const long = `start:"2024-01-01"`
	f := newFixture(t)
	f.load(hospital(admission("in-progress", long))...)
	f.load(admission("finished", long))
	f.now = date("2024-06-20")
	f.load(admission("finished", long))
	f.expectReaders(date("2024-06-30"), "doc")
	f.expectReaders(date("2024-07-02"), "")

	for _, evidence := range []string{
		`length:{value:141,code:"d"}`, `statusHistory:[{status:"finished",period:{start:"2024-05-21"}}]`,
		`location:[{location:@Location/w,period:{end:"2024-05-20"}}]`,
	} {
		f := newFixture(t)
		f.load(hospital(encounter("e", `status:"finished"`, byDoc, "period:{"+long+"}", evidence))...)
		f.expectReaders(date("2024-06-19"), "doc")
		f.expectReaders(date("2024-06-20"), "")
	}
}

func TestAPatientOnLeaveIsStillInCare(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(encounter("e", `status:"onleave"`, byDoc, `period:{start:"2024-01-01"}`, `location:[{location:@Location/w,status:"reserved"}]`))...)
	f.expectReaders(f.now, "doc nurse")
}

func TestATeamWithinATeam(t *testing.T) {
	team := func(id string, fields ...string) string {
		return res("CareTeam/"+id, append(fields, "managingOrganization:[@Organization/h]")...)
	}
	f := newFixture(t)
	f.load(hospital(team("inner", "participant:[{member:@Practitioner/doc},{member:@CareTeam/middle}]"), team("middle", `status:"active"`))...)
	f.load(team("middle", "participant:[{member:@CareTeam/inner}]"))
	f.expectWarning("circle")

	f = newFixture(t)
	f.load(hospital(team("inner", "participant:[{member:@Practitioner/doc}]"), team("middle", "participant:[{member:@CareTeam/inner}]"))...)
	f.load(team("outer", ofP, "participant:[{member:@CareTeam/middle}]"))
	f.expectReaders(f.now, "doc")
	f.load(team("inner", "participant:[{member:@Practitioner/nurse}]"))
	f.expectReaders(f.now, "nurse")
	f.load(team("middle", `status:"inactive"`, "participant:[{member:@CareTeam/inner}]"))
	f.expectReaders(f.now, "")
}

func TestABedCountsAsItsWard(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(
		res("Location/room", "partOf:@Location/w", "physicalType:x#ro"), res("Location/bed", "partOf:@Location/room", "physicalType:x#bd"),
		res("Location/house", "managingOrganization:@Organization/h", "physicalType:x#bu"), res("Location/office", "partOf:@Location/house", "physicalType:x#ro"),
		role("other", "doc", "hl7#doctor", atH, "location:[@Location/office]"))...)
	f.load(encounter("e", goesOn, "location:[{location:@Location/bed}]"), res("Condition/c", ofP, "encounter:@Encounter/e"))
	f.expectLinks("Patient/p", ontology.AdmittedTo, "Location/w")
	f.expectLinks("Practitioner/doc", ontology.MemberOf, "Location/office Physician", "Organization/h Physician")
	f.equal("ward", f.record("Condition/c").ProducedIn, "Location/w")
	f.equal("rooms", []bool{f.node("Location/bed").Room, f.node("Location/room").Room, f.node("Location/office").Room}, []bool{true, true, false})
}

func TestADepartmentNamedByIdentifierIsNoOtherHospital(t *testing.T) {
	const surgery = `{identifier:{system:"urn:example:departments",value:"SUR"}}`
	for name, c := range map[string]struct {
		more  []string
		field string
		ours  bool
	}{
		"by its ward":          {nil, onWard, true},
		"by its patient":       {nil, byDoc, true},
		"an employer":          {[]string{role("out", "out", "hl7#doctor", "organization:"+surgery)}, byDoc, false},
		"an employer, by ward": {[]string{role("in", "in", "hl7#doctor", "organization:"+surgery)}, onWard, true},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFixture(t)
			f.load(hospital(append(c.more, res("Encounter/e", ofP, goesOn, "serviceProvider:"+surgery, c.field))...)...)
			f.equal("held by the hospital", f.record("Encounter/e").Holder == "Organization/h", c.ours)
		})
	}
}

func TestUndoingADischargeSaysThatItsPartsStayEnded(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(encounter("stay", `status:"finished"`, `period:{end:"2024-05-01"}`), encounter("icu", goesOn, onWard, "partOf:@Encounter/stay"))...)
	f.load(encounter("stay", goesOn))
	f.expectWarning("import them again")
}

func TestARoleDoesNotFallBackToItsEarlierHolder(t *testing.T) {
	f := newFixture(t)
	f.load(hospital(role("shared", "doc", "hl7#doctor", atH))...)
	f.load(res("Practitioner/next"), role("shared", "next", "hl7#doctor", atH))
	f.load(res("Practitioner/next", "active:false"))
	f.load(encounter("e", goesOn, "participant:[{individual:@PractitionerRole/shared}]"))
	f.expectReaders(f.now, "")
}
