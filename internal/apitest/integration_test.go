package apitest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/internal/once"
)

func init() {
	hiddenParts = append(hiddenParts, hiddenPart{
		calls: `
			checks(inputs:[{person:$patient,record:$record}])
			changeFeed
			serviceAccounts
			outbox
			addServiceAccount(name:"walked",institution:$institution,scopes:[CHECK])
			rotateServiceAccount(name:"walked")
			removeServiceAccount(name:"walked")
			addWebhook(url:"none")
			removeWebhook(id:$webhook)
			retryOutbox
			testOutbox(email:"nobody@example.org")`,
		secret: func(s *server, secrets hiddenSecrets) {
			id := s.op.change(`addWebhook(url:"http://127.0.0.1:1/"){webhook{id}}`).get(".webhook.id")
			secrets.own["webhook"], secrets.byVariable["webhook"] = id, []string{id}
		},
	})
	escParts = append(escParts, escPart{calls: map[string]func(*escAttempt) string{
		"addServiceAccount":    escCall(`(name:"mine",institution:"A",scopes:[REGISTER]){token}`),
		"rotateServiceAccount": escCall(`(name:"mine"){token}`),
		"removeServiceAccount": escCall(`(name:"mine")`),
		"addWebhook":           escCall(`(url:"http://127.0.0.1:1/"){secret}`),
		"removeWebhook":        escCall(`(id:"unknown")`),
		"retryOutbox":          escCall(``),
		"testOutbox":           escCall(``),
	}})
}

func (s *server) service(name, institution, scopes string) *client {
	s.Helper()
	return &client{s, s.op.change(`addServiceAccount(name:%q,institution:%q,scopes:[%s]){token}`, name, institution, scopes).get(".token")}
}

func TestAServiceAccountAsksAboutItsOwnInstitutionAlone(t *testing.T) {
	s := hospitals(t)
	s.add(`RECORD abroad paula B labs; RECORD letter paula A notes text:"Dear"`)
	ehr := s.service("ehr", "A", "CHECK")
	const check = `{check(input:{person:%q,record:%q}){allowed explanation}}`
	ehr.do(check, "amara", "xray").is(".allowed", "true")
	ehr.do(check, "clerk", "xray").is(".allowed", "false").mentions("Clerk Name")
	if hidden, unknown := ehr.do(check, "paula", "abroad"), ehr.do(check, "paula", "unknown"); hidden.body != unknown.body || hidden.get(".allowed") != "false" {
		t.Errorf("another institution's record answers %s", hidden.body)
	}
	ehr.do(`{a:node(id:"paula"){name} b:node(id:"quinn"){id}}`).is("data.b", "null")
	s.as("paula").do(`{auditTrail(filter:{acts:["check"]}){nodes{summary}}}`).mentions("The system “ehr” of A Name asked whether Amara Name may read")

	for _, call := range []string{`{whoCanAccess(record:"xray"){totalCount}}`, `{...{changeFeed{nodes{id}}}}`, `mutation{retractRecord(id:"xray")}`} {
		ehr.try("%s", call).refused("FORBIDDEN", "needs a service account with the scope")
	}
	all := s.service("all", "A", "CHECK,LIST,CHANGES,REGISTER")
	for _, call := range []string{`{auditTrail{nodes{id}}}`, `{grants(patient:"paula"){totalCount}}`, `mutation{invite(person:"paula"){path}}`, `mutation{setRules(input:{institution:"A",open:true}){open}}`} {
		all.try("%s", call).refused("FORBIDDEN", "cannot call")
	}
	for _, path := range []string{"/audit/export", "/export/graph", "/export/consents"} {
		all.call("GET", path, "", "Authorization", "Bearer "+all.token).hasStatus(403)
	}
	all.call("POST", "/import/preview", "", "Authorization", "Bearer "+all.token).hasStatus(403)
	all.fetch("/studies").lists("0020000D")
	all.do(`{accessibleRecords(person:"paula"){nodes{id name text}}}`).omits("abroad", "Title", "Dear").mentions("letter")
	all.try(`{whoCanAccess(record:"abroad"){totalCount}}`).refused("NOT_FOUND")
	s.as("admin").attempt(`addServiceAccount(name:"mine",institution:"A",scopes:[CHECK]){token}`).refused("FORBIDDEN")
}

