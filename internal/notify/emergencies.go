package notify

import (
	"fmt"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
)

func openerOf(v *view.Viewer, emergency *graph.Emergency) string {
	return view.Introduce(v.Named(v.Graph.Vertex(emergency.Opener.Person)), v.Position(emergency.Opener))
}

func emergencyText(v *view.Viewer, emergency *graph.Emergency) string {
	if emergency == nil || !v.SpeaksFor(v.Graph.Vertex(emergency.Patient)) {
		return ""
	}
	text := fmt.Sprintf("%s took emergency access to the records of %s for %s.",
		openerOf(v, emergency), v.Graph.Vertex(emergency.Patient).Name, words.Span(emergency.Until.Sub(emergency.From)))
	// The reason is free text and may say more than an agent is allowed to know.
	if emergency.Patient == v.Actor.Person {
		text += " The reason given: “" + emergency.Reason + "”"
	}
	return text
}

// emergencyEndText names the patient to the opener only if the opener still sees them.
func emergencyEndText(v *view.Viewer, emergency *graph.Emergency, addressee string) string {
	patient := v.Graph.Vertex(emergency.Patient)
	if addressee != emergency.Opener.Person {
		if !v.SpeaksFor(patient) {
			return ""
		}
		return fmt.Sprintf("The emergency access of %s to the records of %s was ended early.", openerOf(v, emergency), patient.Name)
	}
	whose, zone := "", ""
	if seen := v.Node(patient.ID); seen != nil {
		whose = " to the records of " + seen.Name
	}
	if institution := v.Graph.Vertex(emergency.Opener.Institution); institution != nil {
		zone = institution.TimeZone
	}
	return fmt.Sprintf("A privacy officer ended the emergency access%s that you took on %s.", whose, words.Instant(emergency.From, zone))
}
