package meta_test

import (
	"errors"
	"fmt"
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

func TestAMistakeIsReportedOnceAtItsLine(t *testing.T) {
	const (
		sound = "@id(\"ok\") @sentence(\"Ök.\") forbid (principal, action, resource) when { false };\n"
		notes = "@id(\"a\") @sentence(\"A length && more.\")\n"
		every = notes + "forbid (principal, action, resource)\n"
		grant = notes + "forbid (principal, action == Action::\"createGrant\", resource)\n"
	)
	for source, want := range map[string]string{
		every + "when { resource.lenght > duration(\"1d\") };":                                  "3:16",
		every + "when { resource.record.segment == \"notes\" };\n" + sound:                      "3:16",
		sound + every + "when { principal.rols.contains(\"Nurse\") };":                          "4:17",
		grant + "when {\n  resource.delegable && // resource.length\n  resource.length > 5\n};": "5:3",
		grant + "when { (resource.depth == 1 ||\n  resource.span) }\nunless { resource.x };":    "4:11 5:18",
		grant + "when { resource.delegable }\nwhen { resource.length > duration(\"1 day\") };":  "4:8",
		notes + "forbid (principal,\n  action == Action::\"share\", resource);":                 "3:21",
	} {
		_, err := meta.Parse(source)
		problems, _ := errors.AsType[meta.Problems](err)
		var places []string
		for _, problem := range problems {
			places = append(places, fmt.Sprintf("%d:%d", problem.Line, problem.Column))
		}
		if got := strings.Join(places, " "); got != want || strings.Count(err.Error(), "\n") != len(places)-1 {
			t.Errorf("%s\nwant %s, got %v", source, want, err)
		}
	}
}

func TestCompareNamesTheActionsThatPoliciesBearOn(t *testing.T) {
	const own, glass = `@id("own") @sentence("Ours.") `, `forbid (principal, action == Action::"breakGlass", resource)`
	for _, c := range []struct{ before, after, want string }{
		{"", own + glass + ";", "breakGlass +1 -0 true"},
		{"", own + `forbid (principal, action, resource is Emergency);`, "breakGlass +1 -0 true"},
		{"", own + `forbid (principal, action, resource) when { resource is Block };`, "createBlock +1 -0 true, liftBlock +1 -0 true"},
		{"", own + glass + ` unless { principal.mayShare };`, "breakGlass +1 -0 false"},
		{"", own + `forbid (principal, action == Action::"endLink", resource) when { resource has length };`, "endLink +1 -0 false"},
		{own + glass + ";", "", "breakGlass +0 -1 false"},
		{own + glass + ";", `@id("renamed") @sentence("Other words.") ` + glass + ";", ""},
		{"", `@id("allowed-unless-forbidden") @sentence("Most.") permit (principal, action, resource) unless { resource is Template };`, "editTemplate +1 -0 true"},
	} {
		site := func(source string) []*meta.Policies {
			policies, err := meta.Parse(source)
			if err != nil {
				t.Fatal(err)
			}
			return []*meta.Policies{meta.Shipped().With(policies)}
		}
		var changes []string
		for _, change := range meta.Compare(site(c.before), site(c.after)) {
			changes = append(changes, fmt.Sprintf("%s +%d -%d %t", change.Action, len(change.Added), len(change.Lifted), change.Forbidden))
		}
		if got := strings.Join(changes, ", "); got != c.want {
			t.Errorf("%s\ngot %q, want %q", c.after, got, c.want)
		}
	}
}
