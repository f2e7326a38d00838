package apitest

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"path/filepath"
	"testing"

	"github.com/wardmesh/wardmesh/graph"
)

const bruno, lungWard, lakeside = "partner:lake:bruno", "partner:lake:lung", "partner:lake:L"

// partnered returns hospitals and their partner Lakeside, which knows them as "north". It publishes its
// two wards, and its lung specialists, nurses and researchers count as such. Ids repeat between the sites.
func partnered(t *testing.T) (holder, home *server) {
	holder = hospitals(t)
	home = holder.elsewhere()
	home.add(`
		INSTITUTION L
		WARD lung heart secret
		STAFF bruno zoe malik emil spy admin officer
		PATIENT rosa
		lung partOf L; heart partOf L; secret partOf L
		bruno memberOf lung Pulmonologist; zoe memberOf heart Pulmonologist; malik memberOf lung Nurse; emil memberOf lung Researcher
		spy memberOf secret Pulmonologist; admin memberOf L AccessAdmin; officer memberOf L PrivacyOfficer
		rosa admittedTo lung`)
	holder.pair("lake", home)
	home.pair("north", holder)
	home.terms("north", `published:["lung","heart"]`)
	holder.terms("lake", `roles:[{name:"Pulmonologist",countsAs:"Pulmonologist"},{name:"Nurse",countsAs:"Nurse"},{name:"Researcher",countsAs:"Researcher"}]`)
	holder.syncPartner("lake")
	return holder, home
}

// elsewhere starts an empty site on the same clock.
func (s *server) elsewhere() *server {
	other := &server{T: s.T, path: filepath.Join(s.TempDir(), "site.db"), elapsed: s.elapsed, tokens: map[graph.Actor]string{}}
	other.start()
	return other
}

// card returns the site's as fields of a PartnerInput.
func (s *server) card() string {
	s.Helper()
	card := s.op.change(`setSiteAddress(address:%q){address publicKey fingerprint}`, s.url)
	return fmt.Sprintf("address:%q,publicKey:%q,fingerprint:%q", card.get(".address"), card.get(".publicKey"), card.get(".fingerprint"))
}

func (s *server) pair(id string, other *server) {
	s.Helper()
	s.card()
	s.op.change(`pairPartner(input:{id:%q,name:"Site %[1]s",%s}){id}`, id, other.card())
}

func (s *server) terms(id, input string) {
	s.Helper()
	s.op.change(`setPartnerTerms(id:%q,input:{%s}){id}`, id, input)
}

func (s *server) syncPartner(id string) {
	s.Helper()
	s.op.change(`syncPartner(id:%q){problem}`, id).is(".problem", "null")
}

// gets asserts which of the holder's records someone at home is shown.
func (c *client) gets(records string) {
	c.Helper()
	c.do(`{partnerRecords(partner:"north"){nodes{id}}}`).is(".nodes.id", records)
}

const anyKey = `publicKey:"MCowBQYDK2VwAyEAGb9ECWmEzf6FQbrBZ9w7lshQhqowtrbLDFw4rXAxZuE=",` +
	`fingerprint:"a1e9156054e04fac899ae9f275132cdc07a5dbc4ea2c2ad3a1ffc6e0d253681f"`

// pairStandIn pairs with a server that answers as the test says.
func (s *server) pairStandIn(id string, handler http.HandlerFunc) (address string) {
	s.Helper()
	standIn := httptest.NewServer(handler)
	s.Cleanup(standIn.Close)
	s.card()
	s.op.change(`pairPartner(input:{id:%q,address:%q,%s}){id}`, id, standIn.URL, anyKey)
	return standIn.URL
}
