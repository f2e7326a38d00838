package apitest

import (
	"slices"
	"strings"
)

// hiddenPart is what one area of the schema adds to the walk. Each field is optional.
type hiddenPart struct {
	// calls are written as hiddenCoreCalls are, and come before those. They may destroy only what the part made.
	calls string
	// plainText adds words to hiddenPlainText.
	plainText string
	// idle names the places at which every id is refused alike, such as check.input.record.
	idle string
	// public makes what strangers may know of, and returns its ids by variable, for every caller.
	public func(*server) hiddenIDs
	// secret makes what they may not know of, once Zelda is there, and adds it to own and byVariable.
	secret func(*server, hiddenSecrets)
}

// hiddenParts is for other files to append to, in an init.
var hiddenParts []hiddenPart

// hiddenCalls has every operation of the schema, with valid arguments.
func hiddenCalls() string {
	var calls []string
	for _, part := range hiddenParts {
		calls = append(calls, part.calls)
	}
	times := strings.NewReplacer("LATER", `"2031-03-03T18:00:00Z"`, "LATEST", `"2031-03-06T09:00:00Z"`, "PAST", `"2031-03-03T09:00:00Z"`)
	return times.Replace(strings.Join(append(calls, hiddenCoreCalls), "\n"))
}

// In hiddenCoreCalls each id is a variable, named after what belongs there. Calls that destroy something come last.
const hiddenCoreCalls = `
	me
	vocabulary
	node(id:$patient)
	node(id:$record)
	nodes(kind:PATIENT)
	nodes(kind:RELATIVE)
	nodes(kind:RECORD)
	search(text:$patient)
	search(text:"zelda")
	search(text:"title")
	neighbourhood
	neighbourhood(focus:$patient)
	neighbourhood(focus:"ward")
	neighbourhood(focus:"amara")
	check(input:{record:$record})
	check(input:{record:$record,action:"update",at:LATER})
	check(input:{person:$patient,record:$record})
	check(input:{person:$patient,record:$record,asOf:PAST})
	accessibleRecords
	accessibleRecords(patient:$patient)
	accessibleRecords(person:$staff,patient:$patient)
	accessibleRecords(person:$patient,asOf:PAST)
	whoCanAccess(record:$record)
	whoCanAccess(record:$record,asOf:PAST)
	readers(patient:$patient)
	grant(id:$grant)
	grants(current:false)
	grants(patient:$patient)
	grants(record:$record)
	previewGrant(input:{grantee:$staff,institution:$institution,records:[$record],until:LATER})
	previewGrant(input:{grantee:"chief",patient:$patient,until:LATER})
	consentRequests
	notices
	previewExtension(id:$grant,until:LATEST)
	previewChange(input:{endLinks:[$link]})
	previewChange(input:{graph:{endLinks:[$link]}})
	previewChange(input:{graph:{nodes:[{id:$patient,kind:PATIENT,name:"New"}]}})
	previewChange(input:{graph:{records:[{id:$record,name:"New",patient:$patient,holder:$institution,segment:"labs",producedIn:$ward}]}})
	previewChange(input:{graph:{links:[{source:$patient,relation:"admittedTo",target:$ward,institution:$institution}]}})
	previewChange(input:{graph:{links:[{source:$relative,relation:"actsFor",target:$patient}]}})
	previewChange(input:{rules:{institution:$institution,open:true}})
	previewChange(input:{policies:{institution:$institution,source:"@id(\"no\") @sentence(\"No.\") forbid (principal, action, resource);"}})
	links(node:$patient,current:false)
	links(node:"ward")
	links(node:"amara")
	blocks
	blocks(patient:$patient)
	undecidedRecords
	undecidedRecords(patient:$patient)
	visitPasses
	case(id:$case)
	cases(open:false)
	rules(institution:$institution)
	deriveMatrix(institution:$institution)
	policies(institution:$institution)
	policyVersions(institution:$institution)
	auditTrail(first:3,filter:{patient:$patient})
	auditTrail(first:3,filter:{record:$record,acts:["changeGraph","createGrant","read"]})
	auditTrail(first:3,filter:{person:$patient,acts:["createGrant","issueToken","signIn"]})

	changed

	changeGraph(input:{records:[{id:$record,name:"New",patient:$patient,holder:$institution,segment:"labs",producedIn:$ward}]})
	changeGraph(input:{links:[{source:$patient,relation:"admittedTo",target:$ward,institution:$institution}]})
	changeGraph(input:{links:[{source:$relative,relation:"actsFor",target:$patient}]})
	createGrant(input:{grantee:$staff,institution:$institution,records:[$record],until:LATER})
	createGrant(input:{grantee:"chief",patient:$patient,until:LATER})
	extendGrant(id:$grant,until:LATEST)
	recordConsent(grant:$grant,witness:$staff,reason:"Said so")
	answerConsentRequest(id:$grant,approve:true,records:["xray"],decline:[$record])
	answerConsentRequest(id:$grant,approve:true,records:[$record])
	requestAccess(patient:$patient,reason:"Referred")
	breakGlass(patient:$patient,reason:"Unconscious")
	breakGlassUnidentified(reason:"Unconscious")
	grantAccessRequest(id:$case,records:[$record],until:LATER)
	settleCase(id:$case,accept:false)
	proposeMerge(duplicate:$patient,into:"paula",reason:"Same")
	proposeMerge(duplicate:"paula",into:$patient,reason:"Same")
	proposeMerge(duplicate:"quinn",into:$patient,reason:"Same")
	proposeUnmerge(merge:$case,reason:"Not the same")
	proposeContact(patient:$patient,email:"new@example.org",reason:"Moved")
	proposeInvitation(person:$patient,reason:"Asked")
	invite(person:$patient)
	setAccountDisabled(person:$patient,disabled:false)
	markNoticesRead
	setContact(email:"new@example.org")
	beginSecondFactor
	confirmSecondFactor(code:"wrong")
	issueVisitPass(records:[$record],secondFactor:"wrong")
	setPrivacyMode(records:[$record],mode:LOCAL)
	setDefaultMode(patient:$patient,mode:LOCAL)
	sealRecords(records:[$record],sealed:true)
	setSensitivity(records:[$record],sensitivity:CLINICAL_CARE)
	setAgentCeiling(link:$link,ceiling:PERSONAL_CARE)
	createBlock(input:{patient:$patient,blocked:$staff,record:$record})
	setRules(input:{institution:$institution,ageOfMajority:19})
	savePolicies(input:{institution:$institution,source:""})
	changeGraph(input:{nodes:[{id:$patient,kind:PATIENT,name:"New"}]})
	correctRecord(input:{record:$record,patient:$patient,holder:$institution,segment:"notes",producedIn:$ward})
	liftBlock(id:$block)
	revokeVisitPass(id:$pass)
	revokeGrant(id:$grant)
	endLink(id:$link)
	changeGraph(input:{endLinks:[$link]})
	retractRecord(id:$record)`

// hiddenPlainText names the String arguments and input fields that are never looked up as an id.
// Any other String must have a variable in hiddenCalls, like an ID.
var hiddenPlainText = strings.Fields(`
	action actions acts after born category class code currentCode email end exclusiveRoles identifiers
	inputs key name note outputs permitted purpose reason relation resetRows restricted role roles rrule
	secondFactor segment segments since source start text timeZone`)

func hiddenIsPlainText(name string) bool {
	return slices.Contains(hiddenPlainText, name) ||
		slices.ContainsFunc(hiddenParts, func(part hiddenPart) bool { return slices.Contains(strings.Fields(part.plainText), name) })
}
