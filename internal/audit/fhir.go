package audit

import (
	"bufio"
	"encoding/json"
	"io"
	"iter"
	"strconv"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/view"
)

type object = map[string]any

const (
	dicomCodes  = "http://dicom.nema.org/resources/ontology/DCM"
	terminology = "http://terminology.hl7.org/CodeSystem/"
	ownCodes    = "https://wardmesh.example/ontology#"
)

func coding(system, code string) object { return object{"system": system, "code": code} }

// eventCodes gives an act's DICOM event type and subtype, and its FHIR action.
func eventCodes(e *view.AuditEntry) (typ, subtype, action string) {
	const patientRecord, query, securityAlert, authentication = "110110", "110112", "110113", "110114"
	switch e.Act {
	case "signIn", "acceptInvitation", "redeemPass":
		return authentication, "110122", "E"
	case "signOut":
		return authentication, "110123", "E"
	case "breakGlass":
		return securityAlert, "110127", "E"
	case "read", "see", "readAtPartner", "seeAtPartner":
		return patientRecord, "", "R"
	case "retractRecord":
		return patientRecord, "", "D"
	}
	switch {
	case e.IsQuestion():
		return query, "", "E"
	case e.Patient != nil && (e.Act == "changeGraph" || e.Act == "import" || e.Act == "correctRecord"):
		return patientRecord, "", "U"
	}
	return securityAlert, "", "U"
}

// reference names a node by identifier, since our ids need not be FHIR's.
func reference(n *view.Node) object {
	return object{"identifier": object{"system": ownCodes + "id", "value": n.ID}, "display": n.Title()}
}

// auditEvent gives an entry as a FHIR R4 AuditEvent.
func auditEvent(e *view.AuditEntry) object {
	typ, subtype, action := eventCodes(e)
	subtypes := []object{coding(ownCodes+"act", e.Act)}
	if subtype != "" {
		subtypes = append(subtypes, coding(dicomCodes, subtype))
	}
	agent := object{"requestor": true, "name": "Unknown"}
	switch {
	case e.Operator:
		agent["name"] = "Operator"
	case e.Service != "":
		agent["name"] = graph.ServicePrefix + e.Service
	case e.Actor != nil:
		agent["name"], agent["who"] = e.Actor.Name, reference(e.Actor)
	}
	agents := []object{agent}
	if e.Position != nil {
		agent["role"] = []object{{"coding": []object{coding(ownCodes+"role", e.Position.Role.Name)}, "text": e.Position.Role.Label}}
		agents = append(agents, object{"requestor": false, "who": reference(e.Position.Institution)})
	}
	event := object{
		"resourceType": "AuditEvent", "id": strconv.FormatUint(e.Number, 10), "type": coding(dicomCodes, typ), "subtype": subtypes,
		"action": action, "recorded": e.At.UTC().Format(time.RFC3339Nano), "outcome": map[bool]string{false: "0", true: "4"}[e.Refused],
		"outcomeDesc": strings.TrimSpace(e.Summary() + " " + e.Detail), "agent": agents, "source": object{"observer": object{"display": "Wardmesh"}},
	}
	var entities []object
	entity := func(n *view.Node, typ, role string) {
		if n != nil {
			entities = append(entities, object{
				"what": reference(n), "type": coding(terminology+"audit-entity-type", typ), "role": coding(terminology+"object-role", role),
			})
		}
	}
	const person, systemObject, organization, patientRole, domainResource, user = "1", "2", "3", "1", "4", "6"
	entity(e.Patient, person, patientRole)
	if e.Subject != nil && e.Subject.Kind.IsUnit() {
		entity(e.Subject, organization, user)
	} else {
		entity(e.Subject, person, user)
	}
	for _, record := range e.Records {
		entity(record, systemObject, domainResource)
	}
	if entities != nil {
		event["entity"] = entities
	}
	return event
}

func writeFHIR(w io.Writer, entries iter.Seq2[*view.AuditEntry, error]) error {
	buffered := bufio.NewWriter(w)
	encoder := json.NewEncoder(buffered)
	for e, err := range entries {
		if err == nil {
			err = encoder.Encode(auditEvent(e))
		}
		if err != nil {
			return err
		}
	}
	return buffered.Flush()
}
