package content

// The tables in this file are model-written, after FHIR R4's definitions of its resources.

// layouts are by the type of a resource or the name of an element. See parseLayouts for the notation.
var layouts = parseLayouts(map[string]string{
	"Resource": "name, title, code, type, description, status",

	"Observation": `code, -value, -dataAbsentReason, -interpretation, -referenceRange, !component, status, effective, issued,
		category, bodySite, method, specimen, performer, note, !*hasMember=Results`,
	"DiagnosticReport": `code=Report, status, !conclusion, !conclusionCode=Finding, effective, issued, category, performer,
		resultsInterpreter=Interpreted by, !*result=Results, !presentedForm=Report`,
	"Condition": `!code=Condition, clinicalStatus, verificationStatus, severity, bodySite, onset, abatement=Ended, stage,
		evidence, category, recordedDate, note`,
	"AllergyIntolerance": `!code=Substance, criticality, clinicalStatus, verificationStatus, type, category, onset,
		lastOccurrence, recordedDate, note, !+reaction`,
	"MedicationRequest": `medication, status, statusReason, doNotPerform, intent, priority, authoredOn=Prescribed,
		requester=Prescriber, reasonCode, reasonReference, note, !+dosageInstruction=Dosage, +dispenseRequest=Supply`,
	"MedicationStatement MedicationAdministration": `medication, status, statusReason, effective, reasonCode,
		reasonReference, performer, context=Visit, note, !+dosage`,
	"MedicationDispense": `medication, status, statusReason, !quantity, daysSupply, whenPrepared=Prepared,
		whenHandedOver=Handed over, performer, note, context=Visit, !+dosageInstruction=Dosage`,
	"Medication": "code, form, ingredient, amount, batch",
	"Immunization": `!vaccineCode=Vaccine, status, statusReason, occurrence, doseQuantity, route, site, lotNumber,
		expirationDate, manufacturer, protocolApplied=Series, primarySource=Recorded at first hand, performer, reaction, note`,
	"Procedure": `!code=Procedure, status, statusReason, performed, bodySite, outcome, complication, followUp, reasonCode,
		reasonReference, performer, location, note`,
	"ServiceRequest DeviceRequest": `!code=Request, orderDetail, status, doNotPerform, intent, priority, occurrence,
		reasonCode, reasonReference, requester, performer, authoredOn, patientInstruction, note`,
	"Encounter": `!type=Visit, class=Setting, serviceType=Service, status, period, length, priority, !reasonCode,
		!reasonReference, !diagnosis, participant, location, serviceProvider=Provider, +hospitalization=Stay`,
	"EpisodeOfCare": "!type, status, period, !diagnosis, careManager, managingOrganization",
	"CarePlan": `title, category=Plan, !description, status, intent, period, addresses=For, !goal, careTeam, note,
		!*activity=Activities`,
	"CareTeam": "name, category, status, period, reasonCode, reasonReference, managingOrganization, note, !*participant=Members",
	"Goal": `!description=Goal, lifecycleStatus=Status, achievementStatus=Progress, priority, start, target, addresses=For,
		outcomeCode=Outcome, note`,
	"DocumentReference": `type=Document, description, status, docStatus=Document status, date, author, authenticator,
		custodian, category, !content=Document, +context`,
	"Media":                 "type, modality, view, bodySite, status, created, operator, note, !content=Media",
	"Composition":           "title, type=Document, status, date, author, attester, custodian, !section",
	"List":                  "title, code, status, mode, date, emptyReason, note, !*entry=Entries",
	"QuestionnaireResponse": "status, authored=Answered, author, source, !*item=Answers",
	"FamilyMemberHistory": `relationship=Relative, name, sex, born, age, deceased, status, dataAbsentReason, date, note,
		!+condition`,
	"ClinicalImpression": "code, description, status, !summary, !finding, problem, effective, assessor, note",
	"RiskAssessment":     "code, status, occurrence, condition, mitigation, note, !+prediction",
	"NutritionOrder":     "status, dateTime, excludeFoodModifier=Exclude, note, !+oralDiet, !+supplement, !+enteralFormula",
	"Flag":               "!code=Alert, status, category, period, author",
	"Task": `code=Task, !description, status, statusReason, businessStatus, intent, priority, focus=About, executionPeriod=When,
		restriction=Due, requester, owner, reasonCode, note, input, output`,
	"Appointment": `!description, !serviceType=Service, appointmentType=Type, specialty, status, cancelationReason=Cancelled because,
		start, end, minutesDuration=Minutes, reasonCode, reasonReference, !comment, patientInstruction, participant`,
	"Communication CommunicationRequest": `topic, !payload=Message, status, statusReason, priority, sender=From, recipient=To,
		sent, received, medium, category, about, note`,
	"Claim ClaimResponse ExplanationOfBenefit": `type, use, status, outcome, disposition, !total, payment, billablePeriod=Billed period,
		created, provider, facility, insurer, insurance, priority, diagnosis, procedure, !*item=Items`,
	"Coverage": `!type, !payor=Payer, status, period, subscriberId=Subscriber number, identifier, subscriber, relationship,
		class, network, costToBeneficiary=Patient pays`,
	"Device": `!type=Device, !deviceName=Name, status, manufacturer, modelNumber, serialNumber, lotNumber,
		distinctIdentifier, manufactureDate=Made, expirationDate, udiCarrier=UDI, note`,
	"ImagingStudy": `!description, !procedureCode=Procedure, modality, status, started, numberOfSeries=Series,
		numberOfInstances=Images, reasonCode, referrer, interpreter, note, !+series`,
	"Patient RelatedPerson Person": `!name, relationship, !birthDate, gender, deceased, active, identifier, telecom, address, maritalStatus,
		multipleBirth, communication=Language, generalPractitioner, managingOrganization, photo, +contact`,
	"Consent": `scope, category, status, dateTime=Date, performer=Given by, organization, policyRule=Policy, source,
		verification, !+provision=Rule`,
	"Practitioner Organization Location": "name, telecom, -address, -position, -active, -status",

	"dosage dosageInstruction": `text=Instructions, dose, doseAndRate=Dose, rate, route, timing, asNeeded, site, method,
		additionalInstruction=Also, patientInstruction, maxDosePerPeriod=At most, maxDosePerAdministration=At most at once,
		maxDosePerLifetime=At most in a lifetime, sequence=Step`,
	"dispenseRequest": "quantity, expectedSupplyDuration=Lasts, numberOfRepeatsAllowed=Repeats, validityPeriod=Valid",
	"reaction":        "manifestation=Signs, severity, substance, description, onset, exposureRoute=Route, note",
	"provision":       "type=Decision, period, actor, action, purpose, class, code, securityLabel, dataPeriod, data, provision=Exception",
	"series":          "description, modality, bodySite, laterality, started, numberOfInstances=Images, -number, -instance",
	"deviceName":      "name, -type",
	"contact":         "name, relationship, telecom, address",
	"condition":       "code=Condition, onset, outcome, contributedToDeath, note",
	"content":         "attachment=Document, -format",
	"udiCarrier":      "deviceIdentifier=Device, carrierHRF=Label, -carrierAIDC",
	"insurance":       "coverage, -focal",
	"target":          "measure, detail=Aim, due",
	"item":            "productOrService, serviced, quantity, unitPrice, net=Amount, location, -encounter",
	"adjudication":    "category, amount, value, reason",
	"total":           "category, amount",
})

