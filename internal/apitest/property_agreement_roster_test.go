package apitest

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/access"
	"github.com/wardmesh/wardmesh/ontology"
)

func init() {
	agreementMoves = append(agreementMoves, agreementMove{
		name: "roster", times: 24, make: (*agreement).importRoster, prepare: (*agreement).prepareRoster,
		covers: []string{"joiner", "leaver", "leaver with a wrong ward or title", "unknown leaver", "mover", "returner", "post goes on", "last day"},
	})
}

// Rosters have people and wards of their own. Each ward has one patient with one record, named after it.
const rosterPeople, rosterWards = "Ada Bo Cy Di", "east west"

func (a *agreement) prepareRoster() {
	a.add(`WARD east west; PATIENT eve wes; east partOf A; west partOf A; eve admittedTo east; wes admittedTo west
		RECORD eastLab eve A labs; RECORD westLab wes A labs`)
}

// rosterPost is a post as a report words it.
type rosterPost struct{ person, role, ward string }

var postSentence = regexp.MustCompile(`^(\w+) Roster (?:\(\w+\) )?(no longer |still )?works as (\w+) in (\w+) Name at A Name(?: until (\d+ \w+ \d+))?`)

// parsePost returns the post that a sentence is about, and its end if the sentence gives a last day.
func parsePost(sentence string) (post rosterPost, until time.Time, found bool) {
	parts := postSentence.FindStringSubmatch(sentence)
	if parts == nil {
		return post, until, false
	}
	if lastDay, err := time.Parse("2 Jan 2006", parts[5]); err == nil {
		until = lastDay.Add(day)
	}
	return rosterPost{parts[1], parts[3], strings.ToLower(parts[4])}, until, true
}

// rosterStaff finds the people that rosters have added, by their first names.
func (a *agreement) rosterStaff(w access.World) map[string]*graph.Vertex {
	staff := map[string]*graph.Vertex{}
	for v := range w.Graph.Vertices() {
		if name, ours := strings.CutSuffix(v.Name, " Roster"); ours {
			if staff[name] != nil {
				a.Errorf("%s is there twice", v.Name)
			}
			staff[name] = v
		}
	}
	return staff
}

// rosterPosts returns the ends of the posts that hold now, and who has had a post that is over.
func (a *agreement) rosterPosts() (ends map[rosterPost]time.Time, former map[string]bool) {
	ends, former = map[rosterPost]time.Time{}, map[string]bool{}
	for name, v := range a.rosterStaff(a.world()) {
		for _, edge := range v.Out(ontology.MemberOf) {
			if edge.Holds(a.now()) {
				ends[rosterPost{name, strings.ToLower(edge.Role), edge.Target}] = edge.Until
			} else {
				former[name] = true
			}
		}
	}
	return ends, former
}

func postsOfPerson(posts map[rosterPost]time.Time, person string) (held []rosterPost) {
	for post := range posts {
		if post.person == person {
			held = append(held, post)
		}
	}
	slices.SortFunc(held, func(a, b rosterPost) int { return strings.Compare(a.ward+a.role, b.ward+b.role) })
	return held
}

// rosterRows draws one person's rows. Left is set if they say that the person has left altogether.
func (a *agreement) rosterRows(person string, held []rosterPost) (rows string, left bool) {
	row := func(ward, role, until, status string) string {
		return fmt.Sprintf("%s1,%[1]s Roster,%s,%s,%s,%s\n", person, ward, role, until, status)
	}
	post := rosterPost{person, a.word("nurse physician"), a.word(rosterWards)}
	if len(held) > 0 && !a.oneIn(4) {
		post = propPick(a.propHistory, held)
	}
	note := func(name string) {
		if len(held) > 0 {
			a.tally.add(name)
		}
	}
	switch a.dice.IntN(9) {
	case 0:
		note("leaver")
		return row(post.ward, post.role, "", "left"), true
	case 1:
		note("leaver with a wrong ward or title")
		return row(a.word("- Eats "+rosterWards), a.word("Sister Clerk"), "", a.word("left inactive")), true
	case 2:
		note("unknown leaver")
		return "typo" + row(a.word("Eats "+rosterWards), post.role, "", "left"), false
	case 3:
		note("mover")
		return row(post.ward, post.role, "", "inactive") + row(map[string]string{"east": "west", "west": "east"}[post.ward], post.role, "", "active"), false
	case 4:
		return row(post.ward, post.role, a.now().AddDate(0, 0, a.dice.IntN(3)).Format(time.DateOnly), "active"), false
	case 5:
		return row(a.word(rosterWards), a.word("nurse physician"), "", "active"), false
	}
	return row(post.ward, post.role, "", "active"), false
}