func TestAServiceAccountRegistersWhatItsInstitutionHolds(t *testing.T) {
	s := hospitals(t)
	ehr := s.service("ehr", "A", "REGISTER")
	ehr.edit("PATIENT new; STAFF doctor; doctor memberOf ward Physician; new admittedTo ward; RECORD first new A labs").refused("")
	ehr.edit(`RECORD first new A labs sensitivity:CLINICAL_CARE,text:"Normal"`).refused("")
	s.reads("doctor", "first xray lab address")
	for line, code := range map[string]string{
		"RECORD theirs new B labs": "FORBIDDEN", "RECORD first new A notes": "FORBIDDEN", "RECORD hers quinn A labs": "NOT_FOUND",
		"PATIENT quinn": "CONFLICT", "RECORD scan new A imaging": "CONFLICT", "STAFF bruno": "POLICY_REFUSED", "INSTITUTION C": "FORBIDDEN",
		"doctor memberOf wardB Physician": "POLICY_REFUSED", "paula trusts doctor": "POLICY_REFUSED", "RECORD hiv paula A labs sensitivity:CLINICAL_CARE": "POLICY_REFUSED",
	} {
		if got := ehr.edit(line).get("errors.extensions.code"); got != code {
			t.Errorf("%s: got %q, want %s", line, got, code)
		}
	}
	ehr.change(`retractRecord(id:"first")`)
	ehr.attempt(`retractRecord(id:"scan")`).refused("NOT_FOUND")
}

func TestAServiceAccountsTokensExpireAndRotate(t *testing.T) {
	s := hospitals(t)
	works := func(c *client, want bool) {
		t.Helper()
		if got := c.try(`{__typename}`).status == 200; got != want {
			t.Errorf("the token works: %v", got)
		}
	}
	first := s.service("ehr", "A", "CHECK")
	second := &client{s, s.op.change(`rotateServiceAccount(name:"ehr",days:2,overlapHours:1){token}`).get(".token")}
	s.op.do(`{serviceAccounts{name scopes expiries}}`).is(".expiries", s.in(2*day)+" "+s.in(time.Hour)).is(".scopes", "CHECK")
	works(first, true)
	s.pass(time.Hour)
	works(first, false)
	works(second, true)
	s.pass(2 * day)
	works(second, false)
	third := &client{s, s.op.change(`rotateServiceAccount(name:"ehr"){token}`).get(".token")}
	works(third, true)
	s.op.change(`removeServiceAccount(name:"ehr")`)
	works(third, false)
	s.op.attempt(`addServiceAccount(name:"ehr",institution:"A",scopes:[CHECK],days:731){token}`).refused("INVALID")
}

func TestBatchChecksAnswerInOrder(t *testing.T) {
	s := hospitals(t)
	s.as("officer").do(`{checks(inputs:[{person:"amara",record:"xray"},{person:"amara",record:"scan"},{person:"clerk",record:"xray"}]){allowed}}`).is(".allowed", "true null false")
	s.as("paula").do(`{auditTrail(filter:{acts:["check"]}){nodes{refused}}}`).is(".nodes.refused", "true false")
	s.op.try(`{checks(inputs:[{record:"xray"},{record:"xray",action:"fly"}]){allowed}}`).refused("INVALID", "inputs[1]")
	s.op.try(`{checks(inputs:[%s]){allowed}}`, strings.Repeat(`{record:"x"}`, 1001)).refused("LIMIT_EXCEEDED")
}