// labels name the elements whose own names read badly.
var labels = map[string]string{
	"asNeededCodeableConcept": "As needed for", "asserter": "Stated by", "authoredOn": "Written", "birthDate": "Born",
	"birthsex": "Sex at birth", "clinicalStatus": "Status", "effective": "When", "encounter": "Visit", "expirationDate": "Expires",
	"mothersMaidenName": "Mother's maiden name", "multipleBirthInteger": "Birth order", "occurrence": "When",
	"patientInstruction": "For the patient", "performed": "When", "performer": "Performed by", "period": "When",
	"reasonCode": "Reason", "reasonReference": "Reason", "recordedDate": "Recorded", "recorder": "Recorded by",
	"requester": "Requested by", "statusReason": "Reason for the status", "telecom": "Contact",
	"verificationStatus": "Certainty",
}

var (
	// technical elements mean nothing to a reader, or hold ids and addresses. A layout may ask for one all the same.
	technical = set(`id meta modifierExtension fhir_comments identifier masterIdentifier groupIdentifier requisition url uri uid
		endpoint instantiates instantiatesUri instantiatesCanonical questionnaire definition targetIdentifier linkId sequence
		careTeamSequence diagnosisSequence procedureSequence informationSequence itemSequence noteNumber`)
	// elsewhere are the elements of a resource that the page shows in another way, or that the chart around it says.
	elsewhere = set("resourceType text contained implicitRules language subject patient beneficiary for")
	// leads say what an element with parts is about. They come first, and need no label.
	leads = set(`actor agent attachment code condition content coverage detail diagnosis dose individual item language link
		location medication member name other party procedure productOrService provider reference summary target text value who`)

	choices = set(`abatement age allowed asNeeded born bounds code collected content created deceased defaultValue detail diagnosis
		dose doseNumber due effective fastingStatus item location medication multipleBirth occurred occurrence onset performed
		probability procedure product quantity rate reported scheduled seriesDoses serviced source start statusReason
		target timing used value when`)
	dataTypes = set(`Address Age Annotation Attachment Base64Binary Boolean Canonical Code CodeableConcept Coding ContactPoint
		Count Date DateTime Decimal Distance Dosage Duration HumanName Id Identifier Instant Integer Markdown Money Oid Period
		PositiveInt Quantity Range Ratio Reference SampledData String Time Timing UnsignedInt Uri Url Uuid`)
	// codeKeys hold codes that read well once their hyphens are spaces.
	codeKeys = set("status docStatus lifecycleStatus intent criticality outcome type use mode required meaning")
)

