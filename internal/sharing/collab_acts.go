package sharing

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
)

// Deed is the exercise of a permission.
type Deed struct {
	Permission string
	// Name is the title of the record that an upload or a create adds.
	Name string
	// Text is that record's, or the new one of the record that is updated.
	Text *string
	// Record is the one to update, if the permission names none.
	Record string
	// Waive says that the permission reaches no record for this member.
	Waive bool
}

func (deed Deed) fits(p *graph.Permission) error {
	updates := p.Action == access.Update
	switch {
	case deed.Waive && (deed.Name != "" || deed.Text != nil || deed.Record != ""):
		return fault.New(fault.Invalid, "A waiver takes no name, text or record.")
	case !collab.Adds(p.Action) && deed.Name != "":
		return fault.New(fault.Invalid, "This permission takes no name, since it adds no record.")
	case !collab.Adds(p.Action) && !updates && deed.Text != nil:
		return fault.New(fault.Invalid, "This permission takes no text, since it neither adds nor updates a record.")
	case deed.Record != "" && (!updates || deed.Text == nil):
		return fault.New(fault.Invalid, "Give a record only to update it, together with its new text.")
	case updates && deed.Text != nil && deed.Record == "" && p.Record == "":
		return fault.New(fault.Invalid, "This permission names no single record. Give the record that the text is for.")
	}
	return nil
}

// maxActs holds only for repeats, or those could leave no room for a duty.
const maxActs = 1000

// Act exercises a permission of an active step. One on records counts only by the act itself, so
// without a new text this merely confirms that the member has done it.
func (s *Service) Act(ctx context.Context, actor graph.Actor, id, step string, deed Deed) (*view.Collaboration, error) {
	return s.inStep(ctx, actor, "actInStep", id, step, func(w work) error {
		p := collab.PermissionOf(w.step.Step, deed.Permission)
		if p == nil {
			return fault.Missing("permission")
		}
		switch err := deed.fits(p); {
		case err != nil:
			return err
		case p.Action == collab.Done && !deed.Waive:
			return w.signOff()
		case !slices.Contains(w.progress.Joined, w.member.Person) || w.step.State != access.StepActive:
			return fault.New(fault.Conflict, "You can act only once you have joined this step and it is active.")
		}
		w.act = p.Action
		w.finishReading()
		confirms := collab.OnRecords(p.Action) && deed.Text == nil
		switch record := w.step.ObjectOf(p); {
		case deed.Waive:
			return w.waive(p)
		case confirms && collab.ExercisedBy(w.progress, p.Key, w.member.Person):
			return nil
		case record == nil:
			return forbidden("This permission is not yours, or there is no record yet on which you can use it.")
		case confirms:
			return cmp.Or(w.consultOnWork(w.c, w.act), fault.New(fault.Conflict, "%s", notDone[p.Action]))
		case len(w.progress.Acts) >= maxActs && collab.WasExercised(w.progress, p.Key):
			return fault.New(fault.LimitExceeded, "A step takes at most %d acts, apart from the first use of each permission.", maxActs)
		case collab.Adds(p.Action):
			return w.add(p, *record, deed)
		case p.Action == access.Update:
			return s.rewrite(ctx, w, p, record, deed)
		}
		w.note(p, "")
		return nil
	})
}

var notDone = map[string]string{
	access.Read:   "This counts once you open a record that the permission covers: its text, its content or its images.",
	access.Update: "This counts once you change a record that the permission covers. Give its new text.",
	access.Delete: "This counts once you retract a record that the permission covers.",
}

func (w work) waive(p *graph.Permission) error {
	if !w.step.Waivable(p) {
		return fault.New(fault.Conflict, "You can waive only a permission of yours that a duty waits for, and that opens no record to you.")
	}
	w.detail = "Waived a duty, since no record was open to them"
	w.progress.Waived = append(w.progress.Waived, graph.Act{Permission: p.Key, Person: w.member.Person, At: w.Now})
	return nil
}

// rewrite gives a new text to the record that the deed names, or else to the permission's own.
func (s *Service) rewrite(ctx context.Context, w work, p *graph.Permission, record *graph.Record, deed Deed) error {
	if deed.Record != "" {
		seen := w.Identified(w.Graph.Record(deed.Record))
		if seen == nil {
			return fault.Missing("record")
		}
		if record = seen.Fact(); !w.step.Reaches(p, record) {
			return forbidden("This permission does not let you update “%s”.", seen.Title())
		}
	}
	// Someone who may not read the record must not find out its text by guessing.
	if w.Decide(w.Actor, access.Read, record).Full() {
		if same, err := s.hasText(ctx, record, *deed.Text); err != nil {
			return err
		} else if same {
			return fault.New(fault.Invalid, "The record has this text already, so nothing would be updated.")
		}
	}
	record = new(*record)
	w.note(p, "")
	w.put("", record)
	return w.writeText(record, *deed.Text)
}

func (s *Service) hasText(ctx context.Context, record *graph.Record, text string) (bool, error) {
	old, err := s.typedText(ctx, record)
	return strings.TrimSpace(*cmp.Or(old, new(""))) == strings.TrimSpace(text), err
}

// add makes a record, which the decision has allowed, and takes it into each grant that would pass it.
func (w work) add(p *graph.Permission, record graph.Record, deed Deed) error {
	record.ID, record.Name, record.Author, record.Date = site.NewID(), deed.Name, w.member.Person, w.Now
	record.Mode = defaultMode(w.Graph.Vertex(w.c.Patient).Node, record.Sensitivity)
	if deed.Text != nil {
		if err := w.writeText(&record, *deed.Text); err != nil {
			return err
		}
	}
	w.put("", &record)
	w.uploaded = record.ID
	w.note(p, record.ID)
	w.reopen(func(waived *graph.Permission) bool { return collab.Covers(waived, &record) })
	for _, old := range w.Graph.Vertex(w.c.Patient).Grants {
		if old.Collaboration != w.c.ID || w.ConsentOf(w.c, old.ID).Over() {
			continue
		}
		if err := w.stillPassesForTeam(w.c, old, &record); fault.As(err) != nil {
			continue
		} else if err != nil {
			return err
		}
		item, grant := *old.Item(w.c.Record), copyOf(old)
		item.Record, item.Consent = record.ID, cmp.Or(item.Consent, askedIfControlled(&record).Consent)
		grant.Items = append(grant.Items, item)
		w.putDerived(grant)
	}
	return nil
}
