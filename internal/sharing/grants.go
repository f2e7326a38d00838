package sharing

import (
	"cmp"
	"context"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// Proposal is a grant that someone wants to make.
type Proposal struct {
	Grantee, Role, Institution string
	// Either Records is set, or Patient and optionally Segments.
	Records  []string
	Patient  string
	Segments []string
	Actions  []string
	Purpose  string
	graph.Period
	Schedule                *graph.Schedule
	Deidentified, Delegable bool
	// FutureUpTo, if set, makes a patient's grant cover present and future records up to that sensitivity.
	FutureUpTo int

	extends string
}

// CreateGrant makes a grant. Its records in Control mode wait for the patient.
func (s *Service) CreateGrant(ctx context.Context, actor graph.Actor, proposal Proposal) (*view.Grant, error) {
	return s.makeGrant(ctx, actor, "createGrant", func(d *draft) (*graph.Grant, error) { return d.propose(proposal) })
}

func (s *Service) makeGrant(ctx context.Context, actor graph.Actor, act string, build func(*draft) (*graph.Grant, error)) (*view.Grant, error) {
	var grant *graph.Grant
	v, err := s.change(ctx, actor, act, func(d *draft) (err error) {
		grant, err = build(d)
		return err
	})
	if err != nil {
		return nil, err
	}
	return v.SeeGrant(grant), nil
}

func (d *draft) propose(p Proposal) (*graph.Grant, error) {
	grant := &graph.Grant{
		ID: site.NewID(), Grantor: d.Actor, Actions: slices.Compact(slices.Sorted(slices.Values(p.Actions))), Purpose: p.Purpose,
		Period: graph.Period{From: later(d.Now, p.From), Until: p.Until}, Made: d.Now,
		Deidentified: p.Deidentified, Delegable: p.Delegable, Salt: site.NewID(), Extends: p.extends,
	}
	records, err := d.proposedRecords(p)
	if err != nil {
		return nil, err
	}
	if p.FutureUpTo > 0 {
		grant.Patient, grant.Standing = d.Resolve(p.Patient), &graph.Standing{Segments: p.Segments, Ceiling: p.FutureUpTo}
	} else {
		grant.Patient = records[0].Fact().Patient
	}
	d.patient = grant.Patient
	if d.Actor.Operator {
		return nil, forbidden("The operator reads no records, and so cannot share them.")
	}
	if err := d.bindGrantee(grant, p); err != nil {
		return nil, err
	}
	if grant.Until.IsZero() || grant.Empty() {
		return nil, fault.New(fault.Invalid, "A grant must end in the future, and after it starts.")
	}
	if err := invalid(d.Graph.Validate(d.Ontology, grant)); err != nil {
		return nil, err
	}
	if grant.Schedule, err = d.grantSchedule(grant, p.Schedule); err != nil {
		return nil, err
	}
	// Sharing a whole patient passes over what cannot be shared; naming a record insists on it.
	var refusal error
	for _, seen := range records {
		item, err := d.itemFor(grant, seen)
		if err != nil {
			return nil, err
		}
		if p.Patient != "" {
			if err := d.vetNewItem(grant, item); err != nil {
				refusal = cmp.Or(refusal, err)
				continue
			}
		}
		grant.Items = append(grant.Items, item)
	}
	if len(grant.Items) == 0 && grant.Standing == nil {
		return nil, refusal
	}
	d.put("", grant)
	d.announce(grant)
	return grant, nil
}

// grantSchedule keeps the hours of the grantee's institution, or else of the patient's.
func (d *draft) grantSchedule(grant *graph.Grant, wanted *graph.Schedule) (*graph.Schedule, error) {
	if wanted == nil || wanted.Zone != "" {
		return wanted, nil
	}
	zone := "UTC"
	if institution := d.Graph.Vertex(cmp.Or(grant.Institution, d.Graph.Vertex(grant.Patient).Registrar)); institution != nil {
		zone = cmp.Or(institution.TimeZone, zone)
	}
	s, err := completeSchedule(wanted, grant.From, zone)
	s.Zone = zone
	return s, err
}

func (d *draft) proposedRecords(p Proposal) (records []*view.Node, err error) {
	if (len(p.Records) == 0) == (p.Patient == "") || len(p.Records) > 0 && (len(p.Segments) > 0 || p.FutureUpTo > 0) {
		return nil, fault.New(fault.Invalid, "Give either records, or a patient with optional segments and futureUpTo.")
	}
	if p.Patient != "" {
		return d.wholePatient(p)
	}
	named := map[*graph.Record]bool{}
	for i, id := range p.Records {
		seen := d.Record(id)
		switch {
		case seen == nil:
			return nil, fault.At(amongRecords(i, len(p.Records)), fault.Missing("record"))
		case len(records) > 0 && seen.Patient().ID != records[0].Patient().ID:
			return nil, fault.New(fault.Invalid, "A grant covers records of one patient. Make one for each patient.")
		case !named[seen.Fact()]:
			named[seen.Fact()], records = true, append(records, seen)
		}
	}
	return records, nil
}

func (d *draft) wholePatient(p Proposal) ([]*view.Node, error) {
	for _, segment := range p.Segments {
		if err := view.Known("segment", segment, d.Ontology.Segments.Names()); err != nil {
			return nil, err
		}
	}
	patient := d.Node(p.Patient)
	if patient == nil || patient.Kind != ontology.Patient {
		return nil, fault.Missing("patient")
	}
	if p.FutureUpTo > 0 {
		if !patient.IsViewer() {
			return nil, errOnlyPatientsStand
		}
		return nil, nil
	}
	records := slices.DeleteFunc(patient.Records(), func(n *view.Node) bool {
		return len(p.Segments) > 0 && !slices.Contains(p.Segments, n.Segment())
	})
	if len(records) == 0 {
		return nil, forbidden("You have no such records of %s to share.", patient.Name)
	}
	return records, nil
}

// bindGrantee ties a grant to the position or institution that its grantee has now.
func (d *draft) bindGrantee(grant *graph.Grant, p Proposal) error {
	grantee, err := d.node("grantee", p.Grantee)
	if err != nil {
		return err
	}
	if err := mayCrossSites(grant, grantee); err != nil {
		return err
	}
	grant.Grantee, grant.Role = grantee.ID, p.Role
	switch {
	case grantee.Kind.IsUnit():
		institution := d.InstitutionOf(grantee)
		if institution == nil {
			return fault.New(fault.Invalid, "%s is not part of any institution.", grantee.Name)
		}
		grant.Institution = institution.ID
	case grantee.Kind == ontology.Staff:
		position, err := d.onePosition(grantee, p.Role, p.Institution)
		if err != nil {
			return err
		}
		grant.Role, grant.Institution = position.Role.Name, position.Institution.ID
		grant.Deidentified = grant.Deidentified || position.Role.AlwaysDeidentified
	case p.Role != "":
		return fault.New(fault.Invalid, "%s is not staff, and so has no role.", grantee.Name)
	}
	return nil
}

func (d *draft) onePosition(staff *graph.Vertex, role, institution string) (access.Position, error) {
	positions := slices.DeleteFunc(d.Positions(graph.Actor{Person: staff.ID, Role: role}), func(p access.Position) bool {
		return institution != "" && p.Institution.ID != institution
	})
	if exact := slices.DeleteFunc(slices.Clone(positions), func(p access.Position) bool { return p.Role.Name != role }); len(exact) > 0 {
		positions = exact
	}
	switch len(positions) {
	case 0:
		if graph.AnyExternal(staff.ID) {
			return access.Position{}, fault.New(fault.Invalid, "%s has no such role that counts at this site, so a grant would give nothing. The operator maps a partner's roles.", staff.Name)
		}
		return access.Position{}, fault.New(fault.Invalid, "%s holds no such role at any institution now, so a grant would give nothing.", staff.Name)
	case 1:
		return positions[0], nil
	}
	var choices []string
	for _, p := range positions {
		choices = append(choices, words.Lower(p.Role.Label)+" at "+p.Institution.Name)
	}
	return access.Position{}, fault.New(fault.Invalid, "%s works as %s. Say which role and institution this is for.", staff.Name, words.List(choices))
}

func (d *draft) itemFor(grant *graph.Grant, seen *view.Node) (graph.Item, error) {
	record := seen.Fact()
	item := graph.Item{Record: record.ID}
	if seen.Deidentified() || !d.holdsInherently(grant, record) {
		// The best parent is one that fits; failing that, any, so that the refusal can say why not.
		for _, parent := range seen.Delegable(d.Actor, grant.Actions...) {
			candidate := graph.Item{Record: record.ID, Parent: parent.ID}
			if best := d.Graph.Grant(item.Parent); best == nil ||
				fitsWithin(grant, parent) && (!fitsWithin(grant, best) || d.depth(candidate) < d.depth(item)) {
				item = candidate
			}
		}
	}
	// Refused here, since any later refusal would draw on who the patient is.
	if seen.Deidentified() && (item.Parent == "" || grant.Institution == "") {
		return item, forbidden("“%s” was shared with you without the right to pass this on to them.", seen.Title())
	}
	if d.Governs(record) {
		item.Consent = graph.Approved
	} else if record.Mode == graph.Control {
		item.Consent = graph.Asked
	}
	return item, nil
}

// announce tells the patient of the records that they wish to hear about, and the grantee of theirs.
func (d *draft) announce(grant *graph.Grant) {
	var informed, started []string
	for _, item := range d.Items(grant) {
		if d.outcome(item) == TellsPatient {
			informed = append(informed, item.Record)
		}
		if !item.Consent.Open() {
			started = append(started, item.Record)
		}
	}
	if len(informed) > 0 {
		d.tell(grant.Patient, notify.Shared, grant.ID, informed...)
	}
	d.tellGrantee(grant, started)
}

func (d *draft) tellGrantee(grant *graph.Grant, records []string) {
	if len(records) > 0 && grant.Collaboration == "" {
		d.tell(grant.Grantee, notify.Received, grant.ID, records...)
	}
}
