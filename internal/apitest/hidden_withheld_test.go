package apitest

import (
	"encoding/json"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/vektah/gqlparser/v2/ast"

	"github.com/wardmesh/wardmesh/internal/notify"
)

// twinWorld is one of two that differ only in whether Paula has a withheld biopsy.
type twinWorld struct {
	*server
	hasBiopsy bool
	office    *postOffice
	// watchers are Paula and her agent, by name.
	watchers map[string]*client
	// seen holds all that they were shown, by where it was shown.
	seen map[string]string
}

func TestAWithheldRecordChangesNothingForThePatientOrHerAgent(t *testing.T) {
	var seen sync.Map
	t.Run("world", func(t *testing.T) {
		for _, hasBiopsy := range []bool{false, true} {
			t.Run(fmt.Sprint("with a biopsy: ", hasBiopsy), func(t *testing.T) {
				w := &twinWorld{server: hospitals(t), hasBiopsy: hasBiopsy, seen: map[string]string{}}
				w.prepare()
				w.workOnTheBiopsyAlone()
				w.workOnItAmongOthers()
				w.look()
				seen.Store(hasBiopsy, w.seen)
			})
		}
	})
	without, _ := seen.Load(false)
	with, _ := seen.Load(true)
	if without == nil || with == nil {
		return
	}
	for _, place := range slices.Sorted(maps.Keys(with.(map[string]string))) {
		if a, b := without.(map[string]string)[place], with.(map[string]string)[place]; a != b {
			same := 0
			for same < min(len(a), len(b)) && a[same] == b[same] {
				same++
			}
			t.Errorf("%s differs\nwithout: %.400s\n   with: %.400s", place, a[max(0, same-100):], b[max(0, same-100):])
		}
	}
}

// prepare gives Paula an agent who sees all that she does, and opens her future records to Bruno.
func (w *twinWorld) prepare() {
	paula := w.as("paula")
	w.watchers = map[string]*client{"paula": paula, "rita": w.as("rita")}
	paula.draw("rita actsFor paula ceiling:PERSONAL_CARE")
	w.as("rita").draw("paula trusts nurseB")
	paula.change(`createGrant(input:{grantee:"bruno",patient:"paula",futureUpTo:CLINICAL_CARE,until:%q}){id}`, w.in(6*day))
	w.giveAddresses("paula rita")
	w.pass(time.Minute)
	w.as("nurse2").change(`breakGlass(patient:"paula",reason:"Collapsed"){id}`)
	w.office = newPostOffice(w.server)
}

