// Package meta vets changes against Cedar meta-policies: the rules on who may change what.
//
// Cedar skips a policy that fails to evaluate and treats a missing entity as false. Either could
// turn a forbid into an allow, so here either one refuses the change.
package meta

import (
	"cmp"
	_ "embed"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/cedar-policy/cedar-go"
	"github.com/cedar-policy/cedar-go/types"
)

//go:embed shipped.cedar
var shippedSource string

// Policies is a set of policies that has passed validation. It never changes and is safe to share.
type Policies struct{ set *cedar.PolicySet }

// Policy names a policy and gives its rule in plain words.
type Policy struct{ ID, Sentence string }

// Shipped returns the policies that a site starts with.
func Shipped() *Policies { return shipped() }

var shipped = sync.OnceValue(func() *Policies {
	policies, err := Parse(shippedSource)
	if err != nil {
		panic(err)
	}
	return policies
})

// Problem is a mistake in the source of some policies.
type Problem struct {
	Line, Column int
	Message      string
}

// Problems is the error that Parse returns.
type Problems []Problem

func (problems Problems) Error() string {
	lines := make([]string, len(problems))
	for i, p := range problems {
		lines[i] = fmt.Sprintf("line %d, column %d: %s", p.Line, p.Column, p.Message)
	}
	return strings.Join(lines, "\n")
}

// maxSource also bounds how long a chain of operators can be.
const maxSource = 64 << 10

// cedar-go gives the place of a syntax error only in its text.
var syntaxError = regexp.MustCompile(`(?s)^.*?<input>:(\d+):(\d+):? *(.*)$`)

var expectation = regexp.MustCompile(`^.*exact got (.*) want (.*)$`)

// Parse reads policies and validates them against the schema. Each needs an @id of its own and a
// @sentence.
func Parse(source string) (*Policies, error) {
	if len(source) > maxSource {
		return nil, Problems{{1, 1, fmt.Sprintf("the policies are longer than %d KiB", maxSource>>10)}}
	}
	source = strings.TrimPrefix(source, "\ufeff")
	// cedar-go gives these no place.
	for i, r := range source {
		if r == 0 || r == utf8.RuneError && !strings.HasPrefix(source[i:], string(r)) {
			return nil, problemAfter(source[:i], "this is not UTF-8 text")
		}
	}
	if problems := tooDeep(source); problems != nil {
		return nil, problems
	}
	list, err := cedar.NewPolicyListFromBytes("", []byte(source))
	if err != nil {
		problem := Problem{1, 1, err.Error()}
		if parts := syntaxError.FindStringSubmatch(err.Error()); parts != nil {
			problem.Line, _ = strconv.Atoi(parts[1])
			problem.Column, _ = strconv.Atoi(parts[2])
			problem.Message = expectation.ReplaceAllString(parts[3], "expected “$2” but found “$1”")
		}
		return nil, Problems{problem}
	}
	policies := &Policies{set: cedar.NewPolicySet()}
	var problems Problems
	for i, policy := range list {
		about, start, end := describe(policy), policy.Position(), len(source)
		if i+1 < len(list) {
			end = list[i+1].Position().Offset
		}
		switch {
		case strings.TrimSpace(about.ID) == "" || strings.TrimSpace(about.Sentence) == "":
			problems = append(problems, Problem{start.Line, start.Column, `a policy needs an @id("...") and a @sentence("...")`})
		case !policies.set.Add(cedar.PolicyID(about.ID), policy):
			problems = append(problems, Problem{start.Line, start.Column, fmt.Sprintf("the id %q is used twice", about.ID)})
		default:
			if messages := mistakesIn(policy); messages != nil {
				problems = append(problems, placeMistakes(source, start.Offset, end, messages)...)
			}
		}
	}
	if len(problems) > 0 {
		return nil, problems
	}
	return policies, nil
}

// With returns these policies and the others, which replace those with the same id.
func (p *Policies) With(others *Policies) *Policies {
	merged := &Policies{set: cedar.NewPolicySet()}
	for _, from := range []*Policies{p, others} {
		for id, policy := range from.set.All() {
			merged.set.Add(id, policy)
		}
	}
	return merged
}

// List returns the policies by id.
func (p *Policies) List() (list []Policy) {
	for _, policy := range p.set.All() {
		list = append(list, describe(policy))
	}
	slices.SortFunc(list, byID)
	return list
}

// Source returns the Cedar text of one policy, or "".
func (p *Policies) Source(id string) string {
	if policy := p.set.Get(cedar.PolicyID(id)); policy != nil {
		return string(policy.MarshalCedar())
	}
	return ""
}

func byID(a, b Policy) int { return cmp.Compare(a.ID, b.ID) }

func describe(policy *cedar.Policy) Policy {
	annotations := policy.Annotations()
	return Policy{ID: string(annotations["id"]), Sentence: string(annotations["sentence"])}
}

// Attributes describes an entity of the schema. A value is a string, bool, int, time.Duration,
// []string or Attributes.
type Attributes map[string]any

// Request is one act to vet, in the terms of schema.cedarschema.
type Request struct {
	Action string
	Actor  Attributes
	// Type is the entity type of the Resource.
	Type     string
	Resource Attributes
}

// Vet returns the policies that refuse the request, by id; none means that it passes. It must be
// permitted by one of the sets and forbidden by none. An error, which means that the request does
// not fit the schema, is a refusal too.
func Vet(request Request, sets ...*Policies) ([]Policy, error) {
	question, entities, err := request.cedar()
	if err != nil {
		return nil, fmt.Errorf("vet %s: %w", request.Action, err)
	}
	var refusals []Policy
	permitted := false
	for _, policies := range sets {
		known := &strictEntities{EntityMap: entities}
		decision, diagnostic := cedar.Authorize(policies.set, known, question)
		permitted = permitted || decision == cedar.Allow
		if decision == cedar.Deny {
			for _, reason := range diagnostic.Reasons {
				refusals = append(refusals, describe(policies.set.Get(reason.PolicyID)))
			}
		}
		for _, failure := range diagnostic.Errors {
			refusals = append(refusals, Policy{ID: string(failure.PolicyID), Sentence: unevaluated})
		}
		if known.missed {
			refusals = append(refusals, Policy{ID: "unknown-entity", Sentence: unevaluated})
		}
	}
	if !permitted && len(refusals) == 0 {
		return []Policy{noPermit}, nil
	}
	slices.SortFunc(refusals, byID)
	return refusals, nil
}

var noPermit = Policy{ID: "no-permit", Sentence: "No policy allows this change."}

const unevaluated = "A policy could not be evaluated, so the change is refused. Tell an administrator."

// strictEntities notes when a policy asks for an entity that was not loaded.
type strictEntities struct {
	types.EntityMap
	missed bool
}

func (e *strictEntities) Get(uid types.EntityUID) (types.Entity, bool) {
	entity, found := e.EntityMap.Get(uid)
	e.missed = e.missed || !found
	return entity, found
}
