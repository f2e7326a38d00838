package meta

import (
	"cmp"
	"regexp"
	"slices"
	"sort"
	"strings"

	"github.com/cedar-policy/cedar-go"
)

// The validator gives no places, and repeats a mistake for each action that a policy covers.

// maxMistakes bounds the work for one policy. The next ones show once these are mended.
const maxMistakes = 5

var (
	missingAttribute = regexp.MustCompile("^attribute `(.*)` on entity types? .* not found$")
	// quoted finds the last word of what a message quotes first, such as b in `a.b` or in `Action::"b"`.
	quoted = regexp.MustCompile("^[^`]*`[^`]*?([\\w-]+)\"?`")
)

// mistakesIn returns the validator's messages on a policy, each once.
func mistakesIn(policy *cedar.Policy) (messages []string) {
	for _, err := range validatePolicy(policy) {
		message := missingAttribute.ReplaceAllString(err.Error(), "the attribute `$1` is not there for every action of this policy: check its spelling, and which actions the policy names")
		if !slices.Contains(messages, message) {
			messages = append(messages, message)
		}
	}
	return messages
}

// clause is a policy's head, or a part of a condition that lies between two of && and ||.
type clause struct {
	start, end int
	// closing makes a whole policy of the text up to end.
	closing string
}

var closers = map[string]string{"(": ")", "[": "]", "{": "}"}

func clausesOf(text string) (clauses []clause) {
	start, closing := 0, ""
	for _, span := range token.FindAllStringIndex(text, -1) {
		switch word := text[span[0]:span[1]]; {
		case closers[word] != "":
			closing = closers[word] + closing
		case closing != "" && word == closing[:1]:
			closing = closing[1:]
		case word == "&&" || word == "||" || closing == "" && (word == "when" || word == "unless"):
			clauses, start = append(clauses, clause{start, span[0], closing}), span[1]
		case closing == "" && (word == "permit" || word == "forbid"):
			start = span[0]
		}
	}
	return append(clauses, clause{start: start, end: len(text)})
}

// placeMistakes reports at most one mistake for each clause of the policy that stands at source[from:to].
// A mistake lies in the first clause after which the policy, cut short there, has it.
func placeMistakes(source string, from, to int, messages []string) (problems Problems) {
	text := source[from:to]
	clauses, blamed := clausesOf(text), map[int]bool{}
	for _, message := range messages[:min(len(messages), maxMistakes)] {
		i := sort.Search(len(clauses)-1, func(i int) bool {
			var short cedar.Policy
			return short.UnmarshalCedar([]byte(text[:clauses[i].end]+clauses[i].closing+";")) == nil && slices.Contains(mistakesIn(&short), message)
		})
		if !blamed[i] {
			blamed[i] = true
			at := from + clauses[i].start + culprit(text[clauses[i].start:clauses[i].end], message)
			problems = append(problems, problemAfter(source[:at], message)...)
		}
	}
	slices.SortFunc(problems, func(a, b Problem) int { return cmp.Or(a.Line-b.Line, a.Column-b.Column) })
	return problems
}

// culprit returns where in a clause the word stands that a message quotes, or else its first word.
func culprit(clause, message string) int {
	first, named := -1, quoted.FindStringSubmatch(message)
	for _, span := range token.FindAllStringIndex(clause, -1) {
		word := strings.Trim(clause[span[0]:span[1]], `."`)
		if named != nil && word == named[1] {
			return span[0]
		}
		if first < 0 && closers[word] == "" && clause[span[0]] != '/' {
			first = span[0]
		}
	}
	return max(first, 0)
}
