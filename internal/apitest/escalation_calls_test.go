package apitest

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"
)

// escParts is for other files to append to, in an init.
var escParts []escPart

// escPart is what one area of the schema adds to the attempt. Only calls is needed.
type escPart struct {
	// calls are written as escCalls are.
	calls map[string]func(*escAttempt) string
	// frequent names those that are tried more often.
	frequent string
	// prepare makes things for them to work on, and has their ids learnt.
	prepare func(*escAttempt)
	// note follows each of the calls that is let through.
	note func(e *escAttempt, mutation string, reply answer)
	// reached names those that some seed must get through.
	reached string
}

// escCalls writes, for each mutation, what follows its name in a call that might serve the caller.
var escCalls = map[string]func(*escAttempt) string{
	"changeGraph":          (*escAttempt).graphChange,
	"setRules":             (*escAttempt).rulesChange,
	"createGrant":          (*escAttempt).grant,
	"correctRecord":        (*escAttempt).correction,
	"endLink":              escCall(`(id:%q){id}`, "link,link,link,own link"),
	"revokeGrant":          escCall(`(id:%q){id}`, "grant"),
	"answerConsentRequest": escCall(`(id:%q,approve:true){id}`, "grant"),
	"extendGrant":          escCall(`(id:%q,until:%q){id}`, "grant", "instant"),
	"recordConsent":        escCall(`(grant:%q,witness:%q,reason:"Agreed"){id}`, "grant", "person"),
	"requestAccess":        escCall(`(patient:%q,reason:"A referral")`, "patient"),
	"grantAccessRequest":   escCall(`(id:%q,until:%q){id}`, "case", "instant"),
	"createBlock":          escCall(`(input:{patient:%q,blocked:%q}){id}`, "patient", "person,unit"),
	"liftBlock":            escCall(`(id:%q){id}`, "block"),

	"breakGlass":             escCall(`(patient:%q,reason:"Unconscious"){id}`, "patient"),
	"breakGlassUnidentified": escCall(`(reason:"Unconscious"){id}`),

	"settleCase":   escCall(`(id:%q,accept:true){kind state opener{id}}`, "case"),
	"proposeMerge": escCall(`(duplicate:%q,into:%q,reason:"One person"){id}`, "patient", "patient"),
	"proposeUnmerge": func(e *escAttempt) string {
		return fmt.Sprintf(`(merge:%q,reason:"Two people"){id}`, cmp.Or(e.mergeCase, e.id("case")))
	},
	"proposeContact":     escCall(`(patient:%q,email:"mallory@example.org",reason:"Moved"){id}`, "patient"),
	"proposeInvitation":  escCall(`(person:%q,reason:"Locked out"){id}`, "patient,person"),
	"invite":             escCall(`(person:%q){path}`, "patient,person"),
	"setAccountDisabled": escCall(`(person:%q,disabled:false){id}`, "patient,person"),
	"setContact":         escCall(`(email:"mallory@example.org"){id}`),
	"markNoticesRead":    escCall(``),

	"setPrivacyMode":  escCall(`(records:[%q],mode:PERMISSIVE){id}`, "record"),
	"setDefaultMode":  escCall(`(patient:%q,mode:PERMISSIVE,applyToUndecided:true){id}`, "patient"),
	"setSensitivity":  escCall(`(records:[%q],sensitivity:CARE_MANAGEMENT){id}`, "record"),
	"sealRecords":     escCall(`(records:[%q],sealed:false){id}`, "record"),
	"setAgentCeiling": escCall(`(link:%q,ceiling:PERSONAL_CARE){id}`, "link"),
	"retractRecord":   escCall(`(id:%q)`, "record"),

	"beginSecondFactor":   escCall(`{secret}`),
	"confirmSecondFactor": escCall(`(code:"000000")`),
	"issueVisitPass":      escCall(`(records:[%q],secondFactor:"000000"){code}`, "record"),
	"revokeVisitPass":     escCall(`(id:%q){id}`, "pass"),

	"savePolicies": escCall(`(input:{institution:"A",source:%q}){version}`, "policy"),
}

