package meta_test

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/wardmesh/wardmesh/meta"
)

func breakingGlass(may bool) meta.Request {
	return meta.Request{Action: "breakGlass", Type: "Emergency", Actor: meta.Attributes{
		"kind": "Staff", "roles": []string{"Nurse"}, "institution": "a", "standing": []string{}, "mayShare": false, "mayBreakGlass": may,
	}}
}

func TestVet(t *testing.T) {
	const own = `@id("own") @sentence("Ours.") `
	for name, c := range map[string]struct {
		policy  string
		may     bool
		refusal []string
	}{
		"nothing forbids":          {"", true, nil},
		"a forbid in either wins":  {own + `forbid (principal, action, resource) when { principal.roles.contains("Nurse") };`, true, []string{"own"}},
		"a permit lifts no forbid": {own + `permit (principal, action, resource);`, false, []string{"who-may-break-glass"}},
		"an error refuses":         {own + `forbid (principal, action, resource) when { 9223372036854775807 + 1 < 0 };`, true, []string{"own"}},
		"a missing entity refuses": {own + `forbid (principal, action, resource) when { Link::"x" has length };`, true, []string{"unknown-entity"}},
	} {
		policies, err := meta.Parse(c.policy)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		refusals, err := meta.Vet(breakingGlass(c.may), meta.Shipped(), policies)
		var ids []string
		for _, refusal := range refusals {
			ids = append(ids, refusal.ID)
		}
		if diff := cmp.Diff(c.refusal, ids); diff != "" || err != nil {
			t.Errorf("%s: %v\n%s", name, err, diff)
		}
	}
}

func TestNothingPassesByDefault(t *testing.T) {
	if refusals, _ := meta.Vet(breakingGlass(true)); len(refusals) == 0 {
		t.Error("a request passed with no permit")
	}
	incomplete := breakingGlass(true)
	delete(incomplete.Actor, "standing")
	if _, err := meta.Vet(incomplete, meta.Shipped()); err == nil {
		t.Error("a request that does not fit the schema was vetted")
	}
}

func TestParseNamesTheMistake(t *testing.T) {
	const head = "\n@id(\"a\") @sentence(\"A.\") forbid (principal, action, resource)"
	for source, want := range map[string]string{
		"\npermit (principal, action, resource);": "line 2, column 1: a policy needs an @id",
		head + ";" + head + ";":                   `line 3, column 1: the id "a" is used twice`,
		head + " when { principal.rols == 1 };":   "rols",
		head + " when {{ resource.length":         "expected “:” but found “.”",
		head + " when { ;":                        "line 2, column ",
	} {
		if _, err := meta.Parse(source); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot %v, want %q", source, err, want)
		}
	}
}
