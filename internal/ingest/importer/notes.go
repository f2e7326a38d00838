package importer

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/internal/words"
)

// notesOn says what an import of FHIR has done besides adding and updating.
func notesOn(imported fhirgraph.Report, options fhirgraph.Options) (notes []string) {
	count := func(sentence string, n int, noun string) {
		if n > 0 {
			notes = append(notes, fmt.Sprintf(sentence, words.Count(n, noun)))
		}
	}
	list := func(sentence string, items []string) {
		if len(items) > 0 {
			notes = append(notes, fmt.Sprintf(sentence, firstOf(items, 50)))
		}
	}
	count("Not applied, and left for a privacy officer to review: %s.", imported.Reviews, "Consent")
	count("Retracted as deleted or entered in error: %s.", imported.Retracted, "record")
	count("Made more sensitive by a label or a code: %s.", imported.Restricted, "record")
	count("Withheld from the patient until a treating physician's release: %s.", imported.Withheld, "record")
	count("Filed differently by the source, and left for a privacy officer to correct: %s.", imported.Refilings, "case")
	count("Joined to the chart that has the same identifier: %s.", imported.Joined, "patient")
	count("Left for an administrator or privacy officer to merge, or to keep apart: %s of patients.", imported.Merges, "pair")
	for _, topic := range slices.Sorted(maps.Keys(imported.Topics)) {
		titles := imported.Topics[topic]
		notes = append(notes, fmt.Sprintf("Sensitive codes for “%s” are in %s: %s.", topic, words.Count(len(titles), "record"), firstOf(byFrequency(titles), 8)))
	}
	list("Still open after 90 days, and giving access until the source ends them: %s.", imported.Stale)
	list("Not active in the source, though their posts and admissions count until those end: %s.", imported.Inactive)
	var unused []string
	for _, resourceType := range slices.Sorted(maps.Keys(imported.Unused)) {
		unused = append(unused, fmt.Sprintf("%d %s", imported.Unused[resourceType], resourceType))
	}
	list("Not part of any chart: %s.", unused)
	if !options.KeepContent {
		notes = append(notes, "This site keeps no content, so these records have nothing to read. An import with the content option “keep” changes that.")
	}
	return notes
}

func firstOf(items []string, most int) string {
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:most], ", "), len(items)-most)
	}
	return words.List(items)
}

// byFrequency returns each title once, the commonest first.
func byFrequency(titles []string) []string {
	counts := map[string]int{}
	for _, title := range titles {
		counts[title]++
	}
	distinct := slices.SortedFunc(maps.Keys(counts), func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	for i, title := range distinct {
		distinct[i] = fmt.Sprintf("%d × “%s”", counts[title], title)
	}
	return distinct
}
