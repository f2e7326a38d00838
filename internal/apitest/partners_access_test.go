package apitest

import (
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

func TestTheHoldersRulesDecideForAPartnersStaff(t *testing.T) {
	holder, home := partnered(t)
	paula, specialist := holder.as("paula"), home.as("bruno")
	grant := holder.as("amara").shared("AWAITING_PATIENT", bruno, "xray", day)
	specialist.gets("")
	paula.answer(grant, true).refused("")
	specialist.gets("xray")
	home.as("zoe").gets("")
	holder.op.do(`{check(input:{person:"bruno",record:"xray"}){allowed}}`).is(".allowed", "false")
	paula.do(`{whoCanAccess(record:"xray"){nodes{person{id}}}}`).mentions(bruno)

	paula.setMode("LOCAL", "xray")
	specialist.gets("")
	paula.setMode("PERMISSIVE", "xray")
	block := paula.change(`createBlock(input:{patient:"paula",blocked:%q}){id}`, lakeside).get(".id")
	specialist.gets("")
	paula.change(`liftBlock(id:%q){id}`, block)
	specialist.gets("xray")

	holder.terms("lake", `roles:[]`)
	paula.grantIs(grant, "SUSPENDED")
	specialist.try(`{partnerRecords(partner:"north"){totalCount}}`).refused("FORBIDDEN", "counts for nothing")
	home.as("zoe").gets("")
	holder.op.do(`{auditTrail(filter:{acts:["refusePartner"]}){nodes{refused detail}}}`).is(".nodes.refused", "true").mentions("bruno", "is not mapped")
	specialist.try(`{partnerRecordText(partner:"north",record:"xray"){text}}`).refused("FORBIDDEN", "counts for nothing")
	paula.share(bruno, "lab", day).refused("INVALID", "The operator maps")
	holder.terms("lake", `roles:[{name:"Pulmonologist",countsAs:"Researcher"}]`)
	specialist.gets("")
	holder.terms("lake", `roles:[{name:"Pulmonologist",countsAs:"Pulmonologist"}]`)
	holder.pass(day - time.Millisecond)
	specialist.gets("xray")
	holder.pass(time.Millisecond)
	specialist.gets("")
}

func TestAnUnmappedRoleTellsOfNoGrantThatThePatientHoldsBack(t *testing.T) {
	for name, holdBack := range map[string]func(paula *client){
		"blocked":     func(paula *client) { paula.change(`createBlock(input:{patient:"paula",blocked:%q}){id}`, bruno) },
		"kept local":  func(paula *client) { paula.setMode("LOCAL", "xray") },
		"asked again": func(paula *client) { paula.setMode("CONTROL", "xray") },
	} {
		t.Run(name, func(t *testing.T) {
			holder, home := partnered(t)
			holder.as("paula").setMode("PERMISSIVE", "xray")
			holder.as("amara").shared("ACTIVE", bruno, "xray", day)
			holder.terms("lake", `roles:[]`)
			home.as("bruno").try(`{partnerRecords(partner:"north"){totalCount}}`).refused("FORBIDDEN", "counts for nothing")
			holdBack(holder.as("paula"))
			home.as("bruno").gets("")
		})
	}
}

func TestABlockOnAPartnersUnitMatchesPostsThatAreNotMapped(t *testing.T) {
	holder, home := partnered(t)
	paula := holder.as("paula")
	paula.shared("ACTIVE", bruno, "xray", day)
	paula.change(`createBlock(input:{patient:"paula",blocked:"partner:lake:heart"}){id}`)
	home.as("bruno/Pulmonologist").gets("xray")
	home.add("bruno memberOf heart Cardiologist")
	home.as("bruno/Pulmonologist").gets("")
	home.terms("north", `publishedRoles:["Pulmonologist"]`)
	home.as("bruno/Pulmonologist").gets("xray")
}

func TestAListThatIsPolledIsLoggedOnceInAQuarterOfAnHour(t *testing.T) {
	holder, home := partnered(t)
	holder.as("paula").shared("ACTIVE", bruno, "xray", day)
	logged := func(records string, want int) {
		t.Helper()
		home.as("bruno").gets(records)
		for s, act := range map[*server]string{holder: "see", home: "seeAtPartner"} {
			got := s.op.do(`{auditTrail(filter:{acts:[%q]}){nodes{summary}}}`, act).all(".nodes.summary")
			if got = slices.DeleteFunc(got, func(summary string) bool { return !strings.HasPrefix(summary, "Bruno") }); len(got) != want {
				t.Errorf("%s has %q, want %d", act, got, want)
			}
		}
	}
	logged("xray", 1)
	holder.pass(14 * time.Minute)
	logged("xray", 1)
	holder.pass(time.Minute)
	logged("xray", 2)
	holder.as("paula").shared("ACTIVE", bruno, "lab", day)
	logged("lab xray", 3)
}

// Nothing here syncs the directory but the requests themselves.
func TestAChangeAtHomeHoldsForTheNextRequest(t *testing.T) {
	holder, home := partnered(t)
	paula := holder.as("paula")
	paula.shared("ACTIVE", lungWard, "xray", day)
	paula.shared("ACTIVE", "partner:lake:zoe", "lab", day)
	move := func(person, to string) {
		t.Helper()
		home.op.change(`endLink(id:%q){id}`, home.op.do(`{links(node:%q){nodes{id}}}`, person).get(".nodes.id"))
		home.add(person + " memberOf " + to)
	}
	home.as("bruno").gets("xray")
	move("bruno", "heart Pulmonologist")
	home.as("bruno").gets("")
	move("bruno", `lung Pulmonologist shift:{rrule:"FREQ=DAILY",start:"10:00",end:"12:00"}`)
	home.as("bruno").gets("")
	home.pass(time.Hour)
	home.as("bruno").gets("xray")

	home.add("STAFF newcomer; newcomer memberOf lung Nurse")
	home.as("newcomer").gets("xray")
	home.terms("north", `publishedRoles:["Physician"]`)
	home.as("newcomer").gets("")

	home.as("zoe").gets("lab")
	move("zoe", "heart Cardiologist")
	home.as("zoe").try(`{partnerRecords(partner:"north"){totalCount}}`).refused("FORBIDDEN", "counts for nothing")
	home.add("zoe memberOf heart Pulmonologist")
	home.as("zoe").try(`{partnerRecords(partner:"north"){totalCount}}`).refused("INVALID", "one role")
	home.as("zoe/Pulmonologist").gets("lab")
	home.as("zoe/Cardiologist").try(`{partnerRecords(partner:"north"){totalCount}}`).refused("FORBIDDEN", "counts for nothing")

	for _, outsider := range []*client{home.op, home.as("rosa")} {
		outsider.try(`{partnerRecords(partner:"north"){totalCount}}`).refused("FORBIDDEN", "Only staff")
	}
}

func TestAPartnersRecordsArePagedAndDeidentified(t *testing.T) {
	holder, home := partnered(t)
	holder.op.change(`changeGraph(input:{records:[{id:"xray",name:"Title of xray",patient:"paula",holder:"A",segment:"imaging",text:"A shadow."}]}){records{id}}`)
	holder.as("paula").shared("ACTIVE", bruno, "xray lab address", day)
	var ids []string
	for after, more := "", true; more; {
		page := home.as("bruno").do(`{partnerRecords(partner:"north",first:2,after:%q){totalCount nodes{id} pageInfo{hasNextPage endCursor}}}`, after).is(".totalCount", "3")
		ids, after, more = append(ids, page.all(".nodes.id")...), page.get(".pageInfo.endCursor"), page.get(".pageInfo.hasNextPage") == "true"
	}
	if got := strings.Join(ids, " "); got != "address lab xray" {
		t.Errorf("the pages have %s", got)
	}
	const text = `{partnerRecordText(partner:"north",record:%q){text}}`
	home.as("bruno").do(text, "xray").is(".text", "A shadow.")
	if hidden, unknown := home.as("bruno").try(text, "hiv").refused("NOT_FOUND"), home.as("bruno").try(text, "nothing"); hidden.body != unknown.body {
		t.Errorf("a hidden record answers %s, and an unknown one %s", hidden.body, unknown.body)
	}
	home.as("officer").do(`{auditTrail{nodes{summary detail}}}`).mentions("was shown records of a partner site", "tried to read a record of a partner site", "north: record 1a46e6a68c37e8f9").omits("Paula", "shadow", "xray")

	holder.as("paula").shared("ACTIVE", "partner:lake:emil", "xray", day, `purpose:"HRESCH"`)
	masked := home.as("emil").do(`{partnerRecords(partner:"north"){nodes{id name description patientName form explanation date}} }`).is(".nodes.form", "DEIDENTIFIED").omits("aula", "xray")
	home.as("emil").do(text, masked.get(".nodes.id")).is(".text", "null")
	home.as("emil").try(text, "xray").refused("NOT_FOUND")
}

func TestARequestForAccessCrossesSites(t *testing.T) {
	holder, home := partnered(t)
	const ask = `requestAccess(patient:%q,reason:"Referred for a second opinion",partner:"north")`
	if known, unknown := home.as("bruno").change(ask, "no-paula"), home.as("bruno").change(ask, "no-one"); known.body != unknown.body {
		t.Errorf("a patient's number answers %s, and nobody's %s", known.body, unknown.body)
	}
	home.as("spy").attempt(ask, "no-paula").refused("FORBIDDEN", "cannot vouch")
	home.op.do(`{auditTrail{nodes{summary detail}}}`).mentions("asked a partner site for access").omits("paula", "Referred", "Spy Name (")
	waiting := holder.as("amara").do(`{cases(forMe:true){nodes{id summary}}}`).mentions("Bruno Name (lung specialist at L Name, external) asks for access")
	holder.as("paula").change(`grantAccessRequest(id:%q,records:["lab"],until:%q){state}`, waiting.get(".nodes.id"), holder.in(day))
	home.as("bruno").gets("lab")
}

func TestAnAssertionIsTakenOnceAmongAllServersOfASite(t *testing.T) {
	holder, home := partnered(t)
	holder.as("paula").shared("ACTIVE", bruno, "xray", day)
	// It stands where a load balancer would, and sends each request on several times at once.
	var accepted atomic.Int64
	servers := []string{holder.url, holder.beside().url}
	balancer := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		var copies sync.WaitGroup
		for i := range 8 {
			copies.Go(func() {
				target, _ := url.Parse(servers[i%2])
				answer, again := httptest.NewRecorder(), r.Clone(r.Context())
				again.Body = io.NopCloser(strings.NewReader(string(body)))
				if httputil.NewSingleHostReverseProxy(target).ServeHTTP(answer, again); answer.Code == http.StatusOK && accepted.Add(1) == 1 {
					_, _ = w.Write(answer.Body.Bytes())
				}
			})
		}
		copies.Wait()
	}))
	defer balancer.Close()
	keys := holder.op.change(`setSiteAddress(address:%q){publicKey fingerprint}`, balancer.URL)
	home.op.change(`pairPartner(input:{id:"north",address:%q,publicKey:%q,fingerprint:%q}){id}`, balancer.URL, keys.get(".publicKey"), keys.get(".fingerprint"))
	home.as("bruno").gets("xray")
	if accepted.Load() != 1 {
		t.Errorf("it was taken %d times", accepted.Load())
	}
}

