package apitest

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

func TestPairingNeedsTheRightCard(t *testing.T) {
	s := hospitals(t)
	pair := func(id, address, key string) answer {
		return s.op.attempt(`pairPartner(input:{id:%q,address:%q,%s}){pairing{card{address}}}`, id, address, key)
	}
	s.op.do(`{siteCard{address}}`).is(".", "null")
	pair("lake", "https://lake.example", anyKey).refused("CONFLICT", "own address first")
	own := s.card()
	for _, address := range []string{"lake.example", "https://lake.example/wardmesh", "https://me@lake.example", "https://lake.example?x", "ftp://lake.example", "https://:1"} {
		pair("lake", address, anyKey).refused("INVALID", "is like https://")
	}
	pair("lake", "http://lake.example", anyKey).refused("INVALID", "must start with https://")
	pair("Lake:side", "https://lake.example", anyKey).refused("INVALID", "small letters")
	pair("lake", "https://lake.example", strings.Replace(anyKey, `"a1e9`, `"b1e9`, 1)).refused("INVALID", "not that of this key").omits("a1e9")
	pair("lake", "https://lake.example", strings.Replace(anyKey, "MCow", "MCo", 1)).refused("INVALID", "not a site's public key")
	s.op.attempt(`pairPartner(input:{id:"me",%s}){id}`, own).refused("INVALID", "this site's own")

	pasted := strings.NewReplacer(`"MCow`, `"\uFEFF-----BEGIN PUBLIC KEY-----\r\nMCow`, `="`, `=\r\n-----END PUBLIC KEY-----\r\n"`, "a1e9156054", " A1:E9\u00a015-60 54").Replace(anyKey)
	pair("lake", " HTTPS://Lake.example:443/ ", pasted).refused("").is(".pairing.card.address", "https://lake.example")
	pair("twin", "https://other.example", anyKey).refused("CONFLICT", "paired already")
	s.op.attempt(`setSiteAddress(address:"https://lake.example"){address}`).refused("CONFLICT")
	s.op.change(`unpairPartner(id:"lake")`)
	pair("twin", "https://other.example", anyKey).refused("CONFLICT", `paired before as \"lake\"`)
	pair("lake", "https://other.example", anyKey).refused("")
}

func TestAnIDStaysWithItsSite(t *testing.T) {
	holder, home := partnered(t)
	pair := func(id, card string) answer { return holder.op.attempt(`pairPartner(input:{id:%q,%s}){id}`, id, card) }
	stranger := `address:"https://hill.example",` + anyKey
	pair("lake", stranger).refused("CONFLICT", "another address and key")
	holder.op.change(`unpairPartner(id:"lake")`)
	pair("lake", stranger).refused("CONFLICT", "another address and key")
	pair("lake2", home.card()).refused("CONFLICT", "patients' blocks")
	pair("lake2", fmt.Sprintf("address:%q,%s", home.url, anyKey)).refused("CONFLICT", "patients' blocks")
	pair("lake", stranger+",sameSite:true").refused("")
}

func TestOnlyTheOperatorManagesPartners(t *testing.T) {
	holder, home := partnered(t)
	for _, call := range []string{
		`setSiteAddress(address:"https://a.example"){address}`, `rotateSiteKey{address}`, `syncPartner(id:"lake"){id}`, `unpairPartner(id:"lake")`,
		`setPartnerTerms(id:"lake",input:{published:["A"]}){id}`, fmt.Sprintf(`pairPartner(input:{id:"lake",%s}){id}`, home.card()),
	} {
		holder.as("admin").attempt("%s", call).refused("FORBIDDEN", "Only the operator")
	}
	holder.as("admin").try(`{siteCard{address}}`).refused("FORBIDDEN")
	holder.as("admin").do(`{partners{name pairing{staff}}}`).is(".name", "Site lake").is(".pairing", "null")
	holder.as("paula").do(`{partners{name}}`).is(".name", "")
	holder.op.do(`{partners{pairing{staff roles{name countsAs}}}}`).is(".pairing.staff", "4").is(".pairing.roles.name", "Nurse Pulmonologist Researcher")
	for _, role := range []string{"AccessAdmin", "PrivacyOfficer", "Patient", "Wizard"} {
		holder.op.attempt(`setPartnerTerms(id:"lake",input:{roles:[{name:"Nurse",countsAs:%q}]}){id}`, role).refused("INVALID", "Unknown role")
	}
	for _, id := range []string{"paula", "xray", "nothing", bruno} {
		holder.op.attempt(`setPartnerTerms(id:"lake",input:{published:[%q]}){id}`, id).refused("INVALID", "cannot be published")
	}
}