// workOnTheBiopsyAlone must send Paula and her agent no live update either.
func (w *twinWorld) workOnTheBiopsyAlone() {
	var streams []stream
	for _, watcher := range w.watchers {
		streams = append(streams, watcher.subscribe())
	}
	silently := func(act func()) {
		if w.pass(time.Minute); w.hasBiopsy {
			act()
		}
		// A subscription takes in changes in their order, and this one wakes it later than the act would have.
		w.ok(w.outbox.Work(w.Context()))
		w.pass(time.Second)
		w.op.change(`changeGraph(input:{nodes:[{id:"cardio",kind:STAFF,name:%q}]}){nodes{id}}`, "Cardio of "+w.in(0))
		for _, events := range streams {
			events.firesNow()
		}
	}
	amara, officer := w.as("amara"), w.as("officer")
	silently(func() {
		w.importLab("biopsy", "paula", true)
		for _, reader := range []string{"amara", "nurse2", "bruno"} {
			w.as(reader).do(`{node(id:"biopsy"){id ...on Record{text}} whoCanAccess(record:"biopsy"){totalCount}}`).is("data.node.id", "biopsy")
		}
		w.as("nurseB").mayRead("biopsy", false)
		w.as("clerk").read("biopsy")
		amara.do(`{withheldRecords(patient:"paula"){totalCount}}`).is(".totalCount", "1")
		officer.do(`{check(input:{person:"cardio",record:"biopsy"}){explanation}}`)
	})
	silently(func() {
		witnessed := amara.shared("AWAITING_PATIENT", "cardio", "biopsy", day)
		w.as("nurse").settle(amara.change(`recordConsent(grant:%q,incapacity:true,witness:"nurse",reason:"For the biopsy"){id}`, witnessed).get(".id"), true).refused("")
		officer.settle(officer.waiting("CONSENT_REVIEW"), true).refused("")
		amara.change(`extendGrant(id:%q,until:%q){id}`, witnessed, w.in(2*day))
		amara.attempt(`extendGrant(id:%q,until:%q){id}`, witnessed, w.in(900*day)).mentions("errors")
		amara.attempt(`recordConsent(grant:%q,witness:"amara",reason:"For the biopsy"){id}`, witnessed).mentions("errors")
		amara.change(`revokeGrant(id:%q){id}`, witnessed)
	})
	silently(func() {
		unconfirmed := amara.shared("AWAITING_PATIENT", "tech", "biopsy", time.Hour)
		asked := amara.change(`recordConsent(grant:%q,witness:"nurse",reason:"For the biopsy"){id}`, unconfirmed).get(".id")
		amara.settle(asked, true).mentions("errors")
		officer.settle(asked, true).mentions("errors")
		w.as("nurse").settle(asked, false).refused("")
		amara.answer(unconfirmed, true).mentions("errors")
		amara.share("bruno", "biopsy", 900*day).mentions("errors")
		w.as("nurse").share("cardio", "biopsy", day).mentions("errors")
		w.as("nurse").attempt(`releaseRecords(records:["biopsy"]){id}`).refused("FORBIDDEN")
		amara.attempt(`retractRecord(id:"biopsy")`).mentions("errors")
		amara.attempt(`setPrivacyMode(records:["biopsy"],mode:PERMISSIVE){id}`).mentions("errors")
	})
	silently(func() {
		block := officer.change(`createBlock(input:{patient:"paula",blocked:"chief",record:"biopsy"}){id}`).get(".id")
		w.as("officerB").attempt(`liftBlock(id:%q){id}`, block)
		officer.change(`liftBlock(id:%q){id}`, block)
		officer.change(`correctRecord(input:{record:"biopsy",producedIn:"ward"})`)
		w.importLab("biopsy", "quinn", true)
		officer.settle(officer.waiting("MISFILED"), true).refused("")
		officer.change(`correctRecord(input:{record:"biopsy",patient:"paula"})`)
	})
	// The request for Tech is then about to lapse.
	w.pass(45 * time.Minute)
	silently(func() { w.ok((&notify.Reminders{Site: w.site}).Write(w.Context())) })
}

// workOnItAmongOthers does what Paula would hear of anyway, but with the biopsy in it.
func (w *twinWorld) workOnItAmongOthers() {
	amara, records := w.as("amara"), map[bool]string{true: "lab biopsy", false: "lab"}[w.hasBiopsy]
	var grant, team string
	for _, act := range []func(){
		func() { grant = amara.shared("AWAITING_PATIENT", "cardio", records, day) },
		func() {
			amara.change(`recordConsent(grant:%q,incapacity:true,witness:"nurse",reason:"Asleep"){id}`, grant)
		},
		func() { w.as("nurse").settle(w.as("nurse").waiting("INCAPACITY"), true).refused("") },
		func() { w.as("cardio").do(`{accessibleRecords(patient:"paula"){nodes{id name}}}`) },
		func() { w.as("rita").answer(grant, true).refused("") },
		func() { w.as("rita").change(`revokeGrant(id:%q){id}`, grant) },
		func() { amara.share("bruno", records, 900*day).mentions("errors") },
		func() { amara.change(`createGrant(input:{grantee:"nurse2",patient:"paula",until:%q}){id}`, w.in(day)) },
		func() {
			team = amara.change(`startCollaboration(input:{patient:"paula",workflow:%s,members:[{seat:"reader",person:"cardio"}]}){id}`, hiddenWorkflow(`segment:"labs"`)).get(".id")
		},
		func() { w.as("paula").answer(team, true).refused("") },
		func() { w.as("cardio").change(`joinStep(collaboration:%q,step:"read"){id}`, team) },
		func() { w.opens("cardio", "lab") },
		func() {
			w.as("paula").change(`setDefaultMode(patient:"paula",mode:PERMISSIVE_INFORMED,applyToUndecided:true){id}`)
		},
		func() {
			w.as("paula").change(`createGrant(input:{grantee:"nurseB",patient:"paula",until:%q}){id}`, w.in(day))
		},
	} {
		w.pass(time.Minute)
		act()
	}
}

