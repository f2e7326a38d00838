package apitest

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"time"
)

// propReply is a Decision or a page of either list.
type propReply struct {
	Allowed    bool
	Form       string
	ValidUntil time.Time
	TotalCount int
	PageInfo   struct {
		HasNextPage bool
		EndCursor   string
	}
	Nodes []struct {
		ID               string
		Person           struct{ ID string }
		Decision, Access propReply
	}
}

func (r propReply) form() refForm {
	if !r.Allowed {
		return refDenied
	}
	return map[string]refForm{"FULL": refFull, "DEIDENTIFIED": refDeidentified}[r.Form]
}

// propQuestion is a field of Query and what to do with its answer.
type propQuestion struct {
	field  string
	verify func(propReply)
}

func (h *propHistory) credentials(a refActor) []string {
	return []string{"Authorization", "Bearer " + h.clientOf(a).token}
}

// ask sends questions in as few requests as the server's limits allow.
func (h *propHistory) ask(credentials []string, questions ...propQuestion) {
	for batch := range slices.Chunk(questions, 400) {
		var query strings.Builder
		for i, q := range batch {
			fmt.Fprintf(&query, "q%d:%s ", i, q.field)
		}
		var reply struct {
			Data   map[string]propReply
			Errors []any
		}
		h.ok(json.Unmarshal([]byte(h.call("POST", "/graphql", queryBody("{%s}", query.String()), credentials...).body), &reply))
		if reply.Errors != nil {
			h.Fatalf("%v in answer to %s", reply.Errors, query.String())
		}
		for i, q := range batch {
			q.verify(reply.Data[fmt.Sprint("q", i)])
		}
	}
}

// pageThrough fetches a list two at a time and gives it to verify as one page.
func (h *propHistory) pageThrough(credentials []string, q propQuestion) {
	var whole propReply
	for more := true; more; {
		field := strings.Replace(q.field, "(", "(first:2,"+propFields("after", whole.PageInfo.EndCursor)+",", 1)
		h.ask(credentials, propQuestion{strings.Replace(field, "totalCount", "totalCount pageInfo{hasNextPage endCursor}", 1), func(page propReply) {
			page.Nodes = append(whole.Nodes, page.Nodes...)
			whole, more = page, page.PageInfo.HasNextPage && len(page.Nodes) <= page.TotalCount
		}})
	}
	q.verify(whole)
	h.tally.add("paged list")
}

func (h *propHistory) expectCheck(arguments string, want refVerdict) propQuestion {
	return propQuestion{"check(input:{" + arguments + "}){allowed form}", func(got propReply) {
		h.tally.add("check")
		if got.form() != want.form {
			h.Fatalf("at %s check(%s) is %v, but the reference says %v", propTime(h.now()), arguments, got.form(), want)
		}
	}}
}

// expectList compares the entries that a list gives with the allows among some verdicts.
func (h *propHistory) expectList(field string, verdicts map[string]refVerdict, entries func(propReply) []string, entry func(string, refForm) string) propQuestion {
	return propQuestion{field, func(page propReply) {
		h.tally.add("list")
		var want, reasons []string
		got := entries(page)
		for id, v := range verdicts {
			h.tally.add(v.rule)
			if v.form != refDenied {
				want = append(want, entry(id, v.form))
			}
		}
		slices.Sort(got)
		slices.Sort(want)
		if !slices.Equal(got, want) || page.TotalCount != len(got) {
			for id, v := range verdicts {
				if v.form != refDenied || slices.Contains(got, entry(id, refFull)) || slices.Contains(got, entry(id, refDeidentified)) {
					reasons = append(reasons, id+" "+v.rule)
				}
			}
			h.Fatalf("at %s %s\nhas %d: %v\nbut the reference says %v\nby the rules %q", propTime(h.now()), field, page.TotalCount, got, want, reasons)
		}
	}}
}

func (h *propHistory) expectReaders(arguments string, verdicts map[string]refVerdict) propQuestion {
	entry := func(person string, form refForm) string { return fmt.Sprint(person, ":", form) }
	return h.expectList("whoCanAccess("+arguments+"){totalCount nodes{person{id} decision{allowed form}}}", verdicts, func(page propReply) (entries []string) {
		for _, n := range page.Nodes {
			entries = append(entries, entry(n.Person.ID, n.Decision.form()))
		}
		return entries
	}, entry)
}

// expectRecords wants a pseudonym for each de-identified record in a list that people get of themselves.
func (h *propHistory) expectRecords(arguments string, own bool, verdicts map[string]refVerdict) propQuestion {
	const pseudonym = "(pseudonym)"
	return h.expectList("accessibleRecords("+arguments+"){totalCount nodes{id}}", verdicts, func(page propReply) (entries []string) {
		for _, n := range page.Nodes {
			if !slices.Contains(propIDs(h.ref.records), n.ID) {
				n.ID = pseudonym
			}
			entries = append(entries, n.ID)
		}
		return entries
	}, func(record string, form refForm) string {
		if own && form == refDeidentified {
			return pseudonym
		}
		return record
	})
}
