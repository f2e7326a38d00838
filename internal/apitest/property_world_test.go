package apitest

import (
	"fmt"
	"slices"
	"strings"
	"time"
)

var propInstitutions = []string{"A", "B", "C"}

// propClockChanges are days on which a zone's clocks change. Lord Howe's move by half an hour.
var propClockChanges = []struct{ zone, date string }{
	{"Europe/Berlin", "2031-03-30"}, {"Europe/Berlin", "2031-10-26"},
	{"America/New_York", "2031-03-09"}, {"America/New_York", "2031-11-02"},
	{"Australia/Lord_Howe", "2031-04-06"}, {"Australia/Lord_Howe", "2031-10-05"},
}

const propRoles = "Physician Physician Physician Cardiologist Cardiologist Neurologist Nurse Nurse EmergencyNurse XRayTechnician SocialWorker Clerk Researcher"

// build makes a small world, so that its parts often meet, shortly before A's clocks change.
func (h *propHistory) build() {
	h.ref = &refWorld{
		kinds: map[string]string{}, institutions: map[string]*refInstitution{}, born: map[string]time.Time{}, defaultModes: map[string]refDefaultMode{},
		deaths: map[string]refDeath{},
	}
	h.institutionOf, h.secondFactors, h.signedIn = map[string]string{}, map[string]string{}, map[refActor]bool{}
	change := propPick(h, propClockChanges)
	h.pass(h.parseTime(change.date+"T00:00:00Z").Sub(h.now()) - time.Duration(12+h.dice.IntN(48))*time.Hour)
	h.addInstitution("A", change.zone)
	h.addInstitution("B", propPick(h, propClockChanges).zone)
	h.addInstitution("C", "UTC")
	for _, name := range strings.Fields("A-ward1 A-ward2 A-ward3 A-team B-ward1 B-ward2 B-team C-ward1") {
		h.addUnit(name)
	}
	for i := range 7 {
		h.staff = append(h.staff, h.addNode(fmt.Sprint("staff", i), "STAFF", ""))
		for range 1 + h.dice.IntN(2) {
			h.addMembership(h.staff[i])
		}
	}
	// Whatever the dice say, there are physicians to share and a nurse to witness.
	for i, position := range []struct{ role, unit string }{{"Physician", "A-ward1"}, {"Cardiologist", "B-ward1"}, {"Nurse", "A-team"}} {
		h.draw(propOperator, &refLink{source: h.staff[i], relation: "memberOf", target: position.unit, role: position.role, institution: position.unit[:1]})
	}
	for i := range 3 {
		h.addPatient(fmt.Sprint("patient", i))
	}
	h.relatives = []string{h.addNode("relative0", "RELATIVE", ""), h.addNode("relative1", "RELATIVE", "")}
	for _, patient := range h.patients {
		for range 3 {
			h.registerRecordOf(patient)
		}
		h.admit()
		h.treat()
	}
}

func (h *propHistory) addNode(id, kind, more string) string {
	if reply, ok := h.mutate(propOperator, `changeGraph(input:{nodes:[{id:%q,name:%[1]q,kind:%s,%s}]}){nodes{id}}`, id, kind, more); !ok {
		h.Fatal(reply.body)
	}
	h.ref.kinds[id] = kind
	return id
}

func (h *propHistory) addInstitution(id, zoneName string) {
	zone, err := time.LoadLocation(zoneName)
	h.ok(err)
	h.addNode(id, "INSTITUTION", propFields("timeZone", zoneName))
	h.units, h.institutionOf[id] = append(h.units, id), id
	h.ref.institutions[id] = &refInstitution{zone: zone, ageOfMajority: 18, editedRows: map[string]refRow{}}
	if h.oneIn(3) {
		h.ref.institutions[id].ageOfMajority = 16
		h.mutate(propOperator, `setRules(input:{institution:%q,ageOfMajority:16}){version}`, id)
	}
	for _, a := range []refActor{propAdmin(id), propOfficer(id)} {
		h.addNode(a.person, "STAFF", "")
		h.draw(propOperator, &refLink{source: a.person, relation: "memberOf", target: id, role: a.role, institution: id})
	}
}

func propAdmin(institution string) refActor {
	return refActor{"admin" + institution, "AccessAdmin", institution}
}

func propOfficer(institution string) refActor {
	return refActor{"officer" + institution, "PrivacyOfficer", institution}
}