func TestKeysAreRotatedWithoutAGap(t *testing.T) {
	holder, home := partnered(t)
	holder.as("paula").shared("ACTIVE", bruno, "xray", day)
	known := func() string {
		return holder.op.do(`{partners{pairing{card{fingerprint}}}}`).get(".pairing.card.fingerprint")
	}

	home.op.change(`rotateSiteKey{fingerprint}`)
	newest := home.op.change(`rotateSiteKey{fingerprint}`).get(".fingerprint")
	home.op.do(`{partners{pairing{keyPending}}}`).is(".pairing.keyPending", "true")
	home.as("bruno").gets("xray")
	home.op.change(`syncPartner(id:"north"){pairing{keyPending}}`).is(".pairing.keyPending", "false")
	if known() != newest {
		t.Error("the holder has not taken over the newest key")
	}
	holder.pass(5 * time.Minute)
	home.as("bruno").gets("xray")

	home.op.change(`rotateSiteKey(leaked:true){fingerprint}`)
	home.op.attempt(`syncPartner(id:"north"){id}`).refused("UNAVAILABLE", "does not accept this site")
	home.as("bruno").try(`{partnerRecords(partner:"north"){totalCount}}`).refused("UNAVAILABLE")
	if known() != newest {
		t.Error("a leaked key has named its successor")
	}
	holder.pair("lake", home)
	home.as("bruno").gets("xray")
}

func TestUnpairingEndsAllThatWasGiven(t *testing.T) {
	holder, home := partnered(t)
	paula := holder.as("paula")
	grants := []string{
		paula.shared("ACTIVE", bruno, "xray", day), paula.shared("ACTIVE", lungWard, "lab", day), holder.as("amara").shared("AWAITING_PATIENT", bruno, "address", day),
	}
	local := paula.shared("ACTIVE", "bruno", "xray", day)
	paula.draw("paula trusts partner:lake:zoe")
	paula.change(`createBlock(input:{patient:"paula",blocked:"partner:lake:malik"}){id}`)
	home.as("bruno").change(`requestAccess(patient:"no-paula",reason:"Referred",partner:"north")`)
	holder.op.change(`savePolicies(input:{source:"@id(\"frozen\") @sentence(\"No.\") forbid (principal, action, resource);"}){version}`)

	holder.op.change(`unpairPartner(id:"lake")`)
	for _, grant := range grants {
		paula.grantIs(grant, "REVOKED")
	}
	paula.grantIs(local, "ACTIVE")
	paula.do(`{cases{totalCount}}`).is(".totalCount", "0")
	paula.do(`{auditTrail(filter:{acts:["unpairPartner"]}){nodes{summary}}}`).mentions("unpaired a partner site (lake), which ended its access to", "Title of xray")
	paula.do(`{search(text:"Zoe"){totalCount}}`).is(".totalCount", "0")
	holder.op.change(`savePolicies(input:{source:""}){version}`)
	paula.share(lakeside, "xray", day).refused("INVALID", "no longer in the directory")

	holder.pair("lake", home)
	holder.terms("lake", `roles:[{name:"Pulmonologist",countsAs:"Pulmonologist"},{name:"Nurse",countsAs:"Nurse"}]`)
	home.as("bruno").gets("")
	home.as("zoe").gets("")
	paula.share("partner:lake:malik", "xray", day).refused("FORBIDDEN", "privacy settings")
}
