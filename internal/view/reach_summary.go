package view

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/schedule"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Summary says who gets how many records and from when. A preview and a confirmation both use it.
// In the result of an approval, it speaks only of the records that were approved.
func (r *Reach) Summary() string {
	if r.answered != nil {
		return r.answered.Summary()
	}
	g := r.grant
	sentences := slices.Concat(r.start(), r.remainder())
	if g.Schedule != nil && r.IfApproved.People > 0 {
		sentences = append(sentences, "It is open only "+schedule.Describe(g.Schedule)+".")
	}
	if g.Standing != nil {
		sentences = append(sentences, "It also covers records that are added later.")
	}
	if g.Deidentified {
		sentences = append(sentences, "It is de-identified.")
	}
	return strings.Join(sentences, " ")
}

func (r *Reach) patientName() string {
	if patient := r.grant.Patient(); patient != nil {
		return patient.Name
	}
	return "The patient"
}

// waiting counts the records that the patient is asked about, and the withheld ones that they cannot be asked about yet.
func (r *Reach) waiting() (asked, withheld int) {
	for _, item := range r.items {
		if item.waits() && item.fact.Withheld() {
			withheld++
		} else if item.waits() {
			asked++
		}
	}
	return asked, withheld
}

// asking gives "Paula will be asked", to which more can be added.
func (r *Reach) asking() string {
	who := r.patientName()
	if r.grant.viewer.Graph.Vertex(r.grant.fact.Patient).Death != nil {
		who = "Someone who acts for " + who
	}
	if r.Previewed {
		return who + " will be asked"
	}
	return who + " has been asked"
}

// start says when access starts and for how many records, and what the patient is asked or told.
func (r *Reach) start() (sentences []string) {
	asked, withheld := r.waiting()
	switch {
	case r.Given.Records > 0:
		sentence := r.starts(r.Given)
		if r.TellsPatient {
			sentence += ", and " + r.patientName() + " will be told"
		}
		if sentences = append([]string{sentence + "."}, r.audience(r.Given, "reaches")...); asked > 0 {
			sentences = append(sentences, r.askingAboutOthers(asked, withheld))
		}
	case r.IfApproved.Records > 0 && asked == 0:
		sentences = []string{"Access does not start yet."}
	case r.IfApproved.Records > 0:
		sentences = append([]string{r.asking() + ".", r.startsOnApproval()}, r.audience(r.IfApproved, "would then reach")...)
	default:
		if sentences = []string{r.nobody()}; asked > 0 {
			sentences = append(sentences, r.asking()+" all the same.")
		} else if r.TellsPatient {
			sentences = append(sentences, r.patientName()+" will be told all the same.")
		}
	}
	if withheld > 0 {
		sentences = append(sentences, fmt.Sprintf("%s cannot be asked about %s before a treating physician’s release.", r.patientName(), words.Count(withheld, "withheld record")))
	}
	return sentences
}

// askingAboutOthers also says if some of the records that wait would open to nobody even on a yes.
func (r *Reach) askingAboutOthers(asked, withheld int) string {
	sentence := r.asking() + " about " + words.Count(asked, "other record")
	if opening := r.IfApproved.Records - r.Given.Records; withheld == 0 && opening < asked {
		sentence += fmt.Sprintf(", of which a yes would open %d", opening)
	}
	return sentence + "."
}

func (r *Reach) starts(e Extent) string {
	g, now := r.grant, r.grant.viewer.Now
	switch {
	case !e.First.After(now):
		return "Access starts now" + r.forRecords(e)
	case r.leavesNoGap(e):
		return "Access goes on without a gap" + r.forRecords(e)
	case g.fact.Extends != "":
		return "The added time starts in " + words.Span(e.First.Sub(now)) + r.forRecords(e)
	}
	return "Access starts in " + words.Span(e.First.Sub(now)) + r.forRecords(e)
}

func (r *Reach) startsOnApproval() string {
	if e := r.IfApproved; e.First.After(r.grant.viewer.Now) {
		return r.starts(e) + " if they approve in time."
	}
	return "Access starts" + r.forRecords(r.IfApproved) + " once they approve."
}

// forRecords is empty where there is only one record to speak of.
func (r *Reach) forRecords(e Extent) string {
	if len(r.items)+r.passedOver == 1 && !r.partial {
		return ""
	}
	return " for " + words.Count(e.Records, "record")
}

// leavesNoGap holds for an extension that gives access from its first instant, and continues records that need no answer.
func (r *Reach) leavesNoGap(e Extent) bool {
	g := r.grant
	if g.fact.Extends == "" || !e.First.Equal(g.From) {
		return false
	}
	continued := g.viewer.Graph.Grant(g.fact.Extends)
	return slices.ContainsFunc(r.items, func(item Item) bool {
		earlier, covered := continued.ItemFor(item.fact)
		return covered && g.viewer.StateOf(continued, earlier) <= access.Scheduled
	})
}

func (r *Reach) nobody() string {
	v, fact := r.grant.viewer, r.grant.fact
	grantee := v.Graph.Vertex(fact.Grantee)
	switch {
	case len(r.addressees) == 0:
		member := "member of staff"
		if role := v.Ontology.Roles.Get(fact.Role); role != nil {
			member = words.Lower(role.Label)
		}
		if slices.ContainsFunc(v.PeopleOf(grantee), func(p *graph.Vertex) bool {
			return p.ID == fact.Grantor.Person && (fact.Role == "" || v.Ontology.Roles.Get(fact.Grantor.Role).IsA(fact.Role))
		}) {
			member = "other " + member
		}
		return fmt.Sprintf("Nobody gets access for now, since %s has no %s.", grantee.Name, member)
	case len(r.items) == 0:
		return "There is no such record yet."
	}
	return "Nobody gets access."
}

// audience says how many members of a group are reached.
func (r *Reach) audience(e Extent, verb string) []string {
	if !r.grant.viewer.Graph.Vertex(r.grant.fact.Grantee).Kind.IsUnit() {
		return nil
	}
	sentence := "It " + verb + " " + countPeople(e.People)
	if e.fewest != e.most {
		sentence += fmt.Sprintf(", who each get between %d and %d of the records", e.fewest, e.most)
	} else if e.most != e.Records {
		sentence += fmt.Sprintf(", who each get %d of the records", e.most)
	}
	if e.staggered {
		return []string{sentence + ".", "For some it starts later."}
	}
	return []string{sentence + "."}
}

// remainder says what was asked for and is not given.
func (r *Reach) remainder() (sentences []string) {
	if closed := len(r.items) - r.IfApproved.Records; closed > 0 && r.IfApproved.Records > 0 {
		sentences = append(sentences, fmt.Sprintf("It does not open %d of the records to them.", closed))
	}
	if r.passedOver > 0 {
		sentences = append(sentences, words.Count(r.passedOver, "record")+" cannot be shared with them.")
	}
	if len(r.unusable) > 0 && r.IfApproved.Records > 0 {
		var labels []string
		for _, action := range r.unusable {
			labels = append(labels, r.grant.viewer.ActionLabel(action))
		}
		sentences = append(sentences, "Their role may not "+words.List(labels)+" any of it.")
	}
	return sentences
}

func countPeople(n int) string {
	if n == 1 {
		return "1 person"
	}
	return fmt.Sprintf("%d people", n)
}
