package apitest

import (
	"io"
	"net/http"
)

func hasNothing(w http.ResponseWriter, _ *http.Request) {
	_, _ = io.WriteString(w, `{"units":[],"staff":[]}`)
}

func init() {
	hiddenParts = append(hiddenParts, hiddenPart{
		calls: `
			partners
			siteCard
			partnerRecords(partner:$partner)
			partnerRecordText(partner:$partner,record:$record)
			requestAccess(patient:$patient,reason:"Referred",partner:$partner)
			setSiteAddress(address:"http://127.0.0.1:1")
			rotateSiteKey
			syncPartner(id:$partner)
			setPartnerTerms(id:$partner,input:{published:[$ward],roles:[{name:"Arzt",countsAs:"Physician"}]})
			pairPartner(input:{id:$partner,address:$partnerURL,` + anyKey + `})
			unpairPartner(id:$partner)`,
		plainText: "address countsAs fingerprint publicKey publishedRoles",
		// Only the holder looks this id up.
		idle: "partnerRecordText.record",
		public: func(s *server) hiddenIDs {
			return hiddenIDs{"partner": "lake", "partnerURL": s.pairStandIn("lake", hasNothing)}
		},
	})
	escParts = append(escParts, escPart{
		calls: map[string]func(*escAttempt) string{
			"setSiteAddress":  escCall(`(address:"http://127.0.0.1:1"){address}`),
			"rotateSiteKey":   escCall(`{address}`),
			"pairPartner":     escCall(`(input:{id:"lake",address:%q,`+anyKey+`}){id}`, "partner url"),
			"setPartnerTerms": escCall(`(id:"lake",input:{published:[%q]}){id}`, "person,unit"),
			"syncPartner":     escCall(`(id:"lake"){id}`),
			"unpairPartner":   escCall(`(id:"lake")`),
		},
		prepare: func(e *escAttempt) { e.learn("partner url", e.pairStandIn("lake", hasNothing)) },
	})
}