func TestAnIdempotencyKeyMakesItsChangeOnce(t *testing.T) {
	s := hospitals(t)
	other, amara := s.beside(), s.as("amara")
	send := func(to *server, c *client, key, grantee string) answer {
		body := queryBody(`mutation{createGrant(input:{grantee:%q,records:["xray"],until:"2031-03-09T00:00:00Z"}){id}}`, grantee)
		return to.call("POST", "/graphql", body, "Authorization", "Bearer "+c.token, once.Header, key)
	}
	count := func(want string) {
		t.Helper()
		s.as("paula").do(`{grants(current:false){totalCount}}`).is(".totalCount", want)
	}
	var racing sync.WaitGroup
	for _, to := range []*server{s, other, s, other} {
		racing.Go(func() { send(to, amara, "one", "bruno") })
	}
	racing.Wait()
	count("1")
	id := send(other, amara, "one", "bruno").refused("").get(".id")
	s.restart()
	send(s, amara, "one", "bruno").is(".id", id)
	send(s, amara, "one", "cardio").refused("INVALID", "another request")
	count("1")

	t.Log("A key is its caller's own, and a refusal does not use it up.")
	send(s, s.as("chief"), "one", "unknown").refused("NOT_FOUND")
	send(s, s.as("chief"), "one", "bruno").refused("")
	count("2")

	t.Log("The answer is not readable in the store, and goes after a day.")
	stored := func() (text string) {
		documents, err := s.site.Store.Documents(t.Context(), "idempotencyKeys", "9")
		s.ok(err)
		for _, d := range documents {
			text += string(d.Body)
		}
		return text
	}
	if text := stored(); text == "" || strings.Contains(text, id) {
		t.Errorf("stored is %q", text)
	}
	t.Log("Nor can a guess at the request, which may hold a password, be checked against the store.")
	send(s, amara, "two", "bruno").refused("")
	hashes := regexp.MustCompile(`"request":"[^"]+"`).FindAllString(stored(), -1)
	if slices.Sort(hashes); len(slices.Compact(hashes)) != 2 {
		t.Errorf("one request under two keys was stored as %q", hashes)
	}
	s.pass(day + time.Hour)
	if s.ok(once.Forget(t.Context(), s.site)); stored() != "" {
		t.Error("the keys were kept")
	}
	send(s, amara, "one", "bruno").refused("")
	count("4")
}

func TestTheChangeFeedResumesFromItsCursor(t *testing.T) {
	s := hospitals(t)
	ehr := s.service("ehr", "A", "CHANGES")
	read := func(c *client, size int, cursor string) (entries []string, end string) {
		for more := true; more; {
			page := c.do(`{changeFeed(first:%d,after:%q){nodes{kind id} pageInfo{hasNextPage endCursor}}}`, size, cursor)
			for i, kind := range page.all(".nodes.kind") {
				entries = append(entries, kind+":"+page.all(".nodes.id")[i])
			}
			cursor, more = page.get(".pageInfo.endCursor"), page.get(".pageInfo.hasNextPage") == "true"
		}
		return entries, cursor
	}
	whole, cursor := read(ehr, 1000, "")
	if paged, _ := read(ehr, 7, ""); !slices.Equal(paged, whole) || !slices.Contains(whole, "RECORD:xray") || slices.Contains(whole, "RECORD:scan") || slices.Contains(whole, "NODE:quinn") {
		t.Errorf("the feed is %v, and in pages %v", whole, paged)
	}
	ehr.do(`{changeFeed(fromNow:true){nodes{id} pageInfo{endCursor}}}`).is(".nodes.id", "").is(".pageInfo.endCursor", cursor)

	s.add("RECORD abroad paula B labs")
	paula := s.as("paula")
	paula.shared("ACTIVE", "bruno", "abroad", day)
	grant := paula.shared("ACTIVE", "bruno", "xray", day)
	block := paula.change(`createBlock(input:{patient:"paula",blocked:"nurse"}){id}`).get(".id")
	s.restart()
	if got, _ := read(ehr, 1, cursor); fmt.Sprint(got) != fmt.Sprintf("[GRANT:%s BLOCK:%s]", grant, block) {
		t.Errorf("since then: %v", got)
	}
	if got, _ := read(s.op, 100, cursor); len(got) != 4 {
		t.Errorf("the operator has %v", got)
	}
	s.as("officer").try(`{changeFeed{nodes{id}}}`).refused("FORBIDDEN")
	ehr.try(`{changeFeed(after:"nonsense"){nodes{id}}}`).refused("INVALID")
}

