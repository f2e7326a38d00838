package apitest

import (
	"maps"
	"slices"
)

// Steps that change an institution's rules.

func (h *propHistory) setRules(institution, fields string) bool {
	_, ok := h.mutate(h.anyAdmin(institution), `setRules(input:{institution:%q,%s}){version}`, institution, fields)
	return ok
}

func (h *propHistory) openOrClose() bool {
	institution := propPick(h, propInstitutions)
	rules := h.ref.institutions[institution]
	ok := h.setRules(institution, map[bool]string{true: "open:false", false: "open:true"}[rules.open])
	if ok {
		rules.open = !rules.open
	}
	return ok
}

const propRowRoles = "Physician Physician Cardiologist Nurse EmergencyNurse Technician Clerk Patient"

func (h *propHistory) editRow() bool {
	return h.editRowOf(h.anyInstitution(), h.word(propRowRoles), propPick(h, h.ref.records).segment)
}

func (h *propHistory) editRowOf(institution, role, segment string) bool {
	permitted, ceiling, ownWardCeiling := propSome(h, refActions, 6), 0, 0
	if !slices.Contains(permitted, "read") && (role == "Patient" || h.oneIn(2)) {
		permitted = append(permitted, "read")
	}
	if role != "Patient" && h.oneIn(2) {
		ceiling, ownWardCeiling = h.dice.IntN(6), h.dice.IntN(6)
	}
	cell := propFields("segment", segment, "permitted", permitted)
	if h.oneIn(2) {
		cell = propFields("segment", segment, "restricted", refFilter(refActions, func(action string) bool { return !slices.Contains(permitted, action) }))
	}
	ok := h.setRules(institution, "rows:[{"+propFields("role", role, "cells", propEnum("[{"+cell+"}]"),
		"ceiling", propLevels[ceiling], "ownWardCeiling", propLevels[ownWardCeiling])+"}]")
	if ok {
		h.ref.institutions[institution].editRow(role, segment, permitted, ceiling, ownWardCeiling)
	}
	return ok
}

func (h *propHistory) resetRow() bool {
	institution := h.anyInstitution()
	edited := h.ref.institutions[institution].editedRows
	role := propPick(h, slices.Sorted(maps.Keys(edited)))
	ok := role != "" && h.setRules(institution, "resetRows:"+list(role))
	if ok {
		delete(edited, role)
	}
	return ok
}
