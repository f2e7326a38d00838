package view

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Summary puts the entry into a sentence.
func (e *AuditEntry) Summary() string {
	who := e.viewer.Who(e.stored.Actor)
	switch {
	case e.Act == "refusePartner":
		return words.Sentence(e.fill(deeds[e.Act].done))
	case e.Act == "check" && e.Service == "" && e.Action != "" && len(e.Records) > 0:
		// A screen asks this by itself, so the sentence gives only the answer.
		may := map[bool]string{false: "may", true: "may not"}[e.Refused]
		return words.Sentence(who + " " + e.fill("was told that {asked} "+may+" {action} {records}"))
	case e.Act == "check":
		answer := map[bool]string{false: "yes", true: "no"}[e.Refused]
		return words.Sentence(who + " " + e.fill(deeds[e.Act].done) + ", and was told " + answer)
	case e.Refused:
		return words.Sentence(who + " tried to " + e.fill(deedOf(e.Act).tried) + ", and was refused")
	}
	if said := e.ofGrant(); said != "" {
		return words.Sentence(who + " " + said)
	}
	return words.Sentence(who + " " + e.fill(e.pattern()))
}

// pattern picks the words for an act that was done, where they depend on how it ended.
func (e *AuditEntry) pattern() string {
	switch stored := e.stored; {
	case len(stored.Unshown) > 0 && len(stored.Records)+len(stored.Objects) == 0:
		return "moved a record out of the chart[ of {patient}]"
	case e.Act == "settleCase" && e.matter != nil:
		return e.verdict()
	case e.Act == "reviewStudy" && len(stored.Records)+len(stored.Objects) == 0:
		return "dismissed a study that was held"
	case e.Act == "invite" && stored.Value == ResetsAccount:
		return "made a link that resets the account of {subject}|made a link that resets an account"
	case e.Act == "actInStep" && stored.Detail != "": // Only a waiver has one.
		return "waived a duty[ of the step “{step}”] in {records}"
	case e.Act == "sealRecords" && e.choice() == "true":
		return "closed {records} to emergencies"
	case e.Act == "sealRecords" && e.choice() == "false":
		return "opened {records} to emergencies again"
	}
	return deedOf(e.Act).done
}

var patternPart = regexp.MustCompile(`\[[^\]]*\]|\{\w+\}`)

// fill words a pattern, as deeds describes them. What it fills in is never read as a pattern again.
func (e *AuditEntry) fill(pattern string) (text string) {
	for choice := range strings.SplitSeq(pattern, "|") {
		var whole bool
		if text, whole = e.fillChoice(choice); whole {
			break
		}
	}
	return text
}

func (e *AuditEntry) fillChoice(choice string) (text string, whole bool) {
	whole = true
	return patternPart.ReplaceAllStringFunc(choice, func(part string) string {
		inner := part[1 : len(part)-1]
		if part[0] == '[' {
			if text, whole := e.fillChoice(inner); whole {
				return text
			}
			return ""
		}
		value := e.blank(inner)
		whole = whole && value != ""
		return cmp.Or(value, "records")
	}), whole
}

// blank returns what stands for one blank of a pattern, or "" if that is unknown or hidden from the viewer.
func (e *AuditEntry) blank(name string) string {
	v := e.viewer
	switch name {
	case "records":
		return e.namedRecords()
	case "patient":
		if e.Patient != nil && e.Patient.ID != e.stored.Actor.Person {
			return e.Patient.Name
		}
	case "subject":
		return nameOr(e.Subject, "")
	case "asked":
		if e.Subject != nil && e.Actor != nil && e.Subject.ID == e.Actor.ID {
			return "they"
		}
		return nameOr(e.Subject, "someone")
	case "action":
		return cmp.Or(e.Action, "act on")
	case "name":
		if e.Refused {
			return "" // The detail is the refusal's code.
		}
		return e.Detail
	case "grantee":
		return e.grantee()
	case "until":
		return e.endOfGrant()
	case "edited":
		return e.editOfRecords()
	case "changes":
		return e.someChanges()
	case "block":
		if block := e.block(); block != nil {
			return strings.TrimSuffix(block.Summary(), ".")
		}
	case "mode":
		return modeLabels[graph.Mode(e.choice())]
	case "level":
		if e.filedHere {
			return e.stored.Value
		}
	case "roles":
		return e.editedRoles()
	case "step":
		return e.step()
	case "team", "replacement":
		var names []string
		for _, member := range e.members() {
			names = append(names, nameOr(member, "someone"))
		}
		if name == "replacement" {
			return strings.Join(names, " with ")
		}
		return words.List(names)
	}
	if e.matter == nil {
		return ""
	}
	switch name {
	case "case":
		return e.fill(caseWordings[e.matter.Kind].noun)
	case "opener":
		return nameOr(v.Node(e.matter.Opener.Person), "")
	case "witness":
		return nameOr(v.Node(e.matter.Witness), "a witness")
	case "charts":
		return e.mergedCharts()
	case "post":
		return v.nameLink(v.Graph.Link(e.matter.Object))
	}
	return ""
}

