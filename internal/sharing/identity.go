package sharing

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/identity"
	"github.com/wardmesh/wardmesh/ontology"
)

// arrival is a patient whom a change has drafted, with the real institutions that it ties them to.
type arrival struct {
	id           string
	institutions []string
}

// registered is the arrival of a patient whom nothing but their registrar ties to an institution.
func registered(patient *graph.Node) arrival {
	if patient.Registrar == "" {
		return arrival{id: patient.ID}
	}
	return arrival{patient.ID, []string{patient.Registrar}}
}

// joining keeps one chart for each person, whichever way patients arrive.
type joining struct {
	*draft
	// byHand is set for an edit through the API, whose author is there to hear of a contradiction.
	byHand bool
	// apart is set where the source itself keeps one chart for each person, so that its new patients are not compared with each other.
	apart bool

	finder identity.Finder
	// pending holds the new patients who have not had their turn.
	pending map[string]bool
	// outcomes has what became of each patient who was joined or got a case.
	outcomes        map[string]outcome
	joined, doubted int
}

type outcome int

const (
	aliased outcome = iota + 1
	inDoubt
)

// joinPatients is for imports. It makes an alias of each new patient who surely has a chart already,
// and opens a case where a person must decide. It counts the aliases and the cases.
func (d *draft) joinPatients(arrivals []arrival) (joined, doubted int, err error) {
	j := joining{draft: d}
	err = j.join(arrivals)
	return j.joined, j.doubted, err
}

func (j *joining) join(arrivals []arrival) error {
	if err := j.apply(); err != nil {
		return err
	}
	j.pending, j.outcomes = map[string]bool{}, map[string]outcome{}
	var fresh, known []arrival
	for _, a := range arrivals {
		switch v := j.next.Vertex(a.id); {
		case v == nil || v.Kind != ontology.Patient:
		case j.Graph.Vertex(a.id) != nil:
			known = append(known, a)
			j.passOn(v)
		case v.MergedInto == "" && !j.pending[a.id]:
			fresh, j.pending[a.id] = append(fresh, a), true
		}
	}
	// A chart that its author may not see must make no difference to a change.
	j.finder.Counts = func(chart *graph.Vertex) bool {
		return j.Actor.Operator || j.Graph.Vertex(chart.ID) == nil || j.ActsAs(access.AccessAdmin, j.Actor.Institution) && j.Vertex(chart.ID) != nil
	}
	for _, a := range fresh {
		if err := j.admit(a); err != nil {
			return err
		}
	}
	for _, a := range known {
		if err := j.compare(a); err != nil {
			return err
		}
	}
	return j.apply()
}

func (j *joining) matches(chart *graph.Vertex, a arrival) []identity.Match {
	j.finder.Graph = j.next
	return slices.DeleteFunc(j.finder.Matches(chart, a.institutions), func(m identity.Match) bool {
		return j.apart && j.Graph.Vertex(m.Chart.ID) == nil
	})
}

// admit settles whether a new patient gets a chart of their own.
func (j *joining) admit(a arrival) error {
	delete(j.pending, a.id)
	patient := j.next.Vertex(a.id)
	all := j.matches(patient, a)
	matches := slices.DeleteFunc(slices.Clone(all), func(m identity.Match) bool { return j.pending[m.Chart.ID] })
	if err := j.refuseContradiction(patient, matches); err != nil {
		return err
	}
	for _, m := range matches {
		switch {
		case m.Doubt != "":
		case len(matches) > 1, !m.SameName && j.isDisputed(m.Chart, all):
			m.Doubt = identity.Several
		case j.mayAttract(m, a):
			m.Doubt = identity.Elsewhere
		case patient.DefaultMode != "" && patient.DefaultMode != m.Chart.DefaultMode:
			m.Doubt = identity.BothStored
		default:
			j.makeAlias(patient, m.Chart)
			j.joined, j.outcomes[a.id] = j.joined+1, aliased
			continue
		}
		j.doubt(patient, m)
	}
	return nil
}

// isDisputed holds where the identifier is of two people among those still to come, so that a match
// without a name could be of either.
func (j *joining) isDisputed(chart *graph.Vertex, all []identity.Match) bool {
	return len(all) > 1 && slices.ContainsFunc(append(j.matches(chart, arrival{}), all...), func(m identity.Match) bool { return m.Doubt.Contradicts() })
}

// mayAttract holds where only other institutions than the arrival's say that a chart has its identifier.
func (j *joining) mayAttract(m identity.Match, a arrival) bool {
	return j.Actor.Operator && !slices.ContainsFunc(m.Bearers, func(bearer *graph.Vertex) bool {
		stored := j.Graph.Vertex(bearer.ID)
		return stored == nil || !EnteredElsewhere(j.Graph, stored, a.institutions)
	})
}

