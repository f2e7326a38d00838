package apitest

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
)

func init() {
	agreementMoves = append(agreementMoves, agreementMove{
		name: "edit a link", times: 14, make: (*agreement).editPost,
		prepare: func(a *agreement) { a.add(`STAFF mover`) },
		covers:  []string{"post refused", "post unchanged", "post ended", "last day", "no last day", "shift", "all hours", "role", "patient lost"},
	})
}

// wantedPost is what an administrator means by their edits of the mover's one post on Paula's ward.
type wantedPost struct {
	role   string
	until  time.Time
	nights bool
}

var postReads = map[string]string{"Nurse": "xray address", "Technician": "xray address", "Clerk": "bill address"}

func (p wantedPost) holds(at time.Time) bool {
	return p.role != "" && (p.until.IsZero() || at.Before(p.until))
}

func (p wantedPost) gives(record string, at time.Time) bool {
	onShift := !p.nights || at.Hour() >= 22 || at.Hour() < 6
	return p.holds(at) && onShift && slices.Contains(strings.Fields(postReads[p.role]), record)
}

// drawPostEdit returns a random change to the mover's post, its kind, and the post before and after it.
func (a *agreement) drawPostEdit() (input, kind string, was, want wantedPost) {
	stored := a.op.do(`{links(node:"mover",relation:"memberOf"){nodes{id}}}`).get(".nodes.id")
	role := a.word("Nurse Technician Clerk")
	if stored == "" {
		return fmt.Sprintf(`links:[{source:"mover",relation:"memberOf",target:"ward",role:%q}]`, role), "post drawn", was, wantedPost{role: role}
	}
	link := a.world().Graph.Link(stored)
	if link == nil {
		a.Fatalf("the edits have left several posts: %s", stored)
	}
	was = wantedPost{link.Role, link.Until.UTC(), link.Shift != nil}
	want, terms := was, ""
	switch a.dice.IntN(10) {
	case 0:
		return fmt.Sprintf(`endLinks:[%q]`, stored), "post ended", was, wantedPost{}
	case 1, 2, 3:
		last := a.now().Truncate(day).AddDate(0, 0, a.dice.IntN(4)-1)
		kind, terms, want.until = "last day", fmt.Sprintf(`lastDay:%q`, last.Format(time.DateOnly)), last.Add(day)
	case 4, 5:
		kind, terms, want.until = "no last day", `lastDay:""`, time.Time{}
	case 6, 7:
		if kind, terms, want.nights = "shift", nightShift, !was.nights; was.nights {
			kind, terms = "all hours", "allHours:true"
		}
	default:
		kind, terms, want.role = "role", fmt.Sprintf(`role:%q`, role), role
	}
	return fmt.Sprintf(`editLinks:[{id:%q,%s}]`, stored, terms), kind, was, want
}

func (a *agreement) editPost() bool {
	input, kind, was, want := a.drawPostEdit()
	promised := a.send("admin", `{previewChange(input:{graph:{%s}}){refusal changes at people{nodes{person{id} summary}}}}`, input).refused("")
	made := a.send("admin", `mutation{changeGraph(input:{%s}){changes}}`, input)
	if !want.until.IsZero() && !want.until.After(a.now()) {
		made.refused("INVALID", promised.get(".refusal"))
		kind, want = "post refused", was
	} else {
		made.refused("").is(".changes", promised.is(".refusal", "null").get(".changes"))
		if (made.get(".changes") == "") != (want == was) {
			a.Fatalf("the confirmation does not fit a change from %v to %v", was, want)
		}
		if want == was {
			kind = "post unchanged"
		}
	}
	a.tally.add(kind)
	if kind == "last day" {
		made.mentions("until the end of " + want.until.Add(-day).Format("2 January 2006"))
	}

	at, err := time.Parse(time.RFC3339, promised.get(".at"))
	if err != nil {
		at = a.now()
	}
	loses := was.holds(at) && (!want.holds(at) || want.role != was.role)
	if strings.Contains(promised.get(".people.nodes.summary"), "loses the patient Paula Name") != loses {
		a.Fatalf("the preview does not fit a change from %v to %v", was, want)
	}
	if loses {
		a.tally.add("patient lost")
	}
	if affected := promised.get(".people.nodes.person.id") != ""; affected != (want != was) {
		a.Fatalf("the preview says that access changes: %v, for a change from %v to %v", affected, was, want)
	}

	w := a.world()
	for at := a.now(); at.Before(a.now().Add(4 * day)); at = at.Add(time.Hour) {
		for _, record := range []string{"xray", "address", "bill"} {
			if got := w.At(at).Decide(graph.Actor{Person: "mover"}, access.Read, w.Graph.Record(record)).Reason == access.InCare; got != want.gives(record, at) {
				a.Fatalf("at %s the post %v gives %s: %v", propTime(at), want, record, got)
			}
		}
	}
	return true
}
