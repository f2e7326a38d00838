package cli

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"slices"
	"text/tabwriter"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/audit"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

type questionFlags struct {
	siteFlags
	Action string     `default:"read" help:"An action of the ontology (default: ${default})."`
	AsOf   *time.Time `placeholder:"TIME" help:"Ask of the graph as it stood then, such as 2031-03-03T14:00:00Z."`
	JSON   bool       `help:"Print JSON."`
}

// answer is one person's access to one record. Its JSON form is a promise.
type answer struct {
	Person      string     `json:"person"`
	PersonName  string     `json:"personName"`
	Record      string     `json:"record"`
	RecordName  string     `json:"recordName"`
	Allowed     bool       `json:"allowed"`
	Form        *string    `json:"form"`
	Explanation string     `json:"explanation"`
	ValidUntil  *time.Time `json:"validUntil"`
}

func answerOf(person, record *view.Node, d *view.Decision) answer {
	a := answer{Person: person.ID, PersonName: person.Name, Record: record.ID, RecordName: record.Name, Allowed: d.Allowed(), Explanation: d.Explanation()}
	if until := d.ValidUntil(); !until.IsZero() {
		a.ValidUntil = &until
	}
	if d.Deidentified() {
		a.Form = new("DEIDENTIFIED")
	} else if d.Allowed() {
		a.Form = new("FULL")
	}
	return a
}

// asking is the operator's view for one question.
type asking struct {
	*view.Viewer
	state site.State
}

// A mistyped id must not pass for a denial.
func (a asking) person(id string) (*view.Node, error) {
	if n := a.Node(id); n != nil && n.Kind.IsPerson() {
		return n, nil
	}
	return nil, fmt.Errorf("there is no person with the id %q", id)
}

func (a asking) record(id string) (*view.Node, error) {
	if n := a.Remembered(a.Graph.Record(id)); n != nil && n.Kind == ontology.Record {
		return n, nil
	}
	return nil, fmt.Errorf("there is no record with the id %q", id)
}

// ask writes a question's entries to the audit trail before anything is printed.
func (f questionFlags) ask(ctx context.Context, question func(asking) ([]graph.AuditEntry, error)) error {
	return f.withSite(ctx, func(s *site.Site) error {
		state, err := s.Current(ctx)
		if err != nil {
			return err
		}
		v := view.For(state.World, operator)
		if f.AsOf != nil {
			past, err := s.AsOf(ctx, state, *f.AsOf)
			if err != nil {
				return err
			}
			v = v.LookingBack(past)
		}
		entries, err := question(asking{v, state})
		if err != nil {
			return err
		}
		for i := range entries {
			entries[i] = audit.About(entries[i], f.AsOf)
		}
		return s.Store.AppendAudit(ctx, entries)
	})
}

func (f questionFlags) printList(out *console, answers []answer, name func(answer) (id, name string)) error {
	slices.SortFunc(answers, func(a, b answer) int { return cmp.Or(cmp.Compare(a.Person, b.Person), cmp.Compare(a.Record, b.Record)) })
	var err error
	if table := tabwriter.NewWriter(out.Stdout, 0, 0, 2, ' ', 0); f.JSON {
		err = json.NewEncoder(out.Stdout).Encode(append([]answer{}, answers...))
	} else {
		for _, a := range answers {
			id, name := name(a)
			_, _ = fmt.Fprintf(table, "%s\t%s\t%s\n", id, ingest.Tidy(name), a.reason()) // Flush has the error.
		}
		err = table.Flush()
	}
	if err == nil && len(answers) == 0 {
		return exitWith(exitDenied)
	}
	return err
}

func (a answer) reason() string {
	if a.ValidUntil == nil {
		return a.Explanation
	}
	return a.Explanation + " Until " + a.ValidUntil.UTC().Format(time.RFC3339) + "."
}

type checkCommand struct {
	questionFlags
	Role   string `help:"Ask about this role alone. Without it, any one of the person's will do."`
	Person string `arg:"" help:"A person's id."`
	Record string `arg:"" help:"A record's id."`
}

