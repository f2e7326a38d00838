package graph

import (
	"fmt"
	"time"

	"github.com/go-json-experiment/json"
	jsonv1 "github.com/go-json-experiment/json/v1"

	"github.com/wardmesh/wardmesh/ontology"
)

// Fact is one thing that the graph knows. Its JSON form is what stores keep.
type Fact interface {
	// Sort names the type of the fact, as DecodeFact takes it.
	Sort() string
	// Key is the fact's id. A later fact of the same sort and key replaces it.
	Key() string
}

// asWritten lets the faster decoder read what encoding/json wrote.
var asWritten = jsonv1.FormatDurationAsNano(true)

// DecodeFact reads a fact from its JSON.
func DecodeFact(sort string, body []byte) (Fact, error) {
	fact, err := newFact(sort)
	if err == nil {
		err = json.Unmarshal(body, fact, asWritten)
	}
	if err != nil {
		return nil, fmt.Errorf("a stored %s is damaged: %w", sort, err)
	}
	return fact, nil
}

func newFact(sort string) (Fact, error) {
	switch sort {
	case "node":
		return &Node{}, nil
	case "record":
		return &Record{}, nil
	case "link":
		return &Link{}, nil
	case "grant":
		return &Grant{}, nil
	case "block":
		return &Block{}, nil
	case "emergency":
		return &Emergency{}, nil
	case "pass":
		return &Pass{}, nil
	case "case":
		return &Case{}, nil
	case "collaboration":
		return &Collaboration{}, nil
	case "rules":
		return &Rules{}, nil
	case "policies":
		return &PolicySet{}, nil
	case "vocabulary":
		return &Vocabulary{}, nil
	}
	return nil, fmt.Errorf("unknown sort of fact %q", sort)
}

// Mode is a patient's choice of how a record may be shared.
type Mode string

// The privacy modes.
const (
	Local              Mode = "LOCAL"
	Permissive         Mode = "PERMISSIVE"
	PermissiveInformed Mode = "PERMISSIVE_INFORMED"
	Control            Mode = "CONTROL"
)

// Node is an institution, ward, team or person.
type Node struct {
	ID   string        `json:"id"`
	Kind ontology.Kind `json:"kind"`
	// Class is set where a site's class specializes the kind.
	Class string `json:"class,omitempty"`
	Name  string `json:"name"`
	// Identifiers are written as "value" or "system|value".
	Identifiers []string `json:"identifiers,omitempty"`
	// Placeholder marks a node that an import knows only from a reference to it.
	Placeholder bool `json:"placeholder,omitempty"`
	// Inactive marks staff whom an import said have left, so that a later one gives them no post, and
	// external nodes that their partner no longer publishes.
	Inactive bool `json:"inactive,omitempty"`
	// Removed marks a node that was made by mistake. It is in no list and nothing new can name it, but history still does.
	Removed bool `json:"removed,omitempty"`
	// Registrar is the institution, or the patient, that may edit the node.
	Registrar string `json:"registrar,omitempty"`

	// TimeZone is an institution's IANA zone; empty means UTC.
	TimeZone string `json:"timeZone,omitempty"`

	// Affiliations are the units in or below which a partner's member of staff has a post in a role
	// that is not mapped. They give nothing, but a block on one of them matches.
	Affiliations []string `json:"affiliations,omitempty"`

	// Born is a patient's date of birth, at midnight UTC.
	Born time.Time `json:"born,omitzero"`
	// BirthOrder is a twin's place in their birth, counted from 1. It is 0 where that is not known.
	BirthOrder int `json:"birthOrder,omitempty"`
	// DefaultMode is the mode of a patient's new records; empty means Control.
	DefaultMode Mode `json:"defaultMode,omitempty"`
	// DefaultModeCeiling is set where an agent chose the default, which then holds only up to it.
	DefaultModeCeiling int `json:"defaultModeCeiling,omitempty"`
	// MergedInto names the patient who turned out to be the same person and now has the chart.
	MergedInto string `json:"mergedInto,omitempty"`
	// Alias marks a merged patient who never had a chart of their own. They are another source's id
	// for the chart in MergedInto, so that id names that chart.
	Alias bool `json:"alias,omitempty"`
	// NumberedBy is the institution that has changed a patient's identifiers by hand since the last import.
	NumberedBy string `json:"numberedBy,omitempty"`
	// FormerNames are names that a patient no longer goes by. A search finds them, and nothing shows them.
	FormerNames []string `json:"formerNames,omitempty"`
	// Death is set once a patient is known to have died.
	Death *Death `json:"death,omitempty"`

	// Room marks a bed or a room. It counts as the ward above it, and is in no list.
	Room bool `json:"room,omitempty"`
}

// Death says when a patient died, and when all care for them therefore ends.
type Death struct {
	At time.Time `json:"at"`
	// Undated means that the source gave no date. At is then the last time that they are known to have been alive.
	Undated  bool      `json:"undated,omitempty"`
	CareEnds time.Time `json:"careEnds"`
}