// editOfRecords says "added" or "changed" where that holds for every record that the entry names.
func (e *AuditEntry) editOfRecords() string {
	for _, effect := range []graph.Effect{graph.EffectAdded, graph.EffectChanged} {
		if e.departed == 0 && !slices.ContainsFunc(e.Records, func(n *Node) bool { return e.stored.Effects[n.ID] != effect }) {
			return string(effect)
		}
	}
	return "added or changed"
}

// namedRecords names a few of the records and counts the rest: first the one that is sought, then the newest.
func (e *AuditEntry) namedRecords() string {
	records := slices.Clone(e.Records)
	sought := func(n *Node) int { return slices.Index(e.Sought, n.ID) }
	slices.SortStableFunc(records, func(a, b *Node) int { return cmp.Or(sought(b)-sought(a), b.Date().Compare(a.Date())) })
	named := words.Titles(titlesOf(records))
	if e.departed > 0 {
		gone := "a record that has since left this chart"
		if e.departed > 1 {
			gone = words.Count(e.departed, "record") + " that have since left this chart"
		}
		named = strings.TrimPrefix(named+", and "+gone, ", and ")
	}
	if grant := e.grant(); grant != nil && grant.Standing != nil && len(e.stored.Records) == 0 && deeds[e.Act].topic == TopicSharing {
		return "present and future records"
	}
	return named
}

// grantee names whom the entry's grant is for. It does not count a group, whose members have changed since.
func (e *AuditEntry) grantee() string {
	v, grant := e.viewer, e.grant()
	switch {
	case grant == nil:
		return nameOr(e.Subject, "")
	case grant.Collaboration != "" && v.Collaboration(grant.Collaboration) != nil:
		return v.team(grant)
	}
	grantee := v.Node(grant.Grantee)
	switch {
	case grantee == nil || grant.Collaboration != "":
		return ""
	case !grantee.Kind.IsUnit():
		return Introduce(grantee, v.Position(graph.Actor{Role: grant.Role, Institution: grant.Institution}))
	}
	members := "staff"
	if role := v.Ontology.Roles.Get(grant.Role); role != nil {
		members = words.Lower(role.Plural)
	}
	if institution := grantee.Institution(); institution != nil {
		return "the " + members + " of " + grantee.Name + " at " + institution.Name + marked(grantee)
	}
	return "the " + members + " of " + grantee.Name + marked(grantee)
}

// endOfGrant is in the time zone of the institution that the grant was made at or for.
func (e *AuditEntry) endOfGrant() string {
	grant, zone := e.grant(), ""
	if grant == nil {
		return ""
	}
	if institution := e.viewer.Graph.Vertex(cmp.Or(grant.Grantor.Institution, grant.Institution)); institution != nil {
		zone = institution.TimeZone
	}
	return words.Instant(grant.Until, zone)
}

// modeLabels are the names that the portal gives the privacy modes.
var modeLabels = map[graph.Mode]string{
	graph.Control: "Ask me first", graph.PermissiveInformed: "Share and tell me", graph.Permissive: "Share when needed", graph.Local: "Keep where it is",
}

// choice returns what was chosen for a patient's records, but only to those who choose for that patient.
func (e *AuditEntry) choice() string {
	if patient := e.viewer.Graph.Vertex(e.viewer.Survivor(e.stored.Patient)); patient == nil || !e.viewer.SpeaksFor(patient) {
		return ""
	}
	return e.stored.Value
}

func (e *AuditEntry) editedRoles() string {
	var roles []string
	for name := range strings.FieldsSeq(e.stored.Value) {
		if role := e.viewer.Ontology.Roles.Get(name); role != nil {
			name = words.Lower(role.Plural)
		}
		roles = append(roles, name)
	}
	return words.List(roles)
}

func (e *AuditEntry) step() string {
	if c := e.collaboration(); c != nil {
		if i := collab.StepIndex(&c.Workflow, e.stored.Value); i >= 0 {
			return c.Workflow.Steps[i].Name
		}
	}
	return ""
}
