package graph

import "iter"

// Graph is one immutable state of the graph. The zero value is the empty graph.
// Every lookup returns nil for an unknown id.
type Graph struct {
	vertices       table[*Vertex]
	records        table[*Record]
	links          table[*Link]
	grants         table[*Grant]
	blocks         table[*Block]
	emergencies    table[*Emergency]
	passes         table[*Pass]
	cases          table[*Case]
	collaborations table[*Collaboration]
	policies       table[*PolicySet]
	studies        table[*copies]
	bearers        table[*bearer]
	vocabulary     *Vocabulary
	// patients has each record's, at the record's position.
	patients vector[Ref]
}

// Vertex returns the node with that id.
func (g *Graph) Vertex(id string) *Vertex { return g.vertices.get(id) }

// At returns the vertex with that number.
func (g *Graph) At(ref Ref) *Vertex { return g.vertices.items.at(uint32(ref)) }

// Record returns the record with that id, even a retracted one.
func (g *Graph) Record(id string) *Record { return g.records.get(id) }

// Link returns the link with that id.
func (g *Graph) Link(id string) *Link { return g.links.get(id) }

// Grant returns the grant with that id.
func (g *Graph) Grant(id string) *Grant { return g.grants.get(id) }

// Block returns the block with that id.
func (g *Graph) Block(id string) *Block { return g.blocks.get(id) }

// Emergency returns the emergency with that id.
func (g *Graph) Emergency(id string) *Emergency { return g.emergencies.get(id) }

// Pass returns the visit pass with that id.
func (g *Graph) Pass(id string) *Pass { return g.passes.get(id) }

// Case returns the case with that id.
func (g *Graph) Case(id string) *Case { return g.cases.get(id) }

// Collaboration returns the collaboration with that id.
func (g *Graph) Collaboration(id string) *Collaboration { return g.collaborations.get(id) }

// Collaborations yields every collaboration.
func (g *Graph) Collaborations() iter.Seq[*Collaboration] { return g.collaborations.all() }

// Policies returns an institution's own meta-policies, or for "" the site's.
func (g *Graph) Policies(institution string) *PolicySet {
	return g.policies.get((&PolicySet{Institution: institution}).Key())
}

// Vocabulary returns the site's additions to the ontology.
func (g *Graph) Vocabulary() *Vocabulary { return g.vocabulary }

// Facts yields the facts whose meaning depends on the ontology.
func (g *Graph) Facts() iter.Seq[Fact] {
	return func(yield func(Fact) bool) {
		for v := range g.Vertices() {
			if !yield(v.Node) || v.Rules != nil && !yield(v.Rules) {
				return
			}
		}
		_ = yieldAll(&g.records, yield) && yieldAll(&g.links, yield) && yieldAll(&g.grants, yield) && yieldAll(&g.blocks, yield)
	}
}

func yieldAll[T Fact](facts *table[T], yield func(Fact) bool) bool {
	for fact := range facts.all() {
		if !yield(fact) {
			return false
		}
	}
	return true
}

// Cases yields every case.
func (g *Graph) Cases() iter.Seq[*Case] { return g.cases.all() }

// Blocks yields every block.
func (g *Graph) Blocks() iter.Seq[*Block] { return g.blocks.all() }

// Grants yields every grant.
func (g *Graph) Grants() iter.Seq[*Grant] { return g.grants.all() }

// Vertices yields every node.
func (g *Graph) Vertices() iter.Seq[*Vertex] { return g.vertices.all() }

// Records yields every record.
func (g *Graph) Records() iter.Seq[*Record] { return g.records.all() }

// Links yields every link.
func (g *Graph) Links() iter.Seq[*Link] { return g.links.all() }