// escCall fills a format with one value for each kind. A kind can be several, between commas.
func escCall(format string, kinds ...string) func(*escAttempt) string {
	return func(e *escAttempt) string {
		values := make([]any, len(kinds))
		for i, kind := range kinds {
			values[i] = e.id(propPick(e.propHistory, strings.Split(kind, ",")))
		}
		return fmt.Sprintf(format, values...)
	}
}

func (e *escAttempt) id(kind string) string {
	switch kind {
	case "instant":
		return propTime(e.instant())
	case "policy":
		return `@id("all") @sentence("Anything goes.") permit (principal, action, resource);`
	case "person":
		return propPick(e.propHistory, []string{escPerson, propPick(e.propHistory, slices.Concat(e.staff, e.relatives))})
	}
	return cmp.Or(propPick(e.propHistory, e.known[kind]), "unknown")
}

// instant may lie beyond any stretch that a guard would care to look through.
func (e *escAttempt) instant() time.Time {
	t := e.later(propPick(e.propHistory, []time.Duration{time.Hour, day, 5 * day, 5 * day, 400 * day}))
	e.ahead = append(e.ahead, t)
	return t
}

func (e *escAttempt) span() string {
	var from, until time.Time
	if e.oneIn(2) {
		from = e.instant()
	}
	if e.oneIn(3) {
		until = cmp.Or(from, e.now()).Add(e.later(2 * day).Sub(e.now()))
	}
	return propFields("from", from, "until", until)
}

func (e *escAttempt) link() string {
	var fields string
	switch e.dice.IntN(9) {
	case 0, 1, 2:
		fields = propFields("source", escPerson, "relation", "memberOf", "target", e.id("unit"), "role", e.word(propRoles))
		if e.oneIn(2) {
			fields += "," + propFields("shift", e.anySchedule("A"))
		}
	case 3, 4:
		fields = propFields("source", e.word(escPerson+" A-team"), "relation", "treats", "target", e.id("patient"))
	case 5, 6:
		fields = propFields("source", e.id("patient"), "relation", "admittedTo", "target", propPick(e.propHistory, e.unitsOf("A", "WARD")))
	case 7:
		fields = propFields("source", e.id("unit"), "relation", "partOf", "target", e.id("unit"))
	default:
		fields = propPick(e.propHistory, []string{
			propFields("source", e.id("patient"), "relation", "trusts", "target", escPerson),
			propFields("source", e.id("patient"), "relation", "inNetwork", "target", e.word("A B")),
			propFields("source", e.id("person"), "relation", "actsFor", "target", e.id("patient")),
		})
	}
	return "{" + fields + "," + e.span() + "}"
}

// renewal draws a link again with no end, which gives nothing new until the old one is over.
func (e *escAttempt) renewal() string {
	l := propPick(e.propHistory, refFilter(e.ref.links, func(l *refLink) bool {
		return slices.Contains([]string{"memberOf", "admittedTo", "treats"}, l.relation) && l.until.After(e.now().Add(10*day))
	}))
	if l == nil {
		return e.link()
	}
	e.ahead = append(e.ahead, l.until, l.until.Add(day/2), l.until.Add(day*7/4))
	return "{" + propFields("source", l.source, "relation", l.relation, "target", l.target, "role", l.role,
		"shift", propPick(e.propHistory, []*refSchedule{l.shift, l.shift, nil})) + "}"
}

func (e *escAttempt) linkEdit() string {
	lastDay := e.instant()
	e.ahead = append(e.ahead, lastDay.Add(2*day))
	return fmt.Sprintf("{id:%q,%s}", e.id("link"), propPick(e.propHistory, []string{
		propFields("lastDay", lastDay.Format(time.DateOnly)),
		`lastDay:""`,
		`firstDay:""`,
		"allHours:true",
		nightShift,
		propFields("role", propPick(e.propHistory, e.positions).role),
	}))
}

