package sharing

import (
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// office is the role of administrator or of privacy officer at one institution.
type office struct{ role, institution string }

// whileVacant says what follows when nobody holds an office.
var whileVacant = map[string]string{
	access.AccessAdmin:    "Only the operator could then manage its staff and rules, or appoint another.",
	access.PrivacyOfficer: "Nobody there could then review its emergencies or read its audit trail.",
}

// vacancies warns of each office that the draft leaves without a holder, now or when a link ends.
func (d *draft) vacancies() (warnings []string) {
	var instants []time.Time
	for _, e := range d.entries {
		link, isLink := e.fact.(*graph.Link)
		if isLink && d.Graph.Link(link.ID) != nil && (link.Relation == ontology.PartOf || oversees(d.Ontology.Roles.Get(link.Role))) {
			instants = append(instants, d.Now, later(d.Now, link.Until))
		}
	}
	slices.SortFunc(instants, time.Time.Compare)
	told := map[office]bool{}
	for _, at := range slices.CompactFunc(instants, time.Time.Equal) {
		filled := filledOffices(d.after().At(at))
		for o := range filledOffices(d.At(at)) {
			if filled[o] || told[o] {
				continue
			}
			told[o] = true
			institution, when := d.Graph.Vertex(o.institution), ""
			if at.After(d.Now) {
				when = " from " + words.Instant(at, institution.TimeZone)
			}
			warnings = append(warnings, fmt.Sprintf("%s would have no %s%s. %s", institution.Name, words.Lower(d.Ontology.Roles.Get(o.role).Label), when, whileVacant[o.role]))
		}
	}
	slices.Sort(warnings)
	return warnings
}

func filledOffices(w access.World) map[office]bool {
	filled := map[office]bool{}
	for person := range w.Graph.OwnVertices() {
		if person.Kind != ontology.Staff {
			continue
		}
		for _, position := range w.Positions(graph.Actor{Person: person.ID}) {
			for role := range whileVacant {
				if position.Role.IsA(role) {
					filled[office{role, position.Institution.ID}] = true
				}
			}
		}
	}
	return filled
}
