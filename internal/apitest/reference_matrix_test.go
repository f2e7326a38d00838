package apitest

import (
	"maps"
	"slices"
	"strings"
	"time"
)

var (
	refActions  = strings.Fields("read create update delete request upload done intake move discharge")
	refSegments = strings.Fields("demographics billing social allergies medications diagnoses labs imaging procedures notes")
	refVital    = strings.Fields("allergies medications diagnoses")

	refParentRoles = map[string]string{
		"Cardiologist": "Physician", "Neurologist": "Physician", "EmergencyNurse": "Nurse", "XRayTechnician": "Technician",
	}
	refShippedRows = refShipRows()
)

type refInstitution struct {
	zone          *time.Location
	open          bool
	ageOfMajority int
	editedRows    map[string]refRow
}

type refCell struct{ segment, action string }

type refRow struct {
	cells                   map[refCell]bool
	ceiling, ownWardCeiling int
}

func refShipRows() map[string]refRow {
	rows := map[string]refRow{}
	for role, ceilings := range map[string][2]int{
		"Physician": {3, 4}, "Nurse": {3}, "Technician": {3}, "SocialWorker": {3}, "Clerk": {1}, "Patient": {5},
	} {
		rows[role] = refRow{map[refCell]bool{}, ceilings[0], ceilings[1]}
	}
	give := func(role, actions, segments string) {
		for action := range strings.FieldsSeq(actions) {
			for segment := range strings.FieldsSeq(segments) {
				rows[role].cells[refCell{segment, action}] = true
			}
		}
	}
	all := strings.Join(refSegments, " ")
	allButBilling, workflow := strings.Replace(all, "billing", "", 1), " request intake move discharge done"
	give("Physician", "read create update"+workflow, allButBilling)
	give("Nurse", "read"+workflow, allButBilling)
	give("Nurse", "create update", "notes")
	give("Technician", "read create upload done", "labs imaging")
	give("Technician", "read", "demographics")
	give("SocialWorker", "read create update", "social")
	give("SocialWorker", "read", "demographics")
	give("Clerk", "read create update", "demographics billing")
	give("Patient", "read", all)
	give("Patient", "update", "demographics")
	return rows
}

func refIsVital(segment string) bool { return slices.Contains(refVital, segment) }

func refIsA(role, general string) bool { return role == general || refParentRoles[role] == general }

func (i *refInstitution) row(role string) refRow {
	if row, edited := i.editedRows[role]; edited {
		return row
	}
	if parent := refParentRoles[role]; parent != "" {
		return i.row(parent)
	}
	return refShippedRows[role]
}

// editRow sets one segment's actions, and each ceiling that is not 0.
func (i *refInstitution) editRow(role, segment string, permitted []string, ceiling, ownWardCeiling int) {
	row := i.row(role)
	row.cells = maps.Clone(row.cells)
	for _, action := range refActions {
		row.cells[refCell{segment, action}] = slices.Contains(permitted, action)
	}
	if ceiling != 0 {
		row.ceiling = ceiling
	}
	if ownWardCeiling != 0 {
		row.ownWardCeiling = ownWardCeiling
	}
	i.editedRows[role] = row
}

// rowGives intersects the rows of the actor's institution and the holder.
func (w *refWorld) rowGives(a refActor, action string, r *refRecord) bool {
	return r.inEachSegment(func(segment string) bool {
		cell := refCell{segment, action}
		return w.institutions[a.institution].row(a.role).cells[cell] && w.institutions[r.holder].row(a.role).cells[cell]
	})
}

func (w *refWorld) plainCeiling(a refActor, r *refRecord) int {
	return min(w.institutions[a.institution].row(a.role).ceiling, w.institutions[r.holder].row(a.role).ceiling)
}

func (w *refWorld) ceiling(a refActor, r *refRecord, t time.Time) int {
	if r.doubt.ward == "" && slices.ContainsFunc(w.memberships(a, t), func(l *refLink) bool { return l.target == r.producedIn }) {
		return max(w.plainCeiling(a, r), w.institutions[r.holder].row(a.role).ownWardCeiling)
	}
	return w.plainCeiling(a, r)
}
