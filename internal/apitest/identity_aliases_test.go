package apitest

import (
	"testing"

	"github.com/wardmesh/wardmesh/graph"
)

func TestAnAliasServesForBlocksGrantsAndAccounts(t *testing.T) {
	s, _ := withAlias(t)
	paula := s.client(graph.Actor{Person: "his/1"})
	paula.do(`{node(id:"diary"){id}}`).is(".id", "diary")

	s.as("officer").change(`createBlock(input:{patient:"his/1",blocked:"nurse"}){id}`)
	s.reads("nurse", "")
	paula.do(`{blocks(patient:"his/1"){totalCount}}`).is(".totalCount", "1")

	grant := paula.change(`createGrant(input:{grantee:"bruno",patient:"his/1",segments:["labs"],futureUpTo:CLINICAL_CARE,until:%q}){id}`, s.in(day)).get(".id")
	s.add("RECORD later paula A labs")
	s.as("bruno").do(`{node(id:"later"){id}}`).is(".id", "later")
	paula.do(`{grants(patient:"his/1"){nodes{id}}}`).is(".nodes.id", grant)
	s.as("officer").do(`{auditTrail(filter:{patient:"his/1",acts:["createBlock"]}){nodes{patient{id}}}}`).is(".nodes.patient.id", "paula")

	s.op.change(`invite(person:"his/1"){path}`)
	paula.notices().mentions("A link was made")
	s.op.change(`setAccountDisabled(person:"his/1",disabled:true){id}`).is(".id", "paula")
	paula.try(`{node(id:"diary"){id}}`).hasStatus(401)
}

func TestAnUndoneJoinTakesBackWhatTheChartHadFromIt(t *testing.T) {
	s, his := withAlias(t)
	his.register(`id:"his/1",name:"Petra Name"`).refused("").is(".nodes.name", "Petra Name")
	join := s.op.do(`{cases(open:false){nodes{id}}}`).get(".nodes.id")
	undo := s.as("officer").change(`proposeUnmerge(merge:%q,reason:"Her twin"){id}`, join).get(".id")
	s.as("admin").settle(undo, true).refused("")
	s.op.do(`{node(id:"paula"){name description}}`).is(".name", "Paula Name").omits("1970")

	// A merge by two people makes no alias.
	merge := s.as("officer").change(`proposeMerge(duplicate:"his/1",into:"paula",reason:"The same after all"){id}`).get(".id")
	s.as("admin").settle(merge, true).refused("")
	s.as("amara").do(`{node(id:"his/1"){id}}`).is(".", "null")
}
