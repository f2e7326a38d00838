// Package plain answers the workload's one sentence with Go maps. It is the reference for every
// other engine's answers, and shows what the sentence costs with no model around it.
package plain

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/bench/engine"
	"github.com/wardmesh/wardmesh/internal/workload"
)

type pair struct{ staff, object string }

type maps struct {
	patientOf, wardOfPatient, wardOfStaff map[string]string
	treats, blocked                       map[pair]bool
	granted                               map[pair]time.Time

	// For the lists.
	recordsOf, patientsIn, staffIn, patientsOf, physiciansOf, grantsTo, granteesOf map[string][]string
}

// Open implements engine.Open.
func Open(context.Context, string) (engine.Engine, error) {
	one, many := func() map[string]string { return map[string]string{} }, func() map[string][]string { return map[string][]string{} }
	return &maps{
		patientOf: one(), wardOfPatient: one(), wardOfStaff: one(),
		treats: map[pair]bool{}, blocked: map[pair]bool{}, granted: map[pair]time.Time{},
		recordsOf: many(), patientsIn: many(), staffIn: many(), patientsOf: many(), physiciansOf: many(), grantsTo: many(), granteesOf: many(),
	}, nil
}

func (m *maps) Load(_ context.Context, region *workload.Region) error {
	copies := map[string]string{}
	own := func(id string) string {
		if _, found := copies[id]; !found {
			copies[id] = strings.Clone(id)
		}
		return copies[id]
	}
	add := func(lists map[string][]string, key, id string) { lists[key] = append(lists[key], id) }
	for _, s := range region.Staff {
		staff, ward := own(s.ID), own(s.Ward)
		m.wardOfStaff[staff] = ward
		add(m.staffIn, ward, staff)
	}
	for _, p := range region.Patients {
		patient, ward, physician := own(p.ID), own(p.Ward), own(p.Physician)
		m.wardOfPatient[patient], m.treats[pair{physician, patient}] = ward, true
		add(m.patientsIn, ward, patient)
		add(m.patientsOf, physician, patient)
		add(m.physiciansOf, patient, physician)
	}
	for _, r := range region.Records {
		record, patient := own(r.ID), own(r.Patient)
		m.patientOf[record] = patient
		add(m.recordsOf, patient, record)
	}
	for _, g := range region.Grants {
		staff, record := own(g.Staff), own(g.Record)
		m.granted[pair{staff, record}] = g.Until
		add(m.grantsTo, staff, record)
		add(m.granteesOf, record, staff)
	}
	for _, b := range region.Blocks {
		m.blocked[pair{own(b.Staff), own(b.Patient)}] = true
	}
	return nil
}

func (m *maps) Check(_ context.Context, staff, record string) (bool, error) {
	return m.reads(staff, record, time.Now()), nil
}

func (m *maps) reads(staff, record string, now time.Time) bool {
	patient, found := m.patientOf[record]
	if !found || m.blocked[pair{staff, patient}] {
		return false
	}
	return m.wardOfPatient[patient] == m.wardOfStaff[staff] || m.treats[pair{staff, patient}] || now.Before(m.granted[pair{staff, record}])
}

func (m *maps) Records(_ context.Context, staff string) (records []string, _ error) {
	now, inCare := time.Now(), map[string]bool{}
	for _, patient := range slices.Concat(m.patientsIn[m.wardOfStaff[staff]], m.patientsOf[staff]) {
		if !inCare[patient] && !m.blocked[pair{staff, patient}] {
			inCare[patient] = true
			records = append(records, m.recordsOf[patient]...)
		}
	}
	for _, record := range m.grantsTo[staff] {
		if !inCare[m.patientOf[record]] && m.reads(staff, record, now) {
			records = append(records, record)
		}
	}
	return records, nil
}

func (m *maps) Readers(_ context.Context, record string) (readers []string, _ error) {
	now, patient := time.Now(), m.patientOf[record]
	for _, staff := range slices.Concat(m.staffIn[m.wardOfPatient[patient]], m.physiciansOf[patient], m.granteesOf[record]) {
		if !slices.Contains(readers, staff) && m.reads(staff, record, now) {
			readers = append(readers, staff)
		}
	}
	return readers, nil
}

func (*maps) Close() error { return nil }
