package notify

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// SentRequest is the asker's own copy of a request for access. They never see its case, since that
// would tell them that the patient exists. The copy is kept whether or not there is a patient, and it
// ends at the same time either way, unless a person grants it or chooses to tell them no.
type SentRequest struct {
	// Number is the id or identifier as it was given.
	Number  string `json:"number"`
	Purpose string `json:"purpose"`
	graph.Period
	// Partner is the site that it went to, if it left this one.
	Partner string `json:"partner,omitempty"`
	// Case is where it waits, or "" if it reached nobody. It is never shown.
	Case       string `json:"case,omitempty"`
	TurnedDown bool   `json:"turnedDown,omitempty"`
}

// RequestState is where a request for access stands for the one who sent it.
type RequestState string

// The states of a request.
const (
	RequestWaiting    RequestState = "WAITING"
	RequestGranted    RequestState = "GRANTED"
	RequestTurnedDown RequestState = "TURNED_DOWN"
	RequestNotGranted RequestState = "NOT_GRANTED"
	RequestAtPartner  RequestState = "AT_PARTNER"
)

// dueRequest says when a sent request next needs work: at its end, and again when it is to be
// forgotten. It has the request's key.
type dueRequest struct {
	Asker string    `json:"asker"`
	At    time.Time `json:"at"`
}

const (
	// sentRequests are owned by their askers, and dueRequests all by allDue.
	sentRequests site.Collection[SentRequest] = "sentRequests"
	dueRequests  site.Collection[dueRequest]  = "requestsDue"
	allDue                                    = "site"

	maxNumberLength = 200
	// keptAfterEnd gives the asker time to learn how a request ended. Then its copy and its notice are erased.
	keptAfterEnd = 7 * 24 * time.Hour
)

// requestNoticeKey is the key of the one notice about a sent request.
func requestNoticeKey(key string) string { return "request " + key }

func (r *SentRequest) notice(key, asker string, state site.State, kind Kind) graph.Document {
	document := To(asker, state, Event{Kind: kind, Number: r.Number})
	document.Key = requestNoticeKey(key)
	return document
}

func (r *SentRequest) state(w access.World) RequestState {
	switch {
	case r.Partner != "":
		return RequestAtPartner
	case r.TurnedDown:
		return RequestTurnedDown
	case r.isGranted(w):
		return RequestGranted
	case r.Over(w.Now):
		return RequestNotGranted
	}
	return RequestWaiting
}

// isGranted looks at all of the asker's cases about the patient, since a repeated request may have had several.
func (r *SentRequest) isGranted(w access.World) bool {
	latest := w.Graph.Case(r.Case)
	return latest != nil && slices.ContainsFunc(w.Graph.Vertex(latest.Person).Cases, func(c *graph.Case) bool {
		return c.Kind == graph.AccessRequest && c.Opener.Person == latest.Opener.Person &&
			c.Settlement != nil && c.Settlement.Accepted && !c.Settlement.At.Before(r.From) && gaveAccess(w, c)
	})
}

// gaveAccess reports whether the grant that answered a case has needed no more approval. One that
// waits for the patient, or that the patient declined, must look like no answer.
func gaveAccess(w access.World, c *graph.Case) bool {
	return slices.ContainsFunc(w.Graph.Vertex(c.Opener.Person).Received, func(grant *graph.Grant) bool {
		return grant.Patient == c.Person && grant.Made.Equal(c.Settlement.At) && slices.ContainsFunc(grant.Items, func(item graph.Item) bool {
			return item.Consent != graph.Declined && (item.Consent != graph.Asked || !item.WitnessedUntil.IsZero())
		})
	})
}

// KeepRequest returns the writes that list a request among its asker's own. One that they repeat
// while it waits stays one, with its first end.
func KeepRequest(ctx context.Context, store graph.Store, state site.State, asker string, request SentRequest) ([]graph.Document, error) {
	if graph.AnyExternal(asker) {
		return nil, nil // Their own site lists it.
	}
	number := []rune(strings.TrimSpace(request.Number))
	request.Number = string(number[:min(len(number), maxNumberLength)])
	earlier, err := sentRequests.Owned(ctx, store, asker)
	if err != nil {
		return nil, err
	}
	key := site.NewID()
	for id, old := range earlier {
		waits := old.state(state.World) == RequestWaiting || old.Partner != "" && !old.Over(state.Now)
		if waits && old.Number == request.Number && old.Partner == request.Partner {
			key, request.Period, request.Purpose = id, old.Period, old.Purpose
		}
	}
	return []graph.Document{sentRequests.Put(key, asker, request), dueRequests.Put(key, allDue, dueRequest{asker, request.Until})}, nil
}

