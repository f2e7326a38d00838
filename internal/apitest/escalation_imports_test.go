package apitest

import "testing"

func init() {
	escParts = append(escParts, escPart{
		calls:    map[string]func(*escAttempt) string{"releaseRecords": escCall(`(records:[%q]){id}`, "withheld")},
		frequent: "releaseRecords",
		// Settling a case about a refiled record, either way, may open that record to the one who settles it.
		prepare: func(e *escAttempt) {
			for range 4 {
				e.withhold()
				e.moveAtSource()
			}
			e.changeSegmentAtSource()
			e.learn("withheld", propIDs(refFilter(e.ref.records, func(r *refRecord) bool { return r.withheld }))...)
			e.learn("case", e.op.do(`{cases(kinds:[MISFILED]){nodes{id}}}`).all(".nodes.id")...)
		},
	})
}

func TestAnOfficerCannotSettleAMoveSoThatTheyReadTheRecord(t *testing.T) {
	s := hospitals(t)
	s.add(`amara memberOf A PrivacyOfficer; amara treats quinn`)
	s.importLab("swab", "paula", false)
	s.importLab("swab", "quinn", false)
	for _, accept := range []bool{true, false} {
		s.as("amara/PrivacyOfficer").settle(s.as("officer").waiting("MISFILED"), accept).refused("FORBIDDEN", "widens their own access")
	}
}
