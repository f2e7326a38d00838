package apitest

import (
	"testing"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
)

func TestALabelHoldsAgainWhenARecordLeavesThePatientWhoLoweredIt(t *testing.T) {
	s := hospitals(t)
	s.add("quinn admittedTo ward")
	s.importFacts(sharing.Batch{Records: []graph.Record{
		{ID: "swab", Name: "Title of swab", Patient: "paula", Holder: "A", Segment: "labs", Sensitivity: 4, Source: &graph.Source{Level: 4}},
	}})
	s.as("paula").change(`setSensitivity(records:["swab"],sensitivity:CLINICAL_CARE){id}`)
	s.as("nurse").mayRead("swab", true)
	s.as("officer").change(`correctRecord(input:{record:"swab",patient:"quinn"})`)
	s.as("nurse").mayRead("swab", false)
}

func TestAMovedRecordClosesAgainWhenTheMergeThatOpenedItIsUndone(t *testing.T) {
	s := hospitals(t)
	officer := s.as("officer")
	s.importLab("swab", "paula", false)
	s.importLab("swab", "quinn", false)
	s.add("quinn admittedTo ward; RECORD sugar quinn A labs")
	for _, pair := range [][2]string{{"paula", "quinn"}, {"quinn", "paula"}} {
		merge := s.op.change(`proposeMerge(duplicate:%q,into:%q,reason:"One person"){id}`, pair[0], pair[1]).get(".id")
		officer.settle(merge, true).refused("")
		s.as("nurse").mayRead("swab", true)
		officer.settle(s.op.change(`proposeUnmerge(merge:%q,reason:"Two people"){id}`, merge).get(".id"), true).refused("")
		for _, reader := range []string{"paula", "quinn", "nurse"} {
			s.as(reader).mayRead("swab", false)
		}
	}
	officer.settle(officer.waiting("MISFILED"), true).refused("")
	s.as("quinn").mayRead("swab", true)
}

func TestSeveralRefilingsAreSettledTogetherOrNotAtAll(t *testing.T) {
	s := hospitals(t)
	s.add("PATIENT ann; quinn admittedTo ward; ann admittedTo ward")
	officer := s.as("officer")
	s.importLab("swab", "paula", false)
	s.importLab("smear", "quinn", false)
	s.importLab("swab", "quinn", false)
	s.importLab("smear", "ann", false)
	const settle = `settleRefilings(cases:%s,accept:true){state}`
	cases := officer.waiting("MISFILED")
	contact := s.as("admin").change(`proposeContact(patient:"paula",email:"new@example.org",reason:"x"){id}`).get(".id")

	officer.attempt(settle, list(cases+" "+contact)).refused("INVALID", "3 of 3")
	officer.attempt(settle, list("")).refused("INVALID")
	s.as("officerB").attempt(settle, list(cases)).refused("NOT_FOUND")
	s.as("quinn").mayRead("swab", false)

	officer.change(settle, list(cases)).is(".state", "ACCEPTED ACCEPTED")
	s.as("quinn").mayRead("swab", true)
	s.as("ann").mayRead("smear", true)
	s.as("quinn").mayRead("smear", false)
	officer.attempt(settle, list(cases)).refused("CONFLICT")
}
