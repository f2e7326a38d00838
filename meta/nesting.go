package meta

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"
)

// The validator's time grows much faster than the depth of what it is given.
const maxNesting = 16

// A token is a comment, a string, a step to an attribute, a name, a bracket, && or ||.
var token = regexp.MustCompile(`(?s)//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\])*"|\.(?:\s|//[^\n]*|/\*.*?\*/)*\w+|\w+|[][(){}]|&&|\|\|`)

func problemAfter(before, message string) Problems {
	line := before[strings.LastIndex(before, "\n")+1:]
	return Problems{{strings.Count(before, "\n") + 1, utf8.RuneCountInString(line) + 1, message}}
}

// tooDeep finds where brackets, or the steps of a path like a.b["c"], first go past the limit.
func tooDeep(source string) Problems {
	steps := []int{0} // one count for each open bracket
	for _, span := range token.FindAllStringIndex(source, -1) {
		inner := len(steps) - 1
		switch source[span[0]] {
		case '/', '"':
		case '.':
			steps[inner]++
		case '[':
			// After an operator or a comma, it opens a set.
			if before := strings.TrimSpace(source[:span[0]]); before != "" && strings.ContainsAny(before[len(before)-1:], ",&|=") {
				steps[inner] = 0
			}
			steps[inner]++
			steps = append(steps, 0)
		case '(', '{':
			steps = append(steps, 0)
		case ')', ']', '}':
			steps = steps[:max(inner, 1)]
		default:
			steps[inner] = 0
		}
		if len(steps) > maxNesting+1 || inner < len(steps) && steps[inner] > maxNesting {
			return problemAfter(source[:span[0]], fmt.Sprintf("this is nested more than %d deep", maxNesting))
		}
	}
	return nil
}