// plainTypes are never a record, a patient or a relative, so a reference's display may name them.
var plainTypes = set(`Practitioner PractitionerRole Organization OrganizationAffiliation Location HealthcareService Endpoint
	Medication MedicationKnowledge Substance DeviceDefinition InsurancePlan Questionnaire PlanDefinition ActivityDefinition`)

var (
	// plainKeys can only refer to one of plainTypes. They decide where a reference does not give its type.
	plainKeys = set(`medicationReference location locationReference facility serviceProvider custodian organization
		managingOrganization manufacturer insurer provider generalPractitioner endpoint`)
	// actorKeys refer to who did something, which is not a record.
	actorKeys = set(`performer resultsInterpreter author authorReference authenticator party requester recorder asserter
		individual actor member who onBehalfOf assigner sender recipient owner`)
	// settingKeys lead to the patient and the visit, whose absence from the page changes nothing.
	settingKeys = set("subject patient beneficiary for encounter context")
	// referenceKeys hold references, so that a bare string in one is an address.
	referenceKeys = set("result hasMember derivedFrom basedOn partOf entry encounter specimen addresses focus about reference")
)

// interpretation is one of HL7's flags for a result.
type interpretation struct {
	words    string
	abnormal bool
}

var interpretations = map[string]interpretation{
	"N": {"Normal", false}, "A": {"Abnormal", true}, "AA": {"Critically abnormal", true},
	"H": {"High", true}, "HH": {"Critically high", true}, "HU": {"Very high", true}, "H>": {"Very high", true},
	"L": {"Low", true}, "LL": {"Critically low", true}, "LU": {"Very low", true}, "L<": {"Very low", true},
	"HX": {"Above the high threshold", true}, "LX": {"Below the low threshold", true}, "EX": {"Outside the threshold", true},
	">": {"Above the measurable range", true}, "<": {"Below the measurable range", true},
	"POS": {"Positive", true}, "NEG": {"Negative", false}, "DET": {"Detected", true}, "ND": {"Not detected", false},
	"RR": {"Reactive", true}, "WR": {"Weakly reactive", true}, "NR": {"Non-reactive", false},
	"IND": {"Indeterminate", true}, "E": {"Equivocal", true}, "IE": {"Insufficient evidence", false},
	"S": {"Susceptible", false}, "I": {"Intermediate", true}, "R": {"Resistant", true}, "NS": {"Not susceptible", true},
	"SDD": {"Susceptible, depending on the dose", false}, "EXP": {"Expected", false}, "UNE": {"Unexpected", true},
	"U": {"Significantly up", true}, "D": {"Significantly down", true}, "B": {"Better", false}, "W": {"Worse", true},
	"CAR": {"Carrier", true},
}

