package apitest

import (
	"strings"
	"testing"
	"time"
)

// C1 of Berhe, Demurjian and Agresta. Its virtual chart is a note here, and its "write" is update.
func TestCollaborationOnDuty(t *testing.T) {
	s := emergencyRoom(t)
	s.add("RECORD xray smith A imaging; RECORD ekg smith A procedures")
	const er, radiologists, cardiologists = `"physician","nurse"`, `"radiologist1","radiologist2"`, `"cardiologist1","cardiologist2"`
	c1 := func() run {
		return s.started("physician:Physician nurse:Nurse radiologist1:Radiologist radiologist2:Radiologist cardiologist1:Cardiologist cardiologist2:Cardiologist", `
			steps:[{key:"C1",team:[`+er+`,`+radiologists+`,`+cardiologists+`],
				permissions:[
					{key:"P2",action:"update",record:"chart"}
					{key:"P3",action:"read",record:"xray",seats:[`+er+`,`+cardiologists+`]}
					{key:"P4",action:"update",record:"xray",seats:[`+radiologists+`]}
					{key:"P5",action:"read",record:"ekg",seats:[`+er+`]}
					{key:"P6",action:"update",record:"ekg",seats:[`+cardiologists+`]}]
				constraints:{minutesToComplete:60,minPeople:3,maxPeople:4,strict:[`+er+`],relaxed:[[`+radiologists+`],[`+cardiologists+`]]}}]`)
	}
	papersList := map[string]string{
		"physician": "update:chart read:xray read:ekg", "nurse": "update:chart read:xray read:ekg",
		"radiologist1": "update:chart update:xray", "radiologist2": "update:chart update:xray",
		"cardiologist1": "update:chart read:xray update:ekg", "cardiologist2": "update:chart read:xray update:ekg",
	}
	onlyFor := func(people string) {
		t.Helper()
		for who, permissions := range papersList {
			if !strings.Contains(people, who) {
				permissions = ""
			}
			s.holds(who, permissions)
		}
	}

	r := c1()
	r.each("physician nurse", "join", "C1")
	r.stands("RUNNING READY")
	onlyFor("")
	r.try("nurse", "sign", "C1").refused("CONFLICT")
	s.pass(3 * time.Hour) // Its hour has not begun.

	r.each("radiologist2", "join", "C1")
	r.stands("RUNNING ACTIVE")
	onlyFor("physician nurse radiologist2")
	s.reads("nurse", "xray ekg")
	s.as("nurse").do(`{check(input:{record:"xray"}){explanation validUntil path{relation}}}`).
		is(".validUntil", s.in(time.Hour)).is(".path.relation", "worksOn hasRecord").mentions("is in the step “C1” of “Review”, which Chief Name started")
	r.try("radiologist2", "act", "C1", `permission:"P4",text:"Emphysema"`).refused("")
	s.as("smith").do(`{node(id:"xray"){...on Record{text}}}`).is(".text", "Emphysema")
	r.try("radiologist2", "act", "C1", `permission:"P3"`).refused("FORBIDDEN")

	r.each("radiologist1", "join", "C1")
	r.try("cardiologist1", "join", "C1").refused("CONFLICT", "at most 4")
	r.each("physician nurse radiologist1 radiologist2", "sign", "C1")
	r.stands("RUNNING ACTIVE")

	r.each("radiologist1 radiologist2", "leave", "C1")
	onlyFor("")
	r.each("cardiologist2", "join", "C1")
	onlyFor("physician nurse cardiologist2")
	r.each("cardiologist2", "sign", "C1")
	r.stands("COMPLETED COMPLETED")
	onlyFor("")

	t.Log("Without a cardiologist, and with the nurse not signing off, it fails after an hour, across a restart.")
	r = c1()
	r.each("physician nurse radiologist1", "join", "C1")
	r.each("physician radiologist1", "sign", "C1")
	s.pass(time.Hour - time.Millisecond)
	s.restart()
	onlyFor("physician nurse radiologist1")
	s.pass(time.Millisecond)
	onlyFor("")
	r.stands("FAILED FAILED")
	const owed = "Its time ran out. Still owed: Nurse Name to sign off; Cardiologist1 Name or Cardiologist2 Name to sign off."
	r.show("physician", "steps{summary}").is(".steps.summary", owed)
	r.try("cardiologist1", "join", "C1").refused("CONFLICT")
	r.advance()
	r.advance()
	if told := s.as("chief").notices().mentions(owed).body; strings.Count(told, "Still owed") != 1 {
		t.Errorf("the failure is not told once: %s", told)
	}
}