// TellTurnedDown returns the writes that tell whoever sent a request of the no to it.
func TellTurnedDown(ctx context.Context, store graph.Store, state site.State, c *graph.Case) (writes []graph.Document, err error) {
	asker := c.Opener.Person
	sent, err := sentRequests.Owned(ctx, store, asker)
	for key, request := range sent {
		if request.Case == c.ID {
			request.TurnedDown = true
			writes = append(writes, sentRequests.Put(key, asker, *request), request.notice(key, asker, state, TurnedDown))
		}
	}
	if writes == nil {
		writes = append(writes, To(asker, state, Event{Kind: TurnedDown, About: c.ID}))
	}
	return writes, err
}

// followRequests tells the askers whose requests have run out without a grant, and erases old requests.
func followRequests(ctx context.Context, s *site.Site, now time.Time) error {
	all, err := dueRequests.Owned(ctx, s.Store, allDue)
	if err != nil {
		return err
	}
	maps.DeleteFunc(all, func(_ string, due *dueRequest) bool { return now.Before(due.At) })
	for keys := range slices.Chunk(slices.Sorted(maps.Keys(all)), batchSize) {
		if _, err := s.Update(ctx, func(state site.State) (*graph.Change, error) { return dueChange(ctx, s.Store, state, keys) }); err != nil {
			return err
		}
	}
	return nil
}

func dueChange(ctx context.Context, store graph.Store, state site.State, keys []string) (*graph.Change, error) {
	var writes []graph.Document
	for _, key := range keys {
		due, err := dueRequests.Get(ctx, store, key)
		if err != nil {
			return nil, err
		} else if due == nil || state.Now.Before(due.At) {
			continue // Another server has seen to it.
		}
		request, err := sentRequests.Get(ctx, store, key)
		if err != nil {
			return nil, err
		}
		if request == nil || due.At.After(request.Until) {
			writes = append(writes, dueRequests.Delete(key), sentRequests.Delete(key), events.Delete(requestNoticeKey(key)))
			continue
		}
		writes = append(writes, dueRequests.Put(key, allDue, dueRequest{due.Asker, state.Now.Add(keptAfterEnd)}))
		if request.state(state.World) == RequestNotGranted {
			writes = append(writes, request.notice(key, due.Asker, state, NotGranted))
		}
	}
	if writes == nil {
		return nil, nil
	}
	return &graph.Change{Documents: writes}, nil
}

func (e *Event) requestText(v *view.Viewer) string {
	switch {
	case e.Kind == NotGranted:
		return fmt.Sprintf("Your request for access to the patient “%s” has ended without giving you access. "+
			"It was turned down or not answered in time, or nobody has that number.", e.Number)
	case e.About != "":
		// The asker has no copy of this request, so it is named by their own words.
		return fmt.Sprintf("Your request for access with the reason “%s” was turned down.", v.Graph.Case(e.About).Reason)
	}
	return fmt.Sprintf("Your request for access to the patient “%s” was turned down.", e.Number)
}

// OwnRequest is what the asker may know of a request.
type OwnRequest struct {
	ID, Number, Purpose, Partner string
	graph.Period
	State RequestState
	// Patient is nil until the request is granted, and whenever the asker does not see them.
	Patient *view.Node
}

// OwnRequests returns the viewer's requests for access, in no order.
func OwnRequests(ctx context.Context, store graph.Store, v *view.Viewer) (own []OwnRequest, err error) {
	if v.Actor.Person == "" {
		return nil, nil
	}
	sent, err := sentRequests.Owned(ctx, store, v.Actor.Person)
	for key, r := range sent {
		request := OwnRequest{ID: key, Number: r.Number, Purpose: r.Purpose, Partner: r.Partner, Period: r.Period, State: r.state(v.World)}
		if request.State == RequestGranted {
			request.Patient = v.Node(v.Graph.Case(r.Case).Person)
		}
		own = append(own, request)
	}
	return own, err
}
