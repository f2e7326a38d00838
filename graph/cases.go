package graph

import "time"

// CaseKind says what a case is for.
type CaseKind string

// The kinds of case.
const (
	// AccessRequest waits for the patient or a treating physician.
	AccessRequest CaseKind = "ACCESS_REQUEST"
	// SpokenConsent and Incapacity wait for the witness.
	SpokenConsent CaseKind = "SPOKEN_CONSENT"
	Incapacity    CaseKind = "INCAPACITY"
	// EmergencyReview and ConsentReview wait for a privacy officer, as does NewAgent.
	EmergencyReview CaseKind = "EMERGENCY_REVIEW"
	ConsentReview   CaseKind = "CONSENT_REVIEW"
	NewAgent        CaseKind = "NEW_AGENT"
	// ImportedConsent waits for a privacy officer of the institution that holds its one record.
	ImportedConsent CaseKind = "IMPORTED_CONSENT"
	// Misfiled waits for a privacy officer of the institution that holds its records, each of which has a Doubt.
	Misfiled CaseKind = "MISFILED"
	// Appointment is a service account's request for a post as administrator or privacy officer. It waits for one of those.
	Appointment CaseKind = "APPOINTMENT"
	// These would hand over a chart, and wait for a second member of staff.
	Merge         CaseKind = "MERGE"
	Unmerge       CaseKind = "UNMERGE"
	ContactChange CaseKind = "CONTACT_CHANGE"
	AccountInvite CaseKind = "ACCOUNT_INVITE"
)

// AfterDeath is the Value of a NewAgent case that is about the agent of a patient who has died.
const AfterDeath = "afterDeath"

// Case is something that one person opens and another must settle.
type Case struct {
	ID   string   `json:"id"`
	Kind CaseKind `json:"kind"`
	// Person is whom it is about: a patient, for AccountInvite anyone, and for Appointment a member of staff.
	Person string `json:"person"`
	// Object is the grant, emergency, link, other patient or earlier case that it concerns.
	Object string `json:"object,omitempty"`
	// Records are those that witnessed consent is for, the imported Consent, or those that may be misfiled.
	Records []string `json:"records,omitempty"`
	Opener  Actor    `json:"opener"`
	// Witness is the one person who can settle a SpokenConsent or Incapacity.
	Witness string `json:"witness,omitempty"`
	Reason  string `json:"reason,omitempty"`
	// Value is an AccessRequest's purpose, a ContactChange's new address, where an ImportedConsent
	// came from, the end of an Appointment's post, or why a Merge was opened without anyone proposing it.
	Value string `json:"value,omitempty"`
	// Period is the time in which it can be settled. A review has no end.
	Period

	Settlement *Settlement `json:"settlement,omitempty"`
	// Withdrawn is set if the opener took the case back. Its period ended then, and it has no settlement.
	Withdrawn bool `json:"withdrawn,omitempty"`
}

// Settlement is how a case ended.
type Settlement struct {
	Accepted bool      `json:"accepted"`
	By       Actor     `json:"by"`
	At       time.Time `json:"at"`
	Note     string    `json:"note,omitempty"`
	// Moved lists the facts that a merge moved, as "sort:id", so that it can be undone.
	Moved []string `json:"moved,omitempty"`
}

// Pass lets whoever first enters its code read some records for a short time.
type Pass struct {
	ID      string   `json:"id"`
	Patient string   `json:"patient"`
	Records []string `json:"records"`
	// Offer is the time in which the code can be entered.
	Offer   Period `json:"offer"`
	Minutes int    `json:"minutes"`
	// Bearer is the name given with the code, and Visit the time of access from then on.
	Bearer  string    `json:"bearer,omitempty"`
	Visit   Period    `json:"visit,omitzero"`
	Revoked time.Time `json:"revoked,omitzero"`
}

// BearerPrefix and a pass's id stand for its bearer wherever a person's id is expected.
// No node or record may have such an id.
const BearerPrefix = "pass:"

// Sort implements Fact.
func (*Case) Sort() string { return "case" }

// Key implements Fact.
func (c *Case) Key() string { return c.ID }

// Sort implements Fact.
func (*Pass) Sort() string { return "pass" }

// Key implements Fact.
func (p *Pass) Key() string { return p.ID }