// Figure 3 and the table of Berhe and others. An EKG is among the lab results here.
const (
	erSeats = `physician:Physician nurse:Nurse nurse2:Nurse ekgTech:EKGTechnician xrayTech:XRayTechnician
		radiologist1:Radiologist radiologist2:Radiologist cardiologist1:Cardiologist cardiologist2:Cardiologist pcp:PrimaryCarePhysician`
	erSteps = `steps:[
		{key:"CS1",name:"Triage",team:["physician","nurse","nurse2"],constraints:{roles:["Physician","Nurse"]},permissions:[
			{key:"P0",action:"intake",required:true} {key:"P1",action:"request",required:true}
			{key:"P3",action:"request",segment:"labs",required:true}
			{key:"P4",action:"move",label:"Move to the X-ray room",required:true} {key:"P5",action:"move",label:"Move to the EKG room",required:true}
			{key:"P6",action:"done",required:true} {key:"chart",action:"read"}]}
		{key:"CS2",name:"Tests",after:["CS1"],team:["ekgTech","xrayTech"],constraints:{roles:["EKGTechnician","XRayTechnician"]},permissions:[
			{key:"P6",action:"done",required:true}
			{key:"P7",action:"upload",segment:"imaging",seats:["xrayTech"],required:true} {key:"P8",action:"upload",segment:"labs",seats:["ekgTech"],required:true}]}
		{key:"CS3",name:"Read the X-ray",after:["CS2"],team:["radiologist1","radiologist2"],constraints:{roles:["Radiologist"]},permissions:[
			{key:"P6",action:"done",required:true} {key:"P10",action:"read",segment:"imaging",required:true}]}
		{key:"CS4",name:"Review the EKG",after:["CS2"],team:["cardiologist1","cardiologist2"],constraints:{roles:["Cardiologist"]},permissions:[
			{key:"P6",action:"done",required:true} {key:"P9",action:"read",segment:"labs",required:true}]}
		{key:"CS5",name:"Discussion",after:["CS3","CS4"],
			team:["physician","nurse","nurse2","radiologist1","radiologist2","cardiologist1","cardiologist2","pcp"],
			constraints:{roles:["Physician","Cardiologist","Radiologist"],strict:["pcp"]},permissions:[
			{key:"P1",action:"request",required:true} {key:"P9",action:"read",segment:"labs",required:true} {key:"P10",action:"read",segment:"imaging",required:true}
			{key:"P6",action:"done",required:true} {key:"P11",action:"discharge",required:true}]}]`
)

