package demo

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

const (
	operator            = "operator"
	northgate, lakeside = "northgate", "lakeside"
	day                 = 24 * time.Hour
)

// Personas are listed in the order of the tour. Each id but the operator's is that of a person.
func (d *Demo) Personas() []Persona {
	personas := slices.Concat(cast("", tour), cast("emergency-room", emergencyTeam))
	if d.large {
		return slices.Concat(regionCast, personas)
	} else if d.Only != "" {
		return cast("", federatedTours[d.Only])
	}
	return personas
}

type part struct{ id, name, description, kind, hint string }

func cast(story string, parts []part) (personas []Persona) {
	for _, p := range parts {
		personas = append(personas, Persona{p.id, p.name, p.description, p.kind, p.hint, story})
	}
	return personas
}

var tour = []part{
	{"physician", "Dr. Amara Fable", "Physician, Northgate Example Hospital", "STAFF", "Open Paula Sample, search for Dr. Legend and drag him onto her chest X-ray."},
	{"patient", "Paula Sample", "Patient at Northgate Example Hospital", "PATIENT", "Approve or decline a request, and choose how each record may be shared."},
	{"specialist", "Dr. Bruno Legend", "Lung specialist, Lakeside Example Clinic", "STAFF", "Sees the X-ray once Paula approves, and only until the time is up."},
	{"nurse", "Noor Parable", "Nurse, Northgate Example Hospital", "STAFF", "Reads the records of her ward's patients, but may not share them."},
	{"admin", "Arlo Mockford", "Access administrator, Northgate Example Hospital", "STAFF", "Edits wards, the matrix and the policies. Sees patients' names, and no records."},
	{"officer", "Odile Fiction", "Privacy officer, Northgate Example Hospital", "STAFF", "Reviews emergencies and searches the audit trail, without reading records."},
	{"er-physician", "Dr. Kofi Ballad", "Emergency physician, Northgate Example Hospital", "STAFF", "Cannot see Paula. Break the glass, or request access, with her number DEMO-0001."},
	{"agent", "Ada Specimen", "Daughter of Otto Specimen, and his agent", "RELATIVE", "Answers for her father, but does not see his most private records."},
	{operator, "Operator", "Runs this site", "", "Invites people and asks about anyone, but reads no content."},
}

var units = []struct {
	kind             ontology.Kind
	id, name, parent string
}{
	{ontology.Institution, northgate, "Northgate Example Hospital", ""},
	{ontology.Ward, "medicine", "Internal Medicine", northgate},
	{ontology.Ward, "respiratory", "Respiratory Ward", "medicine"},
	{ontology.Ward, "cardiac", "Cardiac Ward", "medicine"},
	{ontology.Ward, "emergency", "Emergency Department", northgate},
	{ontology.Ward, "radiology", "Radiology", northgate},
	{ontology.Team, "diabetes", "Diabetes Team", "medicine"},
	{ontology.Institution, lakeside, "Lakeside Example Clinic", ""},
	{ontology.Ward, "lung", "Lung Centre", lakeside},
	{ontology.Ward, "heart", "Heart Centre", lakeside},
	{ontology.Ward, "practice", "General Practice", lakeside},
	{ontology.Team, "trials", "Clinical Trials Team", lakeside},
}

var staff = []struct{ id, name, role, unit string }{
	{"physician", "Dr. Amara Fable", "Physician", "respiratory"},
	{"nurse", "Noor Parable", "Nurse", "respiratory"},
	{"nurse-2", "Jonas Folktale", "Nurse", "respiratory"},
	{"nurse-3", "Mei Allegory", "Nurse", "respiratory"},
	{"chief", "Dr. Henrik Saga", "Physician", "medicine"},
	{"cardiologist", "Dr. Inès Novella", "Cardiologist", "cardiac"},
	{"nurse-4", "Tomás Limerick", "Nurse", "cardiac"},
	{"er-physician", "Dr. Kofi Ballad", "EmergencyPhysician", "emergency"},
	{"er-nurse", "Lena Sonnet", "EmergencyNurse", "emergency"},
	{"radiologist", "Dr. Priya Mythwell", "Radiologist", "radiology"},
	{"technician", "Ravi Riddle", "XRayTechnician", "radiology"},
	{"ekg-technician", "Edda Whimsy", "EKGTechnician", "cardiac"},
	{"diabetologist", "Dr. Selin Storey", "Physician", "diabetes"},
	{"social-worker", "Wanda Yarn", "SocialWorker", "medicine"},
	{"clerk", "Cleo Draft", "Clerk", northgate},
	{"admin", "Arlo Mockford", access.AccessAdmin, northgate},
	{"officer", "Odile Fiction", access.PrivacyOfficer, northgate},
	{"specialist", "Dr. Bruno Legend", "Pulmonologist", "lung"},
	{"lung-2", "Dr. Zoë Epic", "Pulmonologist", "lung"},
	{"lung-nurse", "Malik Rhyme", "Nurse", "lung"},
	{"heart-1", "Dr. Yusuf Chronicle", "Cardiologist", "heart"},
	{"heart-2", "Dr. Greta Fairytale", "Cardiologist", "heart"},
	{"family-doctor", "Dr. Hugo Anecdote", "PrimaryCarePhysician", "practice"},
	{"researcher", "Dr. Emil Hypothesis", "Researcher", "trials"},
	{"lakeside-admin", "Dana Makebelieve", access.AccessAdmin, lakeside},
}

type record struct {
	name, segment string
	daysAgo       int
	mode          graph.Mode
}

