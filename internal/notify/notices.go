// Package notify keeps what people have been told. A notice stores only ids: its words are made
// when it is read, from what the reader may see then.
package notify

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
)

// Kind says what happened.
type Kind string

// The kinds of notice.
const (
	// Shared tells a patient of a grant that did not wait for them.
	Shared Kind = "shared"
	// Received tells a grantee of their access. A group has one for all of its members.
	Received Kind = "received"
	// Approved and Declined tell a grantor of the patient's answer.
	Approved Kind = "approved"
	Declined Kind = "declined"
	// Linked tells a patient of a link that staff drew to them.
	Linked Kind = "linked"
	// Emergency tells a patient that someone broke the glass.
	Emergency Kind = "emergency"
	// EmergencyEnded tells a patient that an emergency was ended early, and its opener that a privacy officer did that.
	EmergencyEnded Kind = "emergencyEnded"
	// TurnedDown and NotGranted tell someone how their request for access ended.
	TurnedDown Kind = "turnedDown"
	NotGranted Kind = "notGranted"
	// CaseSettled tells a patient of an act by two members of staff, and an opener how their case ended.
	CaseSettled Kind = "caseSettled"
	// Refiled tells a patient that a record was moved out of their chart.
	Refiled Kind = "refiled"
	// PassUsed tells a patient who redeemed their visit pass.
	PassUsed Kind = "passUsed"
	// SecondFactor tells a patient that an authenticator app was set up for them.
	SecondFactor Kind = "secondFactor"
	// Seated, StepReady, StepFailed and CollaborationEnded tell members how a collaboration goes.
	Seated             Kind = "seated"
	StepReady          Kind = "stepReady"
	StepFailed         Kind = "stepFailed"
	CollaborationEnded Kind = "collaborationEnded"
	// Unanswered and Ending remind of a request and of a grant that are about to lapse.
	Unanswered Kind = "unanswered"
	Ending     Kind = "ending"
	// Invited tells a patient that a link to their account was made.
	Invited Kind = "invited"
	// ResetOffered tells anyone that a link was made which resets the account that they have.
	ResetOffered Kind = "resetOffered"
	// Released tells a patient that records which were withheld are open to them.
	Released Kind = "released"
	// Outgrown tells a patient that a share by staff waits for them, since its records became more sensitive.
	Outgrown Kind = "outgrown"
	// Merged and Unmerged tell the account of a duplicate where its chart went, and that it is back.
	Merged   Kind = "merged"
	Unmerged Kind = "unmerged"
	// Unanswerable tells a grantor that their request has lapsed, because the patient has died.
	Unanswerable Kind = "unanswerable"
)

// Event is the stored form of a notice.
type Event struct {
	Kind Kind `json:"kind"`
	// About is the id of the grant, link, emergency, case or collaboration.
	About    string    `json:"about"`
	Step     string    `json:"step,omitempty"`
	Records  []string  `json:"records,omitempty"`
	At       time.Time `json:"at"`
	Revision uint64    `json:"revision"`
	// Number is what the addressee gave to name the patient in a request for access.
	Number string `json:"number,omitempty"`
}

const (
	events site.Collection[Event] = "notices"
	// readUpTo holds, by reader, the last revision whose notices they have read.
	readUpTo site.Collection[uint64] = "noticesRead"
)

// To returns the write that tells a person of an event, or a group of a grant to it, as part of the change after that state.
func To(person string, state site.State, event Event) graph.Document {
	event.At, event.Revision = state.Now, state.Revision()+1
	if group := state.Graph.Vertex(person); group != nil && group.Kind.IsUnit() {
		event.Records = nil // Each member is told of those that the grant gives them.
		return events.Put(groupKey(event.About), person, event)
	}
	return events.Put(site.NewID(), person, event)
}

// Notice is an event in words.
type Notice struct {
	ID            string
	At            time.Time
	Text          string
	Read          bool
	Grant         *view.Grant
	Collaboration *view.Collaboration
}