func (*checkCommand) Help() string {
	return `Exits with 0 if allowed, 3 if denied, 4 if allowed in de-identified form only, and 1 for an unknown id or a failure.

Examples:

	wardmesh check --data site Practitioner/12 ImagingStudy/7
	wardmesh check --data site --action update --role Nurse --json Practitioner/12 Observation/3`
}

func (c *checkCommand) Run(ctx context.Context, out *console) error {
	var found answer
	err := c.ask(ctx, func(a asking) ([]graph.AuditEntry, error) {
		person, personErr := a.person(c.Person)
		record, recordErr := a.record(c.Record)
		d, err := a.Check(view.Question{Person: c.Person, Role: c.Role, Action: c.Action, Record: c.Record})
		if err := cmp.Or(personErr, recordErr, err); err != nil {
			return nil, err
		}
		found = answerOf(person, record, d)
		return []graph.AuditEntry{audit.Checked(a.state, operator, c.Action, d, d.Allowed())}, nil
	})
	if err != nil {
		return err
	}
	verdict, outcome := "Denied", exitWith(exitDenied)
	if found.Allowed && *found.Form == "FULL" {
		verdict, outcome = "Allowed", nil
	} else if found.Allowed {
		verdict, outcome = "Allowed, de-identified", exitWith(exitDeidentified)
	}
	if c.JSON {
		return cmp.Or(json.NewEncoder(out.Stdout).Encode(found), outcome)
	}
	out.say("%s: %s", verdict, found.reason())
	return outcome
}

type whoCanCommand struct {
	questionFlags
	Record string `arg:"" help:"A record's id."`
}

func (*whoCanCommand) Help() string {
	return `Exits with 0 if anyone can, 3 if nobody can, and 1 for an unknown id or a failure.

Examples:

	wardmesh who-can --data site ImagingStudy/7
	wardmesh who-can --data site --as-of 2031-03-03T14:00:00Z --json ImagingStudy/7`
}

func (c *whoCanCommand) Run(ctx context.Context, out *console) error {
	var answers []answer
	if err := c.ask(ctx, func(a asking) ([]graph.AuditEntry, error) {
		record, err := a.record(c.Record)
		if err != nil {
			return nil, err
		}
		people, err := a.WhoCanAccess(c.Record, c.Action)
		for _, one := range people {
			answers = append(answers, answerOf(one.Person, record, one.Decision))
		}
		return audit.ByPatient(audit.Question(a.state, operator, "whoCanAccess", "", c.Action), []*graph.Record{record.Fact()}), err
	}); err != nil {
		return err
	}
	return c.printList(out, answers, func(a answer) (string, string) { return a.Person, a.PersonName })
}

type canReachCommand struct {
	questionFlags
	Patient string `placeholder:"ID" help:"Only this patient's records."`
	Person  string `arg:"" help:"A person's id."`
}

func (*canReachCommand) Help() string {
	return `Exits with 0 if they reach any record, 3 if none, and 1 for an unknown id or a failure.

Examples:

	wardmesh can-reach --data site Practitioner/12
	wardmesh can-reach --data site --patient Patient/5 --json Practitioner/12`
}

func (c *canReachCommand) Run(ctx context.Context, out *console) error {
	var answers []answer
	if err := c.ask(ctx, func(a asking) ([]graph.AuditEntry, error) {
		person, personErr := a.person(c.Person)
		_, patientErr := a.person(cmp.Or(c.Patient, c.Person))
		records, err := a.AccessibleRecords(c.Person, c.Patient, c.Action)
		if err := cmp.Or(personErr, patientErr, err); err != nil {
			return nil, err
		}
		var facts []*graph.Record
		for _, record := range records {
			d, err := a.Check(view.Question{Person: c.Person, Action: c.Action, Record: record.ID})
			if err != nil {
				return nil, err
			}
			answers, facts = append(answers, answerOf(person, record, d)), append(facts, record.Fact())
		}
		return audit.ByPatient(audit.Question(a.state, operator, "accessibleRecords", a.Resolve(c.Person), c.Action), facts), nil
	}); err != nil {
		return err
	}
	return c.printList(out, answers, func(a answer) (string, string) { return a.Record, a.RecordName })
}
