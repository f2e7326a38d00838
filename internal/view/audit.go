package view

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/internal/words"
)

// AuditEntry is an entry of the audit trail, with only those people and records that the viewer may know.
type AuditEntry struct {
	Number            uint64
	At                time.Time
	Act, Action       string
	Refused, Operator bool
	Actor, Subject    *Node
	Position          *Position
	Patient           *Node
	Records           []*Node
	Detail            string
	// Service is the name of the service account that acted, if one did.
	Service string

	who string
	// departed counts the records of the entry that have since left the patient's chart.
	departed int
}

// questions are the acts that change nothing and show no content.
var questions = []string{"check", "accessibleRecords", "whoCanAccess", "readers", "auditTrail", "exportAudit", "searchStudies", "changeFeed", ExportGraph, ExportConsents}

// IsQuestion reports whether the act only asked something.
func (e *AuditEntry) IsQuestion() bool { return slices.Contains(questions, e.Act) }

// deeds has each act as done and as tried. Where %s stands, the records are named.
var deeds = map[string][2]string{
	"read":                 {"read %s", "read %s"},
	"see":                  {"was shown %s", "see %s"},
	"accessibleRecords":    {"listed access to %s", "list someone’s access"},
	"whoCanAccess":         {"asked who can reach %s", "ask who can reach a record"},
	"readers":              {"asked who can read the chart", "ask who can read a chart"},
	"auditTrail":           {"looked at the audit trail", "look at the audit trail"},
	"exportAudit":          {"exported the audit trail", "export the audit trail"},
	"createGrant":          {"made a grant on %s", "make a grant"},
	"extendGrant":          {"extended a grant on %s", "extend a grant"},
	"revokeGrant":          {"revoked a grant on %s", "revoke a grant"},
	"approveGrant":         {"approved a request for %s", "approve a request"},
	"declineGrant":         {"declined a request for %s", "decline a request"},
	"requestAccess":        {"asked for access", "ask for access"},
	"grantAccessRequest":   {"answered a request with a grant on %s", "answer a request"},
	"recordConsent":        {"asked a witness to confirm consent for %s", "record consent"},
	"breakGlass":           {"took emergency access", "take emergency access"},
	"setPrivacyMode":       {"chose how to share %s", "change a privacy mode"},
	"setDefaultMode":       {"chose how new records are shared", "change the default mode"},
	"setSensitivity":       {"set the sensitivity of %s", "change a sensitivity"},
	"sealRecords":          {"chose whether emergencies open %s", "seal a record"},
	"createBlock":          {"blocked someone", "block someone"},
	"liftBlock":            {"lifted a block", "lift a block"},
	"issuePass":            {"made a visit pass for %s", "make a visit pass"},
	"redeemPass":           {"entered the code for %s", "enter a visit pass"},
	"revokePass":           {"revoked a visit pass for %s", "revoke a visit pass"},
	"changeGraph":          {"added or changed %s", "add or change something"},
	"import":               {"imported %s", "import"},
	"endLink":              {"ended a link", "end a link"},
	"retractRecord":        {"deleted %s", "delete a record"},
	"correctRecord":        {"refiled %s", "refile a record"},
	"releaseRecords":       {"released %s to the patient", "release a record to the patient"},
	"setAgentCeiling":      {"changed how much an agent sees", "change how much an agent sees"},
	"setRules":             {"changed an institution’s rules", "change an institution’s rules"},
	"savePolicies":         {"saved policies", "save policies"},
	"settleCase":           {"confirmed, turned down or reviewed a case", "settle a case"},
	"proposeMerge":         {"proposed a merge of two charts", "propose a merge"},
	"proposeUnmerge":       {"proposed to undo a merge", "propose to undo a merge"},
	"proposeContact":       {"proposed a new contact address", "propose a contact address"},
	"proposeInvitation":    {"proposed an invitation", "propose an invitation"},
	"setContact":           {"changed their contact address", "change a contact address"},
	"startCollaboration":   {"started a collaboration on %s", "start a collaboration"},
	"joinStep":             {"joined a step of %s", "join a step"},
	"leaveStep":            {"left a step of %s", "leave a step"},
	"actInStep":            {"did a part of %s", "act in a step"},
	"signOff":              {"signed off a step of %s", "sign off a step"},
	"replaceMember":        {"replaced a member who works on %s", "replace a member"},
	"cancelCollaboration":  {"cancelled the collaboration on %s", "cancel a collaboration"},
	"advanceCollaboration": {"noted that a step’s time had come or run out, in %s", "advance a collaboration"},
	"saveTemplate":         {"saved a workflow template", "save a workflow template"},
	"deleteTemplate":       {"deleted a workflow template", "delete a workflow template"},
	ExportGraph:            {"exported the graph", "export the graph"},
	ExportConsents:         {"exported grants and blocks", "export grants and blocks"},
	"changeFeed":           {"read the change feed", "read the change feed"},
	"addServiceAccount":    {"added a service account", "add a service account"},
	"rotateServiceAccount": {"gave a service account a new token", "give a service account a new token"},
	"removeServiceAccount": {"removed a service account", "remove a service account"},
	"addWebhook":           {"added a webhook", "add a webhook"},
	"removeWebhook":        {"removed a webhook", "remove a webhook"},
	"retryOutbox":          {"had failed messages sent again", "have failed messages sent again"},
	"saveArchive":          {"connected an archive or changed its settings", "connect an archive"},
	"removeArchive":        {"disconnected an archive", "disconnect an archive"},
	"syncArchive":          {"took in %s from an archive", "read an archive"},
	"reviewStudy":          {"reviewed a study that was held", "review a held study"},
	"searchStudies":        {"searched for images and found none", "search for images"},
	"setSiteAddress":       {"set the address under which partner sites know this one", "set the site’s address"},
	"rotateSiteKey":        {"made a new key for this site", "make a new key for this site"},
	"handOverSiteKey":      {"handed this site’s new key to a partner site", "hand over this site’s key"},
	"takePartnerKey":       {"took over a partner site’s new key", "take over a partner site’s key"},
	"pairPartner":          {"paired with a partner site, or changed its name, address or key", "pair with a partner site"},
	"unpairPartner":        {"unpaired a partner site, which ended its access to %s", "unpair a partner site"},
	"setPartnerTerms":      {"chose what a partner site is shown, or what its roles count as", "change the terms for a partner site"},
	"syncPartner":          {"took in a partner site’s directory", "take in a partner site’s directory"},
	"seeAtPartner":         {"was shown records of a partner site", "see records of a partner site"},
	"readAtPartner":        {"read a record of a partner site", "read a record of a partner site"},
	"requestAtPartner":     {"asked a partner site for access", "ask a partner site for access"},
	"setOntology":          {"changed the ontology", "change the ontology"},
	"correctClock":         {"set the site’s time back", "set the site’s time back"},
	"backup":               {"made a backup", "make a backup"},
	"restore":              {"restored the site from a backup", "restore the site"},
	"signIn":               {"signed in", "sign in"},
	"signOut":              {"signed out", "sign out"},
	"invite":               {"made an invitation", "make an invitation"},
	"acceptInvitation":     {"set a password", "accept an invitation"},
	"disableAccount":       {"disabled an account", "disable an account"},
	"enableAccount":        {"enabled an account", "enable an account"},
	"issueToken":           {"issued an API token", "issue an API token"},
	"revokeTokens":         {"revoked API tokens", "revoke API tokens"},
	"beginSecondFactor":    {"began to set up an authenticator app", "set up an authenticator app"},
	"removeSecondFactor":   {"removed their authenticator app", "remove an authenticator app"},
	"renewRecoveryCodes":   {"made new recovery codes", "make new recovery codes"},
	"useRecoveryCode":      {"used a recovery code", "use a recovery code"},
	"changePassword":       {"changed their password", "change a password"},
	"beginSingleSignOn":    {"began to connect single sign-on", "connect single sign-on"},
	"bindSingleSignOn":     {"connected an account to single sign-on", "connect an account to single sign-on"},
	"unbindSingleSignOn":   {"disconnected an account from single sign-on", "disconnect an account from single sign-on"},
	"secondFactor":         {"gave a code from their authenticator app", "give a code from an authenticator app"},
}