// EnteredElsewhere reports whether a patient was registered or renumbered by hand, by another institution than the
// given ones. Nobody may attract a chart by copying an identifier, so such a patient is not taken for
// someone of theirs. If no institution is given, only renumbering counts.
func EnteredElsewhere(g *graph.Graph, patient *graph.Vertex, institutions []string) bool {
	if patient.NumberedBy != "" {
		return !slices.Contains(institutions, patient.NumberedBy)
	}
	if patient.Registrar == "" || len(institutions) == 0 || slices.Contains(institutions, patient.Registrar) {
		return false
	}
	if patient.Alias && patient.MergedInto != "" {
		join := g.Case(mergeID(patient.ID, patient.MergedInto))
		return join == nil || !join.Opener.Operator
	}
	// Only an import makes such links and records, and only those of the registrar vouch for its entry.
	chart := identity.ChartOf(g, patient)
	for edge := range chart.AllEdges() {
		if edge.Origin != "" && !strings.HasPrefix(edge.Origin, StayOrigin) && edge.Institution == patient.Registrar {
			return false
		}
	}
	return !slices.ContainsFunc(chart.Records, func(r *graph.Record) bool { return r.Content != "" && r.Holder == patient.Registrar })
}

// compare looks for other charts of a patient who was stored already. Only a person merges those.
func (j *joining) compare(a arrival) error {
	patient := j.next.Vertex(a.id)
	chart := identity.ChartOf(j.next, patient)
	matches := j.matches(chart, a)
	if j.byHand {
		// An edit that leaves the identifiers alone is not held up by a duplicate from before.
		if slices.Equal(patient.Identifiers, j.Graph.Vertex(a.id).Identifiers) {
			return nil
		}
		earlier := identity.Finder{Graph: j.Graph, Counts: j.finder.Counts}
		for _, before := range earlier.Matches(j.Graph.Vertex(chart.ID), a.institutions) {
			matches = slices.DeleteFunc(matches, func(m identity.Match) bool { return m.Chart.ID == before.Chart.ID })
		}
	}
	matches = slices.DeleteFunc(matches, func(m identity.Match) bool { return identity.ToldApart(j.next, chart, m.Chart) })
	if err := j.refuseContradiction(patient, matches); err != nil {
		return err
	}
	for _, m := range matches {
		m.Doubt = cmp.Or(m.Doubt, identity.BothStored)
		j.doubt(chart, m)
	}
	return nil
}

func (j *joining) refuseContradiction(patient *graph.Vertex, matches []identity.Match) error {
	if !j.byHand || len(matches) == 0 || slices.ContainsFunc(matches, func(m identity.Match) bool { return !m.Doubt.Contradicts() }) {
		return nil
	}
	other := matches[0]
	return fault.At(j.entries[j.index[factKey{patient.Sort(), patient.ID}]].place, fault.New(fault.Conflict,
		"%s cannot be told from the patient %s (%q): %s. Correct the entry or that patient, or leave the identifier out.",
		patient.Name, other.Chart.Name, other.Chart.ID, other.Doubt))
}

// doubt opens a case if the actor could have proposed it. Else the pair is only listed as duplicates.
// A service account opens none, since the administrator behind it could then confirm it alone.
func (j *joining) doubt(patient *graph.Vertex, m identity.Match) {
	if !j.IsService() && j.administers(patient, access.AccessAdmin) && j.administers(m.Chart, access.AccessAdmin) &&
		j.openMerge(patient.ID, m.Chart.ID, string(m.Doubt)) {
		j.doubted, j.outcomes[patient.ID] = j.doubted+1, inDoubt
	}
}

// mergeID is the same for a pair of patients each time, and in either order.
func mergeID(a, b string) string {
	sum := sha256.Sum256([]byte(min(a, b) + "\x00" + max(a, b)))
	return "merge/" + hex.EncodeToString(sum[:12])
}

// openMerge opens a case that never lapses about merging the charts of two patients, who are stored or
// have been applied. It does nothing if they have one chart, or a case that is open or was decided.
func (d *draft) openMerge(duplicate, into, why string) (opened bool) {
	from, to := d.next.Vertex(duplicate), d.next.Vertex(into)
	if from == nil || to == nil || from.Kind != ontology.Patient || to.Kind != ontology.Patient {
		return false
	}
	from, to = identity.ChartOf(d.next, from), identity.ChartOf(d.next, to)
	if from == to || slices.ContainsFunc(identity.Merges(d.next, from, to), func(c *graph.Case) bool { return c.Settlement != nil || !c.Over(d.Now) }) {
		return false
	}
	d.derive(d.mergeCase(from, to, why))
	return true
}

func (d *draft) mergeCase(duplicate, into *graph.Vertex, why string) *graph.Case {
	return &graph.Case{
		ID: mergeID(duplicate.ID, into.ID), Kind: graph.Merge, Person: into.ID, Object: duplicate.ID,
		Opener: d.Actor, Value: why, Period: graph.Period{From: d.Now},
	}
}

// derive drafts a fact that follows from the rest and shows it in next at once, at a cost that does
// not grow with the draft.
func (d *draft) derive(fact graph.Fact) {
	d.putDerived(fact)
	if next, err := d.next.With(fact); err == nil { // Otherwise the next apply reports the error.
		d.next = next
	}
}
