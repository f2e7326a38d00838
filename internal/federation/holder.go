package federation

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// Root is where the routes for partners start. A change that an older site would misread needs a new one.
const Root = "/federation/v1"

const (
	directoryPath = Root + "/directory"
	keyPath       = Root + "/key"
	recordsPath   = Root + "/records"
	textPath      = Root + "/text"
	// RequestPath takes requests for access, which are throttled as they are for the site's own staff.
	RequestPath = Root + "/access-request"
)

// Endpoint answers a POST of JSON.
type Endpoint struct {
	Path      string
	ForPerson bool
	Answer    func(context.Context, *Visit, []byte) (any, error)
}

func endpoint[Question, Answer any](path string, forPerson bool, answer func(context.Context, *Visit, Question) (Answer, error)) Endpoint {
	return Endpoint{path, forPerson, func(ctx context.Context, visit *Visit, body []byte) (any, error) {
		var question Question
		if err := json.Unmarshal(body, &question); err != nil {
			return nil, fault.New(fault.Invalid, "The body is not the JSON that this route takes: %.200v.", err)
		}
		return answer(ctx, visit, question)
	}}
}

// Endpoints is all that a partner can ask for, besides images.
func (s *Service) Endpoints() []Endpoint {
	return []Endpoint{
		endpoint(directoryPath, false, s.showDirectory), endpoint(keyPath, false, s.takeKey),
		endpoint(recordsPath, true, s.listRecords), endpoint(textPath, true, s.giveText), endpoint(RequestPath, true, s.takeRequest),
	}
}

func (s *Service) showDirectory(ctx context.Context, visit *Visit, _ struct{}) (directory, error) {
	state, err := s.site.Current(ctx)
	if err != nil {
		return directory{}, err
	}
	return visit.partner.publish(state.World), nil
}

// Record is one that a partner's member of staff may read, as they may know it.
type Record struct {
	ID           string    `json:"id"`
	Name         string    `json:"name"`
	Description  string    `json:"description"`
	Segment      string    `json:"segment"`
	Patient      string    `json:"patient"`
	Date         time.Time `json:"date,omitzero"`
	Deidentified bool      `json:"deidentified,omitempty"`
	Explanation  string    `json:"explanation"`
	ValidUntil   time.Time `json:"validUntil,omitzero"`
	StudyUID     string    `json:"studyUid,omitempty"`
}

// Page is some records, newest first.
type Page struct {
	Records []Record `json:"records"`
	Total   int      `json:"total"`
	// Last is what the next page comes after.
	Last string `json:"last,omitempty"`
	More bool   `json:"more,omitempty"`
}

type pageWanted struct {
	First int    `json:"first"`
	After string `json:"after,omitempty"`
}

// MaxPage is the most records that a holder lists at once.
const MaxPage = 1000

func newestFirst(n *view.Node) string {
	return fmt.Sprintf("%019d%s", math.MaxInt64/2-n.Date().UnixMilli(), n.ID)
}

func (s *Service) listRecords(ctx context.Context, visit *Visit, wanted pageWanted) (Page, error) {
	state, err := s.site.Current(ctx)
	if err = cmp.Or(err, s.trail.Ready(ctx)); err != nil {
		return Page{}, err
	}
	nodes := view.For(state.World, visit.Actor).Nodes(ontology.Record)
	page, keys := Page{Records: []Record{}, Total: len(nodes)}, map[*view.Node]string{}
	for _, n := range nodes {
		keys[n] = newestFirst(n)
	}
	nodes = slices.DeleteFunc(nodes, func(n *view.Node) bool { return keys[n] <= wanted.After })
	slices.SortFunc(nodes, func(a, b *view.Node) int { return cmp.Compare(keys[a], keys[b]) })
	size := min(max(wanted.First, 0), MaxPage, len(nodes))
	var shown []*graph.Record
	for _, n := range nodes[:size] {
		d := n.Access()
		page.Records = append(page.Records, Record{
			ID: n.ID, Name: n.Name, Description: n.Description(), Segment: n.Segment(), Patient: n.Patient().Name, Date: n.Date(),
			Deidentified: n.Deidentified(), Explanation: d.Explanation(), ValidUntil: d.ValidUntil(), StudyUID: n.StudyUID(),
		})
		page.Last, shown = keys[n], append(shown, n.Fact())
	}
	if page.More = size < len(nodes); size == 0 {
		return page, nil
	}
	seen := audit.ByPatient(audit.Question(state, visit.Actor, "see", "", ""), shown)
	return page, s.repeats.skipping(s.clock(), seen, func(fresh ...graph.AuditEntry) error { return s.trail.Add(ctx, fresh...) })
}

type textWanted struct {
	Record string `json:"record"`
}

// Text is a record's, which it may lack.
type Text struct {
	Text   *string `json:"text"`
	Author string  `json:"author,omitempty"`
	// LastEdit is set once someone other than the author has changed the text.
	LastEdit *TextEdit `json:"lastEdit,omitempty"`
}

// TextEdit is empty if the holder did not note who made it.
type TextEdit struct {
	Editor string    `json:"editor,omitempty"`
	At     time.Time `json:"at,omitzero"`
}

func (s *Service) giveText(ctx context.Context, visit *Visit, wanted textWanted) (text Text, err error) {
	seen, err := s.sharing.FindToRead(ctx, visit.Actor, wanted.Record)
	if err != nil {
		return text, err
	}
	if author := seen.Author(); author != nil {
		text.Author = author.Name
	}
	if edit := seen.LastEdit(); edit != nil {
		text.LastEdit = &TextEdit{Editor: edit.Name, At: edit.At}
	}
	reading, err := s.sharing.Read(ctx, visit.Actor, seen)
	if reading != nil {
		text.Text = reading.WholeText()
	}
	return text, err
}

// AccessRequest names a patient by the holder's id or exact identifier.
type AccessRequest struct {
	Patient string `json:"patient"`
	Reason  string `json:"reason"`
	Purpose string `json:"purpose"`
}

func (s *Service) takeRequest(ctx context.Context, visit *Visit, r AccessRequest) (struct{}, error) {
	return struct{}{}, s.sharing.RequestAccess(ctx, visit.Actor, r.Patient, r.Reason, r.Purpose)
}
