package fhirgraph

import (
	"fmt"

	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
)

// What the operator is told. Occurrences of one message are counted together.
const (
	patientMissing  = "Skipped a resource whose patient was not found; import it again with or after the Patient"
	severalPatients = "Skipped a resource that is about several patients"
	idTaken         = "Skipped a resource whose id belongs to something of another kind; --source keeps systems apart"

	placeholderMade    = "Made a placeholder for a missing %s; importing the resource fills it in"
	placeholderLeft    = "A resource matches several placeholders and took over only one"
	referenceAmbiguous = "Ignored a reference that fits several resources"
	referenceMistyped  = "Ignored a reference to the wrong type of resource"
	referenceVague     = "Ignored a reference that has neither an id nor an identifier with a system"
	referenceMissing   = "Ignored a reference to a resource that was not found"

	partOfCycle  = "Ignored a partOf that makes a cycle"
	secondParent = "Ignored a second parent of a ward or team"
	kindKept     = "An Organization gained or lost its partOf, but an institution cannot become a ward or the reverse"
	looseWard    = "A Location belongs to no single institution, so working there gives no access"
	foreignWard  = "Ignored a Location that belongs to another institution"

	unknownRoleCode = "The role code %s is unknown and gives no rights; --roles can map it"
	roleless        = "A practitioner has no known role, so gets no membership and no access"
	roleWithoutPost = "Left out a care team member who does not hold that role at the team's institution"

	teamMissing = "A team within a care team was not found; import the care team again with or after it"
	foreignTeam = "Left out a team of another institution within a care team"
	teamCycle   = "Left out a team within a care team, since that would make a circle"

	unknownLabel          = "The label %s is unknown, so it restricts what it covers to sensitivity 4; --labels can say what it means"
	reportOfWithheld      = "A report has a withheld result and no such label of its own, so the patient may read its title and conclusion; label the report too"
	fileOfOther           = "Left out a Binary whose security context is another patient"
	partsStayEnded        = "An encounter goes on again or ends later, but its parts and care teams from earlier imports stay ended; import them again"
	patientLabelled       = "A label on a Patient covers their personal details, and not the rest of their chart"
	unknownModifier       = "The modifier %s is unknown, so what has it gives no access and its record is restricted; --labels can declare it harmless"
	subsettedGivesNothing = "A SUBSETTED copy may lack an end or a label, so it gives no access and its record is restricted until the whole resource is imported"
	uncategorised         = "A result has no category that is known by system and code, so it is filed under notes"
	severalMatches        = "A conditional request matches several resources, so it updates none of them; if it makes a practitioner inactive, all of them are"
	linkedPatientMissing  = "A Patient links to another who was not found, so no merge is proposed; import it again with or after the other"
	departmentTaken       = "An organisation that is named only by an identifier was taken for a part of the institution around it; import the Organization to say otherwise"

	unknownStatus   = "An encounter's status is not one of FHIR R4, so it gives no access"
	undated         = "An encounter has no dates and is no stay that goes on, so it gives no access"
	unended         = "An encounter of unknown status has no end, so its follow-up is counted from its start"
	countedAsADay   = "A visit has no end, so it counts as one day plus the follow-up"
	finishedUnended = "A finished encounter has no end, so its follow-up is counted from the last time that it is known to have been going on"
	deathUndated    = "A patient has died and no date is given, so the follow-up is counted from the last time that they are known to have been alive"
	reversedPeriod  = "A period ends before it starts, so it gives no access"

	encounterMissing = "A record's encounter was not found, so it could not decide the holder"
	encounterOfOther = "Ignored a record's encounter that is another patient's"
	holderGuessed    = "No holder is named, so the institution of the patient's encounters was taken; --institution names one when a record is first imported"
	holderUnknown    = "No institution is named, so the placeholder “" + unknownInstitutionName + "” was taken; import again with --institution to name one"
	misfiled         = "A record's patient, holder, segment or ward differs from the stored one, which stays unless a privacy officer corrects it"
	movedAtSource    = "A record has moved to another patient, so it is closed until a privacy officer has decided"
	repointed        = "A record names another study or document than the stored one, which stays, since what was approved for it must not open other content"
	studyOfOther     = "Skipped a study that an archive has filed under another patient; if they are one person, merge them and import again"
)

// warn notes a message about a resource, or about one of its references. Saying the same thing
// about them again changes nothing, so a reference may be followed any number of times.
func (p *planner) warn(message string, about *fhir.Resource, ref *fhir.Reference) {
	occasion := occasion{message, about, ref}
	if p.warned[occasion] {
		return
	}
	p.warned[occasion] = true
	example := about.Key()
	if ref != nil && ref.String() != "" {
		example = fmt.Sprintf("%s in %s", ref, about.Type)
	}
	p.warnings.Add(message, about.Place, example)
}

type occasion struct {
	message string
	about   *fhir.Resource
	ref     *fhir.Reference
}