// codeWords gives words to common codes that come without any, by the last part of their system.
var codeWords = map[string]map[string]string{
	"v3-ActCode": {
		"AMB": "outpatient", "EMER": "emergency", "IMP": "inpatient", "ACUTE": "acute inpatient", "NONAC": "non-acute inpatient",
		"HH": "home health", "VR": "virtual", "FLD": "in the field", "OBSENC": "observation", "PRENC": "pre-admission",
		"SS": "short stay", "OPTIN": "opt in", "OPTOUT": "opt out",
	},
	"v3-GTSAbbreviation": {
		"QD": "once a day", "BID": "twice a day", "TID": "3 times a day", "QID": "4 times a day", "QOD": "every other day",
		"AM": "every morning", "PM": "every afternoon", "BED": "at bedtime", "Q1H": "every hour", "Q2H": "every 2 hours",
		"Q3H": "every 3 hours", "Q4H": "every 4 hours", "Q6H": "every 6 hours", "Q8H": "every 8 hours", "WK": "weekly", "MO": "monthly",
	},
	"v3-ParticipationType": {
		"ADM": "admitter", "ATND": "attender", "CON": "consultant", "DIS": "discharger", "REF": "referrer", "CST": "custodian",
		"PPRF": "primary performer", "SPRF": "secondary performer", "PART": "participant", "PRCP": "recipient", "AUT": "author",
		"PRF": "performer",
	},
	"v3-RoleCode": {
		"MTH": "mother", "FTH": "father", "SIS": "sister", "BRO": "brother", "SON": "son", "DAU": "daughter", "SPS": "spouse",
		"WIFE": "wife", "HUSB": "husband", "CHILD": "child", "PRN": "parent", "SIB": "sibling", "GUARD": "guardian",
	},
	"v3-MaritalStatus":   {"M": "married", "S": "never married", "D": "divorced", "W": "widowed", "U": "unmarried"},
	"v3-NullFlavor":      {"UNK": "unknown", "ASKU": "asked but unknown", "NASK": "not asked", "NI": "no information", "NA": "not applicable", "OTH": "other"},
	"v2-0131":            {"C": "emergency contact", "N": "next of kin", "E": "employer"},
	"v2-0203":            {"MR": "medical record number", "SS": "social security number", "DL": "driver's license", "PPN": "passport number"},
	"careplan-category":  {"assess-plan": "Assessment and plan"},
	"v3-Confidentiality": {"U": "unrestricted", "L": "low", "M": "moderate", "N": "normal", "R": "restricted", "V": "very restricted"},
	"loinc.org": {
		"85354-9": "Blood pressure", "55284-4": "Blood pressure", "8480-6": "Systolic blood pressure",
		"8462-4": "Diastolic blood pressure", "8867-4": "Heart rate", "9279-1": "Respiratory rate", "8310-5": "Body temperature",
		"8302-2": "Body height", "29463-7": "Body weight", "39156-5": "Body mass index", "2708-6": "Oxygen saturation",
		"59284-0": "Consent document",
	},
}

// systemNames name a code's system, by the last part of its address.
var systemNames = map[string]string{
	"loinc.org": "LOINC", "sct": "SNOMED CT", "rxnorm": "RxNorm", "cvx": "CVX", "ndc": "NDC", "atc": "ATC", "cpt": "CPT",
	"icd-10": "ICD-10", "icd-10-cm": "ICD-10-CM", "icd-9-cm": "ICD-9-CM", "DCM": "DICOM",
}

// unitWords replace the UCUM codes that a clinician would not write.
var unitWords = map[string]string{
	"mm[Hg]": "mmHg", "cm[H2O]": "cmH2O", "Cel": "°C", "[degF]": "°F", "[lb_av]": "lb", "[oz_av]": "oz", "[in_i]": "in",
	"[iU]": "IU", "[IU]": "IU", "[pH]": "pH", "[drp]": "drops",
}

var timeUnits = map[string]string{"s": "second", "min": "minute", "h": "hour", "d": "day", "wk": "week", "mo": "month", "a": "year"}

// dayParts are the codes of a timing's "when".
var dayParts = map[string]string{
	"MORN": "in the morning", "MORN.early": "in the early morning", "MORN.late": "in the late morning", "NOON": "at noon",
	"AFT": "in the afternoon", "AFT.early": "in the early afternoon", "AFT.late": "in the late afternoon",
	"EVE": "in the evening", "EVE.early": "in the early evening", "EVE.late": "in the late evening", "NIGHT": "at night",
	"PHS": "after sleep", "HS": "before sleep", "WAKE": "after waking",
	"C": "with meals", "CM": "with breakfast", "CD": "with lunch", "CV": "with dinner",
	"AC": "before meals", "ACM": "before breakfast", "ACD": "before lunch", "ACV": "before dinner",
	"PC": "after meals", "PCM": "after breakfast", "PCD": "after lunch", "PCV": "after dinner",
}
