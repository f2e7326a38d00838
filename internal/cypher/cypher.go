// Package cypher writes queries over the property graph that the Neo4j store keeps, for analysts.
// The names in them come from the ontology, which allows only letters, digits and underscores.
package cypher

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/ontology"
)

// Caveat says what the queries leave to the engine.
const Caveat = `// These queries find paths, not decisions: a row is a way to a record, not a right to read it.
// The engine alone applies blocks, privacy modes, the patient's network and approval, the matrix,
// ceilings, shifts and recurring hours, open institutions, what an agent may confer, the state of a
// delegation's parent, records that have become too sensitive for their grantor, private notes,
// agents, visit passes, emergencies, withheld records, records that their source has refiled, and
// what follows from a death. Ask the API for a decision.
`

func holds(variable string) string {
	return fmt.Sprintf("coalesce(%[1]s.from <= $at, true) AND coalesce($at < %[1]s.until, true)", variable)
}

// position finds the institution of the unit that a person's post is in.
var position = `MATCH (unit)-[up:partOf WHERE ` + holds("up") + `]->*(institution:Institution)
WHERE ` + holds("post") + `
  AND coalesce(post.institution, institution.id) = institution.id`

// CarePaths returns the query for who has a care path to the patient $patient at the instant $at.
func CarePaths(o *ontology.Ontology) string {
	branches := make([]string, len(o.CarePaths))
	for i, path := range o.CarePaths {
		branches[i] = branch(path)
	}
	return `MATCH (patient:Node:Patient {id: $patient})
CALL (patient) {
` + strings.Join(branches, "\n  UNION\n") + `
}
` + position + `
  AND all(link IN links WHERE ` + holds("link") + `
    AND coalesce(link.institution, institution.id) = institution.id)
RETURN DISTINCT person.id AS person, post.role AS role, institution.id AS institution, carePath, [link IN links | link.id] AS links
ORDER BY person, role, institution, carePath`
}

// branch gives each step a MATCH of its own, since one pattern could not use a link twice.
func branch(path *ontology.CarePath) string {
	var lines, links []string
	from := "person"
	for i, step := range path.Steps {
		link, to := fmt.Sprint("step", i+1), fmt.Sprint("via", i+1)
		if i == len(path.Steps)-1 {
			to = "patient"
		}
		arrow := "-[%s:`%s`]->"
		if step.Inverse {
			arrow = "<-[%s:`%s`]-"
		}
		switch {
		case step.Relation == ontology.MemberOf:
			to, links = "unit", append(links, "[post]")
			lines = append(lines, "MATCH (person:Staff)-[post:memberOf]->(unit:!Institution)")
		case step.Repeats:
			links = append(links, link)
			lines = append(lines, fmt.Sprintf("MATCH (%s)"+arrow+"+(%s)", from, link, step.Relation, to))
		default:
			links = append(links, "["+link+"]")
			lines = append(lines, fmt.Sprintf("MATCH (%s)"+arrow+"(%s)", from, link, step.Relation, to))
		}
		from = to
	}
	slices.Reverse(lines) // From the patient outwards, as it is run.
	if path.Steps[0].Relation != ontology.MemberOf {
		lines = append(lines, "MATCH (person:Staff)-[post:memberOf]->(unit)")
	}
	lines = append(lines, fmt.Sprintf("RETURN person, post, unit, '%s' AS carePath, %s AS links", path.Name, strings.Join(links, " + ")))
	return "  " + strings.Join(lines, "\n  ")
}

// GrantPaths returns the query for whom a running grant on the record $record names at the instant $at.
func GrantPaths(o *ontology.Ontology) string {
	return `MATCH (record:Record {id: $record})-[:about]->(:Patient)<-[:about]-(grant:Grant)-[:grantedTo]->(grantee)
WHERE grant.revoked IS NULL AND ` + holds("grant") + `
OPTIONAL MATCH (grant)-[item:covers]->(record)
WITH grant, grantee, item, record
WHERE coalesce($at < item.ended, true) AND (item IS NOT NULL OR (record.private IS NULL AND record.sensitivity <= grant.standingCeiling
  AND coalesce(record.segment IN grant.standingSegments, true)
  AND (record.sensitivity > coalesce(grant.standingEndedUpTo, 0) OR record.id IN coalesce(grant.standingSpared, []))
  AND NOT EXISTS { (record)-[:heldBy]->(holder) WHERE holder.id IN coalesce(grant.standingEndedHolders, []) }))
CALL (grant, grantee) {
  MATCH (grantee:Patient|Relative)
  RETURN grantee AS person, null AS role, null AS institution
  UNION
  CALL (grantee) {
    MATCH (grantee)-[post:memberOf]->(unit)
    RETURN grantee AS person, post, unit
    UNION
    MATCH (person)-[post:memberOf]->(unit)-[below:partOf WHERE ` + holds("below") + `]->*(grantee)
    RETURN person, post, unit
  }
  ` + strings.ReplaceAll(position, "\n", "\n  ") + `
    AND institution.id = grant.institution AND person.id <> grant.grantorPerson
    AND CASE WHEN person = grantee THEN post.role = grant.role
      ELSE grant.role IS NULL OR grant.role IN ` + lineages(o) + `[post.role] END
  RETURN person, post.role AS role, institution.id AS institution
}
RETURN DISTINCT person.id AS person, role, institution, grant.id AS grant, grant.actions AS actions,
  coalesce(item.consent, CASE WHEN item IS NULL THEN 'approved' ELSE 'unasked' END) AS consent
ORDER BY person, role, institution, grant`
}

// lineages is a map from each role to itself and the roles that it specializes.
func lineages(o *ontology.Ontology) string {
	var entries []string
	for _, role := range o.Roles.All() {
		entries = append(entries, fmt.Sprintf("\n        `%s`: ['%s']", role.Name, strings.Join(role.Lineage, "', '")))
	}
	return "{" + strings.Join(entries, ",") + "\n      }"
}