// Record is one piece of a patient's chart. Its content is never in the graph.
type Record struct {
	// What every decision reads stands together, at the start.
	ID          string `json:"id"`
	Holder      string `json:"holder"`
	Segment     string `json:"segment"`
	Sensitivity int    `json:"sensitivity"`
	Retracted   bool   `json:"retracted,omitempty"`
	// Private marks a professional's note that only its author reads.
	Private bool `json:"private,omitempty"`
	// Sealed keeps the record closed in an emergency.
	Sealed bool `json:"sealed,omitempty"`
	// ModeChosen is set once the patient has picked the mode, rather than left the default.
	ModeChosen bool `json:"modeChosen,omitempty"`
	// SensitivityChosen is set once the patient has picked the sensitivity.
	SensitivityChosen bool `json:"sensitivityChosen,omitempty"`
	Mode              Mode `json:"mode"`
	// Withholding stays after the release, so that the same label does not withhold the record again.
	Withholding *Withholding `json:"withholding,omitempty"`
	Doubt       *Doubt       `json:"doubt,omitempty"`

	Name    string `json:"name"`
	Patient string `json:"patient"`
	Author  string `json:"author,omitempty"`
	// ProducedIn is a ward of the holder.
	ProducedIn string `json:"producedIn,omitempty"`
	// Pointer says where a PACS or EHR keeps the content.
	Pointer string    `json:"pointer,omitempty"`
	Date    time.Time `json:"date,omitzero"`
	// Study is set once an archive is known to keep the images that Pointer names.
	Study *Study `json:"study,omitempty"`
	// TextVersion counts the versions of the record's text, which are documents. It is 0 without one.
	TextVersion int `json:"textVersion,omitempty"`
	// Edit is the last change to what the record says. It is nil if none was noted.
	Edit *Edit `json:"edit,omitempty"`
	// Content is a digest of the imported resource that the store keeps as a document. It is empty if none is kept.
	Content string `json:"content,omitempty"`
	// Source is nil on a record of which no import has noted anything.
	Source *Source `json:"source,omitempty"`
}

// Edit says who wrote or changed a record's text, and when. No access depends on it.
type Edit struct {
	By Actor     `json:"by"`
	At time.Time `json:"at"`
	// Mixed is set once the text may hold words of someone other than its first writer.
	Mixed bool `json:"mixed,omitempty"`
}

// Link joins two nodes for a time. Only a merge of patients moves its ends.
type Link struct {
	ID       string `json:"id"`
	Source   string `json:"source"`
	Relation string `json:"relation"`
	Target   string `json:"target"`
	Period
	// Role is set on memberOf.
	Role string `json:"role,omitempty"`
	// Shift narrows a memberOf to some hours, in its institution's time zone.
	Shift *Schedule `json:"shift,omitempty"`
	// Institution is the one it was drawn for; a care path counts only there. It is empty on a
	// patient's own links, and where the operator drew it for the whole site.
	Institution string `json:"institution,omitempty"`
	// Origin names the imported resource that the link was made from.
	Origin string `json:"origin,omitempty"`
	// OriginKeys are digests of that resource's identifiers, with spaces between them. Only a post has
	// them, since its resource has no node and no record.
	OriginKeys string `json:"originKeys,omitempty"`
	// EndedBy is set once someone has ended the link, so that an import does not bring it back.
	EndedBy *Actor `json:"endedBy,omitempty"`
	// PeriodChosen is set once someone has changed the link's days by hand. An import can then only end it sooner.
	PeriodChosen bool `json:"periodChosen,omitempty"`
	// Agency is set on actsFor.
	Agency *Agency `json:"agency,omitempty"`
	// Proxy is set where an agent drew the link for the patient.
	Proxy *Proxy `json:"proxy,omitempty"`
}

// Proxy keeps a link from conferring more than the agent who drew it could reach.
type Proxy struct {
	Agent   string `json:"agent"`
	Ceiling int    `json:"ceiling"`
}

// Agency says how far an agent acts for a patient.
type Agency struct {
	// Indirect agents have access in an emergency only.
	Indirect bool `json:"indirect,omitempty"`
	// Ceiling is the highest sensitivity in a direct agent's reach.
	Ceiling int `json:"ceiling"`
	// Guardian ends the link when the patient comes of age.
	Guardian bool `json:"guardian,omitempty"`
	// Unconfirmed links count for nothing until a privacy officer confirms them.
	Unconfirmed bool `json:"unconfirmed,omitempty"`
}

// Actor is who does something: the operator, a person or a service account. Staff act in one role at one institution.
type Actor struct {
	Operator    bool   `json:"operator,omitempty"`
	Person      string `json:"person,omitempty"`
	Role        string `json:"role,omitempty"`
	Institution string `json:"institution,omitempty"`
	// Scopes are a service account's, with spaces between them.
	Scopes string `json:"scopes,omitempty"`
}

// ServicePrefix and a service account's name stand for it wherever a person's id is expected.
// No node or record may have such an id.
const ServicePrefix = "service:"

// Sort implements Fact.
func (*Node) Sort() string { return "node" }

// Key implements Fact.
func (n *Node) Key() string { return n.ID }

// Sort implements Fact.
func (*Record) Sort() string { return "record" }

// Key implements Fact.
func (r *Record) Key() string { return r.ID }

// Sort implements Fact.
func (*Link) Sort() string { return "link" }

// Key implements Fact.
func (l *Link) Key() string { return l.ID }
