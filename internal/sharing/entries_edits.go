package sharing

import (
	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// effectOnRecord tells a new record from a changed one. Only changeGraph needs it, since other acts say so by their name.
func (d *draft) effectOnRecord(act string, fact graph.Fact) graph.Effect {
	if record, isRecord := fact.(*graph.Record); !isRecord || act != "changeGraph" {
		return ""
	} else if d.Graph.Record(record.ID) == nil {
		return graph.EffectAdded
	}
	return graph.EffectChanged
}

// noteEdit keeps a post's days and shift, or a rename. It keeps no name of a patient or a relative,
// since the trail can never be corrected.
func (d *draft) noteEdit(audit *graph.AuditEntry, fact graph.Fact) {
	var edit graph.AuditEdit
	switch f := fact.(type) {
	case *graph.Node:
		if old := d.Graph.Vertex(f.ID); old != nil && old.Name != f.Name && (f.Kind == ontology.Staff || f.Kind.IsUnit()) {
			edit.OldName, edit.NewName = old.Name, f.Name
		}
	case *graph.Link:
		old := d.Graph.Link(f.ID)
		plain := old == nil && f.Shift == nil && f.Until.IsZero() && !f.From.After(d.Now)
		if f.Relation != ontology.MemberOf || plain || f.Empty() || f.Over(d.Now) {
			return
		}
		edit.After, edit.Zone = &graph.Link{Period: f.Period, Shift: f.Shift}, view.ZoneOfLink(d.after(), f)
		if old != nil {
			edit.Before = &graph.Link{Period: old.Period, Shift: old.Shift}
		}
	}
	if edit == (graph.AuditEdit{}) {
		return
	}
	if audit.Edits == nil {
		audit.Edits = map[string]graph.AuditEdit{}
	}
	audit.Edits[fact.Key()] = edit
}