// Summary puts the entry into a sentence.
func (e *AuditEntry) Summary() string {
	titles := make([]string, len(e.Records))
	for i, record := range e.Records {
		titles[i] = record.Name
	}
	named := words.Titles(titles)
	if e.departed > 0 {
		gone := "a record that has since left this chart"
		if e.departed > 1 {
			gone = words.Count(e.departed, "record") + " that have since left this chart"
		}
		named = strings.TrimPrefix(named+", and "+gone, ", and ")
	}
	what := cmp.Or(named, "records")
	if e.Act == "check" {
		subject, answer := nameOr(e.Subject, "someone"), map[bool]string{false: "yes", true: "no"}[e.Refused]
		if e.Subject != nil && e.Actor != nil && e.Subject.ID == e.Actor.ID {
			subject = "they"
		}
		return words.Sentence(fmt.Sprintf("%s asked whether %s may %s %s, and was told %s", e.who, subject, e.Action, cmp.Or(named, "a record"), answer))
	}
	if e.Act == "refusePartner" {
		return "A request with the signature of a partner site was refused."
	}
	if named == "" && (e.Act == "changeGraph" || e.Act == "import") {
		what = "people, units or links"
	}
	deed := cmp.Or(deeds[e.Act], [2]string{"used " + e.Act, "use " + e.Act})
	text := strings.Replace(deed[0], "%s", what, 1)
	if e.Refused {
		text = "tried to " + strings.Replace(deed[1], "%s", what, 1) + ", and was refused"
	}
	return words.Sentence(e.who + " " + text)
}
