package apitest

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

func init() {
	agreementMoves = append(agreementMoves,
		agreementMove{name: "share", times: 16, make: (*agreement).share, prepare: (*agreement).prepareShares,
			covers: []string{"share refused", "share starts later", "share reaches nobody", "share leaves records out", "share approved"}},
		agreementMove{name: "extend", times: 14, make: (*agreement).extend, covers: []string{"extension waits", "second extension"}},
		agreementMove{name: "revoke", times: 7, make: (*agreement).revoke, covers: []string{"extension revoked", "another way remains", "no way remains"}},
		agreementMove{name: "choose a mode", times: 4, make: func(a *agreement) bool {
			a.send("paula", `mutation{setPrivacyMode(records:[%q],mode:%s){id}}`, a.word(agreementRecords), a.word("CONTROL LOCAL PERMISSIVE PERMISSIVE_INFORMED")).refused("")
			return true
		}},
	)
}

const agreementRecords = "xray lab address bill hiv"

func (a *agreement) prepareShares() {
	a.add(`STAFF nightTech shunned; nightTech memberOf other Technician shift:{rrule:"FREQ=DAILY",start:"22:00",end:"06:00"}; shunned memberOf other Nurse`)
	a.as("paula").setMode("PERMISSIVE", "xray address hiv")
	a.as("paula").change(`createBlock(input:{patient:"paula",blocked:"shunned"}){id}`)
}

const reachFields = `people records startsAt peopleIfApproved recordsIfApproved`

// reached is who gets something within a period, as hourly decisions find it.
type reached struct {
	people, records int
	startsAt        string
}

// decideHourly asks about each record at each hour of a period that is still to come. It asks for
// those whom the grant is for when it starts.
func (a *agreement) decideHourly(w access.World, grant *graph.Grant, period graph.Period, records []string) reached {
	found, people, read := reached{startsAt: "null"}, map[string]bool{}, map[string]bool{}
	start := lastOf(a.now(), grant.From)
	for person := range w.Graph.Vertices() {
		who := graph.Actor{Person: person.ID}
		if person.Kind != ontology.Staff || person.ID != grant.Grantee && !w.At(start).IsGrantee(grant, who) {
			continue
		}
		for at := lastOf(a.now(), period.From); at.Before(period.Until); at = at.Add(time.Hour) {
			for _, id := range records {
				if !w.At(at).Decide(who, access.Read, w.Graph.Record(id)).Allowed() {
					continue
				}
				if people[person.ID], read[id] = true, true; found.startsAt == "null" || propTime(at) < found.startsAt {
					found.startsAt = propTime(at)
				}
			}
		}
	}
	if found.people, found.records = len(people), len(read); found.startsAt == propTime(a.now()) {
		found.startsAt = "null"
	}
	return found
}

func lastOf(instants ...time.Time) time.Time { return slices.MaxFunc(instants, time.Time.Compare) }

func (a *agreement) givenBy(id string) reached {
	w := a.world()
	grant := w.Graph.Grant(id)
	return a.decideHourly(w.Through(grant), grant, grant.Period, strings.Fields(agreementRecords+" diary"))
}

func (a *agreement) agrees(said answer, path string, found reached) {
	a.Helper()
	said.is(path+".people", fmt.Sprint(found.people)).is(path+".records", fmt.Sprint(found.records)).is(path+".startsAt", found.startsAt)
}

