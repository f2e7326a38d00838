package names

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

var (
	titles = strings.Fields("dr prof mr mrs ms miss mx md rn phd")
	// generations tell a parent from a child of the same name.
	generations = map[string]string{"jr": "jr", "jnr": "jr", "junior": "jr", "sr": "sr", "snr": "sr", "senior": "sr", "ii": "ii", "iii": "iii", "iv": "iv"}
	// standIns start the names that are given to someone whose name is not known.
	standIns = strings.Fields("unnamed unidentified unknown")
	// spelledOut writes letters as systems do that have only the English alphabet.
	spelledOut = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "ø", "oe", "å", "aa")
)

// Words returns the words of a person's name without case, accents and titles.
func Words(name string) (words []string) {
	for _, word := range strings.FieldsFunc(strings.ReplaceAll(foldAccents(name), "'", ""), func(r rune) bool { return !inWord(r) }) {
		if generation := generations[word]; generation != "" {
			words = append(words, generation)
		} else if !slices.Contains(titles, word) {
			words = append(words, word)
		}
	}
	return words
}

// Known is false for an empty name, and for a stand-in such as "Unnamed patient".
func Known(name string) bool {
	words := Words(name)
	return len(words) > 0 && !slices.Contains(standIns, words[0])
}

// Agree holds unless two names contradict each other. It overlooks case, accents, titles, order, a
// further name and an initial in place of a name. A name that is not Known contradicts nothing.
func Agree(a, b string) bool {
	return !Known(a) || !Known(b) || inEitherSpelling(a, b, fitsWithInitials)
}

// Same holds where two names speak for one person, which is more than to Agree: an initial or a
// family name alone is not enough.
func Same(a, b string) bool {
	if !Known(a) || !Known(b) {
		return a != "" && strings.EqualFold(a, b)
	}
	return inEitherSpelling(a, b, func(short, long []string) bool {
		missing, _ := without(short, long)
		return len(missing) == 0 && len(short) >= min(2, len(long))
	})
}

// ShareAWord reports whether two names have more than an initial in common.
func ShareAWord(a, b string) bool {
	others := Words(b)
	return slices.ContainsFunc(Words(a), func(word string) bool { return !isInitial(word) && slices.Contains(others, word) })
}

// Key is equal for names that differ only in case, accents, titles and order.
func Key(name string) string { return strings.Join(slices.Sorted(slices.Values(Words(name))), " ") }

// inEitherSpelling asks whether the name with fewer words fits the other, taking "ü" as "u" and as "ue".
func inEitherSpelling(a, b string, fits func(short, long []string) bool) bool {
	compare := func(a, b string) bool {
		short, long := Words(a), Words(b)
		if len(short) > len(long) {
			short, long = long, short
		}
		return fits(short, long) || spacedOtherwise(short, long)
	}
	spell := func(name string) string { return spelledOut.Replace(norm.NFC.String(strings.ToLower(name))) }
	return compare(a, b) || compare(spell(a), spell(b))
}

// spacedOtherwise holds for "Anne-Marie de Wit" and "DeWit, Annemarie".
func spacedOtherwise(short, long []string) bool {
	whole := strings.Join(short, "")
	for i := 0; i < len(long) && len(short) < len(long); i++ {
		if strings.Join(long[i:], "")+strings.Join(long[:i], "") == whole {
			return true
		}
	}
	return false
}

// without returns what is left of each list once the words that both have are taken out.
func without(a, b []string) (restOfA, restOfB []string) {
	restOfB = slices.Clone(b)
	for _, word := range a {
		if i := slices.Index(restOfB, word); i >= 0 {
			restOfB = slices.Delete(restOfB, i, i+1)
		} else {
			restOfA = append(restOfA, word)
		}
	}
	return restOfA, restOfB
}

func fitsWithInitials(short, long []string) bool {
	missing, spare := without(short, long)
	shortened := false
	for _, word := range missing {
		i := slices.IndexFunc(spare, func(other string) bool { return abbreviates(word, other) || abbreviates(other, word) })
		if i < 0 {
			return false
		}
		shortened, spare = shortened || isInitial(spare[i]), slices.Delete(spare, i, i+1)
	}
	// "Otto I. Quill" is not "Ina Quill" with a further name.
	return !shortened || !slices.ContainsFunc(spare, func(word string) bool { return !isInitial(word) && generations[word] == "" })
}

func abbreviates(initial, word string) bool {
	return isInitial(initial) && strings.HasPrefix(word, initial) && generations[word] == ""
}

// isInitial is false for a digit, and for a character that is a whole name in its script.
func isInitial(word string) bool {
	first, size := utf8.DecodeRuneInString(word)
	return size == len(word) && unicode.IsLower(first)
}