// importRoster works out who should read what from the posts before and from the report's words alone.
func (a *agreement) importRoster() bool {
	posts, former := a.rosterPosts()
	sheet, before, left := "id,name,ward,role,until,status\n", map[string][]rosterPost{}, map[string]bool{}
	for _, person := range slices.Compact(slices.Sorted(slices.Values(propSome(a.propHistory, strings.Fields(rosterPeople), 3)))) {
		var rows string
		before[person] = postsOfPerson(posts, person)
		rows, left[person] = a.rosterRows(person, before[person])
		sheet += rows
	}
	a.log = append(a.log, propTime(a.now())+" admin imports\n"+sheet)
	report := a.as("admin").imports("staff.csv", sheet)
	a.log = append(a.log, report.body)
	effects := report.all("changes.effect")
	for i, sentence := range report.all("changes.message") {
		post, until, found := parsePost(sentence)
		was, held := posts[post]
		ends := strings.Contains(sentence, "no longer") || held && !until.IsZero() && (was.IsZero() || until.Before(was))
		switch {
		case !found:
			if !strings.HasPrefix(sentence, "New member of staff") || strings.Contains(sentence, "typo") || left[strings.Fields(sentence)[4]] {
				a.Errorf("no row asks for this: %s", sentence)
			}
			a.tally.add("joiner")
		case ends != (effects[i] == "end") || held == (effects[i] == "add"):
			a.Errorf("this is listed as %s: %s", effects[i], sentence)
		case strings.Contains(sentence, "no longer"):
			delete(posts, post)
		default:
			posts[post] = until
			if ends {
				a.tally.add("last day")
			}
			if former[post.person] && len(before[post.person]) == 0 {
				a.tally.add("returner")
				if !strings.Contains(sentence, "gives back access") || report.get("changes.returns") == "" {
					a.Errorf("this is not shown as a return: %s", sentence)
				}
			}
		}
	}
	for _, warning := range report.all("warnings.message") {
		if post, _, found := parsePost(warning); found {
			a.tally.add("post goes on")
			if _, held := posts[post]; !held {
				a.Errorf("this is false: %s", warning)
			}
		}
	}
	for person, held := range before {
		if left[person] && len(postsOfPerson(posts, person)) > 0 {
			a.Errorf("%s has left, and keeps a post", person)
		}
		if strings.Contains(sheet, "typo"+person) && len(held) > 0 {
			report.mentions("Ended nothing for " + person + " Roster, who is still at")
		}
	}
	a.readersHold(posts)
	return len(effects) > 0
}

// readersHold checks the decisions for some days against the posts that a report leads one to expect.
func (a *agreement) readersHold(posts map[rosterPost]time.Time) {
	w := a.world()
	for person, v := range a.rosterStaff(w) {
		for at := a.now(); at.Before(a.now().Add(4 * day)); at = at.Add(time.Hour) {
			for ward := range strings.FieldsSeq(rosterWards) {
				want := slices.ContainsFunc(postsOfPerson(posts, person), func(post rosterPost) bool {
					return post.ward == ward && (posts[post].IsZero() || at.Before(posts[post]))
				})
				if w.At(at).Decide(graph.Actor{Person: v.ID}, access.Read, w.Graph.Record(ward+"Lab")).Allowed() != want {
					a.Fatalf("by the report, it is %t that %s reads in %s at %s", want, person, ward, propTime(at))
				}
			}
		}
	}
}
