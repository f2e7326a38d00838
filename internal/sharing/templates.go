package sharing

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/collab"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// Template is a workflow that an institution keeps for use with any patient and people.
type Template struct {
	ID          string         `json:"id"`
	Institution string         `json:"institution"`
	Workflow    graph.Workflow `json:"workflow"`
	// Version counts the times that it was saved.
	Version int `json:"version,omitempty"`
}

// templates are owned by their institution.
const templates site.Collection[Template] = "templates"

func usesTemplatesOf(v *view.Viewer, institution string) bool {
	return v.Actor.Operator || v.WorksAt(institution)
}

// Templates returns an institution's, to its staff and the operator.
func (s *Service) Templates(ctx context.Context, v *view.Viewer, institution string) ([]*Template, error) {
	institutions := []string{institution}
	if institution == "" {
		institutions = nil
		for _, position := range v.Positions(v.Actor) {
			institutions = append(institutions, position.Institution.ID)
		}
	}
	all := map[string]*Template{}
	for _, id := range institutions {
		if usesTemplatesOf(v, id) {
			owned, err := templates.Owned(ctx, s.site.Store, id)
			if err != nil {
				return nil, err
			}
			maps.Copy(all, owned)
		}
	}
	return slices.Collect(maps.Values(all)), nil
}

// Template returns one that the viewer can use.
func (s *Service) Template(ctx context.Context, v *view.Viewer, id string) (*Template, error) {
	template, err := templates.Get(ctx, s.site.Store, id)
	if err == nil && (template == nil || !usesTemplatesOf(v, template.Institution)) {
		return nil, fault.Missing("template")
	}
	return template, err
}

// SaveTemplate adds one or, with an ID, replaces it. Collaborations that were started from it stay as they are.
// With basedOn, it refuses to replace any other version than that one.
func (s *Service) SaveTemplate(ctx context.Context, actor graph.Actor, wanted Template, basedOn *int) (saved *Template, err error) {
	if basedOn != nil && wanted.ID == "" {
		return nil, fault.New(fault.Invalid, "basedOn needs the id of the template that it is a version of.")
	}
	_, err = s.change(ctx, actor, "saveTemplate", func(d *draft) error {
		saved = &Template{ID: site.NewID(), Institution: cmp.Or(wanted.Institution, d.Actor.Institution), Workflow: wanted.Workflow, Version: 1}
		if wanted.ID != "" {
			old, err := s.Template(ctx, d.Viewer, wanted.ID)
			if err != nil {
				return err
			}
			if err := staleVersion(basedOn, old.Version); err != nil {
				return err
			}
			saved.ID, saved.Institution, saved.Version = old.ID, old.Institution, old.Version+1
		}
		institution, err := d.Institution(saved.Institution)
		if err != nil {
			return err
		}
		d.subject, d.detail = saved.Institution, saved.Workflow.Name
		checker := collab.Checker{
			Ontology: d.Ontology, SegmentOf: func(string) string { return "" },
			Row: func(seat *graph.Seat) *ontology.Row { return institution.Rules.Row(d.Ontology.Roles.Get(seat.Role)) },
		}
		if err := cmp.Or(d.vetTemplate(saved), invalid(checker.Check(&saved.Workflow))); err != nil {
			return err
		}
		d.documents = append(d.documents, templates.Put(saved.ID, saved.Institution, *saved))
		return nil
	})
	if err != nil {
		return nil, err
	}
	return saved, nil
}

// DeleteTemplate removes one.
func (s *Service) DeleteTemplate(ctx context.Context, actor graph.Actor, id string) error {
	_, err := s.change(ctx, actor, "deleteTemplate", func(d *draft) error {
		template, err := s.Template(ctx, d.Viewer, id)
		if err != nil {
			return err
		}
		d.subject, d.detail = template.Institution, template.Workflow.Name
		d.documents = append(d.documents, templates.Delete(id))
		return d.vetTemplate(template)
	})
	return err
}

func (d *draft) vetTemplate(template *Template) error {
	return d.consult(matter{action: "editTemplate", entity: "Template", institution: template.Institution})
}
