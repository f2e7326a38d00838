package sharing

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// StayOrigin and the id of an admission make the Origin of the treats links that a spreadsheet
// gave with it. Policies see those as drawn by hand.
const StayOrigin = "stay:"

// Placed is a value and the name of the place in the input that it came from.
type Placed[T any] struct {
	Place string
	Value T
}

// Sheets is what some spreadsheets change. It holds nothing that stays as it is.
type Sheets struct {
	Nodes []Placed[graph.Node]
	Links []Placed[graph.Link]
	// Rows are applied in their order.
	Rows     []Placed[MatrixRow]
	Contacts []Placed[StaffContact]
}

// MatrixRow changes a row of one institution's matrix.
type MatrixRow struct {
	Institution string
	RowEdit
}

// StaffContact is the e-mail address of a member of staff.
type StaffContact struct{ Staff, Address string }

// SheetView is what a plan for spreadsheets is made from.
type SheetView struct {
	*view.Viewer
	// Owns reports whether the actor looks after a stored member of staff, and so may rename them.
	Owns func(*graph.Vertex) bool
	// Contact returns the address of a stored member of staff, if it is the actor's to set.
	Contact func(*graph.Vertex) (address string, settable bool, err error)
}

// RefusedRows is a refusal with every place in the input that has one of its own.
type RefusedRows struct {
	Refusal *fault.Error
	Rows    []Placed[*fault.Error]
}

func (r *RefusedRows) Error() string { return r.Refusal.Error() }
func (r *RefusedRows) Unwrap() error { return r.Refusal }

// ImportSheets makes all of a plan or none of it, vetted as the actor's own change. Plan may run
// more than once.
func (s *Service) ImportSheets(ctx context.Context, actor graph.Actor, dryRun bool, plan func(SheetView) (Sheets, error)) (err error) {
	var drafted *sheetDraft
	build := func(d *draft) error {
		drafted = nil
		sheets, err := plan(s.sheetView(ctx, d))
		if err != nil {
			return err
		}
		drafted = &sheetDraft{draft: d}
		return drafted.add(sheets)
	}
	if dryRun {
		err = s.preview(ctx, actor, build)
	} else {
		_, err = s.change(ctx, actor, "import", build)
	}
	if refusal := fault.As(err); refusal != nil && refusal.Code != fault.Unavailable && drafted != nil {
		return &RefusedRows{refusal, drafted.refusedRows()}
	}
	return err
}

// preview is change without the commit.
func (s *Service) preview(ctx context.Context, actor graph.Actor, build func(*draft) error) error {
	state, err := s.site.Current(ctx)
	if err != nil {
		return err
	}
	d, err := rehearse(state, actor, build)
	if err != nil {
		return err
	}
	return s.vetPersonas(ctx, d)
}

func (s *Service) sheetView(ctx context.Context, d *draft) SheetView {
	return SheetView{Viewer: d.Viewer, Owns: d.ownsStaff, Contact: func(staff *graph.Vertex) (string, bool, error) {
		if !d.maySetContact(staff) {
			return "", false, nil
		}
		address, err := AddressOf(ctx, s.site.Store, staff.ID)
		return address, true, err
	}}
}

func (d *draft) ownsStaff(v *graph.Vertex) bool {
	return v.Kind == ontology.Staff && (d.Actor.Operator || d.Actor.Institution != "" && d.Owner(v) == d.Actor.Institution)
}

// maySetContact never holds for a patient, whose address takes two people to change.
func (d *draft) maySetContact(v *graph.Vertex) bool { return d.ownsStaff(v) && d.ManagesAccountOf(v) }

// sheetDraft goes on after a refusal, so that all of them can be told at once.
type sheetDraft struct {
	*draft
	refused []Placed[*fault.Error]
}

func (d *sheetDraft) note(place string, err error) {
	if refusal := fault.As(err); refusal != nil {
		d.refused = append(d.refused, Placed[*fault.Error]{place, refusal})
	}
}

func (d *sheetDraft) add(sheets Sheets) error {
	var arrivals []arrival
	for _, node := range sheets.Nodes {
		d.put(node.Place, &node.Value)
		arrivals = append(arrivals, registered(&node.Value))
	}
	if _, _, err := d.joinPatients(arrivals); err != nil {
		return err
	}
	for _, link := range sheets.Links {
		d.note(link.Place, d.addLink(link.Place, &link.Value))
	}
	d.addRows(sheets.Rows)
	for _, contact := range sheets.Contacts {
		d.note(contact.Place, d.addContact(contact.Value))
	}
	if len(d.refused) > 0 {
		return fault.At(d.refused[0].Place, d.refused[0].Value)
	}
	return nil
}

func (d *sheetDraft) addLink(place string, link *graph.Link) error {
	link.Source, link.Target = d.chartFor(link.Source, link), d.chartFor(link.Target, link)
	for _, end := range []string{link.Source, link.Target} {
		if _, err := d.node("person or ward", end); err != nil {
			return err
		}
	}
	d.put(place, link)
	if old := d.Graph.Link(link.ID); !link.Over(d.Now) && (old == nil || !shortens(old, link)) {
		d.tellOfLink(link)
	}
	return nil
}

func (d *sheetDraft) addRows(rows []Placed[MatrixRow]) {
	edited := map[string]*graph.Rules{}
	for _, row := range rows {
		institution := row.Value.Institution
		if edited[institution] == nil {
			rules := *cmp.Or(d.next.Vertex(institution).Rules, &graph.Rules{Institution: institution})
			stored := rules.Rows
			rules.Version, rules.Rows = rules.Version+1, map[string]*ontology.Row{}
			maps.Copy(rules.Rows, stored)
			edited[institution] = &rules
			d.put("", &rules)
		}
		next, err := d.editRow(edited[institution], row.Value.RowEdit)
		if d.note(row.Place, err); err == nil {
			edited[institution].Rows[row.Value.Role] = next
		}
	}
}

func (d *sheetDraft) addContact(contact StaffContact) error {
	staff := cmp.Or(d.Graph.Vertex(contact.Staff), d.next.Vertex(contact.Staff))
	if staff == nil || !d.maySetContact(staff) {
		return forbidden("A roster sets the addresses of the institution's own staff only.")
	}
	d.documents = append(d.documents, contacts.Put(staff.ID, staff.ID, contact.Address))
	return ValidAddress(contact.Address)
}

// refusedRows vets each fact by itself, where vet stops at the first refusal.
func (d *sheetDraft) refusedRows() []Placed[*fault.Error] {
	if d.apply() != nil {
		return d.refused
	}
	for _, e := range d.entries {
		err := invalid(d.next.Validate(d.Ontology, e.fact))
		if err == nil {
			err = d.vetFact(e.fact)
		}
		d.note(e.place, err)
	}
	return slices.CompactFunc(d.refused, func(a, b Placed[*fault.Error]) bool {
		return a.Place == b.Place && a.Value.Message == b.Value.Message
	})
}