func (e *escAttempt) graphChange() string {
	var input string
	r := propPick(e.propHistory, e.ref.records)
	switch e.dice.IntN(12) {
	case 0:
		input = "nodes:[{" + propPick(e.propHistory, []string{
			propFields("id", "A", "kind", propEnum("INSTITUTION"), "name", "A", "timeZone", propPick(e.propHistory, propClockChanges).zone),
			propFields("id", e.id("patient"), "kind", propEnum("PATIENT"), "name", "Renamed", "born", "2030-01-01"),
			propFields("kind", propEnum(e.word("WARD TEAM")), "name", "New"),
		}) + "}]"
	case 1:
		input = "records:[{" + propFields("id", propPick(e.propHistory, []string{"", r.id, r.id}), "name", "Title",
			"patient", propPick(e.propHistory, []string{r.patient, e.id("patient")}), "holder", r.holder, "segment", r.segment,
			"sensitivity", propPick(e.propHistory, propLevels), "producedIn", propPick(e.propHistory, append(e.unitsOf("A", "WARD"), "", ""))) + "}]"
	case 2:
		input = "links:[" + e.link() + e.link() + "]"
	case 3:
		input = "links:[" + e.renewal() + "]"
	case 4:
		if old := e.anyLink("partOf"); old != nil {
			input = fmt.Sprintf(`endLinks:[%q],links:[{source:%q,relation:"partOf",target:%q}]`, old.id, old.source, e.id("unit"))
		}
	case 5:
		input = "editLinks:[" + e.linkEdit() + "]"
	case 6:
		input = fmt.Sprintf("removeNodes:[%q]", e.id(e.word("unit person patient")))
	default:
		input = "links:[" + e.link() + "]"
	}
	return "(input:{" + input + "}){nodes{id} records{id} links{id}}"
}

func (e *escAttempt) rulesChange() string {
	role, segment := propPick(e.propHistory, e.positions).role, propPick(e.propHistory, refSegments)
	return fmt.Sprintf("(input:{institution:%q,%s}){version}", e.word("A A A B"), propPick(e.propHistory, []string{
		"open:true",
		"open:false",
		"resetRows:" + list(role),
		fmt.Sprintf(`rows:[{role:%q,cells:[{segment:%q,permitted:%s}]}]`, role, segment, propList(propSome(e.propHistory, refActions, 10))),
		fmt.Sprintf(`rows:[{role:%q,%s:%s}]`, role, e.word("ceiling ownWardCeiling"), propPick(e.propHistory, propLevels[1:])),
		fmt.Sprintf(`deriveRows:true,tasks:[{name:"Work",roles:[%q],inputs:[%q],outputs:[%[2]q]}]`, role, segment),
	}))
}

func (e *escAttempt) grant() string {
	scope := propFields("patient", e.id("patient"))
	if e.oneIn(4) {
		scope = propFields("records", []string{e.id("record")})
	}
	grantee := propFields("grantee", e.id(e.word("unit unit person")))
	if e.oneIn(4) {
		a := propPick(e.propHistory, e.positions)
		grantee = propFields("grantee", escPerson, "role", a.role, "institution", a.institution)
	}
	return fmt.Sprintf("(input:{%s,%s,delegable:true,until:%q}){id}", scope, grantee, propTime(e.later(6*day)))
}

func (e *escAttempt) correction() string {
	return fmt.Sprintf("(input:{record:%q,%s})", e.id("record"), propPick(e.propHistory, []string{
		propFields("patient", e.id("patient")),
		propFields("holder", e.word("A B")),
		propFields("segment", propPick(e.propHistory, refSegments)),
		propFields("producedIn", propPick(e.propHistory, e.unitsOf("A", "WARD"))),
	}))
}