func TestTheChangeFeedTellsOfARecordThatLeaves(t *testing.T) {
	s := hospitals(t)
	ehr := s.service("ehr", "A", "CHANGES")
	cursor := ehr.do(`{changeFeed(fromNow:true){pageInfo{endCursor}}}`).get(".pageInfo.endCursor")
	s.as("officer").change(`correctRecord(input:{record:"xray",holder:"B"})`)
	s.as("paula").setMode("PERMISSIVE", "xray")
	ehr.do(`{changeFeed(after:%q){nodes{id patient}}}`, cursor).is(".nodes.id", "xray").omits("paula")
}

func TestTheChangeFeedKeepsQuietAboutWhoseARecordWasBefore(t *testing.T) {
	s := hospitals(t)
	s.add("RECORD note quinn A notes")
	s.as("officer").change(`correctRecord(input:{record:"xray",patient:"quinn",holder:"B"})`)
	s.service("ehr", "B", "CHANGES").do(`{changeFeed(first:1000){nodes{id patient}}}`).mentions(`{"id":"xray","patient":"quinn"}`).omits("paula")
}

func TestAServiceAccountAppointsNobodyByItself(t *testing.T) {
	s := hospitals(t)
	ehr := s.service("ehr", "A", "REGISTER")
	const ask = `changeGraph(input:{links:[{source:"nurse",relation:"memberOf",target:"A",role:%q,until:%q}]}){links{id awaitsConfirmation}}`
	until := s.in(30 * day)
	holds := func(role string) bool {
		return slices.Contains(s.op.do(`{node(id:"nurse"){... on Person{positions{role{name}}}}}`).all(".positions.role.name"), role)
	}
	ehr.change(ask, "Clerk", until).is(".links.awaitsConfirmation", "false")
	for role, accept := range map[string]bool{"PrivacyOfficer": false, "AccessAdmin": true} {
		link := ehr.change(ask, role, until).is(".links.awaitsConfirmation", "true").get(".links.id")
		s.pass(time.Hour)
		ehr.change(ask, role, until).is(".links.id", link)
		if holds(role) {
			t.Fatalf("the nurse is a %s already", role)
		}
		waiting := s.as("admin").do(`{cases(kinds:[APPOINTMENT]){nodes{id summary}}}`).mentions("ehr", "Nurse Name").get(".nodes.id")
		s.as("nurse").settle(waiting, true).refused("FORBIDDEN")
		s.as("adminB").settle(waiting, true).refused("NOT_FOUND")
		s.as("admin").settle(waiting, accept).refused("")
		if holds(role) != accept {
			t.Errorf("as %s after a decision of %v", role, accept)
		}
	}
	s.pass(30 * day)
	if holds("AccessAdmin") {
		t.Error("the post outlasts the end that was asked for")
	}

	// Nor does it bring such a post back with its ward.
	office := s.add("WARD office; office partOf A; clerk memberOf office PrivacyOfficer")[0]
	s.pass(time.Hour)
	s.op.change(`endLink(id:%q){id}`, office)
	ehr.edit("office partOf A").refused("FORBIDDEN", "a person must")
	ehr.edit("WARD new; new partOf A").refused("")
}
