package fhirgraph

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"iter"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/content"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/fhir"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

// planner makes one batch. Its World is the graph before the import.
type planner struct {
	access.World
	*index
	options   Options
	resources []*fhir.Resource

	// named is the institution that the operator named, or "".
	named string
	nodes map[string]*graph.Node
	// parents has the wards and teams whose place this import decides; "" means none.
	parents map[string]string
	// posts has each practitioner's new memberships, other than in teams.
	posts map[string][]graph.Link
	// retired has the practitioners that are inactive or deleted.
	retired map[string]bool
	// misunderstood has the units with a modifier that is not known, in which nobody is given a place.
	misunderstood map[string]bool
	// departments gives the institution that each identifier of a missing organisation stands for.
	departments map[string]string
	// outerTeams has the teams in which this import lets each team serve.
	outerTeams map[string][]string
	// recalled has the drugs and files by their key, with what earlier imports said of them. An unknown one is nil.
	recalled map[string]*fhir.Resource
	// visits has the encounters by their record's id, and charts has them by patient.
	visits map[string]*visit
	charts map[string][]*visit

	batch sharing.Batch
	// restated has the origins whose earlier links this import replaces.
	restated      map[string]bool
	drawn         map[string]graph.Period
	recordSources map[string]*fhir.Resource

	report   Report
	problems ingest.Problems
	warnings ingest.Warnings
	warned   map[occasion]bool
}

func newPlanner(world access.World, resources []*fhir.Resource, options Options) *planner {
	x := newIndex(world.Graph, resources, options.Source)
	return &planner{
		World: world, index: x, options: options, resources: x.taken,
		misunderstood: map[string]bool{}, departments: map[string]string{}, outerTeams: map[string][]string{},
		recalled: map[string]*fhir.Resource{},
		batch:    sharing.Batch{Contents: map[string]*content.Kept{}, Settings: options.Settings},
		nodes:    map[string]*graph.Node{}, parents: map[string]string{}, posts: map[string][]graph.Link{},
		retired: map[string]bool{}, visits: map[string]*visit{}, charts: map[string][]*visit{},
		restated: map[string]bool{}, drawn: map[string]graph.Period{}, recordSources: map[string]*fhir.Resource{},
		report: Report{Kinds: map[ontology.Kind]int{}, Unused: map[string]int{}, Topics: map[string][]string{}}, warned: map[occasion]bool{},
	}
}

// plan takes the steps in the order in which they build on each other.
func (p *planner) plan() (sharing.Batch, error) {
	for _, r := range p.resources {
		if _, isNode := nodeKinds[r.Type]; isNode || r.Type == fhir.Encounter || r.Type == fhir.PractitionerRole {
			p.restated[p.qualify(r.Key())] = true
		}
	}
	p.addNodes()
	if err := cmp.Or(p.addNamedInstitution(), p.problems.Err()); err != nil {
		return sharing.Batch{}, err
	}
	p.placeUnits()
	p.registerPatients()
	p.addPosts()
	p.addEncounters()
	p.endStoredParts()
	p.addRecords()
	p.passOver()
	p.coverStoredUsers()
	p.reportOpenReports()
	p.joinArchivedStudies()
	p.nameConsents()
	p.addRelatives()
	p.addCareTeams()
	p.endLapsedMemberships()
	p.reportRoleless()

	for _, id := range slices.Sorted(maps.Keys(p.nodes)) {
		p.batch.Nodes = append(p.batch.Nodes, *p.nodes[id])
	}
	p.batch.Origins = slices.Sorted(maps.Keys(p.restated))
	if p.named != "" {
		p.batch.Unheld = p.qualify(unknownInstitutionID)
	}
	return p.batch, nil
}

// each yields the resources of a type, leaving out deleted ones and those whose id is taken.
func (p *planner) each(resourceType string) iter.Seq[*fhir.Resource] {
	return func(yield func(*fhir.Resource) bool) {
		for _, r := range p.resources {
			if r.Type == resourceType && p.usable(r) && !yield(r) {
				return
			}
		}
	}
}

// draw adds a link that a resource states, unless it holds at no time or is there already.
// The id leaves out the period, so that an encounter's link stays the same link once it has an end.
func (p *planner) draw(from *fhir.Resource, link graph.Link) (_ graph.Link, added bool) {
	if p.givesNothing(from, &link) {
		return link, false
	}
	if link.Origin = p.qualify(from.Key()); from.Type == fhir.PractitionerRole {
		link.OriginKeys = strings.Join(p.keysOf(from), " ")
	}
	for repeat := 0; !link.Empty(); repeat++ {
		link.ID = opaque(link.Origin, link.Source, link.Relation, link.Target, link.Role, strconv.Itoa(repeat))
		earlier, taken := p.drawn[link.ID]
		if !taken {
			p.drawn[link.ID] = link.Period
			p.batch.Links = append(p.batch.Links, link)
			return link, true
		}
		if earlier.Covers(link.Period) {
			break
		}
	}
	return link, false
}

// givesNothing holds for a link from a resource, or into a unit, that is not understood in full.
func (p *planner) givesNothing(from *fhir.Resource, link *graph.Link) bool {
	if from.Subsetted {
		p.warn(subsettedGivesNothing, from, nil)
	}
	return from.Subsetted || p.isMisunderstood(from) || p.misunderstood[link.Institution] ||
		p.firstAbove(link.Target, func(unit string) bool { return p.misunderstood[unit] }) != ""
}

// soundPeriod reports whether a resource's own period runs forwards.
func (p *planner) soundPeriod(r *fhir.Resource) bool {
	if isReversed(r.Period) {
		p.warn(reversedPeriod, r, nil)
	}
	return !isReversed(r.Period)
}

func isReversed(period graph.Period) bool {
	return !period.Until.IsZero() && period.Until.Before(period.From)
}

// opaque returns an id that is the same for the same parts and does not show them.
func opaque(parts ...string) string {
	sum := sha256.Sum256([]byte(strings.Join(parts, "\x00")))
	return hex.EncodeToString(sum[:16])
}
