package apitest

import "testing"

func TestWhatAnAgentConferredEndsWithTheirOwnAccess(t *testing.T) {
	s := hospitals(t)
	paula, rita := s.as("paula"), s.as("rita")
	agency := paula.draw(`rita actsFor paula`)
	rita.shared("ACTIVE", "bruno", "xray lab", 300*day)
	rita.draw(`paula trusts cardio`)
	paula.change(`setSensitivity(records:["lab"],sensitivity:PRIVILEGED_CARE){id}`)
	s.reads("bruno", "xray")
	paula.change(`endLink(id:%q){id}`, agency)
	s.reads("bruno", "")
	s.reads("cardio", "")
	paula.do(`{links(node:"paula",relation:"trusts"){totalCount}}`).is(".totalCount", "0")
}

func TestAnAgentBlockedFromEverythingHasNoPowers(t *testing.T) {
	s := hospitals(t)
	s.as("paula").draw(`rita actsFor paula`)
	s.as("paula").change(`createBlock(input:{patient:"paula",blocked:"rita"}){id}`)
	s.as("rita").do(`{links(node:"paula"){totalCount}}`).is(".totalCount", "0")
	s.as("rita").attempt(`createBlock(input:{patient:"paula",blocked:"A"}){id}`).refused("NOT_FOUND")
}

func TestAGuardianshipThatHasEndedStaysEnded(t *testing.T) {
	s := hospitals(t)
	const born = `changeGraph(input:{nodes:[{id:"paula",kind:PATIENT,name:"Paula",born:%q}]}){nodes{id}}`
	s.as("admin").change(born, "2013-03-10")
	s.op.draw(`rita actsFor paula`)
	s.as("officer").settle(s.as("officer").waiting("NEW_AGENT"), true).refused("")
	s.reads("rita", "address bill lab xray")
	s.pass(7 * day)
	s.as("admin").change(born, "2020-03-10")
	s.as("admin").setRules("A", "ageOfMajority:25").refused("")
	s.reads("rita", "")
}

func TestAPatientInvitesOnlyARelativeOfTheirOwn(t *testing.T) {
	s := hospitals(t)
	paula := s.as("paula")
	son := paula.change(`changeGraph(input:{nodes:[{kind:RELATIVE,name:"Sam"}]}){nodes{id}}`).get(".nodes.id")
	paula.draw(son + " actsFor paula")
	paula.change(`invite(person:%q){path}`, son)
	s.as("quinn").edit(son + " actsFor quinn").refused("NOT_FOUND")
	s.op.draw(son + " relatedTo quinn")
	paula.attempt(`invite(person:%q){path}`, son).refused("FORBIDDEN")
}

func TestAnInstitutionThatIsOnlyInTheNetworkHasNoSayOverThePatient(t *testing.T) {
	s := hospitals(t)
	s.as("paula").draw(`paula inNetwork B`)
	agency := s.as("paula").draw(`rita actsFor paula`)
	s.as("cardio").change(`breakGlass(patient:"paula",reason:"Collapsed"){id}`)
	s.as("adminB").draw(`bruno treats paula`)
	s.as("officerB").do(`{cases{totalCount}}`).is(".totalCount", "0")
	s.as("officerB").attempt(`setAgentCeiling(link:%q,ceiling:PERSONAL_CARE){id}`, agency).refused("NOT_FOUND")
	s.as("adminB").attempt(`setAccountDisabled(person:"paula",disabled:true){id}`).refused("FORBIDDEN")
	s.as("adminB").edit(`PATIENT paula`).refused("POLICY_REFUSED")
}
