package pacs

import (
	"cmp"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"slices"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/internal/names"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
	"github.com/wardmesh/wardmesh/internal/view"
	"github.com/wardmesh/wardmesh/ontology"
)

// Doubt is why a study is in nobody's chart, or is no longer served from the one that it is in.
type Doubt string

// The doubts.
const (
	NoPatientID     Doubt = "NO_PATIENT_ID"
	OtherPerson     Doubt = "OTHER_PERSON"
	SeveralPatients Doubt = "SEVERAL_PATIENTS"
	Moved           Doubt = "MOVED"
	SharedUID       Doubt = "SHARED_UID"
)

// matcher decides whose each study is. It never guesses.
type matcher struct {
	*view.Viewer
	archive *Archive
	// connected has the ids of the archives that were not removed.
	connected map[string]bool
	filing    sharing.Filing
	// patients holds those with each identifier, the new ones too. It is made on first use.
	patients map[string][]*graph.Node
	// filedUnder holds the patients who have a study of this archive with each identifier.
	filedUnder map[string][]*graph.Node
	// bearers holds the id of the node that has each identifier. One who was not merged away comes first.
	bearers map[string]string
}

// opaque makes an id that is the same each time, and tells nothing.
func opaque(prefix string, parts ...string) string {
	joined, _ := json.Marshal(parts) // Text always has a JSON form.
	sum := sha256.Sum256(joined)
	return prefix + hex.EncodeToString(sum[:12])
}

func (m *matcher) survivor(id string) *graph.Node { return m.Graph.Vertex(m.Survivor(id)).Node }

func (m *matcher) listPatients() {
	if m.patients != nil {
		return
	}
	m.patients, m.filedUnder, m.bearers = map[string][]*graph.Node{}, map[string][]*graph.Node{}, map[string]string{}
	for v := range m.Graph.Vertices() {
		if v.Kind != ontology.Patient {
			continue
		}
		for _, known := range v.Identifiers {
			if !view.Keeps(m.Graph.Vertex(m.Survivor(v.ID)), m.archive.Institution) && sharing.EnteredElsewhere(m.Graph, v, []string{m.archive.Institution}) {
				break // The study gets a chart of its own, and a person decides whether to merge the two.
			}
			if list(m.patients, known, m.survivor(v.ID)); v.MergedInto == "" || m.bearers[known] == "" {
				m.bearers[known] = v.ID
			}
		}
		for _, record := range v.Records {
			if filed := record.Study; filed != nil && filed.Archive == m.archive.ID && !record.Retracted {
				list(m.filedUnder, Study{PatientID: filed.PatientID, Issuer: filed.Issuer}.identifier(m.archive), v.Node)
			}
		}
	}
}

func list(patients map[string][]*graph.Node, identifier string, patient *graph.Node) {
	if identifier != "" && !slices.Contains(patients[identifier], patient) {
		patients[identifier] = append(patients[identifier], patient)
	}
}

// withIdentifier falls back on those whose studies bear it, as when one was matched by its UID.
func (m *matcher) withIdentifier(identifier string) []*graph.Node {
	if m.listPatients(); len(m.patients[identifier]) > 0 {
		return m.patients[identifier]
	}
	return m.filedUnder[identifier]
}

// recordOf returns the institution's record of a study, if it has one, and else another institution's.
func (m *matcher) recordOf(uid string) (own, other *graph.Record) {
	for _, record := range m.Graph.Studies(uid) {
		switch ours := record.Holder == m.archive.Institution; {
		case record.Study != nil && record.Study.Archive == m.archive.ID:
			return record, nil
		case ours || fhirgraph.IsStandIn(record.Holder) && cmp.Or(m.filing.Unheld, record.Holder) == record.Holder:
			if own == nil || record.Study != nil || own.Study == nil && own.Retracted {
				own = record
			}
		case !record.Retracted:
			other = record
		}
	}
	return own, other
}

// match files a study, or says why not.
func (m *matcher) match(study Study) Doubt {
	own, other := m.recordOf(study.UID)
	switch {
	case own != nil && (own.Retracted || m.servedElsewhere(own)):
		return ""
	case own != nil && own.Study != nil && own.Study.Archive == m.archive.ID && study.IsStill(own.Study):
		m.file(study, own.Patient)
		return ""
	}
	candidates := m.withIdentifier(study.identifier(m.archive))
	if byUID := cmp.Or(own, other); byUID != nil {
		patient := m.survivor(byUID.Patient)
		if own != nil && own.Study != nil && own.Study.Archive == m.archive.ID && !slices.Contains(candidates, patient) {
			return Moved
		}
		if len(candidates) > 0 && !slices.Contains(candidates, patient) {
			return SeveralPatients
		}
		candidates = []*graph.Node{patient}
	}
	switch {
	case len(candidates) > 1:
		return SeveralPatients
	case len(candidates) == 1 && !m.agrees(study, candidates[0]):
		return OtherPerson
	case len(candidates) == 1:
		m.file(study, candidates[0].ID)
		m.noteMatch(study, candidates[0])
	case !study.hasSoundID():
		return NoPatientID
	default:
		m.file(study, m.register(study).ID)
	}
	return ""
}

