// Package workload makes a fictional region of any size from a seed, for the large demo and the benchmark.
//
// A region is plain data that any access engine can hold. One sentence decides it: staff read a
// record by a live grant, by treating its patient or by working in the patient's ward, unless the
// patient has blocked them.
package workload

import (
	"fmt"
	"math/rand/v2"
	"time"
)

// Region is everything in the workload. Its parts refer to each other by id.
type Region struct {
	// Now is the instant at which it was made. No grant ends within a day of it.
	Now          time.Time
	Institutions []string
	Wards        []Ward
	Staff        []Staff
	Patients     []Patient
	Records      []Record
	Grants       []Grant
	Blocks       []Block
}

// Ward is part of one institution.
type Ward struct{ ID, Institution string }

// Staff work in one ward.
type Staff struct {
	ID, Ward, Institution string
	// Physician is false for a nurse. Only physicians treat.
	Physician bool
}

// Patient lies in one ward, and is treated by one physician of the same institution.
type Patient struct{ ID, Ward, Institution, Physician string }

// Record is held by its patient's institution.
type Record struct{ ID, Patient, Institution string }

// Grant lets one person read one record. Its patient's physician gave it. No two name the same pair.
type Grant struct {
	Staff, Record string
	Until         time.Time
}

// Block shuts one person out of all of a patient's records.
type Block struct{ Patient, Staff string }

// What one institution has.
const (
	wardsEach    = 20
	staffEach    = 1_000
	patientsEach = 10_000
	recordsEach  = 50_000
	grantsEach   = 5_000
	blocksEach   = 200
)

// Standard is the number of institutions in the large demo and the benchmark.
const Standard = 10

// New returns the same region for the same arguments.
func New(institutions int, seed uint64, now time.Time) *Region {
	m := maker{Region: &Region{Now: now.UTC().Truncate(time.Second)}, random: rand.New(rand.NewPCG(seed, 0))} //nolint:gosec // No secret.
	for range institutions {
		m.addInstitution()
	}
	m.addGrants()
	m.addBlocks()
	return m.Region
}

type maker struct {
	*Region
	random *rand.Rand
}

// Every part is numbered from 1, in the order of its list.
func id(prefix string, index int) string { return fmt.Sprintf("%s-%d", prefix, index+1) }

func (m maker) addInstitution() {
	institution := id("hospital", len(m.Institutions))
	m.Institutions = append(m.Institutions, institution)
	for range wardsEach {
		m.Wards = append(m.Wards, Ward{id("ward", len(m.Wards)), institution})
	}
	wards := m.Wards[len(m.Wards)-wardsEach:]
	var physicians []string
	for i := range staffEach {
		staff := Staff{id("staff", len(m.Staff)), wards[i%wardsEach].ID, institution, i < staffEach*2/5}
		if m.Staff = append(m.Staff, staff); staff.Physician {
			physicians = append(physicians, staff.ID)
		}
	}
	for range patientsEach {
		patient := Patient{id("inpatient", len(m.Patients)), pick(m.random, wards).ID, institution, pick(m.random, physicians)}
		m.Patients = append(m.Patients, patient)
		for range recordsEach / patientsEach {
			m.Records = append(m.Records, Record{id("record", len(m.Records)), patient.ID, institution})
		}
	}
}

func pick[T any](random *rand.Rand, from []T) T { return from[random.IntN(len(from))] }

// PatientOf returns the patient of the record at an index.
func (r *Region) PatientOf(record int) Patient { return r.Patients[record/(recordsEach/patientsEach)] }

func (m maker) addGrants() {
	const day = 24 * time.Hour
	taken := map[[2]string]bool{}
	for len(m.Grants) < len(m.Institutions)*grantsEach {
		record, staff := m.random.IntN(len(m.Records)), pick(m.random, m.Staff).ID
		pair := [2]string{staff, m.Records[record].ID}
		if taken[pair] || staff == m.PatientOf(record).Physician {
			continue
		}
		taken[pair] = true
		left := day + time.Duration(m.random.IntN(24))*time.Hour
		if len(m.Grants)%5 == 0 {
			left = -left
		}
		m.Grants = append(m.Grants, Grant{staff, pair[1], m.Now.Add(left)})
	}
}

// Index returns the place of a part in its list.
func Index(id string) (index int) {
	for i := range len(id) {
		if digit := id[i]; digit >= '0' && digit <= '9' {
			index = index*10 + int(digit-'0')
		}
	}
	return index - 1
}

// wardMate returns someone who works in a patient's ward.
func (r *Region) wardMate(random *rand.Rand, patient Patient) string {
	ward := Index(patient.Ward)
	return r.Staff[ward/wardsEach*staffEach+ward%wardsEach+random.IntN(staffEach/wardsEach)*wardsEach].ID
}

// addBlocks aims each block at someone who would otherwise have access, in each of the three ways.
// None is aimed at a grantor: Wardmesh would suspend their grants, which is beyond the one sentence.
func (m maker) addBlocks() {
	granted, taken := map[string]bool{}, map[string]bool{}
	for _, grant := range m.Grants {
		granted[m.PatientOf(Index(grant.Record)).ID] = true
	}
	for len(m.Blocks) < len(m.Institutions)*blocksEach {
		patient, staff := pick(m.random, m.Patients), ""
		switch len(m.Blocks) % 3 {
		case 0:
			staff = m.wardMate(m.random, patient)
		case 1:
			staff = patient.Physician
		default:
			grant := pick(m.random, m.Grants)
			patient, staff = m.PatientOf(Index(grant.Record)), grant.Staff
		}
		if taken[patient.ID] || staff == patient.Physician && granted[patient.ID] {
			continue
		}
		taken[patient.ID] = true
		m.Blocks = append(m.Blocks, Block{patient.ID, staff})
	}
}

// Check is the question whether someone may read a record.
type Check struct {
	Staff, Record string
	// Holder is the institution whose system would ask.
	Holder string
}

// Checks returns random questions, of which about half are allowed. They touch every rule: the
// ward, the physician, grants live and expired, and blocks.
func (r *Region) Checks(count int, seed uint64) []Check {
	random := rand.New(rand.NewPCG(seed, 1)) //nolint:gosec // No secret.
	checks := make([]Check, count)
	for i := range checks {
		record := random.IntN(len(r.Records))
		staff := pick(random, r.Staff).ID
		switch share := random.IntN(100); {
		case share < 25:
			staff = r.wardMate(random, r.PatientOf(record))
		case share < 38:
			staff = r.PatientOf(record).Physician
		case share < 53:
			grant := pick(random, r.Grants)
			staff, record = grant.Staff, Index(grant.Record)
		case share < 55:
			block := pick(random, r.Blocks)
			staff, record = block.Staff, Index(block.Patient)*(recordsEach/patientsEach)+record%(recordsEach/patientsEach)
		}
		// The ids are made anew, as a request's would be, so that no engine can compare them by address.
		checks[i] = Check{id("staff", Index(staff)), id("record", record), r.Records[record].Institution}
	}
	return checks
}
