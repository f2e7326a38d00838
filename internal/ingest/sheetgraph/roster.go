package sheetgraph

import (
	"fmt"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/words"
	"github.com/wardmesh/wardmesh/ontology"
)

// titleSystem is the system under which a file of role codes gives job titles.
const titleSystem = "roster"

var roleSynonyms = map[string]string{"doctor": "Physician", "registerednurse": "Nurse", "rn": "Nurse"}

func (p *planner) planRoster(rows []row) {
	var posts []*spell
	var postings []posting
	covered, addressed := map[string]*graph.Node{}, map[string]row{}
	for _, e := range p.readEntries(rows) {
		r := posting{entry: e, staff: p.person(e, mention{kind: ontology.Staff, id: e.id(idColumn), name: e.name()})}
		r.ward = p.unitOf(e, r.staff, ontology.MemberOf)
		var roleOK bool
		r.role, roleOK = p.staffRole(e)
		p.address(e.row, r.staff, addressed)
		if e.institution != nil {
			covered[e.institution.ID] = e.institution
		}
		if r.staff == nil || !roleOK || !e.periodOK {
			continue
		}
		postings = append(postings, r)
		switch m := (mention{id: e.id(idColumn), name: r.staff.Name}); {
		case r.ward == nil || e.gone && !p.namesAPost(r):
		case r.role == nil:
			p.warnings.Add("Gave no membership for a job title whose role is none", e.at, e.get(roleColumn))
		case r.staff.Inactive && !e.addsNothing:
			p.warnings.Add("Gave no membership to someone who has left according to a FHIR import", e.at, m.String())
		default:
			posts = append(posts, &spell{
				tie: tie{r.staff.ID, ontology.MemberOf, r.ward.ID, r.role.Name}, Period: e.period, row: e.row, institution: e.institution,
				sentence: fmt.Sprintf("%s works as %s %s", m, words.Lower(r.role.Label), where(r.ward, e.institution)),
				saysEnd:  e.has(untilColumn) || e.gone,
			})
		}
	}
	settled := p.settle(posts)
	for _, r := range postings {
		if r.gone {
			settled = append(settled, p.depart(r)...)
		}
	}
	if p.options.Complete && len(rows) > 0 {
		p.endLeavers(rows[0].place, covered, settled)
	}
	p.endSeats(settled)
	p.warnOfOtherPosts(postings)
	p.warnOfVacancies()
}

// staffRole returns nil and true for a job title that the site has said gives no role, and for the
// unknown title of someone who has gone.
func (p *planner) staffRole(r entry) (*ontology.Role, bool) {
	if p.options.Roles != nil {
		if meaning, known := p.options.Roles.Lookup(titleSystem, r.get(roleColumn)); known {
			return meaning.Role, true
		}
	}
	if r.gone {
		return p.roleNamed(r.get(roleColumn)), true
	}
	role := p.role(r.row)
	if role != nil && role.Name == string(ontology.Patient) {
		p.problems.Add(r.at, "%q is not a staff role", r.get(roleColumn))
		return nil, false
	}
	return role, role != nil
}

// roleNamed finds a role by its name, label or plural, or returns nil.
func (p *planner) roleNamed(text string) *ontology.Role {
	role, known := p.roles[text]
	if !known {
		role = termNamed(&p.Ontology.Roles, text, func(role *ontology.Role) ontology.Term { return role.Term })
		if role == nil {
			role = p.Ontology.Roles.Get(roleSynonyms[key(text)])
		}
		p.roles[text] = role
	}
	return role
}

// role returns a row's role, or nil once it has noted a problem.
func (p *planner) role(r row) *ontology.Role {
	text := r.get(roleColumn)
	role := p.roleNamed(text)
	if text == "" {
		p.problems.Add(r.at, "the row has no role")
	} else if role == nil {
		p.problems.Add(r.at, "unknown role %q: choose from %s", text, strings.Join(p.Ontology.Roles.Names(), ", "))
	}
	return role
}

// termNamed returns the term with that exact name, or else the only one that the text could mean, or nil.
func termNamed[T any](terms *ontology.Terms[*T], text string, termOf func(*T) ontology.Term) *T {
	if exact := terms.Get(text); exact != nil || key(text) == "" {
		return exact
	}
	found := slices.DeleteFunc(slices.Clone(terms.All()), func(candidate *T) bool {
		term := termOf(candidate)
		return !slices.Contains([]string{key(term.Name), key(term.Label), key(term.Plural)}, key(text))
	})
	if len(found) != 1 {
		return nil
	}
	return found[0]
}

// address plans a row's e-mail address. Staff is nil if the row has a problem already.
func (p *planner) address(r row, staff *graph.Node, addressed map[string]row) {
	address := strings.TrimPrefix(r.optional(emailColumn), "mailto:")
	if address != "" && sharing.ValidAddress(address) != nil {
		p.problems.Add(r.at, "%q is not an e-mail address like name@example.org", address)
		return
	}
	if address == "" || staff == nil {
		return
	}
	if first, again := addressed[staff.ID]; again {
		if !strings.EqualFold(first.get(emailColumn), r.get(emailColumn)) {
			p.problems.Add(r.at, "%s has another e-mail address at %s", staff.Name, first.at)
		}
		return
	}
	addressed[staff.ID] = r
	old, settable := "", true
	if stored := p.Graph.Vertex(staff.ID); stored != nil && p.failure == nil {
		old, settable, p.failure = p.Contact(stored)
	}
	effect, count := Adds, &p.report.Addresses.Added
	switch {
	case !settable:
		p.warnings.Add("Did not set the e-mail address of someone who also belongs to another institution", r.at, staff.Name)
		return
	case old == address:
		p.report.Addresses.Unchanged++
		return
	case old != "":
		effect, count = Updates, &p.report.Addresses.Updated
	}
	*count++
	place := p.change(effect, r.at, fmt.Sprintf("%s (%s) has the e-mail address %s.", staff.Name, r.id(idColumn), address), staff.ID)
	p.batch.Contacts = append(p.batch.Contacts, sharing.Placed[sharing.StaffContact]{Place: place, Value: sharing.StaffContact{Staff: staff.ID, Address: address}})
}
