package sharing

import (
	"cmp"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/ontology"
)

// IsPermission reports whether links of a relation speak for a patient, so that no file can draw them.
func IsPermission(relation *ontology.Relation) bool {
	byPatient := slices.Contains(relation.DrawnBy, string(ontology.Patient)) || slices.Contains(relation.DrawnBy, "Agent")
	return relation.Name == ontology.ActsFor || byPatient && !slices.Contains(relation.DrawnBy, access.AccessAdmin)
}

func (f *graphFile) takeLinks(stated []Stated) error {
	var drawn []Stated
	var structure []graph.Fact
	err := takeEach(f, stated, func(s Stated, link graph.Link) error {
		if old := f.Graph.Link(link.ID); old != nil {
			return f.retakeLink(s, link, old)
		}
		// A merge leaves a link between the two patients where it was.
		if f.chartOf(link.Source) != f.chartOf(link.Target) {
			link.Source, link.Target = f.chartOf(f.chartFor(link.Source, &link)), f.chartOf(f.chartFor(link.Target, &link))
		}
		if s.Unnamed && link.From.IsZero() && !link.Over(f.Now) {
			link.From = f.Now
		}
		switch {
		case s.Unnamed && f.isDrawn(&link):
			f.Links.Unchanged++
		case IsPermission(f.Ontology.Relations.Get(link.Relation)):
			f.remark(s, permissionLeftOut)
		default:
			if link.Relation == ontology.Treats && link.Until.IsZero() && link.Origin == "" {
				link.Until = later(f.Now, link.From).Add(defaultTreatment)
			}
			drawn, structure = append(drawn, s), append(structure, &link)
		}
		return nil
	})
	if err != nil {
		return err
	}
	// Whose a link is depends on the structure around it, which may be in the same file.
	sketch := f.after()
	if sketch.Graph, err = f.next.With(structure...); err != nil {
		return invalid(err)
	}
	for i, s := range drawn {
		if err := f.drawLink(s, *structure[i].(*graph.Link), sketch); err != nil {
			return fault.At(s.Place, err)
		}
	}
	return f.apply()
}

// isDrawn reports whether a stored link makes a new one needless. With two, ending one would not end access.
func (f *graphFile) isDrawn(link *graph.Link) bool {
	source := f.Graph.Vertex(link.Source)
	return source != nil && link.Shift == nil && link.Until.IsZero() && slices.ContainsFunc(source.Out(link.Relation), func(edge graph.Edge) bool {
		return edge.Target == link.Target && edge.Role == link.Role && edge.Holds(later(f.Now, link.From)) &&
			(link.Institution == "" || link.Institution == edge.Institution)
	})
}

func (f *graphFile) drawLink(s Stated, link graph.Link, sketch access.World) (err error) {
	if link.Institution == "" && !s.SiteWide {
		link.Institution = institutionFor(sketch.At(later(f.Now, link.From)), &link)
	}
	if link.Shift != nil {
		if link.Shift, err = completeSchedule(link.Shift, cmp.Or(link.From, f.Now), zoneOf(f.next, link.Institution)); err != nil {
			return err
		}
	}
	f.keep(s, &f.Links, &link)
	if link.Origin != "" {
		return nil
	}
	if !link.Over(f.Now) {
		f.tellOfLink(&link)
	}
	// With no system behind it, the link is vetted as drawn by hand. Policies on imports hold for it too.
	imported := link
	imported.Origin = s.Place
	return f.vetLink(nil, &imported)
}

// retakeLink lets a file end or shorten a stored link. An older file must not bring access back.
func (f *graphFile) retakeLink(s Stated, link graph.Link, old *graph.Link) error {
	if link.Relation != old.Relation || f.chartOf(link.Source) != f.chartOf(old.Source) || f.chartOf(link.Target) != f.chartOf(old.Target) {
		return fault.New(fault.Conflict, "The id %q belongs to another link.", link.ID)
	}
	merged := *old
	if !link.Until.IsZero() && !IsPermission(f.Ontology.Relations.Get(link.Relation)) {
		if merged.Period = old.EndedAt(link.Until); !merged.Until.Equal(old.Until) {
			merged.EndedBy = cmp.Or(old.EndedBy, link.EndedBy)
		}
	}
	if link.Shift != nil && old.Shift != nil {
		shift := *link.Shift
		shift.Since = cmp.Or(shift.Since, old.Shift.Since)
		var err error
		if link.Shift, err = completeSchedule(&shift, link.From, ""); err != nil {
			return err
		}
	}
	asStated := merged
	asStated.Role, asStated.Shift, asStated.Institution = link.Role, link.Shift, cmp.Or(link.Institution, old.Institution)
	switch {
	case old.Over(f.Now) && !link.Over(f.Now):
		f.remark(s, "A link has ended here, and stays ended; to draw it anew, give it another start")
	case !same(&asStated, &merged) || !link.Until.IsZero() && !link.Until.Equal(merged.Until) || !link.From.IsZero() && !link.From.Equal(old.From):
		f.remark(s, "A link differs from the stored one, which a file can only shorten; end it and draw another")
	}
	f.keep(s, &f.Links, &merged)
	return nil
}