// Inbox returns the viewer's notices, and those of their groups and of the patients they speak for, in no order.
func Inbox(ctx context.Context, store graph.Store, v *view.Viewer) ([]Notice, error) {
	if v.Actor.Person == "" {
		return nil, nil
	}
	read, err := readUpTo.Get(ctx, store, v.Actor.Person)
	if err != nil {
		return nil, err
	}
	owners := map[string]bool{v.Actor.Person: true}
	for _, patient := range v.Represented() {
		for _, chart := range v.Charts(patient) {
			owners[chart] = true
		}
	}
	var notices []Notice
	add := func(id string, event *Event, notice Notice) {
		notice.ID, notice.At, notice.Read = id, event.At, read != nil && event.Revision <= *read
		notices = append(notices, notice)
	}
	if err := eachGroupNotice(ctx, store, v, add); err != nil {
		return nil, err
	}
	toldOfMerge := false
	for owner := range owners {
		owned, err := events.Owned(ctx, store, owner)
		if err != nil {
			return nil, err
		}
		for id, event := range owned {
			if notice := event.inWords(v, owner); notice.Text != "" {
				add(id, event, notice)
				toldOfMerge = toldOfMerge || event.Kind == Merged
			}
		}
	}
	// Not every merge left a notice: a graph file brings none, for one.
	if text := v.MergedAway(); text != "" && !toldOfMerge {
		notices = append(notices, Notice{ID: string(Merged), At: v.Now, Text: text, Read: true})
	}
	return notices, nil
}

// Unread counts the viewer's unread notices.
func Unread(ctx context.Context, store graph.Store, v *view.Viewer) (count int, err error) {
	notices, err := Inbox(ctx, store, v)
	for _, notice := range notices {
		if !notice.Read {
			count++
		}
	}
	return count, err
}

// MarkRead marks all of an actor's notices as read, and returns how many were not.
func MarkRead(ctx context.Context, s *site.Site, actor graph.Actor) (count int, err error) {
	_, err = s.Update(ctx, func(state site.State) (*graph.Change, error) {
		if count, err = Unread(ctx, s.Store, view.For(state.World, actor)); err != nil || count == 0 {
			return nil, err
		}
		return &graph.Change{Actor: actor, Documents: []graph.Document{readUpTo.Put(actor.Person, actor.Person, state.Revision())}}, nil
	})
	return count, err
}

// inWords gives an empty text where the viewer may not know of the event.
func (e *Event) inWords(v *view.Viewer, addressee string) Notice {
	// The account of a duplicate must not learn the name on the chart that it was merged into.
	owner := addressee
	if addressee != v.Actor.Person {
		owner = v.Survivor(addressee)
	}
	switch e.Kind {
	case Merged:
		if addressee != v.Actor.Person {
			return Notice{}
		}
		return Notice{Text: v.MergedAway()}
	case Unmerged:
		if addressee != v.Actor.Person || v.MergedAway() != "" {
			return Notice{}
		}
		return Notice{Text: "You have your own chart again: its merge with another was a mistake, and has been undone. " +
			"Whatever was opened up in your name meanwhile is closed again. Your log shows who read your records in that time."}
	case Outgrown:
		return e.ofOutgrown(v.Grant(e.About))
	case Linked:
		return Notice{Text: linkText(v, v.Link(e.About))}
	case Invited:
		return Notice{Text: "A link was made to set up, or set a new password for, the account of " + v.Graph.Vertex(owner).Name + "."}
	case ResetOffered:
		return Notice{Text: "A link was made to set a new password for the account of " + v.Graph.Vertex(owner).Name +
			". Using it removes the authenticator app and single sign-on, and signs the account out everywhere. If nobody asked for this, tell an administrator."}
	case TurnedDown, NotGranted:
		if addressee != v.Actor.Person {
			return Notice{}
		}
		return Notice{Text: e.requestText(v)}
	case EmergencyEnded:
		return Notice{Text: emergencyEndText(v, v.Graph.Emergency(e.About), addressee)}
	case Refiled:
		if owner != v.Actor.Person || len(e.Records) > 0 && !slices.ContainsFunc(e.Records, v.KnewOf) {
			return Notice{}
		}
		return Notice{Text: "A privacy officer moved a record out of your chart, because it was about someone else."}
	case Released:
		return Notice{Text: e.releasedText(v)}
	case SecondFactor:
		return Notice{Text: "An authenticator app was set up for " + v.Graph.Vertex(owner).Name + "."}
	case CaseSettled:
		if c := v.Case(e.About); c != nil && (owner != v.Graph.Case(e.About).Person || knowsAny(v, v.Graph.Case(e.About).Records)) {
			return Notice{Text: c.Summary() + " " + c.Outcome(), Grant: c.Grant()}
		}
		return Notice{}
	case PassUsed:
		if pass := v.Pass(e.About); pass != nil {
			return Notice{Text: fmt.Sprintf("Someone who gave the name “%s” used your visit pass.", pass.Bearer)}
		}
		return Notice{}
	case Replaced:
		return e.ofReplaced(v)
	case Seated, StepReady, StepFailed, CollaborationEnded:
		return e.ofCollaboration(v.Collaboration(e.About))
	case Unanswered, Ending:
		return e.ofReminder(v, owner)
	case Emergency:
		return Notice{Text: emergencyText(v, v.Graph.Emergency(e.About))}
	}
	if v.Graph.Vertex(addressee).Kind.IsUnit() {
		return ofGroupGrant(v, v.Graph.Grant(e.About))
	}
	grant := v.Grant(e.About)
	if grant == nil || owner != v.Actor.Person && e.Kind != Shared {
		return Notice{}
	}
	return Notice{Text: e.grantText(grant), Grant: grant, Collaboration: grant.Collaboration()}
}

