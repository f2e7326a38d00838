package resolvers

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"strconv"

	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/notify"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
	"github.com/wardmesh/wardmesh/resolvers/internal/generated"
	"github.com/wardmesh/wardmesh/resolvers/internal/model"
)

func (query) Me(ctx context.Context) (*model.Me, error) { return &model.Me{Viewer: viewerOf(ctx)}, nil }

func (query) Vocabulary(ctx context.Context) (*generated.Vocabulary, error) {
	o := viewerOf(ctx).Ontology
	vocabulary := &generated.Vocabulary{
		Actions: o.Actions.All(), Purposes: o.Purposes.All(),
		Segments: model.Each(o.Segments.All(), func(s *ontology.Segment) *ontology.Term { return &s.Term }),
	}
	for _, role := range o.Roles.All() {
		if role.Name != string(ontology.Patient) {
			vocabulary.Roles = append(vocabulary.Roles, &role.Term)
		}
	}
	for _, relation := range o.Relations.All() {
		if !relation.Derived {
			vocabulary.Relations = append(vocabulary.Relations, &relation.Term)
		}
	}
	return vocabulary, nil
}

func (query) Node(ctx context.Context, id string) (model.Node, error) {
	return model.NewNode(viewerOf(ctx).Node(id)), nil
}

func (query) Nodes(ctx context.Context, kind string, first *int, after *string) (*generated.NodePage, error) {
	p, err := paginate(viewerOf(ctx).Nodes(model.KindOf(kind)), byName, model.NewNode, first, after)
	return (*generated.NodePage)(p), err
}

var allKinds = []ontology.Kind{
	ontology.Patient, ontology.Staff, ontology.Ward, ontology.Team, ontology.Institution, ontology.Relative, ontology.Record,
}

func (query) Search(ctx context.Context, text string, kinds []string, chart *string, first *int, after *string, includeRemoved *bool) (*generated.NodePage, error) {
	wanted := model.Each(kinds, model.KindOf)
	searched := slices.DeleteFunc(slices.Clone(allKinds), func(kind ontology.Kind) bool { return kinds != nil && !slices.Contains(wanted, kind) })
	p, err := paginate(viewerOf(ctx).Search(text, searched, model.Value(chart), model.Value(includeRemoved)),
		func(hit view.Hit) string {
			place := strconv.Itoa(hit.Rank) + strconv.Itoa(slices.Index(allKinds, hit.Kind))
			if hit.Kind == ontology.Record {
				return place + newestRecordFirst(hit.Node)
			}
			return place + byName(hit.Node)
		},
		func(hit view.Hit) model.Node { return model.NewNode(hit.Node) }, first, after)
	return (*generated.NodePage)(p), err
}

func (query) Neighbourhood(ctx context.Context, focus *string) (*model.Neighbourhood, error) {
	return model.NewNeighbourhood(viewerOf(ctx).Node(cmp.Or(model.Value(focus), actorOf(ctx).Person))), nil
}

type neighbourGroup struct{}

func (neighbourGroup) Members(_ context.Context, group *model.NeighbourGroup, first *int, after *string) (*generated.NeighbourPage, error) {
	p, err := paginate(group.All, func(n view.Neighbour) string {
		if n.Node.Kind == ontology.Record {
			return newestRecordFirst(n.Node)
		}
		return byName(n.Node)
	}, func(n view.Neighbour) *generated.Neighbour {
		return &generated.Neighbour{Node: model.NewNode(n.Node), Link: model.NewLink(n.Link)}
	}, first, after)
	return (*generated.NeighbourPage)(p), err
}

// or gives the schema's default for an argument that was set to null.
func or[T any](value *T, fallback T) T {
	if value == nil {
		return fallback
	}
	return *value
}

// refuseEmpty keeps an unset variable in a client from turning a question into a wider one.
func refuseEmpty(arguments map[string]*string) error {
	for _, name := range slices.Sorted(maps.Keys(arguments)) {
		if value := arguments[name]; value != nil && *value == "" {
			return fault.New(fault.Invalid, "%s is empty. Give a value, or leave it out.", name)
		}
	}
	return nil
}

func (q query) Notices(ctx context.Context, first *int, after *string) (*generated.NoticePage, error) {
	notices, err := notify.Inbox(ctx, q.site.Store, viewerOf(ctx))
	if err != nil {
		return nil, err
	}
	p, err := paginate(notices, func(n notify.Notice) string { return newestFirst(n.At, n.ID) }, func(n notify.Notice) *generated.Notice {
		return &generated.Notice{ID: n.ID, At: n.At, Text: n.Text, Read: n.Read, Grant: model.NewGrant(n.Grant), Collaboration: model.NewCollaboration(n.Collaboration)}
	}, first, after)
	return (*generated.NoticePage)(p), err
}
