package sheetgraph

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// roleRow is all that the sheets say about one role at one institution.
type roleRow struct {
	at          ingest.Place
	institution *graph.Node
	role        *ontology.Role
	sharing.RowEdit
}

func (p *planner) planMatrix(rows []row) {
	var wanted []*roleRow
	for _, r := range rows {
		institution, role := p.institution(r), p.role(r)
		edit := &roleRow{r.at, institution, role, sharing.RowEdit{Permitted: map[string][]string{}}}
		if i := slices.IndexFunc(wanted, func(other *roleRow) bool { return other.institution == institution && other.role == role }); i >= 0 {
			edit = wanted[i]
		} else if institution != nil && role != nil {
			wanted = append(wanted, edit)
		}
		p.readRights(r, edit)
	}
	// A specialty without a row of its own follows its role's, so that one is settled first.
	slices.SortStableFunc(wanted, func(a, b *roleRow) int { return len(a.role.Lineage) - len(b.role.Lineage) })
	rules := map[string]*graph.Rules{}
	for _, edit := range wanted {
		id := edit.institution.ID
		if rules[id] == nil {
			rules[id] = &graph.Rules{Rows: map[string]*ontology.Row{}}
			if stored := p.Graph.Vertex(id); stored != nil && stored.Rules != nil {
				maps.Copy(rules[id].Rows, stored.Rules.Rows)
			}
		}
		p.planRoleRow(edit, rules[id])
	}
}

func (p *planner) planRoleRow(edit *roleRow, rules *graph.Rules) {
	old := rules.Row(edit.role)
	next := &ontology.Row{Actions: map[string][]string{}, Ceiling: *cmp.Or(edit.Ceiling, &old.Ceiling), OwnWardCeiling: *cmp.Or(edit.OwnWardCeiling, &old.OwnWardCeiling)}
	maps.Copy(next.Actions, old.Actions)
	maps.Copy(next.Actions, edit.Permitted)
	gains, losses := p.differences("gains", next, old), p.differences("loses", old, next)
	for _, ceiling := range []struct {
		name      string
		old, next int
	}{{"the ceiling", old.Ceiling, next.Ceiling}, {"the ceiling in their own ward", old.OwnWardCeiling, next.OwnWardCeiling}} {
		if text := fmt.Sprintf("%s goes from %d to %d", ceiling.name, ceiling.old, ceiling.next); ceiling.next > ceiling.old {
			gains = append(gains, text)
		} else if ceiling.next < ceiling.old {
			losses = append(losses, text)
		}
	}
	switch {
	case len(gains)+len(losses) == 0:
		p.report.RoleRows.Unchanged++
	case edit.role.NoRow:
		p.problems.Add(edit.at, "the role %s reaches no records, and no matrix can change that", edit.role.Name)
	default:
		p.report.RoleRows.Updated++
		edit.Role, rules.Rows[edit.role.Name] = edit.role.Name, next
		report := func(effect Effect, differences []string) {
			if len(differences) > 0 {
				p.change(effect, edit.at, fmt.Sprintf("%s at %s: %s.", edit.role.Label, edit.institution.Name, strings.Join(differences, "; ")), edit.institution.ID)
			}
		}
		report(Updates, gains)
		report(Ends, losses)
		p.batch.Rows = append(p.batch.Rows, sharing.Placed[sharing.MatrixRow]{
			Place: edit.at.String(), Value: sharing.MatrixRow{Institution: edit.institution.ID, RowEdit: edit.RowEdit},
		})
	}
}

// differences words the actions that one row has and another lacks.
func (p *planner) differences(verb string, row, other *ontology.Row) (differences []string) {
	for _, segment := range p.Ontology.Segments.Names() {
		if actions := slices.DeleteFunc(p.inOrder(row.Actions[segment]), func(action string) bool { return other.Gives(action, segment) }); len(actions) > 0 {
			differences = append(differences, fmt.Sprintf("%s %s on %s", verb, words.List(actions), segment))
		}
	}
	return differences
}