func TestAPartnersAnswerIsNeverServedAsAPage(t *testing.T) {
	s := hospitals(t)
	var calls atomic.Int64
	s.pairStandIn("lake", func(w http.ResponseWriter, r *http.Request) {
		calls.Add(1)
		if r.Header.Get("Cookie") != "" || strings.Contains(r.Header.Get("Authorization"), "wm_") {
			t.Error("the caller's credential went to the partner")
		}
		w.Header()["Content-Type"] = r.URL.Query()["type"]
		w.Header().Set("Set-Cookie", "wardmesh=theirs")
		w.Header().Set("Location", "/elsewhere")
		status := http.StatusOK
		_, _ = fmt.Sscan(r.URL.Query().Get("status"), &status)
		w.WriteHeader(status)
		_, _ = io.WriteString(w, `{"error":{"code":"`+r.URL.Query().Get("code")+`","message":"<script>"}}`)
	})
	s.terms("lake", `published:["A"]`)
	get := func(path string) http.Response {
		response := s.send("GET", "/partners/lake"+path, "", "Authorization", "Bearer "+s.as("amara").token, "Cookie", "wardmesh=mine")
		s.ok(response.Body.Close())
		return *response
	}
	for query, want := range map[string]int{
		"type=image/png": 200, "type=text/html": 503, "type=image/svg%2Bxml": 503, "type=image/png&type=text/html": 503, "type=image/png%3B,text/html": 503, "": 503,
		"type=image/png&status=302": 503, "status=401&code=UNAUTHENTICATED": 503, "status=404&code=NOT_FOUND": 404,
	} {
		response := get("/dicomweb/studies/1.2/rendered?" + query)
		if kind := response.Header.Get("Content-Type"); response.StatusCode != want || len(response.Cookies()) > 0 || kind != "image/png" && kind != "application/json" {
			t.Errorf("%s gives %d as %s with %v", query, response.StatusCode, kind, response.Cookies())
		}
	}
	before := calls.Load()
	for _, path := range []string{"/directory", "/dicomweb/tools", "/dicomweb/studies/1.2/../../../directory"} {
		if response := get(path); response.StatusCode != 404 || calls.Load() != before {
			t.Errorf("%s gives %d, or went to the partner", path, response.StatusCode)
		}
	}
}