var patients = []struct {
	id, name, born, holder, ward, carer string
	records                             []record
}{
	{"patient", "Paula Sample", "1968-04-12", northgate, "respiratory", "physician", []record{
		{"Chest X-ray", "imaging", 1, graph.Control},
		{"Blood count", "labs", 1, graph.Permissive},
		{"Medication plan", "medications", 2, graph.PermissiveInformed},
		{"Counselling note", "notes", 40, graph.Local},
		{"Penicillin allergy", "allergies", 900, graph.Permissive},
		{"Suspected pneumonia", "diagnoses", 2, graph.Control},
		{"Invoice for last stay", "billing", 200, graph.Control},
	}},
	{"patient-2", "Otto Specimen", "1951-09-30", northgate, "respiratory", "physician", append(dailyBloodGases(14),
		record{"Chronic bronchitis", "diagnoses", 14, graph.Control},
		record{"Lung function test", "procedures", 9, graph.Permissive},
		record{"Inhaler schedule", "medications", 13, graph.PermissiveInformed},
	)},
	{"patient-3", "Imani Placeholder", "1994-01-23", northgate, "respiratory", "chief", []record{
		{"Asthma", "diagnoses", 3, graph.Control},
		{"Admission note", "notes", 3, graph.Control},
	}},
	{"patient-4", "Viktor Dummy", "1947-06-02", northgate, "cardiac", "diabetes", []record{
		{"Resting ECG", "procedures", 4, graph.PermissiveInformed},
		{"Type 2 diabetes", "diagnoses", 2000, graph.Control},
		{"HbA1c", "labs", 4, graph.Permissive},
	}},
	{"patient-5", "Rosa Template", "1980-11-17", lakeside, "lung", "specialist", []record{
		{"CT of the chest", "imaging", 6, graph.Control},
		{"Sarcoidosis", "diagnoses", 5, graph.Control},
	}},
	{"er-patient", "Sam Standin", "1959-02-08", northgate, "emergency", "er-physician", []record{
		{"Ambulance report", "notes", 0, graph.Control},
		{"Aspirin intolerance", "allergies", 700, graph.Permissive},
		{"Earlier cholesterol test", "labs", 120, graph.Permissive},
	}},
}

func dailyBloodGases(days int) (records []record) {
	for i := range days {
		records = append(records, record{fmt.Sprintf("Blood gases, day %d", i+1), "labs", days - i, graph.Permissive})
	}
	return records
}

type modeChoice struct {
	patient string
	mode    graph.Mode
}

// world leaves out the other hospital if it is to hold only one.
func world(now time.Time, only string) (batch sharing.Batch, modes map[modeChoice][]string, err error) {
	holds := func(institution string) bool { return only == "" || only == institution }
	link := func(source, relation, target, role, institution string) {
		batch.Links = append(batch.Links, graph.Link{
			ID: source + "/" + relation + "/" + target, Source: source, Relation: relation, Target: target, Role: role,
			Institution: institution, Origin: "demo", Period: graph.Period{From: now.Add(-14 * day)},
		})
	}
	institutionOf := map[string]string{}
	for _, unit := range units {
		if institutionOf[unit.id] = cmp.Or(institutionOf[unit.parent], unit.id); !holds(institutionOf[unit.id]) {
			continue
		}
		node := graph.Node{ID: unit.id, Kind: unit.kind, Name: unit.name}
		if unit.parent == "" {
			node.TimeZone = "Europe/Berlin"
		} else {
			link(unit.id, ontology.PartOf, unit.parent, "", institutionOf[unit.id])
		}
		batch.Nodes = append(batch.Nodes, node)
	}
	employ := func(id, name, role, unit string) {
		if holds(institutionOf[unit]) {
			batch.Nodes = append(batch.Nodes, graph.Node{ID: id, Kind: ontology.Staff, Name: name})
			link(id, ontology.MemberOf, unit, role, institutionOf[unit])
		}
	}
	for _, s := range staff {
		employ(s.id, s.name, s.role, s.unit)
	}
	// Enough of one kind to show as a cluster.
	for i, given := range strings.Fields("Abel Bea Cem Dora Eli Fay Gil Hana Ivo Jo Kai Lou Max Nia") {
		employ(fmt.Sprint("er-nurse-", i+2), given+" Extra", "EmergencyNurse", "emergency")
	}
	if holds(northgate) {
		batch.Nodes = append(batch.Nodes, graph.Node{ID: "agent", Kind: ontology.Relative, Name: "Ada Specimen"})
	}
	modes = map[modeChoice][]string{}
	for i, p := range patients {
		if !holds(p.holder) {
			continue
		}
		born, err := time.Parse(time.DateOnly, p.born)
		if err != nil {
			return batch, nil, err
		}
		batch.Nodes = append(batch.Nodes, graph.Node{
			ID: p.id, Kind: ontology.Patient, Name: p.name, Born: born, Registrar: p.holder, Identifiers: []string{fmt.Sprintf("DEMO-%04d", i+1)},
		})
		link(p.id, ontology.AdmittedTo, p.ward, "", p.holder)
		link(p.carer, ontology.Treats, p.id, "", p.holder)
		for j, r := range append([]record{{"Personal details", access.Demographics, 14, graph.Control}}, p.records...) {
			id, choice := fmt.Sprintf("%s/record-%d", p.id, j), modeChoice{p.id, r.mode}
			batch.Records = append(batch.Records, graph.Record{
				ID: id, Name: r.name, Patient: p.id, Holder: p.holder, Segment: r.segment, Date: now.AddDate(0, 0, -r.daysAgo),
			})
			modes[choice] = append(modes[choice], id)
		}
	}
	return batch, modes, nil
}
