package apitest

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/vektah/gqlparser/v2/ast"
)

const hiddenUnknownID = "no-such-thing"

// mayDiffer has the answers that docs/access-model.md allows to give an id away.
func (secrets hiddenSecrets) mayDiffer(stranger string, d hiddenDocument, slot hiddenSlot, id string) bool {
	isZelda := id == "zelda" || id == "zeldasAlias"
	switch stranger {
	case "cardio", "bruno":
		return d.field == "breakGlass" && (isZelda || id == "no-zelda")
	case "clerk":
		// A clerk admits and discharges the institution's own patients by exact id.
		return id == secrets.admission || isZelda && strings.Contains(d.call, "admittedTo") && slot.variable != "institution"
	case "researcher":
		// A system that enforces de-identified access knows only the real id.
		return d.call == "check(input:{record:$record})" && id == "sugar"
	}
	return false
}

func TestAHiddenIDAnswersLikeAnUnknownOne(t *testing.T) {
	s, documents := hospitals(t), hiddenDocuments(t)
	strangers, public := hiddenStrangers(s)
	secrets := hiddenAddSecrets(s, public)
	for i, stranger := range strangers {
		s.hiddenSubtest(stranger.name, func(s *server) {
			for j, d := range documents {
				for k, slot := range d.slots {
					secrets.compare(s, stranger, d, slot, i+j+k)
				}
			}
		})
	}
}

func (secrets hiddenSecrets) compare(s *server, stranger hiddenAsker, d hiddenDocument, slot hiddenSlot, turn int) {
	ids := secrets.candidates(slot.variable, turn)
	if behindPseudonym := map[string]string{"patient": "quinn", "record": "sugar"}[slot.variable]; stranger.name == "researcher" && behindPseudonym != "" {
		ids = append(ids, behindPseudonym)
	}
	if d.field == "search" || d.field == "requestAccess" || d.field == "breakGlass" {
		ids = append(ids, "no-zelda") // These also take an identifier.
	}
	ask := func(id string) string {
		// An answer may repeat what it was asked.
		return strings.ReplaceAll(stranger.ask(s, d, stranger.own.with(slot.variable, id)), id, hiddenUnknownID)
	}
	unknown := ask(hiddenUnknownID)
	for _, id := range ids {
		if secrets.mayDiffer(stranger.name, d, slot, id) {
			continue
		}
		if hidden := ask(id); hidden != unknown {
			s.Errorf("%s tells %q at %s from an unknown id\n hidden: %.400s\nunknown: %.400s", d.call, id, slot.place, hidden, unknown)
		}
	}
}

// Without this, a call that is refused before its id is looked at would pass the test above.
func TestEveryIDOfTheWalkMattersToSomeoneEntitled(t *testing.T) {
	s := hospitals(t)
	_, public := hiddenStrangers(s)
	own := hiddenAddSecrets(s, public).own
	var entitled []hiddenAsker
	for _, name := range []string{"officer", "amara", "zelda", "admin"} {
		entitled = append(entitled, s.as(name).hiddenAsker(name, own))
	}
	entitled = append(entitled, s.op.hiddenAsker("operator", own))
	for _, d := range hiddenDocuments(t) {
		if d.field == "requestAccess" {
			continue // It answers everyone alike.
		}
		idle := slices.DeleteFunc(slices.Clone(d.slots), func(slot hiddenSlot) bool {
			return slices.ContainsFunc(hiddenParts, func(part hiddenPart) bool { return slices.Contains(strings.Fields(part.idle), slot.place) })
		})
		for i := 0; i < len(entitled) && len(idle) > 0; i++ {
			unknown := map[hiddenSlot]string{}
			for _, slot := range idle {
				unknown[slot] = entitled[i].ask(s, d, own.with(slot.variable, hiddenUnknownID))
			}
			known := entitled[i].ask(s, d, own)
			idle = slices.DeleteFunc(idle, func(slot hiddenSlot) bool { return unknown[slot] != known })
		}
		for _, slot := range idle {
			t.Errorf("%s answers everyone alike, whatever stands at %s", d.call, slot.place)
		}
	}
}

func TestHiddenThingsChangeNoListCountSearchOrSubscription(t *testing.T) {
	s := hospitals(t)
	strangers, public := hiddenStrangers(s)
	// Asking adds to the audit trail, so that is looked at apart.
	queries := slices.DeleteFunc(hiddenDocuments(t), func(d hiddenDocument) bool { return d.operation != ast.Query || d.field == "auditTrail" })
	ask := func(stranger hiddenAsker, d hiddenDocument) string {
		return strings.ReplaceAll(stranger.ask(s, d, stranger.own), `"now":"`+s.in(0), `"now":"`)
	}
	before, streams := map[[2]string]string{}, []stream{}
	for _, stranger := range strangers {
		for _, d := range queries {
			before[[2]string{stranger.name, d.call}] = ask(stranger, d)
		}
		streams = append(streams, stranger.subscribe(s))
	}

	s.pass(time.Second)
	hiddenAddSecrets(s, public)
	for _, stranger := range strangers {
		trail := queryBody(`{auditTrail(filter:{from:%q}){nodes{act}}}`, s.in(0))
		for _, act := range s.call("POST", "/graphql", trail, stranger.headers...).all("data.auditTrail.nodes.act") {
			// Quinn's privacy officers may know that Quinn has blocked someone.
			if act != "null" && act != "auditTrail" && (act != "createBlock" || stranger.name != "officerB") {
				t.Errorf("the audit trail of %s has gained a %s", stranger.name, act)
			}
		}
	}
	for _, stranger := range strangers {
		for _, d := range queries {
			if was, is := before[[2]string{stranger.name, d.call}], ask(stranger, d); was != is {
				t.Errorf("%s changed for %s\nfrom: %.400s\n  to: %.400s", d.call, stranger.name, was, is)
			}
		}
	}

	s.pass(time.Second)
	s.op.change(`changeGraph(input:{nodes:[{kind:STAFF,name:"Newcomer"},{id:"quinn",kind:PATIENT,name:"Renamed"}]}){nodes{id}}`)
	for _, events := range streams {
		events.firesNow()
	}
}