func TestEmergencyRoomWorkflow(t *testing.T) {
	s := emergencyRoom(t)
	s.add("physician treats smith")
	seats, members := seats(erSeats)
	template := s.as("admin").change(`saveWorkflowTemplate(workflow:{name:"Emergency room",seats:%s,%s}){id}`, seats, erSteps).get(".id")
	s.as("physician").do(`{previewCollaboration(input:{patient:"smith",template:%q,members:%s}){outcome summary}}`, template, members).
		is(".outcome", "ASKS_PATIENT").mentions("covers 2 records and what is added, and ends within 7 days")
	r := run{s, s.as("physician").change(`startCollaboration(input:{patient:"smith",template:%q,members:%s}){id until}`, template, members).is(".until", s.in(7*day)).get(".id")}

	r.each("physician nurse", "join", "CS1")
	r.stands("AWAITING_PATIENT WAITING WAITING WAITING WAITING WAITING")
	s.reads("nurse", "")
	s.as("smith").do(`{consentRequests{totalCount nodes{summary}}}`).is(".totalCount", "1").
		mentions("Pcp Name (primary care physician at B Name)", "use what is added to the chart during it", "Title of allergy")
	s.as("smith").answer(r.id, true).refused("")
	r.stands("RUNNING ACTIVE WAITING WAITING WAITING WAITING")
	r.show("nurse", "steps{chart{nodes{name}}}").is(".steps.chart.nodes.name", "Collaboration: Emergency room Title of allergy Title of chart")
	s.reads("nurse2", "")

	r.acts("nurse", "CS1", "P0 P1 P4")
	r.acts("physician", "CS1", "P3")
	r.each("physician nurse", "sign", "CS1")
	r.show("nurse", "steps{duties{summary met}}").mentions(`{"summary":"Physician Name or Nurse Name or Nurse2 Name to move to the EKG room","met":false}`)
	s.as("xrayTech").do(`{mySteps{totalCount}}`).is(".totalCount", "0")
	r.acts("nurse", "CS1", "P5")
	r.stands("RUNNING COMPLETED READY WAITING WAITING WAITING")
	s.reads("nurse", "")

	s.as("xrayTech").notices().mentions("The step “Tests” of “Emergency room” is ready for you.").omits("Smith")
	s.as("xrayTech").do(`{mySteps{nodes{key collaboration{patient{id}}}}}`).is(".nodes.key", "CS2").is(".nodes.collaboration.patient", "null")
	r.each("ekgTech xrayTech", "join", "CS2")
	r.each("radiologist2", "join", "CS3")
	r.each("cardiologist1", "join", "CS4")
	r.try("ekgTech", "act", "CS2", `permission:"P7",name:"Not mine"`).refused("FORBIDDEN")
	xray, ekg := r.upload("xrayTech", "CS2", "P7", "Chest film"), r.upload("ekgTech", "CS2", "P8", "Resting trace")
	r.each("ekgTech", "sign", "CS2")
	for who, knows := range map[string]bool{"xrayTech": true, "ekgTech": true, "radiologist2": false, "cardiologist1": false} {
		s.knowsSmith(who, knows)
		s.reads(who, "")
	}
	r.each("xrayTech", "sign", "CS2")
	r.stands("RUNNING COMPLETED COMPLETED ACTIVE ACTIVE WAITING")
	for who, knows := range map[string]bool{"xrayTech": false, "ekgTech": false, "radiologist2": true, "cardiologist1": true, "radiologist1": false} {
		s.knowsSmith(who, knows)
	}
	s.reads("radiologist2", xray)
	s.reads("cardiologist1", ekg)
	s.as("smith").do(`{consentRequests{totalCount}}`).is(".totalCount", "0")

	r.each("physician radiologist2 cardiologist1", "join", "CS5")
	s.opens("radiologist2", xray)
	r.each("radiologist2", "sign", "CS3")
	r.stands("RUNNING COMPLETED COMPLETED COMPLETED ACTIVE WAITING")
	s.reads("radiologist2", "")
	s.opens("cardiologist1", ekg)
	r.each("cardiologist1", "sign", "CS4")
	r.stands("RUNNING COMPLETED COMPLETED COMPLETED COMPLETED ACTIVE")

	s.opens("physician", xray+" "+ekg)
	r.acts("physician", "CS5", "P1 P9 P10 P11")
	r.each("physician radiologist2 cardiologist1", "sign", "CS5")
	r.stands("RUNNING COMPLETED COMPLETED COMPLETED COMPLETED ACTIVE")
	r.try("pcp", "sign", "CS5").refused("CONFLICT")
	r.each("pcp", "join", "CS5")
	s.reads("pcp", xray+" "+ekg)
	r.each("pcp", "sign", "CS5")
	r.stands("COMPLETED COMPLETED COMPLETED COMPLETED COMPLETED COMPLETED")
	s.reads("pcp", "")

	playback := r.show("xrayTech", "playback{nodes{summary steps{state}}}").omits("Smith").mentions(
		"Physician Name started it.", "The patient or their agent approved. “Triage” is under way.", "XrayTech Name did this: upload imaging.",
		"XrayTech Name signed off “Tests”. “Tests” is complete. “Read the X-ray” is under way. “Review the EKG” is under way.")
	if states := playback.all(".playback.nodes.steps.state"); strings.Join(states[:5], " ") != strings.Repeat("WAITING ", 4)+"WAITING" || states[len(states)-1] != "COMPLETED" {
		t.Errorf("the playback runs through %v", states)
	}
}
