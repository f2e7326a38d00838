//go:build unix

package main

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/wardmesh/wardmesh/internal/shareddata"
)

// The consultation of the MindMesh paper, between two processes that share nothing but what they say
// over TLS. ui/tests/browser/federation.spec.ts plays it in the browser.
func TestFederatedConsultation(t *testing.T) {
	t.Parallel()
	images, trust := shareddata.Path(t, "dicom"), newTrust(t)
	north, lake, hill := newHospital(t, trust, "northgate", "amara"), newHospital(t, trust, "lakeside", "bruno"), newHospital(t, trust, "hillside", "carla")
	north.connect(filepath.Join(images, "multi-study"))
	lake.connect(filepath.Join(images, "single"))
	for _, pair := range [][2]*hospital{{north, lake}, {lake, north}, {north, hill}, {hill, north}} {
		pair[0].pairWith(pair[1])
	}
	north.cli("partner", "sync", "lakeside")
	north.cli("partner", "sync", "hillside")

	const specialist = "partner:lakeside:bruno"
	paula := north.ask("", `{search(text:"Peter Doe"){nodes{id}}}`).find(`"id":"([^"]+)"`)
	north.ask("", `mutation{changeGraph(input:{links:[{source:"amara",relation:"treats",target:%q}]}){links{id}}}`, paula)
	found := north.ask("amara", `{accessibleRecords{nodes{name id studyUid}}}`)
	record, study := found.find(`"CT study","id":"([^"]+)"`), found.find(`"CT study","id":"[^"]+","studyUid":"([^"]+)"`)
	const report = "A shadow in the right lower lobe."
	north.ask("", `mutation{changeGraph(input:{records:[{id:%q,name:"CT study",patient:%q,holder:"northgate",segment:"imaging",text:%q}]}){records{id}}}`, record, paula, report)
	share := func(length time.Duration) string {
		t.Helper()
		grant := north.ask("amara", `mutation{createGrant(input:{grantee:%q,records:[%q],until:%q}){id state}}`,
			specialist, record, time.Now().Add(length).Format(time.RFC3339Nano)).has("AWAITING_PATIENT").find(`"id":"([^"]+)"`)
		north.ask(paula, `{consentRequests{nodes{summary}}}`).has("Dr. bruno (lung specialist at lakeside, external) may read “CT study, 1 January 2001”")
		north.ask(paula, `mutation{answerConsentRequest(id:%q,approve:true){state}}`, grant).has("ACTIVE")
		return grant
	}
	const sharedWithMe = `{partnerRecords(partner:"northgate"){totalCount nodes{name patientName explanation studyUid}}}`
	viewer := "/partners/northgate/dicomweb/studies/" + study
	shutOut := func() {
		t.Helper()
		lake.ask("bruno", sharedWithMe).has(`"totalCount":0`)
		lake.get("bruno", viewer+"/metadata").is(http.StatusNotFound)
		lake.try("bruno", `{partnerRecordText(partner:"northgate",record:%q){text}}`, record).has("NOT_FOUND").omits(report)
	}

	north.ask("amara", `{search(text:"Dr. bruno"){nodes{id partner}}}`).has(`{"id":"` + specialist + `","partner":"lakeside"}`)
	north.try("amara", `mutation{createGrant(input:{grantee:%q,records:[%q],until:%q}){id}}`,
		specialist, record, time.Now().Add(8*24*time.Hour).Format(time.RFC3339)).has("outsider-grant-length")
	shutOut()
	grant := share(time.Hour)
	lake.ask("bruno", sharedWithMe).has(`"totalCount":1`, "Peter Doe", "Dr. amara gave Dr. bruno access for treatment, with the patient’s approval", study)
	lake.ask("bruno", `{partnerRecordText(partner:"northgate",record:%q){text}}`, record).has(report)
	instances := lake.get("bruno", viewer+"/instances").is(http.StatusOK).omits(north.url)
	instance := strings.TrimPrefix(instances.find(`"(`+lake.url+`[^"]+/instances/[\d.]+)"`), lake.url)
	lake.get("bruno", instance+"/rendered").is(http.StatusOK).has("JFIF")
	lake.get("bruno", instance).is(http.StatusOK).has("DICM", "Doe^Peter")
	lake.get("bruno", "/dicomweb/studies/"+study+"/metadata").is(http.StatusNotFound)
	hill.get("carla", viewer+"/metadata").is(http.StatusNotFound)

	t.Run("both sites audit it, and one stores it", func(t *testing.T) {
		north.in(t).ask(paula, `{auditTrail(filter:{acts:["read"]}){nodes{summary}}}`).has("Dr. bruno (lung specialist at lakeside, external) read “CT study, 1 January 2001”")
		lake.in(t).ask("", `{auditTrail{nodes{summary detail}}}`).has("read a record of a partner site", fmt.Sprintf("northgate: record %.8x", sha256.Sum256([]byte(record))), "northgate: urn:oid:"+study)
		for _, h := range []*hospital{north, lake} {
			h.in(t).cli("audit", "verify")
			var stored []byte
			for _, file := range must(filepath.Glob(filepath.Join(h.data, "*"))) {
				stored = append(stored, must(os.ReadFile(file))...)
			}
			for _, secret := range []string{report, "Peter", paula, "CT study"} {
				if strings.Contains(string(stored), secret) != (h == north) {
					t.Errorf("whether %s stores %q is the wrong way round", h.id, secret)
				}
			}
		}
	})

	t.Run("assertions", func(t *testing.T) { testAssertions(t, north.in(t), lake.in(t), hill.in(t)) })

	north.ask(paula, `mutation{revokeGrant(id:%q){id}}`, grant)
	shutOut()

	// Long enough for a busy machine to approve it.
	const brief = 5 * time.Second
	share(brief)
	ends := time.Now().Add(brief)

	t.Run("a partner that hangs holds up no local work", func(t *testing.T) {
		north, lake := north.in(t), lake.in(t)
		north.signal(syscall.SIGSTOP)
		defer north.signal(syscall.SIGCONT)
		waited := make(chan answer, 1)
		lake.token("bruno")
		go func() { waited <- lake.try("bruno", sharedWithMe) }()
		lake.ask("", `mutation{changeGraph(input:{nodes:[{kind:TEAM,name:"Night team"}]}){nodes{id}}}`)
		lake.ask("bruno", `{neighbourhood{focus{name}}}`).has("Dr. bruno")
		if len(waited) > 0 {
			t.Error("the local work ended only after the wait for the partner")
		}
		(<-waited).has("UNAVAILABLE", "northgate is unreachable: it does not answer in time")
		lake.ask("bruno", `{partners{problem}}`).has("unreachable")
	})

	time.Sleep(time.Until(ends))
	shutOut()

	share(time.Hour)
	lake.cli("partner", "rotate-key")
	lake.get("bruno", viewer+"/metadata").is(http.StatusOK)
	lake.cli("partner", "sync", "northgate")
	north.cli("partner", "list").has(lake.card().find(`Fingerprint: (.*)`))
	lake.get("bruno", viewer+"/metadata").is(http.StatusOK)

	post := lake.ask("", `{links(node:"bruno"){nodes{id}}}`).find(`"id":"([^"]+)"`)
	lake.ask("", `mutation{endLink(id:%q){id}}`, post)
	lake.get("bruno", viewer+"/metadata").is(http.StatusForbidden)
	lake.try("bruno", sharedWithMe).has("FORBIDDEN").omits("Peter")
	lake.ask("", `mutation{changeGraph(input:{links:[{source:"bruno",relation:"memberOf",target:"ward",role:"Pulmonologist"}]}){links{id}}}`)
	lake.get("bruno", viewer+"/metadata").is(http.StatusOK)

	north.cli("partner", "remove", "lakeside")
	north.ask(paula, `{grants(current:false,first:1){nodes{state}}}`).has("REVOKED")
	lake.get("bruno", viewer+"/metadata").is(http.StatusServiceUnavailable).has("northgate does not accept this site")
	north.pairWith(lake)
	shutOut()
}
