// Package model gives what package view shows the shapes that the GraphQL schema names.
package model

import (
	"slices"
	"strings"
	"time"

	"github.com/99designs/gqlgen/graphql"

	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/internal/fault"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/ontology"
)

// MarshalTime writes an instant in UTC.
func MarshalTime(t time.Time) graphql.Marshaler { return graphql.MarshalTime(t.UTC()) }

// UnmarshalTime refuses the years near 1, since the zero time means "no end" further in.
func UnmarshalTime(value any) (time.Time, error) {
	text, _ := value.(string)
	t, err := time.Parse(time.RFC3339Nano, strings.ToUpper(text))
	if t = t.UTC(); err != nil || t.Year() < 1800 || t.Year() > 9999 {
		return t, fault.New(fault.Invalid, "%q is not a time between the years 1800 and 9999, written like 2031-03-03T14:00:00Z.", text)
	}
	return t.Truncate(time.Millisecond), nil
}

// Optional gives nil for the zero value.
func Optional[T comparable](value T) *T {
	var zero T
	if value == zero {
		return nil
	}
	return &value
}

// Value gives the zero value for nil.
func Value[T any](pointer *T) (value T) {
	if pointer != nil {
		value = *pointer
	}
	return value
}

// Each translates a list.
func Each[From, To any](items []From, translate func(From) To) []To {
	translated := make([]To, len(items))
	for i, item := range items {
		translated[i] = translate(item)
	}
	return translated
}

// KindName gives a kind's enum value.
func KindName(kind ontology.Kind) string { return strings.ToUpper(string(kind)) }

// KindOf reads an enum value, which the schema has checked but for its letter case.
func KindOf(name string) ontology.Kind {
	return ontology.Kind(strings.ToUpper(name[:1]) + strings.ToLower(name[1:]))
}

var sensitivities = []string{"CARE_MANAGEMENT", "CLINICAL_MANAGEMENT", "CLINICAL_CARE", "PRIVILEGED_CARE", "PERSONAL_CARE"}

// LevelOf reads a Sensitivity as 1 to 5, and none as 0.
func LevelOf(name *string) int { return slices.Index(sensitivities, strings.ToUpper(Value(name))) + 1 }

// SensitivityName gives the enum value of a level from 1 to 5.
func SensitivityName(level int) string { return sensitivities[level-1] }

// OptionalSensitivity gives nil for level 0.
func OptionalSensitivity(level int) *string {
	if level == 0 {
		return nil
	}
	return new(SensitivityName(level))
}

var stateNames = map[access.State]string{
	access.Active: "ACTIVE", access.Scheduled: "SCHEDULED", access.AwaitingPatient: "AWAITING_PATIENT",
	access.Suspended: "SUSPENDED", access.Expired: "EXPIRED", access.Revoked: "REVOKED", access.Declined: "DECLINED",
}

// OutcomeNames gives each outcome's enum value.
var OutcomeNames = map[sharing.Outcome]string{
	sharing.Starts: "STARTS", sharing.TellsPatient: "STARTS_AND_TELLS_PATIENT", sharing.AsksPatient: "ASKS_PATIENT", sharing.Refused: "REFUSED",
}

// Deidentified is the Form of that name.
const Deidentified = "DEIDENTIFIED"

func formName(deidentified bool) string {
	if deidentified {
		return Deidentified
	}
	return "FULL"
}