// addUnit reads the institution and the kind from the id.
func (h *propHistory) addUnit(id string) {
	institution := id[:1]
	h.addNode(id, strings.ToUpper(id[2:6]), "")
	parent := propPick(h, append(h.unitsOf(institution, "WARD"), institution))
	if wards := h.unitsOf(institution, "WARD"); wards != nil && h.oneIn(2) {
		parent = wards[len(wards)-1]
	}
	h.units, h.institutionOf[id] = append(h.units, id), institution
	h.draw(propOperator, &refLink{source: id, relation: "partOf", target: parent, institution: institution})
}

// addPatient makes one who comes of age within days.
func (h *propHistory) addPatient(id string) {
	h.ref.born[id] = refDate(h.now(), time.UTC).AddDate(-propPick(h, []int{16, 18}), 0, 2+h.dice.IntN(5))
	h.patients = append(h.patients, h.addNode(id, "PATIENT", propFields("born", h.ref.born[id].Format(time.DateOnly))))
}

func (h *propHistory) unitsOf(institution, kind string) []string {
	return refFilter(h.units, func(id string) bool { return h.institutionOf[id] == institution && h.ref.kinds[id] == kind })
}

func (h *propHistory) anyInstitution() string { return h.word("A A A A B B C") }

func (h *propHistory) anyUnit() string {
	institution := h.anyInstitution()
	return propPick(h, refFilter(h.units, func(id string) bool { return h.institutionOf[id] == institution }))
}

// people leaves out all administrators and officers but one: none of them may reach anything.
func (h *propHistory) people() []string {
	return slices.Concat(h.patients, h.relatives, h.staff, []string{"officerA"})
}

// positions are those that staff hold now.
func (h *propHistory) positions(roles ...string) (actors []refActor) {
	for _, person := range h.staff {
		actors = append(actors, refFilter(h.ref.actorsOf(person, h.now()), func(a refActor) bool {
			return a.role != "" && (roles == nil || slices.ContainsFunc(roles, func(role string) bool { return refIsA(a.role, role) }))
		})...)
	}
	return actors
}

func (h *propHistory) liveRecords() []*refRecord {
	return refFilter(h.ref.records, func(r *refRecord) bool { return !r.retracted })
}

func (h *propHistory) recordsOf(patient string) []*refRecord {
	return refFilter(h.liveRecords(), func(r *refRecord) bool { return r.patient == patient })
}

// anyPatient is never one who has been merged away.
func (h *propHistory) anyPatient() string {
	return propPick(h, refFilter(h.patients, func(id string) bool { return h.ref.merged == nil || h.ref.merged.duplicate != id }))
}

// anyVoice is the patient or, half of the time, one of their direct agents.
func (h *propHistory) anyVoice(patient string) refActor {
	agents := refFilter(h.people(), func(id string) bool { return h.ref.agentCeiling(id, patient, h.now()) > 0 })
	if agents != nil && h.oneIn(2) {
		return refActor{person: propPick(h, agents)}
	}
	return refActor{person: patient}
}

// anySchedule favours nights and the hours in which clocks change.
func (h *propHistory) anySchedule(institution string) *refSchedule {
	zone := h.ref.institutions[institution].zone
	timeOfDay := func(options string) time.Duration {
		d, err := time.ParseDuration(h.word(options))
		h.ok(err)
		return d
	}
	s := &refSchedule{
		zone: zone, since: refDate(h.now(), zone).AddDate(0, 0, -h.dice.IntN(4)), everyNth: 1,
		start: timeOfDay("0h 1h30m 2h15m 2h30m 8h 14h 22h 22h"), end: timeOfDay("0h 1h45m 2h15m 6h 6h 8h 18h"),
	}
	switch h.dice.IntN(4) {
	case 0:
		s.everyNth = 2
	case 1:
		s.weekdays = propSome(h, []time.Weekday{0, 1, 2, 3, 4, 5, 6}, 7)
	}
	s.until = h.anyUntil(s)
	return s
}

// String writes a ScheduleInput, and nothing for no schedule.
func (s *refSchedule) String() string {
	if s == nil {
		return ""
	}
	rule := fmt.Sprint("FREQ=DAILY;INTERVAL=", s.everyNth)
	if s.weekdays != nil {
		var days []string
		for _, weekday := range s.weekdays {
			days = append(days, strings.ToUpper(weekday.String()[:2]))
		}
		rule = "FREQ=WEEKLY;BYDAY=" + strings.Join(days, ",")
	}
	if s.until != "" {
		rule += ";UNTIL=" + s.until
	}
	clock := func(d time.Duration) string { return s.since.Add(d).Format("15:04") }
	return "{" + propFields("rrule", rule, "since", s.since.Format(time.DateOnly), "start", clock(s.start), "end", clock(s.end)) + "}"
}