// makeGrant previews a grant and makes it. It returns its id, or nothing if both refuse it.
func (a *agreement) makeGrant(who, preview, mutation, arguments string) string {
	a.Helper()
	promised := a.send(who, `{%s(%s){outcome reach{%s leftOut{records{id}}}}}`, preview, arguments, reachFields).refused("")
	made := a.send(who, `mutation{%s(%s){id reach{%s}}}`, mutation, arguments, reachFields)
	if refused := made.get("errors.message") != ""; refused != (promised.get(".outcome") == "REFUSED") {
		a.Fatal("the preview and the change disagree on whether it is allowed")
	} else if refused {
		a.tally.add("share refused")
		return ""
	}
	for field := range strings.FieldsSeq(reachFields) {
		made.is(".reach."+field, promised.get(".reach."+field))
	}
	id := made.get(".id")
	found := a.givenBy(id)
	a.agrees(made, ".reach", found)
	for name, happened := range map[string]bool{
		"share starts later": found.startsAt != "null", "share reaches nobody": made.get(".reach.peopleIfApproved") == "0",
		"share leaves records out": found.records > 0 && promised.get(".reach.leftOut") != "",
	} {
		if happened {
			a.tally.add(name)
		}
	}
	if a.oneIn(2) && a.send("paula", `mutation{answerConsentRequest(id:%q,approve:true){id}}`, id).get("errors.message") == "" {
		a.tally.add("share approved")
		found = a.givenBy(id)
		promised.is(".reach.peopleIfApproved", fmt.Sprint(found.people)).is(".reach.recordsIfApproved", fmt.Sprint(found.records))
	}
	w := a.world()
	if left := promised.all(".reach.leftOut.records.id"); a.decideHourly(w.Through(w.Graph.Grant(id)), w.Graph.Grant(id), w.Graph.Grant(id).Period, left).records > 0 {
		a.Errorf("one of %v was said to be left out, and is read", left)
	}
	return id
}

func (a *agreement) share() bool {
	terms := []string{propPick(a.propHistory, []string{`patient:"paula"`, "records:" + list(strings.Join(propSome(a.propHistory, strings.Fields(agreementRecords), 3), " "))})}
	if a.oneIn(2) {
		terms = append(terms, fmt.Sprintf("grantee:%q", a.word("bruno cardio nurse nurseB tech nightTech shunned")))
	} else if terms = append(terms, fmt.Sprintf("grantee:%q", a.word("ward other other dept wardB A"))); a.oneIn(2) {
		terms = append(terms, fmt.Sprintf("role:%q", a.word("Technician Technician Nurse Physician SocialWorker")))
	}
	if a.oneIn(4) {
		terms = append(terms, fmt.Sprintf("from:%q", a.in(time.Duration(1+a.dice.IntN(20))*time.Hour)))
	}
	if a.oneIn(3) {
		terms = append(terms, fmt.Sprintf(`schedule:{rrule:"FREQ=WEEKLY;BYDAY=%s",start:"08:00",end:"17:00"}`, a.word("MO,TU,WE,TH,FR SA,SU WE")))
	}
	id := a.makeGrant(a.word("amara amara paula"), "previewGrant", "createGrant",
		fmt.Sprintf("input:{%s,until:%q}", strings.Join(terms, ","), a.in(time.Duration(1+a.dice.IntN(3))*day)))
	if id != "" {
		a.shares = append(a.shares, []string{id})
		a.listsEachShareOnce()
	}
	return id != ""
}

// listsEachShareOnce returns the indexes of the shares that are running.
func (a *agreement) listsEachShareOnce() (running []int) {
	listed := a.as("paula").do(`{grants(patient:"paula",onePerShare:true){nodes{share{id}}}}`).all(".nodes.share.id")
	parts := a.as("paula").do(`{grants(patient:"paula"){nodes{id}}}`).all(".nodes.id")
	var want []string
	for i, share := range a.shares {
		if slices.ContainsFunc(share, func(id string) bool { return slices.Contains(parts, id) }) {
			running, want = append(running, i), append(want, share[0])
		}
	}
	if slices.Sort(listed); !slices.Equal(listed, slices.Sorted(slices.Values(want))) {
		a.Errorf("the list has the shares %v, want %v", listed, want)
	}
	return running
}

// anyShare favours the newest of the running shares, so that some are extended several times.
func (a *agreement) anyShare() (share *[]string, part, grantor string) {
	running := a.listsEachShareOnce()
	if running == nil {
		return nil, "", ""
	}
	share = &a.shares[propPick(a.propHistory, running[max(0, len(running)-3):])]
	return share, propPick(a.propHistory, *share), a.world().Graph.Grant((*share)[0]).Grantor.Person
}

