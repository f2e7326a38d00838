package notify

import (
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// Call asks a person to look into the app. It says no more than its type does.
type Call struct {
	Type   CallType
	Person string
}

// CallType is the type of a webhook's event.
type CallType string

// The types of call.
const (
	RequestOpened  CallType = "request.opened"
	RequestLapsing CallType = "request.lapsing"
	GrantLapsing   CallType = "grant.lapsing"
	NoticeCreated  CallType = "notice.created"
)

// Calls returns whom a change of the log gives something to read or to answer, as the world is now.
func Calls(ctx context.Context, store graph.Store, world access.World, change *graph.Change) (calls []Call, err error) {
	call := func(kind CallType, about string, concerned func(*view.Viewer) bool, others ...string) {
		for _, person := range append(spokesmen(world, about), others...) {
			if person != "" && person != change.Actor.Person && !slices.Contains(calls, Call{kind, person}) && concerned(view.For(world, graph.Actor{Person: person})) {
				calls = append(calls, Call{kind, person})
			}
		}
	}
	for _, fact := range change.Facts {
		switch f := fact.(type) {
		case *graph.Grant:
			// Whoever could have answered has been called already, unless the grant is new or has grown.
			if f.Made.Equal(change.At) || f.Collaboration != "" && slices.ContainsFunc(change.Facts, func(other graph.Fact) bool { return asksFor(f, other, change) }) {
				call(RequestOpened, f.Patient, func(v *view.Viewer) bool { return canAnswer(v, f.ID) })
			}
		case *graph.Case:
			if f.Settlement == nil && f.From.Equal(change.At) {
				call(RequestOpened, f.Person, func(v *view.Viewer) bool { return canSettle(v, f.ID) }, f.Witness)
			}
		}
	}
	for _, document := range change.Documents {
		if document.Collection != string(events) {
			continue
		}
		event, err := events.Get(ctx, store, document.Key)
		if err != nil {
			return nil, err
		} else if event == nil {
			continue
		}
		kind, reminds := map[Kind]CallType{Unanswered: RequestLapsing, Ending: GrantLapsing}[event.Kind]
		if !reminds {
			kind = NoticeCreated
		}
		var others []string
		if owner := world.Graph.Vertex(document.Owner); event.Kind == Merged && owner.Death == nil {
			others = []string{owner.ID} // They speak for no chart any more.
		} else if owner.Kind.IsUnit() {
			others = calledMembers(world, world.Graph.Grant(event.About))
		}
		call(kind, document.Owner, func(v *view.Viewer) bool { return event.inWords(v, document.Owner).Text != "" }, others...)
	}
	return calls, nil
}

func asksFor(grant *graph.Grant, fact graph.Fact, change *graph.Change) bool {
	record, ok := fact.(*graph.Record)
	return ok && record.Date.Equal(change.At) && grant.Item(record.ID) != nil && grant.Item(record.ID).Consent.Open()
}

// spokesmen returns a person and, for a patient, their direct agents. It leaves out those who have died.
func spokesmen(world access.World, id string) []string {
	person := world.Graph.Vertex(view.For(world, graph.Actor{}).Survivor(id))
	if person == nil || person.Kind.IsUnit() {
		return nil
	}
	var people []string
	if person.Death == nil {
		people = append(people, person.ID)
	}
	for _, edge := range person.In(ontology.ActsFor) {
		if world.Graph.At(edge.Far).Death == nil && world.Agency(edge.Source, person, false) != nil {
			people = append(people, edge.Source)
		}
	}
	return people
}

func canAnswer(v *view.Viewer, grant string) bool {
	seen := v.Grant(grant)
	return seen != nil && slices.ContainsFunc(seen.Answerable(), func(record *view.Node) bool {
		return seen.ForTeam() || v.Barred(v.Graph.Grant(grant), record.Fact()) == access.NoWay
	})
}

func canSettle(v *view.Viewer, id string) bool {
	c := v.Case(id)
	return c != nil && c.Settleable()
}
