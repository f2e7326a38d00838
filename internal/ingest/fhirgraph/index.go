package fhirgraph

import (
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/ontology"
)

// nodeKinds gives the kinds that a type of resource may become, the usual one first.
var nodeKinds = map[string][]ontology.Kind{
	fhir.Organization:  {ontology.Institution, ontology.Ward},
	fhir.Location:      {ontology.Ward},
	fhir.CareTeam:      {ontology.Team},
	fhir.Practitioner:  {ontology.Staff},
	fhir.Patient:       {ontology.Patient},
	fhir.RelatedPerson: {ontology.Relative},
}

// aliasPrefix starts the identifier that says which resource took over a placeholder. Ids never
// change, so such a node keeps the placeholder's.
const aliasPrefix = "urn:wardmesh:imported-as|"

var importedID = regexp.MustCompile(`^([^/]+/)?([A-Z][A-Za-z]+)/[^/]+$`)

// target is what a reference leads to. Its resource is nil if that is not in the input.
type target struct {
	resourceType string
	id           string
	resource     *fhir.Resource
}

type typedIdentifier struct{ resourceType, identifier string }

// index knows what is in the input or was imported from the same source before.
// It leaves out placeholders, so that a second import resolves exactly as the first did.
type index struct {
	stored *graph.Graph
	prefix string

	byKey        map[string]*fhir.Resource
	byURN        map[string][]*fhir.Resource
	byIdentifier map[typedIdentifier][]target
	// aliases leads from a resource's own id to that of the placeholder that it took over.
	aliases map[string]string
	// matched leads from the key of a conditional request's resource to the id of its stored match.
	matched        map[string]string
	severalMatches map[*fhir.Resource][]string
	// taken are the resources that count as stated, and passedOver those that overwrite nothing.
	taken, passedOver []*fhir.Resource
	// twinned has the resources that match more placeholders than they could take over.
	twinned []*fhir.Resource
	// roleHolders leads from the id of a stored PractitionerRole to its practitioner.
	roleHolders map[string]string
	// servers are those that the input came from.
	servers map[string]bool
}

func newIndex(stored *graph.Graph, resources []*fhir.Resource, source string) *index {
	x := &index{
		stored: stored, servers: ownServers(resources),
		byKey: map[string]*fhir.Resource{}, byURN: map[string][]*fhir.Resource{}, byIdentifier: map[typedIdentifier][]target{},
		aliases: map[string]string{}, roleHolders: map[string]string{},
		matched: map[string]string{}, severalMatches: map[*fhir.Resource][]string{},
	}
	if source != "" {
		x.prefix = source + "/"
	}
	x.recallAliasesAndRoles()
	x.followConditions(resources)
	for _, r := range resources {
		if x.overwritesNothing(r) {
			x.passedOver = append(x.passedOver, r)
		} else {
			x.taken = append(x.taken, r)
		}
	}
	x.takeOverPlaceholders(x.taken)
	restated := map[string]bool{}
	for _, r := range x.taken {
		restated[x.idOf(r)] = true
		if x.usable(r) {
			x.addResource(r)
		}
	}
	for v := range stored.OwnVertices() {
		if !v.Placeholder && !restated[v.ID] {
			x.addStored(v)
		}
	}
	return x
}

// qualify returns the id that a resource's record and the origin of its links are named after.
func (x *index) qualify(key string) string {
	if match, found := x.matched[key]; found {
		return match
	}
	return x.prefix + key
}

// idFor returns the id in the graph of the resource with that key.
func (x *index) idFor(key string) string {
	if alias, found := x.aliases[x.qualify(key)]; found {
		return alias
	}
	return x.qualify(key)
}

func (x *index) idOf(r *fhir.Resource) string { return x.idFor(r.Key()) }

func (x *index) usable(r *fhir.Resource) bool { return !r.Deleted && x.isFree(r.Type, x.idOf(r)) }

// isFree reports whether the graph lets a type of resource have that id.
func (x *index) isFree(resourceType, id string) bool {
	kinds, isNode := nodeKinds[resourceType]
	if v := x.stored.Vertex(id); v != nil {
		return slices.Contains(kinds, v.Kind)
	}
	return !isNode || x.stored.Record(id) == nil
}

func (x *index) recallAliasesAndRoles() {
	lastPosts := map[string]time.Time{}
	for v := range x.stored.OwnVertices() {
		for _, identifier := range v.Identifiers {
			// Only importers and the operator choose ids, so nobody else can forge an alias.
			if own, isAlias := strings.CutPrefix(identifier, aliasPrefix); isAlias && x.typeOf(v.ID) != "" {
				x.aliases[own] = v.ID
			}
		}
		for _, edge := range v.Out(ontology.MemberOf) {
			// A role that has changed hands is its last holder's, even once they have left.
			if last, known := lastPosts[edge.Origin]; x.typeOf(edge.Origin) == fhir.PractitionerRole && (!known || !last.IsZero() && !edge.Over(last)) {
				x.roleHolders[edge.Origin], lastPosts[edge.Origin] = v.ID, edge.Until
			}
		}
	}
}

// typeOf returns the resource type in an id of this source, or "".
func (x *index) typeOf(id string) string {
	if m := importedID.FindStringSubmatch(id); m != nil && m[1] == x.prefix {
		return m[2]
	}
	return ""
}

func (x *index) addResource(r *fhir.Resource) {
	x.byKey[r.Key()] = r
	for _, urn := range r.URNs {
		if !slices.Contains(x.byURN[urn], r) {
			x.byURN[urn] = append(x.byURN[urn], r)
		}
	}
	x.addIdentifiers(target{r.Type, x.idOf(r), r}, r.Identifiers)
}

// addStored takes the nodes of this source and those that the operator made. One that an
// institution or patient made could otherwise attract another's records by copying an identifier.
func (x *index) addStored(v *graph.Vertex) {
	byOperator := v.Registrar == "" && !importedID.MatchString(v.ID)
	for resourceType, kinds := range nodeKinds {
		if byOperator && v.Kind == kinds[0] || x.typeOf(v.ID) == resourceType && slices.Contains(kinds, v.Kind) {
			x.addIdentifiers(target{resourceType: resourceType, id: v.ID}, v.Identifiers)
		}
	}
}

func (x *index) addIdentifiers(t target, identifiers []string) {
	for _, identifier := range identifiers {
		key := typedIdentifier{t.resourceType, identifier}
		if !slices.Contains(x.byIdentifier[key], t) {
			x.byIdentifier[key] = append(x.byIdentifier[key], t)
		}
	}
}

// ownServers returns the servers in the fullUrls. Without any, it is the one that most absolute
// references name.
func ownServers(resources []*fhir.Resource) map[string]bool {
	own, mentions := map[string]bool{}, map[string]int{}
	for _, r := range resources {
		if r.Server != "" {
			own[r.Server] = true
		}
		for ref := range r.References() {
			if ref.Server != "" {
				mentions[ref.Server]++
			}
		}
	}
	if len(own) > 0 {
		return own
	}
	total := 0
	for _, count := range mentions {
		total += count
	}
	for server, count := range mentions {
		own[server] = 2*count > total
	}
	return own
}