// look puts every question of the schema and every export to Paula and her agent, and opens their mail.
func (w *twinWorld) look() {
	w.ok(w.outbox.Work(w.Context()))
	w.office.Lock()
	w.seen["the mail"] = fmt.Sprint(slices.Sorted(slices.Values(regexp.MustCompile(`(?m)^(To|Subject): .*`).FindAllString(strings.Join(w.office.letters, "\n"), -1))))
	w.office.Unlock()
	own := hiddenIDs{"patient": "paula", "record": "lab", "staff": "nurse", "relative": "rita", "institution": "A", "ward": "ward", "member": "cardio"}
	// Asking adds to the audit trail, so that comes first.
	for _, name := range []string{"paula", "rita"} {
		for _, path := range []string{"/audit/export?format=csv", "/audit/export?format=fhir", "/export/consents"} {
			w.seen[name+" at "+path] = w.normalised(w.watchers[name].download(path).hasStatus(200).body)
		}
		w.seen[name+" at auditTrail"] = w.normalised(w.watchers[name].do(`{auditTrail{nodes{at act refused summary detail subject{id} records{id}}}}`).body)
	}
	for _, d := range hiddenDocuments(w.T) {
		for name, watcher := range w.watchers {
			if d.operation == ast.Query && d.field != "auditTrail" {
				w.seen[name+" at "+d.call] = w.normalised(watcher.hiddenAsker(name, own).ask(w.server, d, own))
			}
		}
	}
}

var (
	// twinNumbers finds cursors, and the numbers of entries in the whole site's audit trail.
	twinNumbers = regexp.MustCompile(`"(id|entry)":"?\d+"?([,}])|"(endCursor)":"[^"]*"`)
	// twinRandom finds the ids that the site made up, those numbers in CSV, and titles in a sentence, which are ordered by id.
	twinRandom = regexp.MustCompile(`[a-z2-7]{26}|[0-9a-f-]{32,}|(?m)^\d+,|“(Title|Collaboration)[^”]*”`)
)

// normalised leaves out of JSON or CSV what two runs never share, and the order of lists.
func (w *twinWorld) normalised(body string) string {
	answer{t: w.T, body: body}.omits("iopsy")
	body = twinRandom.ReplaceAllString(twinNumbers.ReplaceAllString(body, `"$1$3":""$2`), "_")
	var values []any
	if !strings.HasPrefix(body, "{") {
		for _, word := range strings.FieldsFunc(body, func(r rune) bool { return strings.ContainsRune(",\"\r\n", r) }) {
			values = append(values, word)
		}
		return twinSorted(values)
	}
	for decoder := json.NewDecoder(strings.NewReader(body)); decoder.More(); {
		var value any
		w.ok(decoder.Decode(&value))
		values = append(values, value)
	}
	return twinSorted(values)
}

func twinSorted(value any) string {
	var parts []string
	switch v := value.(type) {
	case []any:
		for _, element := range v {
			parts = append(parts, twinSorted(element))
		}
	case map[string]any:
		for key, field := range v {
			parts = append(parts, key+":"+twinSorted(field))
		}
	default:
		return fmt.Sprint(v)
	}
	slices.Sort(parts)
	return "{" + strings.Join(parts, " ") + "}"
}
