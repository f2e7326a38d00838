package sharing

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/meta"
	"github.com/wardmesh/wardmesh/ontology"
)

// NodeEdit creates a node, or updates the one with that ID.
type NodeEdit struct {
	ID, Name, Class, TimeZone string
	Kind                      ontology.Kind
	// Key stands for the node's id in the rest of the change.
	Key string
	// Institution is the operator's choice of who registers a patient or a member of staff.
	Institution string
	// Identifiers replace all that the node has. Numbers then change single ones.
	Identifiers []string
	Numbers     []NumberEdit
	Born        time.Time
	// BornUnknown takes the date of birth away.
	BornUnknown bool
}

// NumberEdit adds an identifier, or corrects the one that it Replaces. An empty Value drops that one.
type NumberEdit struct{ Value, Replaces string }

func (d *draft) editNode(edit NodeEdit) (graph.Fact, error) {
	node := graph.Node{Kind: edit.Kind, Registrar: cmp.Or(d.Actor.Institution, d.Actor.Person)}
	if d.Vertex(edit.ID) != nil {
		node = *d.Graph.Vertex(edit.ID).Node // An alias is edited as itself, and passes on what changes.
	} else {
		var err error
		if node.ID, err = d.newID("node", edit.ID); err != nil {
			return nil, err
		}
	}
	node.Kind, node.Name, node.Placeholder, node.Removed = edit.Kind, edit.Name, false, false
	node.Class, node.TimeZone = cmp.Or(edit.Class, node.Class), cmp.Or(edit.TimeZone, node.TimeZone)
	if node.Born = cmp.Or(edit.Born, node.Born); edit.BornUnknown {
		node.Born = time.Time{}
	}
	if (edit.Institution != "" || len(edit.Numbers) > 0) && node.Kind != ontology.Patient && node.Kind != ontology.Staff {
		return nil, fault.New(fault.Invalid, "Only a patient or a member of staff takes an institution or numbers.")
	}
	if err := d.chooseRegistrar(&node, edit.Institution); err != nil {
		return nil, err
	}
	had := node.Identifiers
	if edit.Identifiers != nil {
		node.Identifiers = edit.Identifiers
	}
	for _, number := range edit.Numbers {
		if err := d.renumber(&node, number); err != nil {
			return nil, err
		}
	}
	if node.Kind == ontology.Patient && d.Graph.Vertex(node.ID) != nil && !slices.Equal(had, node.Identifiers) {
		node.NumberedBy = d.Actor.Institution
	}
	return &node, nil
}

func (d *draft) chooseRegistrar(node *graph.Node, institution string) error {
	if institution == "" {
		return nil
	}
	if !d.Actor.Operator && (institution != d.Actor.Institution || institution != node.Registrar) {
		return forbidden("Only the operator chooses the institution that registers someone.")
	}
	node.Registrar = institution
	_, err := d.Institution(institution)
	return err
}

// renumber writes a new number as a spreadsheet does, so that the institution's next one finds the person.
func (d *draft) renumber(node *graph.Node, edit NumberEdit) error {
	system, at := "", len(node.Identifiers)
	identifiers := slices.Clone(node.Identifiers)
	if edit.Replaces != "" {
		// Whoever is not told the identifiers must not be able to try them out.
		if old := d.Graph.Vertex(node.ID); old == nil || !slices.Contains(d.Named(old).Identifiers(), edit.Replaces) || !slices.Contains(identifiers, edit.Replaces) {
			return fault.New(fault.Conflict, "%s does not have the number %q. Someone may have changed it meanwhile.", node.Name, edit.Replaces)
		}
		at = slices.Index(identifiers, edit.Replaces)
		identifiers, system = slices.Delete(identifiers, at, at+1), edit.Replaces[:strings.LastIndexByte(edit.Replaces, '|')+1]
	} else if institution := d.numberer(node); institution != "" {
		system = identity.SystemOf(institution) + "|"
	}
	value := strings.TrimSpace(edit.Value)
	if strings.Contains(value, "|") {
		system = ""
	}
	if value != "" && !slices.Contains(identifiers, system+value) {
		if other := d.staffNumbered(node, system+value); other != nil {
			return fault.New(fault.Conflict, "%s has the number %q already.", other.Name, value)
		}
		identifiers = slices.Insert(identifiers, at, system+value)
	}
	node.Identifiers = identifiers
	return nil
}

// numberer returns the institution in whose numbering a person's new number counts, or "".
func (d *draft) numberer(node *graph.Node) string {
	if old := d.Graph.Vertex(node.ID); old != nil && node.Kind == ontology.Staff {
		return cmp.Or(d.Actor.Institution, node.Registrar, d.Owner(old))
	}
	return cmp.Or(d.Actor.Institution, node.Registrar)
}

// staffNumbered returns a colleague who has the identifier that a member of staff is to get, or nil.
// Patients who share one are joined instead.
func (d *draft) staffNumbered(node *graph.Node, identifier string) *graph.Vertex {
	if node.Kind != ontology.Staff {
		return nil
	}
	for v := range d.Graph.OwnVertices() {
		if v.Kind == ontology.Staff && v.ID != node.ID && slices.Contains(v.Identifiers, identifier) && len(d.Named(v).Identifiers()) > 0 {
			return v
		}
	}
	return nil
}

// IsUnborn reports whether a patient's date of birth has yet to begin, in every time zone.
func IsUnborn(patient *graph.Node, now time.Time) bool {
	const mostAheadOfUTC = 14 * time.Hour
	return patient.Born.After(now.Add(mostAheadOfUTC))
}

func (d *draft) vetNode(old *graph.Vertex, node *graph.Node) error {
	m := matter{action: "editNode", entity: "Node", attributes: meta.Attributes{"kind": string(node.Kind), "isNew": old == nil}}
	if registrar := d.Graph.Vertex(node.Registrar); registrar != nil && registrar.Kind == ontology.Patient {
		m.patient = registrar
	}
	switch {
	case IsUnborn(node, d.Now) && (old == nil || !old.Born.Equal(node.Born)):
		return fault.New(fault.Invalid, "The date of birth, %s, is in the future.", words.Day(node.Born))
	case old != nil && (old.DefaultMode != node.DefaultMode || old.DefaultModeCeiling != node.DefaultModeCeiling):
		return d.vetDefaultMode(old, m)
	case old == nil && d.unidentified == node.ID:
		return nil // Its emergency is vetted.
	case old != nil && (old.Kind != node.Kind || old.Class != node.Class && len(slices.Collect(old.AllEdges())) > 0):
		return fault.New(fault.Invalid, "The kind of %q cannot change, nor can its class once it has links.", node.ID)
	case old == nil && node.Kind == ontology.Institution && !d.Actor.Operator:
		return forbidden("Only the operator can add an institution.")
	case old == nil:
		m.institution = node.Registrar
	case old.Kind == ontology.Patient && view.Keeps(d.Graph.Vertex(d.Resolve(old.ID)), d.Actor.Institution):
		m.institution = d.Actor.Institution
	default:
		m.institution = d.Owner(old)
	}
	return d.consult(m)
}