// givesNothingFrom fails if any grant of a share gives a record from that instant on.
func (a *agreement) givesNothingFrom(share []string, end time.Time) {
	a.Helper()
	w := a.world()
	for _, id := range share {
		grant := w.Graph.Grant(id)
		if a.decideHourly(w.Through(grant), grant, graph.Period{From: end, Until: grant.Until}, strings.Fields(agreementRecords+" diary")).records > 0 {
			a.Errorf("%s gives access after %s, when its share is said to be over", id, propTime(end))
		}
	}
}

func (a *agreement) extend() bool {
	share, part, grantor := a.anyShare()
	if share == nil {
		return false
	}
	ends := func() (until, awaited time.Time) {
		said := a.send("paula", `{grant(id:%q){share{until awaitedUntil}}}`, part)
		if until = a.parseTime(said.get(".share.until")); said.get(".share.awaitedUntil") == "null" {
			return until, until
		}
		return until, a.parseTime(said.get(".share.awaitedUntil"))
	}
	extender := a.word(grantor + " paula")
	if grantor == "amara" && a.oneIn(2) {
		extender = grantor
		// The patient wants to be asked from now on, and lets what runs go on. An extension by staff then waits.
		a.send("paula", `mutation{setPrivacyMode(records:%s,mode:CONTROL){id}}`, list(agreementRecords)).refused("")
		for _, id := range *share {
			a.send("paula", `mutation{answerConsentRequest(id:%q,approve:true){id}}`, id)
		}
		defer a.send("paula", `mutation{setPrivacyMode(records:%s,mode:PERMISSIVE){id}}`, list("xray address hiv"))
	}
	before, awaited := ends()
	wanted := lastOf(before, awaited).Add(time.Duration(1+a.dice.IntN(24)) * time.Hour)
	id := a.makeGrant(extender, "previewExtension", "extendGrant", fmt.Sprintf("id:%q,until:%q", part, propTime(wanted)))
	if id == "" {
		return false
	}
	if *share = append(*share, id); len(*share) > 2 {
		a.tally.add("second extension")
	}
	until, awaited := ends()
	if !until.Equal(wanted) {
		a.tally.add("extension waits")
	}
	if !until.Equal(wanted) && !awaited.Equal(wanted) || until.Before(before) {
		a.Errorf("the share was extended from %s to %s, and ends at %s or, if approved, at %s", before, wanted, until, awaited)
	}
	a.givesNothingFrom(*share, until)
	a.listsEachShareOnce()
	return true
}

func (a *agreement) revoke() bool {
	share, part, grantor := a.anyShare()
	if share == nil {
		return false
	}
	// Only the patient sees every grant of a share that she has extended.
	who := "paula"
	if !slices.ContainsFunc(*share, func(id string) bool { return a.world().Graph.Grant(id).Grantor.Person != grantor }) {
		who = a.word("paula " + grantor)
	}
	said := a.send(who, `mutation{revokeGrant(id:%q){share{state records{record{id}} remainingAccess{summary people records startsAt}}}}`, part).refused("")
	a.givesNothingFrom(*share, a.now())
	w, until := a.world(), a.now()
	for _, id := range *share {
		until = lastOf(until, w.Graph.Grant(id).Until)
	}
	found := a.decideHourly(w, w.Graph.Grant((*share)[0]), graph.Period{Until: until}, said.all(".share.records.record.id"))
	a.agrees(said, ".share.remainingAccess", found)
	if found.people > 0 {
		said.mentions("by another way")
		a.tally.add("another way remains")
	} else {
		if !strings.Contains(said.body, "had opened no record") {
			said.mentions("can no longer read")
		}
		a.tally.add("no way remains")
	}
	if part != (*share)[0] {
		a.tally.add("extension revoked")
	}
	a.listsEachShareOnce()
	return true
}