func (m *matcher) noteMatch(study Study, patient *graph.Node) {
	identifier := study.identifier(m.archive)
	list(m.filedUnder, identifier, patient)
	if bearer := m.bearers[identifier]; bearer != "" && bearer != patient.ID {
		m.filing.CameFor[m.recordID(study)] = bearer
	}
}

func (m *matcher) recordID(study Study) string {
	return opaque(sharing.ArchivedPrefix, m.archive.ID, study.UID)
}

// servedElsewhere holds where another of the institution's archives has a copy, and came first.
func (m *matcher) servedElsewhere(record *graph.Record) bool {
	return record.Study != nil && record.Study.Archive != m.archive.ID && m.connected[record.Study.Archive]
}

// agrees holds unless the name or the date of birth says that the study is of someone else. A name
// under which a privacy officer has filed one of the patient's studies is theirs too.
func (m *matcher) agrees(study Study, patient *graph.Node) bool {
	if born := study.Birthday(); !born.IsZero() && !patient.Born.IsZero() && !born.Equal(patient.Born) {
		return false
	}
	if study.Names == "" || patient.Placeholder || study.isNamed(patient.Name) {
		return true
	}
	v := m.Graph.Vertex(patient.ID)
	if !names.Known(patient.Name) && !m.hasOtherName(study, patient.ID) {
		return true
	}
	if v != nil && slices.ContainsFunc(append(m.Graph.Merged(v), v), func(one *graph.Vertex) bool {
		return one.Alias && study.isNamed(one.Name) || slices.ContainsFunc(one.FormerNames, study.isNamed)
	}) {
		return true
	}
	return v != nil && slices.ContainsFunc(v.Records, func(r *graph.Record) bool {
		return r.Study != nil && !r.Retracted && r.Study.PatientName == study.Names && study.IsStill(r.Study)
	})
}

// hasOtherName holds where a patient has a study under a name that contradicts this one's.
func (m *matcher) hasOtherName(study Study, patient string) bool {
	records := m.filing.Records
	if v := m.Graph.Vertex(patient); v != nil {
		records = slices.Concat(v.Records, records)
	}
	return slices.ContainsFunc(records, func(r *graph.Record) bool {
		return r.Patient == patient && r.Study != nil && !r.Retracted && !names.Agree(Study{Names: r.Study.PatientName}.PatientName(), study.PatientName())
	})
}

// register makes a new patient, who has no identifier if it is another's.
func (m *matcher) register(study Study) *graph.Node {
	patient := &graph.Node{
		ID: site.NewID(), Kind: ontology.Patient, Registrar: m.archive.Institution,
		Name: cmp.Or(study.PatientName(), "Unnamed patient"), Born: study.Birthday(),
	}
	if sharing.IsUnborn(patient, m.Now) {
		patient.Born = time.Time{} // A refusal would hold up the archive's other studies.
	}
	if identifier := study.identifier(m.archive); study.hasSoundID() && len(m.withIdentifier(identifier)) == 0 {
		patient.Identifiers, m.patients[identifier] = []string{identifier}, []*graph.Node{patient}
	}
	m.filing.Patients = append(m.filing.Patients, patient)
	return patient
}

// file puts a study into a patient's chart, unless it is there as it should be.
func (m *matcher) file(study Study, patient string) {
	id := m.recordID(study)
	record := graph.Record{ID: id, Holder: m.archive.Institution, Segment: "imaging", Pointer: graph.StudyPrefix + study.UID}
	old, _ := m.recordOf(study.UID)
	if old != nil {
		record = *old
	}
	if fhirgraph.IsStandIn(record.Holder) {
		m.filing.Unheld, record.Holder = record.Holder, m.archive.Institution
	}
	if record.ID == id { // One that an import made keeps the title that its source gave it.
		record.Name, record.Date = study.title(), study.Instant(m.Graph.Vertex(m.archive.Institution).TimeZone)
	}
	record.Patient = patient
	// The name stays as it was filed: one that the archive changed later has been vouched for by nobody.
	if record.Study == nil || record.Study.Archive != m.archive.ID || !study.IsStill(record.Study) {
		record.Study = &graph.Study{Archive: m.archive.ID, PatientID: study.PatientID, Issuer: study.Issuer, PatientName: study.Names}
	}
	if old != nil && old.Date.Equal(record.Date) {
		record.Date = old.Date
	}
	if old == nil || *old != record {
		m.filing.Records = append(m.filing.Records, &record)
	}
}
