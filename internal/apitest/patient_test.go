package apitest

import (
	"testing"
	"time"
)

func TestNewRecordsTakeTheDefaultMode(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	paula.setMode("LOCAL", "hiv")
	paula.do(`{undecidedRecords{totalCount}}`).is(".totalCount", "5")
	s.as("amara").attempt(`setDefaultMode(patient:"paula",mode:PERMISSIVE){id}`).refused("FORBIDDEN")
	paula.change(`setDefaultMode(patient:"paula",mode:PERMISSIVE,applyToUndecided:true){defaultMode}`).is(".defaultMode", "PERMISSIVE")
	s.add(`RECORD new paula A labs`)
	paula.do(`{undecidedRecords{nodes{id mode}}}`).is(".nodes.id", "new").is(".nodes.mode", "PERMISSIVE")
	paula.do(`{accessibleRecords{nodes{mode}}}`).is(".nodes.mode", "PERMISSIVE PERMISSIVE PERMISSIVE LOCAL PERMISSIVE PERMISSIVE PERMISSIVE")
}

func TestAnAgentConfersNoMoreThanTheyHave(t *testing.T) {
	s := hospitals(t)
	paula, rita := s.as("paula"), s.as("rita")
	agency := paula.draw(`rita actsFor paula`)
	block := paula.change(`createBlock(input:{patient:"paula",blocked:"rita",segment:"imaging"}){id}`).get(".id")
	s.reads("rita", "address bill lab")
	rita.do(`{blocks(patient:"paula"){totalCount}}`).is(".totalCount", "0")
	rita.attempt(`liftBlock(id:%q){id}`, block).refused("NOT_FOUND")

	rita.draw(`paula trusts bruno`)
	s.reads("bruno", "address lab")
	rita.change(`setDefaultMode(patient:"paula",mode:PERMISSIVE){id}`)
	s.op.write("", "labs", "").is(".records.mode", "PERMISSIVE")
	s.op.write("", "labs", "sensitivity:PRIVILEGED_CARE").is(".records.mode", "CONTROL")
	rita.attempt(`setSensitivity(records:["lab"],sensitivity:CARE_MANAGEMENT){id}`).refused("POLICY_REFUSED")

	grant := s.as("amara").shared("AWAITING_PATIENT", "nurseB", "hiv lab", day)
	rita.do(`{consentRequests{nodes{summary grant{records{state}}}}}`).is(".nodes.grant.records.state", "AWAITING_PATIENT").omits("hiv")
	rita.answer(grant, true).refused("")
	s.reads("nurseB", "lab")

	const raise = `setAgentCeiling(link:%q,ceiling:PRIVILEGED_CARE){agency{ceiling}}`
	rita.attempt(raise, agency).refused("FORBIDDEN")
	s.as("officer").change(raise, agency).is(".agency.ceiling", "PRIVILEGED_CARE")
	rita.do(`{node(id:"hiv"){id}}`).is(".id", "hiv")
}

func TestAnIndirectAgentHasOnlyAnEmergency(t *testing.T) {
	s := hospitals(t)
	s.add(`RECORD allergy paula A allergies; RECORD secret paula A diagnoses sensitivity:PRIVILEGED_CARE`)
	const breakGlass = `breakGlass(patient:"paula",reason:"She fainted"){id}`
	s.as("rita").attempt(breakGlass).refused("POLICY_REFUSED")
	s.as("paula").draw(`rita actsFor paula indirect:true`)
	s.reads("rita", "")
	s.as("rita").change(breakGlass)
	s.reads("rita", "allergy")
}

func TestAPrivateNoteIsItsAuthorsAlone(t *testing.T) {
	s := hospitals(t)
	amara := s.as("amara")
	note := amara.write("", "notes", `private:true,text:"A hunch"`).refused("").get(".records.id")
	s.reads("amara", "address hiv lab xray "+note)
	s.reads("chief", "address lab xray")
	s.reads("paula", "address bill diary hiv lab xray")
	amara.text(note)
	s.as("paula").do(`{auditTrail{nodes{summary records{id}}}}`).omits(note, "Written")
	amara.share("cardio", note, day).refused("FORBIDDEN", "private note")
	amara.write("xray", "imaging", "private:true").refused("FORBIDDEN")
	s.as("paula").write("", "notes", "private:true").refused("FORBIDDEN")
}