func (e *Event) grantText(grant *view.Grant) string {
	records := slices.DeleteFunc(grant.Records(false), func(n *view.Node) bool { return !slices.Contains(e.Records, n.Fact().ID) })
	name := ""
	if p := grant.Patient(); p != nil {
		name = p.Name
	}
	patient, request := cmp.Or(name, "The patient"), "request to share with"
	if grant.IsExtension() {
		request = "request to extend the share with"
	}
	switch {
	case e.Kind == Approved:
		return fmt.Sprintf("%s approved your %s %s.", patient, request, grant.Audience())
	case e.Kind == Declined:
		return fmt.Sprintf("%s declined your %s %s.", patient, request, grant.Audience())
	case e.Kind == Unanswerable:
		return fmt.Sprintf("Your %s %s has lapsed, because %s has died.", request, grant.Audience(), cmp.Or(name, "the patient"))
	case len(records) == 0:
		return ""
	}
	whom, ended := "you", ""
	if e.Kind != Received {
		whom = grant.Audience()
	}
	if grant.Share().State().Over() {
		ended = " This share has since ended."
	}
	return words.Sentence(fmt.Sprintf("%s lets %s %s", view.Introduce(grant.Grantor(), grant.GrantorPosition()), whom, grant.Terms(records))) + ended
}

// knowsAny holds unless there are records and the viewer may know of none of them.
func knowsAny(v *view.Viewer, records []string) bool {
	return len(records) == 0 || slices.ContainsFunc(records, func(id string) bool { return v.Remembered(v.Graph.Record(id)) != nil })
}

// ofOutgrown gives no text once the request is answered.
func (e *Event) ofOutgrown(grant *view.Grant) Notice {
	if grant == nil {
		return Notice{}
	}
	var titles []string
	for _, record := range grant.Answerable() {
		if slices.Contains(e.Records, record.ID) {
			titles = append(titles, record.Title())
		}
	}
	if len(titles) == 0 {
		return Notice{}
	}
	return Notice{Grant: grant, Collaboration: grant.Collaboration(), Text: fmt.Sprintf(
		"%s became more sensitive than %s may share. The access of %s to it waits for your answer.",
		words.Titles(titles), view.Introduce(grant.Grantor(), grant.GrantorPosition()), grant.Audience())}
}

func (e *Event) releasedText(v *view.Viewer) string {
	var titles []string
	patient := ""
	for _, id := range e.Records {
		if record := v.Graph.Record(id); v.Governs(record) {
			titles, patient = append(titles, v.Identified(record).Title()), v.Graph.Vertex(record.Patient).Name
		}
	}
	if len(titles) == 0 {
		return ""
	}
	return fmt.Sprintf("A physician has released %s in the chart of %s, for you to read.", words.Titles(titles), patient)
}

func (e *Event) ofCollaboration(c *view.Collaboration) Notice {
	if c == nil {
		return Notice{}
	}
	name := c.Workflow().Name
	text := fmt.Sprintf("You are on the team of “%s”, which %s started.", name, c.Initiator().Name)
	if e.Kind == CollaborationEnded {
		outcome := map[view.CollaborationState]string{view.Completed: "is complete", view.Failed: "has failed", view.Declined: "was declined by the patient"}[c.State()]
		text = fmt.Sprintf("“%s” %s.", name, cmp.Or(outcome, "was cancelled"))
	}
	for _, step := range c.Steps() {
		if step.Key == e.Step && e.Kind == StepReady {
			text = fmt.Sprintf("The step “%s” of “%s” is ready for you.", step.Name, name)
		} else if step.Key == e.Step {
			text = fmt.Sprintf("The step “%s” of “%s” has failed. %s", step.Name, name, step.Summary())
		}
	}
	return Notice{Text: text, Collaboration: c}
}

func linkText(v *view.Viewer, link *graph.Link) string {
	if link == nil {
		return ""
	}
	text := fmt.Sprintf("%s now %s %s", v.Graph.Vertex(link.Source).Name, v.Shown(link).Label(), v.Graph.Vertex(link.Target).Name)
	if institution := v.Graph.Vertex(link.Institution); institution != nil {
		text += " at " + institution.Name
	}
	return words.Sentence(text)
}
