package graph

// In a large graph a decision mostly waits for memory, for a dozen small objects in turn. A processor
// fetches several at once if it is asked for them within a few instructions, and this file asks in
// that way. It changes no result.

// NodeAndRecord returns what Vertex gives for a node's id and Record for a record's, with the record's
// patient. It is for a question about the two, and is faster than looking for one after the other.
func (g *Graph) NodeAndRecord(node, record string) (v *Vertex, r *Record, patient *Vertex) {
	nodeHash, recordHash := hashOf(node), hashOf(record)
	nodeAt, recordAt := g.vertices.likely(nodeHash), g.records.likely(recordHash)
	if nodeAt > 0 && recordAt > 0 {
		v, r, patient = g.vertices.items.at(nodeAt-1), g.records.items.at(recordAt-1), g.At(g.patients.at(recordAt-1))
		if fetchTogether(v, r, patient); v.ID == node && r.ID == record {
			return v, r, patient
		}
	}
	if r = g.Record(record); r == nil {
		return g.Vertex(node), nil, nil
	}
	return g.Vertex(node), r, g.Vertex(r.Patient)
}

// The results of the functions below, and their not being inlined, keep the compiler from dropping the reads.

//go:noinline
func fetchTogether(v *Vertex, r *Record, patient *Vertex) (sum int) {
	sum = len(patient.edges) + len(v.edges) + len(r.Mode)
	edge, other, grant, post := patient.room.edges[0].Link, patient.room.edges[1].Link, patient.room.grants[0], v.room.edges[0].Link
	sum += firstByte(v.ID) + firstByte(r.ID) + fetchLink(post) + fetchLink(edge) + fetchLink(other)
	if grant != nil {
		sum += len(grant.Grantee) + len(grant.Collaboration) + grant.Until.Nanosecond() + grant.Revoked.Nanosecond()
		if len(grant.Items) > 0 && len(grant.Actions) > 0 {
			sum += len(grant.Items[0].Record) + len(grant.Actions[0])
		}
	}
	return sum
}

func firstByte(text string) int {
	if text == "" {
		return 0
	}
	return int(text[0])
}

func fetchLink(link *Link) int {
	if link == nil {
		return 0
	}
	return link.From.Nanosecond() + len(link.Institution)
}
