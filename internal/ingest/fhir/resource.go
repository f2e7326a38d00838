// Package fhir reads FHIR R4 JSON into the few fields that decide who may see what.
// It knows nothing of the graph: package fhirgraph gives the resources their meaning.
package fhir

import (
	"iter"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
)

// The resource types that are more than a record.
const (
	Binary           = "Binary"
	CareTeam         = "CareTeam"
	Composition      = "Composition"
	Consent          = "Consent"
	Encounter        = "Encounter"
	Location         = "Location"
	Medication       = "Medication"
	Organization     = "Organization"
	Patient          = "Patient"
	Practitioner     = "Practitioner"
	PractitionerRole = "PractitionerRole"
	RelatedPerson    = "RelatedPerson"
)

// Resource is what is kept of a resource. Fields that its type lacks are zero.
type Resource struct {
	Type, ID string
	// Server is the base of its Bundle entry's fullUrl, where that is absolute.
	Server string `json:"-"`
	// URNs are the fullUrls of the form urn:uuid: or urn:oid: that it went by.
	URNs  []string     `json:"-"`
	Place ingest.Place `json:"-"`

	Status string
	// Deleted marks a DELETE entry of a Bundle, of which only the type and id are known.
	Deleted  bool
	InError  bool
	Inactive bool
	// Subsetted marks a copy from which the server has left fields out.
	Subsetted bool
	// Modifiers are the modifier extensions and implicit rules that bear on the whole resource.
	Modifiers []Coding
	// Condition is set where a Bundle's request names the resource by a search.
	Condition *Condition `json:"-"`
	// Updated is meta.lastUpdated.
	Updated time.Time `json:"-"`

	// Name is that of a person or place, or else a title. It may be empty.
	Name string
	// FormerNames are a patient's other names.
	FormerNames []string
	// Caveat is what a title must add so as not to mislead, such as "refuted".
	Caveat string
	// Identifiers are written as "system|value", or as "value" where there is no system.
	Identifiers []string
	// Date is when it happened, or a patient's birth.
	Date   time.Time
	Period graph.Period
	// BirthOrder tells twins apart. It is 0 where it is not given.
	BirthOrder int
	// Died says whether a patient is dead. It is nil if the resource does not say. DiedAt may be zero even so.
	Died   *bool
	DiedAt time.Time
	// Class is an encounter's class, or the physical type of a location.
	Class []Coding
	// Finished is when an encounter ended according to its length, its history or its earlier copies.
	Finished time.Time
	// Pointer is the UID of an imaging study or the address of a document.
	Pointer    string
	Categories []Coding
	// Labels also cover what belongs to the resource.
	Labels []Coding
	// DocumentLabels are those of a document that only mentions this encounter, and reach no further.
	DocumentLabels []Coding

	// Subjects are those whom it may be about.
	Subjects []Reference
	// Within are the resources that it belongs to, other than its encounter. Parts belong to it.
	Within, Parts []Reference
	// Links are a patient's statements that another Patient is the same person.
	Links []Involvement
	// Authors are in order of preference.
	Authors []Reference
	// Organization is the service provider, the managing organisation or the employer.
	Organization *Reference
	Encounter    *Reference
	PartOf       *Reference
	Practitioner *Reference
	Medication   *Reference

	Locations, Participants []Involvement
	Roles, Specialties      []Concept

	Consent *ConsentTerms `json:",omitempty"`

	Body `json:"-"`

	// version is 0 unless the versionId is a number.
	version uint64
}

// Key returns "Type/id".
func (r *Resource) Key() string { return r.Type + "/" + r.ID }

// Involvement is a person's or place's part in an encounter, a care team or a role.
type Involvement struct {
	Reference
	Status     string
	Roles      []Concept
	Period     graph.Period
	OnBehalfOf *Reference
	Modifiers  []Coding
}

// Coding is a code of a code system.
type Coding struct{ System, Code string }

// Concept is a CodeableConcept: one idea in any number of code systems.
type Concept struct {
	Codings []Coding
	// Text is the concept's own text, or else the first display.
	Text string
}

// References yields the references that say whose a resource is and who has a part in it.
func (r *Resource) References() iter.Seq[*Reference] {
	all := []*Reference{r.Organization, r.Encounter, r.PartOf, r.Practitioner, r.Medication}
	for _, list := range [][]Reference{r.Subjects, r.Authors} {
		for i := range list {
			all = append(all, &list[i])
		}
	}
	for _, list := range [][]Involvement{r.Locations, r.Participants} {
		for i := range list {
			all = append(all, &list[i].Reference, list[i].OnBehalfOf)
		}
	}
	return slices.Values(slices.DeleteFunc(all, func(ref *Reference) bool { return ref == nil }))
}

// everyReference also yields those that only labels and content depend on.
func (r *Resource) everyReference() iter.Seq[*Reference] {
	all := slices.Collect(r.References())
	for _, list := range [][]Reference{r.Within, r.Parts} {
		for i := range list {
			all = append(all, &list[i])
		}
	}
	for i := range r.Links {
		all = append(all, &r.Links[i].Reference)
	}
	for i := range r.Mentions {
		all = append(all, &r.Mentions[i].Reference)
	}
	return slices.Values(all)
}
