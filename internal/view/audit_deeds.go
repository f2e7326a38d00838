package view

import (
	"regexp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
)

// Topic is a group of acts that a reader of the audit trail searches for together.
type Topic string

// The topics. Each act has one.
const (
	TopicReading     Topic = "READING"
	TopicEmergencies Topic = "EMERGENCIES"
	TopicSharing     Topic = "SHARING"
	TopicChoices     Topic = "CHOICES"
	TopicStructure   Topic = "STRUCTURE"
	TopicRules       Topic = "RULES"
	TopicPartners    Topic = "PARTNERS"
	TopicCases       Topic = "CASES"
	TopicAccounts    Topic = "ACCOUNTS"
	TopicQuestions   Topic = "QUESTIONS"
	TopicSite        Topic = "SITE"
)

// Topics returns the names of all topics.
func Topics() (names []string) {
	for _, deed := range deeds {
		names = append(names, string(deed.topic))
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// IsOfTopic reports whether an entry is found under a topic. A settled case is also found under what it was about.
func (v *Viewer) IsOfTopic(stored graph.AuditEntry, topic Topic) bool {
	if deedOf(stored.Act).topic == topic {
		return true
	}
	c := v.caseOf(stored)
	return c != nil && slices.Contains(stored.Objects, c.ID) && caseWordings[c.Kind].topic == topic
}

// ResetsAccount is the Value of an entry whose invitation is for someone who has an account already.
const ResetsAccount = "reset"

// deed is an act in words, as done and as tried.
//
// Both are patterns. A {blank} is filled in with what the reader may know. A part in [brackets] is
// left out if a blank in it stays empty. Of several choices with | between them, the first whose blanks
// are all filled is taken. The last choice is for when none is, and may have no blank but {records}
// outside of brackets.
type deed struct {
	topic       Topic
	done, tried string
}

var capital = regexp.MustCompile(`[A-Z]`)

// deedOf words an act that is not among the deeds as a query, since any query can be refused under its own name.
func deedOf(act string) deed {
	if known, ok := deeds[act]; ok {
		return known
	}
	query := "“" + strings.ToLower(capital.ReplaceAllString(act, " $0")) + "”"
	return deed{TopicQuestions, "looked up " + query, "look up " + query}
}

var deeds = map[string]deed{
	"read":          {TopicReading, "read {records}", "read {records}|read the chart of {patient}|read something"},
	"see":           {TopicReading, "was shown {records}", "see {records}|see the chart of {patient}|see something"},
	"seeAtPartner":  {TopicReading, "was shown records of a partner site", "see records of a partner site"},
	"readAtPartner": {TopicReading, "read a record of a partner site", "read a record of a partner site"},

	"breakGlass":   {TopicEmergencies, "took emergency access[ to the chart of {patient}]", "take emergency access[ to the chart of {patient}]"},
	"endEmergency": {TopicEmergencies, "ended the emergency access[ of {subject}][ to the chart of {patient}] early", "end emergency access"},

	"createGrant":          {TopicSharing, "made a grant[ to {grantee}] on {records}", "make a grant[ to {grantee}]"},
	"extendGrant":          {TopicSharing, "extended a grant[ to {grantee}] on {records}[ until {until}]", "extend a grant[ to {grantee}]"},
	"revokeGrant":          {TopicSharing, "revoked a grant[ to {grantee}] on {records}", "revoke a grant[ to {grantee}]"},
	"approveGrant":         {TopicSharing, "approved a request to share {records}[ with {grantee}]", "approve a request[ to share with {grantee}]"},
	"declineGrant":         {TopicSharing, "declined a request to share {records}[ with {grantee}]", "decline a request[ to share with {grantee}]"},
	"requestAccess":        {TopicSharing, "asked for access[ to the chart of {patient}]", "ask for access"},
	"requestAtPartner":     {TopicSharing, "asked a partner site for access", "ask a partner site for access"},
	"grantAccessRequest":   {TopicSharing, "answered a request with a grant[ to {grantee}] on {records}", "answer a request"},
	"recordConsent":        {TopicSharing, "asked {witness} to confirm {case}|asked a witness to confirm consent for {records}", "record consent"},
	"issuePass":            {TopicSharing, "made a visit pass for {records}", "make a visit pass"},
	"redeemPass":           {TopicSharing, "entered the code for {records}[, under the name “{name}”]", "enter a visit pass"},
	"revokePass":           {TopicSharing, "revoked a visit pass for {records}", "revoke a visit pass"},
	"startCollaboration":   {TopicSharing, "started a collaboration[ with {team}] on {records}", "start a collaboration"},
	"joinStep":             {TopicSharing, "joined the step “{step}” of {records}|joined a step of {records}", "join a step"},
	"leaveStep":            {TopicSharing, "left the step “{step}” of {records}|left a step of {records}", "leave a step"},
	"actInStep":            {TopicSharing, "did a part of the step “{step}”, on {records}|did a part of {records}", "act in a step"},
	"signOff":              {TopicSharing, "signed off the step “{step}” of {records}|signed off a step of {records}", "sign off a step"},
	"replaceMember":        {TopicSharing, "replaced {replacement} in the work on {records}|replaced a member who works on {records}", "replace a member"},
	"cancelCollaboration":  {TopicSharing, "cancelled the collaboration on {records}", "cancel a collaboration"},
	"advanceCollaboration": {TopicSharing, "noted that the time of the step “{step}” had come or run out, in {records}|noted that a step’s time had come or run out, in {records}", "advance a collaboration"},

	"setPrivacyMode":  {TopicChoices, "chose “{mode}” for {records}|chose how to share {records}", "change a privacy mode"},
	"setDefaultMode":  {TopicChoices, "chose “{mode}” for new records[ and for {records}]|chose how new records are shared", "change the default mode"},
	"setSensitivity":  {TopicChoices, "set the sensitivity of {records}[ to level {level}]", "change a sensitivity"},
	"sealRecords":     {TopicChoices, "chose whether emergencies open {records}", "seal a record"},
	"createBlock":     {TopicChoices, "made the block “{block}”|blocked someone", "block someone"},
	"liftBlock":       {TopicChoices, "lifted the block “{block}”|lifted a block", "lift a block"},
	"setAgentCeiling": {TopicChoices, "let {subject} see records up to level {level}|changed how much {subject} sees as an agent|changed how much an agent sees", "change how much an agent sees"},

	"changeGraph":    {TopicStructure, "{edited} {records}[, and {changes}]|{changes}|added or changed people, units or links", "add or change something"},
	"import":         {TopicStructure, "imported {records}[, and {changes}]|ran an import that {changes}|imported people, units or links", "import"},
	"endLink":        {TopicStructure, "{changes}|ended a link", "end a link"},
	"removeNode":     {TopicStructure, "{changes}|removed a person or unit as a mistake", "remove something as a mistake"},
	"retractRecord":  {TopicStructure, "deleted {records}", "delete a record"},
	"correctRecord":  {TopicStructure, "refiled {records}", "refile a record"},
	"releaseRecords": {TopicStructure, "released {records} to the patient", "release a record to the patient"},
	"saveArchive":    {TopicStructure, "connected the archive “{name}”[ of {subject}], or changed its settings|connected an archive or changed its settings", "connect an archive"},
	"removeArchive":  {TopicStructure, "disconnected the archive “{name}”[ of {subject}]|disconnected an archive", "disconnect an archive"},
	"syncArchive":    {TopicStructure, "took in {records} from an archive|took in what an archive holds", "read an archive"},
	"reviewStudy":    {TopicStructure, "filed {records}, which was held for review|filed a study that was held", "review a held study"},

	"setRules":             {TopicRules, "changed the rules of {subject}[, with the access of {roles}]|changed an institution’s rules", "change an institution’s rules"},
	"savePolicies":         {TopicRules, "saved the policies of {subject}|saved the policies of the whole site", "save policies"},
	"setOntology":          {TopicRules, "changed the ontology", "change the ontology"},
	"saveTemplate":         {TopicRules, "saved the workflow template “{name}”[ of {subject}]|saved a workflow template", "save a workflow template"},
	"deleteTemplate":       {TopicRules, "deleted the workflow template “{name}”[ of {subject}]|deleted a workflow template", "delete a workflow template"},
	"addServiceAccount":    {TopicRules, "added the service account “{name}”[ of {subject}]|added a service account", "add a service account"},
	"rotateServiceAccount": {TopicRules, "gave the service account “{name}”[ of {subject}] a new token|gave a service account a new token", "give a service account a new token"},
	"removeServiceAccount": {TopicRules, "removed the service account “{name}”[ of {subject}]|removed a service account", "remove a service account"},
	"addWebhook":           {TopicRules, "added a webhook", "add a webhook"},
	"removeWebhook":        {TopicRules, "removed a webhook", "remove a webhook"},
	"retryOutbox":          {TopicRules, "had failed messages sent again", "have failed messages sent again"},

	"setSiteAddress":  {TopicPartners, "set the address under which partner sites know this one", "set the site’s address"},
	"rotateSiteKey":   {TopicPartners, "made a new key for this site", "make a new key for this site"},
	"handOverSiteKey": {TopicPartners, "handed this site’s new key to a partner site[ ({name})]", "hand over this site’s key"},
	"takePartnerKey":  {TopicPartners, "took over the new key of a partner site[ ({name})]", "take over a partner site’s key"},
	"pairPartner":     {TopicPartners, "paired with a partner site[ ({name})], or changed its name, address or key", "pair with a partner site"},
	"unpairPartner":   {TopicPartners, "unpaired a partner site[ ({name})][, which ended its access to {records}]", "unpair a partner site"},
	"setPartnerTerms": {TopicPartners, "chose what a partner site[ ({name})] is shown, or what its roles count as", "change the terms for a partner site"},
	"syncPartner":     {TopicPartners, "took in the directory of a partner site[ ({name})][, which {changes}]", "take in a partner site’s directory"},
	"refusePartner":   {TopicPartners, "a request with the signature of a partner site was refused", ""},

	"settleCase":        {TopicCases, "settled a case", "settle a case"},
	"withdrawCase":      {TopicCases, "withdrew the case about {case}|withdrew a case", "withdraw a case"},
	"proposeMerge":      {TopicCases, "proposed {case}|proposed a merge of two charts", "propose a merge"},
	"proposeUnmerge":    {TopicCases, "proposed {case}|proposed to undo a merge", "propose to undo a merge"},
	"proposeContact":    {TopicCases, "proposed {case}|proposed a new contact address", "propose a contact address"},
	"proposeInvitation": {TopicCases, "proposed {case}|proposed an invitation", "propose an invitation"},

	"signIn":             {TopicAccounts, "signed in", "sign in"},
	"signOut":            {TopicAccounts, "signed out", "sign out"},
	"invite":             {TopicAccounts, "made an invitation[ for {subject}]", "make an invitation"},
	"acceptInvitation":   {TopicAccounts, "set a password", "accept an invitation"},
	"disableAccount":     {TopicAccounts, "disabled the account of {subject}|disabled an account", "disable an account"},
	"enableAccount":      {TopicAccounts, "enabled the account of {subject}|enabled an account", "enable an account"},
	"issueToken":         {TopicAccounts, "issued an API token[ for {subject}]", "issue an API token"},
	"revokeTokens":       {TopicAccounts, "revoked the API tokens of {subject}|revoked API tokens", "revoke API tokens"},
	"beginSecondFactor":  {TopicAccounts, "began to set up an authenticator app", "set up an authenticator app"},
	"secondFactor":       {TopicAccounts, "gave a code from their authenticator app", "give a code from an authenticator app"},
	"removeSecondFactor": {TopicAccounts, "removed their authenticator app", "remove an authenticator app"},
	"renewRecoveryCodes": {TopicAccounts, "made new recovery codes", "make new recovery codes"},
	"useRecoveryCode":    {TopicAccounts, "used a recovery code", "use a recovery code"},
	"changePassword":     {TopicAccounts, "changed their password", "change a password"},
	"beginSingleSignOn":  {TopicAccounts, "began to connect single sign-on", "connect single sign-on"},
	"bindSingleSignOn":   {TopicAccounts, "connected the account of {subject} to single sign-on|connected an account to single sign-on", "connect an account to single sign-on"},
	"unbindSingleSignOn": {TopicAccounts, "disconnected the account of {subject} from single sign-on|disconnected an account from single sign-on", "disconnect an account from single sign-on"},
	"setContact":         {TopicAccounts, "changed their contact address", "change a contact address"},

	"check":             {TopicQuestions, "asked whether {asked} may {action} {records}|asked whether {asked} may {action} a record", ""},
	"accessibleRecords": {TopicQuestions, "was shown what {asked} may {action}[, including {records}]", "list someone’s access"},
	"whoCanAccess":      {TopicQuestions, "was shown who can reach {records}", "ask who can reach a record"},
	"readers":           {TopicQuestions, "was shown who can read the chart[ of {patient}]", "ask who can read a chart"},
	"auditTrail":        {TopicQuestions, "looked at the audit trail[ of {patient}]", "look at the audit trail"},
	"exportAudit":       {TopicQuestions, "exported the audit trail[ of {patient}]", "export the audit trail"},
	"searchStudies":     {TopicQuestions, "searched for images and found none", "search for images"},
	"changeFeed":        {TopicQuestions, "read the change feed", "read the change feed"},
	ExportGraph:         {TopicQuestions, "exported the graph", "export the graph"},
	ExportConsents:      {TopicQuestions, "exported grants and blocks[ of {patient}]", "export grants and blocks"},

	"correctClock": {TopicSite, "set the site’s time back", "set the site’s time back"},
	"backup":       {TopicSite, "made a backup", "make a backup"},
	"restore":      {TopicSite, "restored the site from a backup", "restore the site"},
}
