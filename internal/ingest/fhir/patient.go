package fhir

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/names"
)

func (p *parser) parsePatient(r *Resource) {
	var err error
	r.Date, err = parseBirthDate(strictly[string](p, "birthDate", p.fields["birthDate"]))
	p.fail("birthDate", p.fields["birthDate"], err)
	_, r.FormerNames = p.humanNames()
	r.BirthOrder = loosely[int](p.fields["multipleBirthInteger"])

	r.Died = strictly[*bool](p, "deceasedBoolean", p.fields["deceasedBoolean"])
	died, err := parseDate(strictly[string](p, "deceasedDateTime", p.fields["deceasedDateTime"]))
	if p.fail("deceasedDateTime", p.fields["deceasedDateTime"], err); !died.From.IsZero() {
		r.Died, r.DiedAt = new(true), died.From
	}
	for _, item := range p.fields["link"].items() {
		link := item.members()
		if other := p.reference("link.other", link["other"]); other != nil {
			r.Links = append(r.Links, Involvement{Reference: *other, Status: p.code("link.type", link["type"])})
		}
	}
}

type humanNameJSON struct {
	Use, Text, Family string
	Given             []string
	Period            periodJSON
}

// usePreference puts the uses of a name in order, the best last. Any other use comes before them all.
var usePreference = []string{"temp", "nickname", "", "usual", "official"}

// humanNames returns the name that someone goes by, and their others. A name that has not ended comes
// first, then the one with the better use, and then the one that began last.
func (p *parser) humanNames() (current string, others []string) {
	type dated struct {
		humanNameJSON
		from, until time.Time
	}
	var all []dated
	for _, item := range p.fields["name"].items() {
		name := strictly[humanNameJSON](p, "name", item)
		if period, _ := name.Period.parse(); name.text() != "" { // A name with an unreadable period is a name all the same.
			all = append(all, dated{name, period.From, period.Until})
		}
	}
	if len(all) == 0 {
		return "", nil
	}
	held := func(name dated) int { return count(name.until.IsZero() && name.Use != "old" && name.Use != "maiden") }
	slices.SortStableFunc(all, func(a, b dated) int {
		return cmp.Or(
			held(b)-held(a), b.until.Compare(a.until),
			slices.Index(usePreference, b.Use)-slices.Index(usePreference, a.Use), b.from.Compare(a.from),
		)
	})
	current = all[0].text()
	for _, name := range all[1:] {
		// A maiden name is often the family name alone, and a nickname the given one.
		if len(name.Given) == 0 && name.Family != "" {
			name.Given = all[0].Given
		} else if name.Family == "" && len(name.Given) > 0 {
			name.Family = all[0].Family
		}
		if text := name.text(); text != current && !slices.Contains(others, text) {
			others = append(others, text)
		}
	}
	return current, others
}

func (n humanNameJSON) text() string {
	return cmp.Or(ingest.Tidy(strings.Join(append(slices.Clip(n.Given), n.Family), " ")), ingest.Tidy(n.Text))
}

// Person is what tells one patient from another.
type Person struct {
	// Names has the current name first. It is empty for someone without one.
	Names       []string
	Born        time.Time
	BirthOrder  int
	Identifiers []string
}

// Person returns what tells a Patient from others.
func (r *Resource) Person() Person {
	if r.Name == "" {
		return Person{nil, r.Date, r.BirthOrder, r.Identifiers}
	}
	return Person{append([]string{r.Name}, r.FormerNames...), r.Date, r.BirthOrder, r.Identifiers}
}

// MayBe reports whether neither the names nor the dates of birth of two people contradict each other.
func (p Person) MayBe(other Person) bool { return !p.namedOtherwise(other) && !p.bornOtherwise(other) }

// IsNot reports whether two people with one id differ by more than a correction or a marriage would explain.
func (p Person) IsNot(other Person) bool {
	named, born := p.namedOtherwise(other), p.bornOtherwise(other)
	shared, conflicting := p.compareIdentifiers(other)
	switch {
	case p.isTwinOf(other):
		return true
	case conflicting:
		return named || born
	case shared:
		// Someone who came in under a stopgap name gets a real name and date of birth at once.
		return named && born && !isStopgap(p.Names[0]) && !isStopgap(other.Names[0])
	case !named:
		return false
	}
	// Twins share a date of birth and a family name, and a marriage keeps the given name.
	return born || !names.Agree(strings.Fields(p.Names[0])[0], strings.Fields(other.Names[0])[0])
}

var stopgapName = regexp.MustCompile(`(?i)\b(doe|unknown|unidentified|unnamed|anonymous|trauma|baby|newborn|unbekannt)\b`)

func isStopgap(name string) bool { return stopgapName.MatchString(name) }

func (p Person) isTwinOf(other Person) bool {
	return p.BirthOrder != 0 && other.BirthOrder != 0 && p.BirthOrder != other.BirthOrder
}

func (p Person) namedOtherwise(other Person) bool {
	return len(p.Names) > 0 && len(other.Names) > 0 && !slices.ContainsFunc(p.Names, func(name string) bool {
		return slices.ContainsFunc(other.Names, func(theirs string) bool { return names.Agree(name, theirs) })
	})
}

func (p Person) bornOtherwise(other Person) bool {
	return p.isTwinOf(other) || !p.Born.IsZero() && !other.Born.IsZero() && !p.Born.Equal(other.Born)
}

// compareIdentifiers reports whether two people share an identifier, and whether there is a system in
// which both have some and share none.
func (p Person) compareIdentifiers(other Person) (shared, conflicting bool) {
	agreeing := map[string]bool{}
	for _, own := range p.Identifiers {
		for _, theirs := range other.Identifiers {
			if system := own[:strings.Index(own, "|")+1]; system == theirs[:strings.Index(theirs, "|")+1] {
				agreeing[system] = agreeing[system] || own == theirs
			}
		}
	}
	for _, agrees := range agreeing {
		shared, conflicting = shared || agrees, conflicting || !agrees
	}
	return shared, conflicting
}