func TestOnlyAPatientSharesFutureRecords(t *testing.T) {
	s := hospitals(t)
	const standing = `createGrant(input:{grantee:"B",role:"Physician",patient:"paula",segments:["labs","allergies"],futureUpTo:CLINICAL_CARE,until:%q}){id state}`
	s.as("amara").attempt(standing, s.in(day)).refused("FORBIDDEN")
	id := s.as("paula").change(standing, s.in(300*day)).is(".state", "ACTIVE").get(".id")
	s.add(`RECORD nuts paula A allergies; RECORD mri paula A imaging; RECORD kept paula A labs`)
	s.as("paula").setMode("LOCAL", "kept")
	s.reads("bruno", "lab nuts")
	s.as("bruno").do(`{grant(id:%q){records{record{id}}}}`, id).is(".records.record.id", "lab nuts")
	s.as("paula").change(`revokeGrant(id:%q){state}`, id).is(".state", "REVOKED")
	s.reads("bruno", "")
}

func TestDelegationGoesTwoDeep(t *testing.T) {
	s := hospitals(t)
	s.add(`STAFF d2 d3 d4; d2 memberOf other Physician; d3 memberOf other Physician; d4 memberOf other Physician`)
	s.as("paula").setMode("PERMISSIVE", "xray")
	for _, hop := range [][2]string{{"amara", "cardio"}, {"cardio", "d2"}, {"d2", "d3"}} {
		s.as(hop[0]).shared("ACTIVE", hop[1], "xray", day, "delegable:true")
	}
	s.as("d3").share("d4", "xray", day).refused("POLICY_REFUSED", "delegation-depth")
	s.reads("d3", "xray")
	s.op.change(`endLink(id:%q){id}`, s.op.do(`{links(node:"cardio"){nodes{id}}}`).get(".nodes.id"))
	s.reads("d3", "")
}

func TestEachGrantHasItsOwnPseudonyms(t *testing.T) {
	s := hospitals(t)
	s.as("paula").setMode("PERMISSIVE", "xray lab")
	for _, record := range []string{"xray", "lab"} {
		s.as("amara").share("researcher", record, day).is(".form", "DEIDENTIFIED")
	}
	researcher := s.as("researcher")
	if patients := researcher.do(`{accessibleRecords{nodes{patient{id}}}}`).all(".nodes.patient.id"); len(patients) != 2 || patients[0] == patients[1] {
		t.Errorf("got the patients %v", patients)
	}
	researcher.do(`{accessibleRecords(patient:"paula"){totalCount} check(input:{record:"xray"}){form path{target}}}`).
		is("data.accessibleRecords.totalCount", "0").is("data.check.form", "DEIDENTIFIED").omits("pseudonym")
}

func TestAPassEndsWhenRevokedAndItsCodeLapses(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	otp := paula.authenticator()
	unused := paula.change(issuePass, list("xray"), otp()).get(".code")
	s.pass(30 * time.Minute)
	s.redeem(unused, "Dr. Late").hasStatus(401)

	issued := paula.change(issuePass, list("xray"), otp())
	cookie := s.redeem(issued.get(".code"), "Dr. Faro").cookie()
	paula.change(`revokeVisitPass(id:%q){state}`, issued.get(".pass.id")).is(".state", "REVOKED")
	s.call("POST", "/graphql", queryBody(`{accessibleRecords{totalCount}}`), "Cookie", cookie).is(".totalCount", "0")

	paula.attempt(`beginSecondFactor{secret}`).refused("FORBIDDEN")
	for range 4 {
		paula.attempt(issuePass, list("xray"), "wrong").refused("FORBIDDEN")
	}
	s.pass(time.Minute)
	paula.attempt(issuePass, list("xray"), otp()).refused("LIMIT_EXCEEDED")
	s.pass(15 * time.Minute)
	paula.change(issuePass, list("xray"), otp())
}

func TestAPatientSeesAllReadersAtOnce(t *testing.T) {
	s := hospitals(t)
	s.as("paula").draw(`rita actsFor paula`)
	s.as("paula").shared("ACTIVE", "bruno", "diary", day)
	s.as("nurse2").change(`breakGlass(patient:"paula",reason:"Collapsed"){id}`)
	const readers = `{readers(patient:"paula"){nodes{person{id} recordCount validUntil}}}`
	s.as("paula").do(readers).is(".nodes.person.id", "nurse2 amara bruno chief nurse rita tech").is(".nodes.recordCount", "4 4 1 3 3 4 3").mentions(s.in(day))
	s.as("rita").do(readers).is(".nodes.recordCount", "3 3 3 3 4 3").omits("bruno")
	s.as("amara").try(readers).refused("FORBIDDEN")
}
